"""The depth of a flood on finer terrain than it was computed on."""

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from scipy import ndimage

from .. import memory
from ..analysis.ensembles import statistics
from ..analysis.hazard import hazard_map, inside
from ..analysis.results import initial_depth
from ..case import projection
from ..case.case import checked
from ..case.georeference import georeference
from ..case.grid import Grid
from ..case.layers import combined, read_layer
from ..case.sources import GridFile
from ..errors import InputError
from ..io.benchmarks import locate
from ..io.grids import read_grid
from ..io.raster import Raster
from ..water import DRY_DEPTH
from .rasters import placed_grid

BYTES = 120  # for each fine cell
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
    """On a grid that divides each cell of the result's. It is NaN where the file has no data."""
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
    terrain: dict[str, Any], result: xr.Dataset, threshold: float | None, quantile: float
) -> tuple[np.ndarray, Grid]:
    """The level of the wet cells, less the fine ground.

    That level also holds in the dry cells beside them, for ground that joins the water.
    """
    level, grid = hazard_map(result, "level", None, quantile), placed_grid(result)
    ground, fine = _terrain(terrain, grid)

    def finer(values: np.ndarray, order: int = 0) -> np.ndarray:
        zoom = np.divide(fine.shape, grid.shape)
        return ndimage.zoom(values.astype(float), zoom, order=order, mode="nearest", grid_mode=True)

    def beside_too(values: np.ndarray, known: np.ndarray) -> np.ndarray:
        """Linear between the known cells, and NaN beyond their neighbours."""
        near = ndimage.binary_dilation(known, np.ones((3, 3), bool))
        filled = grid.nearest_known(values, ~known) if known.any() else np.zeros(known.shape)
        return np.where(finer(near) > 0, finer(filled, order=1), np.nan)

    wet, first = np.isfinite(level), np.asarray(initial_depth(result))
    sea = ground < beside_too(result["bed"].values + first, first > DRY_DEPTH)
    uplift = finer(statistics(result, "uplift", ())["mean"].values, 1) if "uplift" in result else 0
    depth = np.nan_to_num(beside_too(level, wet) - ground - uplift)
    under = depth > DRY_DEPTH
    joined = ndimage.binary_propagation(under & (finer(wet) > 0), mask=under)
    depth = np.where(joined & (depth > (threshold or 0)), depth, 0)
    on_land = ~sea & np.isfinite(ground) & (finer(np.broadcast_to(inside(result), wet.shape)) > 0)
    return np.where(on_land, depth, np.nan), fine
