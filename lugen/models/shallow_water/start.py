"""What a grid of shallow water starts from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...backends.program import Array
from ...case.model_tables import ShallowWaterCase
from ...inputs.inputs import Inputs
from .bodies import Bodies, note_of
from .crossings import Line


@dataclass(frozen=True)
class InitialWater:
    bed: np.ndarray
    depth: np.ndarray
    surface: np.ndarray  # the bed, where it is dry
    u: np.ndarray
    v: np.ndarray

    @classmethod
    def read(cls, tables: ShallowWaterCase, inputs: Inputs) -> InitialWater:
        initial, bed = tables.initial, inputs.field("physics.bed", tables.physics.bed, "m")
        if initial.depth is None:
            surface = inputs.field("initial.surface", initial.surface, "m", on_land=bed)
            depth = np.maximum(surface - bed, 0)
        else:
            depth = inputs.field("initial.depth", initial.depth, "m", least=0)
            surface = depth + bed
        u, v = (inputs.field(f"initial.{name}", getattr(initial, name), "m/s") for name in "uv")
        water = cls(bed, depth, np.maximum(surface, bed), u, v)
        return water if inputs.grid.outside is None else water.within(~inputs.grid.outside)

    def within(self, inside: np.ndarray) -> InitialWater:
        """Dry in the other cells."""
        surface = np.where(inside, self.surface, self.bed)
        return replace(self, depth=self.depth * inside, surface=surface)

    def with_that_of(self, other: InitialWater, cells: np.ndarray) -> InitialWater:
        """In some cells, the depth and surface of other water on the same bed."""
        depth, surface = (
            np.where(cells, getattr(other, name), getattr(self, name))
            for name in ("depth", "surface")
        )
        return replace(self, depth=depth, surface=surface)

    def datum(self) -> float:
        """Heights count from the water's own level, where rounding then is smallest."""
        levels = self.surface[self.depth > 0]
        if not levels.size:
            return float(self.bed.min())
        return float(np.partition(levels, levels.size // 2)[levels.size // 2])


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
    def alone(cls, tables: ShallowWaterCase, inputs: Inputs) -> Start:
        water, notes = InitialWater.read(tables, inputs), []
        dried = tables.initial.wet == "connected"
        if looks_for_bodies(tables, inputs) and not water.depth.all():
            bodies = Bodies()
            labels = bodies.add(water.depth > 0, inputs.grid, tables.boundaries)
            stranded = bodies.stranded()[labels]
            notes = note_of([(inputs.grid, stranded)], dried)
            water = water.within(~stranded) if dried else water
        return cls(water, water.datum(), inputs.grid.outside, notes=notes)


def looks_for_bodies(tables: ShallowWaterCase, inputs: Inputs) -> bool:
    """To dry them, or for a note where a level may have flooded low land by mistake."""
    initial = tables.initial
    if initial.wet is None:
        return initial.depth is None and inputs.member == 0
    return initial.wet == "connected"
