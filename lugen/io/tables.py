"""Split a text file into columns, however a person or a spreadsheet saved it.

Each row is split once, by position, and a heading stays with its column. What a column means is
decided later.
"""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from .columns import GROUPED, Column, Table, is_blank, is_datum
from .dates import is_date, with_iso_dates
from .header import name_columns
from .headings import plain_letters
from .numerals import settle_marks
from .rows import COMMENT, HASH, SPACES, Row, has_content, names_something, split, trimmed

DELIMITERS = (";", "\t", ",", "|", SPACES)
SAMPLE = 400  # lines that the layout is inferred from
LONGEST_LINE = 20_000  # characters of a line that count for the layout
_CELL = r'(?: *"(?:[^"]|""){0,5000}+" *(?![^,;\t|\n])|[^,;\t|\n]*+)'
_QUOTED_ROW = re.compile(rf'^(?=.*"){_CELL}(?:[,;\t|]{_CELL})*+$', re.MULTILINE)
_HUNDREDS = re.compile(r"(?:^|;) *-?[1-9]\d\d *(?:;|$)", re.MULTILINE)
_TRAILING_COMMENT = re.compile(rf' {HASH}[^,;\t|"]*$| # .*')


def _could_be_data(row: Row) -> bool:
    data = sum(map(is_datum, row))
    return data > 1 or (
        data == 1 and len(row) > 1 and all(is_datum(cell) or is_blank(cell) for cell in row)
    )


def _fit(lines: list[str], delimiter: str) -> tuple[int, int]:
    """How well a delimiter splits the lines, as two counts to compare in order.

    They are the rows of data with no numbers left joined in a cell, and all rows of data.
    """

    # In "0,5 100,25" the space parts two cells, and in "60;1 020" it separates thousands.
    tabs = {line.count("\t") for line in lines if "\t" in line}
    headed = len(tabs) == 1 and any(names_something(line.split("\t")) for line in lines[:20])
    spaces_group = delimiter in ";|" or (delimiter == "\t" and headed)

    def joined(cell: str) -> bool:
        spaced = not spaces_group and " " in cell and bool(GROUPED.fullmatch(cell))
        return (
            (spaced or not is_datum(cell))
            and sum(map(is_datum, re.split(r"[;|,\s]+", cell))) > 1
            and not re.search("[A-Za-z]{2}", cell)
        )

    rows = [row for line in lines if _could_be_data(row := split(line, delimiter))]
    return sum(not any(map(joined, row)) for row in rows), len(rows)


def _data_positions(rows: list[Row]) -> list[int]:
    """The columns in which most rows of the usual width have numbers or times.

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
        if has_content(line)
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
            (is_datum(lead) and len(trimmed(cells)) > 1)
            or (damaged_lead and not names_something(cells))
        ):
            break
        first = line
    return first


def _plain_numbers(lines: list[str], delimiter: str) -> np.ndarray | None:
    """The values, if the lines are numbers throughout, as those of large files are."""
    if any(line.startswith("#") and has_content(line) for line in lines):
        return None
    try:
        return np.loadtxt(
            lines, delimiter=None if delimiter == SPACES else delimiter, ndmin=2, comments="#"
        )
    except ValueError:
        return None


def columns_of(rows: list[Row], lines: Sequence[int], delimiter: str, source: str) -> list[Column]:
    """The columns of split rows.

    Between delimiters, a short row lacks its last cells. Between spaces nothing tells which it
    lacks, so it is refused.
    """
    width = (
        Counter(map(len, rows)).most_common(1)[0][0]
        if delimiter == SPACES
        else max(map(len, rows[:SAMPLE]))
    )
    for row, line in zip(rows, lines, strict=True):
        if len(trimmed(row)) > width or (delimiter == SPACES and len(row) != width):
            raise InputError(
                f"{source}, line {line} has {len(row)} columns, where the others have {width}"
            )
    return [Column(n + 1, [row[n] if n < len(row) else "" for row in rows]) for n in range(width)]


def _with_whole_rows(text: str) -> tuple[str, str]:
    """The text with each row on one line, and a remark for the user.

    A quoted cell may hold line breaks. Its row is joined, and empty lines keep the line numbers.
    Lines that are whole rows stay apart, as between two ditto marks, and the remark says so.
    """
    unjoined: list[str] = []

    def joined(match: re.Match[str]) -> str:
        first, *rest = match[0].split("\n")
        delimiter = max(",;\t|", key=re.sub(r'"[^"]*"?', "", first).count)
        width = len(split(first, delimiter))
        rows = [split(line.replace('"', ""), delimiter) for line in rest]
        if not rest or COMMENT.match(first):
            return match[0]
        if all(len(row) >= width and is_datum(row[0]) and _could_be_data(row) for row in rows):
            unjoined.append(first)
            return match[0]
        return " ".join([first, *rest]) + "\n" * len(rest)

    if '"' not in text or not any(line.count('"') % 2 for line in text.split("\n")):
        return text, ""
    text = _QUOTED_ROW.sub(joined, text)
    return text, "lines between two quotation marks are read as rows" if unjoined else ""


def parse_table(text: str, source: str, decimal: str | None = None) -> Table:
    """The table in a text. `decimal` is the decimal mark, if a case gives it."""
    text, remark = _with_whole_rows(text)
    lines = with_iso_dates(text).split("\n")
    sample = [line[:LONGEST_LINE] for line in lines[: 5 * SAMPLE] if has_content(line)][:SAMPLE]
    delimiter = max(DELIMITERS, key=lambda candidate: _fit(sample, candidate))
    rows = [row for line in sample if _could_be_data(row := split(line, delimiter))]
    if not rows:
        raise InputError(f"{source}: no rows with two or more numbers were found")
    first = _first_row(lines, delimiter, _data_positions(rows))
    above = [
        plain_letters(line[:LONGEST_LINE]) for line in lines[:first] if line.strip(" \t;,|\"'")
    ]
    # Points may separate thousands, as in "950" and "1.020".
    in_doubt = decimal == "," or (delimiter == ";" and _HUNDREDS.search("\n".join(sample)))
    values = None if in_doubt else _plain_numbers(lines[first:], delimiter)
    if values is not None and len(values) == len(lines) - first - (not lines[-1]):
        numbers: Sequence[int] = range(first + 1, first + 1 + len(values))
    else:
        # The headings again, where files were joined.
        repeated = set(lines[max(0, first - 2) : first])
        numbers = [
            n + 1
            for n in range(first, len(lines))
            if has_content(lines[n]) and lines[n] not in repeated
        ]
    if values is not None and len(values) == len(numbers):
        table = Table(source, [Column(n + 1, column) for n, column in enumerate(values.T)], numbers)
    else:
        rows = [split(_TRAILING_COMMENT.sub("", lines[n - 1]), delimiter) for n in numbers]
        table = Table(source, columns_of(rows, numbers, delimiter, source), numbers)
        settle_marks(table, delimiter, decimal)
    for column in table.columns:
        column.remark = "; ".join(filter(None, (column.remark, remark)))
    name_columns(table, above, delimiter)
    return table
