"""Time schemes, as stages over an abstract Euler step.

`S(U)` is U − f[α(u)](U): U moved by its own velocity. `S(U, by=V)` moves it by the velocity of V.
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


SCHEMES = {
    "two_step": Scheme(two_step, order=2),
    "delayed": Scheme(delayed, order=1),
    "predicted": Scheme(predicted, order=1),
    "ssprk3": Scheme(ssprk3, order=3),
}
