"""From a case to the launches of specs/qg/equations.py, and from the state to the output."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...backends.library import Library
from ...backends.program import Array, Ghosts, Launch, Operation, Sweep, View, always
from ...case.model_tables import EarlierRun, QGCase
from ...errors import InputError, about
from ...failures import Status
from ...inputs.inputs import Inputs
from ...noise import Setting, make_noise
from ...noise.calculus import curl_of
from ...noise.given import of_layer
from ...store.layout import Variable
from ...variants import OfPerturbation, OnMesh, StepLimit, Update
from ..base import Model, Reading, Revision, Stage, Values, worst_cell
from ..clock import Clock
from .basin import Basin
from .earlier_run import read_pressure
from .gauges import LayerGauges
from .inversion import Inversion
from .perturbation import Perturbation
from .wind import Wind

SCHEMES = ("ssprk3", "heun", "two_step")
# Of a perturbed grid.
DEFAULTS = {"compensation": True, "relaxation": 5e-5, "inversion_tolerance": 1e-8}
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
        clock = Clock(basin.rows * basin.layers, (basin.rows + 1) * basin.layers)
        self.inversion = Inversion(basin, clock.courant)
        self.perturbation = self.perturbed()
        stages = self.stages(SCHEMES)
        # It spins the bottom layer down in either hemisphere.
        signed_depth = math.copysign(physics.ekman_depth, physics.coriolis)
        self.drag = signed_depth / (2 * physics.thickness[-1])
        self.read_initial_state()
        self.limit_step()
        self.state = self.halved["state"] = basin.nodes(2 * basin.planes)
        self.kept["pressure"] = basin.pressure
        if tables.assimilation:  # a new pressure changes them
            self.kept["masses"] = self.inversion.masses
        self.states = self.stage_states(self.state, len(stages))
        self.wind = Wind(self, sorted({stage["time"] for stage in stages}))
        self.displacement = basin.nodes(2 * basin.layers)
        self.fields = {
            "once": Array(1, *self.grid.shape, 2, "scratch"),
            "twice": basin.nodes(1, "scratch"),
        }
        self.registers |= {"dx": dx, "dy": dy, "per_f0": 1 / physics.coriolis, "beta": physics.beta}
        self.registers |= {"hyperviscosity": physics.hyperviscosity, **self.inversion.registers}

        before = self.noise_operations()
        layers = [self.layer_arguments(n) | clock.tables for n in range(basin.layers)]

        def each_layer(kernel: str) -> Sweep:
            return Sweep(
                basin.rows, [Launch(kernel, basin.inside, arguments) for arguments in layers]
            )

        before.append(each_layer(StepLimit("qg", self.advected_by_noise).name))
        operations = list(self.wind.operations)
        if self.perturbation:
            orthogonal = self.perturbation.of_steps
            operations.append(each_layer(OfPerturbation("compensate", orthogonal).name))
        elif self.noises:
            operations.append(each_layer("qg_displacement"))
        for n, stage in enumerate(stages):
            operations += self.stage(n, stage, last=n == len(stages) - 1)
        self.attempt = self.clocked(clock, before, operations)
        now = self.states[0]
        self.readouts["start"] = always(
            [
                *basin.vorticity(now, [basin.inside]),
                *self.inversion.solve(now),
                *basin.vorticity(now, basin.walls),
            ]
        )
        self.readouts["from_q"] = self.inverted(now)
        self.readouts["from_p"] = [
            *basin.vorticity(now, [basin.inside], bool(self.perturbation)),
            *self.inverted(now),
        ]
        self.describe()
        self.gauges = LayerGauges(self) if tables.output.gauges else None

    def perturbed(self) -> Perturbation | None:
        noise = self.tables.noise
        if noise is None:
            return None
        self.settled["noise.method"] = method = noise.method or "explicit"
        if method == "explicit":
            return None
        if noise.kind != "modes":
            raise InputError(
                "noise.method: "
                f'{method} needs kind = "modes", whose values can be read at the moved nodes'
            )
        options = {
            key: default if getattr(noise, key) is None else getattr(noise, key)
            for key, default in DEFAULTS.items()
        }
        self.settled |= {f"noise.{key}": value for key, value in options.items()}
        self.registers |= {
            "compensation": float(options["compensation"]),
            "relaxation": options["relaxation"],
        }
        perturbation = Perturbation(self.basin, of_steps=method == "perturbed_steps")
        self.inversion.prepare_corrections(
            options["inversion_tolerance"], self.tables.scheme.precision
        )
        self.kept["epsilon"] = perturbation.epsilon
        self.preparation += always(perturbation.placed())
        return perturbation

    def read_initial_state(self) -> None:
        given = self.tables.initial.pressure
        layers = self.basin.layers
        if isinstance(given, EarlierRun):
            with about("initial.pressure"):
                self.initial = read_pressure(given, self.inputs, layers, self.inputs.members)
        else:
            keyed = (of_layer("initial.pressure", given, n, layers) for n in range(layers))
            pressure = [self.inputs.field(key, value, "m2/s2") for key, value in keyed]
            self.initial = np.array([pressure])

    def limit_step(self) -> None:
        physics = self.tables.physics
        bounds = self.bounds(
            **{name: self.registers[name] for name in ("per_dx", "per_dy")},
            **{name: getattr(physics, name) for name in ("beta", "coriolis", "hyperviscosity")},
            width=float(np.ptp(self.grid.x)),
            height=float(np.ptp(self.grid.y)),
            drag=self.drag * abs(physics.coriolis),
            crossing=float(self.crossing(self.initial[0]).max()),
        )
        self.stable_step = 1 / bounds["typical_rate"] if bounds["typical_rate"] else math.inf
        self.refuse_unstable_step(1 / max(bounds["unstable_rate"], 1e-300))
        self.registers |= {name: bounds[name] for name in ("per_speed", "viscous_rate")}
        self.least_rate = bounds["least_rate"]

    @property
    def advected_by_noise(self) -> bool:
        return bool(self.noises) and not self.perturbation

    def layer_arguments(self, layer: int) -> dict[str, Any]:
        arguments = self.basin.layer(layer)
        arguments |= {
            "first_row": layer * self.basin.rows,
            "displacement": self.displacement[2 * layer],
        }
        if self.noises:
            arguments["noise"] = self.noises[layer].field
        return arguments

    def crossing(self, pressure: np.ndarray) -> np.ndarray:
        """Cells crossed in a second, as (layer, y, x)."""
        u, v = np.moveaxis(curl_of(pressure / self.tables.physics.coriolis, self.grid), -3, 0)
        return np.abs(u) / self.grid.spacing[0] + np.abs(v) / self.grid.spacing[1]

    def noise_operations(self) -> list[Operation]:
        """Each layer has its own noise, all from the same random numbers."""
        basin, operations = self.basin, []
        if self.tables.noise is None:
            return []
        for n in range(basin.layers):

            def snapshot(flow: Array, n: int = n) -> Launch:
                return Launch(
                    "qg_flow", basin.inside, {**basin.layer(n), "flow": flow}, when="renew"
                )

            setting = Setting(
                self.grid,
                self.inputs,
                self.library.constants,
                (Ghosts.MIRRORED,) * 4,
                snapshot,
                self.stable_step,
                self.tables.run.end,
                carries_nodes=bool(self.perturbation),
                layer=n,
                layers=basin.layers,
            )
            operations += self.add_noise(make_noise(self.tables.noise, setting)).operations
        return operations

    def stage(self, number: int, stage: Stage, last: bool) -> list[Operation]:
        """The grid moves between the last stage's step and its inversion."""
        basin, result = self.basin, self.states[number + 1]
        if stage["operand"] != number or stage["carrier"] != number or stage["term"] != "euler":
            raise InputError(
                "scheme.time: in qg each stage is a plain Euler step of the stage before"
            )
        moved = self.perturbation is not None
        laplacian = OnMesh("laplacian", moved).name
        update = Update("qg", len(stage["blend"]), noisy=self.advected_by_noise, moved=moved).name
        once, twice = self.fields["once"], self.fields["twice"]
        operations: list[Operation] = []
        # The west wall is overwritten after the inversion.
        aligned = (1, basin.rows - 1, 0, basin.columns - 1)
        for layer in range(basin.layers):
            states = [state.plane(layer) for state in self.states]
            arguments = {
                **self.fields,
                **self.layer_arguments(layer),
                **self.blend(stage, states),
                "state": states[number],
                "result": states[number + 1],
                "wind": self.wind.at(stage["time"]),
                "windy": 1.0 if layer == 0 else 0.0,
                "drag": self.drag if layer == basin.layers - 1 else 0.0,
            }
            first = {**arguments, "source": basin.pressure[layer], "target": once}
            second = {**arguments, "source": once, "target": twice}
            launches = [
                Launch(laplacian, basin.everywhere, first, extra_rows=(2, 2)),
                Launch(laplacian, basin.everywhere, second, extra_rows=(1, 1)),
                Launch(update, aligned, arguments),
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
                f"shift_{axis}": Variable(LAYERS, "m", f"shift of the node along {axis}")
                for axis in "xy"
            }
        if self.inversion.radii.size:
            radii = ", ".join(f"{radius / 1000:.1f}" for radius in self.inversion.radii[:5])
            self.notes.append(f"deformation radii {radii} km")

    @classmethod
    def least_planes(cls, tables: QGCase, library: Library) -> int:
        # Each layer has p as well as q.
        return len(tables.physics.thickness) * (super().least_planes(tables, library) + 1)

    def with_all_planes(self, layers: np.ndarray) -> np.ndarray:
        return np.pad(layers, ((0, self.basin.planes - self.basin.layers), (0, 0), (0, 0)))

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        pressure = self.initial[member if len(self.initial) > 1 else 0]
        return {
            self.basin.pressure: self.with_all_planes(pressure),
            self.inversion.masses: self.inversion.masses_of(pressure),
        }

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        """A new pressure brings its own masses of the layers. A new vorticity alone keeps them."""
        leading = next((name for name in FIELDS if name in changes), None)
        if leading is None:
            raise InputError(
                f"{min(changes)} follows from the noise and the state, and cannot be set"
            )
        given, overruled = changes[leading].astype(float), sorted(set(changes) - {leading})
        if leading == "potential_vorticity":
            return Revision({self.state: self.with_all_planes(given)}, "from_q", overruled)
        areas = self.perturbation.areas(reading) if self.perturbation else None
        values = {
            self.basin.pressure: self.with_all_planes(given),
            self.inversion.masses: self.inversion.masses_of(given, areas),
        }
        return Revision(values, "from_p", overruled)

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
            values |= {
                f"{name}_regular": field for name, field in zip(FIELDS, regular, strict=True)
            }
            values |= {"shift_x": shifts[:, :, 0], "shift_y": shifts[:, :, 1]}
        if self.gauges and axis == "gauge_time":
            return {"gauge_pressure": self.gauges.read(values.get("pressure_regular", p))}
        return values

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        shortest = COLLAPSE * min(self.stable_step, 1 / self.least_rate)
        if self.tables.scheme.dt:
            return shortest, self.least_rate
        return shortest, max(self.least_rate, self.wind.least_rate(start, stop))

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        distorted = reading.get("failure")[0] in (Status.GRID_FOLDED, Status.INVERSION_FAILED)
        if self.perturbation and distorted:
            areas = self.perturbation.tightest_corner(self.perturbation.read(reading)[0])
            return worst_cell(np.nanmax(areas) - areas)
        q = reading.current(self.state)[0, : self.basin.layers]
        planetary = self.tables.physics.beta * (self.grid.y - self.grid.y.mean())
        return worst_cell(q - planetary[:, None])
