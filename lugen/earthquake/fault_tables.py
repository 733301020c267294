"""Faults in a table with headings: NOAA's SIFT unit sources, or a user's own."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ..case.earthquake_table import Reference
from ..errors import InputError
from ..io.columns import Column, Table
from ..io.tables import parse_table
from ..io.units import factor
from .subfaults import TO_TOP_CENTRE, Subfaults

# A heading means the first of these that has one of its words.
WORDS = {
    "rise_time": "rise risetime trise",
    "start": "start trup rupture onset",
    "lon": "lon long longitude lng",
    "lat": "lat latitude",
    "x": "x easting",
    "y": "y northing",
    "depth": "depth z ztop",
    "length": "length len l",
    "width": "width wid w",
    "slip": "slip",
    "strike": "strike strk",
    "dip": "dip",
    "rake": "rake",
}
NEEDED = ("depth", "strike", "dip", "length", "width")
SI = dict.fromkeys(("x", "y", "depth", "length", "width", "slip"), "m")
SI |= dict.fromkeys(("start", "rise_time"), "s")
LARGEST_IN_KM = 1500  # a subfault that is smaller than this is not in metres


def unplaced() -> InputError:
    known = ", ".join(f'"{name}"' for name in TO_TOP_CENTRE)
    return InputError(
        "it does not say which point of a subfault its places and depths are for. "
        f"Set earthquake.reference to one of {known}."
    )


def _words(column: Column) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", f"{column.heading} {column.below}")
    return re.findall(r"[a-z]+", spaced.lower())


def _point(column: Column) -> Reference | None:
    """The one that a heading names."""
    words = set(_words(column))
    if words & {"top", "upper", "ztop"}:
        return "top corner" if "corner" in words else "top centre"
    if words & {"bottom", "lower"}:
        return "bottom centre"
    return "centre" if words & {"centre", "center", "centroid"} else None


def _columns(table: Table) -> dict[str, Column]:
    found: dict[str, Column] = {}
    for column in table.columns:
        words = set(_words(column))
        name = next((name for name, own in WORDS.items() if words & set(own.split())), None)
        if name in found:
            raise InputError(f"the columns {found[name]} and {column} could both be the {name}")
        if name:
            found[name] = column
    place = ("x", "y") if "x" in found and "lon" not in found else ("lon", "lat")
    if absent := [name for name in (*place, *NEEDED) if name not in found]:
        raise InputError(f"as a table of faults it has no column for {', '.join(absent)}")
    others = {"x", "y", "lon", "lat"} - set(place)
    return {name: column for name, column in found.items() if name not in others}


def _in_si(table: Table, columns: dict[str, Column]) -> tuple[dict[str, Any], list[str]]:
    """The values, and the units that had to be guessed."""
    values = {name: table.numbers(column) for name, column in columns.items()}
    stated = {
        name: next(filter(None, (factor(word, SI[name]) for word in _words(column)[::-1])), None)
        for name, column in columns.items()
        if name in SI
    }
    sizes = np.nan_to_num([values["length"], values["width"]])
    usual = stated["length"] or stated["width"] or (1e3 if sizes.max() < LARGEST_IN_KM else 1.0)
    guesses = []
    for name, unit in stated.items():
        if unit is None:
            unit = usual if name in NEEDED else 1.0
            guesses.append(f"{name} in {'km' if unit == 1e3 else SI[name]}")
        values[name] = unit * values[name]
    return values, guesses


def read_table(text: str, source: str, reference: Reference | None) -> Subfaults:
    table = parse_table(text, source)
    try:
        columns = _columns(table)
        is_sift = any("".join(_words(column)) == "unitsrc" for column in table.columns)
        place, depth = _point(columns.get("lon") or columns["x"]), _point(columns["depth"])
        if is_sift:
            place, depth = "bottom centre", "top centre"
        if reference:
            place, depth = reference, _point(columns["depth"])
        if place is None:
            raise unplaced()
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
    values, guesses = _in_si(table, columns)
    if in_degrees := "lon" in values:
        values["x"], values["y"] = values.pop("lon"), values.pop("lat")
    remark = f"{'a SIFT' if is_sift else 'a'} table, placed by the {place}"
    if depth and TO_TOP_CENTRE[depth][1] != TO_TOP_CENTRE[place][1]:
        remark += f", with the depth of the {depth}"
    if guesses:
        remark += f"; assumed are {', '.join(guesses)}"
    return replace(Subfaults.of(in_degrees, **values).from_reference(place, depth), remark=remark)
