"""The Earth as a sphere, for grids in longitude and latitude."""

import numpy as np

from ..errors import InputError

RADIUS = 6_371_000.0  # m
ROTATION = 7.2921e-5  # 1/s
HIGHEST_LATITUDE = 85
Range = tuple[float, float]
# Places are taken as those of WGS 84, as terrain files give them.
GRID_MAPPING = {
    "grid_mapping_name": "latitude_longitude",
    "semi_major_axis": 6378137.0,
    "inverse_flattening": 298.257223563,
    "longitude_of_prime_meridian": 0.0,
    "crs_wkt": 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]',
}


def eastward(lon: Range) -> Range:
    """The longitudes in rising order. A box whose second is the lower crosses the date line."""
    return lon[0], lon[1] + 360 * (lon[1] < lon[0])


def checked_box(lon: Range, lat: Range) -> tuple[Range, Range]:
    west, east = eastward(lon)
    if abs(west) > 360 or not 0 < east - west <= 360 + 1e-9:
        raise InputError(
            f"lon must start within ±360 and span at most 360 degrees, not {list(lon)}"
        )
    if max(map(abs, lat)) > HIGHEST_LATITUDE:
        raise InputError(
            f"lat must lie within ±{HIGHEST_LATITUDE}, not {list(lat)}: "
            "nearer to a pole the cells are too narrow"
        )
    return (west, east), lat


def mean_widths(edges: np.ndarray, degrees: float) -> np.ndarray:
    """The area over the height, in metres, of cells so many degrees wide between latitudes."""
    edges = np.radians(edges)
    return RADIUS * np.radians(degrees) * np.diff(np.sin(edges)) / np.diff(edges)


def parallel(lat: np.ndarray, degrees: float) -> np.ndarray:
    """The length in metres of so many degrees of longitude."""
    return RADIUS * np.radians(degrees) * np.cos(np.radians(lat))


def offsets(lon: np.ndarray, lat: np.ndarray, origin: Range) -> tuple[np.ndarray, np.ndarray]:
    """Metres east and north of the origin, with true distances and bearings from it."""
    turn, lat, lat0 = np.radians(lon - origin[0]), np.radians(lat), np.radians(origin[1])
    toward = np.cos(lat) * np.cos(turn)
    east = np.cos(lat) * np.sin(turn)
    north = np.cos(lat0) * np.sin(lat) - np.sin(lat0) * toward
    up = np.sin(lat0) * np.sin(lat) + np.cos(lat0) * toward
    level = np.maximum(np.hypot(east, north), 1e-300)
    stretch = RADIUS * np.arctan2(level, up) / level
    return stretch * east, stretch * north


def displaced(
    lon: np.ndarray, lat: np.ndarray, east: np.ndarray, north: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The lon and lat of points so many metres east and north: the inverse of `offsets`.

    Longitudes stay near those given.
    """
    arc, lat0 = np.hypot(east, north) / RADIUS, np.radians(lat)
    east, north = (part * np.sinc(arc / np.pi) / RADIUS for part in (east, north))
    toward = np.cos(arc) * np.cos(lat0) - north * np.sin(lat0)
    up = np.cos(arc) * np.sin(lat0) + north * np.cos(lat0)
    return lon + np.degrees(np.arctan2(east, toward)), np.degrees(np.arcsin(up.clip(-1, 1)))
