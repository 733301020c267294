"""The ground and the initial water of a nest and its parent, made to agree.

Under a nest, the parent takes the nest's means. In the nest's margin, and in a rim of one of the
parent's cells inside its edge, the nest takes the parent's values. They are tilted as far as the
surface follows the bed, and keep the nest's own relief in deep water. So on a shore a level holds
the same volume in both, and a sea at rest passes between them without a loss.

A parent with subgrid tables sees the same terrain as its nest, so both keep their own.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from ..grid.neighbours import highest_within_one
from ..grid.nest_blocks import Blocks, within_rim
from ..grid.nesting import Place
from ..water import DRY_DEPTH
from .initial_water import InitialWater

RELIEF = 0.25  # of the depth: the most that a rim's bed and water depart from their means
MASKED = 1e6  # m: the ground outside a mask, as a barrier
NAMES = [field.name for field in fields(InitialWater)]
Waters = Mapping[Place, InitialWater]


@dataclass(frozen=True)
class Rim:
    """The relief that a nest's rim keeps, for each of the parent's cells in the nest's reach."""

    tilts: np.ndarray  # along x and y, from its centre to its far faces
    kept: np.ndarray  # the share of the nest's further relief

    def __and__(self, other: "Rim") -> "Rim":
        """A rim that suits the water of both."""
        return Rim(_gentler(self.tilts, other.tilts), np.minimum(self.kept, other.kept))


def _gentler(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return np.clip(one, np.minimum(other, 0), np.maximum(other, 0))


def _nests(root: Place) -> list[tuple[Place, Place]]:
    return [(place, place.parent) for place in root.family() if place.parent]


def with_means(
    parent: InitialWater,
    nest: InitialWater,
    place: Place,
    datum: float,
    inside: np.ndarray | None,
    crests: np.ndarray | float,
) -> InitialWater:
    """The parent's water, with the nest's restricted onto it.

    The rule is that of `take_level` in specs/shallow_water/nests.py. The means are of the nest's
    cells `inside` a mask. No bed is below the `crests`.
    """
    assert place.parent
    blocks, wet = Blocks(place), nest.depth > DRY_DEPTH

    def mean(values: np.ndarray) -> np.ndarray:
        return blocks.mean(values) if inside is None else blocks.mean_within(values, inside)

    bed, depth = np.maximum(mean(nest.bed), crests), mean(nest.depth)
    wet_share = mean(wet.astype(float))
    level = datum + mean(wet * (nest.surface - datum)) / np.maximum(wet_share, 1e-30)
    levelled = (wet_share > 1 - 1e-9) | ((wet_share > 0) & (level - bed <= depth))
    u, v = (mean(nest.depth * w) / np.maximum(depth, 1e-30) for w in (nest.u, nest.v))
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


def tilts_of(nest: InitialWater, parent: InitialWater, place: Place) -> np.ndarray:
    """The slope that the parent's bed and surface share: that of land or of a sheet on it."""
    assert place.parent
    blocks, around = Blocks(place), place.reach.window_in(place.parent.outer)

    def along_rows(values: np.ndarray) -> np.ndarray:
        """The minmod of a cell's two differences. An end cell takes its neighbour's."""
        if values.shape[1] < 3:
            return np.zeros_like(values)
        steps = np.diff(values)
        return np.pad(_gentler(steps[:, :-1], steps[:, 1:]), ((0, 0), (1, 1)), "edge")

    def half_slopes(values: np.ndarray) -> np.ndarray:
        return np.array([along_rows(values), along_rows(values.T).T])[:, *around] / 2

    tilts = _gentler(half_slopes(parent.bed), half_slopes(parent.surface))
    tilts *= parent.bed[around] < MASKED
    # No corner of dry land may dip under the water beside it.
    own, outer = (np.where(one.depth > DRY_DEPTH, one.surface, -np.inf) for one in (nest, parent))
    level = highest_within_one(np.maximum(blocks.largest(own), outer[around]))
    freeboard = np.where(parent.depth[around] > DRY_DEPTH, np.inf, parent.bed[around] - level)
    dip = np.abs(tilts).sum(axis=0)
    return tilts * (np.clip(freeboard, 0, dip) / np.maximum(dip, 1e-300))


def rim_for(
    nest: InitialWater, parent: InitialWater, place: Place, level: np.ndarray, raised: np.ndarray
) -> Rim:
    """A nest's rim: untilted in the parent's `level` cells, and without relief in `raised` ones."""
    assert place.parent
    blocks, around = Blocks(place), place.reach.window_in(place.parent.outer)
    tilts = tilts_of(nest, parent, place) * ~level
    bed, depth = (one - blocks.repeated(blocks.mean(one)) for one in (nest.bed, nest.depth))
    relief = blocks.largest(np.maximum(np.abs(bed - blocks.plane(tilts)), np.abs(depth)))
    kept = np.minimum(1, RELIEF * parent.depth[around] / np.maximum(relief, 1e-30))
    return Rim(tilts, np.where(blocks.largest(nest.depth <= DRY_DEPTH) | raised, 0, kept))


def with_rim(nest: InitialWater, parent: InitialWater, place: Place, rim: Rim) -> InitialWater:
    """The nest's water, with its parent's in its rim and its margin."""
    assert place.parent
    blocks, around = Blocks(place), place.reach.window_in(place.parent.outer)
    kept, tilted = blocks.repeated(rim.kept), blocks.plane(rim.tilts)
    inside = within_rim(place).refined(place.ratio).window_in(place.outer)
    changed = {}
    for name in NAMES:
        own, plane = getattr(nest, name), tilted if name in ("bed", "surface") else 0
        relief = own - blocks.repeated(blocks.mean(own)) - plane
        changed[name] = blocks.repeated(getattr(parent, name)[around]) + plane + kept * relief
        changed[name][inside] = own[inside]
    return InitialWater(**changed)


class Ground:
    """The barriers and masks of all grids. Members share them if they have one bed."""

    def __init__(
        self,
        root: Place,
        waters: Sequence[Waters],
        outside: Mapping[Place, np.ndarray],
        plain: bool,
        tabled: Collection[Place],
    ) -> None:
        """`waters` all lie on that bed, and `tabled` are the grids with subgrid tables.

        `plain` rims are those of formats 1 and 2: level, and with no care for barriers.
        """
        self.root, self.plain, self.tabled = root, plain, tabled
        # With what the finer grids show, and then with their rims too.
        self.own_masks = {place: mask.copy() for place, mask in outside.items()}
        self.masks = self.own_masks
        self.crests = {place: np.full(place.reach.counts[::-1], -np.inf) for place in root.family()}
        self.doubts: list[tuple[Place, tuple[int, int], bool]] = []  # True if a channel is closed
        self.survey(waters)

    def survey(self, waters: Sequence[Waters]) -> None:
        """Find the barriers, and make the masks agree.

        A parent's cell is inside if any of the nest's is, unless that opens a barrier.
        """
        water = dict(waters[0])
        for place, parent in reversed(_nests(self.root)):
            if not self.plain and parent not in self.tabled:
                least = np.min([one[place].depth for one in waters], axis=0)
                self.find_barriers(place, water[place].bed, water[parent].bed, least)
            water[parent] = self.with_means(water, place, 0.0)
            if self.masks:
                shut = ~Blocks(place).largest(~self.masks[place]) | (self.crests[place] >= MASKED)
                under = place.cover.window_in(parent.outer)
                self.masks[parent][under] = shut[place.cover.window_in(place.reach)]
        self.masks = dict(self.own_masks)
        for place, parent in _nests(self.root) if self.masks else ():
            around = place.reach.window_in(parent.outer)
            inherited = Blocks(place).repeated(self.masks[parent][around])
            own = within_rim(place).refined(place.ratio).window_in(place.outer)
            inherited[own] = self.masks[place][own]
            self.masks[place] = inherited

    def find_barriers(
        self, place: Place, bed: np.ndarray, parents: np.ndarray, depth: np.ndarray
    ) -> None:
        from ..grid.nest_barriers import barriers_of

        assert place.parent
        blocks, around = Blocks(place), place.reach.window_in(place.parent.outer)
        parents, means = parents[around], blocks.mean(bed)
        if self.masks:
            inside = ~self.masks[place]
            means = np.where(blocks.largest(inside), blocks.mean_within(bed, inside), MASKED)
            parents = np.where(self.masks[place.parent][around], MASKED, parents)
            bed = np.where(inside, bed, MASKED)
        found = barriers_of(place, bed, means, parents, -blocks.largest(-depth))
        self.crests[place] = found.heights
        self.doubts += [(place, block, False) for block in found.bypassed]
        self.doubts += [(place, block, True) for block in found.damming]

    def with_means(self, water: Waters, place: Place, datum: float) -> InitialWater:
        assert place.parent
        if place.parent in self.tabled:
            return water[place.parent]
        inside = ~self.own_masks[place] if self.masks and not self.plain else None
        crests = np.where(self.crests[place] < MASKED, self.crests[place], -np.inf)
        return with_means(water[place.parent], water[place], place, datum, inside, crests)

    def agreeing(
        self, read: Waters, datum: float, others: Sequence[Mapping[Place, Rim]] = ()
    ) -> tuple[dict[Place, InitialWater], dict[Place, Rim]]:
        """The water of all grids made to agree, and the rims, which suit the `others` too.

        Means are restricted from the finest grids outward, and then rims are prolonged inward.

        The rims suit the `others` too.
        """
        water, rims = dict(read), {}
        for place, parent in reversed(_nests(self.root)):
            water[parent] = self.with_means(water, place, datum)
        for place, parent in _nests(self.root):
            raised, around = self.crests[place] > -np.inf, water[parent]
            if parent in self.tabled:
                rims[place] = Rim(np.zeros((2, *raised.shape)), np.ones(raised.shape))
                continue
            if self.masks:
                bed = np.where(self.masks[parent], MASKED, around.bed)
                around = replace(around, bed=bed, surface=np.maximum(around.surface, bed))
            rim = rim_for(water[place], around, place, raised | self.plain, raised)
            for other in others:
                rim &= other[place]
            rims[place], water[place] = rim, with_rim(water[place], water[parent], place, rim)
        return water, rims
