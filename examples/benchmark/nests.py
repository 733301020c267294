"""What nests save, and what their coupling costs."""

import tempfile
from pathlib import Path

import lugen
from lugen.backends.c import CBackend
from lugen.ensemble.experiment import Experiment
from lugen.ensemble.local import LocalRunner
from lugen.store.sink import Memory

from ..findings import Findings
from ..studies import example
from ..validation.monai import second_order
from ..validation.nests import NESTED_MONAI
from .timing import Peers, race, timed


def nested_monai(found: Findings, peers: Peers) -> None:
    nested = second_order().updated(NESTED_MONAI)
    uniform = nested.updated({"grid.cells": [392, 243], "nests": None})
    runs = {
        name: lambda case=case: timed(lambda: lugen.run(case, backend="c", threads=1))
        for name, case in (("uniform", uniform), ("nested", nested))
    }
    seconds = race(runs, 3)
    for name, spent in seconds.items():
        found.add(f"Monai to 20 s, {name}", spent, "s")
    found.add("speed-up from the nest", seconds["uniform"] / seconds["nested"], low=4)


def coupling_share(case: lugen.Case) -> float:
    """The coupling's share of the time in kernels, on one thread."""
    experiment = Experiment(case)
    runner = LocalRunner(experiment, "c", None, threads=1)
    assert isinstance(runner.backend, CBackend)
    runner.backend.profile = {}
    runner.run([0], Memory(experiment.layout(runner.name)), lambda done: None)
    seconds = {kernel: timer.value for kernel, timer in runner.backend.profile.items()}
    coupling = (name for name in seconds if name.startswith("nest_") or "cross" in name)
    return sum(seconds[name] for name in coupling) / sum(seconds.values())


def okushiri(found: Findings, peers: Peers) -> None:
    case = example("okushiri", {"run.end": 900})
    with tempfile.TemporaryDirectory() as folder:
        seconds = timed(lambda: lugen.run(case, Path(folder, "out.nc"), backend="c", threads=2))
    found.add("Okushiri's first 15 minutes, to a file, on two threads", seconds, "s", high=300)
    found.add("time in the coupling's kernels", 100 * coupling_share(case), "%", high=15)
    nests = Experiment(case).model.nests
    cells = [[place.grid.cells[0] * place.grid.cells[1] for place in nests]]
    cells.append([place.outer_grid.cells[0] * place.outer_grid.cells[1] for place in nests])
    found.add("cells of the nests that are margins", 100 * (1 - sum(cells[0]) / sum(cells[1])), "%")
