"""Kajiura's (1963) filter: the surface follows the bed's waves of number k by 1/cosh(kh)."""

from dataclasses import replace

import numpy as np

from ..grid.grid import Grid
from .uplift import Uplift

REACH = 5  # depths, beyond which the filter spreads a thousandth
RATIO = 1.25  # of two neighbouring depths that are filtered for


def filtered(uplift: Uplift, depth: np.ndarray, grid: Grid) -> Uplift:
    """Each cell's uplift is spread by the depth over it, so the volume is kept."""
    from scipy import fft

    deepest = float(depth[np.ix_(*uplift.cells)].max())
    lengths = grid.lengths[1], float(grid.widths[uplift.cells[0]].mean())
    rows, columns = (
        np.arange(max(own.min() - margin, 0), min(own.max() + margin + 1, count))
        for own, count, length in zip(uplift.cells, grid.shape, lengths, strict=True)
        for margin in [int(REACH * deepest / length) + 1]
    )
    frames, depth = uplift.frames_at(rows, columns), depth[np.ix_(rows, columns)]
    ky, kx = (np.pi * np.arange(n) / (n * d) for n, d in zip(depth.shape, lengths, strict=True))
    depths = [deepest]
    while depths[-1] > min(lengths) / 20:
        depths.append(depths[-1] / RATIO)
    depths = [0.0, *depths[::-1]]
    spectrum = np.zeros(frames.shape)
    for own, h in zip(np.eye(len(depths)), depths, strict=True):
        if (share := np.interp(depth, depths, own)).any():
            kept = 1 / np.cosh(np.minimum(h * np.hypot(kx, ky[:, None]), 50))
            spectrum += kept * fft.dctn(share * frames, axes=(1, 2))
    return replace(uplift, frames=fft.idctn(spectrum, axes=(1, 2)), cells=(rows, columns))
