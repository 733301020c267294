"""The parts of a grid that a step passes over: dry land, and water that no wave has reached."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..backends.library import Library
from ..backends.program import TILE, Array, Ghosts, Tiles
from ..case.noise_tables import NoiseTable, WindowNoise
from ..components import Additions
from ..grid.neighbours import grown


def largest_of_tiles(values: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    """The largest value in each tile of an array of this shape. No value may be negative."""
    counts = [-(-length // size) for length, size in zip(shape, TILE, strict=True)]
    padded = np.zeros((counts[0] * TILE[0], counts[1] * TILE[1]), values.dtype)
    padded[: values.shape[0], : values.shape[1]] = values
    return padded.reshape(counts[0], TILE[0], counts[1], TILE[1]).max(axis=(1, 3))


def tiles_holding(cells: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    """Which tiles hold any of the cells that are marked."""
    return largest_of_tiles(cells, shape).astype(int)


def fixed_tiles(cells: np.ndarray) -> Tiles:
    """The tiles of a sweep that concerns the marked cells alone."""
    rows, columns = cells.shape
    return Tiles(Array.holding(tiles_holding(cells, (rows, columns)))[0], columns)


def along_sides(shape: tuple[int, int], rules: Sequence[Ghosts]) -> np.ndarray:
    """The cells that something can reach from beyond the grid."""
    cells = np.zeros(shape, bool)
    edges: tuple[Any, ...] = np.s_[:, 0], np.s_[:, -1], np.s_[0], np.s_[-1]
    for edge, rule in zip(edges, rules, strict=True):
        cells[edge] |= rule != Ghosts.MIRRORED
    return cells


class ActiveTiles:
    """A tile wakes once the state is no longer zero near it, and then stays awake."""

    def __init__(
        self,
        library: Library,
        shape: tuple[int, int],
        planes: int,
        reach: int,
        noise: NoiseTable | None,
        disturbed: np.ndarray,
        resting_rates: np.ndarray | None = None,
    ) -> None:
        """A step carries nothing over `reach` cells, and `disturbed` ones may change from within.

        Calm water that sleeps still limits the step, by its `resting_rates`.
        """
        margin = max(reach, noise.window // 2 + 1 if isinstance(noise, WindowNoise) else 0)
        self.shape, self.margin = shape, margin
        at_first = self.near(disturbed)
        flags, self.adds = Array(2, len(at_first), at_first.shape[1], integral=True), Additions()
        rates = (
            None if resting_rates is None else Array.holding(largest_of_tiles(resting_rates, shape))
        )
        values = {"flags": flags, "each_tile": flags.box(), "resting_rates": rates}
        self.adds.bind(library.plan("active_tiles"), values | {"planes": planes, "margin": margin})
        self.adds.start_with({flags: np.array([at_first] * 2)})
        self.tiles = Tiles(flags.half("next"), disturbed.shape[1])

    def near(self, cells: np.ndarray) -> np.ndarray:
        beyond = [(0, stored - own) for stored, own in zip(self.shape, cells.shape, strict=True)]
        return tiles_holding(grown(np.pad(cells, beyond), self.margin), self.shape)
