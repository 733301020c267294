"""Where a case's drifters are released, in the coordinates of its grid."""

import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..case.drifter_table import MOST_DRIFTERS, DriftersTable
from ..case.places import Place
from ..errors import InputError, about
from ..grid.grid import Grid
from ..io import shapes
from ..io.points import read_points
from ..io.raster import DEGREES
from .inputs import Inputs
from .polygons import system_of


def _of_table(path: Path, crs: Any, inputs: Inputs) -> np.ndarray:
    grid = inputs.grid
    points = read_points(path, prefer_degrees=grid.in_degrees and crs is None)
    if points.in_degrees is False and grid.in_degrees and crs is None:
        raise InputError(f"{path} has x and y, and the grid is given in degrees. Give their `crs`.")
    for name in points.others:
        if any(word in name.casefold() for word in ("time", "date", "start", "release")):
            warnings.warn(
                f"drifters.file: the column {name!r} is not read. "
                "All are released at drifters.start.",
                stacklevel=1,
            )
    is_own = points.in_degrees is None and crs is None
    in_degrees = points.in_degrees or (is_own and grid.in_degrees)
    meaning = "lon and lat" if in_degrees else "x and y"
    inputs.remarks["drifters.file"] = f"{points.columns} of {path.name}, as {meaning}"
    return np.array(grid.converted(points.xy[0], points.xy[1], DEGREES if in_degrees else crs))


def _outside(xy: np.ndarray, grid: Grid) -> np.ndarray:
    low, high = np.transpose([grid.x_range, grid.y_range])[..., None]
    return np.flatnonzero(~((low <= xy) & (xy <= high)).all(axis=0))


def _listed(places: Sequence[Place], grid: Grid) -> np.ndarray:
    """The x and y of `drifters.at`.

    Plain pairs are converted all at once. The others go one by one, as do those to be refused.
    """
    pairs = [one if isinstance(one, tuple) else (np.nan, np.nan) for one in places]
    xy = np.transpose(pairs)
    if grid.in_degrees or not grid.sphere:
        xy = np.array(grid.converted(xy[0], xy[1], DEGREES if grid.in_degrees else None))
    else:
        xy[:] = np.nan
    for number in _outside(xy, grid):
        with about(f"drifters.at[{number}]"):
            xy[:, number] = grid.place(places[number])
    return xy


def _read(table: DriftersTable, inputs: Inputs) -> np.ndarray:
    grid = inputs.grid
    if table.file is None:
        return _listed(table.at or (), grid)
    with about("drifters.file"):
        path = inputs.path(table.file)
        if path.suffix.lower() in shapes.SUFFIXES:
            found, xy = shapes.read_points(path)
            xy = np.array(grid.converted(xy[0], xy[1], system_of(found, table.crs, grid, path)))
        else:
            xy = _of_table(path, table.crs, inputs)
        if xy.shape[1] > MOST_DRIFTERS:
            raise InputError(
                f"{path} has {xy.shape[1]:,} places, and the limit is {MOST_DRIFTERS:,}"
            )
        if (lost := _outside(xy, grid)).size:
            raise InputError(
                f"{path}: {len(lost):,} of its {xy.shape[1]:,} places lie outside the grid, "
                f"first number {lost[0] + 1:,}. Are its coordinates those of the grid?"
            )
    inputs.digest("drifters.file", xy)
    return xy


def drifter_places(table: DriftersTable, inputs: Inputs) -> np.ndarray:
    """The x and y at which the drifters are released, as (2, drifter)."""
    key = "drifters", table.file, table.crs
    return inputs.shared(key, table.at, lambda: _read(table, inputs))  # `at` may be uncertain
