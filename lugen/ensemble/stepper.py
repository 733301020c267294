"""The time loop: it takes a batch of members from stop to stop and hands over their results."""

import math
import threading
import time
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ..backends import Workspace
from ..backends.program import arrays, tiled
from ..components import Values
from ..failures import Status
from ..models import clock
from ..models.base import Revision
from ..noise.base import random_keys
from ..store.layout import recast
from ..store.sink import Sink
from .batch import Batch
from .gauge_buffer import MOST_INTERVALS, GaugeBuffer, Interval
from .loader import Loader

MOST_SPLITS = 1024  # pieces of a fixed step
KEPT_CLOCKS = 1000  # whose registers are worked out once for all members
TURN = 0.1  # seconds between checks of the wall clock and of Ctrl-C


class Interrupted(Exception):
    """The run was asked to stop, and this batch has saved its checkpoints."""


class Stepper:
    """Advances one batch of members after another, as long as they share its programs."""

    def __init__(self, batch: Batch, workspace: Workspace) -> None:
        self.batch, self.workspace = batch, workspace
        self.schedule = schedule = batch.schedule
        self.model = model = batch.template
        parts = clock.PARTS if model.divisible else 1
        self.clocks: dict[tuple[float, float], dict[str, Any]] = {}
        self.fresh = clock.at_the_start(parts)
        fixed = clock.settings(model.tables, parts, schedule.path_steps)
        self.loader = Loader(batch, workspace)
        workspace.set(self.fresh | fixed | self.clock_between(*schedule.interval_around(1)))
        workspace.set({**random_keys(0, [0], model.streams), **batch.registers()})
        programs = dict(batch.shared.programs())
        self.gauge_buffer = GaugeBuffer(model.adds.gauge_readings, workspace)
        if model.adds.gauge_readings:
            logging = self.gauge_buffer.operations(programs.get("gauge_time", ()))
            programs["attempt"] = [*programs["attempt"], *logging]
        self.programs = {
            name: workspace.compile(list(map(self.loader.bound, program)))
            for name, program in programs.items()
        }
        self.attempt = self.programs["attempt"]
        # Inactive tiles would keep what an earlier member left in these.
        used = arrays([launch for launch, tiles in tiled(programs["attempt"]) if tiles])
        self.tiled_arrays = [array for array in used if array.scope != "shared"]
        if workspace.queued:  # a driver may build its kernels only now
            self.attempt(1)
            workspace.get("running")
        self.repeats = 1
        self.progress = 0.0  # of the batch at hand, in members
        self.live: dict[int, int] = {}  # the members that have not failed, by their slots
        self.stop = -1  # the last stop whose outputs were handed over
        self.interval = Interval(0.0, 0.0)  # that the members are on, or have finished last
        self.under_way = True

    def serves(self, batch: Batch) -> bool:
        return batch.shared is self.batch.shared and len(batch.members) == self.workspace.members

    def clock_between(self, start: float, end: float) -> dict[str, Any]:
        """The clock's registers on the way from one time to another."""
        if self.batch.alike and (start, end) in self.clocks:
            return self.clocks[start, end]
        registers = self.schedule.interval(start, end)
        limits = [model.step_limits(start, end) for model in self.batch.distinct]
        shortest, least_rate = np.minimum(limits, 1e30).T
        if self.schedule.dt:
            step = min(registers["tick"] * self.schedule.path_steps, self.schedule.dt)
            shortest = step / (1.5 * MOST_SPLITS)
        registers |= {"shortest": shortest, "least_rate": least_rate}
        if self.batch.alike and len(self.clocks) < KEPT_CLOCKS:
            self.clocks[start, end] = registers
        return registers

    def begin(self, batch: Batch) -> None:
        """Load a batch, at the start or at its members' checkpoints."""
        self.batch, self.live = batch, dict(enumerate(batch.members))
        self.stop, self.interval, self.under_way = -1, Interval(0.0, 0.0), True
        model, workspace = self.model, self.workspace
        workspace.set({**self.fresh, **batch.registers()})
        if model.noises:
            workspace.set(random_keys(model.tables.run.seed, batch.members, model.streams))
        for array in self.tiled_arrays:
            workspace.clear(array)
        self.loader.begin(batch)
        if batch.checkpoints[0] is None:
            self.loader.load_frames(*self.schedule.interval_around(1))
            self.run_program("start")
        else:
            self.restore(
                np.array([recast(one, self.loader.checkpoint) for one in batch.checkpoints])
            )
        self.run_program("preparation")

    def run_program(self, name: str) -> None:
        if name in self.programs:
            self.programs[name](1)

    def restore(self, records: np.ndarray) -> None:
        stop = int(records["stop"][0])
        start, landing = self.schedule.interval_around(stop)
        self.stop, self.interval = stop - 1, Interval(self.schedule.stops[stop], landing)
        self.loader.load_frames(start, landing)
        self.workspace.set(self.clock_between(start, landing))
        self.loader.restore(records)

    def interval_after(self, interval: Interval, stop: int, until: float) -> Interval:
        """The next interval, which leads to a stop, or towards it if `until` comes first."""
        goal = min(until, self.schedule.stops[stop])
        if interval.goal != interval.landing:
            return Interval(goal, interval.landing)
        landing = min(until, self.schedule.landings[stop])
        return Interval(goal, landing, self.clock_between(interval.goal, landing))

    def advance(self, until: float, sink: Sink, halt: threading.Event) -> None:
        """Advance to a time, and hand the outputs on the way to the sink.

        After an interruption it goes on where it was.
        """
        stops, every = self.schedule.stops, self.model.tables.run.checkpoint_every
        due = time.monotonic() + every

        def pause() -> None:
            nonlocal due
            if halt.is_set() or time.monotonic() > due:
                self.save(sink, extensible=False)
                due = time.monotonic() + every
            if halt.is_set():
                raise Interrupted

        while self.live and (self.under_way or self.interval.goal < until):
            if not self.under_way:
                start = self.interval.goal
                self.interval = self.interval_after(self.interval, self.stop + 1, until)
                if self.interval.clock:
                    self.loader.load_frames(start, self.interval.landing)
                    self.workspace.set(self.interval.clock)
                self.under_way = True
            if self.interval.goal:
                self.pass_gauges(until, sink, lambda: halt.is_set() or time.monotonic() > due)
                self.finish_interval(pause)
                self.retire(sink)
            if self.interval.goal == stops[self.stop + 1]:
                if self.interval.goal and self.stop + 1 == self.schedule.last_regular:
                    self.save(sink, extensible=True)
                self.stop += 1
                self.record(sink)
            self.under_way = False

    def intervals(self, until: float) -> list[Interval]:
        """The intervals from the present one, while only gauges are due and no frames change."""
        intervals = [self.interval]
        for stop in range(self.stop + 1, self.stop + MOST_INTERVALS):
            start = intervals[-1].goal
            if start == until or not self.schedule.has_gauges_alone(stop):
                break
            interval = self.interval_after(intervals[-1], stop + 1, until)
            if interval.clock and self.loader.frames(start, interval.landing) != self.loader.loaded:
                break
            intervals.append(interval)
        return intervals

    def pass_gauges(self, until: float, sink: Sink, should_yield: Callable[[], bool]) -> None:
        """Go on to the beginning of the last of the `intervals`, and hand over the readings."""
        if (
            not self.model.adds.gauge_readings
            or self.interval.goal != self.schedule.stops[self.stop + 1]
        ):
            return
        if should_yield() or len(intervals := self.intervals(until)) < 2:
            return
        self.set_running()
        self.gauge_buffer.begin(intervals)
        self.attempt_while(
            "buffering",
            intervals[-2].goal,
            lambda: self.gauge_buffer.cut_short() if should_yield() else None,
        )
        first = self.schedule.records["gauge_time"][self.stop + 1]
        readings = self.gauge_buffer.readings(self.batch, list(self.live))
        for member, series in zip(self.live.values(), readings, strict=True):
            sink.extend(member, "gauge_time", int(first), series)
        done = max(self.workspace.listed("interval"))
        self.stop, self.interval = self.stop + done, intervals[done]

    def set_running(self) -> None:
        workspace = self.workspace
        workspace.set({"pause": self.interval.pause})
        clocks = zip(*map(workspace.listed, ("left", "failure", "time", "pause")), strict=True)
        running = [left > 0 and not failure and now < due for left, failure, now, due in clocks]
        workspace.set({"running": running})

    def finish_interval(self, pause: Callable[[], None]) -> None:
        self.set_running()
        self.attempt_while("running", self.interval.goal, pause)

    def attempt_while(self, register: str, goal: float, between: Callable[[], None]) -> None:
        """Take trial steps while the register is set for any member, with calls of `between`."""
        workspace, end = self.workspace, float(self.schedule.stops[-1])
        while any(workspace.listed(register)):
            repeats = self.repeats
            if workspace.queued:
                repeats = min(repeats, self.steps_left(register, goal))
            began = time.perf_counter()
            self.attempt(repeats)
            running = workspace.listed("running")
            elapsed = time.perf_counter() - began
            if elapsed > TURN or (any(running) and repeats == self.repeats):
                self.repeats = max(1, min(8 * repeats, int(repeats * TURN / max(elapsed, 1e-6))))
            self.progress = sum(workspace.listed("time")) / end
            between()

    def steps_left(self, register: str, goal: float) -> int:
        """The steps to `goal` of the slowest member with the register set, at its present step."""
        now, root = (self.workspace.get(name).astype(float) for name in ("time", "root_step"))
        steps = (goal - now) / np.maximum(root**2, 1e-30)
        most = steps[self.workspace.get(register) != 0].max()
        return max(1, math.ceil(most * 0.9999)) if most < 1e20 else 1

    def read(self, axis: str) -> Values:
        self.run_program(axis)
        return self.batch.sample(axis, self.workspace)

    def record(self, sink: Sink) -> None:
        """Hand over the outputs of the stop that was reached last."""
        for axis, records in self.schedule.records.items():
            if records[self.stop] >= 0 and self.live:
                self.hand_over(axis, int(records[self.stop]), sink)

    def hand_over(self, axis: str, index: int, sink: Sink) -> None:
        values = self.read(axis)
        for slot, member in self.live.items():
            sink.append(member, axis, index, {name: value[slot] for name, value in values.items()})

    def revise(self, revisions: Mapping[int, Revision]) -> None:
        """Change the states of the members in these slots."""
        workspace = self.workspace
        if self.interval.goal:
            self.run_program("end")  # the state that the flow reached counts in the maxima
        self.loader.write_members({slot: revision.values for slot, revision in revisions.items()})
        for name in {revision.program for revision in revisions.values()}:
            wanted = [slot for slot, revision in revisions.items() if revision.program == name]
            workspace.set({"running": [slot in wanted for slot in range(workspace.members)]})
            self.run_program(name)

    def save(self, sink: Sink, extensible: bool) -> None:
        """Give the sink the members' checkpoints on the way to the next stop."""
        if not sink.resumable:
            return
        records = self.checkpoints(self.stop + 1)
        for slot, member in self.live.items():
            if not self.workspace.get("failure")[slot]:
                sink.save(member, records[slot], extensible)

    def checkpoints(self, stop: int) -> np.ndarray:
        """A checkpoint for each slot, on the way to a stop or at it."""
        return self.loader.checkpoints(stop, self.interval.goal)

    def outcome(self, slot: int) -> dict[str, Any]:
        """The finals that a member has whether it fails or not. A sink may not keep all."""
        starts = self.batch.models[slot].initial_depths()
        return {name + "s": depth for name, depth in starts.items()} | {
            "status": Status.COMPLETED,
            "steps": self.workspace.get("steps")[slot],
            "splits": self.workspace.get("splits")[slot],
            "failure_time": np.nan,
            "failure_row": -1,
            "failure_column": -1,
        }

    def retire(self, sink: Sink) -> None:
        """Finish the members that have failed."""
        failures = self.workspace.listed("failure")
        failed = [slot for slot in self.live if failures[slot]]
        readings = self.batch.readings(self.workspace) if failed else []
        for slot in failed:
            with np.errstate(all="ignore"):
                row, column = self.batch.models[slot].failure_cell(readings[slot])
            failure = {
                "status": failures[slot],
                "failure_time": max(0.0, float(self.workspace.get("time")[slot])),
                "failure_row": row,
                "failure_column": column,
            }
            finals = dict.fromkeys([*self.model.adds.finals, *self.batch.default_finals], np.nan)
            sink.finish(self.live.pop(slot), finals | self.outcome(slot) | failure)

    def conclude(self, sink: Sink) -> None:
        """Hand over the results up to now. The members can still go on."""
        finals = self.read("end") if self.live else {}
        for slot, member in self.live.items():
            own = {name: values[slot] for name, values in finals.items()}
            sink.finish(member, {**self.batch.default_finals, **own, **self.outcome(slot)})
