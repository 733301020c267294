"""Limited slopes, each as the change from a cell's centre to its far face along an axis."""

import sympy as sp

from lugen.symbolic import Expr, let, shift


def differences(value: Expr, axis: int) -> tuple[Expr, Expr]:
    """From the cell behind to this one, and from this one to the cell ahead."""
    ahead = let("ahead", shift(value, axis, 1) - value)
    return shift(ahead, axis, -1), ahead


def _bounds(value: Expr, axis: int) -> tuple[Expr, Expr]:
    """Zero and the gentler difference, in rising order. At an extremum both are zero."""
    behind, ahead = differences(value, axis)
    least = let("least", sp.Min(0, let("high", sp.Max(ahead, behind))))
    most = let("most", sp.Max(0, let("low", sp.Min(ahead, behind))))
    return least, most


def monotonised_central(value: Expr, axis: int) -> Expr:
    """The centred slope, as far as the face's value stays between those of the two cells."""
    least, most = _bounds(value, axis)
    centred = let("across", sum(differences(value, axis))) / 4
    return sp.Min(most, let("held", sp.Max(least, centred)))


def minmod(value: Expr, axis: int) -> Expr:
    """The gentler one-sided slope. The two values at a face then keep the order of their cells."""
    return let("gentler", sum(_bounds(value, axis))) / 2
