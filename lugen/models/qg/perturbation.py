"""The launches that move the nodes (specs/qg/grid_perturbation.py), and values back on the regular
grid.
"""

from typing import Any

import numpy as np
from scipy.ndimage import map_coordinates

from ...backends.program import Array, Launch, Operation, Sweep, View
from ...variants import OfPerturbation
from ..base import Reading
from .basin import Basin

METRIC_PLANES, PER_AREA = 5, 4  # see `metric` in specs/qg/equations.py


class Perturbation:
    def __init__(self, basin: Basin, of_steps: bool) -> None:
        self.basin, self.of_steps = basin, of_steps
        self.epsilon = basin.nodes(2 * basin.layers)
        self.metric = basin.nodes(METRIC_PLANES * basin.layers)
        self.shifts = basin.nodes(2 * basin.layers) if of_steps else self.epsilon
        basin.moved = [
            {
                "epsilon": self.epsilon[2 * n],
                "shifts": self.shifts[2 * n],
                "metric": self.metric[METRIC_PLANES * n],
            }
            for n in range(basin.layers)
        ]
        self.partial = basin.nodes(1)

    def each_layer(self, kernel: str, box: Any, more: list[dict[str, Any]] | None = None) -> Sweep:
        basin = self.basin
        return Sweep(
            basin.rows,
            [
                Launch(kernel, box, basin.layer(n) | (more[n] if more else {}))
                for n in range(basin.layers)
            ],
        )

    def placed(self) -> list[Operation]:
        """The nodes' shifts and the grid's geometry, from ε."""
        basin, sums = self.basin, list[Operation]()
        for number in range(2 * basin.layers if self.of_steps else 0):
            rounds = basin.grid.cells[number % 2].bit_length()
            source: View = self.epsilon[number]
            for n in range(rounds):
                target = self.shifts[number] if (rounds - n) % 2 else self.partial[0]
                arguments = {"source": source, "target": target, "gap": 2**n}
                sums.append(
                    Launch(f"sgp_accumulate_{'xy'[number % 2]}", basin.everywhere, arguments)
                )
                source = target
        geometry = OfPerturbation("geometry", self.of_steps).name
        return [*sums, self.each_layer(geometry, basin.everywhere)]

    def move(self, noises: list[Array]) -> list[Operation]:
        basin, folds = self.basin, Array(1, 1, self.basin.layers * self.basin.rows)
        limits = {"last_column": basin.columns - 1, "last_row": basin.rows - 1}
        cells = (0, basin.rows - 1, 0, basin.columns - 1)
        return [
            self.each_layer(
                "sgp_move", basin.inside, [{"noise": noise, **limits} for noise in noises]
            ),
            *self.placed(),
            self.each_layer(
                OfPerturbation("folds", self.of_steps).name,
                cells,
                [{"folds": folds, "first_row": n * basin.rows} for n in range(basin.layers)],
            ),
            Launch("sgp_verdict", arguments={"folds": folds, "row_count": folds.columns}),
        ]

    def read(self, reading: Reading) -> np.ndarray:
        """The shifts as (member, layer, component, y, x)."""
        return reading.read(self.shifts).reshape(reading.members, -1, 2, *self.basin.grid.shape)

    def areas(self, reading: Reading) -> np.ndarray:
        """What each node of one member stands for, as (layer, y, x)."""
        return 1 / reading.read(self.metric)[0, PER_AREA::METRIC_PLANES].astype(float)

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
        """Cubic in the indices of the moved grid. `fields` are (member, layer, y, x)."""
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
