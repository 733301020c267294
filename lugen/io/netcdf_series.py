"""Time series in NetCDF, at one station or at many, as a table with a column for each."""

import re
from collections import Counter
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from .columns import Column, Table
from .frames import seconds_of
from .grids import is_netcdf
from .netcdf_grids import open_netcdf, require_whole, without_invalid
from .times import Times
from .zones import zone_named

_LEVEL = re.compile(
    r"(sea|water)_surface_(height|elevation)(?!_amp|_bias|_corr).*|(sea|water)[ _]?level"
    r"|slev|zeta|ssh|gauge_surface",
    re.IGNORECASE,
)
_FLAGS = re.compile(r"(.*_)?(qc|flags?|quality)(_.*)?", re.IGNORECASE)
_UNUSABLE = re.compile(r"bad|fail|missing|wrong|spike|invalid|reject", re.IGNORECASE)
_DOUBTFUL = re.compile(r"suspect|doubt|question|improbable", re.IGNORECASE)
_OFFSET = re.compile(r"since .*\d(Z| UTC| GMT|:\d\d(\.\d*)? ?[+-]\d\d?(:?\d\d)?)$")


def holds_records(path: Path) -> bool:
    """Whether a file is text, or NetCDF that is not an output of lugen."""
    if path.is_dir() or not is_netcdf(path):
        return not path.is_dir()
    with open_netcdf(path, decode_times=False) as dataset:
        return "case" not in dataset.attrs


class _Station(Column):
    """One station's values of a variable. They are read when they are first asked for."""

    def __init__(self, position: int, data: Any, flags: list[Any], at: dict[str, int]) -> None:
        self.position, self.data, self.flags, self.at = position, data, flags, at
        self.below = str(data.attrs.get("units", ""))
        self.holds_values = True

    def _own(self, data: Any) -> Any:
        return data.isel(self.at, missing_dims="ignore").squeeze()

    def _flagged(self, meaning: re.Pattern[str]) -> np.ndarray:
        found = np.zeros(self._own(self.data).size, bool)
        for flags in self.flags:
            words = str(flags.attrs["flag_meanings"]).split()
            codes = flags.attrs["flag_values"]
            codes = re.findall(r"-?\d+", codes) if isinstance(codes, str) else np.ravel(codes)
            meant = [float(c) for c, w in zip(codes, words, strict=False) if meaning.search(w)]
            found |= np.isin(self._own(flags).values, meant)
        return found

    @cached_property
    def cells(self) -> np.ndarray:  # type: ignore[override]
        try:
            values = np.array(self._own(self.data), float, ndmin=1)
            values = without_invalid(values, self.data)
            return np.where(self._flagged(_UNUSABLE), np.nan, values)
        except (OSError, RuntimeError, ValueError) as error:
            raise InputError(f"{self.data.encoding.get('source')} is damaged: {error}") from None

    @cached_property
    def doubtful(self) -> np.ndarray:  # type: ignore[override]
        return self._flagged(_DOUBTFUL)


def _is_time(variable: Any) -> bool:
    said = " since " in str(variable.attrs.get("units", "")) or variable.attrs.get("axis") == "T"
    named = str(variable.name).lower() in ("time", "t", "gauge_time")
    return variable.ndim == 1 and variable.dtype.kind in "fiu" and (said or named)


def is_level(variable: Any) -> bool:
    return any(
        _LEVEL.fullmatch(str(word)) for word in (variable.name, variable.attrs.get("standard_name"))
    )


def _series(dataset: Any, path: Path) -> tuple[Any, list[Any]]:
    """The time axis, and the variables along it that have at most an axis of stations beside it."""
    variables = [dataset[name] for name in dataset.variables]
    for one in variables:
        counts = "sample_dimension" in one.attrs and one.size > 1
        if counts or ("instance_dimension" in one.attrs and np.unique(one).size > 1):
            raise InputError(
                f"{path} holds several stations in one ragged array. Save each on its own."
            )
    times = sorted(filter(_is_time, variables), key=lambda v: "time" not in str(v.name).lower())
    clocks = {v.dims[0]: v for v in reversed(times)} | {
        v.name: v for v in times if v.name in v.dims
    }
    bounds = {v.attrs.get("bounds") for v in variables}
    found = [
        (along[0], v)
        for v in dataset.data_vars.values()
        if len(along := [dim for dim in v.dims if dim in clocks and v.sizes[dim] > 1]) == 1
        and sum(size > 1 for size in v.shape) <= 2
        and v.dtype.kind in "fiu"
        and not (_is_time(v) or v.name in bounds)
        and not ("flag_meanings" in v.attrs or _FLAGS.fullmatch(str(v.name)))
    ]
    if not found:
        raise InputError(
            f"{path} holds no series: a variable along a time axis, and at most one of stations. "
            f"It holds: {', '.join(map(str, list(dataset.data_vars)[:20])) or 'no variable'}"
        )
    votes = Counter(dim for dim, v in found if is_level(v)) or Counter(dim for dim, _ in found)
    axis = "gauge_time" if "gauge_time" in votes else votes.most_common(1)[0][0]
    return clocks[axis], [v for dim, v in found if dim == axis]


def _station_names(dataset: Any, dim: str | None) -> list[str]:
    """The stations' names along `dim`. Without one, the name of the file's only station, or ""."""

    def rank(variable: Any) -> tuple[bool, bool, bool]:
        is_id = variable.attrs.get("cf_role") == "timeseries_id"
        return is_id, variable.dtype.kind in "OSU", "name" in str(variable.name).lower()

    labels = [
        one
        for one in (dataset[name] for name in dataset.variables)
        if (one.dims == (dim,) if dim else one.size == 1)
        and (any(rank(one)[:2]) or one.name == dim)
    ]
    if not labels:
        return [f"station {n + 1}" for n in range(dataset.sizes[dim])] if dim else [""]
    names = np.ravel(max(labels, key=rank).values).tolist()
    return [(n.decode(errors="replace") if isinstance(n, bytes) else str(n)).strip() for n in names]


def _times(
    axis: Any, start: datetime | None, timezone: str | None, units: str | None, source: str
) -> Times:
    import xarray as xr

    attributes = axis.attrs | ({"units": units} if units else {})
    units, zone = str(attributes.get("units", "")), timezone and zone_named(timezone)
    known = np.abs(values := np.array(axis, float)) < 9.9e36
    try:
        counted = xr.Dataset({"t": ("row", axis.values[known], attributes)})
        decoded = xr.decode_cf(counted, decode_timedelta=False)["t"].load()
    except (ValueError, OverflowError):
        raise InputError(
            f"{source}: its times, in {units[:60]!r}, are not understood. Set `time_units`."
        ) from None
    described = f"times in {units}" if units else "times in s, which is assumed"
    if zone and (" since " not in units or _OFFSET.search(units) or zone.utcoffset(None) is None):
        raise InputError(
            f'{source} has {described}. Its `timezone` can only be an offset, such as "-05:00", '
            "for a date that has none."
        )
    shift = zone.utcoffset(None) if zone else None
    values[known] = seconds_of(decoded, start, source) - (shift.total_seconds() if shift else 0)
    if " since " in units:
        values = values.round(3)  # days in floating point miss the second
        described += "" if _OFFSET.search(units) else f", in {timezone or 'UTC'}"
    return Times(np.where(known, values, np.nan), [], described)


def read_netcdf_series(
    path: Path, start: datetime | None, timezone: str | None, time_units: str | None
) -> tuple[Table, Times]:
    """A column for each variable and station, and the times. Water levels are the default."""
    dataset = open_netcdf(path, decode_times=False)
    require_whole(path, dataset)
    axis, variables = _series(dataset, path)
    primary = [v.name for v in variables if is_level(v)] or [v.name for v in variables]
    columns: list[Column] = []
    for data in variables:
        related = f"{data.attrs.get('ancillary_variables', '')} {data.name}_QC {data.name}_qc"
        flags = [
            dataset[name]
            for name in dict.fromkeys(related.replace(",", " ").split())
            if name in dataset and {"flag_values", "flag_meanings"} <= set(dataset[name].attrs)
        ]
        dim = next((d for d in data.dims if d != axis.dims[0] and data.sizes[d] > 1), None)
        for number, station in enumerate(_station_names(dataset, dim)):
            column = _Station(len(columns) + 1, data, flags, {dim: number} if dim else {})
            column.heading = column.name = f"{data.name} at {station}" if dim else str(data.name)
            column.aliases = str(data.name), station
            column.is_secondary = data.name not in primary
            columns.append(column)
    table = Table(str(path), columns, range(1, axis.size + 1), agency="NetCDF")
    return table, _times(axis, start, timezone, time_units, str(path))
