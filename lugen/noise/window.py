"""What the noises share that are drawn from the flow in a window around each cell."""

import math
from collections.abc import Mapping
from typing import Any, TypeVar

from ..backends.binding import BoundStep
from ..backends.program import Ghosts
from ..case import noise_tables
from ..errors import InputError
from .base import Noise, Setting

Table = TypeVar("Table", bound=noise_tables.WindowNoise)


class WindowNoise(Noise[Table]):
    """A noise drawn from a snapshot of the flow.

    That is renewed every `refresh` steps, and kept when a step is split.
    """

    def __init__(self, table: Table, setting: Setting) -> None:
        super().__init__(table, setting)
        self.tau = table.decorrelation_time or setting.stable_step
        if not math.isfinite(self.tau):
            raise InputError(
                "noise.decorrelation_time: "
                "give it, since nothing in the initial state limits the step"
            )
        self.adds.settled["noise.decorrelation_time"] = self.tau
        self.radius = table.window // 2

    def bind(self, step: str, values: Mapping[str, Any], **options: Any) -> BoundStep:
        setting = self.setting
        rules = [side if side == Ghosts.PERIODIC else Ghosts.EMPTY for side in setting.sides]
        options |= {"ito": setting.ito, "on_sphere": setting.grid.sphere}
        self.flow = super().bind(step, {**values, "flow_rules": rules}, **options).arrays["flow"]
        return self.step
