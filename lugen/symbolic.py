"""The vocabulary of specs: fields, shifts, named terms and kernels.

Everything else in a spec is plain SymPy. A kernel states what is stored at one cell (Y, X); the
backends decide how the cells are visited.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import sympy as sp

Expr = Any  # SymPy is untyped; the alias tells readers what is meant
Vector = tuple[Expr, ...]
Equations = dict[str, Expr]  # by their left-hand sides
AXES = (0, 1)  # x, y


def real(name: str) -> Expr:
    """A real scalar, given at run time."""
    return sp.Symbol(name, real=True)


def integer(name: str) -> Expr:
    """A 32-bit integer scalar, given at run time."""
    return sp.Symbol(name, integer=True)


X, Y = integer("x"), integer("y")


class Opaque(sp.Symbol):
    """A symbol that stands for something built from `parts`, which SymPy may not rearrange."""

    parts: Vector

    def __new__(cls, name: str, *parts: Expr, integral: bool = False) -> Opaque:
        self = sp.Symbol.__xnew__(cls, name, **({"integer": True} if integral else {"real": True}))
        self.parts = tuple(map(sp.sympify, parts))
        return self

    def _hashable_content(self) -> tuple[Any, ...]:
        return (*super()._hashable_content(), *self.parts)

    def sort_key(self, order: Any = None) -> tuple[Any, ...]:
        """Terms of one name must not tie, or Max and Min would order them by Python's hash seed."""
        return (
            self.class_key(),
            (1, (self.name + _fingerprint(self),)),
            sp.S.One.sort_key(),
            sp.S.One,
        )

    def rebuilt(self, *parts: Expr) -> Opaque:
        return type(self)(self.name, *parts, integral=bool(self.is_integer))


@cache
def _fingerprint(expr: Expr) -> str:
    inner = expr.parts if isinstance(expr, Opaque) else expr.args
    text = expr.name if expr.is_Symbol else type(expr).__name__ if inner else str(expr)
    return hashlib.sha256(" ".join([text, *map(_fingerprint, inner)]).encode()).hexdigest()[:16]


class Named(Opaque):
    """A term that is computed once, in the order written, and keeps its name in the kernel."""


class Shared(Named):
    """A named term that the next cell along an axis also needs. A CPU keeps it for that cell."""


class Access(Opaque):
    """One value of a field; the parts are its plane, row and column."""


class Address(Opaque):
    """Where a value of a field is stored, for the prelude functions that read on from there."""


class Call(Opaque):
    """A function of the prelude, applied to the parts."""


def let(name: str, value: Expr) -> Expr:
    """Name a term. Rounding follows the names: `let("d", a - b) + b` is not simplified to `a`."""
    value = sp.sympify(value)
    return value if value.is_Atom else Named(name, value, integral=bool(value.is_integer))


def select(condition: Expr, then: Expr, otherwise: Expr) -> Expr:
    """One of two values. Both are computed, so both must be safe to compute."""
    return let("chosen", sp.Piecewise((then, condition), (otherwise, True)))


def address(value: Access) -> Expr:
    return Address(value.name, *value.parts, integral=bool(value.is_integer))


@dataclass(frozen=True)
class Field:
    """A stack of 2-D planes.

    `field[p]` is plane p at the current cell; iterating gives each plane.
    """

    name: str
    planes: int = 1
    integral: bool = False  # holds integers

    def at(self, plane: Expr, row: Expr, column: Expr) -> Expr:
        return Access(self.name, plane, row, column, integral=self.integral)

    def entry(self, index: Expr, plane: Expr = 0) -> Expr:
        """An entry of a field that is used as a table, one row long."""
        return self.at(plane, 0, index)

    def __getitem__(self, plane: Expr) -> Expr:
        return self.at(plane, Y, X)

    def __iter__(self) -> Iterator[Expr]:
        return (self[plane] for plane in range(self.planes))


@cache
def substituted(expr: Expr, old: Expr, new: Expr) -> Expr:
    if expr == old:
        return new
    if isinstance(expr, Opaque):
        return expr.rebuilt(*(substituted(part, old, new) for part in expr.parts))
    args = tuple(substituted(arg, old, new) for arg in expr.args)
    if args == expr.args:
        return expr
    # SymPy would spend most of the generation on trying to simplify Max and Min once more.
    return (
        expr.func(*args, evaluate=False) if isinstance(expr, sp.Max | sp.Min) else expr.func(*args)
    )


def everything_in(expr: Expr) -> set[Expr]:
    """Every subexpression, also inside named terms."""
    found, waiting = set(), [expr]
    while waiting:
        if (part := waiting.pop()) not in found:
            found.add(part)
            waiting += part.parts if isinstance(part, Opaque) else part.args
    return found


def shift(expr: Expr, axis: int, cells: Expr) -> Expr:
    """The same expression, `cells` further along an axis."""
    index = (X, Y)[axis]
    return substituted(sp.sympify(expr), index, index + cells)


def moved(expr: Expr, row: Expr, column: Expr) -> Expr:
    """The same expression at another cell."""
    parked = integer("parked")
    expr = substituted(substituted(sp.sympify(expr), Y, parked), X, sp.sympify(column))
    return substituted(expr, parked, sp.sympify(row))


def spelled_out(expr: Expr) -> Expr:
    """The expression with every named term replaced by its definition, for proofs and display."""
    expr = sp.sympify(expr)
    return expr.xreplace({term: spelled_out(term.parts[0]) for term in expr.atoms(Named)})


@dataclass(frozen=True)
class Kernel:
    """What to compute at each cell of a box. Everything is read before anything is stored."""

    name: str
    summary: str
    stores: Mapping[Expr, Expr] = field(default_factory=dict)  # field value or scalar <- expression
    # Table entry <- a row's largest, at least 0.
    maxima: Mapping[Expr, Expr] = field(default_factory=dict)
    sums: Mapping[Expr, Expr] = field(default_factory=dict)  # table entry <- a row's sum
    where: Expr = sp.true  # cells that fail this are left alone
    rows_where: Expr = sp.true  # and so are rows that fail this, at no cost for each cell
    sparse: bool = False  # few cells pass `where`, so C tests whole vectors of them
    # Takes this one's place in that precision, with the same fields and scalars.
    in_float32: Kernel | None = None


def abbreviated(expr: Expr, legend: Mapping[Expr, Expr]) -> Expr:
    """For display: the terms in the legend are replaced, and all others are spelled out.

    A value of a field goes by the field's name, with its place if that is not the cell's own.
    """
    expr = sp.Tuple(*expr) if isinstance(expr, tuple) else sp.sympify(expr)
    if expr in legend:
        return legend[expr]
    if isinstance(expr, Access):
        _, row, column = expr.parts
        return real(expr.name) if (column, row) == (X, Y) else sp.Function(expr.name)(column, row)
    if isinstance(expr, Named):
        return abbreviated(expr.parts[0], legend)
    if isinstance(expr, Call):
        return sp.Function(expr.name)(*(abbreviated(part, legend) for part in expr.parts))
    parts = [abbreviated(part, legend) for part in expr.args]
    if isinstance(expr, sp.Max | sp.Min | sp.Piecewise):
        return expr.func(*parts, evaluate=False)
    return expr.func(*parts) if parts else expr
