"""Mistakes in a user's law, in the law's own terms and before any compiler sees them."""

import math
import numbers
from collections.abc import Mapping
from functools import partial
from typing import Any

import sympy as sp

from ..errors import counted, suggest
from ..symbolic import Access, Expr, Kernel, Opaque, X, Y, everything_in, real, substituted
from .lowering import lower

KEYWORDS = """
auto bool break case char const constant continue default do double else enum extern float for
global goto half if inline int kernel local long private register restrict return short signed
sizeof static struct switch typedef uchar uint ulong union unsigned ushort void volatile while
""".split()  # noqa: SIM905
TAKEN = """
x y time member mode gauge gauge_time lon lat crs status steps splits brownian restart
failure_time failure_row failure_column
""".split()  # noqa: SIM905
SOURCE_REACH = 2  # cells
PROVIDED = {"x", "y", "dt", "per_dx", "per_dy"}  # symbols that lugen's own functions bring in
# How many values each method returns: a number, one for each field, or None for a single one.
RESULTS: dict[str, Any] = {
    **dict.fromkeys(("flux", "source", "conserved", "inside", "relaxed"), "fields"),
    **dict.fromkeys(("wave_speed", "source_rate", "forbidden", "noise_acts", "idle")),
    "velocity": 2,
}


def spelling(name: str) -> str:
    """A parameter's name in the kernels, where it must not meet any of lugen's own."""
    return "own_" + "".join(c if c.isascii() else f"u{ord(c):x}" for c in name) + "_"


def _check_declarations(law: Any) -> None:
    for key in ("fields", "parameters", "maps"):
        if not isinstance(getattr(law, key), Mapping):
            raise ValueError(
                f"`{key}` must be a dictionary of names, "
                f"with {'units' if key == 'fields' else 'defaults'}"
            )
    if not 1 <= len(law.fields) <= 30 or len(law.maps) > 16 or len(law.parameters) > 100:
        raise ValueError(
            'a law has 1 to 30 `fields`, as in {"u": "m/s"}, and at most 16 maps and 100 parameters'
        )
    names = [*law.fields, *law.parameters, *law.maps]
    for name in names:
        if not isinstance(name, str) or not name.isidentifier() or name.startswith("_"):
            raise ValueError(
                f"the name {name!r} must be made of letters, digits and _, and start with a letter"
            )
        if name in KEYWORDS:
            raise ValueError(f"the name {name!r} is a keyword of C or OpenCL; choose another")
        if (
            hasattr(dict, name)
            or (name in TAKEN and name not in law.parameters)
            or names.count(name) > 1
        ):
            raise ValueError(f"the name {name!r} is already in use; choose another")
    for name, units in law.fields.items():
        if not isinstance(units, str):
            raise ValueError(
                f'the field {name} needs its units as text, such as "m/s", not {units!r}'
            )
    for name, default in {**law.parameters, **law.maps, "safety_factor": law.safety_factor}.items():
        if default is not None and not (
            isinstance(default, int | float) and math.isfinite(default)
        ):
            raise ValueError(f"the default of {name} must be a number or None, not {default!r}")
    if not isinstance(law.sources, tuple | list) or not all(map(callable, law.sources)):
        raise ValueError("`sources` must be a list of functions, each of which takes U")
    if not isinstance(law.noise_drift, bool):
        raise ValueError(f"`noise_drift` must be True or False, not {law.noise_drift!r}")
    for pair in law.vectors:
        if isinstance(pair, str) or len(pair) != 2 or not set(pair) <= set(law.fields):
            raise ValueError(
                f'`vectors` lists pairs of fields, as in [("hu", "hv")]; {pair!r} is not one'
            )


class CheckedLaw:
    """Stands in for a law, and checks what each of its methods returns."""

    def __init__(self, law: Any) -> None:
        _check_declarations(law)
        known = [
            *RESULTS,
            "primitives",
            "meeting",
            "stirred",
            "fields",
            "parameters",
            "maps",
            "vectors",
            "caution",
            "noise_drift",
        ]
        for name in set(vars(type(law))) - set(dir(type(law).__mro__[1])):
            if not name.startswith("_") and (
                advice := suggest(name, known, cutoff=0.85)
            ).startswith("Did"):
                raise ValueError(f"lugen never uses `{name}`. {advice} Helpers may start with _.")
        self._law = law
        self._seen: set[Expr] = set()

    def __getattr__(self, name: str) -> Any:
        return (
            partial(self._call, name)
            if name in (*RESULTS, "primitives")
            else getattr(self._law, name)
        )

    def _all_sources(self, U: Any) -> tuple[Expr, ...]:
        total = dict(zip(self._law.fields, self._call("source", U), strict=True))
        for term in self._law.sources:
            name, rates = f"the source {getattr(term, '__name__', term)}", term(U)
            if not isinstance(rates, Mapping):
                raise ValueError(
                    f"{name} must return a dictionary of fields and their rates of change"
                )
            for field, rate in rates.items():
                if field not in total:
                    raise ValueError(
                        f"{name} changes {field!r}, which is no field. {suggest(field, total)}"
                    )
                total[field] += self._checked("source", U, [U], rate)
        return tuple(total.values())

    def _call(self, method: str, given: Any, *more: Any) -> Any:
        result, law = getattr(self._law, method)(given, *more), self._law
        check = partial(
            self._checked, method, given, [given, *(m for m in more if isinstance(m, Mapping))]
        )
        if method == "primitives":
            if not isinstance(result, Mapping):
                raise ValueError("primitives must return a dictionary of names and expressions")
            return {name: check(value) for name, value in result.items()}
        if RESULTS[method] is None:
            return check(result)
        count = len(law.fields) if RESULTS[method] == "fields" else 2
        values = (
            list(result)
            if isinstance(result, tuple | list | sp.Tuple | sp.MatrixBase)
            else [result]
        )
        if len(values) != count:
            wanted = (
                f"one for each field ({', '.join(law.fields)})"
                if RESULTS[method] == "fields"
                else "one along x and one along y"
            )
            raise ValueError(
                f"{method} returns {counted(len(values), 'value')}, and must return {count}: "
                f"{wanted}"
            )
        return tuple(map(check, values))

    def _checked(self, method: str, given: Any, arguments: list[Any], value: Any) -> Expr:
        if isinstance(value, sp.MatrixBase) or not isinstance(value, sp.Basic | numbers.Real):
            raise ValueError(f"{method} has {str(value)[:60]} where one SymPy expression belongs")
        expr, condition = sp.sympify(value), method in ("forbidden", "noise_acts", "idle")
        if isinstance(expr, sp.Expr) == condition:
            raise ValueError(
                f"{method} must give {'a condition' if condition else 'numbers'}, "
                f"not {str(expr)[:60]}"
            )
        inputs = {
            part
            for values in arguments
            for value in values.values()
            for part in everything_in(value)
        }
        parts = everything_in(expr) - inputs
        # A plain symbol may stand for anything that is declared.
        for symbol in sorted(
            (part for part in parts if part.is_Symbol and not isinstance(part, Opaque)), key=str
        ):
            if symbol.name in given:
                expr = substituted(expr, symbol, given[symbol.name])
            elif symbol.name not in PROVIDED or (
                symbol not in (X, Y) and symbol != real(symbol.name)
            ):
                raise ValueError(
                    f"{method} uses the symbol {symbol.name}, which is not declared. "
                    f"{suggest(symbol.name, given)}"
                )
        halo = SOURCE_REACH * (method == "source")
        for read in (part for part in parts if isinstance(part, Access)):
            offsets = read.parts[1] - Y, read.parts[2] - X
            if not all(offset.is_Integer and abs(offset) <= halo for offset in offsets) or not halo:
                raise ValueError(
                    f"{method} reads a cell {offsets[::-1]} away, "
                    f"which is wider than its halo of {halo}. "
                    "Only source may read neighbours, up to two cells away."
                )
        if parts & {sp.I, sp.zoo, sp.nan, sp.oo, -sp.oo}:
            raise ValueError(f"{method} is not real and finite: {str(expr)[:80]}")
        if expr not in self._seen:
            try:
                lower(
                    Kernel(
                        method,
                        "",
                        {
                            real("checked"): sp.Piecewise((1, expr), (0, True))
                            if condition
                            else expr
                        },
                    )
                )
            except ValueError as error:
                raise ValueError(f"{method}: {error}") from None
            self._seen.add(expr)
        return expr
