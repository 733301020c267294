"""A grid that changes in time, in NetCDF or in a DataArray. Its values stay in the file."""

from dataclasses import replace
from datetime import datetime
from functools import lru_cache, partial
from typing import Any

import numpy as np

from .grib_grids import with_axes
from .netcdf_grids import from_data_array, oriented, read_values
from .raster import Raster
from .timeline import read_timeline, time_dimensions

BLOCK_VALUES = 2**19  # that are read at once, where a chunk of the file holds several frames
KEPT_BLOCKS = 4  # two frames, each of two windows where a grid spans the file's seam


class FrameStack:
    """The frames of a variable. Only the frames and cells that are asked for are read."""

    def __init__(self, data: Any, dataset: Any, start: datetime | None, source: str) -> None:
        """`dataset` is the file that holds `data`, or None."""
        self.source, self.dims = source, time_dimensions(data)
        self.timeline = read_timeline(data, dataset, start, source)
        chunks = data.encoding.get("preferred_chunks") or {}
        self.chunk_depth = int(chunks.get(self.dims[-1], 1))
        self.data = with_axes(data, source)
        # This keeps a grid mapping that is repeated along time.
        self.first = self.data.isel(dict.fromkeys(self.dims, 0))
        self.template = from_data_array(self.first, source)
        self.plane = oriented(self.first, source)[0].dims
        self._block = lru_cache(KEPT_BLOCKS if self.chunk_depth > 1 else 0)(self._read_block)

    def raster(self, number: int) -> Raster:
        """A frame, by its place in the timeline."""
        return replace(self.template, load=partial(self._window, number))

    def _window(self, number: int, rows: slice, columns: slice) -> np.ndarray:
        """Part of a frame. A compressed chunk is unpacked whole, so its other frames are cached."""
        window = (*rows.indices(self.template.y.size), *columns.indices(self.template.x.size))
        cells = (window[1] - window[0]) * (window[4] - window[3])
        depth = max(1, min(self.chunk_depth, BLOCK_VALUES // cells))
        *outer, inner = map(int, np.unravel_index(number, [self.data.sizes[d] for d in self.dims]))
        first = inner - inner % self.chunk_depth % depth
        stop = min(first + depth, inner - inner % self.chunk_depth + self.chunk_depth)
        return self._block(tuple(outer), first, stop, window)[inner - first]

    def _read_block(
        self, outer: tuple[int, ...], first: int, stop: int, window: tuple[int, ...]
    ) -> np.ndarray:
        places = (*outer, slice(first, stop), slice(*window[:3]), slice(*window[3:]))
        chosen = dict(zip((*self.dims, *self.plane), places, strict=True))
        block = self.data.isel(dict.fromkeys(self.data.dims, 0) | chosen)
        order = [block.dims.index(dim) for dim in (self.dims[-1], *self.plane)]
        return read_values(block, self.source).transpose(order)
