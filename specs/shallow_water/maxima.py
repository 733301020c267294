"""The running maxima of shallow water."""

import sympy as sp

from lugen.steps import (
    Quantity,
    Stored,
)
from lugen.symbolic import Expr, Field, Vector, let, real, select

from ..core.clock import time

DEEPEST_REMNANT = sp.Rational(5, 100)  # m
STORED = Stored(
    quantities=list(map(Quantity, ("deepest", "fastest", "arrival"))), lifetime="persistent"
)


def running(height: Expr, velocity: Vector, arriving: Expr, base: Expr = 0) -> dict[Expr, Expr]:
    """The stores of the running maxima, for every step. Storing them twice changes nothing.

    The depth is `base` + `height`. A wave has arrived once the height is above `arriving`.

    The speed of a film does not count. Nor does that of the last water to leave a cell, which the
    grid leaves perched above its neighbours, and which slides off faster than any water around it.
    """
    deepest, fastest, arrival = Field("records", 3)  # fastest is squared; arrival is −1 until then
    remnant = let("remnant", sp.Min(let("deepest", base + deepest) / 10, DEEPEST_REMNANT))
    film = let("film", sp.Max(real("film_depth"), remnant))
    u, v = velocity
    return {
        deepest: sp.Max(deepest, height),
        fastest: sp.Max(fastest, select(let("h", base + height) > film, u**2 + v**2, 0)),
        arrival: select((arrival < 0) & (height > arriving), time, arrival),
    }
