"""Contestants take turns, so that a change in the machine's load hits all of them."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np

import lugen
from lugen.backends import open_backend
from lugen.backends.c import CBackend
from lugen.ensemble.experiment import Experiment
from lugen.ensemble.stepper import Stepper
from lugen.models.shallow_water import ShallowWater
from lugen.models.tiles import tiles_holding

from ..studies import example

# Does a little work and returns the seconds that one unit of it took.
Contestant = Callable[[], float]
ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "POCL_MAX_PTHREAD_COUNT"), "1"
)


def race(contestants: Mapping[str, Contestant | None], rounds: int = 25) -> dict[str, float]:
    """Each one's typical time. Peers that are not installed are left out.

    Times are compared within each round, and the medians of those shares are scaled to the median
    round.
    """
    running = {name: run for name, run in contestants.items() if run}
    times = np.array([[run() for run in running.values()] for _ in range(rounds)])
    pace = np.exp(np.log(times).mean(axis=1, keepdims=True))
    return dict(
        zip(running, (np.median(times / pace, axis=0) * np.median(pace)).tolist(), strict=True)
    )


@contextmanager
def on_the_peers_core() -> Iterator[None]:
    """The cores of a shared machine are not equally fast."""
    cores = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else None
    if cores:
        os.sched_setaffinity(0, [max(cores)])
    try:
        yield
    finally:
        if cores:
            os.sched_setaffinity(0, cores)


def timed(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def column(cells: int, order: int = 2, **changes: object) -> lugen.Case:
    """The water column without noise, with `table_key` for the key table.key."""
    common = {
        "grid.cells": [cells, cells],
        "scheme": {"order": order},
        "noise": None,
        "run.members": 1,
        "output": {},
    }
    return example(
        "water_column", common | {key.replace("_", ".", 1): value for key, value in changes.items()}
    )


class Steps:
    """The seconds that one member's step takes, with step control and running maxima."""

    def __init__(
        self,
        case: lugen.Case,
        backend: str = "c",
        threads: int = 1,
        device: str | None = None,
        profile: bool = False,
    ) -> None:
        self.experiment = Experiment(case.updated({"run.end": 1000 * case.run.end, "output": {}}))
        self.backend = open_backend(backend, device, self.experiment.library, case.scheme.precision)
        if profile and isinstance(self.backend, CBackend):
            self.backend.profile = {}
        self.workspace = self.backend.workspace(1, threads)
        (batch,) = self.experiment.batches([0], lambda member: None)
        self.stepper = Stepper(batch, self.workspace)
        self.stepper.begin(batch)
        self.wake_all_water()
        self.workspace.set(
            {**self.stepper.clock_between(*self.experiment.schedule.stops[:2]), "running": 1}
        )
        self.cells = case.grid.cells[0] * case.grid.cells[1]
        # Noise renews every fourth step.
        self.count = 4 * max(1, 150_000 // self.cells) if self.cells < 500_000 else 1

    def wake_all_water(self) -> None:
        """Activate every wet tile, as if waves had reached it."""
        model = self.experiment.model
        if isinstance(model, ShallowWater) and model.classes:
            classes = model.classes.classes
            wet = tiles_holding(model.water.initial[0] > 0, model.water.cells.stored[1::2])
            self.workspace.write(classes, np.maximum(self.workspace.read(classes), wet))
            self.stepper.run_program("preparation")
        if isinstance(model, ShallowWater) and (active := model.active):
            flags, wet = active.tiles.flags.array, active.near(model.water.initial[0] > 0)
            self.workspace.write_halves(flags, wet | self.workspace.current(flags))

    def share_awake(self) -> float:
        model = self.experiment.model
        assert isinstance(model, ShallowWater) and model.active
        return float(self.workspace.current(model.active.tiles.flags.array).mean())

    def __call__(self) -> float:
        seconds = timed(lambda: (self.stepper.attempt(self.count), self.workspace.get("running")))
        if not self.workspace.get("running")[0]:
            raise RuntimeError("the member stopped, so nothing was measured")
        return seconds / self.count


class Peers(ExitStack):
    """Each peer is a process of its own, on one core, that works while it is asked to."""

    def __init__(
        self,
        python: str,
        geoclaw: Path | None = None,
        easywave: Path | None = None,
        release: Path | None = None,
        sfincs: Path | None = None,
    ) -> None:
        super().__init__()
        self.python = python
        self.geoclaw, self.easywave, self.release, self.sfincs = (
            path and path.absolute() for path in (geoclaw, easywave, release, sfincs)
        )

    def start(self, *arguments: object, python: str | None = None) -> Contestant | None:
        command = [
            python or self.python,
            str(Path(__file__).with_name("peers.py")),
            *map(str, arguments),
        ]
        process = self.enter_context(
            subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                text=True,
                env=os.environ | ONE_THREAD,
            )
        )
        questions, answers = process.stdin, process.stdout
        assert questions and answers

        def answer() -> float | None:
            return next(
                (float(line.split()[1]) for line in answers if line.startswith("seconds ")), None
            )

        def turn() -> float:
            print(file=questions, flush=True)
            if (seconds := answer()) is None:
                raise RuntimeError(f"the peer {arguments[0]} failed")
            return seconds

        if answer() is None:
            print(f"{arguments[0]} is left out", file=sys.stderr)
            return None
        return turn
