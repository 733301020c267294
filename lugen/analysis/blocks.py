"""Reading a stored variable in pieces that fit in memory."""

import math
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np
import xarray as xr

from ..cache import cache_folder

BLOCK_BYTES = 2**24  # of a variable, read at once
MOST_PASSES = 2  # over the stored maps, beyond which they are transposed on disk

Index = tuple[slice, ...]


def blocks(data: xr.DataArray, whole: tuple[str, ...]) -> Iterator[dict[str, slice]]:
    """Selections that tile the data and are small enough to read, each with all of the `whole`
    dimensions.
    """
    dims = [str(dim) for dim in data.dims if dim not in whole]
    steps, size = {}, 8 * int(np.prod([data.sizes[dim] for dim in data.dims if dim in whole]))
    for dim in reversed(dims):
        steps[dim] = int(np.clip(BLOCK_BYTES // size, 1, data.sizes[dim]))
        size *= data.sizes[dim]
    for numbers in np.ndindex(*(-(-data.sizes[dim] // steps[dim]) for dim in dims)):
        yield {
            dim: slice(n * steps[dim], (n + 1) * steps[dim])
            for dim, n in zip(dims, numbers, strict=True)
        }


def by_members(data: xr.DataArray) -> Iterator[tuple[Index, np.ndarray]]:
    """Blocks of the data with their indices, in stored order, so that each value is read once."""
    for block in blocks(data, ()):
        yield tuple(block.values()), data.isel(block).values


def by_places(data: xr.DataArray) -> Iterator[tuple[Index, np.ndarray]]:
    """Blocks of places with their indices, each with all members along its first axis.

    A file holds each member's map as one chunk. To read a few rows of every member unpacks them
    all, and the time would grow with the square of the members.
    """
    size = data.sizes["member"] * math.prod(data.shape[1:][-2:])
    folder = (
        _scratch_folder(size * data.dtype.itemsize)
        if 8 * size > MOST_PASSES * BLOCK_BYTES
        else None
    )
    if folder is None or data.ndim < 3:
        for block in blocks(data, ("member",)):
            yield tuple(block.values()), data.isel(block).values.astype(float)
        return
    for leading in np.ndindex(data.shape[1:-2]):
        for index, values in _transposed(data[:, *leading], folder):
            outer = tuple(slice(n, n + 1) for n in leading)
            yield (*outer, *index), values[:, *[None] * len(leading)]


def _scratch_folder(size: int) -> Path | None:
    with suppress(OSError):
        (folder := cache_folder("maps")).mkdir(parents=True, exist_ok=True)
        return folder if shutil.disk_usage(folder).free > 2 * size else None
    return None


def _transposed(data: xr.DataArray, folder: Path) -> Iterator[tuple[Index, np.ndarray]]:
    """`by_places` for data on (member, y, x), through a temporary file.

    The file holds each group of members as (y, x, member).
    """
    count, rows, columns = data.shape
    groups: dict[int, int] = {}  # the sizes, by the first member
    with tempfile.TemporaryFile(dir=folder) as file:
        for index, values in by_members(data):
            groups[index[0].start] = len(values)
            file.write(np.moveaxis(values, 0, -1).astype(data.dtype, order="C").data)
        for block in blocks(data, ("member",)):
            down, across = (
                range(size)[part]
                for size, part in zip((rows, columns), block.values(), strict=True)
            )
            values = np.empty((count, len(down), len(across)))
            for first, size in groups.items():
                before = first * rows * columns + (down.start * columns + across.start) * size
                file.seek(before * data.dtype.itemsize)
                read = np.fromfile(file, data.dtype, values[0].size * size)
                values[first : first + size] = read.reshape(-1, size).T.reshape(
                    -1, *values[0].shape
                )
            yield tuple(block.values()), values
