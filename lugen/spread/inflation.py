"""The cap on the noise's amplitude that keeps the maxima of a flood from being biased.

Noise that compresses water makes waves, and a running maximum keeps every crest. So the maxima of
all members rise together with the amplitude. That is a bias, which their spread does not show.
"""

import math
from typing import Any

import numpy as np

from ..analysis import nests
from ..analysis.references import truth_of
from ..analysis.results import grid_of, with_xy
from ..analysis.shore import inside
from ..analysis.views import view_of
from ..water import DRY_DEPTH, FILM_DEPTH
from .missing_error import wet_in_either

WORSE = 1.05  # the mean's RMS error in a map, over that of the run without noise
OVERSHOOT = 0.1  # of the range of the highest levels, by which water may pass the highest


def _maximum(result: Any, name: str) -> np.ndarray:
    return result[name].values.astype(float)


def _factor_of_bias(
    name: str, grids: list[tuple[Any, Any, Any]], ratio: float, corrected: bool
) -> float:
    """The greatest s with |e − s b| ≤ WORSE |e|, for the grid's error e and the noise's bias b.

    The error that a correction leaves has no known sign, so no bias can make up for it.
    """
    sums = np.zeros(3)
    for ours, finer, noisy in grids:
        counted = wet_in_either(name, ours, finer) | (noisy["max_depth"].values > DRY_DEPTH).any(0)
        weights = grid_of(ours).areas[:, None] * (counted & nests.uncovered(ours) & inside(ours))
        own, members = _maximum(ours, name)[0], _maximum(noisy, name)
        error, bias = ratio * (truth_of(name, finer, ours) - own), members.mean(axis=0) - own
        sampling = members.var(axis=0, ddof=1) / len(members)
        sums += [np.sum(weights * term) for term in (error**2, error * bias, bias**2 - sampling)]
    ee, eb, bb = sums.tolist()
    eb = min(eb, 0) if corrected else eb
    if bb <= 0 or ee == 0:
        return math.inf
    return (eb + math.sqrt(eb**2 + (WORSE**2 - 1) * ee * bb)) / bb


def _extreme_levels(grids: list[Any]) -> tuple[np.ndarray, np.ndarray]:
    """Each member's lowest and highest `max_surface` in the cells that get wet."""
    wet = [
        np.where(grid["max_depth"].values > FILM_DEPTH, _maximum(grid, "max_surface"), np.nan)
        for grid in grids
    ]
    levels = np.hstack([one.reshape(len(one), -1) for one in wet])
    return np.fmin.reduce(levels, axis=1), np.fmax.reduce(levels, axis=1)


def _factor_of_head(grids: list[tuple[Any, Any, Any]]) -> float:
    """The factor on the noise that keeps the members' highest level near that without noise."""
    (low, own), (_, finer), (_, noisy) = map(_extreme_levels, map(list, zip(*grids, strict=True)))
    # The level of a basin that fills evenly has no range, but the grid's error is allowed too.
    room = max(finer[0] - own[0], 0) + max(OVERSHOOT * (own[0] - low[0]), abs(finer[0] - own[0]))
    rise = noisy.mean() - own[0]
    return float(room / rise) if rise > 0 and room > 0 else math.inf


def bearable_factor(control: Any, fine: Any, pilot: Any, ratio: float, corrected: bool) -> float:
    """The largest factor by which the pilot's amplitude may be multiplied.

    The grid's error is `ratio` times the difference between the `fine` run and the `control`.
    """
    if not view_of(control).depth or "max_surface" not in control:
        return math.inf
    each = (map(with_xy, nests.grids(result)) for result in (control, fine, pilot))
    grids = list(zip(*each, strict=True))
    of_bias = (
        _factor_of_bias(name, grids, ratio, corrected) for name in ("max_surface", "max_speed")
    )
    factor = min(*of_bias, _factor_of_head(grids))
    # The bias grows with the first to second power of the amplitude. Each way takes the safer one.
    return min(factor, math.sqrt(factor))
