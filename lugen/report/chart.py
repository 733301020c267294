"""The report's map, which zooms and pans. Bokeh draws it, and chart.js fills it with a layer."""

import base64
import json
import zlib
from importlib import resources
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.colors import to_hex

from ..analysis.nests import finest_maps
from ..analysis.results import grid_of, on_sphere, with_xy
from ..analysis.shore import inside, sea
from ..plots import furniture, relief
from ..plots.blocks import block_starts, thinned
from ..plots.canvas import WATER, colour_scale, round_values, short
from . import markup
from .layers import Layer

# Blocks of cells in a layer, over all grids. They are halved until the layers fit in MOST_BYTES.
MOST_BLOCKS, MOST_BLOCKS_IN_TIME, MOST_BYTES = 600_000, 120_000, 9_000_000
LEVELS = 2**13  # that values are rounded to
SHADES, LAND = 128, "#e4dcc8"
COLOURS, STOPS = 256, 33  # in a layer's palette, and in its legend
MOST_LABELS = 40
CONTROLS = """
<div class="controls">
<label>Map <select id="layer"></select></label>
<label id="variants"><span id="choice"></span> <select id="variant"></select></label>
<input id="slider" type="range" min="0" aria-label="Time">
<label id="views">View <select id="view"></select></label>
<button id="whole" type="button">Reset the view</button>
</div>
<div id="chart"></div>
<div id="legend"><div id="colours"></div><div id="ticks"></div><div id="ends"></div></div>
<p id="pointer" aria-live="polite">Point at the map, or tap it, for a value.</p>
<noscript><p>This map needs JavaScript.</p></noscript>
"""


def _packed(numbers: np.ndarray) -> str:
    """16-bit numbers as compressed text. All low bytes come first, which compresses better."""
    planes = np.ascontiguousarray(numbers, "<u2").view("u1").reshape(-1, 2).T
    return base64.b64encode(zlib.compress(planes.tobytes(), 6)).decode()


def _encoded(values: np.ndarray, most: float, keep: str) -> dict[str, Any]:
    """A map, quantised for the page. The number 0 stands for no value."""
    share = min(1.0, (most / values.size) ** 0.5)
    rows, columns = (block_starts(n, n * share) for n in values.shape)
    values = thinned(values, rows, columns, keep)
    known = np.isfinite(values)
    low, high = (values[known].min(), values[known].max()) if known.any() else (0.0, 0.0)
    step = (high - low) / LEVELS or 1.0
    numbers = np.where(known, np.nan_to_num((values - low) / step).round() + 1, 0)
    return {"shape": values.shape, "low": float(low), "step": float(step), "data": _packed(numbers)}


def _relief(grid: xr.Dataset) -> np.ndarray:
    """Each cell's number in the palette of `_shades`."""
    light, water = relief.brightness(grid), np.asarray(sea(grid), bool)
    light = np.where(water, relief.under_water(light), light)
    shade = np.interp(light, (relief.DARKEST, relief.BRIGHTEST), (0, SHADES - 1))
    numbers = shade.round() + SHADES * water
    return np.where(inside(grid), numbers, np.nan)


def _shades() -> list[str]:
    return [to_hex(rgb) for colour in (LAND, WATER) for rgb in relief.shades(colour, SHADES)]


def _extent(grid: xr.Dataset, unit: float) -> list[float]:
    own = grid_of(grid)
    beyond = np.array(own.spacing) / 2 * own.nodes
    (west, east), (south, north) = own.x_range, own.y_range
    ends = west - beyond[0], east + beyond[0], south - beyond[1], north + beyond[1]
    return [float(end / unit) for end in ends]


def _figure(result: xr.Dataset, extents: list[list[float]], unit: float, axes: list[str]) -> Any:
    from bokeh import models
    from bokeh.embed import json_item
    from bokeh.plotting import figure

    (west, east, south, north), (x_label, y_label) = extents[0], axes
    figure_ = figure(
        name="map",
        x_range=(west, east),
        y_range=(south, north),
        x_axis_label=None if on_sphere(result) else x_label,
        y_axis_label=None if on_sphere(result) else y_label,
        sizing_mode="stretch_both",
        tools="pan,wheel_zoom,zoom_in,zoom_out",
        active_scroll="wheel_zoom",
        toolbar_location="above",
    )
    figure_.toolbar.logo, figure_.grid.visible = None, False
    figure_.select_one({"type": models.WheelZoomTool}).zoom_on_axis = False
    for axis in figure_.axis:
        axis.formatter = models.BasicTickFormatter(use_scientific=False)
    clear = {"nan_color": (0, 0, 0, 0)}
    shades = models.LinearColorMapper(_shades(), low=-0.5, high=2 * SHADES - 0.5, **clear)
    colours = models.LinearColorMapper(["black"], low=0, high=1, name="colours", **clear)
    for number, (left, right, bottom, top) in enumerate(extents):
        box = {"x": left, "y": bottom, "dw": right - left, "dh": top - bottom}
        for name, mapper, alpha in (("relief", shades, 1.0), ("values", colours, 0.88)):
            source = models.ColumnDataSource({"image": []}, name=f"{name}{number}")
            figure_.image("image", **box, source=source, color_mapper=mapper, global_alpha=alpha)
        if number:
            figure_.quad(
                left, right, top, bottom, fill_color=None, line_color="#444", line_dash="dashed"
            )
    if "gauge" in result.dims:
        names = ("lon", "lat") if on_sphere(result) else ("x", "y")
        x, y = ((result[f"gauge_{name}"].values / unit).tolist() for name in names)
        figure_.scatter(x, y, marker="triangle", size=9, color="black", line_color="white")
        if len(x) <= MOST_LABELS:
            labels = [short(name, 24) for name in result["gauge"].values]
            style = {"text_font_size": "12px", "text_outline_color": None, "text_color": "black"}
            columns = {"x": x, "y": y, "text": labels, "name": labels}
            source = models.ColumnDataSource(columns, name="labels")
            figure_.text("x", "y", "text", source=source, x_offset=7, y_offset=-3, **style)
    return json_item(figure_, "chart")


def _scale(name: str, maps: list[np.ndarray]) -> dict[str, Any]:
    """The palette is even in value. The legend is even in colour, with ticks at round values."""
    samples, extremes = [np.empty(0)], []
    for values in (part[np.isfinite(part)] for part in maps):
        samples.append(values[:: 1 + values.size // 50_000])
        extremes += [float(values.min()), float(values.max())] if values.size else []
    colours, norm = colour_scale(np.concatenate(samples), name)
    low, high = np.array([norm.vmin, norm.vmax], float).tolist()
    return {
        "palette": list(map(to_hex, colours(norm(np.linspace(low, high, COLOURS))))),
        "range": [low, high],
        "extremes": [min(extremes), max(extremes)] if extremes else None,
        "legend": list(map(to_hex, colours(np.linspace(0, 1, STOPS)))),
        "ticks": [(one, float(norm(one))) for one in round_values(norm) if low <= one <= high],
    }


def _described(layers: list[Layer], values: list[list[np.ndarray]], share: float) -> list[Any]:
    """The view of the whole grid has a colour scale for all grids, and that of a nest its own."""
    groups: dict[str, Any] = {}
    for layer, parts in zip(layers, values, strict=True):
        if layer.title not in groups:
            alike = [
                own for one, own in zip(layers, values, strict=True) if one.title == layer.title
            ]
            views = [[part for own in alike for part in own]]
            views += [[own[number] for own in alike] for number in range(1, len(parts))]
            groups[layer.title] = {
                "title": layer.title,
                "unit": layer.unit,
                "choice": layer.choice,
                "scales": [_scale(layer.colours, maps) for maps in views],
                "variants": [],
            }
        most = share * (MOST_BLOCKS_IN_TIME if layer.choice == "Time" else MOST_BLOCKS) / len(parts)
        encoded = [_encoded(part, most, layer.keep) for part in parts]
        groups[layer.title]["variants"].append({"name": layer.variant, "grids": encoded})
    return list(groups.values())


def chart(result: xr.Dataset, layers: list[Layer], first_nest: str | None = None) -> str:
    """The map's HTML. It opens on `first_nest`, or else on the whole grid."""
    from bokeh.resources import Resources

    parts = list(map(with_xy, finest_maps(result)))
    values = [[layer.of(grid).astype("float32") for grid in parts] for layer in layers]
    share = 1.0
    while len(json.dumps(groups := _described(layers, values, share))) > MOST_BYTES:
        share /= 2
    whole = grid_of(result)
    unit, name = (1000, "km") if np.ptp(whole.x_range) >= 5000 and not whole.sphere else (1, "m")
    axes = ["longitude (°E)", "latitude (°N)"] if whole.sphere else [f"x ({name})", f"y ({name})"]
    extents = [_extent(grid, unit) for grid in parts]
    content = {
        "figure": _figure(result, extents, unit, axes),
        "extents": extents,
        "names": ["the whole grid", *(f"nest {grid.attrs['nest']}" for grid in parts[1:])],
        "first": [None, *(grid.attrs["nest"] for grid in parts[1:])].index(first_nest),
        "axes": axes,
        "sphere": bool(whole.sphere),
        "stretch": float(np.cos(np.radians(np.mean(whole.y_range)))) if whole.sphere else 1.0,
        "relief": [_encoded(_relief(grid), MOST_BLOCKS / len(parts), "highest") for grid in parts],
        "layers": groups,
    }
    library = Resources(mode="inline", components=["bokeh"], log_level="warn").js_raw
    own = resources.files(__package__).joinpath("chart.js").read_text(encoding="utf-8")
    scripts = (f"<script>{text}</script>" for text in (*library, own))
    datums = [markup.paragraph(text, "quiet datums")] if (text := furniture.datums(result)) else []
    return "\n".join([CONTROLS, *datums, markup.data("content", content), *scripts])
