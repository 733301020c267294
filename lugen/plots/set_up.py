"""A picture of a case before it runs: its ground, nests, sides, structures and sources."""

import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.figure import Figure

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


def set_up(experiment: Experiment, **options: Any) -> Figure:
    changes = {"run.members": 1, "assimilation": None, "output.fields": None, "output.every": None}
    with warnings.catch_warnings(action="ignore"):
        first = Experiment(experiment.given._scenario(0).updated(changes))
        with Members(first, Watcher(False), Additions(), **options) as members:
            result = with_xy(on_terrain(members.result()))
    with canvas.plain_text(result):
        if "bed" not in result:
            return maps.mean_and_spread(result, maps.Choice())
        atlas, grid = maps.ground(result), experiment.inputs.grid
        if atlas.line:
            return atlas.figure

        def place(x: Any, y: Any) -> Any:
            return grid.degrees(x, y) if atlas.degrees else (x / atlas.scale, y / atlas.scale)

        ax = atlas.axes[0]
        for kind, x, y in (*_sides(first), *open_edges(first)):
            style = {"color": COLOURS.get(kind, FORCED), "lw": 3, "clip_on": False, "zorder": 3}
            ax.plot(*place(x, y), label=kind, solid_capstyle="butt", **style)
        _draw_sources(atlas, experiment, place)
        draw_works(ax, first, place)
        named = {label: line for line, label in zip(*ax.get_legend_handles_labels(), strict=True)}
        atlas.figure.legend(
            named.values(), named, loc="outside lower center", ncols=3, frameon=False
        )
        return atlas.figure
