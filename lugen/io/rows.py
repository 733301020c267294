"""One line of a text table: its cells, and whether it holds anything."""

import csv
import re

from .headings import name_of

SPACES = " "  # any run of spaces and tabs

TIME_NAME = re.compile(
    r"t|(.*[ _])?(date|time|elapsed|zeit|datum|temps|tiempo|fecha).*"
    r"|yy(yy)?|year|seconds?|minutes?|hours?|days?",
    re.IGNORECASE,
)
_COORDINATE = re.compile(r"[xy]|lon.*|lat.*|easting|northing", re.IGNORECASE)

HASH = r"#(?!DIV/0!|N/A|VALUE!|REF!|NUM!|NAME\?)"  # but not a spreadsheet's error
COMMENT = re.compile(rf"\s*({HASH}|%|!|//|```)")

Row = list[str]


def split(line: str, delimiter: str) -> Row:
    line = line.replace("\t", " ").strip() if delimiter == SPACES else line
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:  # a cell beyond the parser's limit is no number either
        cells = [line]
    return [cell.strip().strip("'") for cell in cells]


def trimmed(row: Row) -> Row:
    return row[: max((n + 1 for n, cell in enumerate(row) if cell), default=0)]


def has_content(line: str) -> bool:
    return bool(line.strip(" \t;,|\"'")) and not COMMENT.match(line)


def names_something(row: Row) -> bool:
    return any(
        pattern.fullmatch(name_of(cell)) for cell in row for pattern in (TIME_NAME, _COORDINATE)
    )
