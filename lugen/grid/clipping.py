"""Polygons in a file's system, made valid, clipped around a grid, and only then projected.

A projection holds near its own area alone: a polygon from the far side of the globe would cover the
grid. So all clipping is done in degrees, where a polygon has a copy in each turn of longitude.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import optional
from ..geodesy import projection, sphere
from ..io.raster import DEGREES
from .grid import Grid

shapely = optional("shapely", "geo", "reading polygons")

SAMPLES = 65  # along each side of the grid, from which its window in another system is found
MARGIN = 0.05  # of that window, around it
EDGES = 200.0, 2000.0  # m, between which the edges are cut to four cells before they are projected
DEGREE = sphere.RADIUS * np.pi / 180  # m
SURELY_ACROSS = 270  # degrees of longitude: an edge that spans more goes the short way round,
BELT = 60  # unless its ring spans so many degrees of latitude, as a box around the world does
Box = tuple[float, float, float, float]  # west, south, east, north


@dataclass(frozen=True)
class Parts:
    """Single polygons, each with the number of the shape that it came from."""

    shapes: np.ndarray
    origins: np.ndarray

    @classmethod
    def of(cls, shapes: np.ndarray, origins: np.ndarray) -> "Parts":
        """The polygons within any geometries, in the order of their origins."""
        while (shapely.get_type_id(shapes) > shapely.GeometryType.POLYGON).any():
            shapes, whole = shapely.get_parts(shapes, return_index=True)
            origins = origins[whole]
        kept = np.flatnonzero((shapely.get_dimensions(shapes) == 2) & ~shapely.is_empty(shapes))
        kept = kept[np.argsort(origins[kept], kind="stable")]
        return cls(shapes[kept], origins[kept])

    def meeting(self, box: Box) -> np.ndarray:
        """Which polygons have bounds that meet a box."""
        west, south, east, north = shapely.bounds(self.shapes).T
        return (west <= box[2]) & (east >= box[0]) & (south <= box[3]) & (north >= box[1])

    def clipped(self, box: Box, turning: bool = False) -> "Parts":
        """The polygons made valid and clipped to a box. With `turning`, x is periodic in 360°."""
        turns = range(1)
        if turning and self.shapes.size:
            west, _, east, _ = shapely.total_bounds(self.shapes).clip(-1080, 1080)
            turns = range(int((box[0] - east) // 360), int((box[2] - west) // 360) + 1)
        shapes, origins = [self.shapes[:0]], [self.origins[:0]]
        for turn in turns:
            near = self.meeting((box[0] - 360 * turn, box[1], box[2] - 360 * turn, box[3]))
            own = _valid(turned(self.shapes[near], turn))
            bounds = shapely.bounds(own)
            cut = ((bounds[:, :2] < box[:2]) | (bounds[:, 2:] > box[2:])).any(axis=1)
            own[cut] = shapely.intersection(own[cut], shapely.box(*box))
            shapes.append(own)
            origins.append(self.origins[near])
        return Parts.of(np.concatenate(shapes), np.concatenate(origins))

    def transformed(self, source: Any, target: Any, longest: float) -> "Parts":
        """The polygons in another crs, after cutting their straight edges to `longest`."""
        shapes = shapely.transform(
            shapely.segmentize(self.shapes, longest),
            lambda xy: np.column_stack(projection.transform(source, target, *xy.T)),
        )
        finite = np.isfinite(shapely.length(shapes))
        return Parts(shapes[finite], self.origins[finite])


def turned(shapes: Any, turns: int) -> Any:
    """The shapes, shifted by whole turns of longitude."""
    return shapely.transform(shapes, lambda xy: xy + np.array([360 * turns, 0]))


def _valid(shapes: np.ndarray) -> np.ndarray:
    """The shapes made valid. All that a ring encloses is inside, also where it crosses itself."""
    wrong, shapes = ~shapely.is_valid(shapes), shapes.copy()
    shapes[wrong] = shapely.make_valid(shapes[wrong], method="structure", keep_collapsed=False)
    return shapes


def _short_way(ring: np.ndarray, jumps: np.ndarray) -> Any:
    """What a ring encloses if its `jumps` cross the date line. Round a pole, that is the cap."""
    turns = np.r_[0, np.cumsum(-np.round(np.diff(ring[:, 0]) / 360) * jumps)]
    points = np.c_[ring[:, 0] + 360 * turns, ring[:, 1]]
    if not turns[-1]:
        return shapely.Polygon(points)
    # The cap is cut open at the point nearest to the pole, where no other edge is in the way.
    pole = np.copysign(90, ring[:, 1].mean())
    first = int((ring[:-1, 1] * pole).argmax())
    points = np.r_[points[first:], points[1 : first + 1] + np.array([360 * turns[-1], 0])]
    return shapely.Polygon(np.r_[points, [[points[-1, 0], pole], [points[0, 0], pole]]])


def _enclosed(ring: np.ndarray, dense: bool) -> tuple[Any, str]:
    """A ring's inside, and "across" or "doubtful" if it has an edge of over 180° of longitude."""
    spans, drawn = np.abs(np.diff(ring[:, 0])), shapely.Polygon(ring)
    along_a_pole = np.abs(ring[1:, 1] + ring[:-1, 1]) > 180 - 1e-6
    if not (jumps := (spans > 180) & ~along_a_pole).any():
        return drawn, ""
    across = _short_way(ring, jumps)
    if dense:
        return across, ""
    if (np.abs(spans[jumps] - 360) < 1e-6).all():  # the sides of the map
        return (across, "across") if across.is_valid and not drawn.is_valid else (drawn, "")
    doubtful = spans[jumps].min() < SURELY_ACROSS or np.ptp(ring[:, 1]) > BELT
    return (drawn, "doubtful") if doubtful and drawn.is_valid else (across, "across")


def unwrapped(parts: Parts, dense: bool = False) -> tuple[Parts, set[str]]:
    """The parts in longitudes that do not jump at the date line, and what `_enclosed` found.

    `dense` says that no edge is long, so that each jump is the date line's.
    """
    shapes, found = parts.shapes.copy(), set()
    west, _, east, _ = shapely.bounds(shapes).T
    for number in np.flatnonzero(east - west > 180):
        rings = map(shapely.get_coordinates, shapely.get_rings(shapes[number]))
        insides, ways = zip(*(_enclosed(ring, dense) for ring in rings), strict=True)
        found |= set(ways)
        if dense or "across" in ways:
            shell, *holes = _valid(np.array(insides))
            copies = [turned(hole, turn) for hole in holes for turn in (-1, 0, 1)]
            shapes[number] = shell.difference(shapely.union_all(copies)) if holes else shell
    return Parts.of(shapes, parts.origins), found


def _samples(grid: Grid) -> list[np.ndarray]:
    return list(np.meshgrid(*(np.linspace(*r, SAMPLES) for r in (grid.x_range, grid.y_range))))


def _around(x: Any, y: Any) -> Box:
    dx, dy = MARGIN * np.ptp(x), MARGIN * np.ptp(y)
    return np.min(x) - dx, np.min(y) - dy, np.max(x) + dx, np.max(y) + dy


def _window_in_degrees(grid: Grid, degrees: Any) -> Box:
    if grid.sphere:
        return _around(grid.x_range, grid.y_range)
    lon, lat = projection.transform(grid.frame, degrees, *_samples(grid))
    middle = lon[SAMPLES // 2, SAMPLES // 2]
    west, south, east, north = _around((lon - middle + 180) % 360 - 180 + middle, lat)
    for pole in (-90, 90):
        if grid.holds(*map(float, projection.transform(degrees, grid.frame, middle, pole))):
            return -180, max(-90, min(south, pole)), 180, min(90, max(north, pole))
    return west, max(south, -90), min(east, west + 360), min(north, 90)


def _window_in_projection(grid: Grid, crs: Any) -> Box:
    """A box around the grid in a projection. It is unbounded if the grid leaves the valid area."""
    x, y = _samples(grid)
    there = projection.transform(grid.frame, crs, x, y)
    back = projection.transform(crs, grid.frame, *there)
    with np.errstate(invalid="ignore"):
        across = (back[0] - x + 180) % 360 - 180 if grid.sphere else back[0] - x
        holds = (np.hypot(across, back[1] - y) < min(grid.spacing)).all()
    return _around(*there) if holds else (-1e12, -1e12, 1e12, 1e12)


@dataclass(frozen=True)
class Clipped:
    parts: Parts  # in the grid's x and y, valid, and reaching a little beyond the grid
    features: np.ndarray  # of each polygon of the file, which the parts' origins count
    surrounds: bool  # the file's extent meets the grid, whether or not a polygon does
    ways: set[str]  # of `_enclosed`


def clipped_to(grid: Grid, shapes: np.ndarray, crs: Any) -> Clipped:
    """The shapes around a grid, in its x and y. `crs` is theirs, or None if it is the grid's."""
    whole, ways = Parts.of(shapes, np.arange(len(shapes))), set[str]()
    parts = Parts(whole.shapes, np.arange(len(whole.shapes)))
    own = None if crs is None else projection.parse(crs).to_2d()
    same = own is None or own.equals(projection.parse(grid.frame).to_2d(), ignore_axis_order=True)
    extent = Parts(np.array([shapely.box(*shapely.total_bounds(shapes))]), np.zeros(1, int))
    window = _around(grid.x_range, grid.y_range)
    if own is None or (same and not grid.sphere):
        surrounds = bool(extent.meeting(window).any())
        return Clipped(parts.clipped(window), whole.origins, surrounds, ways)

    longest = float(np.clip(4 * min(grid.lengths), *EDGES))
    # The file's own datum, so that it is shifted to the grid's once.
    degrees = own if own.is_geographic else own.geodetic_crs
    if grid.sphere or degrees is None or degrees.axis_info[0].unit_name != "degree":
        degrees = projection.parse(DEGREES)
    box = _window_in_degrees(grid, degrees)
    unit = own.axis_info[0].unit_conversion_factor * (sphere.RADIUS if own.is_geographic else 1)
    if own.axis_info[0].unit_name == "degree":
        parts, ways = unwrapped(parts)
        own_box = box if own.equals(degrees, True) else (-180, -90, 180, 90)
        surrounds = own_box is box and extent.clipped(box, turning=True).shapes.size > 0
        parts = parts.clipped(own_box, turning=True)
    else:
        own_box = _window_in_projection(grid, own)
        surrounds = own_box[0] > -1e12 and bool(extent.meeting(own_box).any())
        parts = parts.clipped(own_box)
    if own_box is not box:
        parts = unwrapped(parts.transformed(own, degrees, longest / unit), dense=True)[0]
        parts = parts.clipped(box, turning=True)
    if not grid.sphere:
        parts = parts.transformed(degrees, grid.frame, longest / DEGREE).clipped(window)
    return Clipped(parts, whole.origins, surrounds, ways)
