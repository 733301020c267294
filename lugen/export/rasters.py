"""Maps as Cloud-Optimised GeoTIFF."""

from pathlib import Path
from typing import Any

import numpy as np

from ..errors import optional
from ..grid.grid import Grid

NO_DATA = -9999.0


def georeferencing(grid: Grid) -> tuple[Any, Any]:
    """The system, and the transform of an array whose first row is the northern one."""
    rasterio = optional("rasterio", "geo", "exporting a map")
    west = grid.x_range[0] - (360 if grid.sphere and grid.x_range[0] >= 180 else 0)
    transform = rasterio.Affine(grid.spacing[0], 0, west, 0, -grid.spacing[1], grid.y_range[1])
    return grid.frame and rasterio.CRS.from_user_input(grid.frame), transform


def write_geotiff(path: Path, values: np.ndarray, grid: Grid, meaning: str, units: str) -> None:
    rasterio = optional("rasterio", "geo", "exporting a map")
    crs, transform = georeferencing(grid)
    profile = {
        "driver": "COG",
        "height": values.shape[0],
        "width": values.shape[1],
        "count": 1,
        "dtype": "float32",
        "nodata": NO_DATA,
        "compress": "deflate",
        "overview_resampling": "nearest",
    }
    with rasterio.open(path, "w", crs=crs, transform=transform, **profile) as file:
        file.write(np.nan_to_num(values[::-1], nan=NO_DATA).astype("float32"), 1)
        file.set_band_description(1, meaning)
        file.set_band_unit(1, units)
