"""A class of tiles: the same kernels, simplified under an assumption.

An assumption replaces terms, wherever on the grid a kernel has them. A sweep then becomes two: one
over the tiles where it holds, and one over the general tiles.

Both sweeps also compute some cells around their tiles, and must agree on what crosses a face
between them. So a replacement that bears on that has a `seam`: the cells, in and around the
simplified tiles, where the general kernels take it too.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.steps import Apply, Domain, Group, Node, Programs, Slot, parsed
from lugen.symbolic import (
    Access,
    Expr,
    Kernel,
    Named,
    Opaque,
    X,
    Y,
    everything_in,
    let,
    moved,
    select,
)

GENERAL = "general"  # the class of the tiles where nothing is assumed


class Becomes(NamedTuple):
    value: Expr
    seam: Expr = sp.false


@dataclass(frozen=True, eq=False)
class Assumption:
    name: str
    terms: Mapping[Expr, Becomes]  # named terms, and values that are read
    stores: Mapping[Expr, Becomes]  # by their targets. A row's maximum that becomes 0 is dropped.

    def in_own_tiles(self, nodes: Sequence[Node], scratch: Sequence[str]) -> list[Node]:
        """The simplified sweep. It stores a field of `scratch` only if a later kernel reads it."""
        return _without_idle_stores(_Class(self, general=False).nodes(nodes), scratch, set())

    def in_general_tiles(self, nodes: Sequence[Node]) -> list[Node]:
        return _Class(self, general=True).nodes(nodes)

    def in_slots(self, programs: Programs) -> Programs:
        """A component's programs for the slots of such a sweep, beside the plain ones.

        It takes only the replacements with a seam, which are what the water does in either class.
        """
        terms = {term: one for term, one in self.terms.items() if one.seam != sp.false}
        classes = [_Class(_with_terms(self, tuple(terms)), general) for general in (True, False)]
        return programs | {
            one.slot(name): one.nodes(nodes) for name, nodes in programs.items() for one in classes
        }


@cache
def _with_terms(assumption: Assumption, terms: tuple[Expr, ...]) -> Assumption:
    return Assumption(assumption.name, {term: assumption.terms[term] for term in terms}, {})


@cache
def _corner(expr: Expr) -> tuple[int, int] | None:
    """The least offsets, in rows and columns, of the values that a term reads around its cell."""
    values = (part for part in everything_in(expr) if isinstance(part, Access))
    offsets = [(value.parts[1] - Y, value.parts[2] - X) for value in values]
    around = [pair for pair in offsets if all(one.is_Integer for one in pair)]
    return min(around) if around else None


@cache
def _replacement(assumption: Assumption, expr: Expr) -> Becomes | None:
    """What replaces an expression, if that is one of the assumption's terms at any cell."""
    for term, becomes in assumption.terms.items():
        if term.name == expr.name and (own := _corner(term)) and (other := _corner(expr)):
            cell = Y + other[0] - own[0], X + other[1] - own[1]
            if moved(term, *cell) == expr:
                return Becomes(*(moved(part, *cell) for part in becomes))
    return None


@dataclass(frozen=True)
class _Class:
    assumption: Assumption
    general: bool

    @property
    def suffix(self) -> str:
        return "beside_" * self.general + self.assumption.name

    def slot(self, name: str) -> str:
        return f"{name}: {self.suffix}"

    def chosen(self, full: Expr, becomes: Becomes | None) -> Expr:
        if becomes is None or (self.general and becomes.seam == sp.false):
            return full
        value = self.term(sp.sympify(becomes.value))
        return select(becomes.seam, value, full) if self.general else value

    @cache
    def term(self, expr: Expr) -> Expr:
        if isinstance(expr, Opaque):
            parts = tuple(map(self.term, expr.parts))
            if parts == expr.parts:
                full = expr
            elif type(expr) is Named:  # a multiple of one value needs no name, and may cancel
                simple = parts[0].as_coeff_Mul()[1].is_Atom
                full = parts[0] if simple else let(expr.name, parts[0])
            else:
                full = expr.rebuilt(*parts)
            return self.chosen(full, _replacement(self.assumption, expr))
        args = tuple(map(self.term, expr.args))
        if args == expr.args:
            return expr
        if isinstance(expr, sp.Max | sp.Min):
            return expr.func(*args, evaluate=False)
        return expr.func(*args)

    def values(self, values: Mapping[Expr, Expr]) -> dict[Expr, Expr]:
        return {
            target: self.chosen(self.term(sp.sympify(value)), self.assumption.stores.get(target))
            for target, value in values.items()
        }

    def kernel(self, kernel: Kernel) -> Kernel:
        new = replace(
            kernel,
            stores={at: value for at, value in self.values(kernel.stores).items() if value != at},
            maxima={at: value for at, value in self.values(kernel.maxima).items() if value != 0},
            sums=self.values(kernel.sums),
            where=self.term(kernel.where),
        )
        return kernel if new == kernel else replace(new, name=f"{kernel.name}_{self.suffix}")

    def domain(self, domain: Domain | None) -> Domain | None:
        if domain is None or domain.tiles is None:
            return domain
        return replace(domain, tiles=f"{GENERAL if self.general else self.assumption.name}_tiles")

    def node(self, node: Node) -> Node:
        node = node.copy()
        if isinstance(node, Group):
            node.body = tuple(self.nodes(node.body))
        elif isinstance(node, Slot):
            node.name, node.over = self.slot(node.name), self.domain(node.over)
        elif isinstance(node, Apply):
            node.kernel, node.over = self.kernel(node.kernel), self.domain(node.over)
            node.common, node.given = {**node.common, **node.given}, {}
        return node

    def nodes(self, nodes: Sequence[Node]) -> list[Node]:
        return list(map(self.node, nodes))


def _without_idle_stores(
    nodes: Sequence[Node], scratch: Sequence[str], read: set[tuple[str, Expr]]
) -> list[Node]:
    """The nodes without their dead stores, found in a backward pass.

    `read` has the fields and planes that later kernels need.
    """
    kept: list[Node] = []
    for node in reversed(nodes):
        if isinstance(node, Group):
            node.body = tuple(_without_idle_stores(node.body, scratch, read))
            if not node.body:
                continue
        elif isinstance(node, Apply):
            node.kernel = kernel = _needed(node, scratch, read)
            values = *kernel.stores.values(), *kernel.maxima.values(), *kernel.sums.values()
            if not values:
                continue
            parts = everything_in(sp.Tuple(*values, kernel.where))
            read |= {_plane(node, part) for part in parts if isinstance(part, Access)}
        kept.insert(0, node)
    return kept


def _plane(node: Apply, value: Access) -> tuple[str, Expr]:
    """The field and plane that a kernel accesses, under the step's name for the field."""
    bound = parsed(str(node.common.get(value.name, value.name)))
    return bound.name, bound.plane + value.parts[0]


def _needed(node: Apply, scratch: Sequence[str], read: set[tuple[str, Expr]]) -> Kernel:
    """The kernel without its dead stores. If it loses any, its name lists the planes it keeps."""
    kernel = node.kernel
    stores = {
        target: value
        for target, value in kernel.stores.items()
        if _plane(node, target)[0] not in scratch or _plane(node, target) in read
    }
    if len(stores) == len(kernel.stores):
        return kernel
    planes = "".join(str(target.parts[0]) for target in stores)
    return replace(kernel, name=f"{kernel.name}_{planes}", stores=stores)
