"""The ensemble transform of Hunt, Kostelich and Szunyogh (2007). Members are rows.

With Y′ the members' anomalies at the observations, Q their weights and d the innovations,

    Y′ Q Y′ᵀ + (M − 1) I = V Λ Vᵀ
    w = V Λ⁻¹ Vᵀ Y′ Q d             moves the mean
    W = √(M − 1) V Λ^(−½) Vᵀ        shrinks the anomalies
"""

import numpy as np


def anomalies(values: np.ndarray) -> np.ndarray:
    """Departures from the members' mean. They are exactly zero where all members agree."""
    from_first = values - values[0]
    return from_first - from_first.mean(axis=0)


def observation_terms(
    predicted: np.ndarray, observed: np.ndarray, variances: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Y′ Q Y′ᵀ and Y′ Q d. Those of several records add up."""
    spread = anomalies(predicted)
    weighted = spread / variances
    return weighted @ spread.T, weighted @ (observed - predicted.mean(axis=0))


def transform(information: np.ndarray, innovation: np.ndarray) -> np.ndarray:
    """T, for which the members gain T X′. Leading axes are places."""
    count = innovation.shape[-1]
    values, vectors = np.linalg.eigh(information)
    values, back = values.clip(0)[..., None, :] + count - 1, vectors.swapaxes(-1, -2)
    w = innovation[..., None, :] @ (vectors / values) @ back
    # Only the symmetric root keeps the mean, and keeps members alike in neighbouring cells.
    W = (vectors * np.sqrt((count - 1) / values)) @ back
    return w + W - np.eye(count)


def taper(distance: np.ndarray, reach: float) -> np.ndarray:
    """Gaspari and Cohn's (1999) taper: 1 at no distance, and 0 from the radius `reach` on."""
    z = np.minimum(2 * distance / reach, 2)
    near = 1 - 5 * z**2 / 3 + 5 * z**3 / 8 + z**4 / 2 - z**5 / 4
    far = 4 - 5 * z + 5 * z**2 / 3 + 5 * z**3 / 8 - z**4 / 2 + z**5 / 12 - 2 / (3 * z.clip(1))
    return np.where(z <= 1, near, np.where(z < 2, far.clip(0), 0))


def relaxed(forecast: np.ndarray, change: np.ndarray, share: float) -> np.ndarray:
    """An increment relaxed to the prior spread (RTPS): this `share` of the lost spread returns.

    After Whitaker and Hamill (2012).
    """
    before = anomalies(forecast)
    after = before + anomalies(change)
    old, new = before.std(axis=0), after.std(axis=0)
    return change + after * (share * (old - new) / np.where(new > 0, new, np.inf))
