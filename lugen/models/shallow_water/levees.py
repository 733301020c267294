"""One grid's levees and their breaches (specs/shallow_water/levees.py)."""

import warnings
from typing import NamedTuple, cast

import numpy as np

from ...backends.program import Array
from ...case.structure_tables import Breach, Levee
from ...components import Additions, Reading
from ...errors import InputError, about
from ...grid.chains import Centres, distances_along, length_within, nearest_on
from ...inputs.levee_faces import LeveeFaces, narrows, stretches_of
from .imposed_faces import ImposedFaces
from .water import Water

MOST_NARROW = 3  # faces, without a warning; two lines that join have a few


class Opening(NamedTuple):
    """A breach in this grid. Lengths and levels are of the faces that it counts."""

    key: str
    table: Breach
    off_its_line: float  # m
    length: float
    ground: float  # the highest
    crest: float  # the lowest
    holds_its_middle: bool


def _within(along: np.ndarray, spans: list[np.ndarray], reach: float) -> np.ndarray:
    """How much of some spans of a line each of its faces has. They may overlap."""
    (starts, stops, counts), lengths, reached = stretches_of(along, reach), 0 * along, -np.inf
    for first, last in sorted(map(tuple, spans)):
        first, reached = max(first, reached), max(last, reached)
        lengths += (np.minimum(stops, last) - np.maximum(starts, first)).clip(0)
    return lengths / counts


class Levees:
    def __init__(
        self, water: Water, faces: LeveeFaces, imposed: ImposedFaces, weights: np.ndarray
    ) -> None:
        """A face has the weight 1 where this is the finest grid.

        A crest below the ground is idle.
        """
        self.water, self.faces, self.weights, self.adds = water, faces, weights, Additions()
        chain, grid, cells = faces.faces, water.grid, faces.faces.cells(water.grid)
        grounds = np.array([water.lowest[one] for one in cells])
        self.ground, self.inside = grounds.max(0), water.inside[cells[0]] & water.inside[cells[1]]
        self.standing = self.inside & (faces.crests > self.ground)
        # For each face: its breach's number, that breach's share of it, and how far that sinks.
        self.breach, (self.opened, self.drop) = np.zeros(len(chain), int), np.zeros((2, len(chain)))
        self.openings: list[Opening] = []
        self.spans: dict[int, list[np.ndarray]] = {}  # of the breaches of each line
        structures = [cast(Levee, one) for one in water.tables.structures or ()]
        plan, triggers = water.plan("levees", scheme=water.variant), []
        for number in dict.fromkeys(line.number for line in faces.lines):
            for count, table in enumerate(structures[number].breaches):
                listed = f"[{count}]" * isinstance(structures[number].breach, list)
                with about(key := f"structures[{number}].breach{listed}"):
                    triggers.append(self.add_breach(key, number, table, plan.facts["never"]))
        whole = chain.projection * self.stretches()[faces.owners]
        # The lower step of a crest is a breach that has always been open.
        dips, lowered = (faces.dipping > 0) & (self.opened == 0), self.opened.copy()
        self.breach[dips], lowered[dips] = len(triggers), (whole * faces.dipping)[dips]
        self.drop[dips] = np.minimum(faces.dips, faces.crests - self.ground).clip(0)[dips]
        always = 0.0, -plan.facts["never"], plan.facts["never"], 0.0
        middles, starts, *settings = np.transpose([*triggers, always])
        coefficient = np.array([structures[line.number].coefficient for line in faces.lines])[
            faces.owners
        ]
        shares = coefficient * [(whole - lowered).clip(0), lowered]
        per_length = np.where(chain.axis, 1 / grid.lengths[1], 1 / grid.widths[chain.row])
        normals = np.array([chain.projection, chain.slant])
        values = {
            "each_face": (0, 1, 0, len(chain)),
            "first_face": imposed.add(
                (chain.axis, chain.row, chain.column), normals, self.standing
            ),
            "imposed": imposed.table,
            "levee_cells": Array.table(*cells[0], *cells[1], self.breach),
            "levee": Array.table(
                *(faces.crests - grounds), self.drop, *shares, per_length, *normals
            ),
            "has_breaches": bool(triggers or dips.any()),
            "each_breach": (0, 1, 0, len(starts)),
            "breach_faces": Array.table(middles.astype(int)),
            "breaches": Array.table(*settings),
        }
        self.began = self.adds.bind(plan, values, stored_as="levee_{}").arrays["began"]
        self.adds.start_with({self.began: starts[None, None]})

    def warn_of_narrows(self, centres: Centres) -> None:
        chain, grid = self.faces.faces, self.water.grid
        found = narrows(self.faces, self.standing & (self.weights > 0), centres)
        if len(found) > MOST_NARROW:
            first = found[len(found) // 2]
            warnings.warn(
                f"{self.water.inputs.prefix}{self.faces.lines[self.faces.owners[first]].key}: "
                f"along {len(found):,} faces, as at "
                f"{grid.where(int(chain.row[first]), int(chain.column[first]))}, two levees run "
                "too close for a row of cells between them, so a river there is dammed. At a slant "
                "they need 1.5 cells. Use finer cells or a nest, or move the lines apart.",
                stacklevel=1,
            )

    def stretches(self) -> np.ndarray:
        """Each line's length over that of its faces' projections, which miss up to a cell of it."""
        grid, found = self.water.grid, []
        for line, chain in zip(self.faces.lines, self.faces.chains, strict=True):
            own, cell = chain.projection @ chain.lengths(grid), max(grid.lengths)
            missed = np.clip(length_within(line.points, grid) - own, -cell, cell)
            found.append(1 + missed / max(own, cell))
        return np.array(found)

    def located(self, number: int, table: Breach) -> tuple[int, float, float]:
        """Which line a breach is in, how far from its place that passes, and how far along."""
        whole = self.water.grid.within or self.water.grid
        lines = {n: line.points for n, line in enumerate(self.faces.lines) if line.number == number}
        if table.along is None:
            with about("at"):
                place = np.array(whole.place(table.at))
            off, along, line = min(
                (*nearest_on(one, place, whole)[:2], n) for n, one in lines.items()
            )
            return line, off, along
        (line, points), *others = lines.items()
        if others:
            raise InputError(f"its levee has {len(lines)} lines, so give its place as `at`")
        if table.along > (length := distances_along(points, whole)[-1]):
            raise InputError(f"`along` is {table.along:g} m, and the line is {length:.6g} m long")
        return line, 0.0, table.along

    def add_breach(self, key: str, number: int, table: Breach, never: float) -> tuple[float, ...]:
        """Returns the face that feels the water, and its start, level and duration.

        That level is over the crest.
        """
        grid, faces, (line, off, along) = self.water.grid, self.faces, self.located(number, table)
        chain, reach = faces.chains[line], max(grid.lengths) / 2
        own = np.searchsorted(faces.faces.numbers(grid), chain.numbers(grid))
        spans = self.spans.setdefault(line, [])
        spans.append(along + np.array([-0.5, 0.5]) * table.width)
        # Another line may stand higher on the same face.
        lengths, joined = (
            _within(chain.along, some, reach) * (faces.owners[own] == line)
            for some in (spans[-1:], spans)
        )
        opened, in_all = (
            np.bincount(own, one, len(faces.crests)) / faces.faces.lengths(grid)
            for one in (lengths, joined)
        )
        wider = opened > self.opened
        sill = np.maximum(self.ground, -np.inf if table.sill is None else table.sill)
        self.breach[wider], self.drop[wider] = (
            len(self.openings),
            (faces.crests - sill).clip(0)[wider],
        )
        self.opened = np.maximum(self.opened, in_all)

        counted = (opened > 0) & (self.weights > 0)
        middle = own[np.abs(chain.along - along).argmin()] if len(chain) else 0
        holds = bool(len(chain) and np.abs(chain.along - along).min() <= 2 * reach)
        self.openings.append(
            Opening(
                *(key, table, off, float(lengths @ (self.weights * self.inside)[own])),
                *(
                    self.ground[counted].max(initial=-np.inf),
                    faces.crests[counted].min(initial=np.inf),
                ),
                holds and self.weights[middle] > 0,
            )
        )
        start = never if table.start is None else table.start
        feels = table.level is not None and (holds or opened.any())
        trigger = cast(float, table.level) - faces.crests[middle] if feels else never
        return middle, start, trigger, table.duration

    def lengths(self, number: int) -> np.ndarray:
        """A levee's length on this grid's own faces: in all, and where it is below the ground."""
        faces, lines = self.faces.faces, np.array([line.number for line in self.faces.lines])
        own = (lines[self.faces.owners] == number) * self.weights * self.inside
        own = own * faces.projection * faces.lengths(self.water.grid)
        return np.array([own.sum(), own @ ~self.standing])

    def breach_times(self, reading: Reading) -> np.ndarray:
        began = reading.current(self.began)[:, 0, 0, : len(self.openings)].astype(float)
        widths = np.array([opening.table.width for opening in self.openings])
        return np.where(
            (began < reading.get("time")[:, None]) & (widths > 0), began.clip(0), np.nan
        )
