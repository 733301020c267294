"""Calibrate the noise on one flow, then score it on another with other seeds."""

from typing import Any

import lugen
from lugen.analysis import calibrate, score

from ..findings import Findings
from ..studies import CALM, example


def out_of_sample(
    found: Findings,
    case: lugen.Case,
    others: dict[str, dict[str, Any]],
    members: tuple[int, int],
    trials: int,
) -> None:
    """The first of the other flows is held to the targets."""
    finer = {**CALM, "grid.cells": [4 * n for n in case.grid.cells]}
    start = case.updated(
        {"noise": {"kind": "coherent", "amplitude": 0.5}, "run.members": members[0]}
    )
    best = calibrate(start, lugen.run(case.updated(finer)), trials=trials)
    noise, scores = {"kind": "coherent", **best["noise"]}, best["scores"]
    found.add(
        "calibrated amplitude, and length in cells",
        [noise["amplitude"], noise["length"] * case.grid.cells[0] / case.grid.x[1]],
    )
    found.add(
        "in sample: spread over error, and CRPS over the deterministic MAE",
        [scores["spread_skill"], scores["crps"] / best["deterministic"]["mae"]],
    )
    for n, (name, changes) in enumerate(others.items()):
        other = case.updated({**changes, "run.seed": 2, "run.members": members[1]})
        truth = lugen.run(other.updated(finer))
        error = score(lugen.run(other.updated(CALM)), truth)["mae"]
        ours = score(lugen.run(other.updated({"noise": noise})), truth)
        found.add(
            f"{name}: spread over error",
            ours["spread_skill"],
            "",
            *((None, None) if n else (0.7, 1.3)),
        )
        found.add(
            f"{name}: CRPS over the deterministic MAE",
            ours["crps"] / error,
            high=None if n else 0.85,
        )
        if n == 0:
            papers = score(
                lugen.run(
                    other.updated({"noise": {"kind": "self_similar"}, "run.members": members[0]})
                ),
                truth,
            )
            found.add(
                f"{name}: the same two with the paper's noise",
                [papers["spread_skill"], papers["crps"] / error],
            )


def shallow_water_spread(found: Findings) -> None:
    others = {
        "a round column": {
            "initial.depth": "0.1 + 0.08*where(hypot(x - 0.6, y - 0.45) < 0.17, 1, 0)"
        },
        "a smooth hump": {"initial.depth": "0.1 + 0.03*exp(-40*((x - 0.5)**2 + (y - 0.5)**2))"},
    }
    out_of_sample(found, example("water_column_calibrated"), others, (16, 24), trials=30)


def vortices(*each: tuple[float, ...]) -> dict[str, str]:
    """Each has a sign, a place in the unit square, and a sharpness along x and y."""
    terms = (
        f"{s}*exp({a}*(cos(2*pi*(x/1e6 - {x})) - 1) + {b}*(cos(2*pi*(y/1e6 - {y})) - 1))"
        for s, x, y, a, b in each
    )
    return {"initial.buoyancy": f"1e-3*({' + '.join(terms)})"}


def sqg_spread(found: Findings) -> None:
    """Not calibrated on the paper's vortices, whose symmetry the noise breaks and the fine run
    keeps.
    """
    case = example(
        "sqg_vortices", {"grid.cells": [32, 32], "run.end": 12 * 86400, "output.every": 3 * 86400}
    )
    others = {
        "three vortices": vortices(
            (1, 0.3, 0.3, 5, 1.5), (-1, 0.7, 0.6, 2, 5), (1, 0.8, 0.1, 6, 3)
        ),
        "the paper's four": {"initial.buoyancy": case.initial.buoyancy.text},
    }
    four = vortices(
        (1, 0.2, 0.3, 1.6, 6),
        (-1, 0.7, 0.2, 6, 1.6),
        (1, 0.75, 0.7, 1.8, 7),
        (-1, 0.25, 0.8, 7, 1.5),
    )
    out_of_sample(found, case.updated(four), others, (6, 12), trials=12)
