"""The observations of a case, matched to its gauges and checked before anything runs."""

import hashlib
import warnings
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from ..analysis.observations import Observed, gauge_variable, observed_in
from ..analysis.results import case_of, opened, seconds
from ..ensemble.experiment import Experiment
from ..ensemble.places import Constants
from ..errors import InputError, about, suggest
from ..geodesy.detiding import tide_from_before
from ..io.netcdf_series import holds_records
from ..io.units import to_si
from ..store.layout import Variable

AXIS = ("observation",)
MEANINGS = {
    "prior": "mean of the members before they knew of it",
    "prior_spread": "spread of the members before they knew of it",
    "analysis": "mean of the members after the update",
    "free": "one run that knows no observation",
}


@dataclass
class Observations:
    """Observations as parallel arrays, with one entry for each value."""

    gauge: np.ndarray  # its number
    time: np.ndarray
    value: np.ndarray
    error: np.ndarray  # a standard deviation; NaN if a withheld record has none
    variance: np.ndarray  # in the update: the error's square, inflated where errors are correlated
    used: np.ndarray

    def __getitem__(self, chosen: np.ndarray) -> "Observations":
        return Observations(*(getattr(self, one.name)[chosen] for one in fields(self)))

    def predicted(self, times: np.ndarray, series: np.ndarray) -> np.ndarray:
        """The members' series (member, time, gauge) interpolated to (member, observation)."""
        before, share = np.divmod(np.interp(self.time, times, np.arange(times.size)), 1)
        before = before.astype(int)
        early, late = (series[:, n, self.gauge] for n in (before, before + (share > 0)))
        return early + share * (late.astype(float) - early)

    def spacing(self) -> float:
        """The usual time between two values of the densest record."""
        steps = (np.diff(np.unique(self.time[self.gauge == n])) for n in np.unique(self.gauge))
        usual = min((float(np.median(one)) for one in steps if one.size), default=np.inf)
        return float(f"{usual:.9g}")

    def checksum(self) -> str:
        used = self[self.used]
        parts = np.array([used.gauge, used.time, used.value, used.variance], float)
        return hashlib.sha256(parts.tobytes()).hexdigest()[:16]


def outliers(seen: Observations, predicted: np.ndarray, deviations: float | None) -> np.ndarray:
    if not deviations:
        return np.zeros(seen.value.shape, bool)
    allowed = deviations * np.sqrt(predicted.var(axis=0, ddof=1) + seen.error**2)
    return np.abs(seen.value - predicted.mean(axis=0)) > allowed


class Records:
    """The observations that `[assimilation]` names, read and checked."""

    def __init__(self, experiment: Experiment, end: float | None = None) -> None:
        """Read them up to the time `end`, which by default is the run's."""
        case = self.case = experiment.case
        self.end = case.run.end if end is None else end
        self.inputs, self.gauges = experiment.inputs, list(case.output.gauges)
        if not self.gauges:
            raise InputError("assimilation: the case has no gauges; name some under output.gauges")
        if case.run.members < 2:
            raise InputError("assimilation needs run.members of 2 or more")
        self.variable, described = next(iter(experiment.model.sampled["gauge_time"].items()))
        self.units, self.notes = described.units or "", list[str]()
        parts, spare = list[Observations](), dict[str, tuple[Any, Observed]]()
        for number, record in enumerate(case.assimilation.observations):
            with about(key := f"assimilation.observations[{number}]"):
                found = self.read(record, record.gauge)
                parts += self.within_its_span(record, found)
            origins = {one.origin for one in found.values()}
            self.notes += [f"{key}: from {origin}" for origin in sorted(origins)[:3]]
            spare |= {name: (record, one) for name, one in self.others(record).items()}
        taken = {self.gauges[part.gauge[0]] for part in parts}
        for name, (record, observed) in spare.items():
            if name not in taken:
                everything = np.ones(observed.times.shape, bool)
                part = self.of_gauge(name, observed, record, everything)
                parts.append(replace(part, used=~everything))
        columns = (
            np.concatenate([getattr(part, one.name) for part in parts]) for one in fields(parts[0])
        )
        self.all = Observations(*columns)
        used = self.all[self.all.used]
        if np.unique([used.gauge, used.time], axis=1).shape[1] < used.time.size:
            raise InputError("assimilation.observations: two records have one gauge at one time")

    def read(self, record: Any, gauge: str | None) -> dict[str, Observed]:
        if gauge is not None and gauge not in self.gauges:
            raise InputError(f"there is no gauge {gauge!r}. {suggest(gauge, self.gauges)}")
        path, gauges = self.inputs.path(record.file), [gauge] if gauge else self.gauges
        if not holds_records(path):
            if record.detide:
                raise InputError(f"`detide` is for a gauge's record, and {path} is a run")
            return self.of_a_run(record, gauges)
        records = record.read(path, self.case.run.start, self.inputs.first_format)
        records = replace(records, averaged=True)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "gauges that|no column of")
            if gauge:
                warnings.filterwarnings("ignore", "columns of")
            since = -np.inf if record.detide else 0.0
            found = observed_in(records, record, gauges, self.units, record.units, self.end, since)
        return (
            {name: self.detided(name, one, record) for name, one in found.items()}
            if record.detide
            else found
        )

    def detided(self, name: str, one: Observed, record: Any) -> Observed:
        """A record less its tide, with the sea at rest at the record's `offset`."""
        during = one.times >= 0
        with about(f"detide, at the gauge {name!r}"):
            tide, doubt = tide_from_before(one.times, one.values, times := one.times[during])
        worst = doubt[times <= (np.inf if record.until is None else record.until)].max(initial=0)
        if worst > (record.error or np.inf):
            warnings.warn(
                f"{record.file}: its tide is known only to {worst:.2g} m by the end of its span, "
                "which is more than its `error`. Give a longer record from before the start.",
                stacklevel=1,
            )
        origin = f"{one.origin}; less the tide from before the start, good to about {worst:.1g} m"
        return Observed(times, one.values[during] - tide + (record.offset or 0), origin)

    def others(self, record: Any) -> dict[str, Observed]:
        """The file's records of all gauges, if it is named for one. The others are withheld."""
        if not record.gauge or record.variable is not None:
            return {}
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                found = self.read(record, None)
        except InputError:
            return {}
        return found if record.gauge in found else {}

    def of_a_run(self, record: Any, gauges: list[str]) -> dict[str, Observed]:
        path = self.inputs.path(record.file)
        with opened(path) as result:
            if result.sizes["member"] > 1:
                raise InputError(
                    f"{path} has {result.sizes['member']} members, and must be one run"
                )
            data = result[gauge_variable(result, self.variable)][0].load()
            times, start = seconds(result, "gauge_time"), case_of(result)["run"].get("start")
        if start and self.case.run.start:
            later = np.datetime64(start) - np.datetime64(self.case.run.start)
            times = times + later / np.timedelta64(1, "s")
        theirs = list(map(str, data["gauge"].values))
        chosen = {name: name for name in gauges}
        if record.variable is not None and len(gauges) == 1:
            chosen = {gauges[0]: str(record.variable)}
        if not set(chosen.values()) & set(theirs):
            raise InputError(f"no gauge of {path} ({', '.join(theirs[:12])}) is one of the case's")
        factor, found = record.scale * to_si(record.units, self.units, "units"), {}
        for name in (name for name in chosen if chosen[name] in theirs):
            values = factor * data.sel(gauge=chosen[name]).values + (record.offset or 0)
            kept = np.isfinite(values) & (times > 0) & (times <= self.end * (1 + 1e-9))
            if kept.any():
                found[name] = Observed(times[kept], values[kept], f"the run {path.name}")
        if not found:
            raise InputError(f"{path} has no value in the run's 0 to {self.end:g} s")
        return found

    def within_its_span(self, record: Any, found: dict[str, Observed]) -> list[Observations]:
        first = getattr(record, "from") or 0.0
        last = np.inf if record.until is None else record.until
        parts = [
            self.of_gauge(name, one, record, kept)
            for name, one in found.items()
            if (kept := (one.times >= first) & (one.times <= last) & (one.times > 0)).any()
        ]
        if not parts:
            last = min(last, self.end)
            raise InputError(f"{record.file} has no value from {first:g} until {last:g} s")
        return parts

    def of_gauge(self, name: str, one: Observed, record: Any, kept: np.ndarray) -> Observations:
        times, error = one.times[kept].clip(max=self.end), record.error or np.nan
        sharing = 1.0  # values that share one error
        if record.correlation_time and times.size > 1:
            sharing = max(1.0, record.correlation_time / float(np.median(np.diff(times))))
        same = (self.gauges.index(name), error, sharing * error**2, not record.withheld)
        gauge, errors, variances, used = (np.full(times.shape, value) for value in same)
        return Observations(gauge, times, one.values[kept].astype(float), errors, variances, used)

    def stored(self, **columns: np.ndarray) -> Constants:
        """The observations as constants of the output, with the members' estimates in `columns`."""
        seen, units = self.all, self.units or None
        given = {
            "gauge": (seen.gauge, "1", "number of the gauge, from 0"),
            "time": (seen.time, "s", "time since the start"),
            "value": (seen.value, units, "observed value"),
            "error": (seen.error, units, "standard deviation of its error"),
            "used": (seen.used.astype("int8"), "1", "1 if it was assimilated"),
        }
        given |= {name: (values, units, MEANINGS[name]) for name, values in columns.items()}
        found = {
            "observation": (
                Variable(AXIS, "1", "observation", dtype="int32"),
                np.arange(seen.time.size),
            )
        }
        for name, (values, unit, meaning) in given.items():
            dtype = {"gauge": "int32", "used": "int8"}.get(name, "float64")
            found[f"observation_{name}"] = Variable(AXIS, unit, meaning, dtype=dtype), values
        return found
