"""An update of water that is safe at shorelines."""

import numpy as np

from ..water import DRY_DEPTH

FILM = 0.01  # m


def new_depths(depth: np.ndarray, change: np.ndarray) -> tuple[np.ndarray, int]:
    """The updated depths, and the number of cells in which a negative one was cut off.

    Cutting them off adds no water to the ensemble's mean.

    A cell that is dry in every member stays so.
    """
    wanted = depth + np.where((depth > DRY_DEPTH).any(axis=0), change, 0)
    cut, kept = (wanted < 0).any(axis=0), wanted.clip(0)
    share = wanted.mean(axis=0).clip(0) / np.maximum(kept.mean(axis=0), 1e-300)
    return np.where(cut, kept * share, wanted), int(cut.sum())


def held_in_films(depth: np.ndarray, carried: np.ndarray, change: np.ndarray) -> np.ndarray:
    """Updated velocities or concentrations, on (member, field, y, x).

    Where any member had only a film, they stay within the range that the members had.
    """
    new, film = carried + change, (depth < FILM).any(axis=0)
    return np.where(film, new.clip(carried.min(axis=0), carried.max(axis=0)), new)


def filled_where_dry(concentration: np.ndarray) -> np.ndarray:
    """Concentrations in which a member that is dry in a cell has the mean of the wet ones."""
    wet, low = ~np.isnan(concentration), np.fmin.reduce(concentration)
    excess = np.where(wet, concentration - low, 0).sum(axis=0)
    return np.where(wet, concentration, low + excess / np.maximum(wet.sum(axis=0), 1))
