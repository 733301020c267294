"""Dikes and masks that cross a nest's edge.

A rim has the parent's cells, and the mean of a dike and its surroundings is a gap. So a block of
the rim keeps the height of a barrier wherever its mean would join what the fine ground keeps apart.
Blocks start at their tops, and are lowered one by one as far as that allows.
"""

from dataclasses import dataclass, field
from itertools import combinations

import numpy as np
from scipy import ndimage

from .nest_blocks import Blocks, marked, within_rim
from .nesting import Place, Window

AROUND = 2  # blocks on each side: what crosses them all is a barrier, and not a building
LEVELS = 12  # that are tried at a time
FELT = 5  # rings of the parent's cells under a nest, whose flow its cells outside can feel
Block = tuple[int, int]


@dataclass
class Barriers:
    """The barriers at a nest's edge. Blocks are indexed within the nest's `reach`."""

    heights: np.ndarray  # that blocks must have, or −∞
    bypassed: list[Block] = field(default_factory=list)  # the parent has no barrier beyond them
    damming: list[Block] = field(default_factory=list)  # they close a channel beside the barrier


def basins(ground: np.ndarray, level: float, least: int) -> np.ndarray:
    """Labels the ground below a level. Small basins, and those within the window, get none."""
    labels, count = ndimage.label(ground < level)
    kept = np.zeros(count + 1, bool)
    kept[np.r_[labels[0], labels[-1], labels[:, 0], labels[:, -1]]] = True
    kept &= np.bincount(labels.ravel(), minlength=count + 1) >= least
    return labels * kept[labels]


class _Surroundings:
    """A window around one block: the `fine` ground, and the `coupled` one that the grids use."""

    def __init__(
        self, block: Block, ratio: int, fine: np.ndarray, coupled: np.ndarray, trusted: np.ndarray
    ) -> None:
        """Where a cell is `trusted`, its basin on the fine ground is that of its water."""
        starts = [max(index - AROUND, 0) for index in block]
        window = tuple(
            slice(ratio * start, ratio * (index + AROUND + 1))
            for start, index in zip(starts, block, strict=True)
        )
        self.fine, self.coupled, self.trusted = fine[window], coupled[window], trusted[window]
        self.own = _cells_of((block[0] - starts[0], block[1] - starts[1]), ratio)
        self.least = (ratio**2 + 1) // 2

    def joined(self, ground: np.ndarray, level: float) -> tuple[np.ndarray, dict[int, set[int]]]:
        """The labels of a ground's basins, and for each the fine basins that it holds."""
        fine, labels = basins(self.fine, level, self.least), ndimage.label(ground < level)[0]
        known = self.trusted & (fine > 0) & (labels > 0)
        held: dict[int, set[int]] = {}
        for pair in np.unique(labels[known] * fine.size + fine[known]).tolist():
            held.setdefault(pair // fine.size, set()).add(pair % fine.size)
        return labels, held

    def leaks(self, level: float) -> bool:
        """Whether the block would join two basins if it lay below a level."""
        fine = basins(self.fine, level, self.least)
        if fine.max() == fine[fine > 0].min(initial=fine.max()):
            return False
        ground, block = self.coupled.copy(), np.zeros(fine.shape, bool)
        ground[self.own], block[self.own] = np.inf, True
        labels, held = self.joined(ground, level)
        touched = np.unique(labels[ndimage.binary_dilation(block)]).tolist()
        parts = [held[label] for label in touched if label in held]
        parts += [{basin} for basin in np.unique(fine[self.own]).tolist() if basin]
        if any(one.isdisjoint(other) for one, other in combinations(parts, 2)):
            return True
        # Basins that the parent joins beyond the edge are still kept apart up to there.
        return any(len(part) > 1 and self.divides(fine, level, part) for part in parts)

    def divides(self, fine: np.ndarray, level: float, among: set[int]) -> bool:
        """Whether high ground in the block touches two of some basins, within a block of it."""
        everyway, ratio = np.ones((3, 3), bool), self.own[0].stop - self.own[0].start
        high, barrier = self.fine >= level, np.zeros(fine.shape, bool)
        barrier[self.own] = high[self.own]
        barrier = ndimage.binary_dilation(barrier, everyway, ratio, mask=high)
        return len(among & set(fine[ndimage.binary_dilation(barrier)].tolist())) > 1

    def crest(self, mean: float) -> float:
        """The highest level at which the block `leaks`, or −∞."""
        top = self.coupled[self.own].max()
        levels, found = np.unique(self.fine[(self.fine > mean) & (self.fine <= top)]), -np.inf
        while levels.size:
            tried = np.unique(np.linspace(0, levels.size - 1, LEVELS).astype(int))
            n = next((n for n in reversed(range(tried.size)) if self.leaks(levels[tried[n]])), None)
            if n is None:
                break
            found = float(levels[tried[n]])
            levels = levels[tried[n] + 1 : tried[min(n + 1, tried.size - 1)]]
        return found


def _cells_of(block: Block, ratio: int) -> Window:
    row, column = (slice(ratio * index, ratio * (index + 1)) for index in block)
    return row, column


def barriers_of(
    place: Place, fine: np.ndarray, means: np.ndarray, parents: np.ndarray, cover: np.ndarray
) -> Barriers:
    """The barriers that cross a nest's edge. Masks count as high ground.

    `parents` is the parent's own ground, and `means` the nest's. `cover` is the least depth of
    water in each block. A ridge under more water than its height is no barrier.
    """
    blocks, ratio = Blocks(place), place.ratio
    found = Barriers(np.full(means.shape, -np.inf))
    under, core, deep = (marked(within_rim(place, n), place.reach) for n in (0, 1, FELT))
    tops = np.maximum(blocks.largest(fine), np.where(under & ~core, parents, -np.inf))
    ridges = blocks.largest(fine - ndimage.grey_opening(fine, 2 * ratio + 1, mode="nearest"))
    doubtful = (ndimage.maximum_filter(ridges, 3) > (tops - means) / 4) & (tops - means > cover)
    if ratio == 1 or not (doubtful & under & ~deep).any():
        return found
    trusted = blocks.repeated(under)
    trusted[ratio // 2 :: ratio, ratio // 2 :: ratio] = True

    def lowered(ring: np.ndarray, coupled: np.ndarray) -> dict[Block, _Surroundings]:
        raised: dict[Block, _Surroundings] = {}
        candidates = [(row, column) for row, column in np.argwhere(ring & doubtful).tolist()]
        for block in sorted(candidates, key=means.item):
            around = _Surroundings(block, ratio, fine, coupled, trusted)
            found.heights[block] = around.crest(means[block])
            coupled[_cells_of(block, ratio)] = max(means[block], found.heights[block])
            raised |= {block: around} if found.heights[block] > means[block] else {}
        return raised

    def ground(of_blocks: np.ndarray) -> np.ndarray:
        return blocks.repeated(np.where(under, of_blocks, parents))

    at_first = np.where(doubtful | deep, tops, means)
    in_nest = blocks.repeated(core)
    unraised = np.where(in_nest, fine, ground(means))
    for block, around in lowered(under & ~core, np.where(in_nest, fine, ground(at_first))).items():
        level = found.heights[block]
        held = list(around.joined(around.coupled, level)[1].values())
        if any(len(basin) > 1 for basin in held):
            found.bypassed.append(block)
        plain = _Surroundings(block, ratio, fine, unraised, trusted)
        if _splits(held) - _splits(list(plain.joined(plain.coupled, level)[1].values())):
            found.damming.append(block)
    # The parent's own flow under the nest must not cross a barrier near the edge either.
    lowered(core & ~deep, ground(np.where(core, at_first, np.maximum(means, found.heights))))
    return found


def _splits(held: list[set[int]]) -> set[int]:
    """The fine basins that lie in several parts."""
    return {basin for one, other in combinations(held, 2) for basin in one & other}
