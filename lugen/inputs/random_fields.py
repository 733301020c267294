"""Gaussian random fields and series, given by a standard deviation and a correlation length.

It is white noise on a lattice, under Gaussian weights. Two values a distance r apart then have the
correlation exp(−r²/2L²).
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..case.sources import RandomField
from ..errors import InputError
from ..grid.grid import Grid

SPACING = 0.8  # of the lattice, in lengths of correlation
MARGIN = 3  # points of the lattice beyond each end
MOST_POINTS = 1_000_000
KNOTS = 8  # of a series, in a length of correlation


@dataclass(frozen=True)
class GaussianField:
    """A random input, which `of` makes from `count` standard normal numbers."""

    count: int
    of: Callable[[np.ndarray], np.ndarray]
    axis: np.ndarray | None = None  # its times or its numbers, unless it lies on the grid
    units: str = ""
    in_time: bool = False


def _weights(points: np.ndarray, span: float, length: float, periodic: bool) -> np.ndarray:
    """Gaussian weights as (point, lattice), for points from 0 to `span`. Rows have unit norm."""
    count = math.ceil(span / (SPACING * length))
    if count * points.size > 100 * MOST_POINTS:
        raise InputError(f"a correlation_length of {length:g} is too short for a span of {span:g}")
    if periodic:
        count = max(count, 2 * MARGIN)
        lattice, images = np.arange(count) * span / count, span * np.arange(-MARGIN, MARGIN + 1)
    else:
        lattice, images = SPACING * length * np.arange(-MARGIN, count + MARGIN + 1), np.zeros(1)
    apart = points[:, None] - lattice
    weights = np.sum([np.exp(-(((apart + image) / length) ** 2)) for image in images], axis=0)
    return weights / np.linalg.norm(weights, axis=1, keepdims=True)


def _around(mean: np.ndarray, table: RandomField, standard: np.ndarray) -> np.ndarray:
    departure = table.deviation * standard
    return mean * np.exp(departure) if table.relative else mean + departure


def series_knots(table: RandomField, end: float) -> np.ndarray:
    """The times of a random series. A later `end` only adds knots, and points of the lattice."""
    spacing = table.correlation_length / KNOTS
    if end / spacing > MOST_POINTS:
        raise InputError(f"its correlation_length is too short for a run of {end:g} s")
    return spacing * np.arange(math.ceil(end / spacing) + 1)


def gaussian_series(
    table: RandomField, times: np.ndarray, mean: np.ndarray, units: str
) -> GaussianField:
    weights = _weights(times, times[-1], table.correlation_length, periodic=False)

    def of(normals: np.ndarray) -> np.ndarray:
        return _around(mean, table, weights @ normals)

    return GaussianField(weights.shape[1], of, times, units, in_time=True)


def gaussian_field(
    table: RandomField, grid: Grid, periodic: tuple[bool, bool], mean: np.ndarray, units: str
) -> GaussianField:
    """A Gaussian random field on a grid. Nests see the same field as the case's grid."""
    whole = grid.within or grid
    along_x, along_y = (
        _weights((points - low) / step * metres, cells * metres, table.correlation_length, wraps)
        for points, low, step, metres, cells, wraps in zip(
            (grid.x, grid.y),
            (whole.x_range[0], whole.y_range[0]),
            whole.spacing,
            whole.lengths,
            whole.cells,
            periodic,
            strict=True,
        )
    )
    shape = along_y.shape[1], along_x.shape[1]
    if math.prod(shape) > MOST_POINTS:
        raise InputError("its correlation_length is too short for this grid")

    def of(normals: np.ndarray) -> np.ndarray:
        return _around(mean, table, along_y @ normals.reshape(shape) @ along_x.T)

    return GaussianField(math.prod(shape), of, units=units)
