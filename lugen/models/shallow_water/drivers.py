"""A forcing's arrays, and how they are kept up to date (specs/core/forcing_fields.py)."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ...backends.program import Array, Launch, Operation, Supply
from ...inputs.series import Series
from ...inputs.time_dependent import Changing
from ..base import Model, Reading

Span = tuple[float, float]  # of time, in steps from the attempt's start
ONE = Series(np.zeros(1), np.ones(1))


def series_table(series: Series) -> dict[str, Any]:
    """With room to spare, so that members whose series differ a little share a program."""
    room = 2 ** (len(series.times) - 1).bit_length() - len(series.times)
    padded = np.pad([series.times, series.values], ((0, 0), (0, room)), "edge")
    return {"series": Array.holding(padded[:, None]), "samples": len(series.times)}


class Driver:
    """A record's frames are loaded as the run comes to them. The host works a formula out anew
    for each step.
    """

    def __init__(
        self,
        model: Model,
        name: str,
        source: Series | Changing,
        laid: Callable[[np.ndarray], np.ndarray],
        halo: int = 0,
    ) -> None:
        """`laid` turns values on the grid into those of the kernel's array."""
        self.model, self.name, self.source, self.laid = model, name, source, laid
        self.steady = isinstance(source, Changing) and source.steady
        self.recorded = isinstance(source, Changing) and source.knots is not None
        self.supplied = isinstance(source, Changing) and not (self.steady or self.recorded)
        values = self.on_grid(source.at(0.0) if isinstance(source, Changing) else 1.0)
        self.first = self.change = Array.holding(values, halo)
        self.origin, self.moment = Array.holding([0.0]), Array(1, 1, 2)
        if self.recorded or self.supplied:
            self.first = self.change = Array(1, self.first.rows, self.first.columns, halo)
        if isinstance(source, Changing) and source.knots is not None:
            self.change = Array(1, self.first.rows, self.first.columns, halo)
            self.origin = Array(1, 1, 1)
            model.add_record(source.knots, self.frames)
        self.series = series_table(source if isinstance(source, Series) else ONE)

    def on_grid(self, values: np.ndarray | float) -> np.ndarray:
        return self.laid(np.broadcast_to(values, self.model.grid.shape))[None]

    def frames(self, start: float, stop: float) -> Mapping[Array, np.ndarray]:
        """Between two of the record's times."""
        assert isinstance(self.source, Changing)
        at = self.source.at
        first, last = (
            2 * [at((start + stop) / 2)] if self.source.stepwise else (at(start), at(stop))
        )
        return {
            self.first: self.on_grid(first),
            self.change: self.on_grid((last - first) / (stop - start)),
            self.origin: np.full((1, 1, 1), start),
        }

    def fields(self, name: str) -> dict[str, Array]:
        parts = {"first": self.first, "change": self.change, "moment": self.moment}
        return {f"{name}_{part}": array for part, array in parts.items()}

    def operations(self, span: Span) -> list[Operation]:
        """They ready the fields, for their mean over a span."""
        arguments = {
            **self.series,
            "origin": self.origin,
            "moment": self.moment,
            "changing": float(self.recorded),
            "start_share": float(span[0]),
            "stop_share": float(span[1]),
        }
        operations: list[Operation] = [Launch("driver_moment", arguments=arguments)]
        if self.supplied:
            middle = sum(span) / 2

            def supplier(reading: Reading, member: int) -> Mapping[Array, np.ndarray]:
                assert isinstance(self.source, Changing)
                time = self.model.attempt_times(reading, [middle])[0]
                return {self.first: self.on_grid(self.source.at(time))}

            self.model.suppliers[name := f"{self.name} at {middle}"] = supplier
            operations.append(Supply(name))
        return operations

    def survey(self, start: float, stop: float) -> tuple[float, float]:
        """Between two times: its largest value, and the least 1/Δt that follows its changes."""
        if isinstance(self.source, Series):
            return float(self.source.between(start, stop).max()), 0.0
        if not self.recorded:
            return self.source.survey(start, stop, self.model.stable_step)
        times = [(start + stop) / 2] if self.source.stepwise else [start, stop]
        return max(float(self.source.at(time).max()) for time in times), 0.0
