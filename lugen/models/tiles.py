"""The parts of a grid that hold nothing, such as dry land, and that a step passes over."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..backends.program import TILE, Array, Ghosts, Launch, Sweep, Tiles, View, always


def tiles_holding(cells: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    """Which tiles of an array of this shape hold any of the cells that are marked."""
    counts = [-(-length // size) for length, size in zip(shape, TILE, strict=True)]
    padded = np.zeros((counts[0] * TILE[0], counts[1] * TILE[1]), bool)
    padded[: cells.shape[0], : cells.shape[1]] = cells
    return padded.reshape(counts[0], TILE[0], counts[1], TILE[1]).any(axis=(1, 3)).astype(int)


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
        padded = np.pad(cells, 1)
        rows = padded[:-2] | padded[1:-1] | padded[2:]
        cells = rows[:, :-2] | rows[:, 1:-1] | rows[:, 2:]
    return cells


class Waking:
    """A tile wakes once the state is no longer zero near it, and then stays awake."""

    def __init__(self, state: View, planes: int, margin: int, lively: np.ndarray) -> None:
        """No step carries anything over `margin` cells. `lively` ones may change from within."""
        self.state, self.planes, self.margin = state, planes, margin
        shape = state.array.rows, state.array.columns
        beyond = [(0, stored - own) for stored, own in zip(shape, lively.shape, strict=True)]
        self.at_first = tiles_holding(grown(np.pad(lively, beyond), margin), shape)
        rows, columns = self.at_first.shape
        self.flags = Array(2, rows, columns, integral=True)
        self.tiles = Tiles(self.flags.half("next"), lively.shape[1])

    def search(self, values: View, planes: int, halves: Sequence[str], thorough: bool) -> Sweep:
        before, after = map(self.flags.half, halves)
        arguments = {
            "before": before,
            "after": after,
            "values": values,
            "rows": values.array.rows,
            "columns": values.array.columns,
            "planes": planes,
            "margin": self.margin,
            "thorough": int(thorough),
        }
        return Sweep(self.flags.rows, [Launch("wake", self.flags.box(), arguments)])

    def before_a_step(self) -> Sweep:
        return self.search(self.state, self.planes, ("now", "next"), thorough=False)

    def after_a_change(self, array: Array | None = None) -> list[Sweep]:
        """Of the state, or of another array, from outside."""
        values, planes = (array[0], array.planes) if array else (self.state, self.planes)
        halves = (("now", "now"), ("next", "next"))
        return always([self.search(values, planes, pair, thorough=True) for pair in halves])

    def starting_values(self) -> dict[Array, np.ndarray]:
        return {self.flags: np.array([self.at_first] * 2)}
