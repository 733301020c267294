"""Structures, sections and open edges in the picture of a set-up. They are member 0's."""

from collections.abc import Callable, Iterator
from typing import Any, cast

import numpy as np
from matplotlib.patheffects import withStroke

from ..case.side_tables import edge_parts_of, kind_of
from ..ensemble.experiment import Experiment
from ..grid.chains import Chain, distances_along, places_along
from ..grid.grid import Grid
from ..inputs.lines import Line
from ..models.shallow_water.conduit_ends import conduits_of, places_of
from .canvas import short

Placing = Callable[[Any, Any], Any]  # from the grid's x and y to the picture's
HALO = [withStroke(linewidth=2.5, foreground="w")]
MOST_NAMES = 30


def _works(experiment: Experiment) -> Any:
    """The structures of the outermost grid, if the model is shallow water."""
    model = cast(Any, experiment.model)
    return getattr(model.levels[0].model if hasattr(model, "levels") else model, "works", None)


def _faces(grid: Grid, axis: np.ndarray, row: np.ndarray, column: np.ndarray) -> np.ndarray:
    """The x and y of one line that has a gap after each face."""
    corners = np.array([[column, column + axis, np.nan * axis], [row, row + 1 - axis, 0 * axis]])
    origin = np.array([grid.x_range[0], grid.y_range[0]])
    return (origin + corners.T.reshape(-1, 2) * grid.spacing).T


def open_edges(experiment: Experiment) -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
    """The kind of each part of the mask's edge, and its faces."""
    if works := _works(experiment):
        given = edge_parts_of(works.water.tables.boundaries)
        for part, table in zip(works.start.site.edge, given, strict=False):
            x, y = _faces(works.water.grid, part.axis, *part.face())
            yield kind_of(table), x, y


def _draw_section(ax: Any, line: Line, grid: Grid, place: Placing) -> None:
    """Its arrow points to where the discharge is positive."""
    ax.plot(*place(*line.points.T), "k--", lw=1.2, label="section", path_effects=HALO)
    length = distances_along(line.points, grid)[-1]
    before, middle = (
        np.array(place(*places_along(line.points, s * length, grid))) for s in (0.49, 0.5)
    )
    east, north = (middle - before) * (1, ax.get_aspect() if ax.get_aspect() != "auto" else 1)
    right = 14 * np.array([north, -east]) / max(np.hypot(east, north), 1e-300)
    style = {"textcoords": "offset points", "annotation_clip": True}
    ax.annotate("", middle, right, arrowprops={"arrowstyle": "<-", "shrinkB": 0}, **style)
    start = place(*places_along(line.points, 0.15 * length, grid))
    ax.annotate(short(line.name, 20), start, (4, 0), fontsize=8, path_effects=HALO, **style)


def draw_works(ax: Any, experiment: Experiment, place: Placing) -> None:
    if not (works := _works(experiment)):
        return
    site, grid, tables = works.start.site, works.water.grid, works.water.tables
    ax.set(xlim=ax.get_xlim(), ylim=ax.get_ylim())  # a line may go on beyond the grid
    if site.levees:
        faces: Chain = site.levees.faces
        ax.plot(*place(*_faces(grid, faces.axis, faces.row, faces.column)), "0.1", lw=0.5)
        for line in site.levees.lines:
            ax.plot(*place(*line.points.T), "C3", lw=1.5, label="levee, beside its faces")
    if works.levees:
        broken = works.levees.opened > 0
        x, y = _faces(grid, faces.axis[broken], faces.row[broken], faces.column[broken])
        ax.plot(*place(x, y), "yellow", lw=3, label="breach" if broken.any() else "")
    for number, table in conduits_of(tables.structures).items():
        x, y = place(*places_of(table, number, grid).T)
        colour = "C6" if table.kind == "pump" else "C9"
        label = f"{table.kind}, from its dot"
        ax.plot(x, y, color=colour, marker="o", markevery=[0], ms=5, mec="k", lw=2, label=label)
    for line in list(site.sections)[:MOST_NAMES]:
        _draw_section(ax, line, grid, place)
