"""Formulas in case files.

Python's parser reads them; only what is listed here is ever carried out.
"""

import ast
import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from ..errors import InputError, counted, suggest

MOST_CHARACTERS, MOST_DEPTH = 20_000, 200

_UNARY = (
    "sin cos tan arcsin arccos arctan sinh cosh tanh arcsinh arccosh "
    "arctanh exp expm1 log log1p log2 log10"
)
_UNARY += " sqrt cbrt square abs sign floor ceil round degrees radians deg2rad rad2deg"
FUNCTIONS: dict[str, tuple[Callable[..., Any], int]] = {
    **{name: (getattr(np, name), 1) for name in _UNARY.split()},
    **{
        name: (getattr(np, name), 2)
        for name in ("minimum", "maximum", "hypot", "arctan2", "power", "mod", "heaviside")
    },
    **{name: (getattr(np, name), 3) for name in ("where", "clip")},
    "erf": (np.vectorize(math.erf, otypes=[float]), 1),
}
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.FloorDiv: np.floor_divide,
    ast.Mod: np.mod,
    ast.Pow: np.power,
    ast.USub: np.negative,
    ast.UAdd: np.positive,
    **dict.fromkeys((ast.BitAnd, ast.And), np.logical_and),
    **dict.fromkeys((ast.BitOr, ast.Or), np.logical_or),
    **dict.fromkeys((ast.Invert, ast.Not), np.logical_not),
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
    ast.Eq: np.equal,
    ast.NotEq: np.not_equal,
}
Term = Callable[[Mapping[str, Any]], Any]


def _applied(function: Callable[..., Any], *terms: Term) -> Term:
    """A function of terms. It gives floats, so that no power of integers grows without bound."""
    return lambda values: np.asarray(function(*(term(values) for term in terms)), float)


def _is_condition(node: ast.AST) -> bool:
    logical = isinstance(getattr(node, "op", None), ast.BitAnd | ast.BitOr | ast.Invert | ast.Not)
    return logical or isinstance(node, ast.Compare | ast.BoolOp)


class Formula:
    def __init__(self, text: str, variables: tuple[str, ...]) -> None:
        if len(text) > MOST_CHARACTERS:
            raise InputError(
                f"the formula has {len(text):,} characters; the limit is {MOST_CHARACTERS:,}"
            )
        self.text, self.variables, self.used = text, variables, set[str]()
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                tree = ast.parse(" ".join(text.replace("\u2212", "-").split()), mode="eval")
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            cause = getattr(error, "msg", "it is nested too deeply")
            raise InputError(
                f"{text[:60]!r} is not a formula ({cause}). A file is written {{ file = ... }}."
            ) from None
        self._term = self._read(tree.body, 0)

    def __reduce__(self) -> tuple[Any, ...]:
        return Formula, (self.text, self.variables)

    def __call__(self, **values: Any) -> np.ndarray:
        with np.errstate(all="ignore"):
            return np.asarray(self._term(values), float)

    def _read(self, node: ast.AST, depth: int) -> Term:
        if depth > MOST_DEPTH:
            raise InputError(f"the formula is more than {MOST_DEPTH} operations deep")

        def read(*nodes: ast.AST) -> list[Term]:
            return [self._read(inner, depth + 1) for inner in nodes]

        match node:
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e308:
                return lambda _: np.float64(number)
            case ast.Name(id="pi"):
                return lambda _: np.pi
            case ast.Name(id=name):
                if name not in self.variables:
                    raise InputError(
                        f"unknown name {name[:40]!r} in the formula. Known: "
                        f"{', '.join(self.variables)}, pi."
                    )
                self.used.add(name)
                return lambda values: values[name]
            case ast.BinOp(op=ast.BitXor()):
                raise InputError("write powers as x**2, not x^2")
            case ast.BinOp(left, ast.BitAnd() | ast.BitOr(), right) if not all(
                map(_is_condition, (left, right))
            ):
                raise InputError("& and | join comparisons in brackets, as in (x < 1) & (y < 2)")
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                return _applied(_OPERATORS[type(op)], *read(left, right))
            case ast.UnaryOp(op, operand):
                return _applied(_OPERATORS[type(op)], *read(operand))
            case ast.BoolOp(op, operands):
                return _applied(
                    lambda *parts: reduce(_OPERATORS[type(op)], parts), *read(*operands)
                )
            case ast.Compare(left, ops, others) if all(type(op) in _OPERATORS for op in ops):

                def chain(*sides: Any) -> Any:
                    links = (_OPERATORS[type(op)](*sides[n : n + 2]) for n, op in enumerate(ops))
                    return reduce(np.logical_and, links)

                return _applied(chain, *read(left, *others))
            case ast.Call(ast.Name(id=name), arguments, []):
                if name not in FUNCTIONS:
                    raise InputError(
                        f"unknown function {name[:40]!r} in the formula. {suggest(name, FUNCTIONS)}"
                    )
                function, count = FUNCTIONS[name]
                if len(arguments) != count:
                    raise InputError(
                        f"{name} takes {counted(count, 'argument')}, not {len(arguments)}"
                    )
                return _applied(function, *read(*arguments))
        part = ast.get_source_segment(" ".join(self.text.split()), node) or self.text
        raise InputError(
            f"{part[:60]!r} is not allowed in a formula, which has numbers, arithmetic, "
            "comparisons and "
            "functions such as sin(x) and where(x < 1, 2, 3). A file is written { file = ... }."
        )


def evaluated(assignments: Sequence[Sequence[str]], known: Mapping[str, Any]) -> np.ndarray:
    """The value of `result`, after evaluating in order the assignments generated from a spec."""
    values = dict(known)
    for name, text in assignments:
        values[name] = Formula(text, tuple(values))(**values)
    return values["result"]
