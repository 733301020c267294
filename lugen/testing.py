"""Check a spec's generated kernels, for use in your own tests."""

import os
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import sympy as sp

from .backends import open_backend
from .backends.library import Library, built_in
from .backends.program import Array, Launch
from .codegen.law_checks import spelling
from .codegen.spec_file import SpecFile
from .ensemble.spec_cache import cached
from .io.text import read_bytes
from .provenance import digest
from .symbolic import Access, Call, Expr, Kernel, Named, X, Y, everything_in

__all__ = ["check_spec"]

_ROWS, _COLUMNS, _HALO = 7, 13, 2
_TOLERANCES = {"float64": 1e-11, "float32": 1e-4}  # of the largest value that a plane gets
_CALLS = {"broken": lambda a: 1.0 * ~np.isfinite(a), "inverse_cbrt": lambda a: 1 / np.cbrt(a)}


def check_spec(
    path: str | os.PathLike[str],
    *,
    backends: Sequence[str] = ("c", "opencl"),
    precisions: Sequence[str] = ("float64",),
    values: Mapping[str, tuple[float, float]] | None = None,
) -> None:
    """Run every kernel of a spec file on random values, and compare with NumPy's evaluation of its
    expressions.

    Raises AssertionError if they differ. Inputs lie between 0.5 and 1.5, or in the range that
    `values` gives for a field, map or parameter; parameters keep any default but 0.
    """
    spec, ranges = SpecFile(Path(path)), dict[Any, tuple[float, float]]()
    if spec.law:
        given = {
            name: (default, default) for name, default in spec.law.parameters.items() if default
        } | dict(values or {})
        planes = {name: plane for plane, name in enumerate(spec.law.fields)}
        for name, limits in given.items():
            keys = (
                [(field, planes[name]) for field in ("state", "advecting")]
                if name in planes
                else [spelling(name), (spelling(name), 0)]
            )
            ranges |= dict.fromkeys(keys, limits)
    library = built_in().copy()
    library.add(cached(digest("all", read_bytes(spec.path)), spec.render, spec.path.parent))
    # A crest's kernels hold none of the law's own expressions.
    kernels = [kernel for kernel in spec.kernels if kernel.where == sp.true]
    _check_kernels(kernels, library, backends, precisions, ranges)


def _evaluator(fields: Mapping[str, np.ndarray], scalars: Mapping[str, Any]) -> Any:
    """A function that evaluates a spec's expression in NumPy.

    It knows nothing of the lowering: SymPy turns each named term into a NumPy function.
    """
    y, x = np.indices((_ROWS, _COLUMNS))

    @cache
    def value(expr: Expr) -> Any:
        if isinstance(expr, Named):
            return value(expr.parts[0])
        if isinstance(expr, Access):
            plane, row, column = (np.asarray(value(part), int) for part in expr.parts)
            return fields[expr.name][plane, row + _HALO, column + _HALO]
        if isinstance(expr, Call):
            return _CALLS[expr.name](*map(value, expr.parts))
        if expr.is_Symbol:
            return x if expr == X else y if expr == Y else scalars[expr.name]
        symbols = {symbol: sp.Dummy(**symbol.assumptions0) for symbol in expr.free_symbols}
        function = sp.lambdify(list(symbols.values()), expr.xreplace(symbols), ["scipy", "numpy"])
        return function(*(np.broadcast_to(value(symbol), x.shape) for symbol in symbols))

    return value


def _inputs(
    kernel: Kernel, library: Library, precision: str, ranges: Mapping[Any, tuple[float, float]]
) -> tuple[dict[str, np.ndarray], dict[str, Any]]:
    rng, signature = np.random.default_rng(0), library.kernels[kernel.name]
    used = set().union(
        *(
            everything_in(sp.sympify(e))
            for pair in (*kernel.stores.items(), *kernel.maxima.items())
            for e in pair
        )
    )
    fields, shape = {}, (_ROWS + 2 * _HALO, _COLUMNS + 2 * _HALO)
    for name in signature.fields:
        reads = [part for part in used if isinstance(part, Access) and part.name == name]
        planes = range(1 + max(int(read.parts[0]) for read in reads))
        drawn = np.array(
            [rng.uniform(*ranges.get((name, plane), (0.5, 1.5)), shape) for plane in planes]
        )
        fields[name] = (
            rng.integers(0, _ROWS, drawn.shape)
            if reads[0].is_integer
            else drawn.astype(precision).astype(float)
        )
    reals = {
        name: float(
            np.dtype(precision).type(
                rng.uniform(*ranges.get(name, (0.05, 0.1) if name == "dt" else (0.5, 1.5)))
            )
        )
        for name in signature.scalars
    }
    return fields, {
        name: 0 if integral else reals[name] for name, integral in signature.scalars.items()
    }


def _check_kernels(
    kernels: Sequence[Kernel],
    library: Library,
    backends: Sequence[str],
    precisions: Sequence[str],
    ranges: Mapping[Any, tuple[float, float]],
) -> None:
    for name, precision in ((name, precision) for name in backends for precision in precisions):
        backend = open_backend(name, None, library, precision)
        for described in kernels:
            kernel = (
                described.in_float32
                if described.in_float32 and precision == "float32"
                else described
            )
            fields, scalars = _inputs(kernel, library, precision, ranges)
            workspace, value = backend.workspace(), _evaluator(fields, scalars)
            arrays = {
                key: Array(len(a), _ROWS, _COLUMNS, _HALO, integral=a.dtype.kind == "i")
                for key, a in fields.items()
            }
            for key, array in arrays.items():
                workspace.write(array, fields[key])
            table = any(target.parts[1] == 0 for target in kernel.stores)  # stored along one row
            rows, columns = 1 if table else _ROWS, _COLUMNS
            workspace.run(
                [Launch(kernel.name, (0, rows, 0, columns), {**arrays, **scalars}, when=None)]
            )
            for target, expr in (*kernel.stores.items(), *kernel.maxima.items()):
                with np.errstate(all="ignore"):
                    expected = np.broadcast_to(value(sp.sympify(expr)), (_ROWS, _COLUMNS))[
                        :rows, :columns
                    ].astype(float)
                where = tuple(
                    np.broadcast_to(value(part), (_ROWS, _COLUMNS))[:rows, :columns]
                    for part in target.parts
                )
                found = workspace.read(arrays[target.name])[0][where]
                if target in kernel.maxima:
                    expected, found = expected.max(axis=1).clip(0), found[:, 0]
                what = (
                    f"{kernel.name} ({name}, {precision}), plane {target.parts[0]} of {target.name}"
                )
                finite = np.isfinite(expected)
                if not finite.any():
                    raise AssertionError(
                        f"{what} is nowhere finite for these inputs; give ranges in `values`"
                    )
                error = np.abs(found - expected)[finite].max()
                scale = np.abs(expected[finite]).max()
                if not error <= _TOLERANCES[precision] * max(scale, 1):
                    raise AssertionError(
                        f"{what} differs from NumPy by {error:.3g}, "
                        f"where its values reach {scale:.3g}"
                    )
