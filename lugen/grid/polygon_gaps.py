"""Where a polygon is narrower than the cells, so that those which it covers do not join.

Water passes between cells through their faces. So a wall holds if its cells touch at a corner, and
a channel is open only if they share a face.
"""

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from .clipping import shapely

LOOSE_END = 4  # cells that a wall may go on for without covering one, as a sharp corner does
CUT_OFF = 3  # cells, from which on they are more than the tip of a sharp corner
Cells = np.ndarray  # (cell, row and column)


def _components(pairs: np.ndarray, count: int) -> np.ndarray:
    links = coo_array((np.ones(pairs.shape[1], bool), tuple(pairs)), shape=(count, count))
    return connected_components(links, directed=False)[1]


def _crossed(shapes: np.ndarray, axis: int, lines: int) -> np.ndarray:
    """The lines between neighbouring centres along x (0) or y (1) that an outline crosses.

    The rows are each line's first cell, along the axis and across it, and the shape.
    """
    rings, shape = shapely.get_rings(shapes, return_index=True)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    along, across = points[:, axis], points[:, 1 - axis]
    above = np.ceil(across).clip(0, lines).astype(int)
    counts = np.abs(np.diff(above)) * (np.diff(ring) == 0)
    edge = np.repeat(np.arange(counts.size), counts)
    line = np.minimum(above[edge], above[edge + 1]) + np.arange(edge.size)
    line -= (np.cumsum(counts) - counts)[edge]
    share = (line - across[edge]) / np.diff(across)[edge]
    first = np.floor(along[edge] + share * np.diff(along)[edge]).astype(int)
    return np.array([first, line, shape[ring[edge]]])


def gaps_in_walls(shapes: np.ndarray, covering: np.ndarray, outside: np.ndarray | None) -> Cells:
    """A cell beside each gap. The shapes are in units of cells, with the centres at whole numbers.

    `covering` has the shape over each cell, or -1. Water leaks through a face between two bare
    cells if a polygon parts their centres. A chain of such faces is a gap if it leads from the
    cells of a wall to others of it, or to the grid's side.
    """
    rows, columns = covering.shape
    walls = _components(shapely.STRtree(shapes).query(shapes, "intersects"), len(shapes))
    west, south, east, north = shapely.bounds(shapes).T
    reaches_side = (np.minimum(west, south) < -0.49) | (east > columns - 0.51)
    reaches_side = np.isin(walls, walls[reaches_side | (north > rows - 0.51)])
    has_cells = np.isin(walls, walls[np.unique(covering[covering >= 0])])
    bare = np.pad((covering < 0) & (True if outside is None else ~outside), 1)
    faces = []  # a face's two corners, each as the row and column of the cell to its north-east
    for axis in (0, 1):
        first, line, shape = _crossed(shapes, axis, covering.shape[axis])
        first = first.clip(-1, covering.shape[1 - axis] - 1)
        row, column = (line, first) if axis == 0 else (first, line)
        leaks = bare[row + 1, column + 1] & bare[row + 1 + axis, column + 2 - axis]
        ends = row + axis, column + 1 - axis, row + 1, column + 1
        faces.append(
            np.array([*ends, walls[shape], reaches_side[shape]]).T[leaks & has_cells[shape]]
        )
    if not (found := np.unique(np.concatenate(faces), axis=0)).size:
        return np.zeros((0, 2), int)
    ends = np.r_[found[:, [0, 1, 4, 5]], found[:, 2:]]
    corners, numbers = np.unique(ends, axis=0, return_inverse=True)
    chains = _components(numbers.reshape(2, -1), len(corners))
    row, column, wall, at_side = corners.T
    wall_over = np.pad(np.where(covering < 0, -1, walls[covering]), 1, constant_values=-1)
    held = np.any([wall_over[row + j, column + i] == wall for j, i in np.ndindex(2, 2)], axis=0)
    held |= (at_side > 0) & ((row % rows == 0) | (column % columns == 0))
    gaps = (np.bincount(chains, held) > 1) | (np.bincount(chains) > LOOSE_END)
    firsts = np.unique(chains, return_index=True)[1][gaps]
    return np.minimum(corners[firsts, :2], (rows - 1, columns - 1))


def pinches(covered: np.ndarray) -> Cells:
    """A cell at each place where the cells of a channel touch at a corner alone."""
    by_faces, by_corners = (ndimage.label(covered, kind)[0] for kind in (None, np.ones((3, 3))))
    sizes, largest = np.bincount(by_faces.ravel()), np.zeros(by_corners.max() + 1, int)
    np.maximum.at(largest, by_corners[covered], sizes[by_faces[covered]])
    parted = np.bincount(by_corners.ravel()) - largest >= CUT_OFF
    found = []
    for shift in (0, 1):  # the two diagonals
        here = np.s_[:-1, shift : covered.shape[1] - 1 + shift]
        there = np.s_[1:, 1 - shift : covered.shape[1] - shift]
        touching = covered[here] & covered[there] & (by_faces[here] != by_faces[there])
        found.append(np.argwhere(touching & parted[by_corners[here]]) + np.array([0, shift]))
    return np.concatenate(found)
