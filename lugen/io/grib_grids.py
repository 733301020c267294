"""The axes of Lambert and rotated grids, which cfgrib leaves as 2-D latitudes and longitudes."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..errors import InputError, optional

RADIUS = 6_371_229  # m, of GRIB's usual sphere; another one would only scale the axes
MISFIT = 0.1  # of a cell, by which a point may miss its row or column
_PROJECTIONS = {
    "lambert": "+proj=lcc +lat_1={Latin1} +lat_2={Latin2} +lat_0={Latin1} +lon_0={LoV}",
    "rotated_ll": "+proj=ob_tran +o_proj=longlat +o_lon_p=0 +o_lat_p={latitudeOfNorthernPole} "
    "+lon_0={longitudeOfSouthernPole}",
}


def _proj_string(attributes: Mapping[str, Any], source: str) -> str:
    try:
        angles = {
            key.removeprefix("GRIB_").removesuffix("InDegrees"): float(value)
            for key, value in attributes.items()
            if key.endswith("InDegrees")
        }
        if "latitudeOfSouthernPole" in angles:
            angles["latitudeOfNorthernPole"] = -angles["latitudeOfSouthernPole"]
        return _PROJECTIONS[attributes["GRIB_gridType"]].format(**angles) + f" +R={RADIUS}"
    except (KeyError, TypeError, ValueError):
        raise InputError(f"{source}: its GRIB attributes do not give its projection") from None


def with_axes(data: Any, source: str) -> Any:
    """A DataArray with 1-D coordinates and a grid mapping, where GRIB's attributes imply them."""
    lon, lat = (data.coords.get(name) for name in ("longitude", "latitude"))
    is_curved = lon is not None and lat is not None and lon.ndim == lat.ndim == 2
    if not (is_curved and str(data.attrs.get("GRIB_gridType")) in _PROJECTIONS):
        return data
    if set(lon.dims) <= set(data.coords):
        return data
    pyproj, text = optional("pyproj", "geo", f"placing {source}"), _proj_string(data.attrs, source)
    try:
        crs = pyproj.CRS(text)
        project = pyproj.Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform
    except pyproj.exceptions.ProjError:
        raise InputError(f"{source}: its GRIB attributes do not give its projection") from None
    columns = "x" if "x" in lon.dims else lon.dims[1]
    rows = next(dim for dim in lon.dims if dim != columns)
    # The first and the last row, and then those columns.
    (x, _), (_, y) = (
        project(*(c.isel({dim: [0, -1]}).transpose(dim, ...).values for c in (lon, lat)))
        for dim in (rows, columns)
    )
    for lines in (x, y):
        if not np.abs(lines[1] - lines[0]).max() <= MISFIT * np.abs(np.diff(lines[0])).max(
            initial=1e-3
        ):
            raise InputError(f"{source}: its points do not lie in rows of the projection {text}")
    units = {"units": "degrees" if crs.is_geographic else "m"}
    return data.drop_vars(["longitude", "latitude"]).assign_coords(
        {
            columns: (columns, x[0], {"axis": "X", **units}),
            rows: (rows, y[0], {"axis": "Y", **units}),
            "crs": ((), 0, {"crs_wkt": crs.to_wkt()}),
        }
    )
