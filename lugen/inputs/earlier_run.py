"""An initial state from another run's output, on any grid of the same basin."""

import numpy as np
from scipy import fft

from ..case.geostrophic_tables import EarlierRun
from ..errors import InputError
from ..io.netcdf_grids import open_netcdf
from ..version import require_known_format
from .inputs import Inputs
from .members import time_index


def on_other_nodes(pressure: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    """The pressure on other nodes, by a truncated or padded sine series, to keep vorticity smooth.

    Walls keep their value.
    """
    if pressure.shape[-2:] == shape:
        return pressure
    wall = pressure[..., :1, :1]
    series = fft.dstn((pressure - wall)[..., 1:-1, 1:-1], 1, axes=(-2, -1), norm="forward")
    inner = fft.idstn(series, 1, s=(shape[0] - 2, shape[1] - 2), axes=(-2, -1), norm="forward")
    return wall + np.pad(inner, [(0, 0)] * (pressure.ndim - 2) + [(1, 1), (1, 1)])


def read_pressure(given: EarlierRun, inputs: Inputs, layers: int, members: int) -> np.ndarray:
    """An earlier run's pressure as (member, layer, y, x), with one member if all start alike."""
    path, grid = inputs.path(given.file), inputs.grid
    with open_netcdf(path, decode_times=False) as result:
        require_known_format(result.attrs.get("format_version", 1), path)
        data = result.get("pressure_regular", result.get("pressure"))
        if data is None or not {"layer", "y", "x"} <= set(data.dims) <= {
            "member",
            "time",
            "layer",
            "y",
            "x",
        }:
            raise InputError(
                f"{path} is not the output of a qg run: it has no pressure(layer, y, x)"
            )
        if data.sizes["layer"] != layers:
            raise InputError(f"{path} has {data.sizes['layer']} layers and this case has {layers}")
        for name, extent in (("x", grid.x_range), ("y", grid.y_range)):
            if not np.allclose(
                ends := data[name].values[[0, -1]], extent, 0, 1e-6 * np.ptp(extent)
            ):
                raise InputError(
                    f"{path} spans {name} {ends[0]:g} to {ends[1]:g}, "
                    f"and this basin {extent[0]:g} to {extent[1]:g}"
                )
        data = data.expand_dims([dim for dim in ("member", "time") if dim not in data.dims])
        index = time_index(data, given.time, path)
        stored = data.sizes["member"]
        chosen = (
            [given.member]
            if given.member is not None
            else list(range(members if stored > 1 else 1))
        )
        if chosen[-1] >= stored:
            raise InputError(
                f"{path} has {stored} members, and member {chosen[-1]} is needed. "
                "`member` picks one for all."
            )
        pressure = (
            data.isel(time=index, member=chosen)
            .transpose("member", "layer", "y", "x")
            .values.astype(float)
        )
    if not np.isfinite(pressure).all():
        raise InputError(
            f"member {chosen[np.isfinite(pressure).all(axis=(1, 2, 3)).argmin()]} "
            f"of {path} had failed by then"
        )
    inputs.digest("initial.pressure", pressure[0])
    return on_other_nodes(pressure, grid.shape)
