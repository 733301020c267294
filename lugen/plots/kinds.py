"""`lugen.plot`: one picture of a result, chosen by its kind."""

import os
import warnings
from functools import partial
from typing import TYPE_CHECKING, Any

from ..errors import InputError, suggest

if TYPE_CHECKING:
    import xarray
    from matplotlib.figure import Figure

KINDS = ("maps", "gauges", "probability", "depth", "level", "speed", "arrival", "spectra")


def plot(
    result: "xarray.Dataset | str | os.PathLike[str]",
    kind: str = "maps",
    *,
    variable: str | None = None,
    time: float | None = None,
    member: int | None = None,
    layer: int = 0,
    threshold: float | None = None,
    quantile: float = 0.5,
    against: Any = None,
    units: str | None = None,
    nest: str | None = None,
) -> "Figure":
    """Draw a result, or the output at a path, and return the Matplotlib figure.

    `maps` shows the mean and the spread of a `variable` at a `time` and in a `layer`, or one
    `member`. `gauges` shows their plumes, with any records `against` them in `units`, or those of
    the variable `section_discharge` or `structure_discharge`. `probability` is
    that of flooding deeper than `threshold`. `depth`, `level` and `speed` are a `quantile` of
    the members' maxima. `arrival` is their median time, and `spectra` are of kinetic energy. `nest`
    shows one nest alone.
    """
    from ..analysis import nests
    from ..analysis.results import opened, with_xy
    from ..analysis.terrain import on_terrain
    from . import canvas, curves, maps
    from . import floods as flooding

    if kind not in KINDS:
        raise InputError(f"unknown kind {kind!r}. {suggest(kind, KINDS)}")
    if variable is not None and kind not in ("maps", "gauges", "spectra"):
        warnings.warn(f"the kind {kind} shows the flood, and not {variable!r}", stacklevel=2)
    dataset = opened(result) if nest is None else nests.nest(result, nest)
    dataset = with_xy(dataset if kind == "spectra" else on_terrain(dataset))
    drawings = {
        "maps": lambda: maps.mean_and_spread(dataset, maps.Choice(variable, time, member, layer)),
        "gauges": lambda: curves.plumes(dataset, variable, against, units),
        "probability": lambda: flooding.flood_probability(dataset, threshold),
        "arrival": lambda: flooding.arrival_time(dataset),
        "spectra": lambda: curves.spectra(dataset, time),
    }
    with canvas.plain_text(dataset):
        figure = drawings.get(kind, lambda: flooding.maximum(dataset, kind, threshold, quantile))()
    # A notebook then shows it without pyplot.
    figure.__dict__["_repr_png_"] = partial(canvas.png, figure)
    return figure
