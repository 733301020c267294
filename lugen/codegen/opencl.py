"""OpenCL: a work-group takes some rows of one member, and the prelude's macros walk them."""

from collections.abc import Iterable
from typing import Any

from sympy.core.function import AppliedUndef
from sympy.printing.c import C99CodePrinter
from sympy.printing.precedence import PRECEDENCE

from ..symbolic import Expr, Kernel, X
from .lowering import Lowered, block, lower
from .precision import in_either_precision
from .row_buffers import BUFFER, sharing


class _Printer(C99CodePrinter):
    def _print(self, expr: Expr, **kwargs: object) -> str:
        if not isinstance(expr, AppliedUndef):
            return super()._print(expr, **kwargs)
        arguments = ", ".join(map(self._print, expr.args))
        if expr.name == "load" and expr.args[0].name == BUFFER.name:
            return f"KEPT({arguments})"
        if expr.name == "load":
            return f"{'LOAD' if expr.args[3].has(X) else 'AT'}({arguments})"
        return f"&AT({arguments})" if expr.name == "place" else f"{expr.name}({arguments})"

    def _print_Symbol(self, expr: Expr) -> str:
        return expr.name

    def _print_Pow(self, expr: Expr) -> str:
        product = "*".join([self.parenthesize(expr.base, PRECEDENCE["Pow"])] * abs(int(expr.exp)))
        product = f"({product})" if abs(expr.exp) > 1 else product
        return product if expr.exp > 0 else f"(1/{product})"


def _over_tables(kernel: Lowered) -> dict[Expr, Expr]:
    """The temporaries that are a table's largest entry, which all lanes look for together."""
    return {
        symbol: value
        for symbol, value in kernel.temporaries
        if isinstance(value, AppliedUndef) and value.name == "largest"
    }


def _loop_nest(kernel: Lowered) -> str:
    kernel = in_either_precision(kernel)
    text, found = _Printer().doprint, _over_tables(kernel)
    cell = [
        f"{'int' if s.is_integer else 'realv'} {s} = "
        f"{f'{s}_of_all' if s in found else text(value)};"
        for s, value in kernel.temporaries
    ]
    if kernel.guard:
        cell.insert(kernel.guard[0], f"if (!({text(kernel.guard[1])})) continue;")
    row, cell = cell[: kernel.steady], cell[kernel.steady :]
    for target, value in kernel.stores:
        kept = target.args[0].name == BUFFER.name
        cell.append(
            f"{text(target)} = {value};"
            if kept
            else f"STORE({', '.join(map(text, target.args))}, {value});"
        )
    cell += [f"{_register(kernel, name)} = {value};" for name, value in kernel.results]
    if kernel.row_guard is not None:
        row.append(f"if (LANE({kernel.row_guard}, 0) == 0) continue;")
    after = []
    for n, (kind, target, value) in enumerate(kernel.reductions):
        row.append(f"realv reduced{n} = 0;")
        cell.append(f"ADD_{kind.upper()}(reduced{n}, {value});")
        after.append(f"FINISH_{kind.upper()}(reduced{n}, {text(target)});")
    return block("EACH_ROW", *row, block("ALONG_ROW", *cell), *after)


def _register(kernel: Lowered, name: str) -> str:
    slot = f"SLOT({len(kernel.fields)}, {list(kernel.scalars).index(name)})"
    return f"{'ints' if kernel.scalars[name] else 'reals'}[{slot}]"


def _declarations(kernel: Lowered, scalars: Iterable[Expr]) -> list[str]:
    return [
        f"const {'int' if kernel.scalars[name] else 'real'} {symbol} = {_register(kernel, name)};"
        for name, symbol in sorted((kernel.inputs[symbol], symbol) for symbol in scalars)
    ]


def emit(described: Kernel) -> str:
    kernel = lower(described)
    types = {name: "int" if integral else "real" for name, integral in kernel.fields.items()}
    parameters = "".join(f", __global {kind} *{name}" for name, kind in types.items())
    lines = ["ENTER;", *(f"FIELD({name}, {n});" for n, name in enumerate(types))]
    lines += _declarations(kernel, kernel.inputs)
    if kernel.reductions or _over_tables(kernel):
        lines.append("SHARE_ROW;")
    for symbol, call in _over_tables(kernel).items():
        lines.append(f"LARGEST({symbol}_of_all, {', '.join(map(_Printer().doprint, call.args))});")
    loops = [_loop_nest(kernel)]
    if shared := sharing(described):
        loops = ["#if ROWS > 1 && !OF_A_CLASS", shared.text(_loop_nest), "#else", *loops, "#endif"]
    heading = f"#ifndef FUSED\n__kernel void {kernel.name}(CONTROL{parameters})\n#endif"
    return block(heading, *lines, *loops) + "\n"


def for_fusion(kernel: Lowered) -> dict[str, Any]:
    """What backends/fusion.py must know of a kernel."""
    facts: dict[str, Any] = {
        "reduces": bool(kernel.reductions),
        "searches_tables": bool(_over_tables(kernel)),
    }
    if [kind for kind, _, _ in kernel.reductions] == ["max"]:
        entry = kernel.reductions[0][1]
        declarations = _declarations(kernel, entry.free_symbols & set(kernel.inputs))
        facts["maximum"] = {
            "declarations": " ".join(declarations),
            "entry": _Printer().doprint(entry),
        }
    return {name: fact for name, fact in facts.items() if fact}
