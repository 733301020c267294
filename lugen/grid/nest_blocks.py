"""A nest's cells, grouped by the cells of its parent."""

import numpy as np

from .nesting import Cells, Place


class Blocks:
    """A nest's cells, in blocks that are the cells of its parent's `reach`."""

    def __init__(self, place: Place) -> None:
        self.ratio, (self.columns, self.rows) = place.ratio, place.reach.counts
        areas = place.outer_grid.areas.reshape(self.rows, self.ratio)
        # A cell's share of its block's area, for each of the nest's rows.
        self.area_shares = (areas / areas.sum(axis=1, keepdims=True) / self.ratio).ravel()

    def split(self, values: np.ndarray) -> np.ndarray:
        return values.reshape(self.rows, self.ratio, self.columns, self.ratio)

    def mean(self, values: np.ndarray) -> np.ndarray:
        """Each block's mean by area. It is exact where the block's values are equal."""
        first = values[:: self.ratio, :: self.ratio]
        departures = (values - self.repeated(first)) * self.area_shares[:, None]
        return first + self.split(departures).sum(axis=(1, 3))

    def mean_within(self, values: np.ndarray, inside: np.ndarray) -> np.ndarray:
        """Each block's mean over its cells that are `inside`, or over all if it has none."""
        share, plain = self.mean(inside.astype(float)), self.mean(values)
        departures = self.mean(inside * (values - self.repeated(plain)))
        partly = self.largest(inside) & self.largest(~inside)
        return plain + partly * departures / np.maximum(share, 1e-30)

    def plane(self, tilts: np.ndarray) -> np.ndarray:
        """A plane of zero mean in each block. `tilts` are the changes from centre to far face."""
        across = (2 * np.arange(self.ratio) + 1) / self.ratio - 1
        x, y = np.tile(across, self.columns), np.tile(across, self.rows)[:, None]
        values = self.repeated(tilts[0]) * x + self.repeated(tilts[1]) * y
        return values - self.repeated(self.mean(values))

    def largest(self, values: np.ndarray) -> np.ndarray:
        return self.split(values).max(axis=(1, 3))

    def repeated(self, values: np.ndarray) -> np.ndarray:
        return values.repeat(self.ratio, axis=0).repeat(self.ratio, axis=1)


def within_rim(place: Place, width: int = 1) -> Cells:
    """The parent's cells under the nest, but for so many along each of its edges."""
    steps = (width, -width, width, -width)
    return Cells(*(end + steps[n] * (n in place.edges) for n, end in enumerate(place.cover)))


def marked(cells: Cells, within: Cells) -> np.ndarray:
    marks = np.zeros(within.counts[::-1], bool)
    if min(cells.counts) > 0:
        marks[cells.window_in(within)] = True
    return marks


def uncovered(place: Place) -> np.ndarray:
    """A grid's own cells that no finer grid holds."""
    counted = marked(place.inner, place.outer)
    for child in place.children:
        counted[child.cover.window_in(place.outer)] = False
    return counted


def core_of(place: Place) -> np.ndarray:
    """Marks the cells inside a nest's rim, in an array that includes its margin."""
    return marked(within_rim(place).refined(place.ratio), place.outer)
