"""Dates and clock times, as the cells of a table spell them."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta

from ..errors import InputError

_CLOCK = r"(\d{1,4}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([AaPp])[Mm])?"
_ZONE = r" ?((?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?|Z|[A-Z]{2,4}[TCZ])?"
_DAY = r"(\d{4}|\d\d?)([-/.])(\d\d?|[A-Za-z]{3})[-/.](\d{4}|\d\d?)"
_DATE = re.compile(rf"{_DAY}(?:[T _]+{_CLOCK}{_ZONE})?")
_DURATION = re.compile(_CLOCK)
HALF_DAY = re.compile(r"[AaPp][Mm]")
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]


_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})[a-z]{{0,6}}\.?"
_SPELLED = [
    re.compile(rf"\b{order},? (?P<year>\d{{4}})\b", re.IGNORECASE)
    for order in (rf"(?P<day>\d\d?)\.? {_MONTH}", rf"{_MONTH} (?P<day>\d\d?)")
]


def with_iso_dates(text: str) -> str:
    """The text with dates such as "Feb 13, 2024" as 2024-2-13, so that each stays one cell."""
    for spelled in _SPELLED:
        if spelled.search(text, 0, 100_000):
            text = spelled.sub(
                lambda m: f"{m['year']}-{_MONTHS.index(m['month'].lower()) + 1}-{m['day']}", text
            )
    return text


def is_date(cell: str) -> bool:
    return bool(_DATE.fullmatch(cell))


def is_clock(cell: str) -> bool:
    return bool(_DURATION.fullmatch(cell))


def in_utc(moment: datetime) -> datetime:
    """The moment in UTC, as a naive datetime. One that names no zone is taken as UTC."""
    return moment.astimezone(UTC).replace(tzinfo=None) if moment.tzinfo else moment


def _seconds(
    hours: str | None, minutes: str | None, seconds: str | None, half: str | None
) -> float:
    hour = int(hours or 0)
    if half:
        hour = hour % 12 + 12 * (half in "Pp")
    return 3600 * hour + 60 * int(minutes or 0) + float((seconds or "0").replace(",", "."))


def _day_first(parts: Sequence[Sequence[str]], heading: str) -> bool | None:
    """Whether 01/02/2024 is in February, by the other dates or the heading. None if unclear."""
    unsettled = [
        (int(a), int(b)) for a, mark, b, *_ in parts if len(a) < 4 and mark != "." and b.isdigit()
    ]
    if all(a == b for a, b in unsettled) or any(a > 12 for a, _ in unsettled):
        return True
    if any(b > 12 for _, b in unsettled) or re.search(r"mm?[-/]dd?[-/]yy", heading, re.IGNORECASE):
        return False
    return True if re.search(r"dd?[-/]mm?[-/]yy", heading, re.IGNORECASE) else None


def _parts(
    pattern: re.Pattern[str], cells: Sequence[str], lines: Sequence[int], source: str
) -> list[tuple[str, ...]]:
    parts = []
    for cell, line in zip(cells, lines, strict=True):
        if not (match := pattern.fullmatch(cell)):
            raise InputError(f"{source}, line {line}: {cell[:40]!r} is not a time")
        parts.append(match.groups())
    return parts


def read_clock_times(cells: Sequence[str], lines: Sequence[int], source: str) -> list[float]:
    """The clock times, in seconds from midnight."""
    times = [_seconds(*part) for part in _parts(_DURATION, cells, lines, source)]
    if times not in (sorted(times), sorted(times, reverse=True)):
        raise InputError(
            f"{source}: the clock times turn back, as if past midnight. Add the dates."
        )
    return times


def read_dates(
    cells: Sequence[str], lines: Sequence[int], source: str, heading: str
) -> tuple[list[datetime], list[str]]:
    """Each date in its own local time, and the zone that each names, if any."""
    parts = _parts(_DATE, cells, lines, source)
    if (day_first := _day_first(parts, heading)) is None:
        raise InputError(
            f"{source}, line {lines[0]}: in {cells[0]!r} the day cannot be told from the month. "
            "Write dates as YYYY-MM-DD."
        )
    moments = []
    for (a, _, b, c, *clock, _), cell, line in zip(parts, cells, lines, strict=True):
        try:
            if len(a) < 4 and len(c) < 4:
                raise ValueError("the year needs four digits")
            middle = int(b) if b.isdigit() else _MONTHS.index(b.lower()) + 1
            date = (int(a), middle, int(c)) if len(a) == 4 else (int(c), middle, int(a))
            if len(a) < 4 and not day_first:
                date = (int(c), int(a), middle)
            if (seconds := _seconds(*clock)) > 86400 or int(clock[1] or 0) > 59:
                raise ValueError("a day has no such time")
            moments.append(datetime(*date) + timedelta(seconds=seconds))
        except (ValueError, OverflowError) as error:
            raise InputError(f"{source}, line {line}: {cell!r} is not a date: {error}") from None
    return moments, [part[-1] or "" for part in parts]
