"""The time coordinate of a NetCDF variable or a DataArray, in the run's seconds."""

import warnings
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ..errors import InputError
from .units import to_si

_NAMES = ("time", "t", "valid_time")


def time_dimension(data: Any) -> str | None:
    for dim in data.dims:
        axis = data[dim]
        said = axis.attrs.get("axis") == "T" or " since " in str(axis.attrs.get("units", ""))
        if str(dim).lower() in _NAMES or axis.dtype.kind in "mM" or said:
            return str(dim)
    return None


def changes_in_time(data: Any) -> bool:
    return data.sizes.get(time_dimension(data), 1) > 1


def _has_own_calendar(axis: Any) -> bool:
    """Whether it holds the dates of cftime, as xarray gives them for other calendars."""
    return axis.dtype.kind == "O" and axis.size > 0 and hasattr(axis.values.flat[0], "calendar")


def is_dated(axis: Any) -> bool:
    counts = axis.dtype.kind in "fiu" and " since " in str(axis.attrs.get("units", ""))
    return counts or axis.dtype.kind == "M" or _has_own_calendar(axis)


def _seconds_in_calendar(dates: np.ndarray, start: datetime, source: str) -> np.ndarray:
    """Seconds from the run's start, which is the same date in the calendar of `dates`."""
    first = dates.flat[0]
    parts = ("year", "month", "day", "hour", "minute", "second", "microsecond")
    try:
        origin = first.replace(**{part: getattr(start, part) for part in parts})
    except ValueError:
        raise InputError(
            f"{source} has the calendar {first.calendar}, without run.start's {start.date()}"
        ) from None
    seconds = np.array([(date - origin).total_seconds() for date in dates.flat])
    month = (seconds > 0) & (seconds < 31 * 86400)
    for date, elapsed in zip(dates.ravel()[month], seconds[month], strict=True):
        if date.day != (ours := start + timedelta(seconds=elapsed)).day:
            warnings.warn(
                f"{source} has the calendar {first.calendar}, which the run follows: "
                f"its {date.strftime('%Y-%m-%d')} is the output's {ours.date()}",
                stacklevel=1,
            )
            break
    return seconds.reshape(dates.shape)


def seconds_of(axis: Any, start: datetime | None, source: str) -> Any:
    """The times of a coordinate, counted from the run's start."""
    times = axis.values
    if times.dtype.kind == "M" or _has_own_calendar(axis):
        if start is None:
            raise InputError(f"{source} gives dates. Set run.start to the date of t = 0.")
        if times.dtype.kind == "O":
            return _seconds_in_calendar(times, start, source)
        times = times - np.datetime64(start)
    if times.dtype.kind == "m":
        return times / np.timedelta64(1, "s")
    if times.dtype.kind not in "fiu":
        raise InputError(f"the times of {source} are neither numbers nor dates")
    return times * to_si(axis.attrs.get("units"), "s", f"{source}'s times")


def rising_seconds(data: Any, start: datetime | None, source: str) -> np.ndarray:
    """A DataArray's times in the run's seconds. They must rise strictly."""
    dim = time_dimension(data)
    if dim not in data.coords:
        raise InputError(f"{source} has no coordinate that gives its times")
    times = np.asarray(seconds_of(data[dim], start, source), float)
    if not (np.diff(times) > 0).all():
        raise InputError(f"the times of {source} must rise")
    return times
