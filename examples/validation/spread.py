"""An automatic amplitude, judged against runs with four times as many cells along each side."""

import json
import warnings
from typing import Any

import numpy as np
from scipy.ndimage import gaussian_filter

import lugen
from lugen.analysis import score
from lugen.analysis.references import truth_of
from lugen.ensemble.experiment import Experiment
from lugen.spread.refinement import refined

from ..findings import Findings
from ..studies import CALM
from .flows import held_out, tuning

AUTOMATIC = {"noise": {"kind": "coherent", "amplitude": "auto"}, "run.members": 16, "run.seed": 2}


def single_and_truth(case: lugen.Case) -> tuple[Any, Any]:
    single = finer = case.updated(CALM)
    for _ in range(2):
        finer = refined(finer, Experiment(finer))
    return lugen.run(single), lugen.run(finer)


def judged(case: lugen.Case) -> dict[str, float]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        (single, truth), ensemble = single_and_truth(case), lugen.run(case.updated(AUTOMATIC))
    scores, chosen = score(ensemble, truth, baseline=single), json.loads(ensemble.automatic_noise)
    maxima = score(ensemble, truth, "max_surface") if "max_surface" in ensemble else {}
    error = score(single, truth)["mae"]
    return {
        "amplitude": chosen["amplitude"],
        "spread over error": scores["spread_skill"],
        "spread over error of max_surface": maxima.get("spread_skill", np.nan),
        "CRPS over the single run's error": scores["crps"] / error,
        "the baseline's CRPS over that error": scores["baseline"]["crps"]
        / scores["baseline"]["mae"],
        "cost in members": chosen["cost"],
        "warned": any("cannot carry" in str(one.message) for one in caught),
    }


def share_within(values: np.ndarray, low: float, high: float) -> float:
    known = values[~np.isnan(values)]
    return float(100 * np.mean((low <= known) & (known <= high)))


def automatic_spread(found: Findings) -> None:
    flows = tuning() | {f"{name} (held out)": case for name, case in held_out().items()}
    results = {name: judged(case) for name, case in flows.items()}
    headings = list(next(iter(results.values())))
    _, spread, maxima, crps, baseline, cost, _ = np.array(
        [[*one.values()] for one in results.values()]
    ).T
    found.add(
        "flows with a spread over error of 0.7 to 1.3", share_within(spread, 0.7, 1.3), "%", low=90
    )
    found.add(
        "flows with a spread over error of 0.6 to 1.5", share_within(spread, 0.6, 1.5), "%", low=100
    )
    found.add("flows with max_surface at 0.7 to 1.3", share_within(maxima, 0.7, 1.3), "%", low=80)
    found.add("median CRPS over the single run's error", np.median(crps), high=0.85)
    found.add("the baseline's CRPS over that error", np.median(baseline))
    found.add("largest cost", cost.max(), "members", high=16)
    rows = [
        [
            name,
            *("" if np.isnan(value) else float(value) for value in list(one.values())[:-1]),
            "yes" if one["warned"] else "",
        ]
        for name, one in results.items()
    ]
    found.table(["flow", *headings], rows)


def _following(case: lugen.Case, count: int = 24) -> dict[str, Any]:
    """Smooth random modes, as strong at each place and time as the finer run's difference."""
    single = case.updated(CALM)
    own, finer = lugen.run(single), lugen.run(refined(single, Experiment(single)))
    change = np.hypot(*(truth_of(name, finer, own) - own[name].values[0] for name in "uv"))
    strength = gaussian_filter(change, (0, 2, 2)) * np.sqrt(case.run.end / own.steps.item())
    white = np.random.default_rng(0).normal(size=(count, 2, *change.shape[1:]))
    patterns = gaussian_filter(white, (0, 0, 2, 2), mode="wrap")
    patterns /= patterns.std() * np.sqrt(count)
    like = own.u[0].drop_vars("member").drop_attrs(deep=False)
    modes = [
        {"u": like.copy(data=strength * u), "v": like.copy(data=strength * v)} for u, v in patterns
    ]
    return {"kind": "modes", "modes": modes, "refresh": 10, "amplitude": "auto"}


def following_noise(found: Findings) -> None:
    rows = []
    for name, case in list(tuning().items())[:4]:
        single, truth = single_and_truth(case)
        with warnings.catch_warnings(action="ignore"):
            noises = (AUTOMATIC["noise"], _following(case))
            runs = [lugen.run(case.updated(AUTOMATIC | {"noise": noise})) for noise in noises]
        scores = [score(run, truth, baseline=single) for run in runs]
        crps = [*(one["crps"] for one in scores), scores[0]["baseline"]["crps"]]
        rows.append([name, *(value / score(single, truth)["mae"] for value in crps)])
    found.table(["CRPS over the single run's error", "coherent", "following", "baseline"], rows)
