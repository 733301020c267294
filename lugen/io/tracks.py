"""Best tracks of tropical cyclones: ATCF, HURDAT2, IBTrACS in NetCDF, and GeoClaw's .storm."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

from ..errors import InputError, about
from .dates import in_utc
from .grids import is_netcdf
from .netcdf_grids import open_netcdf
from .text import read_plain

KNOT, NAUTICAL_MILE, HECTOPASCAL = 1852 / 3600, 1852.0, 100.0
# The columns of a track, in SI units and degrees, with their factors from the agencies' units.
COLUMNS = {
    "lon": 1.0,
    "lat": 1.0,
    "wind": KNOT,
    "radius": NAUTICAL_MILE,
    "pressure": HECTOPASCAL,
    "outer_radius": NAUTICAL_MILE,
}
LIMITS = {
    "lon": (-360, 360),
    "lat": (-90, 90),
    "wind": (0, 150),
    "radius": (1e3, 1e6),
    "pressure": (8e4, 1.1e5),
    "outer_radius": (1e4, 5e6),
}
NINES = (999, 9999, 99999)  # a mark for no value, where it cannot be one
SEASON = timedelta(days=90)  # after so long, a storm's number is that of another storm
Lines = list[tuple[int, list[str]]]  # their numbers and their cells


@dataclass
class Track:
    """One storm's fixes in the file's order, in SI units and degrees, with NaN for no value."""

    format: str
    names: tuple[str, ...] = ()
    origin: datetime | None = None  # the file's own t = 0
    dates: list[datetime] = field(default_factory=list)
    rows: list[list[float]] = field(default_factory=list)
    fault: str = ""  # the error in its first row that cannot be read

    def add(self, date: datetime, values: list[float], in_si: bool = False) -> None:
        row = []
        for (name, factor), given in zip(COLUMNS.items(), values, strict=True):
            value, (low, high) = given if in_si else given * factor, LIMITS[name]
            is_place = name in ("lon", "lat")
            if not is_place and (value <= 0 or (given in NINES and not low <= value <= high)):
                value = np.nan
            if value < low or value > high or (np.isnan(value) and is_place):
                raise InputError(f"its {name.replace('_', ' ')} of {given:g} is impossible")
            row.append(value)
        self.dates.append(date)
        self.rows.append(row)

    @contextmanager
    def reading(self, place: str) -> Iterator[None]:
        """Note a bad row instead of raising, since it matters only if this storm is chosen."""
        try:
            yield
        except InputError as error:
            self.fault = self.fault or f"{place}: {error}"


def _number(cells: list[str], index: int) -> float:
    text = cells[index] if index < len(cells) else ""
    try:
        return float(text or "nan")
    except ValueError:
        raise InputError(f"{text[:30]!r} is not a number") from None


def _degrees(text: str, letters: str, per_degree: int) -> float:
    match = re.fullmatch(rf"(\d+(?:\.\d*)?) *([{letters}])", text.upper())
    if not match or (per_degree > 1 and "." in text):
        example = "132" if per_degree > 1 else "13.2"
        raise InputError(f"{text[:30]!r} is not a place such as {example}{letters[0]}")
    return float(match[1]) / per_degree * (1 if match[2] == letters[0] else -1)


def _date(digits: str) -> datetime:
    try:
        if not re.fullmatch(r"\d{12}", digits):
            raise ValueError
        return datetime.strptime(digits, "%Y%m%d%H%M")
    except ValueError:
        raise InputError(f"{digits[:30]!r} is not a date and a time") from None


Latest = dict[str, tuple[Track, datetime | None]]  # by basin and number: a storm, its last date


def _atcf_storm(cells: list[str], latest: Latest) -> Track:
    """The storm that a line belongs to, or a new one."""
    if len(cells) < 3 or not re.fullmatch(r"[A-Za-z]{2}(\d{1,2}|[A-Z]\d)", cells[0] + cells[1]):
        raise InputError("it does not begin with a basin and a storm's number")
    storm, date = cells[0].upper() + cells[1].zfill(2), None
    with suppress(InputError):  # it is noted with the rest of the line
        date = _date(cells[2] + "00")
    track, last = latest.get(storm, (None, None))
    if track is None or (date and last and abs(date - last) > SEASON):
        track = Track("ATCF", (storm + cells[2][:4],))
    latest[storm] = track, date or last
    return track


def _atcf(lines: Lines, ends_whole: bool) -> Iterator[Track]:
    """The storms of an ATCF file. A line may stop after any field from the position on."""
    tracks: dict[int, Track] = {}
    latest: Latest = {}
    track, fields = Track("ATCF", ("",)), 0
    for number, cells in lines:
        with track.reading(f"line {number}"):  # if that fails, the line is of the storm before
            track = _atcf_storm(cells, latest)
        tracks[id(track)] = track
        with track.reading(f"line {number}"):
            broken_off = number == lines[-1][0] and not ends_whole and len(cells) < min(fields, 10)
            if len(cells) < 8 or broken_off:
                raise InputError("it is cut short")
            if cells[4].upper() != "BEST":
                raise InputError(f"it is a forecast by {cells[4][:10]!r}, and not of a BEST track")
            if len(cells) > 27 and cells[27]:
                track.names = track.names[0], cells[27]
            place = _degrees(cells[7], "EW", 10), _degrees(cells[6], "NS", 10)
            date = _date(cells[2] + cells[3].zfill(2))  # the second has a best track's minutes
            track.add(date, [*place, *(_number(cells, n) for n in (8, 19, 9, 18))])
        fields = len(cells)
    if "" in (first := next(iter(tracks.values()))).names:  # no storm came before the bad line
        raise InputError(first.fault)
    yield from tracks.values()


def _hurdat(lines: Lines) -> Iterator[Track]:
    tracks: list[Track] = []
    announced = 0  # rows of the storm that are still to come
    for number, cells in lines:
        if re.fullmatch(r"[A-Za-z]{2}\d{6}", cells[0]):
            tracks.append(Track("HURDAT2", tuple(cells[:2])))
            announced = int(cells[2]) if len(cells) > 2 and cells[2].isdecimal() else 0
            continue
        if announced <= 0 and not cells[0].isdecimal():
            tracks.append(Track("HURDAT2", fault=f"line {number}: it is no storm's heading"))
        announced -= 1
        with tracks[-1].reading(f"line {number}"):
            if len(cells) < 8:
                raise InputError("it is cut short")
            place = _degrees(cells[5], "EW", 1), _degrees(cells[4], "NS", 1)
            values = [*place, *(_number(cells, n) for n in (6, 20, 7)), np.nan]
            tracks[-1].add(_date(cells[0] + cells[1].zfill(4)), values)
    yield from tracks


def _geoclaw(lines: Lines) -> Iterator[Track]:
    try:
        origin = in_utc(datetime.fromisoformat(" ".join(lines[1][1]).strip("'\"")))
    except (ValueError, IndexError):
        raise InputError("its second line must be the date of t = 0") from None
    track, count = Track(".storm", origin=origin), int(lines[0][1][0])
    if count != len(lines) - 2:
        raise InputError(f"it announces {count} rows and has {len(lines) - 2}")
    for number, cells in lines[2:]:
        with about(f"line {number}"):
            if len(cells) != 7 or not abs(time := _number(cells, 0)) < 1e9:
                raise InputError(f"it must have a time and {', '.join(COLUMNS)}")
            values = [_number(cells, n) for n in range(1, 7)]
            track.add(origin + timedelta(seconds=time), values, in_si=True)
    yield track


def _ibtracs(path: Path, first: datetime, last: datetime) -> Iterator[Track]:
    """The storms of IBTrACS, with the US agencies' values: others average over other periods."""
    wanted = ("lon", "lat", "usa_wind", "usa_rmw", "usa_pres", "usa_roci")
    with open_netcdf(path) as file:
        if missing := [name for name in ("time", "name", "sid", *wanted) if name not in file]:
            raise InputError(f"it has no {missing[0]!r}, so it is not from IBTrACS")
        file = file if "storm" in file.dims else file.expand_dims("storm")
        dates = file["time"].dt.round("s").values.astype("datetime64[s]")
        during = (dates >= np.datetime64(first)).any(axis=1) & (dates <= np.datetime64(last)).any(
            axis=1
        )
        for number in np.flatnonzero(during) if len(dates) > 1 else [0]:
            storm = file.isel(storm=number)
            track = Track(
                "IBTrACS", tuple(storm[key].values.astype(str).item() for key in ("sid", "name"))
            )
            rows = np.column_stack([storm[name].values for name in wanted]).astype(float)
            for date, row in zip(dates[number].tolist(), rows.tolist(), strict=True):
                if date is not None:
                    with track.reading(str(date)):
                        track.add(date, row)
            yield track


def read_tracks(
    path: Path, first: datetime = datetime.min, last: datetime = datetime.max
) -> list[Track]:
    """The storms in a file. Those of IBTrACS that miss `first` to `last` may be left out."""
    if is_netcdf(path):
        with about(str(path)):
            return [track for track in _ibtracs(path, first, last) if track.rows or track.fault]
    text = read_plain(path)
    numbered = enumerate(text.split("\n"), 1)
    texts = [(n, line) for n, line in numbered if line.strip(" \t,;") and line.lstrip()[0] != "#"]
    mark = next((mark for mark in ",;\t" if texts and mark in texts[0][1].strip()), ",")
    cells = [(n, [cell.strip().strip('" ') for cell in line.split(mark)]) for n, line in texts]
    head = cells[0][1][0] if cells else ""
    with about(str(path)):
        if re.fullmatch(r"\d{1,6}", head):
            tracks = _geoclaw([(n, line.split()) for n, line in texts])
        elif re.fullmatch(r"[A-Za-z]{2}\d{6}", head):
            tracks = _hurdat(cells)
        elif re.fullmatch(r"[A-Za-z]{2}", head):
            tracks = _atcf(cells, text.endswith("\n"))
        else:
            raise InputError("it is not a track in ATCF, HURDAT2, IBTrACS's NetCDF or .storm form")
        return [track for track in tracks if track.rows or track.fault]
