"""Initial fields that differ from member to member, or that come from an earlier output."""

import hashlib
import json
from pathlib import Path
from typing import Any

import numpy as np

from ..case.sources import GridFile, InitialFile, is_data_array
from ..errors import InputError, suggest
from ..grid.grid import Grid
from ..grid.neighbours import nearest_known
from ..io.grids import is_netcdf
from ..io.netcdf_grids import from_data_array, open_netcdf
from ..version import require_known_format
from ..water import DRY_DEPTH
from .layers import combined, read_layer


def has_member_axis(value: Any) -> bool:
    if is_data_array(value):
        return "member" in value.dims
    return isinstance(value, np.ndarray) and value.ndim == 3


def require_members(stored: int, needed: int, source: object) -> None:
    if 1 < stored < needed:
        raise InputError(f"{source} has {stored} members, and the run has {needed}")


def time_index(data: Any, time: float | None, path: Path) -> int:
    """The index of the output at `time` seconds, by default the last."""
    if time is None:
        return -1
    times, units = data["time"].values, str(data["time"].attrs.get("units", "s"))
    if units.split(" ")[0] not in ("s", "sec", "second", "seconds"):
        raise InputError(f"the times of {path} are in {units}, and `time` takes seconds")
    index = int(np.abs(times - time).argmin())
    if abs(times[index] - time) > 1e-6 * max(abs(time), 1):
        raise InputError(
            f"{path} has no output at t = {time:g} s; the nearest is {times[index]:.10g} s"
        )
    return index


def _at_own_points(data: Any, grid: Grid) -> bool:
    if set(data.dims) != set(grid.axes):
        return False
    return all(map(np.array_equal, (data[axis] for axis in grid.axes), (grid.y, grid.x)))


def with_crs(data: Any, file: GridFile, grid: Grid) -> GridFile:
    """The `file` with the grid's crs, if `data` has none and lies at the grid's own points.

    A field that was taken out of a result has lost its projection.
    """
    unplaced = file.crs is None and not {"crs", "spatial_ref"} & set(data.coords)
    if unplaced and grid.crs is not None and _at_own_points(data, grid):
        return file.model_copy(update={"crs": grid.crs.to_wkt()})
    return file


def on_grid(data: Any, file: GridFile, grid: Grid, units: str, source: str) -> np.ndarray:
    """A DataArray on the grid, in SI units. Values at the grid's own points keep every digit."""
    raster = from_data_array(data, source)
    layer = read_layer(raster, with_crs(data, file, grid), grid, units, is_bed=False, blurred=False)
    values = combined([layer], (file,), grid)
    if not _at_own_points(data, grid):
        return values
    own = np.asarray(data.transpose(*grid.axes), float)
    exact = layer.factor * file.scale * own + (file.offset or 0)
    only_rounding = np.allclose(exact, values, rtol=0, atol=1e-6 * np.abs(values).max())
    return exact if only_rounding else values


class StoredField:
    """One variable of a NetCDF or Zarr file at one time, for each member. It is held in memory."""

    def __init__(
        self, dataset: Any, file: InitialFile, path: Path, name: str, members: int
    ) -> None:
        self.path, is_output = path, "lugen_version" in dataset.attrs
        if is_output:
            require_known_format(dataset.attrs.get("format_version"), path)
        data = dataset[name]
        if "crs" in dataset:
            data = data.assign_coords(crs=dataset["crs"])
        if name == "surface" and is_output and "depth" in dataset:
            # On land an output's surface is the ground, which must not be taken for water.
            data = data.assign_coords(wet=dataset["depth"] > DRY_DEPTH)
        # An output's concentration is NaN on land.
        case = json.loads(dataset.attrs.get("case", "{}")) if is_output else {}
        self.is_tracer = name in (case.get("tracers") or ())
        self.remark = f"{name} of {path.name}"
        if "time" in data.dims:
            if file.time is None and not is_output and data.sizes["time"] > 1:
                raise InputError(f"{path} has {data.sizes['time']} times; choose one with `time`")
            data = data.isel(time=time_index(data, file.time, path))
            self.remark += f" at t = {float(data['time']):g}" if "time" in data.coords else ""
        elif file.time is not None:
            raise InputError(f"{name} of {path} does not vary in time; leave `time` out")
        data = data if "member" in data.dims else data.expand_dims("member")
        stored = data.sizes["member"]
        if file.member is not None and file.member >= stored:
            raise InputError(
                f"{path} has {stored} members, counted from 0, so no member {file.member}"
            )
        self.numbers = list(range(stored)) if file.member is None else [file.member]
        require_members(len(self.numbers), members, path)
        self.data = data.isel(member=self.numbers).load()
        for n, number in enumerate(self.numbers[:members]):
            known = np.isfinite(self.data.isel(member=n))
            if is_output and not (known.any() if self.is_tracer else known.all()):
                dry = ", or had no water" * self.is_tracer
                raise InputError(f"member {number} of {path} had failed by then{dry}")

    def on_grid(
        self, member: int, file: GridFile, grid: Grid, units: str, below: Any = None
    ) -> np.ndarray:
        """A member's field on the grid. A surface is masked where less than half a cell was wet.

        With subgrid tables that is half of the share that lies `below` the level.
        """
        data = self.data.isel(member=member if len(self.numbers) > 1 else 0)
        if self.is_tracer:
            data = data.copy(data=nearest_known(data.values, np.isnan(data.values)))
        if "wet" not in data.coords:
            return on_grid(data, file, grid, units, str(self.path))
        wet, data = data["wet"].values, data.drop_vars("wet")
        fill = None if file.fill is None else 0.0  # what the file does not cover is dry
        as_stored = file.model_copy(update={"scale": 1.0, "offset": None, "fill": fill})
        share, weighted = (
            on_grid(
                data.copy(data=np.where(wet, values, 0.0)), as_stored, grid, units, str(self.path)
            )
            for values in (1.0, data.values)
        )
        levels = file.scale * weighted / np.maximum(share, 1e-9) + (file.offset or 0)
        return np.ma.array(
            levels, mask=share < (np.maximum(below(levels), 1e-6) if below else 1) / 2
        )

    def checksum(self) -> bytes:
        parts = (self.data.values, *(self.data[dim].values for dim in self.data.dims[-2:]))
        return b"".join(
            hashlib.sha256(np.asarray(part, "<f8").tobytes()).digest() for part in parts
        )


def stored_field(file: InitialFile, path: Path, own_name: str, members: int) -> StoredField | None:
    """The field in a file with members or times, or None for a plain grid.

    `own_name` is the variable that the case's key implies.
    """
    chosen = file.time is not None or file.member is not None
    if not path.is_dir() and not is_netcdf(path):
        if chosen:
            raise InputError(
                f"`time` and `member` need a NetCDF or Zarr file, and {path} is neither"
            )
        return None
    with open_netcdf(path, decode_times=False) as dataset:
        grids = [str(name) for name, data in dataset.data_vars.items() if data.ndim >= 2]
        name = str(file.variable or (grids[0] if len(grids) == 1 else own_name))
        is_output = "lugen_version" in dataset.attrs
        if name not in grids:
            if not (chosen or is_output):
                return None
            raise InputError(
                f"{path} has no field {name!r}; set `variable`. {suggest(name, grids)}"
            )
        several = any(dataset[name].sizes.get(dim, 1) > 1 for dim in ("member", "time"))
        if chosen or several or path.is_dir() or (is_output and file.variable is None):
            return StoredField(dataset, file, path, name, members)
    return None
