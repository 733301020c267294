"""A noise from the ensemble's own spread, which makes each member wait for all the others."""

from collections.abc import Sequence

import numpy as np

from ..case import Case
from ..case.case import is_coupled, noises_of
from ..errors import InputError
from ..models import Model
from ..noise.averages import EnsembleAverage
from .stepper import Stepper

KEY = 'noise.average = "ensemble"'
MOST_RENEWALS = 100_000


def renewal_times(model: Model, case: Case) -> np.ndarray:
    """The times at which all grids renew the noise's modes. There are none for another noise."""
    noises = [noise for noise in model.noises if isinstance(noise, EnsembleAverage)]
    if not noises:
        return np.empty(0)
    interval = min(noise.interval(case.scheme.dt) for noise in noises)
    if (count := case.run.end / interval) > MOST_RENEWALS:
        raise InputError(
            f"{KEY}: {count:.3g} renewals exceed the limit of {MOST_RENEWALS:,}. "
            "Use a larger noise.refresh."
        )
    return interval * np.arange(np.ceil(count * (1 - 1e-9)))


def require_possible(case: Case, on_cluster: bool) -> None:
    smoothed = case.assimilation and case.assimilation.method == "smoother"
    obstacles = {
        "it needs run.members of at least 2": case.run.members < 2,
        "it does not work with [scenarios]": case.scenarios,
        'it does not work with an amplitude of "auto"': any(
            noise.amplitude == "auto" for noise in noises_of(case)
        ),
        "it does not work with the smoother; use the filter": smoothed,
        "its members cannot be spread over a cluster": on_cluster,
    }
    for text in filter(obstacles.get, obstacles if is_coupled(case) else ()):
        raise InputError(f"{KEY}: {text}")


def require_different_members(differ: bool) -> None:
    if not differ:
        raise InputError(
            f"{KEY}: the members start alike, so it would stay zero. "
            "Give them uncertain inputs, or initial fields with a member axis."
        )


def renew(steppers: Sequence[Stepper], renewal: int) -> None:
    """Renew the modes from the members that have not failed, which must be at one time."""
    for stepper in steppers:
        stepper.run_program("snapshot")
    readings = [stepper.batch.readings(stepper.workspace) for stepper in steppers]
    live = {
        member: (stepper.batch.models[slot].noises, reading[slot])
        for stepper, reading in zip(steppers, readings, strict=True)
        for slot, member in stepper.live.items()
    }
    for number, noise in enumerate(steppers[0].model.noises if live else ()):
        if not isinstance(noise, EnsembleAverage):
            continue
        flows = {
            m: one.read(own[number].step.arrays["flow"])[0]
            for m, (own, one) in sorted(live.items())
        }
        departures = noise.departures(flows, renewal)
        for stepper in steppers:
            values = {
                slot: {live[member][0][number].step.arrays["snapshots"]: departures[member]}
                for slot, member in stepper.live.items()
            }
            stepper.loader.write_members(values)
