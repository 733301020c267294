"""The launches that find p from q (specs/qg/inversion.py)."""

from typing import Any

import numpy as np
from scipy import fft

from ...backends.program import Array, Launch, Operation, Repeat, Sweep, Transform, View
from ...variants import OnMesh
from .basin import Basin, vertical_modes


def pivots_of(diagonal: np.ndarray, rows: int) -> np.ndarray:
    """`diagonal` is (mode, wave), and the pivots are (mode, row, wave)."""
    pivots = [1 / diagonal]
    for _ in range(rows - 1):
        pivots.append(1 / (diagonal - pivots[-1]))
    return np.stack(pivots, axis=1)


class Inversion:
    def __init__(self, basin: Basin, courant: Array) -> None:
        """The last entries of `courant`, one for each layer, say whether q was finite."""
        self.basin, physics, grid = basin, basin.physics, basin.grid
        layers, f0, (nx, ny) = basin.layers, physics.coriolis, grid.cells
        values, to_layers, self.unmixing = vertical_modes(
            physics.thickness, physics.reduced_gravity
        )
        self.radii = 1 / (abs(f0) * np.sqrt(values[1:]))
        angles = [np.pi * np.arange(1, n) / (2 * n) for n in grid.cells]
        along_x, along_y = (
            (2 * np.sin(angle) / d) ** 2 for angle, d in zip(angles, grid.spacing, strict=True)
        )
        screening = f0**2 * values[:, None, None]
        inverse = -1 / ((along_x + along_y[:, None] + screening) * 4 * nx * ny)
        homogeneous = np.zeros((basin.planes, *grid.shape))
        homogeneous[:layers] = 1
        homogeneous[:layers, 1:-1, 1:-1] += fft.dstn(
            screening * inverse * fft.dstn(np.ones(inverse.shape[1:]), 1), 1, axes=(1, 2)
        )
        # What each wave of a sine transform adds to the mean.
        means = 2 / np.tan(angles[0]) * (np.arange(1, nx) % 2) / (nx * ny)
        dy = grid.spacing[1]
        # The equation is scaled by −Δy², and a transform there and back multiplies by 2 nx.
        to_modes = f0 * self.unmixing * -(dy**2) / (2 * nx)
        padding = (0, basin.planes - layers)
        # A device transforms two rows as one. With an odd number, members of a batch would share
        # a pair, and with it their rounding and their NaN. So there may be a spare row of zeros.
        self.box = (0, ny - 1, 0, nx - 1)
        self.modal = Array(basin.planes, ny // 2 * 2, nx - 1, transformed=True)
        self.zeros = Array.holding(np.zeros((self.modal.rows, nx - 1)))
        self.masses, self.sums = Array(1, 1, layers), Array(layers, 1, ny - 1)
        self.pivots = Array.holding(pivots_of(2 + (along_x + screening[:, 0]) * dy**2, ny - 1))
        self.homogeneous = Array.holding(homogeneous)
        self.matrices = [Array.holding(np.pad(matrix, padding)) for matrix in (to_modes, to_layers)]
        self.fields: dict[str, Any] = {
            **basin.tables,
            "column_means": Array.holding(means),
            "per_mean": Array.holding(
                np.r_[0, 1 / basin.mean(homogeneous[1:layers])]
            ),  # the barotropic mode is 0 on walls
            "unmixing": Array.holding(self.unmixing),
            "amounts": Array(1, 1, basin.planes),
            "layer_means": Array(1, 1, layers),
            "masses": self.masses,
            "layers": layers,
            "courant": courant,
            "first_courant": courant.columns - layers,
        }
        self.registers = {"iterating": 0, "corrections": 0, "omega": 1.0, "last_defect": 0.0}

    def masses_of(self, pressure: np.ndarray, areas: np.ndarray | None = None) -> np.ndarray:
        """The values of `masses`. `areas` are those of the nodes of a moved grid."""
        mean = self.basin.mean
        means = mean(pressure) if areas is None else mean(areas * pressure) / mean(areas)
        return (self.unmixing @ means)[None, None]

    def solve(self, source: View, correcting: bool = False) -> list[Operation]:
        """On the regular grid: p for the q in `source`, or else a correction to p for the defect
        there.
        """
        basin, modal, when = self.basin, self.modal, "iterating" if correcting else "running"
        rows = self.box[1]
        starts = range(0, basin.planes, basin.chunk)
        blocks = [
            {**self.fields, "first": j, "second": k, "keep": int(j > 0)}
            for k in starts
            for j in starts
        ]
        to_modes, to_layers, on_walls = [], [], list[Launch]()
        for block in blocks:
            j, k = block["first"], block["second"]
            arguments = {
                **block,
                "matrix": self.matrices[0],
                "source": source.plane(j),
                "modal": modal[k],
            }
            to_modes.append(
                Launch(
                    "qg_to_modes",
                    self.box,
                    arguments | ({"beta": 0.0} if correcting else {}),
                    when,
                )
            )
            arguments = {
                **block,
                "matrix": self.matrices[1],
                "modal": modal[j],
                "homogeneous": self.homogeneous[j],
            }
            arguments |= {
                "pressure": basin.pressure[k],
                **({"keep": 1} if correcting else {"omega": 1.0}),
            }
            to_layers.append(Launch("qg_to_layers", basin.inside, arguments, when))
            on_walls += (Launch("qg_to_layers_wall", box, arguments, when) for box in basin.walls)
        modes = [
            {**self.fields, "modal": modal[m], "pivots": self.pivots[m], "sums": self.sums[m]}
            for m in range(basin.layers)
        ]
        later_rows = (1, rows, 0, modal.columns)
        eliminations = [
            Launch("qg_eliminate", later_rows, mode | way, when, in_order=True)
            for mode in modes
            for way in ({"start": 0, "heading": 1}, {"start": rows - 1, "heading": -1})
            if rows > 1
        ]
        amounts = {**self.fields, "sums": self.sums, "row_count": rows}
        spare_row = (rows, modal.rows, 0, modal.columns)
        clearing = [
            Launch(
                "copy", spare_row, {"source": self.zeros, "target": modal[m], "factor": 1.0}, when
            )
            for m in range(modal.planes if modal.rows > rows else 0)
        ]
        return [
            Sweep(rows, to_modes),
            *clearing,
            Transform("sine", modal, modal, when),
            *eliminations,
            Sweep(
                rows,
                [Launch("qg_divide", self.box, arguments, when) for arguments in modes],
            ),
            Launch(OnMesh("amounts", moved=correcting).name, self.masses.box(), amounts, when),
            Transform("sine", modal, modal, when),
            Sweep(basin.rows, to_layers),
            *on_walls,
        ]

    def prepare_corrections(self, tolerance: float, precision: str) -> None:
        basin, rows = self.basin, self.basin.rows
        diagonal = sum(4 / d**2 for d in basin.grid.spacing) + (1 / self.radii**2).max(initial=0)
        self.defect = basin.nodes(basin.planes)
        self.weighed = Array(2 * basin.layers, 1, rows)
        self.fields |= {name: Array(1, 1, basin.layers * rows) for name in ("defects", "allowed")}
        rounding = 4 * float(np.finfo(precision).eps)
        self.registers |= {
            "tolerance": max(tolerance, rounding),
            "rounding": rounding * float(diagonal) / abs(basin.physics.coriolis),
            "tiny": rounding * abs(basin.physics.beta) * float(np.ptp(basin.grid.y)) + 1e-30,
        }

    def solve_moved(self, state: View) -> list[Operation]:
        basin, rows, measures = self.basin, self.basin.rows, []
        for n in range(basin.layers):
            arguments = {
                **self.fields,
                **basin.layer(n),
                "state": state.plane(n),
                "target": self.defect[n],
            }
            arguments |= {"first_row": n * rows, "weighed": self.weighed[2 * n]}
            measures += [
                Launch("qg_defect", basin.inside, arguments, "iterating"),
                Launch("qg_weigh", basin.everywhere, arguments, "iterating"),
            ]
        check: list[Operation] = [
            Sweep(rows, measures),
            Launch(
                "qg_layer_means",
                self.masses.box(),
                {**self.fields, "weighed": self.weighed, "row_count": rows},
                "iterating",
            ),
            Launch(
                "qg_check",
                arguments={**self.fields, "row_count": basin.layers * rows},
                when="iterating",
            ),
        ]
        return [
            Launch("qg_begin"),
            *check,
            Repeat([*self.solve(self.defect[0], correcting=True), *check], "iterating"),
        ]
