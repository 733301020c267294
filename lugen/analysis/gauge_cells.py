"""The four cells around each gauge, from which its readings are interpolated."""

from dataclasses import dataclass

import numpy as np
import xarray as xr

from .blocks import blocks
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

    @property
    def on_bed(self) -> np.ndarray:
        """Which gauges move with the bed."""
        given = map(case_of(self.grid)["output"]["gauges"].get, self.grid["gauge"].values)
        return np.array(
            [isinstance(one, dict) and bool(one.get("moves_with_bed")) for one in given]
        )
