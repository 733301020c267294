"""The smoother: it conditions the uncertain inputs on the observations.

This is ES-MDA (Emerick and Reynolds 2013) in square-root form. Each member's inputs follow from
standard normal numbers. Each iteration runs the members without noise, and updates those numbers
with the observations' variances multiplied by α, where Σ 1/α = 1.
"""

import json
import warnings
from dataclasses import replace
from typing import Any

import numpy as np

from ..analysis.results import seconds
from ..case import Case
from ..case.uncertain import Normals
from ..ensemble.experiment import Experiment
from ..ensemble.runner import Additions
from ..ensemble.summary import failures
from ..errors import InputError, RunError, about, counted
from ..preliminary_runs import PreliminaryRuns, central, prior_normals, without_noise
from ..responses.records import LinearGauges, Responses
from ..responses.setting import Sea
from ..spread.amplitude import both_spacings, error_ratio
from .observations import Observations, Records, outliers
from .transform import anomalies

ITERATIONS = 4
FAR = 100  # times the range of a record and of its predictions


def inflations(iterations: int) -> np.ndarray:
    """The factors α of the observations' variances. Each is half of the one before."""
    return (2.0**iterations - 1) / 2.0 ** np.arange(iterations)


def conditioned(
    normals: np.ndarray, predicted: np.ndarray, observed: np.ndarray, variances: np.ndarray
) -> np.ndarray:
    """The update of transform.py by a thin SVD, whose cost is linear in the number of members."""
    deviations, count = np.sqrt(variances), len(normals)
    U, singular, Vt = np.linalg.svd(anomalies(predicted) / deviations, full_matrices=False)
    eigenvalues, projected = singular**2 + count - 1, U.T @ anomalies(normals)
    innovations = Vt @ ((observed - predicted.mean(axis=0)) / deviations)
    shrinking = np.sqrt((count - 1) / eigenvalues) - 1
    shift = (innovations * singular / eigenvalues) @ projected
    return normals + shift + (U * shrinking) @ projected


def _correlated_samples(series: np.ndarray) -> float:
    """How many values count as one independent sample.

    It is the sum of the autocorrelation up to its first zero.
    """
    if not series.any():
        return 1.0
    correlation = np.correlate(series, series, "full")[series.size - 1 :] / (series @ series)
    return float(2 * correlation[np.logical_and.accumulate(correlation > 0)].sum() - 1)


def _require_same_datum(seen: Observations, prior: np.ndarray, gauges: list[str]) -> None:
    """Refuse a record far from every prediction, which would drive the inputs without bound."""
    for gauge in np.unique(seen.gauge):
        own, predicted = seen[its := seen.gauge == gauge], prior[:, its]
        apart = np.abs(own.value - predicted.mean(axis=0)).min()
        if apart > FAR * (np.ptp(predicted) + np.ptp(own.value) + own.error.max()):
            raise InputError(
                f"assimilation: the record of the gauge {gauges[gauge]!r} is never nearer than "
                f"{apart:.4g} to the members. Check its datum. A raw record needs `detide`."
            )


def same_posterior(first: str, second: str) -> bool:
    """Whether two attributes `assimilation` agree, but for another backend's rounding."""
    a, b = (
        np.array([one["posterior"] for one in json.loads(text)["inputs"].values()])
        for text in (first, second)
    )
    return a.shape == b.shape and bool((np.abs(a - b) <= 1e-6 * b[:, 1:]).all())


class Smoother:
    def __init__(
        self, experiment: Experiment, records: Records, preliminary: PreliminaryRuns
    ) -> None:
        self.experiment, self.records, self.preliminary = experiment, records, preliminary
        self.table, self.case = experiment.case.assimilation, experiment.given
        self.last = float(records.all.time[records.all.used].max())
        every = min(experiment.case.output.gauge_every, records.all.spacing())
        self.changes: dict[str, Any] = {
            "output.fields": [],
            "output.every": self.last,
            "output.gauge_every": every,
        }
        self.linear = self.linear_gauges() if self.table.responses else None
        if self.linear:
            prior = prior_normals(experiment).items()
            self.prior = {key: one for key, one in prior if key.startswith("earthquake")}
        else:
            with warnings.catch_warnings(action="ignore"):
                calm = self.until(self.last, without_noise(self.case))
                self.prior = prior_normals(Experiment(calm, experiment.first_format))
        if not self.prior:
            raise InputError(
                "assimilation: the smoother conditions uncertain inputs, and the case has "
                'none with a distribution. Give some, or take method = "filter".'
            )
        self.normals = dict(self.prior)
        self.correction: Any = 0.0  # of the predictions, by the finer run of [multifidelity]

    def linear_gauges(self) -> LinearGauges:
        with warnings.catch_warnings(action="ignore"):  # the ensemble itself gives them
            sea = Sea(self.case)
        responses = Responses.read(self.experiment.inputs.path(self.table.responses), sea)
        return LinearGauges(self.experiment, sea, responses)

    def from_responses(self, linear: LinearGauges, is_last: bool) -> np.ndarray:
        times = np.unique(self.records.all.time)
        with about("assimilation"):
            series = linear.series(self.case._with_normals(Normals(self.normals)), times)
        if is_last:
            linear.warn_of_gauges(series)
        return self.records.all.predicted(times, series)

    def until(self, end: float, case: Case) -> Case:
        return case.updated({**self.changes, "run.end": end})

    def at_gauges(self, result: Any, seen: Observations) -> np.ndarray:
        return seen.predicted(seconds(result, "gauge_time"), result[self.records.variable].values)

    def with_grid_error(self, seen: Observations) -> Observations:
        """The observations, with the grid's error at each gauge added to their errors.

        That is estimated for the present mean of the inputs.
        """
        case = self.until(self.last, central(self.experiment, self.normals))
        runs = both_spacings(case, self.experiment, self.preliminary)
        (own,), (finer,) = (self.at_gauges(run, seen) for run in runs)
        errors, (added, sharing) = error_ratio(case) * (finer - own), np.zeros((2, own.size))
        self.correction = finer - own if case.multifidelity else 0.0
        for gauge in np.unique(seen.gauge[seen.used]):
            error = errors[its := seen.used & (seen.gauge == gauge)]
            added[its], sharing[its] = np.mean(error**2), _correlated_samples(error)
        error, variance = np.sqrt(seen.error**2 + added), seen.variance + sharing * added
        return replace(seen, error=error, variance=variance)

    def predictions(self, number: int, count: int) -> np.ndarray:
        """All observations as the members predict them in one iteration, with NaN for failures.

        Only the first iteration runs on to those that are withheld.
        """
        if self.linear:
            return self.from_responses(self.linear, number == count - 1)
        end = self.last if number else float(self.records.all.time.max())
        case = self.until(end, without_noise(self.case))._with_normals(Normals(self.normals))
        with about("assimilation, with the conditioned inputs" if number else "assimilation"):
            result = self.preliminary.run(case, f"smoother, iteration {number + 1} of {count}")
        failed = result["status"].values != 0
        if failed.sum() > failed.size - 2:
            raise RunError(f"assimilation: too few members are left; {failures(result)[0]}")
        if failed.any():
            warnings.warn(
                f"assimilation: {counted(int(failed.sum()), 'member')} failed in iteration "
                f"{number + 1}, and got new inputs like those of the rest.",
                stacklevel=1,
            )
        return np.where(failed[:, None], np.nan, self.at_gauges(result, self.records.all))

    def update(self, predicted: np.ndarray, observed: np.ndarray, variances: np.ndarray) -> None:
        good, normals = ~np.isnan(predicted).any(axis=1), np.hstack(list(self.normals.values()))
        normals[good] = conditioned(normals[good], predicted[good], observed, variances)
        mixing = np.random.default_rng(self.case.run.seed).normal(size=((~good).sum(), good.sum()))
        spread = anomalies(normals[good]) / np.sqrt(good.sum() - 1)
        normals[~good] = normals[good].mean(axis=0) + mixing @ spread
        ends = np.cumsum([one.shape[1] for one in self.normals.values()])
        self.normals = dict(zip(self.normals, np.hsplit(normals, ends[:-1]), strict=True))

    def run(self, with_grid_error: bool, additions: Additions) -> dict[str, np.ndarray]:
        """Return the conditioned normals. The observations and diagnostics join the `additions`."""
        seen, count = self.records.all, self.table.iterations or ITERATIONS
        for number, inflation in enumerate(inflations(count)):
            predicted = self.predictions(number, count)
            if number == 0:
                prior = predicted[~np.isnan(predicted).any(axis=1)]
                _require_same_datum(seen[seen.used], prior[:, seen.used], self.records.gauges)
                strays = seen.used & outliers(seen, prior, self.table.outliers)
                seen.used, dropped = seen.used & ~strays, int(strays.sum())
            if with_grid_error and not self.linear and number in (0, count // 2):
                self.records.all = self.with_grid_error(seen)
            used = self.records.all[seen.used]
            self.update(
                (predicted + self.correction)[:, seen.used], used.value, inflation * used.variance
            )
        columns = {"prior": prior.mean(axis=0), "prior_spread": prior.std(axis=0, ddof=1)}
        additions.constants |= self.records.stored(**columns)
        found = {"method": "smoother", "dropped": dropped, "inputs": self.inputs()}
        additions.attributes["assimilation"] = json.dumps(found)
        return self.normals

    def inputs(self) -> dict[str, dict[str, Any]]:
        """Each input's prior and posterior mean and spread; for a random field, over its points."""
        numbers = {one.name: np.vectorize(one.at) for one in self.case._distributions.values()}
        found: dict[str, dict[str, Any]] = {}
        for key in self.prior:
            found[key] = {"numbers": self.prior[key].shape[1]}
            for stage, normals in (("prior", self.prior[key]), ("posterior", self.normals[key])):
                values = numbers[key](normals) if key in numbers else self.patterns(key, normals)
                found[key] |= {stage: [values.mean(), np.sqrt(values.var(axis=0, ddof=1).mean())]}
        return found

    def patterns(self, key: str, normals: np.ndarray) -> np.ndarray:
        pattern, given = self.experiment.inputs.patterns[key], Normals({key: normals})
        each = (given.of(key, pattern.count, self.case.run.seed, n) for n in range(len(normals)))
        return np.array(list(map(pattern.of, each)))
