"""What a backend is asked to do: arrays, and launches of generated kernels on them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any, Literal

import numpy as np

Box = tuple[int, int, int, int]  # first row, row past the last, first column, column past the last
TILE = 12, 8  # rows and columns; the prelude and driver.c have the same numbers
LINE = 16  # elements; rows start on a cache line and end with room for one vector


@dataclass(frozen=True, eq=False)
class Array:
    """Planes of rows x columns cells, with `halo` ghost cells around each.

    A `member` array exists once for each member. A `shared` one is read-only and given in `values`.
    A `scratch` one lives only within a Sweep, so a backend may hold just a few of its rows.
    """

    planes: int
    rows: int
    columns: int
    halo: int = 0
    scope: Literal["member", "shared", "scratch"] = "member"
    integral: bool = False  # holds integers
    values: np.ndarray | None = None  # (planes, rows, columns), with or without the halo
    transformed: bool = False  # a Transform reads or writes it; it has no halo
    packed: bool = False  # stored without padding, where a backend's transforms need that

    def __post_init__(self) -> None:
        assert not (self.transformed and self.halo), "a packed array has no room for a halo"

    @classmethod
    def holding(cls, values: Any, halo: int = 0) -> Array:
        """A shared array. `values` includes the halo; missing leading axes have length one."""
        values = np.array(values, ndmin=3, copy=None)
        planes, rows, columns = values.shape
        return cls(
            planes,
            rows - 2 * halo,
            columns - 2 * halo,
            halo,
            "shared",
            values.dtype.kind == "i",
            values,
        )

    @classmethod
    def table(cls, *planes: Any) -> Array:
        """A shared array of one row."""
        return cls.holding(np.array(planes)[:, None])

    @property
    def margin(self) -> int:
        return -(-self.halo // LINE) * LINE

    @property
    def pitch(self) -> int:
        """The stored length of a row: odd in cache lines, so that rows do not evict each other."""
        if self.packed:
            return self.columns
        return LINE * (-(-(self.margin + self.columns + self.halo + LINE - 1) // LINE) | 1)

    @property
    def height(self) -> int:
        return self.rows if self.packed else (self.rows + 2 * self.halo) | 1

    def dtype(self, precision: str) -> np.dtype:
        return np.dtype(np.int32 if self.integral else precision)

    def nbytes(self, precision: str) -> int:
        return self.planes * self.height * self.pitch * self.dtype(precision).itemsize

    def cells(self, stored: np.ndarray, halo: int = 0) -> np.ndarray:
        """The cells of stored planes, with `halo` of the ghost cells around them."""
        top, left = self.halo - halo, self.margin - halo
        return stored[..., top : top + self.rows + 2 * halo, left : left + self.columns + 2 * halo]

    def fill(self, stored: np.ndarray, values: np.ndarray) -> None:
        self.cells(stored, (values.shape[-1] - self.columns) // 2)[...] = values

    def box(self, halo: int = 0) -> Box:
        return -halo, self.rows + halo, -halo, self.columns + halo

    def __getitem__(self, first: int) -> View:
        return View(self, first)

    def half(self, register: str) -> View:
        """The first half of the planes while an integer register is 0, the second while it is 1."""
        return View(self, 0, register, self.planes // 2)


@dataclass(frozen=True)
class View:
    """An array from plane `first + turn * stride` on, where `turn` names an integer register."""

    array: Array
    first: int = 0
    turn: str | None = None
    stride: int = 0

    def plane(self, number: int) -> View:
        """The view from a later plane on."""
        return replace(self, first=self.first + number)


@dataclass(frozen=True)
class Launch:
    """A kernel on a box, for each member whose register `when` is not zero.

    `arguments` gives an Array or View for each field, and a number or the name of a register for
    each scalar.
    """

    kernel: str
    box: Box = (0, 1, 0, 1)
    arguments: Mapping[str, Any] = field(default_factory=dict)
    when: str | None = "running"
    # In a Sweep: the rows before and after a block that it must also do.
    extra_rows: tuple[int, int] = (0, 0)
    # Likewise, in a Sweep that may be cut along its rows too.
    extra_columns: tuple[int, int] = (0, 0)
    # Its rows may be lengthened to whole vectors, since it writes only scratch.
    vectors: bool = False
    # In a Sweep: the first and last block also do the part of the box beyond the grid.
    edges: bool = False
    # Outside a Sweep: a cell may read what the rows before it have stored in its own column.
    in_order: bool = False

    def views(self, fields: Sequence[str]) -> dict[str, View]:
        given = {name: self.arguments[name] for name in fields}
        return {name: one if isinstance(one, View) else View(one) for name, one in given.items()}


@dataclass(frozen=True)
class Tiles:
    """A flag for each TILE of a grid with so many columns, set where the tile is awake.

    A Sweep must change nothing in a tile that sleeps, and what it would leave there in scratch
    arrays must not matter to the tiles around. A backend may then pass over it.

    Tiles that have `near` are a class: a Sweep stores in them and in no others, and works out its
    scratch around them too.
    """

    flags: View
    columns: int
    near: View | None = None  # set in these tiles and in the eight around each

    def with_views(self, changed: Callable[[View], View]) -> Tiles:
        return Tiles(changed(self.flags), self.columns, self.near and changed(self.near))


@dataclass(frozen=True)
class Sweep:
    """Launches that may be done block of rows by block of rows, in any order of the blocks."""

    rows: int
    launches: Sequence[Launch]
    tiles: Tiles | None = None
    block: int | None = None  # the most rows that stay in cache, if it reads very many planes
    # If given, a block may also be some of these columns. Its maximum may go to any row's entry.
    columns: int | None = None


@dataclass(frozen=True)
class HostCall:
    """Work that a library does, between kernels. It is given the workspace."""

    function: Callable[[Any], None]
    when: str | None = "running"


@dataclass(frozen=True)
class Supply:
    """Arrays that each member's own model fills on the host, by its supplier of this name.

    A backend never sees one: the time loop, which knows the members, makes a HostCall of it.
    """

    name: str
    when: str | None = "running"
    running: str = "running"  # must be set too


@dataclass(frozen=True)
class Transform:
    """A Fourier or sine transform of every plane, without normalisation.

    "forward" is from real values to half a spectrum in two dimensions, whose rows hold real and
    imaginary parts in turn. "inverse" undoes it, and may overwrite its source. "sine" is DST-I
    along the rows, in place. In a batch it may also be done for members that have stopped, so its
    arrays must hold nothing that they keep.
    """

    kind: Literal["forward", "inverse", "sine"]
    source: Array
    target: Array
    when: str | None = "running"


@dataclass(frozen=True)
class Repeat:
    """Operations that are run again and again, while the register `when` is set for any member."""

    operations: Sequence[Operation]
    when: str


Operation = Launch | Sweep | HostCall | Supply | Transform | Repeat


class Ghosts(IntEnum):
    """How ghost cells beyond a side are filled. The prelude has the same numbers."""

    PERIODIC = 0
    MIRRORED = 1
    COPIED = 2
    EMPTY = 3


def fill_halo(
    target: Array | View,
    sides: Sequence[Ghosts],
    planes: int,
    shape: tuple[int, int],
    odd: Sequence[Sequence[int]],
    longer: Sequence[Sequence[int]],
    when: str | None,
) -> Sweep:
    """The sweep that fills a field's ghost cells. `sides` are west, east, south and north.

    `odd` lists the planes that a mirror in x, and in y, negates. All beyond `shape` is ghost
    cells, but for one more line in the planes that are `longer` along x, and along y.
    """
    array = target.array if isinstance(target, View) else target
    arguments = {
        "values": target,
        "columns": shape[1],
        "rows": shape[0],
        "planes": planes,
        **dict(zip(("west", "east", "south", "north"), map(int, sides), strict=True)),
        "odd_x": sum(1 << plane for plane in odd[0]),
        "odd_y": sum(1 << plane for plane in odd[1]),
        "longer_x": sum(1 << plane for plane in longer[0]),
        "longer_y": sum(1 << plane for plane in longer[1]),
    }
    return Sweep(array.rows, [Launch("halo", array.box(array.halo), arguments, when, edges=True)])


def only_when(operations: Sequence[Any], register: str | None) -> list[Any]:
    """The same operations, enabled by another register. A loop keeps its own."""

    def enabled(op: Any) -> Any:
        if isinstance(op, Sweep):
            return replace(op, launches=only_when(op.launches, register))
        return op if isinstance(op, Repeat) else replace(op, when=register)

    return list(map(enabled, operations))


def launches(operations: Sequence[Operation]) -> list[Launch]:
    found = []
    for op in operations:
        if isinstance(op, Launch):
            found.append(op)
        elif isinstance(op, Sweep):
            found += op.launches
        elif isinstance(op, Repeat):
            found += launches(op.operations)
    return found


def tiled(operations: Sequence[Operation]) -> list[tuple[Launch, Tiles | None]]:
    """Each launch, with the tiles of its sweep."""
    found: list[tuple[Launch, Tiles | None]] = []
    for op in operations:
        if isinstance(op, Repeat):
            found += tiled(op.operations)
        else:
            found += [(launch, getattr(op, "tiles", None)) for launch in launches([op])]
    return found


def arrays(operations: Sequence[Operation]) -> list[Array]:
    """Each array that the launches use, once."""
    values = (value for launch in launches(operations) for value in launch.arguments.values())
    used = (value.array if isinstance(value, View) else value for value in values)
    return list(dict.fromkeys(array for array in used if isinstance(array, Array)))


def total_bytes(used: Sequence[Array], members: int, precision: str) -> int:
    return sum(
        array.nbytes(precision) * (1 if array.scope == "shared" else members) for array in used
    )
