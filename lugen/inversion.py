"""`lugen invert`: the smoother and its forecast of the gauges, from stored responses alone."""

import time
import warnings
from dataclasses import replace

from .assimilation.smoother import Smoother
from .case import Case
from .case.uncertain import Normals
from .ensemble.drawn import drawn_inputs
from .ensemble.member_records import OUTCOME
from .ensemble.progress import Watcher
from .preliminary_runs import without_noise
from .preparation import Preparation
from .store.sink import Memory


def inverted(case: Case, watcher: Watcher) -> Memory:
    """The smoother's result from responses: the gauges, conditioned inputs and observations.

    It has no maps.
    """
    began = time.perf_counter()
    outer = dict.fromkeys(("nests", "tracers", "drifters", "multifidelity", "output.sections"))
    preparation = Preparation(
        without_noise(case).updated(outer | {"output.fields": []}), watcher, {}
    )
    experiment, records, additions = (
        preparation.experiment,
        preparation.records,
        preparation.additions,
    )
    assert records
    for note in records.notes:
        watcher.say(f"  {note}")
    if others := [key for key in experiment.members_differ if not key.startswith("earthquake")]:
        warnings.warn(f"only a full run shows the effect of {', '.join(others)}", stacklevel=1)
    smoother = Smoother(experiment, records, preparation.preliminary)
    posterior = experiment.case._with_normals(Normals(smoother.run(False, additions)))
    assert smoother.linear
    series = smoother.linear.series(posterior, experiment.schedule.times["gauge_time"])

    inputs = experiment.inputs.for_member(0)
    inputs.normals = posterior._normals
    additions.constants |= drawn_inputs(posterior, inputs)
    layout = additions.added_to(experiment.layout("responses"))
    at_gauges = {"gauge_surface": layout.sampled["gauge_time"]["gauge_surface"]}
    result = Memory(replace(layout, sampled={"gauge_time": at_gauges}, finals=OUTCOME))
    result.arrays["gauge_surface"][:] = series
    for name in ("failure_row", "failure_column"):
        result.arrays[name][:] = -1
    result.layout.attributes["stepping_seconds"] = time.perf_counter() - began
    return result
