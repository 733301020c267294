"""What the noises share that are drawn from the flow in a window around each cell."""

import math
from typing import Any

from ..backends.program import Array, Ghosts, Launch, View, fill_halo
from ..errors import InputError
from .base import Noise, Setting


class WindowNoise(Noise):
    """It looks at a snapshot of the flow, which is renewed every `refresh` steps and kept through splits."""

    def __init__(self, table: Any, setting: Setting) -> None:
        super().__init__(table, setting)
        self.tau = table.decorrelation_time or setting.stable_step
        if not math.isfinite(self.tau):
            raise InputError("noise.decorrelation_time: give it, since nothing in the initial state limits the step")
        self.settled["noise.decorrelation_time"] = self.tau
        self.radius = table.window // 2
        self.flow = Array(3, *self.shape, self.radius + 1)
        self.kept["flow"] = self.flow
        sides = [side if side == Ghosts.PERIODIC else Ghosts.EMPTY for side in setting.sides]
        self.snapshot, self.flow_ghosts = (setting.snapshot(self.flow), fill_halo(self.flow, sides, when="renew"))

    def window_sums(self, along_y: str, planes: int, when: str) -> tuple[Array, list[Launch]]:
        """Sums over each window, for the cells and one ring around them. The launches belong in a Sweep."""
        radius, (rows, columns) = self.radius, self.shape
        strips = Array(planes, rows, columns, radius + 1, "scratch")
        totals = Array(planes, rows, columns, 1, "scratch")

        def summing(kernel: str, source: Array | View, target: Array | View, ring: int) -> list[Launch]:
            box = (-1, rows + 1, -ring, columns + ring)
            fields = {"summed": source, "flow": source, "totals": target, "radius": radius}
            return [
                Launch(kernel, box, {**fields, "first": first, "keep": int(first > 0)}, when, (1, 1))
                for first in range(0, 2 * radius + 1, self.setting.constants["taps"])
            ]

        launches = summing(along_y, self.flow, strips, radius + 1)
        for plane in range(0, planes, 3):
            launches += summing("window_sum_x", strips[plane], totals[plane], 1)
        return totals, launches
