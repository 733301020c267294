"""Shallow water on a staggered grid, after Stelling and Duinmeijer (2003).

The surface is at the cells' centres, and u and v are on the faces, half a step behind it. Face
(Y, X) of an axis is the one before cell (Y, X). A step has two parts, each in a file of its own:

    kick        u* = (u + τ (−g ∇η + Coriolis + wind)) / (1 + τ drag),   τ from mid-step to mid-step
    transport   mass and momentum are carried by u*, with one set of discharges q = ĥ u*

The order matters. A flow U multiplies a wave by some factor a in a step. Here both u* and the
surface that u* has already compressed get that factor, so the step is a times the plain leapfrog.
If only the old values are carried, waves that run across the flow grow.

The state holds the surface's rise above that at the start. So float32 keeps a centimetre of wave on
an ocean, and any lake at rest stays exactly so. Beyond a wall lies high, dry ground.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, let, real, shift

from ..core import sphere
from ..core.lu import PER_LENGTH
from . import terms

g, dry = real("gravity"), real("dry_depth")
PER = (sphere.per_width, PER_LENGTH[1])  # 1/Δl

rise, *velocity = Field("state", 3)
rest_depth, rest_level = Field("rest_depth")[0], Field("rest_level")[0]
h = let("h", rest_depth + rise)
lag = Field("lag").entry(0)  # how far the velocities are behind the surface, in seconds

advecting = tuple(Field("advecting", 2))  # the velocity that transports: u*, or that of the noise


def back(value: Expr, axis: int) -> Expr:
    return shift(value, axis, -1)


def on(value: Expr, axis: int) -> Expr:
    return shift(value, axis, 1)


def mean_back(value: Expr, axis: int) -> Expr:
    return let("both", value + back(value, axis)) / 2


def surface_step(axis: int) -> Expr:
    """η after a face, less η before it."""
    parts = (let("step", part - back(part, axis)) for part in (rest_level, rise))
    return let("surface_step", sum(parts))


class Pair(NamedTuple):
    """The two cells of a face, or the two faces of a cell along an axis."""

    before: Expr
    after: Expr


def on_a_face(axis: int) -> terms.Water:
    across = let(
        "across", mean_back(velocity[1 - axis] + on(velocity[1 - axis], 1 - axis), axis) / 2
    )
    there = (across, velocity[1]) if axis else (velocity[0], across)
    return terms.Water(face_depth(axis), there, lambda name: mean_back(Field(name)[0], axis))


def pairs(name: str) -> list[Pair]:
    return [Pair(Field(name)[2 * axis], Field(name)[2 * axis + 1]) for axis in AXES]


DEPTHS, OUTFLOWS = pairs("depths"), pairs("outflows")


def bed_step(axis: int) -> Expr:
    return let("bed_step", surface_step(axis) - let("depth_step", h - back(h, axis)))


def depths_over_the_sill(axis: int) -> Pair:
    """Each cell's water above the bed of the face.

    A shoreline needs the higher of the two beds, but over rough, deep ground that slows and damps
    a wave. So the sill is lowered towards their mean, by no more than the water that covers it.
    Without slopes it lets no more pass than the two cells hold on average, which keeps flow down a
    slope at its depth. With them, `slack` is large.
    """
    step, left, right = surface_step(axis), back(h, axis), h
    above = (
        let("above", sp.Max(0, let("held", sp.Min(left, right - step)))),
        let("above", sp.Max(0, let("held", sp.Min(right, left + step)))),
    )
    to_the_mean = abs(bed_step(axis)) / 2
    covering = let("covering", sp.Min(*above))
    room = let("spare", sp.Max(left, right) - sp.Max(*above)) / 2 + real("slack")
    lowering = let("lowering", sp.Min(to_the_mean, 2 * covering, room))
    return Pair(above[0] + lowering, above[1] + lowering)


def face_depth(axis: int) -> Expr:
    """The mass that a face's velocity stands for. Water below the sill does not move with it."""
    return let("face_depth", sum(DEPTHS[axis])) / 2


@cache
def depths() -> Kernel:
    stores = dict[Expr, Expr]()
    for axis in AXES:
        stores |= dict(zip(DEPTHS[axis], depths_over_the_sill(axis), strict=True))
    return Kernel("staggered_depths", "The water on both sides of each face.", stores)
