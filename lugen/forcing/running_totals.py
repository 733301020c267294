"""Whether the values of a rain record bear out the periods that it is read with.

ERA5 and ERA5-Land write the same attributes for totals of one hour and for totals since 00 UTC, and
GFS writes the same for totals since the forecast's start and for those that restart every 6 hours.
"""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..case.forcing_table import Accumulation
from ..errors import InputError
from ..inputs.gridded_record import Frames
from ..io.timeline import Timeline
from .accumulation import DAY, HOUR, JOINED, Periods, Rates, in_hours, warn

# Packing and a gauge's noise lower a running total by up to so many metres, and such a share of it.
DIP, DIP_SHARE = 3e-4, 0.01
RESTART_SHARE = 0.1  # a total that falls by more has restarted
EQUAL = 1e-7  # m: ECMWF's totals differ by less where no rain falls
MANY_STEPS = 8  # between two resets
BUCKETS = (DAY, 12 * HOUR, 6 * HOUR, 3 * HOUR, HOUR)
OF_ECMWF = (
    "A value of ERA5 covers one hour, whichever hours were ordered: set accumulated = 3600. "
    'ERA5-Land adds up from 00 UTC: set accumulated = "running" and resets_every = 86400. '
    'A forecast that adds up from its start is "running" alone.'
)


def is_of_ecmwf(line: Timeline) -> bool:
    """Whether the variable is one of ECMWF's precipitations, in metres."""
    said = {key: str(value) for key, value in line.attributes.items()}
    named = said.get("GRIB_paramId") in ("228", "142", "143")
    named |= (said.get("name"), said.get("long_name")) == ("tp", "Total precipitation")
    return named and said.get("units", "m").partition(" ")[0] == "m"


def _usual_bucket(line: Timeline) -> float | None:
    """The time between the resets of the running totals that a GRIB file's agency writes."""
    if is_of_ecmwf(line):
        return DAY
    return 6 * HOUR if line.attributes.get("GRIB_stepType") == "accum" else None


def _buckets(line: Timeline, times: np.ndarray, length: float) -> np.ndarray:
    """The number of the bucket that ends at or after each time."""
    return np.ceil((times - line.midnight) / length - JOINED / 10)


def _fall(before: np.ndarray, after: np.ndarray) -> str | None:
    """How a total falls from one frame to the next: "restart", "unclear", or None for no fall."""
    if np.max(before) > EQUAL >= np.max(after):
        return "restart"
    fallen = before - after > DIP + DIP_SHARE * before
    wet = np.sum(before > DIP)
    if np.sum(fallen) <= wet / 100:
        return None
    widely = np.sum(fallen & (after < (1 - RESTART_SHARE) * before)) >= wet / 4
    in_sum = np.sum(after) < (1 - RESTART_SHARE) * np.sum(before)
    return "restart" if widely or in_sum else "unclear"


def with_restarts(rates: Rates, line: Timeline, end: float) -> Periods:
    """The periods, with the restarts that the values show if nothing states them."""
    periods, are_stated = rates.periods, rates.periods.are_stated
    restarts, carried = [], []
    for last, number in pairwise([-1, *periods.numbers[periods.used(end)].tolist()]):
        if (prior := int(periods.priors[number])) < 0:
            is_assumed = line.leads is None and line.bounds is None  # to count from 00 UTC
            if is_assumed and last >= 0 and periods.priors[last] >= 0:
                _check_reset(rates, last, number)
            continue
        before = rates.total(prior)
        fall = _fall(before, rates.total(number))
        when = f"between t = {periods.stops[prior]:.10g} and {periods.stops[number]:.10g} s"
        if fall == "restart" and are_stated:
            raise InputError(
                f"the running total restarts {when}, where neither `resets_every` nor the time "
                "bounds have a reset. Resets count from 00 UTC, or from a forecast's start."
            )
        if fall == "unclear" and not are_stated:
            raise InputError(
                f"the running total falls a little {when}, which may be a restart or an error. "
                "Set `resets_every` to the seconds between its restarts, or to 1e12 for none."
            )
        if fall == "unclear":
            warn(f"the running total falls {when}. No rain falls until it has risen again.")
        elif fall:
            restarts.append(number)
        elif np.max(before) > DIP:
            carried.append(number)
    if are_stated:
        return periods
    _check_hidden_restarts(periods, line, np.array(restarts, int), np.array(carried, int))
    times = ", ".join(f"{time:.10g}" for time in periods.begins(np.array(restarts[:4], int)))
    found = f", which restart after t = {times}{', ...' * (len(restarts) > 4)} s" * bool(restarts)
    return replace(periods, restarts=frozenset(restarts), meaning=periods.meaning + found)


def _check_reset(rates: Rates, last: int, first: int) -> None:
    """Warn if the total does not fall at the reset between the frames `last` and `first`.

    If a bucket has few steps, its first may well exceed the whole bucket before.
    """
    periods, before, after = rates.periods, rates.total(last), rates.total(first)
    time = periods.stops[last]
    has_many_steps = time - periods.starts[last] >= MANY_STEPS * (periods.stops[first] - time)
    change = before - after if has_many_steps else np.abs(before - after)
    if np.max(before) > DIP and np.max(change) <= 10 * EQUAL:
        warn(
            f"the running total does not fall at its reset at t = {time:.10g} s, and is counted "
            "again. Does it reset at another time, or never? Without `resets_every`, falls tell."
        )


def _check_hidden_restarts(
    periods: Periods, line: Timeline, restarts: np.ndarray, carried: np.ndarray
) -> None:
    """Warn of or refuse restarts that show no fall, as when more rain follows than came before."""

    def at_reset(numbers: np.ndarray, length: float) -> np.ndarray:
        counts = (periods.begins(numbers) - line.midnight) / length
        return np.abs(counts - counts.round()) < JOINED / 10

    usual = None if line.leads is not None and is_of_ecmwf(line) else _usual_bucket(line)
    fitting = (length for length in BUCKETS if at_reset(restarts, length).all())
    bucket = next(fitting, None) if restarts.size else usual
    if bucket is None or not (hidden := carried[at_reset(carried, bucket)]).size:
        return
    problem = (
        f"the running total may restart every {in_hours(bucket)}, though it does not fall after "
        f"t = {periods.begins(hidden[0]):.10g} s. If it does, set resets_every = {bucket:g}; "
        "if it never restarts, set it to 1e12."
    )
    if restarts.size and (usual or restarts.size > hidden.size):
        raise InputError(problem)
    warn(problem)


def _accumulation_shown(
    line: Timeline, numbers: np.ndarray, frame: Frames, bucket: float | None
) -> tuple[int, bool] | None:
    """How many steps within buckets carry a total on, and whether it falls between two buckets.

    None if it falls within one. Values that neither grow nor restart may be steady rain.
    """
    buckets = _buckets(line, line.times[numbers], bucket) if bucket else np.zeros(numbers.size)
    if line.leads is not None:
        forecasts = (line.times - line.leads)[numbers].round(3)
        buckets = buckets + np.r_[0, np.cumsum(np.diff(forecasts) != 0)]
    steps, grows, restarts = 0, False, False
    for (earlier, later), crosses in zip(pairwise(numbers.tolist()), np.diff(buckets), strict=True):
        try:
            before, after = frame(earlier), frame(later)
        except InputError:  # a gap is refused elsewhere, if the run needs that frame
            continue
        falls = bool(np.any(before - after > 10 * EQUAL + DIP_SHARE * before))
        if crosses:
            restarts |= falls
        elif falls:
            return None
        elif np.any(is_wet := before > 100 * EQUAL):
            steps += 1
            grows |= bool(np.any(is_wet & (after > (1 + DIP_SHARE) * before)))
    return steps * (grows or restarts), restarts


def require_not_running(
    periods: Periods, line: Timeline, keys: Accumulation, frame: Frames, end: float
) -> None:
    """Warn of or refuse totals that are read as each interval's own and look like running ones."""
    used, bucket = periods.used(end), _usual_bucket(line)
    shown = _accumulation_shown(line, periods.numbers[used], frame, bucket)
    if shown and bucket:  # the rest of the run's first and last bucket, and their ends, may tell
        buckets = _buckets(line, line.times[periods.numbers], bucket)
        first = max(np.searchsorted(buckets, buckets[used][0]) - 1, 0)
        stop = np.searchsorted(buckets, buckets[used][-1], "right") + 1
        shown = _accumulation_shown(line, periods.numbers[first:stop], frame, bucket)
    steps, restarts = shown or (0, False)
    if steps < (2 if bucket else 8):
        return
    if not bucket:
        warn('the totals never fall during the run. If they add up, set accumulated = "running".')
        return
    problem = f"the totals never fall within {in_hours(bucket)}, as if they add up. " + (
        OF_ECMWF
        if is_of_ecmwf(line)
        else 'If they do, set accumulated = "running", and for GFS resets_every = 21600. '
        "If not, set `accumulated` to the seconds that each covers."
    )
    # A number of seconds settles it, unless the totals grow for many steps and then reset on time.
    if (restarts and steps >= 12) if isinstance(keys.accumulated, float) else steps >= 3:
        raise InputError(problem)
    warn(problem)


def require_whole_intervals(periods: Periods, line: Timeline, end: float) -> None:
    """For `accumulated = "interval"`: each total must cover all the time since the one before."""
    lengths, used = np.diff(periods.edges), periods.used(end)
    longest = lengths[used].max()
    usual = np.median(lengths)
    if is_of_ecmwf(line) and line.method != "sum" and longest > HOUR * (1 + JOINED):
        problem = f"its totals are up to {in_hours(longest)} apart. {OF_ECMWF}"
        if usual > HOUR * (1 + JOINED):
            problem += f" If you have summed them, set accumulated = {usual:g}."
        if line.as_delivered or line.leads is not None:
            raise InputError(problem)
        warn(problem)
        return
    is_regular = np.mean(np.abs(lengths - usual) < JOINED * usual) > 0.75
    if is_regular and longest > 1.5 * usual:
        warn(
            f"the total at t = {periods.edges[1:][used][lengths[used].argmax()]:.10g} s is spread "
            f"over {in_hours(longest)}, and most cover {in_hours(usual)}. If values are missing "
            f"before it, so is their rain; accumulated = {usual:g} counts the hole as dry."
        )
