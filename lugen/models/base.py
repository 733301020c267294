"""What the time loop and the writer need of a model."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, Protocol, TypedDict, TypeVar

import numpy as np

from ..backends.library import OWN_SCHEME, Library
from ..backends.program import Array, Operation, View
from ..backends.shared_programs import Anatomy
from ..case.formula import Formula
from ..case.noise_tables import WindowNoise
from ..case.tables import CaseTables
from ..errors import InputError, suggest
from ..grid.nesting import Place
from ..inputs.inputs import Inputs
from ..noise import Noise
from ..noise.given import GivenModes
from ..noise.renewed import SUPPLIER, Renewed, renewed_values
from ..store.layout import Variable
from .clock import Clock

Values = dict[str, np.ndarray]  # each with the workspace's members as its first axis
Tables = TypeVar("Tables", bound=CaseTables)
MAP = ("y", "x")
HOST_BYTES = 250  # that a model takes for each cell, at the least
SNAPSHOT_PLANES = 3  # of the flow that a noise is drawn from


class Stage(TypedDict):
    """An Euler step, blended with earlier states. States count from 0, the start of the step."""

    operand: int
    carrier: int  # whose velocity moves the operand
    term: str
    blend: list[tuple[int, float]]  # states and their weights
    time: float  # of the operand, as a share of the step
    reached: float  # and of the result


class Reading(Protocol):
    """What a model may see of a workspace, or of one member in it."""

    members: int

    def read(self, array: Array) -> np.ndarray: ...

    def current(self, array: Array, register: str = "now") -> np.ndarray: ...

    def get(self, name: str) -> np.ndarray: ...


# Given one member's reading and its number, it returns new values for some arrays.
Supplier = Callable[[Reading, int], Mapping[Array, np.ndarray]]


# Given two neighbouring times of a record, it returns the arrays that serve between them.
Frames = Callable[[float, float], Mapping[Array, np.ndarray]]


@dataclass(frozen=True)
class Revision:
    """New values for a member's arrays, and the readout that derives the rest of its state."""

    values: Mapping[Array, np.ndarray]
    program: str = "changed"  # if the model has it
    overruled: Sequence[str] = ()  # fields that were given too, but follow from the others


class Model(ABC, Generic[Tables]):
    """Subclasses fill the attributes below. specs/core/clock.py explains attempts and registers."""

    attempt: list[Operation]
    stable_step: float  # of the initial state, without noise
    on_nodes = False  # its values lie at the corners of the cells
    divisible = False  # a rejected step is split; otherwise it ends the member
    interpolated: tuple[str, ...] = ()  # the output axes whose times its steps do not land on

    def __init__(self, tables: Tables, inputs: Inputs, library: Library) -> None:
        self.tables, self.inputs, self.library, self.grid = tables, inputs, library, inputs.grid
        self.registers: dict[str, float] = {
            "per_dx": 1 / self.grid.lengths[0],
            "per_dy": 1 / self.grid.lengths[1],
        }
        self.noises: list[Noise] = []
        self.halved: dict[str, Array] = {}  # part of a checkpoint, in the halves `now` and `next`
        self.kept: dict[str, Array] = {}  # the rest of a checkpoint
        self.saved: list[str] = []  # and the registers in it, beside those of the clock
        self.turns: dict[Array, str] = {}  # the register of a half, where that is not `now`
        self.streams = [""]  # the prefixes of the registers that have random numbers of their own
        self.nests: list[Place] = []
        self.settled: dict[str, Any] = {}  # keys of the case whose defaults were worked out here
        self.notes: list[str] = []  # said before the run
        # Run before an output axis or the "end" results are read, at a fresh "start", or for a
        # Revision.
        self.readouts: dict[str, list[Operation]] = {}
        self.preparation: list[Operation] = []  # run at the start, or after a checkpoint was loaded
        self.more_starting_values: dict[Array, np.ndarray] = {}  # that all members have
        self.gridded: list[tuple[np.ndarray, Frames]] = []  # the records that are read as needed
        # If not empty: with the clock, all that a sample of the gauges reads.
        self.gauge_readings: list[Array] = []
        self.suppliers: dict[str, Supplier] = {}  # for each Supply in an attempt
        self.constants: dict[str, tuple[Variable, np.ndarray]] = {}
        self.sampled: dict[str, dict[str, Variable]] = {"time": {}}  # by output axis
        self.finals: dict[str, Variable] = {}

    @classmethod
    def least_planes(cls, tables: Tables, library: Library) -> int:
        """The fewest fields that a member's checkpoint holds, told without reading any input."""
        return 1 + (SNAPSHOT_PLANES if isinstance(tables.noise, WindowNoise) else 0)

    @cached_property
    def anatomy(self) -> Anatomy:
        programs = {"preparation": self.preparation, "attempt": self.attempt, **self.readouts}
        written = [
            *self.halved.values(),
            *self.kept.values(),
            *(noise.field for noise in self.noises),
        ]
        return Anatomy(programs, self.library, written)

    def add_record(self, times: np.ndarray, frames: Frames) -> None:
        self.gridded.append((times, frames))

    @property
    def knots(self) -> list[np.ndarray]:
        """The times of each record, which steps must land on."""
        return [times for times, _ in self.gridded]

    def turn_of(self, halved: Array) -> str:
        return self.turns.get(halved, "now")

    @abstractmethod
    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        """Of one half of each array in `halved`, and of any other.

        What is left out starts as zero.
        """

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
        values = self.finish(reading) if axis == "end" else self.sample(axis, reading)
        if axis == "time" and "brownian" in self.halved:
            values["brownian"] = reading.current(self.halved["brownian"])[:, 0, 0]
        return values

    @abstractmethod
    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        """One member with new, finite values for some of the output's fields."""

    @abstractmethod
    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        """Between two times: the step below which a member has failed, and the least 1/Δt."""

    @abstractmethod
    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        """The row and column where one member failed."""

    def stages(self, usable: Sequence[str]) -> list[Stage]:
        name = self.tables.scheme.time
        name = OWN_SCHEME if name.endswith(".py") else name
        if name not in (*usable, OWN_SCHEME):
            known = name in self.library.schemes
            problem = (
                f"{name} is not a scheme for {self.tables.model}"
                if known
                else f"unknown scheme {name!r}"
            )
            raise InputError(f"scheme.time: {problem}. {suggest('' if known else name, usable)}")
        order = self.library.schemes[name]["order"]
        # The bounds of the fourth order hold for the classical stages alone.
        self.time_order: int = min(order, 3) if name == OWN_SCHEME else order
        return self.library.schemes[name]["stages"]

    def stage_states(self, state: Array, count: int) -> list[View]:
        """Where a step starts, and where each of its stages writes. `state` has two halves."""
        between = [
            Array(state.planes // 2, state.rows, state.columns, state.halo)[0]
            for _ in range(count - 1)
        ]
        return [state.half("now"), *between, state.half("next")]

    def bounds(self, **known: float) -> dict[str, float]:
        """Those of specs/core/stability.py, for this model and the order of its scheme."""
        formulas = self.library.bounds[f"{self.tables.model} at order {self.time_order}"]
        return {
            name: float(Formula(text, tuple(known))(**known)) for name, text in formulas.items()
        }

    def blend(self, stage: Stage, states: Sequence[View]) -> dict[str, Any]:
        """The arguments for the earlier states that a stage mixes in."""
        pairs = (
            {f"base{j}": states[k], f"weight{j}": weight}
            for j, (k, weight) in enumerate(stage["blend"])
        )
        return {name: value for pair in pairs for name, value in pair.items()}

    def add_noise(self, noise: Noise) -> Noise:
        self.kept |= {f"{name}{len(self.noises)}": array for name, array in noise.kept.items()}
        self.settled |= noise.settled
        self.registers |= noise.registers
        self.preparation += noise.preparation
        self.notes += [] if self.noises else noise.notes
        if isinstance(noise, Renewed):
            self.suppliers[SUPPLIER] = self.new_modes
        if isinstance(noise, GivenModes) and not self.noises:
            self.halved["brownian"] = noise.path
            self.constants["mode"] = (
                Variable(("mode",), "1", "mode number", dtype="int32"),
                np.arange(noise.count),
            )
            self.sampled["time"]["brownian"] = Variable(
                ("mode",), None, "Brownian motion of each mode, in s^(1/2)"
            )
        self.noises.append(noise)
        return noise

    def new_modes(self, reading: Reading, member: int) -> Mapping[Array, np.ndarray]:
        time = self.attempt_times(reading, [0.0])[0]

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

    def attempt_times(self, reading: Reading, shares: Sequence[float]) -> list[float]:
        """At these shares of one member's attempt. Rounding does not take them out of the run."""
        time, dt = (float(reading.get(name)[0]) for name in ("time", "dt"))
        return [min(max(time + share * dt, 0.0), self.tables.run.end) for share in shares]

    def clocked(
        self, clock: Clock, before: Sequence[Operation], stages: Sequence[Operation]
    ) -> list[Operation]:
        """An attempt, which also keeps the Brownian motion of prescribed modes."""
        tally = [noise.tally() for noise in self.noises[:1] if isinstance(noise, GivenModes)]
        return clock.attempt(before, [*stages, *tally], self.library)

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
