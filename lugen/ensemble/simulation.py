"""An ensemble in memory that can be advanced, looked at and changed."""

import json
import threading
import time
import warnings
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from ..case.values import brief, is_number
from ..errors import InputError, RunError, about
from ..store.sink import Memory
from . import coupled_noise, last_noise
from .backend_choice import runner_for
from .experiment import Experiment
from .new_state import NewState, state_variables
from .progress import Watcher
from .runner import Additions
from .stepper import Stepper
from .summary import failures

if TYPE_CHECKING:
    import xarray


class Members:
    """All members of an experiment, at one time. `lugen.Simulation` makes one from a case."""

    def __init__(
        self, experiment: Experiment, watcher: Watcher, additions: Additions, **options: Any
    ) -> None:
        self._schedule, self._watcher = experiment.schedule, watcher
        self._runner = runner = runner_for(experiment, **options)
        self._layout = experiment.whole_layout(runner.name)
        stored = additions.added_to(experiment.layout(runner.name))
        self._members = experiment.members
        runner.require_room_for_all(beside=stored.nbytes())
        self._outputs = Memory(stored, "Write less often, or give lugen.run a file name.")
        watcher.introduce(experiment, runner)
        self._open: list[Stepper] | None = runner.begin_all(dict.fromkeys(range(self._members)))
        self._time = self._goal = 0.0
        self._told: list[str] = []
        self._differ = experiment.members_can_diverge
        self._renewals, self._renewed = self._schedule.nearest_stops(experiment.renewals), -1
        self.advance(0.0)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Free the members' memory. What `state` and `result` gave stays valid."""
        self._open = None
        self._outputs.arrays.clear()

    @property
    def time(self) -> float:
        """Seconds since the start."""
        return self._time

    def advance(self, time: float) -> None:
        """Take every member to this time, in seconds since the start and at most `run.end`."""
        steppers = self._steppers(interrupted_too=True)
        with about("advance"):
            if not is_number(time) or not abs(time) < np.inf:
                raise InputError(f"the time must be a number of seconds, not {brief(time)}")
            goal = self._schedule.reachable(float(time), self._goal)
            coupled_noise.require_different_members(
                self._differ or not (goal and self._renewals.size)
            )
        self._goal = goal
        self._advance_all(steppers, goal)
        self._time = goal
        self._warn_of_failures()

    def state(self) -> "xarray.Dataset":
        """A copy of the output's fields at this time. Members that have failed hold NaN."""
        variables = state_variables(self._layout)
        now = Memory(self._layout, variables=variables)
        for stepper in self._steppers():
            values = stepper.read("time")
            for slot, member in stepper.live.items():
                now.finish(member, {name: values[name][slot] for name in variables})
        return self._at_present(now)

    def noise(self) -> "xarray.Dataset":
        """The noise of each member's last step, whose length is `dt`.

        `increment_x` and `increment_y` are σΔB, `drift_x` and `drift_y` are u°, and `variance_xx`,
        `variance_xy` and `variance_yy` are the tensor a. They are zero where the noise did not act.
        """
        steppers = self._steppers()
        with about("noise"):
            variables = last_noise.variables_of(self._runner.experiment.model)
            if not self._time:
                raise InputError("no step has been taken yet")
        last = Memory(self._layout, variables=variables)
        with self._runner.backend.explaining():
            for member, values in chain.from_iterable(map(last_noise.of_members, steppers)):
                last.finish(member, values)
        return self._at_present(last)

    def _at_present(self, held: Memory) -> "xarray.Dataset":
        dataset = held.dataset(times={"time": np.array([self._time])}).isel(time=0)
        if "crs" in dataset:
            dataset = dataset.set_coords("crs")
        return dataset[list(held.variables)].drop_attrs(deep=False)

    def set_state(self, /, **fields: Any) -> None:
        """Change fields of `state`, for all members alike or with a first axis of members.

        The others keep their values: new depths keep the velocities. Members that have failed stay
        so. If anything is refused, nothing changes.
        """
        steppers = self._steppers()
        with about("set_state"):
            new = NewState(self._layout, fields)
            revisions = [new.revisions(stepper) for stepper in steppers]
        ignored: set[str] = set()
        for stepper, revised in zip(steppers, revisions, strict=True):
            if revised:
                with self._runner.backend.explaining():
                    stepper.revise(revised)
                self._differ = True
                stepper.retire(self._outputs)
                if self._time == stepper.schedule.stops[stepper.stop]:
                    stepper.record(self._outputs)
                ignored |= new.disagreeing(stepper, revised)
        if ignored:
            warnings.warn(
                f"set_state: what was given for {', '.join(sorted(ignored))} disagrees with the "
                "rest of the new state, and was left out",
                stacklevel=2,
            )
        self._warn_of_failures()

    def result(self) -> "xarray.Dataset":
        """The result up to now, as `lugen.run` gives it. Its last time is the present one."""
        steppers = self._steppers()
        times = {
            axis: self._schedule.times_until(axis, self._time) for axis in self._schedule.times
        }
        result = self._outputs.until({axis: len(values) for axis, values in times.items()})
        for stepper in steppers:
            stepper.conclude(result)
            for axis, values in times.items():
                stepper.hand_over(axis, len(values) - 1, result)
        case = json.loads(self._layout.attributes["case"])
        case["run"]["end"] = self._time
        attributes = {"case": json.dumps(case), "stepping_seconds": self._runner.seconds}
        return result.dataset(times).assign_attrs(attributes)

    def _steppers(self, interrupted_too: bool = False) -> list[Stepper]:
        if self._open is None:
            raise RunError("this Simulation is closed")
        if self._time != self._goal and not interrupted_too:
            raise RunError(
                f"the members were interrupted on their way to {self._goal:g} s, and are at "
                f"different times. Call advance({self._goal!r}) first."
            )
        return self._open

    def _advance_all(self, steppers: list[Stepper], goal: float) -> None:
        began, renewals = time.perf_counter(), self._renewals
        on_the_way = renewals[(renewals > self._time) & (renewals < goal)].tolist()
        try:
            with self._watcher.progress(self._members) as report:
                for stop in [*on_the_way, goal]:
                    self._renew_noise(steppers, stop)
                    halt = threading.Event()
                    tasks = [partial(one.advance, stop, self._outputs, halt) for one in steppers]
                    self._runner.in_threads(
                        tasks, halt, lambda: report(sum(stepper.progress for stepper in steppers))
                    )
                    self._time = stop
        finally:
            self._runner.seconds += time.perf_counter() - began

    def _renew_noise(self, steppers: list[Stepper], stop: float) -> None:
        """Renew a coupled noise as the members leave a time, so that a changed state counts."""
        for number in np.flatnonzero(self._renewals == self._time).tolist():
            if stop > self._time and number != self._renewed:
                with self._runner.backend.explaining():
                    coupled_noise.renew(steppers, number)
                self._renewed = number

    def _warn_of_failures(self) -> None:
        if np.count_nonzero(self._outputs.arrays["status"]) > len(self._told):
            lines = failures(self._outputs.until({}).dataset(), most=self._members)
            new = [line for line in lines if line not in self._told]
            self._told = lines
            warnings.warn("\n".join(new[:10]), stacklevel=3)
