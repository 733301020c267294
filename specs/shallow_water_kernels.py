"""The built-in model: the shallow-water law's kernels, with running maxima and gauges."""

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, X, let, moved, real, select
from lugen.variants import OfLaw

from . import maxima
from .finite_volume import Discretisation, corners
from .law import Values
from .shallow_water import ShallowWater


class BuiltIn(ShallowWater):
    def idle(self, V: Values) -> Expr:
        """Not part of ShallowWater, since a subclass may let it rain."""
        return (V.h <= V.dry_depth) & (V.u**2 + V.v**2 <= 0)


class Frictionless(BuiltIn):
    def _with_drag(self, depth: Expr, U: Values) -> Expr:
        return depth


def gauges() -> Kernel:
    """The surface, bilinear over the wet cells among the four around a gauge; the bed if none is
    wet.
    """
    h, z = Field("state")[0], Field("bed")[0]
    bed = wet_total = wet_share = 0
    for share, cell in corners():
        if_wet = select(moved(h, *cell) > real("dry_depth"), share, 0)
        bed += share * moved(z, *cell)
        wet_total += if_wet * let("eta", moved(h + z, *cell))
        wet_share += if_wet
    wet, least = let("wet", wet_share), sp.Rational(1, 10**6)
    reading = select(wet > least, wet_total / sp.Max(wet, least), bed)
    return Kernel(
        OfLaw("sw", "gauges").name,
        "The surface at each gauge.",
        {Field("readings").entry(X): reading},
    )


def updates(bases: int) -> list[Kernel]:
    return [
        Discretisation(Frictionless(), "sw").update(bases),
        Discretisation(BuiltIn(), "sw").update(bases, friction=True),
    ]


def kernels() -> list[Kernel]:
    water = Discretisation(BuiltIn(), "sw")
    records = maxima.records(water.U.h, water.law.velocity(water.fresh))
    return [*water.kernels(records, ("rusanov", "hllc")), *updates(0), *updates(1), gauges()]
