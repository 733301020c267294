"""Bring a file's grid onto the model's: finer data is averaged, coarser data interpolated."""

import math
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from .. import memory
from ..errors import InputError
from ..geodesy import projection
from ..io.markers import Missing
from ..io.raster import Raster, require_size
from .grid import Grid, extent_text

# The share of a file's cell by which its edge may miss the domain's, since headers are rounded.
SNAP = 0.02
SUBCELLS = 4  # along each axis of a cell, at most, where the file's axes are not the grid's


@dataclass(frozen=True)
class Placed:
    values: np.ndarray
    share: np.ndarray  # of each cell that the file has data for
    covered: bool  # by the file's extent, gaps or not
    extents: str  # the file's and the grid's, in words


@dataclass(frozen=True)
class _Axis:
    """Points in rising order, the edges of their cells, and their places in the file."""

    points: np.ndarray
    low: np.ndarray
    high: np.ndarray
    index: np.ndarray

    @classmethod
    def of(
        cls, points: np.ndarray, lone_width: float, near_longitude: float | None = None
    ) -> "_Axis":
        index = np.argsort(points)
        if near_longitude is not None:  # a file may run ..., 179, -180, ... or repeat its seam
            points = np.unwrap(points, period=360)
            index = np.argsort(points)
            index = index[points[index] < points[index[0]] + 360 - 1e-9]
        p = points[index]
        steps = np.diff(p) if p.size > 1 else np.array([lone_width])
        edges = np.r_[p[0] - steps[0] / 2, (p[1:] + p[:-1]) / 2, p[-1] + steps[-1] / 2]
        low, high = edges[:-1].copy(), edges[1:].copy()
        whole = near_longitude is not None and edges[-1] - edges[0] >= 360 - SNAP * steps[0]
        if near_longitude is None or not whole:
            turns = np.full(
                p.size, 0 if near_longitude is None else round((near_longitude - p.mean()) / 360)
            )
        else:
            turns = np.round((near_longitude - p) / 360)
        order = np.argsort(p + 360 * turns)
        p, low, high = ((values + 360 * turns)[order] for values in (p, low, high))
        # A whole circle goes on beyond its ends.
        turns, order_round = np.divmod(np.arange(-2 * whole, p.size + 2 * whole), p.size)
        p, low, high = (values[order_round] + 360 * turns for values in (p, low, high))
        return cls(p, low, high, index[order][order_round])

    def snapped(self, low: float, high: float) -> "_Axis":
        """The axis stretched to the ends of the domain, if it just misses them."""
        starts = self.low.copy()
        ends = self.high.copy()
        slack = SNAP * (self.high - self.low)
        starts[0] = low if 0 < starts[0] - low <= slack[0] else starts[0]
        ends[-1] = high if 0 < high - ends[-1] <= slack[-1] else ends[-1]
        return _Axis(self.points, starts, ends, self.index)

    def within(self, low: float, high: float) -> "_Axis":
        """The part of the axis in a range, with one more point at each end to interpolate from."""
        kept = slice(
            max(0, np.searchsorted(self.high, low) - 1), np.searchsorted(self.low, high) + 1
        )
        return _Axis(self.points[kept], self.low[kept], self.high[kept], self.index[kept])

    def covers(self, points: np.ndarray) -> bool:
        return bool(self.low[0] <= points.min() and points.max() <= self.high[-1])


def _load(raster: Raster, x: _Axis, y: _Axis) -> np.ndarray:
    require_size(raster.source, y.index.size, x.index.size)
    memory.require(
        32 * y.index.size * x.index.size, f"reading {raster.source}", "Coarsen the file first."
    )
    rows = slice(int(y.index.min()), int(y.index.max()) + 1)
    seam = np.flatnonzero(np.abs(np.diff(x.index)) > 1) + 1
    parts = []
    for run in np.split(x.index, seam if seam.size == 1 else []):
        columns = slice(int(run.min()), int(run.max()) + 1)
        parts.append(raster.load(rows, columns)[np.ix_(y.index - rows.start, run - columns.start)])
    return parts[0] if len(parts) == 1 else np.hstack(parts)


def _overlaps(axis: _Axis, edges: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each target cell, the file's cells that meet it and the share of it that each takes."""
    first = np.searchsorted(axis.high, edges[:-1], side="right")
    count = max(1, int((np.searchsorted(axis.low, edges[1:]) - first).max()))
    wanted = first[:, None] + np.arange(count)
    index = wanted.clip(max=axis.points.size - 1)
    length = np.minimum(axis.high[index], edges[1:, None]) - np.maximum(
        axis.low[index], edges[:-1, None]
    )
    share = length / np.diff(edges)[:, None]
    # Edges that agree to rounding do not overlap.
    meets = (wanted == index) & ((length > 1e-6 * (axis.high - axis.low)[index]) | (share > 0.5))
    return index, np.where(meets, share, 0)


def _between(
    points: np.ndarray, targets: np.ndarray, extend: bool = False
) -> tuple[np.ndarray, np.ndarray]:
    """The two points around each target, and their weights."""
    left = (np.searchsorted(points, targets) - 1).clip(0, max(0, points.size - 2))
    right = np.minimum(left + 1, points.size - 1)
    gap = points[right] - points[left]
    weight = (targets - points[left]) / np.where(gap > 0, gap, np.inf)
    weight = weight.clip(-0.5, 1.5) if extend else weight.clip(0, 1)
    weight = np.where(np.abs(weight - weight.round()) < 1e-9, weight.round(), weight)
    return np.stack([left, right], -1), np.stack([1 - weight, weight], -1)


def _apply(values: np.ndarray, stencil: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
    """Apply a stencil along the first axis, which then becomes the last."""
    index, weights = stencil
    total = np.zeros((len(index), *values.shape[1:]))
    for n in range(index.shape[1]):
        total += weights[:, n, None] * values[index[:, n]]
    return total.T


def _stencils(
    axis: _Axis, edges: np.ndarray, targets: np.ndarray
) -> list[tuple[np.ndarray, np.ndarray]]:
    if np.median(axis.high - axis.low) > 0.99 * np.diff(edges).max():
        return [_between(axis.points, targets)]
    index, share = _overlaps(axis, edges)
    total = share.sum(axis=1)
    if not (met := total > 0).any():
        return [(index, share)]
    # An average belongs to the centre of its weights. Moving it to the cell's own centre makes
    # planes exact.
    weights = share[met] / total[met, None]
    return [
        (index[met], weights),
        _between((weights * axis.points[index[met]]).sum(axis=1), targets, extend=True),
    ]


def _separable(
    data: np.ndarray, axes: list[_Axis], edges: list[np.ndarray], targets: list[np.ndarray]
) -> tuple[np.ndarray, np.ndarray]:
    """Values and shares on cells whose sides follow the file's axes. The lists hold y, then x."""
    valid = np.isfinite(data)
    values, weight, gaps = np.where(valid, data, 0), valid, ~valid
    inside = []
    for axis, bounds, points in zip(axes, edges, targets, strict=True):
        for stencil in _stencils(axis, bounds, points):
            values, weight = _apply(values, stencil).T, _apply(weight, stencil).T
        values, weight, gaps = values.T, weight.T, _apply(gaps, _overlaps(axis, bounds))
        inside.append(
            (np.minimum(bounds[1:], axis.high[-1]) - np.maximum(bounds[:-1], axis.low[0])).clip(0)
            / np.diff(bounds)
        )
    share = np.where(weight > 1e-9, np.outer(*inside) - gaps, 0).clip(0, 1)
    values = values if valid.all() else values / np.maximum(weight, 1e-9)
    return values, np.where(share < 1e-5, 0, share)


def _edges(points: np.ndarray, spacing: float, limits: tuple[float, float]) -> np.ndarray:
    return np.r_[points - spacing / 2, points[-1] + spacing / 2].clip(*limits)


def _file_cells_across(axes: list[_Axis], grid: Grid, to_file: Any) -> list[float]:
    """How many of the file's cells one of the grid's spans, along the grid's y and x."""
    (dx, dy), x, y = grid.spacing, np.mean(grid.x_range), np.mean(grid.y_range)
    ends = to_file(x + np.array([[0, 0], [-dx, dx]]) / 2, y + np.array([[-dy, dy], [0, 0]]) / 2)[
        ::-1
    ]
    return np.hypot(
        *(np.diff(end)[:, 0] / np.median(a.high - a.low) for end, a in zip(ends, axes, strict=True))
    ).tolist()


def _comb(cells: float) -> list[tuple[float, float]]:
    """Offsets, in grid cells, and weights of the bilinear samples that average over so many cells
    of a file.

    One sample is already the mean over one of the file's cells, so n of them, a cell apart, are
    that over n.
    """
    cells = min(max(cells, 1.0), 2.0 * SUBCELLS)
    whole, part = divmod(round(cells, 6), 1)
    combs = [(int(whole), 1 - part), (int(whole) + 1, part)]
    return [((k - (n - 1) / 2) / cells, share / n) for n, share in combs if share for k in range(n)]


def _warped(
    data: np.ndarray, axes: list[_Axis], grid: Grid, to_file: Any, outline: Any
) -> tuple[np.ndarray, np.ndarray]:
    """The mean of bilinear samples spread over each cell, from data that is first thinned to a few
    a cell.

    Given the grid's `outline` in the file, samples fill the whole cell, as runs that began in
    format 1 need.
    """
    finer = _file_cells_across(axes, grid, to_file)
    share = np.isfinite(data).astype(float)
    if outline is not None:
        widths = [
            np.ptp(side) / count
            for side, count in zip(outline[::-1], grid.cells[::-1], strict=True)
        ]
        finer = [
            width / np.median(axis.high - axis.low)
            for width, axis in zip(widths, axes, strict=True)
        ]
    count = 1 if max(finer) <= 1 else min(2 * SUBCELLS, int(2 * max(finer)) + 1)
    if max(finer) > SUBCELLS:
        counts = [
            max(1, int(axis.points.size * min(1, SUBCELLS / f)))
            for axis, f in zip(axes, finer, strict=True)
        ]
        edges = [
            np.linspace(axis.low[0], axis.high[-1], n + 1)
            for axis, n in zip(axes, counts, strict=True)
        ]
        centres = [(e[1:] + e[:-1]) / 2 for e in edges]
        data, share = _separable(data, axes, edges, centres)
        axes = [_Axis(c, e[:-1], e[1:], c) for c, e in zip(centres, edges, strict=True)]
    combs = [[((n + 0.5) / count - 0.5, 1.0) for n in range(count)]] * 2
    if outline is None:
        combs = [_comb(cells) for cells in _file_cells_across(axes, grid, to_file)]
    data = np.where(share > 0, data, 0)
    total, weight, found = np.zeros((3, *grid.shape))
    for (dy, along_y), (dx, along_x) in product(*combs):
        x = (grid.x + dx * grid.spacing[0]).clip(*grid.x_range)
        points = to_file(*np.meshgrid(x, (grid.y + dy * grid.spacing[1]).clip(*grid.y_range)))[::-1]
        (rows, up), (columns, right) = (
            _between(axis.points, p) for axis, p in zip(axes, points, strict=True)
        )
        inside = np.all(
            [
                (axis.low[0] <= p) & (p <= axis.high[-1])
                for axis, p in zip(axes, points, strict=True)
            ],
            0,
        )
        inside = inside * along_y * along_x
        for j, i in np.ndindex(2, 2):
            corner = rows[..., j], columns[..., i]
            w = up[..., j] * right[..., i] * share[corner] * inside
            total, weight = total + w * data[corner], weight + w
        nearest = [
            np.where(w[..., 1] > 0.5, n[..., 1], n[..., 0])
            for n, w in ((rows, up), (columns, right))
        ]
        found += share[tuple(nearest)] * inside
    all_weights = math.prod(sum(weight for _, weight in comb) for comb in combs)
    return total / np.maximum(weight, 1e-300), found / all_weights


def place(raster: Raster, grid: Grid, crs: Any, missing: Missing, blurred: bool) -> Placed:
    """Regrid a raster onto the grid. `crs` is the raster's, or None if it is the grid's."""
    degrees = grid.sphere if crs is None else crs.is_geographic

    def to_file(x: Any, y: Any) -> tuple[np.ndarray, np.ndarray]:
        if crs is None:
            return x, y
        a, b = projection.transform(grid.frame, crs, x, y)
        if degrees and grid.sphere:  # the two ends of a whole circle stay apart
            return a + 360 * np.round((x - np.mean(grid.x_range) + middle - a) / 360), b
        return ((a - middle + 180) % 360 - 180 + middle if degrees else a), b

    # The file's longitude of the grid's middle, in the convention that the grid was given in.
    middle = float(np.mean(grid.x_range))
    if degrees and crs is not None:
        middle = float(projection.transform(grid.frame, crs, middle, np.mean(grid.y_range))[0])
        middle = (middle - grid.west) % 360 + grid.west
    sides = to_file(*grid.outline())
    if crs is not None and not np.isfinite(sides).all():
        raise InputError(f"{raster.source}: the grid lies outside the area of its crs, {crs.name}")
    # A single row or column holds all along the other axis.
    lone = [2 * np.ptp(side) for side in sides]
    x = _Axis.of(raster.x, lone[0], middle if degrees else None)
    y = _Axis.of(raster.y, lone[1])
    reach = [(axis.low[0], axis.high[-1]) for axis in (x, y)]
    x, y = (axis.snapped(side.min(), side.max()) for axis, side in zip((x, y), sides, strict=True))
    extents = (
        f"{raster.source} spans {extent_text(reach[0], reach[1], degrees)}; the grid "
        f"spans {extent_text(*sides, degrees)}"
    )
    covered = x.covers(sides[0]) and y.covers(sides[1])
    x, y = (axis.within(side.min(), side.max()) for axis, side in zip((x, y), sides, strict=True))
    data = raster.without_markers(_load(raster, x, y), missing)
    if crs is not None:
        return Placed(
            *_warped(data, [y, x], grid, to_file, sides if blurred else None), covered, extents
        )
    edges = [
        _edges(grid.y, grid.spacing[1], grid.y_range),
        _edges(grid.x, grid.spacing[0], grid.x_range),
    ]
    return Placed(*_separable(data, [y, x], edges, [grid.y, grid.x]), covered, extents)
