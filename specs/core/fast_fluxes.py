"""The fluxes of fluxes.py, rearranged for the kernels and proved equal in tests/test_specs.py.

Each is doubled and taken for a step of one second, so that a cell multiplies by Δt/2 once. And each
of the two cells counts it less its own G. A side with nothing in it then loses exactly nothing, and
equal sides push exactly not at all, which keeps a lake at rest in any precision.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import sympy as sp

from lugen.symbolic import Expr, Vector, let

from . import fluxes, lu
from .fluxes import paper
from .law import Law, Values
from .primitives import TINY


@dataclass(frozen=True)
class FastState:
    """One side of a face: the state there, and the normal speeds in m/s."""

    V: Values
    w: Expr
    c: Expr
    noise: Expr  # σΔB/Δt − u°

    @property
    def alpha(self) -> Expr:
        return let("alpha", lu.alpha(self.w, self.noise, dt=1))

    @property
    def felt(self) -> Expr:
        return let("felt", self.w + paper * self.noise)


class Counted(NamedTuple):
    by_left: Vector  # 2 (flux − G_L)
    by_right: Vector  # 2 (flux − G_R)
    dissipation: Expr  # Λ, which bounds the step that keeps a field positive
    # For each field, the part of its dissipation that is due to the waves, and not to upwinding.
    of_waves: Vector


def _difference(b: Expr, a: Expr) -> Expr:
    """b − a, factored if simple: (h_R − h_L)(h_R + h_L) is exactly zero for equal sides."""
    gap = sp.sympify(b - a)
    if not gap.is_polynomial() or gap.has(sp.Float) or sp.count_ops(gap) > 12:
        return gap
    return sp.factor(gap, *sp.ordered(gap.free_symbols)) if gap.free_symbols else gap


def _jumps(law: Law, left: FastState, right: FastState, axis: int) -> Vector:
    """G_R − G_L"""
    pairs = zip(law.flux(left.V, axis), law.flux(right.V, axis), strict=True)
    return tuple(let("jump", _difference(G_R, G_L)) for G_L, G_R in pairs)


def _transports(
    law: Law, left: FastState, right: FastState, forward: Expr, backward: Expr
) -> Vector:
    """What leaves the left side, less what leaves the right one."""
    forward, backward = let("a_forward", forward), let("a_backward", backward)
    pairs = zip(law.conserved(left.V), law.conserved(right.V), strict=True)
    return tuple(let("transport", forward * U_L - backward * U_R) for U_L, U_R in pairs)


def _farthest(side: FastState) -> Expr:
    signal = let("signal", abs(side.felt) + side.c)
    return signal if side.noise == 0 else sp.Max(abs(side.alpha), signal)


def _beyond_upwind(dissipation: Expr, left: FastState, right: FastState) -> Expr:
    return let("of_waves", dissipation - sp.Max(abs(left.alpha), abs(right.alpha)))


def rusanov(law: Law, left: FastState, right: FastState, axis: int) -> Counted:
    Lambda = let("dissipation", sp.Max(_farthest(left), _farthest(right)))
    transports = _transports(law, left, right, Lambda + left.alpha, Lambda - right.alpha)
    terms = list(zip(transports, _jumps(law, left, right, axis), strict=True))
    return Counted(
        by_left=tuple(transport + jump for transport, jump in terms),
        by_right=tuple(transport - jump for transport, jump in terms),
        dissipation=Lambda,
        of_waves=(_beyond_upwind(Lambda, left, right),) * len(terms),
    )


def _farthest_toward(side: FastState, sign: int) -> Expr:
    signal = let("signal", sign * side.felt + side.c)
    return signal if side.noise == 0 else sp.Max(let("moved", sign * side.alpha), signal)


def hllc(law: Law, left: FastState, right: FastState, axis: int) -> Counted:
    ahead, behind = (
        let("farthest", sp.Max(0, _farthest_toward(left, sign), _farthest_toward(right, sign)))
        for sign in (1, -1)
    )
    per_width = let("per_width", 2 / sp.Max(ahead + behind, TINY))
    of_left = let("of_left", ahead * per_width)
    of_right = let("of_right", behind * per_width)
    forward = of_left * let("gap", left.alpha + behind)
    backward = of_right * let("gap", ahead - right.alpha)
    transports = list(_transports(law, left, right, forward, backward))
    of_waves = [sp.Max(0, _beyond_upwind(of_left * behind, left, right))] * len(transports)
    for k, flux in fluxes.upwind(law, transports[0], left.V, right.V, axis).items():
        transports[k], of_waves[k] = let("transport", flux), 0
    terms = list(zip(transports, _jumps(law, left, right, axis), strict=True))
    return Counted(
        by_left=tuple(transport + of_right * jump for transport, jump in terms),
        by_right=tuple(transport - of_left * jump for transport, jump in terms),
        dissipation=sp.Max(ahead, behind),
        of_waves=tuple(of_waves),
    )


@dataclass(frozen=True)
class Flux:
    suffix: str  # of its kernels' names
    counted: Callable[[Law, FastState, FastState, int], Counted]


FLUXES: Mapping[str, Flux] = {"rusanov": Flux("", rusanov), "hllc": Flux("hllc", hllc)}


def flux_of(option: "str | Flux | None") -> Flux:
    return option if isinstance(option, Flux) else FLUXES[option or "rusanov"]
