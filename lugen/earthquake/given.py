"""An uplift that the case gives as a field, or as one of GeoClaw's dtopo files."""

import warnings
from pathlib import Path
from typing import Any

import numpy as np

from .. import memory
from ..case.sources import GridFile, Scaled, is_data_array, unlabelled
from ..errors import InputError, about
from ..grid.grid import Grid
from ..inputs.gridded_record import variable_of
from ..inputs.inputs import Inputs
from ..inputs.layers import combined, read_layer
from ..inputs.members import has_member_axis, with_crs
from ..io.dtopo import is_dtopo, read_dtopo
from ..io.netcdf_grids import from_data_array
from .uplift import Cells, Uplift, just_before, window_of

KEY = "earthquake.uplift"
AT_ONCE = 1.0  # s: GeoClaw gives a lone frame this time, or less, to mean the start


def upward(value: Any, inputs: Inputs, key: str) -> Any:
    """The value made positive upward, if its file or DataArray says that it is positive down."""
    if isinstance(value, Scaled):
        return value.model_copy(update={"value": upward(unlabelled(value), inputs, key)})
    is_file = isinstance(value, GridFile) and value.positive is None
    data: Any = (
        variable_of(inputs, key, value)[0] if is_file else value if is_data_array(value) else None
    )
    if data is None or str(data.attrs.get("positive")).lower() != "down":
        return value
    if is_file:
        return value.model_copy(update={"positive": "down"})
    return (-data).assign_attrs(data.attrs | {"positive": "up"})


def given_uplift(value: Any, delay: float, inputs: Inputs) -> Uplift:
    """The uplift that `earthquake.uplift` gives. It is zero beyond the data and in their gaps."""
    grid = inputs.grid
    if isinstance(value, GridFile) and value.fill is None:
        value = value.model_copy(update={"fill": 0.0})
    with about(KEY):
        if inputs.first_format > 2:
            value = _zero_beyond(upward(value, inputs, KEY), inputs)
        path = inputs.path(value.file) if isinstance(value, GridFile) else None
        in_time = path is not None and inputs.once("is dtopo", lambda: is_dtopo(path))
        if path and in_time:
            times, frames, cells = inputs.once(KEY, lambda: _frames(path, value, grid))
            inputs.digest(KEY, np.r_[times, frames.ravel()])
            frames = value.scale * frames
    if not in_time:
        field = inputs.field(KEY, value, "m", listed=False)
        cells = window_of(field != 0)
        times, frames = np.zeros(1), field[np.ix_(*cells)][None]
    if not frames.any() and not grid.within:
        warnings.warn(f"{KEY} is zero all over the grid", stacklevel=1)
    times = times + delay
    rest = np.zeros_like(frames[:1])
    return Uplift(np.r_[just_before(times[:1]), times], np.r_[rest, frames], cells, grid.shape)


def _zero_beyond(value: Any, inputs: Inputs) -> Any:
    """A DataArray or a list of layers, as a field that covers the grid."""
    if isinstance(value, Scaled):
        return value.model_copy(update={"value": _zero_beyond(unlabelled(value), inputs)})
    if isinstance(value, GridFile) and value.fill is None:
        return value.model_copy(update={"fill": 0.0})
    if isinstance(value, tuple) and all(getattr(layer, "fill", 0) is None for layer in value):
        return (value[0].model_copy(update={"fill": 0.0}), *value[1:])
    if not is_data_array(value) or has_member_axis(value) or set(value.dims) - set(value.coords):
        return value

    def placed() -> np.ndarray:
        keys = with_crs(value, GridFile(file="", fill=0.0), inputs.grid)
        raster = from_data_array(value, "the DataArray")
        layer = read_layer(raster, keys, inputs.grid, "m", is_bed=False, blurred=False)
        return combined([layer], (keys,), inputs.grid)

    values = inputs.once((KEY, "placed"), placed)
    return lambda x, y: values


def _frames(path: Path, file: GridFile, grid: Grid) -> tuple[np.ndarray, np.ndarray, Cells]:
    if file.offset or file.fill:
        raise InputError("a dtopo file takes no `offset` or `fill`")
    times, rasters = read_dtopo(path)
    unscaled, frames = file.model_copy(update={"scale": 1.0}), []
    for raster in rasters:
        layer = read_layer(raster, unscaled, grid, "m", is_bed=False, blurred=False)
        values, cells = combined([layer], (unscaled,), grid), window_of(layer.placed.share > 0)
        memory.require(
            24 * times.size * cells[0].size * cells[1].size, str(path), "Thin its times."
        )
        frames.append(values[np.ix_(*cells)])
    if times.size == 1 and times[0] <= AT_ONCE:
        times = np.zeros(1)
    return times, np.array(frames), cells
