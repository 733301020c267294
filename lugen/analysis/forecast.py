"""The ensemble that maps, statistics and scores are made of: corrected, if it has finer runs."""

import json
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np
import xarray as xr
from xarray.backends import BackendArray
from xarray.core import indexing

from ..errors import InputError
from ..store.groups import FINE_RUN
from ..store.layout import GROUP, in_group
from .corrected_gauges import GaugeLimits
from .corrected_grid import At, CorrectedGrid, nearest_shares
from .corrected_series import Site, corrected_level, corrected_series
from .finer_cells import FinerCells
from .left_error import LeftError
from .pairs import COARSE, FINE, fine_variable, in_space, named
from .results import Source, case_of, opened, seconds
from .views import view_of

STARTS = "initial_depth", "initial_depths"
Compute = Callable[[int, At], np.ndarray]  # for a member, at a place along the other axes


class _Corrected(BackendArray):
    """A lazy corrected variable.

    Its `whole` axes are computed at once, and only for the members that are asked for.
    """

    def __init__(
        self, sizes: dict[Any, int], whole: tuple[Any, ...], dtype: Any, compute: Compute
    ) -> None:
        self.dims, self.shape, self.dtype = list(sizes), tuple(sizes.values()), np.dtype(dtype)
        self.whole, self.compute = whole, compute

    def __getitem__(self, key: Any) -> Any:
        support = indexing.IndexingSupport.OUTER
        return indexing.explicit_indexing_adapter(key, self.shape, support, self._part)

    def _part(self, key: tuple[Any, ...]) -> np.ndarray:
        chosen = [np.arange(size)[one] for size, one in zip(self.shape, key, strict=True)]
        indices = dict(zip(self.dims, map(np.atleast_1d, chosen), strict=True))
        outer = [dim for dim in self.dims if dim not in self.whole]
        order, inner = [*outer, *self.whole], np.ix_(*(indices[dim] for dim in self.whole))
        values = np.empty([indices[dim].size for dim in order], self.dtype)
        for numbers in np.ndindex(values.shape[: len(outer)]):
            at = {dim: int(indices[dim][n]) for dim, n in zip(outer, numbers, strict=True)}
            values[numbers] = self.compute(at.pop("member", 0), tuple(at.items()))[inner]
        values = values.transpose([order.index(dim) for dim in self.dims])
        return values.reshape([one.size for one in chosen if one.ndim])


class _Correction:
    def __init__(self, result: xr.Dataset) -> None:
        self.result, self.case = result, case_of(result)
        self.found = found = json.loads(result.attrs["multifidelity"])
        self.left = LeftError(found, self.case["run"], np.ravel(result["member"].values))
        self.names = [one for one in found["variables"] if named(FINE, one) in result.variables]
        self.grids: dict[str, CorrectedGrid] = {}
        self.limits = GaugeLimits(result, lambda: self.dataset, self.grid_of_water)

    def require_whole(self) -> None:
        cells, nodes = self.case["grid"]["cells"][::-1], view_of(self.result).on_nodes
        axes = ("lat", "lon") if self.case["grid"].get("geometry") == "sphere" else ("y", "x")
        sizes, end = self.result.sizes, self.case["run"]["end"]
        is_whole = [sizes.get(axis) for axis in axes] == [count + nodes for count in cells]
        if "gauge_time" in self.result.coords:
            times = np.atleast_1d(seconds(self.result, "gauge_time"))
            is_whole &= "gauge_time" in sizes and not times[0] and np.isclose(times[-1], end)
        if not is_whole or FINE_RUN not in sizes:
            raise InputError(
                "the correction needs the whole grid and the gauges' whole series. "
                "Take the part from lugen.analysis.corrected(result)."
            )

    def grid(self, name: str) -> CorrectedGrid:
        group = in_group(name)[0]
        if group not in self.grids:
            (rows, columns), (up, across) = (
                one.shape[-2:] for one in (self.result[name], fine_variable(self.result, name))
            )
            wraps = [one and not group for one in view_of(self.result).periodic]
            cells = FinerCells(
                (rows, columns), (up, across), (wraps[1], wraps[0]), self.case["model"]
            )
            self.grids[group] = CorrectedGrid(
                self.result, group and group + GROUP, cells, self.left
            )
        return self.grids[group]

    def grid_of_water(self, nest: str) -> CorrectedGrid:
        return self.grid(f"{nest and nest + GROUP}initial_depth")

    def series(self, name: str, member: int, at: At) -> np.ndarray:
        result = self.result
        own = result.variables[name].isel({"member": member, **dict(at)}, missing_dims="ignore")
        if np.ravel(result["status"].values)[member]:
            return np.full(own.shape, np.nan)
        both = result.variables[named(COARSE, name)], fine_variable(result, name)
        coarse, fine = (one.isel(dict(at)).values.astype(float) for one in both)
        correction = partial(self.left.of, member, name, seconds(result, "gauge_time"))
        values = own.values.astype(float)
        shares = nearest_shares(values, coarse)
        if name != "gauge_surface" or not view_of(result).shores or "initial_depth" not in result:
            return corrected_series(values, coarse, fine, shares, correction)
        each = *self.limits.grounds(member, int(shares.argmax())), self.limits.ceilings(member)
        site = Site(*(one[dict(at).get("gauge", 0)] for one in each))
        return corrected_level(values, coarse, fine, shares, correction, site)

    def variable(self, name: str) -> xr.Variable:
        fine = fine_variable(self.result, name)
        like = self.result.variables.get(name, fine)
        if FINE_RUN not in fine.dims:
            fine.attrs = like.attrs
            return fine
        sizes = {dim: fine.sizes.get(dim, size) for dim, size in like.sizes.items()}
        if in_space(like.dims):
            whole, compute = like.dims[-2:], partial(self.grid(name).map, in_group(name)[1])
        else:
            whole, compute = ("gauge_time",), partial(self.series, name)
        array = _Corrected(sizes, whole, like.dtype, compute)
        return xr.Variable(like.dims, indexing.LazilyIndexedArray(array), like.attrs)

    def attributes(self) -> dict[str, Any]:
        attributes, case = dict(self.result.attrs), self.case
        attributes["corrected"] = attributes.pop("multifidelity")
        attributes["case"] = json.dumps(
            case | {"grid": case["grid"] | {"cells": self.found["cells"]}}
        )
        return attributes | ({"nests": self.found["nests"]} if self.found["nests"] else {})

    @cached_property
    def dataset(self) -> xr.Dataset:
        self.require_whole()
        result = self.result
        names = [one for one in self.names if one in result.variables or "subgrid_" in one]
        variables = {name: self.variable(name) for name in names}
        dropped = [dim for dim in result.dims if in_space((str(dim).replace(FINE, ""),))]
        rest = result.drop_dims([*dropped, FINE_RUN]).drop_vars(names, errors="ignore")
        is_coordinate = {
            name: name in result.coords or variables[name].dims == (name,) for name in names
        }
        whole = rest.assign_coords({name: variables[name] for name in names if is_coordinate[name]})
        whole = whole.assign({name: variables[name] for name in names if not is_coordinate[name]})
        whole.attrs = self.attributes()
        return whole


def forecast(source: Source) -> xr.Dataset:
    result = opened(source)
    return _Correction(result).dataset if "multifidelity" in result.attrs else result


def corrected(result: Source) -> xr.Dataset:
    """The members of a run with `[multifidelity]`, corrected by its finer runs and on their cells.

    Maps, statistics and scores use these by default. Nothing is read until it is used.
    """
    if "corrected" not in (found := forecast(result)).attrs:
        raise InputError("the result has no finer runs; they need [multifidelity] in the case")
    return found


def uncorrected(result: Source) -> xr.Dataset:
    """A result without its finer runs, so that maps, statistics and scores take the raw members."""
    result = opened(result)
    if "corrected" in result.attrs:
        raise InputError("these members are corrected already; give the output itself")
    dims = [dim for dim in result.dims if dim == FINE_RUN or in_group(str(dim))[1].startswith(FINE)]
    plain = result.drop_dims(dims)
    if dims and view_of(result).depth in plain:  # the first depths were kept for the correction
        plain = plain.drop_vars([one for one in plain if in_group(str(one))[1] in STARTS])
    plain.attrs = {key: value for key, value in result.attrs.items() if key != "multifidelity"}
    return plain
