"""Open a result, and look up its case, grid, times and variables."""

import json
import os
import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ..case.model_tables import ARRIVAL_THRESHOLD
from ..ensemble.doubts import missing_weight
from ..ensemble.runner import open_output
from ..errors import InputError, optional, suggest
from ..geodesy.sphere import checked_box
from ..grid.grid import Grid
from ..store.layout import in_group
from ..version import require_known_format
from .grid_error import with_grid_error
from .views import view_of
from .weights import member_weights

Source = xr.Dataset | str | os.PathLike[str]


def opened(source: Source) -> xr.Dataset:
    result = source if isinstance(source, xr.Dataset) else open_output(Path(source))
    name = "the dataset" if result is source else source
    try:
        json.loads(result.attrs["case"])["model"], result["status"]
    except (KeyError, TypeError, ValueError):
        raise InputError(f"{name} is not the output of a lugen run") from None
    require_known_format(result.attrs.get("format_version"), name)
    return result


def case_of(result: xr.Dataset) -> dict[str, Any]:
    return json.loads(result.attrs["case"])


def on_sphere(result: xr.Dataset) -> bool:
    return case_of(result)["grid"].get("geometry") == "sphere"


def require_plane(result: xr.Dataset, what: str) -> None:
    if on_sphere(result):
        raise InputError(f"{what} need a run on a plane, and this one is on a sphere")


def with_xy(result: xr.Dataset) -> xr.Dataset:
    """A sphere's result on the dimensions y and x, like any other. It keeps lat and lon."""
    names = {old: new for old, new in (("lat", "y"), ("lon", "x")) if old in result.dims}
    if not names or not on_sphere(result):
        return result
    renamed = result.rename(names)
    return renamed.assign_coords({old: (new, renamed[new].values) for old, new in names.items()})


def is_map(data: xr.DataArray) -> bool:
    return {"y", "x"} <= set(data.dims) or {"lat", "lon"} <= set(data.dims)


def grid_of(result: xr.Dataset) -> Grid:
    """The result's grid, without its projection."""
    case, result = case_of(result), with_xy(result)
    nodes, cells, ranges = view_of(result).on_nodes, case["grid"]["cells"], []
    if (result.sizes["x"], result.sizes["y"]) != tuple(
        count + 1 if nodes else count for count in cells
    ):
        raise InputError("this needs the whole grid of the result, not a part of it")
    if on_sphere(result):
        lon, lat = checked_box(tuple(case["grid"]["lon"]), tuple(case["grid"]["lat"]))
        return Grid(lon, lat, (cells[0], cells[1]), in_degrees=True, west=lon[0], sphere=True)
    for name in "xy":
        points = result[name].values
        half = 0 if nodes else (points[1] - points[0]) / 2 if points.size > 1 else 0.5
        ranges.append(tuple(case["grid"].get(name) or (points[0] - half, points[-1] + half)))
    return Grid(ranges[0], ranges[1], (cells[0], cells[1]), nodes=nodes)


def seconds(result: xr.Dataset, axis: str = "time") -> np.ndarray:
    """The times of an axis in seconds since the start, whether or not they are dates."""
    times = result[axis].values
    if times.dtype.kind != "M":
        return times
    return (times - np.datetime64(case_of(result)["run"]["start"])) / np.timedelta64(1, "s")


def time_index(result: xr.Dataset, time: float | None, axis: str = "time") -> int:
    """The index of the output nearest to a time; by default of the last."""
    times = seconds(result, axis)
    if time is not None and not 0 <= time <= times[-1] * (1 + 1e-9):
        raise InputError(f"the time {time:g} s is outside the run, which ends at {times[-1]:g} s")
    return times.size - 1 if time is None else int(np.abs(times - time).argmin())


def require_among(result: xr.Dataset, axis: str, number: int) -> None:
    """Refuse an index beyond an axis. A result that lacks the axis has only the index 0."""
    if not 0 <= number < (count := result.sizes.get(axis, 1)):
        raise InputError(f"there is no {axis} {number}; the result has {axis}s 0 to {count - 1}")


def completed(result: xr.Dataset) -> xr.Dataset:
    """The result without its failed members. A warning tells their share of a catalogue."""
    if "member" not in result.dims:
        result = result.expand_dims("member")
    good = np.flatnonzero(result["status"].values == 0)
    if not good.size:
        raise InputError("every member of the result failed")
    if (weights := member_weights(result)) is not None and not weights[good].any():
        raise InputError("the members that completed have no rate or weight")
    for text in missing_weight(result):
        warnings.warn(text, stacklevel=1)
    return result if good.size == result.sizes["member"] else result.isel(member=good)


def maps(result: xr.Dataset) -> list[str]:
    """The variables that members have on the grid."""
    return [str(name) for name, v in result.data_vars.items() if "member" in v.dims and is_map(v)]


def field(result: xr.Dataset, variable: str | None = None, on_grid: bool = False) -> xr.DataArray:
    """A variable of the members; by default the model's main one.

    A perturbed grid's fields come on the regular grid, and maxima with any estimate of the grid's
    error.
    """
    known = (
        maps(result)
        if on_grid
        else [str(name) for name, v in result.data_vars.items() if "member" in v.dims]
    )
    main = view_of(result).main
    name = variable or (main if main in known else next(iter(maps(result)), ""))
    if not name:
        raise InputError("the result has no maps. Its gauges are shown by the kind `gauges`.")
    if name not in known:
        raise InputError(
            f"the result has no {'map' if on_grid else 'variable'} {name!r}. {suggest(name, known)}"
        )
    return with_grid_error(result, result.get(f"{name}_regular", result[name]).rename(name))


def depth_with(name: str) -> str:
    """The depth that tells where a map of water is wet."""
    of_the_run = name.startswith(("max_", "arrival")) or name in ("min_depth", "flood_duration")
    return "max_depth" if of_the_run else "depth"


def tracers_of(result: xr.Dataset) -> list[str]:
    return list(case_of(result).get("tracers") or ())


def is_concentration(result: xr.Dataset, name: object) -> bool:
    """Whether a variable is a tracer's concentration, which is NaN where a member is dry."""
    return in_group(str(name))[1].removeprefix("gauge_") in tracers_of(result)


def arrival_threshold(result: xr.Dataset) -> float:
    return case_of(result)["output"].get("arrival_threshold") or ARRIVAL_THRESHOLD


def placed_grid(result: xr.Dataset) -> Grid:
    """The result's grid, with its projection."""
    grid = grid_of(result)
    if grid.sphere or "crs" not in result.variables:
        return grid
    pyproj = optional("pyproj", "geo", "a georeferenced map")
    return replace(grid, crs=pyproj.CRS.from_cf(result["crs"].attrs))
