"""Rain, which files give as a rate or as totals."""

import re
import warnings
from dataclasses import replace
from typing import Any

import numpy as np

from ..case.forcing_table import Accumulation
from ..case.sources import GridFile, Scaled, SeriesFile, is_data_array, unscaled
from ..errors import InputError, about
from ..inputs import format_2_weather
from ..inputs.given_series import recorded
from ..inputs.gridded_record import Frames, GriddedRecord, require_span, stack_of
from ..inputs.inputs import Inputs
from ..inputs.series import Series, from_rows
from ..inputs.time_dependent import (
    TimeDependent,
    is_series,
    resolved,
    series_or_field,
    summarised,
    times_in_run,
)
from ..io.frame_stack import FrameStack
from ..io.timeline import Timeline, midnight_of, read_timeline, time_dimensions
from ..io.units import factor, to_si
from . import running_totals
from .accumulation import KEY, SET_ACCUMULATED, Periods, Rates, periods_of, require_joined
from .rain_warnings import warn_of_depth, warn_of_wet_holes

TOTAL = f"{KEY} in all"  # among the ranges that a run prints
SAMPLES = 65  # in time, of a formula or function
HEAVIEST, IMPOSSIBLE = 1e-3, 0.1  # m/s; the first is twice the record for a minute
ROUNDING = 1e-3  # of the largest value: packed numbers fall so far below zero
TOTAL_OR_RATE = f'If it is a rate, set `units`, as in "mm/h". If it holds totals, {SET_ACCUMULATED}'


def _depth_unit(unit: str | None) -> str | None:
    """The unit of length that a total is in."""
    if unit and re.sub(r"[\s*^.]", "", unit.lower()) in ("kgm-2", "kg/m2", "l/m2"):
        return "mm"
    return unit if unit and factor(unit, "m") and not factor(unit, "m/s") else None


def _checked_periods(
    line: Timeline, keys: Accumulation, unit: str, source: str, end: float
) -> Periods | None:
    """A record's checked periods, or None for instantaneous rates. `unit` is a depth or a rate."""
    is_rate = _depth_unit(unit) is None
    periods = periods_of(line, keys, is_rate, source)
    if periods is None and not is_rate:
        advice = f" {running_totals.OF_ECMWF}" if running_totals.is_of_ecmwf(line) else ""
        raise InputError(
            f"{source} is in {unit}, so it may hold totals or a rate. {TOTAL_OR_RATE}{advice}"
        )
    if periods is None:
        return None
    used = periods.numbers[periods.used(end)]
    if not used.size:
        first, last = periods.edges[[0, -1]]
        raise InputError(f"its times, {first:g} to {last:g} s, miss the run's 0 to {end:g} s")
    if is_rate and np.isinf(periods.starts).any():
        raise InputError(
            f'running totals need `units` of depth, such as "mm", and not {unit!r}. '
            "Running means need `resets_every`."
        )
    if is_rate and line.method == "sum" and unit == line.attributes.get("units"):
        # Such as "mm/day" for the sum of a day. Tools also keep "mm/h" when they add up hours.
        depths = to_si(unit, "m/s", source, "units") * np.diff(periods.edges)[periods.used(end)]
        if not np.isclose(depths[:, None], [1e-3, 1e-2, 0.0254, 1], 0.01).any(axis=1).all():
            raise InputError(
                f"{source} holds sums, and its unit {unit!r} is a rate's. Set `units`."
            )
    require_joined(periods, keys, is_rate, end)
    return periods


def _confirmed(rates: Rates, line: Timeline, keys: Accumulation, end: float) -> Periods:
    """The periods, after checking them against the values, with any restarts that those show."""
    periods = rates.periods
    if (periods.priors >= 0).any():
        return running_totals.with_restarts(rates, line, end)
    are_sums = line.bounds is not None and line.method is not None
    if not (rates.is_rate or are_sums or keys.accumulated == "running"):
        running_totals.require_not_running(periods, line, keys, rates.frame, end)
        if keys.accumulated == "interval":
            running_totals.require_whole_intervals(periods, line, end)
    return periods


def _gridded(
    inputs: Inputs, stack: FrameStack, file: GridFile, keys: Accumulation, end: float
) -> TimeDependent | None:
    """The rate from a grid of totals or means in `file.units`; None for instantaneous rates."""
    line, unit, grid = stack.timeline, str(file.units), inputs.grid
    stated = inputs.once(
        ("periods", KEY), lambda: _checked_periods(line, keys, unit, stack.source, end)
    )
    if stated is None:
        return None
    require_span(stated.edges, end, stack.source)
    depth = _depth_unit(unit)
    file, si = file.model_copy(update={"units": depth or unit}), "m" if depth else "m/s"
    record = inputs.once(("record", KEY), lambda: GriddedRecord(stack, file, grid, si))

    def rates(periods: Periods, frame: Frames) -> Rates:
        return Rates(periods, frame, depth is None, end)

    as_stored = record.frames(file.model_copy(update={"scale": 1.0, "offset": None}))
    periods = inputs.once(
        ("survey", KEY), lambda: _confirmed(rates(stated, as_stored), line, keys, end)
    )
    own, used = rates(periods, record.frames(file)), periods.used(end)
    times = times_in_run(own.knots, end)[:-1]
    summary = inputs.once(("summary", KEY), lambda: summarised(own.at, times, grid))
    numbers = periods.numbers[used]
    spans = np.c_[own.onsets[used], periods.begins(numbers), periods.stops[numbers]]
    frames = ([n for n in (periods.priors[last], last) if n >= 0] for last in numbers)
    record.digest(inputs, KEY, zip(spans, frames, strict=True))
    meaning = f"{periods.numbers.size} {periods.meaning}"
    inputs.remarks[KEY] = record.described(meaning, own.edges)
    return TimeDependent(own.at, knots=own.knots, stepwise=True, summary=summary)


def _unit_of_series(inputs: Inputs, source: Any) -> str | None:
    if not isinstance(source, SeriesFile):
        return getattr(source, "attrs", {}).get("units")
    records = inputs.once(
        ("records", KEY),
        lambda: source.read(inputs.path(source.file), inputs.start, inputs.first_format),
    )
    column = records.find(source.variable)
    try:
        return records.unit(column, "m/s", source.units)
    except InputError as of_a_rate:
        try:
            return records.unit(column, "m")
        except InputError:
            raise of_a_rate from None


def _values(inputs: Inputs, source: Any, unit: str, end: float) -> tuple[Timeline, np.ndarray]:
    """The timeline of a series, and its values in metres or m/s."""
    depth = _depth_unit(unit)
    unit, si = depth or unit, "m" if depth else "m/s"
    line = None
    if isinstance(source, SeriesFile):
        record = recorded(inputs, KEY, source.model_copy(update={"units": unit}), si, end)
    else:
        if is_data_array(source) and inputs.first_format > 2 and time_dimensions(source):
            line = read_timeline(source, None, inputs.start, "the DataArray")
            record = Series(line.times, np.asarray(source, float))
        else:
            rows = source.assign_attrs(units=si) if is_data_array(source) else source
            record = from_rows(rows, si, inputs.start)
        record = replace(record, values=record.values * to_si(unit, si, "units"))
        inputs.digest(KEY, np.stack([record.times, record.values]))
    return line or Timeline(record.times, midnight_of(inputs.start)), record.values


def _series(
    inputs: Inputs, source: Any, unit: str, keys: Accumulation, end: float
) -> Series | None:
    """The stepwise rate from a series of totals or means, or None for instantaneous rates."""
    is_rate = _depth_unit(unit) is None
    if is_rate and not keys.accumulated and (inputs.first_format < 3 or not is_data_array(source)):
        return None
    if is_rate and not keys.accumulated:  # its attributes may say that it holds means
        if not time_dimensions(source):
            return None
        line = read_timeline(source, None, inputs.start, "the DataArray")
        if periods_of(line, keys, is_rate, "the DataArray") is None:
            return None
    line, values = _values(inputs, source, unit, end)
    if inputs.first_format < 3 and keys.accumulated:
        return format_2_weather.series_of_totals(Series(line.times, values), keys.accumulated)
    periods = _checked_periods(line, keys, unit, "the record", end)
    assert periods
    periods = _confirmed(Rates(periods, values.__getitem__, is_rate, end), line, keys, end)
    rates, used = Rates(periods, values.__getitem__, is_rate, end), periods.used(end)
    edges = rates.edges[used.start : used.stop + 1]
    edges = np.union1d(edges, rates.onsets[used])
    steps = np.array([rates.at(time) for time in edges[:-1].tolist()])
    if not np.isfinite(steps).all():
        raise InputError(f"the value at t = {edges[1:][~np.isfinite(steps)][0]:g} s is missing")
    if edges[0] > 1e-9 * end or edges[-1] < end * (1 - 1e-9):
        warnings.warn(
            f"{KEY}: the record covers {rates.edges[0]:.10g} to {rates.edges[-1]:.10g} s and the "
            f"run 0 to {end:.10g} s. Outside it, no rain falls.",
            stacklevel=1,
        )
    read = inputs.remarks.get(KEY, f"a series in {unit}").removesuffix(f"; {periods.meaning}")
    inputs.remarks[KEY] = f"{read}; {periods.meaning}"
    return Series(edges.repeat(2), np.r_[0, steps.repeat(2), 0])


def _by_periods(
    inputs: Inputs, value: Any, keys: Accumulation, end: float
) -> Series | TimeDependent | None:
    """The rate from totals or means, before any `Scaled.scale`. None for rates at instants."""
    source = unscaled(value)
    unit = getattr(value, "units", None) if not is_data_array(value) else None
    unit = unit or (source.units if isinstance(source, GridFile | SeriesFile) else None)
    if is_series(source, inputs.grid):
        if not (unit := unit or _unit_of_series(inputs, source)) and keys.accumulated:
            raise InputError('totals need `units` of depth, such as "mm"')
        return _series(inputs, source, unit or "m/s", keys, end)
    stack = None if inputs.first_format < 3 else stack_of(inputs, KEY, source)
    data = format_2_weather.frames(inputs, KEY, source) if inputs.first_format < 3 else None
    if (data := stack.data if stack else data) is None:
        if keys.accumulated:
            raise InputError("`accumulated` is for a record with times")
        return None
    file = source if isinstance(source, GridFile) else GridFile(file="")
    if not (unit := unit or str(data.attrs.get("units", ""))) and (file.file or keys.accumulated):
        raise InputError(
            f"{file.file or 'the DataArray'} states no unit. {TOTAL_OR_RATE} "
            "Totals need `units` too."
        )
    if stack:
        return _gridded(inputs, stack, file.model_copy(update={"units": unit or "m/s"}), keys, end)
    if not (depth := _depth_unit(unit)):
        return None
    scale = value.scale if isinstance(value, Scaled) and not file.file else file.scale
    file = file.model_copy(update={"units": depth, "scale": scale})
    at, edges = format_2_weather.gridded_totals(inputs, KEY, data, file, keys.accumulated, end)
    return TimeDependent(at, knots=edges, stepwise=True)


def _scaled(rain: Series | TimeDependent, scale: float) -> Series | TimeDependent:
    return (
        replace(rain, values=scale * rain.values)
        if isinstance(rain, Series)
        else rain.scaled(scale)
    )


def _extremes_and_depth(inputs: Inputs, rain: Series | TimeDependent, end: float) -> list[Any]:
    """The lowest and the highest rate, and the mean depth that falls on the domain in the run."""
    if isinstance(rain, Series):
        inner = (rain.times > 0) & (rain.times < end)
        # At a jump on either end, the side within the run counts.
        first, last = np.interp([0, np.nextafter(end, 0)], rain.times, rain.values)
        values = np.r_[first, rain.values[inner], last]
        return [values.min(), values.max(), np.trapezoid(values, np.r_[0, rain.times[inner], end])]
    if (summary := rain.summary) is None:
        times = np.linspace(0, end, 2 if rain.steady else SAMPLES)
        times = times if rain.knots is None else times_in_run(rain.knots, end)
        summary = summarised(rain.at, times[:-1] if rain.stepwise else times, inputs.grid)
    times, means = summary[0], summary[3]
    depth = means @ np.diff(np.r_[times, end]) if rain.stepwise else np.trapezoid(means, times)
    return [summary[1:3].min(), summary[1:3].max(), depth]


def rain_of(inputs: Inputs, value: Any, end: float, spacing: float) -> Series | TimeDependent:
    """The rate of rain in m/s. Every frame that the run needs is read, to refuse gaps early."""
    keys = value if isinstance(value, Accumulation) else Accumulation()
    value, grid = resolved(inputs, KEY, value), inputs.grid
    with about(KEY):
        rain = _by_periods(inputs, value, keys, end)
    if rain and isinstance(value, Scaled) and (inputs.first_format > 2 or isinstance(rain, Series)):
        rain = _scaled(rain, value.scale)
    is_by_periods = rain is not None
    rain = rain or series_or_field(inputs, KEY, value, "m/s", end, spacing)
    with about(KEY):
        low, high, depth = inputs.once(
            ("range", KEY), lambda: _extremes_and_depth(inputs, rain, end)
        )
    inputs.ranges[KEY] = 3.6e6 * max(low, 0), 3.6e6 * high, "mm/h"
    cells = (
        np.full(grid.shape[0], grid.shape[1]) if grid.outside is None else (~grid.outside).sum(1)
    )
    is_sampled = isinstance(rain, TimeDependent) and rain.knots is None and not rain.steady
    words = f"mm over the domain, or {depth * (cells @ grid.areas):.5g} m³"
    words += f", judged from {SAMPLES} times" if is_sampled else ""
    inputs.ranges[TOTAL] = 1e3 * depth, 1e3 * depth, words
    if low < -ROUNDING * high:
        raise InputError(f"{KEY}: it falls to {low:g} m/s. Losses go under forcing.infiltration.")
    require_plausible(KEY, high, value)
    source = unscaled(value)
    if grid.within is None and (isinstance(source, GridFile | SeriesFile) or is_data_array(source)):
        inputs.once(("depth", KEY), lambda: warn_of_depth(rain, end))
        if not is_by_periods and not (isinstance(source, SeriesFile) and source.fill):
            inputs.once(("wet holes", KEY), lambda: warn_of_wet_holes(rain, end))
    return rain


def require_plausible(key: str, highest: float, value: Any) -> None:
    """Warn of or refuse a rate in m/s so high that the case has probably left out its unit."""
    if highest > HEAVIEST and not getattr(value, "units", None):
        problem = (
            f"{key}: it reaches {highest:g} m/s, which is {3.6e6 * highest:,.0f} mm/h. If that is "
            'not meant, give its `units`, as in { value = 70, units = "mm/h" }.'
        )
        if highest >= IMPOSSIBLE:
            raise InputError(problem)
        warnings.warn(problem, stacklevel=1)
