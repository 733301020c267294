"""What a hazard analyst asks of an ensemble of water: where, how deep, how likely and when."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..errors import InputError, suggest
from ..water import DRY_DEPTH
from . import nests
from .ensembles import exceedance, over_members
from .observations import gauge_variable
from .results import arrival_threshold, completed, field, grid_of, seconds
from .shore import inside, land
from .views import view_of

# Each kind of map, with the variable that it is made of and its unit.
KINDS = {
    "probability": ("max_depth", "1"),
    "depth": ("max_depth", "m"),
    "level": ("max_surface", "m"),
    "speed": ("max_speed", "m/s"),
    "arrival": ("arrival_time", "s"),
}
LIKELY = 0.05, 0.5, 0.95  # the quantiles that tables give


def require_stored(result: xr.Dataset, *names: str) -> None:
    if not view_of(result).depth:
        raise InputError(
            "maps of flooding and arrival are for the model shallow_water and subclasses of its law"
        )
    for name in names:
        if name not in result:
            raise InputError(f"this needs {name}, which is not among the result's output.fields")


def quantiles_of(values: np.ndarray, quantile: Any) -> np.ndarray:
    """Along the first axis. NaN is a time that never comes, and so later than any other."""
    never = 1e30
    found = np.quantile(np.nan_to_num(values.astype(float), nan=never), quantile, axis=0)
    return np.where(found > 1e-15 * never, np.nan, found)


def quantile_map(result: xr.Dataset, variable: str, quantile: float) -> np.ndarray:
    return over_members(field(result, variable), lambda one: quantiles_of(one, quantile)).values


def hazard_map(
    result: xr.Dataset, kind: str, threshold: float | None = None, quantile: float = 0.5
) -> np.ndarray:
    """On the result's own grid, with NaN where it has no meaning.

    Probability and depth are for land. The others are for wherever that quantile's water gets.
    """
    if kind not in KINDS:
        raise InputError(f"unknown kind {kind!r}. {suggest(kind, KINDS)}")
    if not 0 <= quantile <= 1:
        raise InputError(f"a quantile must lie between 0 and 1, not {quantile:g}")
    if threshold is not None and not 0 <= threshold < np.inf:
        raise InputError(f"a threshold must be a depth of 0 or more, not {threshold:g}")
    result, name = completed(result), KINDS[kind][0]
    require_stored(result, name, *(["max_depth"] if kind in ("level", "speed") else []))
    if kind == "probability":
        depth = arrival_threshold(result) if threshold is None else threshold
        return np.where(land(result), exceedance(result, depth).values, np.nan)
    values, least = quantile_map(result, name, quantile), max(threshold or 0, DRY_DEPTH)
    if kind == "depth":
        return np.where(land(result), np.where(values > least, values, 0), np.nan)
    shown = inside(result) & (
        kind == "arrival" or quantile_map(result, "max_depth", quantile) > least
    )
    return np.where(shown, values, np.nan)


def flooded_areas(result: xr.Dataset, thresholds: Sequence[float]) -> np.ndarray:
    """In m², as (threshold, member). Each place counts on its finest grid."""
    result = completed(result)
    areas = np.zeros((len(thresholds), result.sizes["member"]))
    for grid in nests.finest_maps(result):
        counted = grid_of(grid).areas[:, None] * (land(grid) & nests.uncovered(grid))
        depths = field(grid, "max_depth")
        for member in range(result.sizes["member"]):
            depth = depths[member].values
            areas[:, member] += [counted[depth > threshold].sum() for threshold in thresholds]
    return areas


def at_gauges(result: xr.Dataset) -> dict[str, np.ndarray]:
    """The `peak` and the `arrival`, each as (member, gauge)."""
    result = completed(result)
    series = result[gauge_variable(result)].values
    risen = series > series[:, :1] + arrival_threshold(result)
    arrival = np.where(
        risen.any(axis=1), seconds(result, "gauge_time")[risen.argmax(axis=1)], np.nan
    )
    return {"peak": series.max(axis=1), "arrival": arrival}
