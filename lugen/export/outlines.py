"""The outlines of flooded land, as GeoJSON."""

import json
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import optional
from ..grid.grid import Grid
from ..io.raster import DEGREES
from .rasters import georeferencing


def _in_degrees(shape: Any, grid: Grid, crs: Any) -> Any:
    """The shape in longitude and latitude, cut at the date line as RFC 7946 asks."""
    shapely = optional("shapely", "geo", "exporting an outline")
    if not grid.sphere:
        warp = optional("rasterio.warp", "geo", "exporting an outline")
        bent = shapely.segmentize(shape, 10 * max(grid.spacing))
        return shapely.geometry.shape(warp.transform_geom(crs, DEGREES, bent))
    turns = (
        shapely.transform(shape, lambda xy, by=by: xy + np.array([by, 0])) for by in (-360, 0, 360)
    )
    parts = shapely.get_parts([one & shapely.box(-180, -90, 180, 90) for one in turns])
    return shapely.multipolygons(parts[shapely.area(parts) > 0])


def feature(flooded: np.ndarray, grid: Grid, properties: dict[str, Any]) -> list[dict[str, Any]]:
    """A list of one feature that holds every flooded cell of a grid, or an empty list."""
    features = optional("rasterio.features", "geo", "exporting an outline")
    shapely = optional("shapely", "geo", "exporting an outline")
    crs, transform = georeferencing(grid)
    if not flooded.any():
        return []
    cells = flooded[::-1].astype("uint8")
    found = features.shapes(cells, cells > 0, transform=transform)
    shape = shapely.make_valid(
        shapely.multipolygons([shapely.geometry.shape(one) for one, _ in found])
    )
    shape = shapely.orient_polygons(_in_degrees(shape, grid, crs) if crs else shape)
    area = float((grid.areas[:, None] * flooded).sum())
    geometry = json.loads(shapely.to_geojson(shape))
    return [{"type": "Feature", "properties": properties | {"area_m2": area}, "geometry": geometry}]


def write_geojson(path: Path, features: list[dict[str, Any]]) -> None:
    collection = {"type": "FeatureCollection", "features": features}
    path.write_text(json.dumps(collection), encoding="utf-8")
