"""The report's first section: the map, the flooded area, and the peaks at the gauges."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np
import xarray as xr

from ..analysis import gauge_peaks, hazard, nests, shore
from ..analysis.ensembles import rates_of
from ..analysis.observations import gauge_variable
from ..analysis.results import arrival_threshold, case_of, grid_of, seconds
from ..analysis.results import maps as stored_maps
from ..analysis.return_periods import return_level
from ..analysis.terrain import on_terrain
from ..analysis.views import view_of
from ..analysis.weights import Weights, member_weights, quantiles
from ..plots import curves, maps
from ..plots import floods as flooding
from ..plots.canvas import time_scale, unit_of
from .chart import chart
from .layers import Hazard, layers_of
from .markup import Section, image, paragraph, table

MOST_GAUGES = 200  # in the table
DEPTHS = (0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0)  # m, that a report offers
RETURN_PERIODS, YEARS = (2475, 475, 100), 50  # likewise


def number(value: float) -> str:
    if np.isnan(value):
        return "-"
    return f"{float(f'{value:.3g}'):,.0f}" if abs(value) >= 1000 else f"{value:.3g}"


def _has_land(result: xr.Dataset) -> bool:
    stored = bool(view_of(result).depth) and "max_depth" in result
    return stored and any(shore.land(grid).any() for grid in nests.finest_maps(result))


def _cell_size(grid: xr.Dataset) -> float:
    return float(max(grid_of(grid).lengths))


@dataclass(frozen=True)
class Region:
    """Where a flood is measured: the innermost nests with land and those as fine, or all grids."""

    grids: list[xr.Dataset]
    others: list[xr.Dataset]

    @classmethod
    def of(cls, result: xr.Dataset) -> Self:
        whole, *inner = nests.finest_maps(result)
        with_land = [one for one in inner if "max_depth" in one and shore.land(one).any()]
        names = {one.attrs["nest"] for one in with_land}
        last = [one for one in with_land if not names & {e["name"] for e in nests.listed(one)}]
        coarsest = max(map(_cell_size, last), default=0)
        finest = [one for one in with_land if _cell_size(one) <= 1.1 * coarsest]
        others = [one for one in (whole, *inner) if not any(one is own for own in finest)]
        return cls(finest, others) if finest else cls(others, [])

    @property
    def words(self) -> str:
        if not self.others:
            return ""
        *first, last = (grid.attrs["nest"] for grid in self.grids)
        return f" in the nests {', '.join(first)} and {last}" if first else f" in the nest {last}"


def _first_nest(result: xr.Dataset, region: Region, threshold: float) -> str | None:
    """The nest that the map opens on: the one that floods most, or else the finest."""
    if not region.others:
        return min(nests.grids(result), key=_cell_size).attrs.get("nest")
    areas = [hazard.flooded_areas(result, [threshold], [grid]).sum() for grid in region.grids]
    return str(region.grids[int(np.argmax(areas))].attrs["nest"])


def _elsewhere(result: xr.Dataset, region: Region, threshold: float) -> list[str]:
    if not region.others:
        return []
    areas = hazard.flooded_areas(result, [threshold], region.others)[0]
    median = quantiles(areas, 0.5, member_weights(result))
    (size, unit), cell = _area_unit(median), _cell_size(region.others[0])
    width = f"{number(cell / 1000)} km" if cell >= 1000 else f"{number(cell)} m"
    text = (
        f"The coarser grids flood another {number(float(median) / size)} {unit}. "
        f"Their cells are up to {width} wide, and may not resolve it."
    )
    return [paragraph(text, "quiet")] if median else []


def _thresholds(result: xr.Dataset, first: float, region: Region) -> tuple[list[float], np.ndarray]:
    """The first depth and up to three greater ones that occur, with the areas flooded deeper."""
    depths = [first, *(depth for depth in DEPTHS if depth > 1.5 * first)]
    areas = hazard.flooded_areas(result, depths, region.grids)
    kept = [0, *np.flatnonzero(areas[1:].any(axis=1))[-3:] + 1]
    return [depths[n] for n in kept], areas[kept]


def _area_unit(areas: np.ndarray) -> tuple[float, str]:
    return (1e6, "km²") if areas.max() >= 1e5 else (1, "m²")


def _flooded(
    thresholds: list[float], areas: np.ndarray, weights: Weights, where: str
) -> tuple[str, str]:
    """The flooded area, as a sentence and as a table."""
    size, unit = _area_unit(areas)
    low, median, high = quantiles(areas.T / size, hazard.LIKELY, weights)
    sentence = f"{number(median[0])} {unit} of land floods deeper than {thresholds[0]:g} m{where}."
    columns = {f"area ({unit})": median}
    if areas.shape[1] > 1:
        members = "members" if weights is None else "events"
        if number(low[0]) != number(high[0]):
            sentence += f" Nine {members} in ten have {number(low[0])} to {number(high[0])} {unit}."
        columns = {f"median area ({unit})": median, "5%": low, "95%": high}
    if not areas[0].any():
        sentence = f"No land floods deeper than {thresholds[0]:g} m{where}."
    rows = zip(thresholds, *columns.values(), strict=True)
    return sentence, table(
        [["flooded deeper than (m)", *columns], *(map(number, row) for row in rows)]
    )


def hazard_of(result: xr.Dataset, period: float | None, years: float | None) -> Hazard | None:
    """The return periods to report. By default they are the usual ones that have an event."""
    if period is None and years is None and not ("scenarios" in result.attrs and "rate" in result):
        return None
    total = rates_of(result, "a return period or a number of years").sum()
    usual = [one for one in RETURN_PERIODS if one * total >= 1 and one != period]
    periods = [*([] if period is None else [period]), *usual] or [10 ** np.ceil(-np.log10(total))]
    return Hazard(list(map(hazard.ReturnPeriod, periods)), YEARS if years is None else years)


def _by_return_period(
    result: xr.Dataset, threshold: float, rated: Hazard, region: Region
) -> tuple[str, str]:
    """The areas of the maps of some return periods. No single event need flood them."""
    areas = np.zeros(len(rated.periods))
    for grid in region.grids:
        counted = grid_of(grid).areas[:, None] * nests.uncovered(grid)
        areas += [
            counted[hazard.hazard_map(grid, "depth", threshold, period) > 0].sum()
            for period in rated.periods
        ]
    size, unit = _area_unit(areas)
    sentence = (
        f"{number(areas[0] / size)} {unit} of land floods deeper than {threshold:g} m"
        f"{region.words} with a {hazard.in_words(result, rated.periods[0])}."
    )
    rows = [
        (f"{one.years:,g}", number(area / size))
        for one, area in zip(rated.periods, areas, strict=True)
    ]
    return sentence, table([["return period (years)", f"flooded area ({unit})"], *rows])


def _hazard_curves(result: xr.Dataset, rated: Hazard) -> Section:
    name = gauge_variable(result)
    heading = [f"peak in {one.years:,g} years ({unit_of(result[name])})" for one in rated.periods]
    levels = (return_level(result, period.years, name).values for period in rated.periods)
    rows = zip(result["gauge"].values[:MOST_GAUGES], *levels, strict=False)
    peaks = table([["gauge", *heading], *([str(one), *map(number, row)] for one, *row in rows)])
    return "Hazard curves", [peaks, image(curves.hazard_curves(result), "Hazard curves")]


def _gauge_table(result: xr.Dataset) -> list[str]:
    found = gauge_peaks.at_gauges(result, gauge_variable(result))
    size, time_unit = time_scale(result)
    unit, several = unit_of(result[gauge_variable(result)]), result.sizes["member"] > 1
    low, median, high = quantiles(found["peak"], hazard.LIKELY, weights := member_weights(result))
    columns = (
        {f"median peak ({unit})": median, "5%": low, "95%": high}
        if several
        else {f"peak ({unit})": median}
    )
    if view_of(result).depth:
        early, usual, _ = hazard.quantiles_of(found["arrival"], hazard.LIKELY, weights) / size
        columns[f"arrival ({time_unit})"] = usual
        columns |= {"early arrival (5%)": early} if several else {}
    notes = []
    if found["dry"].any():
        columns["stays dry (%)"] = 100 * np.average(found["dry"], 0, weights)
        notes = [paragraph("The peak of a gauge that stays dry is its ground's level.", "quiet")]
    rows = zip(result["gauge"].values[:MOST_GAUGES], *columns.values(), strict=False)
    lines = ([str(name), *map(number, row)] for name, *row in rows)
    return [table([["gauge", *columns], *lines]), *notes]


def sampling_interval(result: xr.Dataset) -> str:
    (size, unit), interval = time_scale(result), np.diff(seconds(result, "gauge_time")).max()
    return f"{number(interval / size)} {unit}" if interval >= size else f"{number(interval)} s"


def _limits(result: xr.Dataset) -> list[str]:
    """A note if the gauges' peaks and arrival times come from their readings alone."""
    reason = gauge_peaks.why_only_readings(result, gauge_variable(result))
    if result.sizes["gauge_time"] < 2 or (not reason and "arrival_time" in result):
        return []
    text = f"The gauges are read every {sampling_interval(result)}. "
    if not reason:
        text += "An arrival can be that much late, since the output has no arrival_time."
    elif view_of(result).depth:
        text += "A peak between two readings is missed, and an arrival can be that much late, "
        text += f"since {reason}."
    else:
        text += "A peak between two readings is missed."
    if case_of(result).get("earthquake"):
        text += " An arrival is the first rise of the reading, which may be the bed's own."
    return [paragraph(text, "quiet")]


def answer(cells: xr.Dataset, threshold: float | None, rated: Hazard | None) -> Iterator[Section]:
    """The first sections, for a result whose members all completed."""
    result = on_terrain(cells)
    view, before, after = view_of(result), list[str](), list[str]()
    heading = "Mean and spread" if result.sizes["member"] > 1 else "Fields"
    thresholds = [arrival_threshold(result) if threshold is None else threshold]
    region = Region.of(result)
    if _has_land(result):
        thresholds, areas = _thresholds(result, thresholds[0], region)
        sentence, rows = _flooded(thresholds, areas, member_weights(result), region.words)
        heading = "Inundation and arrival time"
        before = [paragraph(sentence, "answer")]
        after = [rows]
        if rated:
            of_period, by_period = _by_return_period(result, thresholds[0], rated, region)
            before = [paragraph(of_period, "answer")]
            after = [by_period, paragraph(f"Given that an event comes: {sentence}"), rows]
        before += _elsewhere(result, region, thresholds[0])
    elif view.depth and "arrival_time" in result:
        heading = "Arrival time and highest level"
    if min(result.sizes["x"], result.sizes["y"]) == 1:  # its maps are curves
        names = [name for name in view.reported or stored_maps(result) if name in result]
        figures = {name: maps.mean_and_spread(result, maps.Choice(name)) for name in names}
        if _has_land(result):
            figures["flooding"] = flooding.flood_probability(
                result, threshold, rated.years if rated else None
            )
        heading = "Fields along the line"
        shown = [image(figure, f"Curves of {name}") for name, figure in figures.items()]
    else:
        layers = layers_of(result, thresholds, rated)
        shown = (
            [chart(result, layers, _first_nest(result, region, thresholds[0]))] if layers else []
        )
    gauges = [*_gauge_table(cells), *_limits(cells)] if "gauge" in result.dims else []
    yield heading, [*before, *shown, *after, *gauges]
    if rated and gauges:
        yield _hazard_curves(cells, rated)
    if view.has_spectra and view.main in result:
        yield "Spectra", [image(curves.spectra(result), "Spectra of kinetic energy")]
