"""The change of the bed, in time."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

Cells = tuple[np.ndarray, np.ndarray]  # the rows and the columns of a window of the grid


@dataclass
class Uplift:
    """Frames of the bed's rise. It is linear between their times, and zero outside their window."""

    times: np.ndarray
    frames: np.ndarray  # (time, row, column)
    cells: Cells
    shape: tuple[int, int]  # of the grid
    notes: list[str] = field(default_factory=list)

    def on_grid(self, frame: np.ndarray) -> np.ndarray:
        values = np.zeros(self.shape)
        values[np.ix_(*self.cells)] = frame
        return values

    @cached_property
    def final(self) -> np.ndarray:
        return self.on_grid(self.frames[-1])

    def at(self, time: float) -> np.ndarray:
        if time >= self.times[-1]:
            return self.final
        before, share = divmod(np.interp(time, self.times, np.arange(self.times.size)), 1)
        earlier, later = self.frames[int(before) : int(before) + 2]
        return self.on_grid(earlier + share * (later - earlier))

    def frames_at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """The frames in any rows and columns of the grid."""
        places = []
        for own, wanted, count in zip(self.cells, (rows, columns), self.shape, strict=True):
            place = np.full(count, -1)
            place[own] = np.arange(own.size)
            places.append(place[wanted])
        inside = np.outer(places[0] >= 0, places[1] >= 0)
        return self.frames.take(places[0], 1).take(places[1], 2) * inside

    def plus(self, other: "Uplift") -> "Uplift":
        times = np.union1d(self.times, other.times)
        rows, columns = map(np.union1d, self.cells, other.cells)
        frames = [
            (self.at(time) + other.at(time))[np.ix_(rows, columns)] for time in times.tolist()
        ]
        return Uplift(
            times, np.array(frames), (rows, columns), self.shape, self.notes + other.notes
        )


def just_before(times: np.ndarray) -> np.ndarray:
    """The times at which jumps at `times` begin. float32 can still tell the two apart."""
    return times - 1e-5 * np.maximum(np.abs(times), 1)


def window_of(marked: np.ndarray) -> Cells:
    """The rows and columns that hold a marked cell, or else the first."""
    rows, columns = (np.flatnonzero(marked.any(axis=axis)) for axis in (1, 0))
    return (rows, columns) if rows.size else (np.zeros(1, int), np.zeros(1, int))
