"""The boxes and tables that join a nest to its parent (specs/shallow_water/nest_step.py)."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from ...backends.binding import BoundStep
from ...backends.library import OWN
from ...backends.program import Array, Box, Operation
from ...grid.nest_blocks import Blocks, core_of, marked, within_rim
from ...grid.nesting import Cells, Place
from ..clock import TICKS
from ..shallow_water.crossings import Line
from .level import Level
from .sleep import watched

NO_LAG = np.zeros(1)
TABLES = "hypsometry", "cell_table", "table_margin", "unshifted"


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


def _corner(name: str, cells: Cells, within: Cells) -> dict[str, int]:
    south, _, west, _ = cells.box_in(within)
    return {f"{name}_top": south, f"{name}_left": west}


def _boxes(boxes: list[Box]) -> list[dict[str, Box]]:
    return [{"box": box} for box in boxes]


def _water(level: Level, whose: str) -> dict[str, Any]:
    """A grid's fields without the air's pressure, under the names of its side of the exchange."""
    model, values = level.model, level.model.step.values
    crossed = model.budget.crossed
    own: dict[str, Any] = {
        "state": model.scheme.state.half(whose + "now"),
        "crossed": crossed and crossed.totals.half(whose + "now"),
        model.water.level_name: values["unloaded"],
        **{name: values[name] for name in ("rest_depth", "slack") if name in values},
    }
    return {whose + name: value for name, value in own.items()}


class Coupling:
    def __init__(self, nest: Level, parent: Level, taken: Mapping[str, Array]) -> None:
        """`taken` has a table for the water, and one for each advected field.

        Each has an entry for each face that the parent counts.
        """
        self.nest, self.parent, self.place = nest, parent, nest.place
        place = nest.place
        blocks = Blocks(nest.place)
        water = nest.model.water
        library = nest.model.library
        self.lines = edge_lines(place, in_parent=True)
        inside = blocks.mean(nest.model.mask.inside.astype(float))
        of_parent = ("steps", "failure", "time", "dt", "running")
        values = {
            **_water(nest, ""),
            **_water(parent, "parent_"),
            **{f"parent_{name}": f"parent_{name}" for name in of_parent},
            "earlier_lag": self.lag(parent, "parent_next"),
            "parent_lag": self.lag(parent, "parent_now"),
            "nest_lag": self.lag(nest, "now"),
            "no_lag": Array.holding(NO_LAG),
            "cells": water.cells.box,
            "stored": water.cells.stored,
            "parent_cells": parent.model.water.cells.box,
            "gravity": water.physics.gravity,
            "dry_depth": water.physics.dry_depth,
            "ticks": TICKS,
            "ratio": place.ratio,
            "per_ratio": 1 / place.ratio,
            "area_shares": Array.holding(blocks.area_shares),
            "inside_shares": Array.holding(inside[place.cover.window_in(place.reach)]),
            "part_of_a_cell": 0.25 / place.ratio**2,
            "tilts": Array.holding(nest.tilts),
            "areas": Array.holding(parent.model.grid.areas),
            "taken": taken[""],
            **watched(nest),
            **self.margin(),
            **self.under_the_nest(),
            **self.edge(),
            **self.band(),
        }
        schemes = {"parent": parent.model.water.storage, "nest": water.storage}
        plan = library.plan("nest", **schemes)
        if parent.model.water.subgrid:
            plan = library.plan("nest", parent="subgrid", nest=water.variant)
            values = plan.wanted(values | self.under_tables(blocks, inside))
        self.step = BoundStep(plan, values)
        self.components: list[BoundStep] = []
        if "vertical" in nest.model.step.arrays:
            self.components.append(BoundStep(library.plan("nest_dispersion"), self.dispersion()))
        places = {name: values[name] for name in ("reach", "each_face", "covered", "strip_rows")}
        places["nest_columns"] = [
            {"column": values["first_column"] + n, "keep": float(n > 0)} for n in range(place.ratio)
        ]
        for name, (state, crossed) in nest.model.advected_fields().items():
            outer_state, outer_crossed = parent.model.advected_fields()[name]
            own: dict[str, Any] = {
                "tracer_crossed": crossed and crossed.totals.half("now"),
                "parent_tracer_crossed": outer_crossed and outer_crossed.totals.half("parent_now"),
                "tracer_taken": taken[name],
            }
            options: dict[str, Any] = {"parent": OWN, "nest": OWN, "plane": state}
            if isinstance(state, Array) and isinstance(outer_state, Array):
                options = {"parent": parent.model.water.space, "nest": water.space}
                own |= {
                    "tracer": state.half("now"),
                    "parent_tracer": outer_state.half("parent_now"),
                }
            self.components.append(BoundStep(library.plan("nest_tracer", **options), places | own))

    def under_tables(self, blocks: Blocks, inside: np.ndarray) -> dict[str, Any]:
        """The further values that a parent with subgrid tables needs."""
        place, depth, tables = self.place, self.nest.model.water.initial[0], dict[str, Any]()
        for level, whose in ((self.nest, ""), (self.parent, "parent_")):
            own = level.model.step.values
            tables |= {whose + name: own[name] for name in TABLES if name in own}
        means = blocks.mean(depth) / np.maximum(inside, 1e-30)
        return tables | {
            "first_depth": self.nest.model.water.cells.map(depth),
            "first_means": Array.holding(means[place.cover.window_in(place.reach)]),
        }

    def lag(self, level: Level, half: str) -> Any:
        """How far a grid's velocities are behind its surface."""
        lag = level.model.step.arrays.get("lag")
        return lag.half(half) if lag else Array.holding(NO_LAG)

    def margin(self) -> dict[str, Any]:
        place = self.place
        around = self.parent.place.outer
        stored = self.nest.model.water.cells.stored
        inner, (columns, rows) = place.inner.box_in(place.outer), place.reach.counts
        south, north, west, east = inner
        # The arrays may have a last line of faces.
        north = north if 3 in place.edges else stored[1]
        east = east if 1 in place.edges else stored[3]
        limits = dict(zip(("south", "north", "west", "east"), inner, strict=True))
        return {
            "reach": (0, rows, 0, columns),
            "profiled": _boxes(ring(place.reach.box_in(around), place.cover.box_in(around))),
            "margin": _boxes(ring(stored, (south, north, west, east))),
            **{"last_row": rows - 1, "last_column": columns - 1},
            **_corner("reach", place.reach, around),
            **(limits if self.nest.model.water.cells.with_last_faces else {}),
        }

    def under_the_nest(self) -> dict[str, Any]:
        """The values of the restriction. Y counts the parent's rows, and X a strip's columns."""
        place, ratio, (columns, rows) = self.place, self.place.ratio, self.place.cover.counts
        south, _, west, east = place.inner.box_in(place.outer)
        nest_rows = [{"first_row": south + n, "keep": float(n > 0)} for n in range(ratio)]
        return {
            "strip_rows": (0, rows + 1, 0, self.nest.model.grid.shape[1] + 1),
            "nest_rows": nest_rows,
            "first_nest_row": nest_rows[:1],
            "first_column": west,
            "summands": 2.0
            * ratio
            * (1 if self.parent.model.water.cells.with_last_faces else ratio),
            "covered": (0, rows, 0, columns),
            "covered_x_faces": (0, rows, 0, columns + 1),
            "covered_y_faces": (0, rows + 1, 0, columns),
            "strips_of_cells": (0, rows, west, east),
            "strips_of_x_faces": (0, rows, west, east + 1),
            "strips_of_y_faces": (0, rows + 1, west, east),
            **_corner("cover", place.cover, self.parent.place.outer),
        }

    def edge(self) -> dict[str, Any]:
        place, faces = self.place, sum(map(len, self.lines))
        if not faces:
            return {"edges": [], "each_face": (0, 1, 0, 1)}
        lines, counted = self.parent.model.budget.lines, _faces(counted_lines(self.parent.place))
        first = lines.starts[lines.lines.index(self.lines[0])]
        of_others = {face: n for n, face in enumerate(counted) if not 0 <= n - first < faces}
        outside = np.hstack([line.outside() for line in self.lines])
        inside = np.hstack([line.inside() for line in self.lines])
        opposite = [of_others.get(face, -1) for face in _faces(self.lines)]
        ends = np.cumsum([0, *map(len, self.lines)]).tolist()
        calm = within_rim(place).refined(place.ratio).box_in(place.outer)
        return {
            "edge": Array.holding(np.array([*outside, *inside, opposite])[:, None]),
            "edges": _boxes([(0, 1, *edge) for edge in pairwise(ends)]),
            **dict.fromkeys(("faces", "each_face"), (0, 1, 0, faces)),
            "first_entry": first,
            "parent_entries": (0, 1, first, first + faces),
            "nest_entries": (0, 1, 0, place.ratio * faces),
            "rim": _boxes(ring(place.inner.box_in(place.outer), calm)),
            **_corner("block", place.cover, place.reach),
        }

    def dispersion(self) -> dict[str, Any]:
        own = self.nest.model.step.scope()
        return {name: own[name] for name in ("pressure", "vertical")} | {
            "parent_pressure": self.parent.model.step.arrays.get("pressure"),
            "rim_cells": Array.holding(self.rim(), 1),
        }

    def rim(self) -> np.ndarray:
        """A map that is 1 in the nest's rim. It has one ghost cell around the stored ones."""
        _, rows, _, columns = self.nest.model.water.cells.stored
        marks = marked(self.place.inner, self.place.outer) & ~core_of(self.place)
        return np.pad(
            marks * 1.0, [(1, 1 + n - m) for n, m in zip((rows, columns), marks.shape, strict=True)]
        )

    def band(self) -> dict[str, Any]:
        """The faces of a staggered nest's rim, which have a viscosity."""
        place, model = self.place, self.nest.model
        if not model.water.cells.with_last_faces or place.ratio == 1:
            return {"band": []}
        calm = within_rim(place).refined(place.ratio)
        rim = self.rim()
        band = (place.inner.grown(1) & place.outer).box_in(place.outer)
        return {
            "band": _boxes(ring(band, calm.grown(-1).box_in(place.outer))),
            "in_rim": Array.holding([np.maximum(rim, np.roll(rim, 1, axis)) for axis in (1, 0)], 1),
            "switches": model.step.arrays.get("switches")
            or model.water.cells.map(np.zeros(model.grid.shape)),
            "latitudes": model.scheme.latitudes,
            "per_dy": model.water.cells.per_length[1],
        }

    def programs(self, attempt: list[Operation]) -> dict[str, list[Operation]]:
        """The exchange's programs, given the nest's own attempt with the steps of its nests."""
        nest, parent = self.nest, self.parent

        def beds(time: str) -> list[Operation]:
            return [*parent.program("bed", time), *nest.program("bed", time)]

        def naming(register: str) -> str:
            own = register.removeprefix("parent_")
            return (nest if own == register else parent).prefix + own

        supplied = {
            "attempt": attempt,
            "ghosts": nest.program("ghosts"),
            "parent_ghosts": parent.program("ghosts"),
            "beds_at_the_start": beds(nest.prefix + "time"),
            "beds_at_the_end": beds(parent.prefix + "time"),
        }
        self.step.give(supplied)
        return {
            name: self.step.program(name, self.components, naming)
            for name in self.step.plan.programs
        }
