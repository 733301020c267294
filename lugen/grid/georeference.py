"""What a file's CRS says: where its points lie, and how its heights count."""

import re
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..geodesy import projection
from ..io.raster import DEGREES, Raster
from .grid import Grid, extent_text

# A system that cannot be read is passed over on a plain grid, unless its text has one of these.
_MATTERS = re.compile(r"f(oo|ee)t|ftus|us-ft|depth|vert_?c|rotated|^\s*GEOGC", re.IGNORECASE)


@dataclass(frozen=True)
class Heights:
    """What a system says of the values on it."""

    metres: float | None = None  # in their unit
    down: bool | None = None
    horizontal_unit: str | None = None  # its name, if it is not the metre


def _own_crs(raster: Raster, needed: bool) -> Any:
    try:
        crs = raster.crs() if callable(raster.crs) else raster.crs
        return None if crs is None else projection.parse(crs)
    except InputError:
        if needed:
            raise
        return None


def heights_of(*systems: Any, text: str = "") -> Heights:
    """The heights' unit and sense, from the first crs with a vertical axis or the file's `text`."""
    systems = tuple(crs for crs in systems if crs is not None)
    vertical = next(
        (axis for crs in systems for axis in crs.axis_info if axis.direction in ("up", "down")),
        None,
    )
    if vertical is not None:
        return Heights(vertical.unit_conversion_factor, vertical.direction == "down")
    if re.search(r"(?im)^zunits\s+feet", text):  # ARC/INFO's form of a .prj file
        return Heights(0.3048)
    horizontal = systems[0].axis_info[0] if systems and systems[0].is_projected else None
    return Heights(
        horizontal_unit=horizontal.unit_name
        if horizontal and horizontal.unit_conversion_factor != 1
        else None
    )


def _require_metres(raster: Raster, crs: Any, stated: Any) -> None:
    """Refuse coordinates that are not plain metres, for a grid that is not georeferenced."""
    advice = "Give grid.lon and grid.lat, or a grid.crs in metres."
    if stated is not None or raster.crs == DEGREES or (crs is not None and crs.is_geographic):
        raise InputError(f"{raster.source} is georeferenced and the grid is not. {advice}")
    axis = crs.axis_info[0] if crs is not None and crs.axis_info else None
    if axis is not None and raster.coordinate_unit is None and axis.unit_conversion_factor != 1:
        raise InputError(
            f"{raster.source}: the unit of its coordinates is the {axis.unit_name}, not the metre. "
            f"{advice}"
        )


def _could_be_degrees(raster: Raster) -> bool:
    return bool(np.ptp(raster.x) <= 361 > abs(raster.x.min()) and np.abs(raster.y).max() <= 91)


def _require_degrees(raster: Raster) -> None:
    if raster.coordinate_unit is not None or not _could_be_degrees(raster):
        raise InputError(
            f"{raster.source} spans {extent_text(raster.x, raster.y)}, not degrees. Give its `crs`."
        )


def _guessed_crs(raster: Raster, grid: Grid) -> Any:
    could_be_degrees = _could_be_degrees(raster)
    if grid.in_degrees and (grid.sphere or not could_be_degrees):
        _require_degrees(raster)
    near = grid.x_range[0] < raster.x.max() and grid.y_range[0] < raster.y.max()
    return (
        projection.parse(DEGREES)
        if grid.in_degrees or (could_be_degrees and not near)
        else grid.crs
    )


def georeference(raster: Raster, grid: Grid, stated: Any) -> tuple[Raster, Any, Heights]:
    """The raster in the unit of its system, that system where it is not the grid's, and what it
    says of heights.
    """
    if grid.sphere and stated is None and (raster.crs is None or raster.crs is DEGREES):
        _require_degrees(raster)
        return raster, None, Heights()  # without the need for pyproj
    matters = grid.frame is not None or bool(_MATTERS.search(raster.crs_text))
    own = _own_crs(raster, stated is None and matters)
    if grid.frame is None:
        _require_metres(raster, own, stated)
        return raster, None, heights_of(own, text=raster.crs_text)
    given = None if stated is None else projection.parse(stated)
    placing = (
        crs for crs in (given, own) if crs is not None and (crs.is_projected or crs.is_geographic)
    )
    crs = (next(placing, None) or _guessed_crs(raster, grid)).to_2d()
    if crs.is_projected and raster.coordinate_unit is not None:
        unit = crs.axis_info[0].unit_conversion_factor
        # Files call the survey foot a foot, and two parts in a million of a northing are metres.
        unit = raster.coordinate_unit if abs(unit / raster.coordinate_unit - 1) < 1e-5 else unit
        raster = replace(raster, x=raster.x / unit, y=raster.y / unit)
    same = crs.equals(projection.parse(grid.frame).to_2d(), ignore_axis_order=True)
    return raster, None if same else crs, heights_of(given, own, text=raster.crs_text)
