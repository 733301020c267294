"""Expressions of the specs as formulas of a case file, which a run evaluates without SymPy."""

from functools import reduce
from typing import Any

import sympy as sp
from sympy.printing.str import StrPrinter

from ..symbolic import Access, Expr, Kernel
from .lowering import lower

_CALLS = {
    **{f"a{name}": f"arc{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{
        "larger": "maximum",
        "smaller": "minimum",
        "magnitude": "abs",
        "choose": "where",
        "angle": "arctan2",
    },
    **{"round_down": "floor", "round_up": "ceil", "to_real": "", "inverse_cbrt": "1/cbrt"},
    **{"ilarger": "maximum", "ismaller": "minimum", "imagnitude": "abs", "ichoose": "where"},
}
_SIGNS = {sp.And: " & ", sp.Or: " | "}


class _Printer(StrPrinter):
    def _print(self, expr: Expr, **_: Any) -> str:
        if isinstance(expr, sp.core.function.AppliedUndef):
            if expr.name == "load":
                return f"{expr.args[0]}_plane{expr.args[1]}"
            return f"({_CALLS.get(expr.name, expr.name)}({', '.join(map(self._print, expr.args))}))"
        if type(expr) in _SIGNS:
            return f"({_SIGNS[type(expr)].join(map(self._print, expr.args))})"
        if isinstance(expr, sp.Rel):
            return f"({self._print(expr.lhs)} {expr.rel_op} {self._print(expr.rhs)})"
        return super()._print(expr)


def formulas(value: Expr) -> list[tuple[str, str]]:
    """An expression as assignments in order; the last is to `result`.

    Plane n of the field f is the variable f_plane<n>.
    """
    kernel = lower(Kernel("formulas", "", {Access("result", 0, 0, 0): value}))
    steps = [*kernel.temporaries, (sp.Symbol("result"), kernel.stores[0][1])]
    return [(str(symbol), _Printer().doprint(value)) for symbol, value in steps]


def formula(value: Expr) -> str:
    """One formula, for an expression of scalars alone."""
    value = sp.sympify(value).replace(sp.Abs, sp.Function("abs"))
    return _Printer().doprint(
        value.replace(sp.Max, lambda *terms: reduce(sp.Function("maximum"), sp.ordered(terms)))
    )
