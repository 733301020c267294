"""Members that a finer run corrects, judged against runs that are finer still."""

import time
import warnings
from statistics import NormalDist
from typing import Any

import numpy as np

import lugen
from lugen.analysis import exceedance, score, shore
from lugen.ensemble.experiment import Experiment
from lugen.spread.refinement import refined

from ..findings import Findings
from ..studies import CALM, example
from .flows import DAY, held_out, held_out_of_correction, tuning
from .spread import AUTOMATIC, share_within, single_and_truth

FINER: dict[str, Any] = {"multifidelity": {}}
GAUSSIAN = CALM | FINER | {"run.members": 16}


def run(case: lugen.Case, changes: dict[str, Any]) -> Any:
    with warnings.catch_warnings(action="ignore"):
        return lugen.run(case.updated(changes))


def judged(case: lugen.Case) -> list[float]:
    single, truth = single_and_truth(case)
    error = score(single, truth)["mae"]
    each = (score(run(case, one), truth) for one in (GAUSSIAN, AUTOMATIC | FINER))
    return [value for one in each for value in (one["crps"] / error, one["spread_skill"])]


def corrected_flows(found: Findings) -> None:
    flows = tuning() | {f"{name} (held out)": case for name, case in held_out().items()}
    new = {f"{name} (new)": case for name, case in held_out_of_correction().items()}
    rows = {name: judged(case) for name, case in (flows | new).items()}
    for names, some in (("the 18 flows", flows), ("the six new ones", new)):
        values, is_target = np.array([rows[name] for name in some]), some is flows
        for design, (crps, spread) in (("Gaussian", values.T[:2]), ("LU", values.T[2:])):
            what = f"{names}, {design}:"
            found.add(f"{what} median CRPS", np.median(crps), high=0.35 if is_target else None)
            within = share_within(spread, 0.7, 1.5)
            found.add(
                f"{what} spread over error 0.7 to 1.5", within, "%", 80 if is_target else None
            )
    columns = [
        f"{one}, {design}" for design in ("Gaussian", "LU") for one in ("CRPS", "spread over error")
    ]
    found.table(["flow", *columns], [[name, *row] for name, row in rows.items()])


def past_the_horizon(found: Findings) -> None:
    """Three SQG flows for 160 days, scored over their second half."""
    flows, rows = tuning() | held_out(), []
    for name in (name for name in flows if name.endswith("sqg")):
        case = flows[name].updated({"run.end": 160 * DAY, "output.every": 20 * DAY})
        truth = single_and_truth(case)[1]
        plain, lu, gaussian = (
            score(run(case, one).isel(time=slice(5, None)), truth)["crps"]
            for one in (AUTOMATIC, AUTOMATIC | FINER, GAUSSIAN)
        )
        rows.append([name, lu / plain, gaussian / plain])
    found.add(
        "mean CRPS over the plain ensemble's, LU", np.mean([row[1] for row in rows]), high=1.05
    )
    found.table(
        ["flow", "CRPS over the plain ensemble's, LU", "CRPS over the plain ensemble's, Gaussian"],
        rows,
    )


def _timed_map(case: lugen.Case) -> tuple[Any, np.ndarray, float]:
    began = time.process_time()
    probability = exceedance(result := lugen.run(case, threads=1), 0.3).values
    return result, probability, time.process_time() - began


def corrected_harbour(found: Findings) -> None:
    """21 heights of the wave, without noise. The cost includes the map."""
    heights = [NormalDist(1, 0.15).inv_cdf((n + 0.5) / 21) for n in range(21)]
    listed = {"boundaries.west.incoming.scale": {"values": heights}, "run.members": 21}
    case = example("harbour", {"noise": None, **listed})
    plain, by = case.updated({"multifidelity": None}), case.multifidelity.refine
    lugen.run(plain.updated({"run.members": 1}))  # so that no time is that of the compiler
    fine, truth, cost = _timed_map(refined(plain, Experiment(plain), by))
    designs = {"coarse members": plain, "one pair": case}
    designs["three pairs"] = case.updated({"multifidelity.pairs": 3})
    rows: list[list[Any]] = []
    for name, one in designs.items():
        _, probability, seconds = _timed_map(one)
        probability = probability.repeat(by, 0).repeat(by, 1) if one is plain else probability
        floods = shore.land(fine) & (probability + truth > 0)
        rows.append([name, float(np.abs(probability - truth)[floods].mean()), seconds / cost])
    found.add("error with one pair, over the coarse members'", rows[1][1] / rows[0][1], high=0.5)
    found.table(["design", "mean error of the probability", "cost, over the fine members'"], rows)


def equal_cost(found: Findings) -> None:
    """Each design costs about 32 coarse runs. The truths are five draws of the uncertain height."""
    bore, rows = held_out()["a bore up a rough beach"], dict[str, list[Any]]()
    designs: dict[str, dict[str, Any]] = {
        "32 coarse members": {"run.members": 32},
        '16 members with LU noise and "auto"': AUTOMATIC,
        "4 members at half the spacing": {"run.members": 4, "grid.cells": [120, 40]},
        "23 members and a pair, `refine = 2`": {"run.members": 23, **FINER},
        "16 members with LU noise and a pair, `refine = 2`": AUTOMATIC | FINER,
        "5 members and a pair, `refine = 3`": {"run.members": 5, "multifidelity.refine": 3},
    }
    deviations = 0.0, 0.02, 0.1, 0.3
    for deviation in deviations:
        height = {"value": "0.8*(x < 12)", "scale": {"lognormal": [1, deviation]}}
        case = bore.updated({"initial.surface": height})
        normals = [NormalDist().inv_cdf((n + 0.5) / 5) for n in range(5)] if deviation else [0]
        changes = ({"initial.surface.scale": np.exp(deviation * one)} for one in normals)
        truths = [run(case, one | {"grid.cells": [360, 120]}) for one in changes]
        for name, design in designs.items():
            ensembles = [run(case, design | {"run.seed": seed}) for seed in range(3)]
            scores = [score(one, truth)["crps"] for one in ensembles for truth in truths]
            rows.setdefault(name, []).append(np.mean(scores))
    first = np.array(rows["32 coarse members"])
    found.table(
        [
            "design",
            *(f"height known to {100 * one:g}%" if one else "height known" for one in deviations),
        ],
        [[name, *(f"{one:.2f}" for one in row / first)] for name, row in rows.items()],
    )
