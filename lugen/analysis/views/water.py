"""The views of shallow water, and of a user's subclass of it."""

import numpy as np
import xarray as xr
from scipy import fft

from ...grid.grid import Grid
from ..coarsening import averaged
from .base import Filter, Totals, View, WithModes, cosine_wavenumbers, total


class OwnWaterView(View):
    depth = "h"


class ShallowWaterView(WithModes):
    main = "surface"
    reported = ("surface", "max_surface")
    depth = "depth"
    shores = True
    variance_units = "m2 s-2"

    def totals(self, snapshot: xr.Dataset) -> Totals:
        volume = snapshot.get("volume")  # which counts the finest grid at each place
        return {
            "volume": total(
                snapshot["depth"] * self.weights(snapshot) if volume is None else volume
            )
        }

    def residual(self, snapshot: xr.Dataset, kept: Filter, fine: Grid, coarse: Grid) -> np.ndarray:
        kx, ky = cosine_wavenumbers(fine)
        flow = np.array([snapshot["u"].values, snapshot["v"].values], float)
        residual = fft.idctn(fft.dctn(flow, axes=(1, 2)) * kept(kx**2 + ky**2), axes=(1, 2))
        return averaged(np.where(snapshot["depth"].values > 0, residual, 0), fine, coarse)

    def velocity_of(self, residuals: np.ndarray, grid: Grid) -> np.ndarray:
        return residuals
