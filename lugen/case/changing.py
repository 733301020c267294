"""Fields that may change in time: a forcing, a wind or a noise's mode."""

import hashlib
import inspect
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, about
from ..io.frames import changes_in_time, read_frames, rising_seconds, time_dimension
from ..io.grids import is_netcdf
from .formula import Formula
from .given_series import series_of
from .grid import Grid
from .inputs import Inputs
from .members import on_grid
from .series import Series, evaluated
from .sources import ForcingFile, GridFile, Scaled, SeriesFile, is_data_array, unlabelled, unscaled

LOOKS = 9  # at a formula or function before the run
SURVEYS = (16, 64, 256)  # looks between two outputs, until they show how fast it changes
CHANGE = 0.25  # the most in a step, as a share of the largest value
KEPT_FRAMES = 3
GOLDEN = (math.sqrt(5) - 1) / 2
GRID_SUFFIXES = (".tif", ".tiff", ".asc", ".xyz", ".grd", ".tt3")


@dataclass(frozen=True)
class Changing:
    at: Callable[[float], np.ndarray]  # as (y, x), or one number for all points
    steady: bool = False
    knots: np.ndarray | None = None  # the times of a record, which is linear between them
    stepwise: bool = False  # or else constant between them

    def survey(self, start: float, stop: float, usual_step: float) -> tuple[float, float]:
        """Between two times: its largest size, and the least 1/Δt that follows its changes."""
        if self.steady:
            return float(np.abs(self.at(start)).max()), 0.0
        if self.knots is not None:
            inner = self.knots[(self.knots > start) & (self.knots < stop)]
            return self._size_and_rate([start, *inner.tolist(), stop])
        # Where no flow limits the step, these looks are all that can find a short pulse.
        for count in SURVEYS if usual_step < math.inf else SURVEYS[-1:]:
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


def _arguments(function: Callable[..., Any]) -> int:
    """To tell f(x, y, t) from f(x, y) and f(t)."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return 0
    positional = (p for p in parameters if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD))
    return sum(p.default is p.empty for p in positional)


def changing_field(
    inputs: Inputs, key: str, value: Any, units: str, end: float, listed: bool = True
) -> Changing:
    """A FIELD that may also be a formula or function of t, or have a time axis."""
    if isinstance(value, Scaled):
        inner = changing_field(inputs, key, unlabelled(value), units, end, listed=False)
        if inner.steady:
            return _steady(inputs.field(key, value, units, listed=listed))
        with about(key):
            factor = value.factor(units)
        found = Changing(lambda t: factor * inner.at(t), knots=inner.knots)
    else:
        with about(key):
            changing = _not_steady(inputs, key, value, units, end)
        if changing is None:
            return _steady(inputs.field(key, value, units, listed=listed))
        found = _checked(changing, key)
    return _looked_at(found, inputs, key, units, end, listed)


def changing_number(inputs: Inputs, key: str, value: Any, units: str, end: float) -> Changing:
    """A SERIES. A formula or function is evaluated at the very times that the run needs."""
    if isinstance(value, float):
        return _steady(np.asarray(value))
    with about(key):
        source, scale = (
            (value.value, value.factor(units)) if isinstance(value, Scaled) else (value, 1)
        )
    if not callable(source):
        record = series_of(inputs, key, value, units, end, end)
        times, values = record.times, record.values
        return Changing(lambda t: np.asarray(np.interp(t, times, values)), knots=times)
    found = _checked(Changing(lambda t: scale * evaluated(source, np.array([t]))[0]), key)
    if not isinstance(source, Formula):
        inputs.digest(key, np.array([found.at(0.0), found.at(min(1.0, end))]))
    return _looked_at(found, inputs, key, units, end, listed=True)


def _looked_at(
    changing: Changing, inputs: Inputs, key: str, units: str, end: float, listed: bool
) -> Changing:
    """At a few times, so that most mistakes show before the run."""
    shares = [0.0, 1.0, *(np.arange(1, LOOKS) * GOLDEN % 1).tolist()]
    looks = [changing.at(share * end) for share in shares]
    if listed:
        low, high = min(map(np.min, looks)), max(map(np.max, looks))
        inputs.ranges.setdefault(key, (float(low), float(high), units))
    return changing


def resolved(inputs: Inputs, key: str, value: Any) -> Any:
    """A FORCING, with its file told to be a grid or a series."""
    source = unscaled(value)
    if not isinstance(source, ForcingFile):
        return value
    with about(key):
        source = _as_grid_or_series(source, inputs.path(source.file))
    return value.model_copy(update={"value": source}) if isinstance(value, Scaled) else source


def is_series(source: Any, grid: Grid) -> bool:
    whole = grid.within or grid
    rows = isinstance(source, np.ndarray) and source.shape != whole.shape
    return (
        isinstance(source, SeriesFile)
        or (rows and source.shape[1] == 2)
        or (is_data_array(source) and source.ndim == 1)
    )


def forcing(inputs: Inputs, key: str, value: Any, units: str, end: float) -> Changing:
    """A FORCING: either of those."""
    value = resolved(inputs, key, value)
    in_time_alone = is_series(unscaled(value), inputs.grid)
    return (changing_number if in_time_alone else changing_field)(inputs, key, value, units, end)


def series_or_field(
    inputs: Inputs, key: str, value: Any, units: str, end: float, spacing: float
) -> Series | Changing:
    """A FORCING. One that is the same everywhere is tabulated, at most `spacing` apart."""
    value = resolved(inputs, key, value)
    source = unscaled(value)
    of_time = isinstance(source, Formula) and source.used == {"t"}
    if of_time or is_series(source, inputs.grid) or (callable(source) and _arguments(source) == 1):
        return series_of(inputs, key, value, units, end, spacing)
    return changing_field(inputs, key, value, units, end)


def _as_grid_or_series(file: ForcingFile, path: Path) -> GridFile | SeriesFile:
    is_grid = path.suffix.lower() in GRID_SUFFIXES or is_netcdf(path)
    table, kind = (GridFile, "a grid") if is_grid else (SeriesFile, "a series")
    given = {name: getattr(file, name) for name in file.model_fields_set - {"accumulated"}}
    if foreign := sorted(set(given) - set(table.model_fields)):
        raise InputError(f"{path} is read as {kind}, which has no `{foreign[0]}`")
    if file.fill is not None and (file.fill == "linear") == is_grid:
        raise InputError(f"{path} is read as {kind}, which cannot have fill = {file.fill!r}")
    return table.model_construct(**given)


def _steady(values: np.ndarray) -> Changing:
    return Changing(lambda t: values, steady=True)


def _checked(changing: Changing, key: str) -> Changing:
    def at(time: float) -> np.ndarray:
        with about(key):
            values = changing.at(time)
            if not (np.abs(values) < 1e30).all():
                raise InputError(f"some values at t = {time:g} s are not finite")
        return values

    return Changing(at, knots=changing.knots)


def _not_steady(inputs: Inputs, key: str, value: Any, units: str, end: float) -> Changing | None:
    grid = inputs.grid
    if isinstance(value, Formula):
        if "t" not in value.used:
            return None
        places = inputs.places(value)
        return Changing(lambda t: np.broadcast_to(value(t=t, **places), grid.shape))
    if isinstance(value, GridFile) and is_netcdf(path := inputs.path(value.file)):
        data = inputs.once(("frames", key), lambda: read_frames(path, value.variable))
        return None if data is None else _framed(inputs, key, data, value, units, end)
    if is_data_array(value):
        if not changes_in_time(value):
            return None
        return _framed(inputs, key, value, GridFile(file=""), units, end)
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
    return Changing(at)


def require_span(times: np.ndarray, end: float, source: str) -> None:
    if times[0] > 1e-9 * end or times[-1] < end * (1 - 1e-9):
        raise InputError(
            f"{source} covers t = {times[0]:.10g} to {times[-1]:.10g} s, "
            f"and the run needs 0 to {end:.10g} s"
        )


def digest_frames(
    inputs: Inputs, key: str, data: Any, times: np.ndarray, first: np.ndarray
) -> None:
    """The `first` values that are used also stand for the file's coordinates and unit."""
    checksum, dim = hashlib.sha256(times.tobytes()), time_dimension(data)
    for number in range(0 if inputs.grid.within else data.sizes[dim]):
        checksum.update(np.asarray(data.isel({dim: number}), "<f8").tobytes())
    inputs.digest(key, checksum.digest() + first.astype("<f4").tobytes())


def _framed(
    inputs: Inputs, key: str, data: Any, file: GridFile, units: str, end: float
) -> Changing:
    """Linear between the frames, of which only the last few are held."""
    source, dim = file.file or "the DataArray", time_dimension(data)
    times = rising_seconds(data, inputs.start, source)
    require_span(times, end, source)

    @lru_cache(KEPT_FRAMES)
    def frame(number: int) -> np.ndarray:
        with about(f"t = {times[number]:g} s"):
            return on_grid(data.isel({dim: number}, drop=True), file, inputs.grid, units, source)

    def at(time: float) -> np.ndarray:
        after = int(np.clip(np.searchsorted(times, time), 1, times.size - 1))
        share = min(max((time - times[after - 1]) / (times[after] - times[after - 1]), 0), 1)
        if share in (0, 1):  # the frame on the other side may lie outside the run
            return frame(after - 1 + int(share))
        return (1 - share) * frame(after - 1) + share * frame(after)

    if inputs.prefix + key not in inputs.digests:
        digest_frames(inputs, key, data, times, at(0.0))
        for time in times[(times > 0) & (times < end)].tolist():  # gaps are refused before the run
            at(time)
    inputs.remarks[key] = (
        f"{Path(source).name}; {times.size} times from t = {times[0]:.10g} to {times[-1]:.10g} s"
    )
    return Changing(at, knots=times)
