"""Maps of a result with its land, in which each nest lies on top of its parent."""

import textwrap
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ..analysis.nests import finest_maps
from ..analysis.results import case_of, on_sphere, with_xy
from ..analysis.shore import ground, sea
from . import furniture, relief
from .blocks import block_starts, thinned
from .canvas import DAMP, DPI, LAND, colour_scale, round_values, short

PIXELS_PER_BLOCK = 1.3  # at the least, so that each block of cells is drawn
MOST_GAUGES = 30
ALONG_A_CONTOUR = 0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9  # where its label may stand, the best first
JUMP = 0.15  # of the colour scale, between two cells
SHADES = 111  # of the relief; so many that level ground has one of them


def _jumps(colours: np.ndarray) -> np.ndarray:
    """The cells beside a wall or a shore, where several contours would lie on one another."""
    found = np.zeros(colours.shape, bool)
    for own, marks in ((colours, found), (colours.T, found.T)):
        steep = np.abs(np.diff(own)) > JUMP
        marks[:, 1:] |= steep
        marks[:, :-1] |= steep
    return found


class Sheet:
    """One grid of a result, in blocks of cells."""

    def __init__(
        self, result: xr.Dataset, most: list[float], names: tuple[str, str], unit: float
    ) -> None:
        """`most` are the rows and the columns of blocks, and `names` those of the map's axes."""
        self.result = result
        self.blocks = [
            block_starts(result.sizes[dim], n) for dim, n in zip("yx", most, strict=True)
        ]
        self.shape = len(self.blocks[0]), len(self.blocks[1])
        axes = xr.broadcast(*(result[name] for name in names))
        self.x, self.y = (self.thinned(axis, "mean") / unit for axis in axes)

    def thinned(self, data: Any, keep: str) -> np.ndarray:
        values = data.transpose("y", "x").values if hasattr(data, "dims") else data
        return thinned(values, self.blocks[0], self.blocks[1], keep)


class MapFigure(Figure):
    atlas: "Atlas"


class Atlas:
    """Maps side by side. On a grid that is one cell wide they are curves.

    A map's values are the blocks of all its sheets, in one row.
    """

    def __init__(self, result: xr.Dataset, panels: int, dpi: int = DPI, within: Any = None) -> None:
        """`within` is a part of another figure to draw in, without the title and the datums."""
        self.result, self.degrees = result, "lon" in case_of(result)["grid"]
        self.line = next((dim for dim, other in ("xy", "yx") if result.sizes[other] == 1), None)
        spans = [float(np.ptp(result[dim].values)) for dim in "xy"]
        self.size, self.unit = (1000, "km") if max(spans) >= 5000 else (1, "m")
        if on_sphere(result):
            spans[0] *= np.cos(np.radians(float(result["y"].mean())))
            self.size, self.unit = 1, "degrees"
        self.shape = 0.55 if self.line else spans[1] / spans[0]
        height = float(np.clip(4.1 * self.shape, 1.6, 5.5))
        width = min(5.6, height / self.shape + 1.9)
        self.figure = MapFigure(
            figsize=(max(5.2, width * panels), height + 1.3), layout="constrained"
        )
        self.figure.atlas = self
        # The inches that a map gets at the least, beside its labels and its colour bar.
        across, up = self.figure.get_figwidth() / panels - 2.0, height - 0.2
        if 0.1 < self.shape < 10:
            across, up = min(across, up / self.shape), min(up, across * self.shape)
        self.names, self.scale = (("lon", "lat"), 1) if self.degrees else (("x", "y"), self.size)
        self.sheets = self.sheets_in([inches * dpi / PIXELS_PER_BLOCK for inches in (up, across)])
        self.axes = (within or self.figure).subplots(1, panels, squeeze=False)[0]
        self.figure.suptitle(short(result.attrs["title"]), fontweight="bold")
        self.datums = "" if self.line else furniture.datums(result)
        self.outlines: list[np.ndarray] = []  # of each sheet, as (point, 2)
        self.labels: dict[int, furniture.Labels] = {}  # by the panel
        self.drawn: list[Any] = []  # the meshes of values
        self.explained: dict[str, str] = {}
        self.explain({})

    def sheets_in(self, blocks: list[float]) -> list[Sheet]:
        """Each grid gets its share of so many rows and columns of blocks."""
        if self.line:
            return [Sheet(self.result, [np.inf] * 2, self.names, self.scale)]
        sheets = []
        for grid in map(with_xy, finest_maps(self.result)):
            shares = [np.ptp(grid[dim].values) / np.ptp(self.result[dim].values) for dim in "yx"]
            if all(shares):
                sheets.append(
                    Sheet(grid, list(np.multiply(blocks, shares)), self.names, self.scale)
                )
        return sheets

    def values(self, of: Callable[[xr.Dataset], Any], keep: str = "highest") -> np.ndarray:
        """`of` gives a (y, x) field of one grid's result."""
        return self.joined([sheet.thinned(of(sheet.result), keep) for sheet in self.sheets])

    def joined(self, parts: list[np.ndarray]) -> np.ndarray:
        return np.concatenate([part.ravel() for part in parts])

    def parted(self, values: np.ndarray) -> list[np.ndarray]:
        ends = np.cumsum([sheet.x.size for sheet in self.sheets])
        parts = zip(np.split(values, ends[:-1]), self.sheets, strict=True)
        return [part.reshape(sheet.shape) for part, sheet in parts]

    def meshes(self, panel: int, values: np.ndarray, layer: float, **style: Any) -> list[Any]:
        """`layer` is below 1: a sheet's whole stack lies beneath that of the next."""
        style |= {"shading": "nearest", "rasterized": True}
        return [
            self.axes[panel].pcolormesh(
                sheet.x, sheet.y, part, zorder=self.height(n, layer), **style
            )
            for n, (sheet, part) in enumerate(zip(self.sheets, self.parted(values), strict=True))
        ]

    def height(self, sheet: int, layer: float) -> float:
        return (sheet + layer) / len(self.sheets)

    def draw(
        self, panel: int, values: np.ndarray, name: str, label: str, title: str, limits: Any = None
    ) -> list[Any]:
        """Draw a map and its colour bar. NaN has no colour. Returns what `update` takes."""
        ax, (colours, norm) = self.axes[panel], colour_scale(values, name, limits)
        low, high = np.array([norm.vmin, norm.vmax], float)
        ax.set_title(title)
        if self.line:
            along = self.result[self.line].values / self.size
            curves = ax.plot(along, values, label=name.replace("_", " "))
            if name in ("surface", "max_surface"):
                bed = ground(self.result).ravel()
                ax.fill_between(along, bed.min() - 0.05 * (high - bed.min()), bed, color=LAND)
            axis = {"x": "lon", "y": "lat"}[self.line] if on_sphere(self.result) else self.line
            ax.set(xlabel=f"{axis} ({self.unit})", ylabel=label)
            if limits:
                ax.update_datalim([(along[0], low), (along[0], high)])
            return curves
        meshes = self.meshes(panel, values, 0.5, cmap=colours.with_extremes(bad="none"), norm=norm)
        self.drawn += meshes
        self.background(panel)
        if name == "bed":
            darkness = ListedColormap([(0, 0, 0, one) for one in np.linspace(0.5, 0, SHADES)])
            self.meshes(panel, self.brightness, 0.6, cmap=darkness, vmin=relief.DARKEST, vmax=1.05)
        beyond = int((values < low).any()) + 2 * int((values > high).any())
        arrows = ("neither", "min", "max", "both")[beyond]
        style = {"ticks": None if type(norm) is Normalize else round_values(norm)}
        ax.figure.colorbar(meshes[0], ax=ax, label=label, shrink=0.85, extend=arrows, **style)
        return meshes

    def contours(self, panel: int, values: np.ndarray, unit: str) -> None:
        """Contours at round values. Each level is labelled once, on its longest line."""
        if self.line or not np.isfinite(values).any():
            return
        low, high = np.nanpercentile(values, [1, 99])
        levels = round_values(norm := self.drawn[0].norm)
        lines: dict[float, list[np.ndarray]] = {one: [] for one in levels if low < one < high}
        for number, (sheet, part) in enumerate(zip(self.sheets, self.parted(values), strict=True)):
            part = np.where(_jumps(norm(part).filled(np.nan)), np.nan, part)
            if lines and np.isfinite(part).any():
                style = {"colors": "w", "linewidths": 0.6, "zorder": self.height(number, 0.7)}
                found = self.axes[panel].contour(sheet.x, sheet.y, part, list(lines), **style)
                for level, segments in zip(lines, found.allsegs, strict=True):
                    lines[level] += [one for one in segments if len(one) > 1]
        for level in filter(lines.get, lines):
            line = max(lines[level], key=lambda one: np.ptp(one, axis=0).sum())
            places = line[(len(line) * np.array(ALONG_A_CONTOUR)).astype(int)]
            self.labels[panel].add_on_a_line(f"{level:.4g} {unit}", places)

    @cached_property
    def brightness(self) -> np.ndarray:
        return self.values(relief.brightness, "mean")

    def background(self, panel: int) -> None:
        """Land everywhere in relief, with the axes, the shore, the nests and the gauges."""
        ax = self.axes[panel]
        ax.spines[:].set_position(("outward", 1.5))  # or they would hide the outer cells
        meshes = self.shade(panel, np.ones(self.brightness.size, bool), LAND)
        edges = (mesh.get_coordinates().data for mesh in meshes)
        self.outlines = [np.vstack([e[0], e[:, -1], e[-1, ::-1], e[::-1, 0]]) for e in edges]
        aspect = 1 / np.cos(np.radians(self.sheets[0].y.mean())) if self.degrees else 1
        ax.set(aspect=aspect if (to_scale := 0.1 < self.shape < 10) else "auto")
        if self.degrees:
            furniture.tick_in_degrees(ax)
        else:
            ax.set(xlabel=f"x ({self.unit})", ylabel=f"y ({self.unit})")
            ax.ticklabel_format(useOffset=False, style="plain")
        ax.locator_params(nbins=6 if self.shape < 1.2 and not self.degrees else 4)
        self.outline(ax)
        metres = None if self.degrees else self.scale
        bar = [furniture.add_scale_bar(ax, metres)] if to_scale else []
        self.labels[panel] = furniture.Labels(ax, bar)
        self.mark_gauges(panel)

    def outline(self, ax: Any) -> None:
        """The initial shore, and each nest."""
        for number, (sheet, outline) in enumerate(zip(self.sheets, self.outlines, strict=True)):
            height = self.height(number, 0.75)
            if (water := sea(sheet.result)) is not None:
                wet = sheet.thinned(water, "mean") > 0.5
                if wet.any() and not wet.all():
                    style = {"colors": "0.15", "linewidths": 0.4, "zorder": height}
                    ax.contour(sheet.x, sheet.y, wet, [0.5], **style)
            if number:
                ax.plot(
                    *outline.T, color="0.2", linewidth=0.7, linestyle="--", gapcolor="w", zorder=1.5
                )

    def name_nests(self, panel: int) -> None:
        """Label each nest at its northern corner."""
        for sheet, outline in zip(self.sheets[1:], self.outlines[1:], strict=True):
            corner = outline[(outline[:, 1] - 1e-3 * outline[:, 0]).argmax()]
            self.labels[panel].add(short(sheet.result.attrs["nest"], 20), corner, style="italic")

    def mark_gauges(self, panel: int) -> None:
        if "gauge" not in self.result.dims:
            return
        places = (self.result[f"gauge_{name}"].values / self.scale for name in self.names)
        for gauge, *place in list(zip(self.result["gauge"].values, *places, strict=True))[
            :MOST_GAUGES
        ]:
            self.axes[panel].plot(*place, "^", ms=5, color="k", mec="w", mew=0.6)
            self.labels[panel].add(short(gauge, 20), place)

    def shade(self, panel: int, where: np.ndarray, colour: str) -> list[Any]:
        """Colour the cells beneath a map that have no value. Returns what `update` takes."""
        if self.line:
            return []
        if colour == DAMP:  # which tells of the flow, and so lies above a basemap
            flat = ListedColormap([colour])
            return self.meshes(panel, np.where(where, 1.0, np.nan), 0.4, cmap=flat, vmin=0, vmax=1)
        style = {"vmin": relief.DARKEST, "vmax": relief.BRIGHTEST}
        shades = ListedColormap(relief.shades(colour, SHADES))
        light = self.brightness if colour == LAND else relief.under_water(self.brightness)
        return self.meshes(panel, np.where(where, light, np.nan), 0.25, cmap=shades, **style)

    def explain(self, colours: dict[str, str]) -> None:
        """A legend of the colours that are no values, with the datums. It replaces any other."""
        self.explained = colours
        self.figure.legends.clear()
        if not self.line and (colours or self.datums):
            patches = [Patch(color=colour, label=text) for colour, text in colours.items()]
            style: Any = {"ncols": 3, "frameon": False, "fontsize": 7.5, "title_fontsize": 7}
            title = textwrap.fill(self.datums, int(17 * self.figure.get_figwidth()))
            self.figure.legend(handles=patches, title=title, loc="outside lower center", **style)

    def reveal_basemap(self, opacity: float) -> None:
        for mesh in self.drawn:
            mesh.set_alpha(opacity)
        self.explain({colour: text for colour, text in self.explained.items() if colour == DAMP})

    def update(self, artists: list[Any], values: np.ndarray) -> None:
        for artist, part in zip(artists, self.parted(values), strict=False):
            (artist.set_ydata if self.line else artist.set_array)(part.ravel())
