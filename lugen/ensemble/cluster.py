"""Members on the workers of a Dask cluster, which share the output's file system."""

import os
import threading
import time
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..case import Case
from ..errors import InputError, RunError, UnavailableError, optional
from ..store import formats
from ..store.journal import Journal
from ..version import VERSION
from .experiment import Experiment
from .local import LocalRunner, Report

MOST_TASKS = 2000
_ready: dict[str, LocalRunner] = {}  # on a worker: the runner of the latest job
_preparing = threading.Lock()


@contextmanager
def connect(address: str) -> Iterator[Any]:
    distributed = optional("distributed", "cluster", "--scheduler")
    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise UnavailableError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        yield client


class Job:
    """What a worker needs to take part. Its methods run there."""

    def __init__(self, case: Case, backend: str, device: str | None, threads: int | None) -> None:
        self.case, self.options, self.name, self.version = (case, (backend, device, threads), uuid.uuid4().hex, VERSION)

    def runner(self) -> LocalRunner:
        with _preparing:
            if self.name not in _ready:
                if self.version != VERSION:
                    raise InputError(f"a worker has lugen {VERSION} and the client {self.version}")
                backend, device, threads = self.options
                device = device or (None if backend == "c" else os.environ.get("LUGEN_DEVICE"))
                _ready.clear()
                _ready[self.name] = LocalRunner(Experiment(self.case), backend, device, threads or 1)
            return _ready[self.name]

    def backend(self) -> str:
        return self.runner().name

    def journal(self, folder: Path) -> Journal:
        if not folder.is_dir():
            raise RunError(f"a worker cannot see {folder.parent}; the output must be on a file system that all share")
        runner = self.runner()
        return Journal(folder, runner.experiment.layout(runner.name), runner.experiment.schedule.stops)

    def advance(self, members: Sequence[int], folder: Path) -> int:
        journal = self.journal(folder)
        # A task is run again if its worker died, and then goes on from the checkpoints.
        if pending := [member for member in members if not journal.is_done(member)]:
            self.runner().run(pending, journal, lambda _: None)
        return len(members)

    def copy(self, members: Sequence[int], folder: Path, target: Path) -> int:
        formats.copy_members(self.journal(folder), target, members)
        return len(members)


class ClusterRunner:
    def __init__(
        self, experiment: Experiment, backend: str, device: str | None, threads: int | None, client: Any
    ) -> None:
        self.client, self.job = client, Job(experiment.case, backend, device, threads)
        self.name = self.job.options[0]
        self.description = f"the workers of {client.scheduler.address}"
        self.seconds = 0.0

    def meet(self) -> None:
        """Wait for a worker, and learn which backend it takes."""
        self.name = self.client.submit(self.job.backend, pure=False).result()
        self.job.options = (self.name, *self.job.options[1:])

    def _spread(self, task: Callable[..., int], members: Sequence[int], *arguments: Any) -> Iterator[int]:
        from distributed import KilledWorker, as_completed

        slots = max(1, sum(self.client.nthreads().values()))
        size = max(-(-len(members) // MOST_TASKS), min(len(members) // (8 * slots), 64), 1)
        futures = [
            self.client.submit(task, members[n : n + size], *arguments, pure=False)
            for n in range(0, len(members), size)
        ]
        try:
            for future in as_completed(futures, loop=self.client.loop):
                yield future.result()
        except KilledWorker:
            raise RunError("workers keep dying on the same members; they may lack memory") from None
        finally:
            self.client.cancel(futures)

    def run(self, members: Sequence[int], journal: Any, report: Report) -> None:
        began, done = time.perf_counter(), 0
        try:
            for count in self._spread(self.job.advance, members, journal.folder):
                report(done := done + count)
        finally:
            self.seconds += time.perf_counter() - began

    def copy(self, journal: Journal, target: Path, members: Sequence[int]) -> None:
        list(self._spread(self.job.copy, members, journal.folder, target))
