"""What a case will cost, from a few seconds of one member."""

import math
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from .api import require_room_for_filter
from .assimilation.filter import Filter, window_ends
from .assimilation.local_analysis import most_solves
from .assimilation.smoother import ITERATIONS
from .assimilation.transform import transform
from .backends.program import total_bytes
from .case import Case
from .case.case import is_coupled, is_filtered
from .ensemble.backend_choice import runner_for, trial
from .ensemble.estimate import duration
from .ensemble.experiment import Experiment
from .ensemble.progress import Watcher
from .ensemble.runner import Additions, to_file
from .preliminary_runs import PLAIN
from .preparation import Preparation
from .spread.amplitude import BUDGET
from .store.output import Output

TRIAL = 3.0  # s
MOST_CHECKED = 20  # members whose own inputs are read
SMALL = 0.1  # s for a member
MOST_TRANSFORMED = 500  # members of the transform that is timed
BOTH_SPACINGS = 9  # the cost of a run and one at half its spacing, in members
CASES_OF_A_RUN = 4  # changed copies of the case that are made for it


def _timed(work: Callable[[], Any]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def _seconds_of_a_small_member(experiment: Experiment, options: dict[str, Any]) -> float:
    """The wall time of one cheap member, from a few that are really run.

    Setting it up and storing it may take longer than its steps.
    """

    def run(members: int) -> float:
        case = experiment.given._scenario(0).updated(PLAIN | {"run.members": members})
        with TemporaryDirectory() as folder, Output(Path(folder, "trial.nc"), False, False) as out:
            return _timed(lambda: to_file(case, out, Watcher(False), Additions(), None, **options))

    with warnings.catch_warnings(action="ignore"):
        _, few, more = run(1), run(1), run(MOST_CHECKED)  # the first loads libraries
    return (more - few) / (MOST_CHECKED - 1)


def _seconds_of_updates(preparation: Preparation) -> float:
    """The wall time of the filter's transforms, which grows with the cube of the members."""
    experiment, records = preparation.experiment, preparation.records
    assert records
    update, members = Filter(experiment, records), experiment.case.run.members
    size = min(members, MOST_TRANSFORMED)
    spread = np.random.default_rng(0).normal(size=(size, size))
    information = spread @ spread.T
    each = min(_timed(lambda: transform(information, spread[0])) for _ in range(3))
    windows = np.unique(window_ends(experiment, records)[records.all.used]).size
    solves = sum(
        most_solves(grid, update.reach, len(records.gauges)) for grid in update.grids.values()
    )
    return each * (members / size) ** 3 * windows * solves


def _ensembles(preparation: Preparation) -> tuple[float, int]:
    """The cost of all runs over that of the members alone, and how often these are set up."""
    case, records = preparation.experiment.case, preparation.records
    cost, count = 1 + (BUDGET / case.run.members if preparation.keys else 0), 1
    if table := case.multifidelity:
        cost += table.pairs * (1 + table.refine**3) / case.run.members
    if records and case.assimilation.method == "smoother" and not case.assimilation.responses:
        used = records.all.time[records.all.used].max()
        iterations = case.assimilation.iterations or ITERATIONS
        cost += (records.all.time.max() + (iterations - 1) * used) / case.run.end
        cost += 2 * BOTH_SPACINGS / case.run.members if preparation.keys else 0
        count += iterations
    return cost, count


def dry_run(case: Case, watcher: Watcher, **options: Any) -> tuple[Experiment, list[str]]:
    """Checks every input. Returns the experiment, and the estimates in sentences."""
    require_room_for_filter(case)
    preparation = Preparation(case._scenario(0), watcher, options)
    preparation.check_method()
    experiment = Experiment(case if case.scenarios else preparation.experiment.given)  # it warns
    runner, members = runner_for(experiment, **options), experiment.members
    watcher.introduce(experiment, runner, estimating=False)
    for note in preparation.records.notes if preparation.records else ():
        watcher.say(f"  {note}")
    checked = range(min(members, MOST_CHECKED))
    with experiment.running():
        each = np.median([_timed(partial(experiment.model_of, n)) for n in checked])
    setting_up = each * (members + len(case._catalogue or ()))  # each scenario is checked first

    seconds, share = trial(runner, TRIAL)
    batches = runner.divided(range(members))
    is_small = (
        seconds + setting_up / members < SMALL and members > MOST_CHECKED and not is_coupled(case)
    )
    seconds *= math.ceil(len(batches) / runner.workers)
    if is_small:
        whole = members * _seconds_of_a_small_member(experiment, options)
        setting_up = max(setting_up, whole - seconds)
    steps, set_ups = _ensembles(preparation)
    seconds = steps * seconds + set_ups * setting_up
    if preparation.records:  # each of its runs checks the members' draws anew
        seconds += CASES_OF_A_RUN * set_ups * _timed(lambda: case.updated({}))
    layout, at_once = experiment.layout(runner.name), runner.workers * len(batches[0])
    disk = layout.nbytes() + members * layout.checkpoint.itemsize
    is_filter = is_filtered(case)
    seconds += _seconds_of_updates(preparation) if is_filter else 0
    finer = case.multifidelity.refine if case.multifidelity else 2 * bool(preparation.keys)
    disk += layout.nbytes() // members * (1 + finer**2) * getattr(case.multifidelity, "pairs", 0)
    together = is_filter or is_coupled(case)
    held = members if together else max(at_once, finer**2)
    memory = total_bytes(runner.used, held, case.scheme.precision) + (disk if together else 0)
    memory += experiment.model_bytes * (held if experiment.members_differ else 1)
    whence = (
        "one member's whole run" if share > 0.999 else f"the first {100 * share:.2g}% of one member"
    )
    return experiment, [
        f"time: about {duration(seconds)}, from {whence}. A flood that spreads later takes longer.",
        f"memory: up to {memory / 1e6:,.0f} MB for the arrays",
        f"disk: {disk / 1e6:,.1f} MB before compression, and twice that while it is written",
    ]
