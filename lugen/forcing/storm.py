"""A storm's track on the grid: its translation velocity, its shift, and the kernels' table."""

import warnings

import numpy as np

from ..case.forcing_table import StormTable
from ..errors import InputError, about
from ..geodesy import sphere
from ..grid.grid import Grid
from ..inputs.inputs import Inputs
from ..inputs.series import needed
from . import format_2_tracks
from .best_track import HOUR, KEY, SYNOPTIC, BestTrack, completed, corners, read_fixes

FARTHEST = 3e6  # m from the grid's middle, for a storm to matter
SHORTEST_LEG = 3 * HOUR  # over which the translation velocity is taken
STRAIGHT = 0.01  # degrees, by which a fix may miss a leg and still lie on it
STALLED = 1.0  # m/s; below it the rounding of positions decides the heading
FASTEST = 60.0  # m/s, which no cyclone travels at


def track_of(table: StormTable, inputs: Inputs, end: float, ambient: float) -> BestTrack:
    """The chosen storm's track, with nothing missing."""
    path, start = inputs.path(table.file), inputs.start
    if inputs.first_format < 3:
        return format_2_tracks.track(inputs, path, table.name, end, ambient)
    fixes = inputs.once(KEY, lambda: read_fixes(path, table.name, start, end))
    inputs.digest(KEY, np.nan_to_num([fixes.times, *fixes.columns.values()], nan=-999))
    return completed(fixes, end, ambient)


def _turns(track: BestTrack) -> np.ndarray:
    """The times at which a leg begins or ends. Fixes along one straight leg are passed over."""
    times = np.union1d(*(corners(*track.known(name)) for name in ("lon", "lat")))
    places, kept = np.array([track.at(times, name) for name in ("lon", "lat")]), [0]
    for last in range(2, times.size):
        leg = slice(kept[-1], last + 1)
        shares = (times[leg] - times[leg.start]) / (times[last] - times[leg.start])
        line = np.outer(places[:, leg.start], 1 - shares) + np.outer(places[:, last], shares)
        if np.abs(line - places[:, leg]).max() > STRAIGHT:
            kept.append(last - 1)
    return times[[*kept, -1]]


def _translation(track: BestTrack) -> np.ndarray:
    """The eye's velocity to the east and north.

    As in GeoClaw, it is that of the next leg at each turn of the track, and linear in between. But
    it is averaged over three hours or more, and changes only in the six hours before a turn.
    """
    turns = _turns(track)
    knots = np.union1d(turns, np.maximum(turns[1:] - SYNOPTIC, turns[:-1]))
    stops = np.minimum(np.maximum(knots[1:], knots[:-1] + SHORTEST_LEG), knots[-1])
    starts = np.maximum(np.minimum(knots[:-1], stops - SHORTEST_LEG), knots[0])
    lon, lat = (track.at(np.array([starts, stops]), name) for name in ("lon", "lat"))
    east = sphere.parallel(lat.mean(axis=0), 1.0) * (lon[1] - lon[0])
    legs = np.array([east, sphere.RADIUS * np.radians(lat[1] - lat[0])]) / (stops - starts)
    return np.array([np.interp(track.times, knots[:-1], leg) for leg in legs])


def _shifted(track: BestTrack, velocity: np.ndarray, shift: float) -> tuple[np.ndarray, np.ndarray]:
    """The longitudes and latitudes of the track, shifted `shift` metres to its right.

    While a storm stalls, its heading turns evenly from that before to that after.
    """
    lon, lat, speed = track.columns["lon"], track.columns["lat"], np.hypot(*velocity)
    moving = speed > min(STALLED, speed.max() / 2)
    if shift and not moving.any():
        warnings.warn(f"{KEY}: the storm never moves, so `track_shift` does nothing", stacklevel=1)
    if not (shift and moving.any()):
        return lon, lat
    headings = np.unwrap(np.arctan2(*velocity[:, moving]))
    heading = np.interp(track.times, track.times[moving], headings)
    return sphere.displaced(lon, lat, shift * np.cos(heading), -shift * np.sin(heading))


def _projected(grid: Grid, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    return np.nan_to_num(grid.from_degrees(lon, lat), posinf=1e8, neginf=-1e8)


def _eye(track: BestTrack, shift: float, grid: Grid, end: float) -> list[np.ndarray]:
    """The eye's longitude and latitude, and its velocity along the grid's axes."""
    velocity = _translation(track)
    speed = np.hypot(*velocity)[used := needed(track.times, end)]
    if speed.max() > FASTEST:
        raise InputError(
            f"near t = {track.times[used][speed.argmax()]:.10g} s the storm travels at "
            f"{speed.max():,.0f} m/s. A position or a date there is wrong."
        )
    lon, lat = _shifted(track, velocity, shift)
    if not grid.sphere:  # the displacement in one second, in the projection
        ahead = sphere.displaced(lon, lat, *velocity)
        velocity = _projected(grid, *ahead) - _projected(grid, lon, lat)
    return [lon, lat, *velocity]


def _require_near(whole: Grid, lon: np.ndarray, lat: np.ndarray) -> None:
    middle = whole.degrees(np.mean(whole.x_range), np.mean(whole.y_range))
    distance = np.hypot(*sphere.offsets(lon, lat, (float(middle[0]), float(middle[1])))).min()
    if distance > FARTHEST + np.hypot(*np.multiply(whole.lengths, whole.cells)) / 2:
        raise InputError(f"during the run the storm stays {distance / 1e3:,.0f} km from the grid")


def track_table(table: StormTable, inputs: Inputs, end: float, ambient: float) -> np.ndarray:
    """The times, and the planes of `Track` in specs/shallow_water/storm.py."""
    grid, samples = inputs.grid, np.linspace(0, end, 200)
    whole = grid.within or grid
    with about(KEY):
        if grid.frame is None:
            raise InputError("a track needs a grid that is given in degrees or has a crs")
        track = track_of(table, inputs, end, ambient)
        times, columns = track.times, track.columns
        if inputs.first_format < 3:
            lon, lat, cx, cy = format_2_tracks.eye(track, table.track_shift, grid)
        else:
            lon, lat, cx, cy = _eye(track, table.track_shift, grid, end)
        _require_near(whole, np.interp(samples, times, lon), np.interp(samples, times, lat))
        x, y = np.radians(lon), np.radians(lat)
        if not grid.sphere:
            x, y = _projected(grid, lon, lat)
            x, y = x - np.mean(whole.x_range), y - np.mean(whole.y_range)
    winds = table.wind_scale * track.at(samples, "wind")
    inputs.ranges.setdefault(KEY, (float(winds.min()), float(winds.max()), "m/s of strongest wind"))
    inputs.remarks.setdefault(KEY, track.remark)
    radius = table.radius_scale * columns["radius"]
    deficit = np.maximum(ambient - columns["pressure"], 0)
    eye = x, y, np.radians(lat), cx, cy
    planes = [times, *eye, columns["wind"], radius, deficit, columns["outer_radius"]]
    return np.array(planes)[:, needed(times, end)]
