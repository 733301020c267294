"""Grids in text: ESRI ASCII, GeoClaw's topotypes 2 and 3, and x y z rows in any order."""

import math
import re
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, optional
from .raster import DEGREES, Raster, held, require_size
from .tables import parse_table
from .text import read_plain
from .units import to_si

_KEYS = {
    "columns": ("ncols", "mx"),
    "rows": ("nrows", "my"),
    "x_corner": ("xllcorner",),
    "y_corner": ("yllcorner",),
    "x_centre": ("xllcenter", "xllcentre", "xlower", "xll"),  # GeoClaw's xlower is the first data point
    "y_centre": ("yllcenter", "yllcentre", "ylower", "yll"),
    "cellsize": ("cellsize",),
    "dx": ("dx",),
    "dy": ("dy",),
    "nodata": ("nodata_value", "nodata", "nodataval"),
}
_MEANING = {word: key for key, words in _KEYS.items() for word in words}
_PIECE = 1 << 22  # characters converted at once
_EAST, _NORTH = re.compile(r"x|lon.*|lng|east.*", re.I), re.compile(r"y|lat.*|north.*", re.I)


def _header(text: str, name: str) -> tuple[dict[str, list[float]], int]:
    """The keywords' values, which may stand before or after them, and where the data start."""
    found: dict[str, list[float]] = {}
    end = 0
    for match in re.finditer(r".*\n", text[:20_000]):
        words = re.sub(r"[=:;\"]|,(?!\d)|(?<!\d),", " ", match[0]).lower().split()
        keys = [_MEANING[word] for word in words if word in _MEANING]
        if keys and len(words) <= 4 and len(words) > len(keys):
            try:
                numbers = [float(word.replace(",", ".")) for word in words if word not in _MEANING]
            except ValueError:
                raise InputError(f"{name}: the header line {match[0].strip()!r} has no number") from None
            found[keys[0] if len(numbers) == 1 or keys[0] != "dx" else "cellsize"], end = numbers, match.end()
        elif found and words and not words[0].startswith("#"):
            break
    return found, end


def _values(text: str, start: int, count: int, name: str) -> np.ndarray:
    pieces, total = [], 0
    sample = text[start : start + 100_000].strip()
    decimal_comma = "." not in sample and bool(re.search(r"\d,\d+[ \t;]+[-+\d]", sample) or "\n" not in sample)
    decimal_comma |= "." not in sample and all(line.count(",") <= 1 for line in sample.split("\n")) and count > 4
    while start < len(text):
        match = re.compile(r"\s").search(text, start + _PIECE)
        end = match.end() if match else len(text)
        words = text[start:end].replace(",", "." if decimal_comma else " ").replace(";", " ").split()
        try:
            pieces.append(np.array(words, dtype=float))
        except ValueError as error:
            word = str(error).rpartition(": ")[2].strip("'\"")
            line = text.count("\n", 0, max(start, text.find(word, start))) + 1
            raise InputError(f"{name}, line {line}: {word[:40]!r} is not a number") from None
        start, total = end, total + len(words)
    if total != count:
        raise InputError(f"{name}: the header announces {count:,} values and the file holds {total:,}")
    return np.concatenate(pieces)


def _sidecar_crs(path: Path) -> Any:
    """GDAL knows every dialect of the .prj file beside a grid."""
    rasterio = optional("rasterio", "geo", f"reading {path.with_suffix('.prj')}")
    try:
        return rasterio.CRS.from_user_input(read_plain(path.with_suffix(".prj"))).to_wkt()
    except rasterio.errors.CRSError:
        try:
            with rasterio.open(path) as dataset:
                return dataset.crs.to_wkt()
        except (rasterio.errors.RasterioError, AttributeError):
            raise InputError(f"{path.with_suffix('.prj')} is not understood. Give the file's `crs`.") from None


def _headed(path: Path, text: str, header: dict[str, list[float]], start: int) -> Raster:
    def number(*keys: str, place: int = 0) -> float:
        key = next((key for key in keys if key in header), None)
        if key is None or not math.isfinite(header[key][place]):
            raise InputError(f"{path}: its header lacks a finite {' or '.join(_KEYS[key][0] for key in keys)}")
        return header[key][place]

    columns, rows = number("columns"), number("rows")
    dx, dy = number("cellsize", "dx"), number("dy", "cellsize", place=-1)
    if min(columns, rows) < 1 or columns % 1 or rows % 1 or min(dx, dy) <= 0:
        raise InputError(f"{path}: ncols and nrows must be whole numbers, and they and cellsize above zero")
    require_size(str(path), int(rows), int(columns))
    values = _values(text, start, int(rows * columns), str(path)).reshape(int(rows), int(columns))
    if "nodata" in header:
        # A marker such as -3.4028235e38 is often printed to other digits in the header than in the data.
        marker = header["nodata"][0]
        values[np.abs(values - marker) <= (1e-6 * abs(marker) if abs(marker) > 1e30 else 0)] = np.nan
    x = number("x_corner", "x_centre") + dx * (np.arange(columns) + ("x_corner" in header) / 2)
    y = number("y_corner", "y_centre") + dy * (np.arange(rows) + ("y_corner" in header) / 2)
    crs = (lambda: _sidecar_crs(path)) if path.with_suffix(".prj").is_file() else None
    return held(str(path), x, y[::-1], values, crs=crs)


def _axis(coordinates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distinct coordinates, taking those that differ by rounding as one, and each point's number."""
    distinct = np.unique(coordinates)
    gaps = np.diff(distinct)
    if gaps.size:
        # Rounding leaves gaps far below the grid's own, with none of a size in between.
        sizes = np.sort(gaps)
        jumps = np.flatnonzero(sizes[1:] > 100 * sizes[:-1])
        if jumps.size and sizes.size - jumps[-1] > 2:
            distinct = distinct[np.r_[True, gaps > sizes[jumps[-1]]]]
    return distinct, np.searchsorted(distinct, coordinates, side="right") - 1


def _points(path: Path, text: str, variable: str | int | None) -> Raster:
    table = parse_table(text, str(path))
    names, width = table.names, table.values.shape[1]
    east, north = (next((n for n, name in enumerate(names) if kind.fullmatch(name)), None) for kind in (_EAST, _NORTH))
    if east is None or north is None:
        east, north = 0, 1
    others = [n for n in range(width) if n not in (east, north) and variable in (None, names[n], n + 1)]
    others = [n for n in others if not np.isnan(table.values[:, n]).all()]
    if len(others) != 1:
        raise InputError(
            f"{path} is not a grid that lugen knows. As x y z text it has {width} columns"
            + (f" {names}; choose one with `variable`" if width > 3 or variable else "")
        )
    if np.isnan(table.values[:, [east, north]]).any():
        raise InputError(f"{path}: some rows have no coordinates")
    (x, column), (y, row) = _axis(table.values[:, east]), _axis(table.values[:, north])
    if x.size * y.size > 4 * len(row) + 100:
        raise InputError(f"{path}: its {len(row):,} points do not lie on a grid. Grid scattered points first.")
    values, z = np.full((y.size, x.size), np.nan), table.values[:, others[0]]
    values[row, column] = z
    if (clash := np.flatnonzero((values[row, column] != z) & ~np.isnan(z))).size:
        raise InputError(f"{path}: the point ({x[column[clash[0]]]:g}, {y[row[clash[0]]]:g}) has two different values")
    degrees = names[east].lower().startswith(("lon", "lng")) or "deg" in (table.units[east] or "").lower()
    if not degrees:
        x, y = (axis * to_si(table.units[n], "m", str(path)) for axis, n in ((x, east), (y, north)))
    return held(str(path), x, y, values, crs=DEGREES if degrees else None, units=table.units[others[0]])


def read_text_grid(path: Path, variable: str | int | None) -> Raster:
    text = read_plain(path)
    header, start = _header(text, str(path))
    return _headed(path, text, header, start) if len(header) > 1 else _points(path, text, variable)
