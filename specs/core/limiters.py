"""Limited slopes, each as the change from a cell's centre to its far face along an axis.

They are made from `steps`: the change from the cell behind to this one, and that from this one to
the cell ahead.
"""

import sympy as sp

from lugen.symbolic import Expr, let, shift

Steps = tuple[Expr, Expr]


def steps_of(value: Expr, axis: int) -> Steps:
    ahead = let("ahead", shift(value, axis, 1) - value)
    return shift(ahead, axis, -1), ahead


def extremes(steps: Steps) -> tuple[Expr, Expr]:
    return let("low", sp.Min(*steps)), let("high", sp.Max(*steps))


def _bounds(steps: Steps) -> tuple[Expr, Expr]:
    """Zero and the gentler step, in rising order. At an extremum both are zero."""
    low, high = extremes(steps)
    return let("least", sp.Min(0, high)), let("most", sp.Max(0, low))


def monotonised(slope: Expr, steps: Steps) -> Expr:
    """As much of a slope as keeps each face's value between those of its two cells."""
    least, most = _bounds(steps)
    return sp.Min(most, let("held", sp.Max(least, slope)))


def centred(steps: Steps) -> Expr:
    return let("across", sum(steps)) / 4


def monotonised_central(steps: Steps) -> Expr:
    return monotonised(centred(steps), steps)


def minmod(steps: Steps) -> Expr:
    """The gentler one-sided slope. The two values at a face then keep the order of their cells."""
    return let("gentler", sum(_bounds(steps))) / 2
