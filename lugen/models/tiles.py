"""The parts of a grid that a step passes over: dry land, and water that no wave has reached."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..backends.program import TILE, Array, Ghosts, Launch, Sweep, Tiles, View, always


def largest_of_tiles(values: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    """In each tile of an array of this shape. No value is negative."""
    counts = [-(-length // size) for length, size in zip(shape, TILE, strict=True)]
    padded = np.zeros((counts[0] * TILE[0], counts[1] * TILE[1]), values.dtype)
    padded[: values.shape[0], : values.shape[1]] = values
    return padded.reshape(counts[0], TILE[0], counts[1], TILE[1]).max(axis=(1, 3))


def tiles_holding(cells: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    """Which tiles hold any of the cells that are marked."""
    return largest_of_tiles(cells, shape).astype(int)


def fixed_tiles(cells: np.ndarray) -> Tiles:
    """For a sweep that concerns the marked cells alone."""
    rows, columns = cells.shape
    return Tiles(Array.holding(tiles_holding(cells, (rows, columns)))[0], columns)


def along_sides(shape: tuple[int, int], rules: Sequence[Ghosts]) -> np.ndarray:
    """The cells that something can reach from beyond the grid."""
    cells = np.zeros(shape, bool)
    edges: tuple[Any, ...] = np.s_[:, 0], np.s_[:, -1], np.s_[0], np.s_[-1]
    for edge, rule in zip(edges, rules, strict=True):
        cells[edge] |= rule != Ghosts.MIRRORED
    return cells


def grown(cells: np.ndarray, margin: int) -> np.ndarray:
    for _ in range(margin):
        cells = highest_within_one(cells)
    return cells


def highest_within_one(values: np.ndarray) -> np.ndarray:
    """Of each cell and its eight neighbours."""
    padded = np.pad(values, 1, "edge")
    rows = np.maximum(np.maximum(padded[:-2], padded[1:-1]), padded[2:])
    return np.maximum(np.maximum(rows[:, :-2], rows[:, 1:-1]), rows[:, 2:])


def lowest_around(values: np.ndarray) -> np.ndarray:
    """Of each cell's four neighbours."""
    padded = np.pad(values, 1, "edge")
    return np.min([padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]], 0)


class Waking:
    """A tile wakes once the state is no longer zero near it, and then stays awake."""

    def __init__(self, state: View, planes: int, margin: int, lively: np.ndarray) -> None:
        """No step carries anything over `margin` cells. `lively` ones may change from within."""
        self.state, self.planes, self.margin = state, planes, margin
        self.at_first = self.tiles_near(lively)
        rows, columns = self.at_first.shape
        self.flags = Array(2, rows, columns, integral=True)
        self.tiles = Tiles(self.flags.half("next"), lively.shape[1])

    def tiles_near(self, cells: np.ndarray) -> np.ndarray:
        shape = self.state.array.rows, self.state.array.columns
        beyond = [(0, stored - own) for stored, own in zip(shape, cells.shape, strict=True)]
        return tiles_holding(grown(np.pad(cells, beyond), self.margin), shape)

    def search(
        self,
        values: View,
        planes: int,
        halves: Sequence[str],
        thorough: bool,
        resting: Mapping[str, Any] | None = None,
    ) -> Sweep:
        before, after = map(self.flags.half, halves)
        arguments = {
            **(resting or {}),
            "before": before,
            "after": after,
            "flags_in_row": self.flags.pitch,
            "values": values,
            "pitch": values.array.pitch,
            "height": values.array.height,
            "rows": values.array.rows,
            "columns": values.array.columns,
            "planes": planes,
            "margin": self.margin,
            "thorough": int(thorough),
        }
        kernel = "wake_and_limit" if resting else "wake"
        return Sweep(self.flags.rows, [Launch(kernel, self.flags.box(), arguments)])

    def before_a_step(self, resting: Mapping[str, Any] | None = None) -> Sweep:
        """`resting` has the further arguments of `wake_and_limit`, if calm water may sleep."""
        halves = "now", "next"
        return self.search(self.state, self.planes, halves, thorough=False, resting=resting)

    def after_a_change(self, array: Array | None = None) -> list[Sweep]:
        """Of the state, or of another array, from outside."""
        values, planes = (array[0], array.planes) if array else (self.state, self.planes)
        halves = (("now", "now"), ("next", "next"))
        return always([self.search(values, planes, pair, thorough=True) for pair in halves])

    def starting_values(self) -> dict[Array, np.ndarray]:
        return {self.flags: np.array([self.at_first] * 2)}
