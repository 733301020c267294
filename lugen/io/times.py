"""Find the time among a table's columns, and work it out in seconds."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo

import numpy as np

from ..errors import InputError
from . import zones
from .columns import Column, Table, is_blank
from .dates import HALF_DAY, is_clock, is_date, read_clock_times, read_dates
from .rows import TIME_NAME
from .units import quantities, to_si

_DATE_PARTS = [
    re.compile(names, re.IGNORECASE)
    for names in (
        "yy(yy)?|yr|year",
        "mm|mo|mon|month",
        "dd|dy|day",
        "hh|hr|hour",
        "mm|mn|mi|min|minute",
        "ss|sec|second",
    )
]
_COMPACT_DATE = re.compile(r"((?:19|20)\d\d)([01]\d)([0-3]\d)(?:(\d\d)(\d\d)?(\d\d)?)?")
_CALENDAR = re.compile(
    r"date|datum|fecha|year|julian|\bm?jd\b|\bdoy\b|unix|epoch|posix", re.IGNORECASE
)
_SINCE = re.compile(r"(\w+)[ _]since[ _](\d{4}-[^()\[\]]*)")


@dataclass(frozen=True)
class Times:
    seconds: np.ndarray  # of each row; NaN where it has none
    columns: list[Column]  # that they were made from
    description: str  # of their unit or zone


def _text(column: Column) -> list[str]:
    if isinstance(column.cells, np.ndarray):
        return ["" if np.isnan(value) else f"{value:.15g}" for value in column.cells.tolist()]
    return ["" if is_blank(cell) else cell for cell in column.cells]


def _date_in_parts(table: Table) -> tuple[list[Column], list[str]] | None:
    """Dates from adjacent columns of year, month, day, and perhaps hour, minute and second."""
    for first in range(len(table.columns)):
        parts: list[Column] = []
        for pattern, column in zip(_DATE_PARTS, table.columns[first:], strict=False):
            if not pattern.fullmatch(column.name):
                break
            parts.append(column)
        if len(parts) >= 3:
            rows = ([*row, "0", "0", "0"] for row in zip(*map(_text, parts), strict=True))
            return parts, [
                f"{y}-{m}-{d} {h}:{mi:0>2}:{s:0>2}" if y else "" for y, m, d, h, mi, s, *_ in rows
            ]
    return None


def _date_with_clock(table: Table) -> tuple[list[Column], list[str]] | None:
    """A column of dates or of clock times, with the columns that complete it."""
    dates = [column for column in table.columns if column.mostly(is_date)]
    clocks = [column for column in table.columns if column.mostly(is_clock)]
    used = dates[:1] + (
        clocks[:1] if not (dates and dates[0].mostly(lambda cell: ":" in cell)) else []
    )
    if not used:
        return None
    used += [
        column
        for column in table.columns[used[-1].position :][:1]
        if column.mostly(HALF_DAY.fullmatch)
    ]
    cells = [" ".join(row).strip() for row in zip(*map(_text, used), strict=True)]
    hours = [c for c in table.columns if c.holds_values and _DATE_PARTS[3].fullmatch(c.name)]
    if hours and used == dates[:1] and not any(":" in cell for cell in cells):
        used.append(hours[0])
        cells = [
            date and f"{date} {hour}:00" for date, hour in zip(cells, _text(hours[0]), strict=True)
        ]
    if len(used) > 1 and dates:  # a row without its clock time is not at midnight
        cells = [cell if not cell or ":" in cell else f"{cell} ?" for cell in cells]
    return used, cells


def _compact_date(column: Column) -> list[str] | None:
    matches = [_COMPACT_DATE.fullmatch(cell) for cell in _text(column)]
    if not all(matches) or not re.search("date|yy|stamp", column.heading, re.IGNORECASE):
        return None
    if len(matches[0][0] if matches[0] else "") == 10 and "yy" not in column.heading.lower():
        return None  # ten digits may also be seconds since 1970
    return ["{}-{}-{} {}:{}:{}".format(*match.groups("00")) for match in matches if match]


def _counted_column(table: Table) -> Column:
    """The first column of numbers, unless the header says that the time is another."""
    numeric = [column for column in table.columns if column.holds_values]
    if not numeric:
        raise InputError(f"{table.source}: no column holds times")
    named = (c for c in numeric if TIME_NAME.fullmatch(c.name) and c.name != "T")
    units = (c for c in numeric if len(c.heading) > 1 and quantities(c.heading) == ["s"])
    return (
        next(named, None)
        or next(units, None)
        or next((c for c in numeric if c.name == "T" and c.position == 1), numeric[0])
    )


def _stated_zone(table: Table, used: list[Column]) -> str | None:
    headings = " ".join(f"{column.heading} {column.below}" for column in used)
    if zone := zones.one_zone(
        zones.mentioned(headings, in_heading=True), f"{table.source}: its header"
    ):
        return zone
    names = [name for line in table.preamble for name in zones.in_preamble(line)]
    return zones.one_zone(names, f"{table.source}: its header")


def _dated(
    table: Table, used: list[Column], cells: list[str], zone: str | None
) -> tuple[list[datetime], str]:
    """The moments of the rows that have one, in UTC, and their zone in words."""
    rows = [row for row, cell in enumerate(cells) if cell]
    lines = [table.lines[row] for row in rows]
    headings = " ".join(f"{c.heading} {c.below}" for c in used)
    moments, names = read_dates([cells[row] for row in rows], lines, table.source, headings)
    for column in table.columns:
        if column.mostly(zones.is_zone) or re.fullmatch(
            r"tz(_cd)?|time[ _]?zone", column.heading, re.IGNORECASE
        ):
            used.append(column)
            own = _text(column)
            names = [name or own[row] for name, row in zip(names, rows, strict=True)]
    common = zone or (None if all(names) else _stated_zone(table, used))
    known: dict[str, tzinfo] = {}
    for name in dict.fromkeys(names):
        american = zones.AMERICAN.get(name.upper()) if table.agency == "USGS" else None
        found = zones.zone_named(f"{american:+}" if american else name or common or "UTC")
        if found is None and zone is None:
            raise InputError(
                f"{table.source}, line {lines[names.index(name)]}: {name[:40]!r} settles no zone. "
                f"{zones.ADVICE}"
            )
        known[name] = found or zones.zone_named(zone or "UTC") or UTC
    unstated = "UTC" if table.agency in ("BODC", "NDBC") else "UTC, which is assumed"
    described = " and ".join(dict.fromkeys(name or common or unstated for name in known))
    return zones.to_utc(
        moments, [known[name] for name in names], lines, table.source
    ), f"dates in {described}"


def _from_start(moment: datetime, start: datetime | None, source: str) -> float:
    if start is None:
        raise InputError(
            f"{source} gives dates, from {moment}. Set run.start to the date of t = 0."
        )
    return (moment - start) / timedelta(seconds=1)


def _counted(
    table: Table, column: Column, start: datetime | None, zone: str | None, units: str | None
) -> Times:
    """Times in plain numbers, from t = 0 or from a date, as in "hours since 2024-03-15"."""
    counts, where = table.numbers(column), f"{table.source}, the column of times"
    if since := _SINCE.search(units or f"{column.heading} ({column.below})"):
        epoch = Table(table.source, [], table.lines[:1], table.preamble)
        (origin,), dates = _dated(
            epoch, [Column(0, [], column.heading.replace(since[0], ""))], [since[2].strip()], zone
        )
        seconds = counts * to_si(since[1], "s", where, "time_units") + _from_start(
            origin, start, table.source
        )
        return Times(seconds, [column], f"{since[0].strip()}, {dates}")
    unit = units or table.unit(column, "s", "time_units")
    if (
        units is None
        and _CALENDAR.search(column.heading)
        and (not unit or "date" not in column.heading.lower())
    ):
        raise InputError(
            f"{table.source}: the column {column} holds plain numbers. Save dates as YYYY-MM-DD, "
            'or set `time_units`, as in "days since 1899-12-30".'
        )
    described = f"times in {unit}" if unit else "times in s, which is assumed"
    return Times(counts * to_si(unit, "s", where, "time_units"), [column], described)


def read_times(table: Table, start: datetime | None, zone: str | None, units: str | None) -> Times:
    """A table's times. Dates count from `start`, and `zone` and `units` overrule the header's."""
    found = _date_in_parts(table) or _date_with_clock(table)
    if found is None:
        column = _counted_column(table)
        if units or not (compact := _compact_date(column)):
            times = _counted(table, column, start, zone, units)
            if zone and "dates" not in times.description:
                raise InputError(
                    f"{table.source}: `timezone` is for dates, and its times are plain numbers"
                )
            return times
        found = [column], compact
    if units:
        raise InputError(
            f"{table.source}: "
            "`time_units` is for plain numbers, and its times are dates or clock times"
        )
    (used, cells), seconds = found, np.full(len(table.lines), np.nan)
    rows = [row for row, cell in enumerate(cells) if cell]
    if not rows:
        raise InputError(f"{table.source}: no row has a time")
    if used[0].mostly(is_clock):
        if zone:
            raise InputError(
                f"{table.source}: `timezone` is for dates, and it has clock times alone"
            )
        seconds[rows] = read_clock_times(
            [cells[n] for n in rows], [table.lines[n] for n in rows], table.source
        )
        if re.search(r"\bm(m|in):s(s|ec)\b", used[0].heading.lower()) and all(
            cells[n].count(":") == 1 for n in rows
        ):
            return Times(seconds / 60, used, "minutes and seconds from t = 0")
        return Times(seconds, used, "clock times, with t = 0 at 00:00")
    try:
        moments, described = _dated(table, used, cells, zone)
    except OverflowError:
        raise InputError(f"{table.source}: a date is outside the calendar") from None
    seconds[rows] = [_from_start(moment, start, table.source) for moment in moments]
    return Times(seconds, used, described)
