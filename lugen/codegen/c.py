"""C: Devito builds each kernel's loop nest, which then gets the signature that the driver calls."""

import ctypes
from functools import cache
from typing import Any

import cgen
import devito
import numpy as np
import sympy as sp
from devito.ir.iet import FindNodes, Iteration, List, Transformer
from devito.symbolics import Byref, DefFunction
from devito.types import Symbol
from sympy.core.function import AppliedUndef

from ..symbolic import Expr, Kernel, X, Y, integer
from .lowering import Lowered, block, load, lower, place
from .precision import in_either_precision
from .row_buffers import sharing

# A kernel reads everything before it stores, and its cells are independent. Devito cannot see that
# through data-dependent indices and would split the loop, so it is shown the stores under other
# names.
STORED = "_STORED"
FIRST = integer("x_0")  # the box's first column

_PLANE, _ROW, _COLUMN = (devito.Dimension(name) for name in ("plane", "y", "x"))


class real(ctypes.c_double):
    """The prelude's type, which Devito prints by this name."""


def _dtype(integral: bool) -> type:
    return np.int32 if integral else real


@cache
def _array(name: str, integral: bool, rank: int) -> Any:
    dimensions = (_PLANE, _ROW, _COLUMN)[:rank]
    return devito.Function(
        name=name, dimensions=dimensions, shape=(1,) * rank, dtype=_dtype(integral), space_order=0
    )


def _register(kernel: Lowered, name: str) -> Any:
    integral = kernel.scalars[name]
    slot = _array("slot", True, 1).indexed[list(kernel.scalars).index(name)]
    return _array("ints" if integral else "reals", integral, 1).indexed[slot]


class _Translation:
    """Lowered expressions in Devito's terms.

    x counts from the box's first column, and a row that is walked gets a pointer of its own. Only
    so does GCC reach a cell's neighbours from one register, where it would otherwise spill a
    pointer for each.
    """

    def __init__(self, kernel: Lowered) -> None:
        self.kernel = kernel
        self.temporaries = {symbol for symbol, _ in kernel.temporaries}
        self.varying = {X, *(symbol for symbol, _ in kernel.temporaries[kernel.steady :])}
        self.rows: dict[tuple[Expr, ...], str] = {}  # by field, plane, row and first column

    def steady(self, *indices: Expr) -> bool:
        return not sp.Tuple(*indices).free_symbols & self.varying

    def row(self, field: Expr, *start: Expr) -> str:
        count = sum(other == field for other, *_ in self.rows)
        return self.rows.setdefault((field, *start), f"{field}_row{count}")

    def access(self, expr: Expr, mark: str) -> Any:
        field, plane, row, column = expr.args
        if not self.kernel.straight or not self.steady(plane) or self.steady(column):
            return self.indexed(expr, mark)
        if mark and not self.steady(row):
            return self.indexed(expr, mark)
        stride = column.coeff(X)
        near, far = (column - stride * X).as_coeff_Add()
        if not self.steady(row):  # a gather in the plane, by one index
            pitch = DefFunction("(int)", [Symbol(name=f"{field}_pitch", is_const=True)])
            row, start, index = sp.S.Zero, sp.S.Zero, self(row) * pitch + self(column)
        elif stride.is_Integer and self.steady(far):
            start, index = far + stride * FIRST, stride * _COLUMN + near
        else:  # a gather, which GCC vectorises in no other form
            start, index = sp.S.Zero, self(column)
        return _array(
            self.row(field, plane, row, start) + mark, self.kernel.fields[field.name], 1
        ).indexed[index]

    def indexed(self, expr: Expr, mark: str = "") -> Any:
        field, *indices = expr.args
        return _array(field.name + mark, self.kernel.fields[field.name], 3).indexed[
            tuple(map(self, indices))
        ]

    def __call__(self, expr: Expr, mark: str = "") -> Any:
        if expr in (X, Y):
            return _COLUMN + self(FIRST) if expr == X else _ROW
        if expr.is_Symbol:
            return Symbol(
                name=expr.name,
                dtype=_dtype(bool(expr.is_integer)),
                is_const=expr not in self.temporaries,
            )
        if expr.func in (load, place):
            return self.access(expr, mark) if expr.func == load else Byref(self.indexed(expr))
        if isinstance(expr, AppliedUndef):
            return DefFunction(expr.name, list(map(self, expr.args)))
        if expr.is_Relational:
            return expr.func(*map(self, expr.args), evaluate=False)
        return expr.func(*map(self, expr.args)) if expr.args else expr


def _operator(kernel: Lowered, translate: _Translation) -> Any:
    pairs = [
        (translate(target, STORED), translate(value))
        for target, value in kernel.temporaries + kernel.stores
    ]
    pairs += [(_register(kernel, name), translate(value)) for name, value in kernel.results]
    loops: list[tuple[Any, ...]] = [(_ROW,)] * kernel.steady + [(_ROW, _COLUMN)] * (
        len(pairs) - kernel.steady
    )
    if kernel.guard:
        start, condition = kernel.guard
        guard = devito.ConditionalDimension("guard", parent=_COLUMN, condition=translate(condition))
        loops[start:] = [(_ROW, _COLUMN, guard)] * (len(pairs) - start)
    equations = [
        devito.Eq(*pair, implicit_dims=dims) for pair, dims in zip(pairs, loops, strict=True)
    ]
    # The "arm" platform is the one whose C has no intrinsics; the specs have done the optimising.
    # The "custom" compiler is the one that need not be installed.
    with devito.switchconfig(log_level="ERROR"):
        return devito.Operator(
            equations, opt="noop", platform="arm", language="C", compiler="custom"
        )


def _loop_nest(kernel: Lowered) -> str:
    kernel = in_either_precision(kernel)
    translation = _Translation(kernel)
    loops = FindNodes(Iteration).visit(_operator(kernel, translation))
    if [loop.dim.name for loop in loops] != ["y", "x"]:
        raise ValueError(f"kernel {kernel.name}: Devito did not keep it in one loop nest")
    rows, columns = loops
    before, inside, after, clauses = list[Any](), [], [], ""
    for n, (kind, target, value) in enumerate(kernel.reductions):
        total = f"reduced{n}"
        entry = "{}[{}][{}][{}]".format(*target.args)
        before.append(cgen.Statement(f"real {total} = GOING_ON ? {entry} : 0"))
        inside.append(
            cgen.Statement(
                f"{total} = larger({total}, {value})" if kind == "max" else f"{total} += {value}"
            )
        )
        after.append(cgen.Statement(f"{entry} = {total}"))
        clauses += f" reduction({'max' if kind == 'max' else '+'}:{total})"
    if kernel.row_guard is not None:
        before.append(cgen.Statement(f"if ({kernel.row_guard} == 0) continue"))
    for (field, plane, row, column), name in translation.rows.items():
        before.append(cgen.Statement(f"ROW({name}, {field}[{plane}][{row}][{column}])"))
    if kernel.straight:
        before.append(cgen.Pragma("omp simd" + clauses))
    inner = columns._rebuild(nodes=(*columns.nodes, List(header=inside)))
    nest = Transformer({columns: List(header=before, body=inner, footer=after)}).visit(rows)
    return "\n".join(line for line in str(nest).replace(STORED, "").splitlines() if line.strip())


def emit(kernel: Kernel) -> str:
    lowered = lower(kernel)
    types = {name: "int" if integral else "real" for name, integral in lowered.fields.items()}
    lines = [f"FIELD({kind}, {name}, {n});" for n, (name, kind) in enumerate(types.items())]
    for symbol, name in sorted(lowered.inputs.items(), key=lambda item: item[1]):
        kind, registers = ("int", "ints") if lowered.scalars[name] else ("real", "reals")
        lines.append(
            f"const {kind} {symbol} = {registers}[slot[{list(lowered.scalars).index(name)}]];"
        )
    loops = shared.text(_loop_nest) if (shared := sharing(kernel)) else _loop_nest(lowered)
    return block(f"KERNEL({kernel.name})", *lines, "BOX;", loops) + "\n"
