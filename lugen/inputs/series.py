"""A value that changes in time, from rows, a formula or a function."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np

from ..case.formula import Formula
from ..case.sources import Tide, is_data_array
from ..errors import InputError
from ..geodesy.tides import speed, tide_at
from ..io.frames import seconds_of
from ..io.units import to_si

MOST_KNOTS = 2**21
COARSEST = 1.0  # s between the knots of a formula, so that a short pulse is seen
BISECTIONS = 24  # of an interval in which a formula jumps


@dataclass(frozen=True)
class Series:
    """A function of time that is linear between its knots and constant beyond them."""

    times: np.ndarray
    values: np.ndarray
    end: float = np.inf  # of a record

    def between(self, start: float, stop: float) -> np.ndarray:
        """Values that include the extremes of an interval."""
        inner = self.values[np.searchsorted(self.times, start) : np.searchsorted(self.times, stop)]
        return np.concatenate([inner, np.interp([start, stop], self.times, self.values)])


def needed(times: np.ndarray, end: float) -> slice:
    """The knots that a run from 0 to `end` depends on."""
    return slice(
        max(0, int(np.searchsorted(times, 0, side="right")) - 1),
        int(np.searchsorted(times, end)) + 1,
    )


def evaluated(function: Callable[..., Any], times: np.ndarray) -> np.ndarray:
    if isinstance(function, Formula):
        return np.broadcast_to(function(t=times), times.shape).copy()
    try:
        return np.broadcast_to(np.asarray(function(times), float), times.shape).copy()
    except (TypeError, ValueError):  # it takes one time only
        return np.array([function(t) for t in times.tolist()], float)


def tabulated(function: Callable[..., Any], end: float, spacing: float) -> Series:
    """A function as a series, with knots at most `spacing` apart and closer around a jump.

    A later `end` only adds knots.
    """
    spacing = max(min(spacing, COARSEST), end / MOST_KNOTS)
    times = spacing * np.arange(np.ceil(end / spacing) + 1)
    values = evaluated(function, times)
    if times[-1] > end and not np.isfinite(values[-1]):
        values[-1] = values[-2]
    knots = [(times, values)]
    left = np.stack([times, values])[:, :-1]
    right = np.stack([times, values])[:, 1:]
    for _ in range(BISECTIONS):
        halfway = (left[0] + right[0]) / 2
        middle = np.stack([halfway, evaluated(function, halfway)])
        with np.errstate(invalid="ignore"):
            bend = np.abs(2 * middle[1] - left[1] - right[1])
            rise = np.abs(right[1] - left[1])
            size = np.abs([left[1], middle[1], right[1]]).max(axis=0)
            jumps = (np.abs(bend - rise) < rise / 10) & (rise > 1e-6 * size)
            bent = jumps | (bend > rise / 2 + size / 10)
        if not bent.any() or bent.sum() > MOST_KNOTS / BISECTIONS:
            break
        knots.append((middle[0, bent], middle[1, bent]))
        left = np.hstack([left[:, bent], middle[:, bent]])
        right = np.hstack([middle[:, bent], right[:, bent]])
    times, values = np.hstack(knots)
    order = np.argsort(times)
    return Series(times[order], values[order])


def tidal(table: Tide, start: datetime | None, end: float) -> tuple[Series, str]:
    """A tide as a series, and a remark on how its phases were read.

    It has a knot for each half degree of its fastest constituent.
    """
    if table.phases == "greenwich" and start is None:
        raise InputError("Greenwich phases need run.start")
    start = None if table.phases == "start" else start
    spacing = max(0.5 / max(map(speed, table.tide)), end / MOST_KNOTS)
    times = spacing * np.arange(np.ceil(end / spacing) + 1)
    levels = table.offset + table.scale * tide_at(times, table.tide, start)
    phases = "Greenwich phase lags and nodal factors" if start else "phases that count from t = 0"
    return Series(times, levels), f"{', '.join(table.tide)}, with {phases}"


def from_rows(value: Any, units: str, start: datetime | None) -> Series:
    """A series from rows of time and value, or from a DataArray."""
    if is_data_array(value) and value.ndim == 1:
        times = seconds_of(value[value.dims[0]], start, "the DataArray")
        value = np.column_stack(
            [times, value.values * to_si(value.attrs.get("units"), units, "the DataArray")]
        )
    value = np.asarray(value, float)
    if value.shape[1:] != (2,) or not value.size or not (np.diff(value[:, 0]) > 0).all():
        raise InputError("a series needs rows of [time, value], in rising order of time")
    return Series(value[:, 0], value[:, 1], value[-1, 0])
