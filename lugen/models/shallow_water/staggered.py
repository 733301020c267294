"""The staggered scheme (specs/shallow_water/staggered_step.py): its maps, and its state."""

import math
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...backends.library import Library, Plan
from ...backends.program import TILE, Array, Ghosts
from ...case.model_tables import CellCase, ShallowWaterScheme
from ...case.noise_tables import steps_between
from ...components import Contents, Reading, Values
from ...grid.neighbours import lowest_around
from ...noise import Noise
from ...noise.window import WindowNoise
from ...water import DRY_DEPTH
from .. import clock
from ..base import worst_cell
from ..cells import Cells
from ..finite_volume import limiter_of
from .currents import CURRENTS
from .dispersion import is_dispersive
from .rupture import NOTHING
from .scheme import Fields, Scheme
from .sides import Side
from .water import Physics, Water, rotation_of_rows

WALL = 1e6  # m: how far the ground beyond a wall stands above all else
OPEN_CFL = 0.9  # above it, waves grow in a corner between two open sides
FEWEST_CELLS = 50  # along each axis; in a smaller grid, classes of tiles cost more than they save
MOST_EXCHANGE = 0.25  # of the wave speed; with more, a shallow cell beside a deep one could drain
MOST_AT_ONCE = 0.5  # in a transport that stands for several steps; 0.7 is the limit of stability


def _damping(tables: CellCase, cells: Cells) -> float:
    scheme = tables.scheme
    assert isinstance(scheme, ShallowWaterScheme)
    return (1.0 if scheme.damping is None else scheme.damping) * (not all(cells.flat))


def _has_linear_tiles(tables: CellCase, cells: Cells, first_format: int) -> bool:
    """Whether tiles may be linear.

    A run begun before format 3 has no classes in its checkpoints.
    """
    scheme = tables.scheme
    assert isinstance(scheme, ShallowWaterScheme)
    wanted = scheme.simplify is not False and not scheme.advection and tables.noise is None
    wanted &= not is_dispersive(tables)
    return wanted and min(cells.grid.cells) >= FEWEST_CELLS and first_format > 2


def _schedule(noise: Noise, exchange: float) -> dict[str, float]:
    """The steps between two transports by the noise.

    Each makes the `exchange` of all the steps that it stands for, and must be stable.
    """
    wanted = steps_between(noise.table)
    every = wanted if wanted * exchange <= MOST_AT_ONCE else int(MOST_AT_ONCE / exchange)
    if every < wanted:
        noise.adds.notes.append(
            f"noise.every: {every} steps in place of {wanted}, the most for a noise this strong"
        )
    return {"every": float(every)} if wanted > 1 else {}


class Staggered(Scheme):
    name = "staggered"
    interpolated = ("gauge_time",)  # steps of uneven length can resonate
    no_record = NOTHING

    def __init__(self, water: Water, plan: Plan, ground: np.ndarray, sides: Sequence[Side]) -> None:
        super().__init__(water, plan, ground, sides)
        cells, scheme = water.cells, water.tables.scheme
        if water.tables.noise and scheme.noise_dissipation == "paper":
            warnings.warn(
                "scheme.noise_dissipation: the staggered scheme has its own", stacklevel=1
            )
        self.most_cfl = OPEN_CFL if sides and not any(cells.flat) else 1.0
        self.shape, self.damping = (
            cells.stored[1::2],
            _damping(water.tables, cells) * (not water.subgrid),
        )
        rows, rows_of_tiles = cells.grid.shape[0], math.ceil(self.shape[0] / TILE[0])
        seldom = steps_between(water.tables.noise) > 1
        values = {
            **clock.tables(rows + rows_of_tiles + seldom, self.shape[0] * plan.facts["stages"]),
            "rest_depth": self.lay_rest(),
            "rules": [Ghosts.EMPTY if rule == Ghosts.MIRRORED else rule for rule in cells.rules],
            "per_dy": cells.per_length[1],
            "per_cfl": 1 / min(scheme.cfl, self.most_cfl),
            "slack": 1e30 if scheme.order == 2 and scheme.advection else 0.0,
            "arrival_rise": self.arrival_threshold,
            "gauges_read_faces": bool(set(water.tables.output.fields or ()) & set(CURRENTS)),
        }
        if seldom:
            values["noise_rates"] = Array(1, 1, rows)
        if "manning" in plan.inputs:
            values["manning"] = cells.map(water.physics.manning)
        if self.damping:
            # The damping acts across a periodic side.
            beyond = [cells.halo * periodic for periodic in cells.periodic]
            values |= {
                "damping": self.damping * plan.facts["damping"],
                **{"west": -beyond[0], "east": cells.grid.cells[0] + beyond[0]},
                **{"south": -beyond[1], "north": rows + beyond[1]},
            }
        self.step.give(values)

    def lay_rest(self) -> Array:
        """Set the level of the initial water, which the state counts from, and return its depth."""
        water, cells, halo = self.water, self.water.cells, self.water.cells.halo
        level = water.initial_surface - water.datum + (self.ground - water.bed) + water.raised
        self.rest = [one.astype(water.tables.scheme.precision) for one in (water.initial[0], level)]
        self.record_base, self.first_level = water.initial[0], self.rest[1]
        depths, levels = cells.with_ghosts(water.initial[0]), cells.with_ghosts(level)
        for side, rule in enumerate(cells.rules):
            axis, far = divmod(side, 2)
            beyond = slice(halo + cells.grid.cells[axis], None) if far else slice(halo)
            if rule == Ghosts.MIRRORED:
                place = (beyond, ...) if axis else (..., beyond)
                depths[place], levels[place] = 0, level.max() + WALL
        for section in (side.section for side in self.sides if side.section.is_part):
            ghosts = halo + section.far * cells.extra[section.axis]
            for lines in (section.lines(values, halo) for values in (depths, levels)):
                lines[:ghosts] = lines[ghosts]
        self.level = Array.holding(levels, halo)
        return Array.holding(depths, halo)

    @staticmethod
    def rotation_of(tables: CellCase, cells: Cells, physics: Physics) -> np.ndarray:
        return rotation_of_rows(cells, physics.coriolis, curved=tables.scheme.advection)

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
        scheme, linear = (
            tables.scheme,
            not tabled and _has_linear_tiles(tables, cells, first_format),
        )
        return {
            "order": scheme.order if scheme.advection else 0,
            "noisy": tables.noise is not None,
            "seldom": steps_between(tables.noise) > 1,
            "damped": bool(_damping(tables, cells)) and not tabled,
            "tabled": tabled,
            **({"dispersive": True, "nested": bool(tables.nests)} if is_dispersive(tables) else {}),
            "rotating": bool(cls.rotation_of(tables, cells, physics).any()),
            "linear": linear,
            "traced": linear and bool(tables.tracers),
            "limiter": limiter_of(tables) if scheme.advection or tables.noise else None,
        }

    def tracer_options(self) -> dict[str, Any]:
        linear = "linear_tiles" in self.step.plan.inputs
        return {"noisy": self.water.tables.noise is not None, "linear": linear}

    def activity(self, undisturbed: bool) -> tuple[np.ndarray, int, np.ndarray | None] | None:
        """Level water that is undisturbed sleeps too."""
        wet, facts = self.water.initial[0] > 0, self.step.plan.facts
        if not undisturbed or is_dispersive(self.water.tables):  # its pressure acts afar
            return None if wet.all() else (wet, facts["reach"], None)
        reach = facts["reach"] + facts["reach_of_damping"] * bool(self.damping)
        return wet & (self.rest[1] > lowest_around(self.rest[1])), reach, self.resting_rates()

    def longest_step(self) -> float:
        return self.most_cfl * self.water.stable_step

    def least_rate(self) -> float:
        return self.step.plan.facts["turning_steps"] * float(np.abs(self.rotation[0]).max())

    def noise_values(self, noise: Noise) -> dict[str, Any]:
        """No noise crosses a side that sets its own volume.

        The exchange grows with the variance of a noise that is drawn from the flow.
        """
        shut, exchange = [side.section.side for side in self.sides if side.sets_volume], 0.0
        rules = [
            Ghosts.MIRRORED if n in shut else one for n, one in enumerate(self.water.cells.rules)
        ]
        if isinstance(noise, WindowNoise):
            step = noise.tau if self.water.stable_step == math.inf else self.water.stable_step
            exchange = MOST_EXCHANGE * min(1.0, noise.table.factor**2 * noise.tau / step)
        return {"noise_rules": rules, "exchange_share": exchange, **_schedule(noise, exchange)}

    def on_faces(self, velocities: np.ndarray, wet: np.ndarray) -> np.ndarray:
        """u and v from the centres to the faces: the mean of the wet cells, and 0 at a wall."""
        cells, faces = self.water.cells, np.zeros((2, *self.shape))
        inside = [slice(cells.halo, cells.halo + length) for length in self.shape]
        for axis, values in enumerate(velocities):
            padded = cells.with_ghosts(np.array([values * wet, wet]))
            total, count = (padded + np.roll(padded, 1, -1 - axis))[:, *inside]
            faces[axis] = total / np.maximum(count, 1)
            for far in (0, 1):
                if cells.rules[2 * axis + far] == Ghosts.MIRRORED:
                    np.moveaxis(faces[axis], 1 - axis, 0)[-far] = 0
        return faces

    def starting_values(self) -> Contents:
        h, momenta = self.water.initial[0], self.water.initial[1:]
        state = np.zeros((3, *self.shape), self.water.tables.scheme.precision)
        if momenta.any():
            state[1:] = self.on_faces(momenta / np.maximum(h, DRY_DEPTH), h > DRY_DEPTH)
        return {self.state: state, **self.no_records()}

    def depth_and_surface(self, height: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        depth = self.rest[0] + height
        level = (self.rest[1] + height).astype(float) + self.water.datum
        if not self.water.subgrid:
            return depth, np.where(depth > 0, level, self.ground)
        lowest = self.ground + (self.water.lowest - self.water.bed)
        return depth, np.where(depth > 0, level + self.water.shift(depth) * (height != 0), lowest)

    def on_cells(self, reading: Reading, half: str = "now") -> np.ndarray:
        rows, columns = self.water.grid.shape
        return reading.current(self.state, half)[:, :, :rows, :columns]

    def flow(self, reading: Reading) -> Values:
        depth, surface = self.depth_and_surface(self.on_cells(reading)[:, 0])
        levelled = reading.read(self.step.arrays["levelled"])
        return {"depth": depth, "surface": surface, "u": levelled[:, 0], "v": levelled[:, 1]}

    def unrounded_depth(self, reading: Reading) -> np.ndarray:
        return self.rest[0] + self.on_cells(reading)[:, 0].astype(float)

    def revision(self, reading: Reading, old: Fields, new: Fields) -> Contents:
        """The velocities lose their lag behind the surface, and take their cells' mean change."""
        (rows, columns), h, arrays = self.water.grid.shape, new["depth"], self.step.arrays
        state = reading.current(self.state)[0].astype(float)
        rise = np.where(h != old["depth"], h - self.rest[0], state[0, :rows, :columns])
        state[:, :rows, :columns] = rise, *reading.read(arrays["levelled"])[0, 2:]
        state[1:] += self.on_faces(
            np.array([new[name] - old[name] for name in "uv"]), h > DRY_DEPTH
        )
        values = {self.state: state, arrays["lag"]: np.zeros((1, 1, 1))}
        for side in self.sides:
            values |= side.unbounded()
        return self.with_records(reading, values)

    def failure_cell(self, reading: Reading, noise_rates: np.ndarray | float) -> tuple[int, int]:
        rates = [np.broadcast_to(noise_rates, self.water.grid.shape)]
        for half in ("now", "next"):
            rise, u, v = self.on_cells(reading, half)[0].astype(float)
            h = np.maximum(self.rest[0] + rise, 0)
            rates.append(self.rates_of((h, h * u, h * v)))
        return worst_cell(np.array(rates))
