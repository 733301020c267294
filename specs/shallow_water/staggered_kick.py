"""The kick of the staggered scheme: pressure, rotation, wind and friction."""

from itertools import product

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, let, real, select
from lugen.variants import Kick

from ..core import sphere
from ..core.lu import dt
from ..core.primitives import inverse_cbrt
from . import air
from .staggered import (
    DEPTHS,
    PER,
    back,
    carrier,
    dry,
    face_depth,
    g,
    h,
    lag,
    mean_back,
    on,
    surface_step,
    velocity,
)

# To `ahead` steps after the surface's time: half a step, or none for an output.
tau = let("tau", lag + real("ahead") * dt)
# At the corner before a cell: (f + u tan φ/R)/h, and that times the discharge along y.
spin, turned_v = Field("corners", 2)
kicked_discharge = Field("kicked_discharge")[0]  # along x
drag, last_resistance = Field("drag", 2)


def corners() -> Kernel:
    f, curvature = (let("of_row", mean_back(row, 1)) for row in (sphere.coriolis, sphere.curvature))
    turning = f + curvature * mean_back(velocity[0], 1)
    depth = let("corner_depth", mean_back(let("row_depth", mean_back(h, 0)), 1))
    vorticity = let("spin", turning / sp.Max(depth, dry))
    discharge = mean_back(let("q", face_depth(1) * velocity[1]), 0)
    stores = {spin: vorticity, turned_v: vorticity * discharge}
    return Kernel("staggered_corners", "The planet's potential vorticity.", stores)


def coriolis(axis: int) -> Expr:
    """Sadourny's form, which does no work over any ground. v is turned by the new u."""
    if axis == 0:
        return let("coriolis", sphere.south * turned_v + sphere.north * on(turned_v, 1)) / 2
    turned_u = let("turned", spin * let("both", kicked_discharge + back(kicked_discharge, 1)))
    return -let("coriolis", turned_u + on(turned_u, 0)) / 4


def wind(axis: int) -> Expr:
    stress = mean_back(Field(f"stress_{'xy'[axis]}")[0], axis)
    return let("wind", air.felt_by(face_depth(axis)) * stress / sp.Max(face_depth(axis), dry))


def bed_drag() -> Kernel:
    """Manning's k = τ g n² / h^(4/3), and 1 + k |U| with the last speed."""
    per_root = inverse_cbrt(sp.Max(h, dry))
    k = let("k", let("factor", tau * g) * Field("manning_squared")[0] * per_root**4)
    speed = sp.sqrt(sum(let("both", velocity[i] + on(velocity[i], i)) ** 2 for i in AXES)) / 2
    return Kernel(
        "staggered_drag", "The bed's friction.", {drag: k, last_resistance: 1 + k * speed}
    )


def upwind(pushed: Expr, before: Expr, after: Expr) -> Expr:
    """By weights. Of several choices by one condition, GCC makes slow masked loads."""
    forward = let("forward", select(pushed > 0, 1.0, 0.0))
    return let("upwind", forward * before + let("backward", 1 - forward) * after)


def resistance(axis: int, pushed: Expr) -> Expr:
    """1 + k |U|, in the cell that the water comes from.

    The last speed is exact in steady flow. The speed that the implicit equation gives is the least
    that counts, so water that starts from rest does not overshoot.
    """
    k, last = (upwind(pushed, back(value, axis), value) for value in (drag, last_resistance))
    implicit = sp.S.Half + sp.sqrt(sp.Rational(1, 4) + k * abs(pushed))
    return let("resistance", sp.Max(last, implicit))


def kick(variant: Kick) -> Kernel:
    axis = variant.axis
    pressure = -let("factor", g * PER[axis]) * surface_step(axis)
    turning = coriolis(axis) if variant.rotating else 0
    acceleration = let("acceleration", pressure + turning + (wind(axis) if variant.wind else 0))
    pushed = let("pushed", velocity[axis] + tau * acceleration)
    slowed = pushed / resistance(axis, pushed) if variant.friction else pushed
    upwind_depth = select(pushed > 0, *DEPTHS[axis])
    stores = {carrier[axis]: select(upwind_depth > dry, slowed, 0)}
    if variant.rotating and axis == 0:
        stores[kicked_discharge] = face_depth(0) * stores[carrier[0]]
    return Kernel(variant.name, "The velocity after pressure, rotation and friction.", stores)


def fall_behind() -> Kernel:
    stores = {Field("next_lag").entry(0): dt / 2}
    return Kernel("staggered_lag", "A step leaves the velocities half a step behind.", stores)


def kernels() -> list[Kernel]:
    either = (False, True)
    return [
        corners(),
        bed_drag(),
        *(kick(Kick(*options)) for options in product(AXES, either, either)),
        *(kick(Kick(axis, True, rotating, wind=True)) for axis, rotating in product(AXES, either)),
        fall_behind(),
    ]
