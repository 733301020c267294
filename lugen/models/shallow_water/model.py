"""From a case to the arrays of specs/shallow_water.py, and from those to the output."""

import math
import warnings
from collections.abc import Mapping

import numpy as np

from ...backends.library import Library
from ...backends.program import Array, Ghosts
from ...case.inputs import Inputs
from ...case.model_tables import ShallowWaterCase
from ...errors import InputError
from ...store.layout import Variable
from ..base import MAP, Reading, Revision, Values, worst_cell
from ..gauges import Gauges
from .sections import DRY_DEPTH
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


class ShallowWater(Water[ShallowWaterCase]):
    law = "sw"
    mirrored = ((1,), (2,))

    def __init__(self, tables: ShallowWaterCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        physics = tables.physics
        self.gravity = physics.gravity
        self.read_initial_state()
        h, hu, hv = self.initial
        self.stable_step = 1 / rate if (rate := float(self.rates(h, hu, hv).max())) else math.inf
        # Walls one cell apart hold the water against the Coriolis force.
        coriolis = 0.0 if any(self.channel) else physics.coriolis
        self.registers |= {"gravity": self.gravity, "coriolis": coriolis, "dry_depth": DRY_DEPTH}
        self.manning = inputs.field("physics.manning", physics.manning, "s/m^(1/3)", least=0)
        if self.manning.any():
            self.friction, self.maps["manning"] = True, Array.holding(self.manning)
        self.add_maxima(tables.output.arrival_threshold)
        self.add_sides(served=("wall", "periodic"))
        self.assemble(size=3)

        self.constants["bed"] = Variable(MAP, "m", "bed elevation"), self.bed
        self.sampled["time"] |= FIELDS
        self.gauges = Gauges(
            self, {"gauge_surface": Variable((), "m", "surface elevation at the gauge")}
        )
        speed = math.sqrt(self.gravity * max(np.ptp(self.bed) + h.max(), 1e-3))
        self.shortest = COLLAPSE / max(rate, speed * sum(self.per_length), 1e-30)
        self.advise()

    @classmethod
    def least_planes(cls, tables: ShallowWaterCase, library: Library) -> int:
        depth_and_noise = super().least_planes(tables, library)
        return depth_and_noise + 2 + 3  # the momentum and the maxima

    def read_initial_state(self) -> None:
        inputs, initial = self.inputs, self.tables.initial
        self.bed = inputs.field("physics.bed", self.tables.physics.bed, "m")
        if initial.depth is None:
            surface = inputs.field("initial.surface", initial.surface, "m", on_land=self.bed)
            h = np.maximum(surface - self.bed, 0)
        else:
            h = inputs.field("initial.depth", initial.depth, "m", least=0)
            surface = h + self.bed
        # Heights count from the water's own level, where rounding then is smallest.
        levels = surface[h > 0]
        self.datum = float(
            np.partition(levels, levels.size // 2)[levels.size // 2]
            if levels.size
            else self.bed.min()
        )
        self.channel = [
            flat and rule == Ghosts.MIRRORED
            for flat, rule in zip(self.flat, self.rules[::2], strict=True)
        ]
        u, v = (inputs.field(f"initial.{name}", getattr(initial, name), "m/s") for name in "uv")
        self.initial = self.conserved(h, u, v)

    def conserved(self, h: np.ndarray, u: np.ndarray, v: np.ndarray) -> np.ndarray:
        """A film does not move, and nothing moves across a channel one cell wide."""
        moving = np.where(h > DRY_DEPTH, h, 0)
        momenta = [
            np.zeros_like(h) if confined else moving * velocity
            for velocity, confined in zip((u, v), self.channel, strict=True)
        ]
        return np.array([h, *momenta])

    def rates(self, h: np.ndarray, hu: np.ndarray, hv: np.ndarray) -> np.ndarray:
        """1 / the stable step of each cell."""
        crossing = (np.abs(hu) * self.per_length[0] + np.abs(hv) * self.per_length[1]) / np.maximum(
            h, DRY_DEPTH
        )
        return crossing + np.sqrt(self.gravity * h) * sum(self.per_length)

    def advise(self) -> None:
        scheme, h = self.tables.scheme, self.initial[0]
        self.notes.append(
            f"{(h > DRY_DEPTH).mean():.1%} of the cells start wet, up to {h.max():.4g} m deep"
        )
        if scheme.time == "delayed" and scheme.order == 2:
            warnings.warn(
                "scheme.time: at order 2, delayed can amplify long waves; prefer two_step",
                stacklevel=1,
            )
        if not h.any() and not any(side.brings_water for side in self.open_sides):
            warnings.warn(
                "every cell is dry and no water comes in. Is the bed's sign right?", stacklevel=1
            )

    def has_idle_cells(self) -> bool:
        return bool((self.initial[0] <= DRY_DEPTH).any())

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        old = {
            name: values[0].astype(float) for name, values in self.sample("time", reading).items()
        }
        new = old | dict(changes)
        h = self.revised_depth(old, new)
        changed = (h != old["depth"]) | (new["u"] != old["u"]) | (new["v"] != old["v"])
        return Revision(self.state_with(reading, self.conserved(h, new["u"], new["v"]), changed))

    def revised_depth(
        self, old: Mapping[str, np.ndarray], new: Mapping[str, np.ndarray]
    ) -> np.ndarray:
        """From a new depth or a new surface. A surface below the bed leaves the cell dry."""
        if (new["depth"] < 0).any():
            row, column = worst_cell(np.minimum(new["depth"], 0))
            raise InputError(
                f"depth is negative, down to {new['depth'][row, column]:g} m at "
                f"x = {self.grid.x[column]:.9g}, y = {self.grid.y[row]:.9g}"
            )
        of_depth, of_surface = (new[name] != old[name] for name in ("depth", "surface"))
        below_surface = np.maximum(new["surface"] - self.bed, 0)
        rounding = (
            100 * np.finfo(self.tables.scheme.precision).eps * (np.abs(self.bed) + new["depth"])
        )
        disagreeing = np.abs(below_surface - new["depth"]) > rounding + DRY_DEPTH
        if of_depth.any() and of_surface.any() and disagreeing.any():
            raise InputError("depth and surface are both changed, and disagree. Give one of them.")
        return np.where(of_surface & ~of_depth, below_surface, new["depth"])

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return self.shortest, self.least_rate(start, stop)

    def sample(self, axis: str, reading: Reading) -> Values:
        if axis == "gauge_time":
            return {"gauge_surface": self.gauges.read(reading)[:, 0].astype(float) + self.datum}
        state = self.gathered(reading, "state")[:, :3]
        h = state[:, 0]
        wet = h.min() > DRY_DEPTH  # everywhere, which spares small grids half the time of an output
        state[:, 1:] /= state[:, :1] if wet else np.where(h > DRY_DEPTH, h, np.inf)[:, None]
        return {"depth": h, "surface": self.surface(h, wet), "u": state[:, 1], "v": state[:, 2]}

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        now, tried = (
            self.gathered(reading, "state", half)[0, :3].astype(float) for half in ("now", "next")
        )
        rates = self.rates(*now)
        if self.noises:
            of_noise = self.noises[0].rate(self.gathered(reading, "noise")[0])
            rates += np.where(now[0] > DRY_DEPTH, of_noise, 0)
        broken = ~np.isfinite(tried).all(axis=0) | (tried[0] < 0)
        return worst_cell(
            (1 + rates) * broken if broken.any() else np.maximum(rates, self.rates(*tried))
        )
