"""The window's covariance, correlated in space (specs/noise/coherent.py)."""

import math

import numpy as np

from ..backends.program import Array
from ..case.noise_tables import CoherentNoise
from ..components import Reading
from .base import Setting, variance_of
from .window import WindowNoise

DEFAULT_LENGTH = 3  # cells
VECTOR = 8  # the lattice's rows are short, so they are padded to whole vectors


def smoother(
    cells: int, length: float, periodic: bool, taps: int
) -> tuple[int, np.ndarray, np.ndarray]:
    """The lattice's size along an axis and, as (tap, cell), each cell's points and their weights.

    `length` is in cells. The weights are Gaussian, with squares that add up to one.
    """
    length = min(max(length, 1e-3), 1e6 * cells)
    count = min(cells, math.ceil(cells / length))
    spacing = cells / count if periodic else max(1.0, length)
    if periodic and count < 3:  # too few points to be homogeneous; all of them reach every cell
        count = min(cells, taps)
        spacing = cells / count
    position = (np.arange(cells) + 0.5) / spacing - 0.5
    points = (
        np.floor(position + 1e-9).astype(int) + np.arange(1 - taps // 2, 1 + taps // 2)[:, None]
    )
    distance = (points - position) * spacing
    if not periodic:
        weights = np.exp(-0.5 * (distance / length) ** 2)
        return (
            int(np.ptp(points)) + 1,
            points - points.min(),
            weights / np.linalg.norm(weights, axis=0),
        )
    images = cells * np.arange(-8, 9)[:, None, None]
    weights = np.exp(-0.5 * ((distance + images) / min(length, 2 * cells)) ** 2).sum(axis=0)
    weights[count:] = 0  # a point that is met twice has been counted with its images
    return count, points % count, weights / np.linalg.norm(weights, axis=0)


class Coherent(WindowNoise[CoherentNoise]):
    def __init__(self, table: CoherentNoise, setting: Setting) -> None:
        super().__init__(table, setting)
        rows, columns = self.shape
        spacing = setting.grid.lengths
        length = table.length or DEFAULT_LENGTH * max(
            d
            for d, n in zip(spacing, self.shape[::-1], strict=True)
            if n > 1 or rows * columns == 1
        )
        self.adds.settled["noise.length"] = length
        (across, *along_x), (up, *along_y) = (
            smoother(cells, length / width, periodic, setting.constants["smoother"])
            for cells, width, periodic in zip(
                (columns, rows), spacing, setting.periodic, strict=True
            )
        )
        padded = -(-up // VECTOR) * VECTOR
        tables = {
            f"{name}_{axis}": Array.holding(values[:, None])
            for axis, both in (("x", along_x), ("y", along_y))
            for name, values in zip(("points", "shares"), both, strict=True)
        }
        values = {
            **tables,
            "lattice": (0, across, 0, padded),
            "turned_strips": (0, columns, 0, padded),
            "lattice_rows": (0, up, 0, columns),
            "components": [{"component": m, "first": m * across * up} for m in (0, 1)],
            "shared_path": bool(getattr(table, "path_step", None)),
            "scale": table.factor * math.sqrt(self.tau),
        }
        self.bind("coherent", values, radius=self.radius)

    def variance(self, reading: Reading) -> np.ndarray:
        return variance_of(reading.read(self.step.arrays["root"])[0][[0, 1, 1, 2]])
