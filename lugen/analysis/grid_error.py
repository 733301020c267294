"""The grid's error, which maps and scores add to the members.

Member m gains ξ_m times the stored estimate. The ξ are the normal quantiles, in an order that the
seed gives. So the term has no mean, and does not go with any uncertain input.
"""

import json
from statistics import NormalDist
from typing import Any

import numpy as np
import xarray as xr
from xarray.backends import BackendArray
from xarray.core import indexing

PREFIX = "grid_error_"
# For a variable, the one that must not turn negative with it.
ABOVE_ZERO = {"surface": "depth", "max_surface": "max_depth", "max_depth": "max_depth"}
ABOVE_ZERO |= {"max_speed": "max_speed", "h": "h"}


def factors(members: int, seed: int) -> np.ndarray:
    quantiles = np.array([NormalDist().inv_cdf((m + 0.5) / members) for m in range(members)])
    shuffled = np.random.default_rng(seed).permutation(quantiles)
    return shuffled / shuffled.std(ddof=1) if members > 1 else shuffled


class _WithError(BackendArray):
    """It reads only the part that is asked for."""

    def __init__(self, result: xr.Dataset, data: xr.DataArray) -> None:
        run = json.loads(result.attrs["case"])["run"]
        self.data, self.shape, self.dtype = data.variable, data.shape, np.dtype(float)
        self.error = result[f"{PREFIX}{data.name}"].variable
        self.factors = data["member"].variable.copy(
            data=factors(run["members"], run["seed"])[data["member"].values]
        )
        self.depth = result.variables.get(ABOVE_ZERO.get(str(data.name)))

    def __getitem__(self, key: Any) -> Any:
        support = indexing.IndexingSupport.OUTER
        return indexing.explicit_indexing_adapter(key, self.shape, support, self._compute)

    def _compute(self, key: tuple[Any, ...]) -> np.ndarray:
        def part(variable: xr.Variable) -> xr.Variable:
            return variable.isel(dict(zip(self.data.dims, key, strict=True)), missing_dims="ignore")

        own = part(self.data).astype(float)
        change = (0 * own + part(self.factors) * part(self.error)).values
        least = -np.inf if self.depth is None else -part(self.depth).values
        return own.values + np.maximum(change, least)


def with_grid_error(result: xr.Dataset, data: xr.DataArray) -> xr.DataArray:
    if f"{PREFIX}{data.name}" not in result or "member" not in data.coords:
        return data
    lazy = xr.Variable(data.dims, indexing.LazilyIndexedArray(_WithError(result, data)), data.attrs)
    return xr.DataArray(lazy, data.coords, name=data.name)
