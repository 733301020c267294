"""The uplift of an elastic half-space over a rectangular fault (Okada 1985).

The fault covers x = 0 to L along its strike. Its lower edge lies under y = 0 at the depth d, and it
rises towards +y over the width W. With p = y cos δ + d sin δ and q = y sin δ − d cos δ, the uplift
is Chinnery's sum over its corners,

    F(x, p) − F(x, p − W) − F(x − L, p) + F(x − L, p − W).

A run evaluates F once for each subfault, on the host, from formulas in the manifest.
"""

import sympy as sp

from lugen.symbolic import Expr, let, real, select

xi, eta, q = real("xi"), real("eta"), real("q")
sin, cos = real("sin_dip"), real("cos_dip")
strike_slip, dip_slip = real("strike_slip"), real("dip_slip")
M = sp.S.Half  # μ/(λ + μ) = 1 − 2ν, for Poisson's ratio ¼


def angle(rise: Expr, run: Expr) -> Expr:
    """Okada's rule: an arctangent is zero where its denominator is."""
    return select(abs(run) > 0, sp.atan(rise / run), 0)


X = let("X", sp.sqrt(xi**2 + q**2))
R = let("R", sp.sqrt(X**2 + eta**2))
d, y = let("d", eta * sin - q * cos), let("y", eta * cos + q * sin)  # his d̃ and ỹ
log = select(R + eta > R / 10**14, sp.log(R + eta), -sp.log(R - eta))
vertical = abs(cos) < sp.Rational(1, 10**6)
I4 = select(vertical, -M * q / (R + d), M / cos * (sp.log(R + d) - sin * log))
rise = let("rise", eta * (X + q * cos) + X * (R + X) * sin)
I5_cos = select(vertical, 0, 2 * M * angle(rise, let("run", xi * (R + X) * cos)))


def over(total: Expr) -> Expr:
    """Terms over R + η or R + ξ are dropped where that is zero."""
    return select(let("total", total) > R / 10**14, 1 / let("total", total), 0)


def of_slip(along: Expr, down: Expr) -> Expr:
    return -(strike_slip * let("along", along) + dip_slip * let("down", down)) / (2 * sp.pi)


def corner() -> Expr:
    """F(ξ, η)"""
    along = (d * q / R + q * sin) * over(R + eta) + I4 * sin
    return of_slip(along, d * q / R * over(R + xi) + sin * (angle(xi * eta, q * R) - I5_cos))


def sideways(axis: int) -> Expr:
    """F(ξ, η) for the horizontal displacement along x or y."""
    theta = angle(xi * eta, q * R)
    I1 = select(
        vertical, -M / 2 * xi * q / (R + d) ** 2, -M * xi / (cos * (R + d)) - sin * I5_cos / cos**2
    )
    I3 = select(
        vertical,
        M / 2 * (eta / (R + d) + y * q / (R + d) ** 2 - log),
        M * (y / (cos * (R + d)) - log) + sin / cos * I4,
    )
    if axis == 0:
        return of_slip(xi * q / R * over(R + eta) + theta + I1 * sin, q / R - I3 * sin * cos)
    along = (y * q / R + q * cos) * over(R + eta) - (M * log + I3) * sin
    return of_slip(along, y * q / R * over(R + xi) + cos * theta - I1 * sin * cos)
