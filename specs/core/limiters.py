"""Limited slopes, each as the change from a cell's centre to its far face along an axis.

Their `steps` are differences: the change from the cell behind to this one, and that from this one
to the cell ahead.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import sympy as sp

from lugen.symbolic import Expr, let, select, shift

from .primitives import TINY

Steps = tuple[Expr, Expr]


def steps_of(value: Expr, axis: int) -> Steps:
    ahead = let("ahead", shift(value, axis, 1) - value)
    return shift(ahead, axis, -1), ahead


@cache
def extremes(steps: Steps) -> tuple[Expr, Expr]:
    return let("low", sp.Min(*steps)), let("high", sp.Max(*steps))


@cache
def _bounds(steps: Steps) -> tuple[Expr, Expr]:
    """Zero and the gentler step, in rising order. At an extremum both are zero."""
    low, high = extremes(steps)
    return let("least", sp.Min(0, high)), let("most", sp.Max(0, low))


@cache
def monotonised(slope: Expr, steps: Steps) -> Expr:
    """As much of a slope as keeps each face's value between those of its two cells."""
    least, most = _bounds(steps)
    return sp.Min(most, let("held", sp.Max(least, slope)))


def centred(steps: Steps) -> Expr:
    return let("across", sum(steps)) / 4


def monotonised_central(steps: Steps) -> Expr:
    return monotonised(centred(steps), steps)


@cache
def minmod(steps: Steps) -> Expr:
    """The gentler one-sided slope. The two values at a face then keep the order of their cells."""
    return let("gentler", sum(_bounds(steps))) / 2


def van_leer(r: Expr) -> Expr:
    return (r + abs(r)) / (1 + abs(r))


@dataclass(frozen=True)
class Limiter:
    suffix: str  # of its kernels' names
    half_slope: Callable[[Steps], Expr]

    @classmethod
    def of_ratio(cls, suffix: str, phi: Callable[[Expr], Expr]) -> "Limiter":
        """From Sweby's (1984) φ(r), which must be symmetric: φ(r) = r φ(1/r).

        r is then the gentler step over the steeper one, which neither overflows nor depends on
        the direction.
        """

        def half_slope(steps: Steps) -> Expr:
            gentler = let("gentler", sum(_bounds(steps)))
            steeper = let("steeper", sp.Max(*map(abs, steps), TINY))
            size = let("size", phi(let("r", abs(gentler) / steeper)) * steeper / 2)
            return select(gentler > 0, size, select(gentler < 0, -size, 0))

        return cls(suffix, half_slope)


LIMITERS = {
    "mc": Limiter("", monotonised_central),
    "minmod": Limiter("minmod", minmod),
    "van_leer": Limiter.of_ratio("van_leer", van_leer),
}


def limiter_of(option: "str | Limiter | None") -> Limiter:
    return option if isinstance(option, Limiter) else LIMITERS[option or "mc"]
