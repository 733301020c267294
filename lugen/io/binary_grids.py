"""Grids in NetCDF and GeoTIFF. Only the part that a run needs is read."""

import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, optional
from .raster import DEGREES, Raster
from .units import to_si

_NAMES = {
    "X": ("x", "lon", "long", "longitude", "easting", "east", "projection_x_coordinate", "degrees_east"),
    "Y": ("y", "lat", "latitude", "northing", "north", "projection_y_coordinate", "degrees_north"),
}


def open_netcdf(path: Path, **options: Any) -> Any:
    """A NetCDF file or a Zarr folder, read lazily."""
    import xarray as xr

    if not path.exists():
        raise InputError(f"cannot read {path}: No such file or directory")
    if path.is_dir():
        optional("zarr", "cluster", f"reading {path}")
        options = {"engine": "zarr", "consolidated": False, **options}
    try:
        return xr.open_dataset(path, **{"engine": "netcdf4", "decode_timedelta": False, "cache": False, **options})
    except (OSError, ValueError, RuntimeError, KeyError) as error:
        cause = getattr(error, "strerror", None) or str(error).partition("\n")[0]
        raise InputError(f"{path} cannot be read as {'Zarr' if path.is_dir() else 'NetCDF'}: {cause}") from None


def _clues(coordinate: Any) -> set[str]:
    said = (coordinate.attrs.get(key, "") for key in ("axis", "standard_name", "units", "long_name"))
    name = str(coordinate.name).lower()
    return {name, name.rstrip("0123456789_")[:3], name.rpartition("_")[2], *(str(text).lower() for text in said)}


def from_data_array(data: Any, source: str, crs: Any = None) -> Raster:
    spare = [dim for dim in data.dims if data.sizes[dim] == 1][: max(0, data.ndim - 2)]
    data = data.squeeze(spare)
    along = [[c for c in data.coords.values() if c.dims == (dim,) and c.dtype.kind in "fiu"] for dim in data.dims]
    if data.ndim != 2 or not all(along):
        raise InputError(f"{source}: a field needs two dimensions with 1-D coordinates; this has {dict(data.sizes)}")
    first, second = (next((c for c in found if c.name in data.dims), found[0]) for found in along)
    if _clues(first) & set(_NAMES["X"]) or _clues(second) & set(_NAMES["Y"]):
        first, second, data = second, first, data.transpose()
    degrees = bool(_clues(second) & {"lon", "longitude"}) or "degree" in str(second.attrs.get("units", "")).lower()
    x, y = (
        np.asarray(c, float) * (1 if degrees else to_si(c.attrs.get("units"), "m", f"{source}, {c.name}"))
        for c in (second, first)
    )

    def load(rows: slice, columns: slice) -> np.ndarray:
        try:
            values = np.asarray(data[rows, columns], float)
        except (OSError, RuntimeError, ValueError) as error:
            raise InputError(f"{source} is damaged: {error}") from None
        return np.where(np.abs(values) < 9.9e36, values, np.nan)  # NetCDF's marker for values never written

    crs = DEGREES if degrees else crs
    return Raster(source, x, y, load, crs, data.attrs.get("units"), str(data.attrs.get("positive", "")).lower() or None)


def _require_whole(path: Path, dataset: Any) -> None:
    """The library reads the missing end of a classic file as zeros."""
    with path.open("rb") as file:
        classic = file.read(3) == b"CDF"
    stored = sum(v.size * np.dtype(v.encoding.get("dtype", v.dtype)).itemsize for v in dataset.variables.values())
    if classic and path.stat().st_size < stored:
        raise InputError(f"{path} is cut short: its variables need {stored:,} bytes and it has {path.stat().st_size:,}")


def read_netcdf(path: Path, variable: str | int | None) -> Raster:
    dataset = open_netcdf(path, decode_times=False)
    _require_whole(path, dataset)
    bounds = {v.attrs.get("bounds") for v in dataset.variables.values()}
    grids = [str(name) for name, v in dataset.data_vars.items() if v.ndim >= 2 and name not in bounds]
    if variable not in grids and (variable is not None or len(grids) != 1):
        problem = "set `variable` to choose a grid" if variable is None else f"there is no grid {variable!r}"
        raise InputError(f"{path}: {problem}. It holds: {', '.join(grids) or 'no 2-D variable'}")
    # Coordinates need not be named after their dimensions.
    dataset = dataset.set_coords([name for name, v in dataset.data_vars.items() if v.ndim == 1])
    data = dataset[variable or grids[0]]
    mapping = dataset.variables.get(data.attrs.get("grid_mapping"))

    def crs() -> Any:
        pyproj = optional("pyproj", "geo", f"placing {path}")
        try:
            return pyproj.CRS.from_cf(mapping.attrs)
        except (pyproj.exceptions.CRSError, KeyError):
            raise InputError(f"{path}: its grid mapping is not understood. Give the file's `crs`.") from None

    return from_data_array(data, str(path), None if mapping is None else crs)


def read_geotiff(path: Path, variable: str | int | None) -> Raster:
    rasterio = optional("rasterio", "geo", f"reading {path}")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            with rasterio.open(path, driver="GTiff") as file:
                t, shape, count, crs = file.transform, file.shape, file.count, file.crs
                scales, offsets, units = file.scales, file.offsets, file.units
    except rasterio.errors.RasterioError as error:
        raise InputError(f"{path} cannot be read as GeoTIFF: {error}") from None
    if t.is_identity or t.b or t.d:
        raise InputError(f"{path} is {'not georeferenced' if t.is_identity else 'rotated; warp it to north-up first'}")
    if variable not in range(1, count + 1) and (variable is not None or count > 1):
        raise InputError(f"{path}: set `variable` to the number of a band, from 1 to {count}")
    band = int(variable or 1)

    def load(rows: slice, columns: slice) -> np.ndarray:
        try:
            with rasterio.open(path, driver="GTiff") as file:
                window = ((rows.start, rows.stop), (columns.start, columns.stop))
                values = file.read(band, window=window, masked=True, out_dtype="float64").filled(np.nan)
        except rasterio.errors.RasterioError as error:
            raise InputError(f"{path} is damaged: {error.__cause__ or error}") from None
        return values * scales[band - 1] + offsets[band - 1]

    x, y = t.c + t.a * (np.arange(shape[1]) + 0.5), t.f + t.e * (np.arange(shape[0]) + 0.5)
    known = None if not crs else DEGREES if crs.to_epsg() == 4326 else crs.to_wkt()
    return Raster(str(path), x, y, load, known, units[band - 1])
