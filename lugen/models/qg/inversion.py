"""The tables that find p from q (specs/qg/inversion.py)."""

from typing import Any

import numpy as np
from scipy import fft

from ...backends.program import Array
from .basin import Basin, vertical_modes


def pivots_of(diagonal: np.ndarray, rows: int) -> np.ndarray:
    """The pivots of the tridiagonal solve, as (mode, row, wave). `diagonal` is (mode, wave)."""
    pivots = [1 / diagonal]
    for _ in range(rows - 1):
        pivots.append(1 / (diagonal - pivots[-1]))
    return np.stack(pivots, axis=1)


class Inversion:
    def __init__(self, basin: Basin) -> None:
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
        rows, even, starts = ny - 1, ny // 2 * 2, range(0, basin.planes, basin.chunk)
        self.masses = Array(1, 1, layers)
        self.values: dict[str, Any] = {
            "inner_nodes": (0, rows, 0, nx - 1),
            "even_rows": (0, even, 0, nx - 1),
            "later_rows": (1, rows, 0, nx - 1),
            "last_inner_row": rows - 1,
            "spare_row": (rows, even, 0, nx - 1),
            "spare_rows": [{"plane": plane} for plane in range(basin.planes if even > rows else 0)],
            "zeros": Array.holding(np.zeros((even, nx - 1))),
            **{"each_inner_row": (0, 1, 0, rows), "each_mode": self.masses.box()},
            "each_plane": (0, 1, 0, basin.planes),
            "blocks": [
                {"first": j, "second": k, "keep": int(j > 0)} for k in starts for j in starts
            ],
            "to_modes": Array.holding(np.pad(to_modes, padding)),
            "to_layers": Array.holding(np.pad(to_layers, padding)),
            "pivots": Array.holding(pivots_of(2 + (along_x + screening[:, 0]) * dy**2, rows)),
            "homogeneous": Array.holding(homogeneous),
            "column_means": Array.holding(means),
            # The barotropic mode is 0 on walls.
            "per_mean": Array.holding(np.r_[0, 1 / basin.mean(homogeneous[1:layers])]),
            "masses": self.masses,
            # The last Courant numbers, one for each layer, say whether q was finite.
            "first_courant": basin.rows * layers,
        }

    def masses_of(self, pressure: np.ndarray, areas: np.ndarray | None = None) -> np.ndarray:
        """The values of `masses`. `areas` are those of the nodes of a moved grid."""
        mean = self.basin.mean
        means = mean(pressure) if areas is None else mean(areas * pressure) / mean(areas)
        return (self.unmixing @ means)[None, None]

    def of_corrections(self, tolerance: float, precision: str) -> dict[str, Any]:
        """The values of the defect correction on a moved grid."""
        basin = self.basin
        diagonal = sum(4 / d**2 for d in basin.grid.spacing) + (1 / self.radii**2).max(initial=0)
        rounding = 4 * float(np.finfo(precision).eps)
        return {
            "unmixing": Array.holding(self.unmixing),
            "each_row": (0, 1, 0, basin.rows),
            "rows_of_layers": (0, 1, 0, basin.layers * basin.rows),
            "tolerance": max(tolerance, rounding),
            "rounding": rounding * float(diagonal) / abs(basin.physics.coriolis),
            "tiny": rounding * abs(basin.physics.beta) * float(np.ptp(basin.grid.y)) + 1e-30,
        }
