"""Kajiura's (1963) filter: the surface follows the bed's waves of number k by 1/cosh(kh).

Over an uneven bed, two cells exchange their uplift by the filter of the lesser of their depths. So
the volume is kept, a uniform uplift stays uniform, and land keeps its own.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ..grid.grid import Grid
from .uplift import Uplift

REACH = 5  # depths, beyond which the filter spreads a thousandth
RATIO = 1.25  # of two neighbouring depths that are filtered for
# Passes of a weaker filter. With more, a slope or a mask's edge reflects more as a wall does.
PASSES, PASSES_BESIDE_A_MASK = 2, 6


@dataclass(frozen=True)
class Filtered:
    """A grid's uplift before and after the filter, for its nests."""

    grid: Grid
    before: Uplift
    after: Uplift

    def on(self, nest: Grid, uplift: Uplift) -> np.ndarray:
        """The frames of `before` or `after`, interpolated to all cells of a nest."""
        from scipy.ndimage import map_coordinates

        pairs = (
            (nest.y, self.grid.y, self.grid.spacing[1]),
            (nest.x, self.grid.x, self.grid.spacing[0]),
        )
        places = [(own - outer[0]) / spacing for own, outer, spacing in pairs]
        around = [
            np.arange(max(int(one[0]) - 8, 0), min(int(one[-1]) + 9, count))
            for one, count in zip(places, self.grid.shape, strict=True)
        ]
        at = np.meshgrid(
            *(one - cells[0] for one, cells in zip(places, around, strict=True)), indexing="ij"
        )
        return np.array(
            [map_coordinates(one, at, mode="reflect") for one in uplift.frames_at(*around)]
        )


def _smoothed(
    frames: np.ndarray, depth: np.ndarray, lengths: Sequence[float], passes: int
) -> np.ndarray:
    """The filtered frames, by a ladder of depths.

    At each depth, the cells that are so deep exchange what its filter adds to that of the last.
    """
    from scipy import fft

    ky, kx = (np.pi * np.arange(n) / (n * d) for n, d in zip(depth.shape, lengths, strict=True))
    levels = [float(depth.max())]
    while levels[-1] > min(lengths) / 20:
        levels.append(levels[-1] / RATIO)
    levels = [0.0, *levels[::-1]]

    def kept(h: float) -> np.ndarray:
        return np.asarray(np.cosh(np.minimum(h * np.hypot(kx, ky[:, None]), 50)) ** (-1 / passes))

    def spread(values: np.ndarray, gain: np.ndarray) -> np.ndarray:
        return np.asarray(fft.idctn(gain * fft.dctn(values, axes=(-2, -1)), axes=(-2, -1)))

    for _ in range(passes):
        change = np.zeros(frames.shape)
        for shallower, h in pairwise(levels):
            deep, gain = (
                np.sqrt(np.interp(depth, [shallower, h], [0, 1])),
                kept(h) - kept(shallower),
            )
            change += deep * (spread(deep * frames, gain) - frames * spread(deep, gain))
        frames = frames + change
    return frames


def filtered(
    uplift: Uplift,
    depth: np.ndarray,
    inside: np.ndarray,
    grid: Grid,
    periodic: Sequence[bool],
    parent: Filtered | None,
) -> Uplift:
    """The filtered uplift.

    A nest may be smaller than the filter, so it filters only what its `parent` does not resolve.
    """
    if parent:
        whole = np.arange(grid.shape[0]), np.arange(grid.shape[1])
        detail = uplift.frames_at(*whole) - parent.on(grid, parent.before)
        finer = filtered(
            replace(uplift, frames=detail, cells=whole), depth, inside, grid, periodic, None
        )
        frames = finer.frames + parent.on(grid, parent.after)
        return replace(finer, frames=frames) if frames.any() else uplift
    if not (deepest := float(depth[np.ix_(*uplift.cells)].max())):
        return uplift
    lengths, window = (grid.lengths[1], float(grid.widths[uplift.cells[0]].mean())), []
    for own, count, length, wraps in zip(
        uplift.cells, grid.shape, lengths, periodic[::-1], strict=True
    ):
        margin = int(REACH * deepest / length) + 1
        cells = np.arange(own.min() - margin, own.max() + margin + 1)
        beyond = (cells < 0) | (cells >= count)
        window.append(
            np.arange(-margin, count + margin) if wraps and beyond.any() else cells[~beyond]
        )
    rows, columns = (cells % count for cells, count in zip(window, grid.shape, strict=True))
    passes = PASSES if inside[np.ix_(rows, columns)].all() else PASSES_BESIDE_A_MASK
    frames = _smoothed(
        uplift.frames_at(rows, columns), depth[np.ix_(rows, columns)], lengths, passes
    )
    down, across = (
        cells == wrapped for cells, wrapped in zip(window, (rows, columns), strict=True)
    )
    return replace(uplift, frames=frames[:, down][..., across], cells=(rows[down], columns[across]))
