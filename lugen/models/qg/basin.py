"""The layers and the nodes: what the tendency, the inversion and the perturbation all work on."""

from typing import Any

import numpy as np

from ...backends.program import Array, Box, Launch, View
from ...case.model_tables import QGPhysics
from ...errors import InputError
from ...grid.grid import Grid
from ...variants import OnMesh


def vertical_modes(
    thickness: list[float], reduced_gravity: list[float]
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The eigenvalues of the stretching matrix A from the barotropic zero up, its eigenvectors, and
    their inverse.
    """
    root = np.sqrt(thickness)
    jumps = np.diff(np.eye(len(thickness)), axis=0) / np.sqrt(reduced_gravity)[:, None] / root
    values, vectors = np.linalg.eigh(jumps.T @ jumps)  # A is similar to this symmetric matrix
    values[0] = 0
    vectors = vectors * np.sign(vectors[0])
    scale = np.linalg.norm(root)
    return values, vectors / root[:, None] * scale, vectors.T * root / scale


class Basin:
    def __init__(self, grid: Grid, physics: QGPhysics, chunk: int) -> None:
        if min(grid.cells) < 3:
            raise InputError("grid.cells: qg needs at least 3 cells along each axis")
        self.grid, self.physics, self.chunk = grid, physics, chunk
        self.rows, self.columns = grid.shape
        self.layers = len(physics.thickness)
        self.planes = -(-self.layers // chunk) * chunk
        self.pressure = self.nodes(self.planes)
        self.everywhere: Box = (0, self.rows, 0, self.columns)
        self.inside: Box = (1, self.rows - 1, 1, self.columns - 1)
        self.walls: list[Box] = [
            *((row, row + 1, 0, self.columns) for row in (0, self.rows - 1)),
            *((1, self.rows - 1, column, column + 1) for column in (0, self.columns - 1)),
        ]
        self.tables = {"column_table": self.line(grid.x), "row_table": self.line(grid.y)}
        self.moved: list[dict[str, Any]] = []  # for each layer, the arrays of its moved grid

    def nodes(self, planes: int, scope: Any = "member") -> Array:
        return Array(planes, self.rows, self.columns, 1, scope)

    def line(self, points: np.ndarray) -> Array:
        """See LINES in specs/qg/equations.py."""
        before, after, inside = np.ones((3, points.size))
        before[0] = after[-1] = inside[0] = inside[-1] = 0
        after[0] = before[-1] = self.physics.slip / (1 + self.physics.slip / 2)
        return Array.holding(
            np.array([before, after, inside, points - (points[0] + points[-1]) / 2])[:, None]
        )

    def layer(self, number: int) -> dict[str, Any]:
        """The arguments that every kernel of one layer may need."""
        physics, last = self.physics, self.layers - 1
        coupling = [
            0.0,
            *(physics.coriolis / (physics.thickness[number] * g) for g in physics.reduced_gravity),
            0.0,
        ]
        return {
            **self.tables,
            **(self.moved[number] if self.moved else {}),
            "pressure": self.pressure[number],
            "above": self.pressure[max(number - 1, 0)],
            "below": self.pressure[min(number + 1, last)],
            "to_above": coupling[number],
            "to_below": coupling[number + 1],
        }

    def vorticity(self, state: View, boxes: list[Box], moved: bool = False) -> list[Launch]:
        """q from p."""
        layers = [{**self.layer(n), "state": state.plane(n)} for n in range(self.layers)]
        return [
            Launch(OnMesh("vorticity", moved).name, box, arguments)
            for arguments in layers
            for box in boxes
        ]

    def mean(self, values: np.ndarray) -> np.ndarray:
        """Over the basin, by the trapezoidal rule."""
        return np.asarray(np.trapezoid(np.trapezoid(values))) / (
            self.grid.cells[0] * self.grid.cells[1]
        )
