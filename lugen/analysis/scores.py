"""How good an ensemble is, against a finer run or gauge records."""

import warnings
from typing import Any

import numpy as np
import scoringrules

from ..errors import InputError
from .observations import Reference
from .references import paired
from .results import Source, completed, opened

INTERVAL = 0.9


class _Tally:
    def __init__(self, members: int) -> None:
        self.members = members
        self.samples = 0
        self.weight = 0.0
        self.sums = np.zeros(5)
        self.ranks = np.zeros(members + 1)

    def add(self, values: np.ndarray, truth: np.ndarray, weights: np.ndarray) -> None:
        several, error = self.members > 1, values.mean(axis=0) - truth
        # Of the library's forms of the fair CRPS, this one needs only a sort.
        crps = (
            scoringrules.crps_ensemble(truth, values.T, estimator="pwm", backend="numpy")
            if several
            else np.abs(error)
        )
        variance = values.var(axis=0, ddof=several)
        terms = (error, np.abs(error), error**2, variance, crps)
        self.sums += [np.sum(term * weights) for term in terms]
        self.samples += truth.size
        self.weight += weights.sum()
        below, tied = (values < truth).sum(axis=0), (values == truth).sum(axis=0)
        # A truth that equals some members is spread evenly over the ranks that it could have.
        shares, size = weights / (tied + 1), self.members + 2
        steps = np.bincount(below, shares, size) - np.bincount(below + tied + 1, shares, size)
        self.ranks += steps.cumsum()[:-1].clip(0)

    def scores(self) -> dict[str, Any]:
        bias, absolute, squared, variance, crps = (self.sums / self.weight).tolist()
        count, shares = self.members, self.ranks / self.ranks.sum()
        outside = max(1, round((count + 1) * (1 - INTERVAL) / 2))  # ranks at each end
        return {
            "samples": self.samples,
            "rmse": squared**0.5,
            "mae": absolute,
            "bias": bias,
            "crps": crps,
            "spread": variance**0.5,
            "spread_skill": ((count + 1) / count * variance / squared) ** 0.5 if squared else None,
            "coverage": float(shares[outside:-outside].sum()),
            "expected_coverage": 1 - 2 * outside / (count + 1),
            "rank_histogram": shares.tolist(),
        }


def score(
    result: Source,
    against: Reference,
    variable: str | None = None,
    units: str | None = None,
    *,
    baseline: Source | None = None,
) -> dict[str, Any]:
    """Scores against a finer run, which is coarsened, or against gauge records in `units`.

    Records may also be a file's table, as in `{"file": "a.csv", "missing": -99}`. The entry
    `baseline` scores one run with Gaussian noise of the ensemble's spread. That run is the one
    given, or else the ensemble's mean.

    docs/scores.md defines each. Failed members are left out, and counted in `failed`.
    """
    scores = plain_scores(result, against, variable, units)
    if scores["members"] < 2 or not scores["spread"]:
        return scores
    single, sums = completed(opened(result if baseline is None else baseline)), np.zeros(3)
    with warnings.catch_warnings(action="ignore"):  # they have been given
        for _, values, truth, weights in paired(single, against, scores["variable"], units)[1]:
            error = values.mean(axis=0, dtype=float) - truth
            crps = scoringrules.crps_normal(error, 0.0, scores["spread"], backend="numpy")
            sums += [np.sum(term * weights) for term in (1, np.abs(error), crps)]
    centre = "the ensemble's mean" if baseline is None else "the single run"
    mae, mean_crps = (sums[1:] / sums[0]).tolist()
    return scores | {"baseline": {"centre": centre, "mae": mae, "crps": mean_crps}}


def plain_scores(
    result: Source, against: Reference, variable: str | None = None, units: str | None = None
) -> dict[str, Any]:
    """Those of `score`, without the baseline."""
    whole = opened(result)
    ensemble = completed(whole)
    count = ensemble.sizes["member"]
    name, pairs, records = paired(ensemble, against, variable, units)
    total, gauges = _Tally(count), dict[str, _Tally]()
    for gauge, values, truth, weights in pairs:
        if not truth.size:
            continue
        for tally in [total, gauges.setdefault(gauge, _Tally(count))] if gauge else [total]:
            tally.add(values.astype(float), truth.astype(float), weights)
    if not total.samples:
        raise InputError("the ensemble and the reference have no wet cell or gauge in common")
    described = {
        "variable": name,
        "units": ensemble[name].attrs.get("units", ""),
        "members": count,
        "failed": whole["status"].size - count,
    }
    return (
        described
        | ({"records": records} if records else {})
        | total.scores()
        | ({"gauges": {gauge: tally.scores() for gauge, tally in gauges.items()}} if gauges else {})
    )


def score_table(scores: dict[str, Any]) -> list[list[str]]:
    """For people: a header, then a row for each score, with a column for each gauge."""
    unit = f" ({scores['units']})" if scores["units"] else ""
    labels = {
        "rmse": f"RMSE of the mean{unit}",
        "bias": f"bias{unit}",
        "crps": f"fair CRPS{unit}",
        "spread": f"spread{unit}",
    }
    labels |= {
        "spread_skill": "spread over error",
        "coverage": f"coverage ({scores['expected_coverage']:.2f} expected)",
    }
    parts = [("all", scores), *scores.get("gauges", {}).items()]
    rows = [
        [label, *("-" if part[key] is None else f"{part[key]:.3g}" for _, part in parts)]
        for key, label in labels.items()
    ]
    if baseline := scores.get("baseline"):
        label = f"CRPS of Gaussian noise on {baseline['centre']}{unit}"
        rows.insert(3, [label, f"{baseline['crps']:.3g}", *["-"] * (len(parts) - 1)])
    return [[scores["variable"], *(name for name, _ in parts)], *rows]
