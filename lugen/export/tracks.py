"""The drifters' tracks in each member that completed, as CSV or GeoJSON."""

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ..analysis import drifters
from ..analysis.results import completed, placed_grid, seconds
from .gauges import as_text
from .outlines import write_geojson


def _labels(result: xr.Dataset) -> list[str]:
    """The variables that tell a member apart."""
    of_catalogue = ("scenario", "rate", "weight") if "scenarios" in result.attrs else ()
    return ["member", *(name for name in of_catalogue if name in result.variables)]


def _tracks(result: xr.Dataset) -> Iterator[tuple[dict[str, Any], np.ndarray]]:
    """For each drifter of each member: its labels, and its x and y in time."""
    result = completed(result)
    columns = {name: result[name].values.tolist() for name in _labels(result)}
    for index in range(result.sizes["member"]):
        labels = {name: column[index] for name, column in columns.items()}
        for number, track in enumerate(drifters.places(result, member=index).transpose(2, 0, 1)):
            yield labels | {"drifter": number}, track


def write_track_table(path: Path, result: xr.Dataset) -> None:
    """A drifter that has left the domain has no more rows."""
    grid, times = placed_grid(result), seconds(result, "gauge_time")
    names = ["x", "y"] * (not grid.sphere) + ["lon", "lat"] * (grid.frame is not None)
    with path.open("w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file)
        rows.writerow([*_labels(result), "drifter", "time_s", *names])
        for labels, track in _tracks(result):
            track = np.vstack([times, track])[:, np.isfinite(track).all(axis=0)]
            track = np.vstack([track, *(grid.degrees(*track[1:]) if len(names) == 4 else ())])
            cells = [as_text(one) if isinstance(one, str) else one for one in labels.values()]
            rows.writerows([*cells, *(f"{one:.10g}" for one in row)] for row in track.T)


def _cut_at_the_date_line(piece: np.ndarray) -> Iterator[np.ndarray]:
    """The parts of a track on each side of the date line (RFC 7946). Each reaches the line."""
    lon, lat = np.unwrap(piece[0], period=360), piece[1]
    turns, part = np.floor((lon + 180) / 360), list[tuple[float, float]]()
    for n in range(len(lon)):
        if n and turns[n] != turns[n - 1]:
            line = 360 * max(turns[n - 1 : n + 1]) - 180
            there = lat[n - 1] + (line - lon[n - 1]) / (lon[n] - lon[n - 1]) * (lat[n] - lat[n - 1])
            yield np.transpose([*part, (line - 360 * turns[n - 1], there)])
            part = [(line - 360 * turns[n], there)]
        part.append((lon[n] - 360 * turns[n], lat[n]))
    yield np.transpose(part)


def write_track_lines(path: Path, result: xr.Dataset) -> None:
    """The tracks as GeoJSON. They are in degrees, unless the result has no projection."""
    grid, lengths, features = placed_grid(result), drifters.periods(result), list[dict[str, Any]]()
    lengths[0] = np.inf if grid.sphere and lengths[0] >= 360 else lengths[0]
    for labels, track in _tracks(result):
        lines = list(drifters.pieces(track, lengths))
        if grid.frame is not None:
            lines = [
                part
                for one in lines
                for part in _cut_at_the_date_line(np.array(grid.degrees(*one)))
            ]
        coordinates = [line.T.round(8).tolist() for line in lines if line.shape[1] > 1]
        geometry = {"type": "MultiLineString", "coordinates": coordinates} if coordinates else None
        features.append(
            {
                "type": "Feature",
                "properties": labels,
                "geometry": geometry,
            }
        )
    write_geojson(path, features)
