"""The cells that an inflow's disc covers."""

import numpy as np

from ..errors import InputError
from . import sphere
from .forcing_table import Inflow
from .grid import Grid

POINT = 1e-3  # of a cell: the radius that stands for none


def _up_to_corner(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The unit disc's area within the rectangle from its centre to (x, y), with that one's sign."""
    a, b = np.minimum(np.abs(x), 1), np.minimum(np.abs(y), 1)

    def under_the_arc(up_to: np.ndarray) -> np.ndarray:
        return (up_to * np.sqrt(1 - up_to**2) + np.arcsin(up_to)) / 2

    below_b = np.minimum(a, np.sqrt(1 - b**2))
    return np.sign(x * y) * (b * below_b + under_the_arc(a) - under_the_arc(below_b))


def _shares(grid: Grid, centre: tuple[float, float], radii: tuple[float, float]) -> np.ndarray:
    """Of the disc in each cell. They are exact, so a nest and its parent agree on them."""
    x, y = (
        (np.linspace(*ends, cells + 1) - middle) / radius
        for ends, cells, middle, radius in zip(
            (grid.x_range, grid.y_range), grid.cells, centre, radii, strict=True
        )
    )
    shares = np.diff(np.diff(_up_to_corner(x[None, :], y[:, None]), axis=0), axis=1) / np.pi
    return np.where(shares > 1e-14, shares, 0)


def disc(inflow: Inflow, grid: Grid, outside: np.ndarray | None) -> np.ndarray:
    """Each cell's share of the discharge. All of it enters, also where a side cuts the disc."""
    whole = grid.within or grid
    centre, radius = whole.place(inflow.at), max(inflow.radius, POINT * min(whole.lengths))
    per_unit = (1.0, 1.0)
    if grid.sphere:
        per_unit = float(sphere.parallel(np.array(centre[1]), 1)), sphere.RADIUS * np.pi / 180
    radii = radius / per_unit[0], radius / per_unit[1]
    shares, of_whole = _shares(grid, centre, radii), _shares(whole, centre, radii)
    if outside is None:
        return shares / of_whole.sum()
    if grid.within and shares[outside].any():
        raise InputError("in a nest its disc must lie wholly inside the mask")
    if not (total := of_whole[~whole.outside].sum() if whole.outside is not None else 1):
        raise InputError("it lies outside the mask")
    return np.where(outside, 0, shares) / total
