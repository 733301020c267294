"""A case's series, as numbers."""

import warnings
from typing import Any

import numpy as np

from ..case.formula import Formula
from ..case.sources import RandomField, Scaled, SeriesFile, Tide, is_data_array, unlabelled
from ..errors import InputError, about
from ..io.timeline import decoded
from .holes import warn_of_holes
from .inputs import Inputs
from .random_fields import gaussian_series, series_knots
from .series import MOST_KNOTS, Series, evaluated, from_rows, needed, tabulated, tidal

LAST_HOLDS = "its last value holds"


def series_of(
    inputs: Inputs,
    key: str,
    value: Any,
    units: str,
    end: float,
    spacing: float,
    after_record: str = LAST_HOLDS,
) -> Series:
    """A SERIES as numbers. Formulas and functions are tabulated at most `spacing` apart.

    `after_record` tells the user what happens if the run outlasts a record.
    """
    with about(key):
        series = _series(inputs, key, value, units, end, spacing)
        times = series.times
        if (bad := ~(np.abs(series.values) < 1e30)).any():
            raise InputError(f"the value at t = {times[bad.argmax()]:g} s is missing or not finite")
        if times.size > 1 and (times[0] >= end or times[-1] <= 0):
            raise InputError(
                f"its times, {times[0]:g} to {times[-1]:g} s, miss the run's 0 to {end:g} s"
            )
    if series.end < np.inf:
        outside = ["Before it, its first value holds."] if times[0] > 1e-9 * end else []
        outside += [f"After it, {after_record}."] if times[-1] < end * (1 - 1e-9) else []
        if outside:
            spans = (
                f"the record covers {times[0]:.10g} to {times[-1]:.10g} "
                f"s and the run 0 to {end:.10g} s"
            )
            warnings.warn(f"{key}: {spans}. {' '.join(outside)}", stacklevel=1)
    used = series.between(0, end)
    inputs.ranges.setdefault(key, (float(used.min()), float(used.max()), units))
    return series


def _series(inputs: Inputs, key: str, value: Any, units: str, end: float, spacing: float) -> Series:
    if isinstance(value, float):
        return Series(np.zeros(1), np.array([value]))
    if isinstance(value, Scaled):
        inner = _series(inputs, key, unlabelled(value), units, end, spacing)
        return Series(inner.times, value.factor(units) * inner.values, inner.end)
    if isinstance(value, SeriesFile):
        return recorded(inputs, key, value, units, end)
    if isinstance(value, RandomField):
        mean = _series(inputs, key, value.mean, units, end, spacing)
        times = series_knots(value, end)
        times = np.union1d(times, mean.times[(mean.times > 0) & (mean.times < times[-1])])
        random = gaussian_series(value, times, np.interp(times, mean.times, mean.values), units)
        return Series(times, inputs.drawn(key, random))
    if isinstance(value, Tide):
        series, inputs.remarks[key] = tidal(value, inputs.start, end)
        return series
    if callable(value):
        if not isinstance(value, Formula):
            apart = max(spacing, end / MOST_KNOTS)
            inputs.digest(
                key, evaluated(value, apart * np.arange(min(np.ceil(end / apart) + 1, 1000)))
            )
        return tabulated(value, end, spacing)
    if inputs.start and inputs.first_format > 2 and is_data_array(value) and value.ndim == 1:
        (dim,) = value.dims  # its numbers may count from a date other than the run's start
        value = value.assign_coords({dim: decoded(value[dim], "the DataArray").variable})
    series = from_rows(value, units, inputs.start)
    inputs.digest(key, np.stack([series.times, series.values]))
    return series


def recorded(inputs: Inputs, key: str, file: SeriesFile, units: str, end: float) -> Series:
    record = inputs.once(key, lambda: _record(inputs, key, file, units, end))
    return Series(record.times, file.scale * record.values + (file.offset or 0), record.end)


def _record(inputs: Inputs, key: str, file: SeriesFile, units: str, end: float) -> Series:
    records = file.read(inputs.path(file.file), inputs.start, inputs.first_format)
    index, times = records.find(file.variable), records.times
    used = needed(times, end)
    values = records.column(index, units, file.units, used)
    known, gaps = ~np.isnan(values), np.isnan(values[used])
    if not known.any() or (gaps.any() and not file.fill):
        raise InputError(
            f"the value at t = {times[used][gaps.argmax()]:g} s "
            f"is missing in {records.source}, or flagged as unusable. "
            'To bridge gaps with straight lines, set `fill = "linear"`.'
        )
    if not file.fill:
        warn_of_holes(key, file.file, times, end, ' If that is meant, set `fill = "linear"`.')
    if doubts := records.doubts(index, used):
        warnings.warn(f"{key}: {doubts}", stacklevel=1)
    bridged = f"; {gaps.sum():,} missing values are bridged" if gaps.any() else ""
    inputs.remarks[key] = records.describe(index, units, file.units) + bridged
    inputs.digest(key, np.stack([times[known], values[known]]))
    return Series(times[known], values[known], times[known][-1])
