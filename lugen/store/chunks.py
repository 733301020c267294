"""Members' values go into a NetCDF file in whole chunks, which are compressed here.

ISA-L writes zlib's format several times faster than HDF5's own filter, and on any thread.
"""

import io
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from isal import isal_zlib

from .groups import RESTART
from .layout import GROUP


def packed(chunk: np.ndarray) -> bytes:
    """A chunk's bytes, as HDF5's filters "shuffle" and "deflate" would store them."""
    by_significance = chunk.reshape(-1).view(np.uint8).reshape(-1, chunk.itemsize).T
    return isal_zlib.compress(by_significance.tobytes(), 1)


class Chunked:
    """A variable that is set by `[member]`, or by `[member, slice of its second axis]`."""

    def __init__(self, dataset: Any) -> None:
        self.dataset, self.shape, self.dtype = dataset, dataset.shape, dataset.dtype
        self.chunks = dataset.chunks if dataset.compression else None

    def __setitem__(self, place: Any, values: Any) -> None:
        if self.chunks is None:
            self.dataset[place] = values
            return
        member, span = place if isinstance(place, tuple) else (place, slice(0, self.shape[1]))
        values = np.broadcast_to(values, (span.stop - span.start, *self.shape[2:]))
        length = self.chunks[1]
        for first in range(span.start - span.start % length, span.stop, length):
            whole = first, min(first + length, self.shape[1])
            start, stop = max(whole[0], span.start), min(whole[1], span.stop)
            part = values[start - span.start : stop - span.start]
            if (start, stop) != whole:
                self.dataset[member, start:stop] = part
                continue
            chunk = np.zeros(self.chunks[1:], self.dtype)
            chunk[: len(part)] = part
            corner = (member, first, *[0] * len(self.shape[2:]))
            self.dataset.id.write_direct_chunk(corner, packed(chunk))


class _DeferringFile(io.FileIO):
    """A file that defers its errors of writing.

    HDF5 could not close the file after one, and would crash.
    """

    failure: OSError | None = None

    def write(self, data: Any) -> int:
        rest = whole = memoryview(data).cast("B")
        try:
            while rest and not self.failure:
                rest = rest[super().write(rest) :]
        except OSError as error:
            self.failure = error
        return len(whole)

    def truncate(self, size: int | None = None) -> int:
        try:
            return super().truncate(size)
        except OSError as error:
            self.failure = self.failure or error
            return size or 0

    def raise_any_failure(self) -> None:
        if self.failure:
            raise self.failure


class Variables:
    """The variables of an HDF5 group, by their names in the layout."""

    def __init__(self, group: Any, file: _DeferringFile) -> None:
        self.group, self.file, self.found = group, file, dict[str, Chunked]()

    def __getitem__(self, name: str) -> Chunked:
        self.file.raise_any_failure()
        if name not in self.found:
            stored = unicodedata.normalize("NFC", name)  # as NetCDF has it
            if stored not in self.group:  # a nest's result lies in that nest's group
                stored = stored.replace(GROUP, "/")
            self.found.setdefault(name, Chunked(self.group[stored]))
        return self.found[name]


@contextmanager
def filling(path: Path) -> Iterator[tuple[Variables, Variables | None]]:
    """The variables of a file that `formats.create` has made, and those of its restart group."""
    import h5py

    with _DeferringFile(path, "r+") as file:
        try:
            with h5py.File(file, "r+", rdcc_nbytes=0) as root:  # without a cache of chunks
                restart = Variables(root[RESTART], file) if RESTART in root else None
                yield Variables(root, file), restart
        finally:
            file.raise_any_failure()
