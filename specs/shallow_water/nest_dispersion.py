"""Dispersion across a nest's edge.

The pressure acts afar, so the margin cannot work out its own. It holds the parent's, from the start
of the parent's step, as the boundary value of the nest's solve.

Each grid keeps its own vertical velocity w. The next projection then takes in the other grid's u in
the norm of the energy. If w followed that u, the exchange would feed the shortest waves.
"""

from functools import cache

import sympy as sp

from lugen.steps import Apply, Each, Family, If, Programs, Reference, Step
from lugen.symbolic import AXES, Expr, Field, Kernel, integer, let, select

from .dispersion import per_depth, sigma, smoothing
from .nest_step import NEST, corner
from .nests import VISCOSITY, within_parent


@cache
def spread() -> Kernel:
    """Prolong the parent's pressure bilinearly, so that its gradient has no spike at the faces."""
    row, column, _, centre = within_parent()
    cell, last = (column, row), (integer("last_column"), integer("last_row"))
    beside = [sp.Min(sp.Max(0, cell[i] + select(centre[i] > 0, 1, -1)), last[i]) for i in AXES]

    def along(axis: int, near: Expr, far: Expr) -> Expr:
        return let("between", near + abs(centre[axis]) / 2 * (far - near))

    def at(row: Expr, column: Expr) -> Expr:
        return Field("parent_pressure").at(0, row + integer("top"), column + integer("left"))

    rows = (along(0, at(one, column), at(one, beside[0])) for one in (row, beside[1]))
    stores = {per_depth: along(1, *rows)}
    return Kernel("nest_spread_pressure", "The parent's pressure, in the margin.", stores)


@cache
def smooth() -> Kernel:
    """The rim's viscosity, for w. Otherwise the pressure would undo most of that for u."""
    w, mass = Field("source")[0], let("mass", Field("rim_cells")[0] * sigma)
    stores = {Field("target")[0]: w + VISCOSITY * smoothing(w, mass)}
    return Kernel("nest_smooth_vertical", "Damp the shortest waves.", stores)


def step() -> Step:
    halves = Reference("vertical"), Reference("vertical").next
    spreading = Apply(spread(), NEST, on="box", common=corner("reach"))
    programs: Programs = {
        "prolongation": [If("parent_pressure", Each("margin", spreading))],
        "collection": [
            Each("band", Apply(smooth(), NEST, on="box", source=source, target=target))
            for source, target in (halves, halves[::-1])
        ],
    }
    return Step(programs, updates=("pressure", "vertical"))


STEPS = {"nest_dispersion": Family(step, ())}
