"""A user's georeferenced image, beneath a map's values."""

import os
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.path import Path as Outline

from ..analysis.results import placed_grid
from ..errors import InputError, about, optional
from ..geodesy import projection
from ..io.raster import DEGREES
from ..io.text_grids import sidecar_system
from .atlas import Atlas

# Only formats that hold their own pixels. Others can name further files, or addresses.
DRIVERS = {".tif": "GTiff", ".tiff": "GTiff", ".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG"}
PIXELS = 900  # along each side of a map
OPACITY = 0.75  # of the values


def _opened(path: Path) -> Any:
    rasterio = optional("rasterio", "geo", "a basemap")
    if path.suffix.lower() not in DRIVERS:
        raise InputError(f"{path}: its name must end in {', '.join(DRIVERS)}")
    if not path.is_file():
        raise InputError(f"there is no file {path}")
    try:
        with warnings.catch_warnings(action="ignore"):
            image = rasterio.open(path, driver=DRIVERS[path.suffix.lower()])
    except rasterio.errors.RasterioError:
        raise InputError(f"{path} is not a readable image") from None
    if image.transform.is_identity:
        image.close()
        raise InputError(
            f"{path} is not georeferenced. It needs a GeoTIFF's tags, or a world file."
        )
    return image


def _colours(image: Any, window: Any, shape: tuple[int, int]) -> np.ndarray:
    """RGBA from 0 to 1. Values that use little of their type's range are stretched."""
    kinds = [one.name for one in image.colorinterp]
    bands = [kinds.index(one) + 1 for one in ("red", "green", "blue") if one in kinds]
    bands = bands if len(bands) == 3 else [1, 2, 3] if image.count >= 3 else [1, 1, 1]
    values = image.read(bands, window=window, out_shape=(3, *shape))
    known = (image.dataset_mask(window=window, out_shape=shape) > 0) & np.isfinite(values).all(0)
    if kinds[0] == "palette":
        table = np.array([colour for _, colour in sorted(image.colormap(1).items())]) / 255
        return table[values[0]] * known[..., None]
    low, high = 0.0, 65535.0 if values.dtype == np.uint16 else 255.0
    is_picture = values.dtype == np.uint8 or (values.dtype == np.uint16 and values.max() > high / 2)
    if known.any() and not is_picture:  # such as a satellite's radiances
        low, high = np.percentile(values[:, known], [2, 98])
    return np.dstack([*np.nan_to_num((values - low) / (high - low or 1)).clip(0, 1), known])


def _system(image: Any, path: Path) -> Any:
    """The image's coordinate system, or that of a .prj file beside it."""
    if image.crs:
        return projection.parse(image.crs.to_wkt())
    beside = sidecar_system(path)
    try:
        return projection.parse(beside["crs"]()) if beside else None
    except InputError:
        raise InputError(f"the .prj file beside {path} names no known projection") from None


def _sampled(image: Any, x: np.ndarray, y: np.ndarray, in_degrees: bool) -> np.ndarray:
    """RGBA at places in the image's own coordinates, and clear beyond it."""
    if in_degrees:
        x = (x - image.bounds.left) % 360 + image.bounds.left
    inverse = np.reshape(tuple(~image.transform)[:6], (2, 3))
    with np.errstate(invalid="ignore"):
        column, row = (a * x + b * y + c for a, b, c in inverse)
    within = (column >= 0) & (column < image.width) & (row >= 0) & (row < image.height)
    found = np.zeros((*x.shape, 4))
    if within.any():
        row, column = row[within], column[within]
        (top, bottom), (left, right) = window = [
            (int(one.min()), int(one.max()) + 1) for one in (row, column)
        ]
        shape = min(bottom - top, 2 * PIXELS), min(right - left, 2 * PIXELS)
        found[within] = _colours(image, tuple(window), shape)[
            ((row - top) * shape[0] / (bottom - top)).astype(int),
            ((column - left) * shape[1] / (right - left)).astype(int),
        ]
    return found


def underlay(atlas: Atlas, path: str | os.PathLike[str]) -> None:
    """Lay the image beneath the values, in place of the colours of land and sea."""
    with about("basemap"), _opened(Path(path)) as image:
        if atlas.line:
            raise InputError("a grid that is one cell wide has no map")
        frame, covered = placed_grid(atlas.result).frame, False
        own = _system(image, Path(path))
        system = own or (None if frame is None else projection.parse(frame))
        if own is None and frame is not None:
            warnings.warn(
                f"basemap: {path} names no projection, and is taken to have the grid's",
                stacklevel=1,
            )
        if own is not None and frame is None:
            warnings.warn(
                "basemap: the grid has no projection, and is taken to have the image's",
                stacklevel=1,
            )
        for number, outline in enumerate(atlas.outlines):
            (west, south), (east, north) = outline.min(axis=0), outline.max(axis=0)
            shares = (np.arange(PIXELS) + 0.5) / PIXELS
            x, y = np.meshgrid(west + (east - west) * shares, south + (north - south) * shares)
            x, y = x * atlas.scale, y * atlas.scale
            if frame is not None:
                x, y = projection.transform(DEGREES if atlas.degrees else frame, system, x, y)
            try:
                colours = _sampled(image, x, y, bool(system and system.is_geographic))
            except OSError:
                raise InputError(f"{path} is damaged") from None
            covered |= bool(colours[..., 3].any())
            for ax in atlas.axes:
                limits = {"xlim": ax.get_xlim(), "ylim": ax.get_ylim()}
                style = {"zorder": atlas.height(number, 0.3), "aspect": ax.get_aspect()}
                picture = ax.imshow(
                    colours, origin="lower", extent=(west, east, south, north), **style
                )
                picture.set_clip_path(Outline(outline), ax.transData)
                ax.set(**limits)
        if not covered:
            raise InputError(f"{path} covers none of the map. Is its projection right?")
    atlas.reveal_basemap(OPACITY)
