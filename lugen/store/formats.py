"""The finished output, as NetCDF or Zarr.

Both offer arrays by name, which members are copied into.
"""

import math
import threading
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Literal

import numpy as np

from .. import memory
from ..errors import RunError, optional
from ..netcdf_handles import read_handle
from .chunks import filling
from .groups import RESTART, dims_of, nest_names, variables_of
from .journal import RESTART_SUFFIX, Journal
from .layout import GROUP, Layout, Variable
from .migration import filled

Arrays = dict[str, Any]  # by name
STRIP = 2**22  # values
LEAST_PACKED = 1024  # values in a chunk
CHUNK_CACHE = 2**19  # bytes for each variable; by default each would keep 64 MB of what is read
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


def _packing(layout: Layout, chunks: tuple[int, ...]) -> dict[str, Any]:
    """netCDF4's options of compression.

    Every reader of NetCDF 4 has zlib, whose higher levels gain little on numbers.
    """
    if not layout.compressed or len(chunks) < 2 or math.prod(chunks) < LEAST_PACKED:
        return {}
    return {"compression": "zlib", "complevel": 1, "shuffle": True, "chunksizes": chunks}


def _strip(shape: tuple[int, ...]) -> tuple[int, ...]:
    """The chunks of a constant. A fine terrain may be larger than memory."""
    return (min(shape[0], max(1, STRIP // shape[1])), shape[1]) if len(shape) == 2 else shape


def _write_in_strips(array: Any, values: np.ndarray) -> None:
    if np.ndim(values) != 2:
        array[...] = values
        return
    rows = _strip(values.shape)[0]
    for first in range(0, len(values), rows):
        array[first : first + rows] = np.asarray(values[first : first + rows])


def _write_text(group: Any, name: str, variable: Variable, values: Any) -> None:
    """Write strings as characters. Those of variable length crash readers (netcdf_handles.py)."""
    encoded = np.array([text.encode() for text in values])
    length = group.createDimension(f"{name}_characters", encoded.itemsize)
    created = group.createVariable(name, "S1", (*dims_of(variable), length.name))
    created[...] = encoded.view("S1").reshape(created.shape)
    created.setncatts(variable.attributes | {"_Encoding": "utf-8"})


def _fill_netcdf_group(group: Any, layout: Layout, nest: str) -> None:
    variables = list(variables_of(layout, nest))
    for name, variable, values in variables:
        if values is not None and dims_of(variable) == (name,):
            group.createDimension(name, len(values))
    for name, variable, values in variables:
        if variable.dtype == "str":
            _write_text(group, name, variable, values)
            continue
        dtype = layout.dtype(variable)
        fill = np.nan if values is None and dtype.kind == "f" else None
        chunks = layout.chunks(variable) if values is None else _strip(layout.shape(variable))
        packing = _packing(layout, chunks)
        created = group.createVariable(name, dtype, dims_of(variable), fill_value=fill, **packing)
        created.setncatts(layout.described(variable))
        if values is not None:
            _write_in_strips(created, values)


def _create_netcdf(path: Path, layout: Layout, extendable: bool) -> None:
    import netCDF4

    with _HDF5, netCDF4.Dataset(path, "w") as file:
        file.setncatts(layout.attributes)
        file.set_fill_off()
        _fill_netcdf_group(file, layout, "")
        for name in nest_names(layout.attributes):
            _fill_netcdf_group(file.createGroup(name), layout, name)
        if extendable:
            group = file.createGroup(RESTART)
            for name, dtype, dims, shape in _restart_variables(layout):
                for dim, size in zip(dims[1:], shape[1:], strict=True):
                    group.createDimension(dim, size)
                group.createVariable(name, dtype.name, dims, **_packing(layout, (1, *shape[1:])))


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
            compressors="auto" if layout.compressed else None,
            attributes={**described, "_ARRAY_DIMENSIONS": dims},
        )

    for nest in ("", *nest_names(layout.attributes)):
        group = root.create_group(nest) if nest else root
        for name, v, values in variables_of(layout, nest):
            dtype, shape = str if v.dtype == "str" else layout.dtype(v), layout.shape(v)
            chunks = layout.chunks(v) if values is None else _strip(shape)
            array = create(group, name, dtype, dims_of(v), shape, chunks, layout.described(v))
            if values is not None:
                _write_in_strips(array, values)
    if extendable:
        group = root.create_group(RESTART)
        for name, dtype, dims, shape in _restart_variables(layout):
            create(group, name, dtype, dims, shape, (1, *shape[1:]), {})
    zarr_module().consolidate_metadata(path)


def create(path: Path, layout: Layout, extendable: bool) -> None:
    """Create an output with everything but the members' values."""
    (_create_zarr if is_zarr(path) else _create_netcdf)(path, layout, extendable)


def _by_name(root: Arrays, groups: dict[str, Arrays]) -> tuple[Arrays, Arrays]:
    restart = groups.pop(RESTART, {})
    of_nests = {
        nest + GROUP + name: array for nest in groups for name, array in groups[nest].items()
    }
    return root | of_nests, restart


@contextmanager
def opened(path: Path, mode: Literal["r", "r+"]) -> Iterator[tuple[dict[str, Any], Arrays, Arrays]]:
    """The attributes, the arrays, and the arrays of the restart group."""
    if path.is_dir():
        zarr = zarr_module()
        with zarr.config.set({"array.write_empty_chunks": True}):
            root = zarr.open_group(path, mode=mode)
            groups = {name: dict(group.arrays()) for name, group in root.groups()}
            yield dict(root.attrs), *_by_name(dict(root.arrays()), groups)
        return
    import netCDF4

    with _HDF5, read_handle(path) if mode == "r" else netCDF4.Dataset(path, mode) as file:
        file.set_auto_maskandscale(False)
        groups = {name: group.variables for name, group in file.groups.items()}
        arrays, restart = _by_name(file.variables, groups)
        for variable in (*arrays.values(), *restart.values()):
            variable.set_var_chunk_cache(CHUNK_CACHE)
        yield file.__dict__, arrays, restart


@contextmanager
def _filling(path: Path) -> Iterator[tuple[Any, Any]]:
    """The arrays of the results, and those of the restart group if there is one."""
    if path.is_dir():
        with opened(path, "r+") as (_, arrays, restart):
            yield arrays, restart or None
    else:
        with _HDF5, filling(path) as variables:
            yield variables


def _copy_member(journal: Journal, arrays: Any, restart: Any, member: int) -> None:
    layout, done = journal.layout, journal.unseal(member, "done")
    if done is None:
        raise RunError(f"the results of member {member} are gone from {journal.folder}")
    head, finals = done
    for axis, (count, _) in zip(journal.records, head["written"].tolist(), strict=True):
        for first, records in journal.batches(member, axis, count):
            for name in layout.sampled[axis]:
                arrays[name][member, first : first + len(records)] = records[name]
        if count < layout.sizes[axis]:  # it has failed
            for name in layout.sampled[axis]:
                arrays[name][member, count : layout.sizes[axis]] = np.nan
    for name in layout.finals:
        arrays[name][member] = finals[name]
    if restart is not None:
        checkpoint = journal.unseal(member, RESTART_SUFFIX)
        body = checkpoint[1] if checkpoint else np.zeros((), layout.checkpoint)
        for name in layout.checkpoint.names or ():
            restart[name][member] = body[name]


def copy_members(journal: Journal, path: Path, members: Iterable[int], threads: int = 1) -> None:
    records = journal.layout.checkpoint, journal.finals, *journal.records.values()
    of_a_thread = 3 * sum(record.itemsize for record in records)  # as read, shuffled and packed
    threads = max(1, min(threads, memory.available() // of_a_thread))
    with _filling(path) as (arrays, restart), ThreadPoolExecutor(threads) as pool:
        list(pool.map(partial(_copy_member, journal, arrays, restart), members))


def copy_results(results: Mapping[str, np.ndarray], path: Path) -> None:
    """Copy the results of all members from memory into an output that `create` has made."""
    with _filling(path) as (arrays, _):
        for name, values in results.items():
            for member, own in enumerate(values):
                arrays[name][member] = own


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
