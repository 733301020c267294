"""Tell a grid's format from its content."""

from pathlib import Path

from .geotiff import read_geotiff
from .netcdf_grids import read_netcdf
from .raster import Raster
from .text import read_bytes
from .text_grids import read_text_grid
from .zips import NETCDF_MARKS, is_zip


def is_netcdf(path: Path) -> bool:
    return read_bytes(path, first=4) in NETCDF_MARKS


def is_tiff(path: Path) -> bool:
    return read_bytes(path, first=4) in (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")


def read_grid(path: Path, variable: str | int | None = None) -> Raster:
    if is_netcdf(path) or is_zip(path):
        return read_netcdf(path, variable)
    if is_tiff(path):
        return read_geotiff(path, variable)
    return read_text_grid(path, variable)
