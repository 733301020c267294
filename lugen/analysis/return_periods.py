"""Hazard curves λ(z) = Σ r_i [z_i > z] from a catalogue's yearly rates r, and return levels."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..errors import InputError
from ..water import DRY_DEPTH
from . import gauge_peaks
from .blocks import by_members, by_places
from .ensembles import places_of, projected, rates_of, require_years, weight_above
from .forecast import forecast
from .results import Source, completed, field, is_map
from .shore import land
from .terrain import on_terrain
from .weights import ROUNDING

FEW = 2  # scenarios
MOSTLY = 0.5  # of the places


def peaks(result: xr.Dataset, variable: str) -> xr.DataArray:
    """Each member's maximum of a variable, so that an event passes a level at most once."""
    data = field(result, variable).transpose("member", ...)
    if variable.endswith(("arrival_time", "min_depth")):
        raise InputError(
            f"{variable} is worse where it is lower, so it has no rate of being passed"
        )
    if not (axis := next((dim for dim in ("time", "gauge_time") if dim in data.dims), None)):
        return data
    if is_map(data):
        raise InputError(f"{variable} is stored at a few times. Take a maximum, such as max_depth.")
    like = data.isel({axis: 0}, drop=True)
    highest = np.full(like.shape, np.nan)
    for (members, _, *index), values in by_members(data):
        highest[members, *index] = np.fmax(highest[members, *index], np.fmax.reduce(values, 1))
    if variable == gauge_peaks.LEVEL:
        highest += gauge_peaks.at_gauges(result)["missed"]
        if reason := gauge_peaks.why_only_readings(result, variable):
            text = f"the gauges' peaks miss what happens between their readings, since {reason}"
            warnings.warn(text, stacklevel=1)
    return like.copy(data=highest)


def _source(result: Source, variable: str) -> xr.Dataset:
    """Maps are taken at the terrain's points, but the gauges read the cells."""
    return forecast(result) if variable == gauge_peaks.LEVEL else on_terrain(result)


def missing_rate(result: xr.Dataset) -> float:
    """The total yearly rate of the failed members."""
    return float(np.sum(result["rate"].values * (result["status"].values != 0)))


def _described(result: xr.Dataset, whole: xr.Dataset, found: xr.DataArray) -> xr.DataArray:
    return projected(result, found.assign_attrs(missing_rate=missing_rate(whole)))


def hazard_curve(result: Source, variable: str, levels: Sequence[float]) -> xr.DataArray:
    """The yearly rate at which a catalogue's events exceed each of the `levels`.

    The variable is a map of maxima, or a series such as `gauge_surface`, whose peaks count. The
    attribute `missing_rate` is that of the failed members, by which any rate may be too low.

    The peaks of `gauge_surface` include those between two readings if the result has the whole
    grid and run, `max_surface` and `max_depth`, and no levee. Otherwise they are the highest
    readings, and a warning says why.
    """
    whole = _source(result, variable)
    rates_of(whole, "a hazard curve")
    try:
        given = np.atleast_1d(np.asarray(levels, float))
    except (TypeError, ValueError):
        given = np.empty(0)
    if given.ndim != 1 or not given.size or np.isnan(given).any():
        raise InputError("the levels of a hazard curve must be a list of numbers")
    data = peaks(result := completed(whole), variable)
    above = weight_above(data, given.tolist(), rates_of(result, ""))
    level = "level", given, {"units": data.attrs.get("units", "")}
    attributes = {"units": "year-1", "long_name": f"rate of {variable} > level"}
    dims, coordinates = ("level", *data.dims[1:]), places_of(data) | {"level": level}
    return _described(result, whole, xr.DataArray(above, coordinates, dims, "rate", attributes))


def gauge_curves(result: xr.Dataset, variable: str) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """For each gauge, its members' peaks in rising order, and the rate of reaching each."""
    rates_of(result, "a hazard curve")
    result, found = completed(result), {}
    for gauge, own in zip(result["gauge"].values, peaks(result, variable).values.T, strict=True):
        levels, places = np.unique(own[np.isfinite(own)], return_inverse=True)
        rates = np.bincount(places, result["rate"].values[np.isfinite(own)], levels.size)
        found[str(gauge)] = levels, rates[::-1].cumsum()[::-1]
    return found


def _level_of_period(
    values: np.ndarray, rates: np.ndarray, years: float, scenarios: np.ndarray
) -> Any:
    """The return level, and whether no more than a `FEW` scenarios reach it."""
    order = np.argsort(-values, axis=0)
    enough = rates[order].cumsum(axis=0) >= (1 - ROUNDING) / years
    last = enough.argmax(axis=0)[None]
    level = np.take_along_axis(values, np.take_along_axis(order, last, 0), 0)[0]
    others, names = values >= level, scenarios.reshape(-1, *[1] * level.ndim)
    for _ in range(FEW):
        others &= names != scenarios[others.argmax(axis=0)]
    return np.where(enough[-1], level, np.nan), ~others.any(axis=0)


def return_level(result: Source, return_period: float, variable: str = "max_depth") -> xr.DataArray:
    """The highest level that a catalogue's events reach at least once in `return_period` years.

    The variable is as for `hazard_curve`. Where all events together are rarer, it is NaN.
    """
    whole = _source(result, variable)
    rates_of(whole, "a return period")
    require_years(return_period, "a return period")
    data = peaks(result := completed(whole), variable)
    rates = rates_of(result, "")
    scenarios = np.unique(list(map(str, result["scenario"].values)), return_inverse=True)[1]
    level, thin = np.empty(data.shape[1:]), np.empty(data.shape[1:], bool)
    for index, values in by_places(data):
        level[index], thin[index] = _level_of_period(values, rates, return_period, scenarios)

    about = f"the return period of {return_period:,g} years"
    if rates.sum() < (1 - ROUNDING) / return_period:
        warnings.warn(
            f"{about} has no event: all of them together come {rates.sum():.3g} times a year",
            stacklevel=1,
        )
    counted, places = np.isfinite(level), "places"
    if variable == "max_depth" and level.ndim == 2:
        counted, places = land(result) & (level > DRY_DEPTH), "flooded land"
    if counted.any() and thin[counted].mean() > MOSTLY:
        warnings.warn(
            f"{about} rests on one or two scenarios in most of the {places}. "
            "Divide the rarest scenarios into more rows.",
            stacklevel=1,
        )
    meaning = f"{variable} with a return period of {return_period:g} years"
    attributes = {"units": data.attrs.get("units", ""), "long_name": meaning}
    found = xr.DataArray(level, places_of(data), data.dims[1:], variable, attributes)
    return _described(result, whole, found)
