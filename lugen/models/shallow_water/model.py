"""From a case to shallow water, and from that to the output, whatever the scheme."""

import math
import warnings
from abc import abstractmethod
from collections.abc import Mapping

import numpy as np

from ...backends.library import Library
from ...backends.program import Array, Ghosts, Operation, View
from ...case.forcing_table import WaterForcing
from ...case.model_tables import ShallowWaterCase
from ...earthquake import Uplift, may_move, uplift_of
from ...errors import InputError
from ...geodesy import sphere
from ...grid.nesting import NESTED
from ...inputs.inputs import Inputs
from ...inputs.roughness import manning_of
from ...store.layout import Variable
from ...water import DRY_DEPTH
from ..base import MAP, Reading, Revision, Values, worst_cell
from ..gauges import Gauges
from . import budget, cautions
from .air import Air
from .budget import Budget
from .gains import Gains
from .mask import Mask
from .rupture import Rupture
from .sides import StillSea
from .start import Start
from .water import Water

# A member fails when its step falls to this share of what the relief and the depth explain.
COLLAPSE = 1e-4

FIELDS = {
    "depth": Variable(MAP, "m", "water depth", "sea_floor_depth_below_sea_surface"),
    "surface": Variable(
        MAP, "m", "surface elevation", "water_surface_height_above_reference_datum"
    ),
    "u": Variable(MAP, "m s-1", "velocity along x", "barotropic_sea_water_x_velocity"),
    "v": Variable(MAP, "m s-1", "velocity along y", "barotropic_sea_water_y_velocity"),
}
ON_SPHERE = {
    "u": Variable(MAP, "m s-1", "eastward velocity", "barotropic_eastward_sea_water_velocity"),
    "v": Variable(MAP, "m s-1", "northward velocity", "barotropic_northward_sea_water_velocity"),
}
MASK = Variable(MAP, "1", "1 in the cells that are part of the domain", dtype="int8")
UPLIFT = Variable(MAP, "m", "final change of the bed by the earthquake")


class ShallowWater(Water[ShallowWaterCase]):
    """A subclass has the stencils."""

    slack = 0.0  # of the sills in specs/shallow_water/staggered.py

    def __init__(
        self, tables: ShallowWaterCase, inputs: Inputs, library: Library, start: Start | None = None
    ) -> None:
        super().__init__(tables, inputs, library)
        physics, start = tables.physics, start or Start.alone(tables, inputs)
        self.gravity = physics.gravity
        self.grid_step, self.leading_weights = start.grid_step, start.leading_weights
        self.interpolated = () if start.lands_on_gauges else self.interpolated
        self.coupled, self.counted = start.coupled, start.counted
        self.notes += start.notes
        self.take_initial_state(start)
        h, hu, hv = self.initial
        self.stable_step = 1 / rate if (rate := float(self.rates(h, hu, hv).max())) else math.inf
        self.coriolis = self.coriolis_of_rows()
        self.registers |= {
            "gravity": self.gravity,
            "coriolis": float(self.coriolis[0]),
            "dry_depth": DRY_DEPTH,
        }
        self.manning = manning_of(inputs, physics.manning)
        forcing = tables.forcing or WaterForcing()
        self.blown = bool(forcing.wind or forcing.storm)
        self.friction = bool(self.manning.any()) or self.blown
        self.mask = Mask(self, start.outside)
        self.raised = self.mask.raised
        self.add_maxima(tables.output.arrival_threshold)
        self.add_sides(served=("wall", "periodic", NESTED))
        # A run that was begun in format 1 has none for its past.
        self.keeps_budget = inputs.first_format > 1
        self.budget = Budget(self, start.counted & self.mask.inside, start.lines, self.keeps_budget)
        self.gains = Gains(self, forcing)
        self.air: Air | None = None
        self.rupture: Rupture | None = None
        self.read_earthquake()
        if self.uplift and not self.bed_moves:
            self.discretise(self.bed + self.uplift.final)
        else:
            self.discretise(self.bed)

        self.constants["bed"] = Variable(MAP, "m", "bed elevation"), self.bed
        if self.mask.outside is not None:
            self.constants["mask"] = MASK, self.mask.inside.astype("int8")
        self.sampled["time"] |= FIELDS | (ON_SPHERE if self.grid.sphere else {})
        if self.keeps_budget:
            self.sampled["time"] |= budget.VARIABLES
        self.gauges = Gauges(
            self, {"gauge_surface": Variable((), "m", "surface elevation at the gauge")}
        )
        if self.rupture:
            for readout in self.readouts.values():
                readout[:0] = self.rupture.before_output()
        speed = math.sqrt(self.gravity * max(np.ptp(self.bed) + h.max(), 1e-3))
        self.shortest = COLLAPSE / max(rate, speed * sum(self.per_length), 1e-30)
        self.advise(start.wet_nests)

    @abstractmethod
    def discretise(self, ground: np.ndarray) -> None:
        """Make the launches. `ground` is the bed, with any uplift that comes at once."""

    @abstractmethod
    def ghost_cells(self) -> list[Operation]:
        """Fill those of the present state by the plain rules."""

    @abstractmethod
    def first_level(self) -> np.ndarray:
        """The surface at the start, as the kernels work it out."""

    @abstractmethod
    def rates(self, h: np.ndarray, hu: np.ndarray, hv: np.ndarray) -> np.ndarray:
        """1 / the stable step of each cell."""

    @abstractmethod
    def flow(self, reading: Reading) -> Values:
        """The FIELDS, as on the `ground`."""

    @abstractmethod
    def unrounded_depth(self, reading: Reading) -> np.ndarray:
        """In float64, with all that a state in float32 knows of it."""

    @abstractmethod
    def records(self, reading: Reading) -> Values:
        """The maxima, as on the `ground`."""

    @abstractmethod
    def revision(
        self, reading: Reading, old: Mapping[str, np.ndarray], new: Mapping[str, np.ndarray]
    ) -> Revision:
        """From one member's present depth and velocities to new ones."""

    @classmethod
    def least_planes(cls, tables: ShallowWaterCase, library: Library) -> int:
        depth_and_noise = super().least_planes(tables, library)
        return depth_and_noise + 2 + 3  # the momentum and the maxima

    def take_initial_state(self, start: Start) -> None:
        water = start.water
        self.bed, self.datum = water.bed, start.datum
        self.channel = [
            flat and rule == Ghosts.MIRRORED
            for flat, rule in zip(self.flat, self.rules[::2], strict=True)
        ]
        if start.outside is not None:
            water = water.within(~start.outside)
        self.initial_surface = water.surface
        self.initial = self.conserved(water.depth, water.u, water.v)

    def starts_partly_dry(self) -> bool:
        return not self.initial[0].all()

    def lively_cells(self) -> np.ndarray:
        return super().lively_cells() | self.restless_water() | self.coupled | self.gains.wetted

    def restless_water(self) -> np.ndarray:
        """The wet cells that must be stepped from the start."""
        return self.initial[0] > 0

    def gauged_cells(self) -> np.ndarray | None:
        return None if self.mask.outside is None else self.mask.inside

    def add_air(self, level: str) -> None:
        """Once the map of the kernels' `level` is laid."""
        forcing = self.tables.forcing
        if forcing and (self.blown or forcing.pressure is not None):
            self.air = Air(self, forcing, level)

    def closing(self, result: View) -> list[Operation]:
        """What ends an attempt: the sources' water, and the budget."""
        tallies = [*self.budget.crossings.adding_up(), *self.mask.adding_up()]
        return [*self.gains.operations(result), *tallies]

    def forced_rate(self, start: float, stop: float) -> float:
        """The least 1/Δt that the forcing needs between two times."""
        of_air = self.air.least_rate(start, stop) if self.air else 0.0
        return max(of_air, self.gains.least_rate(start, stop))

    def read_earthquake(self) -> None:
        self.uplift: Uplift | None = None
        self.bed_moves = False  # during the run
        if table := self.tables.earthquake:
            self.uplift = uplift_of(table, self.inputs, self.library, self.tables.run)
            self.bed_moves = may_move(table, self.uplift)
            self.notes += self.uplift.notes
            self.finals["uplift"] = UPLIFT

    def coriolis_of_rows(self) -> np.ndarray:
        given = self.tables.physics.coriolis
        if any(self.channel):  # walls one cell apart hold the water against the force
            given = 0.0
        if given == "latitude":
            return 2 * sphere.ROTATION * np.sin(np.radians(self.grid.y))
        return np.full(self.grid.y.size, given)

    def table_of_rows(self, curved: bool = True) -> Array:
        """That of specs/core/sphere.py."""
        grid = self.grid
        curved = curved and grid.sphere and not any(self.channel)
        planes = [
            self.per_widths[:, 0],
            grid.face_lengths[:-1] / grid.widths,
            grid.face_lengths[1:] / grid.widths,
            self.coriolis,
            np.tan(np.radians(grid.y)) / sphere.RADIUS if curved else np.zeros_like(grid.y),
        ]
        rows = np.array(planes)[:, self.ghost_sources(1), None]
        return Array.holding(rows.repeat(1 + 2 * self.halo, axis=2), self.halo)

    def conserved(self, h: np.ndarray, u: np.ndarray, v: np.ndarray) -> np.ndarray:
        """A film does not move, and nothing moves across a channel one cell wide."""
        moving = np.where(h > DRY_DEPTH, h, 0)
        momenta = [
            np.zeros_like(h) if confined else moving * velocity
            for velocity, confined in zip((u, v), self.channel, strict=True)
        ]
        return np.array([h, *momenta])

    def advise(self, wet_nests: bool) -> None:
        scheme, h = self.tables.scheme, self.initial[0]
        self.notes.append(
            f"{(h > DRY_DEPTH).mean():.1%} of the cells start wet, up to {h.max():.4g} m deep"
        )
        if scheme.time == "delayed" and scheme.order == 2:
            warnings.warn(
                "scheme.time: at order 2, delayed can amplify long waves; prefer two_step",
                stacklevel=1,
            )
        fed = (
            self.grid.within
            or wet_nests
            or self.gains.wetted.any()
            or any(side.brings_water for side in self.open_sides)
        )
        if not h.any() and not fed:
            warnings.warn(
                "every cell is dry and no water comes in. Is the bed's sign right?", stacklevel=1
            )

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        old = self.present(reading)
        return self.revision(reading, old, self.changed(reading, old, changes))

    def present(self, reading: Reading) -> Values:
        """One member's FIELDS."""
        values = self.sample("time", reading)
        return {name: values[name][0].astype(float) for name in FIELDS}

    def changed(self, reading: Reading, old: Values, changes: Mapping[str, np.ndarray]) -> Values:
        new = old | dict(changes)
        bed = self.bed + (self.uplift.at(self.time_of(reading)) if self.uplift else 0)
        return new | {"depth": self.mask.cleared(self.revised_depth(old, new, bed))}

    def revised_depth(
        self, old: Mapping[str, np.ndarray], new: Mapping[str, np.ndarray], bed: np.ndarray
    ) -> np.ndarray:
        """From a new depth or a new surface. A surface below the bed leaves the cell dry."""
        if (new["depth"] < 0).any():
            row, column = worst_cell(np.minimum(new["depth"], 0))
            raise InputError(
                f"depth is negative, down to {new['depth'][row, column]:g} m at "
                f"{self.grid.where(row, column)}"
            )
        of_depth, of_surface = (new[name] != old[name] for name in ("depth", "surface"))
        below_surface = np.maximum(new["surface"] - bed, 0)
        rounding = 100 * np.finfo(self.tables.scheme.precision).eps * (np.abs(bed) + new["depth"])
        disagreeing = np.abs(below_surface - new["depth"]) > rounding + DRY_DEPTH
        if of_depth.any() and of_surface.any() and disagreeing.any():
            raise InputError("depth and surface are both changed, and disagree. Give one of them.")
        return np.where(of_surface & ~of_depth, below_surface, new["depth"])

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return self.shortest, max(self.least_rate(start, stop), self.forced_rate(start, stop))

    def time_of(self, reading: Reading) -> float:
        """Members that have failed are behind the others."""
        return float(np.nanmax(reading.get("time")))

    def moved(self, surface: np.ndarray, reading: Reading) -> np.ndarray:
        """A surface on the `ground`, lifted with a bed that has moved since."""
        if self.uplift and self.bed_moves:
            return surface + self.uplift.at(self.time_of(reading))
        return surface

    def sample(self, axis: str, reading: Reading) -> Values:
        if axis == "gauge_time":
            return {"gauge_surface": self.gauges.read(reading)[:, 0].astype(float) + self.datum}
        values = self.flow(reading)
        if self.keeps_budget:
            rounded = values["depth"].dtype != float
            depth = self.unrounded_depth(reading) if rounded else values["depth"]
            values |= self.budget.read(depth, reading) | self.gains.volumes(reading)
            if outlets := self.mask.outlets:
                values["volume_sides"] = values["volume_sides"] + outlets.gained(depth, reading)
                values |= {name: self.mask.cleared(values[name]) for name in ("depth", "u", "v")}
                values["surface"] = self.mask.cleared(values["surface"], self.ground)
        return values | {"surface": self.moved(values["surface"], reading)}

    def finish(self, reading: Reading) -> Values:
        values = self.records(reading)
        values["max_surface"] = self.moved(values["max_surface"], reading)
        if self.uplift:
            values["uplift"] = np.broadcast_to(self.uplift.final, values["max_depth"].shape)
        values = self.rupture.with_earlier(values, reading) if self.rupture else values
        if self.mask.outlets:
            dry = {
                "max_depth": 0,
                "max_surface": self.ground,
                "max_speed": 0,
                "arrival_time": np.nan,
            }
            values |= {name: self.mask.cleared(values[name], value) for name, value in dry.items()}
        self.inputs.once("cautions", lambda: self.caution(values, reading))
        return values

    def caution(self, maxima: Values, reading: Reading) -> None:
        """Warn of what the first member to finish shows."""
        first = {name: values[0].astype(float) for name, values in maxima.items()}
        if reading.get("failure")[0]:
            return
        texts = list(cautions.narrow_channels(self, first["max_depth"], first["max_speed"]))
        seas = [side for side in self.open_sides if isinstance(side, StillSea)]
        for side in () if self.grid.within else seas:
            depth = self.unrounded_depth(reading)[0]
            surface = self.moved(self.ground + depth, reading)
            time = self.time_of(reading)
            texts += cautions.missed_level(side, surface, depth, first["max_speed"], time)
        for text in texts:
            self.inputs.cautions.append(self.inputs.prefix + text)
            warnings.warn(self.inputs.prefix + text, stacklevel=1)
