"""A forcing's arrays, and how they are kept up to date (specs/core/forcing_fields.py)."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ...backends.program import Array
from ...components import Additions, Contents, Reading, attempt_times
from ...inputs.series import Series
from ...inputs.time_dependent import TimeDependent
from .water import Water

ONE = Series(np.zeros(1), np.ones(1))


def series_table(series: Series) -> dict[str, Any]:
    """A series' table, padded so that members whose series differ a little share a program."""
    room = 2 ** (len(series.times) - 1).bit_length() - len(series.times)
    padded = np.pad([series.times, series.values], ((0, 0), (0, room)), "edge")
    return {"series": Array.holding(padded[:, None]), "samples": len(series.times)}


class ForcingField:
    """A forcing in space and time.

    A record's frames are loaded as the run comes to them, and the host evaluates a formula anew for
    each step.
    """

    def __init__(
        self,
        water: Water,
        name: str,
        source: Series | TimeDependent,
        laid: Callable[[np.ndarray], np.ndarray],
        halo: int,
        middle: float,
    ) -> None:
        """`laid` turns values on the grid into those of the kernel's array. A formula is taken at
        the `middle` of its span, in steps from the attempt's start.
        """
        self.water = water
        self.source = source
        self.laid = laid
        self.middle = middle
        self.adds = Additions()
        self.steady = isinstance(source, TimeDependent) and source.steady
        self.recorded = isinstance(source, TimeDependent) and source.knots is not None
        self.supplied = isinstance(source, TimeDependent) and not (self.steady or self.recorded)
        values = self.on_grid(source.at(0.0) if isinstance(source, TimeDependent) else 1.0)
        self.first = self.change = Array.holding(values, halo)
        self.origin = Array.holding([0.0])
        if self.recorded or self.supplied:
            self.first = self.change = Array(1, self.first.rows, self.first.columns, halo)
        if isinstance(source, TimeDependent) and source.knots is not None:
            self.change = Array(1, self.first.rows, self.first.columns, halo)
            self.origin = Array(1, 1, 1)
            self.adds.records.append((source.knots, self.frames))
        if self.supplied:
            self.adds.suppliers[name] = self.supply
        self.parts = {
            **series_table(source if isinstance(source, Series) else ONE),
            **{"first": self.first, "change": self.change, "origin": self.origin},
            "moment": Array(1, 1, 2),
            "changing": float(self.recorded),
            "supplier": name if self.supplied else None,
        }

    def values(self, name: str) -> dict[str, Any]:
        return {f"{name}_{part}": value for part, value in self.parts.items()}

    def on_grid(self, values: np.ndarray | float) -> np.ndarray:
        return self.laid(np.broadcast_to(values, self.water.grid.shape))[None]

    def frames(self, start: float, stop: float) -> Contents:
        """The arrays that serve between two neighbouring times of the record."""
        assert isinstance(self.source, TimeDependent)
        at = self.source.at
        first, last = (
            2 * [at((start + stop) / 2)] if self.source.stepwise else (at(start), at(stop))
        )
        return {
            self.first: self.on_grid(first),
            self.change: self.on_grid((last - first) / (stop - start)),
            self.origin: np.full((1, 1, 1), start),
        }

    def supply(self, reading: Reading, member: int) -> Contents:
        assert isinstance(self.source, TimeDependent)
        time = attempt_times(reading, [self.middle], self.water.end)[0]
        return {self.first: self.on_grid(self.source.at(time))}

    def survey(self, start: float, stop: float) -> tuple[float, float]:
        """Between two times: its largest value, and the least 1/Δt that follows its changes."""
        if isinstance(self.source, Series):
            return float(self.source.between(start, stop).max()), 0.0
        if not self.recorded:
            return self.source.survey(start, stop, self.water.stable_step)
        times = [(start + stop) / 2] if self.source.stepwise else [start, stop]
        return max(float(self.source.at(time).max()) for time in times), 0.0
