"""Flatten a kernel into a list of assignments that both emitters print as they stand."""

import textwrap
from collections import Counter
from dataclasses import dataclass, field

import sympy as sp

from ..symbolic import Access, Address, Call, Expr, Kernel, Named, X, Y, let

# The functions that kernels take from the language, where the rest is from the prelude.
ELEMENTARY = "exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf floor"
FUNCTIONS = {**{getattr(sp, name): name for name in ELEMENTARY.split()}, sp.ceiling: "ceil"}
RECIPROCALS = {
    sp.cot: sp.tan,
    sp.sec: sp.cos,
    sp.csc: sp.sin,
    sp.coth: sp.tanh,
    sp.sech: sp.cosh,
    sp.csch: sp.sinh,
}
WIDE_CALLS = {"broken", "inverse_cbrt"}  # the prelude functions that accept vectors
TAKEN = {
    "x",
    "y",
    "x_0",
    "field",
    "reals",
    "ints",
    "slot",
    "box",
    "plan",
    "tiles",
    "x_first",
    "x_end",
    "member",
    "step",
    "cross",
    "half",
    "length",
}
TAKEN |= {
    "mix",
    "sign",
    "select",
    "min",
    "max",
    "dot",
    "distance",
    "local",
    "global",
    "kernel",
    "random",
    "real",
}

# In lowered expressions, load(field, plane, row, column) is a value and place(...) its address.
load, place = sp.Function("load"), sp.Function("place")


@dataclass
class Lowered:
    """A kernel as temporaries in order, and then what is stored from them.

    Names are those of the target language.
    """

    name: str
    summary: str
    fields: dict[str, bool] = field(default_factory=dict)  # name: holds integers
    scalars: dict[str, bool] = field(default_factory=dict)  # name: is an integer
    inputs: dict[Expr, str] = field(default_factory=dict)  # the symbol of each scalar that is read
    temporaries: list[tuple[Expr, Expr]] = field(default_factory=list)
    steady: int = 0  # so many of the first temporaries are the same all along a row
    row_guard: Expr | None = None  # the one of them that is 0 in rows to leave alone
    # Temporaries from this number on, and stores, need the condition.
    guard: tuple[int, Expr] | None = None
    stores: list[tuple[Expr, Expr]] = field(default_factory=list)
    results: list[tuple[str, Expr]] = field(default_factory=list)  # stores to scalars
    # "max" or "sum", target, value.
    reductions: list[tuple[str, Expr, Expr]] = field(default_factory=list)
    planes: dict[str, int] = field(default_factory=dict)  # how many planes of a field are stored to
    straight: bool = True  # no loop or branch inside a cell
    # Whether it is straight and neighbouring cells touch neighbouring memory, with no integer that
    # varies. It may then take several cells at once.
    wide: bool = True


class Literal(sp.Symbol):
    """A number, as a symbol so that no printer shortens it or folds it into another."""


def block(heading: str, *statements: str) -> str:
    return "\n".join(
        [heading, "{", *(textwrap.indent(statement, "  ") for statement in statements), "}"]
    )


def _in_simpler_terms(expr: Expr) -> Expr:
    if isinstance(expr, sp.sign | sp.Heaviside):
        x = let("argument", expr.args[0])
        values = (-1, 0, 1) if isinstance(expr, sp.sign) else (0, expr.args[1], 1)
        return sp.Piecewise((values[0], x < 0), (values[2], x > 0), (values[1], True))
    if isinstance(expr, sp.ITE | sp.Xor):
        return expr.to_nnf(simplify=False)
    if isinstance(expr, sp.Mod):
        return expr.args[0] - expr.args[1] * sp.floor(expr.args[0] / expr.args[1])
    if type(expr) in RECIPROCALS:
        return 1 / RECIPROCALS[type(expr)](expr.args[0], evaluate=False)
    # SymPy adds these where it cannot tell that all is real.
    if isinstance(expr, sp.re | sp.conjugate | sp.im):
        return sp.S.Zero if isinstance(expr, sp.im) else expr.args[0]
    raise ValueError(f"the function {expr.func.__name__} is not supported")


class _Lowering:
    def __init__(self, kernel: Kernel) -> None:
        self.out = Lowered(kernel.name, kernel.summary)
        self.seen: dict[Expr, Expr] = {}
        self.names: Counter[str] = Counter()
        self.varying: set[Expr] = {X}

    def symbol(self, name: str, integral: bool) -> Expr:
        """A new temporary. Its name ends in a number, unlike scalars, fields and keywords."""
        name = name if name.isascii() and name.isidentifier() else "term"
        self.names[name] += 1
        return sp.Symbol(
            f"{name}_{self.names[name]}", **({"integer": True} if integral else {"real": True})
        )

    def assign(self, name: str, value: Expr, integral: bool) -> Expr:
        symbol = self.symbol(name, integral)
        self.out.temporaries.append((symbol, value))
        if value.free_symbols & self.varying:
            self.varying.add(symbol)
            self.out.wide &= not integral
        return symbol

    def location(self, value: Expr) -> tuple[Expr, ...]:
        self.out.fields[value.name] = bool(value.is_integer)
        plane, row, column = map(self.lower, value.parts)
        contiguous = column - X if column.has(X) else column
        self.out.wide &= not (sp.Tuple(plane, row, contiguous).free_symbols & self.varying)
        return sp.Symbol(value.name), plane, row, column

    def real(self, expr: Expr) -> Expr:
        """Lower an expression whose value is used as a real number."""
        if expr.is_number:
            literal = Literal(repr(abs(float(expr))), real=True)
            return -literal if expr < 0 else literal
        plain = (
            expr.parts[0]
            if isinstance(expr, Named) and isinstance(expr.parts[0], sp.Piecewise)
            else expr
        )
        if expr.is_integer and plain.has(sp.Piecewise, sp.floor, sp.ceiling, sp.sign):
            # A whole number that is made of reals stays one.
            return self.translate(plain, as_real=True)
        lowered = self.lower(expr)
        if not expr.is_integer:
            return lowered
        self.out.wide &= not lowered.has(X)
        return sp.Function("to_real")(lowered)

    def lower(self, expr: Expr) -> Expr:
        if expr not in self.seen:
            self.seen[expr] = self.translate(expr)
        return self.seen[expr]

    def translate(self, expr: Expr, as_real: bool = False) -> Expr:
        integral = isinstance(expr, sp.Expr) and bool(expr.is_integer) and not as_real
        operand = self.lower if integral else self.real
        if isinstance(expr, Named):
            return self.assign(expr.name, operand(expr.parts[0]), integral)
        if isinstance(expr, Access):
            return self.assign(expr.name, load(*self.location(expr)), integral)
        if isinstance(expr, Address):
            self.out.straight = False
            return place(*self.location(expr))
        if isinstance(expr, Call):
            self.out.wide &= expr.name in WIDE_CALLS
            return self.assign(
                expr.name, sp.Function(expr.name)(*map(self.lower, expr.parts)), integral
            )
        if expr in (X, Y) or expr.is_Integer or expr in (sp.true, sp.false):
            return expr
        if expr.is_Symbol:
            self.out.scalars[expr.name] = integral
            symbol = sp.Symbol(
                f"{expr.name}_" if expr.name in TAKEN else expr.name, **expr.assumptions0
            )
            self.out.inputs[symbol] = expr.name
            return symbol
        if expr.is_number:
            return self.real(expr)
        if expr.is_Relational:
            both_integral = expr.lhs.is_integer and expr.rhs.is_integer
            sides = tuple(map(self.lower if both_integral else self.real, expr.args))
            self.out.wide &= not (both_integral and sp.Tuple(*sides).has(X))
            return expr.func(*sides, evaluate=False)
        if isinstance(expr, sp.And | sp.Or | sp.Not):
            return expr.func(*map(self.lower, expr.args))
        if isinstance(expr, sp.Piecewise):
            return self.choice(expr, integral)
        if isinstance(expr, sp.Max | sp.Min):
            name = ("i" if integral else "") + ("larger" if isinstance(expr, sp.Max) else "smaller")
            value, *rest = map(operand, expr.args)
            for other in rest:
                value = sp.Function(name)(value, other)
            return value
        if expr.is_Mul and expr.args[0].is_Number and expr.args[0] < 0:
            return -operand(-expr)
        if expr.is_Add or expr.is_Mul:
            return expr.func(*map(operand, expr.args))
        if expr.is_Pow:
            return self.power(operand(expr.base), expr.exp, integral)
        if isinstance(expr, sp.Abs):
            return sp.Function("imagnitude" if integral else "magnitude")(operand(expr.args[0]))
        if isinstance(expr, sp.floor) and integral:
            return sp.Function("round_down")(self.real(expr.args[0]))
        if expr.func in FUNCTIONS:
            return sp.Function("round_up" if integral else FUNCTIONS[expr.func])(
                self.real(expr.args[0])
            )
        if isinstance(expr, sp.atan2):
            return sp.Function("angle")(*map(self.real, expr.args))
        return (self.lower if integral or not isinstance(expr, sp.Expr) else self.real)(
            _in_simpler_terms(expr)
        )

    def choice(self, expr: Expr, integral: bool) -> Expr:
        operand = self.lower if integral else self.real
        *cases, (otherwise, last) = expr.args
        if last != sp.true:
            raise ValueError("a Piecewise must end with the condition True")
        value = operand(otherwise)
        for then, condition in reversed(cases):
            value = sp.Function("ichoose" if integral else "choose")(
                self.lower(condition), operand(then), value
            )
        return value

    def power(self, base: Expr, exponent: Expr, integral: bool) -> Expr:
        if exponent.is_Rational and exponent.q == 2:
            base, exponent = sp.Function("sqrt")(base), 2 * exponent
        if not exponent.is_Integer:
            return sp.Function("power")(base, self.real(exponent))
        if abs(exponent) > 1 and not base.is_Symbol:
            base = self.assign("base", base, integral)
        return base**exponent

    def value(self, expr: Expr, integral: bool) -> Expr:
        lowered = (self.lower if integral else self.real)(sp.sympify(expr))
        return (
            lowered
            if lowered in dict(self.out.temporaries)
            else self.assign("new", lowered, integral)
        )


def lower(kernel: Kernel) -> Lowered:
    work = _Lowering(kernel)
    out = work.out
    if kernel.rows_where != sp.true:
        out.row_guard = work.value(sp.Piecewise((1, kernel.rows_where), (0, True)), integral=False)
    if kernel.where != sp.true:
        condition = work.lower(kernel.where)
        out.guard, out.wide = (len(out.temporaries), condition), False
        out.straight &= kernel.sparse
    for target, expr in kernel.stores.items():
        value = work.value(expr, bool(target.is_integer))
        if isinstance(target, Access):
            out.stores.append((load(*work.location(target)), value))
            if target.parts[0].is_Integer:
                out.planes[target.name] = max(
                    out.planes.get(target.name, 0), int(target.parts[0]) + 1
                )
        else:
            out.scalars[target.name] = bool(target.is_integer)
            out.results.append((target.name, value))
            out.straight = False
    for kind, reductions in (("max", kernel.maxima), ("sum", kernel.sums)):
        for target, expr in reductions.items():
            value = work.value(expr, integral=False)
            out.fields[target.name] = False
            out.reductions.append(
                (kind, load(sp.Symbol(target.name), *map(work.lower, target.parts)), value)
            )
    out.wide &= out.straight
    if not out.results:
        unguarded = out.temporaries[: out.guard[0]] if out.guard else out.temporaries
        steady = [pair for pair in unguarded if pair[0] not in work.varying]
        if not out.stores and len(steady) == len(out.temporaries):
            steady.pop()  # a reduction of a constant still needs its loop
        out.steady = len(steady)
        out.temporaries = steady + [pair for pair in out.temporaries if pair not in steady]
    out.fields = dict(sorted(out.fields.items()))
    out.scalars = dict(sorted(out.scalars.items()))
    return out
