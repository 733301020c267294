"""Shallow water in finite volumes (specs/shallow_water/finite_volume.py)."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...backends.library import OWN, Library, Plan
from ...backends.program import Array, Ghosts
from ...case.model_tables import CellCase
from ...components import Contents, Reading, Values
from ...water import DRY_DEPTH
from .. import finite_volume
from ..base import worst_cell
from ..cells import Cells
from .scheme import Fields, Scheme
from .sides import Side
from .water import Physics, Water, conserved, rotation_of_rows


class FiniteVolumes(Scheme):
    name = "finite_volume"

    def __init__(self, water: Water, plan: Plan, ground: np.ndarray, sides: Sequence[Side]) -> None:
        super().__init__(water, plan, ground, sides)
        cells, tables, halo, h = water.cells, water.tables, water.cells.halo, water.initial[0]
        level = ground + water.raised - water.datum
        self.rounded_ground = level.astype(tables.scheme.precision)
        self.first_level = self.rounded_ground + h.astype(tables.scheme.precision)
        self.record_base = np.broadcast_to(0.0, h.shape)
        bed = cells.with_ghosts(level)  # it goes on beyond the open sides
        for side in sides:
            lines = side.section.lines(bed, halo)
            lines[:halo] = lines[halo] + np.arange(halo, 0, -1)[:, None] * side.ghost_rise()
        self.level = Array.holding(bed, halo)

        rows, walls = cells.grid.shape[0], [rule == Ghosts.MIRRORED for rule in cells.leaky_rules]
        leaning = cells.grid.sphere and tables.scheme.order == 2 and rows > 2
        sloping = [far for far in (0, 1) if leaning and walls[2 + far]]
        closed = walls if water.library.law else [side - 2 in sloping for side in range(4)]
        ghosts = [
            {
                "wall": cells.lines(1, rows if far else -halo, halo),
                "first_row": far * (rows - 1),
                "inward": 1 - 2 * far,
            }
            for far in sloping
        ]
        self.step.give(finite_volume.step_values(tables, cells, plan, closed))
        self.step.give(
            {"sloping_walls": ghosts, "arrival_depth": Array.holding(h + self.arrival_threshold)}
        )
        if not water.library.law:
            friction = {"manning": Array.holding(water.physics.manning)}
            self.step.give(plan.wanted({**friction, "coriolis": float(self.rotation[0, 0])}))

    @staticmethod
    def rotation_of(tables: CellCase, cells: Cells, physics: Physics) -> np.ndarray:
        return rotation_of_rows(cells, physics.coriolis)

    @classmethod
    def options(
        cls,
        tables: CellCase,
        library: Library,
        cells: Cells,
        physics: Physics,
        first_format: int,
        tabled: bool,
    ) -> dict[str, Any]:
        own = {"law": OWN, "friction": True} if library.law else {}
        return finite_volume.options(tables, library) | {"on_sphere": cells.grid.sphere} | own

    def tracer_options(self) -> dict[str, Any]:
        return {"time": finite_volume.options(self.water.tables, self.water.library)["time"]}

    def activity(self, undisturbed: bool) -> tuple[np.ndarray, int, None] | None:
        h, law = self.water.initial[0], self.water.library.law
        idle = law["idle_when_empty"] if law else not h.all()
        return (h > 0, self.step.plan.facts["reach"], None) if idle else None

    def starting_values(self) -> Contents:
        state = finite_volume.with_remainders(self.state, self.water.initial)
        return {self.state: state, **self.no_records()}

    def depth_and_surface(
        self, height: np.ndarray, wet: bool = False
    ) -> tuple[np.ndarray, np.ndarray]:
        """The depth and surface as the kernels round them, so that a level lake is output level."""
        level = (height + self.rounded_ground).astype(float, copy=False)
        level += self.water.datum
        return height, level if wet else np.where(height > 0, level, self.ground)

    def flow(self, reading: Reading) -> Values:
        state = reading.current(self.state)[:, :3]
        h = state[:, 0]
        wet = h.min() > DRY_DEPTH  # everywhere, which spares small grids half the time of an output
        state[:, 1:] /= state[:, :1] if wet else np.where(h > DRY_DEPTH, h, np.inf)[:, None]
        surface = self.depth_and_surface(h, wet)[1]
        return {"depth": h, "surface": surface, "u": state[:, 1], "v": state[:, 2]}

    def unrounded_depth(self, reading: Reading) -> np.ndarray:
        state = reading.current(self.state)
        remainder = self.water.library.law.get("remainder_plane", 3)
        planes = [0, remainder] if remainder and remainder < state.shape[1] else [0]
        return state[:, planes].sum(axis=1, dtype=float)

    def with_fields(self, reading: Reading, fields: np.ndarray, changed: np.ndarray) -> Contents:
        state = finite_volume.state_with(self.state, reading, fields, changed)
        return self.with_records(reading, {self.state: state})

    def revision(self, reading: Reading, old: Fields, new: Fields) -> Contents:
        changed = np.any([new[name] != old[name] for name in ("depth", "u", "v")], axis=0)
        fields = conserved(self.water.cells, new["depth"], new["u"], new["v"])
        return self.with_fields(reading, fields, changed)

    def failure_cell(self, reading: Reading, noise_rates: np.ndarray | float) -> tuple[int, int]:
        now, tried = (
            reading.current(self.state, half)[0, :3].astype(float) for half in ("now", "next")
        )
        rates = self.rates_of(now) + np.where(now[0] > DRY_DEPTH, noise_rates, 0)
        broken = ~np.isfinite(tried).all(axis=0) | (tried[0] < 0)
        return worst_cell(
            (1 + rates) * broken if broken.any() else np.maximum(rates, self.rates_of(tried))
        )
