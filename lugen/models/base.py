"""What the time loop and the writer need of a model."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np

from ..backends.binding import BoundStep, Naming
from ..backends.library import OWN, Library
from ..backends.program import Array, Operation
from ..backends.shared_programs import Anatomy
from ..case.formula import Formula
from ..case.noise_tables import WindowNoise
from ..case.tables import CaseTables
from ..components import Additions, Contents, Reading, Values, attempt_times
from ..errors import InputError, suggest
from ..grid.nesting import Place
from ..inputs.inputs import Inputs
from ..noise import Noise
from ..noise.renewed import SUPPLIER, Renewed, renewed_values
from ..store.layout import Variable
from .drifters import DrifterFlow, Drifters

Tables = TypeVar("Tables", bound=CaseTables)
MAP = ("y", "x")
HOST_BYTES = 250  # the least memory that a model takes for each cell
SNAPSHOT_PLANES = 3  # of the flow that a noise is drawn from


@dataclass(frozen=True)
class Revision:
    """New values for a member's arrays, and the readout that derives the rest of its state."""

    values: Contents
    program: str = "changed"  # if the model has it
    overruled: Sequence[str] = ()  # fields that were given too, but follow from the others


def option(name: str) -> str:
    """What a step takes for the value of a key that may name a spec file."""
    return OWN if name.endswith(".py") else name


def time_scheme(tables: CaseTables, library: Library, usable: Sequence[str]) -> dict[str, Any]:
    """The case's time scheme: its `name` as an option of a step, its `order` and its `stages`."""
    name = option(tables.scheme.time)
    if name not in (*usable, OWN) or tables.scheme.time == OWN:
        known = name in library.schemes
        problem = (
            f"{name} is not a scheme for {tables.model}" if known else f"unknown scheme {name!r}"
        )
        raise InputError(f"scheme.time: {problem}. {suggest('' if known else name, usable)}")
    return {**library.schemes[name], "name": name}


class Model(ABC, Generic[Tables]):
    """A grid, a scheme's step, and what its components add. specs/core/clock.py explains attempts.

    The step's programs are the `attempt`, the `preparation` of a start or of a checkpoint, the
    readout of each output axis and of the `end`, a fresh `start`, and those of a Revision.
    """

    step: BoundStep
    stable_step: float  # of the initial state, without noise
    on_nodes = False  # its values lie at the corners of the cells
    starts_differ = False  # members start from different states, although their inputs are alike
    divisible = False  # a rejected step is split; otherwise it ends the member
    interpolated: tuple[str, ...] = ()  # the output axes whose times its steps do not land on
    nests: Sequence[Place] = ()
    streams: Sequence[str] = ("",)  # the prefixes of the registers with random numbers of their own
    leader: str | None = (
        None  # of a nest: the prefix of the outer grid whose path its noise follows
    )

    def __init__(self, tables: Tables, inputs: Inputs, library: Library) -> None:
        self.tables, self.inputs, self.library, self.grid = tables, inputs, library, inputs.grid
        self.adds = Additions()
        self.noises: list[Noise] = []
        self.drifters: Drifters | None = None

    @classmethod
    def least_planes(cls, tables: Tables, library: Library) -> int:
        """The fewest fields that a member's checkpoint holds, told without reading any input."""
        return 1 + (SNAPSHOT_PLANES if isinstance(tables.noise, WindowNoise) else 0)

    def program(self, name: str, naming: Naming = str) -> list[Operation]:
        components = [step for step in self.adds.steps if step is not self.step]
        return self.step.program(name, components, naming)

    def program_names(self) -> list[str]:
        return [name for name in self.step.plan.programs if name not in ("ghosts", "bed")]

    @cached_property
    def anatomy(self) -> Anatomy:
        programs = {name: own for name in self.program_names() if (own := self.program(name))}
        stored = (*self.adds.buffered.values(), *self.adds.persistent.values())
        return Anatomy(
            programs,
            self.library,
            [*stored, *(one for noise in self.noises for one in noise.readable)],
        )

    @property
    def attempt(self) -> Sequence[Operation]:
        return self.anatomy.programs["attempt"]

    @property
    def sampled(self) -> dict[str, dict[str, Variable]]:
        """The variables of each output axis."""
        at_gauges = {"gauge_time": self.adds.at_gauges} if self.adds.at_gauges else {}
        return {"time": self.adds.snapshots, **at_gauges}

    @property
    def knots(self) -> list[np.ndarray]:
        """The times of each gridded record, which steps must land on."""
        return [times for times, _ in self.adds.records]

    def turn_of(self, buffered: Array) -> str:
        """The register that selects the current half of a double-buffered array."""
        return "now"

    def grids(self) -> Mapping[str, "Model"]:
        """The model of each grid, by the prefix of its registers and variables."""
        return {"": self}

    def cropped(self, prefix: str, maps: np.ndarray) -> np.ndarray:
        """Maps of one of the `grids` as the output has them, without a nest's margin."""
        return maps

    def where_noise_acted(self, reading: Reading) -> np.ndarray:
        """The cells where the noise acted in one member's last step. It leaves dry ones alone."""
        velocity = self.step.arrays.get("noise_velocity")
        rows, columns = self.grid.shape
        return np.asarray(
            reading.read(velocity)[0, :, :rows, :columns].any(axis=0) if velocity else True
        )

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        return {array: one for start in self.adds.starts for array, one in start(member).items()}

    @abstractmethod
    def sample(self, axis: str, reading: Reading) -> Values:
        """The variables of `sampled[axis]`."""

    def initial_depths(self) -> Values:
        """`initial_depth`, if the model has water and land, for an output that has no depths."""
        return {}

    def finish(self, reading: Reading) -> Values:
        """The variables of `finals`."""
        return {}

    def output(self, axis: str, reading: Reading) -> Values:
        if axis == "gauge_time" and self.drifters:
            return (self.sample(axis, reading) if self.has_series else {}) | self.drifters.read(
                reading
            )
        values = self.finish(reading) if axis == "end" else self.sample(axis, reading)
        if axis == "time" and "brownian" in self.adds.buffered:
            values["brownian"] = reading.current(self.adds.buffered["brownian"])[:, 0, 0]
        return values

    @abstractmethod
    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        """The revision that gives one member new, finite values for some of the output's fields."""

    @abstractmethod
    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        """Between two times: the step below which a member has failed, and the least 1/Δt."""

    @abstractmethod
    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        """The row and column where one member failed."""

    def bounds(self, scheme: Mapping[str, Any], **known: float) -> dict[str, float]:
        """The bounds of specs/core/stability.py. At order 4 they hold for classical RK4 alone."""
        order = min(scheme["order"], 3) if scheme["name"] == OWN else scheme["order"]
        formulas = self.library.bounds[f"{self.tables.model} at order {order}"]
        return {
            name: float(Formula(text, tuple(known))(**known)) for name, text in formulas.items()
        }

    def add_noise(self, noise: Noise) -> Noise:
        self.adds.include(noise.adds)
        if isinstance(noise, Renewed):
            self.adds.suppliers[SUPPLIER] = self.new_modes
        self.noises.append(noise)
        return noise

    @property
    def interpolation(self) -> str | None:
        """The method by which drifters interpolate the noise, or None without one."""
        return self.noises[0].interpolation if self.noises else None

    def drifter_flow(self) -> DrifterFlow:
        """The plan and values that give drifters this grid's velocity."""
        raise NotImplementedError

    def add_drifters(self) -> None:
        """Add the drifters, after all other components.

        They are read at the gauges' times, which are then not buffered.
        """
        self.drifters, self.has_series = (
            Drifters(self.tables, self.inputs),
            bool(self.adds.at_gauges),
        )
        for name in {*self.adds.snapshots, *self.adds.constants} & {
            "drifter",
            *self.drifters.adds.at_gauges,
        }:
            raise InputError(f"drifters: the output has a {name!r} already; rename that field")
        flows = {prefix: grid.drifter_flow() for prefix, grid in self.grids().items()}
        places = [self.nests[0].parent, *self.nests] if self.nests else [None]
        for (prefix, grid), place in zip(self.grids().items(), places, strict=True):
            step = self.drifters.on_grid(flows[prefix], flows[""].sides, place)
            grid.adds.steps.append(step)
            self.adds.registers |= {prefix + name: one for name, one in step.plan.registers.items()}
        self.adds.include(self.drifters.adds)
        self.adds.gauge_readings.clear()

    def new_modes(self, reading: Reading, member: int) -> Contents:
        time = attempt_times(reading, [0.0], self.tables.run.end)[0]

        def state() -> Any:
            import xarray as xr

            values, (y, x) = self.sample("time", reading), self.grid.axes
            fields = {
                name: (variable.with_axes(y, x).dims, values[name][0].astype(float))
                for name, variable in self.sampled["time"].items()
                if "x" in variable.dims
            }
            places = {x: self.grid.x, y: self.grid.y, "time": time, "member": member}
            return xr.Dataset(fields, places)

        layers = [noise for noise in self.noises if isinstance(noise, Renewed)]
        return renewed_values(layers, time, state)

    def refuse_unstable_step(self, longest: float) -> None:
        if (dt := self.tables.scheme.dt) and dt > longest * (1 + 1e-9):
            raise InputError(
                f"scheme.dt: {dt:g} s is unstable; "
                f"the initial state allows at most {longest:.3g} s. "
                "Leave dt out to have the step chosen."
            )


def worst_cell(values: np.ndarray) -> tuple[int, int]:
    """Where (plane, row, column) is largest, counting NaN as larger still."""
    sizes = (
        np.nan_to_num(np.abs(values), nan=np.inf, posinf=np.inf)
        .reshape(-1, *values.shape[-2:])
        .max(axis=0)
    )
    row, column = np.unravel_index(sizes.argmax(), sizes.shape)
    return int(row), int(column)
