"""Readings of the gauges that stay in the workspace until another output is due.

specs/core/gauge_buffer.py has the kernels.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..backends import Workspace
from ..backends.program import Array, Launch, Operation, View
from ..models.base import Values
from ..models.clock import NEVER
from .batch import Batch

MOST_LEGS = 128
REGISTERS = dict.fromkeys(("leg", "last_leg", "arrived", "travelling"), 0)
INTERVAL = "time", "interval_end", "tick", "shortest", "least_rate"  # in the order of the kernel


@dataclass(frozen=True)
class Leg:
    """The way to the next time at which something is due."""

    goal: float
    landing: float  # where the clock's interval ends: the goal, or later
    # The clock's registers, if the leg begins a new interval.
    interval: Mapping[str, Any] = field(default_factory=dict)

    @property
    def pause(self) -> float:
        return self.goal if self.goal < self.landing else NEVER


@dataclass
class _Logged:
    """One member's readings. Each leg stands where a Reading has a member."""

    members: int
    arrays: Mapping[Array, np.ndarray]  # by those of the workspace
    held: Mapping[Array, Array]
    registers: Mapping[str, np.ndarray]

    def read(self, array: Array) -> np.ndarray:
        return self.arrays[self.held[array]]

    def current(self, array: Array, register: str = "now") -> np.ndarray:
        raise TypeError("a state is not logged")

    def get(self, name: str) -> np.ndarray:
        return self.registers[name]


class Itinerary:
    def __init__(self, readings: Sequence[Array], workspace: Workspace) -> None:
        self.workspace = workspace
        self.logs = {one: replace(one, planes=MOST_LEGS * one.planes) for one in readings}
        self.clocks, self.moments = Array(1 + len(INTERVAL), 1, MOST_LEGS), Array(2, 1, MOST_LEGS)
        self.ticks = Array(1, 1, MOST_LEGS, integral=True)
        self.legs: Sequence[Leg] = ()
        workspace.set(REGISTERS)

    def operations(self, readout: Sequence[Any]) -> list[Operation]:
        """They end each attempt. `readout` fills the readings."""
        launches = [replace(launch, when=launch.when or "arrived") for launch in readout]
        for array, log in self.logs.items():
            for plane in range(array.planes):
                target = View(log, plane, "leg", array.planes)
                arguments = {"source": array[plane], "target": target, "factor": 1.0}
                launches.append(Launch("copy", array.box(), arguments, "arrived"))
        tables = {"leg_clocks": self.clocks, "leg_ticks": self.ticks, "moments": self.moments}
        return [
            Launch("itinerary_arrival", when="travelling"),
            *launches,
            Launch("itinerary_departure", arguments=tables, when="arrived"),
        ]

    def begin(self, legs: Sequence[Leg]) -> None:
        """The members are on the first leg."""
        self.legs, workspace = legs, self.workspace
        clocks = np.zeros((workspace.members, self.clocks.planes, 1, MOST_LEGS))
        ticks = np.zeros((1, 1, MOST_LEGS), int)
        for number, leg in enumerate(legs):
            clocks[:, 0, 0, number], ticks[0, 0, number] = leg.pause, leg.interval.get("left", 0)
            for plane, name in enumerate(INTERVAL if leg.interval else (), 1):
                clocks[:, plane, 0, number] = leg.interval[name]
        workspace.write(self.clocks, clocks)
        workspace.write(self.ticks, ticks)
        sound = workspace.get("failure") == 0
        workspace.set({"leg": 0, "last_leg": len(legs) - 1, "travelling": sound})

    def cut_short(self) -> None:
        """Let the others catch up with the member that is furthest, and no more."""
        workspace, leg = self.workspace, self.workspace.get("leg")
        behind = workspace.get("travelling") * (leg < leg.max())
        running = workspace.get("running") * behind
        workspace.set({"last_leg": leg.max(), "travelling": behind, "running": running})

    def readings(self, batch: Batch, slots: Sequence[int]) -> Iterator[Values]:
        """For each slot, the gauges after each leg that its member has finished."""
        workspace = self.workspace
        logs = {
            array: workspace.read(log).reshape(workspace.members, MOST_LEGS, array.planes, 1, -1)
            for array, log in self.logs.items()
        }
        moments, counts = workspace.read(self.moments)[:, :, 0], workspace.listed("leg")
        pauses = np.array([leg.pause for leg in self.legs], workspace.precision)
        for slot in slots:
            count = counts[slot]
            time, dt = moments[slot, :, :count]
            arrays = {array: log[slot, :count] for array, log in logs.items()}
            registers = {"time": time, "dt": dt, "pause": pauses[:count]}
            logged = _Logged(count, arrays, batch.held(slot), registers)
            yield batch.models[slot].sample("gauge_time", logged)
