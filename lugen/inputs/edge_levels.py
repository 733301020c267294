"""A level that varies along a side, or along the edge of a mask."""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..case.side_tables import PointLevels
from ..case.sources import SeriesFile
from ..errors import InputError, about, counted
from ..grid.chains import in_metres
from ..grid.edge_parts import neighbours_along
from ..grid.grid import Grid
from .inputs import Inputs
from .level_files import LevelFile, level_file
from .series import Series

MOST_JUMP = 0.5  # between two times of a file, over the level's range


@dataclass(frozen=True)
class Edge:
    """The faces along a side or along a mask's edge."""

    grid: Grid
    places: np.ndarray  # as rows of x and y
    ground: np.ndarray

    def distances_from(self, point: np.ndarray) -> np.ndarray:
        return np.hypot(*in_metres(self.places - point, point[1], self.grid).T)

    def paths(self, highest: float) -> Any:
        """The graph of neighbouring faces, cut where the ground reaches the `highest` level."""
        graph = neighbours_along(self.places, self.grid.spacing, self.grid.lengths).tocoo()
        graph.data[np.maximum(self.ground[graph.row], self.ground[graph.col]) >= highest] = 0
        graph.eliminate_zeros()
        return graph.tocsr()


@dataclass(frozen=True)
class Levels:
    """The levels along an edge. Each face interpolates between two of the series."""

    series: Sequence[Series]
    points: np.ndarray  # their numbers, as (2, face)
    shares: np.ndarray  # of the second


def between_points(
    edge: Edge, points: np.ndarray, highest: float
) -> tuple[np.ndarray, np.ndarray, float]:
    """For each face, the two points that it interpolates between, and the second one's weight.

    That is linear along the edge, and constant beyond the last point or behind a headland.
    Also returns the greatest distance from a face that can be wet to its nearest point.
    """
    from scipy.sparse.csgraph import dijkstra

    wet, each = edge.ground < highest, np.arange(len(edge.places))
    wet |= not wet.any()
    apart = np.array([edge.distances_from(point) for point in points])
    nearest = np.argsort(apart, 0)[:2]
    used = np.unique(nearest)
    feet = np.where(wet, apart[used], np.inf).argmin(1)
    # Of the points with one foot, the nearest stands for all.
    order = np.argsort(apart[used, feet])
    kept = order[np.unique(feet[order], return_index=True)[1]]
    used, feet, graph = used[kept], feet[kept], edge.paths(highest)
    along = dijkstra(graph, False, feet)
    for own, point, foot in zip(along, used, feet, strict=True):
        # A point may lie between two faces, or beyond the end.
        near = own < 3 * max(edge.grid.lengths)
        around = in_metres(edge.places[near] - edge.places[foot], points[point, 1], edge.grid)
        direction = np.linalg.svd(around, full_matrices=False)[2][0] * (len(around) > 1)
        offset = (
            in_metres(points[point] - edge.places[foot], points[point, 1], edge.grid) @ direction
        )
        ways = np.flatnonzero(near)[[(around @ direction).argmin(), (around @ direction).argmax()]]
        back, forth = dijkstra(graph, False, ways)
        onward = forth < back
        onward[near] = around @ direction > 0
        own[:] = np.abs(np.where(onward, own, -own) - offset)
    first = along.argmin(0)
    # The second lies on the face's other side, so the way between the two leads past the face.
    between = along[:, feet][:, first]
    beyond = np.where((between >= along) & np.isfinite(along), along, np.inf)
    beyond[first, each] = np.inf
    second = beyond.argmin(0)
    near, far = along[first, each], beyond[second, each]
    shares = np.nan_to_num(near, posinf=0) / np.maximum(near + far, 1e-300)
    pairs = np.where(np.isfinite(near), used[[first, second]], nearest[0])
    return pairs, shares, float(apart.min(0)[wet].max())


def _of_points(
    inputs: Inputs, key: str, edge: Edge, points: np.ndarray, series: list[Series], above: float
) -> Levels:
    highest = above + max(float(one.values.max()) for one in series)
    pairs, shares, farthest = between_points(edge, points, highest)
    used, pairs = np.unique(pairs, return_inverse=True)
    remark = (
        f"{counted(used.size, 'point')} of {len(points):,}, at most {farthest:,.0f} m from a face"
    )
    inputs.remarks[key] = "; ".join(filter(None, [inputs.remarks.get(key), remark]))
    whole = edge.grid.within or edge.grid
    if farthest > 2 * np.hypot(*np.multiply(whole.lengths, whole.cells)):
        warnings.warn(
            f"{key}: its nearest point lies up to {farthest:,.0f} m away, which is far beyond the "
            "grid. Are the points in the grid's coordinates?",
            stacklevel=1,
        )
    return Levels([series[n] for n in used], pairs.reshape(2, -1), shares)


def _of_a_grid(file: LevelFile, edge: Edge, is_wave: bool) -> Levels:
    """Levels from a larger model's grid. Where that is dry, a face takes the nearest wet one's."""
    from scipy.sparse.csgraph import dijkstra

    values = file.sampled(edge.places)
    if not np.isfinite(values).any():
        raise InputError(f"{file.source} is dry, or has no data, all along this edge")
    graph = edge.paths(np.inf if is_wave else np.nanmax(values))
    for levels in values:
        if (dry := np.isnan(levels)).any() and not dry.all():
            nearest = dijkstra(graph, False, np.flatnonzero(~dry), True, min_only=True)[2]
            levels[dry] = np.where(nearest >= 0, levels[nearest.clip(0)], np.nan)[dry]
    values = np.where(np.isnan(values), 0 if is_wave else edge.ground, values)
    each = np.arange(len(edge.places))
    series = [Series(file.times, one, file.times[-1]) for one in values.T]
    return Levels(series, np.array([each, each]), np.zeros(each.size))


def _warn_of_jumps(key: str, source: str, levels: Levels) -> None:
    values = np.array([one.values for one in levels.series])
    span, jump = np.ptp(values, 1).max(), np.abs(np.diff(values)).max()
    if jump > max(MOST_JUMP * span, 1e-6):
        warnings.warn(
            f"{key}: {source} has too few times to follow its level, which changes by {jump:.2g} m "
            f"between two of them and by {span:.2g} m in all",
            stacklevel=1,
        )


def varying_levels(
    inputs: Inputs,
    key: str,
    value: Any,
    edge: Callable[[], Edge],
    end: float,
    series_of: Callable[[str, Any], Series],
    is_wave: bool,
) -> Levels | None:
    """The levels of a side if they vary along it, or None for a single series.

    With `is_wave` they are heights of a wave, which say nothing of which ground is land.
    """
    above = np.inf if is_wave else 0.0
    if isinstance(value, PointLevels):
        series = [series_of(f"{key}.series[{n}]", one) for n, one in enumerate(value.series)]
        with about(f"{key}.points"):
            points = np.array([inputs.grid.point(one) for one in value.points])
            if len(np.unique(points, axis=0)) < len(points):
                raise InputError("two of them lie at one place")
        levels = _of_points(inputs, key, edge(), points, series, above)
    else:
        with about(key):
            file = level_file(inputs, key, value, end) if isinstance(value, SeriesFile) else None
            if file is None:
                return None
            if file.is_grid:
                levels = _of_a_grid(file, edge(), is_wave)
            else:
                levels = _of_points(inputs, key, edge(), *file.stations(), above)
        _warn_of_jumps(key, file.source, levels)
    used = np.concatenate([one.between(0, end) for one in levels.series])
    inputs.ranges.setdefault(key, (float(used.min()), float(used.max()), "m"))
    return levels
