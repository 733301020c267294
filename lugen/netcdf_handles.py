"""Handles on NetCDF files that are safe beside other handles on the same file.

HDF5 shares a variable between all of a process's handles on a file. One that holds strings of
variable length points to the handle that read it last, and once that handle is closed, the next
opening crashes the process (HDFGroup/hdf5, issue 5359). So such a file is opened as an image in
memory, which shares nothing. Outputs with gauges in format 2, and ERA5 files, have such strings.
"""

import mmap
from pathlib import Path
from typing import Any, Literal

# A smaller file is copied, which also outlasts its being overwritten in place.
MOST_COPIED = 2**24  # bytes
HDF5_SIGNATURE = b"\x89HDF"


def _has_strings(group: Any) -> bool:
    import netCDF4

    own = (isinstance(one.datatype, netCDF4.VLType) for one in group.variables.values())
    return any(own) or any(map(_has_strings, group.groups.values()))


def _image(path: Path) -> mmap.mmap | bytes | None:
    """The file's bytes if it has strings of variable length, or else None.

    A large file is memory-mapped.
    """
    import netCDF4

    try:
        with path.open("rb") as file:
            if file.read(len(HDF5_SIGNATURE)) != HDF5_SIGNATURE:
                return None
            image = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        with netCDF4.Dataset(path, memory=image) as dataset:
            if not _has_strings(dataset):
                return None
    except OSError:  # opening it by name works, or tells the cause
        return None
    return image[:] if len(image) <= MOST_COPIED else image


def read_handle(path: Path, mode: Literal["r"] = "r") -> Any:
    """A netCDF4.Dataset for reading. xarray passes the `mode`."""
    import netCDF4

    return netCDF4.Dataset(path, mode, memory=_image(path))


def lazy_dataset(path: Path, group: str | None = None, **options: Any) -> Any:
    """What `xarray.open_dataset` gives with these options, through a `read_handle`."""
    import xarray as xr
    from xarray.backends.netCDF4_ import NETCDF4_PYTHON_LOCK

    path = path.absolute()
    manager = xr.backends.CachingFileManager(read_handle, path, mode="r", lock=NETCDF4_PYTHON_LOCK)
    dataset = xr.open_dataset(xr.backends.NetCDF4DataStore(manager, group, "r"), **options)
    dataset.encoding["source"] = str(path)
    return dataset
