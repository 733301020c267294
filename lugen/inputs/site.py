"""What one grid of a member has before its model is built: ground, levees, edges and water."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import cast

import numpy as np

from ..case.model_tables import CellCase, ShallowWaterCase
from ..case.side_tables import edge_parts_of, kind_of
from ..errors import InputError, about
from ..grid.chains import Centres, Chain, Pieces
from ..grid.edge_parts import EdgePart, edge_parts
from ..grid.nest_blocks import core_of, marked, within_rim
from ..grid.nesting import Place
from .initial_water import InitialWater
from .inputs import Inputs
from .levee_faces import LeveeFaces, on_their_parents_side
from .lines import Line, levee_lines, section_lines
from .subgrid_ground import SubgridGround, subgrid_ground


def points_along_a_cell(tables: CellCase, place: Place) -> int:
    """A grid's `subgrid`. By default a nest resolves at least the terrain that its parent does."""
    if place.parent is None:
        return tables.grid.subgrid or 1
    nest, around = (tables.nests or [])[place.number], points_along_a_cell(tables, place.parent)
    least = math.ceil(around / place.ratio)
    if (nest.subgrid or least) < least:
        raise InputError(
            f"its subgrid of {nest.subgrid} sees coarser terrain than its parent's. "
            f"Give it {least} or more."
        )
    if least > 1 and nest.scheme.space != "staggered":
        raise InputError(
            f"its parent has {around} points along a cell, so it needs subgrid tables, which "
            f"finite volumes lack. Use the staggered scheme, or a ratio of {around} or more."
        )
    if (n := nest.subgrid or least) > 1 and nest.scheme.damping:
        raise InputError("subgrid tables take no damping. Set its scheme.damping = 0.")
    return n


def _edge_parts(tables: CellCase, inputs: Inputs) -> list[EdgePart]:
    parts, outside = edge_parts_of(tables.boundaries), inputs.grid.outside
    if not parts or outside is None or inputs.grid.within:
        return []
    chosen = [
        inputs.chosen(f"boundaries.mask[{n}].where", getattr(part, "where", None))
        for n, part in enumerate(parts)
    ]
    with about("boundaries.mask"):
        return edge_parts(inputs.grid, outside, chosen, tables.boundaries)


@dataclass(frozen=True)
class Site:
    water: InitialWater  # as it was read
    centres: Centres
    subgrid: SubgridGround | None
    levees: LeveeFaces | None
    sections: Mapping[Line, Chain]
    edge: Sequence[EdgePart]  # the open parts of the mask's edge
    taken: np.ndarray | None  # where the cells' initial water is read

    @classmethod
    def read(cls, tables: CellCase, place: Place, sources: Mapping[Place, Inputs]) -> "Site":
        inputs, (root, of_case) = sources[place], next(iter(sources.items()))
        centres, whole = (
            own.once("centres", partial(Centres.of, one, inputs.periodic))
            for one, own in ((place, inputs), (root, of_case))
        )
        cores, cuttable = np.zeros(inputs.grid.shape, bool), core_of(place)
        cuttable &= True if inputs.grid.outside is None else ~inputs.grid.outside
        for child in place.children:
            cores |= marked(within_rim(child), place.outer)
            cuttable &= ~marked(child.reach & place.outer, place.outer)
        lines = levee_lines(tables, whole, of_case) if tables.structures else []
        levees = LeveeFaces.of(tables, lines, centres, inputs, cores) if lines else None
        subgrid = None
        if (n := points_along_a_cell(tables, place)) > 1:
            shapes, case = [line.points for line in lines], cast(ShallowWaterCase, tables)
            subgrid = subgrid_ground(case, inputs, n, centres, shapes, cuttable)
        taken = (
            inputs.once("taken", lambda: on_their_parents_side(lines, centres)) if lines else None
        )
        water = InitialWater.read(tables, inputs, subgrid, taken)
        sections = {
            one: one.chain(centres, inputs) for one in section_lines(tables, whole, of_case)
        }
        edge = inputs.once("edge parts", lambda: _edge_parts(tables, inputs))
        return cls(water, centres, subgrid, levees, sections, edge, taken)

    def parted(self, point: np.ndarray, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Whether a levee passes between a point and each of some cells."""
        ends, parted = self.centres.at(rows, columns)[..., None, :], np.zeros(rows.shape, bool)
        for line in self.levees.lines if self.levees else ():
            pieces = Pieces(line.points[:-1], line.points[1:], np.empty(0))
            parted |= pieces.crossed_by(np.arange(len(pieces.starts)), point, ends)[0].any(-1)
        return parted

    def shut(self, water: InitialWater) -> np.ndarray | None:
        """For each axis, the faces whose sill or crest stands above this water."""
        if not (self.subgrid or self.levees):
            return None
        rows, columns = water.bed.shape
        tops = np.full((2, rows, columns), -np.inf)
        if self.subgrid:
            tops = self.subgrid.faces.ground[:, 0, :rows, :columns] + self.subgrid.lift
        if self.levees:
            faces = self.levees.faces
            np.maximum.at(
                tops, (faces.axis, faces.row, faces.column), self.levees.crests - self.levees.dips
            )
        return tops >= [
            np.maximum(water.surface, np.roll(water.surface, 1, axis)) for axis in (1, 0)
        ]

    def fed(self, tables: CellCase) -> list[tuple[np.ndarray, np.ndarray]]:
        """The cells along the parts of the edge where water can come in."""
        parts = zip(self.edge, edge_parts_of(tables.boundaries), strict=False)
        return [part.cells for part, given in parts if kind_of(given) != "outflow"]
