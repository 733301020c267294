"""A run with subgrid tables, as a result whose cells are the points of those tables."""

import json
from collections.abc import Callable
from typing import Any

import numpy as np
import xarray as xr
from xarray.backends import BackendArray
from xarray.core import indexing

from ..errors import InputError
from ..grid.subgrid_points import Points
from .forecast import forecast
from .grid_error import PREFIX, with_grid_error
from .results import Source, case_of, depth_with, is_map, on_sphere

DEPTHS = "depth", "max_depth", "min_depth", "initial_depth", "initial_depths"
LEVELS = "surface", "max_surface"
# They are 0 on dry ground, where other values of the water are NaN.
STILL = "u", "v", "max_speed", "max_discharge", "max_momentum_flux", "flood_duration"

Compute = Callable[[tuple[np.ndarray, ...], slice], np.ndarray]


class _AtPoints(BackendArray):
    """A lazy map at the subgrid points.

    `compute` takes indices along the leading axes and a slice of rows of cells, and returns the
    values at their points.
    """

    def __init__(self, compute: Compute, shape: tuple[int, ...], dtype: Any, n: int) -> None:
        self.compute, self.shape, self.dtype, self.n = compute, shape, np.dtype(dtype), n

    def __getitem__(self, key: Any) -> Any:
        support = indexing.IndexingSupport.OUTER
        return indexing.explicit_indexing_adapter(key, self.shape, support, self._part)

    def _part(self, key: tuple[Any, ...]) -> np.ndarray:
        chosen = [np.arange(size)[one] for size, one in zip(self.shape, key, strict=True)]
        *first, rows, columns = indices = [np.atleast_1d(one) for one in chosen]
        values = np.empty([one.size for one in indices], self.dtype)
        if values.size:
            cells = slice(rows.min() // self.n, rows.max() // self.n + 1)
            found = self.compute(tuple(first), cells)
            values[:] = found.take(rows - self.n * cells.start, -2).take(columns, -1)
        return values.reshape([one.size for one in chosen if one.ndim])


class _Terrain:
    def __init__(self, result: xr.Dataset) -> None:
        self.result, self.dims = result, ("lat", "lon") if "lat" in result.dims else ("y", "x")
        heights, cells = result["subgrid_bed"].variable, case_of(result)["grid"]["cells"]
        self.n = heights.shape[1] // cells[0]
        if [self.n * result.sizes.get(dim, 0) for dim in self.dims] != list(heights.shape):
            raise InputError("this needs the whole grid of the result, not a part of it")
        self.points = Points(heights, self.n, result.variables.get("subgrid_owner"))

    def lazy(self, like: xr.DataArray, compute: Compute) -> xr.Variable:
        shape = *like.shape[:-2], *self.points.heights.shape
        array = _AtPoints(compute, shape, like.dtype, self.n)
        return xr.Variable(like.dims, indexing.LazilyIndexedArray(array), like.attrs)

    def read(self, name: str, first: tuple[np.ndarray, ...], rows: slice) -> np.ndarray:
        """Some rows of a map, with the rows around them, whose cells may own some of the points."""
        data = with_grid_error(self.result, self.result[name]).variable
        return data[*first, self.points.around(rows)].values

    def laid(self, values: np.ndarray, rows: slice) -> np.ndarray:
        row, column = self.points.cells_of(rows)
        return values[..., row - self.points.around(rows).start, column]

    def under_water(self, name: str, first: tuple[np.ndarray, ...], rows: slice) -> np.ndarray:
        """Each point's depth below the level that holds its cell's volume; negative if dry."""
        depths = self.read(name, first, rows).astype(float)
        levels = self.points.levels_holding(depths, self.points.around(rows))
        return self.laid(levels, rows) - self.points.rows(self.points.heights, rows)

    def depth_with(self, name: str) -> str | None:
        """The stored depth that tells where another variable is wet."""
        depth = "depth" if "time" in self.result[name].coords else "max_depth"
        dims = self.result[name].dims
        return depth if depth in self.result and self.result[depth].dims == dims else None

    def variable(self, name: str) -> xr.Variable:
        data = self.result[name]
        depth = None if name in ("uplift", "mask") else self.depth_with(name)
        if depth_with(name) == "max_depth" and "max_depth" in self.result:
            depth = "max_depth"

        def compute(first: tuple[np.ndarray, ...], rows: slice) -> np.ndarray:
            if name in DEPTHS:
                return np.maximum(self.under_water(name, first, rows), 0)
            values = self.laid(self.read(name, first, rows), rows)
            if depth is None:
                return values
            under = self.under_water(depth, first, rows)
            if name in LEVELS:
                return values - np.minimum(under, 0)
            return np.where(under <= 0, 0 if name in STILL else np.nan, values)

        return self.lazy(data, compute)

    def coordinate(self, data: xr.DataArray) -> xr.Variable:
        """A plane's longitude or latitude at the points, linearly from the cells' centres."""

        def along(values: np.ndarray, cells: slice) -> np.ndarray:
            places = (np.arange(self.n * cells.start, self.n * cells.stop) + 0.5) / self.n - 0.5
            before = np.floor(places).astype(int).clip(0, max(len(values) - 2, 0))
            after = np.minimum(before + 1, len(values) - 1)
            return values[before] + (places - before)[:, None] * (values[after] - values[before])

        columns = slice(0, data.shape[1])
        return self.lazy(data, lambda _, rows: along(along(data.values, rows).T, columns).T)

    def attributes(self) -> dict[str, str]:
        case, attributes = case_of(self.result), {}
        case["grid"] |= {"cells": list(self.points.heights.shape[::-1]), "subgrid": 1}
        if "nests" in self.result.attrs:
            nests = json.loads(self.result.attrs["nests"])
            for entry in (entry for entry in nests if not entry["parent"]):
                for key in ("parent_rows", "parent_columns"):
                    entry[key] = [self.n * end for end in entry[key]]
            attributes["nests"] = json.dumps(nests)
        return attributes | {"case": json.dumps(case), "on_terrain": "yes"}


def on_terrain(result: Source) -> xr.Dataset:
    """A run with `grid.subgrid`, with its maps at the terrain's points.

    Any other result is returned as it is.

    Each cell's volume is laid on its points under one level. Velocities, concentrations and
    arrival times are the cell's, on the points that are wet. Nothing is read until it is used.
    """
    result = forecast(result)
    if "subgrid_bed" not in result:
        return result
    terrain = _Terrain(result)
    maps = {str(name): result[name] for name in result.variables if is_map(result[name])}
    axes = {
        dim: (dim, result[f"subgrid_{axis}"].values, result[dim].attrs)
        for dim, axis in zip(terrain.dims, "yx", strict=True)
    }
    coordinates: dict[str, Any] = {
        name: terrain.coordinate(data) for name, data in maps.items() if name in result.coords
    }
    if on_sphere(result) and "lat" not in axes:  # as `with_xy` leaves it
        coordinates |= {"lat": axes["y"], "lon": axes["x"]}
    variables = {
        name: terrain.variable(name)
        for name in maps
        if name not in (*coordinates, "bed") and not name.startswith(PREFIX)
    }
    heights = terrain.points.heights
    variables["bed"] = terrain.lazy(
        result["bed"], lambda _, rows: terrain.points.rows(heights, rows)
    )
    rest = result.drop_dims([*terrain.dims, "subgrid_y", "subgrid_x"])
    return (
        rest.assign_coords(axes | coordinates).assign(variables).assign_attrs(terrain.attributes())
    )
