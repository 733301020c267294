"""The part of the grid's error that the noise leaves out, as maps and scores add it."""

import warnings
from typing import Any

import numpy as np
from scipy.optimize import brentq

from ..analysis import nests
from ..analysis.grid_error import ABOVE_ZERO, PREFIX, factors
from ..analysis.observations import series_at
from ..analysis.references import coarsened, truth_of
from ..analysis.results import field, grid_of, maps, seconds, with_xy
from ..analysis.scores import plain_scores
from ..analysis.views import view_of
from ..ensemble.places import Constants
from ..errors import InputError
from ..store.layout import GROUP, Variable
from ..water import DRY_DEPTH

MAXIMA = ("max_surface", "max_depth", "max_speed")
QUANTILES, MOST_TIMES = 16, 8
# Of the grid's error. Noise never covers all of it, and more would be put in the wrong places.
LEAST, MOST = 0.25, 1.0


def wet_in_either(name: str, ours: Any, finer: Any) -> np.ndarray:
    """The cells that either run has wet."""
    depth = "max_depth" if name in MAXIMA else view_of(ours).depth
    if depth not in ours:
        return np.ones(ours[name].shape[1:], bool)
    wet = (ours[depth][0].values > DRY_DEPTH) | (
        coarsened(finer[depth][0].values, finer, ours) > DRY_DEPTH
    )
    return wet & (ours["mask"].values > 0) if "mask" in ours else wet


def _left_out(name: str, ours: Any, finer: Any, pilot: Any, ratio: float, growth: float) -> Any:
    if name == "max_depth" and view_of(ours).shores:
        name = "max_surface"  # a mean of finer depths would also hold the change of the bed
    own, members = field(ours, name)[0].values, field(pilot, name).values.astype(float)
    counted = wet_in_either(name, ours, finer)
    error = counted * ratio * (truth_of(name, finer, ours) - own)
    if not error.any():
        return error
    variance = members.var(axis=0, ddof=1)[counted].mean()
    missed = (own + error - members.mean(axis=0))[counted]
    room = ours[ABOVE_ZERO[name]][0].values[counted] if name in ABOVE_ZERO else np.inf

    def excess(scale: float) -> float:
        """The variance less the mean's squared error, with no depth allowed to turn negative."""
        mean, square = np.zeros((2, missed.size))
        for factor in factors(QUANTILES, seed=0):
            added = np.maximum(factor * scale * error[counted], -room)
            mean, square = mean + added / QUANTILES, square + added**2 / QUANTILES
        of_the_mean = np.mean((missed - mean) ** 2) - variance / len(members)
        return growth**2 * variance + np.mean(square - mean**2) - of_the_mean

    if excess(LEAST) >= 0:
        return LEAST * error
    return error * (MOST if excess(MOST) <= 0 else brentq(excess, LEAST, MOST, xtol=0.01))


def missing_errors(
    names: list[str], control: Any, fine: Any, pilot: Any, ratio: float, growth: float
) -> Constants:
    """Maps of the grid's error that the noise leaves out, as constants of the output.

    The error is `ratio` times the difference from the fine run. The ensemble's spread will be
    `growth` times the pilot's.
    """
    found: Constants = {}
    grids = [map(with_xy, nests.grids(result)) for result in (control, fine, pilot)]
    for ours, finer, noisy in zip(*grids, strict=True):
        nest = ours.attrs.get("nest")
        for name in names:
            *leading, _, _ = map(str, ours[name].dims[1:])
            meaning = f"error of {name} that is due to the grid, and that the noise leaves out"
            variable = Variable(grid_of(ours).axes, ours[name].attrs.get("units"), meaning)
            variable = (variable.of_nest(nest) if nest else variable).along(*leading)
            values = _left_out(name, ours, finer, noisy, ratio, growth)
            found[(nest + GROUP if nest else "") + PREFIX + name] = variable, values
    return found


def carried_by_noise(control: Any, fine: Any, pilot: Any, growth: float) -> dict[str, Any]:
    """The noise's spread over the runs' difference, as the attribute `multifidelity` holds it.

    That of the main field stands under "" too, and tells how all of them change in time.
    """

    def ratio(name: str, **selection: Any) -> float:
        try:
            difference = plain_scores(control.isel(selection), fine, name)["rmse"]
        except InputError:  # it has no wet cell, or its arrivals cannot be compared
            return 0.0
        spread = growth * plain_scores(pilot.isel(selection), fine, name)["spread"]
        return float(spread / difference) if difference else 0.0

    names = [name for name in (*maps(pilot), *series_at(pilot, "gauge")) if name in control]
    names = [name for name in names if not name.startswith("drawn_")]
    main, last = str(field(control).name), control.sizes["time"] - 1
    some = np.unique(np.linspace(1, last, MOST_TIMES).round().astype(int)).tolist()
    with warnings.catch_warnings(action="ignore"):
        ratios = {name: ratio(name) for name in names}
        in_time = [ratio(main, time=[n]) / (ratios[main] or 1) for n in some]
    if view_of(control).shores:  # a mean of finer depths would also hold the change of the bed
        ratios |= {"depth": ratios["surface"], "max_depth": ratios["max_surface"]}
    return {
        "noise": ratios | {"": ratios[main]},
        "noise_in_time": [seconds(control)[some].tolist(), in_time],
    }
