"""Split a text file into columns, however a person or a spreadsheet saved it.

Each row is split once, by position, and a heading stays with its column. What a column means is
decided later.
"""

import csv
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from .columns import NUMBER, Column, Table, is_blank, is_datum
from .dates import HALF_DAY, is_clock, is_date, with_iso_dates
from .headings import name_of, plain_letters
from .units import quantities
from .zones import is_zone

SPACES = " "  # any run of spaces and tabs
DELIMITERS = (";", "\t", ",", "|", SPACES)
SAMPLE = 400  # lines that the layout is judged from
LONGEST_LINE = 20_000  # characters that are looked at for that
HEADER_LINES = 5  # above the data, among which the headings are looked for
TIME_NAME = re.compile(
    r"t|(.*[ "
    r"_])?(date|time|elapsed|zeit|datum|temps|tiempo|fecha).*|yy(yy)?|year|seconds?|minutes?|hours?|days?",
    re.IGNORECASE,
)
_COORDINATE = re.compile(r"[xy]|lon.*|lat.*|easting|northing", re.IGNORECASE)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_HASH = r"#(?!DIV/0!|N/A|VALUE!|REF!|NUM!|NAME\?)"  # but not a spreadsheet's error
_COMMENT = re.compile(rf"\s*({_HASH}|%|!|//|```)")
_TRAILING_COMMENT = re.compile(rf' {_HASH}[^,;\t|"]*$| # .*')
Row = list[str]


def split(line: str, delimiter: str) -> Row:
    line = line.replace("\t", " ").strip() if delimiter == SPACES else line
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:  # a cell beyond the parser's limit is no number either
        cells = [line]
    return [cell.strip().strip("'") for cell in cells]


def _trimmed(row: Row) -> Row:
    return row[: max((n + 1 for n, cell in enumerate(row) if cell), default=0)]


def _has_content(line: str) -> bool:
    return bool(line.strip(" \t;,|\"'")) and not _COMMENT.match(line)


def _could_be_data(row: Row) -> bool:
    data = sum(map(is_datum, row))
    return data > 1 or (
        data == 1 and len(row) > 1 and all(is_datum(cell) or is_blank(cell) for cell in row)
    )


def _fit(lines: list[str], delimiter: str) -> tuple[int, int]:
    """How well a delimiter explains the lines: rows with no numbers left joined in a cell, then all
    rows.
    """

    def joined(cell: str) -> bool:
        return (
            not is_datum(cell)
            and sum(map(is_datum, re.split(r"[;|,\s]+", cell))) > 1
            and not re.search("[A-Za-z]{2}", cell)
        )

    rows = [row for line in lines if _could_be_data(row := split(line, delimiter))]
    return sum(not any(map(joined, row)) for row in rows), len(rows)


def _data_positions(rows: list[Row]) -> list[int]:
    """Where most rows of the usual width have numbers or times.

    Later rows win a tie, as titles come first.
    """
    width = Counter(map(len, reversed(rows))).most_common(1)[0][0]
    usual = [row for row in rows if len(row) == width]
    votes = [
        sum(is_datum(row[n]) - (not is_datum(row[n]) and not is_blank(row[n])) for row in usual)
        for n in range(width)
    ]
    return [n for n in range(width) if votes[n] > 0 or is_datum(usual[-1][n])]


def _first_row(lines: list[str], delimiter: str, positions: list[int]) -> int:
    """The line where the data start.

    A first row with a fault in it must not pass for a title or for headings.
    """

    def is_row(row: Row) -> bool:
        cells = [row[n] for n in positions if n < len(row)]
        return _could_be_data(row) and all(is_datum(cell) or is_blank(cell) for cell in cells)

    rows = (
        (n, split(line[:LONGEST_LINE], delimiter))
        for n, line in enumerate(lines)
        if _has_content(line)
    )
    above: list[tuple[int, Row]] = []
    for first, row in rows:
        if is_row(row):
            break
        above.append((first, row))
    width = len(row)
    while above:
        line, cells = above.pop()
        lead = cells[positions[0]] if len(cells) > positions[0] else ""
        digits = sum(bool(re.match(r"[<>~]?[+-]?[.,]?\d", cell)) for cell in cells)
        if delimiter == SPACES and (len(cells) != width or digits < 2) and not is_date(lead):
            break
        has_headings = any(len(other) == width for _, other in above) and len(cells) == width
        damaged_lead = (
            digits and (has_headings or re.match(r"[+-]?[.,]?\d", lead)) and len(cells) == width
        )
        if not (
            (is_datum(lead) and len(_trimmed(cells)) > 1)
            or (damaged_lead and not _names_something(cells))
        ):
            break
        first = line
    return first


def _names_something(row: Row) -> bool:
    return any(
        pattern.fullmatch(name_of(cell)) for cell in row for pattern in (TIME_NAME, _COORDINATE)
    )


def _plain_numbers(lines: list[str], delimiter: str) -> np.ndarray | None:
    """The values, if the lines are numbers throughout, as those of large files are."""
    if any(line.startswith("#") and _has_content(line) for line in lines):
        return None
    try:
        return np.loadtxt(
            lines, delimiter=None if delimiter == SPACES else delimiter, ndmin=2, comments="#"
        )
    except ValueError:
        return None


def columns_of(rows: list[Row], lines: Sequence[int], delimiter: str, source: str) -> list[Column]:
    """Between delimiters, a short row lacks its last cells.

    Between spaces, nothing tells which it lacks.
    """
    width = (
        Counter(map(len, rows)).most_common(1)[0][0]
        if delimiter == SPACES
        else max(map(len, rows[:SAMPLE]))
    )
    for row, line in zip(rows, lines, strict=True):
        if len(_trimmed(row)) > width or (delimiter == SPACES and len(row) != width):
            raise InputError(
                f"{source}, line {line} has {len(row)} columns, where the others have {width}"
            )
    return [Column(n + 1, [row[n] if n < len(row) else "" for row in rows]) for n in range(width)]


def _require_one_decimal_mark(table: Table, delimiter: str) -> None:
    marks: dict[str, tuple[int, str]] = {}
    surely_decimal = delimiter == ";"
    for column in table.columns:
        for cell, line in zip(column.cells, table.lines, strict=True):
            if ("," in cell or "." in cell) and NUMBER.fullmatch(cell):
                marks.setdefault("," if "," in cell else ".", (line, cell))
                surely_decimal |= "," in cell and not _THOUSANDS.fullmatch(cell)
    if "," in marks and ("." in marks or not surely_decimal):
        line, cell = marks[","]
        raise InputError(
            f"{table.source}, line {line}: the comma in {cell!r} could mark decimals or thousands. "
            "Use one decimal mark throughout and no thousands separator."
        )


def _continues_a_time(cell: str) -> bool:
    return is_clock(cell) or bool(HALF_DAY.fullmatch(cell)) or is_zone(cell)


def _spaced_headings(line: str, columns: list[Column]) -> Row | None:
    """Between spaces a heading may be several words, and one heading may serve a date, its time and
    its zone.
    """
    leaders, after_time = [], False
    for column in columns:
        continues = after_time and column.mostly(_continues_a_time)
        leaders += [] if continues else [column]
        after_time = continues or column.mostly(is_date) or column.mostly(is_clock)
    words = split(
        re.sub(r"\s+(?=[(\[])|(?<=[(\[])[^()\[\]]*", lambda m: m[0].replace(" ", "\1"), line),
        SPACES,
    )
    ways = [
        re.split(r"\s{2,}|\t|(?<=[)\]])\s+(?![(\[])", line.strip()),
        [word.replace("\1", " ") for word in words],
    ]
    for cells in ways:
        timed = (
            TIME_NAME.fullmatch(name_of(cell))
            for cell, c in zip(cells, columns, strict=False)
            if c.mostly(is_clock)
        )
        if len(cells) == len(columns) and (leaders == columns or all(timed)):
            return cells
        if len(cells) == len(leaders):
            return [cells[leaders.index(column)] if column in leaders else "" for column in columns]
    return None


def _headings(line: str, delimiter: str, columns: list[Column]) -> Row | None:
    """A cell for each column, if the line fits them."""
    line = _COMMENT.sub("", line, count=1).lstrip("#%!") if _COMMENT.match(line) else line
    used = max((column.position for column in columns if column.sample), default=0)
    cells = split(line, delimiter)
    if delimiter != SPACES and len(cells) > 1:
        if len(cells) > len(columns) and delimiter == "\t":  # tabs that only line the headings up
            cells = (
                [cell for cell in cells if cell]
                if all(column.sample for column in columns)
                else cells
            )
        whole_dates = next(
            (c.position for c in columns if c.mostly(lambda cell: is_date(cell) and ":" in cell)), 0
        )
        if (
            0 < whole_dates < len(cells) > len(columns)
            and name_of(cells[whole_dates]).lower() == "time"
        ):
            cells[whole_dates - 1 : whole_dates + 1] = [
                " ".join(cells[whole_dates - 1 : whole_dates + 1])
            ]
        if len(cells) >= used and (len(_trimmed(cells)) <= len(columns) or _names_something(cells)):
            return (cells + [""] * len(columns))[: len(columns)]
    return (
        _spaced_headings(line, columns) if delimiter in (SPACES, "\t") or len(cells) == 1 else None
    )


def _name_columns(table: Table, above: list[str], delimiter: str) -> None:
    """The headings are the nearest line that fits and names a time or a coordinate, else the
    nearest that fits.
    """
    near = range(max(0, len(above) - HEADER_LINES), len(above))
    fitting = {n: cells for n in near if (cells := _headings(above[n], delimiter, table.columns))}
    fitting = {n: cells for n, cells in fitting.items() if any(c.isalpha() for c in above[n])}

    def is_units(cells: Row) -> bool:
        return all(
            not cell or is_blank(cell) or quantities(cell.strip("()[] ")) for cell in cells[1:]
        )

    def rank(n: int) -> tuple[bool, bool, bool, int]:
        heads_units = is_units(fitting.get(n + 1, ["", "?"]))
        return (
            heads_units and not is_units(fitting[n]),
            _names_something(fitting[n]),
            _has_content(above[n]),
            n,
        )

    chosen = max(fitting, key=rank, default=None)
    last = next((line for line in reversed(above) if _has_content(line)), "")
    if delimiter != SPACES and (chosen is None or not _names_something(fitting[chosen])):
        count, width = len(_trimmed(split(last, delimiter))), len(table.columns)
        if 1 < count < width and _headings(last, delimiter, table.columns) is None:
            advice = " Are the commas decimal?" if delimiter == "," else ""
            raise InputError(
                f"{table.source}: the header has {count} columns and the rows {width}.{advice}"
            )
    taken = [] if chosen is None else [chosen]
    if chosen is not None:
        below = fitting.get(chosen + 1)
        if below and (
            _has_content(above[chosen + 1])
            or any(quantities(cell.strip("()[] ")) for cell in below)
        ):
            taken.append(chosen + 1)
        for n, column in enumerate(table.columns):
            column.heading = fitting[chosen][n].strip("\"' ")
            column.below = below[n].strip("()[]\"' ") if below and len(taken) > 1 else ""
    table.preamble = [line for n, line in enumerate(above) if n not in taken]


def parse_table(text: str, source: str) -> Table:
    lines = with_iso_dates(text).split("\n")
    sample = [line[:LONGEST_LINE] for line in lines[: 5 * SAMPLE] if _has_content(line)][:SAMPLE]
    delimiter = max(DELIMITERS, key=lambda candidate: _fit(sample, candidate))
    rows = [row for line in sample if _could_be_data(row := split(line, delimiter))]
    if not rows:
        raise InputError(f"{source}: no rows with two or more numbers were found")
    first = _first_row(lines, delimiter, _data_positions(rows))
    above = [
        plain_letters(line[:LONGEST_LINE]) for line in lines[:first] if line.strip(" \t;,|\"'")
    ]
    values = _plain_numbers(lines[first:], delimiter)
    if values is not None and len(values) == len(lines) - first - (not lines[-1]):
        numbers: Sequence[int] = range(first + 1, first + 1 + len(values))
    else:
        # The headings again, where files were joined.
        repeated = set(lines[max(0, first - 2) : first])
        numbers = [
            n + 1
            for n in range(first, len(lines))
            if _has_content(lines[n]) and lines[n] not in repeated
        ]
    if values is not None and len(values) == len(numbers):
        table = Table(source, [Column(n + 1, column) for n, column in enumerate(values.T)], numbers)
    else:
        rows = [split(_TRAILING_COMMENT.sub("", lines[n - 1]), delimiter) for n in numbers]
        table = Table(source, columns_of(rows, numbers, delimiter, source), numbers)
        _require_one_decimal_mark(table, delimiter)
    _name_columns(table, above, delimiter)
    return table
