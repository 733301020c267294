"""The kick of the staggered scheme: pressure, rotation, wind and friction."""

from dataclasses import replace
from functools import cache

import sympy as sp

from lugen.steps import variant_name
from lugen.symbolic import AXES, Expr, Field, Kernel, let, real, select

from ..core import sphere
from ..core.lu import dt
from ..core.primitives import inverse_cbrt
from . import subgrid, terms
from .staggered import (
    DEPTHS,
    PER,
    advecting,
    back,
    depths_over_the_sill,
    dry,
    face_depth,
    g,
    h,
    lag,
    mean_back,
    on,
    on_a_face,
    rise,
    surface_step,
    velocity,
)

# To `ahead` steps after the surface's time: half a step, or none for an output.
tau = let("tau", lag + real("ahead") * dt)
# At the corner before a cell: (f + u tan φ/R)/h, and that times the discharge along y.
spin, turned_v = Field("corners", 2)
kicked_discharge = Field("kicked_discharge")[0]  # along x
drag, last_resistance = Field("drag", 2)
push = tuple(Field("push", 2))  # the acceleration by the pressure of dispersion.py


def at_the_corner(depth: Expr) -> Expr:
    return let("corner_depth", mean_back(let("row_depth", mean_back(depth, 0)), 1))


def potential_vorticity(h: Expr, u: Expr) -> Expr:
    f, curvature = (let("of_row", mean_back(row, 1)) for row in (sphere.coriolis, sphere.curvature))
    return let("spin", terms.rotation(f, curvature, u) / sp.Max(at_the_corner(h), dry))


@cache
def corners() -> Kernel:
    vorticity = potential_vorticity(h, mean_back(velocity[0], 1))
    discharge = mean_back(let("q", face_depth(1) * velocity[1]), 0)
    stores = {spin: vorticity, turned_v: vorticity * discharge}
    return Kernel("staggered_corners", "The planet's potential vorticity.", stores)


def coriolis(axis: int) -> Expr:
    """Sadourny's form, which does no work over any ground. v is turned by the new u."""
    if axis == 0:
        return let("coriolis", sphere.south * turned_v + sphere.north * on(turned_v, 1)) / 2
    turned_u = let("turned", spin * let("both", kicked_discharge + back(kicked_discharge, 1)))
    return -let("coriolis", turned_u + on(turned_u, 0)) / 4


def forced(axis: int, forces: tuple[str, ...], tabled: bool) -> Expr:
    """The acceleration by the stresses, which act on the wet share of a face."""
    water = on_a_face(axis)
    if tabled:
        water = replace(water, h=let("wet_depth", water.h / sp.Max(subgrid.face_share[axis], dry)))
    return let("forced", terms.stress(forces, water, axis) / sp.Max(water.h, dry))


def drag_per_depth(h: Expr) -> Expr:
    """C/h, for the drag coefficient C. 1/h is from the root that C has, as a division is slow."""
    depth = sp.Max(h, dry)
    return let("per_depth", terms.manning(g, Field("manning")[0], depth) * inverse_cbrt(depth) ** 3)


speed = sp.sqrt(sum(let("both", velocity[i] + on(velocity[i], i)) ** 2 for i in AXES)) / 2


@cache
def bed_drag() -> Kernel:
    """k = τ C/h, and 1 + k |U| with the last speed."""
    k = let("k", tau * drag_per_depth(h))
    return Kernel(
        "staggered_drag", "The bed's friction.", {drag: k, last_resistance: 1 + k * speed}
    )


def upwind(pushed: Expr, before: Expr, after: Expr) -> Expr:
    """The upwind value, by weights.

    Of several choices by one condition, GCC makes slow masked loads.
    """
    forward = let("forward", select(pushed > 0, 1.0, 0.0))
    return let("upwind", forward * before + let("backward", 1 - forward) * after)


def resistance(axis: int, pushed: Expr, tabled: bool) -> Expr:
    """1 + k |U|, in the cell that the water comes from, or from the face's own table.

    The last speed is exact in steady flow. The speed that the implicit equation gives is the least
    that counts, so water that starts from rest does not overshoot.
    """
    k, last = (upwind(pushed, back(value, axis), value) for value in (drag, last_resistance))
    if tabled:
        k = let("k", tau * subgrid.face_drag[axis])
        last = 1 + k * sp.sqrt(sum(u**2 for u in on_a_face(axis).velocity))
    implicit = sp.S.Half + sp.sqrt(sp.Rational(1, 4) + k * abs(pushed))
    return let("resistance", sp.Max(last, implicit))


@cache
def kick(
    axis: int,
    friction: bool,
    rotating: bool,
    forces: tuple[str, ...],
    tabled: bool,
    dispersive: bool,
    compressible: bool,
) -> Kernel:
    pressure = -let("factor", g * PER[axis]) * surface_step(axis)
    pressure *= 1 - terms.compressed_share(g, face_depth(axis)) if compressible else 1
    pressure += push[axis] if dispersive else 0
    turning = coriolis(axis) if rotating else 0
    acceleration = let("acceleration", pressure + turning + forced(axis, forces, tabled))
    pushed = let("pushed", velocity[axis] + tau * acceleration)
    slowed = pushed / resistance(axis, pushed, tabled) if friction else pushed
    upwind_depth = select(pushed > 0, *DEPTHS[axis])
    stores = {advecting[axis]: select(upwind_depth > dry, slowed, 0)}
    if rotating and axis == 0:
        stores[kicked_discharge] = face_depth(0) * stores[advecting[0]]
    family = "subgrid" if tabled and (friction or forces) else "staggered"
    name = variant_name(f"{family}_kick_{'xy'[axis]}", friction=friction, rotating=rotating)
    return Kernel(
        variant_name(name, *forces, dispersive=dispersive, compressible=compressible),
        "The velocity after pressure, rotation and friction.",
        stores,
    )


@cache
def keep_in_step() -> Kernel:
    """Once the surface has changed from that of `base`, by δη:  u ← u + lag g ∇δη.

    That keeps the velocity at the surface's time. Without it, a smoothing of the surface that comes
    once in several steps resonates with some waves.
    """
    change, stores = let("change", rise - Field("base")[0]), {}
    for axis in AXES:
        push = let("factor", lag * g * PER[axis]) * let("step", change - back(change, axis))
        is_open = sp.Min(*depths_over_the_sill(axis)) > dry
        stores[velocity[axis]] = velocity[axis] + select(is_open, push, 0)
    return Kernel("staggered_keep_in_step", "The lagging velocity, for a changed surface.", stores)


@cache
def set_lag() -> Kernel:
    stores = {Field("next_lag").entry(0): dt / 2}
    return Kernel("staggered_lag", "A step leaves the velocities half a step behind.", stores)
