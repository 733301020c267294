"""The depth of a flood on finer terrain than it was computed on."""

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from .. import memory
from ..analysis import shore
from ..analysis.ensembles import statistics
from ..analysis.hazard import Rank, hazard_map, quantile_map, require_stored
from ..analysis.results import case_of, completed, placed_grid
from ..case.case import checked
from ..case.sources import GridFile
from ..errors import InputError
from ..geodesy import projection
from ..grid.georeference import georeference
from ..grid.grid import Grid
from ..inputs.layers import combined, read_layer
from ..io.benchmarks import locate
from ..io.grids import read_grid
from ..io.raster import Raster
from ..water import DRY_DEPTH
from .downscaling import Flood, Subdivision, downscaled

BYTES = 140  # for each fine cell
NO_GROUND = 1e20


def _ratios(raster: Raster, crs: Any, grid: Grid) -> list[int]:
    """How many of the file's cells lie along each side of one of the grid's."""
    if min(raster.x.size, raster.y.size) < 2:
        raise InputError(f"{raster.source} is no grid")
    i, j = (axis.size // 2 for axis in (raster.x, raster.y))
    x, y = raster.x[[i, i - 1, i]], raster.y[[j, j, j - 1]]
    if crs is not None:
        x, y = projection.transform(crs, grid.frame, x, y)
    steps = np.hypot(x[1:] - x[0], y[1:] - y[0])
    return [math.ceil(own / step - 0.01) for own, step in zip(grid.spacing, steps, strict=True)]


def _terrain(given: dict[str, Any], grid: Grid) -> tuple[np.ndarray, Grid]:
    """The file's ground, or NaN, on a grid that divides the result's cells; and that grid."""
    file = checked(GridFile, given)
    raster = read_grid(locate(file.file, Path()), file.variable)
    along_x, along_y = _ratios(*georeference(raster, grid, file.crs)[:2], grid)
    fine = replace(grid, cells=(grid.cells[0] * along_x, grid.cells[1] * along_y))
    what = f"{raster.source} on {fine.cells[0]:,} x {fine.cells[1]:,} cells"
    memory.require(BYTES * math.prod(fine.cells), what, "Choose a --nest, or coarser terrain.")
    layer = read_layer(raster, file, fine, "m", is_bed=True, blurred=False)
    ground = combined([layer], (file.model_copy(update={"fill": NO_GROUND}),), fine)
    return np.where(np.abs(ground) < 1e5, ground, np.nan), fine


def depth_on(
    terrain: dict[str, Any], result: xr.Dataset, threshold: float | None, rank: Rank
) -> tuple[np.ndarray, Grid]:
    """The flood depth on the finer terrain, with its grid. It is NaN off the land."""
    case = case_of(result)
    if "earthquake" in case or "bed_motion" in case.get("forcing", {}):
        require_stored(result, "uplift")
    level, grid = hazard_map(result, "level", None, rank), placed_grid(result)
    ground, fine = _terrain(terrain, grid)
    cells, first = Subdivision(grid, fine), np.asarray(shore.initial_depth(result))
    starts_wet = first > DRY_DEPTH
    if (shoreline := shore.shoreline(result)) is None:
        sea = ground < cells.extended(shore.ground(result) + first, starts_wet)
    else:
        sea = ground <= shoreline
    on_land = (
        ~sea
        & np.isfinite(ground)
        & cells.repeated(shore.inside(result) & np.ones_like(first, bool))
    )
    if "uplift" in result:
        ground = ground + cells.interpolated(statistics(result, "uplift", ())["mean"].values)
    coarse = quantile_map(completed(result), "max_depth", rank)
    flood = Flood(level, np.where(np.isfinite(level), coarse, 0), starts_wet)
    depth = downscaled(flood, ground, on_land, cells)
    return np.where(
        on_land, np.where(depth > max(threshold or 0, DRY_DEPTH), depth, 0), np.nan
    ), fine
