"""From a case to the values of specs/qg/step.py, and from the state to the output."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...backends.library import Library
from ...backends.program import Ghosts
from ...case.geostrophic_tables import EarlierRun, QGCase
from ...components import Contents, Reading, Values
from ...errors import InputError, about
from ...failures import Status
from ...inputs.earlier_run import read_pressure
from ...inputs.inputs import Inputs
from ...noise import Setting, make_noise
from ...noise.calculus import curl_of
from ...noise.given import of_layer
from ...store.layout import Variable
from .. import clock
from ..base import Model, Revision, time_scheme, worst_cell
from ..drifters import DrifterFlow
from .basin import Basin
from .gauges import LayerGauges
from .inversion import Inversion
from .perturbation import Perturbation
from .wind import Wind

SCHEMES = ("ssprk3", "heun", "two_step")
# The options of a perturbed grid.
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
        physics, self.time = tables.physics, time_scheme(tables, library, SCHEMES)
        self.basin = basin = Basin(self.grid, physics, library.constants["layers"])
        self.inversion, (method, moving) = Inversion(basin), self.method()
        for n, stage in enumerate(self.time["stages"]):
            if (stage["operand"], stage["advecting"], stage["term"]) != (n, n, "euler"):
                raise InputError(
                    "scheme.time: in qg each stage is a plain Euler step of the stage before"
                )
        plan = library.plan("qg", time=self.time["name"], method=method)
        values = {
            **basin.values(),
            **self.inversion.values,
            "coupled": bool(tables.noise and tables.noise.couples),
            **clock.tables(basin.rows * basin.layers, (basin.rows + 1) * basin.layers),
            **{"per_f0": 1 / physics.coriolis, "beta": physics.beta},
            **{"hyperviscosity": physics.hyperviscosity, "per_cfl": 1 / tables.scheme.cfl},
        }
        if moving:
            values |= self.inversion.of_corrections(
                moving["inversion_tolerance"], tables.scheme.precision
            )
            values |= {
                "compensation": float(moving["compensation"]),
                "relaxation": moving["relaxation"],
            }
            values |= dict(zip(("dx", "dy"), self.grid.spacing, strict=True))
            values["metric_planes"] = basin.layers * plan.facts["metric_planes"]
        self.step = self.adds.bind(plan, values)
        self.state, self.pressure = (self.step.arrays[name] for name in ("state", "pressure"))
        self.perturbation = Perturbation(basin, self.step) if moving else None
        # It spins the bottom layer down in either hemisphere.
        self.drag = math.copysign(physics.ekman_depth, physics.coriolis) / (
            2 * physics.thickness[-1]
        )
        self.read_initial_state()
        self.limit_step()
        if tables.assimilation:  # a new pressure changes them
            self.adds.persistent["masses"] = self.inversion.masses
        self.wind = Wind(tables, inputs, plan.facts["stage_times"])
        self.step.give(
            {**self.wind.values, "each_layer": [self.layer(n) for n in range(basin.layers)]}
        )
        self.step.give(self.perturbation.values() if self.perturbation else {})
        self.adds.include(self.wind.adds)
        self.adds.starts.append(self.of_member)
        self.describe()
        self.gauges = LayerGauges(tables, self.grid) if tables.output.gauges else None
        self.adds.include(*([self.gauges.adds] if self.gauges else []))

    def method(self) -> tuple[str | None, dict[str, Any]]:
        """The noise's method, and the options of one that moves the grid."""
        if (noise := self.tables.noise) is None:
            return None, {}
        self.adds.settled["noise.method"] = method = noise.method or "explicit"
        if method == "explicit":
            return method, {}
        if noise.kind != "modes":
            raise InputError(
                "noise.method: "
                f'{method} needs kind = "modes", whose values can be read at the moved nodes'
            )
        options = {
            key: default if getattr(noise, key) is None else getattr(noise, key)
            for key, default in DEFAULTS.items()
        }
        self.adds.settled |= {f"noise.{key}": value for key, value in options.items()}
        return method, options

    def read_initial_state(self) -> None:
        given = self.tables.initial.pressure
        layers = self.basin.layers
        if isinstance(given, EarlierRun):
            with about("initial.pressure"):
                self.initial = read_pressure(given, self.inputs, layers, self.inputs.members)
            self.starts_differ = len(self.initial) > 1
        else:
            keyed = (of_layer("initial.pressure", given, n, layers) for n in range(layers))
            pressure = [self.inputs.field(key, value, "m2/s2") for key, value in keyed]
            self.initial = np.array([pressure])

    def limit_step(self) -> None:
        physics = self.tables.physics
        bounds = self.bounds(
            self.time,
            **{name: self.step.values[name] for name in ("per_dx", "per_dy")},
            **{name: getattr(physics, name) for name in ("beta", "coriolis", "hyperviscosity")},
            width=float(np.ptp(self.grid.x)),
            height=float(np.ptp(self.grid.y)),
            drag=self.drag * abs(physics.coriolis),
            crossing=float(self.crossing(self.initial[0]).max()),
        )
        self.stable_step = 1 / bounds["typical_rate"] if bounds["typical_rate"] else math.inf
        self.refuse_unstable_step(1 / max(bounds["unstable_rate"], 1e-300))
        self.step.give({name: bounds[name] for name in ("per_speed", "viscous_rate")})
        self.least_rate = bounds["least_rate"]

    def layer(self, number: int) -> dict[str, Any]:
        """One layer's values. Each has its own noise, all from the same random numbers."""
        basin, tables = self.basin, self.tables
        drag = self.drag if number == basin.layers - 1 else 0.0
        values = basin.layer(number) | {"windy": float(number == 0), "drag": drag}
        if tables.noise is None:
            return values
        per_length = self.step.values["per_dx"], self.step.values["per_dy"]
        setting = Setting(
            *(
                self.inputs,
                self.library,
                (Ghosts.MIRRORED,) * 4,
                self.stable_step,
                tables.run.end,
                per_length,
            ),
            carries_nodes=bool(self.perturbation),
            layer=number,
            layers=basin.layers,
        )
        noise = self.add_noise(make_noise(tables.noise, setting))
        return values | {"noise": noise.field, "flow": noise.flow}

    def crossing(self, pressure: np.ndarray) -> np.ndarray:
        """Cells crossed in a second, as (layer, y, x)."""
        u, v = np.moveaxis(curl_of(pressure / self.tables.physics.coriolis, self.grid), -3, 0)
        return np.abs(u) / self.grid.spacing[0] + np.abs(v) / self.grid.spacing[1]

    def describe(self) -> None:
        self.adds.constants["layer"] = (
            Variable(("layer",), "1", "layer, from the top", dtype="int32"),
            np.arange(self.basin.layers),
        )
        self.adds.constants["thickness"] = (
            Variable(("layer",), "m", "layer thickness at rest"),
            np.array(self.tables.physics.thickness),
        )
        self.adds.snapshots |= FIELDS
        if self.perturbation:
            for name, variable in FIELDS.items():
                self.adds.snapshots[f"{name}_regular"] = Variable(
                    LAYERS, variable.units, f"{variable.long_name} on the regular grid"
                )
            self.adds.snapshots |= {
                f"shift_{axis}": Variable(LAYERS, "m", f"shift of the node along {axis}")
                for axis in "xy"
            }
        if self.inversion.radii.size:
            radii = ", ".join(f"{radius / 1000:.1f}" for radius in self.inversion.radii[:5])
            self.adds.notes.append(f"deformation radii {radii} km")

    @classmethod
    def least_planes(cls, tables: QGCase, library: Library) -> int:
        # Each layer has p as well as q.
        return len(tables.physics.thickness) * (super().least_planes(tables, library) + 1)

    def drifter_flow(self) -> DrifterFlow:
        assert self.tables.drifters
        layer, plan = (
            self.tables.drifters.layer,
            self.library.plan("qg_drifters", noise=self.interpolation),
        )
        values = {"layer": layer, "noise": self.noises[layer].field if self.noises else None}
        return DrifterFlow(plan, values, self.grid, (Ghosts.MIRRORED,) * 4)

    def with_all_planes(self, layers: np.ndarray) -> np.ndarray:
        return np.pad(layers, ((0, self.basin.planes - self.basin.layers), (0, 0), (0, 0)))

    def of_member(self, member: int) -> Contents:
        pressure = self.initial[member if len(self.initial) > 1 else 0]
        return {
            self.pressure: self.with_all_planes(pressure),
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
            self.pressure: self.with_all_planes(given),
            self.inversion.masses: self.inversion.masses_of(given, areas),
        }
        return Revision(values, "from_p", overruled)

    def sample(self, axis: str, reading: Reading) -> Values:
        p, q = (
            values[:, : self.basin.layers]
            for values in (reading.read(self.pressure), reading.current(self.state))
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
        return shortest, max(self.least_rate, self.wind.least_rate(start, stop, self.stable_step))

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        distorted = reading.get("failure")[0] in (Status.GRID_FOLDED, Status.INVERSION_FAILED)
        if self.perturbation and distorted:
            areas = self.perturbation.tightest_corner(self.perturbation.read(reading)[0])
            return worst_cell(np.nanmax(areas) - areas)
        q = reading.current(self.state)[0, : self.basin.layers]
        planetary = self.tables.physics.beta * (self.grid.y - self.grid.y.mean())
        return worst_cell(q - planetary[:, None])
