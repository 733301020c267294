"""Rain, inflows and infiltration, as source terms of ∂h/∂t.

They are added after the flow's step. So a loss is limited to what a cell has, and the budget counts
exactly what was added.
"""

from functools import cache

import sympy as sp

from lugen.steps import (
    Apply,
    Domain,
    Each,
    Family,
    If,
    Programs,
    Reference,
    Step,
    combinations,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, moved, shift

from ..core.forcing_fields import forcing_field, updating
from ..core.lu import dt
from ..core.primitives import TINY
from .crossings import adding_up
from .storage import SCHEMES, STAGGERED, OwnWater, Storage, in_both_precisions, storage_of


def in_window(value: Expr) -> Expr:
    """A value of a source's own fields, which cover just the cells that it reaches."""
    return moved(value, Y - integer("top"), X - integer("left"))


def rate() -> Expr:
    return in_window(forcing_field("rate"))


def gain(scheme: Storage) -> Kernel:
    depth = let("gained", sp.Max(dt * rate(), -scheme.h))
    if scheme.on_faces:  # its state has no room for what rounding leaves out
        before, after = (in_window(Field(name)[0]) for name in ("unadded", "still_unadded"))
        height, remainder = scheme.raised(let("change", depth + before))
        stores = {scheme.plane(0): height, after: remainder}
    else:
        stores = scheme.gaining(depth, *scheme.riding)
    of_the_row = Field("passing").entry(Y - integer("top"))
    sums = {of_the_row: in_window(Field("counted")[0]) * depth * let("per_dt", 1 / dt)}
    name = f"{scheme.name}_gain"
    return Kernel(name, "Add a source's water, and count it.", stores, sums=sums)


@cache
def dilution() -> Kernel:
    """An inflow brings no momentum, so it slows the staggered velocities that it joins."""
    scheme, stores = STAGGERED, {}
    gained = let("gained", sp.Max(0, dt * rate()))
    for axis in AXES:
        new, both = (let("both", value + shift(value, axis, -1)) for value in (gained, scheme.h))
        stores[scheme.plane(1 + axis)] = scheme.plane(1 + axis) * (
            1 - new / sp.Max(both, new, TINY)
        )
    return Kernel("staggered_dilution", "Slow the water that an inflow has joined.", stores)


REACHED = Domain(tiles="source_tiles")


def step(scheme: str | OwnWater) -> Step:
    storage, unadded = storage_of(scheme), Reference("unadded")
    gaining = in_both_precisions(gain, storage)
    slowing = [Each("sources", If("dilutes", Apply(dilution(), on="window_of_faces")))]
    programs: Programs = {
        "source rates": [Each("sources", *updating("rate", 0.0, 1.0))],
        "sources": [
            Each(
                "sources",
                Apply(gaining, REACHED, on="window", common={"still_unadded": unadded.next}),
            ),
            *(slowing if storage.on_faces else []),
            Each("sources", adding_up()),
        ],
    }
    updates = "state", "unadded", "passing", "totals", "rate_moment"
    return Step(programs, updates=updates, shares=("dilutes", "window_of_faces"))


STEPS = {"sources": Family(step, combinations(scheme=SCHEMES))}
