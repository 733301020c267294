"""The built-in model: the shallow-water law's kernels, with running maxima and gauges."""

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, X, let, moved, real, select

from .clock import time
from .finite_volume import Discretisation, corners
from .law import Values
from .shallow_water import ShallowWater

DEEPEST_REMNANT = sp.Rational(5, 100)  # m


class BuiltIn(ShallowWater):
    def idle(self, V: Values) -> Expr:
        """Not part of ShallowWater, since a subclass may let it rain."""
        return (V.h <= V.dry_depth) & (V.u**2 + V.v**2 <= 0)


class Frictionless(BuiltIn):
    def _with_drag(self, depth: Expr, U: Values) -> Expr:
        return depth


def records(V: Values) -> dict[Expr, Expr]:
    """Stored at every step. Storing them twice changes nothing.

    The speed of a film does not count. Nor does that of the last water to leave a cell, which the grid leaves
    perched above its neighbours, and which slides off faster than any water around it.
    """
    deepest, fastest, arrival = Field("records", 3)  # fastest is squared; arrival is −1 until then
    film = let("film", sp.Max(real("film_depth"), let("remnant", sp.Min(deepest / 10, DEEPEST_REMNANT))))
    return {
        deepest: sp.Max(deepest, V.h),
        fastest: sp.Max(fastest, select(V.h > film, V.u**2 + V.v**2, 0)),
        arrival: select((arrival < 0) & (V.h > Field("arrival_depth")[0]), time, arrival),
    }


def gauges() -> Kernel:
    """The surface, bilinear over the wet cells among the four around a gauge; the bed if none is wet."""
    h, z = Field("state")[0], Field("bed")[0]
    bed = wet_total = wet_share = 0
    for share, cell in corners():
        if_wet = select(moved(h, *cell) > real("dry_depth"), share, 0)
        bed += share * moved(z, *cell)
        wet_total += if_wet * let("eta", moved(h + z, *cell))
        wet_share += if_wet
    wet, least = let("wet", wet_share), sp.Rational(1, 10**6)
    reading = select(wet > least, wet_total / sp.Max(wet, least), bed)
    return Kernel("sw_gauges", "The surface at each gauge.", {Field("readings").entry(X): reading})


def updates(bases: int) -> list[Kernel]:
    return [
        Discretisation(Frictionless(), "sw").update(bases),
        Discretisation(BuiltIn(), "sw").update(bases, "_friction"),
    ]


def kernels() -> list[Kernel]:
    return [*Discretisation(BuiltIn(), "sw").kernels(records), *updates(0), *updates(1), gauges()]
