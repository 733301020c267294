"""An open part of a mask's edge (specs/shallow_water/mask_edge.py), of a kind in sides.py."""

from typing import Any

import numpy as np

from ...backends.library import Plan
from ...backends.program import Array
from ...case.side_tables import edge_parts_of
from ...grid.edge_parts import WAYS, EdgePart
from ...water import DRY_DEPTH
from .imposed_faces import ImposedFaces
from .side_ground import Section
from .sides import Side, make_side
from .tally import Tally
from .water import Water

LEAST_PROJECTION = 1e-3


class EdgeSection(Section):
    def __init__(self, water: Water, number: int, part: EdgePart, imposed: ImposedFaces) -> None:
        grid, self.part = water.grid, part
        self.water, self.name, self.key = water, f"edge{number}", f"boundaries.mask[{number}]"
        self.axis, self.is_part, self.masked = round(part.axis.mean()), False, False
        self.width, self.length = grid.lengths[1 - self.axis], grid.lengths[self.axis]
        self.extent = float(np.multiply(grid.lengths, grid.cells)[part.axis].mean())
        self.bed, self.depth = water.lowest[part.cells], water.wetted_depth[part.cells]
        self.wet = self.depth > DRY_DEPTH
        across, slant = (
            part.inward * np.choose(n, part.normal) for n in (part.axis, 1 - part.axis)
        )
        first = imposed.add((part.axis, *part.face()), np.array([across.clip(0), slant]))
        per_length = np.where(part.axis, 1 / grid.lengths[1], 1 / grid.widths[part.cells[0]])
        projection = part.inward * np.maximum(across, LEAST_PROJECTION)
        self.own: dict[str, Any] = {
            "first_face": first,
            "edge_faces": Array.table(
                *part.normal, projection, part.lengths(grid) / self.width, per_length
            ),
            "inner_faces": Array.table(part.axis, *part.face(inner=True)),
        }
        self.lay_ghosts(first, imposed)

    def lay_ghosts(self, first: int, imposed: ImposedFaces) -> None:
        """Set up the ghost cells, and close their other faces.

        Each takes the depth of the lowest cell that it touches.
        """
        part, grid = self.part, self.water.grid
        flat, ghost = np.unique(np.ravel_multi_index(part.ghosts, grid.shape), return_inverse=True)
        rows, columns = np.divmod(flat, grid.shape[1])
        for axis, sense in WAYS:
            row, column = rows + axis * (sense > 0), columns + (1 - axis) * (sense > 0)
            within = (row if axis else column) % grid.cells[axis] > 0
            imposed.close((0 * row[within] + axis, row[within], column[within]))
        way, areas = 2 * part.axis + (part.inward > 0), grid.areas[rows]
        entries, reaches = np.zeros((4, flat.size), int), np.zeros((4, flat.size))
        entries[way, ghost] = first + np.arange(ghost.size)
        reaches[way, ghost] = part.inward * part.lengths(grid) / areas[ghost]
        self.feeding = np.lexsort([self.bed, ghost])[
            np.searchsorted(np.sort(ghost), np.arange(flat.size))
        ]
        self.ghosts: dict[str, Any] = {
            "imposed": imposed.table,
            "ghost_places": Array.table(
                rows, columns, *(one[self.feeding] for one in part.cells), *entries
            ),
            "ghost_reaches": Array.table(*reaches),
        }
        self.tally = Tally(self.name, areas)

    def plan(self, kind: str) -> Plan:
        return self.water.plan("mask_edge", scheme=self.water.variant, kind=kind)

    def geometry(self) -> dict[str, Any]:
        return self.own | self.ghosts | self.tally.values

    def lines(self, values: np.ndarray, halo: int = 0) -> np.ndarray:
        """A field in the cells along the edge, which are its only line."""
        return values[self.part.cells][None]

    def places(self) -> np.ndarray:
        return self.part.places(self.water.grid)

    def velocities(self) -> tuple[np.ndarray, np.ndarray]:
        h, *momenta = self.water.initial[:, *self.part.cells]
        return (self.part.normal * momenta).sum(0) / np.maximum(h, DRY_DEPTH), 0 * h

    def bed_slope(self) -> float:
        """How the lowest bed falls towards it, along the valley that ends at its lowest cell."""
        grid, ground = self.water.grid, np.where(self.water.inside, self.water.lowest, np.inf)
        row, column = (int(one[self.bed.argmin()]) for one in self.part.cells)
        x, y = (
            (np.arange(grid.cells[0]) - column) * grid.lengths[0],
            (np.arange(grid.cells[1]) - row) * grid.lengths[1],
        )
        inward = (self.part.normal * self.part.lengths(grid)).sum(1)
        away = (inward[0] * x + inward[1] * y[:, None]) / max(np.hypot(*inward), 1e-300)
        most = max(away[np.isfinite(ground)].max() / 4, 1.5 * self.length)
        near = np.isfinite(ground) & (away > -self.length / 2) & (away <= most)
        bands = np.round(away[near] / self.length)
        order = np.lexsort([ground[near], bands])
        lowest = order[np.unique(bands[order], return_index=True)[1]]
        if lowest.size < 2 or not np.ptp(ground[near][lowest]):
            return 0.0
        return float(np.polyfit(away[near][lowest], ground[near][lowest], 1)[0])


def open_edges(
    water: Water, parts: list[EdgePart], imposed: ImposedFaces
) -> list[tuple[Side, EdgeSection]]:
    found = []
    for number, (part, given) in enumerate(
        zip(parts, edge_parts_of(water.tables.boundaries), strict=False)
    ):
        section = EdgeSection(water, number, part, imposed)
        side = make_side(water, section, given)
        side.adds.include(section.tally.adds)
        side.adds.start_with({side.step.arrays["inflows"]: section.velocities()[0][None, None]})
        length = part.lengths(water.grid) @ (part.inward * np.choose(part.axis, part.normal)).clip(
            0
        )
        side.adds.notes.append(f"{section.key}: {side.kind}, along {length:,.0f} m of the edge")
        found.append((side, section))
    return found
