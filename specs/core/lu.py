"""Transport under Location Uncertainty: parcels move by dX = u dt + Σ φ_k dβ_k.

The operators take the derivative `d(f, axis)` as an argument. With SymPy's they are the continuous
operators, whose identities the tests prove; with a difference they are stencils.
"""

from collections.abc import Callable, Sequence

from lugen.symbolic import AXES, Expr, Vector, let, real, shift

Derivative = Callable[[Expr, int], Expr]
Modes = Sequence[Vector]

dt = real("dt")
PER_LENGTH = (real("per_dx"), real("per_dy"))  # 1/Δl; zero along an axis that nothing varies on
HALF_PER = tuple(let("half_per", per_length / 2) for per_length in PER_LENGTH)


def centred(f: Expr, axis: int) -> Expr:
    return let("difference", shift(f, axis, 1) - shift(f, axis, -1)) * HALF_PER[axis]


def crossing(v: Vector) -> Expr:
    """The cells that a velocity crosses in a second."""
    return let("crossing", sum(abs(let("speed", v[i])) * PER_LENGTH[i] for i in AXES))


def divergence(v: Vector, d: Derivative) -> Expr:
    return sum(d(v[i], i) for i in AXES)


def advection(v: Vector, theta: Expr, d: Derivative) -> Expr:
    """(v·∇)θ"""
    return sum(v[i] * d(theta, i) for i in AXES)


def variance(modes: Modes) -> tuple[Vector, ...]:
    """a = Σ φ_k φ_kᵀ"""
    return tuple(tuple(sum(phi[i] * phi[j] for phi in modes) for j in AXES) for i in AXES)


def diffusion(a: Sequence[Vector], theta: Expr, d: Derivative) -> Expr:
    """∇·(a∇θ)"""
    return divergence(tuple(advection(a[i], theta, d) for i in AXES), d)


def compression(modes: Modes, d: Derivative) -> Vector:
    """Σ φ_k (∇·φ_k), which is −2u†"""
    return tuple(sum(phi[i] * divergence(phi, d) for phi in modes) for i in AXES)


def ito_drift(modes: Modes, d: Derivative) -> Vector:
    """u* = ½∇·a − Σ φ_k (∇·φ_k)"""
    return tuple(divergence(variance(modes)[i], d) / 2 - compression(modes, d)[i] for i in AXES)


def stratonovich_drift(modes: Modes, d: Derivative) -> Vector:
    """u° = ½ Σ (φ_k·∇)φ_k"""
    return tuple(sum(advection(phi, phi[i], d) for phi in modes) / 2 for i in AXES)


def double_advection(modes: Modes, theta: Expr, d: Derivative) -> Expr:
    """Σ (φ_k·∇)(φ_k·∇)θ: what two stages with one draw leave behind on average (SW Lemma 6)."""
    return sum(advection(phi, advection(phi, theta, d), d) for phi in modes)


def milstein_flux(v: Vector, theta: Expr, d: Derivative) -> Vector:
    """−½ v ∇·(vθ). With v = σΔB, minus its divergence is the second of two advections."""
    carried = let("carried", divergence(tuple(v[i] * theta for i in AXES), d))
    return tuple(-v[i] * carried / 2 for i in AXES)


def ito_flux(a: Sequence[Vector], compression: Vector, theta: Expr, d: Derivative) -> Vector:
    """−½ a∇θ − ½ Σ φ_k (∇·φ_k) θ: the mean of Milstein's, for each unit of time."""
    return tuple(-(advection(a[i], theta, d) + compression[i] * theta) / 2 for i in AXES)


def increment(modes: Modes, dbeta: Sequence[Expr]) -> Vector:
    """σΔB = Σ φ_k Δβ_k"""
    return tuple(sum(phi[i] * b for phi, b in zip(modes, dbeta, strict=True)) for i in AXES)


def alpha(w: Expr, noise_velocity: Expr, dt: Expr = dt) -> Expr:
    """One component of α(w) = (w − u°)Δt + σΔB: how far the fluid moves in a step.

    The noise's velocity over that step is σΔB/Δt − u°.
    """
    return (w + noise_velocity) * dt
