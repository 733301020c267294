"""The view of surface quasi-geostrophy."""

from collections.abc import Callable

import numpy as np
import xarray as xr

from ...grid.grid import Grid
from ...noise.calculus import spectral_gradient, wavenumbers
from ..coarsening import truncated
from .base import Filter, Totals, WithModes, as_velocity, total


class SQGView(WithModes):
    main = "buoyancy"
    has_spectra = True
    losses = ("Hyperviscosity removes variance.",)

    @property
    def periodic(self) -> tuple[bool, bool]:
        return True, True

    def totals(self, snapshot: xr.Dataset) -> Totals:
        variance = snapshot["buoyancy"].values.astype(float).var()
        return {
            "total buoyancy": total(snapshot["buoyancy"]),
            "buoyancy variance": (variance, variance),
        }

    def coarsened(self, values: np.ndarray, fine: Grid, coarse: Grid) -> np.ndarray:
        return truncated(values, fine, coarse)

    def streamfunction(
        self, result: xr.Dataset, grid: Grid, kept: Filter = np.ones_like
    ) -> np.ndarray:
        k = np.hypot(*wavenumbers(grid))
        inversion = 1 / (self.case["physics"]["stratification"] * np.where(k > 0, k, np.inf))
        spectrum = np.fft.rfft2(result["buoyancy"].values.astype(float))
        return np.fft.irfft2(spectrum * inversion * kept(k**2), grid.shape)

    def velocity(self, result: xr.Dataset, grid: Callable[[], Grid]) -> xr.Dataset:
        psi_x, psi_y = spectral_gradient(self.streamfunction(result, grid()), grid())
        return as_velocity(-psi_y, psi_x, result["buoyancy"])

    def residual(self, snapshot: xr.Dataset, kept: Filter, fine: Grid, coarse: Grid) -> np.ndarray:
        return truncated(self.streamfunction(snapshot, fine, kept), fine, coarse)[None]

    def velocity_of(self, residuals: np.ndarray, grid: Grid) -> np.ndarray:
        psi_x, psi_y = spectral_gradient(residuals, grid)
        return np.concatenate([-psi_y, psi_x], axis=-3)
