"""The times that a run stops at, and the clock's registers for the leg up to each (specs/clock.py)."""

import math
from typing import Any

import numpy as np

from ..errors import InputError

MOST_OUTPUTS = 2_000_000
TICKS = 2**30  # of a leg with adaptive steps
SAME = 1e-9  # times that differ by this share are one


def _multiples(every: float | None, end: float, key: str) -> np.ndarray:
    """From whole numbers, rounded so that 3 x 0.1 is 0.3."""
    if every is None:
        return np.zeros(1)
    if end / every > MOST_OUTPUTS:
        raise InputError(f"output.{key}: {end / every:.3g} output times exceed the limit of {MOST_OUTPUTS:,}")
    return np.array([float(f"{n * every:.15g}") for n in range(math.floor(end / every * (1 + SAME)) + 1)])


class Schedule:
    def __init__(self, tables: Any, axes: list[str]) -> None:
        end, keys = tables.run.end, {"time": "every", "gauge_time": "gauge_every"}
        regular = {axis: _multiples(getattr(tables.output, keys[axis]), end, keys[axis]) for axis in axes}
        self.times = {axis: np.r_[times[times < end * (1 - SAME)], end] for axis, times in regular.items()}
        merged = np.unique(np.concatenate(list(self.times.values())))
        self.stops = merged[np.r_[True, np.diff(merged) > SAME * merged[1:]]]
        # For each axis, the number of the record that each stop adds, or -1.
        self.records = {axis: np.full(len(self.stops), -1) for axis in axes}
        for axis, times in self.times.items():
            self.records[axis][np.searchsorted(self.stops, times, side="right") - 1] = np.arange(len(times))
        # The last stop that a longer run would also make.
        self.anchor = len(self.stops) - 1 - (not any(end in times for times in regular.values()))
        self.dt, self.path_step = tables.scheme.dt, getattr(tables.noise, "path_step", None)
        if self.dt and not end / (self.path_step or self.dt) < TICKS:
            raise InputError(
                f"{'noise.path_step' if self.path_step else 'scheme.dt'}: the run would need over {TICKS:,} steps"
            )
        if self.path_step:
            self._check_path()

    def _check_path(self) -> None:
        if not self.dt:
            raise InputError("noise.path_step needs a fixed scheme.dt that is a multiple of it")
        for what, values in (("scheme.dt =", np.array([self.dt])), ("the output time", self.stops[1:])):
            steps = values / self.path_step
            if (off := np.abs(steps - steps.round()) > SAME * steps).any():
                raise InputError(
                    f"{what} {values[off][0]:g} s is not a multiple of noise.path_step = {self.path_step:g} s"
                )

    @property
    def path_steps(self) -> int:
        return min(round(self.dt / self.path_step), TICKS) if self.path_step else 1

    def leg(self, stop: int) -> dict[str, Any]:
        """A fixed step is shortened if that is needed to land on the stop with equal steps."""
        start, end = float(self.stops[stop - 1]), float(self.stops[stop])
        ticks = TICKS
        if self.dt:
            steps = (end - start) / (self.path_step or self.dt)
            ticks = max(1, round(steps) if self.path_step else math.ceil(steps * (1 - 1e-7)))
        return {"time": start, "leg_end": end, "tick": (end - start) / ticks, "left": ticks}
