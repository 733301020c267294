"""The vocabulary of steps: which fields there are, and which kernels are applied in what order.

A step says nothing of extents, halos, scratch or fusion. The generator derives those from the
kernels (codegen/planning.py). Names that the step does not declare are values that a component
supplies when the step is bound (backends/binding.py): arrays, numbers, boxes and lists.
"""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import product
from typing import Any, Literal, Self

from .references import Reference, parsed, size_of
from .symbolic import Kernel

__all__ = ["Reference", "parsed", "size_of"]

# What a kernel's field or scalar stands for: a number, nothing, or another of the step's names.
Binding = float | str | Reference | None
Reach = tuple[int, int]  # cells to each side, along x and along y


class Location(Enum):
    """Face (Y, X) of an axis is the one before cell (Y, X)."""

    CENTRES = "centres"
    X_FACES = "x faces"
    Y_FACES = "y faces"
    NODES = "nodes"


@dataclass(frozen=True)
class Quantity:
    """One plane of a stored field."""

    name: str
    at: Location = Location.CENTRES
    along: int | None = None  # the axis of a vector's component, which a wall reflects


@dataclass(frozen=True)
class Stored:
    """A field that outlives a sweep. Any other field that a step writes is scratch.

    A "buffered" one has two halves, `now` and `next`, so that an attempt can be rejected.
    Checkpoints hold those and the "persistent" ones.
    """

    on: str | int = "cells"  # the box that it covers, or the length of a table
    quantities: Sequence[Quantity] = ()
    lifetime: Literal["attempt", "persistent", "buffered"] = "attempt"
    planes: int | str | None = None  # by default as many as the kernels write
    transformed: bool = False
    like: str | None = None  # another field, whose planes, quantities and halo it has


@dataclass(frozen=True)
class Domain:
    """A box that is swept in blocks. Kernels that follow one another on it are fused."""

    box: str = "cells"
    tiles: str | None = None  # names the active tiles, outside which nothing changes
    blocks: bool = False  # a GPU may cut it along both axes
    vectors: bool = False  # scratch is worked out in whole vectors, into the rows' padding
    block_rows: int | str | None = None  # fewer than usual, if its kernels read very many planes


class Node:
    """Part of a program."""

    def copy(self) -> Self:
        return copy.copy(self)


Programs = dict[str, Sequence[Node]]


class Apply(Node):
    """A kernel `over` a domain, or just `on` a box, or on the part of a domain within a box.

    With neither it runs once. `given` renames the kernel's fields and scalars, or fixes them.
    """

    def __init__(
        self,
        kernel: Kernel,
        over: Domain | None = None,
        *,
        on: str | None = None,
        when: str | None = "running",
        ghosts: int = 0,
        reach: Mapping[str, Reach] | None = None,
        in_order: bool = False,
        common: Mapping[str, Binding] | None = None,
        **given: Binding,
    ) -> None:
        """The kernel also fills so many `ghosts`.

        `reach` bounds the offsets that are worked out at run time. If `in_order`, a cell may read
        what earlier rows have stored in its column.
        `common` is like `given`, for several kernels that each use some of it.
        """
        self.common = common or {}
        self.kernel, self.over, self.on, self.when = kernel, over, on, when
        self.ghosts, self.reach, self.in_order, self.given = ghosts, reach or {}, in_order, given


class Slot(Node):
    """Each component adds its program of this name here. In a domain, that joins the sweep."""

    def __init__(
        self,
        name: str,
        over: Domain | None = None,
        *,
        reach: Mapping[str, Reach] | None = None,
        **given: Binding,
    ) -> None:
        """The components may read scratch as far as later kernels do, or as far as `reach`."""
        self.name, self.over, self.reach, self.given = name, over, reach or {}, given


@dataclass(frozen=True)
class Halo(Node):
    """Fill the ghost cells of a stored field, by the named rules of the four sides.

    A buffered field must be one that the step itself declares.
    """

    target: str | Reference
    rules: str = "rules"
    when: str | None = "running"


@dataclass(frozen=True)
class Transform(Node):
    """A Fourier or sine transform of a field. backends/program.py defines the kinds."""

    kind: Literal["forward", "inverse", "sine"]
    source: str
    target: str
    when: str | None = "running"


@dataclass(frozen=True)
class Host(Node):
    """What a component supplies: a supplier's name, a function, operations, or None."""

    name: str
    when: str | None = "running"


class Group(Node):
    def __init__(self, name: str | None, *body: Node) -> None:
        self.name, self.body = name, body


class Each(Group):
    """The body for each item of a list. An item is a mapping of further values."""


class If(Group):
    """The body, if a value is neither None nor false."""


class Unless(Group):
    """The body, if a value is None or false."""


class When(Group):
    """The body under another register, or under None for every member."""


class Repeat(Group):
    """The body again and again, while a register is set."""


@dataclass(frozen=True)
class Step:
    """Fields and the programs that compute them.

    A scheme's programs are the trial step and the readouts. A component's fill their slots.
    """

    programs: Programs
    fields: Mapping[str, Stored] = field(default_factory=dict)
    updates: Sequence[str] = ()  # the fields that it writes and another step owns
    registers: Mapping[str, float] = field(default_factory=dict)  # with their first values
    shares: Sequence[str] = ()  # further values, which only the components in its slots read
    facts: Mapping[str, Any] = field(default_factory=dict)  # what a model needs to know of it


@dataclass(frozen=True)
class Family:
    """A step as a function of its options, with the variants that generated/ holds."""

    step: Callable[..., Step]
    variants: Sequence[Mapping[str, Any]] = ({},)


def combinations(**choices: Iterable[Any]) -> list[dict[str, Any]]:
    return [dict(zip(choices, values, strict=True)) for values in product(*choices.values())]


EITHER = (False, True)


def variant_name(stem: str, *words: str, **options: object) -> str:
    """A kernel's name: the stem, and each word and option that is on."""
    return "_".join([stem, *filter(None, words), *(name for name, on in options.items() if on)])
