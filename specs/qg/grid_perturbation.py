"""Stochastic grid perturbation: the noise moves the nodes, and the values ride along.

    εⁿ = e^(−αΔt) εⁿ⁻¹ + σΔB + ΓΔt

The pull back to the regular grid is no part of the flow, so q is advected by the same distance the
other way.

With perturbed points, ε is a node's shift. With perturbed steps, ε is added to the steps between
the nodes, so a shift is ε summed along its axis. That grid stays orthogonal: only ∂x/∂i and ∂y/∂j
change.
"""

from functools import cache

import sympy as sp

from lugen.failures import Status
from lugen.steps import (
    variant_name,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, moved, real, select, shift

from ..core import noise
from ..core.clock import failing, failure, flag, running
from ..core.lu import PER_LENGTH, dt
from ..core.primitives import largest
from .equations import (
    COLUMN,
    ROW,
    SPACING,
    arakawa,
    displacement,
    forward,
    metric,
    per_moved_area,
    shifts,
    sideways,
    span,
)

REGULAR_AREA = SPACING[0] * SPACING[1]
epsilon = Field("epsilon", 2)
pulled = let("pulled", 1 - sp.exp(-real("relaxation") * dt))


def tangent(difference: Expr, axis: int, along: int, orthogonal: bool) -> list[Expr]:
    """A difference of the nodes' positions that steps one node in the direction `along`."""
    length = let("tangent", difference(shifts[along], axis) + SPACING[along])
    shear = sp.S.Zero if orthogonal else let("tangent", difference(shifts[1 - along], axis))
    return [length, shear] if along == 0 else [shear, length]


def cross(a: list[Expr], b: list[Expr]) -> Expr:
    return a[0] * b[1] - a[1] * b[0]


def centred_tangents(orthogonal: bool) -> list[list[Expr]]:
    return [tangent(lambda f, along: span(f, along) / 2, axis, axis, orthogonal) for axis in AXES]


def at_node(value: Expr) -> Expr:
    """A value interpolated bilinearly at x + ε. Taken at x, its error would not vanish with Δt."""
    corner, past = [], []
    for i, index in enumerate((X, Y)):
        last = integer(("last_column", "last_row")[i])
        place = let("place", sp.Min(sp.Max(index + epsilon[i] * PER_LENGTH[i], 0), last))
        corner.append(let("corner", sp.Max(0, sp.Min(let("floor", sp.floor(place)), last - 1))))
        past.append(let("past", place - corner[i]))
    low, high = (
        let(
            "line",
            (1 - past[0]) * moved(value, corner[1] + j, corner[0])
            + past[0] * moved(value, corner[1] + j, corner[0] + 1),
        )
        for j in (0, 1)
    )
    return (1 - past[1]) * low + past[1] * high


@cache
def move() -> Kernel:
    stores = {
        epsilon[i]: epsilon[i] - pulled * epsilon[i] + at_node(let("kick", noise.displacement()[i]))
        for i in AXES
    }
    return Kernel("sgp_move", "Relax and kick ε.", stores)


@cache
def accumulate(axis: int) -> Kernel:
    """One round of a prefix sum along an axis. The rounds have the gaps 1, 2, 4, ..."""
    source, gap, here = Field("source")[0], integer("gap"), (X, Y)[axis]
    earlier = select(here >= gap, shift(source, axis, -let("back", sp.Min(gap, here))), 0)
    return Kernel(
        f"sgp_accumulate_{'xy'[axis]}",
        "Sum ε along an axis.",
        {Field("target")[0]: source + earlier},
    )


def node_area(orthogonal: bool) -> Expr:
    """J(x, y). A sheared grid takes Arakawa's form of it, as the flow's Jacobian does."""
    if orthogonal:
        return cross(*centred_tangents(orthogonal))

    def slope(i: int) -> Expr:  # 12 J(shift, the other coordinate)
        s = span(shifts[i], i)
        return let("slope", shift(s, 1 - i, -1) + 4 * s + shift(s, 1 - i, 1)) * SPACING[1 - i]

    return REGULAR_AREA + let("excess", slope(0) + slope(1) + arakawa(shifts[0], shifts[1])) / 12


@cache
def geometry(orthogonal: bool) -> Kernel:
    stores = {}
    for axis in AXES:
        step = tangent(forward, axis, axis, orthogonal)
        face = tangent(sideways, axis, 1 - axis, orthogonal)
        area = cross(step, face) if axis == 0 else cross(face, step)
        # The floor is for faces beyond the walls, which carry no weight but must stay finite.
        per_area = let("per_area", 1 / sp.Max(area, REGULAR_AREA / 10**6))
        stores[metric[2 * axis]] = sum(face[i] ** 2 for i in AXES) * per_area
        stores[metric[2 * axis + 1]] = -sum(face[i] * step[i] for i in AXES) * per_area
    inside = COLUMN.inside * ROW.inside > 0
    stores[per_moved_area] = 1 / select(inside, node_area(orthogonal), REGULAR_AREA)
    name = variant_name("sgp_geometry", orthogonal=orthogonal)
    return Kernel(name, "The moved grid's faces and areas.", stores)


@cache
def folds(orthogonal: bool) -> Kernel:
    """Find folded cells. The cell after a node is sound while it turns left at each corner."""
    along_x, along_y = (tangent(forward, axis, axis, orthogonal) for axis in AXES)
    turns = [
        cross([shift(c, 1, j) for c in along_x], [shift(c, 0, i) for c in along_y])
        for i in (0, 1)
        for j in (0, 1)
    ]
    folded = select(sp.Min(*(let("turn", turn) for turn in turns)) > 0, 0, 1)
    return Kernel(
        variant_name("sgp_folds", orthogonal=orthogonal),
        "Look for folded cells.",
        maxima={Field("folds").entry(integer("first_row") + Y): folded},
    )


@cache
def verdict() -> Kernel:
    found = largest(Field("folds"), integer("row_count")) > 0
    stores = {failure: failing(found, Status.GRID_FOLDED), running: flag(~found)}
    return Kernel("sgp_verdict", "Stop a member whose grid has folded.", stores)


@cache
def compensate(orthogonal: bool) -> Kernel:
    """The distance (1 − e^(−αΔt)) ε, in cells of the moved grid."""
    along_x, along_y = centred_tangents(orthogonal)
    distance = [let("distance", real("compensation") * pulled * epsilon[i]) for i in AXES]
    per_area = let("per_area", 1 / cross(along_x, along_y))
    stores = {
        displacement[0]: cross(distance, along_y) * per_area,
        displacement[1]: cross(along_x, distance) * per_area,
    }
    name = variant_name("sgp_compensate", orthogonal=orthogonal)
    return Kernel(name, "The advection that undoes the relaxation.", stores)
