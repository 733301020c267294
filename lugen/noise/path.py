"""A Brownian path that the case gives, in place of the one that the seed would draw."""

import math
from typing import Any

import numpy as np

from ..case.noise_tables import ModesNoise
from ..case.sources import SeriesFile, is_data_array
from ..errors import InputError, about, counted
from ..inputs.inputs import Inputs
from ..inputs.members import require_members
from ..io.frames import rising_seconds, time_dimension
from ..io.grids import is_netcdf
from ..io.netcdf_grids import open_netcdf

KEY = "noise.path"
ON_TIME = 1e-6  # of path_step


class GivenPath:
    """β of each mode at every multiple of `step`."""

    def __init__(self, table: ModesNoise, inputs: Inputs, modes: int, end: float) -> None:
        with about(KEY):
            times, values = inputs.once(KEY, lambda: _read(table.path, inputs))
            if times is None and table.path_step is None:
                raise InputError("an array has no times, so set noise.path_step")
            self.step: float = table.path_step or float(times[1] - times[0])
            if values.shape[2] != modes:
                raise InputError(
                    f"it has {counted(values.shape[2], 'mode')} and the noise has {modes}; "
                    "its axes are (member, time, mode)"
                )
            require_members(len(values), inputs.members, "it")
            times = self.step * np.arange(values.shape[1]) if times is None else times
            self.rows = self._rows(times, end)
            for member, own in enumerate(values[: inputs.members]):
                if not np.isfinite(own[self.rows]).all():
                    raise InputError(f"member {member} has values that are missing or not finite")
                if own[self.rows[0]].any():
                    raise InputError("it must be β(t) itself, from β(0) = 0, and not increments")
        self.values = values
        inputs.digest(KEY, values)
        inputs.digest(f"{KEY} times", times)

    def _rows(self, times: np.ndarray, end: float) -> np.ndarray:
        if times[-1] < end - ON_TIME * self.step:
            raise InputError(f"it ends at t = {times[-1]:.10g} s, before the run's {end:.10g} s")
        count = math.ceil(end / self.step - ON_TIME) + 1
        wanted = self.step * np.arange(min(count, times.size + 1))
        rows = np.searchsorted(times, wanted - ON_TIME * self.step).clip(max=times.size - 1)
        if (absent := np.abs(times[rows] - wanted) > ON_TIME * self.step).any():
            raise InputError(
                f"it has no value at t = {wanted[absent][0]:.10g} s, "
                f"and needs one every {self.step:.10g} s"
            )
        return rows

    def increments(self, member: int) -> np.ndarray:
        """Δβ / √step, as (mode, time)."""
        path = self.values[member if len(self.values) > 1 else 0, self.rows]
        return np.diff(path, axis=0).T / math.sqrt(self.step)

    def describe(self) -> str:
        return (
            f"{KEY}: every {self.step:g} s; member 0's increments have "
            f"{np.mean(self.increments(0) ** 2):.3g} times the variance of a Brownian motion's"
        )


def _read(given: Any, inputs: Inputs) -> tuple[Any, np.ndarray]:
    """The path's times, if it has any, and β as (member, time, mode)."""
    source = "the DataArray"
    if isinstance(given, SeriesFile):
        path = inputs.path(given.file)
        if not (path.is_dir() or is_netcdf(path)):
            return _from_table(given, inputs)
        with open_netcdf(path) as dataset:
            name = given.variable or "brownian"
            if name not in dataset:
                raise InputError(f"{path} has no variable {name!r}; set `variable`")
            given, source = given.scale * dataset[name].load(), str(path)
    times = None
    if is_data_array(given):
        time = time_dimension(given)
        if time is None or not set(given.dims) <= {"member", time, "mode"}:
            raise InputError(f"{source} must lie on (member, time, mode), not {given.dims}")
        times = rising_seconds(given, inputs.start, source) if time in given.coords else None
        given = given.expand_dims([dim for dim in ("member", "mode") if dim not in given.dims])
        given = given.transpose("member", time, "mode")
    values = np.array(given, float, ndmin=3)
    if values.shape[1] < 2:
        raise InputError("it needs at least two times")
    return times, values


def _from_table(file: SeriesFile, inputs: Inputs) -> tuple[np.ndarray, np.ndarray]:
    """The times and β of a table with a column for each mode."""
    records = file.read(inputs.path(file.file), inputs.start, inputs.first_format)
    if records.times.size < 2 or not records.columns:
        raise InputError(f"{records.source} needs at least two times, and a column for each mode")
    chosen = range(len(records.columns)) if file.variable is None else [records.find(file.variable)]
    columns = [records.column(index, "") for index in chosen]
    return records.times, file.scale * np.column_stack(columns)[None]
