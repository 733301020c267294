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
    """On one grid. With subgrid tables the depth is that over a cell's lowest point."""

    depth: np.ndarray
    level: np.ndarray  # the ground's, where it is dry
    film: float  # no deeper water has a level that tells of its neighbours'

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
        """Of the runs' difference. Fine ground moves a pool's depth, and a sheet's level."""
        coarse, fine, cells = self.coarse, self.fine, self.cells
        of_level = fine.extended_level - cells.interpolated(coarse.extended_level)
        of_depth = fine.depth - cells.interpolated(coarse.depth)
        lesser = np.where(np.abs(of_level) < np.abs(of_depth), of_level, of_depth)
        return cells.variances(lesser, (fine.wet | cells.repeated(coarse.wet)) & self.inside)

    def departure(self, member: Water) -> np.ndarray:
        """Of the level. It is no more than the depths nearby differ by."""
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
        """Without trust it is the member's own."""
        signed, gaussian = (
            self.fine.signed + self.departure(member),
            correction.gaussian(self.variances),
        )
        if (trust := correction.trust) == 1:
            return signed + gaussian
        own = self.cells.interpolated(member.extended_level) - self.fine.ground
        own = np.where(self.cells.repeated(member.wet), own, np.minimum(own, 0))
        return trust * signed + (1 - trust) * own + gaussian

    def flooded(self, member: Water, signed: np.ndarray) -> np.ndarray:
        """The ground under that level which water can reach.

        Dry ground below the nearest water lies behind a bank, or ahead of a front. A levee need not
        show in the ground, so the member itself must have water there.
        """
        fine, repeated = self.fine, self.cells.repeated
        new = repeated(member.wet & ~self.coarse.wet)
        amid = repeated(ndimage.binary_erosion(member.wet, AROUND, border_value=1))
        held_back = ~fine.wet & (fine.signed == 0)
        under = (signed > 0) & self.inside & (~held_back | new | amid)
        bodies, count = ndimage.label(under)
        reached = np.zeros(count + 1, bool)
        reached[bodies[under & (fine.wet | (new & held_back))]] = True
        return reached[bodies]

    def depth(self, member: Water, signed: np.ndarray) -> np.ndarray:
        """Films, and rain on roofs and slopes, are the fine run's in proportion to the member's."""
        fine, interpolated = self.fine, self.cells.interpolated
        own, paired = (one.depth + 1e-3 * fine.film for one in (member, self.coarse))
        scaled = fine.depth * np.minimum(interpolated(own / paired), MOST_RATIO)
        films = np.where(fine.wet, 0, np.minimum(scaled, fine.film))
        depth = np.maximum(np.where(self.flooded(member, signed), signed, 0), films)
        if not self.rains:
            return depth
        above = fine.ground > interpolated(member.extended_level) + fine.film
        return np.where(above, np.minimum(depth, scaled), depth)


def combined(
    pairs: list[WaterPair], shares: np.ndarray, of: Callable[[WaterPair], np.ndarray]
) -> np.ndarray:
    return np.sum([share * of(pair) for share, pair in zip(shares, pairs, strict=True) if share], 0)


def corrected_water(
    member: Water, pairs: list[WaterPair], shares: np.ndarray, correction: Correction
) -> Water:
    signed = combined(pairs, shares, lambda pair: pair.signed_depth(member, correction))
    depth = pairs[int(shares.argmax())].depth(member, signed)

    def ground(pair: WaterPair) -> np.ndarray:
        return pair.fine.ground + pair.cells.interpolated(member.ground - pair.coarse.ground)

    return Water(depth, combined(pairs, shares, ground) + depth, member.film)
