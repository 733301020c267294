"""Polygons in GeoJSON, GeoPackage and shapefiles, through GDAL."""

import json
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, optional, suggest
from .text import read_bytes, read_text

SUFFIXES = (".geojson", ".json", ".gpkg", ".shp")
# A file of another content could make GDAL follow links.
_FIRST_BYTES = {".gpkg": b"SQLite format 3", ".shp": b"\x00\x00\x27\x0a"}


@dataclass(frozen=True)
class Polygons:
    shapes: np.ndarray  # of shapely
    values: np.ndarray | None  # of the attribute that was asked for
    crs: str | None
    crs_is_assumed: bool  # as GeoJSON's standard does


def _source(path: Path) -> Path | bytes:
    if (first := _FIRST_BYTES.get(path.suffix.lower())) is None:
        text = read_text(path, 2**31)[0].lstrip()
        if not text.startswith("{"):
            raise InputError(f"{path} is not GeoJSON")
        return text.encode()
    if read_bytes(path, first=len(first)) != first:
        raise InputError(f"{path} is not what its name says")
    return path.absolute()


def _geometries(geojson: bytes) -> int:
    try:
        features = json.loads(geojson).get("features", ())
        return sum(bool((feature.get("geometry") or {}).get("coordinates")) for feature in features)
    except (ValueError, AttributeError, TypeError):  # GDAL has been the judge of those
        return 0


def _numbers(path: Path, name: str, column: np.ndarray) -> np.ndarray:
    try:
        values = np.array([np.nan if value is None else value for value in column], float)
    except (TypeError, ValueError):
        raise InputError(f"{path}: the attribute {name!r} does not hold numbers") from None
    if not np.isfinite(values).all():
        raise InputError(f"{path}: {np.sum(~np.isfinite(values)):,} polygons have no {name!r}")
    return values


def read_polygons(path: Path, layer: str | None, attribute: str | None) -> Polygons:
    purpose = f"reading {path.name}"
    pyogrio, shapely = (optional(module, "geo", purpose) for module in ("pyogrio", "shapely"))
    source: Any = _source(path)
    try:
        with warnings.catch_warnings(action="ignore"):
            layers = [name for name, kind in pyogrio.list_layers(source) if kind]
            if layer not in layers and (layer is not None or len(layers) > 1):
                raise InputError(f"{path}: set `layer` to one of {', '.join(layers)}")
            about, _, geometry, columns = pyogrio.raw.read(source, layer=layer, force_2d=True)
            shapes = shapely.from_wkb(geometry)
    except (
        pyogrio.errors.DataSourceError,
        pyogrio.errors.DataLayerError,
        shapely.errors.ShapelyError,
    ) as error:
        cause = "it is not valid" if isinstance(source, bytes) else str(error)[:200]
        raise InputError(f"{path} cannot be read as polygons: {cause}") from None
    present = ~(shapely.is_missing(shapes) | shapely.is_empty(shapes))
    # GDAL passes over what it does not understand.
    if isinstance(source, bytes) and (lost := _geometries(source) - np.sum(present)) > 0:
        raise InputError(f"{path}: {lost:,} of its features are not valid GeoJSON")
    if not np.any(present):
        raise InputError(f"{path} holds no polygons")
    if (others := present & (shapely.get_dimensions(shapes) != 2)).any():
        raise InputError(
            f"{path}: {others.sum():,} of its shapes are lines or points, which cover no cell. "
            "Give them a width in a GIS."
        )
    names, values = list(about["fields"]), None
    if attribute is not None:
        if attribute not in names:
            raise InputError(f"{path} has no attribute {attribute!r}. {suggest(attribute, names)}")
        values = _numbers(path, attribute, columns[names.index(attribute)][present])
    assumed = isinstance(source, bytes) and b'"crs"' not in source
    return Polygons(shapes[present], values, about["crs"], assumed)
