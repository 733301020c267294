"""What a case will cost, from a few seconds of one member."""

import math
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..backends.program import total_bytes
from ..case import Case
from ..ensemble.estimate import duration
from ..ensemble.experiment import Experiment
from ..ensemble.local import LocalRunner
from ..ensemble.stepper import Interrupted
from ..ensemble.watching import Watcher
from ..store.sink import Sink
from .preparing import Preparation
from .smoother import ITERATIONS
from .spread import BUDGET

TRIAL = 3.0  # s
MOST_CHECKED = 20  # members whose own inputs are read


class _Nowhere(Sink):
    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None:
        pass

    def finish(self, member: int, finals: Mapping[str, Any]) -> None:
        pass


def _trial(runner: LocalRunner) -> tuple[float, float]:
    """The seconds that the first batch would take to the end, and the share that it got through."""
    experiment, halt = runner.experiment, threading.Event()
    first = runner.divided(range(experiment.case.run.members))[0]
    batch = next(experiment.batches(first, lambda member: None))
    stepper = runner.stepper(batch)
    stepper.begin(batch)
    timer, began = threading.Timer(TRIAL, halt.set), time.perf_counter()
    timer.start()
    try:
        with suppress(Interrupted):
            stepper.advance(experiment.schedule.stops[-1], _Nowhere(), halt)
    finally:
        timer.cancel()
    share = max(stepper.progress / len(batch.members), 1e-12)
    return (time.perf_counter() - began) / share, share


def _ensembles(preparation: Preparation) -> float:
    """The whole cost, over that of the members."""
    case, records = preparation.experiment.case, preparation.records
    cost = 1 + (BUDGET / case.run.members if preparation.keys else 0)
    if records and case.assimilation.method == "smoother":
        used = records.all.time[records.all.used].max()
        iterations = case.assimilation.iterations or ITERATIONS
        cost += (records.all.time.max() + (iterations - 1) * used) / case.run.end
    return cost


def dry_run(case: Case, watcher: Watcher, **options: Any) -> tuple[Experiment, list[str]]:
    """Checks every input. Returns the experiment, and the estimates in sentences."""
    preparation = Preparation(case, watcher, options)
    preparation.check_method()
    experiment = Experiment(preparation.experiment.given)  # again, for its warnings
    runner, members = LocalRunner(experiment, **options), case.run.members
    watcher.introduce(experiment, runner, estimating=False)
    for note in preparation.records.notes if preparation.records else ():
        watcher.say(f"  {note}")
    for member in range(min(members, MOST_CHECKED)):
        experiment.model_of(member)

    seconds, share = _trial(runner)
    batches = runner.divided(range(members))
    seconds *= math.ceil(len(batches) / runner.workers) * _ensembles(preparation)
    layout, at_once = experiment.layout(runner.name), runner.workers * len(batches[0])
    disk = layout.nbytes() + members * layout.checkpoint.itemsize
    is_filter = case.assimilation and case.assimilation.method == "filter"
    held = members if is_filter else max(at_once, 4 * bool(preparation.keys))  # half the spacing
    memory = total_bytes(runner.used, held, case.scheme.precision) + (disk if is_filter else 0)
    memory += experiment.model_bytes * (held if experiment.members_differ else 1)
    whence = (
        "one member's whole run" if share > 0.999 else f"the first {100 * share:.2g}% of one member"
    )
    return experiment, [
        f"time: about {duration(seconds)}, from {whence}. A flood that spreads later takes longer.",
        f"memory: up to {memory / 1e6:,.0f} MB for the arrays",
        f"disk: {disk / 1e6:,.1f} MB before compression, and twice that while it is written",
    ]
