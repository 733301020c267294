"""The filter: an LETKF that stops all members at the end of each window, and updates their state.

Each member predicts each observation at its own time. The weights that fit those are applied to the
state at the window's end.
"""

import json
import math
import time
from pathlib import Path
from typing import Any

import numpy as np

from ..analysis.results import seconds
from ..case.case import noises_of
from ..ensemble.experiment import Experiment
from ..ensemble.local import Report
from ..ensemble.pauses import PausingMembers
from ..ensemble.runner import Additions
from ..errors import InputError, RunError
from ..grid.grid import Grid
from ..preliminary_runs import PreliminaryRuns, central, without_noise
from ..store.layout import GROUP
from ..water import DRY_DEPTH
from .local_analysis import LocalAnalysis, distances
from .observations import Records, outliers
from .shores import filled_where_dry, held_in_films, new_depths
from .transform import relaxed

INFLATION, OUTLIERS = 0.6, 5.0
SPACINGS = 3  # of the gauges, in the default localisation radius
MEAN = "mean of "  # begins the name of a field after each update, for [multifidelity]
COLUMNS = ("prior", "prior_spread", "analysis")


def window_ends(experiment: Experiment, records: Records) -> np.ndarray:
    """The end of each observation's window. The last window ends with the run."""
    every, end = experiment.case.assimilation.every, experiment.case.run.end
    numbers = np.ceil(records.all.time / every - 1e-9)
    ends = {number: min(float(f"{number * every:.15g}"), end) for number in set(numbers.tolist())}
    return np.array([ends[number] for number in numbers.tolist()])


class Filter:
    def __init__(self, experiment: Experiment, records: Records) -> None:
        """The `experiment` pauses at the ends of the windows that have something to use."""
        self.experiment, self.records, self.model = experiment, records, experiment.model
        self.table = table = experiment.case.assimilation
        if not (experiment.members_differ or noises_of(experiment.case)):
            raise InputError(
                "assimilation: the members are all alike. Give noise or uncertain inputs."
            )
        self.gauges = np.array([self.model.adds.constants[f"gauge_{axis}"][1] for axis in "xy"])
        self.grids = {"": self.model.grid} | {p.name + GROUP: p.grid for p in self.model.nests}
        self.reach = table.reach or self.default_radius()
        self.inflation = INFLATION if table.inflation is None else table.inflation
        self.outliers = OUTLIERS if table.outliers is None else table.outliers
        self.found = {name: np.full(records.all.time.shape, np.nan) for name in COLUMNS}
        self.found |= {"used": records.all.used.copy(), "cut": np.zeros(())}
        for prefix, grid in self.grids.items() if experiment.case.multifidelity else ():
            layers = [len(experiment.case.physics.thickness)] if self.model.on_nodes else []
            shape = len(experiment.pauses), *layers, *grid.shape
            self.found |= {MEAN + prefix + name: np.zeros(shape) for name in self.updated_fields()}

    def default_radius(self) -> float:
        """The default localisation radius in metres, which is SPACINGS times the gauges' spacing.

        In water it is at least twice the distance that a wave travels in one window.
        """
        grid, seen = self.model.grid, self.records.all
        places = np.unique(self.gauges[:, np.unique(seen.gauge[seen.used])], axis=1)
        apart = distances(grid, self.experiment.inputs.periodic, places, places)
        nearest = np.median(np.where(apart > 0, apart, np.inf).min(axis=1))
        deepest = max((one.max() for one in self.model.initial_depths().values()), default=0.0)
        physics = self.experiment.case.physics if self.experiment.first_format > 2 else None
        of_waves = 2 * math.sqrt(getattr(physics, "gravity", 9.81) * deepest) * self.table.every
        return min(max(SPACINGS * float(nearest), of_waves), 1e12)

    def run(self, members: PausingMembers, saved: Path | None, report: Report) -> None:
        """Filter to the run's end. It resumes from the checkpoint `saved`, and renews that."""
        case, stops = self.experiment.case, self.experiment.schedule.stops
        if saved and (earlier := members.load(saved, *self.found)):
            self.found = {name: earlier[name] for name in self.found}
        ends, due = window_ends(self.experiment, self.records), time.monotonic()
        for number, pause in enumerate(self.experiment.pauses):
            if (stop := float(stops[np.abs(stops - pause).argmin()])) <= members.time:
                continue
            members.advance(stop)
            self.forecast(members, ends <= pause)
            self.update(members, (ends == pause) & np.isnan(self.found["analysis"]))
            self.record_means(members, number)
            report(stop / case.run.end)
            if saved and time.monotonic() > due + case.run.checkpoint_every:
                members.save(saved, **self.found)
                due = time.monotonic()
        members.advance(case.run.end)
        self.forecast(members, ends < np.inf)
        members.conclude()

    def record_means(self, members: PausingMembers, number: int) -> None:
        names = [key.removeprefix(MEAN) for key in self.found if key.startswith(MEAN)]
        if not names:
            return
        state, live = members.state(), members.results["status"] == 0
        for name in names:
            self.found[MEAN + name][number] = state[name].values[live].mean(axis=0, dtype=float)

    def means(self) -> list[dict[str, np.ndarray]]:
        """The ensemble's mean state after each update."""
        stacks = {k.removeprefix(MEAN): v for k, v in self.found.items() if k.startswith(MEAN)}
        numbers = range(len(self.experiment.pauses))
        return [{name: stack[n] for name, stack in stacks.items()} for n in numbers]

    def predicted(self, members: PausingMembers, chosen: np.ndarray) -> np.ndarray:
        """The `chosen` observations as each member that has not failed predicts them."""
        times, series = members.at_gauges(self.records.variable)
        return self.records.all[chosen].predicted(times, series[members.results["status"] == 0])

    def forecast(self, members: PausingMembers, passed: np.ndarray) -> None:
        """Record the prior mean and spread of the observations passed since the last call."""
        new = passed & np.isnan(self.found["prior"])
        predicted = self.predicted(members, new)
        if len(predicted) < 2:
            raise RunError(f"assimilation: by t = {members.time:g} s, too few members are left")
        self.found["prior"][new] = predicted.mean(axis=0)
        self.found["prior_spread"][new] = predicted.std(axis=0, ddof=1)

    def update(self, members: PausingMembers, window: np.ndarray) -> None:
        seen, predicted = self.records.all[window], self.predicted(members, window)
        used = self.found["used"][window] = seen.used & ~outliers(seen, predicted, self.outliers)
        if not used.any():
            return
        whole, periodic = self.model.grid, self.experiment.inputs.periodic
        analysis = LocalAnalysis(
            seen[used], predicted[:, used], self.gauges, self.reach, whole, periodic
        )
        change = analysis.at_places(self.gauges[:, seen.gauge], predicted)
        self.found["analysis"][window] = (predicted + change).mean(axis=0)

        state, live, fields = members.state(), members.results["status"] == 0, {}
        for prefix, grid in self.grids.items():
            names = self.updated_fields()
            old = {name: state[prefix + name].values[live].astype(float) for name in names}
            for name, new in self.new_fields(analysis, grid, old).items():
                fields[prefix + name] = state[prefix + name].values.astype(float)
                fields[prefix + name][live] = new
        try:
            members.set_state(**fields)
        except InputError as error:
            raise RunError(f"assimilation: the update at t = {members.time:g} s: {error}") from None

    def updated_fields(self) -> list[str]:
        if self.experiment.case.model == "qg":
            return ["pressure"]  # the rest follows from it
        return [
            name
            for name, one in self.model.sampled["time"].items()
            if one.is_map and GROUP not in name
        ]

    def changes(self, analysis: LocalAnalysis, grid: Grid, values: np.ndarray) -> np.ndarray:
        return relaxed(values, analysis.on_grid(grid, values), self.inflation)

    def new_fields(
        self, analysis: LocalAnalysis, grid: Grid, old: dict[str, np.ndarray]
    ) -> dict[str, np.ndarray]:
        if self.experiment.case.model == "qg":
            return {"pressure": old["pressure"] + self.changes(analysis, grid, old["pressure"])}
        if not self.model.initial_depths():
            values = np.stack(list(old.values()), axis=1)
            new = values + self.changes(analysis, grid, values)
            return dict(zip(old, new.swapaxes(0, 1), strict=True))

        # Velocities are updated, and not momenta. The surface is, since the beds may differ.
        built_in, name = "surface" in old, next(iter(old))
        depth = old.pop(name)
        tracers = {one: old.pop(one) for one in self.experiment.case.tracers or ()}
        for one, given in tracers.items():
            filled = filled_where_dry(given)
            new = filled + self.changes(analysis, grid, np.nan_to_num(filled))
            tracers[one] = new.clip(filled.min(axis=0), filled.max(axis=0))
        level, per_depth = old.pop("surface", depth), 1 if built_in else 1 / depth.clip(DRY_DEPTH)
        values = np.stack([level, *(one * per_depth for one in old.values())], axis=1)
        change = self.changes(analysis, grid, values)
        new_depth, cut = new_depths(depth, change[:, 0])
        self.found["cut"] += cut
        carried = held_in_films(depth, values[:, 1:], change[:, 1:]).swapaxes(0, 1)
        if not built_in:
            carried = np.where(change.any(axis=1), carried * new_depth, list(old.values()))
        return {name: new_depth, **dict(zip(old, carried, strict=True)), **tracers}

    def free_run(self, preliminary: PreliminaryRuns) -> np.ndarray:
        case = without_noise(central(self.experiment, {})).updated({"output.fields": []})
        result = preliminary.run(case, "one run that knows no observation")
        series = result[self.records.variable].values
        return self.records.all.predicted(seconds(result, "gauge_time"), series)[0]

    def additions(self, free: np.ndarray) -> Additions:
        seen, used = self.records.all, self.found["used"]
        dropped, seen.used = int((seen.used & ~used).sum()), used
        found: dict[str, Any] = {
            "method": "filter",
            "dropped": dropped,
            "cut": int(self.found["cut"]),
        }
        found |= {"reach": self.reach, "inflation": self.inflation}
        constants = self.records.stored(free=free, **{name: self.found[name] for name in COLUMNS})
        return Additions(constants, {"assimilation": json.dumps(found)})
