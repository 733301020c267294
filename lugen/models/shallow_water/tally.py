"""Volumes that are added up over a run (specs/shallow_water/crossings.py)."""

from collections.abc import Sequence

import numpy as np

from ...backends.program import Array, Launch
from ..base import Model, Reading


class Tally:
    """Kernels fill `passing` in each attempt. An entry gains Δt times that, times its measure."""

    def __init__(self, model: Model, name: str, measures: Sequence[float] | np.ndarray) -> None:
        self.passing, self.measures = Array(1, 1, len(measures)), Array.holding(measures)
        self.sums = model.halved[name] = Array(4, 1, len(measures))

    def adding_up(self) -> Launch:
        arguments = {
            "passing": self.passing,
            "inward_lengths": self.measures,
            "before": self.sums.half("now"),
            "after": self.sums.half("next"),
        }
        return Launch("crossed", self.passing.box(), arguments)

    def volumes(self, reading: Reading) -> np.ndarray:
        """As (member, entry)."""
        return reading.current(self.sums)[:, :, 0].sum(axis=1, dtype=float)
