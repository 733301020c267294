"""The points of fine terrain in a grid's cells, and the water that they hold."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .chains import Centres, Pieces

STRIP = 2**21  # points that are worked on at a time
# From a cell to itself and to its neighbours, in rows and columns. `owners` holds these numbers.
STEPS = np.array([(0, 0), (0, -1), (0, 1), (-1, 0), (1, 0), (-1, -1), (-1, 1), (1, -1), (1, 1)])


def strips(rows: int, points_in_a_row: int, most: int = STRIP) -> Iterator[slice]:
    count = max(1, most // points_in_a_row)
    return (slice(first, min(first + count, rows)) for first in range(0, rows, count))


def in_cells(values: np.ndarray, n: int) -> np.ndarray:
    """Values at the points, as (row, column, point)."""
    rows, columns = values.shape[0] // n, values.shape[1] // n
    return values.reshape(rows, n, columns, n).swapaxes(1, 2).reshape(rows, columns, n * n)


def at_points(values: np.ndarray, n: int) -> np.ndarray:
    return values.repeat(n, -2).repeat(n, -1)


@dataclass(frozen=True)
class Points:
    """Heights at n x n points in each cell. One that a levee cuts off belongs to a neighbour.

    The arrays may lie on disk. Only strips of them are read.
    """

    heights: Any
    n: int
    owners: Any = None

    @property
    def shape(self) -> tuple[int, int]:
        """The rows and columns of cells."""
        return self.heights.shape[0] // self.n, self.heights.shape[1] // self.n

    def strips(self, most: int = STRIP) -> Iterator[slice]:
        return strips(self.shape[0], self.heights.shape[1] * self.n, most)

    def rows(self, values: Any, rows: slice) -> np.ndarray:
        return np.asarray(values[self.n * rows.start : self.n * rows.stop])

    def around(self, rows: slice) -> slice:
        return slice(max(rows.start - 1, 0), min(rows.stop + 1, self.shape[0]))

    def cells_of(self, rows: slice) -> tuple[np.ndarray, np.ndarray]:
        """For each point in some rows of cells, the row and the column of the cell that has it."""
        row = np.arange(rows.start, rows.stop).repeat(self.n)[:, None]
        column = np.arange(self.shape[1]).repeat(self.n)
        if self.owners is None:
            return row, column
        steps = STEPS[self.rows(self.owners, rows)]
        return row + steps[..., 0], column + steps[..., 1]

    def groups(self, rows: slice) -> Iterator[tuple[Any, np.ndarray]]:
        """Indices into these rows, with those cells' heights in rising order, padded with infinity.

        The second group, of the cells that have gained points, overrules the first.
        """
        heights = self.rows(self.heights, rows).astype(float)
        owners = None if self.owners is None else self.rows(self.owners, self.around(rows))
        if owners is None or not owners.any():
            yield np.s_[:, :], np.sort(in_cells(heights, self.n))
            return
        own = in_cells(np.where(self.rows(self.owners, rows), np.inf, heights), self.n)
        yield np.s_[:, :], np.sort(own)
        j, i = np.nonzero(owners)
        row = j // self.n + self.around(rows).start - rows.start + STEPS[owners[j, i], 0]
        column = i // self.n + STEPS[owners[j, i], 1]
        mine = (row >= 0) & (row < len(own))
        cells = row[mine] * self.shape[1] + column[mine]
        gained = self.rows(self.heights, self.around(rows))[j[mine], i[mine]][np.argsort(cells)]
        cells, counts = np.unique(cells, return_counts=True)
        more = np.full((cells.size, counts.max(initial=0)), np.inf)
        more[np.arange(more.shape[1]) < counts[:, None]] = gained
        index = np.divmod(cells, self.shape[1])
        yield index, np.sort(np.hstack([own[index], more]))

    def of_cells(
        self, work: Callable[..., np.ndarray], rows: slice, *given: np.ndarray
    ) -> np.ndarray:
        """Apply `work` to each group's heights and part of `given`, whose last axes are cells."""
        found = None
        for index, heights in self.groups(rows):
            values = work(heights, *(one[..., *index] for one in given))
            if found is None:
                found = values
            else:
                found[..., *index] = values
        assert found is not None
        return found

    def depths_below(self, levels: np.ndarray) -> np.ndarray:
        """Each cell's volume below its level, over its area."""

        def volume(heights: np.ndarray, level: np.ndarray) -> np.ndarray:
            return (level[..., None] - heights).clip(0).sum(-1) / self.n**2

        return np.vstack([self.of_cells(volume, rows, levels[rows]) for rows in self.strips()])

    def levels_holding(self, depths: np.ndarray, rows: slice) -> np.ndarray:
        """The inverse of `depths_below`, for some rows. `depths` may have further leading axes."""

        def level(heights: np.ndarray, depth: np.ndarray) -> np.ndarray:
            return heights[..., 0] + stages(heights - heights[..., :1], self.n**2 * depth)

        return self.of_cells(level, rows, depths)


def stages(heights: np.ndarray, volumes: np.ndarray) -> np.ndarray:
    """The water levels at which rising `heights` hold the `volumes`.

    Were the j lowest points wet, the level would be their mean plus a jth of the volume. The true
    level is the least of those. Points that are NaN come last, and are passed over.
    """
    counts = np.arange(1, heights.shape[-1] + 1)
    return np.fmin.reduce((volumes[..., None] + heights.cumsum(-1)) / counts, axis=-1)


def owners_beside(
    lines: Sequence[np.ndarray], centres: Centres, n: int, cuttable: np.ndarray
) -> np.ndarray | None:
    """The cell that owns each point, as an index into STEPS, or None if no point changes cell.

    A point that a line parts from its cell's centre goes to the nearest cell on its own side. That
    holds among the `cuttable` cells, and each keeps at least half of its points.
    """
    grid = centres.grid
    parts = [Pieces.of(line, grid) for line in lines]
    pieces = Pieces(
        *(np.concatenate([getattr(one, name) for one in parts]) for name in vars(parts[0]))
    )
    held: dict[tuple[int, int], list[int]] = {}
    for number, cell in enumerate(pieces.cells(grid).T.tolist()):
        held.setdefault(tuple(cell), []).append(number % len(pieces.starts))
    owners = np.zeros(np.multiply(grid.shape, n), "int8")
    offsets = (np.stack(np.meshgrid(*2 * [np.arange(n)]), -1).reshape(-1, 2) + 0.5) / n - 0.5
    allowed = np.pad(cuttable, 3)
    for cell in (cell for cell in held if allowed[cell[0] + 3, cell[1] + 3]):
        around = cell + STEPS
        near = np.unique([one for other in around.tolist() for one in held.get(tuple(other), ())])
        ends = centres.at(*around.T)
        points = ends[0] + offsets * grid.spacing

        def parted(some: np.ndarray, others: np.ndarray, near: np.ndarray = near) -> np.ndarray:
            return np.any(pieces.crossed_by(near, some[:, None, None], others[:, None])[0], -1)

        cut = np.flatnonzero(parted(points, ends[:1]))
        barred = parted(points[cut], ends) | ~allowed[*(around + 3).T]
        gaps = np.where(barred, np.inf, np.hypot(*(offsets[cut, None] - STEPS[:, ::-1]).T).T)
        # Of two that are equally near, the one that is further from the line.
        gaps -= 1e-6 * np.hypot(*((ends[:, None] - pieces.starts[near]) / grid.spacing).T).min(0)
        leaving = np.argsort(gaps.min(1, initial=np.inf), kind="stable")[: n * n // 2]
        rows, columns = np.divmod(cut[leaving], n)
        owners[n * cell[0] + rows, n * cell[1] + columns] = gaps[leaving].argmin(1)
    return owners if owners.any() else None
