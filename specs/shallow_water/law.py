"""Shallow water over a bed, with wetting and drying."""

from collections.abc import Mapping
from typing import ClassVar

import sympy as sp

from lugen.symbolic import AXES, Expr, Vector, let, select, shift

from ..core.law import Law, Pair, Values
from ..core.limiters import Limiter, extremes, minmod, monotonised, steps_of
from ..core.lu import PER_LENGTH, dt
from . import terms

SPARED = sp.Rational(9, 10)  # the rest still damps velocities that alternate from cell to cell
ROUGH = 8  # water that is up to so many times as deep as a kink in the bed is spared in full


def coriolis(U: Values) -> Mapping[str, Expr]:
    return {"hu": U.coriolis * U.hv, "hv": -U.coriolis * U.hu}


class ShallowWater(Law):
    """A subclass may add fields after these three, with primitives for each unit of depth."""

    fields: ClassVar[Mapping[str, str]] = {"h": "m", "hu": "m2 s-1", "hv": "m2 s-1"}
    # A cell with no more water than dry_depth has no velocity.
    parameters: ClassVar[Mapping[str, float | None]] = {
        "gravity": 9.81,
        "coriolis": 0.0,
        "dry_depth": 1e-6,
    }
    maps: ClassVar[Mapping[str, float | None]] = {"bed": 0.0, "manning": 0.0}
    vectors = (("hu", "hv"),)
    _has_depth = True

    def primitives(self, U: Values) -> Mapping[str, Expr]:
        per_depth = let("per_depth", 1 / sp.Max(U.h, U.dry_depth))
        return {
            "h": U.h,
            "eta": let("eta", U.h + U.bed),
            "u": let("u", U.hu * per_depth),
            "v": let("v", U.hv * per_depth),
        }

    def conserved(self, V: Values) -> Vector:
        return V.h, V.h * V.u, V.h * V.v

    def velocity(self, V: Values) -> Vector:
        return V.u, V.v

    def flux(self, V: Values, axis: int) -> Vector:
        return self._on_momentum(V.gravity * V.h**2 / 2, axis)

    def wave_speed(self, V: Values) -> Expr:
        return let("c", sp.sqrt(V.gravity * V.h))

    def source(self, U: Values) -> Vector:
        turning = coriolis(U)
        return tuple(turning.get(name, 0) for name in self.fields)

    def source_rate(self, V: Values) -> Expr:
        return terms.TURNING * abs(V.coriolis)

    def forbidden(self, U: Values) -> Expr:
        return U.h < 0

    def noise_acts(self, V: Values) -> Expr:
        return V.h > V.dry_depth

    def _on_momentum(self, force: Expr, axis: int) -> Vector:
        return tuple(force if n == 1 + axis else 0 for n in range(len(self.fields)))

    def face_states(self, faces: Pair, centres: Pair) -> Pair:
        """Hydrostatic reconstruction (Audusse et al. 2004): water above both beds can cross."""
        sill = let("sill", sp.Max(*(let("bed", V.eta - V.h) for V in faces)))
        depths = [let("above", sp.Min(V.h, sp.Max(0, V.eta - sill))) for V in faces]
        wet = sp.Max(*depths) > faces[0].dry_depth
        left, right = (Values(V, h=select(wet, h, 0)) for V, h in zip(faces, depths, strict=True))
        return left, right

    def inside(self, centre: Values, face: Values, axis: int) -> Vector:
        """Pressure and bed slope together: g h ∇η, which is exactly zero in a lake at rest."""
        tilt = let("tilt", face.eta - centre.eta)
        return self._on_momentum(centre.gravity * centre.h * tilt, axis)

    def _half_slope(
        self, V: Values, value: Expr, axis: int, normal_velocity: bool, limiter: Limiter
    ) -> Expr:
        """The limited slope, gentler where the bed steps by over half the depth between two cells.

        Rusanov's flux takes energy in proportion to the jumps that the slopes leave. Over an even
        depth, a face whose jump the central slopes reverse is made up for by the next. Beside a
        bank there is no next.
        """
        central = super()._half_slope(V, value, axis, normal_velocity, limiter)
        eta_steps, h_steps = steps_of(V.eta, axis), steps_of(V.h, axis)
        bed_steps = (
            let("bed_step", eta_steps[0] - h_steps[0]),
            let("bed_step", eta_steps[1] - h_steps[1]),
        )
        low, high = extremes(bed_steps)
        steep = 2 * sp.Max(-low, high) > V.h
        eta_slope = select(steep, minmod(eta_steps), limiter.half_slope(eta_steps))
        if normal_velocity:
            return select(steep, 0, central)
        if value == V.eta:
            return eta_slope
        if value == V.h:
            # The two slopes imply one of the bed, which must not raise the crest of a levee or the
            # edge of a quay.
            implied = let("implied", eta_slope - central)
            bed_slope = let("bed_slope", monotonised(implied, bed_steps))
            return sp.Max(-V.h, let("held", sp.Min(V.h, eta_slope - bed_slope)))
        return central

    def _pushing(self, centre: Values, met: Values) -> Values:
        """The tilt pushes only the depth that crosses, so the flux of mass pays for its work."""
        return Values(centre, h=met.h)

    def _antidiffusion(self, met: Pair, centres: Pair, axis: int) -> Vector:
        """The jump in momentum that is exempt from the waves' dissipation, beside steps in the bed.

        The jumps there do not shrink with the order of the scheme. Smoothed at the speed of waves,
        they would be a viscosity of c Δx/2, which chokes a slow river in a winding channel. This is
        the correction for low Mach numbers of Thornber et al. (2008). A plane bed has none of it.
        """
        left, right = met
        step = let("bed_step", centres[1].bed - centres[0].bed)
        kink = sp.Max(*(abs(let("kink", shift(step, axis, side) - step)) for side in (-1, 1)))
        depth = let("spared", SPARED * sp.Min(left.h, right.h, let("rough", ROUGH * kink)))
        jumps = zip(self.velocity(left), self.velocity(right), strict=True)
        along_x, along_y = (depth * let("shear", after - before) for before, after in jumps)
        return 0, along_x, along_y, *(0,) * (len(self.fields) - 3)

    def _confinement(self, V: Values, wave_speed: Expr, axis: int) -> Vector:
        """Two opposite steps that each stop over half of the water are walls, with waves c h u.

        Hydrostatic reconstruction knows only the still water's pressure, so a pit would keep its
        speed for ever. Half of the walls' pressure stops it within a few steps. One step alone
        gives no reaction: it may be a stair of a slanting bank, which the water only passes.
        """
        bed = let("bed", V.eta - V.h)

        def over_the_sill(side: int) -> Expr:
            level, sill = (sp.Max(value, shift(value, axis, side)) for value in (V.eta, bed))
            return let("over", level - sill)

        stopped = let("stopped", sp.Max(0, V.h - 2 * sp.Max(over_the_sill(-1), over_the_sill(1))))
        reaction = let("reaction", stopped * wave_speed * self.velocity(V)[axis])
        return self._on_momentum(reaction * PER_LENGTH[axis], axis)

    def _with_drag(self, depth: Expr, U: Values) -> Expr:
        """The depth times q*/q, for Manning's implicit drag q* = q (1 + Δt g n² |q| / h^(7/3))."""
        if U.manning == 0:
            return depth
        discharge = sp.sqrt(U.hu**2 + U.hv**2)
        drag = let("drag", dt * terms.manning(U.gravity, U.manning, depth)) * discharge
        half = let("half", depth / 2)
        return let("dragged", half + sp.sqrt(half**2 + drag))

    def relaxed(self, U: Values, before: Values) -> Vector:
        """Momentum is slowed by the bed, and fades as a film dries.

        Strong noise can hold back the water that a pressure comes with. A film that is pushed so is
        slowed to cross two cells in the step, which is beyond any flow that the step is stable for.
        """
        depth = let("depth", sp.Max(U.h, U.dry_depth))
        kept = let("kept", sp.Min(1, sp.Max(0, U.h * let("per_dry", 1 / U.dry_depth) - 1)))
        crossing = sum(abs((U.hu, U.hv)[i]) * let("factor", dt * PER_LENGTH[i] / 2) for i in AXES)
        resistance = sp.Max(self._with_drag(depth, U), crossing)
        kept = let("slowed", let("scaled", kept * depth) / resistance)
        slowed = Values(U, hu=let("hu", U.hu * kept), hv=let("hv", U.hv * kept))
        return super().relaxed(slowed, before)
