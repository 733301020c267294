"""The LETKF's update of fields: each place has its own transform, from the observations near it."""

from collections.abc import Sequence

import numpy as np

from ..geodesy import sphere
from ..grid.grid import Grid
from .observations import Observations
from .transform import anomalies, observation_terms, taper, transform

SOLVES = 12  # transforms along one localisation radius. Those between are interpolated.
BATCH = 2**22  # entries of the transforms that are worked out at once


def distances(
    grid: Grid, periodic: Sequence[bool], places: np.ndarray, others: np.ndarray
) -> np.ndarray:
    """Distances in metres, as (place, other). Both are given as (x or y, number)."""
    if grid.sphere:
        (lon, lat), (other_lon, other_lat) = np.radians(places)[..., None], np.radians(others)
        across = np.cos(lat) * np.cos(other_lat) * np.sin((lon - other_lon) / 2) ** 2
        haversine = np.sin((lat - other_lat) / 2) ** 2 + across
        return 2 * sphere.RADIUS * np.arcsin(np.sqrt(haversine.clip(0, 1)))
    apart = np.abs(places[..., None] - others[:, None])
    for axis, ends in enumerate((grid.x_range, grid.y_range)):
        if periodic[axis]:
            apart[axis] = np.minimum(apart[axis], ends[1] - ends[0] - apart[axis])
    return np.hypot(*apart)


def _hat_functions(count: int, stride: int) -> list[tuple[int, slice, np.ndarray]]:
    """Each point of an axis that has a transform, with its interpolation weights around it."""
    nodes = np.unique(np.r_[np.arange(0, count, stride), count - 1])
    hats = []
    for n, node in enumerate(nodes.tolist()):
        low = nodes[n - 1] + 1 if n else 0
        high = nodes[n + 1] if n + 1 < nodes.size else count
        weights = np.interp(np.arange(low, high), nodes, np.arange(nodes.size) == n)
        hats.append((node, slice(low, high), weights))
    return hats


def _strides(grid: Grid, reach: float) -> list[int]:
    return [int(min(reach / (SOLVES * length), 1e6)) or 1 for length in grid.lengths]


def most_solves(grid: Grid, reach: float, gauges: int) -> int:
    """An upper bound on the transforms in one update of a grid."""
    along_x, along_y = map(_hat_functions, grid.shape[::-1], _strides(grid, reach))
    return min(len(along_x) * len(along_y), gauges * (4 * SOLVES) ** 2) + gauges


class LocalAnalysis:
    def __init__(
        self,
        seen: Observations,
        predicted: np.ndarray,
        gauges: np.ndarray,
        reach: float,
        whole: Grid,
        periodic: Sequence[bool],
    ) -> None:
        """`reach` is the localisation radius.

        `gauges` are the positions of all gauges, and `whole` is the case's grid.
        """
        self.reach, self.whole, self.periodic = reach, whole, periodic
        numbers = np.unique(seen.gauge)
        self.sources = gauges[:, numbers]
        each = [
            observation_terms(predicted[:, own], seen.value[own], seen.variance[own])
            for own in seen.gauge == numbers[:, None]
        ]
        self.information, self.innovation = (np.array(part) for part in zip(*each, strict=True))

    def tapers(self, places: np.ndarray) -> np.ndarray:
        return taper(distances(self.whole, self.periodic, places, self.sources), self.reach)

    def transforms(self, tapers: np.ndarray) -> np.ndarray:
        return transform(np.tensordot(tapers, self.information, 1), tapers @ self.innovation)

    def at_places(self, places: np.ndarray, values: np.ndarray) -> np.ndarray:
        """The analysis increments of values on (member, number), each at its own place."""
        distinct, which = np.unique(places, axis=1, return_inverse=True)
        change, spread = np.zeros_like(values), anomalies(values)
        for number, tapers in enumerate(self.tapers(distinct)):
            own = which.ravel() == number
            change[:, own] = self.transforms(tapers) @ spread[:, own]
        return change

    def on_grid(self, grid: Grid, values: np.ndarray) -> np.ndarray:
        """The analysis increments of values on (member, field, y, x).

        They are zero beyond the localisation radius of every gauge.
        """
        along_x, along_y = map(_hat_functions, grid.shape[::-1], _strides(grid, self.reach))
        change, spread = np.zeros_like(values), anomalies(values)
        size = max(1, BATCH // len(values) ** 2)
        for row, rows, across in along_y:
            x = grid.x[[column for column, _, _ in along_x]]
            tapers = self.tapers(np.array([x, np.full_like(x, grid.y[row])]))
            reached = np.flatnonzero(tapers.any(axis=1))
            for some in np.split(reached, range(size, reached.size, size)) if reached.size else ():
                for number, matrix in zip(some, self.transforms(tapers[some]), strict=True):
                    _, columns, along = along_x[number]
                    moved = np.tensordot(matrix, spread[..., rows, columns], 1)
                    change[..., rows, columns] += np.outer(across, along) * moved
        for row, y in enumerate(grid.y):
            if change[..., row, :].any():
                tapers = self.tapers(np.array([grid.x, np.full_like(grid.x, y)]))
                change[..., row, :] *= tapers.any(axis=1)
        return change
