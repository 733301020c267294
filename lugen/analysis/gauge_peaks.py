"""Peaks and arrival times at the gauges, including those between two readings.

The maps of maxima come from every step. They are interpolated to a gauge as its readings are:
bilinearly, over the wet cells of the four around it, on the finest grid that holds it.
"""

from dataclasses import dataclass

import numpy as np
import xarray as xr

from ..water import DRY_DEPTH
from . import nests
from .blocks import blocks
from .results import arrival_threshold, case_of, grid_of, seconds, with_xy
from .views import view_of

LEVEL = "gauge_surface"
NEEDED = "max_surface", "max_depth"
LEAST_SHARE = 1e-6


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
    whole = case_of(result)["grid"]["cells"] == [with_xy(result).sizes.get(dim) for dim in "xy"]
    return "" if whole else "this is a part of the grid"


@dataclass(frozen=True)
class _Corners:
    """The four cells around each gauge of one grid. The arrays are (corner, gauge)."""

    grid: xr.Dataset
    rows: np.ndarray
    columns: np.ndarray
    shares: np.ndarray

    @classmethod
    def of(cls, grid: xr.Dataset) -> "_Corners":
        cells, pairs, shares = grid_of(grid), [], []
        places = [grid[f"gauge_{axis}"].values for axis in cells.axes[::-1]]
        if cells.sphere:  # into the grid's own range of longitudes
            middle = np.mean(cells.x_range)
            places[0] = places[0] - 360 * np.round((places[0] - middle) / 360)
        each = zip(places, (cells.x, cells.y), cells.spacing, view_of(grid).periodic, strict=True)
        for place, points, spacing, periodic in each:
            first, past = np.divmod((place - points[0]) / spacing, 1)
            pair = first.astype(int) + np.arange(2)[:, None]
            pairs.append(pair % points.size if periodic else pair.clip(0, points.size - 1))
            shares.append(np.array([1 - past, past]))
        products = (shares[1][:, None] * shares[0]).reshape(4, -1)
        return cls(grid, pairs[1].repeat(2, axis=0), np.tile(pairs[0], (2, 1)), products)

    def read(self, name: str) -> np.ndarray:
        """A map's values in the corners at the first time, as (member, corner, gauge)."""
        data = self.grid[name].isel(time=0, missing_dims="ignore")
        rows, columns = (slice(one.min(), one.max() + 1) for one in (self.rows, self.columns))
        data = data.isel(y=rows, x=columns)
        data = data if "member" in data.dims else data.expand_dims("member")
        places = self.rows - rows.start, self.columns - columns.start
        parts = (data.isel(block).values[:, *places] for block in blocks(data, ("y", "x")))
        return np.concatenate(list(parts)).astype(float)

    def mean(self, values: np.ndarray, among: np.ndarray) -> np.ndarray:
        """The bilinear mean over the corners `among`, as (member, gauge).

        NaN where there is none.
        """
        share = (self.shares * among).sum(axis=1)
        total = (self.shares * np.where(among, values, 0)).sum(axis=1)
        return total / np.where(share > LEAST_SHARE, share, np.nan)


def _from_maps(grid: xr.Dataset, first: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The peaks and the arrival times at a grid's gauges, whose `first` readings are given."""
    corners = _Corners.of(with_xy(grid))
    level, depth = map(corners.read, NEEDED)
    times = corners.read("arrival_time") if "arrival_time" in grid else np.nan * level
    start, wet = corners.read(_start(grid) or ""), depth > DRY_DEPTH
    given = map(case_of(grid)["output"]["gauges"].get, grid["gauge"].values)
    on_bed = [isinstance(one, dict) and bool(one.get("moves_with_bed")) for one in given]
    peak = np.where(on_bed, first + corners.mean(depth - start, wet), corners.mean(level, wet))
    # The land beside a gauge in the sea floods later. A gauge on land needs half of its cells.
    at_sea = (start > DRY_DEPTH) & (corners.shares > LEAST_SHARE)
    inside = corners.read("mask") > 0 if "mask" in grid else True
    counted = np.where(at_sea.any(axis=1, keepdims=True), at_sea, inside)
    arrives = corners.mean(np.isfinite(times), counted) >= 0.5
    return peak, np.where(arrives, corners.mean(times, counted & np.isfinite(times)), np.nan)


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
    """The `peak`, the `arrival`, and how much of the peak the readings have `missed`.

    Each is (member, gauge). No peak is lower than a reading, and no arrival is later.
    """
    if "gauge" not in result.dims:
        found = at_gauges(_with_gauge_axis(result), variable)
        return {name: values[:, 0] for name, values in found.items()}
    first, highest, arrival = _from_readings(result, variable)
    of_maps = np.full((2, *first.shape), np.nan)
    for grid in () if why_only_readings(result, variable) else nests.grids(result):
        if "gauge" in grid.dims:
            own = np.isin(result["gauge"].values, grid["gauge"].values)
            of_maps[:, :, own] = _from_maps(grid, first[:, own])
    peak = np.fmax(highest, of_maps[0])
    return {"peak": peak, "arrival": np.fmin(arrival, of_maps[1]), "missed": peak - highest}
