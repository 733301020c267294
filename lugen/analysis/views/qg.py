"""The view of layered quasi-geostrophy."""

from collections.abc import Callable
from typing import Any

import numpy as np
import xarray as xr
from scipy import fft

from ...grid.grid import Grid
from ...inputs.earlier_run import on_other_nodes
from ...noise.calculus import curl_of
from .base import Filter, Totals, WithModes, as_velocity, cosine_wavenumbers

MOST_INTERFACES = 3  # whose masses are reported


def _node_areas(snapshot: xr.Dataset, orthogonal: bool) -> np.ndarray:
    """Each node's area as the model weighs it, over that of a regular node."""
    area = np.ones(snapshot["pressure"].shape)
    if "shift_x" in snapshot:
        x, y = (
            snapshot[f"shift_{a}"].values / float(snapshot[a][1] - snapshot[a][0]) for a in "xy"
        )
        x, y = x + np.arange(x.shape[2]), y + np.arange(y.shape[1])[:, None]

        def d_i(values: np.ndarray) -> np.ndarray:
            return np.gradient(values, axis=-1)

        def d_j(values: np.ndarray) -> np.ndarray:
            return np.gradient(values, axis=-2)

        if orthogonal:
            jacobian = d_i(x) * d_j(y)
        else:  # Arakawa's is the mean of three forms
            plain = d_i(x) * d_j(y) - d_j(x) * d_i(y)
            with_x = d_i(x * d_j(y)) - d_j(x * d_i(y))
            with_y = d_j(y * d_i(x)) - d_i(y * d_j(x))
            jacobian = (plain + with_x + with_y) / 3
        area[:, 1:-1, 1:-1] = jacobian[:, 1:-1, 1:-1]
    area[:, [0, -1]] /= 2
    area[:, :, [0, -1]] /= 2
    return area


class QGView(WithModes):
    on_nodes = True
    main = "pressure"
    has_spectra = True
    reported = ("pressure", "potential_vorticity")
    mode_dims = ("layer", "y", "x")

    def totals(self, snapshot: xr.Dataset) -> Totals:
        of_steps = self.case.get("noise", {}).get("method") == "perturbed_steps"
        orthogonal = of_steps and int(snapshot.attrs.get("format_version", 2)) > 1
        p, area = snapshot["pressure"].values.astype(float), _node_areas(snapshot, orthogonal)
        means = (area * p).sum(axis=(1, 2)) / area.sum(axis=(1, 2))
        masses = enumerate(np.diff(means)[:MOST_INTERFACES], start=1)
        return {f"mass below interface {k}": (mass, np.abs(p).mean()) for k, mass in masses}

    def weights(self, result: xr.Dataset) -> xr.DataArray:
        """The layers' thicknesses at each node. Nodes on a wall count half."""
        weights = super().weights(result)
        for name in "xy":
            weights = weights * xr.where(result[name].isin(self.case["grid"].get(name, [])), 0.5, 1)
        return result["thickness"].astype(float) * weights

    def thickness(self, case: Any = None) -> np.ndarray:
        return np.array(
            self.case["physics"]["thickness"] if case is None else case.physics.thickness, float
        )

    def streamfunction(self, result: xr.Dataset) -> xr.DataArray:
        pressure = result["pressure_regular" if "pressure_regular" in result else "pressure"]
        return pressure.astype(float) / self.case["physics"]["coriolis"]

    def velocity(self, result: xr.Dataset, grid: Callable[[], Grid]) -> xr.Dataset:
        psi = self.streamfunction(result)
        u, v = np.moveaxis(curl_of(psi.values, grid()), -3, 0)
        return as_velocity(u, v, psi)

    def residual(self, snapshot: xr.Dataset, kept: Filter, fine: Grid, coarse: Grid) -> np.ndarray:
        psi = self.streamfunction(snapshot).values
        (kx, ky) = cosine_wavenumbers(fine)
        inner = (psi - psi[:, :1, :1])[:, 1:-1, 1:-1]
        series = fft.dstn(inner, 1, axes=(1, 2)) * kept(kx[1:] ** 2 + ky[1:] ** 2)
        with_walls = np.pad(fft.idstn(series, 1, axes=(1, 2)), ((0, 0), (1, 1), (1, 1)))
        return on_other_nodes(with_walls, coarse.shape)

    def velocity_of(self, residuals: np.ndarray, grid: Grid) -> np.ndarray:
        return curl_of(residuals, grid)
