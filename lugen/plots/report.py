"""One HTML page about a result, with nothing outside it."""

import base64
import json
import warnings
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ..analysis import nests
from ..analysis.budgets import budgets
from ..analysis.observations import Reference, records_file
from ..analysis.results import case_of, initial_depth, maps, with_xy
from ..analysis.scores import score, score_table
from ..analysis.views import view_of
from ..ensemble.watching import failures
from ..models.shallow_water.budget import volume_budget
from . import curves
from . import maps as charts
from .canvas import png

STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2530;
  max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }
h1 { margin-bottom: 0; overflow-wrap: anywhere; }
h2 { border-bottom: 1px solid #d5dae0; margin-top: 2rem; }
img { max-width: 100%; height: auto; vertical-align: top; }
table { border-collapse: collapse; margin: .5rem 0; }
td, th { padding: .15rem 1.2rem .15rem 0; text-align: left;
  vertical-align: top; overflow-wrap: anywhere; }
td:first-child { color: #55606c; min-width: 13rem; }
tr + tr { border-top: 1px solid #eceff2; }
.failed { color: #a32015; }
.setup { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; }
.setup table { flex: 1 1 26rem; font-size: 13px; }
"""


def _paragraph(text: str, style: str = "") -> str:
    return f'<p class="{style}">{escape(text)}</p>'


def _table(rows: Iterable[Iterable[str]], header: bool = False) -> str:
    lines = []
    for n, row in enumerate(rows):
        tag = "th" if header and n == 0 else "td"
        lines.append("<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row) + "</tr>")
    return "<table>" + "\n".join(lines) + "</table>"


def _image(figure: Figure, text: str) -> str:
    figure.suptitle("")  # the page has the title
    data = base64.b64encode(png(figure, 130)).decode()
    width = round(100 * figure.get_figwidth())
    return f'<img alt="{escape(text)}" width="{width}" src="data:image/png;base64,{data}">'


def _settings(case: dict[str, Any]) -> Iterator[tuple[str, str]]:
    def brief(value: Any) -> Any:
        if isinstance(value, dict):
            return {
                key: brief(item) for key, item in value.items() if (key, item) != ("scale", 1.0)
            }
        return float(f"{value:.7g}") if isinstance(value, float) else value

    for table, content in case.items():
        if table == "title":
            continue
        if table == "nests":
            content = {nest["name"]: nest for nest in content}
        for key, value in content.items() if isinstance(content, dict) else [("", content)]:
            text = value if isinstance(value, str) else json.dumps(brief(value), ensure_ascii=False)
            if value not in ({}, []):
                yield f"{table}.{key}".rstrip("."), text if len(text) < 400 else text[:400] + " …"


def _flooding(result: xr.Dataset, threshold: float | None) -> tuple[str, list[str]]:
    arrival = _image(charts.arrival_time(result), "Arrival time")
    if np.all(initial_depth(result)):
        return "Arrival time", [arrival]
    note = _paragraph("The line is the initial shore. Land is tan only where no member wetted it.")
    flooding = _image(charts.flood_probability(result, threshold), "Inundation probability")
    return "Inundation and arrival time", [note, flooding, arrival]


def _of_nest(
    result: xr.Dataset, entry: dict[str, Any], threshold: float | None
) -> tuple[str, list[str]]:
    nest = with_xy(nests.nest(result, entry["name"]))
    parent = f"the nest {entry['parent']}" if entry["parent"] else "the grid"
    note = (
        "{} x {} cells, ".format(*entry["cells"]) + f"{entry['ratio']} times finer than {parent}."
    )
    highest = charts.mean_and_spread(nest, charts.Choice("max_surface"))
    parts = [_paragraph(note), _image(highest, "Maps of max_surface")]
    if not np.all(initial_depth(nest)):
        parts.append(_image(charts.flood_probability(nest, threshold), "Inundation probability"))
    return f"Nest {escape(entry['name'])}", parts


def _sections(
    result: xr.Dataset, against: Reference | None, units: str | None, threshold: float | None
) -> Iterator[tuple[str, list[str]]]:
    case, good = case_of(result), int((result["status"] == 0).sum())
    view = view_of(result)
    if failed := failures(result, most=200):
        yield (
            "Failed members",
            [
                _paragraph("They are left out of everything below."),
                *(_paragraph(line, "failed") for line in failed),
            ],
        )
    if good:
        with warnings.catch_warnings(record=True) as unmatched:
            warnings.simplefilter("always", UserWarning)
            scores = None if against is None else score(result, against, units=units)
        names = view.reported or [name for name in maps(result) if "time" in result[name].dims]
        figures = [
            _image(charts.mean_and_spread(result, charts.Choice(name)), f"Maps of {name}")
            for name in names
        ]
        yield "Mean and spread" if good > 1 else "Fields", figures
        if view.depth:
            yield _flooding(result, threshold)
        for entry in nests.listed(result):
            yield _of_nest(result, entry, threshold)
        if "gauge" in result.dims:
            records = against if against is not None and records_file(against) else None
            too_many = result.sizes["gauge"] > curves.MOST_GAUGES
            more = [_paragraph(f"The first {curves.MOST_GAUGES} gauges.")] if too_many else []
            yield (
                "Gauges",
                [*more, _image(curves.plumes(result, None, records, units), "Gauge plumes")],
            )
        if scores:
            name = Path(str(against["file"] if isinstance(against, dict) else against)).name
            note = [_paragraph(f"Against {name}, from {scores['samples']:,} samples.")]
            note += [
                _paragraph(str(caught.message), "failed")
                for caught in unmatched
                if caught.category is UserWarning
            ]
            yield (
                "Scores",
                [
                    *note,
                    _table(score_table(scores), header=True),
                    _image(curves.rank_histogram(scores), "Rank histogram"),
                ],
            )
        if volumes := volume_budget(result, np.flatnonzero(result["status"].values == 0)):
            rows = [
                (name, *(f"{value:.6g}" for value in (terms.mean(), terms.min(), terms.max())))
                for name, terms in volumes.items()
            ]
            heading = "volume (m³)", "mean", "least", "most"
            yield "Volume budget", [_table([heading, *rows], header=True)]
        if changes := budgets(result):
            closed = all(
                side in ("wall", "periodic") for side in case.get("boundaries", {}).values()
            )
            lines = [
                f"The largest relative change of {name} is {np.abs(values).max():.2g}."
                for name, values in changes.items()
            ]
            if not closed:
                lines.append(
                    "The domain has open sides, so what crosses them is part of the change."
                )
            lines += view.losses
            yield (
                "Conservation",
                [
                    _paragraph(" ".join(lines)),
                    _image(curves.conservation(result, changes), "Conservation"),
                ],
            )
    terrain = (
        _image(charts.bed(result), "The bed")
        if "bed" in result and np.ptp(result["bed"].values)
        else ""
    )
    yield "Set-up", [f'<div class="setup">{_table(_settings(case))}{terrain}</div>']


def report(
    result: xr.Dataset,
    against: Reference | None = None,
    units: str | None = None,
    threshold: float | None = None,
) -> str:
    case, result = case_of(result), with_xy(result)
    attributes = result.attrs
    good = int((result["status"] == 0).sum())
    title, (columns, rows) = escape(attributes["title"]), case["grid"]["cells"]
    summary = (
        f"{good} of {result.sizes['member']} members completed {case['run']['end']:g} "
        f"s on {columns} x {rows} cells, in "
        f"{attributes['stepping_seconds']:.3g} s on the {attributes['backend']} backend of "
        f"lugen {attributes['lugen_version']}."
    )
    body = (
        f"<h2>{heading}</h2>\n" + "\n".join(parts)
        for heading, parts in _sections(result, against, units, threshold)
    )
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>{STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>\n{_paragraph(summary)}\n"
        + "\n".join(body)
        + "\n</body>\n</html>\n"
    )
