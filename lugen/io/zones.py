"""Time zones, as files and cases name them."""

import re
import warnings
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo

from ..errors import InputError

_HOURS = {
    "UTC GMT UT Z WET": 0,
    "CET MEZ WEST": 1,
    "CEST MESZ EET SAST": 2,
    "EEST MSK": 3,
    "WIB": 7,
    "AWST HKT SGT WITA": 8,
    "JST KST": 9,
    "ACST": 9.5,
    "AEST": 10,
    "ACDT": 10.5,
    "AEDT": 11,
    "NZST": 12,
    "NZDT": 13,
    "EDT": -4,
    "EST CDT": -5,
    "MDT": -6,
    "MST PDT": -7,
    "PST AKDT": -8,
    "AKST HDT": -9,
    "HST": -10,
}
ABBREVIATIONS = {name: hours for names, hours in _HOURS.items() for name in names.split()}
# These mean other zones elsewhere.
AMERICAN = {"CST": -6, "AST": -4, "ADT": -3, "SST": -11, "GST": 10, "CHST": 10}
_UNSETTLED = {*AMERICAN, "BST", "IST", "LST", "LDT", "LT", "DST", "ET", "CT", "PT"}
_OFFSET = re.compile(r"(?:UTC|GMT)? ?([+-]) ?(\d\d?)(?::?(\d\d)|\.(\d+))?(?: ?h)?", re.IGNORECASE)
_MENTION = re.compile(
    r"(?:UTC|GMT) ?[+-] ?\d\d?(?::?\d\d|\.\d+)?|(?<![\w:+-])[+-]\d\d:?\d\d\b"
    r"|(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific|US)(?:/[A-Za-z_-]+)+"
    r"|(?:standard|daylight|summer|eastern|central|mountain|pacific)[ _]time|[A-Za-z]+",
    re.IGNORECASE,
)
_LOCAL = re.compile(r"lo[ck]al(e|time)?|ortszeit|\w+[ _]time", re.IGNORECASE)
ADVICE = 'Set `timezone`, as in "America/New_York" or "-05:00".'


@cache
def zone_named(name: str) -> tzinfo | None:
    """The zone with this name or offset. None if the name is unknown or ambiguous."""
    if name.upper() in ABBREVIATIONS:
        return timezone(timedelta(hours=ABBREVIATIONS[name.upper()]))
    if match := _OFFSET.fullmatch(name):
        hours = int(match[2]) + int(match[3] or 0) / 60 + float(f"0.{match[4] or 0}")
        return (
            timezone(timedelta(hours=-hours if match[1] == "-" else hours)) if hours <= 14 else None
        )
    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        return None


def is_zone(cell: str) -> bool:
    return (
        cell in ABBREVIATIONS
        or cell in _UNSETTLED
        or bool(re.fullmatch(r"(UTC|GMT)[+-][\d:]+|[+-]\d\d:\d\d", cell))
    )


def mentioned(text: str, in_heading: bool) -> list[str]:
    """What a text says of zones, whether or not that settles one."""
    found = []
    for word in _MENTION.findall(text):
        spelled = word.upper() if in_heading or word.upper() in ("UTC", "GMT") else word
        abbreviated = len(word) > 1 and is_zone(spelled)
        bracketed = (
            in_heading
            and re.fullmatch(r"[A-Z]{1,4}T", word)
            and re.search(rf"[(\[] *{word} *[)\]]", text)
        )
        if abbreviated or bracketed or _LOCAL.fullmatch(word) or re.search("[/+-]", word):
            found.append(word)
    return found


def in_preamble(line: str) -> list[str]:
    """What a line above a table says of the zone of its times."""
    if re.search(r"retrieved|created|generated|download|export", line, re.IGNORECASE):
        return []
    names = mentioned(line, in_heading=False)
    if label := re.search(
        r"(?:time[ _]?zone|\btz)[\"']?\s*[:=,;\t][\s\"']*([^,;\t\"']+)", line, re.IGNORECASE
    ):
        return names or [label[1].strip()]
    if re.search(r"time|zeit", line, re.IGNORECASE):
        return names
    # Elsewhere only what can be nothing else counts.
    return [
        name
        for name in names
        if re.match(r"UTC|GMT|[A-Z]{1,3}[SD]T$|CET|LST", name) and name not in ("WEST", "SST")
    ]


def one_zone(names: list[str], where: str) -> str | None:
    """The zone that several mentions agree on.

    An offset settles words beside it, as in "local time (UTC+9)".
    """
    exact = [name for name in names if re.search("[/+-]", name)]
    zones = {zone_named(name) for name in exact or names}
    if None in zones or len(zones) > 1:
        raise InputError(
            f"{where} gives the times as {'/'.join(dict.fromkeys(names))}, which settles no zone. "
            f"{ADVICE}"
        )
    return (exact or names)[0] if names else None


def to_utc(
    moments: Sequence[datetime], zones: Sequence[tzinfo], lines: Sequence[int], source: str
) -> list[datetime]:
    """The moments in UTC. Where clocks go back, the rows' order tells the repeated hour apart."""
    rows = range(len(moments)) if moments[0] <= moments[-1] else range(len(moments) - 1, -1, -1)
    found, repeated = list(moments), list[int]()
    for row in [*rows, None]:
        first = second = timedelta()
        if row is not None:
            first, second = (
                zones[row].utcoffset(moments[row].replace(fold=n)) or timedelta() for n in (0, 1)
            )
            if first < second:
                raise InputError(
                    f"{source}, line {lines[row]}: clocks in {zones[row]} skipped {moments[row]}. "
                    "If the record keeps "
                    'standard time all year, set `timezone` to its offset, as in "-05:00".'
                )
            turned = repeated and (found[repeated[-1]] >= moments[row] - first)
            found[row] = moments[row] - (second if first > second and turned else first)
        if first > second and row is not None:
            repeated.append(row)
        elif repeated:
            if len({moments[n] - found[n] for n in repeated}) == 1:
                warnings.warn(
                    f"{source}, line {lines[repeated[0]]}: {moments[repeated[0]]} came twice; "
                    "the first is taken",
                    stacklevel=1,
                )
            repeated = []
    return found
