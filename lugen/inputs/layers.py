"""A field from grids of values, one on top of another."""

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..case.sources import GridFile
from ..errors import InputError
from ..grid.georeference import Heights, georeference
from ..grid.grid import Grid, extent_text
from ..grid.regrid import Placed, place
from ..io.raster import Raster
from ..io.units import to_si

GAP = 1e-5  # the share of a cell without data that rounding can explain


@dataclass(frozen=True)
class Layer:
    placed: Placed
    factor: float  # from its values to SI, upward
    remark: str  # how that was settled


def _unit(raster: Raster, heights: Heights, si: str) -> tuple[float, str]:
    """The factor to SI that a file states, and its unit in words."""
    stated = raster.units(si) if callable(raster.units) else raster.units
    factor = to_si(stated, si, raster.source, "units")
    if si == "m" and heights.metres is not None:
        if stated and abs(factor / heights.metres - 1) > 1e-5:
            raise InputError(
                f"{raster.source}: its values are in {stated}, and its crs has heights in units of "
                f"{heights.metres:.6g} m. Set `units`."
            )
        return (
            (factor, stated)
            if stated
            else (heights.metres, f"units of {heights.metres:.7g} m, as its crs says")
        )
    if si == "m" and not stated and heights.horizontal_unit:
        warnings.warn(
            f"{raster.source} states no unit for its values, and that of its coordinates is the "
            f"{heights.horizontal_unit}. They are taken as metres; if they are not, set `units`.",
            stacklevel=1,
        )
    return factor, stated or (si and f"{si}, which is assumed")


def read_layer(
    raster: Raster, file: GridFile, grid: Grid, si: str, is_bed: bool, blurred: bool
) -> Layer:
    """A raster regridded onto the grid. The keys of `file` overrule its own metadata."""
    raster, crs, heights = georeference(raster, grid, file.crs)
    factor, unit = (
        (to_si(file.units, si, "units"), file.units) if file.units else _unit(raster, heights, si)
    )
    down = file.positive == "down"
    if is_bed and file.positive is None:
        if (
            raster.positive
            and heights.down is not None
            and heights.down != (raster.positive == "down")
        ):
            raise InputError(
                f"{raster.source}: its values and its crs disagree on which way is up. "
                "Set `positive`."
            )
        down = raster.positive == "down" or bool(heights.down)
    remark = (
        raster.source.rpartition("/")[2]
        + (f" in {unit}" if unit else "")
        + (", positive down" if down else "")
    )
    return Layer(
        place(raster, grid, crs, file.missing, blurred), -factor if down else factor, remark
    )


def combined(
    layers: list[Layer], files: tuple[GridFile, ...], grid: Grid, beneath: Any = None
) -> np.ndarray:
    """The layers as one field, later ones on top. Gaps show what is `beneath`, or else `fill`."""
    fill: Any = next((file.fill for file in reversed(files) if file.fill is not None), None)
    fill = fill if beneath is None else beneath
    total, missing = np.zeros(grid.shape), np.ones(grid.shape)
    for layer, file in zip(layers[::-1], files[::-1], strict=True):
        taken = np.minimum(layer.placed.share, missing)
        total = (
            total
            + taken * (layer.factor * file.scale) * layer.placed.values
            + taken * (file.offset or 0)
        )
        missing = missing - taken
    gaps, empty = missing > GAP, missing > 1 - GAP
    if fill is None and grid.outside is not None:  # the data may end at the mask's edge
        gaps = empty & ~grid.outside
        fill = None if gaps.any() else "nearest"
    # A nest may miss the data and take a fill: the case's own grid has shown that they fit.
    astray = empty.all() and (grid.within is None or not isinstance(fill, float | np.ndarray))
    if astray or (gaps.any() and fill is None):
        extents = ". ".join(layer.placed.extents for layer in layers)
        advice = 'Set `fill` to a value, or to "nearest".'
        if not any(layer.placed.covered for layer in layers):
            remedy = "" if empty.all() else f" {advice}"
            raise InputError(f"the data do not cover the grid. {extents}.{remedy}")
        rows, columns = np.nonzero(gaps)
        x, y = grid.x[columns], grid.y[rows]
        where = extent_text(*(grid.degrees(x, y) if grid.in_degrees else (x, y)), grid.in_degrees)
        raise InputError(
            f"no data in {gaps.sum():,} of the grid's cells, within {where}. {extents}. {advice}"
        )
    values = total / np.maximum(1 - missing, GAP)
    if isinstance(fill, str):
        return grid.nearest_known(values, empty) if empty.any() else values
    return np.where(gaps, total + missing * fill, values) if gaps.any() else values
