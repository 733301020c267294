"""The period that each value of a rain record covers, and the rates that follow from that."""

import threading
import warnings
from dataclasses import dataclass, replace

import numpy as np

from ..case.forcing_table import Accumulation
from ..errors import InputError
from ..inputs.gridded_record import Frames
from ..inputs.holes import held_for, listed
from ..io.timeline import Timeline
from ..io.units import factor

KEY = "forcing.rain"
HOUR, DAY = 3600.0, 86400.0
JOINED = 1e-3  # of a period: times that differ by less are one
NEVER = 1e9  # s between resets, from which on there are none
SET_ACCUMULATED = (
    'set `accumulated`: to "interval" if each value covers the time since the one before, to '
    '"running" if they count from a start, or to the seconds that each covers.'
)


def warn(text: str) -> None:
    warnings.warn(f"{KEY}: {text}", stacklevel=1)


def in_hours(seconds: float) -> str:
    return f"{seconds / HOUR:.4g} h" if seconds >= HOUR else f"{seconds:.4g} s"


@dataclass(frozen=True)
class Periods:
    """The accumulation period of each frame, from its start to its stop in the run's seconds.

    A frame less its `prior`, the frame before it with the same start, gives one rate. The rate
    holds from the stop before, or from the end of a hole, to the frame's own stop.
    """

    starts: np.ndarray  # −inf where a running total's is unknown
    stops: np.ndarray
    priors: np.ndarray  # −1 for none
    numbers: np.ndarray  # of the frames that give the rates, in rising order of time
    meaning: str
    are_stated: bool = False  # the resets of running totals are known, and not to be looked for
    restarts: frozenset[int] = frozenset()  # frames that count from their prior's stop
    opening: float | None = None  # of the first interval, if its period does not begin there
    held: np.ndarray | None = None  # how long each interval's rate holds; None for all of it

    @classmethod
    def between(cls, starts: np.ndarray, stops: np.ndarray, meaning: str) -> "Periods":
        order = np.lexsort([stops, starts.round(3)])
        order = order[stops[order] > starts[order]]
        priors = np.full(stops.size, -1)
        follows = starts[order[1:]].round(3) == starts[order[:-1]].round(3)
        priors[order[1:][follows]] = order[:-1][follows]
        begins = np.where(priors < 0, starts, stops[priors])
        # Of the frames that stop together, the one with the shortest period counts.
        order = order[np.isfinite(begins[order]) & (begins[order] < stops[order])]
        order = order[np.lexsort([-starts[order], -begins[order], stops[order]])]
        if not order.size:
            raise InputError("totals need two times or more")
        return cls(starts, stops, priors, order[np.r_[True, np.diff(stops[order]) > 0]], meaning)

    def begins(self, numbers: np.ndarray | int) -> np.ndarray:
        """The times from which these frames add to their priors."""
        priors = self.priors[numbers]
        return np.where(priors < 0, self.starts[numbers], self.stops[priors])

    @property
    def edges(self) -> np.ndarray:
        """The edges of the intervals in which the rate is constant."""
        opening = self.begins(self.numbers[0]) if self.opening is None else self.opening
        return np.r_[opening, self.stops[self.numbers]]

    @property
    def onsets(self) -> np.ndarray:
        """The time in each interval from which its rate holds. No rain falls before it."""
        edges = self.edges
        if self.held is None:
            return edges[:-1]
        return np.where(
            self.held < (1 - JOINED) * np.diff(edges), edges[1:] - self.held, edges[:-1]
        )

    def used(self, end: float) -> slice:
        """The intervals that a run from 0 to `end` meets."""
        edges = self.edges
        first = max(int(np.searchsorted(edges, 0, "right")) - 1, 0)
        return slice(first, min(int(np.searchsorted(edges, end)), self.numbers.size))

    def gaps(self) -> np.ndarray:
        """The share of each interval that its period leaves out; negative for an overlap."""
        edges = self.edges
        return (self.begins(self.numbers) - edges[:-1]) / np.diff(edges)


def _from_keys(line: Timeline, keys: Accumulation, noun: str, source: str) -> Periods:
    """The periods that `accumulated` and `resets_every` describe."""
    stops, numbers = line.times, line.distinct(source, of_periods=True)
    if keys.accumulated == "running":
        starts = np.full(stops.size, -np.inf) if line.leads is None else stops - line.leads
        meaning = f"running {noun}" + ("" if line.leads is None else " of each forecast")
        if (every := keys.resets_every) and every < NEVER:
            daily = line.midnight if DAY % every == 0 else stops[numbers[0]]
            origin = daily if line.leads is None else starts
            starts = origin + every * (
                np.ceil((stops - origin - min(1, JOINED * every)) / every) - 1
            )
            starts = starts if line.leads is None else np.maximum(starts, origin)
            meaning += f", reset every {in_hours(every)}"
        return replace(Periods.between(starts, stops, meaning), are_stated=bool(every))
    if numbers.size < 2:
        raise InputError("totals need two times or more")
    times, starts = stops[numbers], stops.copy()  # the other frames cover nothing
    opening = 2 * times[0] - times[1]  # the first interval is as long as the second
    if keys.accumulated == "interval":
        starts[numbers] = np.r_[opening, times[:-1]]
        return Periods.between(starts, stops, f"{noun}, each since the time before")
    assert isinstance(keys.accumulated, float)
    starts[numbers] = times - keys.accumulated
    periods = Periods.between(starts, stops, f"{noun}, each over {in_hours(keys.accumulated)}")
    held = held_for(times, keys.accumulated)
    return replace(periods, opening=times[0] - held[0], held=np.r_[held[0], held])


def _from_bounds(line: Timeline, keys: Accumulation, is_rate: bool, source: str) -> Periods:
    """The periods by the time bounds. They overrule `accumulated`, unless they cannot be right."""
    assert line.bounds is not None
    noun, key = "means" if is_rate else "totals", keys.accumulated
    stated = Periods.between(line.bounds[0], line.bounds[1], f"{noun}, each over its time bounds")
    are_running, widest_gap = (stated.priors >= 0).any(), stated.gaps().max()
    lengths = (stated.stops - stated.starts)[stated.numbers]
    # A tool that sums or averages a record bounds it by the first and the last of its times.
    are_short = widest_gap > JOINED and (key != "interval" or widest_gap < 1 / 3)
    are_mean_totals = line.method == "mean" and not is_rate
    if key and not are_running and (key == "running" or are_short or are_mean_totals):
        if key == "running":
            warn(f"the time bounds of {source} say that its values are not running {noun}")
        return _from_keys(replace(line, times=line.bounds[1], leads=None), keys, noun, source)
    if (key == "interval" and are_running) or (
        isinstance(key, float) and not np.allclose(lengths, key, JOINED)
    ):
        warn(f"`accumulated` is passed over, since the time bounds of {source} say otherwise")
    return stated


def _may_be_in_buckets(line: Timeline) -> bool:
    """Whether GRIB's means are NCEP's, and closer together than the 6 hours of GFS's buckets."""
    said = line.attributes
    names = said.get("GRIB_shortName"), said.get("name")
    is_of_ncep = said.get("GRIB_centre", "kwbc" if {"prate", "cprat"} & {*names} else "") == "kwbc"
    return is_of_ncep and bool(np.any(np.diff(line.times) < 6 * HOUR * (1 - JOINED)))


def periods_of(line: Timeline, keys: Accumulation, is_rate: bool, source: str) -> Periods | None:
    """The periods of a record, or None for instantaneous rates. An ambiguous one is refused."""
    methods = ("sum", "mean") if is_rate or keys.accumulated else ("sum",)
    if line.bounds is not None and (
        line.method in methods or (line.method is None and not keys.accumulated)
    ):
        return replace(_from_bounds(line, keys, is_rate, source), are_stated=True)
    if keys.accumulated:
        return _from_keys(line, keys, "means" if is_rate else "totals", source)
    if not is_rate:
        return None
    if line.attributes.get("GRIB_stepType") == "avg":  # up to the valid time
        if _may_be_in_buckets(line) if line.leads is None else np.ptp(line.leads) > 0:
            raise InputError(
                f"{source} holds a forecast's means, and does not say since when, so "
                f'{SET_ACCUMULATED} Those of GFS are "running", with resets_every = 21600.'
            )
        return _from_keys(line, Accumulation(accumulated="interval"), "means", source)
    unit = str(line.attributes.get("units"))
    are_daily = factor(unit, "m/s") == 1e-3 / DAY and np.allclose(np.diff(line.times), DAY)
    if line.method != "point" and (line.method or line.lacks_bounds or are_daily):
        warn(
            f"{source} seems to hold values for periods, but has no usable time bounds, so they "
            "are read as rates at instants. Give a file with bounds, or set `accumulated` if each "
            "period ends at its time."
        )
    return None


def require_joined(periods: Periods, keys: Accumulation, is_rate: bool, end: float) -> None:
    """Check that within the run each period begins at the end of the one before."""
    if isinstance(keys.accumulated, float):
        starts, stops = periods.edges[:-1], periods.onsets
        if (holes := np.c_[starts, stops][(stops > np.maximum(starts, 0)) & (starts < end)]).size:
            warn(f"no value covers {listed(holes)}. No rain is counted there.")
        if keys.accumulated > 1.5 * (usual := float(np.median(np.diff(periods.edges)))):
            warn(
                f"the values are {in_hours(usual)} apart, so periods of "
                f"{in_hours(keys.accumulated)} overlap. They are read as moving sums or means."
            )
        return
    used = periods.used(end)
    gaps, edges = periods.gaps()[used], periods.edges[used.start : used.stop + 1]
    if gaps.max(initial=0) > (1 / 3 if is_rate else JOINED):
        start, stop = edges[gaps.argmax() :][:2]
        problem = (
            f"no value covers t = {start:.10g} to {start + gaps.max() * (stop - start):.10g} s"
        )
        if keys.resets_every:
            raise InputError(f"{problem}, before a reset. The record needs a value at each reset.")
        if not is_rate:
            raise InputError(
                f"the periods do not join: {problem}. Add the missing values, or set `accumulated` "
                "to the seconds that each covers. A hole then counts as dry, and in an evenly "
                "thinned record each value's rate holds since the one before."
            )
        warn(f"{problem}. The next mean holds there.")
    if gaps.min(initial=0) < -JOINED:
        warn("the periods overlap. The mean rate of each holds since the end of the one before.")


class Rates:
    """The rate of rain in each interval, from frames of totals or of mean rates."""

    def __init__(self, periods: Periods, frame: Frames, is_rate: bool, end: float) -> None:
        self.periods, self.frame, self.is_rate = periods, frame, is_rate
        self.edges, self.onsets = periods.edges, periods.onsets
        self.knots = np.union1d(self.edges, self.onsets)  # the rate is constant between them
        self.since = self.edges[periods.used(end).start]  # no earlier frame is read
        self._latest = threading.local()  # threads step their members through the record apart

    def total(self, number: int) -> np.ndarray:
        length = self.periods.stops[number] - self.periods.starts[number]
        return self.frame(number) * length if self.is_rate else self.frame(number)

    def _highest(self, number: int) -> np.ndarray:
        """The highest total since the frame's start, so that a dip is not counted as it fills."""
        periods, chain = self.periods, [number]
        known, highest = getattr(self._latest, "highest", (-1, np.zeros(())))
        while chain[-1] != known:
            last = chain[-1]
            is_first = periods.priors[last] < 0 or last in periods.restarts
            if is_first or periods.stops[last] <= self.since:
                highest = np.maximum(self.total(last), 0)
                break
            chain.append(int(periods.priors[last]))
        for later in chain[-2::-1]:
            highest = np.maximum(highest, self.total(later))
        self._latest.highest = number, highest
        return highest

    def of_frame(self, number: int) -> np.ndarray:
        prior = int(self.periods.priors[number])
        length = self.periods.stops[number] - self.periods.begins(number)
        if prior < 0 or number in self.periods.restarts:
            return self.total(number) / length
        return np.maximum(self.total(number) - self._highest(prior), 0) / length

    def at(self, time: float) -> np.ndarray:
        interval = np.clip(np.searchsorted(self.edges, time, "right"), 1, self.edges.size - 1) - 1
        rate = self.of_frame(int(self.periods.numbers[interval]))
        return np.zeros_like(rate) if self.edges[interval] <= time < self.onsets[interval] else rate
