"""The faces of a mask's edge that are open, and the ghost cells beyond them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..case.side_tables import SIDES, Boundaries
from ..errors import InputError
from .grid import Grid
from .side_parts import cells_of_part
from .water_bodies import EDGES

# From a ghost cell to a neighbour: the axis, and the sense along it.
WAYS = (0, -1), (0, 1), (1, -1), (1, 1)
SMOOTHING = 1.5  # cells along the edge, over which its true direction is taken
NEIGHBOURS = 1.01  # cells between the middles of two faces that follow each other


def neighbours_along(places: np.ndarray, spacing: Sequence[float], lengths: Any = 1.0) -> Any:
    """The graph of an edge's neighbouring faces, from their x and y, weighted by distance."""
    from scipy.sparse import coo_array
    from scipy.spatial import KDTree

    cells = (places - places[0]) / spacing
    pairs = KDTree(cells).query_pairs(NEIGHBOURS, output_type="ndarray").T.astype("int32")
    distances = np.hypot(*((cells[pairs[0]] - cells[pairs[1]]) * lengths).T)
    return coo_array((distances, tuple(pairs)), (len(places),) * 2).tocsr()


@dataclass(frozen=True)
class EdgePart:
    """An open part of a mask's edge, with its faces in order along it."""

    cells: tuple[np.ndarray, np.ndarray]  # the row and the column inside each face
    axis: np.ndarray
    inward: np.ndarray  # 1 if that is along the axis, and else −1
    normal: np.ndarray  # inward, of the smoothed edge, as (x or y, face)

    def step(self, cells: float) -> tuple[np.ndarray, np.ndarray]:
        """The rows and columns so many cells further inside."""
        steps = cells * self.inward
        return self.cells[0] + steps * self.axis, self.cells[1] + steps * (1 - self.axis)

    @property
    def ghosts(self) -> tuple[np.ndarray, np.ndarray]:
        return self.step(-1)

    def face(self, inner: bool = False) -> tuple[np.ndarray, np.ndarray]:
        """The row and column of each face, or if `inner` of the opposite face of its cell."""
        far = (self.inward < 0) ^ inner
        return self.cells[0] + far * self.axis, self.cells[1] + far * (1 - self.axis)

    def places(self, grid: Grid) -> np.ndarray:
        """The x and y of the faces' middles."""
        rows, columns = self.step(-0.5)
        return np.column_stack([columns, rows]) * grid.spacing + (grid.x[0], grid.y[0])

    def lengths(self, grid: Grid) -> np.ndarray:
        return np.where(self.axis, grid.face_lengths[self.face()[0]], grid.lengths[1])


def _part(grid: Grid, inside: np.ndarray, ghosts: np.ndarray) -> EdgePart:
    from scipy.sparse.csgraph import connected_components, depth_first_order, dijkstra
    from scipy.spatial import KDTree

    padded, found, (rows, columns) = np.pad(inside, 1), [], np.nonzero(ghosts)
    for axis, sense in WAYS:
        row, column = rows + sense * axis, columns + sense * (1 - axis)
        faces = np.array([row, column, 0 * row + axis, 0 * row + sense])
        found.append(faces[:, padded[row + 1, column + 1]])
    row, column, axes, inward = np.hstack(found)
    unordered = EdgePart((row, column), axes, inward, np.empty(0))
    places = unordered.places(grid)

    # Steps to the left and to the right cancel in the sum of the faces nearby.
    tree = KDTree((places - places[0]) / grid.spacing)
    near = tree.sparse_distance_matrix(tree, 3 * SMOOTHING, output_type="ndarray")
    weights = np.exp(-((near["v"] / SMOOTHING) ** 2) / 2) * unordered.lengths(grid)[near["j"]]
    own = inward * np.array([1 - axes, axes])
    sums = np.array([np.bincount(near["i"], weights * one[near["j"]]) for one in own])
    is_clear = np.hypot(*sums) > 0.3 * np.bincount(near["i"], weights)
    normal = np.where(is_clear, sums / np.maximum(np.hypot(*sums), 1e-300), own)

    graph, order = neighbours_along(places, grid.spacing), []
    for first in np.unique(connected_components(graph, False)[1], return_index=True)[1]:
        end = np.nan_to_num(dijkstra(graph, False, first), posinf=-1).argmax()
        order += depth_first_order(graph, end, False, False).tolist()
    cells = row[order], column[order]
    return EdgePart(cells, axes[order], inward[order], normal[:, order])


def edge_parts(
    grid: Grid, outside: np.ndarray, chosen: Sequence[np.ndarray], sides: Boundaries
) -> list[EdgePart]:
    """The open parts. Each has the ghost cells that are `chosen`, or touch a chosen one inside.

    Where two would have a cell, it goes to the one that chose it itself, or else to the later.
    """

    def touching(cells: np.ndarray) -> np.ndarray:
        padded = np.pad(cells, 1)
        return padded[:-2, 1:-1] | padded[2:, 1:-1] | padded[1:-1, :-2] | padded[1:-1, 2:]

    ghosts = outside & touching(~outside)
    for number, side in enumerate(SIDES):
        line: Any = EDGES[number]
        given = getattr(sides, side)  # where that is open, it would pour its water in
        ghosts[line] &= given == "wall" or isinstance(given, tuple)
        for part in given if isinstance(given, tuple) else ():
            ghosts[line][cells_of_part(part, side, grid) or slice(0)] = False
    owners = np.full(grid.shape, -1)
    for reaching in (True, False):
        for number, cells in enumerate(chosen):
            owners[ghosts & (touching(cells & ~outside) if reaching else cells)] = number
    parts = []
    for number in range(len(chosen)):
        if not (owners == number).any():
            raise InputError(
                f"part {number} has none of the mask's edge. Its `where` must mark cells next to "
                "the edge that no later part takes. "
                "For the grid's own sides alone, give those a kind."
            )
        parts.append(_part(grid, ~outside, owners == number))
    return parts
