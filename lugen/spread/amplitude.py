"""`noise.amplitude = "auto"`: a spread as large as the grid's error.

Two runs without noise, at the case's spacing and at half of it, differ by d. The first one's error
is taken as a fixed multiple of that. Small pilot ensembles find the amplitude with that spread,
within what the maxima of a flood can bear.
"""

import json
import math
import warnings
from collections.abc import Collection, Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..analysis import nests
from ..analysis.horizon import forgotten, with_chaos
from ..analysis.results import field, grid_of, seconds
from ..analysis.scores import plain_scores
from ..case import Case
from ..case.case import is_filtered, noises_of
from ..ensemble.experiment import Experiment
from ..ensemble.runner import Additions
from ..ensemble.summary import failures
from ..errors import RunError, about
from ..grid.grid import Grid
from ..preliminary_runs import PreliminaryRuns, without_noise
from .inflation import bearable_factor
from .missing_error import MAXIMA, carried_by_noise, missing_errors
from .refinement import refined

BUDGET = 15.5  # members' worth of steps, for all of this
FIRST_PILOT, SECOND_PILOT = 2, (3, 8)  # members; the second has as many as the budget leaves
POWERS = 0.4, 1.2  # of the amplitude, that the spread may grow with
CARRIED = 0.8  # of the error: a smaller spread gives a warning
FUTILE = 0.5  # of the error: for a smaller spread, strong noise would only distort the members
PILOT_SEED = 0  # so that the amplitude does not depend on the run's
SLOWEST = 3  # noise may multiply the steps by so much


@dataclass(frozen=True)
class Rule:
    error: float  # over the difference from the finer run
    first: float  # amplitude of a noise that is drawn from the flow
    most: float
    left: tuple[float, float]  # the finer run's own error, over that difference and its detail
    length: float | None = None  # of coherent noise, in cells


# Finite volumes smear, so their errors keep their shape as they shrink. Ripples and eddies do not.
RULES = {
    "finite_volume": Rule(error=1.35, first=0.6, most=3.0, left=(0.37, 0.9)),
    "staggered": Rule(error=1.1, first=0.5, most=1.5, left=(0.32, 0.59)),
    "sqg": Rule(error=1.15, first=0.15, most=1.0, left=(0.35, 0.95), length=0.75),
    "qg": Rule(error=1.35, first=0.1, most=3.0, left=(0.32, 0.9)),
}


def automatic_keys(case: Case) -> list[str]:
    """The keys of the noise tables whose amplitude is "auto", including nests that inherit it."""
    noises = {"noise": case.noise}
    noises |= {f"nests[{n}].noise": nest.noise for n, nest in enumerate(case.nests or ())}
    return [key for key, noise in noises.items() if noise and noise.amplitude == "auto"]


def with_settings(case: Case, keys: list[str], settings: Mapping[str, float]) -> Case:
    return case.updated({f"{key}.{name}": settings[name] for key in keys for name in settings})


def placeholders(case: Case, keys: list[str]) -> dict[str, float]:
    """Stand-ins for the noise's keys that are to be chosen.

    The decorrelation time is among them on dry ground, which gives no step to take it from.
    """
    if keys and any(getattr(noise, "decorrelation_time", 0) is None for noise in noises_of(case)):
        with warnings.catch_warnings(action="ignore"):
            if Experiment(without_noise(case)).model.stable_step == math.inf:
                return {"amplitude": 1.0, "decorrelation_time": 1.0}
    return {"amplitude": 1.0}


def rule_of(case: Case) -> Rule:
    schemes = [case.scheme, *(nest.scheme for nest in case.nests or ())]
    staggered = all(getattr(scheme, "space", None) == "staggered" for scheme in schemes)
    return RULES.get(case.model, RULES["staggered" if staggered else "finite_volume"])


def left_error(case: Case) -> tuple[float, float]:
    """The factors a and b of the fine run's own error (analysis/left_error.py).

    A refinement by r at the order p leaves 1/(rᵖ − 1) of the difference. `left` tells p.
    """
    whole, detail = (
        1 / (case.multifidelity.refine ** math.log2(1 + 1 / one) - 1) for one in rule_of(case).left
    )
    return whole, detail


def error_ratio(case: Case) -> float:
    """The error that the spread should have, over the difference of the two spacings."""
    return left_error(case)[0] if case.multifidelity else rule_of(case).error


def both_spacings(
    case: Case, experiment: Experiment, preliminary: PreliminaryRuns
) -> tuple[Any, Any]:
    calm, count = without_noise(case), case.run.members
    by = case.multifidelity.refine if case.multifidelity else 2
    finer = "at half the spacing" if by == 2 else f"at 1/{by} of the spacing"
    coarse = preliminary.run(calm, f"{'one run' if count == 1 else f'{count} runs'} without noise")
    with about("multifidelity: on the finer cells") if case.multifidelity else nullcontext():
        fine = preliminary.run(refined(calm, experiment, by), f"the same {finer}")
    require_completed(case, {"without noise": coarse, finer: fine})
    return coarse, fine


def require_completed(case: Case, runs: Mapping[str, Any]) -> None:
    subject = "multifidelity" if case.multifidelity else 'noise.amplitude = "auto"'
    for which, run in runs.items():
        if lines := failures(run):
            raise RunError(f"{subject}: in the run {which}, {lines[0]}")


def _work(result: Any) -> float:
    """The cost of a run, as steps times cells."""
    return sum(
        float(one["steps"].sum()) * math.prod(grid_of(one).cells) for one in nests.grids(result)
    )


class Pilot(NamedTuple):
    amplitude: float
    spread: float
    result: Any


class Search:
    """The search for the amplitude with a wanted spread. All pilots see the same random numbers."""

    def __init__(
        self, centre: Case, keys: list[str], preliminary: PreliminaryRuns, control: Any, fine: Any
    ) -> None:
        self.case, self.keys, self.preliminary = centre, keys, preliminary
        self.control, self.fine, self.work = control, fine, _work(control) + _work(fine)
        rule, self.ratio = rule_of(centre), error_ratio(centre)
        self.corrected = centre.multifidelity is not None
        if self.corrected and not is_filtered(centre):  # the difference grows with the time
            forgetting = np.average(forgotten(control), weights=seconds(control) ** 2)
            self.ratio = float(with_chaos(self.ratio, forgetting))
        # A run that was begun before format 3 goes on with the pilots that it had.
        self.guarded = preliminary.first_format >= 3
        if self.guarded:
            self.case = centre.updated({"run.seed": PILOT_SEED})
        self.bearable = math.inf  # the largest amplitude that the maxima allow
        of_the_flow = any(hasattr(noise, "window") for noise in noises_of(centre))
        self.first, self.most = (rule.first, rule.most) if of_the_flow else (1.0, 100.0)
        self.first = float(f"{self.first * self.ratio / rule.error:.3g}")

    def spread(self, result: Any) -> float:
        return float(plain_scores(result, self.fine)["spread"])

    def pilot(self, amplitude: float, members: int) -> Pilot:
        """Run a pilot ensemble.

        One that fails or is slow caps the amplitude, and one that fails is tried again with half of
        it.
        """
        for _ in range(4):
            case = with_settings(self.case, self.keys, {"amplitude": amplitude})
            what = f"{members} members with an amplitude of {amplitude:g}"
            result = self.preliminary.run(case.updated({"run.members": members}), what)
            self.work += _work(result)
            if not result["status"].values.any():
                slowing = _work(result) / (members * _work(self.control))
                if slowing > SLOWEST / 2:  # the step falls with the square of a strong noise
                    self.most = min(self.most, amplitude * math.sqrt(SLOWEST / slowing))
                if self.guarded:
                    factor = bearable_factor(
                        self.control, self.fine, result, self.ratio, self.corrected
                    )
                    self.bearable = amplitude * factor
                return Pilot(amplitude, self.spread(result), result)
            self.most = amplitude = float(f"{amplitude / 2:.3g}")
        raise RunError(f'noise.amplitude = "auto": even with little noise, {failures(result)[0]}')

    def towards(self, wanted: float, pilot: Pilot, power: float) -> Pilot:
        """The amplitude and spread nearest to the `wanted` spread, within the caps.

        The spread is taken to grow with this `power` of the amplitude.
        """
        needed = pilot.amplitude * (wanted / pilot.spread) ** (1 / power)
        return self.scaled(pilot, min(needed, self.most, self.bearable), power)

    def scaled(self, pilot: Pilot, amplitude: float, power: float) -> Pilot:
        amplitude = float(f"{amplitude:.3g}")
        return Pilot(amplitude, pilot.spread * (amplitude / pilot.amplitude) ** power, pilot.result)

    def best(self, wanted: float) -> Pilot:
        first = self.pilot(self.first, FIRST_PILOT)
        if not first.spread:
            return first
        affordable = int(BUDGET - self.work * FIRST_PILOT / _work(first.result))
        members = min(max(affordable, SECOND_PILOT[0]), SECOND_PILOT[1])
        second, power = self.pilot(self.towards(wanted, first, 1.0).amplitude, members), 1.0
        if abs(apart := math.log(second.amplitude / first.amplitude)) > 0.2:
            of_the_same = self.spread(second.result.isel(member=slice(FIRST_PILOT)))
            between = (first.spread - wanted) * (second.spread - wanted) < 0
            power = max(math.log(of_the_same / first.spread) / apart, POWERS[0])
            power = power if between else min(power, POWERS[1])
        best = self.towards(wanted, second, power)
        if best.spread >= CARRIED * wanted or not self.guarded:
            return best if best.spread >= CARRIED * wanted else first
        # The further the spread falls short, the less is gained by more than moderate noise.
        ends = min(first.amplitude, best.amplitude), best.amplitude
        amplitude = np.interp(best.spread / wanted, (FUTILE, CARRIED), ends)
        return self.scaled(second, float(amplitude), power)


def with_length(case: Case) -> Case:
    cells = rule_of(case).length
    if cells and case.noise.kind == "coherent" and case.noise.length is None:
        return case.updated({"noise.length": cells * max(Grid.from_table(case.grid).lengths)})
    return case


def matched_settings(
    centre: Case,
    keys: list[str],
    wanted: Collection[str],
    experiment: Experiment,
    preliminary: PreliminaryRuns,
    additions: Additions,
    chosen: str | None = None,
    runs: tuple[Any, Any] | None = None,
) -> tuple[dict[str, float], dict[str, Any]]:
    """Choose the noise's settings for the case `centre`, which has the central inputs.

    What was found joins the `additions`.

    A resumed run keeps what it has `chosen`, which is its attribute `automatic_noise`. With the
    `runs` of `[multifidelity]`, it also returns how much of the error the noise carries.
    """
    centre = centre.updated({"output.fields": None})
    control, fine = runs or both_spacings(centre, experiment, preliminary)
    settings = {}
    if "decorrelation_time" in wanted:
        settings["decorrelation_time"] = float(f"{centre.run.end / int(control['steps'][0]):.3g}")
    stored = json.loads(chosen) if chosen else {}
    settings = {name: stored.get(name, value) for name, value in settings.items()}
    scores = plain_scores(control, fine)
    search = Search(with_settings(centre, keys, settings), keys, preliminary, control, fine)
    difference, ratio = scores["rmse"], search.ratio
    name, error = scores["variable"], ratio * difference
    rounding = 4 * np.finfo(centre.scheme.precision).eps * float(np.abs(field(control, name)).max())
    amplitude, spread, pilot = search.best(error) if difference > rounding else (0.0, 0.0, control)
    if amplitude != stored.get("amplitude", amplitude):
        amplitude = stored["amplitude"]
        _, spread, pilot = search.pilot(stored["amplitude"], SECOND_PILOT[1])
    too_small = difference > rounding and spread < CARRIED * error and not runs
    growth, carried = spread / (search.spread(pilot) or 1), dict[str, Any]()
    if runs:
        carried = carried_by_noise(control, fine, pilot, growth)
    elif difference > rounding:
        names = [*filter(control.__contains__, MAXIMA), *([name] if too_small else [])]
        additions.constants |= missing_errors(names, control, fine, pilot, ratio, growth)
    found = {
        **settings,
        "amplitude": amplitude,
        "variable": scores["variable"],
        "units": scores["units"],
        "difference": difference,
        "error": error,
        "spread": spread,
        "cost": search.work * pilot.sizes["member"] / _work(pilot),
    }
    additions.attributes["automatic_noise"] = chosen or json.dumps(found)
    if too_small:
        warnings.warn(
            'noise.amplitude = "auto": the noise cannot carry the error of the grid. No safe '
            f"amplitude comes near it, so {amplitude:g} is taken, with {spread / error:.0%} of it. "
            f"Maps and scores of {name} add the rest, but the members and the gauges lack it.",
            stacklevel=1,
        )
    return settings | {"amplitude": amplitude}, carried
