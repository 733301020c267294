"""A flood's water laid on ground that is finer than its cells, without making more of it.

A cell's level is its mean ground plus its depth. That is the water's level only if the water covers
most of the ground. Rain on a cell that holds a house has a level metres above the street. So:

- A cell whose level would multiply its water is a film. It keeps its own volume.
- The other cells form pools. A pool's level holds in its cells and in those beside them, for ground
  that joins the water. It is lowered until the land holds no more than the run had in those cells.
- Land that the sea floods is one pool with the sea, whose water counts too.
"""

from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..grid.grid import Grid
from ..grid.subgrid_points import stages
from ..water import DRY_DEPTH

FILM = 2.0  # a cell's water at its level, over what the run had there
AROUND = np.ones((3, 3), bool)
BISECTIONS = 30


class Flood(NamedTuple):
    """The greatest water on the run's cells."""

    level: np.ndarray  # NaN where the ground stays dry
    depth: np.ndarray
    starts_wet: np.ndarray


class Subdivision:
    """Transfers between a grid and a finer one that divides each of its cells."""

    def __init__(self, grid: Grid, fine: Grid) -> None:
        self.grid, self.fine = grid, fine
        self.ratios = fine.shape[0] // grid.shape[0], fine.shape[1] // grid.shape[1]

    def repeated(self, values: np.ndarray) -> np.ndarray:
        return values.repeat(self.ratios[0], axis=0).repeat(self.ratios[1], axis=1)

    def interpolated(self, values: np.ndarray) -> np.ndarray:
        return ndimage.zoom(
            values.astype(float), self.ratios, order=1, mode="nearest", grid_mode=True
        )

    def blocks(self, values: np.ndarray) -> np.ndarray:
        """Fine values as (row, column, fine cell)."""
        (rows, columns), (up, across) = self.grid.shape, self.ratios
        return values.reshape(rows, up, columns, across).swapaxes(1, 2).reshape(rows, columns, -1)

    def nearest(self, values: np.ndarray, known: np.ndarray) -> np.ndarray:
        """Each coarse cell takes the nearest known value. All are NaN if none is known."""
        return (
            self.grid.nearest_known(values, ~known) if known.any() else np.full(known.shape, np.nan)
        )

    def extended(self, values: np.ndarray, known: np.ndarray) -> np.ndarray:
        """On the fine grid: linear between the known cells, and NaN beyond their neighbours."""
        near = self.repeated(ndimage.binary_dilation(known, AROUND))
        return np.where(near, self.interpolated(self.nearest(values, known)), np.nan)


def _filled(depth: np.ndarray, ground: np.ndarray, cells: Subdivision) -> np.ndarray:
    """The fine depths under a flat surface in each cell, whose mean is that cell's depth."""
    heights = np.sort(cells.blocks(ground))  # NaN comes last
    volume = depth * np.isfinite(heights).sum(axis=-1)
    return np.fmax(cells.repeated(stages(heights, volume)) - ground, 0)


def _films(flood: Flood, ground: np.ndarray, cells: Subdivision) -> np.ndarray:
    """Each cell's own water, as a puddle or as a sheet along the slope: whichever is shallower."""
    slope = cells.interpolated(cells.nearest(flood.level - flood.depth, flood.depth > 0))
    puddle, sheet = (_filled(flood.depth, one, cells) for one in (ground, ground - slope))
    is_sheet = cells.blocks(sheet).max(axis=-1) < cells.blocks(puddle).max(axis=-1)
    return np.where(cells.repeated(is_sheet), sheet, puddle)


def _pools(flood: Flood, ground: np.ndarray, cells: Subdivision) -> tuple[np.ndarray, np.ndarray]:
    """The number of each cell's pool, or 0; and the cells whose pool holds the sea."""
    level, depth, starts_wet = flood
    at_its_level = cells.blocks(np.fmax(cells.repeated(level) - ground, 0)).mean(axis=-1)
    covered = (depth > 0) & (at_its_level <= FILM * depth)
    sea = starts_wet & (depth > 0)
    # Water that stands over halfway up to the sea's level is no film, however rough the ground.
    below_the_sea = cells.nearest(level, sea) - (level - depth)
    reached = (below_the_sea > 0) & (covered | (2 * depth > below_the_sea))
    marine = ndimage.binary_propagation(sea, mask=sea | reached)
    (of_seas, seas), (inland, _) = ndimage.label(marine), ndimage.label(covered & ~marine)
    return np.where(inland > 0, inland + seas, of_seas), marine


def downscaled(
    flood: Flood, ground: np.ndarray, land: np.ndarray, cells: Subdivision
) -> np.ndarray:
    """The depth on the fine `ground`, which is NaN where unknown. Only the `land` is counted."""
    if not flood.depth.any():
        return np.zeros(ground.shape)
    pools, marine = _pools(flood, ground, cells)
    in_pool = cells.repeated(pools > 0)
    depth = np.where(in_pool, 0, _films(flood, ground, cells))
    if not pools.any():
        return depth
    # A film beside a pool is not raised above its own level.
    own_level = np.where(in_pool, np.inf, cells.repeated(np.nan_to_num(flood.level, nan=np.inf)))
    pooled = np.minimum(cells.extended(flood.level, pools > 0), own_level) - ground
    # Nor does an inland pool drain into a gorge beside it, which the run left dry.
    deepest = np.where(marine, np.inf, np.fmax.reduce(cells.blocks(pooled), axis=-1))
    pooled = np.minimum(pooled, cells.repeated(cells.nearest(deepest, pools > 0)))
    under = pooled > DRY_DEPTH
    joined = ndimage.binary_propagation(under & in_pool, mask=under) & land

    areas, count = np.broadcast_to(cells.grid.areas[:, None], pools.shape), pools.max() + 1
    volumes = np.bincount(pools.ravel(), (flood.depth * areas).ravel(), count)
    owners = cells.repeated(cells.nearest(pools.astype(float), pools > 0).astype(int))[joined]
    shares = cells.repeated(areas)[joined] / np.prod(cells.ratios)
    added = pooled[joined] - depth[joined]
    drops = _drops(added, shares, owners, volumes)
    depth[joined] += np.maximum(added - drops[owners], 0)
    return depth


def _drops(
    depths: np.ndarray, areas: np.ndarray, owners: np.ndarray, volumes: np.ndarray
) -> np.ndarray:
    """By how much each pool's surface must fall for its cells to hold no more than its volume."""

    def too_full(drops: np.ndarray) -> np.ndarray:
        held = areas * np.maximum(depths - drops[owners], 0)
        return np.bincount(owners, held, volumes.size) > volumes

    low = np.zeros(volumes.size)
    high = too_full(low) * depths.max(initial=0)
    for _ in range(BISECTIONS if high.any() else 0):
        middle = (low + high) / 2
        low, high = np.where(too_full(middle), (middle, high), (low, middle))
    return high
