"""Gridded records and rain totals as formats 1 and 2 read them.

A run that was begun in those formats goes on with the forcing and the checksums that it began with.
Nothing here serves a new run, and nothing here may change what it returns.
"""

import hashlib
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from ..case.sources import GridFile, is_data_array
from ..errors import InputError
from ..io.frames import changes_in_time, rising_seconds, time_dimension
from ..io.grids import is_netcdf
from ..io.netcdf_grids import grid_variable, open_netcdf
from .gridded_record import linear_in_time, require_span, variable_of
from .inputs import Inputs
from .members import on_grid
from .series import Series

AS_BEGUN = "read as when the run began"
Record = tuple[Callable[[float], np.ndarray], np.ndarray]  # its values at a time, and its knots


def frames(inputs: Inputs, key: str, source: Any) -> Any:
    """The DataArray of a file or of the case, or None if it has no time dimension."""
    if not (isinstance(source, GridFile) and is_netcdf(path := inputs.path(source.file))):
        return source if is_data_array(source) and changes_in_time(source) else None

    def read() -> Any:
        if not changes_in_time(variable_of(inputs, key, source)[0]):
            return None
        return grid_variable(open_netcdf(path), path, source.variable)

    return inputs.once(("frames", key), read)


def _frame_reader(inputs: Inputs, data: Any, file: GridFile, units: str) -> Any:
    @lru_cache(3)
    def frame(number: int) -> np.ndarray:
        values = data.isel({time_dimension(data): number}, drop=True)
        return on_grid(values, file, inputs.grid, units, file.file or "the DataArray")

    return frame


def _checksummed(inputs: Inputs, key: str, data: Any, record: Record, end: float) -> Record:
    at, knots = record
    require_span(knots, end, "the record")
    if inputs.prefix + key not in inputs.digests:
        checksum, dim = hashlib.sha256(knots.tobytes()), time_dimension(data)
        for number in range(0 if inputs.grid.within else data.sizes[dim]):
            checksum.update(np.asarray(data.isel({dim: number}), "<f8").tobytes())
        inputs.digest(key, checksum.digest() + at(0.0).astype("<f4").tobytes())
    inputs.remarks[key] = f"a record, {AS_BEGUN}"
    return record


def instants(inputs: Inputs, key: str, data: Any, file: GridFile, units: str, end: float) -> Record:
    """A record whose values are instantaneous, at the times of the dimension's own coordinate."""
    times = rising_seconds(data, inputs.start, file.file or "the DataArray")
    at = linear_in_time(times, _frame_reader(inputs, data, file, units))
    return _checksummed(inputs, key, data, (at, times), end)


def _rate(before: Any, after: Any, seconds: float, accumulated: Any) -> Any:
    if accumulated == "running":
        begun_again = np.sum(after) < np.sum(before) * (1 - 1e-3)
        return np.maximum(after if begun_again else after - before, 0) / seconds
    return after / (seconds if accumulated == "interval" else accumulated)


def _edges(times: np.ndarray, accumulated: Any) -> np.ndarray:
    return times if accumulated == "running" else np.r_[2 * times[0] - times[1], times]


def _stated_edges(inputs: Inputs, data: Any, file: GridFile) -> np.ndarray:
    dim = time_dimension(data)
    name = data[dim].attrs.get("bounds") or data[dim].encoding.get("bounds")
    if not (file.file and name and re.search(rf"{dim}: *sum", data.attrs.get("cell_methods", ""))):
        raise InputError("its totals need `accumulated`")
    bounds = open_netcdf(inputs.path(file.file))[name].transpose(dim, ...).values.T
    starts, stops = (
        rising_seconds(data.assign_coords({dim: data[dim].copy(data=end)}), inputs.start, file.file)
        for end in bounds
    )
    return np.r_[starts[0], stops]


def gridded_totals(
    inputs: Inputs, key: str, data: Any, file: GridFile, accumulated: Any, end: float
) -> Record:
    """The rate of rain. `file.units` is the unit of the totals."""
    times = rising_seconds(data, inputs.start, file.file or "the DataArray")
    edges = _edges(times, accumulated) if accumulated else _stated_edges(inputs, data, file)
    total, running = _frame_reader(inputs, data, file, "m"), accumulated == "running"

    def at(time: float) -> np.ndarray:
        n = int(np.clip(np.searchsorted(edges, time, "right"), 1, edges.size - 1)) - 1
        before, after = total(n) if running else 0, total(n + running)
        return _rate(before, after, edges[n + 1] - edges[n], accumulated or "interval")

    return _checksummed(inputs, key, data, (at, edges), end)


def series_of_totals(record: Series, accumulated: Any) -> Series:
    edges = _edges(record.times, accumulated)
    totals = np.r_[np.zeros(len(edges) - len(record.values)), record.values]
    steps = zip(totals, totals[1:], np.diff(edges), strict=False)
    rates = np.array([_rate(*step, accumulated) for step in steps])
    return Series(edges.repeat(2), np.r_[0, rates.repeat(2), 0])
