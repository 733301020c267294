"""Rain, which files give as a rate or as totals."""

import re
import warnings
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from ..errors import InputError, about
from ..io.frames import changes_in_time, read_frames, rising_seconds, time_dimension
from ..io.grids import is_netcdf
from ..io.netcdf_grids import open_netcdf
from ..io.units import factor
from .changing import Changing, digest_frames, is_series, require_span, resolved, series_or_field
from .given_series import recorded
from .inputs import Inputs
from .members import on_grid
from .series import Series, from_rows
from .sources import GridFile, Scaled, SeriesFile, is_data_array

KEY = "forcing.rain"
HEAVIEST, IMPOSSIBLE = 1e-3, 0.1  # m/s; the first is twice the record for a minute
ROUNDING = 1e-3  # of the largest value: packed numbers fall so far below zero
TOTAL_OR_RATE = (
    'If it is a rate, set `units`, as in "mm/h". If it holds totals, set `accumulated`: to '
    '"interval" if each fell since the time before, to "running" if they add up from a start, or '
    "to the seconds that each covers."
)


def _depth_unit(unit: str | None) -> str | None:
    """The unit of length that a total is in."""
    if unit and re.sub(r"[\s*^.]", "", unit.lower()) in ("kgm-2", "kg/m2", "l/m2"):
        return "mm"
    return unit if unit and factor(unit, "m") and not factor(unit, "m/s") else None


def _rate(before: Any, after: Any, seconds: float, accumulated: Any) -> Any:
    """Between two times, from their totals. A running total that falls has begun again."""
    if accumulated == "running":
        begun_again = np.sum(after) < np.sum(before) * (1 - ROUNDING)
        return np.maximum(after if begun_again else after - before, 0) / seconds
    return after / (seconds if accumulated == "interval" else accumulated)


def _edges(times: np.ndarray, accumulated: Any) -> np.ndarray:
    """Of the intervals. The first total that is not a running one is for as long as the second."""
    if times.size < 2:
        raise InputError("totals need two times or more")
    return times if accumulated == "running" else np.r_[2 * times[0] - times[1], times]


def _series_of_totals(record: Series, accumulated: Any, end: float) -> Series:
    edges = _edges(record.times, accumulated)
    totals = np.r_[np.zeros(len(edges) - len(record.values)), record.values]
    steps = zip(totals, totals[1:], np.diff(edges), strict=False)
    rates = np.array([_rate(*step, accumulated) for step in steps])
    if edges[0] >= end or edges[-1] <= 0:
        raise InputError(
            f"its times, {edges[0]:g} to {edges[-1]:g} s, miss the run's 0 to {end:g} s"
        )
    if edges[0] > 1e-9 * end or edges[-1] < end * (1 - 1e-9):
        warnings.warn(
            f"{KEY}: the record covers {edges[0]:.10g} to {edges[-1]:.10g} s and the run 0 to "
            f"{end:.10g} s. Outside it, no rain falls.",
            stacklevel=1,
        )
    return Series(edges.repeat(2), np.r_[0, rates.repeat(2), 0])


def _stated_edges(data: Any, file: GridFile, inputs: Inputs) -> np.ndarray | None:
    """Where CF's cell methods and bounds say that each value is the sum over its interval."""
    dim = time_dimension(data)
    bounds = data[dim].attrs.get("bounds") or data[dim].encoding.get("bounds")
    if not (
        file.file and bounds and re.search(rf"{dim}: *sum", data.attrs.get("cell_methods", ""))
    ):
        return None
    with open_netcdf(inputs.path(file.file)) as dataset:
        if bounds not in dataset:
            return None
        ends = dataset[bounds].transpose(dim, ...).values.T
    starts, stops = (
        rising_seconds(data.assign_coords({dim: data[dim].copy(data=end)}), inputs.start, file.file)
        for end in ends
    )
    if not np.allclose(starts[1:], stops[:-1], 0, 1e-6 * np.diff(stops).min()):
        raise InputError(f"the intervals of {file.file} do not join. {TOTAL_OR_RATE}")
    return np.r_[starts[0], stops]


def _frames_of_totals(
    inputs: Inputs, data: Any, file: GridFile, unit: str, accumulated: Any, end: float
) -> Changing:
    source, dim = file.file or "the DataArray", time_dimension(data)
    times = rising_seconds(data, inputs.start, source)
    edges = _edges(times, accumulated) if accumulated else _stated_edges(data, file, inputs)
    if edges is None:
        raise InputError(f"{source} is in {unit}, so it may hold totals or a rate. {TOTAL_OR_RATE}")
    require_span(edges, end, source)
    in_metres, accumulated = file.model_copy(update={"units": unit}), accumulated or "interval"

    @lru_cache(2)
    def total(number: int) -> np.ndarray:
        with about(KEY), about(f"t = {times[number]:g} s"):
            return on_grid(data.isel({dim: number}, drop=True), in_metres, inputs.grid, "m", source)

    def at(time: float) -> np.ndarray:
        interval = int(np.clip(np.searchsorted(edges, time, "right"), 1, edges.size - 1)) - 1
        before = total(interval) if accumulated == "running" else 0
        after = total(interval + (accumulated == "running"))
        return _rate(before, after, edges[interval + 1] - edges[interval], accumulated)

    if inputs.prefix + KEY not in inputs.digests:
        digest_frames(inputs, KEY, data, edges, at(0.0))
    inputs.remarks[KEY] = f"{source.rpartition('/')[2]}; {times.size} totals in {unit}"
    return Changing(at, knots=edges, stepwise=True)


def _frames(inputs: Inputs, source: Any) -> Any:
    if isinstance(source, GridFile) and is_netcdf(path := inputs.path(source.file)):
        return inputs.once(("frames", KEY), lambda: read_frames(path, source.variable))
    return source if is_data_array(source) and source.ndim > 1 and changes_in_time(source) else None


def _unit_of_series(inputs: Inputs, source: Any) -> str | None:
    if not isinstance(source, SeriesFile):
        return getattr(source, "attrs", {}).get("units")
    records = inputs.once(
        ("records", KEY), lambda: source.read(inputs.path(source.file), inputs.start)
    )
    column = records.find(source.variable)
    try:
        return records.unit(column, "m/s", source.units)
    except InputError as of_a_rate:
        try:
            return records.unit(column, "m")
        except InputError:
            raise of_a_rate from None


def _totals(inputs: Inputs, value: Any, accumulated: Any, end: float) -> Series | Changing | None:
    """None for a rate."""
    source, scale = (value.value, value.scale) if isinstance(value, Scaled) else (value, 1.0)
    given, data = getattr(value, "units", None), _frames(inputs, source)
    if data is None and not is_series(source, inputs.grid):
        if accumulated:
            raise InputError("`accumulated` is for a record with times")
        return None
    stated = given or (_unit_of_series(inputs, source) if data is None else data.attrs.get("units"))
    unit = _depth_unit(stated)
    if unit is None:
        if accumulated:
            raise InputError(f'totals need `units` of depth, such as "mm", and not {stated!r}')
        if data is not None and not stated and isinstance(source, GridFile):
            raise InputError(f"{source.file} states no unit. {TOTAL_OR_RATE}")
        return None
    if data is not None:
        file = source if isinstance(source, GridFile) else GridFile(file="", scale=scale)
        return _frames_of_totals(inputs, data, file, unit, accumulated, end)
    if not accumulated:
        raise InputError(
            f"the record is in {unit}, so it may hold totals or a rate. {TOTAL_OR_RATE}"
        )
    if isinstance(source, SeriesFile):
        record = recorded(inputs, KEY, source.model_copy(update={"units": unit}), "m", end)
    else:
        rows = source.assign_attrs(units="m") if is_data_array(source) else source
        record = from_rows(rows, "m", inputs.start)
        record = replace(record, values=record.values * (factor(unit, "m") or 1))
        inputs.digest(KEY, np.stack([record.times, record.values]))
    return _series_of_totals(replace(record, values=scale * record.values), accumulated, end)


def _range(rain: Series | Changing, end: float) -> tuple[float, float]:
    """Every frame is read, so that gaps are refused before the run."""
    if isinstance(rain, Series):
        return float(rain.between(0, end).min()), float(rain.between(0, end).max())
    knots = np.linspace(0, end, 17) if rain.knots is None else rain.knots
    times = [0.0] if rain.steady else np.r_[0, knots[(knots > 0) & (knots < end)]].tolist()
    extremes = np.array([(values.min(), values.max()) for values in map(rain.at, times)])
    return float(extremes.min()), float(extremes.max())


def rain_of(inputs: Inputs, value: Any, end: float, spacing: float) -> Series | Changing:
    """In m/s."""
    accumulated = getattr(value, "accumulated", None)
    value = resolved(inputs, KEY, value)
    with about(KEY):
        rain = _totals(inputs, value, accumulated, end)
    rain = rain or series_or_field(inputs, KEY, value, "m/s", end, spacing)
    low, high = inputs.once(("range", KEY), lambda: _range(rain, end))
    inputs.ranges[KEY] = 3.6e6 * max(low, 0), 3.6e6 * high, "mm/h"
    if low < -ROUNDING * high:
        raise InputError(f"{KEY}: it falls to {low:g} m/s. Losses go under forcing.infiltration.")
    require_plausible(KEY, high, value)
    return rain


def require_plausible(key: str, highest: float, value: Any) -> None:
    """Of a rate in m/s, whose unit the case may have left out."""
    if highest > HEAVIEST and not getattr(value, "units", None):
        problem = (
            f"{key}: it reaches {highest:g} m/s, which is {3.6e6 * highest:,.0f} mm/h. If that is "
            'not meant, give its `units`, as in { value = 70, units = "mm/h" }.'
        )
        if highest >= IMPOSSIBLE:
            raise InputError(problem)
        warnings.warn(problem, stacklevel=1)
