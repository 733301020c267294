"""Homogeneous noise (specs/noise/spectral.py), and the waves of a periodic grid."""

from typing import Any

import numpy as np

from ..backends.program import Array, Box
from ..case.noise_tables import SpectralNoise
from ..components import Reading
from ..errors import InputError
from ..grid.grid import Grid
from .base import CROSSING_VARIANCE, VARIANCE_XX, VARIANCE_YY, Noise, Setting
from .calculus import wavenumbers

RESOLVED = 2 / 3  # of the Nyquist wavenumber: k_max, beyond which dealiasing would weaken the noise


def half_spectrum(grid: Grid) -> Box:
    """The box of a real transform, whose rows hold real and imaginary parts in turn."""
    return 0, grid.shape[0], 0, 2 * (grid.shape[1] // 2 + 1)


def wave_values(grid: Grid) -> dict[str, Any]:
    kx, ky = wavenumbers(grid, derivative=True)
    waves = 0, grid.shape[0], 0, grid.shape[1] // 2 + 1
    return {"waves": waves, "kx": Array.holding(kx), "ky": Array.holding(ky.T)}


class Spectral(Noise[SpectralNoise]):
    """The curl of filtered white noise, with a velocity spectrum k^(−5/3) on one octave."""

    interpolation = "cubic"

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
        scale = 2 * table.variance * table.factor**2 / (along_x + along_y)
        a_xx, a_yy = scale * along_x, scale * along_y
        self.tensor = np.array([a_xx, 0, a_yy])[:, None, None]
        self.initial = np.zeros((self.field.planes, *self.shape))
        crossed = np.sqrt(a_xx) / grid.spacing[0] + np.sqrt(a_yy) / grid.spacing[1]
        self.initial[CROSSING_VARIANCE] = crossed**2
        if setting.ito:
            self.initial[VARIANCE_XX], self.initial[VARIANCE_YY] = a_xx, a_yy
        values = {
            **wave_values(grid),
            "half_spectrum": half_spectrum(grid),
            "weight": Array.holding(np.sqrt(scale) * shape / (rows * columns)),
            "shared_path": bool(getattr(table, "path_step", None)),
        }
        self.bind("spectral_noise", values)
        self.adds.start_with({self.field: self.initial})

    def variance(self, reading: Reading) -> np.ndarray:
        return np.broadcast_to(self.tensor, (3, *self.shape))
