"""Maps of an ensemble, still and moving."""

import io
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from PIL import Image

from ..analysis.ensembles import exceedance, over_members, statistics
from ..analysis.results import (
    WET,
    arrival_threshold,
    blocks,
    completed,
    field,
    initial_depth,
    seconds,
)
from ..analysis.views import view_of
from ..errors import InputError
from .atlas import Atlas, Sheet
from .canvas import (
    DAMP,
    DPI,
    LAND,
    SIGNED,
    WATER,
    colour_range,
    labelled,
    moment,
    png,
    time_scale,
    unit_of,
)

MOST_FRAMES, FILM_DPI = 150, 80
LEVELS = ("surface", "max_surface")  # which hold the bed where a member is dry


def _among(data: xr.DataArray, measure: xr.DataArray, least: float) -> np.ndarray:
    """The mean and the spread of the members whose `measure` is above `least`, cell by cell."""
    found = np.full((2, *data.shape[1:]), np.nan)
    for block in blocks(data, ("member",)):
        counted = measure.isel(block).values > least
        values = np.where(counted, data.isel(block).values, 0).astype(float)
        count = counted.sum(axis=0)
        mean = values.sum(axis=0) / np.where(count, count, np.nan)
        variance = (counted * (values - mean) ** 2).sum(axis=0) / np.maximum(count - 1, 1)
        found[(slice(None), *block.values())] = mean, np.sqrt(variance)
    return found


@dataclass(frozen=True)
class Choice:
    variable: str | None = None
    time: float | None = None  # the nearest output is taken; by default the last
    member: int | None = None  # by default the ensemble
    layer: int = 0


class _Panels:
    """The mean and the spread of a variable, or its value in one member."""

    def __init__(self, result: xr.Dataset, choice: Choice, dpi: int = DPI) -> None:
        for name, number, count in (
            ("member", choice.member or 0, result.sizes["member"]),
            ("layer", choice.layer, result.sizes.get("layer", 1)),
        ):
            if not 0 <= number < count:
                raise InputError(
                    f"there is no {name} {number}; the result has {name}s 0 to {count - 1}"
                )
        # One member may be a failed one, which is shown as far as it got.
        chosen = completed(result) if choice.member is None else result.isel(member=[choice.member])
        self.result = chosen.assign(status=0 * chosen["status"]).isel(
            layer=choice.layer, missing_dims="ignore"
        )
        data = field(self.result, choice.variable, on_grid=True)
        self.name = str(data.name)
        self.unit = unit_of(data)
        self.moving = "time" in data.dims
        count = self.result.sizes["member"]
        self.titles = (
            [f"mean of {count} members", "spread"]
            if count > 1
            else [f"member {int(self.result['member'][0])}"]
        )
        self.note = f", layer {choice.layer}" if "layer" in result.dims else ""
        self.atlas = Atlas(self.result, len(self.titles), dpi)
        self.film = max(min(1e-3, arrival_threshold(result) / 10), WET)
        if count > 1 and view_of(result).shores and self.name in (*LEVELS, "arrival_time"):
            among = "wet" if self.name in LEVELS else "arrived"
            self.titles = [f"mean of {count} members, where {among}", f"spread, where {among}"]

    def values(self, index: int) -> list[np.ndarray]:
        """Each panel's.

        On a shore a last one follows, which is 1 where there is water too thin to be drawn.
        """
        each = [self.values_on(sheet, index) for sheet in self.atlas.sheets]
        return [self.atlas.joined(list(parts)) for parts in zip(*each, strict=True)]

    def values_on(self, sheet: Sheet, index: int) -> list[np.ndarray]:
        then = sheet.result.isel(time=index)
        found = statistics(then, self.name, ())
        maps = [found[part].values for part in ("mean", "spread")[: len(self.titles)]]
        keep = [
            "extreme"
            if self.name in SIGNED
            else "lowest"
            if self.name == "arrival_time"
            else "highest",
            "highest",
        ]
        if view_of(then).shores:
            depth = then["depth" if self.moving else "max_depth"]
            if self.name == "arrival_time":
                maps = list(_among(then[self.name], then[self.name], -1)[: len(maps)])
            elif self.name in LEVELS:
                maps = list(_among(then[self.name], depth, self.film)[: len(maps)])
            else:
                wet = exceedance(then, self.film, str(depth.name)).values > 0
                maps = [np.where(wet, values, np.nan) for values in maps]
            maps.append(np.where(exceedance(then, WET, str(depth.name)).values > 0, 1.0, np.nan))
        return [sheet.thinned(values, keep[min(n, 1)]) for n, values in enumerate(maps)]

    def shade(self, values: list[np.ndarray] | np.ndarray) -> list[Any]:
        """The artists of the water that has no value."""
        if len(values) == len(self.titles):
            return []
        thin = (
            "wet, with no arrival"
            if self.name == "arrival_time"
            else f"thinner than {1e3 * self.film:g} mm"
        )
        if (self.result["depth"][0, 0].values <= self.film).any() or np.isnan(values[0]).any():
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
    panels, times = _Panels(result, choice), seconds(result)
    if choice.time is not None and not 0 <= choice.time <= times[-1] * (1 + 1e-9):
        raise InputError(
            f"the time {choice.time:g} s is outside the run, which ends at {times[-1]:g} s"
        )
    index = -1 if choice.time is None else int(np.abs(times - choice.time).argmin())
    values = panels.values(index)
    for panel in range(len(panels.titles)):
        panels.draw(panel, values[panel], index)
    panels.shade(values)
    return panels.atlas.figure


def animation(result: xr.Dataset, choice: Choice) -> bytes:
    """A GIF with one colour scale for all of its frames."""
    panels, count = _Panels(result, choice, FILM_DPI), result.sizes["time"]
    if not panels.moving:
        raise InputError(f"{panels.name} does not change in time, so it cannot be animated")
    indices = np.unique(np.linspace(0, count - 1, min(count, MOST_FRAMES)).round().astype(int))
    frames = np.array([np.array(panels.values(index), "float32") for index in indices])
    artists = [
        panels.draw(n, frames[0, n], 0, over=frames[:, n]) for n in range(len(panels.titles))
    ]
    shades = panels.shade(frames[0])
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


def _flooding(result: xr.Dataset, panels: int) -> tuple[xr.Dataset, Atlas]:
    if not view_of(result).depth or "max_depth" not in result:
        raise InputError(
            "maps of flooding and arrival are for the model shallow_water and subclasses of its law"
        )
    return completed(result), Atlas(completed(result), panels)


def _sea(result: xr.Dataset) -> np.ndarray:
    return np.asarray(initial_depth(result)) > WET


def _shade_wetted(atlas: Atlas, water: str, damp: str) -> None:
    sea = atlas.values(_sea) > 0
    wetted = atlas.values(lambda grid: (exceedance(grid, WET).values > 0) & ~_sea(grid)) > 0
    for panel in range(len(atlas.axes)):
        atlas.shade(panel, sea, WATER)
        atlas.shade(panel, wetted, DAMP)
    all_sea = atlas.values(_sea, "lowest").all()
    atlas.explain({WATER: water} if all_sea else {WATER: water, DAMP: damp, LAND: "never wet"})


def flood_probability(result: xr.Dataset, threshold: float | None = None) -> Figure:
    """On land that starts dry. The threshold is by default the case's arrival threshold."""
    result, atlas = _flooding(result, 1)
    depth = arrival_threshold(result) if threshold is None else threshold

    def on_land(grid: xr.Dataset) -> np.ndarray:
        probability = exceedance(grid, depth).values
        shown = ~_sea(grid) if atlas.line else ~_sea(grid) & (probability > 0)
        return np.where(shown, probability, np.nan)

    count = result.sizes["member"]
    title = f"flooding deeper than {depth:g} m" + (f", {count} members" if count > 1 else "")
    atlas.draw(0, atlas.values(on_land), "probability", "probability", title)
    _shade_wetted(atlas, "water from the start", "wet, but less deep")
    return atlas.figure


def arrival_time(result: xr.Dataset) -> Figure:
    """The median of the members that arrive, beside how many do."""
    count = completed(result).sizes["member"]
    result, atlas = _flooding(result, min(count, 2))
    size, unit = time_scale(result)

    def median(grid: xr.Dataset) -> xr.DataArray:
        return over_members(grid["arrival_time"], lambda times: np.nanmedian(times, axis=0))

    def arriving(grid: xr.Dataset) -> xr.DataArray:
        return over_members(grid["arrival_time"], lambda times: np.isfinite(times).mean(axis=0))

    with warnings.catch_warnings(action="ignore"):  # where no member's wave arrives
        times = atlas.values(median, "lowest") / size
    title = f"when the surface first rises {arrival_threshold(result):g} m"
    label = f"arrival time ({unit}){', median of those that arrive' if count > 1 else ''}"
    atlas.draw(0, times, "arrival_time", label, title)
    if count > 1:
        share, title = atlas.values(arriving), f"how many of {count} members arrive"
        atlas.draw(1, np.where(share > 0, share, np.nan), "share", "share of the members", title)
    _shade_wetted(atlas, "water that never rises so much", "wet, but less deep")
    return atlas.figure


def bed(result: xr.Dataset) -> Figure:
    atlas, title = Atlas(result, 1), "bed, initial shoreline and gauges"
    atlas.draw(0, atlas.values(lambda grid: grid["bed"], "mean"), "bed", "bed elevation (m)", title)
    return atlas.figure
