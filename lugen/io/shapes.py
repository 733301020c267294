"""Polygons, lines and points in GeoJSON, GeoPackage and shapefiles, through GDAL."""

import json
import warnings
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, optional, suggest
from .text import read_bytes, read_text

SUFFIXES = (".geojson", ".json", ".gpkg", ".shp")
# A file of another content could make GDAL follow links.
_FIRST_BYTES = {".gpkg": b"SQLite format 3", ".shp": b"\x00\x00\x27\x0a"}


@dataclass(frozen=True)
class Shapes:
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
    except (ValueError, AttributeError, TypeError):  # GDAL has already accepted the file
        return 0


def _numbers(path: Path, name: str, column: np.ndarray, noun: str) -> np.ndarray:
    try:
        values = np.array([np.nan if value is None else value for value in column], float)
    except (TypeError, ValueError):
        raise InputError(f"{path}: the attribute {name!r} does not hold numbers") from None
    if not np.isfinite(values).all():
        raise InputError(f"{path}: {np.sum(~np.isfinite(values)):,} {noun} have no {name!r}")
    return values


def _read(path: Path, layer: str | None, attribute: str | None, noun: str) -> Shapes:
    """A layer's shapes, and the attribute unconverted. Lines keep their heights."""
    purpose = f"reading {path.name}"
    pyogrio, shapely = (optional(module, "geo", purpose) for module in ("pyogrio", "shapely"))
    source: Any = _source(path)
    try:
        with warnings.catch_warnings(action="ignore"):
            layers = [name for name, kind in pyogrio.list_layers(source) if kind]
            if layer not in layers and (layer is not None or len(layers) > 1):
                advice = "keep only" if noun == "points" else "set `layer` to"
                raise InputError(f"{path}: {advice} one of {', '.join(layers)}")
            about, _, geometry, columns = pyogrio.raw.read(
                source, layer=layer, force_2d=noun != "lines"
            )
            shapes = shapely.from_wkb(geometry)
    except (
        pyogrio.errors.DataSourceError,
        pyogrio.errors.DataLayerError,
        shapely.errors.ShapelyError,
    ) as error:
        cause = "it is not valid" if isinstance(source, bytes) else str(error)[:200]
        raise InputError(f"{path} cannot be read as {noun}: {cause}") from None
    present = ~(shapely.is_missing(shapes) | shapely.is_empty(shapes))
    # GDAL passes over what it does not understand.
    if isinstance(source, bytes) and (lost := _geometries(source) - np.sum(present)) > 0:
        raise InputError(f"{path}: {lost:,} of its features are not valid GeoJSON")
    if not np.any(present):
        raise InputError(f"{path} holds no {noun}")
    names, values = list(about["fields"]), None
    if attribute is not None:
        if attribute not in names:
            raise InputError(f"{path} has no attribute {attribute!r}. {suggest(attribute, names)}")
        values = columns[names.index(attribute)][present]
    assumed = isinstance(source, bytes) and b'"crs"' not in source
    return Shapes(shapes[present], values, about["crs"], assumed)


def read_polygons(
    path: Path, layer: str | None, attribute: str | None, as_numbers: bool = True
) -> Shapes:
    found = _read(path, layer, attribute, "polygons")
    import shapely

    if (others := shapely.get_dimensions(found.shapes) != 2).any():
        raise InputError(
            f"{path}: {others.sum():,} of its shapes are lines or points, which cover no cell. "
            "Give them a width in a GIS, or list a levee under [[structures]]."
        )
    if found.values is None or not as_numbers:
        return found
    return replace(found, values=_numbers(path, str(attribute), found.values, "polygons"))


def read_points(path: Path) -> tuple[Shapes, np.ndarray]:
    """The shapes of a file of points, and their x and y as (2, point)."""
    found = _read(path, None, None, "points")
    import shapely

    if (others := shapely.get_dimensions(found.shapes) != 0).any():
        raise InputError(
            f"{path}: {others.sum():,} of its shapes are lines or polygons, and no points"
        )
    return found, shapely.get_coordinates(found.shapes).T


def read_lines(
    path: Path, layer: str | None, attribute: str | None
) -> tuple[Shapes, list[tuple[int, np.ndarray]]]:
    """The shapes, and for each unbroken line its feature's number and its x, y and height.

    A polygon gives its rings.
    """
    found = _read(path, layer, attribute, "lines")
    import shapely

    if (points := shapely.get_dimensions(found.shapes) == 0).any():
        raise InputError(f"{path}: {points.sum():,} of its shapes are points, and no lines")
    if found.values is not None:
        found = replace(found, values=_numbers(path, str(attribute), found.values, "lines"))
    parts, features = found.shapes, np.arange(len(found.shapes))
    while (shapely.get_type_id(parts) > 2).any():  # polygons, and collections
        parts, numbers = shapely.get_parts(parts, return_index=True)
        parts = np.where(shapely.get_type_id(parts) == 3, shapely.boundary(parts), parts)
        features = features[numbers]
    lines = [shapely.get_coordinates(part, include_z=True) for part in parts]
    return found, [(int(n), line) for n, line in zip(features, lines, strict=True) if len(line) > 1]
