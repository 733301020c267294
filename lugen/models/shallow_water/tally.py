"""Volumes or masses that are added up over a run (specs/shallow_water/crossings.py)."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...backends.program import Array
from ...components import Additions, Reading


class Tally:
    """Kernels fill `passing` in each attempt. An entry gains Δt times that, times its measure."""

    def __init__(self, name: str, measures: Sequence[float] | np.ndarray) -> None:
        self.passing, self.totals = Array(1, 1, len(measures)), Array(4, 1, len(measures))
        self.measures, self.adds = measures, Additions(buffered={name: self.totals})
        self.values: dict[str, Any] = {
            "passing": self.passing,
            "totals": self.totals.half("now"),
            "measures": Array.holding(measures),
            "entries": self.passing.box(),
        }

    def read(self, reading: Reading) -> np.ndarray:
        """The totals, as (member, entry)."""
        return reading.current(self.totals)[:, :, 0].sum(axis=1, dtype=float)
