"""Fields that may change in time: a forcing, a wind or a noise's mode."""

import inspect
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ..case.formula import Formula
from ..case.sources import (
    ClassFile,
    ForcingFile,
    GridFile,
    Scaled,
    SeriesFile,
    is_data_array,
    unlabelled,
    unscaled,
)
from ..errors import InputError, about
from ..grid.grid import Grid
from ..io.frame_stack import FrameStack
from ..io.grib_grids import with_axes
from ..io.grids import is_netcdf
from ..io.text import read_bytes
from ..io.timeline import read_timeline, time_dimensions
from ..io.zips import is_zip
from . import format_2_weather
from .forcing_ensembles import of_member
from .given_series import series_of
from .gridded_record import GriddedRecord, linear_in_time, require_span, stack_of
from .holes import warn_of_holes
from .inputs import Inputs
from .series import Series, evaluated, needed

SAMPLES = 9  # of a formula or function before the run
SURVEY_SAMPLES = (16, 64, 256)  # samples between two outputs, until they show how fast it changes
CHANGE = 0.25  # the most in a step, as a share of the largest value
GOLDEN = (math.sqrt(5) - 1) / 2
GRID_SUFFIXES = (".tif", ".tiff", ".asc", ".xyz", ".grd", ".tt3")


@dataclass(frozen=True)
class TimeDependent:
    at: Callable[[float], np.ndarray]  # as (y, x), or one number for all points
    steady: bool = False
    knots: np.ndarray | None = None  # the times of a record, which is linear between them
    stepwise: bool = False  # or else constant between them
    summary: np.ndarray | None = None  # of a record over the run, as `summarised` gives it

    def scaled(self, factor: float) -> "TimeDependent":
        summary = None if self.summary is None else self.summary * np.c_[[1, *3 * [factor]]]
        return replace(self, at=lambda t: factor * self.at(t), summary=summary)

    def survey(self, start: float, stop: float, usual_step: float) -> tuple[float, float]:
        """The largest magnitude between two times, and the least 1/Δt that resolves the changes."""
        if self.steady:
            return float(np.abs(self.at(start)).max()), 0.0
        if self.knots is not None:
            inner = self.knots[(self.knots > start) & (self.knots < stop)]
            return self._size_and_rate([start, *inner.tolist(), stop])
        # Where no flow limits the step, these samples are all that can find a short pulse.
        for count in SURVEY_SAMPLES if usual_step < math.inf else SURVEY_SAMPLES[-1:]:
            # Unevenly, or they could all fall on one phase of a wave.
            shares = (np.arange(count) + 0.25 + np.arange(count) * GOLDEN % 1 / 2) / count
            inner = start + (stop - start) * shares
            size, rate = self._size_and_rate([start, *inner.tolist(), stop])
            if rate * (stop - start) <= count:
                break
        return size, rate

    def _size_and_rate(self, times: list[float]) -> tuple[float, float]:
        before = self.at(times[0])
        size, slope = float(np.abs(before).max()), 0.0
        for earlier, later in pairwise(times):
            after = self.at(later)
            size = max(size, float(np.abs(after).max()))
            slope = max(slope, float(np.abs(after - before).max()) / (later - earlier))
            before = after
        return size, slope / (CHANGE * size) if size else 0.0


def summarised(at: Callable[[float], np.ndarray], times: np.ndarray, grid: Grid) -> np.ndarray:
    """Four rows: the times, and the lowest, highest and mean value in the domain at each."""
    weights = grid.areas[:, None] * np.ones(grid.shape) if grid.sphere else np.ones(grid.shape)
    if grid.outside is not None and not grid.outside.all():
        weights = weights * ~grid.outside
    weights /= weights.sum()
    rows = [(np.min(v), np.max(v), np.sum(weights * v)) for v in map(at, times.tolist())]
    return np.vstack([times, np.transpose(rows)])


def times_in_run(knots: np.ndarray, end: float) -> np.ndarray:
    return np.r_[0, knots[(knots > 0) & (knots < end)], end]


def _arguments(function: Callable[..., Any]) -> int:
    """The number of required arguments, which tells f(x, y, t) from f(x, y) and f(t)."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return 0
    positional = (p for p in parameters if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD))
    return sum(p.default is p.empty for p in positional)


def changing_field(
    inputs: Inputs, key: str, value: Any, units: str, end: float, listed: bool = True
) -> TimeDependent:
    """A FIELD that may also be a formula or function of t, or have a time axis."""
    if isinstance(value, Scaled):
        inner = changing_field(inputs, key, unlabelled(value), units, end, listed=False)
        if inner.steady:
            return _steady(inputs.field(key, value, units, listed=listed))
        with about(key):
            factor = value.factor(units)
        found = inner.scaled(factor)
    else:
        with about(key):
            changing = _time_dependent(inputs, key, value, units, end)
        if changing is None:
            return _steady(inputs.field(key, value, units, listed=listed))
        found = _checked(changing, key)
    return _sampled(found, inputs, key, units, end, listed)


def changing_number(inputs: Inputs, key: str, value: Any, units: str, end: float) -> TimeDependent:
    """A SERIES. A formula or function is evaluated at exactly the times that the run needs."""
    if isinstance(value, float):
        return _steady(np.asarray(value))
    with about(key):
        source, scale = (
            (value.value, value.factor(units)) if isinstance(value, Scaled) else (value, 1)
        )
    if not callable(source):
        record = series_of(inputs, key, value, units, end, end)
        times, values = record.times, record.values
        return TimeDependent(lambda t: np.asarray(np.interp(t, times, values)), knots=times)
    found = _checked(TimeDependent(lambda t: scale * evaluated(source, np.array([t]))[0]), key)
    if not isinstance(source, Formula):
        inputs.digest(key, np.array([found.at(0.0), found.at(min(1.0, end))]))
    return _sampled(found, inputs, key, units, end, listed=True)


def _sampled(
    changing: TimeDependent, inputs: Inputs, key: str, units: str, end: float, listed: bool
) -> TimeDependent:
    """Sample a field at a few times, so that most mistakes show before the run; note its range."""
    shares = [0.0, 1.0, *(np.arange(1, SAMPLES) * GOLDEN % 1).tolist()]
    samples = [changing.at(s * end) for s in shares] if changing.summary is None else []
    samples = samples or [np.asarray(changing.summary)[1:3]]
    if listed:
        low, high = min(map(np.min, samples)), max(map(np.max, samples))
        inputs.ranges.setdefault(key, (float(low), float(high), units))
    return changing


def resolved(inputs: Inputs, key: str, value: Any) -> Any:
    """One member's FORCING, with its file classified as a grid or a series."""
    source = unscaled(value)
    if is_data_array(source):
        with about(key):
            return _with_source(value, of_member(inputs, key, source, "the DataArray"))
    if not isinstance(source, ForcingFile):
        return value
    with about(key):
        source = _as_grid_or_series(source, inputs.path(source.file))
    return _with_source(value, source)


def _with_source(value: Any, source: Any) -> Any:
    return value.model_copy(update={"value": source}) if isinstance(value, Scaled) else source


def _with_coordinates(inputs: Inputs, key: str, value: Any) -> Any:
    """A FORCING whose DataArray has the axes that GRIB implies, or as a series its valid times."""
    source = unscaled(value)
    if inputs.first_format < 3 or not is_data_array(source):
        return value
    if source.ndim != 1 or not time_dimensions(source):
        with about(key):
            return _with_source(value, with_axes(source, "the DataArray"))
    with about(key):
        timeline = read_timeline(source, None, inputs.start, "the DataArray")
        order = timeline.distinct("the DataArray")
    source = source.reset_coords(drop=True).assign_coords({source.dims[0]: timeline.times})
    return _with_source(value, source[order])


def is_series(source: Any, grid: Grid) -> bool:
    whole = grid.within or grid
    rows = isinstance(source, np.ndarray) and source.shape != whole.shape
    return (
        isinstance(source, SeriesFile)
        or (rows and source.shape[1] == 2)
        or (is_data_array(source) and source.ndim == 1)
    )


def forcing(inputs: Inputs, key: str, value: Any, units: str, end: float) -> TimeDependent:
    """A FORCING, which is a SERIES or a time-dependent FIELD."""
    value = _with_coordinates(inputs, key, resolved(inputs, key, value))
    in_time_alone = is_series(unscaled(value), inputs.grid)
    return (changing_number if in_time_alone else changing_field)(inputs, key, value, units, end)


def series_or_field(
    inputs: Inputs, key: str, value: Any, units: str, end: float, spacing: float
) -> Series | TimeDependent:
    """A FORCING. If it is uniform in space it is a series, tabulated at most `spacing` apart."""
    value = _with_coordinates(inputs, key, resolved(inputs, key, value))
    source = unscaled(value)
    of_time = isinstance(source, Formula) and source.used == {"t"}
    if of_time or is_series(source, inputs.grid) or (callable(source) and _arguments(source) == 1):
        return series_of(inputs, key, value, units, end, spacing)
    return changing_field(inputs, key, value, units, end)


def _as_grid_or_series(file: ForcingFile, path: Path) -> GridFile | SeriesFile:
    if read_bytes(path, first=4) == b"GRIB":
        raise InputError(f"{path} is GRIB. Convert it to NetCDF, as `cfgrib to_netcdf` does.")
    is_grid = path.suffix.lower() in GRID_SUFFIXES or is_netcdf(path) or is_zip(path)
    table, kind = (GridFile, "a grid") if is_grid else (SeriesFile, "a series")
    names = file.model_fields_set & set(ForcingFile.model_fields)  # not those of rain alone
    given = {name: getattr(file, name) for name in names}
    if foreign := sorted(set(given) - set(table.model_fields)):
        raise InputError(f"{path} is read as {kind}, which has no `{foreign[0]}`")
    if file.fill is not None and (file.fill == "linear") == is_grid:
        raise InputError(f"{path} is read as {kind}, which cannot have fill = {file.fill!r}")
    return table.model_construct(**given)


def _steady(values: np.ndarray) -> TimeDependent:
    return TimeDependent(lambda t: values, steady=True)


def _checked(changing: TimeDependent, key: str) -> TimeDependent:
    def at(time: float) -> np.ndarray:
        with about(key):
            values = changing.at(time)
            if not (np.abs(values) < 1e30).all():
                raise InputError(f"some values at t = {time:g} s are not finite")
        return values

    return replace(changing, at=at)


def _time_dependent(
    inputs: Inputs, key: str, value: Any, units: str, end: float
) -> TimeDependent | None:
    grid = inputs.grid
    if isinstance(value, Formula):
        if "t" not in value.used:
            return None
        places = inputs.places(value)
        return TimeDependent(lambda t: np.broadcast_to(value(t=t, **places), grid.shape))
    if isinstance(value, GridFile) or is_data_array(value):
        file = value if isinstance(value, GridFile) else GridFile(file="")
        if inputs.first_format < 3:
            if (data := format_2_weather.frames(inputs, key, value)) is None:
                return None
            values, knots = format_2_weather.instants(inputs, key, data, file, units, end)
            return TimeDependent(values, knots=knots)
        stack = stack_of(inputs, key, value)
        if stack and isinstance(value, ClassFile):
            raise InputError("`classes` is for a map that does not change in time")
        return _interpolated(inputs, key, stack, file, units, end) if stack else None
    if not (callable(value) and _arguments(value) == 3):
        return None
    x, y = np.meshgrid(grid.x, grid.y)

    def at(time: float) -> np.ndarray:
        values = np.asarray(value(x, y, time), float)
        if values.ndim and values.shape != grid.shape:
            raise InputError(
                f"the function's shape is {values.shape} and the grid's (y, x) is {grid.shape}"
            )
        return np.broadcast_to(values, grid.shape)

    inputs.digest(key, np.array([at(0.0), at(min(1.0, end))]))
    return TimeDependent(at)


def _instants(record: GriddedRecord) -> tuple[np.ndarray, np.ndarray, str]:
    """The knots, the number of each one's frame, and their meaning in words.

    A mean stands at the middle of its interval, and the first and last hold to the outer bounds.
    """
    line, numbers = record.timeline, record.timeline.distinct(record.source)
    is_mean = line.method == "mean" or line.attributes.get("GRIB_stepType") == "avg"
    if not is_mean or line.bounds is None:
        meaning = "means without bounds, taken as instants" if is_mean else "instants"
        return line.times[numbers], numbers, f"{numbers.size} {meaning}"
    starts, stops = line.bounds[:, numbers]
    knots, firsts = np.unique(np.r_[(starts + stops) / 2, starts[0], stops[-1]], return_index=True)
    meaning = f"{numbers.size} means, each at the middle of its time bounds"
    return knots, np.r_[numbers, numbers[[0, -1]]][firsts], meaning


def _interpolated(
    inputs: Inputs, key: str, stack: FrameStack, file: GridFile, units: str, end: float
) -> TimeDependent:
    """A record that is linear between its frames. Those that the run needs are checked first."""
    record = inputs.once(("record", key), lambda: GriddedRecord(stack, file, inputs.grid, units))
    knots, numbers, meaning = _instants(record)
    require_span(knots, end, record.source)
    if file.fill is None and inputs.grid.within is None:
        inputs.once(("holes", key), lambda: warn_of_holes(key, record.source, knots, end))
    frame = record.frames(file)
    at = linear_in_time(knots, lambda knot: frame(int(numbers[knot])))
    times, used = times_in_run(knots, end), needed(knots, end)
    summary = inputs.once(("summary", key), lambda: summarised(at, times, inputs.grid))
    record.digest(inputs, key, zip(knots[used], numbers[used, None].tolist(), strict=True))
    inputs.remarks[key] = record.described(meaning, knots)
    return TimeDependent(at, knots=knots, summary=summary)
