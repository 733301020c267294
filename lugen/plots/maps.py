"""Maps of an ensemble, still and moving."""

import io
import warnings
from dataclasses import dataclass

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from PIL import Image

from ..analysis.ensembles import exceedance, over_members, statistics
from ..analysis.results import case_of, completed, field, seconds
from ..errors import InputError
from .canvas import Atlas, colour_range, labelled, moment, png, time_scale, unit_of

MOST_FRAMES = 150


@dataclass(frozen=True)
class Choice:
    variable: str | None = None
    time: float | None = None  # the nearest output is taken; by default the last
    member: int | None = None  # by default the ensemble
    layer: int = 0


class _Panels:
    """The mean and the spread of a variable, or its value in one member."""

    def __init__(self, result: xr.Dataset, choice: Choice) -> None:
        for name, number, count in (
            ("member", choice.member or 0, result.sizes["member"]),
            ("layer", choice.layer, result.sizes.get("layer", 1)),
        ):
            if not 0 <= number < count:
                raise InputError(f"there is no {name} {number}; the result has {name}s 0 to {count - 1}")
        # One member may be a failed one, which is shown as far as it got.
        chosen = completed(result) if choice.member is None else result.isel(member=[choice.member])
        self.result = chosen.assign(status=0 * chosen["status"]).isel(layer=choice.layer, missing_dims="ignore")
        data = field(self.result, choice.variable, on_grid=True)
        self.name, self.unit, self.moving = str(data.name), unit_of(data), "time" in data.dims
        count = self.result.sizes["member"]
        self.titles = (
            [f"mean of {count} members", "spread"] if count > 1 else [f"member {int(self.result['member'][0])}"]
        )
        self.note = f", layer {choice.layer}" * ("layer" in result.dims)
        self.atlas = Atlas(self.result, len(self.titles))

    def values(self, index: int) -> list[np.ndarray]:
        then = self.result.isel(time=index)
        found = statistics(then, self.name, ())
        panels = [self.atlas.values(found[part]) for part in ("mean", "spread")[: len(self.titles)]]
        if case_of(then)["model"] == "shallow_water" and self.name != "arrival_time":
            film = case_of(then)["output"]["arrival_threshold"] / 10  # water thinner than this is drawn as land
            dry = self.atlas.values(exceedance(then, film, "depth" if self.moving else "max_depth")) == 0
            panels = [np.where(dry, np.nan, panel) for panel in panels]
        return panels

    def title(self, panel: int, index: int) -> str:
        return self.titles[panel] + self.note + f", {moment(self.result, index)}" * self.moving

    def draw(self, panel: int, values: np.ndarray, index: int, over: np.ndarray | None = None) -> object:
        name = (self.name, "spread")[panel]
        label = labelled(f"spread of {self.name}" if panel else self.name, self.unit)
        return self.atlas.draw(
            panel, values, name, label, self.title(panel, index), None if over is None else colour_range(over, name)
        )


def mean_and_spread(result: xr.Dataset, choice: Choice) -> Figure:
    panels, times = _Panels(result, choice), seconds(result)
    if choice.time is not None and not 0 <= choice.time <= times[-1] * (1 + 1e-9):
        raise InputError(f"the time {choice.time:g} s is outside the run, which ends at {times[-1]:g} s")
    index = -1 if choice.time is None else int(np.abs(times - choice.time).argmin())
    for panel, values in enumerate(panels.values(index)):
        panels.draw(panel, values, index)
    return panels.atlas.figure


def animation(result: xr.Dataset, choice: Choice) -> bytes:
    """A GIF with one colour scale for all of its frames."""
    panels, count = _Panels(result, choice), result.sizes["time"]
    if not panels.moving:
        raise InputError(f"{panels.name} does not change in time, so it cannot be animated")
    indices = np.unique(np.linspace(0, count - 1, min(count, MOST_FRAMES)).round().astype(int))
    frames = np.array([np.array(panels.values(index), "float32") for index in indices])
    artists = [panels.draw(n, values, 0, over=frames[:, n]) for n, values in enumerate(frames[0])]
    images = []
    for index, frame in zip(indices, frames, strict=True):
        for n, artist in enumerate(artists):
            panels.atlas.update(artist, frame[n])
            panels.atlas.axes[n].set_title(panels.title(n, index))
        images.append(
            Image.open(io.BytesIO(png(panels.atlas.figure, 80))).convert("RGB").quantize(255, dither=Image.Dither.NONE)
        )
        panels.atlas.figure.set_layout_engine("none")  # so that nothing shifts from frame to frame
    images[0].save(buffer := io.BytesIO(), "GIF", save_all=True, append_images=images[1:], duration=150, loop=0)
    return buffer.getvalue()


def _flooding(result: xr.Dataset, panels: int) -> tuple[xr.Dataset, Atlas]:
    if "max_depth" not in result:
        raise InputError("maps of flooding and arrival are for the model shallow_water")
    return completed(result), Atlas(completed(result), panels)


def flood_probability(result: xr.Dataset, threshold: float | None = None) -> Figure:
    """On land that starts dry. The threshold is by default the case's arrival threshold."""
    result, atlas = _flooding(result, 1)
    threshold = case_of(result)["output"]["arrival_threshold"] if threshold is None else threshold
    probability, sea = atlas.values(exceedance(result, threshold)), atlas.values(result["depth"][0, 0]) > 0
    title = f"flooding deeper than {threshold:g} m, {result.sizes['member']} members"
    atlas.draw(
        0,
        np.where(sea | ((probability == 0) & (not atlas.line)), np.nan, probability),
        "probability",
        "probability",
        title,
    )
    atlas.shade_water(sea)
    return atlas.figure


def arrival_time(result: xr.Dataset) -> Figure:
    result, atlas = _flooding(result, 1)
    size, unit = time_scale(result)
    with warnings.catch_warnings(action="ignore"):  # where no member's wave arrives
        times = atlas.values(over_members(result["arrival_time"], lambda values: np.nanmedian(values, axis=0))) / size
    threshold = case_of(result)["output"]["arrival_threshold"]
    atlas.draw(
        0, times, "arrival_time", f"arrival time ({unit})", f"when the surface first rises {threshold:g} m (median)"
    )
    atlas.shade_water(np.isnan(times) & (atlas.values(result["depth"][0, 0]) > 0))
    return atlas.figure


def bed(result: xr.Dataset) -> Figure:
    atlas = Atlas(result, 1)
    atlas.draw(0, atlas.values(result["bed"]), "bed", "bed elevation (m)", "bed, initial shoreline and gauges")
    return atlas.figure
