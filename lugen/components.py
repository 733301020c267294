"""What a part of a model adds to a run: a scheme, a noise, a side, the wind, a tracer.

A component is built from values, and is never given its model. The model merges what they add.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, Protocol

import numpy as np

from .backends.binding import BoundStep
from .backends.library import Plan
from .backends.program import Array
from .store.layout import Variable

Values = dict[str, np.ndarray]  # each with the workspace's members as its first axis
Contents = Mapping[Array, np.ndarray]  # of one member


class Reading(Protocol):
    """What a model may see of a workspace, or of one member in it."""

    members: int

    def read(self, array: Array) -> np.ndarray: ...

    def current(self, array: Array, register: str = "now") -> np.ndarray: ...

    def get(self, name: str) -> np.ndarray: ...


# Given a Reading of one member and that member's number, it returns new values for some arrays.
Supplier = Callable[[Reading, int], Contents]
# Given two successive times of a gridded record, it returns the arrays to use between them.
Frames = Callable[[float, float], Contents]


@dataclass
class Additions:
    steps: list[BoundStep] = field(default_factory=list)  # whose programs fill the scheme's slots
    # A checkpoint holds these, and the registers that are `saved` beside those of the clock.
    buffered: dict[str, Array] = field(default_factory=dict)
    persistent: dict[str, Array] = field(default_factory=dict)
    saved: list[str] = field(default_factory=list)
    registers: dict[str, float] = field(default_factory=dict)  # with their first values
    # Given a member's number: one half of a buffered array, or all of any other. The rest is zero.
    starts: list[Callable[[int], Contents]] = field(default_factory=list)
    records: list[tuple[np.ndarray, Frames]] = field(default_factory=list)  # read as needed
    suppliers: dict[str, Supplier] = field(default_factory=dict)
    # If not empty: with the clock, all that a sample of the gauges reads.
    gauge_readings: list[Array] = field(default_factory=list)
    # The output's variables: constant, at each output time, at each gauge time, and at the end.
    constants: dict[str, tuple[Variable, np.ndarray]] = field(default_factory=dict)
    snapshots: dict[str, Variable] = field(default_factory=dict)
    at_gauges: dict[str, Variable] = field(default_factory=dict)
    finals: dict[str, Variable] = field(default_factory=dict)
    settled: dict[str, Any] = field(default_factory=dict)  # keys whose defaults were worked out
    notes: list[str] = field(default_factory=list)  # printed before the run

    def bind(
        self,
        plan: Plan,
        values: Mapping[str, Any],
        stored_as: str = "{}",
        precision: str = "float64",
    ) -> BoundStep:
        """Add a step, with its registers. `stored_as` formats its fields' names in a checkpoint."""
        step = BoundStep(plan, values, precision)
        self.steps.append(step)
        self.registers |= plan.registers
        for lifetime, own in (("buffered", self.buffered), ("persistent", self.persistent)):
            own |= {stored_as.format(name): one for name, one in step.lasting(lifetime).items()}
        return step

    def start_with(self, contents: Contents) -> None:
        self.starts.append(lambda member: contents)

    def include(self, *others: Additions) -> None:
        for other in others:
            for name in (one.name for one in fields(self)):
                own, theirs = getattr(self, name), getattr(other, name)
                own.update(theirs) if isinstance(own, dict) else own.extend(theirs)


def attempt_times(reading: Reading, shares: Sequence[float], end: float) -> list[float]:
    """The times at these fractions of one member's trial step.

    Rounding does not take them past the run's `end`.
    """
    time, dt = (float(reading.get(name)[0]) for name in ("time", "dt"))
    return [min(max(time + share * dt, 0.0), end) for share in shares]
