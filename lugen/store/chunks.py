"""Members' values go into a NetCDF file in whole chunks, which are compressed here.

ISA-L writes zlib's format several times faster than HDF5's own filter, and on any thread.
"""

import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np
from isal import isal_zlib

from .groups import RESTART
from .layout import GROUP


def packed(chunk: np.ndarray) -> bytes:
    """As HDF5's filters "shuffle" and "deflate" would store it."""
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


class Variables(dict[str, Chunked]):
    """Those of a group, by their names in the layout."""

    def __init__(self, group: Any) -> None:
        self.group = group

    def __missing__(self, name: str) -> Chunked:
        stored = unicodedata.normalize("NFC", name)  # as NetCDF has it
        if stored not in self.group:  # a nest's result lies in that nest's group
            stored = stored.replace(GROUP, "/")
        return self.setdefault(name, Chunked(self.group[stored]))


@contextmanager
def filling(path: Path) -> Iterator[tuple[Variables, Variables | None]]:
    """The variables of a file that `formats.create` has made, and those of its restart group."""
    import h5py

    # No other process knows of the file. Without a cache, a full disk shows at once.
    file = h5py.File(path, "r+", locking=False, rdcc_nbytes=0)
    try:
        yield Variables(file), Variables(file[RESTART]) if RESTART in file else None
    except BaseException:
        with suppress(OSError, RuntimeError):
            file.close()
        raise
    try:
        file.close()
    except RuntimeError:
        raise OSError("HDF5 cannot finish the file") from None
