"""What the noise did in the members' last step, for `Simulation.noise`."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..case.noise_tables import steps_between
from ..components import Reading
from ..errors import InputError
from ..models import Model
from ..models.base import MAP
from ..noise.base import DRIFT
from ..store.layout import GROUP, Variable
from .stepper import Stepper

FIELDS = {
    **{f"increment_{i}": Variable(MAP, "m", f"random displacement along {i}") for i in "xy"},
    **{f"drift_{i}": Variable(MAP, "m s-1", f"Stratonovich drift along {i}") for i in "xy"},
    **{
        f"variance_{ij}": Variable(MAP, "m2 s-1", f"variance tensor, {ij}")
        for ij in ("xx", "xy", "yy")
    },
}
STEP = Variable((), "s", "length of the last step", dtype="float64")


def _noisy_grids(model: Model) -> dict[str, Model]:
    return {prefix: grid for prefix, grid in model.grids().items() if grid.noises}


def variables_of(model: Model) -> dict[str, Variable]:
    if not model.noises:
        raise InputError("the case has no noise")
    if any(steps_between(noise.table) > 1 for noise in model.noises):
        raise InputError("it needs noise.every = 1, so that the last step has a noise")
    found = {}
    for prefix, grid in _noisy_grids(model).items():
        layers = ("layer",) if grid.noises[0].setting.layers else ()
        own = {name: one.with_axes(*model.grid.axes).along(*layers) for name, one in FIELDS.items()}
        for name, one in (own | {"dt": STEP}).items():
            one = one.of_nest(prefix.removesuffix(GROUP)) if prefix else one
            found[prefix + name] = replace(one, dims=("member", *one.dims))
    return found


def _of_grid(grid: Model, prefix: str, reading: Reading) -> dict[str, np.ndarray]:
    # A nest that follows an outer grid's path has that grid's step.
    clock = grid.leader if grid.leader is not None else prefix
    root, dt = (float(reading.get(clock + name)[0]) for name in ("root_step", "dt"))
    layers = []
    for noise in grid.noises:
        field = reading.read(noise.field)[0].astype(float)
        layers.append(
            [*root * field[:2], *noise.girsanov(reading) - field[DRIFT], *noise.variance(reading)]
        )
    planes = np.swapaxes(layers, 0, 1) * grid.where_noise_acted(reading)
    planes = planes if grid.noises[0].setting.layers else planes[:, 0]
    return dict(zip(FIELDS, planes, strict=True)) | {"dt": np.array(dt)}


def of_members(stepper: Stepper) -> Iterator[tuple[int, dict[str, np.ndarray]]]:
    """Each member that has not failed, with its values of `variables_of`."""
    workspace = stepper.workspace
    for prefix, grid in _noisy_grids(stepper.model).items():
        for noise in grid.noises:
            noise.recall(workspace, prefix)
    readings = stepper.batch.readings(workspace)
    for slot, member in stepper.live.items():
        model = stepper.batch.models[slot]
        yield (
            member,
            {
                prefix + name: model.cropped(prefix, values) if values.ndim else values
                for prefix, grid in _noisy_grids(model).items()
                for name, values in _of_grid(grid, prefix, readings[slot]).items()
            },
        )
