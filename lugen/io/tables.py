"""Columns of numbers in a text file, however a person or a spreadsheet saved them."""

import csv
import re
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..errors import InputError
from .dates import is_clock, is_date, read_times, with_iso_dates
from .units import is_unit

DELIMITERS = (";", "\t", ",", "|", None)  # None: any run of spaces
SAMPLE = 400  # lines that the layout is judged from
MISSING = {"", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "--"}
_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eEdD][+-]?\d+)?", re.ASCII)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_COMMENT = re.compile(r"\s*(#(?!DIV/0!|N/A|VALUE!|REF!|NUM!|NAME\?)|%|!|//|```)")
TIME_NAME = re.compile(r"t|(date|time|elapsed).*", re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    values: np.ndarray  # (row, column); NaN where a value is missing
    names: list[str]  # empty strings where the file has no header
    units: list[str | None]
    origin: datetime | None = None  # if the first column held dates, it now holds seconds since this one
    clock: bool = False  # the first column held dates or clock times, so it is in seconds whatever its heading


def _cells(line: str, delimiter: str | None) -> list[str]:
    if delimiter is None:
        cells = [cell.strip("\"'") for cell in line.split()]
    else:
        try:
            split = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) if '"' in line else None
        except csv.Error:
            split = None
        cells = [cell.strip().strip("'") for cell in split or line.split(delimiter)]
    while cells and not cells[-1]:
        cells.pop()
    while cells and not cells[0] and delimiter == "\t":
        cells.pop(0)
    dated = next((n for n, cell in enumerate(cells[:8]) if is_date(cell)), 0)
    cells = cells[dated:] + cells[:dated]  # dates go first
    # A date, its time and AM or PM may stand in columns of their own.
    if len(cells) > 1 and is_date(cells[0]) and is_date(f"{cells[0]} {cells[1]}"):
        cells[:2] = [f"{cells[0]} {cells[1]}"]
        if len(cells) > 1 and cells[1].isalpha() and is_date(f"{cells[0]} {cells[1]}"):
            cells[:2] = [f"{cells[0]} {cells[1]}"]
    return cells


def _is_time(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell)) or is_date(cell) or is_clock(cell)


def _is_data(cells: list[str]) -> bool:
    if len(cells) < 2 or not _is_time(cells[0]):
        return False
    return any(_NUMBER.fullmatch(cell) or (cell and cell.lower() in MISSING) for cell in cells[1:])


def _fit(lines: list[str], delimiter: str | None) -> tuple[int, int]:
    """How well a delimiter explains the lines: rows that are numbers throughout, then rows with any."""
    rows = [cells for line in lines if _is_data(cells := _cells(line, delimiter))]
    clean = sum(all(_NUMBER.fullmatch(cell) or cell.lower() in MISSING for cell in row[1:]) for row in rows)
    return clean, len(rows)


def _label(heading: str) -> tuple[str, str | None]:
    """A column's name and unit, from `level (cm)`, `level [cm]`, `level_cm` or `level in cm`."""
    if match := re.fullmatch(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]\s*", heading):
        return match[1], match[2]
    if (match := re.fullmatch(r"(.+?)(?:_| in | ?/ ?|, | )(\S+)", heading)) and is_unit(match[2]):
        return match[1], match[2]
    return heading, None


def _header(lines: list[str], delimiter: str | None, width: int, name: str) -> list[tuple[str, str | None]]:
    """Names and units from the lines above the data, nearest first."""
    units: list[str | None] = [None] * width
    for line in reversed(lines[-4:]):
        line = line.lstrip("#%!/ ")
        spaced = re.split(r"\s{2,}|\t|(?<=[)\]])\s+", line.strip())
        words = re.sub(r"\s+(?=[(\[])", "", line).split()
        for cells in ([_cells(line, delimiter)] if delimiter else []) + [spaced, words, line.split()]:
            if len(cells) == width + 1 and "date" in cells[0].lower() and "time" in cells[1].lower():
                cells = cells[1:]
            if len(cells) != width or all(map(_is_time, cells)) or not any(c.isalnum() for c in line):
                continue
            bare = [cell.strip("()[] ") for cell in cells]
            if not any(units) and all(map(is_unit, bare[1:])) and (is_unit(bare[0]) or bare[1] not in "hd"):
                units = list(bare)
                break
            labels = [_label(cell.strip("\"' ")) for cell in cells]
            return [(text, unit or below) for (text, unit), below in zip(labels, units, strict=True)]
    stated = re.findall(r"[(\[]([^()\[\]]*)[)\]]", lines[-1]) if lines and not any(units) else []
    if any(is_unit(unit) and unit not in ("m", "s") for unit in stated):
        raise InputError(f"{name}: the header {lines[-1].strip()[:80]!r} states units but does not fit {width} columns")
    return [("", unit) for unit in units]


def _numbers(rows: list[list[str]], lines: list[int], delimiter: str | None, name: str) -> np.ndarray:
    """Columns that never hold a number, such as flags, become NaN."""
    values = np.full((len(rows), max(map(len, rows))), np.nan)
    numeric = {n for row in rows[:SAMPLE] for n, cell in enumerate(row) if _NUMBER.fullmatch(cell)}
    marks: dict[str, tuple[int, str]] = {}
    surely_decimal = delimiter == ";"
    for r, (row, line) in enumerate(zip(rows, lines, strict=True)):
        for n, cell in enumerate(row):
            if _NUMBER.fullmatch(cell):
                values[r, n] = float(cell.replace(",", ".").lower().replace("d", "e"))
                for mark in ".,":
                    if mark in cell:
                        marks.setdefault(mark, (line, cell))
                surely_decimal |= "," in cell and not _THOUSANDS.fullmatch(cell)
            elif n in numeric and cell.lower() not in MISSING:
                raise InputError(f"{name}, line {line}: {cell[:40]!r} is not a number")
    if "," in marks and ("." in marks or not surely_decimal):
        line, cell = marks[","]
        raise InputError(
            f"{name}, line {line}: the comma in {cell!r} could mark decimals or thousands. "
            "Use one decimal mark throughout and no thousands separator."
        )
    return values


def _quickly(lines: list[str], delimiter: str | None) -> np.ndarray | None:
    """The values, if the lines are plain numbers throughout, as those of large files are."""
    if any(line.startswith("#") and _content(line) for line in lines):
        return None
    try:
        return np.loadtxt(lines, delimiter=delimiter, ndmin=2, comments="#")
    except ValueError:
        return None


def _content(line: str) -> bool:
    return bool(line.strip(" \t;,|\"'")) and not _COMMENT.match(line)


def _refuse_damaged_start(above: list[tuple[int, str]], delimiter: str | None, width: int, name: str) -> None:
    """A first row with a fault in it must not pass for a title. A header may have numbers for names."""
    rows = [(number, line, _cells(line, delimiter)) for number, line in above if _content(line)]
    for number, line, (start, *rest) in (row for row in rows[-1:] if len(row[2]) == width):
        headed = delimiter is not None and any(len(cells) == width for _, _, cells in rows[:-1])
        named = start.lower() not in MISSING and start[:1].isalpha() and not headed
        if (_is_time(start) and (delimiter or re.search(r"\d", rest[0]))) or (
            not named and any(map(_NUMBER.fullmatch, rest))
        ):
            raise InputError(f"{name}, line {number}: {line.strip()[:60]!r} is not a row of numbers")


def parse_table(text: str, name: str) -> Table:
    lines = with_iso_dates(text).split("\n")
    sample = [line[:20_000] for line in lines[: 5 * SAMPLE] if _content(line)][:SAMPLE]
    delimiter = max(DELIMITERS, key=lambda candidate: _fit(sample, candidate))
    if not _fit(sample, delimiter)[1]:
        raise InputError(f"{name}: no rows with two or more numbers were found")
    first = next(n for n, line in enumerate(lines) if _content(line) and _is_data(_cells(line[:20_000], delimiter)))
    above = [(n + 1, line) for n, line in enumerate(lines[:first]) if line.strip(" \t;,|\"'")]
    _refuse_damaged_start(above, delimiter, len(_cells(lines[first], delimiter)), name)
    values, origin, clock = _quickly(lines[first:], delimiter), None, False
    if values is None:
        numbers = [n + 1 for n in range(first, len(lines)) if _content(lines[n])]
        rows = [_cells(lines[n - 1].partition(" #")[0], delimiter) for n in numbers]
        for row, line in zip(rows, numbers, strict=True):
            if not row or not _is_time(row[0]):
                raise InputError(f"{name}, line {line}: {lines[line - 1].strip()[:60]!r} is not a row of numbers")
            if len(row) != len(rows[0]) and (delimiter is None or _wider(lines[line - 1], lines[first], delimiter)):
                raise InputError(f"{name}, line {line} has {len(row)} columns and line {first + 1} has {len(rows[0])}")
        clock = not _NUMBER.fullmatch(rows[0][0])
        if not clock:
            values = _numbers(rows, numbers, delimiter, name)
        else:
            values = _numbers([["0", *row[1:]] for row in rows], numbers, delimiter, name)
            values[:, 0], origin = read_times([row[0] for row in rows], numbers, name)
    if np.isinf(values).any():
        raise InputError(f"{name}: row {np.isinf(values).any(axis=1).argmax() + 1} of the data holds an infinite value")
    labels = _header([line for _, line in above], delimiter, values.shape[1], name)
    if values.shape[1] > 2 and delimiter == "," and above and len(_cells(above[-1][1], ",")) == 2 and not labels[0][0]:
        raise InputError(f"{name}: the header has 2 columns and the rows {values.shape[1]}. Are the commas decimal?")
    dated = next((n for n, (text, _) in enumerate(labels) if TIME_NAME.fullmatch(text)), 0) * clock
    labels = labels[dated:] + labels[:dated]
    return Table(values, [text for text, _ in labels], [unit for _, unit in labels], origin, clock)


def _wider(line: str, first: str, delimiter: str) -> bool:
    return line.rstrip(delimiter + " ").count(delimiter) > first.count(delimiter)
