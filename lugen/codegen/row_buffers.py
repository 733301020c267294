"""Terms that two neighbouring cells both need, computed once and kept in a buffer of one row."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import sympy as sp

from ..symbolic import AXES, Expr, Field, Kernel, Shared, X, everything_in, shift, substituted
from .lowering import Lowered, block, lower

BUFFER = Field("shared")


@dataclass(frozen=True)
class Sharing:
    """A kernel split into one that fills the buffer, and the rest.

    Along x, `fill` runs before each row of `rest`. Along y it runs only before the first, as `rest`
    renews the buffer.
    """

    axis: int
    fill: Lowered
    rest: Lowered

    def text(self, loop_nest: Callable[[Lowered], str]) -> str:
        """A kernel's body, in the prelude's macros."""
        fill, rest = loop_nest(self.fill), loop_nest(self.rest)
        nests = (
            [block("FIRST_ROW", fill), rest]
            if self.axis
            else [block("ROW_BY_ROW", block("WIDER", fill), rest)]
        )
        return block("EACH_STRIP", f"STRIP({BUFFER.name}, {len(self.fill.stores)});", *nests)


def _reading(kernel: Kernel, places: dict[Expr, Expr]) -> dict[Expr, Expr]:
    """The kernel's stores, with some terms read from their places."""
    stores = {target: sp.sympify(value) for target, value in kernel.stores.items()}
    for term, place in places.items():
        stores = {target: substituted(value, term, place) for target, value in stores.items()}
    return stores


def sharing(kernel: Kernel) -> Sharing | None:
    """A kernel split around its shared terms.

    None if it has nothing to share, or has a row's reduction, which strips would cut.
    """
    parts = everything_in(sp.Tuple(*kernel.stores.values()))
    terms = sorted((part for part in parts if isinstance(part, Shared)), key=sp.default_sort_key)
    for axis in AXES:
        earlier = [term for term in terms if shift(term, axis, 1) in terms]
        if not earlier or kernel.maxima or kernel.sums:
            continue
        places = {term: BUFFER.entry(X, n) for n, term in enumerate(earlier)}
        if axis == 0:
            stores = _reading(
                kernel, places | {shift(term, 0, 1): shift(at, 0, 1) for term, at in places.items()}
            )
        else:
            stores = _reading(kernel, places) | {
                place: shift(term, 1, 1) for term, place in places.items()
            }
        fill = Kernel(kernel.name, "", {place: term for term, place in places.items()})
        return Sharing(axis, lower(fill), lower(replace(kernel, stores=stores)))
    return None
