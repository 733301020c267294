"""The series of gauges, sections and structures, corrected as corrected_grid.py has it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d

from .left_error import Correction

SAME_LEVEL = 1e-3  # m
SMOOTHED = 0.02  # of the run, over which mean squares are taken


class Site(NamedTuple):
    """A gauge in one member, as corrected_gauges.py finds it."""

    shift: float  # of the member's ground from the pair's, at the end
    starts_dry: bool  # in the member and in the coarse run
    ceiling: float  # the highest level that the member's corrected maps allow


def _size(own: np.ndarray, coarse: np.ndarray, fine: np.ndarray) -> float:
    """The share of the pair's correction that a member gets, by the range of its series.

    A smaller wave than the pair's has less of its error, and one that never comes has none.
    """
    of_own, of_coarse, of_fine = np.nan_to_num(np.ptp([own, coarse, fine], axis=1))
    largest = max(of_coarse, of_fine)
    return min(1.0, (of_own + largest - of_coarse) / largest) if of_coarse else 1.0


def _dry_ground(coarse: np.ndarray, fine: np.ndarray) -> float | None:
    """The ground's level at a gauge that is dry for a while in the fine run, or else None.

    A level at which the coarse run rests too is still water.
    """
    rests = np.flatnonzero(fine == fine.min())
    return fine.min() if rests.size > 2 and abs(fine - coarse)[rests[0]] > SAME_LEVEL else None


def corrected_level(
    own: np.ndarray,
    coarse: np.ndarray,
    fine: np.ndarray,
    shares: np.ndarray,
    correction: Callable[[tuple[np.ndarray, np.ndarray]], Correction],
    site: Site,
) -> np.ndarray:
    """`corrected_series` for a water level, which stays between the ground and the ceiling.

    While the fine gauge is dry, a member has water there only if it rises above that ground.
    """
    series = corrected_series(own, coarse, fine, shares, correction)
    coarse, fine = coarse[shares.argmax()], fine[shares.argmax()]
    if (ground := _dry_ground(coarse, fine)) is not None:
        shift = own[0] - coarse[0] if site.starts_dry and fine[0] == ground else site.shift
        series = np.where(fine == ground, own - np.maximum(coarse - ground, 0), series)
        series = series.clip(ground + shift)
    # Ground that subsides starts above the ceiling.
    return np.minimum(series, np.maximum(site.ceiling, np.minimum.accumulate(series)))


def corrected_series(
    own: np.ndarray,
    coarse: np.ndarray,
    fine: np.ndarray,
    shares: np.ndarray,
    correction: Callable[[tuple[np.ndarray, np.ndarray]], Correction],
) -> np.ndarray:
    """One member's corrected series at one place.

    `coarse` and `fine` are (run, time), and `shares` are the runs' weights.

    A front that comes sooner or later than the pair's would overshoot, so the extremes are held to
    the fine run's, moved by the member's. Where that run rests at one, as a dry gauge does, the
    Gaussian part is held too.
    """
    coarse, fine = (shares[shares > 0] @ one[shares > 0] for one in (coarse, fine))
    changes = np.nan_to_num([own - coarse, fine - coarse])
    departure, squares = gaussian_filter1d(changes**2, max(1, SMOOTHED * own.size), mode="nearest")
    # Fine ground alone moves a dry gauge, and water at rest has no error.
    moving = np.diff([own, fine], prepend=[own[:1], fine[:1]]).any(axis=0)
    how, size = correction((departure, squares)), _size(own, coarse, fine)
    gaussian = how.gaussian(np.array([squares * moving, 0 * squares]))
    series = own + changes[1, 0] + size * how.trust * (changes[1] - changes[1, 0])
    if not np.isfinite([own, coarse, fine]).all() or np.any(how.trust < 1):
        return np.where(np.isnan(fine) & np.isfinite(coarse), np.nan, series + size * gaussian)
    of_own, of_coarse, of_fine = (np.array([one.min(), one.max()]) for one in (own, coarse, fine))
    moved = of_own + changes[1, 0] + size * (of_fine - of_coarse - changes[1, 0])
    low, high = min(of_fine[0], moved[0]), max(of_fine[1], moved[1])
    rests = [np.ptp(fine) and (fine == end).sum() > 2 for end in (fine.min(), fine.max())]
    bounds = np.where(rests, (low, high), (-np.inf, np.inf))
    return np.clip(series.clip(low, high) + size * gaussian, *bounds)
