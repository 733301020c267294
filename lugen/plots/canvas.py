"""What all pictures share: text that stays text, units, and maps with land."""

import io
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
from matplotlib.patheffects import withStroke

from ..analysis.results import case_of, seconds

LAND = "#cbbfa3"
MOST_PIXELS = 900  # along a side of a map; finer grids are thinned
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
    "probability": ListedColormap(matplotlib.colormaps["YlOrRd"](np.linspace(0.15, 1, 256))),
    "bed": cmocean.cm.topo,
}


@contextmanager
def plain_text() -> Iterator[None]:
    """Users' titles and names are never read as mathematics."""
    with (
        matplotlib.rc_context({"text.parse_math": False, "text.usetex": False, "font.size": 9}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def short(text: Any, width: int = 70) -> str:
    return textwrap.shorten("".join(c if c.isprintable() else " " for c in str(text)[:500]), 500)[:width]


def unit_of(data: xr.DataArray) -> str:
    units = str(data.attrs.get("units", ""))
    return {"m s-1": "m/s", "m s-2": "m/s²", "m2 s-2": "m²/s²", "s-1": "1/s"}.get(units, units)


def labelled(name: str, unit: str) -> str:
    return name.replace("_", " ") + f" ({unit})" * (unit not in ("", "1"))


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
    if name == "probability":
        low, high = 0.0, 1.0
    elif name in (*SIGNED, "bed") and min(-low, high) > (name != "bed") * max(-low, high) / 10:
        return COLOURS.get(name, cmocean.cm.balance), -max(-low, high), max(-low, high)
    elif name in ("spread", "depth", "max_depth", "max_speed"):
        low = 0.0
    sequential = cmocean.cm.haline if name in (*SIGNED, "bed") else COLOURS.get(name, cmocean.cm.haline)
    return sequential, low, high if high > low else low + (abs(low) * 1e-6 or 1e-6)


class Atlas:
    """Maps of one result, side by side. On a grid that is one cell wide they are curves."""

    def __init__(self, result: xr.Dataset, panels: int) -> None:
        self.result, self.degrees = result, "lon" in case_of(result)["grid"]
        self.thinned = {dim: slice(None, None, -(-result.sizes[dim] // MOST_PIXELS)) for dim in "xy"}
        self.line = next((dim for dim, other in ("xy", "yx") if result.sizes[other] == 1), None)
        spans = [float(np.ptp(result[dim].values)) for dim in "xy"]
        self.size, self.unit = (1000, "km") if max(spans) >= 5000 else (1, "m")
        self.shape = 0.55 if self.line else spans[1] / spans[0]
        height = float(np.clip(4.1 * self.shape, 1.6, 5.5))
        width = min(5.6, height / self.shape + 1.9)
        self.figure = Figure(figsize=(max(5.2, width * panels), height + 1.1), layout="constrained")
        self.axes = self.figure.subplots(1, panels, squeeze=False)[0]
        self.figure.suptitle(short(result.attrs["title"]), fontweight="bold")

    def values(self, data: xr.DataArray) -> np.ndarray:
        return np.asarray((data if self.line else data.isel(self.thinned)).transpose("y", "x").values, float)

    def places(self, prefix: str = "") -> list[np.ndarray]:
        names = ("lon", "lat") if self.degrees else ("x", "y")
        found = self.result.isel({} if prefix else self.thinned)
        return [found[prefix + name].values / (1 if self.degrees else self.size) for name in names]

    def draw(self, panel: int, values: np.ndarray, name: str, label: str, title: str, limits: Any = None) -> Any:
        """NaN is land, or whatever else has no value. Returns what `update` takes."""
        ax, (colours, low, high) = self.axes[panel], limits or colour_range(values, name)
        ax.set_title(title)
        if self.line:
            along = self.result[self.line].values / self.size
            (curve,) = ax.plot(along, values.ravel(), label=name.replace("_", " "))
            if name in ("surface", "max_surface"):
                bed = self.result["bed"].values.ravel()
                ax.fill_between(along, bed.min() - 0.05 * (high - bed.min()), bed, color=LAND)
            ax.set(xlabel=f"{self.line} ({self.unit})", ylabel=label)
            if limits:
                ax.update_datalim([(along[0], low), (along[0], high)])
            return curve
        x, y = self.places()
        colours = colours.with_extremes(bad=LAND)
        mesh = ax.pcolormesh(x, y, values, cmap=colours, vmin=low, vmax=high, shading="nearest", rasterized=True)
        self.figure.colorbar(mesh, ax=ax, label=label, shrink=0.85)
        names = ("longitude (°E)", "latitude (°N)") if self.degrees else (f"x ({self.unit})", f"y ({self.unit})")
        aspect = 1 / np.cos(np.radians(y.mean())) if self.degrees else 1
        ax.set(xlabel=names[0], ylabel=names[1], aspect=aspect if 0.1 < self.shape < 10 else "auto")
        ax.ticklabel_format(useOffset=False, style="plain")
        ax.locator_params(nbins=6)
        if "depth" in self.result and "bed" in self.result:
            wet = self.values(self.result["depth"][0, 0]) > 0
            if wet.any() and not wet.all():
                ax.contour(x, y, wet, [0.5], colors="0.15", linewidths=0.5)
        if "gauge" in self.result.dims:
            for gauge, *place in list(zip(self.result["gauge"].values, *self.places("gauge_"), strict=True))[:30]:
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

    def shade_water(self, water: np.ndarray) -> None:
        """Over the first panel, where it has no value."""
        if not self.line:
            tint = np.where(water, 0.25, np.nan)
            self.axes[0].pcolormesh(
                *self.places(), tint, cmap="Blues", vmin=0, vmax=1, shading="nearest", rasterized=True
            )

    def update(self, artist: Any, values: np.ndarray) -> None:
        (artist.set_ydata if self.line else artist.set_array)(values.ravel())
