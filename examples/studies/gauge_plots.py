"""What the two shallow-water studies draw and measure at a gauge."""

from typing import Any

import numpy as np

from .sampling import Estimate, jackknife

CM = 100  # in a metre


def draw_plume(ax: Any, times: Any, members: np.ndarray) -> None:
    """`members` is (member, time), in metres."""
    low, high = CM * members.min(axis=0), CM * members.max(axis=0)
    ax.fill_between(times, low, high, color="C0", alpha=0.6, label=f"{len(members)} members")


def spread_follows_slope(members: np.ndarray) -> Estimate:
    """The correlation in time of the spread with |∂η/∂t|, which peaks at the inflection points."""

    def correlation(some: np.ndarray) -> float:
        slope = np.abs(np.gradient(some.mean(axis=0)))
        return float(np.corrcoef(some.std(axis=0), slope)[0, 1])

    return jackknife(correlation, members)
