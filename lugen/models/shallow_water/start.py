"""What a grid of shallow water starts from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...backends.program import Array
from ...case.model_tables import CellCase
from ...earthquake.kajiura import Filtered
from ...grid.nesting import Cells, Place
from ...grid.water_bodies import Bodies, note_of
from ...inputs.initial_water import InitialWater, datum_of, dries_lakes, looks_for_bodies
from ...inputs.inputs import Inputs
from ...inputs.site import Site
from ...inputs.subgrid_ground import SubgridGround
from .crossings import Line


@dataclass(frozen=True)
class Start:
    """A grid's site and initial water. All but the first four fields are for a nested case."""

    site: Site
    water: InitialWater  # the site's, as far as it starts wet and agrees with other grids
    datum: float
    outside: np.ndarray | None = None  # a mask
    counted: np.ndarray | bool = True  # the cells that no finer grid holds
    coupled: np.ndarray | bool = False  # those that another grid may change
    solved: np.ndarray | bool = True  # with dispersion: those whose pressure it works out
    held: np.ndarray | bool = False  # and those that hold the parent's
    # A face between two cells has the lesser of their shares in what a line counts.
    face_shares: np.ndarray | float = 1.0
    flat: np.ndarray | bool = False  # the cells with a parent's ground, and no tables
    lines: Sequence[Line] = ()  # whose crossings the coupling needs
    lands_on_gauges: bool = False  # whatever its scheme
    grid_step: float | None = None  # in a nest: the stable step of the case's grid
    leading_weights: Array | None = None  # of the modes of an outer grid, whose path it follows
    filtered: Filtered | None = None  # the parent's uplift, with Kajiura's filter
    wet_nests: bool = False  # they start with water, which its own cells may not show
    notes: Sequence[str] = ()

    def ground_and_water(self) -> tuple[SubgridGround | None, InitialWater]:
        """The subgrid tables and the initial water, of which there are none outside a mask.

        A dry cell's surface is its lowest point.
        """
        water = self.water if self.outside is None else self.water.within(~self.outside)
        if not self.site.subgrid:
            return None, water
        flat = self.flat | (False if self.outside is None else self.outside)
        subgrid = (
            self.site.subgrid.flattened(flat, water.surface - water.depth)
            if np.any(flat)
            else self.site.subgrid
        )
        return subgrid, replace(
            water, surface=np.where(water.depth > 0, water.surface, subgrid.lowest)
        )

    @classmethod
    def alone(cls, tables: CellCase, inputs: Inputs) -> Start:
        place = Place(inputs.grid, Cells(0, inputs.grid.cells[0], 0, inputs.grid.cells[1]))
        site = Site.read(tables, place, {place: inputs})
        water, notes = site.water, []
        if looks_for_bodies(tables, inputs) and (
            site.levees or site.subgrid or not water.depth.all()
        ):
            dried = dries_lakes(tables)
            bodies = Bodies()
            labels = bodies.add(
                water.depth > 0,
                inputs.grid,
                tables.boundaries,
                True,
                site.shut(water),
                site.fed(tables),
            )
            stranded = bodies.stranded()[labels]
            notes = note_of([(inputs.grid, stranded)], dried)
            water = water.within(~stranded) if dried else water
        return cls(site, water, datum_of(tables, water), inputs.grid.outside, notes=notes)
