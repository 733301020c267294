"""Peaks and arrival times at the gauges, including those between two readings.

The maps of maxima come from every step. They are interpolated to a gauge as its readings are:
bilinearly, over the wet cells of the four around it, on the finest grid that holds it.
"""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from ..water import DRY_DEPTH
from .blocks import blocks
from .gauge_cells import LEAST_SHARE, Corners
from .nest_variables import listed, nest_of
from .results import arrival_threshold, case_of, seconds, with_xy
from .views import view_of

LEVEL = "gauge_surface"
NEEDED = "max_surface", "max_depth"


def _start(result: xr.Dataset) -> str | None:
    """The variable that has the depth at the start."""
    names = view_of(result).depth, "initial_depths", "initial_depth"
    return next((name for name in names if name in result), None)


def why_only_readings(result: xr.Dataset, variable: str) -> str:
    """Why the maps cannot tell the peaks between two readings, or "" if they can."""
    if variable != LEVEL:
        return "no map has their maxima"
    if missing := [name for name in (*NEEDED, _start(result) or "depth") if name not in result]:
        return f"the output has no {' and no '.join(missing)}"
    if any(one["kind"] == "levee" for one in case_of(result).get("structures") or ()):
        return "a levee may part a gauge from the cells around it"
    if "on_terrain" in result.attrs:
        return "these maps are at the terrain's points, and not on the cells"
    whole = case_of(result)["grid"]["cells"] == [with_xy(result).sizes.get(dim) for dim in "xy"]
    return "" if whole else "this is a part of the grid"


def _corners(result: xr.Dataset) -> Iterator[tuple[np.ndarray, Corners]]:
    """For each grid with gauges, which they are and their cells. A finer grid comes later."""
    for grid in (result, *(nest_of(result, entry["name"]) for entry in listed(result))):
        if "gauge" in grid.dims:
            yield np.isin(result["gauge"].values, grid["gauge"].values), Corners.of(grid)


def _from_maps(corners: Corners, first: np.ndarray, seen: np.ndarray) -> list[np.ndarray]:
    """The peaks and the arrival times at a grid's gauges, and whether they stay dry.

    Their `first` readings are given, and the arrivals that are `seen` in the readings.
    """
    grid = corners.grid
    level, depth = map(corners.read, NEEDED)
    start, wet = corners.read(_start(grid) or ""), depth > DRY_DEPTH
    over_bed = first + corners.mean(depth - start, wet)
    peak = np.where(corners.on_bed, over_bed, corners.mean(level, wet))
    if "arrival_time" not in grid:
        return [peak, seen, np.isnan(peak)]
    times = corners.read("arrival_time")
    # The land beside a gauge in the sea floods later. A gauge on land needs half of its cells.
    at_sea = (start > DRY_DEPTH) & (corners.shares > LEAST_SHARE)
    inside = corners.read("mask") > 0 if "mask" in grid else True
    counted = np.where(at_sea.any(axis=1, keepdims=True), at_sea, inside)
    arrives = corners.mean(np.isfinite(times), counted) >= 0.5
    arrival = np.where(arrives, corners.mean(times, counted & np.isfinite(times)), np.nan)
    # A reading that rises before the wave is in any of its cells has risen with the bed.
    seen = np.where(seen >= np.fmin.reduce(times, axis=1), seen, np.nan)
    return [peak, np.fmin(arrival, seen), np.isnan(peak)]


def _from_readings(result: xr.Dataset, variable: str) -> np.ndarray:
    """The first reading, the peak and the arrival time, each as (member, gauge)."""
    data, times = result[variable], seconds(result, "gauge_time")
    found = np.empty((3, *data.shape[::2]))
    for block in blocks(data, ("gauge_time",)):
        series = data.isel(block).values
        risen = series > series[:, :1] + arrival_threshold(result)
        arrival = np.where(risen.any(axis=1), times[risen.argmax(axis=1)], np.nan)
        found[:, *block.values()] = series[:, 0], series.max(axis=1), arrival
    return found


def _with_gauge_axis(result: xr.Dataset) -> xr.Dataset:
    """A result that was selected at one gauge, with a last axis `gauge` of length 1."""
    names = [name for name in result.variables if str(name).partition("_")[0] == "gauge"]
    single = {name: result.variables[name] for name in names if name != "gauge_time"}
    expanded = {name: one.set_dims((*one.dims, "gauge")) for name, one in single.items()}
    return result.drop_vars(single).assign(expanded)


def at_gauges(result: xr.Dataset, variable: str = LEVEL) -> dict[str, np.ndarray]:
    """The `peak`, the `arrival`, how much of the peak the readings have `missed`, and where the
    maps show that a gauge stays `dry`.

    Each is (member, gauge). No peak is lower than a reading.
    """
    if "gauge" not in result.dims:
        of_one = at_gauges(_with_gauge_axis(result), variable)
        return {name: values[:, 0] for name, values in of_one.items()}
    first, highest, seen = _from_readings(result, variable)
    found = np.array([highest, seen, np.zeros_like(seen)])
    for own, corners in () if why_only_readings(result, variable) else _corners(result):
        found[:, :, own] = _from_maps(corners, first[:, own], seen[:, own])
    peak = np.fmax(highest, found[0])
    return {"peak": peak, "arrival": found[1], "missed": peak - highest, "dry": found[2] > 0}


def ceilings_on_land(result: xr.Dataset) -> np.ndarray:
    """The highest level that one member's maps allow at each gauge that starts dry.

    It is infinite at other gauges, and where the maps cannot tell.
    """
    result = result.drop_dims("gauge_time")  # the series may be waiting for this
    result = result if "gauge" in result.dims else _with_gauge_axis(result)
    found = np.full(result.sizes["gauge"], np.inf)
    can_tell = "initial_depth" in result and not why_only_readings(result, LEVEL)
    for own, corners in _corners(result) if can_tell else ():
        near = corners.shares > LEAST_SHARE
        at_sea = ((corners.read("initial_depth")[0] > DRY_DEPTH) & near).any(axis=0)
        found[own] = np.inf
        if (on_land := ~at_sea & ~corners.on_bed).any():
            level, depth = map(corners.read, NEEDED)
            water = np.where((depth > DRY_DEPTH) & near, level, -np.inf).max(axis=1)
            ground = corners.mean(level - depth, near[None])
            found[own] = np.where(on_land, np.maximum(water, ground)[0], np.inf)
    return found
