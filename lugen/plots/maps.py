"""Maps of an ensemble, still and moving."""

import io
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from PIL import Image

from ..analysis import shore
from ..analysis.blocks import by_places
from ..analysis.ensembles import exceedance, statistics
from ..analysis.hazard import how_many
from ..analysis.results import (
    arrival_threshold,
    completed,
    depth_with,
    field,
    require_among,
    time_index,
    tracers_of,
)
from ..analysis.views import view_of
from ..analysis.weights import Weights, among, member_weights
from ..errors import InputError
from ..water import DRY_DEPTH
from .atlas import Atlas, Sheet
from .basemap import underlay
from .blocks import evenly
from .canvas import (
    DAMP,
    DPI,
    LAND,
    SIGNED,
    colour_range,
    labelled,
    moment,
    png,
    unit_of,
)

MOST_FRAMES, FILM_DPI = 150, 80
LEVELS = ("surface", "max_surface")  # which hold the bed where a member is dry


def _among(data: xr.DataArray, measure: xr.DataArray, least: float, weights: Weights) -> np.ndarray:
    """The mean and the spread of the members whose `measure` is above `least`, cell by cell."""
    found = np.full((2, *data.shape[1:]), np.nan)
    for (index, values), (_, measured) in zip(by_places(data), by_places(measure), strict=True):
        found[:, *index] = among(values, measured > least, weights)
    return found


def mean_and_spread_on(then: xr.Dataset, name: str, film: float) -> list[np.ndarray]:
    """The mean and the spread at one time. They are NaN where no member is deeper than `film`.

    On a shore a third map follows, which is 1 where any member has water at all.
    """
    data = field(then, name)
    depth_name = depth_with(name)
    shores = view_of(then).shores and depth_name in then
    if shores and name in (*LEVELS, "arrival_time"):
        measure, least = (data, -1) if name == "arrival_time" else (field(then, depth_name), film)
        maps = list(_among(data, measure, least, member_weights(then)))
    else:
        wet = exceedance(then, film, depth_name).values > 0 if shores else True
        maps = [np.where(wet, part.values, np.nan) for part in statistics(then, name, ()).values()]
    if shores:
        maps.append(np.where(exceedance(then, DRY_DEPTH, depth_name).values > 0, 1.0, np.nan))
    return maps


@dataclass(frozen=True)
class Choice:
    variable: str | None = None
    time: float | None = None  # the nearest output is taken; by default the last
    member: int | None = None  # by default the ensemble
    layer: int = 0


class _Panels:
    """The mean and the spread of a variable, or its value in one member."""

    def __init__(self, result: xr.Dataset, choice: Choice, dpi: int = DPI) -> None:
        require_among(result, "member", choice.member or 0)
        require_among(result, "layer", choice.layer)
        # One member may be a failed one, which is shown as far as it got.
        chosen = completed(result) if choice.member is None else result.isel(member=[choice.member])
        if choice.member is not None:
            chosen.attrs = {key: one for key, one in chosen.attrs.items() if key != "scenarios"}
        self.result = chosen.assign(status=0 * chosen["status"]).isel(
            layer=choice.layer, missing_dims="ignore"
        )
        data = field(self.result, choice.variable, on_grid=True)
        self.name = str(data.name)
        self.unit = unit_of(data)
        self.moving = "time" in data.dims
        count, members = self.result.sizes["member"], how_many(self.result)
        self.titles = (
            [f"mean of {members}", "spread"]
            if count > 1
            else [f"member {int(self.result['member'][0])}"]
        )
        self.note = f", layer {choice.layer}" if "layer" in result.dims else ""
        self.atlas = Atlas(self.result, len(self.titles), dpi)
        self.film = max(min(1e-3, arrival_threshold(result) / 10), DRY_DEPTH)
        of_some = (*LEVELS, "arrival_time", *tracers_of(result))
        if count > 1 and view_of(result).shores and self.name in of_some:
            among = "arrived" if self.name == "arrival_time" else "wet"
            self.titles = [f"mean of {members}, where {among}", f"spread, where {among}"]

    def values(self, index: int) -> list[np.ndarray]:
        """The values of each panel at one output time.

        On a shore a last one follows, which is 1 where there is water too thin to be drawn.
        """
        each = [self.values_on(sheet, index) for sheet in self.atlas.sheets]
        return [self.atlas.joined(list(parts)) for parts in zip(*each, strict=True)]

    def values_on(self, sheet: Sheet, index: int) -> list[np.ndarray]:
        mean, spread, *damp = mean_and_spread_on(
            sheet.result.isel(time=index), self.name, self.film
        )
        maps = [*[mean, spread][: len(self.titles)], *damp]
        first = "lowest" if self.name == "arrival_time" else "highest"
        keep = ["extreme" if self.name in SIGNED else first, "highest"]
        return [sheet.thinned(values, keep[min(n, 1)]) for n, values in enumerate(maps)]

    def shade(self, values: list[np.ndarray] | np.ndarray) -> list[Any]:
        """Shade the water that has no value, and return its artists."""
        if len(values) == len(self.titles):
            return []
        thin = (
            "wet, with no arrival"
            if self.name == "arrival_time"
            else f"thinner than {1e3 * self.film:g} mm"
        )
        starts_dry = np.asarray(shore.initial_depth(self.result)) <= self.film
        if starts_dry.any() or np.isnan(values[0]).any():
            self.atlas.explain({LAND: "dry", DAMP: thin})
        return [self.atlas.shade(panel, values[-1] > 0, DAMP) for panel in range(len(self.titles))]

    def title(self, panel: int, index: int) -> str:
        when = f", {moment(self.result, index)}" if self.moving else ""
        return self.titles[panel] + self.note + when

    def draw(
        self, panel: int, values: np.ndarray, index: int, over: np.ndarray | None = None
    ) -> list[Any]:
        name = (self.name, "spread")[panel]
        label = labelled(f"spread of {self.name}" if panel else self.name, self.unit)
        return self.atlas.draw(
            panel,
            values,
            name,
            label,
            self.title(panel, index),
            None if over is None else colour_range(over, name),
        )


def mean_and_spread(result: xr.Dataset, choice: Choice) -> Figure:
    panels, index = _Panels(result, choice), time_index(result, choice.time)
    values = panels.values(index)
    for panel in range(len(panels.titles)):
        panels.draw(panel, values[panel], index)
    panels.shade(values)
    return panels.atlas.figure


def animation(result: xr.Dataset, choice: Choice, basemap: Path | None = None) -> bytes:
    """A GIF with one colour scale for all of its frames."""
    panels, count = _Panels(result, choice, FILM_DPI), result.sizes["time"]
    if not panels.moving:
        raise InputError(f"{panels.name} does not change in time, so it cannot be animated")
    indices = evenly(count, MOST_FRAMES)
    frames = np.array([np.array(panels.values(index), "float32") for index in indices])
    artists = [
        panels.draw(n, frames[0, n], 0, over=frames[:, n]) for n in range(len(panels.titles))
    ]
    shades = panels.shade(frames[0])
    if basemap:
        underlay(panels.atlas, basemap)
    images = []
    for index, frame in zip(indices, frames, strict=True):
        for n, artist in enumerate(artists):
            panels.atlas.update(artist, frame[n])
            panels.atlas.axes[n].set_title(panels.title(n, index))
        for shade in shades:
            panels.atlas.update(shade, frame[-1])
        images.append(
            Image.open(io.BytesIO(png(panels.atlas.figure, FILM_DPI)))
            .convert("RGB")
            .quantize(255, dither=Image.Dither.NONE)
        )
        panels.atlas.figure.set_layout_engine("none")  # so that nothing shifts from frame to frame
    images[0].save(
        buffer := io.BytesIO(), "GIF", save_all=True, append_images=images[1:], duration=150, loop=0
    )
    return buffer.getvalue()


def ground(result: xr.Dataset, within: Any = None) -> Atlas:
    def bed(grid: xr.Dataset) -> np.ndarray:
        return np.where(shore.inside(grid), shore.ground(grid), np.nan)

    atlas, title = Atlas(result, 1, within=within), "bed, initial shoreline and gauges"
    atlas.draw(0, atlas.values(bed, "mean"), "bed", "bed elevation (m)", title)
    return atlas
