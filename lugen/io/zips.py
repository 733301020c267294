"""NetCDF files in a zip archive, as the Climate Data Store sends them under a name in .nc."""

import atexit
import shutil
import tempfile
import zipfile
import zlib
from functools import cache
from pathlib import Path

from ..errors import InputError
from .text import read_bytes

NETCDF_MARKS = (b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")
MOST_FILES = 100


def is_zip(path: Path) -> bool:
    return read_bytes(path, first=4) == b"PK\x03\x04"


def netcdf_members(path: Path) -> dict[str, Path]:
    """Copies of an archive's NetCDF files, by their names in it. They go when the process ends."""
    status = path.stat()
    return _unpacked(path.resolve(), status.st_mtime_ns, status.st_size)


@cache
def _unpacked(path: Path, *version: int) -> dict[str, Path]:
    try:
        folder = Path(tempfile.mkdtemp(prefix="lugen-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        with zipfile.ZipFile(path) as archive:
            members = [one for one in archive.infolist() if _is_netcdf(archive, one)]
            _require_room(path, members, folder)
            copies = {}
            for number, member in enumerate(members):
                copy = copies[member.filename] = folder / f"{number}.nc"
                with archive.open(member) as packed, copy.open("wb") as unpacked:
                    shutil.copyfileobj(packed, unpacked)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:
        raise InputError(f"{path} is a zip archive that cannot be unpacked: {error}") from None
    return copies


def _is_netcdf(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bool:
    with archive.open(member) as packed:
        return packed.read(4) in NETCDF_MARKS


def _require_room(path: Path, members: list[zipfile.ZipInfo], folder: Path) -> None:
    if not 0 < len(members) <= MOST_FILES:
        raise InputError(
            f"{path} is a zip archive with {len(members) or 'no'} NetCDF files. "
            "Unpack it, and name one of its files; save a workbook as CSV."
        )
    size, free = sum(member.file_size for member in members), shutil.disk_usage(folder).free
    if size > free / 2:
        raise InputError(
            f"{path} unpacks to {size / 2**30:,.1f} GiB, and {folder.parent} has "
            f"{free / 2**30:,.1f} GiB free. Unpack it elsewhere, and name one of its files."
        )
