"""A table of faults as format 2 read it, so that a run that was begun then keeps its source.

One word of a heading settles the column, and angles are degrees whatever it says.
"""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ..case.earthquake_table import Reference
from ..errors import InputError
from ..io.columns import Column, Table
from ..io.units import factor
from .subfaults import Subfaults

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
SIZES = ("depth", "length", "width")
SI = dict.fromkeys(("x", "y", *SIZES, "slip"), "m") | dict.fromkeys(("start", "rise_time"), "s")


def _words(column: Column) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", f"{column.heading} {column.below}")
    return re.findall(r"[a-z]+", spaced.lower())


def _point(column: Column) -> Reference | None:
    words = set(_words(column))
    if words & {"top", "upper", "ztop"}:
        return "top corner" if "corner" in words else "top centre"
    if words & {"bottom", "lower"}:
        return "bottom centre"
    return "centre" if words & {"centre", "center", "centroid"} else None


def table_of_faults(table: Table, reference: Reference | None, is_sift: bool) -> Subfaults:
    named = {
        next((name for name, own in WORDS.items() if set(_words(c)) & set(own.split())), ""): c
        for c in table.columns
    }
    if in_degrees := "lon" in named:
        named |= {"x": named["lon"], "y": named.get("lat", named["lon"])}
    columns = {name: c for name, c in named.items() if name not in ("", "lon", "lat")}
    whole = {"x", "y", "strike", "dip", *SIZES} <= set(columns)
    place = whole and (reference or ("bottom centre" if is_sift else _point(columns["x"])))
    if not place:
        raise InputError(f"{table.source} is not the table that the run was begun with")
    values: dict[str, Any] = {name: table.numbers(column) for name, column in columns.items()}
    stated = {
        name: next(filter(None, (factor(word, SI[name]) for word in _words(column)[::-1])), None)
        for name, column in columns.items()
        if name in SI and not (in_degrees and name in "xy")
    }
    in_km = np.nan_to_num([values["length"], values["width"]]).max() < 1500
    usual = stated["length"] or stated["width"] or (1e3 if in_km else 1.0)
    for name, unit in stated.items():
        values[name] = (unit or (usual if name in SIZES else 1.0)) * values[name]
    depth = "top centre" if is_sift and not reference else _point(columns["depth"])
    faults = Subfaults.of(in_degrees, **values).from_reference(place, depth)
    return replace(faults, remark=f"a table, placed by the {place} and read as in format 2")
