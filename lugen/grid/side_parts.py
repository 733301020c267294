"""The cells that a part of a side spans."""

from typing import Any

import numpy as np

from ..case.side_tables import SIDES, kind_of, span_of
from ..errors import InputError
from .grid import Grid


def centres_along(grid: Grid, side: str) -> np.ndarray:
    """The centres of a side's cells, in the coordinates that the grid was given in."""
    axis, far = divmod(SIDES.index(side), 2)
    if not grid.in_degrees or grid.sphere:
        return grid.x if axis else grid.y
    if axis:
        return grid.degrees(grid.x, np.full_like(grid.x, grid.y_range[far]))[0]
    return grid.degrees(np.full_like(grid.y, grid.x_range[far]), grid.y)[1]


def cells_of_part(part: Any, side: str, grid: Grid) -> slice | None:
    """The cells whose centres a part holds. A nest follows the case's grid, and may have none."""
    whole, (low, high) = grid.within or grid, span_of(part)
    centres, along_x = centres_along(whole, side), side in SIDES[2:]
    if along_x and whole.in_degrees:
        turns = 360 * round((centres.mean() - (low + high) / 2) / 360)
        low, high = low + turns, high + turns
    held = (low <= centres) & (centres < high)
    if not held.any():
        raise InputError(
            f"no cell's centre lies from {low:.9g} to {high:.9g}. Along this side they lie from "
            f"{centres[0]:.9g} to {centres[-1]:.9g}, in {centres.size} cells."
        )
    marked = grid.inherited(np.broadcast_to(held if along_x else held[:, None], whole.shape))
    own = np.flatnonzero(marked[0] if along_x else marked[:, 0])
    if not own.size:
        return None
    refinement = round(whole.spacing[0] / grid.spacing[0])
    if kind_of(part) == "discharge" and own.size != refinement * held.sum():
        raise InputError("a nest and its margin must span the whole of a discharge, or none of it")
    return slice(int(own[0]), int(own[-1]) + 1)
