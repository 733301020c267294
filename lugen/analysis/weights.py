"""Statistics along a first axis of members, which may have weights.

Members without weights are a sample: their variance is over M − 1, and their quantiles are
interpolated. A catalogue's weights are the distribution itself, so that a row counts as much as two
rows of half its weight.
"""

from typing import Any

import numpy as np
import xarray as xr

from ..ensemble.scenarios import weighted_by

Weights = np.ndarray | None
ROUNDING = 1e-9  # by which a sum of weights may fall short of what it equals


def member_weights(result: xr.Dataset) -> Weights:
    """The members' rates or weights as they are stored, or None without a catalogue."""
    return np.atleast_1d(result[by].values) if (by := weighted_by(result)) else None


def along(weights: np.ndarray, values: np.ndarray) -> np.ndarray:
    return weights.reshape(-1, *[1] * (values.ndim - 1))


def mean(values: np.ndarray, weights: Weights = None) -> np.ndarray:
    """The mean, summed member after member.

    NumPy's own order of summation depends on how many cells are asked for.
    """
    if weights is None:
        return sum(values, np.zeros(values.shape[1:])) / len(values)
    return sum(along(weights, values) * values, np.zeros(values.shape[1:])) / weights.sum()


def spread(values: np.ndarray, weights: Weights = None) -> np.ndarray:
    """The standard deviation; zero for a single member."""
    count = len(values)
    unbiased = count / max(count - 1, 1) if weights is None else 1
    return np.sqrt(mean((values - mean(values, weights)) ** 2, weights) * unbiased)


def quantiles(values: np.ndarray, shares: Any, weights: Weights = None) -> np.ndarray:
    """The quantiles at these `shares`.

    With weights, each is the least value that has the share at or below it, and NaN has no weight.
    """
    if weights is None:
        return np.quantile(values, shares, axis=0)
    order = np.argsort(values, axis=0)
    ordered = np.take_along_axis(values, order, 0)
    below = np.where(np.isnan(ordered), 0, weights[order]).cumsum(axis=0)

    def quantile(share: float) -> np.ndarray:
        reached = (below >= share * (1 - ROUNDING) * below[-1]) & (below > 0)
        found = np.take_along_axis(ordered, reached.argmax(axis=0)[None], 0)[0]
        return np.where(below[-1] > 0, found, np.nan)

    return np.array(list(map(quantile, shares))) if np.ndim(shares) else quantile(shares)


def among(values: np.ndarray, counted: np.ndarray, weights: Weights) -> np.ndarray:
    """The mean and the spread of the members that are `counted` at each place, or NaN."""
    own = counted * (1.0 if weights is None else along(weights, values))
    values, total = np.where(counted, values, 0), own.sum(axis=0)
    total = np.where(total > 0, total, np.nan)
    centre = (own * values).sum(axis=0) / total
    squares = (own * (values - centre) ** 2).sum(axis=0)
    return np.array(
        [centre, np.sqrt(squares / (np.maximum(total - 1, 1) if weights is None else total))]
    )
