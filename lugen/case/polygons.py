"""Polygons on the grid. A cell belongs to those that hold its centre."""

import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, counted
from ..io.polygons import Polygons, read_polygons
from ..io.units import to_si
from . import projection
from .grid import Grid, extent_text
from .sources import PolygonFile

NUDGE = 1e-7  # of a cell, so that a centre on the line between two polygons belongs to one


@dataclass(frozen=True)
class Cover:
    values: np.ndarray  # of the last polygon over each cell, or 1 without an attribute; else NaN
    remark: str


def _system(polygons: Polygons, file: PolygonFile, grid: Grid, path: Path) -> Any:
    """That of the file's coordinates, or None to take them as they are."""
    import shapely

    own = file.crs or polygons.crs
    if file.crs is None and (own is None or polygons.crs_is_assumed):
        west, south, east, north = shapely.total_bounds(polygons.shapes)
        in_degrees = max(abs(west), abs(east)) <= 360 and max(abs(south), abs(north)) <= 90
        if grid.in_degrees and not in_degrees:
            raise InputError(
                f"{path} is not in degrees, and does not say what it is in. Give its `crs`."
            )
        return "EPSG:4326" if in_degrees and grid.frame is not None else None
    if grid.frame is None:
        crs = projection.parse(own)
        if file.crs or crs.is_geographic or crs.axis_info[0].unit_conversion_factor != 1:
            raise InputError(
                f"{path} is in {crs.name}, and the grid is not georeferenced. "
                "Give grid.lon and grid.lat, or a grid.crs in metres."
            )
        return None
    return own


def _on_grid(polygons: Polygons, crs: Any, grid: Grid) -> np.ndarray:
    import shapely

    shapes = polygons.shapes
    if crs is not None and not projection.parse(crs).equals(projection.parse(grid.frame), True):
        # A long edge is a curve in another system.
        shapes = shapely.segmentize(shapes, np.maximum(shapely.length(shapes), 1e-9) / 64)
        shapes = shapely.transform(
            shapes, lambda xy: np.column_stack(projection.transform(crs, grid.frame, *xy.T))
        )
    return shapes


def cover_of(path: Path, file: PolygonFile, grid: Grid) -> Cover:
    polygons = read_polygons(path, file.layer, file.attribute)
    import shapely

    shapes = _on_grid(polygons, _system(polygons, file, grid, path), grid)
    values, hits, missed = np.full(grid.shape, np.nan), 0, 0
    y = grid.y + NUDGE * grid.spacing[1]
    for number, (west, south, east, north) in enumerate(shapely.bounds(shapes)):
        rows, found, near = slice(*np.searchsorted(y, [south, north])), False, False
        for turn in (-360, 0, 360) if grid.sphere else (0,):
            x = grid.x + NUDGE * grid.spacing[0] + turn
            columns = slice(*np.searchsorted(x, [west, east]))
            near |= west < x[-1] and east > x[0] and south < y[-1] and north > y[0]
            if values[rows, columns].size:
                inside = shapely.contains_xy(shapes[number], x[None, columns], y[rows, None])
                values[rows, columns][inside] = (
                    1 if polygons.values is None else polygons.values[number]
                )
                found |= inside.any()
        hits, missed = hits + found, missed + (near and not found)
    if not (hits or missed or grid.within):
        west, south, east, north = shapely.total_bounds(shapes)
        raise InputError(
            f"no polygon of {path} lies on the grid. They span "
            f"{extent_text((west, east), (south, north), grid.sphere)}, and the grid spans "
            f"{extent_text(*grid.outline(), grid.sphere)}."
        )
    if missed and not grid.within:
        warnings.warn(
            f"{path}: the cells' centres miss {counted(missed, 'polygon')}, which changes nothing",
            stacklevel=1,
        )
    cells = counted(int(np.isfinite(values).sum()), "cell")
    return Cover(values, f"{counted(hits, 'polygon')} of {path.name} over {cells}")


def laid_over(beneath: np.ndarray, cover: Cover, file: PolygonFile, si: str) -> np.ndarray:
    """Where polygons overlap, they add once."""
    if file.value is None and file.add is None and file.variable is None:
        raise InputError(f"{file.file}: give its polygons a `value`, an `add` or a `variable`")
    number = next((n for n in (file.value, file.add) if isinstance(n, float)), 1.0)
    own = cover.values * number * file.scale * to_si(file.units, si, "units")
    return np.where(np.isnan(own), beneath, own if file.add is None else beneath + own)
