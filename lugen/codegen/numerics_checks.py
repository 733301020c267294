"""Mistakes in a user's limiter or flux, before any compiler sees them."""

import inspect
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import sympy as sp

from ..symbolic import Expr, Named, real, spelled_out
from .generate import specs

RATIOS = np.linspace(0.01, 1, 100)
TOLERANCE = 1e-9


def _require_arguments(function: Callable[..., Any], *names: str) -> None:
    try:
        inspect.signature(function).bind(*names)
    except TypeError:
        raise ValueError(f"it must be written {function.__name__}({', '.join(names)})") from None


def checked_limiter(phi: Callable[[Expr], Expr]) -> Any:
    """A user's φ(r) as a limiter.

    It must lie in Sweby's region, be of second order, and treat both directions alike.
    """
    _require_arguments(phi, "r")
    r = real("r")
    if not isinstance(given := phi(r), sp.Expr | int | float):
        raise ValueError(f"limiter must return an expression in r, not {type(given).__name__}")
    expr = spelled_out(sp.sympify(given))
    if stray := expr.free_symbols - {r}:
        raise ValueError(f"limiter uses the symbol {min(map(str, stray))}; it has only r")
    below, above = (
        np.array([float(expr.subs(r, one)) for one in at]) for at in (RATIOS, 1 / RATIOS)
    )
    faults = {
        "must be 1 at r = 1": (RATIOS == 1) & (np.abs(below - 1) > TOLERANCE),
        "must lie between 0 and min(2r, 2), or it would make new extrema": (below < 0)
        | (below > 2 * RATIOS + TOLERANCE),
        "must have φ(r) = r φ(1/r), since a cell has one slope for both of its faces": (
            np.abs(below - RATIOS * above) > TOLERANCE
        ),
    }
    for fault, where in faults.items():
        if where.any():
            raise ValueError(
                f"limiter {fault}; at r = {RATIOS[where][0]:g} it is {below[where][0]:g}"
            )
    return specs("core.limiters").Limiter.of_ratio(
        "own_limiter", lambda ratio: sp.sympify(phi(ratio))
    )


def checked_flux(function: Callable[[Any, Any], Any]) -> Any:
    """A user's numerical flux, which is checked for each law that it is applied to."""
    _require_arguments(function, "left", "right")

    def checked(left: Any, right: Any) -> list[Expr]:
        result, count = function(left, right), len(left.U)
        if not isinstance(result, sp.MatrixBase | tuple | list) or len(result) != count:
            raise ValueError(f"flux must return {count} values like left.F, one for each field")
        _require_consistent(function, left)
        return list(result)

    return specs("core.own_flux").own_flux(checked)


def _require_consistent(function: Callable[[Any, Any], Any], state: Any) -> None:
    """Refuse a numerical flux that is not the physical one between equal states."""
    gaps = [value - own for value, own in zip(function(state, state), state.F, strict=True)]
    for seed in range(3):
        value = _at_random(np.random.default_rng(seed))
        if any(
            gap.is_number and gap.is_finite and abs(gap) > TOLERANCE for gap in map(value, gaps)
        ):
            raise ValueError("flux is not consistent: between two equal states it must be left.F")


def _at_random(rng: np.random.Generator) -> Callable[[Expr], Expr]:
    """Evaluates terms, with one random number for each value that they read."""

    @cache
    def value(expr: Expr) -> Expr:
        if isinstance(expr, Named):
            return value(expr.parts[0])
        if expr.is_Symbol:
            return sp.Float(1e-6 if "dry_depth" in expr.name else rng.uniform(0.9, 1.1))
        return expr.xreplace({one: value(one) for one in sp.ordered(expr.free_symbols)})

    return value
