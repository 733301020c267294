"""The launches that join a nest to its parent (specs/shallow_water/nests.py)."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from ...backends.program import Array, Box, Launch, Operation, Sweep
from ...grid.nesting import Cells, Place
from ...variants import Exchange, ExchangeJob
from ..shallow_water.crossings import Line
from .blocks import Blocks, within_rim
from .level import Level

STRIPS = 8  # that stay in cache together


def edge_lines(place: Place, in_parent: bool) -> list[Line]:
    """The faces along a nest's edges, as the nest or as its parent has them."""
    box = place.inner.box_in(place.outer)
    if in_parent and place.parent:
        box = place.cover.box_in(place.parent.outer)
    return [Line(box, side) for side in place.edges]


def counted_lines(place: Place) -> list[Line]:
    """A grid's own edges, and then those of each of its nests."""
    of_nests = [line for child in place.children for line in edge_lines(child, in_parent=True)]
    return [*edge_lines(place, in_parent=False), *of_nests]


def ring(outer: Box, inner: Box) -> list[Box]:
    """The cells of one box that are not in another, which may be empty."""
    south, north, west, east = outer
    low, high, left, right = inner
    if low >= high or left >= right:
        return [outer]
    boxes = [(south, low, west, east), (high, north, west, east)]
    boxes += [(low, high, west, left), (low, high, right, east)]
    return [box for box in boxes if box[0] < box[1] and box[2] < box[3]]


def _faces(lines: list[Line]) -> list[tuple[int, ...]]:
    return [(line.axis, *place) for line in lines for place in line.places().T.tolist()]


class Coupling:
    def __init__(self, nest: Level, parent: Level, taken: Array) -> None:
        """`taken` has an entry for each face that the parent counts."""
        self.nest, self.parent, self.place = nest, parent, nest.place
        self.ratio, (self.columns, self.rows) = self.place.ratio, self.place.cover.counts
        self.lines = edge_lines(self.place, in_parent=True)
        self.faces = sum(map(len, self.lines))
        self.owed = Array(1, 1, max(self.faces, 1))
        inside = Blocks(self.place).mean(nest.model.mask.inside.astype(float))
        self.fields: dict[str, Any] = {
            "ratio": self.ratio,
            "per_ratio": 1 / self.ratio,
            "dt": parent.prefix + "dt",
            "earlier_lag": parent.lag("next"),
            "parent_lag": parent.lag(),
            "nest_lag": nest.lag(),
            "profiles": Array(15, *self.place.reach.counts[::-1]),
            "strips": Array(3, self.rows + 1, nest.model.grid.shape[1] + 1, scope="scratch"),
            "holdings": Array(2, self.rows, self.columns),
            "area_shares": Array.holding(Blocks(self.place).area_shares),
            "inside_shares": Array.holding(inside[self.place.cover.window_in(self.place.reach)]),
            "part_of_a_cell": 0.25 / self.ratio**2,
            "tilts": Array.holding(nest.tilts),
            "areas": Array.holding(parent.model.grid.areas),
            "taken": taken,
            "owed": self.owed,
        }
        if self.lines:
            self.fields |= self.edge_tables()

    def edge_tables(self) -> dict[str, Any]:
        counted = _faces(counted_lines(self.parent.place))
        crossings = self.parent.model.budget.crossings
        first = crossings.starts[crossings.lines.index(self.lines[0])]
        of_others = {face: n for n, face in enumerate(counted) if not 0 <= n - first < self.faces}
        outside = np.hstack([line.outside() for line in self.lines])
        inside = np.hstack([line.inside() for line in self.lines])
        opposite = [of_others.get(face, -1) for face in _faces(self.lines)]
        edge = np.array([*outside, *inside, opposite])
        return {"first_entry": first, "edge": Array.holding(edge[:, None])}

    def launch(
        self, level: Level, job: ExchangeJob, box: Box, axis: int | None = None, **more: Any
    ) -> Launch:
        kernel = Exchange(level.model.side_family, job, axis).name
        return Launch(kernel, box, {**level.water, **self.fields, **more})

    def corner(self, cells: Cells, within: Cells) -> Mapping[str, Any]:
        south, _, west, _ = cells.box_in(within)
        return {"top": south, "left": west}

    def filling(self) -> list[Operation]:
        """The margin takes the parent's water at the start of the parent's step."""
        nest, parent, place = self.nest, self.parent, self.place
        around = parent.place.outer
        states: dict[str, Any] = {
            "state": parent.half("state", "next"),
            "later": parent.half("state"),
        }
        profiles = [
            self.launch(parent, "profile", box, **states, **self.corner(place.reach, around))
            for box in ring(place.reach.box_in(around), place.cover.box_in(around))
        ]
        if not profiles:
            return []

        inner, (columns, rows) = place.inner.box_in(place.outer), place.reach.counts
        limits: dict[str, Any] = dict(zip(("south", "north", "west", "east"), inner, strict=True))
        limits |= {"last_row": rows - 1, "last_column": columns - 1}
        stored = nest.model.halved["state"].box()  # it may have a last line of faces
        south, north, west, east = inner
        north, east = (
            end if side in place.edges else whole
            for end, side, whole in ((north, 3, stored[1]), (east, 1, stored[3]))
        )
        spreads = [
            self.launch(nest, "spread", box, **limits)
            for box in ring(stored, (south, north, west, east))
        ]
        time = nest.prefix + "time"
        return [
            *parent.bed_at(time),
            *nest.bed_at(time),
            *parent.ghosts(),
            Sweep(parent.model.grid.shape[0], profiles),
            Sweep(stored[1], spreads),
        ]

    def smoothing(self) -> list[Operation]:
        """Twice: into the spare half of the nest's state, and back."""
        nest, place = self.nest, self.place
        if not nest.on_faces or self.ratio == 1 or not self.lines:
            return []
        stored, inner = nest.model.halved["state"], place.inner.box_in(place.outer)
        calm = within_rim(place).refined(self.ratio)
        rim = np.zeros((stored.rows + 2, stored.columns + 2))
        for south, north, west, east in ring(inner, calm.box_in(place.outer)):
            rim[south + 1 : north + 1, west + 1 : east + 1] = 1
        faces = [np.maximum(rim, np.roll(rim, 1, axis)) for axis in (1, 0)]
        fields = {
            "in_rim": Array.holding(faces, halo=1),
            "latitudes": nest.model.latitudes,
            "per_dy": nest.prefix + "per_dy",
        }
        band = (place.inner.grown(1) & place.outer).box_in(place.outer)
        boxes = ring(band, calm.grown(-1).box_in(place.outer))
        halves, sweeps = (nest.half("state"), nest.half("state", "next")), nest.ghosts()
        for source, target in (halves, halves[::-1]):
            launches = [
                self.launch(nest, "smooth", box, axis, source=source, target=target, **fields)
                for box in boxes
                for axis in (0, 1)
            ]
            sweeps.append(Sweep(stored.rows, launches))
        return sweeps

    def collecting(self) -> list[Launch]:
        """What crossed the nest's edge, by the parent's faces."""
        if not self.lines:
            return []
        arguments = {**self.fields, "crossed": self.nest.half("crossed")}
        return [
            Launch("nest_collect", (0, 1, 0, self.faces), arguments),
            Launch("nest_forget", (0, 1, 0, self.ratio * self.faces), arguments),
        ]

    def averaging(self, **overruled: Any) -> list[Operation]:
        """The parent's cells under the nest take its means."""
        nest, parent, ratio = self.nest, self.parent, self.ratio
        south, _, west, east = self.place.inner.box_in(self.place.outer)
        taking = {
            **self.corner(self.place.cover, parent.place.outer),
            "first_column": west,
            "summands": 2.0 * ratio * (1 if parent.on_faces else ratio),
            "earlier": parent.half("state", "next"),
            **overruled,
        }

        def sums(job: ExchangeJob, box: Box, rows: int, **more: Any) -> list[Launch]:
            return [
                self.launch(nest, job, box, first_row=south + n, keep=float(n > 0), **more)
                for n in range(rows)
            ]

        cells = (0, self.rows, 0, self.columns)
        levels = sums("sum_levels", (0, self.rows, west, east), ratio)
        levels.append(self.launch(parent, "take_level", cells, count=ratio, **taking))
        launches: list[Launch] = []
        # Where the parent has its velocity, counted from the nest's along the same axis.
        behind = -1 if parent.on_faces and not nest.on_faces else 0
        ahead = 1 if nest.on_faces and not parent.on_faces else 0
        for axis in (0, 1):
            # A face is one more than the cells, and has a single line of the nest on it.
            along_x, along_y = (int(parent.on_faces and axis == i) for i in (0, 1))
            box = (0, self.rows + along_y, west, east + along_x)
            offsets = {"axis": axis, "behind": behind, "ahead": ahead}
            launches += sums("sum_momenta", box, 1 if along_y else ratio, **offsets)
            box = (0, self.rows + along_y, 0, self.columns + along_x)
            count = 1 if along_x else ratio
            launches.append(self.launch(parent, "take_velocity", box, axis, count=count, **taking))
        time = parent.prefix + "time"
        return [
            *parent.bed_at(time),
            *nest.bed_at(time),
            Sweep(self.rows, levels, block=STRIPS),
            *parent.ghosts(),
            *nest.ghosts(),
            Sweep(self.rows + 1, launches, block=STRIPS),
        ]

    def settling(self) -> list[Operation]:
        """The volume that the nest took replaces the one that the parent sent."""
        if not self.lines:
            return []
        nest, parent, place = self.nest, self.parent, self.place
        first, crossed = self.fields["first_entry"], parent.half("crossed")
        ends = np.cumsum([0, *map(len, self.lines)]).tolist()
        under = self.corner(place.cover, parent.place.outer)
        rim = ring(
            place.inner.box_in(place.outer),
            within_rim(place).refined(self.ratio).box_in(place.outer),
        )
        in_blocks = self.corner(place.cover, place.reach)
        return [
            self.launch(parent, "settle", (0, 1, 0, self.faces), crossed=crossed),
            Launch("nest_forget", (0, 1, first, first + self.faces), {"crossed": crossed}),
            # Edge by edge, since two of them meet in a corner's cell.
            *(self.launch(parent, "repay", (0, 1, *edge), **under) for edge in pairwise(ends)),
            Sweep(
                nest.model.grid.shape[0],
                [self.launch(nest, "share_out", box, **in_blocks) for box in rim],
            ),
        ]
