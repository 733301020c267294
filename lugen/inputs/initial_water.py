"""The bed and the water of a grid at the start."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np

from ..case.model_tables import CellCase, LawCase, ShallowWaterCase
from ..water import DRY_DEPTH
from .inputs import Inputs
from .subgrid_ground import SubgridGround


@dataclass(frozen=True)
class InitialWater:
    bed: np.ndarray
    depth: np.ndarray
    surface: np.ndarray  # the bed, where it is dry
    u: np.ndarray
    v: np.ndarray

    @classmethod
    def read(
        cls, tables: CellCase, inputs: Inputs, subgrid: SubgridGround | None, taken: Any = None
    ) -> InitialWater:
        """Read a grid's initial state. With subgrid tables, bed and depth are means over the
        points.

        `taken` has the rows and the columns at which the cells' water is read, if not their own.
        """
        if isinstance(tables, ShallowWaterCase):
            water = cls._built_in(tables, inputs, subgrid, ... if taken is None else (*taken,))
        else:
            water = cls._of_law(cast(LawCase, tables), inputs)
        return water if inputs.grid.outside is None else water.within(~inputs.grid.outside)

    @classmethod
    def _of_law(cls, tables: LawCase, inputs: Inputs) -> InitialWater:
        bed = inputs.bed = inputs.field("physics.bed", tables.physics["bed"])
        h, hu, hv = (
            inputs.field(f"initial.{name}", tables.initial.get(name, 0.0), units)
            for name, units in (("h", "m"), ("hu", "m2 s-1"), ("hv", "m2 s-1"))
        )
        return cls(bed, h, bed + h, hu / np.maximum(h, DRY_DEPTH), hv / np.maximum(h, DRY_DEPTH))

    @classmethod
    def _built_in(
        cls, tables: ShallowWaterCase, inputs: Inputs, subgrid: SubgridGround | None, cells: Any
    ) -> InitialWater:
        bed = subgrid.bed if subgrid else inputs.field("physics.bed", tables.physics.bed, "m")
        initial, inputs.bed, lowest = tables.initial, bed, subgrid.lowest if subgrid else bed
        inputs.share_below = subgrid and subgrid.share_below
        if initial.depth is None:
            surface = inputs.field("initial.surface", initial.surface, "m", on_land=lowest)
            surface = np.where(surface[cells] == lowest[cells], lowest, surface[cells])
            depth = (
                subgrid.depth_below(surface, inputs) if subgrid else np.maximum(surface - bed, 0)
            )
        else:
            depth = inputs.field("initial.depth", initial.depth, "m", least=0)[cells]
            surface = (subgrid.cells.stage(depth) if subgrid else depth) + lowest
        u, v = (inputs.field(f"initial.{name}", getattr(initial, name), "m/s") for name in "uv")
        return cls(bed, depth, np.where(depth > 0, surface, bed), u, v)

    def within(self, inside: np.ndarray) -> InitialWater:
        """This water, with the cells that are not `inside` dry."""
        surface = np.where(inside, self.surface, self.bed)
        return replace(self, depth=self.depth * inside, surface=surface)

    def with_that_of(self, other: InitialWater, cells: np.ndarray) -> InitialWater:
        """This water, with the depth and surface of `other` in some cells. Both have one bed."""
        depth, surface = (
            np.where(cells, getattr(other, name), getattr(self, name))
            for name in ("depth", "surface")
        )
        return replace(self, depth=depth, surface=surface)

    def datum(self) -> float:
        """The water's median level. Heights count from it, so that rounding is least there."""
        levels = self.surface[self.depth > 0]
        if not levels.size:
            return float(self.bed.min())
        return float(np.partition(levels, levels.size // 2)[levels.size // 2])


def datum_of(tables: CellCase, water: InitialWater) -> float:
    """The level that heights count from. It is 0 for a user's law, which sees the bed as given."""
    return 0.0 if isinstance(tables, LawCase) else water.datum()


def looks_for_bodies(tables: CellCase, inputs: Inputs) -> bool:
    """Whether to find the water that is cut off from the sea.

    That is needed to dry it, or for a note where a level may have flooded low land by mistake.
    """
    if isinstance(tables, ShallowWaterCase) and tables.initial.wet is None:
        return tables.initial.depth is None and inputs.member == 0
    return dries_lakes(tables)


def dries_lakes(tables: CellCase) -> bool:
    return isinstance(tables, ShallowWaterCase) and tables.initial.wet == "connected"
