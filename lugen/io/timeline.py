"""When the values of a NetCDF variable or a DataArray are valid, as CF and GRIB define it."""

import re
from dataclasses import dataclass, field
from datetime import datetime, time
from typing import Any

import numpy as np

from ..errors import InputError
from .frames import is_dated, seconds_of, time_dimension

_REFERENCE_NAMES = ("forecast_reference_time", "reference_time", "reftime", "init_time")
_LEAD_NAMES = ("forecast_period", "step", "lead_time", "leadtime", "prediction_timedelta")
_METHODS = {"accumulation": "sum", "average": "mean"}  # as THREDDS names GRIB's


@dataclass(frozen=True)
class Timeline:
    """The times of a record's frames, in seconds from the run's start and in order of storage."""

    times: np.ndarray  # at which the frames are valid
    midnight: float = 0.0  # a time at which it is 00 UTC
    leads: np.ndarray | None = None  # since the start of each frame's forecast
    bounds: np.ndarray | None = None  # the start and the stop of each frame's interval, as two rows
    method: str | None = None  # CF's cell method in time: "point", "mean", "sum" and others
    attributes: dict[str, Any] = field(default_factory=dict)  # of the variable
    as_delivered: bool = False  # the time axis is still the one that ECMWF wrote
    remark: str = ""  # where the times come from, if not from the dimension's own coordinate
    lacks_bounds: bool = False  # its time coordinate names some, which are absent or unusable

    def distinct(self, source: str, of_periods: bool = False) -> np.ndarray:
        """The numbers of the frames to use, in rising order of time.

        Of several forecasts for one time the latest counts. One at its very start covers no period.
        """
        if self.leads is None or not np.isfinite(self.times).all():
            if not (np.diff(self.times) > 0).all():
                raise InputError(f"the times of {source} must rise")
            return np.arange(self.times.size)
        leads = np.where(of_periods & (self.leads == 0), np.inf, self.leads)
        order = np.lexsort([leads, self.times])
        return order[np.r_[True, np.diff(self.times[order]) > 0]]


def midnight_of(start: datetime | None) -> float:
    """00 UTC of the run's first day, in the run's seconds. Without a date it is t = 0."""
    return (datetime.combine(start.date(), time()) - start).total_seconds() if start else 0.0


def _standard_name(axis: Any) -> str:
    return str(axis.attrs.get("standard_name", ""))


def _roles(data: Any) -> tuple[Any, Any, Any]:
    """The coordinates of valid time, of a forecast's start and of its lead, or None for each."""
    axes = [axis for axis in data.coords.values() if axis.ndim < 3]
    dated = sorted(filter(is_dated, axes), key=lambda axis: axis.name not in data.dims)

    def first(candidates: Any) -> Any:
        return next(iter(candidates), None)

    lead = first(
        axis
        for axis in axes
        if (axis.name in _LEAD_NAMES or _standard_name(axis) == "forecast_period")
        and (axis.dtype.kind == "m" or "units" in axis.attrs)
    )
    reference = first(a for a in dated if {a.name, _standard_name(a)} & set(_REFERENCE_NAMES))
    others = [axis for axis in dated if axis is not reference]
    valid = first(a for a in others if a.size > 1 and _standard_name(a) == "time")
    if valid is None:
        valid = first(axis for axis in others if axis.size > 1 and axis.name == "valid_time")
    if reference is None and lead is not None and (valid is not None or lead.name in data.dims):
        reference = first(a for a in others if a.name == "time" and a is not valid)
    if valid is None and (reference is None or lead is None):
        # Another coordinate's dates count only along a dimension that has none of its own.
        along = (axis for axis in dated if axis.size > 1 and axis.ndim == 1)
        valid = first(a for a in along if a.name in data.dims or a.dims[0] not in data.coords)
    elif valid is None:
        valid = first(a for a in others if a is not reference and a.size > 1 and a.name == "time")
    return valid, reference, lead


def time_dimensions(data: Any) -> tuple[str, ...]:
    """The dimensions along which the valid time changes. A set of forecasts has two."""
    valid, reference, lead = _roles(data)
    parts = [valid] if valid is not None else [reference, lead]
    along = {dim for part in parts if part is not None for dim in part.dims}
    along = {dim for dim in along if data.sizes[dim] > 1} or {time_dimension(data)}
    return tuple(str(dim) for dim in data.dims if dim in along and data.sizes[dim] > 1)


def _cell_method(data: Any, names: set[str]) -> str | None:
    """The last cell method along time: "sum" in "area: mean time: sum (interval: 1 hour)"."""
    text = re.sub(r"\([^)]*\)", "", str(data.attrs.get("cell_methods", "")))
    found = [
        method.lower()
        for axes, method in re.findall(r"((?:\w+ *: *)+)(\w+)", text)
        if names & set(re.findall(r"\w+", axes))
    ]
    of_grib = str(data.attrs.get("Grib_Statistical_Interval_Type", "")).lower()
    return found[-1] if found else _METHODS.get(of_grib)


def _bounds_of(axis: Any, dataset: Any) -> list[Any] | None:
    """A coordinate's lower and upper bounds, each with its unit and calendar, or None."""
    name = axis.attrs.get("bounds") or axis.encoding.get("bounds")
    if dataset is None or not isinstance(name, str) or name not in dataset.variables:
        return None
    bounds = dataset[name]
    vertices = [dim for dim in bounds.dims if dim not in axis.dims]
    if [bounds.sizes[dim] for dim in vertices] != [2] or bounds.ndim != axis.ndim + 1:
        return None
    bounds = bounds.assign_attrs(axis.attrs | bounds.attrs)
    return [bounds.isel({vertices[0]: n}) for n in (0, 1)]


def read_timeline(data: Any, dataset: Any, start: datetime | None, source: str) -> Timeline:
    """A variable's timeline. `dataset` holds the bounds, and is None for a bare DataArray."""
    import xarray as xr

    dims, (valid, reference, lead) = time_dimensions(data), _roles(data)
    if start is None and lead is not None and dims == lead.dims:
        valid = reference = None  # one forecast, which starts at t = 0
    elif start is None and dims[0] in data.coords and not is_dated(data[dims[0]]):
        valid = reference = lead = None  # the dimension's own numbers are the run's times

    def seconds(axis: Any) -> np.ndarray:
        dated = start is not None or dataset is not None  # a DataArray's numbers may be the run's
        values = seconds_of(decoded(axis, source) if dated else axis, start, source)
        variable = xr.Variable(axis.dims, np.asarray(values, float))
        variable = variable.isel({dim: 0 for dim in axis.dims if dim not in dims})
        return np.ravel(variable.set_dims({dim: data.sizes[dim] for dim in dims}).values)

    axis, offset, remark = valid, np.zeros(1), ""
    if valid is None and lead is not None and (reference is not None or dims == lead.dims):
        axis, offset = lead, offset if reference is None else seconds(reference)
        remark = f"{lead.name} after {'t = 0' if reference is None else reference.name}"
    elif valid is None:
        if dims[0] not in data.coords:
            raise InputError(f"{source} has no coordinate that gives its times")
        axis = data[dims[0]]
    elif valid.name not in dims:
        remark = str(valid.name)
    times, leads = offset + seconds(axis), None
    if reference is not None and reference is not valid and start:
        leads = (times - seconds(reference)).round(3)
    elif lead is not None and lead.size > 1:  # a single one may be left over from joining files
        leads = seconds(lead)
    bounds = None
    if ends := _bounds_of(axis, dataset):
        spans = np.sort([offset + seconds(end) for end in ends], axis=0)
        # Bounds that miss their times were left behind when those were shifted.
        hold = np.abs(times - spans.mean(axis=0)) <= 0.51 * (spans[1] - spans[0]) + 1e-3
        ends = ends if hold.all() else None
        bounds = spans if ends and (spans[1] > spans[0]).any() else None
    epoch = str(axis.attrs.get("units") or axis.encoding.get("units"))
    centre = {k: v for k, v in getattr(dataset, "attrs", {}).items() if k == "GRIB_centre"}
    return Timeline(
        times,
        midnight_of(start),
        leads if leads is not None and leads.any() else None,
        bounds,
        _cell_method(data, {"time", str(axis.name), *dims}),
        {"name": data.name, **centre, **data.attrs},
        "expver" in data.coords or bool(re.match("seconds since 1970|hours since 1900", epoch)),
        remark,
        lacks_bounds=not ends and "bounds" in axis.attrs | axis.encoding,
    )


def decoded(axis: Any, source: str) -> Any:
    """The coordinate with dates in place of numbers, if its unit counts from a date."""
    import xarray as xr

    units = str(axis.attrs.get("units", ""))
    if axis.dtype.kind not in "fiu" or " since " not in units:
        return axis
    attributes = {key: axis.attrs[key] for key in ("units", "calendar") if key in axis.attrs}
    try:
        return xr.decode_cf(
            xr.Dataset({"dates": (axis.dims, axis.values, attributes)})
        ).dates.load()
    except (ValueError, OverflowError, TypeError):
        calendar = str(attributes.get("calendar", "standard"))
        raise InputError(
            f"the times of {source}, in {units[:60]!r} of the calendar {calendar[:30]!r}, "
            "are not dates"
        ) from None
