"""Statistics of an ensemble.

They read a stored result piece by piece, honour any weights, and leave failed members out.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
import xarray as xr
from xarray.backends import BackendArray
from xarray.core import indexing

from ..case.values import brief, is_number
from ..errors import InputError
from . import weights as weighted
from .blocks import by_members, by_places
from .forecast import forecast
from .results import Source, completed, field, is_concentration, is_map
from .terrain import on_terrain
from .weights import Weights, member_weights

Reduction = Callable[[np.ndarray], np.ndarray]


class _OverMembers(BackendArray):
    """A lazy reduction over the members, computed only for the part that is asked for."""

    def __init__(self, data: xr.DataArray, compute: Callable[[xr.DataArray], np.ndarray]) -> None:
        self.data, self.compute = data.transpose("member", ...), compute
        self.shape, self.dtype = self.data.shape[1:], np.dtype(float)

    def __getitem__(self, key: Any) -> Any:
        return indexing.explicit_indexing_adapter(
            key, self.shape, indexing.IndexingSupport.BASIC, self._part
        )

    def _part(self, key: tuple[Any, ...]) -> np.ndarray:
        part = self.data[(slice(None), *key)]
        return self.compute(part) if part.size else np.empty(part.shape[1:])


def _lazily(
    data: xr.DataArray, compute: Callable[[xr.DataArray], np.ndarray], **attributes: Any
) -> xr.DataArray:
    array = _OverMembers(data, compute)
    variable = xr.Variable(array.data.dims[1:], indexing.LazilyIndexedArray(array), attributes)
    return xr.DataArray(variable, places_of(data))


def places_of(data: xr.DataArray) -> dict[Any, Any]:
    return {name: c for name, c in data.coords.items() if "member" not in c.dims}


def over_members(data: xr.DataArray, reduce: Reduction, **attributes: Any) -> xr.DataArray:
    def compute(part: xr.DataArray) -> np.ndarray:
        found = np.empty(part.shape[1:])
        for index, values in by_places(part):
            found[index] = reduce(values)
        return found

    return _lazily(data, compute, **attributes)


def weight_above(data: xr.DataArray, levels: Sequence[float], weights: np.ndarray) -> np.ndarray:
    """The total weight of the members above each level, with the levels along a first axis."""
    found = np.zeros((len(levels), *data.shape[1:]))
    for (members, *index), values in by_members(data):
        for weight, own in zip(weights[members], values, strict=True):
            found[:, *index] += weight * np.less.outer(np.asarray(levels, float), own)
    return found


def _ignoring_nan(reduce: Reduction) -> Reduction:
    """The same reduction over the members that have a value. It is NaN where none has."""

    def reduced(values: np.ndarray) -> np.ndarray:
        ordered, counts = np.sort(values, axis=0), np.asarray(np.isfinite(values).sum(axis=0))
        found = np.full(counts.shape, np.nan)
        for count in np.unique(counts[counts > 0]):
            found[counts == count] = reduce(ordered[:count, counts == count])
        return found

    return reduced


def _reductions(shares: Sequence[float], weights: Weights, has_gaps: bool) -> dict[str, Reduction]:
    found: dict[str, Reduction] = {
        "mean": partial(weighted.mean, weights=weights),
        "spread": partial(weighted.spread, weights=weights),
        **{
            f"q{100 * q:02g}": partial(weighted.quantiles, shares=q, weights=weights)
            for q in shares
        },
    }
    if not has_gaps:
        return found
    if weights is None:
        return {name: _ignoring_nan(reduce) for name, reduce in found.items()}
    return found | {
        "mean": lambda values: weighted.among(values, np.isfinite(values), weights)[0],
        "spread": lambda values: weighted.among(values, np.isfinite(values), weights)[1],
    }


def projected(result: xr.Dataset, data: xr.DataArray) -> xr.DataArray:
    """A map with the result's projection attached, where GIS tools look for it."""
    if "crs" not in result.variables or not is_map(data):
        return data
    return data.assign_coords(crs=((), 0, result["crs"].attrs)).assign_attrs(grid_mapping="crs")


def statistics(
    result: Source, variable: str | None = None, quantiles: Sequence[float] = (0.05, 0.5, 0.95)
) -> xr.Dataset:
    """A variable's `mean`, `spread` (standard deviation) and quantiles `q05`, ... over the members.

    The default variable is the model's main field. A catalogue's weights count, and failed members
    are left out.

    A tracer's statistics are over the members that are wet there. Nothing is read until values are
    used, and then only what a selection needs.
    """
    result = completed(forecast(result))
    data = field(result, variable)
    if not all(0 <= q <= 1 for q in quantiles):
        raise InputError(f"quantiles must lie between 0 and 1, not {list(quantiles)}")
    reductions = _reductions(quantiles, member_weights(result), is_concentration(result, data.name))
    units = {"units": data.attrs["units"]} if "units" in data.attrs else {}
    return xr.Dataset(
        {
            name: projected(result, over_members(data, reduce, **units))
            for name, reduce in reductions.items()
        },
        attrs={"members": data.sizes["member"]},
    )


def rates_of(result: xr.Dataset, what: str) -> np.ndarray:
    if "scenarios" not in result.attrs or "rate" not in result:
        raise InputError(f"{what} needs a run of [scenarios] whose catalogue has a column `rate`")
    return np.atleast_1d(result["rate"].values)


def require_years(years: float, what: str) -> None:
    if not is_number(years) or not 0 < years < np.inf:
        raise InputError(f"{what} must be a positive number of years, not {brief(years)}")


def exceedance(
    result: Source, threshold: float, variable: str = "max_depth", *, years: float | None = None
) -> xr.DataArray:
    """The share of members above a threshold; by default the probability of flooding deeper than
    it. With `years`, the probability that a catalogue's events pass it at least once in that time.

    Lazy. With subgrid tables, a map is at the terrain's points.
    """
    result, meaning = completed(on_terrain(result)), f"probability of {variable} > {threshold:g}"
    if (weights := member_weights(result)) is None:
        weights = np.ones(result.sizes["member"])
    if years is not None:
        require_years(years, "the time of a probability")
        weights = rates_of(result, "a probability within so many years")
        meaning += f" within {years:g} years"

    def compute(part: xr.DataArray) -> np.ndarray:
        (above,) = weight_above(part, [threshold], weights)
        return np.minimum(above / weights.sum(), 1) if years is None else -np.expm1(-years * above)

    return projected(
        result, _lazily(field(result, variable), compute, units="1", long_name=meaning)
    )
