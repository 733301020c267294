"""The runs that come before an ensemble's own."""

import hashlib
import json
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..case import Case
from ..case.case import WITHOUT_NOISE
from ..case.uncertain import RANDOM_SLIP, Normals
from ..ensemble.experiment import Experiment
from ..ensemble.running import Additions, in_memory, open_output, to_file
from ..ensemble.watching import Watcher
from ..store.output import Output


def without_noise(case: Case) -> Case:
    of_nests = {f"nests[{number}].noise": None for number in range(len(case.nests or ()))}
    return case.updated(WITHOUT_NOISE | of_nests)


def prior_normals(experiment: Experiment) -> dict[str, np.ndarray]:
    """For each uncertain input that has a distribution, as (member, number)."""
    case, inputs = experiment.case, experiment.inputs
    seed, members = case.run.seed, range(case.run.members)
    of_numbers = {
        found.name: np.array([[found.normal(seed, member)] for member in members])
        for found in case._distributions.values()
        if found.form != "values"
    }
    of_patterns = {
        key: np.array([Normals().of(key, pattern.count, seed, member) for member in members])
        for key, pattern in inputs.patterns.items()
    }
    return of_numbers | of_patterns


def central(experiment: Experiment, conditioned: Mapping[str, np.ndarray]) -> Case:
    """One member, whose inputs are the medians of the prior, or the means of any conditioned ones.

    It has the first member's unknown series and fields, since their median is too smooth to be like
    any member. So too for inputs that are listed member by member.
    """
    unknown = set(experiment.inputs.patterns) - {RANDOM_SLIP}
    centres = {key: one[:1] * (key in unknown) for key, one in prior_normals(experiment).items()}
    for key, normals in conditioned.items():
        centres[key][0, : normals.shape[1]] = normals.mean(axis=0)
    return experiment.given._with_normals(Normals(centres, alike=True)).updated({"run.members": 1})


@dataclass
class Stages:
    """With a `folder` they are kept in files, so that they are resumed too, and can use Dask."""

    watcher: Watcher
    options: dict[str, Any]
    folder: Path | None = None
    client: Any = None

    def run(self, case: Case, what: str) -> Any:
        self.watcher.say(f"  {what}")
        case = case.updated({"assimilation": None, "output.compress": False})
        silent = Watcher(False)
        # The ensemble itself will give any warning about the case.
        with warnings.catch_warnings(action="ignore"):
            if self.folder is None:
                return in_memory(case, silent, Additions(), **self.options)
            self.folder.mkdir(exist_ok=True)
            path = self.folder / f"{_fingerprint(case)}.nc"
            with Output(path, overwrite=False, resume=True) as output:
                to_file(case, output, silent, Additions(), self.client, **self.options)
            with open_output(path) as result:
                return result.load()


def _fingerprint(case: Case) -> str:
    checksum = hashlib.sha256(json.dumps(case._plain()).encode())
    for normals in case._normals.given.values():
        checksum.update(normals.tobytes())
    return checksum.hexdigest()[:16]
