"""The number that each class of a land-use map stands for."""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..io.markers import Missing
from ..io.raster import Raster
from ..io.rows import SPACES, has_content, split, trimmed
from ..io.text import read_text

LISTED = 12
NO_DATA = -999  # tables give this, or less, to the class that stands for none
Classes = Mapping[str, float]
# The headings that name a table's columns, if it has more than two.
_CODE = re.compile(r"(class|code|id|value|lulc|land.?(use|cover))(.?(code|id))?", re.IGNORECASE)
_NUMBER = re.compile(r"n|manning.*|roughness|cn|curve.?number", re.IGNORECASE)


def _number(cell: str, delimiter: str) -> float | None:
    try:
        value = float(cell if delimiter == "," else cell.replace(",", "."))
    except ValueError:
        return None
    return value if np.isfinite(value) else None


def _name(code: object) -> str:
    """A class's code in normal form, so that 10, 10.0 and "010" are one class."""
    number = _number(text := str(code).strip(), ",")
    return text if number is None else f"{number:.9g}"


def _columns(rows: list[list[str]], heading: list[str], delimiter: str, path: Path) -> list[int]:
    """The columns of the codes and of their values. Columns of text are descriptions."""
    width = len(rows[0])
    numeric = [n for n in range(width) if all(_number(r[n], delimiter) is not None for r in rows)]
    if width == 2 or len(numeric) == 2:
        found = numeric if len(numeric) == 2 else [0, 1]
        swapped = len(heading) > found[0] and _NUMBER.fullmatch(heading[found[0]])
        return found[::-1] if swapped else found
    named = [
        [n for n, one in enumerate(heading) if word.fullmatch(one)] for word in (_CODE, _NUMBER)
    ]
    if len(named[1]) == 1 and (codes := named[0] or [n for n in numeric if n not in named[1]][:1]):
        return [codes[0], named[1][0]]
    raise InputError(f"{path}: keep two columns of numbers, the class and its value")


def read_classes(path: Path) -> dict[str, float]:
    lines = [
        (number, line)
        for number, line in enumerate(read_text(path, 2**22)[0].splitlines(), 1)
        if has_content(line)
    ]
    delimiter = next((mark for mark in "\t;," if lines and mark in lines[-1][1]), SPACES)
    rows = {number: trimmed(split(line, delimiter)) for number, line in lines}
    width = max(map(len, rows.values()), default=0)
    wordy = takewhile(lambda n: all(_number(cell, delimiter) is None for cell in rows[n]), [*rows])
    above = [rows.pop(n) for n in list(wordy)]  # titles, headings and units
    heading = next((row for row in above if len(row) == width), [])
    if not rows or width < 2:
        raise InputError(f"{path} is no table with a class and its value in each row")
    most = max(map(len, rows.values()))
    for line in (line for line, row in rows.items() if len(row) < max(most, 2)):
        raise InputError(f"{path}, line {line}: it has fewer columns than the others")
    code, value = _columns(list(rows.values()), heading, delimiter, path)
    classes: dict[str, float] = {}
    for line, row in rows.items():
        if (number := _number(row[value], delimiter)) is None:
            raise InputError(f"{path}, line {line}: {row[value][:40]!r} is not a number")
        if classes.setdefault(_name(row[code]), number) != number:
            raise InputError(f"{path}, line {line}: the class {row[code][:40]} has two values")
    return classes


def _require_known(unknown: list[str], source: object) -> None:
    if unknown:
        more = f" and {len(unknown) - LISTED:,} more" if len(unknown) > LISTED else ""
        raise InputError(
            f"{source} has classes that `classes` lacks: {', '.join(unknown[:LISTED])}{more}. "
            "Add them, or list those that stand for no data under `missing`."
        )


def values_of_codes(codes: np.ndarray, classes: Classes, source: object) -> np.ndarray:
    """The value of each code in an attribute of polygons. The codes may be words."""
    known, names = {_name(code): value for code, value in classes.items()}, list(map(_name, codes))
    _require_known(sorted(set(names) - set(known)), source)
    return np.array([known[name] for name in names])


def classified(raster: Raster, classes: Classes, missing: Missing) -> Raster:
    """The raster with each class replaced by its value, before anything is averaged."""
    pairs = sorted((c, v) for code, v in classes.items() if (c := _number(code, ",")) is not None)
    codes, values = np.array([*pairs, (np.inf, np.nan)]).T
    values[values <= NO_DATA] = np.nan

    def load(rows: slice, columns: slice) -> np.ndarray:
        pixels = raster.without_markers(raster.load(rows, columns), missing or ())
        places = np.searchsorted(codes, pixels).clip(max=len(pairs))
        unknown = (codes[places] != pixels) & ~np.isnan(pixels)
        _require_known(list(map(_name, np.unique(pixels[unknown]))), raster.source)
        return values[places]

    return replace(raster, load=load, units=None, packing=None)
