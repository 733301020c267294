"""The four cells around each gauge, from which its readings are interpolated."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import xarray as xr

from .blocks import blocks
from .nest_variables import listed, nest_of
from .results import case_of, grid_of, with_xy
from .views import view_of

LEAST_SHARE = 1e-6


@dataclass(frozen=True)
class Corners:
    """The four cells around each gauge of one grid. The arrays are (corner, gauge)."""

    grid: xr.Dataset
    rows: np.ndarray
    columns: np.ndarray
    shares: np.ndarray

    @classmethod
    def of(cls, grid: xr.Dataset) -> "Corners":
        grid = with_xy(grid)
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

    def interpolated(self, values: np.ndarray) -> np.ndarray:
        """One map at the gauges."""
        return (self.shares * values[self.rows, self.columns]).sum(axis=0)

    @property
    def near(self) -> np.ndarray:
        """The corners that have a share, as (1, corner, gauge)."""
        return self.shares[None] > LEAST_SHARE

    @property
    def on_bed(self) -> np.ndarray:
        return moving_with_bed(self.grid)


def moving_with_bed(result: xr.Dataset) -> np.ndarray:
    given = map(case_of(result)["output"]["gauges"].get, np.atleast_1d(result["gauge"].values))
    return np.array([isinstance(one, dict) and bool(one.get("moves_with_bed")) for one in given])


def corners_in(result: xr.Dataset) -> Iterator[tuple[np.ndarray, Corners]]:
    """For each grid with gauges, which they are and their cells. A finer grid comes later."""
    for grid in (result, *(nest_of(result, entry["name"]) for entry in listed(result))):
        if "gauge" in grid.dims:
            yield np.isin(result["gauge"].values, grid["gauge"].values), Corners.of(grid)


def with_gauge_axis(result: xr.Dataset) -> xr.Dataset:
    """The result, with a last axis `gauge` of length 1 if it was selected at one gauge."""
    if "gauge" in result.dims:
        return result
    names = [name for name in result.variables if str(name).partition("_")[0] == "gauge"]
    single = {name: result.variables[name] for name in names if name != "gauge_time"}
    expanded = {name: one.set_dims((*one.dims, "gauge")) for name, one in single.items()}
    return result.drop_vars(single).assign(expanded)
