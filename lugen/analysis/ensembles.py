"""Statistics of an ensemble.

They read a stored result piece by piece, and leave failed members out.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import xarray as xr
from xarray.backends import BackendArray
from xarray.core import indexing

from ..errors import InputError
from .results import Source, blocks, completed, field, is_concentration, is_map, opened
from .terrain import on_terrain


class _OverMembers(BackendArray):
    """A reduction over members that is computed only for the part that is asked for."""

    def __init__(self, data: xr.DataArray, reduce: Callable[[np.ndarray], np.ndarray]) -> None:
        self.data, self.reduce = data.transpose("member", ...), reduce
        self.shape, self.dtype = self.data.shape[1:], np.dtype(float)

    def __getitem__(self, key: Any) -> Any:
        return indexing.explicit_indexing_adapter(
            key, self.shape, indexing.IndexingSupport.BASIC, self._compute
        )

    def _compute(self, key: tuple[Any, ...]) -> np.ndarray:
        part = self.data[(slice(None), *key)]
        values = np.empty(part.shape[1:])
        for block in blocks(part, ("member",)) if values.size else ():
            values[tuple(block.values())] = self.reduce(part.isel(block).values.astype(float))
        return values


def over_members(
    data: xr.DataArray, reduce: Callable[[np.ndarray], np.ndarray], **attributes: Any
) -> xr.DataArray:
    array = _OverMembers(data, reduce)
    variable = xr.Variable(array.data.dims[1:], indexing.LazilyIndexedArray(array), attributes)
    return xr.DataArray(
        variable, {name: c for name, c in data.coords.items() if "member" not in c.dims}
    )


def mean(values: np.ndarray) -> np.ndarray:
    """Member after member. NumPy's order of summation depends on how many cells are asked for."""
    return sum(values, np.zeros(values.shape[1:])) / len(values)


def spread(values: np.ndarray) -> np.ndarray:
    """The sample standard deviation along the first axis, as `score` has it; zero for a single
    member.
    """
    count = len(values)
    return np.sqrt(mean((values - mean(values)) ** 2) * (count / max(count - 1, 1)))


def _of_the_wet(reduce: Callable[[np.ndarray], np.ndarray]) -> Callable[[np.ndarray], np.ndarray]:
    """Over the members that have a value. It is NaN where none has."""

    def reduced(values: np.ndarray) -> np.ndarray:
        ordered, counts = np.sort(values, axis=0), np.asarray(np.isfinite(values).sum(axis=0))
        found = np.full(counts.shape, np.nan)
        for count in np.unique(counts[counts > 0]):
            found[counts == count] = reduce(ordered[:count, counts == count])
        return found

    return reduced


def _projected(result: xr.Dataset, data: xr.DataArray) -> xr.DataArray:
    """With the result's projection, where GIS tools look for it."""
    if "crs" not in result.variables or not is_map(data):
        return data
    return data.assign_coords(crs=((), 0, result["crs"].attrs)).assign_attrs(grid_mapping="crs")


def statistics(
    result: Source, variable: str | None = None, quantiles: Sequence[float] = (0.05, 0.5, 0.95)
) -> xr.Dataset:
    """The `mean`, the `spread` (the sample standard deviation) and a `q05`, ... for each quantile.

    A tracer's are those of the members that are wet there. Nothing is read until values are used,
    and then only what a selection needs.
    """
    result = completed(opened(result))
    data = field(result, variable)
    if not all(0 <= q <= 1 for q in quantiles):
        raise InputError(f"quantiles must lie between 0 and 1, not {list(quantiles)}")
    reductions: dict[str, Callable[..., Any]] = {
        "mean": mean,
        "spread": spread,
        **{
            f"q{100 * q:02g}": lambda values, q=q: np.quantile(values, q, axis=0) for q in quantiles
        },
    }
    if is_concentration(result, data.name):
        reductions = {name: _of_the_wet(reduce) for name, reduce in reductions.items()}
    units = {"units": data.attrs["units"]} if "units" in data.attrs else {}
    return xr.Dataset(
        {
            name: _projected(result, over_members(data, reduce, **units))
            for name, reduce in reductions.items()
        },
        attrs={"members": data.sizes["member"]},
    )


def exceedance(result: Source, threshold: float, variable: str = "max_depth") -> xr.DataArray:
    """The share of members above a threshold; by default the probability of flooding deeper than
    it. Lazy. With subgrid tables, a map is at the terrain's points.
    """
    result = completed(on_terrain(result))
    share = over_members(
        field(result, variable),
        lambda values: (values > threshold).mean(axis=0),
        units="1",
        long_name=f"probability of {variable} > {threshold:g}",
    )
    return _projected(result, share)
