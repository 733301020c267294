"""The culverts and pumps of all a case's grids (specs/shallow_water/conduits.py)."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...backends.binding import BoundStep
from ...backends.program import Array, Operation
from ...components import Additions, Reading
from ...grid.chains import distances_along
from .conduit_ends import End, conduits_of, places_of
from .water import Water

NO_LEVEL = -1e20
TOLERANCE = 0.01  # m, by which an invert may lie below the ground without a warning
HIGHEST = 20.0  # m: a greater size, or an invert further above the ground, gets a warning


@dataclass(frozen=True)
class Tapped:
    """One grid, as the conduits see it."""

    water: Water
    ends: Mapping[int, End]
    fields: Mapping[str, Any]  # its state, and the maps that give its levels
    tracers: Mapping[str, Array]
    uplift: np.ndarray
    prefix: str  # of its registers


def _undoing(water: Water) -> float:
    """The share `undoing` of specs/shallow_water/conduits.py, for an end on this grid.

    A nest takes several steps between two exchanges, and so feels about the mean level.
    """
    whole = water.grid.within or water.grid
    return (water.space == "staggered") * (
        1.0 if whole.spacing[0] < 1.5 * water.grid.spacing[0] else 0.5
    )


class Conduits:
    def __init__(self, grids: Sequence[Tapped]) -> None:
        water, self.adds, self.grids = (
            grids[0].water,
            Additions(),
            [one for one in grids if one.ends],
        )
        self.water, tables = water, conduits_of(water.tables.structures)
        # An end on the line between two grids goes to the later.
        self.holders = {number: grid for grid in grids for number in grid.ends}
        self.ends = [self.holders[number].ends[number] for number in range(2 * len(tables))]
        rows = [self.settings(count, *item) for count, item in enumerate(tables.items())]
        self.floors = [max(row[:2]) for row in rows]
        counts = np.array([len(end.cells[0]) for end in self.ends])
        self.firsts = counts.cumsum() - counts
        self.shared: dict[str, Any] = {
            "taps": Array(4, 1, int(counts.sum())),
            "end_taps": Array.table(self.firsts, counts),
            "exchanges": Array(2, 1, len(self.ends)),
        }
        self.tapped = {name: Array(1, 1, int(counts.sum())) for name in grids[0].tracers}
        undoing = [_undoing(self.holders[n].water) for n in range(len(self.ends))]
        values = {
            "each_conduit": (0, 1, 0, len(rows)),
            "conduits": Array.table(*np.transpose(rows), undoing[::2], undoing[1::2]),
            **{name: grids[0].fields[name] for name in ("gravity", "dry_depth")},
        }
        self.step = self.adds.bind(water.plan("conduits"), self.shared | values, "conduit_{}")
        self.flows = self.step.arrays["flows"]
        self.adds.saved.append("conduits_seen")
        self.adds.gauge_readings.append(self.flows)
        self.of_grids = [(grid.prefix, step) for grid in self.grids if (step := self.bound(grid))]

    def settings(self, count: int, number: int, table: Any) -> list[float]:
        """One conduit's entry in the table `conduits`."""
        water, numbers = self.water, (2 * count, 2 * count + 1)
        ends = [self.ends[n] for n in numbers]
        pairs = zip(numbers, ends, strict=True)
        moved = np.array([self.holders[n].uplift[end.cells][0] for n, end in pairs]) - water.datum
        if table.kind == "pump":
            given = table.start_level, table.stop_level
            levels = [
                next((one + moved[0] for one in own if one is not None), NO_LEVEL)
                for own in (given, given[::-1])
            ]
            return [NO_LEVEL, NO_LEVEL, 1, 0, 1, 0, 0, max(table.discharge, 1e-30), *levels]
        key, grounds = f"structures[{number}]", np.array([end.ground for end in ends])
        inverts = grounds if table.invert is None else np.broadcast_to(table.invert, 2)
        length = (
            table.length or distances_along(places_of(table, number, water.grid), water.grid)[-1]
        )
        if table.invert is None:
            self.adds.notes.append(
                f"{key}.invert: the ground at its ends, {grounds[0]:.4g} and {grounds[1]:.4g} m"
            )
        for name, invert, ground in zip(("from", "to"), inverts, grounds, strict=True):
            if invert < ground - TOLERANCE and not water.inputs.member:
                warnings.warn(
                    f"{key}.invert: {invert:g} m is below the ground of the cell at its "
                    f"`{name}` end, "
                    f"{ground:.4g} m. Only the water that stands on that ground can enter.",
                    stacklevel=1,
                )
        size, raised = table.height or table.diameter, (inverts - grounds).max()
        if max(size, raised) > HIGHEST and not water.inputs.member:
            warnings.warn(
                f"{key}: it is {size:g} m high, and its invert up to {raised:.3g} m above the "
                "ground. Are these metres, on the datum of physics.bed?",
                stacklevel=1,
            )
        shape = size, table.width or 0
        return [*(inverts + moved), *shape, length, table.manning, table.flap, 0, 0, 0]

    def bound(self, grid: Tapped) -> BoundStep | None:
        """The step of one grid's ends.

        A cell that has several gives each an equal part of its area.
        """
        water, taps = grid.water, []
        for number, end in ((n, end) for n, end in grid.ends.items() if self.holders[n] is grid):
            own = np.arange(len(end.cells[0]))
            taps.append([*end.cells, 0 * own + number, self.firsts[number] + own])
        if not taps:
            return None
        rows, columns, ends, in_taps = np.hstack(taps)
        flat = np.ravel_multi_index((rows, columns), water.grid.shape)
        cells, of_cell, counts = np.unique(flat, return_inverse=True, return_counts=True)
        in_gains, places = (
            np.argsort(np.argsort(flat, kind="stable")),
            np.divmod(cells, water.grid.shape[1]),
        )
        plan = water.plan("conduit_ends", scheme=water.variant, traced=bool(grid.tracers))
        values = {
            "each_tap": (0, 1, 0, len(rows)),
            "tap_places": Array.table(rows, columns, ends, in_taps, in_gains, ends ^ 1),
            "tap_ground": Array.table(
                water.grid.areas[rows] / counts[of_cell], np.take(self.floors, ends // 2)
            ),
            "each_cell": (0, 1, 0, len(cells)),
            "tapped_cells": Array.table(*places, counts.cumsum() - counts, counts),
            "tapped_areas": Array.table(water.grid.areas[places[0]]),
        }
        tracers = [
            {"tracer": one.half("now"), "tapped": self.tapped[name]}
            for name, one in grid.tracers.items()
        ]
        return BoundStep(
            plan, values | plan.wanted({**self.shared, **grid.fields, "tracers": tracers})
        )

    def operations(self) -> list[Operation]:
        """The launches that follow the attempt of the case's grid and the steps of its nests."""
        for name, program in (("surveys", "survey"), ("exchanges_of_grids", "exchange")):
            parts = (step.program(program, naming=prefix.__add__) for prefix, step in self.of_grids)
            self.step.give({name: [operation for part in parts for operation in part]})
        return self.step.program("attempt")

    def read(self, reading: Reading) -> np.ndarray:
        return reading.read(self.flows)[:, 0, 0]
