"""The terms of shallow water beside its fluxes. Each is written once, and both schemes place it.

    ∂(h u)/∂t = … + rotation · h (v, −u) − manning · |u| u + Σ stress

Finite volumes evaluate a term at the cells' centres, and the staggered scheme on the faces or at
the corners. CONTRIBUTING.md shows how to add one.
"""

from collections.abc import Callable
from dataclasses import dataclass

import sympy as sp

from lugen.symbolic import Expr, Vector, let

from ..core.primitives import inverse_cbrt

FULL_WIND_DEPTH = sp.Rational(5, 100)  # m
TURNING = 20  # steps, at the least, in which rotation turns a velocity by a radian
DENSITY, BULK_MODULUS = 1025, 2_200_000_000  # of sea water, in kg/m³ and Pa


@dataclass(frozen=True)
class Water:
    """The water where a scheme places a term."""

    h: Expr
    velocity: Vector
    map: Callable[[str], Expr]  # a field of the case, by its key in [physics]


@dataclass(frozen=True)
class Force:
    stress: Callable[[Water, int], Expr]  # along an axis and over the density, in m²/s²
    rate: Callable[[Water], Expr] | None = None  # the least 1/Δt that it needs


def rotation(coriolis: Expr, curvature: Expr, u: Expr) -> Expr:
    """f + u tan φ/R"""
    return coriolis + curvature * u


def manning(gravity: Expr, n: Expr, h: Expr) -> Expr:
    """The bed's drag coefficient g n² / h^(1/3). Both schemes take it implicitly."""
    return gravity * n**2 * inverse_cbrt(h)


def compressed_share(gravity: Expr, h: Expr) -> Expr:
    """1 − κ, where c² = κ g h and κ = (1 + a/2)/(1 + a), a = ρgh/K (Allgeyer and Cummins 2014).

    Both schemes multiply the surface's slope by κ. The series needs no division, and is within
    10⁻⁴ in the deepest trench.
    """
    a = let("a", let("factor", gravity * sp.Rational(DENSITY, BULK_MODULUS)) * h)
    return let("compressed", a * (1 - a) / 2)


def wind(water: Water, axis: int) -> Expr:
    """The stress of air.py. It fades out in a film, which nothing else would hold."""
    felt = let("felt", sp.Min(1, water.h / FULL_WIND_DEPTH)) ** 2
    return felt * water.map(f"stress_{'xy'[axis]}")


# A case has a force if it gives the key of that name, in [physics] or in [forcing].
FORCES = {
    "wind": Force(wind),
}


def stress(forces: tuple[str, ...], water: Water, axis: int) -> Expr:
    return sum(FORCES[name].stress(water, axis) for name in forces)


def limiting(forces: tuple[str, ...]) -> tuple[str, ...]:
    """The forces that limit the step."""
    return tuple(name for name in forces if FORCES[name].rate)


def rate(forces: tuple[str, ...], water: Water) -> Expr:
    return sum(of(water) for name in forces if (of := FORCES[name].rate))
