"""The built-in model: the shallow-water law's kernels, with running maxima and gauges."""

from collections.abc import Mapping
from typing import ClassVar

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, Vector, X, Y, integer, let, moved, real, select
from lugen.variants import OfLaw, StepLimit

from ..core import sphere
from ..core.finite_volume import Discretisation, corners
from ..core.law import Values
from ..core.limiters import minmod
from . import air, maxima
from .law import ShallowWater


def wind(U: Values) -> Mapping[str, Expr]:
    return {"hu": air.felt_by(U.h) * U.stress_x, "hv": air.felt_by(U.h) * U.stress_y}


class Frictionless(ShallowWater):
    def _with_drag(self, depth: Expr, U: Values) -> Expr:
        return depth


class OnSphere(ShallowWater):
    def source(self, U: Values) -> Vector:
        return super().source(Values(U, coriolis=sphere.turning(self.primitives(U)["u"])))

    def source_rate(self, V: Values) -> Expr:
        return super().source_rate(Values(V, coriolis=sphere.turning(V.u)))


class FrictionlessOnSphere(Frictionless, OnSphere):
    pass


class Blown(ShallowWater):
    maps: ClassVar[Mapping[str, float | None]] = {**ShallowWater.maps, "stress_x": 0, "stress_y": 0}
    sources = (wind,)


class BlownOnSphere(Blown, OnSphere):
    pass


def gauges(family: str, h: Expr, eta: Expr, z: Expr) -> Kernel:
    """The surface, bilinear over the wet cells among the four around a gauge; the bed if none is
    wet.
    """
    bed = wet_total = wet_share = 0
    for share, cell in corners():
        if_wet = select(moved(h, *cell) > real("dry_depth"), share, 0)
        bed += share * moved(z, *cell)
        wet_total += if_wet * let("eta", moved(eta, *cell))
        wet_share += if_wet
    wet, least = let("wet", wet_share), sp.Rational(1, 10**6)
    reading = select(wet > least, wet_total / sp.Max(wet, least), bed)
    return Kernel(
        OfLaw(family, "gauges").name,
        "The surface at each gauge.",
        {Field("readings").entry(X): reading},
    )


def ghosts_on_slope() -> Kernel:
    """Beyond a wall along a parallel, the surface and u go on at their slopes.

    A current along that wall leans on it. A mirror would put a kink there, and cost half an order.
    Shallow or rough water keeps the mirror. `Discretisation.wall` then closes the faces.
    """
    state, bed = Field("state"), Field("bed")[0]
    h, first, inward = state[0], integer("first_row"), integer("inward")
    depth = sp.Max(h, real("dry_depth"))

    def inside(value: Expr) -> list[Expr]:
        return [moved(let("inner", value), first + n * inward, X) for n in range(3)]

    def continued(value: Expr) -> Expr:
        near, next_one, far = inside(value)
        steps = let("step", near - next_one), let("step", next_one - far)
        return let("continued", near + 2 * minmod(steps) * let("distance", inward * (first - Y)))

    eta = h + bed
    roughness = sum(abs(v[n] - v[n + 1]) for v in map(inside, (bed, eta)) for n in (0, 1))
    smooth = let("shallowest", sp.Min(*inside(h))) > 4 * let("roughness", roughness)
    new_depth = let("new_depth", continued(eta) - bed)
    new = new_depth, new_depth * continued(state[1] / depth), new_depth * state[2] / depth
    stores = {state[n]: select(smooth, value, state[n]) for n, value in enumerate(new)}
    return Kernel("sw_wall_ghosts_sphere", "Ghost cells that go on at the slope.", stores)


def updates(bases: int) -> list[Kernel]:
    return [
        Discretisation(Frictionless(), "sw").update(bases),
        Discretisation(ShallowWater(), "sw").update(bases, friction=True),
        Discretisation(FrictionlessOnSphere(), "sw").update(bases, on_sphere=True),
        Discretisation(OnSphere(), "sw").update(bases, friction=True, on_sphere=True),
        Discretisation(Blown(), "sw").update(bases, friction=True, wind=True),
        Discretisation(BlownOnSphere(), "sw").update(
            bases, friction=True, on_sphere=True, wind=True
        ),
    ]


def kernels() -> list[Kernel]:
    water, on_sphere = Discretisation(ShallowWater(), "sw"), Discretisation(OnSphere(), "sw")
    h, bed = water.U.h, water.U.bed
    records = maxima.records(h, water.law.velocity(water.fresh), Field("arrival_depth")[0])
    limits = (StepLimit("sw", noisy, sphere=True) for noisy in (False, True))
    return [
        *water.kernels(records, ("rusanov", "hllc")),
        *(on_sphere.step_limit(variant, records) for variant in limits),
        water.wall(axis=1),
        ghosts_on_slope(),
        *updates(0),
        *updates(1),
        gauges("sw", h, h + bed, bed),
    ]
