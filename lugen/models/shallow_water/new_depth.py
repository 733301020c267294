"""The depth of a state that a user or a filter has changed."""

import numpy as np

from ...errors import InputError
from ...water import DRY_DEPTH
from ..base import worst_cell
from .scheme import Fields
from .water import Water


def revised_depth(water: Water, old: Fields, new: Fields, bed: np.ndarray) -> np.ndarray:
    """The depth, from a new depth or a new surface. A surface below the bed leaves the cell dry."""
    if (new["depth"] < 0).any():
        row, column = worst_cell(np.minimum(new["depth"], 0))
        raise InputError(
            f"depth is negative, down to {new['depth'][row, column]:g} m at "
            f"{water.grid.where(row, column)}"
        )
    of_depth, of_surface = (new[name] != old[name] for name in ("depth", "surface"))
    below_surface = water.depth_below(new["surface"], bed)
    rounding = 100 * np.finfo(water.tables.scheme.precision).eps * (np.abs(bed) + new["depth"])
    disagreeing = np.abs(below_surface - new["depth"]) > rounding + DRY_DEPTH
    if of_depth.any() and of_surface.any() and disagreeing.any():
        raise InputError("depth and surface are both changed, and disagree. Give one of them.")
    return np.where(of_surface & ~of_depth, below_surface, new["depth"])
