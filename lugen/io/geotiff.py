"""Grids in GeoTIFF. Only the part that a run needs is read."""

import warnings
from pathlib import Path

import numpy as np

from ..errors import InputError, optional
from .raster import Raster


def read_geotiff(path: Path, variable: str | int | None) -> Raster:
    rasterio = optional("rasterio", "geo", f"reading {path}")
    try:
        # The vertical system too.
        with warnings.catch_warnings(), rasterio.Env(GTIFF_REPORT_COMPD_CS=True):
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            with rasterio.open(path, driver="GTiff") as file:
                t, shape, count, crs = file.transform, file.shape, file.count, file.crs
                scales, offsets, units, types = file.scales, file.offsets, file.units, file.dtypes
    except rasterio.errors.RasterioError as error:
        raise InputError(f"{path} cannot be read as GeoTIFF: {error}") from None
    if t.is_identity or t.b or t.d:
        raise InputError(
            f"{path} is "
            f"{'not georeferenced' if t.is_identity else 'rotated; warp it to north-up first'}"
        )
    if variable not in range(1, count + 1) and (variable is not None or count > 1):
        raise InputError(f"{path}: set `variable` to the number of a band, from 1 to {count}")
    band = int(variable or 1)

    def load(rows: slice, columns: slice) -> np.ndarray:
        try:
            with rasterio.open(path, driver="GTiff") as file:
                window = ((rows.start, rows.stop), (columns.start, columns.stop))
                values = file.read(band, window=window, masked=True, out_dtype="float64").filled(
                    np.nan
                )
        except rasterio.errors.RasterioError as error:
            raise InputError(f"{path} is damaged: {error.__cause__ or error}") from None
        return values * scales[band - 1] + offsets[band - 1]

    x = t.c + t.a * (np.arange(shape[1]) + 0.5)
    y = t.f + t.e * (np.arange(shape[0]) + 0.5)
    text = crs.to_wkt(version="WKT2_2019") if crs else ""
    packing = (scales[band - 1], offsets[band - 1]) if "int" in types[band - 1] else None
    return Raster(
        str(path), x, y, load, text or None, units[band - 1], crs_text=text, packing=packing
    )
