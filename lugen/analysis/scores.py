"""How good an ensemble is, against a finer run or gauge records."""

import warnings
from typing import Any

import numpy as np
import scoringrules

from ..errors import InputError
from .forecast import forecast
from .observations import Reference
from .references import paired
from .results import Source, completed
from .weights import Weights, mean, member_weights, spread

INTERVAL = 0.9
BINS = 20  # of the rank histogram of a catalogue


class _Tally:
    def __init__(self, members: int) -> None:
        self.members, self.unbiased = members, (members + 1) / members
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
        self.count(error, values.var(axis=0, ddof=several), crps, weights)
        below, tied = (values < truth).sum(axis=0), (values == truth).sum(axis=0)
        # A truth that equals some members is spread evenly over the ranks that it could have.
        shares, size = weights / (tied + 1), self.members + 2
        steps = np.bincount(below, shares, size) - np.bincount(below + tied + 1, shares, size)
        self.ranks += steps.cumsum()[:-1].clip(0)

    def count(self, error: np.ndarray, variance: Any, crps: Any, weights: np.ndarray) -> None:
        terms = (error, np.abs(error), error**2, variance, crps)
        self.sums += [np.sum(term * weights) for term in terms]
        self.samples += error.size
        self.weight += weights.sum()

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
            "spread_skill": (self.unbiased * variance / squared) ** 0.5 if squared else None,
            "coverage": float(shares[outside:-outside].sum()),
            "expected_coverage": 1 - 2 * outside / (count + 1),
            "rank_histogram": shares.tolist(),
        }


class _WeightedTally(_Tally):
    """The scores of a catalogue, whose weights are the distribution itself and no sample.

    Its ranks are bins of the weight below the truth.
    """

    def __init__(self, weights: np.ndarray) -> None:
        super().__init__(BINS - 1)
        self.shares, self.unbiased = weights / weights.sum(), 1.0

    def add(self, values: np.ndarray, truth: np.ndarray, weights: np.ndarray) -> None:
        error, order = mean(values, self.shares) - truth, np.argsort(values, axis=0)
        below = self.shares[order].cumsum(axis=0)[:-1]
        gaps = np.diff(np.take_along_axis(values, order, 0), axis=0)
        crps = self.shares @ np.abs(values - truth) - (below * (1 - below) * gaps).sum(axis=0)
        self.count(error, spread(values, self.shares) ** 2, crps, weights)
        low, high = (self.shares @ (values < truth)).clip(0, 1), self.shares @ (values <= truth)
        low, high = low.clip(max=1 - 1e-9), np.maximum(high, low + 1e-10)
        edges = np.linspace(0, 1, BINS + 1)[:, None]
        self.ranks += np.diff(((edges - low) / (high - low).clip(1e-10)).clip(0, 1) @ weights)


def _tally(members: int, weights: Weights) -> _Tally:
    return _Tally(members) if weights is None else _WeightedTally(weights)


def score(
    result: Source,
    against: Reference,
    variable: str | None = None,
    units: str | None = None,
    *,
    baseline: Source | None = None,
) -> dict[str, Any]:
    """An ensemble's scores against a finer run, which is coarsened, or gauge records in `units`.

    Records may also be a file's table, as in `{"file": "a.csv", "missing": -99}`. The entry
    `baseline` scores one run with Gaussian noise of the ensemble's spread. That run is the one
    given, or else the ensemble's mean.

    docs/scores.md defines each score. Failed members are left out, and counted in `failed`.
    """
    scores = plain_scores(result, against, variable, units)
    if scores["members"] < 2 or not scores["spread"]:
        return scores
    single, sums = completed(forecast(result if baseline is None else baseline)), np.zeros(3)
    with warnings.catch_warnings(action="ignore"):  # they have been given
        for _, values, truth, weights in paired(single, against, scores["variable"], units)[1]:
            error = np.average(values.astype(float), 0, member_weights(single)) - truth
            crps = scoringrules.crps_normal(error, 0.0, scores["spread"], backend="numpy")
            sums += [np.sum(term * weights) for term in (1, np.abs(error), crps)]
    centre = "the ensemble's mean" if baseline is None else "the single run"
    mae, mean_crps = (sums[1:] / sums[0]).tolist()
    return scores | {"baseline": {"centre": centre, "mae": mae, "crps": mean_crps}}


def plain_scores(
    result: Source, against: Reference, variable: str | None = None, units: str | None = None
) -> dict[str, Any]:
    """The scores of `score`, without the baseline."""
    whole = forecast(result)
    ensemble = completed(whole)
    count = ensemble.sizes["member"]
    name, pairs, records = paired(ensemble, against, variable, units)
    shares = member_weights(ensemble)
    total, gauges = _tally(count, shares), dict[str, _Tally]()
    for gauge, values, truth, weights in pairs:
        if not truth.size:
            continue
        own = [gauges.setdefault(gauge, _tally(count, shares))] if gauge else []
        for tally in (total, *own):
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
    """The scores as a table: a header, then a row for each score and a column for each gauge."""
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
