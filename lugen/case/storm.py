"""A storm's track: chosen from its file, completed, shifted and placed on the grid."""

import warnings
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

from ..errors import InputError, about, suggest
from ..io.tracks import COLUMNS, Track, read_tracks
from . import sphere
from .forcing_table import StormTable
from .inputs import Inputs
from .series import needed

KEY = "forcing.storm"
OUTER_RADIUS = 500e3  # m, where a track gives none
FARTHEST = 3e6  # m from the grid's middle, for a storm to matter


@dataclass(frozen=True)
class BestTrack:
    """In SI units and degrees, with nothing missing."""

    times: np.ndarray
    columns: dict[str, np.ndarray]
    remark: str


def _chosen(tracks: list[Track], name: str | None, start: datetime | None, end: float) -> Track:
    def title(track: Track) -> str:
        return " ".join(track.names) or "the storm"

    if name is not None and any(track.names for track in tracks):
        names = [one for track in tracks for one in track.names]
        tracks = [track for track in tracks if name.upper() in map(str.upper, track.names)]
        if not tracks:
            raise InputError(
                f"there is no storm {name!r}. {suggest(name, map(str.lower, names[-30:]))}"
            )
    if len(tracks) > 1 and start:
        stop = start + timedelta(seconds=end)
        tracks = [track for track in tracks if min(track.dates) < stop and max(track.dates) > start]
    if not tracks:
        raise InputError("it has no storm at the time of the run")
    if len(tracks) > 1:
        raise InputError(f"choose a storm with `name`, among {', '.join(map(title, tracks[:12]))}")
    return tracks[0]


def _guesses(known: dict[str, np.ndarray], ambient: float) -> dict[str, tuple[str, np.ndarray]]:
    wind = known["wind"]
    return {
        "radius": (
            "from the wind and the latitude (Willoughby et al. 2006)",
            46.4e3 * np.exp(-0.0155 * wind + 0.0169 * np.abs(known["lat"])),
        ),
        "pressure": (
            "from the wind (Atkinson and Holliday 1977)",
            ambient - 100 * (wind / 3.447) ** (1 / 0.644),
        ),
        "outer_radius": (f"as {OUTER_RADIUS / 1e3:g} km", np.full_like(wind, OUTER_RADIUS)),
    }


def _best_track(
    path: Path, name: str | None, start: datetime | None, end: float, ambient: float
) -> BestTrack:
    tracks = read_tracks(path, *([start, start + timedelta(seconds=end)] if start else []))
    with about(str(path)):
        if not start and any(track.origin is None for track in tracks):
            raise InputError("it gives dates. Set run.start to the date of t = 0.")
        track = _chosen(tracks, name, start, end)
        origin = start or track.origin or datetime.min
        seconds = np.array([(date - origin).total_seconds() for date in track.dates])
        if (np.diff(seconds) < 0).any():
            warnings.warn(
                f"{KEY}: the times of {path} are out of order, and were sorted", stacklevel=1
            )
        # ATCF repeats a time for each radius of wind.
        times, firsts, of_row = np.unique(seconds, return_index=True, return_inverse=True)
        rows = np.array(track.rows)
        if (apart := np.abs(rows[:, :2] - rows[firsts][of_row, :2]).max(axis=1) > 0.25).any():
            raise InputError(f"the storm is in two places on {track.dates[apart.argmax()]}")
        if times[0] > 1e-9 * end or times[-1] < end * (1 - 1e-9):
            raise InputError(
                f"the track covers {min(track.dates)} to {max(track.dates)}, and the run needs "
                f"{origin} to {origin + timedelta(seconds=end)}"
            )
        columns = dict(zip(COLUMNS, rows[firsts].T, strict=True))
        columns["lon"] = np.unwrap(columns["lon"], period=360)
        remarks = [f"{path.name}, read as {' '.join((track.format, *track.names))}"]
        for key, values in columns.items():
            known, words = ~np.isnan(values), key.replace("_", " ")
            if known.any():
                columns[key] = np.interp(times, times[known], values[known])
                remarks += (
                    [] if known[needed(times, end)].all() else [f"gaps in its {words} are bridged"]
                )
            elif key == "wind":
                raise InputError("the track gives no wind")
            else:
                how, columns[key] = _guesses(columns, ambient)[key]
                remarks.append(f"its {words} is guessed {how}")
    return BestTrack(times, columns, "; ".join(remarks))


def _velocity(times: np.ndarray, x: np.ndarray, y: np.ndarray, degrees: bool) -> np.ndarray:
    """Of the leg that starts at each point; the last keeps the one before."""
    legs = np.diff([x, y])
    if degrees:
        legs[0] = sphere.parallel((y[1:] + y[:-1]) / 2, 1.0) * legs[0]
        legs[1] = sphere.RADIUS * np.radians(legs[1])
    return np.pad(legs / np.diff(times), ((0, 0), (0, 1)), "edge")


def track_of(table: StormTable, inputs: Inputs, end: float, ambient: float) -> BestTrack:
    path = inputs.path(table.file)
    return inputs.once(KEY, lambda: _best_track(path, table.name, inputs.start, end, ambient))


def track_table(table: StormTable, inputs: Inputs, end: float, ambient: float) -> np.ndarray:
    """The times, and the planes of `Track` in specs/storm.py."""
    grid = inputs.grid
    with about(KEY):
        if grid.frame is None:
            raise InputError("a track needs a grid that is given in degrees or has a crs")
        track = track_of(table, inputs, end, ambient)
        times, columns = track.times, track.columns
        inputs.digest(KEY, np.array([times, *columns.values()]))
        lon, lat = columns["lon"], columns["lat"]
        cx, cy = _velocity(times, lon, lat, degrees=True)
        to_the_right = table.track_shift / np.maximum(np.hypot(cx, cy), 1e-9)
        lon, lat = sphere.displaced(lon, lat, to_the_right * cy, -to_the_right * cx)

        whole, looks = grid.within or grid, np.linspace(0, end, 200)
        middle = whole.degrees(np.mean(whole.x_range), np.mean(whole.y_range))
        passed = np.interp(looks, times, lon), np.interp(looks, times, lat)
        distance = np.hypot(*sphere.offsets(*passed, (float(middle[0]), float(middle[1])))).min()
        if distance > FARTHEST + np.hypot(*np.multiply(whole.lengths, whole.cells)) / 2:
            raise InputError(
                f"during the run the storm stays {distance / 1e3:,.0f} km from the grid"
            )
        x, y = np.radians(lon), np.radians(lat)
        if not grid.sphere:
            x, y = np.nan_to_num(grid.from_degrees(lon, lat), posinf=1e8, neginf=-1e8)
            cx, cy = _velocity(times, x, y, degrees=False)
            x, y = x - np.mean(whole.x_range), y - np.mean(whole.y_range)
    winds = table.wind_scale * np.interp(looks, times, columns["wind"])
    inputs.ranges.setdefault(KEY, (float(winds.min()), float(winds.max()), "m/s of strongest wind"))
    inputs.remarks[KEY] = track.remark
    radius = table.radius_scale * columns["radius"]
    deficit = np.maximum(ambient - columns["pressure"], 0)
    eye = x, y, np.radians(lat), cx, cy
    return np.array([times, *eye, columns["wind"], radius, deficit, columns["outer_radius"]])
