"""A pass that makes one text serve both precisions.

Every number becomes `REAL(number)` and every value has the type `real`. The prelude of each
precision defines both, and C's mathematical functions.
"""

from dataclasses import replace

import sympy as sp

from ..symbolic import Expr
from .lowering import Literal, Lowered

ONE = sp.Symbol("REAL(1.0)", real=True)


def _is_reciprocal(expr: Expr) -> bool:
    """Whether an expression is 1/x, for which C's printer would write the double 1.0."""
    factors = [one for one in sp.Mul.make_args(expr) if one != -1]
    return bool(factors) and all(one.is_Pow and one.exp < 0 for one in factors)


def _wrapped(expr: Expr, is_factor: bool = False) -> Expr:
    if isinstance(expr, Literal):
        return sp.Symbol(f"REAL({expr.name})", real=True)
    if not expr.args or not expr.has(Literal, sp.Pow):
        return expr
    parts = [_wrapped(part, expr.is_Mul) for part in expr.args]
    if not is_factor and _is_reciprocal(expr):
        return ONE * expr.func(*parts)
    return expr.func(*parts, evaluate=False) if expr.is_Relational else expr.func(*parts)


def in_either_precision(kernel: Lowered) -> Lowered:
    return replace(
        kernel,
        temporaries=[(symbol, _wrapped(value)) for symbol, value in kernel.temporaries],
        guard=kernel.guard and (kernel.guard[0], _wrapped(kernel.guard[1])),
    )
