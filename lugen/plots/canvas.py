"""What all pictures share: text that stays text, units and colours."""

import io
import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import cmocean
import matplotlib
import numpy as np
import xarray as xr
from matplotlib.colors import FuncNorm, ListedColormap, Normalize, PowerNorm
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..analysis.results import case_of, seconds
from .fonts import families_for

LAND = "#cbbfa3"
# Where a map has no value: water from the start, and land that got wet.
WATER, DAMP = "#c6dbef", "#8f9c8a"
DPI = 130
_HALF = np.linspace(0, 1, 128)
# From the deep sea to the shore, and from lowland to hills.
HYPSOMETRIC = ListedColormap(
    np.vstack([cmocean.cm.ice(0.25 + 0.7 * _HALF), cmocean.cm.topo(0.68 + 0.32 * _HALF)])
)
NAMED = "gauge", "section", "structure"  # the axes whose labels are the user's
SIGNED = ("surface", "u", "v", "buoyancy", "pressure", "potential_vorticity", "shift_x", "shift_y")
COLOURS = {
    "depth": cmocean.cm.deep,
    "max_depth": cmocean.cm.deep,
    "max_surface": cmocean.cm.amp,
    "max_speed": cmocean.cm.speed,
    "max_discharge": cmocean.cm.speed,
    "max_momentum_flux": cmocean.cm.matter,
    "min_depth": cmocean.cm.deep,
    "flood_duration": cmocean.cm.tempo,
    "arrival_time": cmocean.cm.thermal_r,
    "u": cmocean.cm.delta,
    "v": cmocean.cm.delta,
    "potential_vorticity": cmocean.cm.curl,
    "spread": cmocean.cm.dense,
    "share": cmocean.cm.matter,
    "probability": ListedColormap(matplotlib.colormaps["YlOrRd"](np.linspace(0.15, 1, 256))),
    "likelihood": ListedColormap(matplotlib.colormaps["YlOrRd"](np.linspace(0.05, 1, 256))),
}


@contextmanager
def plain_text(result: xr.Dataset) -> Iterator[None]:
    """Users' titles and names are never read as mathematics, and get fonts that have their
    characters.
    """
    names = [
        result.attrs["title"],
        *result.data_vars,
        *(name for dim in NAMED if dim in result.dims for name in result[dim].values),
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
    """Printable text. If too long it loses its middle, since names often differ at their ends."""
    whole = " ".join("".join(c if c.isprintable() else " " for c in str(text)[:5000]).split())
    end = width // 3
    return whole if len(whole) <= width else f"{whole[: width - end - 1]}…{whole[-end:]}"


def unit_of(data: xr.DataArray) -> str:
    units = str(data.attrs.get("units", ""))
    known = {"m s-1": "m/s", "m s-2": "m/s²", "m2 s-2": "m²/s²", "s-1": "1/s"}
    return (known | {"m2 s-1": "m²/s", "m3 s-2": "m³/s²", "m3 s-1": "m³/s", "m3": "m³"}).get(
        units, units
    )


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
    elif name in SIGNED and min(-low, high) > max(-low, high) / 10:
        return COLOURS.get(name, cmocean.cm.balance), -max(-low, high), max(-low, high)
    elif name in ("spread", "depth", "max_depth", "max_speed", "likelihood"):
        low = 0.0
    sequential = cmocean.cm.haline if name in SIGNED else COLOURS.get(name, cmocean.cm.haline)
    return sequential, low, high if high > low else low + (abs(low) * 1e-6 or 1e-6)


def colour_scale(values: np.ndarray, name: str, limits: Any = None) -> tuple[Any, Normalize]:
    """A map's colours and norm. A root scale brings out low ground and early arrivals."""
    colours, low, high = limits or colour_range(values, name)
    if name == "bed" and low < 0 < high:

        def to_colour(z: np.ndarray) -> np.ndarray:
            return np.sign(z) * np.sqrt(z / np.where(z < 0, low, high))

        def to_height(share: np.ndarray) -> np.ndarray:
            return share**2 * np.where(share < 0, low, high)

        return HYPSOMETRIC, FuncNorm((to_colour, to_height), low, high)
    if (
        name == "arrival_time"
        and (values < low + (high - low) / 3).sum() > 0.75 * np.isfinite(values).sum()
    ):
        return colours, PowerNorm(0.5, low, high)
    return colours, Normalize(low, high)


def round_values(norm: Normalize) -> list[float]:
    """Values for ticks and contours, about evenly spaced in colour."""
    low, high = np.array([norm.vmin, norm.vmax], float)
    if type(norm) is Normalize:
        return list(MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(low, high))
    chosen = list[float]()
    for start, end in ((low, 0), (0, high)) if low < 0 < high else ((low, high),):
        decade = 10 ** np.floor(np.log10(end - start))
        for step in decade * np.array([1, 0.5, 0.1, 0.05, 0.01]):  # the roundest first
            multiples = np.arange(np.ceil(start / step), np.floor(end / step) + 1)
            for value in sorted(step * multiples, key=abs):
                is_round = low >= 0 or np.isclose(value, float(f"{value:.1g}"))
                if is_round and all(abs(norm(value) - norm(one)) > 0.11 for one in chosen):
                    chosen.append(value)
    return sorted(chosen)
