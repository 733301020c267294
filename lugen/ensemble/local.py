"""Members on this machine's threads, or in batches on its device."""

import math
import os
import threading
import time
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from dataclasses import replace
from functools import partial
from typing import Any

from .. import memory
from ..backends import open_backend
from ..backends.program import arrays
from ..case.case import is_coupled
from ..errors import InputError
from ..store.sink import Sink
from .batch import Batch
from .coupled_noise import KEY
from .experiment import Experiment
from .stepper import Interrupted, Stepper

Report = Callable[[float], None]  # is told how many members' worth of work is done
REPORT_EVERY = 0.2  # seconds


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class LocalRunner:
    def __init__(
        self, experiment: Experiment, backend: str, device: str | None, threads: int | None
    ) -> None:
        if threads is not None and not (isinstance(threads, int) and 1 <= threads <= 4096):
            raise InputError(f"threads must be a whole number from 1 to 4096, not {threads!r}")
        self.experiment, self.threads = experiment, threads or usable_cores()
        device = None if device is None else str(device)
        self.backend = open_backend(
            backend, device, experiment.library, experiment.case.scheme.precision
        )
        self.backend.grids = 1 + len(experiment.model.nests)
        self.name, self.description = self.backend.name, self.backend.description
        self.notes = self.backend.notes
        self.used = arrays(experiment.operations())
        if experiment.members_differ:  # any input may turn out to be a member's own
            self.used = [
                replace(a, scope="member") if a.scope == "shared" else a for a in self.used
            ]
        self.workers, _ = self.backend.arrange(self.used, 1, 1)
        self.backend.build(experiment.operations())
        self.seconds = 0.0

    def batch_size(self, members: int) -> int:
        return self.backend.arrange(self.used, members, self.threads)[1]

    def divided(self, members: Sequence[int]) -> list[Sequence[int]]:
        """The members in groups that each fill a workspace.

        This also sets the number of workers.
        """
        self.workers, size = self.backend.arrange(self.used, len(members), self.threads)
        return [members[n : n + size] for n in range(0, len(members), size)]

    def stepper(self, batch: Batch) -> Stepper:
        workspace = self.backend.workspace(len(batch.members), self.threads // self.workers)
        return Stepper(batch, workspace)

    def run(
        self,
        members: Sequence[int],
        sink: Sink,
        report: Report,
        halt: threading.Event | None = None,
    ) -> None:
        """Each worker takes some members to their end, and then the next."""
        if is_coupled(self.experiment.case):
            raise InputError(f"{KEY}: this needs members that do not depend on each other")
        waiting, stop = deque(self.divided(members)), halt or threading.Event()
        steppers: list[Stepper | None] = [None] * self.workers
        finished, began = [0] * self.workers, [math.inf] * self.workers

        def work(worker: int) -> None:
            while not stop.is_set():
                try:
                    some = waiting.popleft()
                except IndexError:
                    return
                for batch in self.experiment.batches(some, sink.load):
                    stepper = steppers[worker]
                    if stepper is None or not stepper.serves(batch):
                        stepper = steppers[worker] = None  # frees its arrays first
                        stepper = steppers[worker] = self.stepper(batch)
                    began[worker] = min(began[worker], time.perf_counter())
                    stepper.begin(batch)
                    stepper.advance(self.experiment.schedule.stops[-1], sink, stop)
                    stepper.conclude(sink)
                    stepper.progress = 0.0
                    finished[worker] += len(batch.members)

        def tell() -> None:
            report(sum(finished) + sum(stepper.progress for stepper in steppers[:] if stepper))

        try:
            self.in_threads([partial(work, worker) for worker in range(self.workers)], stop, tell)
        finally:
            self.seconds += max(0.0, time.perf_counter() - min(began))

    def require_room_for_all(self, beside: int) -> None:
        """Refuse if memory cannot hold every member at once, and `beside` bytes of results."""
        members = self.experiment.members
        what = f"a Simulation of {members:,} members"
        advice = "Use fewer members, cells or outputs, or lugen.run with a file name."
        on_host = self.backend.require_room(self.used, members, what, advice)
        models = members * self.experiment.model_bytes if self.experiment.members_differ else 0
        memory.require(on_host + models + 2 * beside, what, advice)

    def begin_all(self, checkpoints: Mapping[int, Any]) -> list[Stepper]:
        """Steppers for these members, each batch in a workspace of its own.

        A member whose checkpoint is None begins at the start.
        """
        steppers = []
        with self.backend.explaining(), self.experiment.running():
            for some in self.divided(list(checkpoints)):
                for batch in self.experiment.batches(some, checkpoints.get):
                    steppers.append(self.stepper(batch))
                    steppers[-1].begin(batch)
        return steppers

    def in_threads(
        self, tasks: Sequence[Callable[[], None]], halt: threading.Event, tell: Callable[[], None]
    ) -> None:
        """Run the tasks, and call `tell` now and then.

        An error or Ctrl-C sets `halt`, and is raised once every task has heeded that.
        """
        with self.experiment.running(), ThreadPoolExecutor(self.workers) as pool:
            try:
                futures = [pool.submit(task) for task in tasks]
                while True:
                    done, pending = wait(futures, REPORT_EVERY, FIRST_EXCEPTION)
                    if not pending or any(future.exception() for future in done):
                        break
                    tell()
            finally:
                halt.set()
        for future in futures:
            if not isinstance(future.exception(), Interrupted):
                with self.backend.explaining():
                    future.result()
