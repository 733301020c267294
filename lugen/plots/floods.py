"""Maps of a flood: how likely, how deep and when."""

import warnings

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ..analysis.ensembles import exceedance, over_members
from ..analysis.hazard import (
    KINDS,
    Rank,
    ReturnPeriod,
    flooding_in_words,
    hazard_map,
    how_many,
    in_words,
    quantile_in_words,
    require_stored,
)
from ..analysis.results import arrival_threshold, case_of, completed
from ..analysis.shore import sea, shoreline
from ..analysis.weights import mean, member_weights, quantiles
from ..ensemble.doubts import early_arrivals
from ..water import DRY_DEPTH
from .atlas import Atlas
from .canvas import (
    DAMP,
    LAND,
    WATER,
    labelled,
    time_scale,
)


def _flooding(result: xr.Dataset, panels: int, *needed: str) -> tuple[xr.Dataset, Atlas]:
    require_stored(result, "max_depth", *needed)
    return completed(result), Atlas(completed(result), panels)


def _sea(result: xr.Dataset) -> np.ndarray:
    return np.asarray(sea(result))


def _name_of_sea(result: xr.Dataset) -> str:
    level = shoreline(result)
    return "water from the start" if level is None else f"ground below {level:g} m"


def _shade_wetted(atlas: Atlas, water: str, damp: str) -> None:
    at_sea = atlas.values(_sea) > 0
    wetted = atlas.values(lambda grid: (exceedance(grid, DRY_DEPTH).values > 0) & ~_sea(grid)) > 0
    for panel in range(len(atlas.axes)):
        atlas.shade(panel, at_sea, WATER)
        atlas.shade(panel, wetted, DAMP)
    all_sea = atlas.values(_sea, "lowest").all()
    atlas.explain({WATER: water} if all_sea else {WATER: water, DAMP: damp, LAND: "never wet"})


def flood_probability(
    result: xr.Dataset, threshold: float | None = None, years: float | None = None
) -> Figure:
    """The probability that land floods deeper than a threshold, by default that of arrival."""
    result, atlas = _flooding(result, 1)
    depth = arrival_threshold(result) if threshold is None else threshold

    def on_land(grid: xr.Dataset) -> np.ndarray:
        probability = exceedance(grid, depth, years=years).values
        shown = ~_sea(grid) if atlas.line else ~_sea(grid) & (probability > 0)
        return np.where(shown, probability, np.nan)

    title = flooding_in_words(result, threshold, years)
    title += f",\n{how_many(result)}" if result.sizes["member"] > 1 else ""
    atlas.draw(0, atlas.values(on_land), "probability", "probability", title)
    _shade_wetted(atlas, _name_of_sea(result), "wet, but less deep")
    return atlas.figure


def arrival_time(result: xr.Dataset) -> Figure:
    """The median arrival time, beside the share of members in which a wave arrives."""
    count = completed(result).sizes["member"]
    result, atlas = _flooding(result, min(count, 2), "arrival_time")
    size, unit = time_scale(result)
    for text in early_arrivals(result):
        warnings.warn(text, stacklevel=1)

    weights = member_weights(result)

    def median(grid: xr.Dataset) -> xr.DataArray:
        def of(times: np.ndarray) -> np.ndarray:
            return np.nanmedian(times, 0) if weights is None else quantiles(times, 0.5, weights)

        return over_members(grid["arrival_time"], of)

    def arriving(grid: xr.Dataset) -> xr.DataArray:
        return over_members(grid["arrival_time"], lambda times: mean(np.isfinite(times), weights))

    with warnings.catch_warnings(action="ignore"):  # where no member's wave arrives
        times = atlas.values(median, "lowest") / size
    title = f"when the surface first rises {arrival_threshold(result):g} m"
    title += ",\nor uplifted water falls as much" if case_of(result).get("earthquake") else ""
    label = f"arrival time ({unit}){', median of those that arrive' if count > 1 else ''}"
    atlas.draw(0, times, "arrival_time", label, title)
    atlas.contours(0, times, unit)
    if count > 1:
        share, title = atlas.values(arriving), f"share of {how_many(result)} that arrive"
        atlas.draw(1, np.where(share > 0, share, np.nan), "share", "share of the members", title)
    _shade_wetted(atlas, "water with no arrival", "wet, but less deep")
    return atlas.figure


def maximum(result: xr.Dataset, kind: str, threshold: float | None, rank: Rank) -> Figure:
    """A quantile or a return level of the members' maps of one kind."""
    (result, atlas), (name, unit) = _flooding(result, 1), KINDS[kind]
    values = atlas.values(lambda grid: hazard_map(grid, kind, threshold, rank))
    values = np.where(values > 0, values, np.nan) if kind == "depth" else values
    title = ""
    if isinstance(rank, ReturnPeriod):
        title = in_words(result, rank)
    elif result.sizes["member"] > 1:
        title = f"{quantile_in_words(rank)} of {how_many(result)}"
    atlas.draw(0, values, name, labelled(kind if "_" in kind else f"greatest {kind}", unit), title)
    damp = "wet in other members" if result.sizes["member"] > 1 else "wet, but less deep"
    _shade_wetted(atlas, _name_of_sea(result), damp)
    return atlas.figure
