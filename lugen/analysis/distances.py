"""How far apart two ensembles are."""

from typing import Any

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

from ..errors import InputError

MOST_PAIRS = 5000  # of the assignment


def _points(ensemble: Any) -> np.ndarray:
    values = np.asarray(
        ensemble.transpose("member", ...) if hasattr(ensemble, "dims") else ensemble, float
    )
    if not values.ndim or not values.size or not np.isfinite(values).all():
        raise InputError("an ensemble needs members, with finite values; leave failed members out")
    return values.reshape(len(values), -1)


def wasserstein(a: Any, b: Any) -> float:
    """The 2-Wasserstein distance between two ensembles, which are arrays or DataArrays.

    Members lie along `member` or the first axis; the rest makes one point.

    Two members are as far apart as the RMS of their difference.
    """
    a, b = _points(a), _points(b)
    if a.shape[1] != b.shape[1]:
        raise InputError(f"members with {a.shape[1]} and {b.shape[1]} values cannot be compared")
    count = np.lcm(len(a), len(b))  # unequal ensembles are matched through copies of their members
    if count > MOST_PAIRS:
        raise InputError(
            f"ensembles of {len(a)} and {len(b)} members need {count:,} pairs; "
            f"the limit is {MOST_PAIRS:,}"
        )
    costs = (
        cdist(a, b, "sqeuclidean").repeat(count // len(a), 0).repeat(count // len(b), 1)
        / a.shape[1]
    )
    return float(np.sqrt(costs[linear_sum_assignment(costs)].mean()))


def relative_distance(ensemble: Any, reference: Any) -> float:
    """The Wasserstein distance to the reference, over that between the reference's two halves."""
    points = _points(reference)
    half = len(points) // 2
    if not half or not (own := wasserstein(points[:half], points[half : 2 * half])):
        raise InputError("the reference needs two halves that differ")
    return wasserstein(ensemble, points) / own
