"""Calibrate the noise on one flow, then score it on another with other seeds."""

from typing import Any

import lugen
from lugen.analysis import calibrate, score

from ..findings import Findings
from ..studies import example

CALM = {"noise": None, "run.members": 1}


def out_of_sample(found: Findings, case: lugen.Case, other: dict[str, Any], members: tuple[int, int]) -> None:
    finer = {**CALM, "grid.cells": [4 * n for n in case.grid.cells]}
    best = calibrate(
        case.updated({"noise": {"kind": "coherent"}, "run.members": members[0]}),
        lugen.run(case.updated(finer)),
        trials=20,
    )
    found.add(
        "calibrated amplitude, and length in cells",
        [best["noise"]["amplitude"], best["noise"]["length"] * case.grid.cells[0] / case.grid.x[1]],
    )
    found.add(
        "in sample: spread over error, and CRPS over the deterministic error",
        [best["scores"]["spread_skill"], best["scores"]["crps"] / best["deterministic"]["mae"]],
    )
    case = case.updated({**other, "run.seed": 2, "run.members": members[1]})
    truth = lugen.run(case.updated(finer))
    error = score(lugen.run(case.updated(CALM)), truth)["mae"]
    ours, papers = (
        score(lugen.run(case.updated({"noise": noise})), truth)
        for noise in ({"kind": "coherent", **best["noise"]}, {"kind": "self_similar"})
    )
    found.add("out of sample: spread over error", ours["spread_skill"], low=0.7, high=1.3)
    found.add("out of sample: CRPS over the deterministic mean absolute error", ours["crps"] / error, high=0.85)
    found.add(
        "out of sample: coverage, and what a reliable ensemble has", [ours["coverage"], ours["expected_coverage"]]
    )
    found.add(
        "the paper's self_similar noise: spread over error, and the CRPS ratio",
        [papers["spread_skill"], papers["crps"] / error],
    )


def shallow_water_spread(found: Findings) -> None:
    other = {"initial.depth": "0.1 + 0.08*where(hypot(x - 0.6, y - 0.45) < 0.17, 1, 0)"}
    out_of_sample(found, example("water_column_calibrated"), other, (16, 24))


def sqg_spread(found: Findings) -> None:
    case = example("sqg_vortices").updated({"grid.cells": [48, 48], "output.every": 3 * 86400})
    other = (
        "1e-3*(exp(5*cos(2*pi*(x/1e6 - 0.3)) + 1.5*cos(2*pi*(y/1e6 - 0.3)) - 6.5) - "
        "exp(2*cos(2*pi*(x/1e6 - 0.7)) + 5*cos(2*pi*(y/1e6 - 0.6)) - 7)"
    )
    other += " + exp(6*cos(2*pi*(x/1e6 - 0.8)) + 3*cos(2*pi*(y/1e6 - 0.1)) - 9))"
    out_of_sample(found, case, {"initial.buoyancy": other}, (8, 16))
