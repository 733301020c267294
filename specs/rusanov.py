"""The flux through one face: Rusanov's, with either dissipation.

F[α] = α ⊗ U + Δt G and Λ are both proportional to (α, Δt). They are written here for α/Δt.
"""

from dataclasses import dataclass

import sympy as sp

from lugen.symbolic import Expr, Vector, let, real

from .law import Law, Values
from .lu import pace

paper = real("paper_dissipation")  # 1, or 0 for the minimal one


@dataclass(frozen=True)
class Side:
    """One side of a face: the state there, and the normal components of what carries it."""

    V: Values
    w: Expr
    c: Expr
    gust: Expr

    @property
    def alpha(self) -> Expr:
        return pace(self.w, self.gust)


def dissipation(side: Side) -> Expr:
    """The paper's Λ is |α| + c (SW 45), which grows with the noise. The minimal one is the noise-free |w| + c,
    unless positivity needs more."""
    signal = let("signal", abs(let("felt", side.w + paper * side.gust)) + side.c)
    return signal if side.gust == 0 else sp.Max(abs(side.alpha), signal)


def _difference(b: Expr, a: Expr) -> Expr:
    """Factored where that is simple, as in (h_R − h_L)(h_R + h_L), which is exactly zero for equal sides."""
    gap = sp.sympify(b - a)
    if not gap.is_polynomial() or gap.has(sp.Float) or sp.count_ops(gap) > 12:
        return gap
    return sp.factor(gap, *sp.ordered(gap.free_symbols)) if gap.free_symbols else gap


def rusanov(law: Law, left: Side, right: Side, axis: int) -> tuple[Vector, Vector, Expr]:
    """(F_L + F_R) − Λ(U_R − U_L) with F = α U + G, as (transport, G_R − G_L, Λ).

    It equals transport + 2 G_L + jump, and transport + 2 G_R − jump. Written so, a side with nothing in
    it loses exactly nothing, and equal sides push exactly not at all.
    """
    spread = let("spread", sp.Max(dissipation(left), dissipation(right)))
    forward, backward = let("a_forward", spread + left.alpha), let("a_backward", spread - right.alpha)
    U_L, U_R = law.conserved(left.V), law.conserved(right.V)
    G_L, G_R = law.flux(left.V, axis), law.flux(right.V, axis)
    transport = tuple(let("transport", forward * a - backward * b) for a, b in zip(U_L, U_R, strict=True))
    jump = tuple(let("jump", _difference(b, a)) for a, b in zip(G_L, G_R, strict=True))
    return transport, jump, spread
