"""What 10,000 drifters add to a run at 256²."""

from typing import Any

import numpy as np

import lugen

from ..findings import Findings
from ..studies import example
from .timing import Contestant, Peers, on_the_peers_core, race, timed

COUNT = 10_000
COHERENT = {"kind": "coherent"}
STAGGERED = {"space": "staggered"}
RUNS: dict[str, tuple[str, float, dict[str, Any]]] = {
    "the water column": ("water_column", 0.15, {}),
    "finite volumes, coherent noise": ("water_column", 0.15, {"scheme": {}, "noise": COHERENT}),
    "finite volumes, no noise": ("water_column", 0.15, {"scheme": {}, "noise": None}),
    "staggered, coherent noise": ("water_column", 0.15, {"scheme": STAGGERED, "noise": COHERENT}),
    "staggered, no noise": ("water_column", 0.15, {"scheme": STAGGERED, "noise": None}),
    "SQG, spectral noise": ("sqg_vortices", 86400.0, {}),
}


def drifters(found: Findings, peers: Peers) -> None:
    def whole_run(case: lugen.Case) -> Contestant:
        lugen.run(case)  # generates its kernels
        return lambda: timed(lambda: lugen.run(case, backend="c", threads=1))

    rows = []
    for name, (source, end, changes) in RUNS.items():
        common = {"grid.cells": [256, 256], "run.members": 1, "run.end": end}
        plain = example(source, common | {"output": {"gauge_every": end / 10}} | changes)
        places = np.random.default_rng(0).random((COUNT, 2)) * plain.grid.x[1]
        cases = {"plain": plain, "drifters": plain.updated({"drifters": {"at": places}})}
        with on_the_peers_core():
            t = race({key: whole_run(case) for key, case in cases.items()}, 7)
        rows.append([name, t["plain"], t["drifters"] / t["plain"]])
    found.table(["run", "without drifters (s)", "time with drifters / without"], rows)
