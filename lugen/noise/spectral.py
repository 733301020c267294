"""Noise that needs Fourier transforms: the homogeneous kind, and the projection of modes."""

import numpy as np

from ..backends.program import Array, Launch, Operation, Sweep, Transform, View
from ..case.noise_tables import SpectralNoise
from ..errors import InputError
from ..grid.grid import Grid
from .base import CROSSING_VARIANCE, VARIANCE_XX, VARIANCE_YY, Noise, Setting
from .calculus import wavenumbers

RESOLVED = 2 / 3  # of the Nyquist wavenumber: k_max, beyond which dealiasing would weaken the noise


def transform_pair(grid: Grid, planes: int) -> tuple[Array, Array]:
    """Values on the grid, and their spectra."""
    rows, columns = grid.shape
    return Array(planes, rows, columns, transformed=True), Array(
        planes, rows, 2 * (columns // 2 + 1), transformed=True
    )


def wave_box(grid: Grid) -> tuple[int, int, int, int]:
    return 0, grid.shape[0], 0, grid.shape[1] // 2 + 1


def wave_tables(grid: Grid) -> dict[str, Array]:
    kx, ky = wavenumbers(grid, derivative=True)
    return {"kx": Array.holding(kx), "ky": Array.holding(ky.T)}


def _copy(source: View, target: View, factor: float, when: str = "running") -> Launch:
    return Launch(
        "copy", source.array.box(), {"source": source, "target": target, "factor": factor}, when
    )


def projection(modes: Array, grid: Grid, when: str) -> list[Operation]:
    """Make each mode divergence-free."""
    values, spectra = transform_pair(grid, modes.planes)
    kx, ky = wavenumbers(grid, derivative=True)
    squared = kx**2 + ky**2
    tables = {
        **wave_tables(grid),
        "weight": Array.holding(1 / np.where(squared > 0, squared, np.inf)),
    }
    planes = range(modes.planes)
    return [
        Sweep(modes.rows, [_copy(modes[n], values[n], 1.0, when) for n in planes]),
        Transform("forward", values, spectra, when),
        Sweep(
            modes.rows,
            [
                Launch("spectral_project", wave_box(grid), {**tables, "source": spectra[n]}, when)
                for n in planes[::2]
            ],
        ),
        Transform("inverse", spectra, values, when),
        Sweep(
            modes.rows,
            [_copy(values[n], modes[n], 1 / (modes.rows * modes.columns), when) for n in planes],
        ),
    ]


class Spectral(Noise[SpectralNoise]):
    """The perpendicular gradient of filtered white noise, with a velocity spectrum k^(−5/3) on one
    octave.
    """

    def __init__(self, table: SpectralNoise, setting: Setting) -> None:
        super().__init__(table, setting)
        setting.require_periodic("noise.kind: spectral noise")
        grid, (rows, columns) = setting.grid, self.shape
        kx, ky = wavenumbers(grid)
        k = np.hypot(kx, ky) / (RESOLVED * np.pi / max(grid.spacing))
        shape = np.where((k > 0.5 + 1e-9) & (k <= 1 + 1e-9), np.maximum(k, 0.5) ** (-7 / 3), 0)
        twins = np.where(kx > 0, 2, 1)  # half a spectrum stands for the whole
        along_x, along_y = (
            float((twins * (factor * shape) ** 2).sum()) / (rows * columns) for factor in (ky, kx)
        )
        if not min(along_x, along_y):
            raise InputError("noise.kind: this grid has too few cells for a band of spectral noise")
        scale = 2 * table.variance * table.amplitude**2 / (along_x + along_y)
        a_xx, a_yy = scale * along_x, scale * along_y
        self.initial = np.zeros((self.field.planes, *self.shape))
        crossed = np.sqrt(a_xx) / grid.spacing[0] + np.sqrt(a_yy) / grid.spacing[1]
        self.initial[CROSSING_VARIANCE] = crossed**2
        if setting.ito:
            self.initial[VARIANCE_XX], self.initial[VARIANCE_YY] = a_xx, a_yy
        (white, spectrum) = transform_pair(grid, 1)
        (slope, spectra) = transform_pair(grid, 2)
        weight = Array.holding(np.sqrt(scale) * shape / (rows * columns))
        arguments = {**wave_tables(grid), "weight": weight, "source": spectrum, "target": spectra}
        self.operations = [
            Sweep(rows, self.white(white[0], 0, (columns, 1))),
            Transform("forward", white, spectrum),
            Launch("spectral_gradient", wave_box(grid), arguments),
            Transform("inverse", spectra, slope),
            Sweep(
                rows, [_copy(slope[1], self.field[0], -1.0), _copy(slope[0], self.field[1], 1.0)]
            ),
        ]

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        return {self.field: self.initial}
