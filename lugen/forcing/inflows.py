"""The cells that an inflow's disc covers."""

import math
from functools import reduce
from itertools import product

import numpy as np

from ..case.forcing_table import Inflow
from ..errors import InputError
from ..geodesy import sphere
from ..grid.chains import nearest_on
from ..grid.grid import Grid
from ..inputs.site import Site

POINT = 1e-3  # of a cell: the radius that stands for none
MOST_IMAGES = 4  # to each side; a disc that is wider still covers the grid evenly


def _up_to_corner(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The unit disc's area within the rectangle from its centre to (x, y), with that one's sign."""
    a, b = np.minimum(np.abs(x), 1), np.minimum(np.abs(y), 1)

    def under_the_arc(up_to: np.ndarray) -> np.ndarray:
        return (up_to * np.sqrt(1 - up_to**2) + np.arcsin(up_to)) / 2

    below_b = np.minimum(a, np.sqrt(1 - b**2))
    return np.sign(x * y) * (b * below_b + under_the_arc(a) - under_the_arc(below_b))


def _shares(grid: Grid, centre: tuple[float, float], radii: tuple[float, float]) -> np.ndarray:
    """The share of the disc in each cell. They are exact, so a nest and its parent agree."""
    x, y = (
        (np.linspace(*ends, cells + 1) - middle) / radius
        for ends, cells, middle, radius in zip(
            (grid.x_range, grid.y_range), grid.cells, centre, radii, strict=True
        )
    )
    shares = np.diff(np.diff(_up_to_corner(x[None, :], y[:, None]), axis=0), axis=1) / np.pi
    return np.where(shares > 1e-14, shares, 0)


def _images(middle: float, radius: float, ends: tuple[float, float], periodic: bool) -> list[float]:
    """Along one axis, the centres of the disc's periodic copies that reach the grid."""
    span = ends[1] - ends[0]
    most = min(math.ceil(radius / span), MOST_IMAGES) if periodic else 0
    centres = (middle + span * n for n in range(-most, most + 1))
    return [centre for centre in centres if ends[0] - radius < centre < ends[1] + radius]


def disc(
    inflow: Inflow, grid: Grid, outside: np.ndarray | None, periodic: tuple[bool, bool]
) -> np.ndarray:
    """Each cell's share of the discharge. All of it enters, also where a side cuts the disc.

    Along the axes of the case's grid that are `periodic`, the disc goes on beyond the seam.
    """
    whole = grid.within or grid
    centre, radius = whole.place(inflow.at), max(inflow.radius, POINT * min(whole.lengths))
    per_unit = (1.0, 1.0)
    if grid.sphere:
        per_unit = float(sphere.parallel(np.array(centre[1]), 1)), sphere.RADIUS * np.pi / 180
    radii = radius / per_unit[0], radius / per_unit[1]
    xs, ys = map(_images, centre, radii, (whole.x_range, whole.y_range), periodic)
    shares, of_whole = (
        reduce(np.add, (_shares(one, image, radii) for image in product(xs, ys)))
        for one in (grid, whole)
    )
    if outside is None:
        return shares / of_whole.sum()
    if grid.within and shares[outside].any():
        raise InputError("in a nest its disc must lie wholly inside the mask")
    if not (total := of_whole[~whole.outside].sum() if whole.outside is not None else 1):
        raise InputError("it lies outside the mask")
    return np.where(outside, 0, shares) / total


def on_its_side(
    shares: np.ndarray, inflow: Inflow, site: Site, inside: np.ndarray, counted: np.ndarray
) -> np.ndarray:
    """The shares, with that of each cell across a levee moved to the nearest on the near side.

    A disc that itself reaches across the levee feeds both sides. No share moves between the cells
    that this grid has `counted` and those of another grid.
    """
    assert site.levees
    grid, shares = site.centres.grid, shares.copy()
    centre = np.array((grid.within or grid).place(inflow.at))
    if min(nearest_on(line.points, centre, grid)[0] for line in site.levees.lines) < inflow.radius:
        return shares
    fed = np.array(np.nonzero(shares))
    for cell in fed.T[site.parted(centre, *fed)]:
        near = (cell + np.array(list(product(range(-2, 3), repeat=2)))).clip(
            0, np.subtract(grid.shape, 1)
        )
        near = near[inside[*near.T] & ~site.parted(centre, *near.T)]
        near = near[counted[*near.T] == counted[*cell]]
        if not len(near) and not counted[*cell]:
            continue
        if not len(near):
            raise InputError("no cell nearby lies on its side of the levees. Use finer cells.")
        gaps = np.hypot(*(site.centres.at(*near.T) - centre).T) / min(grid.spacing)
        taking = near[(np.hypot(*(near - cell).T) + gaps / 100).argmin()]
        shares[*taking], shares[*cell] = shares[*taking] + shares[*cell], 0
    return shares
