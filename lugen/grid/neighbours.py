"""Values from the cells around each cell."""

import numpy as np


def grown(cells: np.ndarray, margin: int) -> np.ndarray:
    for _ in range(margin):
        cells = highest_within_one(cells)
    return cells


def highest_within_one(values: np.ndarray) -> np.ndarray:
    """The maximum over each cell and its eight neighbours."""
    padded = np.pad(values, 1, "edge")
    rows = np.maximum(np.maximum(padded[:-2], padded[1:-1]), padded[2:])
    return np.maximum(np.maximum(rows[:, :-2], rows[:, 1:-1]), rows[:, 2:])


def lowest_around(values: np.ndarray) -> np.ndarray:
    """The minimum over each cell's four neighbours."""
    padded = np.pad(values, 1, "edge")
    return np.min([padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]], 0)


def nearest_known(
    values: np.ndarray, unknown: np.ndarray, spacing: tuple[float, ...] | None = None
) -> np.ndarray:
    from scipy.ndimage import distance_transform_edt

    nearest = distance_transform_edt(unknown, spacing, return_distances=False, return_indices=True)
    return values[tuple(nearest)]
