"""Places in a text table."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from .columns import Column
from .tables import parse_table
from .text import read_plain
from .units import to_si

IN_METRES = ("x", "easting"), ("y", "northing")
IN_DEGREES = ("lon", "long", "longitude"), ("lat", "latitude")


class Points(NamedTuple):
    xy: np.ndarray  # as (2, point)
    in_degrees: bool | None  # None if the file does not say
    columns: str  # in words
    others: list[str]  # the names of the columns that were not read


def _headed(columns: list[Column], names: tuple[tuple[str, ...], ...], path: Path) -> list[Column]:
    found = [[one for one in columns if one.name.casefold() in own] for own in names]
    if all(found) and (twice := max(found, key=len))[1:]:
        raise InputError(f"{path}: the columns {twice[0]} and {twice[1]} are of one coordinate")
    return [one[0] for one in found] if all(found) else []


def read_points(path: Path, prefer_degrees: bool) -> Points:
    """The points in the columns x and y, or lon and lat, or in two that have no headings."""
    table = parse_table(read_plain(path), str(path))
    kinds: list[bool | None] = [prefer_degrees, not prefer_degrees]
    pairs = {
        kind: _headed(table.columns, IN_DEGREES if kind else IN_METRES, path) for kind in kinds
    }
    if len(table.columns) == 2 and not any(one.heading for one in table.columns):
        pairs[None] = table.columns
    if not any(pairs.values()):
        headings = ", ".join(map(str, table.columns[:12]))
        raise InputError(
            f"{path}: it needs the columns x and y, or lon and lat, and has {headings}"
        )
    kind, columns = next(pair for pair in pairs.items() if pair[1])
    xy = np.array([table.numbers(one) for one in columns])
    if (blank := np.isnan(xy).any(axis=0)).any():
        raise InputError(f"{path}, line {table.lines[blank.argmax()]}: a coordinate is missing")
    if kind is False:
        xy *= [[to_si(table.unit(one, "m"), "m", str(path))] for one in columns]
    return Points(
        xy,
        kind,
        f"the columns {columns[0]} and {columns[1]}",
        [one.name for one in table.columns if not any(one is own for own in columns)],
    )
