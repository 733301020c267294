"""Readings of the gauges that stay in the workspace until another output is due.

specs/core/gauge_buffer.py has the kernels.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..backends import Workspace
from ..backends.binding import BoundStep
from ..backends.program import Array, Operation, View, launches, only_when
from ..components import Values
from ..models.clock import NEVER
from .batch import Batch

MOST_INTERVALS = 128
CLOCK = "time", "interval_end", "tick", "shortest", "least_rate"  # in the order of the kernel


@dataclass(frozen=True)
class Interval:
    """The time up to the next stop, at which something is due."""

    goal: float
    landing: float  # where the clock lands: the goal, or later
    # The clock's registers, if it does not go on as it was.
    clock: Mapping[str, Any] = field(default_factory=dict)

    @property
    def pause(self) -> float:
        return self.goal if self.goal < self.landing else NEVER


@dataclass
class _Logged:
    """One member's readings. Each interval stands where a Reading has a member."""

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


class GaugeBuffer:
    def __init__(self, readings: Sequence[Array], workspace: Workspace) -> None:
        self.workspace = workspace
        self.logs = {one: replace(one, planes=MOST_INTERVALS * one.planes) for one in readings}
        self.clocks = Array(1 + len(CLOCK), 1, MOST_INTERVALS)
        self.moments = Array(2, 1, MOST_INTERVALS)
        self.ticks = Array(1, 1, MOST_INTERVALS, integral=True)
        self.intervals: Sequence[Interval] = ()
        self.plan = workspace.library.plan("gauge_buffer")
        workspace.set(self.plan.registers)

    def operations(self, readout: Sequence[Any]) -> list[Operation]:
        """The operations that end each trial step. `readout` fills the readings."""
        logs = [
            {
                "source": array[plane],
                "target": View(log, plane, "interval", array.planes),
                "gauges": array.box(),
            }
            for array, log in self.logs.items()
            for plane in range(array.planes)
        ]
        values = {
            "readout": [
                part
                for one in readout
                for part in only_when([one], launches([one])[0].when or "arrived")
            ],
            **{"logs": logs, "moments": self.moments},
            **{"interval_clocks": self.clocks, "interval_ticks": self.ticks},
        }
        return BoundStep(self.plan, values).program("attempt")

    def begin(self, intervals: Sequence[Interval]) -> None:
        """Start buffering over these intervals. The members must be on the first."""
        self.intervals, workspace = intervals, self.workspace
        clocks = np.zeros((workspace.members, self.clocks.planes, 1, MOST_INTERVALS))
        ticks = np.zeros((1, 1, MOST_INTERVALS), int)
        for number, interval in enumerate(intervals):
            clocks[:, 0, 0, number], ticks[0, 0, number] = (
                interval.pause,
                interval.clock.get("left", 0),
            )
            for plane, name in enumerate(CLOCK if interval.clock else (), 1):
                clocks[:, plane, 0, number] = interval.clock[name]
        workspace.write(self.clocks, clocks)
        workspace.write(self.ticks, ticks)
        sound = workspace.get("failure") == 0
        workspace.set({"interval": 0, "last_interval": len(intervals) - 1, "buffering": sound})

    def cut_short(self) -> None:
        """Let the others catch up with the member that is furthest, and no more."""
        workspace, interval = self.workspace, self.workspace.get("interval")
        behind = workspace.get("buffering") * (interval < interval.max())
        running = workspace.get("running") * behind
        workspace.set({"last_interval": interval.max(), "buffering": behind, "running": running})

    def readings(self, batch: Batch, slots: Sequence[int]) -> Iterator[Values]:
        """For each slot, the gauges after each interval that its member has finished."""
        workspace = self.workspace
        logs = {
            array: workspace.read(log).reshape(
                workspace.members, MOST_INTERVALS, array.planes, 1, -1
            )
            for array, log in self.logs.items()
        }
        moments, counts = workspace.read(self.moments)[:, :, 0], workspace.listed("interval")
        pauses = np.array([interval.pause for interval in self.intervals], workspace.precision)
        for slot in slots:
            count = counts[slot]
            time, dt = moments[slot, :, :count]
            arrays = {array: log[slot, :count] for array, log in logs.items()}
            registers = {"time": time, "dt": dt, "pause": pauses[:count]}
            logged = _Logged(count, arrays, batch.held(slot), registers)
            yield batch.models[slot].sample("gauge_time", logged)
