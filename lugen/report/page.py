"""The report's sections, in their order."""

import json
import warnings
from collections.abc import Iterator
from html import escape
from importlib import resources
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ..analysis import nests, shore
from ..analysis.budgets import budgets
from ..analysis.diagnostics import Diagnostics, amplitude_line, correction_line
from ..analysis.forecast import forecast
from ..analysis.observations import Reference, records_file
from ..analysis.results import case_of, completed, tracers_of, with_xy
from ..analysis.scores import score, score_table
from ..analysis.terrain import on_terrain
from ..analysis.views import view_of
from ..analysis.weights import Weights, member_weights
from ..ensemble.doubts import early_arrivals, idle_noise, missing_weight
from ..ensemble.summary import failures
from ..models.shallow_water.budget import volume_budget
from ..models.shallow_water.tracers import mass_budget
from ..plots import curves, drifters, maps
from ..plots import floods as flooding
from ..plots.canvas import time_scale
from .answer import answer, hazard_of, number
from .discharges import discharges
from .layers import Hazard
from .markup import Section, image, paragraph, section, table

MOST_NESTS = 12  # with a picture of their own
VOLUMES = (1e9, "km³"), (1e6, "million m³"), (1, "m³")
# The page may load nothing.
POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'"


def _settings(case: dict[str, Any]) -> Iterator[tuple[str, str]]:
    def brief(value: Any) -> Any:
        if isinstance(value, dict):
            return {
                key: brief(item) for key, item in value.items() if (key, item) != ("scale", 1.0)
            }
        return float(f"{value:.7g}") if isinstance(value, float) else value

    for name, content in case.items():
        if name == "title":
            continue
        if name == "structures":
            content = {str(number): one for number, one in enumerate(content)}
        if name == "nests":
            content = {nest["name"]: nest for nest in content}
        for key, value in content.items() if isinstance(content, dict) else [("", content)]:
            text = value if isinstance(value, str) else json.dumps(brief(value), ensure_ascii=False)
            if value not in ({}, []):
                yield f"{name}.{key}".rstrip("."), text if len(text) < 400 else text[:400] + " …"


def _gauges(result: xr.Dataset, against: Reference | None, units: str | None) -> Iterator[Section]:
    if "gauge" in result.dims:
        records = against if against is not None and records_file(against) else None
        too_many = result.sizes["gauge"] > curves.MOST_GAUGES
        more = [paragraph(f"The first {curves.MOST_GAUGES} gauges.")] if too_many else []
        yield "Gauges", [*more, image(curves.plumes(result, None, records, units), "Gauge plumes")]


def _drifters(result: xr.Dataset) -> Iterator[Section]:
    if "drifter_x" in result and 1 not in (result.sizes["x"], result.sizes["y"]):
        shares = result["drifter_x"].isel(gauge_time=-1).isnull().mean("drifter").values
        gone = np.average(shares, weights=member_weights(result))
        more = [paragraph(f"By the end, {gone:.1%} of them have left the domain.")] if gone else []
        yield "Drifters", [image(drifters.tracks_and_map(result, None, None), "Drifters"), *more]


def _spread_and_assimilation(result: xr.Dataset) -> Iterator[Section]:
    if "automatic_noise" in result.attrs:
        added = [name for name in map(str, result) if name.startswith("grid_error_")]
        names = ", ".join(name.removeprefix("grid_error_") for name in added)
        more = [paragraph(f"The grid's remaining error is added to {names}.")] if added else []
        yield "The spread", [paragraph(amplitude_line(result.attrs)), *more]
    if "assimilation" in result.attrs:
        found = Diagnostics(result)
        tables = map(table, filter(None, (found.inputs(), found.gauges())))
        yield "Assimilation", [paragraph(" ".join(found.sentences())), *tables]


def _scores(result: xr.Dataset, against: Reference, units: str | None) -> Section:
    with warnings.catch_warnings(record=True) as unmatched:
        warnings.simplefilter("always", UserWarning)
        scores = score(result, against, units=units)
    name = Path(str(against["file"] if isinstance(against, dict) else against)).name
    return "Scores", [
        paragraph(f"Against {name}, from {scores['samples']:,} samples."),
        *(
            paragraph(str(one.message), "failed")
            for one in unmatched
            if one.category is UserWarning
        ),
        table(score_table(scores)),
        image(curves.rank_histogram(scores), "Rank histogram"),
    ]


def _nests(result: xr.Dataset, threshold: float | None, years: float | None) -> Iterator[Section]:
    for index, entry in enumerate(nests.listed(result)):
        nest = with_xy(on_terrain(nests.nest(result, entry["name"])))
        parent = f"the nest {entry['parent']}" if entry["parent"] else "the grid"
        columns, rows = entry["cells"]
        parts = [
            paragraph(f"{columns} x {rows} cells, {entry['ratio']} times finer than {parent}.")
        ]
        if index < MOST_NESTS and "max_depth" in nest and shore.land(nest).any():
            parts.append(
                image(flooding.flood_probability(nest, threshold, years), "Probability of flooding")
            )
        yield f"Nest {entry['name']}", parts


def _tracers(result: xr.Dataset) -> Iterator[Section]:
    for name in tracers_of(result):
        parts = []
        if name in result:
            parts.append(image(maps.mean_and_spread(result, maps.Choice(name)), f"Maps of {name}"))
        if f"gauge_{name}" in result:
            parts.append(image(curves.plumes(result, name), f"Plumes of {name}"))
        terms = mass_budget(result, name, np.arange(result.sizes["member"]))
        heading = f"mass ({result[f'{name}_mass'].attrs['units']})"
        yield f"Tracer {name}", [*parts, _budget_table(heading, terms, member_weights(result))]


def _budget_table(heading: str, terms: dict[str, np.ndarray], weights: Weights) -> str:
    if all(len(one) == 1 for one in terms.values()):
        return table([("term", heading), *((name, number(one[0])) for name, one in terms.items())])
    rows = [
        (name, *map(number, (np.average(one, weights=weights), one.min(), one.max())))
        for name, one in terms.items()
    ]
    return table([(heading, "mean", "least", "most"), *rows])


def _budgets(result: xr.Dataset) -> Iterator[Section]:
    if volumes := volume_budget(result, np.arange(result.sizes["member"])):
        largest = max(np.abs(one).max() for one in volumes.values())
        size, unit = next(one for one in VOLUMES if largest >= 10 * one[0] or one[0] == 1)
        volumes["change"] = volumes["at the end"] - volumes["at the start"]
        scaled = {name: one / size for name, one in volumes.items()}
        yield "Volume budget", [_budget_table(f"volume ({unit})", scaled, member_weights(result))]
        return  # water came or went, so nothing is conserved
    view = view_of(result)
    if ("volume" in result or not view.main or view.main in result) and (
        changes := budgets(result)
    ):
        lines = [
            f"The largest relative change of {name} is {np.abs(values).max():.2g}."
            for name, values in changes.items()
        ]
        sides = case_of(result).get("boundaries", {}).values()
        if not all(side in ("wall", "periodic") for side in sides):
            lines.append("The domain has open sides, so what crosses them is part of the change.")
        picture = image(curves.conservation(result, changes), "Conservation")
        yield "Conservation", [paragraph(" ".join([*lines, *view.losses])), picture]


def _sections(
    result: xr.Dataset,
    against: Reference | None,
    units: str | None,
    threshold: float | None,
    rated: Hazard | None,
) -> Iterator[Section]:
    best = with_xy(forecast(result))
    if (result["status"] == 0).any():
        good = completed(best)
        yield from answer(good, threshold, rated)
        yield from _gauges(good, against, units)
        yield from discharges(good)
        yield from _drifters(good)
        yield from _spread_and_assimilation(result)
        if against is not None:
            yield _scores(best, against, units)
        yield from _nests(good, threshold, rated.years if rated else None)
        yield from _tracers(on_terrain(good))
        yield from _budgets(completed(with_xy(result)))
    if failed := failures(result, most=200):
        yield "Failed members", [paragraph(line, "failed") for line in failed]
    has_relief = "bed" in result and np.ptp(shore.ground(best))
    terrain = [image(maps.ground(on_terrain(best)).figure, "The bed")] if has_relief else []
    if keys := json.loads(result.attrs.get("scenarios", "{}")).get("keys"):
        terrain.append(
            paragraph(
                f"Each scenario sets {', '.join(keys)}. The values below are those of the first."
            )
        )
    yield (
        "Set-up",
        [*terrain, f'<div class="setup">{table(_settings(case_of(result)), False)}</div>'],
    )


def _cautions(result: xr.Dataset) -> list[str]:
    """The warnings at the top of the page."""
    found = Diagnostics(result).doubts() if "assimilation" in result.attrs else []
    found += [*missing_weight(result), *idle_noise(result), *early_arrivals(result)]
    if failed := int((result["status"] != 0).sum()):
        found.append(f"{failed} of the members failed, and are left out of everything below.")
    return [paragraph(text, "failed") for text in found]


def page(
    result: xr.Dataset,
    against: Reference | None = None,
    units: str | None = None,
    threshold: float | None = None,
    return_period: float | None = None,
    years: float | None = None,
) -> str:
    case, rated = case_of(result), hazard_of(result, return_period, years)
    with warnings.catch_warnings(record=True) as given:
        warnings.simplefilter("always", UserWarning)
        sections = [section(*one) for one in _sections(result, against, units, threshold, rated)]
    told = {str(one.message): one.category for one in given}
    for text, category in told.items():
        warnings.warn(text, category, stacklevel=1)
    of_periods = [text for text in told if text.startswith("the return period")]
    attributes, (columns, rows) = result.attrs, case["grid"]["cells"]
    size, unit = time_scale(result)
    summary = (
        f"{int((result['status'] == 0).sum())} of {result.sizes['member']} members completed "
        f"{case['run']['end'] / size:.4g} {unit} on {columns} x {rows} cells, in "
        f"{number(attributes['stepping_seconds'])} s on the {attributes['backend']} backend of "
        f"lugen {attributes['lugen_version']}."
    )
    summary += f" {correction_line(attributes)}" if "multifidelity" in attributes else ""
    title = escape(attributes["title"])
    style = resources.files(__package__).joinpath("page.css").read_text(encoding="utf-8")
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">',
        f"<title>{title}</title>\n<style>{style}</style>\n</head>\n<body>\n<h1>{title}</h1>",
        paragraph(summary, "quiet"),
        *_cautions(with_xy(result)),
        *(paragraph(text[0].upper() + text[1:], "failed") for text in of_periods),
        *sections,
        "</body>\n</html>\n",
    ]
    return "\n".join(lines)
