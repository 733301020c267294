"""Members on this machine's threads, or in batches on its device."""

import math
import os
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from typing import Any

from ..backends import open_backend
from ..backends.program import arrays
from ..errors import InputError
from ..store.sink import Sink
from .experiment import Experiment
from .stepper import Interrupted, Stepper

Report = Callable[[float], None]  # is told how many members' worth of work is done


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class LocalRunner:
    def __init__(self, experiment: Experiment, backend: str, device: str | None, threads: int | None) -> None:
        if threads is not None and not (isinstance(threads, int) and 1 <= threads <= 4096):
            raise InputError(f"threads must be a whole number from 1 to 4096, not {threads!r}")
        self.experiment, self.threads = experiment, threads or usable_cores()
        self.backend = open_backend(backend, device, experiment.library, experiment.case.scheme.precision)
        self.name, self.description = self.backend.name, self.backend.description
        self.used = arrays(experiment.operations())
        self.backend.arrange(self.used, 1, 1)
        self.backend.build(experiment.operations())
        self.seconds = 0.0

    def run(self, members: Sequence[int], sink: Sink, report: Report, halt: threading.Event | None = None) -> None:
        experiment, stop = self.experiment, halt or threading.Event()
        workers, size = self.backend.arrange(self.used, len(members), self.threads)
        size = 1 if experiment.uncertain else size  # members of a batch share their inputs
        waiting = deque(members[n : n + size] for n in range(0, len(members), size))
        steppers: list[Stepper | None] = [None] * workers
        finished, began = [0] * workers, [math.inf] * workers

        def work(worker: int) -> None:
            while not stop.is_set():
                try:
                    batch = waiting.popleft()
                except IndexError:
                    return
                for group, saved in _by_stop(batch, sink):
                    model, stepper = experiment.model_of(group[0]), steppers[worker]
                    if stepper is None or stepper.model is not model or stepper.workspace.members != len(group):
                        stepper = steppers[worker] = None  # frees its arrays first
                        workspace = self.backend.workspace(len(group), self.threads // workers)
                        stepper = steppers[worker] = Stepper(model, experiment.schedule, workspace)
                    began[worker] = min(began[worker], time.perf_counter())
                    stepper.run(group, saved, sink, stop)
                    stepper.progress, finished[worker] = 0.0, finished[worker] + len(group)

        try:
            with ThreadPoolExecutor(workers) as pool:
                try:
                    futures = [pool.submit(work, worker) for worker in range(workers)]
                    while (state := wait(futures, 0.2, FIRST_EXCEPTION)).not_done and not any(
                        f.exception() for f in state.done
                    ):
                        report(sum(finished) + sum(stepper.progress for stepper in steppers[:] if stepper))
                finally:
                    stop.set()
        finally:
            self.seconds += max(0.0, time.perf_counter() - min(began))
        for future in futures:
            if not isinstance(future.exception(), Interrupted):
                with self.backend.explaining():
                    future.result()


def _by_stop(batch: Sequence[int], sink: Sink) -> list[tuple[list[int], list[Any]]]:
    """Members advance together only if their checkpoints are on the way to the same stop."""
    groups: dict[int, tuple[list[int], list[Any]]] = {}
    for member in batch:
        saved = sink.load(member)
        group = groups.setdefault(0 if saved is None else int(saved["stop"]), ([], []))
        group[0].append(member)
        group[1].append(saved)
    return list(groups.values())
