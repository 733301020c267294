"""The faces that a line crosses.

A face belongs to a line if that passes between the centres of its two cells. So no way from cell to
cell gets across the line without taking one of its faces, at corners either.
"""

from collections.abc import Iterator
from dataclasses import dataclass, fields

import numpy as np

from ..geodesy import sphere
from .grid import Grid
from .nest_blocks import core_of
from .nesting import Place

# A shift in the case's cells along x and y, so that no line that a user draws meets a centre.
NUDGE = np.array([1.1e-7, 0.37e-7])
AT_ONCE = 2**20  # pairs of a face and a piece of line


@dataclass(frozen=True)
class Centres:
    """The points that stand for a grid's cells.

    A nest's rim and margin take their parent's, so that both grids have one chain there.
    """

    grid: Grid
    periodic: tuple[bool, bool] = (False, False)
    inherited: np.ndarray | None = None  # x and y, and NaN where a cell has its own

    @classmethod
    def of(cls, place: Place, periodic: tuple[bool, bool]) -> "Centres":
        grid = place.outer_grid
        spans = np.equal(place.reach.counts, place.domain.counts) & periodic
        if place.parent is None:
            return cls(grid, periodic)
        around = cls.of(place.parent, periodic)
        south, north, west, east = place.reach.box_in(place.parent.outer)
        rows, columns = (
            np.mgrid[south:north, west:east].repeat(place.ratio, 1).repeat(place.ratio, 2)
        )
        own = core_of(place)
        points = np.where(own, np.nan, np.moveaxis(around.at(rows, columns), -1, 0))
        return cls(grid, (bool(spans[0]), bool(spans[1])), points)

    def at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """The centres of cells, with x and y along the last axis. They may lie beyond the grid."""
        grid, whole = self.grid, self.grid.within or self.grid
        cells = np.stack([columns, rows], -1)
        first = np.array([grid.x[0], grid.y[0]]) + NUDGE * whole.spacing
        own = first + cells * np.array(grid.spacing)
        if self.inherited is None:
            return own
        inner = cells.clip(0, np.subtract(grid.cells, 1))
        given = np.moveaxis(self.inherited[:, inner[..., 1], inner[..., 0]], 0, -1)
        return np.where(np.isnan(given), own, given + (cells - inner) * np.array(grid.spacing))


@dataclass(frozen=True)
class Chain:
    """The faces that a line crosses, one per crossing. Face (row, column) precedes that cell."""

    axis: np.ndarray
    row: np.ndarray
    column: np.ndarray
    sense: np.ndarray  # 1 if the axis points to the right of the line, and else −1
    along: np.ndarray  # m from the line's first point
    # The line's normal, along the face's axis and along the other. The first is the line's
    # projection on the face: these times the faces' lengths make the line's.
    projection: np.ndarray
    slant: np.ndarray

    def __len__(self) -> int:
        return len(self.axis)

    def part(self, which: np.ndarray) -> "Chain":
        return Chain(*(getattr(self, one.name)[which] for one in fields(self)))

    @classmethod
    def joined(cls, chains: list["Chain"]) -> "Chain":
        kinds = zip(fields(cls), (int, int, int, int, float, float, float), strict=True)
        return cls(
            *(
                np.concatenate([np.zeros(0, kind), *(getattr(one, field.name) for one in chains)])
                for field, kind in kinds
            )
        )

    def cells(self, grid: Grid) -> tuple[tuple[np.ndarray, np.ndarray], ...]:
        """The rows and columns of the cells before the faces, and of those after them."""
        rows, columns = grid.shape
        before = (self.row - self.axis) % rows, (self.column - 1 + self.axis) % columns
        return before, (self.row, self.column)

    def numbers(self, grid: Grid) -> np.ndarray:
        """Each face's flat index among all faces of the grid."""
        return np.ravel_multi_index((self.axis, self.row, self.column), (2, *grid.shape))

    def lengths(self, grid: Grid) -> np.ndarray:
        return np.where(self.axis, grid.face_lengths[self.row], grid.lengths[1])


def in_metres(steps: np.ndarray, y: np.ndarray | float, grid: Grid) -> np.ndarray:
    """Short displacements in metres, from the grid's units. x and y are along the last axis."""
    if not grid.sphere:
        return steps
    per_degree = np.broadcast_arrays(sphere.parallel(np.asarray(y), 1), np.radians(sphere.RADIUS))
    return steps * np.stack(per_degree, -1)


def distances_along(points: np.ndarray, grid: Grid) -> np.ndarray:
    steps = in_metres(np.diff(points, axis=0), (points[1:, 1] + points[:-1, 1]) / 2, grid)
    return np.r_[0, np.hypot(*steps.T).cumsum()]


def places_along(points: np.ndarray, distances: np.ndarray | float, grid: Grid) -> np.ndarray:
    """The points so many metres from a line's first. x and y are along the last axis."""
    lengths = distances_along(points, grid)
    return np.stack([np.interp(distances, lengths, axis) for axis in points.T], -1)


def _within(points: np.ndarray, grid: Grid, margin: float) -> tuple[np.ndarray, np.ndarray]:
    """The shares of each segment at which it enters and leaves the grid and its margin."""
    steps = np.diff(points, axis=0)
    ends = np.transpose([grid.x_range, grid.y_range]) + np.outer([-margin, margin], grid.spacing)
    bounds = (ends[:, None] - points[:-1]) / np.where(steps, steps, 1e-200)
    return bounds.min(0).max(1).clip(0, 1), bounds.max(0).min(1).clip(0, 1)


def length_within(points: np.ndarray, grid: Grid) -> float:
    first, last = _within(points, grid, 0)
    return float((last - first).clip(0) @ np.diff(distances_along(points, grid)))


def nearest_on(
    points: np.ndarray, place: np.ndarray, grid: Grid
) -> tuple[float, float, np.ndarray]:
    """The line's nearest point to a place: how far it is, how far along, and its x and y."""
    starts, steps = (
        in_metres(one, place[1], grid) for one in (points[:-1] - place, np.diff(points, axis=0))
    )
    shares = (-(starts * steps).sum(1) / np.maximum((steps**2).sum(1), 1e-300)).clip(0, 1)
    gaps = np.hypot(*(starts + shares[:, None] * steps).T)
    n = int(gaps.argmin())
    along = np.interp(shares[n], [0, 1], distances_along(points, grid)[n : n + 2])
    return float(gaps[n]), float(along), points[n] + shares[n] * (points[n + 1] - points[n])


@dataclass(frozen=True)
class Pieces:
    """The parts of a line that lie on a grid or next to it, each shorter than half a cell."""

    starts: np.ndarray
    stops: np.ndarray
    along: np.ndarray  # at both ends

    @classmethod
    def of(cls, points: np.ndarray, grid: Grid) -> "Pieces":
        spacing, steps = np.array(grid.spacing), np.diff(points, axis=0)
        first, last = _within(points, grid, 1)
        counts = np.ceil(2 * (last - first).clip(0) * np.abs(steps / spacing).max(1)).astype(int)
        segment = np.repeat(np.arange(len(steps)), counts)
        number = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
        part = np.array([number, number + 1]) / counts[segment]
        shares = (1 - part) * first[segment] + part * last[segment]
        ends = (1 - shares[..., None]) * points[segment] + shares[..., None] * points[segment + 1]
        along = distances_along(points, grid)
        return cls(ends[0], ends[1], (along[segment] + shares * np.diff(along)[segment]).T)

    def cells(self, grid: Grid) -> np.ndarray:
        """The rows and columns of the cells that the pieces pass through, and of a few nearby."""
        corner = np.array([grid.x_range[0], grid.y_range[0]])
        ends = [
            np.floor((one - corner) / grid.spacing).astype(int) for one in (self.starts, self.stops)
        ]
        return np.hstack([(a[:, 1], b[:, 0]) for a in ends for b in ends])

    def crossed_by(self, which: np.ndarray, a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, ...]:
        """Whether each segment from a to b crosses its piece, rightward, and at what share."""

        def left_of(start: np.ndarray, stop: np.ndarray, point: np.ndarray) -> np.ndarray:
            step, to = stop - start, point - start
            return step[..., 0] * to[..., 1] - step[..., 1] * to[..., 0]

        p, q = self.starts[which], self.stops[which]
        of_p, of_q, from_left = left_of(a, b, p), left_of(a, b, q), left_of(p, q, a) > 0
        crosses = ((of_p > 0) != (of_q > 0)) & (from_left != (left_of(p, q, b) > 0))
        return crosses, from_left, of_p / np.where(crosses, of_p - of_q, 1)


def _candidates(pieces: Pieces, centres: Centres, axis: int) -> Iterator[np.ndarray]:
    """The faces that the pieces may cross, as arrays of (piece, row, column) by candidate."""
    grid, count = centres.grid, len(pieces.starts)
    rows, columns = pieces.cells(grid)[:, :count, None] + np.mgrid[-1:3, -1:3].reshape(2, 1, -1)
    near = np.array([np.repeat(np.arange(count), 16), rows.ravel(), columns.ravel()])
    last = np.array([[grid.shape[0] - 1 + axis], [grid.shape[1] - axis]])
    near = near[:, ((near[1:] >= 0) & (near[1:] <= last)).all(0)]
    if centres.inherited is None:
        yield near
        return
    points = np.pad(centres.inherited, ((0, 0), (axis, axis), (1 - axis, 1 - axis)), "edge")
    before, after = (points[:, :-1], points[:, 1:]) if axis else (points[..., :-1], points[..., 1:])
    regular = np.isnan(before[0]) & np.isnan(after[0])
    yield near[:, regular[near[1], near[2]]]
    faces = np.array(np.nonzero(~regular & (before != after).any(0)))
    a, b = centres.at(faces[0] - axis, faces[1] - 1 + axis), centres.at(*faces)
    low, high = np.minimum(a, b) - grid.spacing, np.maximum(a, b) + grid.spacing
    for some in np.array_split(np.arange(count), 1 + count * len(a) // AT_ONCE):
        starts = pieces.starts[some, None]
        piece, face = np.nonzero(((low <= starts) & (starts <= high)).all(-1))
        yield np.vstack([some[piece], faces[:, face]])


def chain_of(points: np.ndarray, centres: Centres) -> Chain:
    """The faces that a line crosses, in order. Those on the grid's sides count only if periodic."""
    grid, found = centres.grid, []
    pieces = Pieces.of(points, grid)
    for axis in (0, 1) if len(pieces.starts) else ():
        piece, rows, columns = np.hstack(list(_candidates(pieces, centres, axis)))
        ends = centres.at(rows - axis, columns - 1 + axis), centres.at(rows, columns)
        crosses, to_the_right, share = pieces.crossed_by(piece, *ends)
        steps = in_metres((pieces.stops - pieces.starts)[piece], pieces.starts[piece, 1], grid)
        across, along = steps.T[[1 - axis, axis]] / np.maximum(np.hypot(*steps.T), 1e-300)
        chain = Chain(
            np.full(piece.size, axis),
            rows % grid.shape[0],
            columns % grid.shape[1],
            2 * to_the_right - 1,
            pieces.along[piece, 0] + share * np.diff(pieces.along)[piece, 0],
            np.abs(across),
            -np.sign(across) * along,
        )
        on_a_side = (chain.row if axis else chain.column) == 0
        found.append(chain.part(crosses & (centres.periodic[axis] | ~on_a_side)))
    chain = Chain.joined(found)
    return chain.part(np.argsort(chain.along, kind="stable"))
