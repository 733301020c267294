"""The tide that a record showed before an event, carried on through it."""

import numpy as np

from ..errors import InputError
from .tides import speed

# The usual amplitudes in m. They are the prior of a least-squares fit, which thus also has an
# answer, and an error, where the record is too short to tell the constituents apart.
USUAL = {"M2": 0.6, "S2": 0.25, "N2": 0.12, "K2": 0.07, "K1": 0.3, "O1": 0.2, "P1": 0.1, "Q1": 0.04}
USUAL |= {"M3": 0.005, "M4": 0.01, "MF": 0.02}
LEAST_NOISE = 0.003  # m
LEAST_SPAN, MOST_SPAN = 3 * 3600.0, 30 * 86400.0  # s
RECENT = 3 * 3600.0  # s: a misfit, as from the weather, is forgotten over this time


def _harmonics(times: np.ndarray) -> np.ndarray:
    """The terms of the fit as (time, term), scaled by their priors. The first is the mean level."""
    phases = np.outer(times, np.radians(list(map(speed, USUAL))))
    sizes = np.array(list(USUAL.values()))
    return np.column_stack(
        [np.full(times.size, 10.0), sizes * np.cos(phases), sizes * np.sin(phases)]
    )


def tide_from_before(
    times: np.ndarray, levels: np.ndarray, wanted: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """At the `wanted` times: the mean level plus the tide, and the standard error of that.

    Only the levels up to the time 0 are used.
    """
    before = (times <= 0) & (times >= -MOST_SPAN) & np.isfinite(levels)
    times, levels = times[before], levels[before]
    if times.size < 8 or np.ptp(times) < LEAST_SPAN:
        raise InputError(
            f"to remove the tide it needs {LEAST_SPAN / 3600:g} hours of values before the run's "
            f"start, and it has {times.size} from t = {times.min(initial=0):g} s"
        )
    mean, terms, noise = np.median(levels), _harmonics(times), LEAST_NOISE
    for _ in range(3):
        covariance = np.linalg.inv(terms.T @ terms / noise**2 + np.eye(terms.shape[1]))
        weights = covariance @ terms.T @ (levels - mean) / noise**2
        misfits = levels - mean - terms @ weights
        noise = max(LEAST_NOISE, float(misfits.std()))
    last = np.average(misfits, weights=np.exp((times - times[-1]) / (RECENT / 10)))
    later, kept = _harmonics(wanted), np.exp(-(wanted - times[-1]) / RECENT)
    variance = ((later @ covariance) * later).sum(1) + noise**2 * (1 - kept**2)
    return mean + later @ weights + last * kept, np.sqrt(variance)
