"""`lugen.plot`: one picture of a result, chosen by its kind."""

import os
import warnings
from functools import partial
from typing import TYPE_CHECKING, Any

from ..errors import InputError, suggest

if TYPE_CHECKING:
    import xarray
    from matplotlib.figure import Figure

KINDS: tuple[str, ...] = (
    "maps",
    "gauges",
    "probability",
    "depth",
    "level",
    "speed",
    "arrival",
    "spectra",
    "hazard",
)
KINDS += ("max_discharge", "max_momentum_flux", "min_depth", "flood_duration", "drifters")


def plot(
    result: "xarray.Dataset | str | os.PathLike[str]",
    kind: str = "maps",
    *,
    variable: str | None = None,
    time: float | None = None,
    member: int | None = None,
    layer: int = 0,
    threshold: float | None = None,
    quantile: float | None = None,
    return_period: float | None = None,
    years: float | None = None,
    against: Any = None,
    units: str | None = None,
    nest: str | None = None,
    basemap: "str | os.PathLike[str] | None" = None,
) -> "Figure":
    """Draw a result, or the output at a path, and return the Matplotlib figure.

    `maps` shows the mean and the spread of a `variable` at a `time` and in a `layer`, or one
    `member`. `gauges` shows their plumes, with any records `against` them in `units`, or those of
    the variable `section_discharge` or `structure_discharge`. `probability` is that of flooding
    deeper than `threshold`. `depth`, `level` and `speed` are a `quantile` of the members' maxima,
    by default the median. `arrival` is their median time, and `spectra` are of kinetic energy.
    `max_discharge`, `max_momentum_flux`, `min_depth` and `flood_duration` are like `speed`, if the
    case stores them. `drifters` shows their tracks up to a `time`, and where they may be then.
    `nest` shows one nest alone. `basemap` is a georeferenced image to lay beneath a map.

    With a catalogue's rates, `hazard` shows the gauges' hazard curves. A `return_period` takes the
    place of the quantile, and a probability may be that within so many `years`.
    """
    from ..analysis import hazard, nests
    from ..analysis.forecast import forecast
    from ..analysis.results import with_xy
    from ..analysis.terrain import on_terrain
    from . import canvas, curves, drifters, maps
    from . import floods as flooding
    from .atlas import MapFigure
    from .basemap import underlay

    if kind not in KINDS:
        raise InputError(f"unknown kind {kind!r}. {suggest(kind, KINDS)}")
    if variable is not None and kind not in ("maps", "gauges", "spectra", "hazard"):
        warnings.warn(f"the kind {kind} does not show {variable!r}", stacklevel=2)
    hazard.require_fitting(kind, rank := hazard.rank_of(quantile, return_period), years)
    dataset = forecast(result) if nest is None else nests.nest(result, nest)
    dataset = with_xy(dataset if kind in ("spectra", "hazard") else on_terrain(dataset))
    drawings = {
        "maps": lambda: maps.mean_and_spread(dataset, maps.Choice(variable, time, member, layer)),
        "gauges": lambda: curves.plumes(dataset, variable, against, units),
        "probability": lambda: flooding.flood_probability(dataset, threshold, years),
        "arrival": lambda: flooding.arrival_time(dataset),
        "hazard": lambda: curves.hazard_curves(dataset, variable),
        "drifters": lambda: drifters.tracks_and_map(dataset, time, member),
        "spectra": lambda: curves.spectra(dataset, time),
    }
    with canvas.plain_text(dataset):
        figure = drawings.get(kind, lambda: flooding.maximum(dataset, kind, threshold, rank))()
        if basemap is not None:
            if not isinstance(figure, MapFigure):
                raise InputError(f"basemap: the kind {kind} is not a map")
            underlay(figure.atlas, basemap)
    # A notebook then shows it without pyplot.
    figure.__dict__["_repr_png_"] = partial(canvas.png, figure)
    return figure
