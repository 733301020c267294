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


def corner() -> Expr:
    """F(ξ, η)"""
    X = let("X", sp.sqrt(xi**2 + q**2))
    R = let("R", sp.sqrt(X**2 + eta**2))
    d = let("d", eta * sin - q * cos)

    def over(total: Expr) -> Expr:
        """Terms over R + η or R + ξ are dropped where that is zero."""
        return select(total > R / 10**14, 1 / total, 0)

    log = select(R + eta > R / 10**14, sp.log(R + eta), -sp.log(R - eta))
    vertical = abs(cos) < sp.Rational(1, 10**6)
    I4 = select(vertical, -M * q / (R + d), M / cos * (sp.log(R + d) - sin * log))
    rise = let("rise", eta * (X + q * cos) + X * (R + X) * sin)
    I5_cos = select(vertical, 0, 2 * M * angle(rise, let("run", xi * (R + X) * cos)))

    along = let("along", (d * q / R + q * sin) * over(let("total", R + eta)) + I4 * sin)
    down = d * q / R * over(let("total", R + xi)) + sin * (angle(xi * eta, q * R) - I5_cos)
    return -(strike_slip * along + dip_slip * let("down", down)) / (2 * sp.pi)
