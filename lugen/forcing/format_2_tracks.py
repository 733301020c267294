"""Tracks as format 2 read them, for the runs that were begun in it."""

from dataclasses import replace
from datetime import timedelta
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import about
from ..geodesy import sphere
from ..grid.grid import Grid
from ..inputs.format_2_weather import AS_BEGUN
from ..inputs.inputs import Inputs
from ..io.tracks import COLUMNS, read_tracks
from . import best_track
from .best_track import BestTrack


def _track(inputs: Inputs, path: Path, name: str | None, end: float, ambient: float) -> BestTrack:
    start = inputs.start
    tracks = read_tracks(path, *([start, start + timedelta(seconds=end)] if start else []))
    if tracks and tracks[0].format == "ATCF":  # a basin and a number were one storm, in any year
        storms: dict[str, Any] = {}
        for one in tracks:
            whole = storms.setdefault(one.names[0][:4], replace(one, dates=[], rows=[]))
            whole.names = whole.names[0], *(one.names[1:] or whole.names[1:])
            whole.dates, whole.rows = whole.dates + one.dates, whole.rows + one.rows
        tracks = list(storms.values())
    with about(str(path)):
        chosen = best_track.chosen_track(tracks, name, start, end)
        fixes = best_track.fixes_of(chosen, path, start, end)
    firsts = np.unique(np.array(chosen.dates), return_index=True)[1]
    columns = dict(zip(COLUMNS, np.array(chosen.rows)[firsts].T, strict=True))
    fixes = replace(fixes, columns=columns | {"lon": fixes.columns["lon"]})
    guesses = best_track.estimates(fixes.at(fixes.times, "wind"), columns["lat"], ambient)
    filled = {
        key: guesses[key][1] if np.isnan(values).all() else fixes.at(fixes.times, key)
        for key, values in columns.items()
    }
    return BestTrack(fixes.times, filled, f"{path.name}, {AS_BEGUN}")


def track(inputs: Inputs, path: Path, name: str | None, end: float, ambient: float) -> BestTrack:
    """The track with every gap bridged. Each column's first and last values hold beyond them."""
    found = inputs.once(best_track.KEY, lambda: _track(inputs, path, name, end, ambient))
    inputs.digest(best_track.KEY, np.array([found.times, *found.columns.values()]))
    return found


def _leg_velocity(times: np.ndarray, x: np.ndarray, y: np.ndarray, degrees: bool) -> np.ndarray:
    legs = np.diff([x, y])
    if degrees:
        legs[0] = sphere.parallel((y[1:] + y[:-1]) / 2, 1.0) * legs[0]
        legs[1] = sphere.RADIUS * np.radians(legs[1])
    return np.pad(legs / np.diff(times), ((0, 0), (0, 1)), "edge")


def eye(track: BestTrack, shift: float, grid: Grid) -> list[np.ndarray]:
    """Longitude, latitude, and the velocity of the leg that starts at each fix."""
    lon, lat = track.columns["lon"], track.columns["lat"]
    cx, cy = _leg_velocity(track.times, lon, lat, degrees=True)
    to_the_right = shift / np.maximum(np.hypot(cx, cy), 1e-9)
    lon, lat = sphere.displaced(lon, lat, to_the_right * cy, -to_the_right * cx)
    if not grid.sphere:
        x, y = np.nan_to_num(grid.from_degrees(lon, lat), posinf=1e8, neginf=-1e8)
        cx, cy = _leg_velocity(track.times, x, y, degrees=False)
    return [lon, lat, cx, cy]
