"""A numerical flux from a user's spec file, in the form that the kernels take."""

from collections.abc import Callable
from typing import NamedTuple

import sympy as sp

from lugen.symbolic import Expr, let, select

from .fast_fluxes import Counted, FastState, Flux
from .law import Law, Values
from .primitives import between

LEAST_SPEED = sp.Rational(1, 10**12)  # so that a flux may divide by the width of its fan


class State(NamedTuple):
    """One side of a face, as a user's `flux(left, right)` sees it."""

    U: sp.Matrix  # the conserved fields
    F: sp.Matrix  # their flux along the normal
    u: Expr  # the velocity along the normal, with the noise's
    c: Expr  # the speed of waves, relative to that
    V: Values  # the primitive variables and the parameters
    axis: int


def state_of(law: Law, side: FastState, axis: int) -> State:
    U = sp.Matrix([let("U", value) for value in law.conserved(side.V)])
    F = sp.Matrix(
        [let("F", side.alpha * own + G) for own, G in zip(U, law.flux(side.V, axis), strict=True)]
    )
    return State(U, F, side.alpha, let("c", sp.Max(side.c, LEAST_SPEED)), side.V, axis)


def own_flux(function: Callable[[State, State], Expr]) -> Flux:
    def counted(law: Law, left: FastState, right: FastState, axis: int) -> Counted:
        states = state_of(law, left, axis), state_of(law, right, axis)
        flux = [let("flux", value) for value in function(*states)]
        fastest = let("dissipation", sp.Max(*(let("signal", abs(s.u) + s.c) for s in states)))
        if law._has_depth:
            # Rounding must take nothing out of a dry cell, and two of them may give 0/0.
            h_L, h_R = (state.U[0] for state in states)
            flux = [select(sp.Max(h_L, h_R) > 0, value, 0) for value in flux]
            flux[0] = let("mass", between(-2 * fastest * h_R, flux[0], 2 * fastest * h_L))
        by_left, by_right = (
            tuple(
                2 * let("less_own", f - G) for f, G in zip(flux, law.flux(s.V, axis), strict=True)
            )
            for s in states
        )
        return Counted(by_left, by_right, fastest, (0,) * len(flux))

    return Flux("own_flux", counted)
