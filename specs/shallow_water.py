"""Shallow water over a bed, with wetting and drying: U = (h, hu, hv)."""

from dataclasses import dataclass

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, X, let, moved, real, select

from . import finite_volume
from .clock import time
from .law import Law, Pair, Values
from .lu import PER_LENGTH, dt
from .primitives import inverse_cbrt

g, f = real("gravity"), real("coriolis")
dry = real("dry_depth")  # a cell with no more water than this has no velocity
z = Field("bed")[0]
roughness = Field("roughness")[0]  # g n², with Manning's n


@dataclass(frozen=True)
class ShallowWater(Law):
    friction: bool = False
    name = "sw"
    size = 3

    def primitives(self, U: Vector) -> Values:
        h, hu, hv = U
        per_depth = let("per_depth", 1 / sp.Max(h, dry))
        return {
            "h": h,
            "eta": let("eta", h + z),
            "u": let("u", hu * per_depth),
            "v": let("v", hv * per_depth),
        }

    def conserved(self, V: Values) -> Vector:
        return V["h"], V["h"] * V["u"], V["h"] * V["v"]

    def velocity(self, V: Values) -> Vector:
        return V["u"], V["v"]

    def flux(self, V: Values, axis: int) -> Vector:
        return 0, *(g * V["h"] ** 2 / 2 if i == axis else 0 for i in AXES)

    def wave_speed(self, V: Values) -> Expr:
        return let("c", sp.sqrt(g * V["h"]))

    def source(self, U: Vector) -> Vector:
        return 0, f * U[2], -f * U[1]

    def meeting(self, faces: Pair, centres: Pair) -> Pair:
        """Hydrostatic reconstruction (Audusse et al. 2004): only water above the higher bed can cross.

        On rough ground, limited slopes can dam a cell that they also tilt, and its water would speed up
        for ever. So what stands above the neighbour's own surface may always cross, from half the depth.
        """
        sill = let("sill", sp.Max(*(let("bed", V["eta"] - V["h"]) for V in faces)))
        depths = []
        for face, own, other in zip(faces, centres, centres[::-1], strict=True):
            most, above = face["h"], sp.Max(0, face["eta"] - sill)
            if face != own:
                most, above = let("most", sp.Max(most, own["h"] / 2)), sp.Max(above, own["eta"] - other["eta"])
            depths.append(let("above", sp.Min(most, above)))
        left, right = ({**V, "h": select(sp.Max(*depths) > dry, h, 0)} for V, h in zip(faces, depths, strict=True))
        return left, right

    def inside(self, centre: Values, face: Values, axis: int) -> Vector:
        """Pressure and bed slope together: g h ∇η, which is exactly zero in a lake at rest."""
        push = g * centre["h"] * let("tilt", face["eta"] - centre["eta"])
        return 0, *(push if i == axis else 0 for i in AXES)

    def relaxed(self, U: Vector, before: Values) -> Vector:
        """Momentum fades as a film dries. Manning's drag is implicit in the velocity it slows.

        Strong noise can hold back the water that a pressure comes with. A film that is pushed so is
        slowed to cross two cells in the step, which is beyond any flow that the step is stable for.
        """
        h, hu, hv = U
        kept = let("kept", sp.Min(1, sp.Max(0, h * let("per_dry", 1 / dry) - 1)))
        depth, drag = let("depth", sp.Max(h, dry)), 0
        if self.friction:
            speed = sp.sqrt(before["u"] ** 2 + before["v"] ** 2)
            drag = dt * roughness * speed * inverse_cbrt(depth) ** 4
        crossing = sum(abs(q) * let("factor", dt * PER_LENGTH[i] / 2) for i, q in enumerate((hu, hv)))
        kept = let("slowed", let("scaled", kept * depth) / sp.Max(depth * (1 + drag), crossing))
        return h, let("hu", hu * kept), let("hv", hv * kept)

    def stirred(self, V: Values) -> Expr:
        return V["h"] > dry

    def forbidden(self, U: Vector) -> Expr:
        return U[0] < 0

    def records(self, V: Values) -> dict[Expr, Expr]:
        deepest, fastest, arrival = Field("records", 3)  # fastest is squared; arrival is −1 until then
        return {
            deepest: sp.Max(deepest, V["h"]),
            fastest: sp.Max(fastest, select(self.stirred(V), V["u"] ** 2 + V["v"] ** 2, 0)),
            arrival: select((arrival < 0) & (V["h"] > Field("arrival_depth")[0]), time, arrival),
        }


def gauges() -> Kernel:
    """The surface, bilinear over the wet cells among the four around a gauge; the bed if none is wet."""
    places, shares, h = Field("gauge_cells", whole=True), Field("gauge_shares"), Field("state")[0]
    total = wet_total = wet_share = 0
    for corner in range(4):
        cell = places.at(0, corner, X), places.at(1, corner, X)
        share, eta = shares.at(0, corner, X), let("eta", moved(h + z, *cell))
        if_wet = select(moved(h, *cell) > dry, share, 0)
        total, wet_total, wet_share = (
            total + share * moved(z, *cell),
            wet_total + if_wet * eta,
            wet_share + if_wet,
        )
    least = sp.Rational(1, 10**6)
    reading = select(let("wet", wet_share) > least, wet_total / sp.Max(let("wet", wet_share), least), total)
    return Kernel("sw_gauges", "The surface at each gauge.", {Field("readings").entry(X): reading})


def kernels() -> list[Kernel]:
    updates = [
        finite_volume.EulerStep(ShallowWater(friction)).update(bases, "_friction" * friction)
        for friction in (False, True)
        for bases in (0, 1)
    ]
    return [*finite_volume.kernels(ShallowWater()), *updates, gauges()]
