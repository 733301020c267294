"""The runs that come before an ensemble's own."""

import hashlib
import json
import warnings
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from .case import Case
from .case.case import WITHOUT_NOISE
from .case.uncertain import RANDOM_SLIP, Normals
from .ensemble.experiment import Experiment
from .ensemble.progress import Watcher
from .ensemble.runner import Additions, in_memory, open_output, to_file
from .errors import InputError
from .store.journal import BATCH
from .store.output import Output
from .version import FORMAT_VERSION

PLAIN: dict[str, Any] = {
    "assimilation": None,
    "multifidelity": None,
}  # changes that drop these tables


def without_noise(case: Case) -> Case:
    of_nests = {f"nests[{number}].noise": None for number in range(len(case.nests or ()))}
    return case.updated(WITHOUT_NOISE | of_nests)


def prior_normals(experiment: Experiment) -> dict[str, np.ndarray]:
    """The standard normal draws of each input that has a distribution, as (member, number)."""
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
    """A case of one member, with the prior's medians or the means of any conditioned inputs.

    It has the first member's random series and fields, since their median is too smooth to be like
    any member. Of numbers that are listed member by member, it has the most central member's.
    """
    unknown = set(experiment.inputs.patterns) - {RANDOM_SLIP}
    centres = {key: one[:1] * (key in unknown) for key, one in prior_normals(experiment).items()}
    for key, normals in conditioned.items():
        centres[key][0, : normals.shape[1]] = normals.mean(axis=0)
    changes = {"run.members": 1, **_most_central(experiment.given)}
    return experiment.given._with_normals(Normals(centres, alike=True)).updated(changes)


def _most_central(case: Case) -> dict[str, Any]:
    """Changes that give each listed input its value in the member nearest to the medians.

    The members' order has no effect.
    """
    lists = {one.name: one.numbers for one in case._distributions.values() if one.form == "values"}
    if not lists:
        return {}
    rows = np.array(sorted(zip(*lists.values(), strict=False)))
    apart = np.abs(rows - np.median(rows, axis=0)) / np.maximum(np.ptp(rows, axis=0), 1e-300)
    nearest = rows[apart.sum(axis=1).argmin()].tolist()
    return {name: {"values": [number]} for name, number in zip(lists, nearest, strict=True)}


@dataclass
class PreliminaryRuns:
    """Runs the cases that an ensemble needs first.

    With a `folder` their results are kept in files, so that they are resumed too, and can use Dask.
    """

    watcher: Watcher
    options: dict[str, Any]
    folder: Path | None = None
    client: Any = None
    first_format: int = FORMAT_VERSION  # of the run that they prepare
    checksums: str = ""  # of the case's data: a run on other data is not taken for one of these

    def run(self, case: Case, what: str) -> Any:
        self.watcher.say(f"  {what}")
        case = case.updated(PLAIN | {"output.compress": False, "drifters": None})
        # The ensemble itself will give any warning about the case.
        with warnings.catch_warnings(action="ignore"):
            if self.folder is None:
                return in_memory(case, Watcher(False), Additions(), **self.options)
            self.folder.mkdir(exist_ok=True)
            path = self.folder / f"{_fingerprint(case, self.checksums)}.nc"
            seal = path.with_suffix(".nc.crc32")
            if not (path.exists() and seal.exists() and seal.read_bytes() == _crc32(path)):
                path.unlink(missing_ok=True)
                self._write(case, path)
                seal.write_bytes(_crc32(path))
            with open_output(path) as result:
                return result.load()

    def _write(self, case: Case, path: Path) -> None:
        output = Output(path, overwrite=False, resume=True, new_format=self.first_format)
        try:
            output.earlier()
        except InputError:  # its notes are damaged
            output.overwrite, output.resume = True, False
        with output:
            to_file(case, output, Watcher(False), Additions(), self.client, **self.options)


def _crc32(path: Path) -> bytes:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(BATCH):
            checksum = zlib.crc32(block, checksum)
    return b"%08x" % checksum


def _fingerprint(case: Case, checksums: str) -> str:
    checksum = hashlib.sha256((json.dumps(case._plain()) + checksums).encode())
    checksum.update(np.array(case._normals.chosen, "<i8").tobytes())
    for normals in case._normals.given.values():
        checksum.update(normals.tobytes())
    return checksum.hexdigest()[:16]
