"""Polygons on the grid. A cell belongs to those that hold its centre."""

import warnings
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..case.sources import PolygonFile
from ..errors import InputError, counted
from ..geodesy import projection
from ..grid.grid import Grid, extent_text
from ..io.shapes import Shapes, read_polygons
from ..io.units import to_si
from ..version import FORMAT_VERSION
from .classes import Classes, values_of_codes

NUDGE = 1e-7  # of a cell, so that a centre on the line between two polygons belongs to one
LISTED = 3  # places in a warning


@dataclass(frozen=True)
class Cover:
    values: np.ndarray  # of the last polygon over each cell, or 1 without an attribute; else NaN
    remark: str
    source: str
    shapes: np.ndarray  # the polygons, in units of cells from the first cell's centre
    covering: np.ndarray  # the number of the last of them over each cell, or -1


def system_of(polygons: Shapes, stated: str | int | None, grid: Grid, path: Path) -> Any:
    """The crs of a file's coordinates, or None to take them as they are."""
    import shapely

    own = stated or polygons.crs
    if stated is None and (own is None or polygons.crs_is_assumed):
        west, south, east, north = shapely.total_bounds(polygons.shapes)
        in_degrees = max(abs(west), abs(east)) <= 360 and max(abs(south), abs(north)) < 90.001
        if grid.in_degrees and not in_degrees:
            raise InputError(
                f"{path} is not in degrees, and does not say what it is in. Give its `crs`."
            )
        return "EPSG:4326" if in_degrees and grid.frame is not None else None
    if grid.frame is None:
        crs = projection.parse(own)
        if stated or crs.is_geographic or crs.axis_info[0].unit_conversion_factor != 1:
            raise InputError(
                f"{path} is in {crs.name}, and the grid is not georeferenced. "
                "Give grid.lon and grid.lat, or a grid.crs in metres."
            )
        return None
    return own


def _as_in_format_2(shapes: np.ndarray, crs: Any, grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    """The shapes as format 2 projected them, unclipped and unrepaired, and their features."""
    from ..grid.clipping import shapely, turned

    if crs is not None and not projection.parse(crs).equals(projection.parse(grid.frame), True):
        shapes = shapely.segmentize(shapes, np.maximum(shapely.length(shapes), 1e-9) / 64)
        shapes = shapely.transform(
            shapes, lambda xy: np.column_stack(projection.transform(crs, grid.frame, *xy.T))
        )
    copies = [turned(shapes, turn) for turn in ((-1, 0, 1) if grid.sphere else (0,))]
    return np.column_stack(copies).ravel(), np.arange(len(shapes)).repeat(len(copies))


def _covering(shapes: np.ndarray, grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    """The last shape over each cell, or -1, and which shapes hold a centre."""
    import shapely

    covering, hit = np.full(grid.shape, -1, "int32"), np.zeros(len(shapes), bool)
    x, y = grid.x + NUDGE * grid.spacing[0], grid.y + NUDGE * grid.spacing[1]
    for number, (west, south, east, north) in enumerate(shapely.bounds(shapes)):
        rows = slice(*np.searchsorted(y, [south, north]))
        columns = slice(*np.searchsorted(x, [west, east]))
        if covering[rows, columns].size:
            inside = shapely.contains_xy(shapes[number], x[None, columns], y[rows, None])
            covering[rows, columns][inside] = number
            hit[number] = inside.any()
    return covering, hit


def _places(grid: Grid, x: np.ndarray, y: np.ndarray) -> str:
    """The first few places in words, in the coordinates that the grid was given in."""
    more = f" and {len(x) - LISTED:,} more places" if len(x) > LISTED else ""
    x, y = grid.degrees(x[:LISTED], y[:LISTED]) if grid.in_degrees else (x[:LISTED], y[:LISTED])
    return ", ".join(f"({a:.8g}, {b:.8g})" for a, b in zip(x, y, strict=True)) + more


def _warn_of_missed(path: Path, missed: np.ndarray, grid: Grid) -> bool:
    """Warn of shapes on the grid that hold no cell's centre. Returns whether there are any."""
    import shapely

    sides = shapely.box(grid.x_range[0], grid.y_range[0], grid.x_range[1], grid.y_range[1])
    on_grid = shapely.intersection(missed, sides)
    on_grid = on_grid[shapely.area(on_grid) > 1e-9 * np.prod(grid.spacing)]
    if on_grid.size:
        x, y = shapely.get_coordinates(shapely.point_on_surface(on_grid)).T
        warnings.warn(
            f"{path}: the cells' centres miss {counted(on_grid.size, 'polygon')}, which changes "
            f"nothing, at {_places(grid, x, y)}",
            stacklevel=1,
        )
    return bool(on_grid.size)


def _none_on_grid(path: Path, polygons: Shapes, crs: Any, grid: Grid) -> str:
    import shapely

    west, south, east, north = shapely.total_bounds(polygons.shapes)
    degrees = crs is not None and projection.parse(crs).is_geographic
    sides = (
        grid.outline() if crs is None else projection.transform(grid.frame, crs, *grid.outline())
    )
    return (
        f"no polygon of {path} lies on the grid. They span "
        f"{extent_text((west, east), (south, north), degrees)}, and the grid spans "
        f"{extent_text(*sides, degrees)}."
    )


def cover_of(
    path: Path,
    file: PolygonFile,
    grid: Grid,
    first_format: int = FORMAT_VERSION,
    classes: Classes | None = None,
) -> Cover:
    """A file's polygons on the grid. `first_format` is the format that the run was begun in."""
    polygons = read_polygons(path, file.layer, file.attribute, as_numbers=classes is None)
    if classes is not None and polygons.values is not None:
        polygons = replace(polygons, values=values_of_codes(polygons.values, classes, path))
    from ..grid.clipping import clipped_to, shapely

    crs, remark = system_of(polygons, file.crs, grid, path), ""
    if first_format < 3:
        shapes, features = _as_in_format_2(polygons.shapes, crs, grid)
        covering, hit = _covering(shapes, grid)
        shapes = shapes[:0]  # they may not be valid
    else:
        clipped = clipped_to(grid, polygons.shapes, crs)
        shapes, origins = clipped.parts.shapes, clipped.parts.origins
        (covering, hit), features = _covering(shapes, grid), clipped.features[origins]
        missed = shapes[~np.isin(origins, origins[hit])]
        if not grid.within and not (_warn_of_missed(path, missed, grid) or hit.any()):
            if not clipped.surrounds:
                raise InputError(_none_on_grid(path, polygons, crs, grid))
            warnings.warn(_none_on_grid(path, polygons, crs, grid), stacklevel=1)
        if "doubtful" in clipped.ways and not grid.within:
            warnings.warn(
                f"{path} has an edge that spans over 180° of longitude, which is taken as it is "
                "drawn. If it should cross the date line, let its longitudes run on past 180°.",
                stacklevel=1,
            )
        if "across" in clipped.ways:
            remark = ", with the edges that span over 180° taken the short way round"
    own = np.ones(len(features)) if polygons.values is None else polygons.values[features]
    hits, cells = np.unique(features[hit]).size, int(np.sum(covering >= 0))
    origin = np.array([grid.x[0], grid.y[0]])
    return Cover(
        np.r_[own, np.nan][covering],
        f"{counted(hits, 'polygon')} of {path.name} over {counted(cells, 'cell')}{remark}",
        str(path),
        shapely.transform(shapes, lambda xy: (xy - origin) / grid.spacing - NUDGE),
        covering,
    )


def warn_of_gaps(key: str, cover: Cover, rise: np.ndarray, grid: Grid) -> None:
    """Warn of gaps in a bed's or mask's walls and channels. `rise` is what the polygons changed."""
    if not ("physics.bed" in key or "grid.mask" in key) or not cover.shapes.size:
        return
    from ..grid.polygon_gaps import gaps_in_walls, pinches

    cells = gaps_in_walls(cover.shapes, cover.covering, grid.outside)
    channels = (cover.covering >= 0) & (rise > 0 if "grid.mask" in key else rise < 0)
    if channels.any():
        cells = np.r_[cells, pinches(channels)]
    if cells.size:
        warnings.warn(
            f"{key}: a polygon of {cover.source} is narrower than the cells, so that its cells do "
            f"not join, near {_places(grid, grid.x[cells[:, 1]], grid.y[cells[:, 0]])}. A levee "
            "leaks there, and a channel is blocked. Make it 1.5 cells wide, or use smaller cells.",
            stacklevel=1,
        )


def laid_over(beneath: np.ndarray, cover: Cover, file: PolygonFile, si: str) -> np.ndarray:
    """The field `beneath`, with the polygons' values set or added. Overlapping ones add once."""
    if file.value is None and file.add is None and file.variable is None:
        raise InputError(f"{file.file}: give its polygons a `value`, an `add` or a `variable`")
    number = next((n for n in (file.value, file.add) if isinstance(n, float)), 1.0)
    own = cover.values * number * file.scale * to_si(file.units, si, "units")
    return np.where(np.isnan(own), beneath, own if file.add is None else beneath + own)
