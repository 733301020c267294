"""A picture of a case before it runs: its ground, nests, sides, structures and sources."""

import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..analysis import nests
from ..analysis.results import with_xy
from ..analysis.terrain import on_terrain
from ..case.side_tables import SIDES, kind_of
from ..ensemble.experiment import Experiment
from ..ensemble.progress import Watcher
from ..ensemble.runner import Additions
from ..ensemble.simulation import Members
from ..forcing import storm
from ..grid.side_parts import cells_of_part
from . import canvas, maps
from .atlas import Atlas
from .works import draw_works, open_edges

COLOURS = {"wall": "0.15", "periodic": "C7", "open": "C9", "outflow": "C2", "discharge": "C4"}
FORCED = "C1"
MOST_NESTS = 11  # with a map of their own


def _sides(experiment: Experiment) -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
    """The kind of each side or part, and its line."""
    grid, boundaries = experiment.inputs.grid, experiment.model.tables.boundaries
    for number, name in enumerate(SIDES if boundaries else ()):
        axis, far = divmod(number, 2)
        side = getattr(boundaries, name)
        ranges = (grid.x_range, grid.y_range)
        edges = np.linspace(*ranges[1 - axis], grid.cells[1 - axis] + 1)
        parts = [("wall" if isinstance(side, tuple) else kind_of(side), slice(0, edges.size))]
        for part in side if isinstance(side, tuple) else ():
            parts.append((kind_of(part), cells_of_part(part, name, grid) or slice(0, 0)))
        for kind, cells in parts:
            along = edges[cells.start : cells.stop + 1]
            across = np.full_like(along, ranges[axis][far])
            yield (kind, along, across) if axis else (kind, across, along)


def _draw_sources(atlas: Atlas, experiment: Experiment, place: Any) -> None:
    ax, grid, forcing = atlas.axes[0], experiment.inputs.grid, experiment.case.forcing
    if "uplift" in atlas.result and (uplift := atlas.result["uplift"][0].values).any():
        sheet, levels = atlas.sheets[0], np.abs(uplift).max() * np.array([-0.5, -0.1, 0.1, 0.5])
        ax.contour(
            sheet.x, sheet.y, sheet.thinned(uplift, "extreme"), levels, colors="C3", linewidths=0.9
        )
        ax.plot([], [], "C3", lw=0.9, label="uplift; dashed where the bed sinks")
    for inflow in getattr(forcing, "inflows", None) or ():
        ax.plot(*place(*grid.place(inflow.at)), "o", color="C6", mec="k", label="inflow")
    if getattr(forcing, "storm", None):
        track = storm.track_of(
            forcing.storm, experiment.inputs, experiment.case.run.end, forcing.ambient_pressure
        )
        times = np.linspace(0, experiment.case.run.end, 100)
        eye = (np.interp(times, track.times, track.columns[name]) for name in ("lon", "lat"))
        ax.plot(
            *place(*grid.from_degrees(*eye)), "C3", lw=2, label="storm", scalex=False, scaley=False
        )


def _placing(atlas: Atlas, experiment: Experiment) -> Callable[[Any, Any], Any]:
    """From the grid's coordinates to the map's."""
    grid = experiment.inputs.grid
    return grid.degrees if atlas.degrees else lambda x, y: (x / atlas.scale, y / atlas.scale)


def _divided(result: Any, count: int) -> tuple[Figure, list[Any]]:
    """A figure with a part for each grid."""
    columns = min(count, 2 if count == 4 else 3)
    rows = -(-count // columns)
    figure = Figure(figsize=(5.2 * columns, 4 * rows + 1), layout="constrained")
    figure.suptitle(canvas.short(result.attrs["title"]), fontweight="bold")
    cells = figure.add_gridspec(rows, columns)
    return figure, [figure.add_subfigure(cells[number]) for number in range(count)]


def set_up(experiment: Experiment, **options: Any) -> Figure:
    changes = {"run.members": 1, "assimilation": None, "output.fields": None, "output.every": None}
    with warnings.catch_warnings(action="ignore"):
        first = Experiment(experiment.given._scenario(0).updated(changes))
        with Members(first, Watcher(False), Additions(), **options) as members:
            result = with_xy(on_terrain(members.result()))
    with canvas.plain_text(result):
        if "bed" not in result:
            return maps.mean_and_spread(result, maps.Choice())
        inner = [entry["name"] for entry in nests.listed(result)][:MOST_NESTS]
        figure, parts = _divided(result, 1 + len(inner)) if inner else (None, [None])
        atlas = maps.ground(result, parts[0])
        if atlas.line:
            return (maps.ground(result) if inner else atlas).figure
        ax, place = atlas.axes[0], _placing(atlas, first)
        for kind, x, y in (*_sides(first), *open_edges(first)):
            style = {"color": COLOURS.get(kind, FORCED), "lw": 3, "clip_on": False, "zorder": 3}
            ax.plot(*place(x, y), label=kind, solid_capstyle="butt", **style)
        atlas.name_nests(0)
        _draw_sources(atlas, experiment, place)
        draw_works(ax, first, place)
        for name, part in zip(inner, parts[1:], strict=False):
            nest = maps.ground(with_xy(on_terrain(nests.nest(result, name))), part)
            nest.axes[0].set(title=f"nest {canvas.short(name, 40)}", autoscale_on=False)
            draw_works(nest.axes[0], first, _placing(nest, first))
        named = {label: line for line, label in zip(*ax.get_legend_handles_labels(), strict=True)}
        (figure := figure or atlas.figure).legends.clear()
        below: Any = {"loc": "outside lower center", "title": atlas.datums, "title_fontsize": 7}
        figure.legend(named.values(), named, ncols=3, frameon=False, **below)
        return figure
