"""What passed the sections and the structures, and when the levees were breached."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from ..analysis.hazard import LIKELY
from ..analysis.weights import mean, member_weights, quantiles
from ..plots import curves
from ..plots.canvas import time_scale
from .answer import MOST_GAUGES, number, sampling_interval
from .markup import Section, image, paragraph, table


def _peaks(result: xr.Dataset, place: str) -> str:
    """Each member's greatest discharge either way, with its sign."""
    series = result[f"{place}_discharge"][:, :, :MOST_GAUGES].values
    peaks = np.take_along_axis(series, np.abs(series).argmax(1, keepdims=True), 1)[:, 0]
    low, median, high = quantiles(peaks, LIKELY, member_weights(result))
    columns = {"median peak (m³/s)": median, "5%": low, "95%": high}
    if len(peaks) == 1:
        columns = {"peak (m³/s)": median}
    rows = zip(result[place].values, *columns.values(), strict=False)
    return table([[place, *columns], *([str(name), *map(number, row)] for name, *row in rows)])


def _breaches(result: xr.Dataset) -> str:
    size, unit = time_scale(result)
    rows = [["breach", "share of the members", f"median time of those ({unit})"]]
    for name, times in zip(result["breach"].values, result["breach_time"].values.T, strict=True):
        known, weights = np.isfinite(times), member_weights(result)
        own = None if weights is None else weights[known]
        median = number(float(quantiles(times[known] / size, 0.5, own))) if known.any() else "-"
        rows.append([str(name), number(float(mean(known, weights))), median])
    return table(rows)


def discharges(result: xr.Dataset) -> Iterator[Section]:
    for place in (place for place in ("section", "structure") if place in result.dims):
        plumes = image(curves.plumes(result, f"{place}_discharge"), f"Discharges of the {place}s")
        breaches = [_breaches(result)] if place == "structure" and "breach" in result.dims else []
        note = paragraph(f"The peaks are of readings every {sampling_interval(result)}.", "quiet")
        yield f"{place.capitalize()}s", [_peaks(result, place), note, *breaches, plumes]
