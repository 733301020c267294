"""A window of a grid of numbers in plain text, without holding or converting the rest."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import InputError

PIECE = 1 << 20  # bytes at once
_PLAIN = b"0123456789+-.eEnNaA \t\r\n"
_LONGEST = 400  # bytes of a number


def _pieces(path: Path, start: int) -> Iterator[bytes]:
    """The file from `start` on, in pieces that each end between two numbers."""
    with path.open("rb") as file:
        file.seek(start)
        while piece := file.read(PIECE):
            rest = b""
            while len(rest) < _LONGEST and (byte := file.read(1)):
                rest += byte
                if byte.isspace():
                    break
            yield piece + rest


@dataclass(frozen=True)
class TextWindow:
    path: Path
    shape: tuple[int, int]
    offsets: np.ndarray  # in the file, where each piece begins and where the last ends
    counts: np.ndarray  # of the numbers before those places

    @classmethod
    def of(cls, path: Path, start: int, shape: tuple[int, int]) -> "TextWindow | None":
        """Index the numbers after `start`. None unless only numbers and white space follow it."""
        sizes = [(start, 0)]
        for piece in _pieces(path, start):
            if piece.translate(None, _PLAIN):
                return None
            printed = np.frombuffer(piece, "uint8") > ord(" ")
            sizes.append((len(piece), np.count_nonzero(printed[1:] > printed[:-1]) + printed[0]))
        offsets, counts = np.cumsum(sizes, axis=0).T
        if counts[-1] != shape[0] * shape[1]:
            raise InputError(
                f"{path}: the header announces {shape[0] * shape[1]:,} values and the file holds "
                f"{counts[-1]:,}"
            )
        return cls(path, shape, offsets, counts)

    def load(self, rows: slice, columns: slice) -> np.ndarray:
        along_y, along_x = np.arange(self.shape[0])[rows], np.arange(self.shape[1])[columns]
        wanted = (self.shape[1] * along_y[:, None] + along_x).ravel()
        values, bounds = np.empty(wanted.size), np.searchsorted(wanted, self.counts)
        with self.path.open("rb") as file:
            for n in np.flatnonzero(np.diff(bounds)):
                part = slice(bounds[n], bounds[n + 1])
                file.seek(self.offsets[n])
                piece = file.read(self.offsets[n + 1] - self.offsets[n])
                words = np.array(piece.split(), object)[wanted[part] - self.counts[n]]
                try:
                    values[part] = words.astype(float)
                except ValueError as error:
                    word = str(error).rpartition(": b")[2].strip("'")
                    place = self.offsets[n] + max(0, piece.find(word.encode()))
                    raise InputError(
                        f"{self.path}, line {self._line(place)}: {word[:40]!r} is not a number"
                    ) from None
        return values.reshape(along_y.size, along_x.size)

    def _line(self, place: int) -> int:
        with self.path.open("rb") as file:
            sizes = (min(PIECE, place - first) for first in range(0, place, PIECE))
            return 1 + sum(file.read(size).count(b"\n") for size in sizes)
