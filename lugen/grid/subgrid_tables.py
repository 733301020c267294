"""The tables of specs/shallow_water/subgrid.py, from the points of fine terrain."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .subgrid_points import Points

CELL_STEPS, FACE_STEPS = 16, 12  # between the knots, as in the spec
IN_CACHE = 2**16  # values that are worked on at a time
SMOOTHEST = 1e-4  # Manning's n where the case has none
# Above its highest point, a face's 1/n is a cubic in x, its mean depth there over the present one.
# The cubic is exact at 0 and at these.
DROWNED = np.array([1, 1 / 2, 1 / 6])


@dataclass(frozen=True)
class CellTables:
    mean: np.ndarray  # of the points within each cell
    lowest: np.ndarray
    top: np.ndarray  # the highest point, above the lowest
    full: np.ndarray  # the volume over the area, when that is covered
    stretch: np.ndarray  # n² over the number of its points
    knots: np.ndarray  # as (row, column, knot): the stages, as shares of `top`

    @classmethod
    def of(cls, points: Points) -> "CellTables":
        count, shares = points.n**2, (np.arange(CELL_STEPS + 1) / CELL_STEPS) ** 2

        def tabulated(heights: np.ndarray) -> np.ndarray:
            above = heights - heights[..., :1]
            own = np.isfinite(above)
            top, number = np.where(own, above, 0).max(-1), own.sum(-1)
            volume = (top[..., None] - above).clip(0).sum(-1)
            means = np.moveaxis(above.cumsum(-1), -1, 0).astype("float32", order="C")
            per_count = (1 / np.arange(1, len(means) + 1, dtype="float32")).reshape(
                -1, *[1] * top.ndim
            )
            knots = [
                ((means + np.float32(share * volume)) * per_count).min(0) for share in shares[:-1]
            ]
            scaled = (np.minimum(one / np.maximum(top, 1e-30), 1) for one in knots)
            return np.array(
                [heights[..., 0], top, volume / count, count / number, *scaled, 0 * top + 1]
            )

        planes = np.empty((5, *points.shape))
        knots = np.empty((*points.shape, CELL_STEPS + 1), "float32")
        for rows in points.strips(4 * IN_CACHE):
            found = points.of_cells(tabulated, rows)
            planes[1:, rows], knots[rows] = found[:4], np.moveaxis(found[4:], 0, -1)
            heights = points.rows(points.heights, rows)
            planes[0, rows] = heights.reshape(-1, points.n, points.shape[1], points.n).mean(
                (1, 3), float
            )
        mean, lowest, top, full, stretch = planes
        return cls(np.where(top > 0, mean, lowest), lowest, top, full, stretch, knots)

    def stage(self, depth: np.ndarray) -> np.ndarray:
        """The stage at a mean depth, as the kernels look it up. `depth` may have leading axes."""
        squared = CELL_STEPS**2 * (np.nan_to_num(depth) / np.maximum(self.full, 1e-30)).clip(0, 1)
        knot = np.minimum(np.sqrt(squared).astype(int), CELL_STEPS - 1)
        rows, columns = np.ogrid[: len(self.full), : self.full.shape[1]]
        low, high = (self.knots[rows, columns, knot + n].astype(float) for n in (0, 1))
        tabulated = self.top * (low + (squared - knot**2) / (2 * knot + 1) * (high - low))
        return np.where(depth < self.full, tabulated, self.top + (depth - self.full) * self.stretch)

    def depth(self, stage: np.ndarray) -> np.ndarray:
        """The mean depth at a stage: the inverse of `stage`."""
        depth = (self.full + (stage - self.top) / self.stretch).clip(0)
        for n in range(CELL_STEPS):
            low, high = (self.top * self.knots[..., n + end] for end in (0, 1))
            steps = n**2 + (2 * n + 1) * np.minimum(
                1, (stage - low) / np.maximum(high - low, 1e-30)
            )
            depth = np.maximum(depth, self.full * steps / CELL_STEPS**2)
        return depth

    def slope(self, n: int) -> np.ndarray:
        """The derivative of the stage by the share of `full`, between knot n and the next."""
        step = self.knots[..., n + 1] - self.knots[..., n]
        return self.top * step * CELL_STEPS**2 / (2 * n + 1)

    @cached_property
    def hydraulic_depth(self) -> np.ndarray:
        """The greatest h ds/dh in each table."""
        depth = np.zeros(self.top.shape)
        for n in range(CELL_STEPS):
            depth = np.maximum(depth, self.slope(n) * ((n + 1) / CELL_STEPS) ** 2)
        return depth

    def wet_share(self, depth: np.ndarray) -> np.ndarray:
        share, squared = 1 / self.stretch, CELL_STEPS**2 * depth
        for n in reversed(range(CELL_STEPS)):
            own = self.full / np.maximum(self.slope(n), 1e-30)
            share = np.where(squared < self.full * (n + 1) ** 2, own, share)
        return share


def _face_tables(
    halves: np.ndarray, ease: np.ndarray, weights: np.ndarray
) -> tuple[np.ndarray, ...]:
    """The planes and knots of faces, from heights and 1/n as (half, point, face).

    The lesser half gives each of the mean depth H and the conveyance K.
    """
    sill = halves.min(1).max(0)
    above = (halves - sill).astype("float32")
    relief, mean = above.max((0, 1)), (weights @ above).max(0)
    ease = ease * weights[:, None]

    def wetted(level: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        depths = np.maximum(level.astype("float32") - above, 0)
        conveyed = np.log(depths + np.float32(1e-20))
        conveyed = np.exp(conveyed * np.float32(5 / 3), out=conveyed)
        return (weights @ depths).min(0), np.einsum("hpf,hpf->hf", conveyed, ease).min(0)

    knots = np.zeros((sill.size, FACE_STEPS + 1, 2), "float32")
    for n in range(1, FACE_STEPS + 1):
        depth, conveyance = wetted(relief * (n / FACE_STEPS) ** 2)
        knots[:, n, 0], knots[:, n, 1] = depth, conveyance / np.maximum(depth, 1e-20)
    mean = np.minimum(mean, relief)
    limit, covering = ease.sum(1).min(0), (relief - mean).astype(float)
    per_n = [
        wetted(mean + covering / x)[1] / np.maximum(covering / x, 1e-9) ** (5 / 3) for x in DROWNED
    ]
    excess = np.where(covering > 1e-6, per_n - limit, 0)
    terms = np.linalg.solve(DROWNED[:, None] ** np.arange(1, 4), excess)
    return np.array([sill, relief, mean, limit, *terms]), knots


@dataclass(frozen=True)
class FaceTables:
    """The tables of the faces along each axis, with a last line of faces beyond the cells.

    On a side of the grid, both halves of a face are the cell's own outer half.
    """

    ground: np.ndarray  # (axis, plane, row, column): the sill, the relief, the mean, and the cubic
    knots: np.ndarray  # (axis, row, column, knot, H or V)

    @classmethod
    def of(
        cls,
        points: Points,
        manning: Callable[[slice], np.ndarray],
        periodic: tuple[bool, bool],
    ) -> "FaceTables":
        """`manning` gives the points of some rows of cells. It is asked for each row once."""
        n, (rows, columns), half = points.n, points.shape, -(-points.n // 2)
        lines = np.r_[np.ones(n // 2), [0.5] * (n % 2)]  # from the face to the cell's centre
        weights = (lines.repeat(n) / (n * lines.sum())).astype("float32")
        ground = np.zeros((2, 7, rows + 1, columns + 1))
        knots = np.zeros((2, rows + 1, columns + 1, FACE_STEPS + 1, 2), "float32")

        def tabulate(axis: int, first: int, before: np.ndarray, after: np.ndarray) -> None:
            """Fill rows of faces, from half cells as (height or 1/n, line, point, row, column)."""
            shape = before.shape[-2:]
            halves = np.stack([before, after], 1).reshape(2, 2, half * n, -1)
            count = max(64, IN_CACHE // (2 * half * n))
            parts = [
                _face_tables(some[0], some[1].astype("float32"), weights)
                for some in (halves[..., k : k + count] for k in range(0, halves.shape[-1], count))
            ]
            place = slice(first, first + shape[0]), slice(shape[1])
            ground[axis, :, *place] = np.hstack([one for one, _ in parts]).reshape(7, *shape)
            knots[axis, *place] = np.vstack([one for _, one in parts]).reshape(*shape, -1, 2)

        southern = northern = np.empty(0)
        for strip in points.strips():
            heights = points.rows(points.heights, strip)
            ease = np.broadcast_to(1 / np.maximum(manning(strip), SMOOTHEST), heights.shape)
            both = np.array([heights, ease], heights.dtype).reshape(2, -1, n, columns, n)
            along_x, along_y = both.transpose(0, 4, 2, 1, 3), both.transpose(0, 2, 4, 1, 3)
            west, east = along_x[:, :half], along_x[:, : -half - 1 : -1]
            first, last = (east[..., -1:], west[..., :1])[:: 1 if periodic[0] else -1]
            tabulate(
                0, strip.start, np.concatenate([first, east], -1), np.concatenate([west, last], -1)
            )
            south, north = along_y[:, :half], along_y[:, : -half - 1 : -1]
            if not strip.start:
                southern = northern = south[..., :1, :].copy()
            tabulate(1, strip.start, np.concatenate([northern, north[..., :-1, :]], -2), south)
            northern = north[..., -1:, :].copy()
        tabulate(1, rows, northern, southern if periodic[1] else northern)
        if periodic[1]:
            tabulate(1, 0, northern, southern)
        return cls(ground, knots)
