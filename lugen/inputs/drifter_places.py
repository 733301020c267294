"""Where a case's drifters are released, in the coordinates of its grid."""

from pathlib import Path
from typing import Any

import numpy as np

from ..case.drifter_table import MOST_DRIFTERS, DriftersTable
from ..errors import InputError, about
from ..geodesy import projection
from ..grid.grid import Grid
from ..io import shapes
from ..io.points import read_points
from ..io.raster import DEGREES
from .inputs import Inputs
from .polygons import system_of


def _in_frame(xy: np.ndarray, crs: Any, grid: Grid) -> np.ndarray:
    if crs is not None and grid.frame is None:
        raise InputError(
            "places in degrees or in a crs need a grid that is given in degrees or has a crs"
        )
    if crs is not None and crs is not grid.frame:
        xy = np.array(projection.transform(crs, grid.frame, *xy))
    return np.array(grid.from_degrees(*xy)) if grid.sphere else xy


def _of_table(path: Path, crs: Any, inputs: Inputs) -> np.ndarray:
    grid = inputs.grid
    points = read_points(path, prefer_degrees=grid.in_degrees and crs is None)
    if points.in_degrees is False and grid.in_degrees and crs is None:
        raise InputError(f"{path} has x and y, and the grid is given in degrees. Give their `crs`.")
    is_own = points.in_degrees is None and crs is None
    in_degrees = points.in_degrees or (is_own and grid.in_degrees)
    meaning = "lon and lat" if in_degrees else "x and y"
    inputs.remarks["drifters.file"] = f"{points.columns} of {path.name}, as {meaning}"
    return _in_frame(points.xy, DEGREES if in_degrees else crs, grid)


def _read(table: DriftersTable, inputs: Inputs) -> np.ndarray:
    grid, places = inputs.grid, []
    for number, given in enumerate(table.at or ()):
        with about(f"drifters.at[{number}]"):
            places.append(grid.place(given))
    if table.file is None:
        return np.transpose(places)
    with about("drifters.file"):
        path = inputs.path(table.file)
        if path.suffix.lower() in shapes.SUFFIXES:
            found, xy = shapes.read_points(path)
            xy = _in_frame(xy, system_of(found, table.crs, grid, path), grid)
        else:
            xy = _of_table(path, table.crs, inputs)
        if xy.shape[1] > MOST_DRIFTERS:
            raise InputError(
                f"{path} has {xy.shape[1]:,} places, and the limit is {MOST_DRIFTERS:,}"
            )
        if lost := [n for n, point in enumerate(xy.T.tolist()) if not grid.holds(*point)]:
            raise InputError(
                f"{path}: {len(lost):,} of its {xy.shape[1]:,} places lie outside the grid, "
                f"first number {lost[0] + 1:,}. Are its coordinates those of the grid?"
            )
    inputs.digest("drifters.file", xy)
    return xy


def drifter_places(table: DriftersTable, inputs: Inputs) -> np.ndarray:
    """As (2, drifter)."""
    return inputs.once(
        ("drifters", table.file, table.crs, repr(table.at)), lambda: _read(table, inputs)
    )
