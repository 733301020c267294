"""Compute once the terms that two neighbouring cells both need, by keeping them in a buffer of one row."""

from collections.abc import Callable
from dataclasses import replace

import sympy as sp

from ..symbolic import AXES, Expr, Field, Kernel, Shared, X, everything_in, shift, substituted
from .lowering import Lowered, block, lower

BUFFER = Field("shared")


def _reading(kernel: Kernel, places: dict[Expr, Expr]) -> dict[Expr, Expr]:
    """The kernel's stores, with some terms read from their places."""
    stores = {target: sp.sympify(value) for target, value in kernel.stores.items()}
    for term, place in places.items():
        stores = {target: substituted(value, term, place) for target, value in stores.items()}
    return stores


def shared_loops(kernel: Kernel, loops: Callable[[Lowered], str]) -> str | None:
    """The kernel's body in the prelude's macros, if it has terms to share. `loops` prints a plain loop nest.

    Along x, a loop of its own fills the buffer before each row. Along y it does so before the first row only,
    and each row leaves its terms for the next.
    """
    parts = everything_in(sp.Tuple(*kernel.stores.values()))
    terms = sorted((part for part in parts if isinstance(part, Shared)), key=sp.default_sort_key)
    for axis in AXES:
        earlier = [term for term in terms if shift(term, axis, 1) in terms]
        if not earlier or kernel.maxima or kernel.sums:
            continue
        places = {term: BUFFER.entry(X, n) for n, term in enumerate(earlier)}
        fill = loops(lower(Kernel(kernel.name, "", {place: term for term, place in places.items()})))
        if axis == 0:
            stores = _reading(kernel, places | {shift(term, 0, 1): shift(at, 0, 1) for term, at in places.items()})
            nests = [block("ROW_BY_ROW", block("WIDER", fill), loops(lower(replace(kernel, stores=stores))))]
        else:
            stores = _reading(kernel, places) | {place: shift(term, 1, 1) for term, place in places.items()}
            nests = [block("FIRST_ROW", fill), loops(lower(replace(kernel, stores=stores)))]
        return block("EACH_STRIP", f"STRIP({BUFFER.name}, {len(places)});", *nests)
    return None
