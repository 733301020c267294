"""The times that a run stops at, and the clock's registers up to each (specs/core/clock.py)."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..case import Case
from ..errors import InputError
from ..models.clock import NEVER, TICKS

MOST_OUTPUTS = 2_000_000
ROUNDED = 1e-5  # of the time between a record's frames
SAME = 1e-9  # times that differ by this share are one


def _multiples(every: float | None, end: float, key: str) -> np.ndarray:
    """The multiples of `every` from 0 to `end`, rounded so that 3 x 0.1 is 0.3."""
    if every is None:
        return np.zeros(1)
    if end / every > MOST_OUTPUTS:
        raise InputError(
            f"output.{key}: {end / every:.3g} output times exceed the limit of {MOST_OUTPUTS:,}"
        )
    return np.array(
        [float(f"{n * every:.15g}") for n in range(math.floor(end / every * (1 + SAME)) + 1)]
    )


def _distinct_knots(times: np.ndarray, taken: np.ndarray) -> np.ndarray:
    """A record's times within the run, but for those that only its rounding parts from others."""
    inner = times[(times > 0) & (times < taken[-1])]
    after = np.searchsorted(taken, inner)
    gaps = np.minimum(taken[after] - inner, inner - taken[after - 1])
    return inner[gaps > ROUNDED * np.diff(times).min()]


class Schedule:
    def __init__(
        self,
        tables: Case,
        axes: list[str],
        interpolated: Sequence[str] = (),
        knots: Sequence[np.ndarray] = (),
    ) -> None:
        """Steps land on the times of all axes but the `interpolated` ones, and on the `knots`."""
        end, keys = tables.run.end, {"time": "every", "gauge_time": "gauge_every"}
        regular = {
            axis: _multiples(getattr(tables.output, keys[axis]), end, keys[axis]) for axis in axes
        }
        self.times = {
            axis: np.r_[times[times < end * (1 - SAME)], end] for axis, times in regular.items()
        }
        merged = np.unique(np.concatenate(list(self.times.values())))
        landed_on = [axis for axis in axes if axis not in interpolated]
        changes = np.empty(0)
        for times in knots:
            taken = np.sort(np.concatenate([changes, *(self.times[axis] for axis in landed_on)]))
            changes = np.r_[changes, _distinct_knots(times, taken)]
        merged = np.unique(np.r_[merged, changes])
        self.stops = merged[np.r_[True, np.diff(merged) > SAME * merged[1:]]]
        # For each axis, the number of the record that each stop adds, or -1.
        self.records = {axis: np.full(len(self.stops), -1) for axis in axes}
        for axis, times in self.times.items():
            self.records[axis][np.searchsorted(self.stops, times, side="right") - 1] = np.arange(
                len(times)
            )
        at_outputs = np.flatnonzero(np.any([self.records[axis] >= 0 for axis in landed_on], axis=0))
        lands = np.union1d(at_outputs, np.searchsorted(self.stops, changes, side="right") - 1)
        # For each stop, the first time from it on that the steps land on.
        self.landings = self.stops[lands[np.searchsorted(lands, np.arange(len(self.stops)))]]
        # The last landing that a longer run would also make.
        self.last_regular = int(lands[-1 if any(end in regular[a] for a in landed_on) else -2])
        self.dt: float = tables.scheme.dt or 0.0
        self.path_step: float = getattr(tables.noise, "path_step", None) or 0.0
        if self.dt and not end / (self.path_step or self.dt) < TICKS:
            raise InputError(
                f"{'noise.path_step' if self.path_step else 'scheme.dt'}: "
                f"the run would need over {TICKS:,} steps"
            )
        if self.path_step:
            self._check_path()

    def _check_path(self) -> None:
        if not self.dt:
            raise InputError("noise.path_step needs a fixed scheme.dt that is a multiple of it")
        self._require_on_path("scheme.dt =", np.array([self.dt]))
        self._require_on_path("the output time", self.landings[1:])

    def _require_on_path(self, what: str, times: np.ndarray) -> None:
        steps = times / self.path_step
        off = np.abs(steps - steps.round()) > SAME * steps
        if off.any():
            raise InputError(
                f"{what} {times[off][0]:g} s is not a multiple of "
                f"noise.path_step = {self.path_step:g} s"
            )

    @property
    def path_steps(self) -> int:
        return min(round(self.dt / self.path_step), TICKS) if self.path_step else 1

    def interval(self, start: float, end: float) -> dict[str, Any]:
        """The clock's registers between two times.

        A fixed step is shortened if that is needed to land on the end with equal steps.
        """
        start, end, ticks = float(start), float(end), TICKS
        if self.dt:
            steps = (end - start) / (self.path_step or self.dt)
            ticks = max(1, round(steps) if self.path_step else math.ceil(steps * (1 - 1e-7)))
        clock = {"time": start, "interval_end": end, "pause": NEVER}
        return clock | {"tick": (end - start) / ticks, "left": ticks}

    def interval_around(self, stop: int) -> tuple[float, float]:
        """The landings before a stop, and from it on."""
        first = int(np.searchsorted(self.landings, self.landings[stop]))
        return self.stops[first - 1], self.landings[stop]

    def has_gauges_alone(self, stop: int) -> bool:
        """Whether a reading of the gauges is all that is due at a stop."""
        due = [axis for axis, records in self.records.items() if records[stop] >= 0]
        return due == ["gauge_time"] and stop != self.last_regular

    def nearest_stops(self, times: np.ndarray) -> np.ndarray:
        """For each time, the nearest stop that steps land on."""
        lands = np.unique(self.landings)
        return lands[np.searchsorted((lands[1:] + lands[:-1]) / 2, times)]

    def reachable(self, time: float, now: float) -> float:
        """The time to advance to: a stop or the present, if only rounding parts it from one."""
        nearest = float(self.stops[np.abs(self.stops - time).argmin()])
        for known in (now, nearest):
            if abs(time - known) <= SAME * known:
                time = known
        if time < now:
            raise InputError(f"{time:.12g} s is before the present, {now:.12g} s")
        if time > self.stops[-1]:
            raise InputError(f"{time:.12g} s is after run.end = {self.stops[-1]:.12g} s")
        if self.path_step:
            self._require_on_path("the time", np.array([time]))
        return time

    def times_until(self, axis: str, now: float) -> np.ndarray:
        """The output times that have passed, and the present."""
        times = self.times[axis]
        earlier = times[times < now * (1 - SAME)]
        coming = times[len(earlier)]
        return np.r_[earlier, coming if coming <= now * (1 + SAME) else now]
