"""What the report's map can show."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import xarray as xr

from ..analysis.hazard import KINDS, LIKELY, RETURNING, Rank, ReturnPeriod, hazard_map
from ..analysis.results import maps
from ..analysis.shore import ground, land
from ..analysis.views import view_of
from ..plots.blocks import evenly
from ..plots.canvas import SIGNED, moment, time_scale, unit_of
from ..plots.maps import mean_and_spread_on
from ..water import DRY_DEPTH

MOST_TIMES, MOST_FIELDS, MOST_LAYERS = 13, 3, 3
TITLES = {
    "level": "Highest level",
    "speed": "Greatest speed",
    "max_discharge": "Greatest depth × speed",
    "max_momentum_flux": "Greatest momentum flux",
    "min_depth": "Least depth",
    "flood_duration": "Duration of the flood",
}


@dataclass(frozen=True)
class Layer:
    """Layers of one title share their colours, and are told apart by their `variant`."""

    title: str
    unit: str
    colours: str  # the name of a variable, as the pictures colour it
    variant: str
    of: Callable[[xr.Dataset], np.ndarray]  # the (y, x) values on one grid's result
    keep: str = "highest"  # in a block of cells
    choice: str = ""  # what the variants are, such as "Quantile" or "Time"


@dataclass(frozen=True)
class Hazard:
    """The return periods and the exposure time to report. The report opens on the first period."""

    periods: list[ReturnPeriod]
    years: float


def _shown(
    kind: str, threshold: float | None, rank: Rank, scale: float = 1, years: float | None = None
) -> Any:
    def of(grid: xr.Dataset) -> np.ndarray:
        values = hazard_map(grid, kind, threshold, rank, years) / scale
        return np.where(values > 0, values, np.nan) if kind in ("depth", "probability") else values

    return of


def _of_hazard(
    result: xr.Dataset, thresholds: list[float], rated: Hazard | None
) -> Iterator[Layer]:
    several, (size, unit) = result.sizes["member"] > 1, time_scale(result)
    quantiles: dict[str, Rank] = (
        {"median": 0.5, "high (95%)": LIKELY[2], "low (5%)": LIKELY[0]} if several else {"": 0.5}
    )
    choice, years = ("Return period", rated.years) if rated else ("Quantile", None)
    if rated:
        quantiles = {f"{period.years:,g} years": period for period in rated.periods}
    if "max_depth" in result and land(result).any():
        for variant, quantile in quantiles.items():
            of = _shown("depth", thresholds[0], quantile)
            yield Layer("Flood depth", "m", "max_depth", variant, of, choice=choice)
        for depth in thresholds if several else ():
            of = _shown("probability", depth, 0.5, years=years)
            yield Layer(
                "Probability of flooding" + (f" within {years:g} years" if years else ""),
                "",
                "probability",
                f"{depth:g} m",
                of,
                choice="Deeper than",
            )
    for kind, title in TITLES.items():
        name, units = KINDS[kind]
        if rated and kind not in RETURNING:
            continue
        for variant, quantile in (
            list(quantiles.items())[:2] if {name, "max_depth"} <= set(result) else ()
        ):
            yield Layer(title, units, name, variant, _shown(kind, None, quantile), choice=choice)
    if "arrival_time" in result:
        of = _shown("arrival", None, 0.5, size)
        yield Layer("Arrival time", unit, "arrival_time", "", of, keep="lowest")


def _in_time(result: xr.Dataset, name: str, layer: int | None) -> Iterator[Layer]:
    count, several = result.sizes["time"], result.sizes["member"] > 1
    indices = evenly(count, MOST_TIMES)
    where = "" if layer is None else f" in layer {layer}"
    title, unit = name.replace("_", " ") + where, unit_of(result[name])
    moments: dict[int, Any] = {}  # by the grid

    def of(index: int, panel: int) -> Callable[[xr.Dataset], np.ndarray]:
        def values(grid: xr.Dataset) -> np.ndarray:
            def moments_at(index: int) -> list[np.ndarray]:
                then = grid.isel(time=index, layer=layer or 0, missing_dims="ignore")
                return mean_and_spread_on(then, name, film=DRY_DEPTH)

            return moments.setdefault(id(grid), cache(moments_at))(index)[panel]

        return values

    for index in indices.tolist():
        keep, when = "extreme" if name in SIGNED else "highest", moment(result, index)
        mean = f"Mean {title}" if several else title.capitalize()
        yield Layer(mean, unit, name, when, of(index, 0), keep, "Time")
        if several:
            yield Layer(f"Spread of {title}", unit, "spread", when, of(index, 1), choice="Time")


def layers_of(
    result: xr.Dataset, thresholds: list[float], rated: Hazard | None = None
) -> list[Layer]:
    """All layers of the map. Those of the hazard come first."""
    view = view_of(result)
    layers = list(_of_hazard(result, thresholds, rated)) if view.depth else []
    stored = [name for name in maps(result) if "time" in result[name].dims]
    wanted = [name for name in view.reported or stored[:MOST_FIELDS] if name in stored]
    for name in wanted if "depth" in result or not view.shores else ():
        for layer in range(min(result.sizes.get("layer", 0), MOST_LAYERS)) or [None]:
            layers += _in_time(result, name, layer)
    if "bed" in result and np.ptp(ground(result)):
        layers.append(Layer("Ground", "m", "bed", "", ground, "mean"))
    return layers
