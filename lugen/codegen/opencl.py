"""OpenCL: one work-group takes one row of one member; the prelude's macros decide how it walks it."""

import textwrap

from sympy.core.function import AppliedUndef
from sympy.printing.c import C99CodePrinter
from sympy.printing.precedence import PRECEDENCE

from ..symbolic import Expr, X
from .lowering import Lowered


class _Printer(C99CodePrinter):
    def _print(self, expr: Expr, **kwargs: object) -> str:
        if not isinstance(expr, AppliedUndef):
            return super()._print(expr, **kwargs)
        arguments = ", ".join(map(self._print, expr.args))
        if expr.name == "load":
            return f"{'LOAD' if expr.args[3].has(X) else 'AT'}({arguments})"
        return f"&AT({arguments})" if expr.name == "place" else f"{expr.name}({arguments})"

    def _print_Symbol(self, expr: Expr) -> str:
        return expr.name

    def _print_Pow(self, expr: Expr) -> str:
        product = "*".join([self.parenthesize(expr.base, PRECEDENCE["Pow"])] * abs(int(expr.exp)))
        product = f"({product})" if abs(expr.exp) > 1 else product
        return product if expr.exp > 0 else f"(1/{product})"


def _cell(kernel: Lowered) -> list[str]:
    text = _Printer().doprint
    lines = [f"const {'int' if s.is_integer else 'realv'} {s} = {text(value)};" for s, value in kernel.temporaries]
    lines += [f"STORE({', '.join(map(text, target.args))}, {value});" for target, value in kernel.stores]
    lines += [f"{_register(kernel, name)} = {value};" for name, value in kernel.results]
    lines += [f"ADD_{kind.upper()}(reduced{n}, {value});" for n, (kind, _, value) in enumerate(kernel.reductions)]
    if kernel.guard:
        lines.insert(kernel.guard[0], f"if (!({text(kernel.guard[1])})) continue;")
    if kernel.row_guard is not None:
        lines.insert(kernel.steady, f"if (LANE({kernel.row_guard}, 0) == 0) return;")
    return lines


def _register(kernel: Lowered, name: str) -> str:
    slot = f"SLOT({len(kernel.fields)}, {list(kernel.scalars).index(name)})"
    return f"{'ints' if kernel.scalars[name] else 'reals'}[{slot}]"


def emit(kernel: Lowered) -> str:
    text = _Printer().doprint
    types = {name: "int" if whole else "double" for name, whole in kernel.fields.items()}
    parameters = "".join(f", __global {kind} *{name}" for name, kind in types.items())
    lines = ["ENTER;", *(f"FIELD({name}, {n});" for n, name in enumerate(types))]
    for symbol, name in sorted(kernel.inputs.items(), key=lambda item: item[1]):
        lines.append(f"const {'int' if kernel.scalars[name] else 'double'} {symbol} = {_register(kernel, name)};")
    lines += ["SHARE_ROW;"] * bool(kernel.reductions)
    lines += [f"realv reduced{n} = 0;" for n in range(len(kernel.reductions))]
    lines += ["ALONG_ROW", "{", *("  " + line for line in _cell(kernel)), "}"]
    for n, (kind, target, _) in enumerate(kernel.reductions):
        lines.append(f"FINISH_{kind.upper()}(reduced{n}, {text(target)});")
    body = textwrap.indent("\n".join(lines), "  ")
    return f"__kernel void {kernel.name}(CONTROL{parameters})\n{{\n{body}\n}}\n"
