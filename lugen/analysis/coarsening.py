"""Fields of a finer run, on a coarser grid of the same domain or of a part of it."""

import numpy as np

from ..errors import InputError
from ..grid.grid import Grid, extent_text


def _same_extent(a: Grid, b: Grid) -> bool:
    ranges = [(grid.x_range, grid.y_range) for grid in (a, b)]
    return np.allclose(ranges[0], ranges[1], 0, 1e-6 * np.ptp(ranges[1], axis=1).min())


def resolves(fine: Grid, coarse: Grid) -> bool:
    """Whether the fine grid covers all of the coarse one, in cells that are no larger."""
    slack = 1e-4 * np.array(coarse.spacing)
    (first, last), (low, high) = (np.transpose([g.x_range, g.y_range]) for g in (fine, coarse))
    holds = (first <= low + slack) & (high - slack <= last)
    return fine.sphere == coarse.sphere and bool(
        np.all(holds & (fine.spacing <= coarse.spacing + slack))
    )


def require_same_domain(fine: Grid, coarse: Grid, name: str) -> None:
    ranges = [(grid.x_range, grid.y_range) for grid in (fine, coarse)]
    if (fine.nodes, fine.sphere) != (coarse.nodes, coarse.sphere) or not _same_extent(fine, coarse):
        raise InputError(
            f"{name} spans {extent_text(*ranges[0], fine.sphere)}, "
            f"but the ensemble {extent_text(*ranges[1], coarse.sphere)}"
        )
    if fine.cells[0] < coarse.cells[0] or fine.cells[1] < coarse.cells[1]:
        raise InputError(
            f"{name} has {list(fine.cells)} cells, which is coarser than {list(coarse.cells)}"
        )


def _shares(fine: Grid, coarse: Grid, axis: int) -> np.ndarray:
    """The fraction of each coarse cell that each fine cell covers along an axis."""
    edges = []
    for grid in (fine, coarse):
        count, (low, high) = grid.cells[axis], (grid.x_range, grid.y_range)[axis]
        own = ((np.arange(count + 1 + grid.nodes) - grid.nodes / 2) / count).clip(0, 1)
        own = own if _same_extent(fine, coarse) else low + own * (high - low)
        edges.append(np.sin(np.radians(grid.row_edges)) if axis and grid.sphere else own)
    overlap = (
        np.minimum(edges[0][1:], edges[1][1:, None])
        - np.maximum(edges[0][:-1], edges[1][:-1, None])
    ).clip(0)
    return overlap / overlap.sum(axis=1, keepdims=True)


def averaged(values: np.ndarray, fine: Grid, coarse: Grid) -> np.ndarray:
    """Fine values averaged conservatively onto the coarse grid, whether or not the cells nest."""
    return _shares(fine, coarse, 1) @ np.asarray(values, float) @ _shares(fine, coarse, 0).T


def truncated(values: np.ndarray, fine: Grid, coarse: Grid) -> np.ndarray:
    """A periodic field truncated spectrally to the coarse grid, which keeps its mean."""
    for axis, many, few in zip((-1, -2), fine.cells, coarse.cells, strict=True):
        if many != few:
            waves = np.arange((few + 1) // 2)
            # To the coarse cells' centres.
            moved = np.exp(1j * np.pi * waves * (1 / few - 1 / many))
            spectrum = (
                np.fft.rfft(np.moveaxis(values, axis, -1), norm="forward")[..., : waves.size]
                * moved
            )
            values = np.moveaxis(np.fft.irfft(spectrum, few, norm="forward"), -1, axis)
    return values
