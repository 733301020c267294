"""Time schemes, as stages over an abstract Euler step.

`S(U)` is U − f[α(u)](U): U moved by its own velocity. `S(U, by=V)` moves it by the velocity of V.
That is the Stratonovich form. In Itô form, `S(U, term="ito")` is U + fΔt + Σ g Δβ, "drift" leaves
out the Δβ, and "milstein" adds Σ G (S + A).

Every stage of a step sees the same σΔB. Equation numbers are those of the papers (docs/methods.md).
"""

from collections.abc import Callable
from dataclasses import dataclass

from lugen.symbolic import Expr

Step = Callable[..., Expr]


@dataclass(frozen=True)
class Scheme:
    stages: Callable[[Expr, Step], Expr]
    order: int  # in time, without noise
    calculus: str = "stratonovich"
    # Along a path; ½ for every scheme without Lévy areas if the modes do not commute.
    strong_order: float = 1


def two_step(U: Expr, S: Step) -> Expr:
    """SW 39, which is Heun's method."""
    return U / 2 + S(S(U)) / 2


def delayed(U: Expr, S: Step) -> Expr:
    """SW 40: both stages use the velocity of the start of the step."""
    return U / 2 + S(S(U), by=U) / 2


def predicted(U: Expr, S: Step) -> Expr:
    """SW 41: both stages use the velocity of a first guess at the end of the step."""
    guess = S(U)
    return U / 2 + S(S(U, by=guess), by=guess) / 2


def ssprk3(U: Expr, S: Step) -> Expr:
    """Shu and Osher's stages. SW 38 freezes the velocity; third order needs each stage's own."""
    U2 = 3 * U / 4 + S(S(U)) / 4
    return U / 3 + 2 * S(U2) / 3


def rk4(U: Expr, S: Step) -> Expr:
    """The classical Runge-Kutta method. Its slopes k are what each Euler step adds."""
    k1 = S(U) - U
    U2 = U + k1 / 2
    k2 = S(U2) - U2
    U3 = U + k2 / 2
    k3 = S(U3) - U3
    U4 = U + k3
    k4 = S(U4) - U4
    return U + (k1 + 2 * k2 + 2 * k3 + k4) / 6


def euler_maruyama(U: Expr, S: Step) -> Expr:
    return S(U, term="ito")


def milstein(U: Expr, S: Step) -> Expr:
    return S(U, term="milstein")


def srk2_em(U: Expr, S: Step) -> Expr:
    """Milstein's step, with its drift corrected by the trapezoidal rule."""
    drift_before = S(U, term="drift") - U
    guess = S(U, term="milstein")
    drift_after = S(guess, term="drift") - guess
    return guess + (drift_after - drift_before) / 2


def srk2_em_printed(U: Expr, S: Step) -> Expr:
    """SQG 15. The corrector repeats the noise, so the limit has twice the LU diffusion."""
    return U / 2 + S(S(U, term="milstein"), term="ito") / 2


SCHEMES = {
    "two_step": Scheme(two_step, order=2),
    "delayed": Scheme(delayed, order=1),
    "predicted": Scheme(predicted, order=1),
    "ssprk3": Scheme(ssprk3, order=3),
    "rk4": Scheme(rk4, order=4),
    "heun": Scheme(two_step, order=2),
    "euler_maruyama": Scheme(euler_maruyama, order=1, calculus="ito", strong_order=0.5),
    "milstein": Scheme(milstein, order=1, calculus="ito"),
    "srk2_em": Scheme(srk2_em, order=2, calculus="ito"),
    "srk2_em_printed": Scheme(srk2_em_printed, order=2, calculus="ito", strong_order=0),
}
