"""A grid's ground and initial water: the values that the components are built from."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...backends.library import OWN, Library, Plan
from ...backends.program import Array, Ghosts
from ...case.model_tables import CellCase
from ...geodesy import sphere
from ...grid.grid import Grid
from ...inputs.inputs import Inputs
from ...inputs.subgrid_ground import SubgridGround
from ...water import DRY_DEPTH
from ..cells import Cells


@dataclass(frozen=True)
class Physics:
    gravity: float
    coriolis: float | None  # or else it follows the latitude
    manning: np.ndarray
    dry_depth: float = DRY_DEPTH
    forces: Mapping[str, np.ndarray] | None = None  # the maps of further terms, by their keys


@dataclass(frozen=True)
class Water:
    tables: CellCase
    inputs: Inputs
    library: Library
    cells: Cells
    physics: Physics
    bed: np.ndarray  # before any earthquake
    raised: np.ndarray | float  # what the kernels add to the ground outside a mask
    inside: np.ndarray  # the cells within that mask
    datum: float  # the level that the kernels count heights from
    initial: np.ndarray  # h, hu, hv and any further fields of a user's law
    initial_surface: np.ndarray  # as the case gives it, and the bed where that is dry
    counted: np.ndarray  # the cells of the budget: inside the mask, and under no finer grid
    stable_step: float
    grid_step: float | None = None  # in a nest: that of the case's grid
    subgrid: SubgridGround | None = None  # `bed` and the depth are then the means of its points

    @cached_property
    def lowest(self) -> np.ndarray:
        """Each cell's lowest point."""
        return self.subgrid.lowest if self.subgrid else self.bed

    @cached_property
    def wet_share(self) -> np.ndarray | float:
        """The share of each cell's area that starts wet."""
        return self.subgrid.cells.wet_share(self.initial[0]) if self.subgrid else 1.0

    @cached_property
    def wetted_depth(self) -> np.ndarray:
        """The initial depth over the wet share of each cell."""
        return (
            self.initial[0] / np.maximum(self.wet_share, 1e-30) if self.subgrid else self.initial[0]
        )

    def shift(self, depth: np.ndarray) -> np.ndarray | float:
        """What subgrid tables add to a level, beside the change of its depth since the start."""
        if not self.subgrid:
            return 0.0
        now, first = (
            self.subgrid.cells.stage(one) - one for one in (depth.astype(float), self.initial[0])
        )
        return now - first

    def depth_below(self, surface: np.ndarray, bed: np.ndarray) -> np.ndarray:
        """The depth under a surface, on a `bed` that an earthquake may have moved."""
        if not self.subgrid:
            return np.maximum(surface - bed, 0)
        cells, change = self.subgrid.cells, surface - (bed - self.bed) - self.initial_surface
        return cells.depth(cells.stage(self.initial[0]) + change)

    @property
    def variant(self) -> str:
        """The option of the steps that need a cell's level."""
        return "subgrid" if self.subgrid else self.space

    @property
    def grid(self) -> Grid:
        return self.cells.grid

    @property
    def end(self) -> float:
        return self.tables.run.end

    @property
    def space(self) -> str:
        return "staggered" if self.cells.with_last_faces else "finite_volume"

    @property
    def storage(self) -> str:
        """The option of the steps that change single cells. A user's law may store more in them."""
        law = self.library.law
        return OWN if law and (len(law["fields"]), law["remainder_plane"]) != (3, 3) else self.space

    @property
    def level_name(self) -> str:
        """The name of the map that the kernels count the water from."""
        return "rest_level" if self.cells.with_last_faces else "bed"

    @property
    def series_spacing(self) -> float:
        """The time between the knots of a formula in t. All grids of a case see the same series."""
        first_interval = min(self.tables.output.every or math.inf, self.end)
        step = self.grid_step or self.stable_step
        return min(step / 2, first_interval / (1000 if step == math.inf else 16))

    @property
    def noise_step(self) -> float:
        """The stable step. A nest that starts dry takes that of the case's grid, for its cells."""
        if self.stable_step == math.inf and self.grid_step and self.grid.within:
            return self.grid_step * self.grid.spacing[0] / self.grid.within.spacing[0]
        return self.stable_step

    def plan(self, step: str, **options: Any) -> Plan:
        return self.library.plan(step, **options)


def is_compressible(tables: CellCase) -> bool:
    return bool(getattr(tables.physics, "compressibility", False))


def channels(cells: Cells) -> list[bool]:
    """Whether each axis is one cell between two walls, which nothing moves across."""
    pairs = zip(cells.flat, cells.rules[::2], strict=True)
    return [flat and rule == Ghosts.MIRRORED for flat, rule in pairs]


def conserved(cells: Cells, h: np.ndarray, u: np.ndarray, v: np.ndarray) -> np.ndarray:
    """h, hu and hv. A film does not move, nor does water across a channel of one cell."""
    moving = np.where(h > DRY_DEPTH, h, 0)
    pairs = zip((u, v), channels(cells), strict=True)
    return np.array([h, *(np.zeros_like(h) if shut else moving * one for one, shut in pairs)])


def rotation_of_rows(cells: Cells, coriolis: float | None, curved: bool = True) -> np.ndarray:
    """f and tan φ/R. Walls one cell apart hold the water against both."""
    grid, planes = cells.grid, np.zeros((2, cells.grid.y.size))
    if not any(channels(cells)):
        latitudes = np.radians(grid.y)
        planes[0] = 2 * sphere.ROTATION * np.sin(latitudes) if coriolis is None else coriolis
        planes[1] = np.tan(latitudes) / sphere.RADIUS if curved and grid.sphere else 0
    return planes


def table_of_rows(cells: Cells, rotation: np.ndarray) -> Array:
    """The table `latitudes` of specs/core/sphere.py."""
    lengths, widths = cells.grid.face_lengths, cells.grid.widths
    planes = [cells.per_widths[:, 0], lengths[:-1] / widths, lengths[1:] / widths, *rotation]
    rows = np.array(planes)[:, cells.ghost_sources(1), None]
    return Array.holding(rows.repeat(1 + 2 * cells.halo, axis=2), cells.halo)
