"""A moved grid (specs/qg/grid_perturbation.py), and its values back on the regular one."""

from typing import Any

import numpy as np
from scipy.ndimage import map_coordinates

from ...backends.binding import BoundStep
from ...backends.program import Array
from ...components import Reading
from .basin import Basin


class Perturbation:
    def __init__(self, basin: Basin, step: BoundStep) -> None:
        self.basin, self.of_steps, arrays = basin, "shifts" in step.arrays, step.arrays
        self.epsilon, self.metric = arrays["epsilon"], arrays["metric"]
        self.shifts = arrays.get("shifts", self.epsilon)

    def values(self) -> dict[str, Any]:
        """The values of a moved grid.

        Perturbed steps are summed along each axis in rounds, each over twice the gap.
        """
        basin, sums = self.basin, dict[str, Any]()
        partial = Array(1, basin.rows, basin.columns, self.epsilon.halo)
        for plane in range(self.epsilon.planes if self.of_steps else 0):
            rounds, source = basin.grid.cells[plane % 2].bit_length(), self.epsilon[plane]
            for n in range(rounds):
                target = self.shifts[plane] if (rounds - n) % 2 else partial[0]
                one = {"source": source, "target": target, "gap": 2**n}
                sums.setdefault(f"sums_along_{'xy'[plane % 2]}", []).append(one)
                source = target
        return sums | {
            "between_nodes": (0, basin.rows - 1, 0, basin.columns - 1),
            **{"last_column": basin.columns - 1, "last_row": basin.rows - 1},
        }

    def read(self, reading: Reading) -> np.ndarray:
        """The shifts as (member, layer, component, y, x)."""
        return reading.read(self.shifts).reshape(reading.members, -1, 2, *self.basin.grid.shape)

    def areas(self, reading: Reading) -> np.ndarray:
        """The area of each node of one member, as (layer, y, x)."""
        metric = reading.read(self.metric).reshape(self.basin.layers, -1, *self.basin.grid.shape)
        return 1 / metric[:, -1].astype(float)

    def tightest_corner(self, shifts: np.ndarray) -> np.ndarray:
        """For each layer and cell of a member, the least area at its corners."""
        grid = self.basin.grid
        nodes = grid.x + shifts[:, 0] + 1j * (grid.y[:, None] + shifts[:, 1])
        along_x, along_y = np.diff(nodes, axis=2), np.diff(nodes, axis=1)
        if self.of_steps:
            along_x, along_y = along_x.real, 1j * along_y.imag
        pairs = (
            (a, b)
            for a in (along_x[:, :-1], along_x[:, 1:])
            for b in (along_y[..., :-1], along_y[..., 1:])
        )
        return np.min([(a.conj() * b).imag for a, b in pairs], axis=0)

    def on_regular_grid(self, shifts: np.ndarray, *fields: np.ndarray) -> np.ndarray:
        """Fields of (member, layer, y, x) on the regular grid, cubic in the moved one's indices."""
        grid, results = self.basin.grid, np.empty((len(fields), *fields[0].shape))
        nodes = np.indices(grid.shape).astype(float)
        for one in np.ndindex(shifts.shape[:2]):
            cells = np.nan_to_num(
                shifts[one][::-1] / np.array(grid.spacing[::-1])[:, None, None]
            ).clip(-1e6, 1e6)
            origin = nodes
            for _ in range(100):  # where in the moved grid each regular node lies
                error = (
                    origin
                    + [map_coordinates(part, origin, order=1, mode="nearest") for part in cells]
                    - nodes
                )
                origin = origin - 0.8 * error
                if np.abs(error).max() < 1e-5:
                    break
            for result, values in zip(results, fields, strict=True):
                padded = np.pad(values[one].astype(float), 8, "reflect", reflect_type="odd")
                result[one] = map_coordinates(padded, origin + 8, order=3, mode="nearest")
        return results
