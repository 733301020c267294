"""The frames of a gridded record on the model's grid, and their checksums."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from ..case.sources import GridFile, is_data_array
from ..errors import InputError, about
from ..grid.georeference import georeference
from ..grid.grid import Grid
from ..grid.regrid import Placed, place
from ..io.frame_stack import FrameStack
from ..io.gmt_grids import is_old_gmt
from ..io.grids import is_netcdf
from ..io.netcdf_grids import dataset_with, grid_variable
from ..io.timeline import time_dimensions
from ..io.zips import is_zip
from .forcing_ensembles import of_member
from .inputs import Inputs
from .layers import Layer, combined, read_layer
from .members import with_crs

KEPT_FRAMES = 3
Frames = Callable[[int], np.ndarray]  # the values of a frame, by its number


def variable_of(inputs: Inputs, key: str, source: Any) -> tuple[Any, Any]:
    """A source's DataArray and the dataset that holds it, or None for either."""
    if is_data_array(source):
        return of_member(inputs, key, source, "the DataArray"), None
    if not isinstance(source, GridFile):
        return None, None
    path = inputs.path(source.file)

    def read() -> tuple[Any, Any]:
        if not (is_netcdf(path) or is_zip(path)):
            return None, None
        dataset = dataset_with(path, source.variable)
        if is_old_gmt(dataset):
            return None, None
        return grid_variable(dataset, path, source.variable), dataset

    data, dataset = inputs.once(("variable", path, source.variable), read)
    return (data if data is None else of_member(inputs, key, data, source.file)), dataset


def stack_of(inputs: Inputs, key: str, source: Any) -> FrameStack | None:
    """The frames of a source, or None unless it is a grid with several times."""
    data, dataset = variable_of(inputs, key, source)
    if data is None or data.ndim < 2 or not time_dimensions(data):
        return None
    name = source.file if isinstance(source, GridFile) else "the DataArray"
    return inputs.once(("stack", key), lambda: FrameStack(data, dataset, inputs.start, name))


def require_span(times: np.ndarray, end: float, source: str) -> None:
    if times[0] > 1e-9 * end or times[-1] < end * (1 - 1e-9):
        raise InputError(
            f"{source} covers t = {times[0]:.10g} to {times[-1]:.10g} s, "
            f"and the run needs 0 to {end:.10g} s"
        )


def linear_in_time(times: np.ndarray, frame: Frames) -> Callable[[float], np.ndarray]:
    def at(time: float) -> np.ndarray:
        after = int(np.clip(np.searchsorted(times, time), 1, times.size - 1))
        share = min(max((time - times[after - 1]) / (times[after] - times[after - 1]), 0), 1)
        if share in (0, 1):  # the frame on the other side may lie outside the run
            return frame(after - 1 + int(share))
        return (1 - share) * frame(after - 1) + share * frame(after)

    return at


class GriddedRecord:
    """A record on the model's grid, shared by the members. Its crs and unit are found once."""

    def __init__(self, stack: FrameStack, file: GridFile, grid: Grid, units: str) -> None:
        """`units` is the SI unit of its values."""
        self.stack, self.grid, self.timeline = stack, grid, stack.timeline
        self.source, self.missing = stack.source, file.missing
        file, frame = with_crs(stack.first, file, grid), stack.template
        self.raster, self.crs, _ = georeference(frame, grid, file.crs)
        # A frame that the run does not need may be empty or damaged, so none is read for this.
        blank = replace(
            frame, load=lambda *at: np.zeros((frame.y[at[0]].size, frame.x[at[1]].size))
        )
        self.layer = read_layer(blank, file, grid, units, is_bed=False, blurred=False)
        self.at_own_points = self.crs is None and all(
            map(np.array_equal, (self.raster.x, self.raster.y), (grid.x, grid.y))
        )
        self._checksums: dict[int, bytes] = {}

    def _layer(self, number: int) -> Layer:
        raster = self.stack.raster(number)
        if self.at_own_points:  # every digit is kept
            values = raster.without_markers(raster.load(slice(None), slice(None)), self.missing)
            known = np.isfinite(values)
            extents = self.layer.placed.extents
            placed = Placed(np.where(known, values, 0), known.astype(float), True, extents)
        else:
            raster = replace(self.raster, load=raster.load)
            placed = place(raster, self.grid, self.crs, self.missing, blurred=False)
        if number not in self._checksums:
            values = self.layer.factor * placed.values * placed.share + 0.0  # no negative zeros
            self._checksums[number] = hashlib.sha256(values.astype("<f4").tobytes()).digest()
        return replace(self.layer, placed=placed)

    def frames(self, file: GridFile) -> Frames:
        """The frames in SI units, with one member's scale, offset and fill. A few are cached."""

        @lru_cache(KEPT_FRAMES)
        def frame(number: int) -> np.ndarray:
            with about(f"t = {self.timeline.times[number]:g} s"):
                return combined([self._layer(number)], (file,), self.grid)

        return frame

    def _checksum(self, number: int) -> bytes:
        if number not in self._checksums:
            self._layer(number)
        return self._checksums[number]

    def digest(self, inputs: Inputs, key: str, parts: Iterable[tuple[Any, Iterable[int]]]) -> None:
        """Note a checksum for each part of the run, from its times and the numbers of its frames.

        A longer run adds parts, so that its checksum begins with that of the shorter one.
        """
        checksums = (
            hashlib.sha256(
                np.asarray(times, "<f8").tobytes() + b"".join(map(self._checksum, numbers))
            )
            for times, numbers in parts
        )
        if inputs.prefix + key not in inputs.digests:
            inputs.digests[inputs.prefix + key] = "".join(one.hexdigest()[:8] for one in checksums)

    def described(self, meaning: str, knots: np.ndarray) -> str:
        """How the record was read, for the summary that a run prints."""
        axis = self.timeline.remark and f", timed by {self.timeline.remark}"
        return f"{self.layer.remark}; {meaning}{axis}; t = {knots[0]:.10g} to {knots[-1]:.10g} s"
