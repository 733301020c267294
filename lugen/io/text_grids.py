"""Grids in text: ESRI ASCII, GeoClaw's topotypes 2 and 3, and x y z rows in any order."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, optional
from .raster import DEGREES, Raster, held, require_size
from .tables import parse_table
from .text import read_bytes, read_plain
from .text_window import TextWindow
from .units import to_si

_KEYS = {
    "columns": ("ncols", "mx"),
    "rows": ("nrows", "my"),
    "x_corner": ("xllcorner",),
    "y_corner": ("yllcorner",),
    # GeoClaw's xlower is the first data point.
    "x_centre": ("xllcenter", "xllcentre", "xlower", "xll"),
    "y_centre": ("yllcenter", "yllcentre", "ylower", "yll"),
    "cellsize": ("cellsize",),
    "dx": ("dx",),
    "dy": ("dy",),
    "nodata": ("nodata_value", "nodata", "nodataval"),
}
_MEANING = {word: key for key, words in _KEYS.items() for word in words}
Load = Callable[[slice, slice], np.ndarray]
_HEAD = 20_000  # characters, in which the header is looked for
_PIECE = 1 << 22  # characters converted at once
_EAST = re.compile(r"x|lon.*|lng|east.*", re.I)
_NORTH = re.compile(r"y|lat.*|north.*", re.I)


def _header(text: str, name: str) -> tuple[dict[str, list[float]], int]:
    """The keywords' values, which may stand before or after them, and where the data start."""
    found: dict[str, list[float]] = {}
    end = 0
    for match in re.finditer(r".*\n", text[:_HEAD]):
        words = re.sub(r"[=:;\"]|,(?!\d)|(?<!\d),", " ", match[0]).lower().split()
        keys = [_MEANING[word] for word in words if word in _MEANING]
        if keys and len(words) <= 4 and len(words) > len(keys):
            try:
                numbers = [float(word.replace(",", ".")) for word in words if word not in _MEANING]
            except ValueError:
                raise InputError(
                    f"{name}: the header line {match[0].strip()!r} has no number"
                ) from None
            key = keys[0] if len(numbers) == 1 or keys[0] != "dx" else "cellsize"
            found[key], end = numbers, match.end()
        elif found and words and not words[0].startswith("#"):
            break
    return found, end


def numbers_in(text: str, start: int, count: int, name: str) -> np.ndarray:
    pieces, total = [], 0
    sample = text[start : start + 100_000].strip()
    decimal_comma = "." not in sample and bool(
        re.search(r"\d,\d+[ \t;]+[-+\d]", sample) or "\n" not in sample
    )
    decimal_comma |= (
        "." not in sample and all(line.count(",") <= 1 for line in sample.split("\n")) and count > 4
    )
    while start < len(text):
        match = re.compile(r"\s").search(text, start + _PIECE)
        end = match.end() if match else len(text)
        words = (
            text[start:end].replace(",", "." if decimal_comma else " ").replace(";", " ").split()
        )
        try:
            pieces.append(np.array(words, dtype=float))
        except ValueError as error:
            word = str(error).rpartition(": ")[2].strip("'\"")
            line = text.count("\n", 0, max(start, text.find(word, start))) + 1
            raise InputError(f"{name}, line {line}: {word[:40]!r} is not a number") from None
        start, total = end, total + len(words)
    if total != count:
        raise InputError(
            f"{name}: the header announces {count:,} values and the file holds {total:,}"
        )
    return np.concatenate(pieces)


def sidecar_system(path: Path) -> dict[str, Any]:
    """A raster's system, from the .prj file beside it if there is one.

    GDAL knows every dialect of them.
    """
    sidecar = next(filter(Path.is_file, (path.with_suffix(".prj"), path.with_suffix(".PRJ"))), None)
    if sidecar is None:
        return {}
    text = read_plain(sidecar) if sidecar.stat().st_size else ""

    def read() -> str:
        rasterio = optional("rasterio", "geo", f"reading {sidecar}")
        try:
            return rasterio.CRS.from_user_input(text).to_wkt(version="WKT2_2019")
        except rasterio.errors.CRSError:
            try:
                with rasterio.open(path) as dataset:
                    return dataset.crs.to_wkt()
            except (rasterio.errors.RasterioError, AttributeError):
                raise InputError(f"{sidecar} is not understood. Give the file's `crs`.") from None

    return {"crs": read, "crs_text": text}


def _headed(
    path: Path, header: dict[str, list[float]], values_of: Callable[[tuple[int, int]], Load]
) -> Raster:
    """The grid that a header describes. `values_of` gives a loader for its rows and columns."""

    def number(*keys: str, place: int = 0) -> float:
        key = next((key for key in keys if key in header), None)
        if key is None or not math.isfinite(header[key][place]):
            raise InputError(
                f"{path}: its header lacks a finite {' or '.join(_KEYS[key][0] for key in keys)}"
            )
        return header[key][place]

    columns, rows = number("columns"), number("rows")
    dx, dy = number("cellsize", "dx"), number("dy", "cellsize", place=-1)
    if min(columns, rows) < 1 or columns % 1 or rows % 1 or min(dx, dy) <= 0:
        raise InputError(
            f"{path}: ncols and nrows must be whole numbers, and they and cellsize above zero"
        )
    require_size(str(path), int(rows), int(columns))
    load = values_of((int(rows), int(columns)))

    def without_marker(rows: slice, columns: slice) -> np.ndarray:
        # A marker such as -3.4028235e38 is often printed to other digits in the header than in the
        # data.
        values, marker = load(rows, columns), header.get("nodata", [np.nan])[0]
        with np.errstate(invalid="ignore"):
            gaps = np.abs(values - marker) <= (1e-6 * abs(marker) if abs(marker) > 1e30 else 0)
        return np.where(gaps, np.nan, values)

    x = number("x_corner", "x_centre") + dx * (np.arange(columns) + ("x_corner" in header) / 2)
    y = number("y_corner", "y_centre") + dy * (np.arange(rows) + ("y_corner" in header) / 2)
    return Raster(str(path), x, y[::-1], without_marker, **sidecar_system(path))


def _axis(coordinates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distinct coordinates, taking those that differ by rounding as one, and each point's
    number.
    """
    distinct = np.unique(coordinates)
    gaps = np.diff(distinct)
    if gaps.size:
        # Rounding leaves gaps far below the grid's own, with none of a size in between.
        sizes = np.sort(gaps)
        jumps = np.flatnonzero(sizes[1:] > 100 * sizes[:-1])
        if jumps.size and sizes.size - jumps[-1] > 2:
            distinct = distinct[np.r_[True, gaps > sizes[jumps[-1]]]]
    return distinct, np.searchsorted(distinct, coordinates, side="right") - 1


def _with_absent_lines(axis: np.ndarray, index: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Put back the rows or columns that a regular grid lacks, so that they are gaps."""
    gaps = np.diff(axis)
    if gaps.size < 2:
        return axis, index
    # Beside a hole the spacing is the usual one, where on a stretched grid it changes by degrees.
    beside = np.minimum(np.r_[np.inf, gaps[:-1]], np.r_[gaps[1:], np.inf])
    multiples = gaps / gaps.min()
    regular = np.abs(multiples - multiples.round()).max() < 0.05
    coarser = np.isclose(gaps, beside, rtol=0.02) | np.isclose(gaps, np.r_[gaps[1:], 0], rtol=0.02)
    coarser |= np.isclose(gaps, np.r_[0, gaps[:-1]], rtol=0.02)
    steps = np.where(
        (gaps > (1.5 if regular else 2.5) * beside) & ~coarser,
        (gaps / beside).round().clip(max=1e4),
        1,
    )
    places = np.r_[0, steps.cumsum()].astype(int)
    return np.interp(np.arange(places[-1] + 1), places, axis), places[index]


def _points(path: Path, text: str, variable: str | int | None) -> Raster:
    table = parse_table(text, str(path))
    numeric = [column for column in table.columns if column.holds_values]
    east, north = (
        next((c for c in numeric if kind.fullmatch(c.name)), None) for kind in (_EAST, _NORTH)
    )
    if (east is None or north is None) and len(numeric) > 2:
        east, north = numeric[:2]
    others = [column for column in numeric if column not in (east, north)]
    if variable is not None:
        others = [c for c in others if c.position == variable] or table.named(str(variable), others)
    if east is None or north is None or len(others) != 1:
        raise InputError(
            f"{path} is not a grid that lugen knows. "
            f"As x y z text it has {len(numeric)} columns of numbers"
            + (
                f" ({', '.join(map(str, numeric))}); choose one with `variable`"
                if len(numeric) > 3 or variable
                else ""
            )
        )
    eastings, northings, z = map(table.numbers, (east, north, others[0]))
    placed = ~(np.isnan(eastings) & np.isnan(northings) & np.isnan(z))  # the rest is padding
    eastings, northings, z = eastings[placed], northings[placed], z[placed]
    if np.isnan(eastings + northings).any():
        raise InputError(f"{path}: some rows have no coordinates")
    (x, column), (y, row) = _axis(eastings), _axis(northings)
    if x.size * y.size > 4 * len(row) + 100:
        raise InputError(
            f"{path}: its {len(row):,} points do not lie on a grid. Grid scattered points first."
        )
    (x, column) = _with_absent_lines(x, column)
    (y, row) = _with_absent_lines(y, row)
    require_size(str(path), y.size, x.size)
    values = np.full((y.size, x.size), np.nan)
    values[row, column] = z
    if (clash := np.flatnonzero((values[row, column] != z) & ~np.isnan(z))).size:
        raise InputError(
            f"{path}: "
            f"the point ({x[column[clash[0]]]:g}, {y[row[clash[0]]]:g}) has two different values"
        )
    degrees = (
        east.name.lower().startswith(("lon", "lng"))
        or "deg" in f"{east.heading} {east.below}".lower()
    )
    known = sidecar_system(path) or ({"crs": DEGREES} if degrees else {})
    if not degrees:
        stated = [replace(table, preamble=[]).unit(axis, "m", "crs") for axis in (east, north)]
        x_unit, y_unit = (to_si(unit, "m", str(path)) for unit in stated)
        x, y, known["coordinate_unit"] = x * x_unit, y * y_unit, x_unit if stated[0] else None
    return held(str(path), x, y, values, units=lambda si: table.unit(others[0], si), **known)


def _whole(path: Path, text: str, shape: tuple[int, int]) -> Load:
    start = _header(text, str(path))[1]
    values = numbers_in(text, start, shape[0] * shape[1], str(path)).reshape(shape)
    return lambda rows, columns: values[rows, columns]


def read_text_grid(path: Path, variable: str | int | None) -> Raster:
    """A grid in text. With a header and plain ASCII numbers, only the needed window is read."""
    head = read_bytes(path, first=_HEAD) if path.is_file() else b""
    header, start = _header(head.decode(), str(path)) if head.isascii() else ({}, 0)
    if len(header) > 1 and head.count(b"\r") == head.count(b"\r\n") + head.endswith(b"\r"):

        def values_of(shape: tuple[int, int]) -> Load:
            window = TextWindow.of(path, start, shape)
            return window.load if window else _whole(path, read_plain(path), shape)

        return _headed(path, header, values_of)
    text = read_plain(path)
    if len(header := _header(text, str(path))[0]) > 1:
        return _headed(path, header, lambda shape: _whole(path, text, shape))
    return _points(path, text, variable)
