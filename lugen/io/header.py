"""Which of the lines above a table name its columns, and which give their units."""

import re

from ..errors import InputError
from .columns import Column, Table, is_blank
from .dates import HALF_DAY, is_clock, is_date
from .headings import name_of
from .rows import COMMENT, SPACES, TIME_NAME, Row, has_content, names_something, split, trimmed
from .units import quantities
from .zones import is_zone

HEADER_LINES = 5  # above the data, among which the headings are looked for


def _continues_a_time(cell: str) -> bool:
    return is_clock(cell) or bool(HALF_DAY.fullmatch(cell)) or is_zone(cell)


def _spaced_headings(line: str, columns: list[Column]) -> Row | None:
    """The headings of a table that spaces delimit, or None if the line does not fit.

    A heading may be several words, and one heading may serve a date, its time and its zone.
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
    line = COMMENT.sub("", line, count=1).lstrip("#%!") if COMMENT.match(line) else line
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
        if len(cells) >= used and (len(trimmed(cells)) <= len(columns) or names_something(cells)):
            return (cells + [""] * len(columns))[: len(columns)]
    return (
        _spaced_headings(line, columns) if delimiter in (SPACES, "\t") or len(cells) == 1 else None
    )


def name_columns(table: Table, above: list[str], delimiter: str) -> None:
    """Set the columns' headings and units, and the preamble, from the lines `above` the data.

    The headings are the nearest line that fits and names a time or a coordinate, else the nearest
    that fits. A line that is followed by a row of units goes before both.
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
            names_something(fitting[n]),
            has_content(above[n]),
            n,
        )

    chosen = max(fitting, key=rank, default=None)
    last = next((line for line in reversed(above) if has_content(line)), "")
    if delimiter != SPACES and (chosen is None or not names_something(fitting[chosen])):
        count, width = len(trimmed(split(last, delimiter))), len(table.columns)
        if 1 < count < width and _headings(last, delimiter, table.columns) is None:
            advice = " Are the commas decimal?" if delimiter == "," else ""
            raise InputError(
                f"{table.source}: the header has {count} columns and the rows {width}.{advice}"
            )
    taken = [] if chosen is None else [chosen]
    if chosen is not None:
        below = fitting.get(chosen + 1)
        if below and (
            has_content(above[chosen + 1]) or any(quantities(cell.strip("()[] ")) for cell in below)
        ):
            taken.append(chosen + 1)
        for n, column in enumerate(table.columns):
            column.heading = fitting[chosen][n].strip("\"' ")
            column.below = below[n].strip("()[]\"' ") if below and len(taken) > 1 else ""
    table.preamble = [line for n, line in enumerate(above) if n not in taken]
