"""What all pictures share: text that stays text, units, and maps with land."""

import io
import logging
import textwrap
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import cmocean
import matplotlib
import numpy as np
import xarray as xr
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.patheffects import withStroke

from ..analysis.results import WET, case_of, initial_depth, on_sphere, seconds
from .fonts import families_for
from .thinning import block_starts, thinned

LAND = "#cbbfa3"
# Where a map has no value: water from the start, and land that got wet.
WATER, DAMP = "#c6dbef", "#8f9c8a"
DPI = 130
PIXELS_PER_BLOCK = 1.3  # at the least, so that each block of cells is drawn
SIGNED = ("surface", "u", "v", "buoyancy", "pressure", "potential_vorticity", "shift_x", "shift_y")
COLOURS = {
    "depth": cmocean.cm.deep,
    "max_depth": cmocean.cm.deep,
    "max_surface": cmocean.cm.amp,
    "max_speed": cmocean.cm.speed,
    "arrival_time": cmocean.cm.thermal_r,
    "u": cmocean.cm.delta,
    "v": cmocean.cm.delta,
    "potential_vorticity": cmocean.cm.curl,
    "spread": cmocean.cm.dense,
    "share": cmocean.cm.matter,
    "probability": ListedColormap(matplotlib.colormaps["YlOrRd"](np.linspace(0.15, 1, 256))),
    "bed": cmocean.cm.topo,
}


@contextmanager
def plain_text(result: xr.Dataset) -> Iterator[None]:
    """Users' titles and names are never read as mathematics, and get fonts that have their
    characters.
    """
    names = [
        result.attrs["title"],
        *result.data_vars,
        *(result["gauge"].values if "gauge" in result.dims else ()),
    ]
    fonts: Any = {"font.family": families_for("".join(map(str, names))), "font.size": 9}
    # A script's font may have no bold.
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
    with (
        matplotlib.rc_context({"text.parse_math": False, "text.usetex": False, **fonts}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def short(text: Any, width: int = 70) -> str:
    return textwrap.shorten("".join(c if c.isprintable() else " " for c in str(text)[:500]), 500)[
        :width
    ]


def unit_of(data: xr.DataArray) -> str:
    units = str(data.attrs.get("units", ""))
    return {"m s-1": "m/s", "m s-2": "m/s²", "m2 s-2": "m²/s²", "s-1": "1/s"}.get(units, units)


def labelled(name: str, unit: str) -> str:
    return name.replace("_", " ") + ("" if unit in ("", "1") else f" ({unit})")


def time_scale(result: xr.Dataset) -> tuple[float, str]:
    end = seconds(result)[-1]
    return next(
        (size, name)
        for size, name in ((86400, "days"), (3600, "h"), (60, "min"), (1, "s"))
        if end >= 5 * size or size == 1
    )


def time_label(result: xr.Dataset) -> str:
    start = case_of(result)["run"].get("start")
    return f"time ({time_scale(result)[1]}{f' since {start}'.replace('T', ' ') if start else ''})"


def moment(result: xr.Dataset, index: int) -> str:
    size, name = time_scale(result)
    return f"t = {seconds(result)[index] / size:.4g} {name}"


def png(figure: Figure, dpi: int = 100) -> bytes:
    figure.savefig(buffer := io.BytesIO(), format="png", dpi=dpi)
    return buffer.getvalue()


def colour_range(values: np.ndarray, name: str) -> tuple[Any, float, float]:
    """A diverging map about zero for a signed field that has both signs."""
    finite = values[np.isfinite(values)]
    low, high = np.percentile(finite, [0.5, 99.5]).tolist() if finite.size else (0.0, 1.0)
    if name in ("probability", "share"):
        low, high = 0.0, 1.0
    elif name in (*SIGNED, "bed") and min(-low, high) > (name != "bed") * max(-low, high) / 10:
        return COLOURS.get(name, cmocean.cm.balance), -max(-low, high), max(-low, high)
    elif name in ("spread", "depth", "max_depth", "max_speed"):
        low = 0.0
    sequential = (
        cmocean.cm.haline if name in (*SIGNED, "bed") else COLOURS.get(name, cmocean.cm.haline)
    )
    return sequential, low, high if high > low else low + (abs(low) * 1e-6 or 1e-6)


class Atlas:
    """Maps of one result, side by side. On a grid that is one cell wide they are curves."""

    def __init__(self, result: xr.Dataset, panels: int, dpi: int = DPI) -> None:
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
        self.figure = Figure(figsize=(max(5.2, width * panels), height + 1.3), layout="constrained")
        # The inches that a map gets at the least, beside its labels and its colour bar.
        across, up = self.figure.get_figwidth() / panels - 2.0, height - 0.2
        if 0.1 < self.shape < 10:
            across, up = min(across, up / self.shape), min(up, across * self.shape)
        self.blocks = [
            block_starts(
                result.sizes[dim], np.inf if self.line else inches * dpi / PIXELS_PER_BLOCK
            )
            for dim, inches in (("y", up), ("x", across))
        ]
        self.axes = self.figure.subplots(1, panels, squeeze=False)[0]
        self.figure.suptitle(short(result.attrs["title"]), fontweight="bold")

    def values(self, data: Any, keep: str = "highest") -> np.ndarray:
        """A (y, x) field with a value for each block of cells that is drawn."""
        rows, columns = self.blocks
        return thinned(
            data.transpose("y", "x").values if hasattr(data, "dims") else data, rows, columns, keep
        )

    def places(self, prefix: str = "") -> list[np.ndarray]:
        names, unit = (("lon", "lat"), 1) if self.degrees else (("x", "y"), self.size)
        if prefix:
            return [self.result[prefix + name].values / unit for name in names]
        return [
            self.values(axis, "mean") / unit
            for axis in xr.broadcast(*(self.result[name] for name in names))
        ]

    def draw(
        self, panel: int, values: np.ndarray, name: str, label: str, title: str, limits: Any = None
    ) -> Any:
        """NaN is land, or whatever else has no value. Returns what `update` takes."""
        ax, (colours, low, high) = self.axes[panel], limits or colour_range(values, name)
        ax.set_title(title)
        if self.line:
            along = self.result[self.line].values / self.size
            (curve,) = ax.plot(along, values.ravel(), label=name.replace("_", " "))
            if name in ("surface", "max_surface"):
                bed = self.result["bed"].values.ravel()
                ax.fill_between(along, bed.min() - 0.05 * (high - bed.min()), bed, color=LAND)
            axis = {"x": "lon", "y": "lat"}[self.line] if on_sphere(self.result) else self.line
            ax.set(xlabel=f"{axis} ({self.unit})", ylabel=label)
            if limits:
                ax.update_datalim([(along[0], low), (along[0], high)])
            return curve
        x, y = self.places()
        ax.spines[:].set_position(("outward", 1.5))  # or they would hide the outer cells
        colours = colours.with_extremes(bad="none")
        mesh = ax.pcolormesh(
            x, y, values, cmap=colours, vmin=low, vmax=high, shading="nearest", rasterized=True
        )
        self.shade(panel, np.ones(values.shape, bool), LAND)
        self.figure.colorbar(mesh, ax=ax, label=label, shrink=0.85)
        names = (
            ("longitude (°E)", "latitude (°N)")
            if self.degrees
            else (f"x ({self.unit})", f"y ({self.unit})")
        )
        aspect = 1 / np.cos(np.radians(y.mean())) if self.degrees else 1
        ax.set(xlabel=names[0], ylabel=names[1], aspect=aspect if 0.1 < self.shape < 10 else "auto")
        ax.ticklabel_format(useOffset=False, style="plain")
        ax.locator_params(nbins=6)
        if (depth := initial_depth(self.result)) is not None:
            wet = self.values(depth > WET, "mean") > 0.5
            if wet.any() and not wet.all():
                ax.contour(x, y, wet, [0.5], colors="0.15", linewidths=0.4)
        if "gauge" in self.result.dims:
            for gauge, *place in list(
                zip(self.result["gauge"].values, *self.places("gauge_"), strict=True)
            )[:30]:
                ax.plot(*place, "^", ms=5, color="k", mec="w", mew=0.6)
                halo = [withStroke(linewidth=2, foreground="w")]
                text = ax.annotate(
                    short(gauge, 20),
                    place,
                    (-5, 4),
                    textcoords="offset points",
                    ha="right",
                    fontsize=8,
                    path_effects=halo,
                )
                text.set_in_layout(False)
        return mesh

    def shade(self, panel: int, where: np.ndarray, colour: str) -> Any:
        """Beneath a map, to show where it has no value. Returns what `update` takes."""
        if self.line:
            return None
        style = {
            "cmap": ListedColormap([colour]),
            "shading": "nearest",
            "rasterized": True,
            "zorder": 0.5,
        }
        return self.axes[panel].pcolormesh(
            *self.places(), np.where(where, 1.0, np.nan), vmin=0, vmax=1, **style
        )

    def explain(self, colours: dict[str, str]) -> None:
        """A legend of the colours that are no values."""
        if not self.line:
            patches = [Patch(color=colour, label=text) for colour, text in colours.items()]
            self.figure.legend(
                handles=patches, loc="outside lower center", ncols=3, frameon=False, fontsize=7.5
            )

    def update(self, artist: Any, values: np.ndarray) -> None:
        if artist is not None:
            (artist.set_ydata if self.line else artist.set_array)(values.ravel())
