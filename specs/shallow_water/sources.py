"""Water that rain and inflows bring, and that the ground takes: ∂h/∂t gains a rate.

It is added after the flow's step. So a loss can be held to what the cell has, and the budget counts
exactly what was added.
"""

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, moved, shift
from lugen.variants import OfWater

from ..core.forcing_fields import driver
from ..core.lu import dt
from ..core.primitives import TINY
from .stored_water import SCHEMES, Scheme, in_both_precisions


def in_window(value: Expr) -> Expr:
    """A source's own fields cover just the cells that it reaches."""
    return moved(value, Y - integer("top"), X - integer("left"))


def rate() -> Expr:
    return in_window(driver("rate"))


def gain(scheme: Scheme) -> Kernel:
    depth = let("gained", sp.Max(dt * rate(), -scheme.h))
    if scheme.on_faces:  # its state has no room for what rounding leaves out
        before, after = (in_window(Field(name)[0]) for name in ("unadded", "still_unadded"))
        height, remainder = scheme.raised(let("change", depth + before))
        stores = {scheme.plane(0): height, after: remainder}
    else:
        stores = scheme.gaining(depth)
    of_the_row = Field("passing").entry(Y - integer("top"))
    sums = {of_the_row: in_window(Field("counted")[0]) * depth * let("per_dt", 1 / dt)}
    name = OfWater(scheme.family, "gain").name
    return Kernel(name, "Add a source's water, and count it.", stores, sums=sums)


def dilution() -> Kernel:
    """An inflow brings no momentum, so it slows the staggered velocities that it joins."""
    scheme, stores = SCHEMES[1], {}
    gained = let("gained", sp.Max(0, dt * rate()))
    for axis in AXES:
        new, both = (let("both", value + shift(value, axis, -1)) for value in (gained, scheme.h))
        stores[scheme.plane(1 + axis)] = scheme.plane(1 + axis) * (
            1 - new / sp.Max(both, new, TINY)
        )
    return Kernel("staggered_dilution", "Slow the water that an inflow has joined.", stores)


def kernels() -> list[Kernel]:
    return [*(in_both_precisions(gain, scheme) for scheme in SCHEMES), dilution()]
