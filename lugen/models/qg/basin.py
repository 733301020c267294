"""The layers and the nodes: what the tendency, the inversion and the perturbation all work on."""

from typing import Any

import numpy as np

from ...backends.program import Array, Box
from ...case.geostrophic_tables import QGPhysics
from ...errors import InputError
from ...grid.grid import Grid


def vertical_modes(
    thickness: list[float], reduced_gravity: list[float]
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The stretching matrix's eigenvalues, its eigenvectors, and the inverse of those.

    The eigenvalues rise from the barotropic zero.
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

    def values(self) -> dict[str, Any]:
        """Its boxes and tables, as specs/qg/step.py names them."""
        rows, columns, grid = self.rows, self.columns, self.grid
        walls: list[Box] = [
            *((row, row + 1, 0, columns) for row in (0, rows - 1)),
            *((1, rows - 1, column, column + 1) for column in (0, columns - 1)),
        ]
        return {
            "cells": (0, rows, 0, columns),
            "inside": (1, rows - 1, 1, columns - 1),
            "aligned": (1, rows - 1, 0, columns - 1),
            "walls": [{"wall": wall} for wall in walls],
            **{"column_table": self.line(grid.x), "row_table": self.line(grid.y)},
            **{"layers": self.layers, "planes": self.planes, "vector_planes": 2 * self.layers},
            **{"per_dx": 1 / grid.lengths[0], "per_dy": 1 / grid.lengths[1]},
        }

    def line(self, points: np.ndarray) -> Array:
        """The table of one axis: the planes of `Line` in specs/qg/equations.py."""
        before, after, inside = np.ones((3, points.size))
        before[0] = after[-1] = inside[0] = inside[-1] = 0
        after[0] = before[-1] = self.physics.slip / (1 + self.physics.slip / 2)
        return Array.holding(
            np.array([before, after, inside, points - (points[0] + points[-1]) / 2])[:, None]
        )

    def layer(self, number: int) -> dict[str, Any]:
        """A layer's neighbours, and the coefficients of its vortex stretching."""
        physics, last = self.physics, self.layers - 1
        coupling = [
            0.0,
            *(physics.coriolis / (physics.thickness[number] * g) for g in physics.reduced_gravity),
            0.0,
        ]
        return {
            "layer": number,
            "layer_above": max(number - 1, 0),
            "layer_below": min(number + 1, last),
            "first_row": number * self.rows,
            "to_above": coupling[number],
            "to_below": coupling[number + 1],
        }

    def mean(self, values: np.ndarray) -> np.ndarray:
        """The mean over the basin, by the trapezoidal rule."""
        return np.asarray(np.trapezoid(np.trapezoid(values))) / (
            self.grid.cells[0] * self.grid.cells[1]
        )
