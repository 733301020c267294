"""Grids with a time axis, in NetCDF or in a DataArray. The values stay in the file."""

from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from .netcdf_grids import grid_variable, open_netcdf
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


def seconds_of(axis: Any, start: datetime | None, source: str) -> Any:
    """The times of a coordinate, counted from the run's start."""
    times = axis.values
    if times.dtype.kind == "M":
        if start is None:
            raise InputError(f"{source} gives dates. Set run.start to the date of t = 0.")
        times = times - np.datetime64(start)
    if times.dtype.kind == "m":
        return times / np.timedelta64(1, "s")
    if times.dtype.kind not in "fiu":
        raise InputError(f"the times of {source} are neither numbers nor Gregorian dates")
    return times * to_si(axis.attrs.get("units"), "s", f"{source}'s times")


def rising_seconds(data: Any, start: datetime | None, source: str) -> np.ndarray:
    """Of a DataArray's time axis."""
    dim = time_dimension(data)
    if dim not in data.coords:
        raise InputError(f"{source} has no coordinate that gives its times")
    times = np.asarray(seconds_of(data[dim], start, source), float)
    if not (np.diff(times) > 0).all():
        raise InputError(f"the times of {source} must rise")
    return times


def read_frames(path: Path, variable: str | int | None) -> Any:
    """The variable of a NetCDF file, or None if it does not change in time."""
    if not changes_in_time(grid_variable(open_netcdf(path, decode_times=False), path, variable)):
        return None
    return grid_variable(open_netcdf(path), path, variable)
