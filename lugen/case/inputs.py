"""A case's fields and series, as numbers."""

import hashlib
import warnings
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, about
from ..io.benchmarks import locate
from ..io.grids import read_grid
from ..io.netcdf_grids import from_data_array
from ..version import UNITS_OF
from .formula import Formula
from .grid import Grid
from .layers import Layer, combined, read_layer
from .series import MOST_KNOTS, Series, evaluated, from_rows, needed, tabulated
from .values import GridFile, Scaled, SeriesFile, is_data_array


class Inputs:
    """Reads each file once, and keeps what a run reports and what a resumed run compares."""

    def __init__(self, folder: Path, grid: Grid, start: datetime | None) -> None:
        self.folder, self.grid, self.start = folder, grid, start
        self.ranges: dict[str, tuple[float, float, str]] = {}
        self.remarks: dict[str, str] = {}  # how a key's file was understood
        self.digests: dict[str, str] = {}  # of the inputs whose content the case's text does not hold
        self.blurred = False  # files in another projection are sampled as in format 1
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
            raster, keys = from_data_array(value, "the DataArray"), GridFile(file="")
            layer = self.once(key, lambda: read_layer(raster, keys, grid, units, key == "physics.bed", self.blurred))
            values = combined([layer], (keys,), grid)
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
        def read() -> list[Layer]:
            rasters = (read_grid(self.path(file.file), file.variable) for file in files)
            pairs = zip(rasters, files, strict=True)
            return [
                read_layer(raster, file, self.grid, units, key == "physics.bed", self.blurred) for raster, file in pairs
            ]

        layers = self.once(key, read)
        self.remarks[key] = "; ".join(layer.remark for layer in layers)
        self.digest(key, np.stack([layer.placed.values * layer.placed.share for layer in layers]))
        self.digest(key + UNITS_OF, np.array([layer.factor for layer in layers]))
        return combined(layers, files, self.grid)

    def series(self, key: str, value: Any, units: str, end: float, spacing: float, after_record: str) -> Series:
        """Formulas and functions are tabulated at most `spacing` apart. `after_record` is told to the user."""
        with about(key):
            series = self._series(key, value, units, end, spacing)
            times = series.times
            if (bad := ~(np.abs(series.values) < 1e30)).any():
                raise InputError(f"the value at t = {times[bad.argmax()]:g} s is missing or not finite")
            if times.size > 1 and (times[0] >= end or times[-1] <= 0):
                raise InputError(f"its times, {times[0]:g} to {times[-1]:g} s, miss the run's 0 to {end:g} s")
        if series.end < np.inf:
            outside = ["Before it, its first value holds."] if times[0] > 1e-9 * end else []
            outside += [f"After it, {after_record}."] if times[-1] < end * (1 - 1e-9) else []
            if outside:
                spans = f"the record covers {times[0]:.10g} to {times[-1]:.10g} s and the run 0 to {end:.10g} s"
                warnings.warn(f"{key}: {spans}. {' '.join(outside)}", stacklevel=1)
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
            record = self.once(key, lambda: self._record(key, value, units, end))
            return Series(record.times, value.scale * record.values + (value.offset or 0), record.end)
        if callable(value):
            if not isinstance(value, Formula):
                apart = max(spacing, end / MOST_KNOTS)
                self.digest(key, evaluated(value, apart * np.arange(min(np.ceil(end / apart) + 1, 1000))))
            return tabulated(value, end, spacing)
        series = from_rows(value, units, self.start)
        self.digest(key, np.stack([series.times, series.values]))
        return series

    def _record(self, key: str, file: SeriesFile, units: str, end: float) -> Series:
        records = file.read(self.path(file.file), self.start)
        index, times = records.find(file.variable), records.times
        used = needed(times, end)
        values = records.column(index, units, file.units, used)
        known, gaps = ~np.isnan(values), np.isnan(values[used])
        if not known.any() or (gaps.any() and not file.fill):
            raise InputError(
                f"the value at t = {times[used][gaps.argmax()]:g} s is missing in {records.source}. "
                'To bridge gaps with straight lines, set `fill = "linear"`.'
            )
        if doubts := records.doubts(index, used):
            warnings.warn(f"{key}: {doubts}", stacklevel=1)
        bridged = f"; {gaps.sum():,} missing values are bridged" if gaps.any() else ""
        self.remarks[key] = records.describe(index, units, file.units) + bridged
        self.digest(key, np.stack([times[known], values[known]]))
        return Series(times[known], values[known], times[known][-1])
