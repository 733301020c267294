"""A case's fields and series, as numbers."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, about
from ..io.benchmarks import locate
from ..io.binary_grids import from_data_array
from ..io.grids import read_grid
from ..io.series import read_records
from ..io.units import to_si
from .formula import Formula
from .grid import Grid, extent_text
from .regrid import Placed, place
from .values import GridFile, Scaled, SeriesFile, is_data_array

MOST_KNOTS = 2**21
GAP = 1e-5  # the share of a cell without data that rounding can explain


@dataclass(frozen=True)
class Series:
    """Linear between its knots and constant beyond them."""

    times: np.ndarray
    values: np.ndarray
    end: float = np.inf  # of a record

    def between(self, start: float, stop: float) -> np.ndarray:
        """Values that include the extremes of an interval."""
        inner = self.values[np.searchsorted(self.times, start) : np.searchsorted(self.times, stop)]
        return np.concatenate([inner, np.interp([start, stop], self.times, self.values)])


class Inputs:
    """Reads each file once, and keeps what a run reports and what a resumed run compares."""

    def __init__(self, folder: Path, grid: Grid, start: datetime | None) -> None:
        self.folder, self.grid, self.start = folder, grid, start
        self.ranges: dict[str, tuple[float, float, str]] = {}
        self.digests: dict[str, str] = {}  # of the inputs whose content the case's text does not hold
        self.paths: list[Path] = []
        self._read: dict[Any, Any] = {}

    def path(self, file: str) -> Path:
        self.paths.append(locate(file, self.folder))
        return self.paths[-1]

    def once(self, key: Any, read: Callable[[], Any]) -> Any:
        if key not in self._read:
            self._read[key] = read()
        return self._read[key]

    def digest(self, key: str, values: np.ndarray | bytes) -> None:
        if key not in self.digests:
            data = values if isinstance(values, bytes) else np.ascontiguousarray(values, "<f8").tobytes()
            self.digests[key] = hashlib.sha256(data).hexdigest()[:16]

    def field(self, key: str, value: Any, units: str = "", least: float = -np.inf, listed: bool = True) -> np.ndarray:
        """On the grid's points, as (y, x). The result may be a read-only view."""
        with about(key):
            values = np.broadcast_to(self._field(key, value, units), self.grid.shape)
            for bad, problem in ((~(np.abs(values) < 1e30), "not finite"), (values < least, f"below {least:g}")):
                if bad.any():
                    row, column = np.unravel_index(bad.argmax(), bad.shape)
                    where = f"x = {self.grid.x[column]:.9g}, y = {self.grid.y[row]:.9g}"
                    raise InputError(
                        f"{bad.sum():,} values are {problem}, the first {values[row, column]:g} at {where}"
                    )
        if listed:
            self.ranges.setdefault(key, (float(values.min()), float(values.max()), units))
        return values

    def _field(self, key: str, value: Any, units: str) -> Any:
        grid = self.grid
        if isinstance(value, float):
            return value
        if isinstance(value, Scaled):
            return value.scale * self._field(key, value.value, units)
        if isinstance(value, Formula):
            degrees = dict(zip(("lon", "lat"), grid.lon_lat, strict=True)) if value.used & {"lon", "lat"} else {}
            return value(x=grid.x[None, :], y=grid.y[:, None], **degrees)
        if isinstance(value, GridFile | tuple):
            return self._layers(key, value if isinstance(value, tuple) else (value,), units)
        if is_data_array(value) and set(value.dims) <= set(value.coords):
            raster = from_data_array(value, "the DataArray")
            placed = self.once(key, lambda: place(raster, grid))
            sign = -1 if raster.positive == "down" and key == "physics.bed" else 1
            values = _combined([placed], [sign * to_si(raster.units, units, raster.source)], None, grid)
        elif callable(value):
            values = self.once(key, lambda: np.asarray(value(*np.meshgrid(grid.x, grid.y)), float))
        else:
            values = np.asarray(
                value.transpose("y", "x") if set(getattr(value, "dims", ())) == {"x", "y"} else value, float
            )
        if values.ndim and values.shape != grid.shape:
            raise InputError(f"the array's shape is {values.shape} and the grid's (y, x) is {grid.shape}")
        self.digest(key, values)
        return values

    def _layers(self, key: str, files: tuple[GridFile, ...], units: str) -> np.ndarray:
        def read(file: GridFile) -> tuple[Placed, float]:
            raster = read_grid(self.path(file.file), file.variable)
            down = (file.positive or (raster.positive if key == "physics.bed" else None)) == "down"
            factor = to_si(file.units or raster.units, units, f"{raster.source} (set `units` to override it)")
            return place(raster, self.grid, file.crs), -factor if down else factor

        layers = [self.once((key, n), lambda file=file: read(file)) for n, file in enumerate(files)]  # type: ignore[misc]
        self.digest(key, np.stack([placed.values * placed.share for placed, _ in layers]))
        factors = [factor * file.scale for (_, factor), file in zip(layers, files, strict=True)]
        fill = next((file.fill for file in reversed(files) if file.fill is not None), None)
        return _combined([placed for placed, _ in layers], factors, fill, self.grid)

    def series(self, key: str, value: Any, units: str, end: float, spacing: float) -> Series:
        """Formulas and functions are tabulated `spacing` apart, so that a later `end` only adds knots."""
        with about(key):
            series = self._series(key, value, units, end, max(spacing, end / MOST_KNOTS))
            if (bad := ~(np.abs(series.values) < 1e30)).any():
                raise InputError(f"the value at t = {series.times[bad.argmax()]:g} s is missing or not finite")
            if series.times.size > 1 and (series.times[0] >= end or series.times[-1] <= 0):
                raise InputError(
                    f"its times, {series.times[0]:g} to {series.times[-1]:g} s, miss the run's 0 to {end:g} s"
                )
        used = series.between(0, end)
        self.ranges.setdefault(key, (float(used.min()), float(used.max()), units))
        return series

    def _series(self, key: str, value: Any, units: str, end: float, spacing: float) -> Series:
        if isinstance(value, float):
            return Series(np.zeros(1), np.array([value]))
        if isinstance(value, Scaled):
            inner = self._series(key, value.value, units, end, spacing)
            return Series(inner.times, value.scale * inner.values, inner.end)
        if isinstance(value, SeriesFile):
            records = self.once(key, lambda: read_records(self.path(value.file), self.start))
            times, values = records.times, records.column(records.find(value.variable), units, value.units)
            self.digest(key, np.stack([times, values]))
            return Series(times, value.scale * values, times[-1])
        if callable(value):
            times = spacing * np.arange(np.ceil(end / spacing) + 1)
            values = value(t=times) if isinstance(value, Formula) else _tabulated(value, times)
            if not isinstance(value, Formula):
                self.digest(key, np.broadcast_to(values, times.shape)[:1000])
            values = np.broadcast_to(values, times.shape).copy()
            values[-1] = values[-1] if np.isfinite(values[-1]) or times[-1] == end else values[-2]
            return Series(times, values)
        times, values = self._pairs(value, units)
        self.digest(key, np.stack([times, values]))
        return Series(times, values, times[-1])

    def _pairs(self, value: Any, units: str) -> tuple[np.ndarray, np.ndarray]:
        if is_data_array(value) and value.ndim == 1:
            times = value[value.dims[0]].values
            if times.dtype.kind == "M" and self.start is None:
                raise InputError("the DataArray gives dates. Set run.start to the date of t = 0.")
            times = times - np.datetime64(self.start) if times.dtype.kind == "M" else times
            times = times / np.timedelta64(1, "s") if times.dtype.kind == "m" else times
            value = np.column_stack([times, value.values * to_si(value.attrs.get("units"), units, "the DataArray")])
        value = np.asarray(value, float)
        if value.shape[1:] != (2,) or not value.size or not (np.diff(value[:, 0]) > 0).all():
            raise InputError("a series needs rows of [time, value], in rising order of time")
        return value[:, 0], value[:, 1]


def _tabulated(function: Callable[..., Any], times: np.ndarray) -> np.ndarray:
    try:
        return np.asarray(function(times), float)
    except (TypeError, ValueError):  # it takes one time only
        return np.array([function(t) for t in times.tolist()], float)


def _combined(layers: list[Placed], factors: list[float], fill: Any, grid: Grid) -> np.ndarray:
    """Later layers lie on top. `fill` takes the place of what none of them gives."""
    total, missing = np.zeros(grid.shape), np.ones(grid.shape)
    for layer, factor in zip(layers[::-1], factors[::-1], strict=True):
        taken = np.minimum(layer.share, missing)
        total, missing = total + taken * factor * layer.values, missing - taken
    gaps, empty = missing > GAP, missing > 1 - GAP
    if empty.all() or (gaps.any() and fill is None):
        extents = ". ".join(layer.extents for layer in layers)
        advice = 'Set `fill` to a value, or to "nearest".'
        if not any(layer.covered for layer in layers):
            raise InputError(f"the data do not cover the grid. {extents}. {'' if empty.all() else advice}".strip())
        rows, columns = np.nonzero(gaps)
        x, y = grid.x[columns], grid.y[rows]
        where = extent_text(*(grid.degrees(x, y) if grid.in_degrees else (x, y)), grid.in_degrees)
        raise InputError(f"no data in {gaps.sum():,} of the grid's cells, within {where}. {extents}. {advice}")
    values = total / np.maximum(1 - missing, GAP)
    if fill == "nearest" and gaps.any():
        from scipy.ndimage import distance_transform_edt

        nearest = distance_transform_edt(empty, grid.spacing[::-1], return_distances=False, return_indices=True)
        return values[tuple(nearest)]
    return np.where(gaps, total + missing * fill, values) if gaps.any() else values
