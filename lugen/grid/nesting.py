"""Where the nests lie in their parents."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np

from ..case.model_tables import CellCase, NestTable
from ..case.side_tables import SIDES, Boundaries
from ..errors import InputError, about, suggest
from ..geodesy import projection, sphere
from .grid import Grid, extent_text

# A margin is so many of the parent's cells wide, which no wave crosses in the parent's step,
# and so many of the nest's own, which no scheme's stencil crosses in one of its steps.
LEAST_MARGIN, STENCIL = 2, 8
ON_EDGE = 1e-6  # of a cell
LEAST_LENGTH = 1e-12  # of a cell, over the coordinates
NESTED = "nested"  # the kind of a side beyond which the parent goes on
Window = tuple[slice, slice]


@dataclass(frozen=True)
class Cells:
    """A rectangle of cells, counted from the south-west corner of the case's grid."""

    west: int
    east: int
    south: int
    north: int

    def __iter__(self) -> Iterator[int]:
        return iter((self.west, self.east, self.south, self.north))

    def refined(self, ratio: int) -> Cells:
        return Cells(*(ratio * side for side in self))

    def coarsened(self, ratio: int) -> Cells:
        west, east, south, north = self
        return Cells(west // ratio, -(-east // ratio), south // ratio, -(-north // ratio))

    def grown(self, cells: int) -> Cells:
        return Cells(self.west - cells, self.east + cells, self.south - cells, self.north + cells)

    def __and__(self, other: Cells) -> Cells:
        return Cells(*(f(a, b) for f, a, b in zip((max, min) * 2, self, other, strict=True)))

    def __or__(self, other: Cells) -> Cells:
        return Cells(*(f(a, b) for f, a, b in zip((min, max) * 2, self, other, strict=True)))

    @property
    def counts(self) -> tuple[int, int]:
        return self.east - self.west, self.north - self.south

    def box_in(self, other: Cells) -> tuple[int, int, int, int]:
        """Its start and stop rows and then columns, in an array of the other's cells."""
        rows = self.south - other.south, self.north - other.south
        return *rows, self.west - other.west, self.east - other.west

    def window_in(self, other: Cells) -> Window:
        south, north, west, east = self.box_in(other)
        return slice(south, north), slice(west, east)


@dataclass(eq=False)
class Place:
    """Where a nest, or the case's own grid, lies in the tree of grids."""

    whole: Grid
    cover: Cells  # in cells of the parent's size
    table: NestTable | None = None  # as member 0 has it
    parent: Place | None = None
    number: int = -1  # in the case's list
    children: list[Place] = field(default_factory=list)
    widened_for: str | None = None  # a child that lay too near its edge

    @property
    def name(self) -> str:
        return self.table.name if self.table else ""

    @property
    def title(self) -> str:
        return f"nest {self.name!r}" if self.table else "the grid"

    @property
    def ratio(self) -> int:
        return self.table.ratio if self.table else 1

    @property
    def refinement(self) -> int:
        """The refinement factor relative to the case's grid."""
        return self.ratio * self.parent.refinement if self.parent else 1

    @property
    def domain(self) -> Cells:
        """The case's grid, in cells of the parent's size."""
        columns, rows = self.whole.cells
        return Cells(0, columns, 0, rows).refined(self.refinement // self.ratio)

    @property
    def reach(self) -> Cells:
        """The cover with its margin."""
        return self.cover.grown(max(LEAST_MARGIN, math.ceil(STENCIL / self.ratio))) & self.domain

    @property
    def inner(self) -> Cells:
        """The nest's own cells, at its resolution."""
        return self.cover.refined(self.ratio)

    @property
    def outer(self) -> Cells:
        """The nest's own cells and those of its margin, at its resolution."""
        return self.reach.refined(self.ratio)

    @property
    def edges(self) -> list[int]:
        """The sides at which it meets its parent, and not the end of the case's grid."""
        pairs = enumerate(zip(self.cover, self.domain, strict=True))
        return [side for side, (own, end) in pairs if own != end]

    @cached_property
    def grid(self) -> Grid:
        return self.grid_of(self.inner)

    @cached_property
    def outer_grid(self) -> Grid:
        return self.grid_of(self.outer)

    def grid_of(self, cells: Cells) -> Grid:
        whole = self.whole
        if self.parent is None:
            return whole
        dx, dy = (spacing / self.refinement for spacing in whole.spacing)
        x_range = whole.x_range[0] + cells.west * dx, whole.x_range[0] + cells.east * dx
        y_range = whole.y_range[0] + cells.south * dy, whole.y_range[0] + cells.north * dy
        return replace(
            whole, x_range=x_range, y_range=y_range, cells=cells.counts, within=whole, outside=None
        )

    def extent(self, in_degrees: bool) -> str:
        grid = self.grid_of(self.inner)
        outline = grid.outline()
        return extent_text(*(grid.degrees(*outline) if in_degrees else outline), in_degrees)

    def family(self) -> list[Place]:
        """This grid and all nests within it, each before its children."""
        return [self, *(place for child in self.children for place in child.family())]

    def touches(self, other: Place) -> bool:
        """Whether it shares part of an edge with a sibling."""
        shared = (self.cover & other.cover).counts
        return min(shared) == 0 and max(shared) > 0


def placed(tables: CellCase, grid: Grid) -> Place:
    """The case's grid, with its nests as its children."""
    root = Place(grid, Cells(0, grid.cells[0], 0, grid.cells[1]))
    nests = tables.nests or []
    _check_names(nests)
    waiting = [root]
    while waiting:
        parent = waiting.pop()
        for number, table in enumerate(nests):
            if (table.parent or "") == parent.name:
                with about(f"nests[{number}]"):
                    parent.children.append(
                        Place(grid, _cover(table, parent), table, parent, number)
                    )
        waiting += parent.children
    if astray := {table.name for table in nests} - {place.name for place in root.family()}:
        raise InputError(
            f"nests: the parents of {', '.join(map(repr, sorted(astray)))} go round in a circle. "
            "Leave `parent` out for a nest that lies in the grid."
        )
    for place in reversed(root.family()[1:]):
        _make_room(place)
    for place in root.family():
        _refuse_overlaps(place.children)
    return root


def _check_names(nests: Sequence[NestTable]) -> None:
    names = [table.name for table in nests]
    for number, table in enumerate(nests):
        if table.name.lower() in map(str.lower, names[:number]):
            raise InputError(f"nests[{number}].name: another nest is called {table.name!r} too")
        if table.parent is not None and table.parent not in names:
            others = [name for name in names if name != table.name]
            raise InputError(
                f"nests[{number}].parent: there is no nest {table.parent!r}. "
                f"{suggest(table.parent, others)} Leave it out for a nest that lies in the grid."
            )


def _ranges(table: NestTable, grid: Grid) -> Sequence[Any]:
    """A nest's box in the grid's x and y."""
    if table.lon is None or table.lat is None:
        if grid.sphere:
            raise InputError("on a sphere a nest is placed by lon and lat")
        return table.x, table.y
    if grid.frame is None:
        raise InputError("lon and lat need a grid that is given in degrees or has a crs")
    west, east = sphere.eastward(table.lon)
    if grid.sphere:
        middle = float(grid.from_degrees((west + east) / 2, 0)[0])
        return (middle - (east - west) / 2, middle + (east - west) / 2), table.lat
    outline = grid.from_degrees(*projection.outline((west, east), table.lat))
    return [(np.min(side), np.max(side)) for side in outline]


def _cover(table: NestTable, parent: Place) -> Cells:
    """The parent's cells that the nest's box reaches into."""
    whole, sides = parent.whole, []
    origins = whole.x_range[0], whole.y_range[0]
    for ends, origin, spacing in zip(_ranges(table, whole), origins, whole.spacing, strict=True):
        length, size = spacing / parent.refinement, max(abs(origin), spacing * max(whole.cells))
        if length / table.ratio < LEAST_LENGTH * size:
            raise InputError(
                f"nest {table.name!r} has cells {parent.refinement * table.ratio:.3g} times finer "
                "than the grid's, which cannot be computed with. Use fewer levels or lower ratios."
            )
        places = (np.array(ends) - origin) / spacing * parent.refinement
        slack = max(ON_EDGE, 1e-15 * size / length)  # or the rounding of the coordinates
        low, high = np.clip(np.nan_to_num(places, nan=1e15), -1e15, 1e15)
        sides += [math.floor(low + slack), math.ceil(high - slack)]
    cover = Cells(*sides)
    if cover & parent.inner != cover:
        given = extent_text(table.lon or table.x, table.lat or table.y, bool(table.lon))
        raise InputError(
            f"nest {table.name!r}, at {given}, leaves its parent: {parent.title} spans "
            f"{parent.extent(bool(table.lon))}"
        )
    if min(cover.counts) < 1:
        raise InputError(f"nest {table.name!r} has no width")
    return cover


def _make_room(place: Place) -> None:
    """Widen a nest so that its children keep clear of its rim, which has its parent's bed."""
    for child in place.children:
        wider = (place.cover | child.cover.coarsened(place.ratio).grown(1)) & place.domain
        if wider != place.cover:
            place.cover, place.widened_for = wider, child.name


def _refuse_overlaps(siblings: Sequence[Place]) -> None:
    for a, b in combinations(siblings, 2):
        if min((a.cover & b.cover).counts) > 0:
            in_degrees = bool(b.table and b.table.lon)
            spans = ", and ".join(f"{p.name!r} spans {p.extent(in_degrees)}" for p in (a, b))
            raise InputError(
                f"nests[{b.number}]: {b.title} overlaps its sibling {a.name!r}. Once widened to "
                f"their parent's cells, {spans}. Move them apart, or make one the other's parent."
            )


def sides_of(place: Place, boundaries: Boundaries) -> Boundaries:
    """A nest's boundaries: the case's where its margin reaches the grid's end, or else nested."""
    kinds = {}
    gaps = [abs(own - end) for own, end in zip(place.cover, place.domain, strict=True)]
    reached = [own == end for own, end in zip(place.reach, place.domain, strict=True)]
    for side, name in enumerate(SIDES):
        kind, axis = getattr(boundaries, name), side // 2
        usable, needed = True, ""  # parts are checked in `cells_of_part`
        if kind == "periodic":
            usable, needed = not any(gaps[2 * axis : 2 * axis + 2]), "reach both periodic sides"
        elif getattr(kind, "discharge", None) is not None:
            usable, needed = all(reached[2 - 2 * axis : 4 - 2 * axis]), "span its whole discharge"
        if not usable and gaps[side] < LEAST_MARGIN:
            raise InputError(
                f"it must keep {LEAST_MARGIN} of its parent's cells from boundaries.{name}, "
                f"or {needed}"
            )
        kinds[name] = kind if usable and reached[side] else NESTED
    return boundaries.model_copy(update=kinds)
