"""The flux through a face in one step, and the operator f[α], as in the shallow-water paper.

The kernels compute these in the rearranged form of fast_fluxes.py. tests/test_specs.py proves the
two equal.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from lugen.symbolic import AXES, Expr, Vector, let, real, select

from .law import Law, Values

paper = real("paper_dissipation")  # 1, or 0 for the minimal one


@dataclass(frozen=True)
class FaceState:
    """One side of a face: its state, and how far things move along the normal in a time dt."""

    V: Values
    alpha: Expr  # the fluid, with the noise (lu.alpha)
    resolved: Expr  # the fluid without it: w dt
    waves: Expr  # relative to the fluid: c dt
    dt: Expr

    @property
    def felt(self) -> Expr:
        """The displacement that sets the dissipation: α as in the paper, or its noise-free part."""
        return self.resolved + paper * (self.alpha - self.resolved)


def F(law: Law, side: FaceState, axis: int) -> Vector:
    """F[α] = α U + Δt G"""
    U, G = law.conserved(side.V), law.flux(side.V, axis)
    return tuple(side.alpha * U[k] + side.dt * G[k] for k in range(len(U)))


def dissipation(left: FaceState, right: FaceState) -> Expr:
    """Λ of SW 45: the larger of |α| + c Δt over both sides.

    That grows with the noise. The minimal one is the noise-free |w| Δt + c Δt, unless positivity
    needs more.
    """
    return sp.Max(*(sp.Max(abs(side.alpha), abs(side.felt) + side.waves) for side in (left, right)))


def rusanov(law: Law, left: FaceState, right: FaceState, axis: int) -> Vector:
    """SW 45: ½ (F_L + F_R) − ½ Λ (U_R − U_L)"""
    F_L, F_R = F(law, left, axis), F(law, right, axis)
    U_L, U_R = law.conserved(left.V), law.conserved(right.V)
    Lambda = dissipation(left, right)
    return tuple((F_L[k] + F_R[k]) / 2 - Lambda * (U_R[k] - U_L[k]) / 2 for k in range(len(U_L)))


def signals(left: FaceState, right: FaceState) -> tuple[Expr, Expr]:
    """s_L ≤ 0 ≤ s_R: the farthest that a wave or the fluid goes backward and forward."""
    backward = (sp.Min(side.alpha, side.felt - side.waves) for side in (left, right))
    forward = (sp.Max(side.alpha, side.felt + side.waves) for side in (left, right))
    return sp.Min(0, *backward), sp.Max(0, *forward)


def hll(law: Law, left: FaceState, right: FaceState, axis: int) -> Vector:
    """Harten, Lax and van Leer (1983): one state between the two signals."""
    F_L, F_R = F(law, left, axis), F(law, right, axis)
    U_L, U_R = law.conserved(left.V), law.conserved(right.V)
    s_L, s_R = signals(left, right)
    return tuple(
        (s_R * F_L[k] - s_L * F_R[k] + s_L * s_R * (U_R[k] - U_L[k])) / (s_R - s_L)
        for k in range(len(U_L))
    )


def riding(law: Law, V: Values, axis: int) -> dict[int, Expr]:
    """The fields that are passively advected along an axis, each per unit of mass.

    In shallow water they are the momentum along the face, and any tracers.
    """
    U, per_depth = law.conserved(V), law.conserved(Values(V, h=sp.S.One))
    G = law.flux(V, axis)
    return {
        k: per_depth[k]
        for k in range(1, len(U))
        if k != 1 + axis and G[k] == 0 and sp.expand(U[k] - V.h * per_depth[k]) == 0
    }


def upwind(law: Law, mass_flux: Expr, left: Values, right: Values, axis: int) -> dict[int, Expr]:
    """The upwind fluxes of the passively advected fields, from the flux of mass."""
    from_left, from_right = riding(law, left, axis), riding(law, right, axis)
    return {k: mass_flux * select(mass_flux > 0, from_left[k], from_right[k]) for k in from_left}


def hllc(law: Law, left: FaceState, right: FaceState, axis: int) -> Vector:
    """HLL with the shear wave restored (Toro 2001, section 10.4), for shallow water."""
    flux = hll(law, left, right, axis)
    sheared = upwind(law, let("mass", flux[0]), left.V, right.V, axis)
    return tuple(sheared.get(k, flux[k]) for k in range(len(flux)))


def f(
    after: Sequence[Vector], before: Sequence[Vector], per_length: Vector, gain: Vector
) -> Vector:
    """f[α] of SW 47: what a cell loses in a step, from the fluxes through its four faces.

    The factor is 1/Δl, and not the printed Δt/Δl, since α and Λ already hold Δt. `gain` is Δt times
    the source.
    """
    return tuple(
        sum(let("net", after[i][k] - before[i][k]) * per_length[i] for i in AXES) - gain[k]
        for k in range(len(gain))
    )
