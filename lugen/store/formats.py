"""The finished output, as NetCDF or Zarr.

Both offer arrays by name, which members are copied into.
"""

import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ..errors import RunError, optional
from .journal import RESTART_SUFFIX, Journal
from .layout import Layout
from .migration import filled

# The group with each member's checkpoint, from which a finished run can be extended.
RESTART = "restart"
_HDF5 = threading.Lock()  # the library is not thread-safe


def is_zarr(path: Path) -> bool:
    return path.suffix.lower() == ".zarr"


def zarr_module() -> Any:
    return optional("zarr", "cluster", "a .zarr output")


def _restart_variables(
    layout: Layout,
) -> Iterator[tuple[str, np.dtype, tuple[str, ...], tuple[int, ...]]]:
    for name in layout.checkpoint.names or ():
        part = layout.checkpoint[name]
        dims = ("member", *(f"{name}_{n}" for n in range(part.ndim)))
        yield name, part.base, dims, (layout.sizes["member"], *part.shape)


def _create_netcdf(path: Path, layout: Layout, extendable: bool) -> None:
    import netCDF4

    with _HDF5, netCDF4.Dataset(path, "w") as file:
        file.setncatts(layout.attributes)
        for dim, size in layout.sizes.items():
            file.createDimension(dim, size)
        for name, (variable, values) in layout.constants.items():
            created = file.createVariable(
                name, str if variable.dtype == "str" else layout.dtype(variable), variable.dims
            )
            created.setncatts(layout.described(variable))
            created[...] = values
        file.set_fill_off()
        for name, variable in layout.results.items():
            dtype = layout.dtype(variable)
            created = file.createVariable(
                name, dtype, variable.dims, fill_value=np.nan if dtype.kind == "f" else None
            )
            created.setncatts(layout.described(variable))
        if extendable:
            group = file.createGroup(RESTART)
            for name, dtype, dims, shape in _restart_variables(layout):
                for dim, size in zip(dims[1:], shape[1:], strict=True):
                    group.createDimension(dim, size)
                group.createVariable(name, dtype.name, dims)


def _create_zarr(path: Path, layout: Layout, extendable: bool) -> None:
    root = zarr_module().open_group(path, mode="w", zarr_format=2)
    root.attrs.update(layout.attributes)

    def create(
        group: Any, name: str, dtype: Any, dims: Any, shape: Any, chunks: Any, attributes: Any
    ) -> Any:
        described = {key: np.asarray(value).tolist() for key, value in attributes.items()}
        fill = np.nan if dtype is not str and dtype.kind == "f" else None
        return group.create_array(
            name,
            shape=shape,
            dtype=dtype,
            chunks=chunks,
            fill_value=fill,
            attributes={**described, "_ARRAY_DIMENSIONS": dims},
        )

    for name, (v, values) in layout.constants.items():
        dtype = str if v.dtype == "str" else layout.dtype(v)
        create(root, name, dtype, v.dims, layout.shape(v), layout.shape(v), layout.described(v))[
            ...
        ] = values
    for name, v in layout.results.items():
        # No chunk holds two members, so that no two workers write to one.
        shape = layout.shape(v)
        chunks = [1, *shape[1:]]
        if len(shape) > 1 and v.dims[1] in layout.sampled:
            chunks[1] = int(np.clip(2**17 // np.prod(shape[2:]), 1, shape[1]))
        create(root, name, layout.dtype(v), v.dims, shape, tuple(chunks), layout.described(v))
    if extendable:
        group = root.create_group(RESTART)
        for name, dtype, dims, shape in _restart_variables(layout):
            create(group, name, dtype, dims, shape, (1, *shape[1:]), {})
    zarr_module().consolidate_metadata(path)


def create(path: Path, layout: Layout, extendable: bool) -> None:
    """An output with everything but the members' values."""
    (_create_zarr if is_zarr(path) else _create_netcdf)(path, layout, extendable)


@contextmanager
def opened(
    path: Path, mode: Literal["r", "r+"]
) -> Iterator[tuple[dict[str, Any], dict[str, Any], dict[str, Any]]]:
    """The attributes, the arrays, and the arrays of the restart group."""
    if path.is_dir():
        zarr = zarr_module()
        with zarr.config.set({"array.write_empty_chunks": True}):
            root = zarr.open_group(path, mode=mode)
            yield (
                dict(root.attrs),
                dict(root.arrays()),
                dict(root[RESTART].arrays()) if RESTART in root else {},
            )
        return
    import netCDF4

    with _HDF5, netCDF4.Dataset(path, mode) as file:
        file.set_auto_maskandscale(False)
        yield (
            file.__dict__,
            file.variables,
            file[RESTART].variables if RESTART in file.groups else {},
        )


def copy_members(journal: Journal, path: Path, members: Iterable[int]) -> None:
    with opened(path, "r+") as (_, arrays, restart):
        for member in members:
            done = journal.unseal(member, "done")
            if done is None:
                raise RunError(f"the results of member {member} are gone from {journal.folder}")
            head, finals = done
            for axis, (count, _) in zip(journal.records, head["written"].tolist(), strict=True):
                for first, records in journal.batches(member, axis, count):
                    for name in records.dtype.names or ():
                        arrays[name][member, first : first + len(records)] = records[name]
                for index in range(count, journal.layout.sizes[axis]):  # after a failure
                    for name in journal.layout.sampled[axis]:
                        arrays[name][member, index] = np.nan
            for name in finals.dtype.names:
                arrays[name][member] = finals[name]
            checkpoint = journal.unseal(member, RESTART_SUFFIX) if restart else None
            body = checkpoint[1] if checkpoint else np.zeros((), journal.layout.checkpoint)
            for name, array in restart.items():
                array[member] = body[name]


def reopen_members(journal: Journal, path: Path, same_end: bool) -> None:
    """Turn a finished output back into a journal."""
    with opened(path, "r") as (_, arrays, restart):
        for member in range(arrays["status"].shape[0]):
            checkpoint = filled(
                journal.layout.checkpoint, {name: array[member] for name, array in restart.items()}
            )
            before = {
                axis: int(np.searchsorted(arrays[axis][:], checkpoint["stop_time"] * (1 - 1e-9)))
                for axis in journal.records
            }

            def copy(axis: str, first: int, last: int, member: int = member) -> None:
                for index in range(first, last):
                    journal.append(
                        member,
                        axis,
                        index,
                        {n: arrays[n][member, index] for n in journal.layout.sampled[axis]},
                    )

            for axis, count in before.items():
                copy(axis, 0, count)
            if checkpoint["stop"]:
                journal.save(member, checkpoint, extensible=True)
            if same_end:
                for axis, count in before.items():
                    copy(axis, count, journal.layout.sizes[axis])
                journal.finish(
                    member, {name: arrays[name][member] for name in journal.layout.finals}
                )
