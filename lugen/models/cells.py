"""What the models share whose values are at the cells' centres, and whose sides the case gives."""

from abc import abstractmethod
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np

from ..backends.library import Library
from ..backends.program import Array, Box, Ghosts, Launch, Sweep, Tiles, View
from ..case.model_tables import LawCase, ShallowWaterCase
from ..case.noise_tables import WindowNoise
from ..case.side_tables import SIDES
from ..inputs.inputs import Inputs
from ..noise import Noise, Setting, make_noise
from ..variants import OfLaw
from .base import Model
from .patch import Geometry
from .tiles import Waking, along_sides

RULES = {"periodic": Ghosts.PERIODIC, "wall": Ghosts.MIRRORED}  # any other side starts from copies
PADDING: dict[Ghosts, Any] = {
    Ghosts.PERIODIC: "wrap",
    Ghosts.MIRRORED: "symmetric",
    Ghosts.COPIED: "edge",
}

Tables = TypeVar("Tables", bound=ShallowWaterCase | LawCase)


def _rule(side: Any) -> Ghosts:
    """A side with parts is a wall, whose ghost cells those then overrule."""
    kind = "wall" if isinstance(side, tuple) else side
    return RULES.get(kind, Ghosts.COPIED) if isinstance(kind, str) else Ghosts.COPIED


class OnCells(Model[Tables]):
    law: str  # the name of its kernels' family
    friction = False
    blown = False  # by a wind
    divisible = True
    # In a nest; see shallow_water/start.py.
    grid_step: float | None = None
    leading_weights: Array | None = None
    waking: Waking | None = None
    tiles: Tiles | None = None

    def __init__(self, tables: Tables, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        self.halo = tables.scheme.order
        self.maps: dict[str, Array] = {}  # the inputs of the kernels, on the whole grid
        self.unloaded: dict[str, Array] = {}  # those without the air's pressure, where they differ
        self.latitudes: Array | None = (
            None  # the table of specs/core/sphere.py, if the kernels read it
        )
        self.sides = {side: getattr(tables.boundaries, side) for side in SIDES}
        self.rules = tuple(_rule(side) for side in self.sides.values())
        # Nothing varies along an axis that is one cell wide and closed, so it does not limit the
        # step.
        closed = [
            Ghosts.COPIED not in self.leaky_rules()[2 * axis : 2 * axis + 2] for axis in (0, 1)
        ]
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

    def gauged_cells(self) -> np.ndarray | None:
        """Those that a gauge may read, if not all."""
        return None

    def before_each_step(self, launch: Launch) -> None:
        """For a model that interpolates an output: have each attempt look at its first state."""
        raise NotImplementedError

    def leaky_rules(self) -> list[Ghosts]:
        """As if a side with parts were open all along."""
        pairs = zip(self.sides.values(), self.rules, strict=True)
        return [Ghosts.COPIED if isinstance(side, tuple) else rule for side, rule in pairs]

    def ghost_sources(self, axis: int) -> np.ndarray:
        """Along an axis of the kernels' maps, the cell that each entry is taken from."""
        before, after = (
            np.pad(np.arange(self.grid.cells[axis]), self.halo, PADDING[rule])
            for rule in self.rules[2 * axis : 2 * axis + 2]
        )
        return np.r_[before[: -self.halo], after[-self.halo :]]

    def with_ghosts(self, values: np.ndarray) -> np.ndarray:
        return values.take(self.ghost_sources(0), -1).take(self.ghost_sources(1), -2)

    def lively_cells(self) -> np.ndarray:
        """Those that may change although the state is zero in them and around them."""
        rules = [
            Ghosts.MIRRORED if self.flat[side // 2] else rule
            for side, rule in enumerate(self.leaky_rules())
        ]
        return along_sides(self.grid.shape, rules)

    def let_tiles_sleep(self, state: View, planes: int, reach: int) -> Waking:
        """A step carries nothing over `reach` cells."""
        noise = self.tables.noise
        window = noise.window // 2 + 1 if isinstance(noise, WindowNoise) else 0
        self.waking = Waking(state, planes, max(reach, window), self.lively_cells())
        self.tiles = self.waking.tiles
        self.preparation += self.waking.after_a_change()
        self.readouts["changed"] = [*self.waking.after_a_change()]
        self.more_starting_values |= self.waking.starting_values()
        return self.waking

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

        def snapshot(flow: Array) -> Sweep:
            if self.waking:  # a checkpoint's may be of water that has gone since
                self.preparation += self.waking.after_a_change(flow)
            kernel, arguments = OfLaw(self.law, "flow").name, {**fields, "flow": flow}
            return Sweep(flow.rows, [Launch(kernel, flow.box(), arguments, "renew")], self.tiles)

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
            tiles=self.tiles,
        )
        return self.add_noise(make_noise(self.tables.noise, setting))
