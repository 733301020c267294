"""Holes in a record: times that are absent from it, as opposed to a spacing that is meant."""

import warnings

import numpy as np

DAY = 86400.0
ALIKE = 0.01  # of an interval
LONGER = 1.5  # times the usual interval, from which on one is a hole
LEAST_EVEN = 0.6  # of a record's intervals, that are as long as a neighbour
NEIGHBOURS = 5  # intervals on either side, which give the usual one
LEAST_RUN = 8  # equal intervals that show a part of a record to be thinned
LISTED = 3


def holes_in(times: np.ndarray, end: float, at_ends: bool = False) -> np.ndarray:
    """The holes that a run from 0 to `end` meets, as rows of start and stop.

    The spacing is even, and the same on both sides of a hole. So the first and the last interval
    count only with `at_ends`.
    """
    steps = np.diff(times)
    alike = np.isclose(steps[1:], steps[:-1], ALIKE)
    if steps.size < 3 or np.mean(np.r_[alike, False] | np.r_[False, alike]) < LEAST_EVEN:
        return np.empty((0, 2))
    met = np.flatnonzero((times[1:] > 0) & (times[:-1] < end) & (steps > LONGER * steps.min()))
    padded = np.pad(steps, NEIGHBOURS, constant_values=np.nan)

    def usual(offset: int) -> np.ndarray:
        near = np.sort(padded[met[:, None] + offset + np.arange(NEIGHBOURS)])
        return near[np.arange(met.size), (np.isfinite(near).sum(1) - 1) // 2]

    before, after = usual(0), usual(NEIGHBOURS + 1)
    is_even = np.isclose(before, after, ALIKE) | (at_ends & np.isnan(before + after))
    found = met[is_even & (steps[met] > LONGER * np.fmax(before, after))]
    return np.c_[times[found], times[found + 1]]


def held_for(times: np.ndarray, period: float) -> np.ndarray:
    """For each interval, how long the rate holds of a total over `period` that ends it.

    That is the whole interval where the record is evenly thinned. The rest of any other is a hole.
    """
    steps = np.diff(times)
    shortest = np.isclose(steps, steps.min(), ALIKE)
    is_thinned = steps.min() > LONGER * period
    tomorrow = times[times + DAY <= times[-1]] + DAY
    is_daily = tomorrow.size > 1 and np.isin(tomorrow.round(), times.round()).all()
    if is_thinned and is_daily:  # the same hours of each day
        return steps
    runs = np.cumsum(np.r_[0, ~np.isclose(steps[1:], steps[:-1], ALIKE)])
    usual = steps.min() if is_thinned and shortest.mean() > 0.5 else period
    is_whole = (steps <= LONGER * usual) | (np.bincount(runs)[runs] >= LEAST_RUN)
    return np.where(is_whole, steps, usual)


def listed(holes: np.ndarray) -> str:
    spans = ", ".join(f"{start:.10g} to {stop:.10g} s" for start, stop in holes[:LISTED])
    return f"t = {spans}" + (f" and {len(holes) - LISTED:,} more" if len(holes) > LISTED else "")


def warn_of_holes(key: str, source: str, times: np.ndarray, end: float, advice: str = "") -> None:
    """Warn of a record's holes, except for rain, whose own warning gives the depth."""
    if key != "forcing.rain" and (holes := holes_in(times, end)).size:
        warnings.warn(
            f"{key}: {source} is evenly spaced, but has no values within {listed(holes)}. "
            f"A straight line bridges that.{advice}",
            stacklevel=1,
        )
