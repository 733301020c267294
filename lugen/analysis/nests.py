"""The nests of a result, each as a result of its own."""

import numpy as np
import xarray as xr

from .forecast import forecast
from .nest_variables import listed, nest_of
from .results import Source, case_of
from .terrain import on_terrain


def nest(result: Source, name: str) -> xr.Dataset:
    """One nest as a result of its own, with the nests and the gauges within it.

    Its variables lose their prefix: `NAME.depth` becomes `depth`.
    """
    return nest_of(forecast(result), name)


def grids(result: xr.Dataset) -> list[xr.Dataset]:
    """The result, and then each of its nests after its parent."""
    return [result, *(nest(result, entry["name"]) for entry in listed(result))]


def finest_maps(result: xr.Dataset) -> list[xr.Dataset]:
    """The result and each of its nests, at the points of any subgrid tables."""
    return list(map(on_terrain, grids(result)))


def uncovered(result: xr.Dataset) -> np.ndarray:
    """Where no nest lies on a result's own grid, as (y, x)."""
    free = np.ones(case_of(result)["grid"]["cells"][::-1], bool)
    for entry in listed(result):
        if not entry["parent"]:
            free[slice(*entry["parent_rows"]), slice(*entry["parent_columns"])] = False
    return free
