"""Members on the workers of a Dask cluster, which share the output's file system."""

import os
import pkgutil
import threading
import time
import uuid
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from ..errors import InputError, RunError, UnavailableError, optional
from ..store import formats
from ..store.journal import Journal
from ..store.same_case import changed_inputs
from ..store.sink import BufferedSink
from ..version import FORMAT_VERSION, VERSION
from .backend_choice import runner_for
from .experiment import Experiment
from .local import LocalRunner, Report

MOST_TASKS = 2000
STOPPING = 10  # seconds that the client waits for its tasks after Ctrl-C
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

    def __init__(
        self, experiment: Experiment, backend: str, device: str | None, threads: int | None
    ) -> None:
        self.case, self.first_format = experiment.case, experiment.first_format
        self.pauses = experiment.pauses
        self.survey = experiment.scenarios.survey if experiment.scenarios else None
        self.checksums, self.options = experiment.inputs.digests, (backend, device, threads)
        self.name, self.version = uuid.uuid4().hex, (VERSION, FORMAT_VERSION)

    def runner(self) -> LocalRunner:
        with _preparing:
            if self.name not in _ready:
                if self.version != (VERSION, FORMAT_VERSION):
                    raise InputError(f"a worker has lugen {VERSION}, which is not the client's")
                experiment = Experiment(self.case, self.first_format, self.pauses, self.survey)
                if changed := changed_inputs(self.checksums, experiment.inputs.digests):
                    raise InputError(
                        f"a worker read other data for {', '.join(changed)} than the client did. "
                        "Its files differ from the client's, "
                        "or they have changed since the run began."
                    )
                backend, device, threads = self.options
                device = device or (None if backend == "c" else os.environ.get("LUGEN_DEVICE"))
                _ready.clear()
                _ready[self.name] = runner_for(experiment, backend, device, threads or 1)
            return _ready[self.name]

    def backend(self) -> tuple[str, list[str], int]:
        """The name of the worker's backend, its notes, and how many members fill a batch."""
        runner = self.runner()
        return runner.name, runner.notes, runner.batch_size(runner.experiment.members)

    def journal(self, folder: Path) -> Journal:
        if not folder.is_dir():
            raise RunError(
                f"a worker cannot see {folder.parent}; "
                "the output must be on a file system that all share"
            )
        runner = self.runner()
        experiment, schedule = runner.experiment, runner.experiment.schedule
        return Journal(folder, experiment.layout(runner.name), schedule.stops, schedule.landings)

    def advance(self, members: Sequence[int], folder: Path) -> int:
        """Run some members to their end, into the journal in `folder`.

        Dask cannot end a task that has started, so this one watches for a file that tells it to
        stop.
        """
        journal = self.journal(folder)
        halt = threading.Event()
        stop = folder / f"{self.name}.stop"

        def watch(_: float) -> None:
            if stop.exists() or not folder.is_dir():
                halt.set()

        # A task is run again if its worker died, and then goes on from the checkpoints.
        if not stop.exists() and (
            pending := [member for member in members if not journal.is_done(member)]
        ):
            self.runner().run(pending, journal, watch, halt)
        cautions = self.runner().experiment.inputs.cautions
        while cautions:
            from distributed import warn

            warn(cautions.pop())  # at the client
        return len(members)

    def advance_to_pause(
        self, checkpoints: dict[int, Any], until: float
    ) -> tuple[dict[int, Any], BufferedSink]:
        """Advance members from their checkpoints, and return the new ones and the outputs.

        It needs no files, and can be done again.
        """
        outputs, reached = BufferedSink(), dict[int, Any]()
        for stepper in self.runner().begin_all(checkpoints):
            stepper.advance(until, outputs, threading.Event())
            records = stepper.checkpoints(stepper.stop)
            reached |= {member: records[slot] for slot, member in stepper.live.items()}
        return reached, outputs

    def copy(self, members: Sequence[int], folder: Path, target: Path) -> int:
        formats.copy_members(self.journal(folder), target, members)
        return len(members)


class ClusterRunner:
    def __init__(
        self,
        experiment: Experiment,
        backend: str,
        device: str | None,
        threads: int | None,
        client: Any,
    ) -> None:
        self.client, self.job = client, Job(experiment, backend, device, threads)
        self.name = self.job.options[0]
        self.description = f"the workers of {client.scheduler.address}"
        self.notes: list[str] = []
        self.batch_size, self.seconds = 1, 0.0

    def meet(self) -> None:
        """Wait for a worker, and learn which backend it takes."""
        client, question = self.client, (pkgutil.resolve_name, "lugen.version:VERSION")
        asking = {
            "scheduler": client.run_on_scheduler,
            "worker": lambda *call: client.submit(*call, pure=False).result(),
        }
        for who, ask in asking.items():
            try:
                ask(*question)
            except ImportError as error:
                raise UnavailableError(
                    f"a Dask {who} at {client.scheduler.address} cannot import lugen ({error}). "
                    "Start the scheduler and the workers in an environment that has it."
                ) from None
        self.name, self.notes, self.batch_size = client.submit(
            self.job.backend, pure=False
        ).result()
        self.job.options = (self.name, *self.job.options[1:])

    def _distribute(
        self, task: Callable[..., int], members: Sequence[int], journal: Journal, *more: Any
    ) -> Generator[int, None, None]:
        """Run a task on batches of members, and yield the size of each that is finished.

        Dask gives a task up when a few workers have died on it. Queues pre-empt workers, so it is
        submitted again as long as its members have made progress.
        """
        from distributed import KilledWorker, as_completed

        slots = max(1, sum(self.client.nthreads().values()))
        size = max(-(-len(members) // MOST_TASKS), min(len(members) // (8 * slots), 64), 1)
        size = max(size, min(self.batch_size, -(-len(members) // slots)))  # to fill a device
        waiting = as_completed(loop=self.client.loop)
        running = dict[Any, tuple[Sequence[int], list[Any]]]()

        def submit(batch: Sequence[int], progress: list[Any]) -> None:
            future = self.client.submit(task, batch, journal.folder, *more, pure=False)
            running[future] = batch, progress
            waiting.add(future)

        try:
            for first in range(0, len(members), size):
                batch = members[first : first + size]
                submit(batch, list(map(journal.progress, batch)))
            for future in waiting:
                batch, before = running.pop(future)
                try:
                    yield future.result()
                except KilledWorker:
                    if (progress := list(map(journal.progress, batch))) == before:
                        raise RunError(
                            f"workers keep dying on member {batch[0]} before its next checkpoint. "
                            "They may lack "
                            "memory; if a queue ends them, lower run.checkpoint_every."
                        ) from None
                    submit(batch, progress)
        finally:
            self._stop(list(running), journal)

    def _stop(self, futures: list[Any], journal: Journal) -> None:
        """Give the tasks that have started a moment to save their checkpoints."""
        from distributed import wait

        if futures:
            with suppress(OSError, TimeoutError, CancelledError), self.client.as_current():
                (journal.folder / f"{self.job.name}.stop").touch()
                wait(futures, timeout=STOPPING)
            self.client.cancel(futures)

    def run(self, members: Sequence[int], journal: Any, report: Report) -> None:
        began, done = time.perf_counter(), 0
        (journal.folder / f"{self.job.name}.job").touch()
        try:
            with closing(self._distribute(self.job.advance, members, journal)) as counts:
                for count in counts:
                    report(done := done + count)
        finally:
            self.seconds += time.perf_counter() - began

    def copy(self, journal: Journal, target: Path, members: Sequence[int]) -> None:
        list(self._distribute(self.job.copy, members, journal, target))


def stop_earlier_jobs(journal: Journal) -> None:
    """Tell the tasks of a client that was killed to stop, since they may still be running."""
    for job in journal.folder.glob("*.job"):
        job.replace(job.with_suffix(".stop"))
