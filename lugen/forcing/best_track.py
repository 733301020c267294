"""A storm's best track: chosen from its file, with estimates for the values that it lacks."""

import warnings
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

from ..errors import InputError, about, suggest
from ..inputs.holes import listed
from ..inputs.series import needed
from ..io.tracks import COLUMNS, KNOT, Track, read_tracks

KEY = "forcing.storm"
HOUR = 3600.0
OUTER_RADIUS = 500e3  # m, where a track gives none
SYNOPTIC = 6 * HOUR  # between an agency's regular fixes
ROUNDING = 0.0501  # degrees: agencies give positions in tenths
# A gap is bridged up to the first length, or up to the second where the wind is nearly linear.
SHORT_GAP, LONG_GAP, NEARLY_LINEAR = 24 * HOUR, 48 * HOUR, 10 * KNOT
SAMPLING, MOST_SAMPLES = 900.0, 20_000  # s between the times of a completed track
Columns = dict[str, np.ndarray]


@dataclass(frozen=True)
class BestTrack:
    """Columns in SI units and degrees, at rising times in seconds. NaN marks a missing value."""

    times: np.ndarray
    columns: Columns
    remark: str

    def known(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        """The times at which a column has a value, and those values."""
        given = ~np.isnan(self.columns[name])
        return self.times[given], self.columns[name][given]

    def at(self, times: np.ndarray, name: str) -> np.ndarray:
        return np.interp(times, *self.known(name))


def chosen_track(
    tracks: list[Track], name: str | None, start: datetime | None, end: float
) -> Track:
    """The storm with a name, or else that of the run's dates. Only its own bad rows are refused."""
    if not start and any(track.origin is None for track in tracks):
        raise InputError("it gives dates. Set run.start to the date of t = 0.")
    faults = [track.fault for track in tracks if track.fault and not track.names]
    if name is not None and any(track.names for track in tracks):
        names = [one for track in tracks for one in track.names]
        tracks = [track for track in tracks if name.upper() in map(str.upper, track.names)]
        if not tracks:
            advice = suggest(name, dict.fromkeys(map(str.lower, names[-30:])))
            unread = f" One storm's heading cannot be read: {faults[0]}" if faults else ""
            raise InputError(f"there is no storm {name!r}. {advice}{unread}")
    if len(tracks) > 1 and start:
        stop = start + timedelta(seconds=end)
        faults = [track.fault for track in tracks if not track.dates]
        tracks = [t for t in tracks if t.dates and min(t.dates) < stop and max(t.dates) > start]
    if not tracks:
        unread = f", or that storm cannot be read: {faults[0]}" if faults else ""
        raise InputError(f"it has no storm at the time of the run{unread}")
    if len(tracks) > 1:
        titles = (" ".join(track.names) or "one without a name" for track in tracks[:12])
        raise InputError(f"choose a storm with `name`, among {', '.join(titles)}")
    if tracks[0].fault:
        raise InputError(tracks[0].fault)
    return tracks[0]


def fixes_of(track: Track, path: Path, start: datetime | None, end: float) -> BestTrack:
    """A track with one fix for each time. ATCF repeats a time for each wind radius."""
    origin = start or track.origin or datetime.min
    seconds = np.array([(date - origin).total_seconds() for date in track.dates])
    if (np.diff(seconds) < 0).any():
        warnings.warn(f"{KEY}: the times of {path} are out of order, and were sorted", stacklevel=1)
    times, firsts, of_row = np.unique(seconds, return_index=True, return_inverse=True)
    rows = np.array(track.rows)
    fixes = rows[firsts]
    apart = np.abs((rows[:, :2] - fixes[of_row, :2] + 180) % 360 - 180).max(axis=1) > 0.25
    if apart.any():
        raise InputError(f"the storm is in two places on {track.dates[apart.argmax()]}")
    if times[0] > 1e-9 * end or times[-1] < end * (1 - 1e-9):
        raise InputError(
            f"the track covers {min(track.dates)} to {max(track.dates)}, and the run needs "
            f"{origin} to {origin + timedelta(seconds=end)}"
        )
    for fix, row in zip(of_row, rows, strict=True):
        fixes[fix] = np.where(np.isnan(fixes[fix]), row, fixes[fix])
    columns = dict(zip(COLUMNS, fixes.T, strict=True))
    columns["lon"] = np.unwrap(columns["lon"], period=360)
    if np.isnan(columns["wind"]).all():
        raise InputError("the track gives no wind")
    remark = f"{path.name}, read as {' '.join((track.format, *track.names))}"
    return BestTrack(times, columns, remark)


def _without_rounded_positions(fixes: BestTrack, start: datetime) -> BestTrack:
    """Drop each position between the synoptic hours that is within rounding of the straight line.

    Minutes after another fix, a tenth of a degree would be a leap or a halt.
    """
    clock = (start - datetime.min).total_seconds() % SYNOPTIC
    regular = (fixes.times + clock).round() % SYNOPTIC == 0
    regular[[0, -1]] = True
    place = {name: fixes.columns[name] for name in ("lon", "lat")}
    misses = [np.interp(fixes.times, fixes.times[regular], v[regular]) - v for v in place.values()]
    counts = regular | (np.abs(misses).max(axis=0) > ROUNDING)
    place = {name: np.where(counts, values, np.nan) for name, values in place.items()}
    return BestTrack(fixes.times, fixes.columns | place, fixes.remark)


def read_fixes(path: Path, name: str | None, start: datetime | None, end: float) -> BestTrack:
    tracks = read_tracks(path, *([start, start + timedelta(seconds=end)] if start else []))
    with about(str(path)):
        track = chosen_track(tracks, name, start, end)
        fixes = fixes_of(track, path, start, end)
    _warn_of_wind_gaps(fixes.known("wind")[0], path, end)
    return _without_rounded_positions(fixes, start) if start and not track.origin else fixes


def _warn_of_wind_gaps(times: np.ndarray, path: Path, end: float) -> None:
    """Warn of gaps in the `times` that have a wind: nothing estimates it, and it may peak there."""
    first, last = times[[0, -1]]
    if first > 1e-9 * end or last < end * (1 - 1e-9):
        warnings.warn(
            f"{KEY}: {path} gives a wind from t = {first:.10g} to {last:.10g} s only, and the run "
            f"lasts from 0 to {end:.10g} s. The nearest wind holds outside that span.",
            stacklevel=1,
        )
    gaps = np.c_[times[:-1], times[1:]]
    gaps = gaps[(np.diff(times) > SHORT_GAP) & (times[1:] > 0) & (times[:-1] < end)]
    if gaps.size:
        warnings.warn(
            f"{KEY}: {path} gives no wind for {listed(gaps)}. A straight line takes its place, "
            "so the storm's peak may be missed.",
            stacklevel=1,
        )


def estimates(
    wind: np.ndarray, lat: np.ndarray, ambient: float
) -> dict[str, tuple[str, np.ndarray]]:
    """For each column that a track may lack: the method in words, and its values."""
    return {
        "radius": (
            "from the wind and the latitude (Willoughby et al. 2006)",
            46.4e3 * np.exp(-0.0155 * wind + 0.0169 * np.abs(lat)),
        ),
        "pressure": (
            "from the wind (Atkinson and Holliday 1977)",
            ambient - 100 * (wind / 3.447) ** (1 / 0.644),
        ),
        "outer_radius": (f"as {OUTER_RADIUS / 1e3:g} km", np.full_like(wind, OUTER_RADIUS)),
    }


def corners(times: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The times at which a piecewise-linear function ends or changes its slope."""
    steps = np.diff(times)
    bend = np.abs(np.diff(np.diff(values) / steps)) * np.minimum(steps[1:], steps[:-1])
    return np.r_[times[:1], times[1:-1][bend > 1e-12 * np.abs(values[1:-1])], times[-1:]]


def _is_bridged(fixes: BestTrack, start: float, stop: float) -> bool:
    """Whether a column is linear between two of its readings."""
    blank = fixes.times[(fixes.times > start) & (fixes.times < stop)]
    if not blank.size or stop - start <= SHORT_GAP:
        return True
    line = np.interp(blank, [start, stop], fixes.at(np.array([start, stop]), "wind"))
    departure = np.abs(fixes.at(blank, "wind") - line).max()
    return bool(stop - start <= LONG_GAP and departure <= NEARLY_LINEAR)


def _readings(fixes: BestTrack, name: str, times: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """What a column's readings give at these times, and their weight against the estimate.

    Beyond the readings, and in a long gap, the nearest one fades out over six hours.
    """
    known, values = fixes.known(name)
    if not known.size:
        return np.zeros_like(times), np.zeros_like(times)
    after = np.searchsorted(known, times)
    sides = np.array([after - 1, after]).clip(0, known.size - 1)
    distances = np.abs(times - known[sides])
    nearest = np.where(distances[0] < distances[1], *sides)
    gaps = [_is_bridged(fixes, *known[n : n + 2]) for n in range(known.size - 1)]
    bridged = np.array([False, *gaps, False])[after]
    return (
        np.where(bridged, fixes.at(times, name), values[nearest]),
        np.where(bridged, 1.0, (1 - distances.min(axis=0) / SYNOPTIC).clip(0)),
    )


def completed(fixes: BestTrack, end: float, ambient: float) -> BestTrack:
    """The track with its gaps filled, at times that do not depend on redundant rows."""
    first, last = fixes.times[[0, -1]]
    spacing = max(SAMPLING, (last - first) / MOST_SAMPLES)
    regular = spacing * np.arange(np.ceil(first / spacing), last / spacing)
    times = np.unique(np.concatenate([regular, *(corners(*fixes.known(n)) for n in COLUMNS)]))
    columns = {name: fixes.at(times, name) for name in ("lon", "lat", "wind")}
    remarks = [fixes.remark]
    for name, (how, estimate) in estimates(columns["wind"], columns["lat"], ambient).items():
        read, weight = _readings(fixes, name, times)
        columns[name] = weight * read + (1 - weight) * estimate
        words, used = name.replace("_", " "), needed(times, end)
        if (estimated := weight[used] < 1).any():
            hours = np.trapezoid(estimated.astype(float), times[used]) / HOUR
            when = f" for {hours:.3g} h of the run," if weight[used].any() else ""
            remarks.append(f"its {words} is guessed{when} {how}")
        elif np.isnan(fixes.columns[name][needed(fixes.times, end)]).any():
            remarks.append(f"gaps in its {words} are bridged")
    return BestTrack(times, columns, "; ".join(remarks))
