"""What the models share whose values are at the cells' centres, and whose sides the case gives."""

from abc import abstractmethod
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np

from ..backends.library import Library
from ..backends.program import Array, Box, Ghosts, Launch
from ..case.inputs import Inputs
from ..case.model_tables import SIDES, LawCase, ShallowWaterCase
from ..noise import Noise, Setting, make_noise
from ..variants import OfLaw
from .base import Model
from .patch import Geometry

RULES = {"periodic": Ghosts.PERIODIC, "wall": Ghosts.MIRRORED}  # any other side starts from copies
PADDING: dict[Ghosts, Any] = {
    Ghosts.PERIODIC: "wrap",
    Ghosts.MIRRORED: "symmetric",
    Ghosts.COPIED: "edge",
}

Tables = TypeVar("Tables", bound=ShallowWaterCase | LawCase)


class OnCells(Model[Tables]):
    law: str  # the name of its kernels' family
    friction = False
    divisible = True
    # In a nest; see shallow_water/start.py.
    grid_step: float | None = None
    leading_weights: Array | None = None

    def __init__(self, tables: Tables, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        self.halo = tables.scheme.order
        self.maps: dict[str, Array] = {}  # the inputs of the kernels, on the whole grid
        self.latitudes: Array | None = None  # the table of specs/sphere.py, if the kernels read it
        self.sides = {side: getattr(tables.boundaries, side) for side in SIDES}
        self.rules = tuple(
            RULES.get(side, Ghosts.COPIED) if isinstance(side, str) else Ghosts.COPIED
            for side in self.sides.values()
        )
        # Nothing varies along an axis that is one cell wide and closed, so it does not limit the
        # step.
        closed = [Ghosts.COPIED not in self.rules[2 * axis : 2 * axis + 2] for axis in (0, 1)]
        self.flat = [self.grid.cells[axis] == 1 and closed[axis] for axis in (0, 1)]
        per_dx, per_dy = (
            0.0 if self.flat[axis] else 1 / self.grid.lengths[axis] for axis in (0, 1)
        )
        self.per_length = per_dx, per_dy
        self.per_widths = (0.0 if self.flat[0] else 1.0) / self.grid.widths[:, None]  # of each row
        self.geometry = Geometry(self.grid.cells, self.per_length)
        self.registers |= {"per_dx": per_dx, "per_dy": per_dy}

    @abstractmethod
    def gauge_fields(self) -> Mapping[str, Any]:
        """What the gauges' kernel reads."""

    def before_each_step(self, launch: Launch) -> None:
        """For a model that interpolates an output: have each attempt look at its first state."""
        raise NotImplementedError

    def ghost_sources(self, axis: int) -> np.ndarray:
        """Along an axis of the kernels' maps, the cell that each entry is taken from."""
        before, after = (
            np.pad(np.arange(self.grid.cells[axis]), self.halo, PADDING[rule])
            for rule in self.rules[2 * axis : 2 * axis + 2]
        )
        return np.r_[before[: -self.halo], after[-self.halo :]]

    def with_ghosts(self, values: np.ndarray) -> np.ndarray:
        return values.take(self.ghost_sources(0), -1).take(self.ghost_sources(1), -2)

    def noise_step(self) -> float:
        """The stable step. A nest that starts dry takes that of the case's grid, for its cells."""
        if self.stable_step == np.inf and self.grid_step and self.grid.within:
            return self.grid_step * self.grid.spacing[0] / self.grid.within.spacing[0]
        return self.stable_step

    def noise_velocity(self, box: Box, fields: Mapping[str, Any]) -> Launch:
        """A nest that follows an outer grid's path keeps that grid's velocity for all of its step.

        The path is then piecewise straight, which converges to Stratonovich's form as the double
        advection does.
        """
        if self.leading_weights:
            fields = {**fields, "dt": "leading_dt", "root_step": "leading_root_step"}
        return Launch(OfLaw(self.law, "noise_velocity").name, box, fields)

    def stirred(
        self, fields: Mapping[str, Any], part: Callable[[np.ndarray, int], np.ndarray] | None = None
    ) -> Noise:
        """Add the case's noise. It is drawn from the state in `fields`, on a `part` of the grid."""

        def snapshot(flow: Array) -> Launch:
            arguments = {**fields, "flow": flow}
            return Launch(OfLaw(self.law, "flow").name, flow.box(), arguments, when="renew")

        setting = Setting(
            self.grid,
            self.inputs,
            self.library.constants,
            self.rules,
            snapshot,
            self.noise_step(),
            self.tables.run.end,
            divisible=True,
            part=part or (lambda values, halo: values),
            latitudes=self.latitudes,
            leading_weights=self.leading_weights,
        )
        return self.add_noise(make_noise(self.tables.noise, setting))
