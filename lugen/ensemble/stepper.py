"""The time loop: it takes a batch of members from stop to stop and hands their results to a sink."""

import math
import threading
import time
from collections.abc import Callable
from typing import Any

import numpy as np

from ..backends import Workspace
from ..models import Model
from ..noise.base import random_keys
from ..store.layout import Variable, record_dtype
from ..store.sink import Sink
from .schedule import Schedule

PARTS = 2**20  # that a step can be split into
MOST_SPLITS = 1024  # pieces of a fixed step
KEPT_LEGS = 1000  # whose registers are worked out once for all members
TURN = 0.1  # seconds between looks at the clock and at Ctrl-C
FAILURES = {1: "unstable", 2: "time_step_collapsed", 3: "grid_folded", 4: "inversion_failed"}
_FLAGS = {"flag_values": np.arange(5, dtype="int32"), "flag_meanings": " ".join(["completed", *FAILURES.values()])}
OUTCOME = {
    "status": Variable((), None, "how the member ended; 0 is completed", dtype="int32", more=_FLAGS),
    "steps": Variable((), "1", "steps taken, counting each part of a split step", dtype="int32"),
    "splits": Variable((), "1", "attempts that were rejected and halved", dtype="int32"),
    "failure_time": Variable((), "s", "time of the failure", dtype="float64"),
    "failure_column": Variable((), "1", "index along x of the cell that failed, or -1", dtype="int32"),
    "failure_row": Variable((), "1", "index along y of the cell that failed, or -1", dtype="int32"),
}
# The clock's registers that change as a member runs.
_INTS = ("left", "stride", "step", "done", "part", "split", "unsplit", "steps", "splits", "renew")
_REALS = ("time", "root_step", "dt")


class Interrupted(Exception):
    """The run was asked to stop, and this batch has saved its checkpoints."""


def checkpoint_dtype(model: Model, precision: str) -> np.dtype:
    parts: list[Any] = [("stop", "int32", ()), ("stop_time", "float64", ())]
    parts += [*((name, "int32", ()) for name in _INTS), *((name, precision, ()) for name in _REALS)]
    parts += [(name, precision, (a.planes // 2, a.rows, a.columns)) for name, a in model.halved.items()]
    return record_dtype(parts + [(name, precision, (a.planes, a.rows, a.columns)) for name, a in model.kept.items()])


class Stepper:
    def __init__(self, model: Model, schedule: Schedule, workspace: Workspace) -> None:
        self.model, self.schedule, self.workspace = model, schedule, workspace
        tables, whole = model.tables, PARTS if model.divisible else 1
        self.legs: dict[int, dict[str, Any]] = {}
        self.fresh = {
            **dict.fromkeys((*_INTS, "now", "failure", "running"), 0),
            **dict.fromkeys(_REALS, 0.0),
            **{"part": whole, "unsplit": 1, "renew": 1, "next": 1},
        }
        fixed = {
            "whole": whole,
            "fixed": int(bool(schedule.dt)),
            "path_steps": schedule.path_steps,
            "refresh": getattr(tables.noise, "refresh", 1),
            "per_cfl": 1 / tables.scheme.cfl,
        }
        workspace.set({**self.fresh, **fixed, **self.leg(1), **random_keys(0, [0]), **model.registers})
        self.attempt, self.prepare = workspace.compile(model.attempt), workspace.compile(model.preparation)
        self.readouts = {name: workspace.compile(operations) for name, operations in model.readouts.items()}
        if workspace.queued:  # a driver may build its kernels only now
            self.attempt(1)
            workspace.get("running")
        self.checkpoint = checkpoint_dtype(model, workspace.precision)
        self.repeats = 1
        self.progress = 0.0  # of the batch at hand, in members

    def leg(self, stop: int) -> dict[str, Any]:
        """The clock's registers on the way to a stop."""
        if stop in self.legs:
            return self.legs[stop]
        leg = self.schedule.leg(stop)
        shortest, least_rate = self.model.step_limits(leg["time"], leg["leg_end"])
        if self.schedule.dt:
            shortest = min(leg["tick"] * self.schedule.path_steps, self.schedule.dt) / (1.5 * MOST_SPLITS)
        leg |= {"shortest": float(min(shortest, 1e30)), "least_rate": float(min(least_rate, 1e30))}
        return self.legs.setdefault(stop, leg) if stop < KEPT_LEGS else leg

    def run(self, members: list[int], saved: list[Any], sink: Sink, halt: threading.Event) -> None:
        """`saved` holds the members' checkpoints, all on the way to one stop, or None for each."""
        workspace, stops = self.workspace, self.schedule.stops
        first = self.begin(members, saved)
        self.live, every = dict(enumerate(members)), self.model.tables.run.checkpoint_every
        due = time.monotonic() + every

        def pause(stop: int) -> None:
            nonlocal due
            if halt.is_set() or time.monotonic() > due:
                self.save(stop, sink, anchor=False)
                due = time.monotonic() + every
            if halt.is_set():
                raise Interrupted

        for stop in range(first, len(stops)):
            if stop > first:
                workspace.set(self.leg(stop))
            if stop:
                self.advance(lambda stop=stop: pause(stop))  # type: ignore[misc]
                self.retire(sink)
            if stop and stop == self.schedule.anchor:
                self.save(stop, sink, anchor=True)
            if not self.live:
                return
            for axis, records in self.schedule.records.items():
                if records[stop] >= 0:
                    values = self.read(axis)
                    for slot, member in self.live.items():
                        sink.append(member, axis, int(records[stop]), {name: v[slot] for name, v in values.items()})
        self.conclude(sink)

    def begin(self, members: list[int], saved: list[Any]) -> int:
        """Returns the stop that the members are at, or on their way to."""
        model, workspace, stop = self.model, self.workspace, 0
        workspace.set(self.fresh)
        if model.noises:
            workspace.set(random_keys(model.tables.run.seed, members))
        for noise in model.noises:
            noise.start(workspace)
        for array in (*model.halved.values(), *model.kept.values()):
            workspace.clear(array)
        model.start(workspace, members)
        if saved[0] is None and "start" in self.readouts:
            self.readouts["start"](1)
        if saved[0] is not None:
            records = np.array(saved, self.checkpoint)
            stop = int(records["stop"][0])
            workspace.set({**self.leg(stop), **{name: records[name] for name in (*_INTS, *_REALS)}})
            for name, array in model.halved.items():
                workspace.write_halves(array, records[name])
            for name, array in model.kept.items():
                workspace.write(array, records[name])
        self.prepare(1)
        return stop

    def advance(self, pause: Callable[[], None]) -> None:
        """To the end of the leg."""
        workspace, end = self.workspace, float(self.schedule.stops[-1])
        waiting = zip(workspace.listed("left"), workspace.listed("failure"), strict=True)
        running = [left > 0 and not failure for left, failure in waiting]
        workspace.set({"running": running})
        while any(running):
            repeats = min(self.repeats, self.steps_left()) if workspace.queued else self.repeats
            began = time.perf_counter()
            self.attempt(repeats)
            running = workspace.listed("running")
            if (elapsed := time.perf_counter() - began) > TURN or (any(running) and repeats == self.repeats):
                self.repeats = max(1, min(8 * repeats, int(repeats * TURN / max(elapsed, 1e-6))))
            self.progress = sum(workspace.listed("time")) / end
            pause()

    def steps_left(self) -> int:
        """For the slowest running member, if its steps stay as long as its last."""
        left, tick, root, running = map(self.workspace.get, ("left", "tick", "root_step", "running"))
        most = (left * tick / np.maximum(root.astype(float) ** 2, 1e-30))[running != 0].max()
        return max(1, math.ceil(most * 0.9999)) if most < 1e20 else 1

    def read(self, axis: str) -> dict[str, np.ndarray]:
        if axis in self.readouts:
            self.readouts[axis](1)
        with np.errstate(all="ignore"):  # a failed member of the batch may hold anything
            values = self.model.finish(self.workspace) if axis == "end" else self.model.sample(axis, self.workspace)
        if axis == "time" and "brownian" in self.model.halved:
            values["brownian"] = self.workspace.current(self.model.halved["brownian"])[:, 0, 0]
        return values

    def save(self, stop: int, sink: Sink, anchor: bool) -> None:
        if not sink.resumable:
            return
        model, workspace = self.model, self.workspace
        records = np.zeros(workspace.members, self.checkpoint)
        records["stop"], records["stop_time"] = stop, self.schedule.stops[stop]
        for name in (*_INTS, *_REALS):
            records[name] = workspace.get(name)
        for name, array in model.halved.items():
            records[name] = workspace.current(array)
        for name, array in model.kept.items():
            records[name] = workspace.read(array)
        for slot, member in self.live.items():
            if not workspace.get("failure")[slot]:
                sink.save(member, records[slot], anchor)

    def outcome(self, slot: int) -> dict[str, Any]:
        counts = {name: self.workspace.get(name)[slot] for name in ("steps", "splits")}
        return {"status": 0, **counts, "failure_time": np.nan, "failure_row": -1, "failure_column": -1}

    def retire(self, sink: Sink) -> None:
        """Finish the members that have failed."""
        failures = self.workspace.listed("failure")
        for slot in [slot for slot in self.live if failures[slot]]:
            with np.errstate(all="ignore"):
                row, column = self.model.culprit(self.workspace, slot)
            when = max(0.0, float(self.workspace.get("time")[slot]))
            failure = {"status": failures[slot], "failure_time": when, "failure_row": row, "failure_column": column}
            sink.finish(
                self.live.pop(slot), {**dict.fromkeys(self.model.finals, np.nan), **self.outcome(slot), **failure}
            )

    def conclude(self, sink: Sink) -> None:
        finals = self.read("end")
        for slot, member in self.live.items():
            sink.finish(member, {**{name: values[slot] for name, values in finals.items()}, **self.outcome(slot)})
