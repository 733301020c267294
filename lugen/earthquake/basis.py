"""Each subfault's uplift for a unit of slip, on the cells around the rupture.

Far from a subfault its uplift is smooth. So it is worked out on a coarse lattice everywhere, and
corrected to the exact values near the subfault. A member only adds these up.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import memory
from ..grid.grid import Grid
from .okada import Displacement
from .subfaults import Subfaults

# The uplift fades out between these distances from the rupture's middle, in its radius plus depth.
FADING, FADED = 3, 4
EXACT_VALUES = 2_000_000  # so many subfaults times cells are all worked out
NEAR = 4  # coarse spacings around a subfault
MOST_SAMPLES = 4  # along each side of a cell, over a fault that is shallower than the cell is wide

Places = tuple[np.ndarray, np.ndarray]


@dataclass(frozen=True)
class Lattice:
    """A subsample of evenly spaced points along an axis, with weights to interpolate back."""

    points: np.ndarray
    weights: np.ndarray | None  # (given point, own point), of cubic interpolation

    @classmethod
    def thinning(cls, given: np.ndarray, stride: int) -> "Lattice":
        if stride == 1 or given.size < 4:
            return cls(given, None)
        place, t = np.divmod(np.arange(given.size), stride)
        t, count = t / stride, place[-1] + 4
        lagrange = (
            -t * (t - 1) * (t - 2) / 6,
            (t + 1) * (t - 1) * (t - 2) / 2,
            -(t + 1) * t * (t - 2) / 2,
            (t + 1) * t * (t - 1) / 6,
        )
        weights = np.zeros((given.size, count))
        for n, weight in enumerate(lagrange):
            weights[np.arange(given.size), place + n] = weight
        return cls(given[0] + (given[1] - given[0]) * stride * np.arange(-1, count - 1), weights)


def refined(
    values: np.ndarray, lattices: Sequence[Lattice], part: Sequence[slice] = (slice(None),) * 2
) -> np.ndarray:
    """Values on lattices of rows and columns, interpolated to a `part` of their original points."""
    rows, columns = (lattice.weights for lattice in lattices)
    values = values[..., part[0], :] if rows is None else rows[part[0]] @ values
    return values[..., part[1]] if columns is None else values @ columns[part[1]].T


class Basis:
    def __init__(self, faults: Subfaults, grid: Grid, okada: Displacement) -> None:
        self.faults, self.grid, self.okada = faults, grid, okada
        centres = faults.centres()
        self.radii = np.hypot(faults.length, faults.width) / 2
        self.x, self.y = in_grid(centres, grid)
        self.find_window(centres)
        fine, coarse = self.strides()
        self.fine = [Lattice.thinning(*pair) for pair in zip(self.points, fine, strict=True)]
        self.coarse = [Lattice.thinning(lattice.points, coarse) for lattice in self.fine]
        self.spacing = float(max(fine * self.lengths))  # of the fine lattice, in metres

        places = self.places(self.coarse)
        memory.require(8 * len(faults) * places[0].size, "the subfaults' uplift", "Use fewer.")
        self.far = np.array([self.exact(n, places, coarse == 1) for n in range(len(faults))])
        self.near: list[tuple[tuple[slice, slice], np.ndarray]] = []
        places = self.places(self.fine)
        for n in range(len(faults) if coarse > 1 else 0):
            box = self.around(n, self.radii[n] + NEAR * coarse * self.spacing)
            exact = self.exact(n, (places[0][box], places[1][box]), averaged=True)
            self.near.append((box, exact - refined(self.far[n], self.coarse, box)))

    def find_window(self, centres: Subfaults) -> None:
        """Find the cells around the rupture, and the taper that fades the uplift out."""
        grid, faults = self.grid, self.faults
        east, north = faults.offsets(centres.x, centres.y, (centres.x[0], centres.y[0]))
        apart = np.hypot(
            east - (east.min() + east.max()) / 2, north - (north.min() + north.max()) / 2
        )
        middle = int(apart.argmin())
        apart = np.hypot(east - east[middle], north - north[middle])
        size = float((apart + self.radii).max() + centres.depth.max())
        size = max(size, *grid.lengths)

        def reached(centre: float, axis: int, length: float) -> np.ndarray:
            place = (centre - (grid.x, grid.y)[axis][0]) / grid.spacing[axis]
            reach, count = FADED * size / length, grid.cells[axis]
            first, last = math.floor(place - reach), math.ceil(place + reach)
            if axis == 0 and grid.sphere and np.ptp(grid.x_range) > 360 - 1e-9:
                first = max(first, round(place) - count // 2)
                return np.arange(first, min(last + 1, first + count))
            return np.arange(min(max(first, 0), count - 1), min(max(last, 0), count - 1) + 1)

        rows = reached(self.y[middle], 1, grid.lengths[1])
        columns = reached(self.x[middle], 0, grid.widths[rows].min())
        self.cells = rows, columns % grid.cells[0]
        self.points = grid.y[0] + rows * grid.spacing[1], grid.x[0] + columns * grid.spacing[0]
        own_row = np.abs(grid.y - self.y[middle]).argmin()
        self.lengths = np.array([grid.lengths[1], grid.widths[own_row]])  # along y, and x
        places = self.places([Lattice(points, None) for points in self.points])
        distance = np.hypot(*faults.offsets(*places, (centres.x[middle], centres.y[middle])))
        left = np.clip((FADED - distance / size) / (FADED - FADING), 0, 1)
        self.fading = left**2 * (3 - 2 * left)

    def strides(self) -> tuple[np.ndarray, int]:
        """The fine lattice's strides in cells, along y and x, and the coarse one's in that."""
        faults = self.faults
        if len(faults) * self.fading.size <= EXACT_VALUES // 10:
            return np.ones(2, int), 1
        smooth_over = np.maximum(faults.depth / 4, faults.width / 100).min()
        fine = np.maximum(1, smooth_over // self.lengths).astype(int)
        if len(faults) * self.fading.size <= EXACT_VALUES:
            fine[:] = 1
        count = self.fading.size / fine.prod()
        across = 2 * self.radii.mean() / (fine * self.lengths)
        strides = np.arange(2, 64)
        costs = count / strides**2 + np.prod(across[:, None] + 2 * NEAR * strides, axis=0)
        return fine, int(strides[costs.argmin()]) if costs.min() < count / 2 else 1

    def places(self, lattices: Sequence[Lattice]) -> Places:
        """The points of the lattices, in the subfaults' coordinates."""
        x, y = np.meshgrid(lattices[1].points, lattices[0].points)
        return self.grid.degrees(x, y) if self.faults.in_degrees else (x, y)

    def around(self, n: int, reach: float) -> tuple[slice, slice]:
        """The fine lattice's points within so many metres of a subfault's centre."""
        boxes = []
        for lattice, centre, spacing, length in zip(
            self.fine, (self.y[n], self.x[n]), self.grid.spacing[::-1], self.lengths, strict=True
        ):
            ends = centre + np.array([-reach, reach]) * spacing / length
            boxes.append(slice(*np.searchsorted(lattice.points, ends)))
        return boxes[0], boxes[1]

    def exact(self, n: int, places: Places, averaged: bool) -> np.ndarray:
        """Subfault n's uplift. If `averaged`, cells over a shallow one get means, not spikes."""
        faults = self.faults
        east, north = faults.offsets(*places, (faults.x[n], faults.y[n]))
        uplift = self.okada(faults, n, east, north)
        samples = math.ceil(min(MOST_SAMPLES, self.spacing / max(faults.depth[n], 1e-300)))
        if averaged and samples > 1:
            over = np.hypot(east, north) < 2 * self.radii[n] + self.spacing
            shares = (np.arange(samples) + 0.5) / samples - 0.5
            size = np.maximum(self.lengths, self.spacing * self.lengths / self.lengths.max())
            up, right = (values.reshape(-1, 1) for values in np.meshgrid(*np.outer(size, shares)))
            uplift[over] = self.okada(faults, n, east[over] + right, north[over] + up).mean(axis=0)
        return uplift

    def total(self, slips: np.ndarray) -> np.ndarray:
        """The uplift as (time, row, column), from slips as (time, subfault)."""
        memory.require(24 * len(slips) * self.fading.size, "the uplift", "Use fewer grid.cells.")
        uplift = refined(np.tensordot(slips, self.far, 1), self.coarse)
        for (box, correction), slip in zip(self.near, slips.T, strict=False):
            uplift[:, *box] += slip[:, None, None] * correction
        return refined(uplift, self.fine) * self.fading


def in_grid(faults: Subfaults, grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    """The subfaults' positions in the grid's x and y."""
    if not faults.in_degrees:
        return faults.x, faults.y
    x, y = grid.from_degrees(faults.x, faults.y)
    return np.unwrap(x, period=360) if grid.sphere else x, y
