"""Shallow water over a bed, with wetting and drying."""

from collections.abc import Mapping
from typing import ClassVar

import sympy as sp

from lugen.symbolic import AXES, Expr, Vector, let, select

from .law import Law, Pair, Values
from .lu import PER_LENGTH, dt
from .primitives import inverse_cbrt


class ShallowWater(Law):
    """A subclass may add fields after these three; they are carried per unit depth if it adds primitives."""

    fields: ClassVar[Mapping[str, str]] = {"h": "m", "hu": "m2 s-1", "hv": "m2 s-1"}
    # A cell with no more water than dry_depth has no velocity.
    parameters: ClassVar[Mapping[str, float | None]] = {"gravity": 9.81, "coriolis": 0.0, "dry_depth": 1e-6}
    maps: ClassVar[Mapping[str, float | None]] = {"bed": 0.0, "manning": 0.0}
    vectors = (("hu", "hv"),)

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
        return 0, U.coriolis * U.hv, -U.coriolis * U.hu, *[0] * (len(self.fields) - 3)

    def source_rate(self, V: Values) -> Expr:
        return 20 * abs(V.coriolis)

    def forbidden(self, U: Values) -> Expr:
        return U.h < 0

    def stirred(self, V: Values) -> Expr:
        return V.h > V.dry_depth

    def _on_momentum(self, force: Expr, axis: int) -> Vector:
        return tuple(force if n == 1 + axis else 0 for n in range(len(self.fields)))

    def meeting(self, faces: Pair, centres: Pair) -> Pair:
        """Hydrostatic reconstruction (Audusse et al. 2004): only water above the higher bed can cross.

        On rough ground, limited slopes can dam a cell that they also tilt, and its water would speed up
        for ever. So what stands above the neighbour's own surface may always cross, from half the depth.
        They can also lay a cliff's foot at the water's level, so a dry cell takes only what is above its bed.
        """
        sill = let("sill", sp.Max(*(let("bed", V.eta - V.h) for V in faces)))
        depths = []
        for face, own, other in zip(faces, centres, centres[::-1], strict=True):
            most, above = face.h, sp.Max(0, face.eta - sill)
            if face != own:
                most, above = let("most", sp.Max(most, own.h / 2)), sp.Max(above, own.eta - other.eta)
                most = let("most", sp.Min(most, let("room", other.h + sp.Max(other.h, own.eta - other.eta))))
            depths.append(let("above", sp.Min(most, above)))
        left, right = (
            Values(V, h=select(sp.Max(*depths) > V.dry_depth, h, 0)) for V, h in zip(faces, depths, strict=True)
        )
        return left, right

    def inside(self, centre: Values, face: Values, axis: int) -> Vector:
        """Pressure and bed slope together: g h ∇η, which is exactly zero in a lake at rest."""
        return self._on_momentum(centre.gravity * centre.h * let("tilt", face.eta - centre.eta), axis)

    def _drag(self, depth: Expr, V: Values) -> Expr:
        """Manning's stress on the bed, per unit of density and of velocity, in m/s."""
        return let("roughness", V.gravity * V.manning**2 * sp.sqrt(V.u**2 + V.v**2)) * inverse_cbrt(depth)

    def relaxed(self, U: Values, before: Values) -> Vector:
        """Momentum fades as a film dries, and the drag is implicit in the velocity it slows.

        Strong noise can hold back the water that a pressure comes with. A film that is pushed so is
        slowed to cross two cells in the step, which is beyond any flow that the step is stable for.
        """
        depth = let("depth", sp.Max(U.h, U.dry_depth))
        kept = let("kept", sp.Min(1, sp.Max(0, U.h * let("per_dry", 1 / U.dry_depth) - 1)))
        crossing = sum(abs((U.hu, U.hv)[i]) * let("factor", dt * PER_LENGTH[i] / 2) for i in AXES)
        kept = let("slowed", let("scaled", kept * depth) / sp.Max(depth + dt * self._drag(depth, before), crossing))
        return super().relaxed(Values(U, hu=let("hu", U.hu * kept), hv=let("hv", U.hv * kept)), before)
