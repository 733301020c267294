"""What a grid of shallow water starts from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...backends.program import Array
from ...case.model_tables import CellCase
from ...grid.water_bodies import Bodies, note_of
from ...inputs.initial_water import InitialWater, datum_of, dries_lakes, looks_for_bodies
from ...inputs.inputs import Inputs
from .crossings import Line


@dataclass(frozen=True)
class Start:
    """All but the first three are for a grid that is one of several."""

    water: InitialWater
    datum: float
    outside: np.ndarray | None = None  # a mask
    counted: np.ndarray | bool = True  # the cells that no finer grid holds
    coupled: np.ndarray | bool = False  # those that another grid may change
    lines: Sequence[Line] = ()  # whose crossings the coupling needs
    lands_on_gauges: bool = False  # whatever its scheme
    grid_step: float | None = None  # in a nest: the stable step of the case's grid
    leading_weights: Array | None = None  # of the modes of an outer grid, whose path it follows
    wet_nests: bool = False  # they start with water, which its own cells may not show
    notes: Sequence[str] = ()

    @classmethod
    def alone(cls, tables: CellCase, inputs: Inputs) -> Start:
        water, notes = InitialWater.read(tables, inputs), []
        if looks_for_bodies(tables, inputs) and not water.depth.all():
            dried = dries_lakes(tables)
            bodies = Bodies()
            labels = bodies.add(water.depth > 0, inputs.grid, tables.boundaries)
            stranded = bodies.stranded()[labels]
            notes = note_of([(inputs.grid, stranded)], dried)
            water = water.within(~stranded) if dried else water
        return cls(water, datum_of(tables, water), inputs.grid.outside, notes=notes)
