"""Subgrid tables as the kernels read them (specs/shallow_water/subgrid.py)."""

from typing import Any

import numpy as np

from ...backends.program import Array
from ...components import Additions
from ...grid.subgrid_tables import CELL_STEPS, FACE_STEPS
from ...inputs.subgrid_ground import SubgridGround
from ...store.layout import Variable
from .water import Water

POINTS = "subgrid_y", "subgrid_x"
BED = Variable(POINTS, "m", "bed elevation at the points of the subgrid tables")
OWNERS = Variable(
    POINTS,
    "1",
    "the cell that a levee gives a point to",
    dtype="int8",
    more={
        "flag_values": np.arange(9, dtype="int8"),
        "flag_meanings": "own west east south north southwest southeast northwest northeast",
    },
)


def wave_depths(ground: SubgridGround, depth: np.ndarray) -> np.ndarray:
    """The depth that bounds the waves' speed: `wave_depth` of specs/shallow_water/subgrid.py."""
    cells = ground.cells
    return cells.stretch**2 * np.maximum(
        depth, np.minimum(cells.stage(depth), cells.hydraulic_depth)
    )


class SubgridTables:
    """Its `level` is each member's own, and takes the place of the `unshifted` one."""

    def __init__(self, water: Water, first: Array, unshifted: Array, uplift: np.ndarray) -> None:
        """The scheme's `first` level has the `uplift` that comes at once."""
        assert water.subgrid
        self.water, self.ground, self.adds = water, water.subgrid, Additions()
        cells, halo, depth = self.ground.cells, water.cells.halo, water.initial[0]
        first_level = np.asarray(first.values)[0] - self.padded(uplift)
        lowest = first_level - self.padded(water.initial_surface - water.lowest)
        planes = cells.full, cells.top, cells.stretch, cells.stage(depth) - depth
        hypsometry = [*map(self.padded, planes), lowest, self.padded(cells.hydraulic_depth)]
        self.level = Array(1, first.rows, first.columns, halo)
        moves = unshifted is not first or uplift.any()
        own = {
            "unloaded": self.level,
            "unmoved_level": Array(1, first.rows, first.columns, halo) if moves else self.level,
            "first_level": Array.holding(first_level, halo),
        }
        cell_table, face_table = water.inputs.shared(
            "laid tables", id(self.ground.faces), self.tables
        )
        self.values: dict[str, Any] = own | {
            "unshifted": unshifted,
            "hypsometry": Array.holding(hypsometry, halo),
            "cell_table": Array.holding(cell_table, halo),
            "face_ground": Array.holding([*self.faces(0, lowest), *self.faces(1, lowest)], halo),
            "face_table": Array.holding(face_table, halo),
            "table_margin": halo,
        }
        plan = water.plan("subgrid_levels", halo=halo)
        assert plan.facts == {"cell_steps": CELL_STEPS, "face_steps": FACE_STEPS}
        self.adds.bind(plan, {"partly_wet_cells": Array(1, first.rows, first.columns, halo)})
        self.add_points()

    def sources(self, faces_of: int | None = None) -> tuple[np.ndarray, ...]:
        """Indices that lay a map with its ghost cells, or with the ghost faces of one axis."""
        cells, found = self.water.cells, []
        for axis in (1, 0):
            count = cells.grid.cells[axis]
            places = np.arange(-cells.halo, count + cells.extra[axis] + cells.halo)
            last = count - (axis != faces_of)
            found.append(places % count if cells.periodic[axis] else places.clip(0, last))
        return np.ix_(*found)

    def padded(self, values: np.ndarray | bool) -> np.ndarray:
        return np.broadcast_to(values, self.water.grid.shape)[self.sources()]

    def tables(self) -> tuple[np.ndarray, np.ndarray]:
        """The tables of the cells and of the faces. A row has its knots side by side."""
        halo, knots = self.water.cells.halo, self.ground.faces.knots

        def laid(tables: Any, faces: tuple[int | None, ...]) -> np.ndarray:
            rows, columns = (index.size for index in self.sources())
            planes = np.zeros(
                (len(faces), rows, columns * tables[0][0, 0].size + 2 * halo), "float32"
            )
            for plane, table, axis in zip(planes, tables, faces, strict=True):
                from_rows, from_columns = map(np.ravel, self.sources(axis))
                for row, source in zip(plane, from_rows, strict=True):
                    row[halo:-halo] = table[source, from_columns].ravel()
            return planes

        return laid([self.ground.cells.knots], (None,)), laid(knots, (0, 1))

    def faces(self, axis: int, lowest: np.ndarray) -> list[np.ndarray]:
        """One axis's planes of `face_ground`.

        No sill is below its cells, which closes walls and the edge of a mask.
        """

        def pair(values: np.ndarray) -> np.ndarray:
            return np.array([np.roll(values, 1, 1 - axis), values])

        ground = self.ground
        sill, relief, mean, limit, *terms = ground.faces.ground[axis][:, *self.sources(axis)]
        lift, ease = (pair(self.padded(one)).mean(0) for one in (ground.lift, ground.ease))
        uneven, floor = ~pair(self.padded(ground.flat)).all(0), pair(lowest).max(0)
        sill = np.where(uneven, np.maximum(sill + lift - self.water.datum, floor), floor)
        return [sill, uneven * relief, uneven * mean, ease, limit, *terms]

    def add_points(self) -> None:
        points, grid = self.ground.points, self.water.grid
        for name, ends, count in zip(
            POINTS, (grid.y_range, grid.x_range), points.heights.shape, strict=True
        ):
            units = {"y": "degrees_north", "x": "degrees_east"}[name[-1]] if grid.sphere else "m"
            variable = Variable(
                (name,), units, f"{name[-1]} of the subgrid's points", dtype="float64"
            )
            self.adds.constants[name] = variable, np.linspace(*ends, 2 * count + 1)[1::2]
        self.adds.constants["subgrid_bed"] = BED, points.heights
        if points.owners is not None:
            self.adds.constants["subgrid_owner"] = OWNERS, points.owners
