"""Drifters' tracks, beside a map of where they may be."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ..analysis import drifters, shore
from ..analysis.ensembles import exceedance
from ..analysis.hazard import how_many
from ..analysis.results import (
    arrival_threshold,
    completed,
    placed_grid,
    require_among,
    seconds,
    time_index,
)
from ..errors import InputError, counted
from .atlas import Atlas
from .blocks import evenly
from .canvas import LAND, WATER, time_scale

MOST_TRACKS = 300
FAINTEST = 0.01  # of the greatest density, that is drawn


def _draw_tracks(atlas: Atlas, result: xr.Dataset, last: int) -> str:
    """Draw some of the tracks, and return a title that says how many."""
    ax, sizes = atlas.axes[0], result.sizes
    chosen = evenly(sizes["drifter"], MOST_TRACKS // min(sizes["member"], 10))
    members = evenly(sizes["member"], MOST_TRACKS // chosen.size)
    xy = drifters.places(result, member=members, gauge_time=slice(last + 1), drifter=chosen)
    grid, lengths = placed_grid(result) if atlas.degrees else None, drifters.periods(result)

    def on_map(places: np.ndarray) -> Any:
        return np.array(grid.degrees(*places)) if grid else places / atlas.scale

    for number, tracks in enumerate(xy.transpose(3, 1, 0, 2)):
        colour = f"C{number % 10}"
        lines = [on_map(piece).T for track in tracks for piece in drifters.pieces(track, lengths)]
        ax.add_collection(LineCollection(lines, colors=colour, linewidths=0.6, zorder=2), False)
        for places, style in (
            (tracks[:, :, -1], {"color": colour}),
            (tracks[:, :, 0], {"color": "k", "marker": "x"}),
        ):
            known = on_map(places[np.isfinite(places).all(axis=1)].T)
            ax.plot(
                *known,
                **{"marker": ".", **style},
                ls="",
                ms=3,
                zorder=3,
                scalex=False,
                scaley=False,
            )
    some = "" if chosen.size == sizes["drifter"] else f"{chosen.size} of "
    whose = f"{some}{counted(sizes['drifter'], 'drifter')}"
    return f"tracks of {whose} in {counted(members.size, 'member')}"


def _ever_wet(grid: xr.Dataset) -> np.ndarray:
    if "max_depth" in grid:
        return np.asarray(exceedance(grid, arrival_threshold(grid)) > 0)
    sea = shore.sea(grid)
    return np.ones((grid.sizes["y"], grid.sizes["x"])) if sea is None else sea


def tracks_and_map(result: xr.Dataset, time: float | None, member: int | None) -> Figure:
    drifters.require_drifters(result)
    require_among(result, "member", member or 0)
    result = completed(result if member is None else result.isel(member=[member]))
    if 1 in (result.sizes["x"], result.sizes["y"]):
        raise InputError("a map of drifters needs a grid that is more than one cell wide")
    atlas, last = Atlas(result, 2), time_index(result, time, "gauge_time")
    area, unit = (1e6, "km²") if atlas.unit != "m" else (1.0, "m²")

    def on_points(grid: xr.Dataset) -> np.ndarray:
        """The density. In qg, each node shows the cell after it."""
        values = area * drifters.density(grid, time)
        return np.pad(values, [(0, grid.sizes["y"] - len(values))] * 2, "edge")

    values, (size, name) = atlas.values(on_points, "mean"), time_scale(result)
    values = np.where(values > FAINTEST * values.max(), values, np.nan)
    when = f"t = {seconds(result, 'gauge_time')[last] / size:.4g} {name}"
    atlas.background(0)
    atlas.axes[0].set_title(_draw_tracks(atlas, result, last))
    title = f"where they may be at {when}, {how_many(result).replace('corrected ', '')}"
    title = title if np.isfinite(values).any() else f"all have left by {when}"
    atlas.draw(1, values, "likelihood", f"probability for each {unit}", title)
    water = atlas.values(_ever_wet, "mean") > 0.5
    for panel in (0, 1):
        atlas.shade(panel, water, WATER)
    if not water.all():
        atlas.explain({WATER: "ever wet", LAND: "land"})
    return atlas.figure
