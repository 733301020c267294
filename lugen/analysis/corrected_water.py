"""A member's water on the fine cells: the fine run's, moved by the member's departure.

Depths alone would not do, since a higher level must wet ground that is dry in both coarse runs. So
a dry cell counts with a negative depth: by how much the nearest water lies below it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..grid.neighbours import highest_within_one
from .finer_cells import FinerCells, extended
from .left_error import Correction

MOST_RATIO = 4  # of a film to the fine run's, and of a change of level to those of the depth
AROUND = np.ones((3, 3), bool)


@dataclass(frozen=True)
class Water:
    """The depth and the level on one grid.

    With subgrid tables the depth is that over a cell's lowest point.
    """

    depth: np.ndarray
    level: np.ndarray  # the ground's, where it is dry
    film: float  # m: the level of water no deeper than this says nothing of its neighbours'

    @cached_property
    def wet(self) -> np.ndarray:
        return self.depth > self.film

    @cached_property
    def ground(self) -> np.ndarray:
        return self.level - self.depth

    @cached_property
    def extended_level(self) -> np.ndarray:
        return extended(self.level, self.wet) if self.wet.any() else self.ground

    @cached_property
    def signed(self) -> np.ndarray:
        return np.where(self.wet, self.depth, np.minimum(self.extended_level - self.ground, 0))


@dataclass(frozen=True)
class WaterPair:
    coarse: Water
    fine: Water
    cells: FinerCells
    inside: np.ndarray  # of the fine run's mask
    rains: bool

    @cached_property
    def variances(self) -> np.ndarray:
        """The local mean squares of the runs' difference and of its detail.

        Finer ground changes a pool's depth and a sheet flow's level, so the lesser of those two
        differences is taken.
        """
        coarse, fine, cells = self.coarse, self.fine, self.cells
        of_level = fine.extended_level - cells.interpolated(coarse.extended_level)
        of_depth = fine.depth - cells.interpolated(coarse.depth)
        lesser = np.where(np.abs(of_level) < np.abs(of_depth), of_level, of_depth)
        if self.rains:  # a sheet on high ground says nothing of the sea beside it
            for apart in (
                fine.level - cells.repeated(coarse.level),
                fine.depth - cells.repeated(coarse.depth),
            ):
                lesser = np.where(np.abs(apart) < np.abs(lesser), apart, lesser)
        return cells.variances(lesser, (fine.wet | cells.repeated(coarse.wet)) & self.inside)

    def ground(self, member: Water) -> np.ndarray:
        """The member's ground on the fine cells. Its uplift or its bed may not be the pair's."""
        return self.fine.ground + self.cells.interpolated(member.ground - self.coarse.ground)

    def departure(self, member: Water) -> np.ndarray:
        """The member's level less the coarse run's, on the fine cells.

        It is no more than the depths nearby differ by.
        """
        either, change = member.wet | self.coarse.wet, member.depth - self.coarse.depth
        of_open_water = extended(change, member.wet & self.coarse.wet)
        rise, fall = (
            np.maximum(highest_within_one(sign * change * either), sign * of_open_water).clip(0)
            for sign in (1, -1)
        )
        departure = member.signed - self.coarse.signed
        is_perched = self.rains & (np.abs(departure) > MOST_RATIO * np.maximum(rise, fall))
        return self.cells.interpolated(np.where(is_perched, change, departure.clip(-fall, rise)))

    def signed_depth(self, member: Water, correction: Correction) -> np.ndarray:
        """The corrected depth, negative where it is dry.

        With a trust of 0 it starts from the member's own level.
        """
        signed, gaussian = (
            self.fine.signed + self.departure(member),
            correction.gaussian(self.variances),
        )
        if self.rains:
            gaussian = np.clip(gaussian, *np.multiply.outer([-0.5, 0.5], signed.clip(0)))
        if (trust := correction.trust) == 1:
            return signed + gaussian
        own = self.cells.interpolated(member.extended_level) - self.ground(member)
        own = np.where(self.cells.repeated(member.wet) | self.fine.wet, own, np.minimum(own, 0))
        return trust * signed + (1 - trust) * own + gaussian

    def flooded(self, member: Water, signed: np.ndarray) -> np.ndarray:
        """The cells with a positive `signed` depth that water can reach.

        Dry ground below the nearest water lies behind a bank, or ahead of a front. A levee need not
        show in the ground, so the member itself must have water there. Nor does the fine run's
        flood stay where the coarse run's has come and the member's is held back or far off.
        """
        fine, repeated = self.fine, self.cells.repeated
        new = repeated(member.wet & ~self.coarse.wet)
        amid = repeated(ndimage.binary_erosion(member.wet, AROUND, border_value=1))
        held_back = ~fine.wet & (fine.signed == 0)
        kept_off = (member.signed == 0) | ~ndimage.binary_dilation(member.wet, AROUND)
        spared = extended(kept_off, self.coarse.wet) > 0
        under = (signed > 0) & self.inside & (~held_back | new | amid)
        under &= ~repeated(spared & ~member.wet)
        bodies, count = ndimage.label(under)
        reached = np.zeros(count + 1, bool)
        reached[bodies[under & (fine.wet | (new & held_back))]] = True
        return reached[bodies]

    def depth(self, member: Water, signed: np.ndarray, size: float) -> np.ndarray:
        """The corrected depth, from the `signed` one.

        Films, and rain on roofs and slopes, are the fine run's in proportion to the member's.

        The `size` is that of the member's flood over the pair's.
        """
        fine, interpolated = self.fine, self.cells.interpolated
        least, more = 1e-3 * fine.film, max(size, 1) if self.rains else 1
        ratio = interpolated((member.depth + least) / (self.coarse.depth + least))
        ratio, added = np.minimum(ratio, MOST_RATIO * more), least * self.rains * self.inside
        scaled = np.maximum((fine.depth + added) * ratio - added, 0)
        films = np.where(fine.wet & (not self.rains), 0, np.minimum(scaled, fine.film * more))
        depth = np.maximum(np.where(self.flooded(member, signed), signed, 0), films)
        if not self.rains:
            return depth
        above = self.ground(member) > interpolated(member.extended_level) + fine.film
        return np.where(above, np.minimum(depth, scaled), depth)


def combined(
    pairs: list[WaterPair], shares: np.ndarray, of: Callable[[WaterPair], np.ndarray]
) -> np.ndarray:
    return np.sum([share * of(pair) for share, pair in zip(shares, pairs, strict=True) if share], 0)


def corrected_water(
    member: Water,
    pairs: list[WaterPair],
    shares: np.ndarray,
    correction: Correction,
    sizes: np.ndarray,
) -> Water:
    """A member's water on the fine cells. `sizes` are those of its flood over each pair's."""
    if pairs[0].rains:  # one pair's sheet may be another's film, which has no level to be mixed
        depth = np.sum(
            [
                share * pair.depth(member, pair.signed_depth(member, correction), size)
                for share, pair, size in zip(shares, pairs, sizes, strict=True)
                if share
            ],
            0,
        )
    else:
        signed = combined(pairs, shares, lambda pair: pair.signed_depth(member, correction))
        depth = pairs[nearest := int(shares.argmax())].depth(member, signed, sizes[nearest])
    ground = combined(pairs, shares, lambda pair: pair.ground(member))
    return Water(depth, ground + depth, member.film)
