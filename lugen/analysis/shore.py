"""The ground of a result, and which of it is land. Neither depends on the members' order."""

import json
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
import xarray as xr

from ..ensemble.drawn import drawn_name
from ..water import DRY_DEPTH
from .ensembles import over_members
from .results import case_of
from .views import view_of
from .weights import among, member_weights


def inside(result: xr.Dataset) -> Any:
    return result["mask"].values > 0 if "mask" in result else True


def _drawn(result: xr.Dataset, *tables: str) -> list[str]:
    prefixes = tuple(f"drawn_{table}" for table in tables)
    keys = json.loads(result.attrs.get("scenarios", "{}")).get("keys", ())
    of_scenarios = ("drawn_physics_bed" if key == "physics" else drawn_name(key) for key in keys)
    names = *map(str, result.data_vars), *of_scenarios
    return [name for name in names if name.startswith(prefixes)]


def _reduced(data: xr.DataArray, reduce: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
    """A reduction over the members, at the first time."""
    first = data.isel(time=0, missing_dims="ignore")
    return over_members(first, reduce).values if "member" in first.dims else first.values


def ground(result: xr.Dataset) -> np.ndarray:
    """The bed before any earthquake. If the members' beds differ, their mean."""
    pairs = [("max_surface", "max_depth"), ("surface", "depth")]
    stored = [pair for pair in pairs if set(pair) <= set(result)]
    # A nest's rim is fitted to each member's initial water.
    tables = ("physics_bed", "initial") if "nest" in result.attrs else ("physics_bed",)
    if not (stored and _drawn(result, *tables)):
        return result["bed"].values

    def mean(name: str) -> np.ndarray:
        weights = member_weights(result)
        return _reduced(result[name], lambda one: among(one, np.isfinite(one), weights)[0])

    level, depth = stored[0]
    uplift = mean("uplift") if "uplift" in result and level == "max_surface" else 0
    found = mean(level) - mean(depth) - uplift
    return np.where(np.isfinite(found), found, result["bed"].values)


def initial_depth(result: xr.Dataset) -> np.ndarray | None:
    """The greatest initial depth of any member, or None if the model has no water and land."""
    name = view_of(result).depth
    if not name:
        return None
    for of_members in filter(result.__contains__, (name, "initial_depths")):
        return _reduced(result[of_members], np.fmax.reduce)
    if "initial_depth" not in result:
        return None
    first = result["initial_depth"].values
    # Before format 3, an output without depths kept only member 0's start.
    drawn = set(_drawn(result, "initial_surface", "initial_depth", "initial_h", "physics_bed"))
    if drawn == {"drawn_initial_surface"} and result.sizes.get("member", 1) > 1:
        highest = result["drawn_initial_surface"].values.max()
        return (highest - result["bed"].values).clip(0) * inside(result)
    if drawn and result.sizes.get("member", 1) > 1 and not (first > DRY_DEPTH).all():
        warnings.warn(
            "the members start with different depths, and this result holds only member 0's, "
            "which tells land from water. A new run would take what is dry in all of them.",
            stacklevel=1,
        )
    return first


def shoreline(result: xr.Dataset) -> float | None:
    return case_of(result)["output"].get("shoreline")


def sea(result: xr.Dataset) -> np.ndarray | None:
    """The cells at or below `output.shoreline`, or else those that start wet in any member."""
    if (level := shoreline(result)) is not None:
        return (ground(result) <= level) & inside(result)
    depth = initial_depth(result)
    return None if depth is None else depth > DRY_DEPTH


def land(result: xr.Dataset) -> np.ndarray:
    """The cells of the domain that are not `sea`."""
    return ~np.asarray(sea(result)) & inside(result)
