"""Hazard maps of an ensemble of water: the probability, depth, speed and arrival of a flood."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr

from ..errors import InputError, suggest
from ..water import DRY_DEPTH
from . import nests
from .ensembles import exceedance, over_members
from .results import arrival_threshold, completed, field, grid_of, seconds
from .return_periods import return_level
from .shore import inside, land
from .views import view_of
from .weights import Weights, member_weights, quantiles

# Each kind of map, with the variable that it is made of and its unit.
KINDS = {
    "probability": ("max_depth", "1"),
    "depth": ("max_depth", "m"),
    "level": ("max_surface", "m"),
    "speed": ("max_speed", "m/s"),
    "arrival": ("arrival_time", "s"),
    "max_discharge": ("max_discharge", "m²/s"),
    "max_momentum_flux": ("max_momentum_flux", "m³/s²"),
    "min_depth": ("min_depth", "m"),
    "flood_duration": ("flood_duration", "s"),
}
RETURNING = "depth", "level", "speed", "max_discharge", "max_momentum_flux", "flood_duration"
LIKELY = 0.05, 0.5, 0.95  # the quantiles that tables give


@dataclass(frozen=True)
class ReturnPeriod:
    years: float


Rank = float | ReturnPeriod  # which of the members' values a map shows; a float is a quantile


def rank_of(quantile: float | None, return_period: float | None) -> Rank:
    if return_period is None:
        return 0.5 if quantile is None else quantile
    if quantile is not None:
        raise InputError("give a quantile or a return period, and not both")
    return ReturnPeriod(return_period)


def quantile_in_words(quantile: float) -> str:
    return {0.0: "least", 0.5: "median", 1.0: "greatest"}.get(
        quantile, f"{100 * quantile:g}% quantile"
    )


def in_words(result: xr.Dataset, rank: Rank) -> str:
    if isinstance(rank, ReturnPeriod):
        return f"return period of {rank.years:,g} years"
    return f"{quantile_in_words(rank)} of the {members_of(result)}"


def members_of(result: xr.Dataset) -> str:
    if "scenarios" in result.attrs:
        return "weighted scenarios"
    return "corrected members" if "corrected" in result.attrs else "members"


def how_many(result: xr.Dataset) -> str:
    count = len(set(result["scenario"].values)) if "scenarios" in result.attrs else None
    count = count or result.sizes["member"]
    return f"{count:,} {members_of(result).removesuffix('s' * (count == 1))}"


def flooding_in_words(result: xr.Dataset, threshold: float | None, years: float | None) -> str:
    depth = arrival_threshold(result) if threshold is None else threshold
    given = ", given an event" if "scenarios" in result.attrs and "rate" in result else ""
    return f"flooding deeper than {depth:g} m" + (f" within {years:g} years" if years else given)


def require_stored(result: xr.Dataset, *names: str) -> None:
    if not view_of(result).depth:
        raise InputError(
            "maps of flooding and arrival are for the model shallow_water and subclasses of its law"
        )
    for name in names:
        if name not in result and result.attrs.get("backend") == "responses":
            raise InputError("a forecast from responses has no maps. `lugen run` makes them.")
        if name not in result:
            raise InputError(f"this needs {name}, which is not among the result's output.fields")


def quantiles_of(values: np.ndarray, quantile: Any, weights: Weights) -> np.ndarray:
    """Quantiles along the first axis. NaN is a time that never comes, and so the latest."""
    never = 1e30
    found = quantiles(np.nan_to_num(values.astype(float), nan=never), quantile, weights)
    return np.where(found > 1e-15 * never, np.nan, found)


def quantile_map(result: xr.Dataset, variable: str, rank: Rank) -> np.ndarray:
    if isinstance(rank, ReturnPeriod):
        return return_level(result, rank.years, variable).values
    data, weights = field(result, variable), member_weights(result)
    return over_members(data, lambda one: quantiles_of(one, rank, weights)).values


def require_fitting(kind: str, rank: Rank, years: float | None) -> None:
    if not isinstance(rank, ReturnPeriod) and not 0 <= rank <= 1:
        raise InputError(f"a quantile must lie between 0 and 1, not {rank:g}")
    if isinstance(rank, ReturnPeriod) and kind not in RETURNING:
        raise InputError(f"a return period is for the kinds {', '.join(RETURNING)}")
    if years is not None and kind != "probability":
        raise InputError("a number of years is for the kind probability")


def hazard_map(
    result: xr.Dataset,
    kind: str,
    threshold: float | None = None,
    rank: Rank = 0.5,
    years: float | None = None,
) -> np.ndarray:
    """A map of one of the KINDS on the result's own grid, with NaN where it has no meaning.

    Probability, depth and duration are for land, and the others for where that rank's water gets.
    """
    if kind not in KINDS:
        raise InputError(f"unknown kind {kind!r}. {suggest(kind, KINDS)}")
    require_fitting(kind, rank, years)
    if threshold is not None and not 0 <= threshold < np.inf:
        raise InputError(f"a threshold must be a depth of 0 or more, not {threshold:g}")
    result, name = completed(result), KINDS[kind][0]
    require_stored(result, name, *([] if kind == "arrival" else ["max_depth"]))
    if kind == "flood_duration" and threshold not in (None, own := arrival_threshold(result)):
        raise InputError(
            f"flood_duration is the time under more than output.arrival_threshold = {own:g} m. "
            "Another threshold needs another run."
        )
    if kind == "probability":
        depth = arrival_threshold(result) if threshold is None else threshold
        return np.where(land(result), exceedance(result, depth, years=years).values, np.nan)
    values, least = quantile_map(result, name, rank), max(threshold or 0, DRY_DEPTH)
    if kind == "depth":
        return np.where(land(result), np.where(values > least, values, 0), np.nan)
    if kind == "flood_duration" and "on_terrain" in result.attrs:
        warnings.warn(
            "with subgrid tables, flood_duration is that of each cell's lowest point, and so too "
            "long for its others. Cells that are always wet are left out.",
            stacklevel=1,
        )
        values = np.where(values < (1 - 1e-6) * seconds(result)[-1], values, np.nan)
    shown = (land if kind == "flood_duration" else inside)(result) & (
        kind == "arrival" or quantile_map(result, "max_depth", rank) > least
    )
    return np.where(shown, values, np.nan)


def flooded_areas(
    result: xr.Dataset, thresholds: Sequence[float], grids: Sequence[xr.Dataset] = ()
) -> np.ndarray:
    """The area of land in m² that floods deeper than each threshold, as (threshold, member).

    It is summed over the `grids`, or by default over all. Each place counts on its finest grid.
    """
    result = completed(result)
    areas = np.zeros((len(thresholds), result.sizes["member"]))
    for grid in grids or nests.finest_maps(result):
        counted = grid_of(grid).areas[:, None] * (land(grid) & nests.uncovered(grid))
        depths = field(grid, "max_depth")
        for member in range(result.sizes["member"]):
            depth = depths[member].values
            areas[:, member] += [counted[depth > threshold].sum() for threshold in thresholds]
    return areas
