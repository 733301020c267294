"""What the noises share that are drawn from the flow in a window around each cell."""

import math
from typing import TypeVar

from ..backends.program import Array, Ghosts, Launch, View, fill_halo
from ..case import noise_tables
from ..errors import InputError
from .base import Noise, Setting

Table = TypeVar("Table", bound=noise_tables.WindowNoise)


class WindowNoise(Noise[Table]):
    """It looks at a snapshot of the flow, which is renewed every `refresh` steps and kept through
    splits.
    """

    def __init__(self, table: Table, setting: Setting) -> None:
        super().__init__(table, setting)
        self.tau = table.decorrelation_time or setting.stable_step
        if not math.isfinite(self.tau):
            raise InputError(
                "noise.decorrelation_time: "
                "give it, since nothing in the initial state limits the step"
            )
        self.settled["noise.decorrelation_time"] = self.tau
        self.radius = table.window // 2
        self.flow = Array(3, *self.shape, self.radius + 1)
        self.kept["flow"] = self.flow
        sides = [side if side == Ghosts.PERIODIC else Ghosts.EMPTY for side in setting.sides]
        self.snapshot = setting.snapshot(self.flow)
        self.flow_ghosts = fill_halo(self.flow, sides, when="renew")

    def summing(
        self, kernel: str, source: View, target: View, ring: tuple[int, int], when: str
    ) -> list[Launch]:
        """Sums along one axis of the window, for the cells and `ring` more rows and columns.

        They belong in a Sweep.
        """
        (rows, columns), (up, out) = self.shape, ring
        box = (-up, rows + up, -out, columns + out)
        fields = {"summed": source, "flow": source, "totals": target, "radius": self.radius}
        return [
            Launch(kernel, box, {**fields, "first": first, "keep": int(first > 0)}, when, (up, up))
            for first in range(0, 2 * self.radius + 1, self.setting.constants["taps"])
        ]

    def sum_arrays(self, planes: int) -> tuple[Array, Array]:
        """For the sums along one axis, and over the whole window."""
        strips = Array(planes, *self.shape, self.flow.halo, "scratch")
        return strips, Array(planes, *self.shape, 1, "scratch")
