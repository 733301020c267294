"""Sides that water can cross (specs/shallow_water_sides.py)."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from ...backends.program import Array, Launch, View
from ...case.inputs import Series
from ...case.model_tables import SIDES

if TYPE_CHECKING:
    from .model import ShallowWater

# The step follows the water inside. While that is dry or slow, it is still kept this close to what the
# side's largest signal would allow, so that no wave is stepped over.
ALERTNESS = 0.25


class OpenSide:
    def __init__(self, model: ShallowWater, name: str, given: Any) -> None:
        self.model = model
        self.axis, self.far = divmod(SIDES.index(name), 2)
        self.kind = "open" if given == "open" else next(iter(given.model_fields_set))
        self.series = Series(np.zeros(1), np.zeros(1))
        if self.kind != "open":
            first_leg = min(model.tables.output.every or math.inf, model.tables.run.end)
            self.series = model.inputs.series(
                f"boundaries.{name}.{self.kind}",
                getattr(given, self.kind),
                "m3/s" if self.kind == "discharge" else "m",
                model.tables.run.end,
                after_record="the side lets waves out, or keeps its discharge",
                spacing=min(
                    model.stable_step / 2, first_leg / 1000 if model.stable_step == math.inf else first_leg / 16
                ),
            )
        self.inward, self.width = 1.0 - 2 * self.far, model.grid.spacing[1 - self.axis]
        self.bed = model.bed.take(-self.far, 1 - self.axis)
        state = model.initial.take(-self.far, 2 - self.axis)
        self.depth = state[0]
        across, beside = state[[1 + self.axis, 2 - self.axis]] / np.maximum(self.depth, 1e-300)
        self.share = self.discharge_shares() if self.kind == "discharge" else 0 * self.bed
        times, values = self.series.times, self.series.values - model.datum * (self.kind == "surface")
        if self.kind == "incoming" and self.series.end < math.inf:  # after its record, no wave comes
            times, values = np.r_[times, times[-1] + 1e-6 * max(times[-1], 1)], np.r_[values, 0]
        self.arguments = {
            "bed": model.fields["bed"],
            "edge": Array.holding(np.array([self.depth, self.inward * across, beside, self.share])[:, None]),
            "series": Array.holding(np.array([times, values])[:, None]),
            "samples": len(times),
            "series_end": min(self.series.end, 1e30),
            "normal": 1 + self.axis,
            "inward": self.inward,
            "rows": model.grid.shape[0],
            "columns": model.grid.shape[1],
        }

    def discharge_shares(self) -> np.ndarray:
        """Per metre of the side. They follow Manning's depth^(5/3) in the initial water.

        Where the side starts dry, the water stands as high as critical flow of the first discharge needs.
        """
        depth = self.depth
        if not (depth > 1e-4).any():
            flowing = np.abs(self.series.values[self.series.values != 0])
            wanted = max(flowing[0] if flowing.size else 0, 1e-9) / (self.width * math.sqrt(self.model.gravity))
            low, high = 0.0, wanted ** (2 / 3)
            for _ in range(50):
                level = (low + high) / 2
                depth = np.maximum(level - (self.bed - self.bed.min()), 0)
                low, high = (level, high) if (depth**1.5).sum() < wanted else (low, level)
        return depth ** (5 / 3) / (self.width * (depth ** (5 / 3)).sum())

    def least_rate(self, start: float, stop: float) -> float:
        if self.kind == "open":
            return 0.0
        highest, g = float(self.series.between(start, stop).max()), self.model.gravity
        if self.kind == "discharge":
            speed = 2 * (g * max(highest, 0) * self.share.max()) ** (1 / 3)
        else:
            speed = math.sqrt(g * max(0, highest + (self.depth.max() if self.kind == "incoming" else -self.bed.min())))
        return ALERTNESS * speed * self.model.per_length[self.axis]

    def ghost_launch(self, state: View, offset: float) -> Launch:
        halo = self.model.halo
        box = self.model.side_box(self.axis, self.model.grid.cells[self.axis] if self.far else -halo, halo)
        kernel = "sw_side_incoming" if self.kind == "open" else f"sw_side_{self.kind}"
        return Launch(kernel, box, {**self.arguments, "state": state, "stage_offset": offset})

    def volume_launch(self, state: View, offset: float, faces: list[Array]) -> Launch:
        arguments = {**self.arguments, "state": state, "stage_offset": offset, "faces": faces[self.axis]}
        box = self.model.side_box(self.axis, self.far * self.model.grid.cells[self.axis], 1)
        return Launch("sw_side_volume", box, arguments, reach=(0, self.axis))
