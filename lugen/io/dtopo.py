"""GeoClaw's dtopo files: a grid of the bed's change at each of some times."""

import re
from pathlib import Path

import numpy as np

from ..errors import InputError
from .grids import is_netcdf, is_tiff
from .raster import Raster, held, require_size
from .tables import parse_table
from .text import read_bytes, read_plain
from .text_grids import numbers_in

HEADER = ("mx", "my", "mt", "xlower", "ylower", "t0", "dx", "dy", "dt")  # of types 2 and 3
ROWS_SUFFIXES = (".tt1", ".txydz", ".xyzt")  # of type 1, whose rows are t, x, y and dz
_LINE = re.compile(r"^[^\n]*[^\s,;][^\n]*\n", re.MULTILINE)


def _header(text: str) -> tuple[list[list[str]], int]:
    """The words of the first lines, and where those end."""
    lines = list(_LINE.finditer(text[:20_000]))[: len(HEADER)]
    words = [re.sub(r"[=:;\"]|,(?!\d)|(?<!\d),", " ", line[0]).lower().split() for line in lines]
    return words, lines[-1].end() if lines else 0


def is_dtopo(path: Path) -> bool:
    if is_netcdf(path) or is_tiff(path):
        return False
    head = read_bytes(path, first=20_000)
    plain = head.isascii() and b"\n" in head and b"\0" not in head
    named = any("mt" in words for words in _header(head.decode() if plain else read_plain(path))[0])
    return named or path.suffix.lower() in ROWS_SUFFIXES


def read_dtopo(path: Path) -> tuple[np.ndarray, list[Raster]]:
    text = read_plain(path)
    times, x, y, values = (_rows if path.suffix.lower() in ROWS_SUFFIXES else _headed)(text, path)
    if not np.isfinite(values).all():
        raise InputError(f"{path}: some of its values are missing")
    return times, [held(str(path), x, y, frame) for frame in values]


def _headed(text: str, path: Path) -> tuple[np.ndarray, ...]:
    lines, start = _header(text)
    found = {}
    for words in lines:
        key = next((word for word in words if word in HEADER), None)
        try:
            found[key] = float(next(word for word in words if word != key).replace(",", "."))
        except (ValueError, StopIteration):
            raise InputError(
                f"{path}: the header line {' '.join(words)[:60]!r} has no number"
            ) from None
    for key in HEADER:
        if not np.isfinite(found.get(key, np.nan)):
            raise InputError(f"{path}: its header lacks a finite {key}")
    counts = [found[key] for key in ("mt", "my", "mx")]
    steps = [found["dx"], found["dy"], found["dt"] if found["mt"] > 1 else 1]
    if min(counts) < 1 or any(count % 1 for count in counts) or min(steps) <= 0:
        raise InputError(f"{path}: mx, my and mt must be whole, and they, dx, dy and dt above zero")
    frames, rows, columns = map(int, counts)
    require_size(str(path), frames * rows, columns)
    values = numbers_in(text, start, frames * rows * columns, str(path))
    return (
        found["t0"] + found["dt"] * np.arange(frames),
        found["xlower"] + found["dx"] * np.arange(columns),
        found["ylower"] + found["dy"] * np.arange(rows)[::-1],
        values.reshape(frames, rows, columns),
    )


def _rows(text: str, path: Path) -> tuple[np.ndarray, ...]:
    table = parse_table(text, str(path))
    if len(table.columns) != 4:
        raise InputError(f"{path} has {len(table.columns)} columns, and needs t, x, y and dz")
    *places, changes = map(table.numbers, table.columns)
    (times, frame), (x, column), (y, row) = (np.unique(p, return_inverse=True) for p in places)
    if times.size * y.size * x.size != changes.size or np.isnan(places).any():
        raise InputError(f"{path}: its rows are not one grid at each time")
    values = np.full((times.size, y.size, x.size), np.nan)
    values[frame, row, column] = changes
    return times, x, y, values
