"""Blocks of cells, for a map that has fewer pixels than its grid has cells."""

import numpy as np


def block_starts(cells: int, most: float) -> np.ndarray:
    """The first cell of each of at most so many blocks."""
    count = int(min(cells, max(most, 2)))
    return np.arange(count) * cells // count


def _reduced(
    function: np.ufunc, values: np.ndarray, rows: np.ndarray, columns: np.ndarray
) -> np.ndarray:
    return function.reduceat(function.reduceat(values, rows, axis=0), columns, axis=1)


def thinned(values: np.ndarray, rows: np.ndarray, columns: np.ndarray, keep: str) -> np.ndarray:
    """Each block's "highest", "lowest", "mean" or most "extreme" value.

    NaN counts only where a block has no other.
    """
    values = np.asarray(values, float)
    if keep == "mean":
        return _reduced(np.add, values, rows, columns) / _reduced(
            np.add, np.ones_like(values), rows, columns
        )
    highest, lowest = (_reduced(function, values, rows, columns) for function in (np.fmax, np.fmin))
    if keep != "extreme" or np.isnan(values).all():
        return lowest if keep == "lowest" else highest
    usual = np.nanmedian(values)
    return np.where(highest - usual >= usual - lowest, highest, lowest)


def evenly(count: int, most: int) -> np.ndarray:
    """At most so many of `count` indices, with the first and the last."""
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(int))
