"""Map projections, through pyproj."""

import warnings
from functools import lru_cache
from typing import Any

import numpy as np

from ..errors import InputError, optional
from ..io.raster import DEGREES
from .sphere import eastward

MOST_STRETCH = 0.005  # of distances, anywhere in the domain
LEAST_KEPT = 0.75  # of the box's area, in the rectangle that fits inside it
USE_SPHERE = 'Choose a smaller box, or grid.geometry = "sphere".'
UNMIRRORED = "Use a crs whose axes run east and north, such as EPSG:5514 for Krovak."
Range = tuple[float, float]


def _pyproj() -> Any:
    return optional("pyproj", "geo", "a georeferenced grid")


def parse(crs: Any) -> Any:
    pyproj = _pyproj()
    try:
        return pyproj.CRS.from_user_input(crs)
    except pyproj.exceptions.CRSError:
        raise InputError(
            f'crs {str(crs)[:60]!r} is unknown. Give a code such as "EPSG:32756".'
        ) from None


def metric(crs: Any) -> Any:
    parsed = parse(crs)
    if not parsed.is_projected or parsed.axis_info[0].unit_conversion_factor != 1:
        unit = f" (its unit is the {parsed.axis_info[0].unit_name})" if parsed.axis_info else ""
        raise InputError(
            f"crs must be a projection in metres, and {parsed.name} is not{unit}. "
            "Give lon and lat instead."
        )
    return parsed


@lru_cache(64)
def _transformer(source: Any, target: Any) -> Any:
    """Finding one takes milliseconds, and a forcing needs it for every frame."""
    pyproj = _pyproj()
    try:
        return pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError:
        raise InputError(f"there is no way from {source.name} to {target.name}") from None


def transform(source: Any, target: Any, x: Any, y: Any) -> tuple[np.ndarray, np.ndarray]:
    a, b = _transformer(parse(source), parse(target)).transform(x, y)
    return np.asarray(a), np.asarray(b)


def outline(x: Range, y: Range) -> tuple[np.ndarray, np.ndarray]:
    """Points along the west, east, south and north sides, one row for each."""
    along_x = np.linspace(*x, 101)
    along_y = np.linspace(*y, 101)
    ones = np.ones(101)
    return np.array([x[0] * ones, x[1] * ones, along_x, along_x]), np.array(
        [along_y, along_y, y[0] * ones, y[1] * ones]
    )


def _jacobians(frame: Any, x: Any, y: Any) -> np.ndarray:
    """The metres east and north in a metre along x and along y, as (point, 2, 2)."""
    projected, x, y = _pyproj().Proj(frame), np.ravel(x), np.ravel(y)
    here, ways = projected(x, y, inverse=True), []
    for dx, dy in ((10, 0), (0, 10)):
        azimuth, _, length = frame.get_geod().inv(*here, *projected(x + dx, y + dy, inverse=True))
        ways.append(
            length / 10 * np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
        )
    return np.transpose(ways)


def _scales(frame: Any, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The largest and the least scale factor at each point."""
    if frame.prime_meridian.longitude:  # PROJ's own factors mistake the longitude there
        steps = _jacobians(frame, x, y)
        return 1 / np.linalg.svd(steps)[1] if np.isfinite(steps).all() else np.array(np.inf)
    projected = _pyproj().Proj(frame)
    factors = projected.get_factors(*projected(x, y, inverse=True))
    return np.array([factors.tissot_semimajor, factors.tissot_semiminor])


def _require_true_distances(
    frame: Any, x: np.ndarray, y: np.ndarray, problem: str, advice: str = ""
) -> None:
    """Refuse a projection that stretches distances too much at these points, in any direction."""
    stretch = np.abs(_scales(frame, x, y) - 1).max()
    if not np.isfinite(stretch):
        raise InputError(f"the grid lies outside the area of {frame.name}")
    if stretch > MOST_STRETCH:
        raise InputError(
            f"{problem}: distances would be wrong by {stretch:.1%}, "
            f"and the limit is {MOST_STRETCH:.1%}{advice}"
        )


def given_frame(crs: Any, x: Range, y: Range) -> Any:
    """The projection that a grid's x and y are in."""
    frame = metric(crs)
    points = np.meshgrid(np.linspace(*x, 21), np.linspace(*y, 21))
    advice = ". Give the grid in lon and lat, or in a local projection such as its UTM zone."
    _require_true_distances(frame, points[0], points[1], f"{frame.name} is stretched here", advice)
    if np.linalg.det(_jacobians(frame, np.mean(points[0]), np.mean(points[1])))[0] < 0:
        warnings.warn(
            f"grid: the x and y of {frame.name} are a mirror image of the map, so the Earth's "
            f"rotation and storms act the wrong way round. {UNMIRRORED}",
            stacklevel=1,
        )
    return frame


def local_frame(lon: Range, lat: Range, crs: Any) -> tuple[Any, Range, Range]:
    """A projection for a box in degrees, and the largest rectangle of it inside the box.

    Inside, so that a file that covers the box covers the grid. By default the projection is a
    transverse Mercator through the box's middle.
    """
    if max(map(abs, lat)) >= 90 or max(map(abs, lon)) > 360 or lon[0] == lon[1]:
        raise InputError("lon must be two different values within ±360, and lat between -90 and 90")
    lon = eastward(lon)
    too_large = (
        f"lon {lon[0]:g} to {lon[1]:g}, "
        f"lat {lat[0]:g} to {lat[1]:g} is too large for a flat projection"
    )
    if lon[1] - lon[0] > 60 or lat[1] - lat[0] > 20:
        raise InputError(
            f"{too_large}: the Earth's curvature matters over such a distance. {USE_SPHERE}"
        )
    middle = (sum(lon) / 2 + 180) % 360 - 180
    local = f"+proj=tmerc +lon_0={middle:.12g} +lat_0={sum(lat) / 2:.12g} +datum=WGS84 +units=m"
    frame = metric(local if crs is None or parse(crs).is_geographic else crs)
    x, y = transform(DEGREES, frame, *outline(lon, lat))
    chosen = crs is not None and not parse(crs).is_geographic
    problem = f"{frame.name} is stretched here" if chosen else too_large
    _require_true_distances(frame, x, y, problem, "" if chosen else f". {USE_SPHERE}")
    x_range = (float(x[0].max()), float(x[1].min()))
    y_range = (float(y[2].max()), float(y[3].min()))
    widths = max(0, x_range[1] - x_range[0]), max(0, y_range[1] - y_range[0])
    kept = widths[0] * widths[1] / ((x[1] - x[0]).mean() * (y[3] - y[2]).mean())
    if not kept >= LEAST_KEPT:
        raise InputError(
            f"{too_large}: "
            f"its sides curve so much that a rectangle inside holds only {kept:.0%} of it. "
            f"{USE_SPHERE}"
        )
    return frame, x_range, y_range
