"""What responses depend on: a sea at rest, its sides and its gauges."""

import hashlib
from typing import Any, cast

import numpy as np

from ..case import Case
from ..case.side_tables import SIDES
from ..case.values import plain
from ..ensemble.experiment import Experiment
from ..errors import InputError
from ..models.shallow_water import ShallowWater
from ..models.shallow_water.water import is_compressible
from ..preliminary_runs import PLAIN, without_noise

AT_REST = 1e-6  # m, and m/s


def outer_sea(case: Case) -> Case:
    """One member of the case's own grid, without its earthquake."""
    if case.model != "shallow_water" or not case.output.gauges:
        raise InputError("responses need the model shallow_water, and gauges under output.gauges")
    forced = [
        side for side in SIDES if getattr(case.boundaries, side) not in ("wall", "open", "periodic")
    ]
    forced += ["mask"] if case.boundaries.mask not in (None, "wall") else []
    moving = [f"boundaries.{side}" for side in forced] + ["forcing"] * bool(case.forcing)
    moving += [
        key for key in case._draws(0) if key.startswith(("initial", "physics.bed", "physics.g"))
    ]
    if getattr(case.physics, "dispersion", False):
        raise InputError("physics.dispersion: responses are those of waves without dispersion")
    for key in [*moving, *["scenarios"] * bool(case.scenarios)]:
        raise InputError(
            f"{key}: responses are those of one sea at rest, between walls and open sides"
        )
    left_out = dict.fromkeys(
        ("earthquake", "nests", "tracers", "structures", "drifters", "output.sections")
    )
    return without_noise(case).updated(PLAIN | left_out | {"run.members": 1})


class Sea:
    def __init__(self, case: Case) -> None:
        experiment = Experiment(outer_sea(case))
        self.case, self.model = experiment.case, cast(ShallowWater, experiment.model)
        self.grid, self.water = self.model.grid, self.model.water
        self.depth, self.level = self.water.initial[0], self.water.initial_surface
        self.wet = self.depth > 0
        momentum = np.abs(self.water.initial[1:3]).max()
        if experiment.inputs.of_members or not self.wet.any() or momentum > AT_REST:
            raise InputError(
                "initial: responses need water that is at rest, and alike in all members"
            )
        joined = [
            (self.wet & np.roll(self.wet, 1, axis)).take(range(1, count), axis)
            for axis, count in enumerate(self.wet.shape)
        ]
        steps = (np.abs(np.diff(self.level, axis=axis))[pairs] for axis, pairs in enumerate(joined))
        if max(one.max(initial=0) for one in steps) > AT_REST:
            raise InputError(
                "initial: responses need water that is at rest, and this surface slopes"
            )

    def gauge_weights(self) -> np.ndarray:
        """Each gauge's interpolation weights over the wet cells around it, as (gauge, y, x)."""
        rows, columns, shares = self.model.gauges.around
        weights = np.zeros((shares.shape[1], *self.grid.shape))
        for gauge, name in enumerate(self.case.output.gauges):
            own = rows[:, gauge], columns[:, gauge]
            np.add.at(weights[gauge], own, shares[:, gauge] * self.wet[own])
            if weights[gauge].sum() < 1e-3:
                raise InputError(f"output.gauges.{name}: it is dry, and so has no linear response")
        return weights / weights.sum(axis=(1, 2), keepdims=True)

    def signature(self) -> dict[str, Any]:
        """What the responses depend on, under the words that a refusal uses for each part.

        Depths are rounded, as machines differ in the last digit.
        """
        tables, grid = self.case, self.grid
        places = (self.model.adds.constants[f"gauge_{axis}"][1].round(6) for axis in "xy")
        gauges = zip(tables.output.gauges, *places, self.model.gauges.on_bed, strict=True)
        digest = hashlib.sha256((self.depth.round(2) + 0.0).astype("<f8").tobytes())
        return {
            "grid": plain(
                [grid.sphere, grid.cells, np.round([grid.x_range, grid.y_range], 6).tolist()]
            ),
            "bed or sea level": digest.hexdigest()[:16],
            "set of gauges": plain(list(gauges)),
            "set of sides": [getattr(tables.boundaries, side) for side in SIDES],
            "gravity or rotation": [self.water.physics.gravity, tables.physics.coriolis],
            "compressibility": is_compressible(self.water.tables),
        }
