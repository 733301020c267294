"""What surrounds a map's values: ticks in degrees, the scale bar, the datums and the labels."""

from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.artist import Artist
from matplotlib.patheffects import withStroke
from matplotlib.ticker import FuncFormatter
from matplotlib.transforms import Bbox
from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar

from ..analysis.results import case_of, on_sphere
from ..geodesy.sphere import RADIUS
from .canvas import short

METRES_IN_A_DEGREE = np.radians(RADIUS)
# Where a label may stand beside its point, the best first.
CORNERS = ((-1, 1), (1, 1), (-1, -1), (1, -1), (0, 1), (0, -1), (-1, 0), (1, 0))
GAP = 4  # points


def longitude(degrees: float) -> str:
    east = round((degrees + 180) % 360 - 180, 7)
    return f"{abs(east):.10g}°" + ("" if east % 180 == 0 else " E" if east > 0 else " W")


def latitude(degrees: float) -> str:
    north = round(degrees, 7)
    return f"{abs(north):.10g}°" + ("" if north == 0 else " N" if north > 0 else " S")


def tick_in_degrees(ax: Any) -> None:
    ax.xaxis.set_major_formatter(FuncFormatter(lambda value, _: longitude(value)))
    ax.yaxis.set_major_formatter(FuncFormatter(lambda value, _: latitude(value)))


def add_scale_bar(ax: Any, metres: float | None) -> Artist:
    """`metres` are those in a unit of the axes, or None for degrees."""
    (west, east), (south, north), where = ax.get_xlim(), ax.get_ylim(), ""
    if metres is None:
        middle = (south + north) / 2
        if north - south > 10:
            where = f" at {latitude(middle := round(middle))}"
        metres = METRES_IN_A_DEGREE * np.cos(np.radians(middle))
    most = metres * (east - west) / 4
    decade = 10 ** np.floor(np.log10(most))
    length = decade * max(digit for digit in (1, 2, 5) if digit * decade <= most * (1 + 1e-9))
    text = f"{length / 1000:,g} km" if length >= 1000 else f"{length:g} m"
    bar = AnchoredSizeBar(
        ax.transData,
        length / metres,
        text + where,
        "lower left",
        pad=0.25,
        borderpad=0.4,
        size_vertical=(north - south) / 250,
        fontproperties={"size": 7},
    )
    bar.patch.set(alpha=0.7, linewidth=0)
    bar.set_gid("scale bar")
    return ax.add_artist(bar)


def datums(result: xr.Dataset) -> str:
    """A caption that names the horizontal and the vertical datum, where they are known."""
    case, parts = case_of(result), []
    if on_sphere(result):
        parts.append("Longitude and latitude on WGS 84.")
    elif "crs" in result.variables:
        crs = result["crs"].attrs
        names = crs.get("projected_crs_name"), crs.get("horizontal_datum_name")
        if name := next((one for one in names if one not in (None, "unknown")), None):
            parts.append(f"{short(name).removesuffix(' ensemble')}.")
    bed = (case.get("physics") or {}).get("bed")
    if datum := case["output"].get("datum"):
        parts.append(f"Heights are above {short(datum, 150)}.")
    elif isinstance(bed, dict) and isinstance(bed.get("file"), str):
        parts.append(f"Heights are on the datum of {short(PurePath(bed['file']).name, 40)}.")
    return " ".join(parts)


class Labels(Artist):
    """Names of points, each beside its own. One that finds no free place is left out.

    They are placed as the map is drawn, since only then is its size known.
    """

    zorder = 2.9  # just before any text

    def __init__(self, ax: Any, obstacles: Sequence[Artist] = ()) -> None:
        super().__init__()
        self.ax, self.obstacles = ax, obstacles
        self.marks: list[Any] = []
        self.texts: list[tuple[Any, list[Any]]] = []  # with each place and corner that it may take
        self.set_in_layout(False)
        ax.add_artist(self)

    def add(self, text: str, point: Sequence[float], **style: Any) -> None:
        """Label a point. Earlier labels are placed first."""
        self.marks.append(point)
        self._add(text, [(point, corner) for corner in CORNERS], fontsize=8, **style)

    def add_on_a_line(self, text: str, points: np.ndarray) -> None:
        self._add(text, [(point, (0, 0)) for point in points], fontsize=7)

    def _add(self, text: str, choices: list[Any], **style: Any) -> None:
        style |= {"path_effects": [withStroke(linewidth=2, foreground="w")]}
        label = self.ax.annotate(text, choices[0][0], (0, 0), textcoords="offset points", **style)
        label.set_in_layout(False)
        self.texts.append((label, choices))

    def draw(self, renderer: Any) -> None:
        frame, reach = self.ax.bbox.padded(1), renderer.points_to_pixels(GAP - 1.5)
        marks = map(self.ax.transData.transform, self.marks)
        taken = [Bbox([mark - reach, mark + reach]) for mark in marks]
        taken += [one.get_window_extent(renderer) for one in self.obstacles]
        for label, choices in self.texts:
            for point, (across, up) in choices:
                label.xy = point
                label.set(
                    visible=True,
                    position=(GAP * across, GAP * up),
                    ha=("right", "center", "left")[across + 1],
                    va=("top", "center", "bottom")[up + 1],
                )
                box = label.get_window_extent(renderer)
                if frame.count_contains(box.corners()) == 4 and not box.count_overlaps(taken):
                    taken.append(box.padded(0.5))
                    break
            else:
                label.set_visible(False)
