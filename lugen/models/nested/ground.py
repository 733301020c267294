"""The ground and the initial water of a nest and its parent, made to agree.

Under a nest, the parent takes the nest's means. In the nest's margin, and in a rim of one of the
parent's cells inside its edge, the nest takes the parent's values. It keeps its own relief there
only in deep water. So on a shore a level holds the same volume in both, and a sea at rest passes
between them without a loss.
"""

from dataclasses import fields

import numpy as np

from ...case.nesting import Cells, Place
from ...water import DRY_DEPTH
from ..shallow_water.start import InitialWater

RELIEF = 0.25  # of the depth: the most that a rim's bed and water depart from their means
NAMES = [field.name for field in fields(InitialWater)]


class Blocks:
    """A nest's cells, in blocks that are the cells of its parent's `reach`."""

    def __init__(self, place: Place) -> None:
        self.ratio, (self.columns, self.rows) = place.ratio, place.reach.counts
        areas = place.outer_grid.areas.reshape(self.rows, self.ratio)
        # Of a cell in its block, for each of the nest's rows.
        self.area_shares = (areas / areas.sum(axis=1, keepdims=True) / self.ratio).ravel()

    def split(self, values: np.ndarray) -> np.ndarray:
        return values.reshape(self.rows, self.ratio, self.columns, self.ratio)

    def mean(self, values: np.ndarray) -> np.ndarray:
        """Exact where the block's values are equal."""
        first = values[:: self.ratio, :: self.ratio]
        departures = (values - self.repeated(first)) * self.area_shares[:, None]
        return first + self.split(departures).sum(axis=(1, 3))

    def largest(self, values: np.ndarray) -> np.ndarray:
        return self.split(values).max(axis=(1, 3))

    def repeated(self, values: np.ndarray) -> np.ndarray:
        return values.repeat(self.ratio, axis=0).repeat(self.ratio, axis=1)


def within_rim(place: Place) -> Cells:
    """The parent's cells under the nest that lie at none of its edges."""
    steps = (1, -1, 1, -1)
    return Cells(*(end + steps[n] * (n in place.edges) for n, end in enumerate(place.cover)))


def with_means(
    parent: InitialWater, nest: InitialWater, place: Place, datum: float
) -> InitialWater:
    """The parent's water, by the rule of `take_level` in specs/nests.py."""
    assert place.parent
    blocks, wet = Blocks(place), nest.depth > DRY_DEPTH
    bed, depth = blocks.mean(nest.bed), blocks.mean(nest.depth)
    wet_share = blocks.mean(wet.astype(float))
    level = datum + blocks.mean(wet * (nest.surface - datum)) / np.maximum(wet_share, 1e-30)
    levelled = (wet_share == 1) | ((wet_share > 0) & (level - bed <= depth))
    u, v = (blocks.mean(nest.depth * w) / np.maximum(depth, 1e-30) for w in (nest.u, nest.v))
    means = InitialWater(
        bed=bed,
        depth=np.where(levelled, np.maximum(level - bed, 0), depth),
        surface=np.where(levelled, np.maximum(level, bed), bed + depth),
        u=u,
        v=v,
    )
    changed = InitialWater(*(np.array(getattr(parent, name)) for name in NAMES))
    under, own = (place.cover.window_in(cells) for cells in (place.parent.outer, place.reach))
    for name in NAMES:
        getattr(changed, name)[under] = getattr(means, name)[own]
    return changed


def with_rim(nest: InitialWater, parent: InitialWater, place: Place) -> InitialWater:
    """The nest's water, with its parent's in its rim and its margin."""
    assert place.parent
    blocks, around = Blocks(place), place.reach.window_in(place.parent.outer)
    departures = {
        name: getattr(nest, name) - blocks.repeated(blocks.mean(getattr(nest, name)))
        for name in NAMES
    }
    relief = blocks.largest(np.maximum(np.abs(departures["bed"]), np.abs(departures["depth"])))
    kept = np.minimum(1, RELIEF * parent.depth[around] / np.maximum(relief, 1e-30))
    kept = blocks.repeated(np.where(blocks.largest(nest.depth <= DRY_DEPTH), 0, kept))
    changed = {
        name: blocks.repeated(getattr(parent, name)[around]) + kept * departures[name]
        for name in NAMES
    }
    inside = within_rim(place).refined(place.ratio).window_in(place.outer)
    for name, values in changed.items():
        values[inside] = getattr(nest, name)[inside]
    return InitialWater(**changed)


def agreeing(
    root: Place, read: dict[Place, InitialWater], datum: float
) -> dict[Place, InitialWater]:
    """Means go from the finest grids outward, and then rims inward."""
    water = dict(read)
    pairs = [(place, place.parent) for place in root.family() if place.parent]
    for place, parent in reversed(pairs):
        water[parent] = with_means(water[parent], water[place], place, datum)
    for place, parent in pairs:
        water[place] = with_rim(water[place], water[parent], place)
    return water


def agreeing_masks(root: Place, outside: dict[Place, np.ndarray]) -> dict[Place, np.ndarray]:
    """A parent's cell is inside if any of the nest's is, and a nest's rim follows its parent."""
    masks = {place: mask.copy() for place, mask in outside.items()}
    pairs = [(place, place.parent) for place in root.family() if place.parent]
    for place, parent in reversed(pairs):
        covered = ~Blocks(place).largest(~masks[place])[place.cover.window_in(place.reach)]
        masks[parent][place.cover.window_in(parent.outer)] = covered
    for place, parent in pairs:
        inherited = Blocks(place).repeated(masks[parent][place.reach.window_in(parent.outer)])
        own = within_rim(place).refined(place.ratio).window_in(place.outer)
        inherited[own] = masks[place][own]
        masks[place] = inherited
    return masks
