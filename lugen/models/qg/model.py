"""From a case to the launches of specs/qg.py, and from the state to the output."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...backends.library import Library
from ...backends.program import Array, Ghosts, Launch, Operation, Sweep, View, always
from ...case.inputs import Inputs
from ...case.model_tables import EarlierRun, QGCase
from ...errors import InputError, about
from ...failures import Status
from ...noise import Setting, make_noise
from ...noise.calculus import curl_of
from ...noise.prescribed import of_layer
from ...store.layout import Variable
from ..base import Model, Reading, Revision, Values, worst_cell
from .basin import Basin, plane
from .earlier_run import read_pressure
from .inversion import Inversion
from .perturbation import Perturbation

SCHEMES = ("ssprk3", "heun", "two_step")
DEFAULTS = {"compensation": True, "relaxation": 5e-5, "inversion_tolerance": 1e-8}  # of a perturbed grid
ROSSBY_PHASE = 0.1  # the most that the fastest basin mode turns in a step
COLLAPSE = 1e-5  # a member fails when its step falls to this share of the first
LAYERS = ("layer", "y", "x")
FIELDS = {
    "pressure": Variable(LAYERS, "m2 s-2", "kinematic pressure"),
    "potential_vorticity": Variable(LAYERS, "s-1", "potential vorticity"),
}


class QG(Model[QGCase]):
    on_nodes = True

    def __init__(self, tables: QGCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        physics, (dx, dy) = tables.physics, self.grid.spacing
        self.basin = basin = Basin(self.grid, physics, library.constants["layers"])
        rates, loads = Array(1, 1, basin.rows * basin.layers), Array(1, 1, (basin.rows + 1) * basin.layers)
        self.inversion = Inversion(basin, loads)
        self.perturbation = self.perturbed()
        stages = self.stages(SCHEMES)
        self.read_initial_state(self.time_order)
        self.state = self.halved["state"] = basin.nodes(2 * basin.planes)
        self.kept["pressure"] = basin.pressure
        self.states = self.stage_states(len(stages))
        self.gusts = basin.nodes(2 * basin.layers)
        self.fields = {
            "wind": Array.holding(self.wind_curl() / physics.thickness[0]),
            "once": Array(1, *self.grid.shape, 2, "scratch"),
            "twice": basin.nodes(1, "scratch"),
        }
        self.registers |= {"dx": dx, "dy": dy, "per_f0": 1 / physics.coriolis, "beta": physics.beta}
        self.registers |= {"hyperviscosity": physics.hyperviscosity, **self.inversion.registers}

        before = self.noise_operations()
        noisy = bool(self.noises) and not self.perturbation
        layers = [
            {**basin.layer(n), "rates": rates, "loads": loads, "first_row": n * basin.rows, "gusts": self.gusts[2 * n]}
            | ({"noise": self.noises[n].field} if self.noises else {})
            for n in range(basin.layers)
        ]
        before.append(Sweep(basin.rows, [Launch(f"qg_survey{'_noisy' * noisy}", basin.inside, one) for one in layers]))
        stir = "sgp_compensate" if self.perturbation else "qg_gusts"
        operations: list[Operation] = [Sweep(basin.rows, [Launch(stir, basin.inside, one) for one in layers])] * bool(
            self.noises
        )
        for n, stage in enumerate(stages):
            operations += self.stage(n, stage, last=n == len(stages) - 1)
        self.attempt = self.clocked(before, operations, rates, loads)
        now = self.states[0]
        self.readouts["start"] = always(
            [*basin.vorticity(now, [basin.inside]), *self.inversion.solve(now), *basin.vorticity(now, basin.walls)]
        )
        self.readouts["from_q"] = self.inverted(now)
        self.readouts["from_p"] = [*basin.vorticity(now, [basin.inside], bool(self.perturbation)), *self.inverted(now)]
        self.describe()

    def perturbed(self) -> Perturbation | None:
        noise = self.tables.noise
        if noise is None:
            return None
        self.settled["noise.method"] = method = noise.method or "explicit"
        if method == "explicit":
            return None
        if noise.kind != "modes":
            raise InputError(
                f'noise.method: {method} needs kind = "modes", whose values can be read at the moved nodes'
            )
        options = {
            key: default if getattr(noise, key) is None else getattr(noise, key) for key, default in DEFAULTS.items()
        }
        self.settled |= {f"noise.{key}": value for key, value in options.items()}
        self.registers |= {"compensation": float(options["compensation"]), "relaxation": options["relaxation"]}
        perturbation = Perturbation(self.basin, of_steps=method == "perturbed_steps")
        self.inversion.prepare_corrections(options["inversion_tolerance"], self.tables.scheme.precision)
        self.kept["epsilon"] = perturbation.epsilon
        self.preparation += always(perturbation.placed())
        return perturbation

    def read_initial_state(self, order: int) -> None:
        given, layers, physics = self.tables.initial.pressure, self.basin.layers, self.tables.physics
        if isinstance(given, EarlierRun):
            with about("initial.pressure"):
                self.initial = read_pressure(given, self.inputs, layers, self.tables.run.members)
        else:
            self.initial = np.array(
                [[self.inputs.field(*of_layer("initial.pressure", given, n, layers), "m2/s2") for n in range(layers)]]
            )
        (dx, dy), widths = self.grid.spacing, (np.ptp(self.grid.x), np.ptp(self.grid.y))
        rossby = abs(physics.beta) / (2 * np.pi * math.hypot(*(1 / width for width in widths)))
        damping = physics.hyperviscosity * (4 / dx**2 + 4 / dy**2) ** 2 + abs(
            physics.coriolis
        ) * physics.ekman_depth / (2 * physics.thickness[-1])
        crossing = float(self.crossing(self.initial[0]).max())
        rate = max(crossing, rossby, damping / 2)
        self.stable_step = 1 / rate if rate else math.inf
        self.refuse_unstable_step(1 / max(crossing / 2, rossby / 1.73, damping / (2.51 if order > 2 else 2), 1e-300))
        self.registers |= {"per_speed": 0.7 if order > 2 else 2.0, "viscous_rate": damping / 2}
        self.least_rate = max(rossby / ROSSBY_PHASE, abs(physics.coriolis) / 10)

    def crossing(self, pressure: np.ndarray) -> np.ndarray:
        """Cells crossed in a second, as (layer, y, x)."""
        u, v = np.moveaxis(curl_of(pressure / self.tables.physics.coriolis, self.grid), -3, 0)
        return np.abs(u) / self.grid.spacing[0] + np.abs(v) / self.grid.spacing[1]

    def wind_curl(self) -> np.ndarray:
        stress, grid = self.tables.physics.wind_stress, self.grid
        if isinstance(stress, float):  # τ = (−τ0 cos(2πy/L), 0)
            k = 2 * np.pi / np.ptp(grid.y)
            return np.broadcast_to(-stress * k * np.sin(k * (grid.y - grid.y[0]))[:, None], grid.shape)
        x, y = (self.inputs.field(f"physics.wind_stress.{name}", value, "m2/s2") for name, value in stress)
        return np.gradient(y, grid.spacing[0], axis=1) - np.gradient(x, grid.spacing[1], axis=0)

    def noise_operations(self) -> list[Operation]:
        """Each layer has its own noise, all from the same random numbers."""
        basin, operations = self.basin, []
        for n in range(basin.layers * (self.tables.noise is not None)):

            def snapshot(flow: Array, n: int = n) -> Launch:
                return Launch("qg_flow", basin.inside, {**basin.layer(n), "flow": flow}, when="renew")

            common = (
                self.grid,
                self.inputs,
                self.library.constants,
                (Ghosts.MIRRORED,) * 4,
                snapshot,
                self.stable_step,
            )
            setting = Setting(*common, carries_nodes=bool(self.perturbation), layer=n, layers=basin.layers)
            operations += self.add_noise(make_noise(self.tables.noise, setting)).operations
        return operations

    def stage(self, number: int, stage: dict[str, Any], last: bool) -> list[Operation]:
        """The grid moves between the last stage's step and its inversion."""
        basin, physics, result = self.basin, self.tables.physics, self.states[number + 1]
        if stage["operand"] != number or stage["carrier"] != number or stage["term"] != "euler":
            raise InputError("scheme.time: in qg each stage is a plain Euler step of the stage before")
        suffix = "_moved" * bool(self.perturbation)
        once, twice = self.fields["once"], self.fields["twice"]
        operations: list[Operation] = []
        aligned = (1, basin.rows - 1, 0, basin.columns - 1)  # the west wall is overwritten after the inversion
        for n in range(basin.layers):
            states = [plane(state, n) for state in self.states]
            arguments = {**self.fields, **basin.layer(n), **self.blend(stage, states)} | {
                "state": states[number],
                "result": states[number + 1],
                "gusts": self.gusts[2 * n],
                "windy": float(n == 0),
                "drag": (n == basin.layers - 1)
                * math.copysign(physics.ekman_depth, physics.coriolis)
                / (2 * physics.thickness[-1]),
            }
            launches = [
                Launch(
                    f"qg_laplacian{suffix}",
                    basin.everywhere,
                    {**arguments, "source": basin.pressure[n], "target": once},
                    reach=(2, 2),
                ),
                Launch(
                    f"qg_laplacian{suffix}",
                    basin.everywhere,
                    {**arguments, "source": once, "target": twice},
                    reach=(1, 1),
                ),
                Launch(f"qg_update{len(stage['blend'])}{suffix or '_noisy' * bool(self.noises)}", aligned, arguments),
            ]
            operations.append(Sweep(basin.rows, launches))
        if self.perturbation and last:
            operations += self.perturbation.move([noise.field for noise in self.noises])
        return [*operations, *self.inverted(result)]

    def describe(self) -> None:
        self.constants["layer"] = (
            Variable(("layer",), "1", "layer, from the top", dtype="int32"),
            np.arange(self.basin.layers),
        )
        self.constants["thickness"] = (
            Variable(("layer",), "m", "layer thickness at rest"),
            np.array(self.tables.physics.thickness),
        )
        self.sampled["time"] |= FIELDS
        if self.perturbation:
            for name, variable in FIELDS.items():
                self.sampled["time"][f"{name}_regular"] = Variable(
                    LAYERS, variable.units, f"{variable.long_name} on the regular grid"
                )
            self.sampled["time"] |= {
                f"shift_{axis}": Variable(LAYERS, "m", f"shift of the node along {axis}") for axis in "xy"
            }
        if self.inversion.radii.size:
            self.notes.append(
                f"deformation radii {', '.join(f'{radius / 1000:.1f}' for radius in self.inversion.radii[:5])} km"
            )

    @classmethod
    def least_planes(cls, tables: QGCase, library: Library) -> int:
        return len(tables.physics.thickness) * (super().least_planes(tables, library) + 1)  # q and p

    def with_all_planes(self, layers: np.ndarray) -> np.ndarray:
        return np.pad(layers, ((0, self.basin.planes - self.basin.layers), (0, 0), (0, 0)))

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        pressure = self.initial[member if len(self.initial) > 1 else 0]
        return {
            self.basin.pressure: self.with_all_planes(pressure),
            self.inversion.masses: self.inversion.masses_of(pressure),
        }

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        """A new pressure brings its own masses of the layers. A new potential vorticity keeps them."""
        if derived := sorted(set(changes) - set(FIELDS)):
            raise InputError(f"{derived[0]} follows from the noise and the state, and cannot be set")
        if len(changes) > 1:
            raise InputError("pressure and potential_vorticity follow from each other. Give one of them.")
        if "potential_vorticity" in changes:
            return Revision({self.state: self.with_all_planes(changes["potential_vorticity"])}, "from_q")
        pressure = changes["pressure"].astype(float)
        areas = self.perturbation.areas(reading) if self.perturbation else None
        values = {
            self.basin.pressure: self.with_all_planes(pressure),
            self.inversion.masses: self.inversion.masses_of(pressure, areas),
        }
        return Revision(values, "from_p")

    def inverted(self, state: View) -> list[Operation]:
        """p for the q inside, and then q on the walls."""
        moved = self.perturbation is not None
        solution = self.inversion.solve_moved(state) if moved else self.inversion.solve(state)
        return [*solution, *self.basin.vorticity(state, self.basin.walls, moved)]

    def sample(self, axis: str, reading: Reading) -> Values:
        p, q = (
            values[:, : self.basin.layers]
            for values in (reading.read(self.basin.pressure), reading.current(self.state))
        )
        values = {"pressure": p, "potential_vorticity": q}
        if self.perturbation:
            shifts = self.perturbation.read(reading)
            regular = self.perturbation.on_regular_grid(shifts, p, q)
            values |= {f"{name}_regular": field for name, field in zip(FIELDS, regular, strict=True)}
            values |= {"shift_x": shifts[:, :, 0], "shift_y": shifts[:, :, 1]}
        return values

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return COLLAPSE * min(self.stable_step, 1 / self.least_rate), self.least_rate

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        if self.perturbation and reading.get("failure")[0] in (Status.GRID_FOLDED, Status.INVERSION_FAILED):
            areas = self.perturbation.tightest_corner(self.perturbation.read(reading)[0])
            return worst_cell(np.nanmax(areas) - areas)
        q = reading.current(self.state)[0, : self.basin.layers]
        return worst_cell(q - self.tables.physics.beta * (self.grid.y - self.grid.y.mean())[:, None])
