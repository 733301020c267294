"""Peaks and arrival times at the gauges, including those between two readings.

The maps of maxima come from every step. They are interpolated to a gauge as its readings are:
bilinearly, over the wet cells of the four around it, on the finest grid that holds it.
"""

import numpy as np
import xarray as xr

from ..water import DRY_DEPTH
from .blocks import blocks
from .gauge_cells import Corners, corners_in, moving_with_bed, with_gauge_axis
from .results import arrival_threshold, case_of, seconds, with_xy
from .views import view_of

LEVEL = "gauge_surface"
NEEDED = "max_surface", "max_depth"


def _start(result: xr.Dataset) -> str | None:
    """The variable that has the depth at the start."""
    names = view_of(result).depth, "initial_depths", "initial_depth"
    return next((name for name in names if name in result), None)


def _bed_moves(result: xr.Dataset) -> bool:
    case = case_of(result)
    return bool(case.get("earthquake")) or (case.get("forcing") or {}).get("bed_motion") is not None


def _why_no_maps(result: xr.Dataset) -> str:
    uplift = ["uplift"] if _bed_moves(result) and moving_with_bed(result).any() else []
    needed = *NEEDED, _start(result) or "depth", *uplift
    if missing := [name for name in needed if name not in result]:
        return f"the output has no {' and no '.join(missing)}"
    if any(one["kind"] == "levee" for one in case_of(result).get("structures") or ()):
        return "a levee may part a gauge from the cells around it"
    if "on_terrain" in result.attrs:
        return "these maps are at the terrain's points, and not on the cells"
    whole = case_of(result)["grid"]["cells"] == [with_xy(result).sizes.get(dim) for dim in "xy"]
    return "" if whole else "this is a part of the grid"


def why_only_readings(result: xr.Dataset, variable: str) -> str:
    """Why the maps cannot tell the peaks between two readings, or "" if they can."""
    if variable != LEVEL:
        return "no map has their maxima"
    times, run = seconds(result, "gauge_time"), case_of(result)["run"]
    if times[0] or not np.isclose(times[-1], run["end"]):
        return "this is a part of the run"
    return _why_no_maps(result)


def _ceilings(corners: Corners, level: np.ndarray, depth: np.ndarray) -> np.ndarray:
    """The highest water around each gauge, or its ground at the end if that is higher."""
    water = np.where((depth > DRY_DEPTH) & corners.near, level, -np.inf).max(axis=1)
    return np.maximum(water, corners.mean(level - depth, corners.near))


def _own_rise(corners: Corners) -> np.ndarray:
    """How far each gauge has itself moved with the bed."""
    if "uplift" not in corners.grid or not corners.on_bed.any():
        return np.zeros(1)
    return corners.on_bed * corners.mean(corners.read("uplift"), corners.near)


def _from_maps(corners: Corners, first: np.ndarray, highest: np.ndarray) -> list[np.ndarray]:
    """The peaks and the arrival times at a grid's gauges, and whether they stay dry.

    Their `first` and `highest` readings are given.
    """
    grid = corners.grid
    level, depth = map(corners.read, NEEDED)
    start, wet = corners.read(_start(grid) or ""), depth > DRY_DEPTH
    at_sea = (start > DRY_DEPTH) & corners.near
    on_land, offshore = ~at_sea.any(axis=1), (at_sea == corners.near).all(axis=1)
    water, rise = corners.mean(level, wet), _own_rise(corners)
    # At sea the peak may come while the bed still moves, so a gauge on it follows the depth.
    over_bed = first + corners.mean(depth - start, wet)
    peak = np.where(corners.on_bed & offshore, over_bed, water - rise)
    if _bed_moves(grid):  # ground that subsides is higher in the first readings than water later
        ceilings = _ceilings(corners, level, depth) - rise
        highest = np.where(on_land, np.minimum(highest, ceilings), highest)

    times = corners.read("arrival_time") if "arrival_time" in grid else np.nan * level
    # The land beside a gauge in the sea floods later, and does not count.
    inside = corners.read("mask") > 0 if "mask" in grid else True
    counted = np.where(on_land[:, None], inside, at_sea)
    is_flooded = water > corners.mean(level - depth, corners.near) + arrival_threshold(grid)
    arrives = (corners.mean(np.isfinite(times), counted) >= 0.5) | (on_land & is_flooded)
    arrival = np.where(arrives, corners.mean(times, counted & np.isfinite(times)), np.nan)
    return [np.fmax(highest, peak), arrival, np.isnan(peak)]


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


def at_gauges(result: xr.Dataset, variable: str = LEVEL) -> dict[str, np.ndarray]:
    """The `peak`, the `arrival`, how much of the peak the readings have `missed`, and where the
    maps show that a gauge stays `dry`.

    Each is (member, gauge). No peak is lower than a reading of water.
    """
    if "gauge" not in result.dims:
        of_one = at_gauges(with_gauge_axis(result), variable)
        return {name: values[:, 0] for name, values in of_one.items()}
    first, highest, seen = _from_readings(result, variable)
    found = np.array([highest, seen, np.zeros_like(seen)])
    for own, corners in () if why_only_readings(result, variable) else corners_in(result):
        found[:, :, own] = _from_maps(corners, first[:, own], highest[:, own])
    peak, arrival = found[0], found[1] if "arrival_time" in result else seen
    return {"peak": peak, "arrival": arrival, "missed": peak - highest, "dry": found[2] > 0}


def ceilings_on_land(result: xr.Dataset) -> np.ndarray:
    """The highest level that one member's maps allow at each gauge that starts dry.

    It is infinite at other gauges, and where the maps cannot tell.
    """
    result = with_gauge_axis(result)
    found = np.full(result.sizes["gauge"], np.inf)
    for own, corners in () if _why_no_maps(result) else corners_in(result):
        at_sea = ((corners.read("initial_depth") > DRY_DEPTH) & corners.near).any(axis=1)
        found[own] = np.inf
        if not at_sea.all():
            ceilings = _ceilings(corners, *map(corners.read, NEEDED)) - _own_rise(corners)
            found[own] = np.where(at_sea, np.inf, ceilings)[0]
    return found
