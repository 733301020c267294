"""`[multifidelity]`: the pairs of coarse and fine runs that will correct an ensemble."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ..analysis.horizon import forgotten
from ..analysis.pairs import stored_pairs
from ..analysis.results import seconds
from ..case import Case
from ..case.case import is_filtered, noises_of
from ..case.uncertain import Normals
from ..ensemble.experiment import Experiment
from ..ensemble.runner import Additions
from ..models.shallow_water.currents import CURRENTS
from ..preliminary_runs import PreliminaryRuns, central, prior_normals
from ..store.layout import in_group
from .amplitude import both_spacings, left_error

MOST_CANDIDATES = 1000  # members that the pairs are chosen from
ALL = 2.0  # a spread, over the runs' difference, that leaves nothing to add
OF_MAXIMA = "max_depth", "max_surface"


def with_needed_fields(case: Case, experiment: Experiment) -> Case:
    """The case, also storing the depths and levels that the correction of its maps needs."""
    model, names = experiment.model, case.output.fields
    if not (names and case.multifidelity and model.initial_depths()):
        return case
    in_time = [name for name, one in model.sampled["time"].items() if one.is_map]
    needed = [*in_time[:1], *({"surface"} & set(in_time))] if set(names) & set(in_time) else []
    if case.output.gauges or set(names) - {*in_time, *CURRENTS}:
        needed += [*OF_MAXIMA, *({"uplift"} & set(experiment.whole_layout("").finals))]
    return case.updated({"output.fields": list(dict.fromkeys([*names, *needed]))})


def _listed(case: Case) -> list[list[float]]:
    given = case._distributions.values()
    return [one.numbers[: case.run.members] for one in given if one.form == "values"]


def _inputs(experiment: Experiment, conditioned: Mapping[str, np.ndarray]) -> np.ndarray:
    """The uncertain inputs as (member, number).

    Each has a total variance of 1, however many numbers it has.
    """
    case = experiment.case
    parts = [*(prior_normals(experiment) | dict(conditioned)).values()]
    parts += [np.array(numbers)[:, None] for numbers in _listed(case)]
    varied = [part / np.sqrt(part.var(axis=0).sum()) for part in parts if part.var(axis=0).any()]
    return np.hstack(varied or [np.arange(case.run.members)[:, None]])[:MOST_CANDIDATES]


def spanning_members(inputs: np.ndarray, count: int) -> list[int]:
    """The `count` medoids of the members' inputs, with the most central one first."""
    order = np.lexsort(inputs.T)  # so that the members' order decides no tie
    apart = cdist(inputs[order], inputs[order], "sqeuclidean")
    chosen: list[int] = []
    for turn in range(5 * count):
        others = chosen[1:] if turn >= count else chosen
        nearest = apart[others].min(axis=0, initial=np.inf)
        costs = np.minimum(apart, nearest).sum(axis=1)
        costs[others] = np.inf
        chosen = [*others, int(costs.argmin())]
    return order[sorted(chosen, key=lambda n: apart[n].sum())].tolist()


class Pairs:
    def __init__(
        self, experiment: Experiment, conditioned: Mapping[str, np.ndarray], earlier: str | None
    ) -> None:
        """A run that is resumed keeps the members of its `earlier` attribute `multifidelity`."""
        self.experiment, self.table = experiment, experiment.case.multifidelity
        self.case, self.members = central(experiment, conditioned), list[int]()
        count = min(self.table.pairs, experiment.members if experiment.members_differ else 1)
        if earlier:
            self.members = json.loads(earlier)["members"]
        elif count > 1:
            self.members = spanning_members(_inputs(experiment, conditioned), count)
        if self.members:
            case = experiment.given.updated({"run.members": len(self.members)})
            self.case = case._with_normals(Normals(conditioned, chosen=tuple(self.members)))

    def centre(self) -> Case:
        """A case of one member, with the inputs of the first pair."""
        if not self.members:
            return self.case
        normals = Normals(self.case._normals.given, chosen=tuple(self.members[:1]), alike=True)
        return self.case.updated({"run.members": 1})._with_normals(normals)

    def whole_case(self) -> Case:
        """The pairs' case, with all fields and the ensemble's gauge times."""
        times = {"output.gauge_every": self.experiment.case.output.gauge_every}
        layout = self.experiment.whole_layout("")
        names = [name for name, one in layout.results.items() if one.is_map or name in CURRENTS]
        names = [name for name in names if not in_group(name)[0]]
        return self.case.updated(
            times | {"output.fields": names if self.case.output.fields else None}
        )

    def run(self, preliminary: PreliminaryRuns) -> tuple[Any, Any]:
        return both_spacings(self.whole_case(), self.experiment, preliminary)

    def store(self, runs: tuple[Any, Any], carried: dict[str, Any], additions: Additions) -> None:
        """Add the pairs to the `additions`.

        `carried` is how much of the error an automatic noise covers. Any other noise is taken to
        cover all of it.
        """
        case, layout = self.experiment.case, self.experiment.layout("")
        depth = next(iter(self.experiment.model.sampled["time"]))
        kept = []
        for run in runs:
            for name in self.experiment.model.initial_depths():
                first = run[name.replace("initial_depth", depth)].isel(time=0, drop=True)
                run = run.assign({name: first.isel(member=0, drop=True), name + "s": first})
            unused = [n for n in run if "member" in run[n].dims and n not in layout.results]
            kept.append(run.drop_vars(unused))
        constants, found = stored_pairs(*kept)
        found |= {"refine": self.table.refine, "members": self.members}
        found["error"], found["detail"] = left_error(case)
        # The Gaussian part goes with a member's listed values, so that their order is no matter.
        found["ranks"] = _listed(case) and np.lexsort(_listed(case)).argsort().tolist()
        has_noise = any(noise.amplitude for noise in noises_of(case))
        found |= carried or {"noise": {"": ALL * has_noise}, "noise_in_time": [[0], [1]]}
        forgetting = forgotten(runs[0]) * (not is_filtered(case))
        found["forgotten"] = seconds(runs[0]).tolist(), forgetting.tolist()
        additions.constants |= constants
        additions.attributes["multifidelity"] = json.dumps(found)
