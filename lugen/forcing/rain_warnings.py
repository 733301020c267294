"""Warnings of implausible rain in a record."""

import numpy as np

from ..inputs.holes import holes_in, listed
from ..inputs.series import Series
from ..inputs.time_dependent import TimeDependent, times_in_run
from .accumulation import DAY, HOUR, in_hours, warn

# The greatest depths measured at a point, in metres by seconds, as the WMO and NOAA list them.
RECORDS = {
    60.0: 0.038,
    0.7 * HOUR: 0.305,
    2.75 * HOUR: 0.559,
    12 * HOUR: 1.144,
    DAY: 1.825,
    2 * DAY: 2.493,
    3 * DAY: 3.93,
    4 * DAY: 4.936,
    31 * DAY: 9.3,
    365 * DAY: 26.47,
}


def _cumulative_depth(rain: Series | TimeDependent, end: float) -> tuple[np.ndarray, np.ndarray]:
    """A record's times in the run, and the cumulative mean depth on the domain at each."""
    if isinstance(rain, Series):
        times = np.unique(times_in_run(rain.times, end))
        rates = np.interp((times[1:] + times[:-1]) / 2, rain.times, rain.values)
    else:
        assert rain.summary is not None
        times, means = rain.summary[[0, 3]]
        times = np.r_[times, end] if rain.stepwise else times
        rates = means if rain.stepwise else (means[1:] + means[:-1]) / 2
    return times, np.r_[0, np.cumsum(rates * np.diff(times))]


def warn_of_wet_holes(rain: Series | TimeDependent, end: float) -> None:
    """Warn of rain that interpolation makes up across holes in a record of instantaneous rates."""
    knots = rain.times if isinstance(rain, Series) else rain.knots
    if knots is None or (isinstance(rain, TimeDependent) and rain.summary is None):
        return
    holes = holes_in(knots, end, at_ends=True)
    depths = np.diff(np.interp(holes, *_cumulative_depth(rain, end)))[:, 0]
    if (is_wet := depths > 0).any():
        warn(
            f"the record has no values within {listed(holes[is_wet])}. The straight line across "
            f"that makes up {1e3 * depths[is_wet].sum():.4g} mm of rain. If it was dry, add zeros."
        )


def warn_of_depth(rain: Series | TimeDependent, end: float) -> None:
    """Warn of rain above the world's records, over the whole run or any of their durations."""
    if isinstance(rain, Series) or rain.summary is not None:
        times, depths = _cumulative_depth(rain, end)
    elif rain.steady:
        times, depths = np.array([0, end]), np.array([0, end * np.mean(rain.at(0.0))])
    else:
        return
    durations, records = np.log(list(RECORDS.items())).T
    for length in (min(duration, end) for duration in reversed(RECORDS)):
        starts = np.r_[times, times - length]
        most = np.max(np.interp(starts + length, times, depths) - np.interp(starts, times, depths))
        if most > (record := np.exp(np.interp(np.log(length), durations, records))):
            warn(
                f"{1e3 * most:,.0f} mm fall in {in_hours(length)}, and the world's record is about "
                f"{1e3 * record:,.0f} mm. The unit is probably wrong; `units` overrules it."
            )
            return
