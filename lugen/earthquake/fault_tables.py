"""Faults in a table with headings: NOAA's SIFT unit sources, or a user's own."""

import re
import warnings
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..case.earthquake_table import FaultColumn, Reference
from ..errors import InputError, about, counted
from ..io.columns import Column, Table
from ..io.tables import parse_table
from . import format_2
from .fault_headings import QUANTITIES, Heading, to_own_unit, words_of
from .subfaults import TO_TOP_CENTRE, Subfaults

NEEDED = ("depth", "strike", "dip", "length", "width")
ANGLES = ("strike", "dip", "rake")
LARGEST_IN_KM = 1500  # a subfault that is smaller than this is not in metres
Chosen = Mapping[Any, FaultColumn | str | int]  # earthquake.columns


def unplaced() -> InputError:
    known = ", ".join(f'"{name}"' for name in TO_TOP_CENTRE)
    return InputError(
        "it does not say which point of a subfault its places and depths are for. "
        f"Set earthquake.reference to one of {known}."
    )


def _listed(columns: list[Column]) -> str:
    return ", ".join(map(str, columns[:20])) + (" and more" if len(columns) > 20 else "")


def _setting(name: str, column: Column, units: str = "") -> str:
    """The key that takes a column for a quantity, as a case would have it."""
    chosen = f'"{column.heading[:60]}"' if column.heading else column.position
    value = f'{{ variable = {chosen}, units = "{units}" }}' if units else chosen
    return f"earthquake.columns = {{ {name} = {value} }}"


def _chosen(table: Table, name: str, given: FaultColumn | str | int) -> Heading:
    variable = given.variable if isinstance(given, FaultColumn) else given
    found = (
        table.named(variable, table.columns)
        if isinstance(variable, str)
        else [column for column in table.columns if column.position == variable]
    )
    if len(found) != 1:
        raise InputError(
            f"earthquake.columns.{name}: {counted(len(found), 'column')} fit {variable!r}. "
            f"Its columns are {_listed(table.columns)}."
        )
    return Heading(found[0], name)


def _recognised(columns: list[Column], name: str, point: Reference | None) -> Heading | None:
    """The column of a quantity. Of several, the least doubtful, and then that for `point`."""

    def rank(heading: Heading) -> tuple[int | None, int]:
        points = [*TO_TOP_CENTRE]
        order = [point, None, *points] if point else [*points, None]
        return heading.doubt, order.index(heading.point)

    fitting = [one for column in columns if (one := Heading(column, name)).doubt is not None]
    if not fitting:
        return None
    best, *others = sorted(fitting, key=rank)
    if others and rank(second := others[0]) == rank(best):
        raise InputError(
            f"the columns {best.column} and {second.column} could both be the {name}. "
            f"Choose one, as in {_setting(name, best.column)}."
        )
    if best.doubt == 2:
        warnings.warn(
            f"earthquake.file: the column {best.column} is taken as the {name}, though lugen does "
            f"not know the word {best.strange_words[0]!r}. If that is right, set "
            f"{_setting(name, best.column)}.",
            stacklevel=1,
        )
    return best


def _headings(table: Table, chosen: Chosen, reference: Reference | None) -> dict[str, Heading]:
    found = {name: _chosen(table, name, one) for name, one in chosen.items()}

    def look_for(name: str, point: Reference | None = None, otherwise: str = "") -> None:
        free = [c for c in table.columns if all(c is not one.column for one in found.values())]
        if name not in found and (heading := _recognised(free, name, point)):
            found[name] = heading
        for column in free if otherwise and name not in found else ():
            if words_of(f"{column.heading} {column.below}")[:2] == [otherwise, "deg"]:
                found[name] = Heading(column, name)

    if {"x", "y"} & set(found) and {"lon", "lat"} & set(found):
        raise InputError("earthquake.columns: give lon and lat, or x and y")
    if not {"x", "y"} & set(found):
        look_for("lon", reference, otherwise="x")
    if not {"lon", "lat"} & set(found):
        look_for("x", reference)
    place = ("x", "y") if {"x", "y"} & set(found) else ("lon", "lat")
    point = reference or (found[place[0]].point if place[0] in found else None)
    look_for(place[1], point, otherwise="y" if place[1] == "lat" else "")
    for name in (*NEEDED, "rake", "slip", "rise_time", "start"):
        look_for(name, point)
    if absent := [name for name in (*place, *NEEDED) if name not in found]:
        raise InputError(
            f"as a table of faults it has no column for {', '.join(absent)}. Its columns are "
            f"{_listed(table.columns)}. Name one that is not recognised, as in "
            f'earthquake.columns = {{ {absent[0]} = "HEADING" }}.'
        )
    return found


def _stated_unit(table: Table, heading: Heading, given: object) -> float | None:
    """The factor to metres, seconds or degrees: by the case, the heading, or a line above."""
    name, column = heading.quantity, heading.column
    si = QUANTITIES[name][0]
    if isinstance(given, FaultColumn) and given.units:
        if (unit := to_own_unit(given.units, si)) is None:
            raise InputError(f"earthquake.columns.{name}: {given.units!r} does not convert to {si}")
        return unit
    units = {to_own_unit(word, si) for word in heading.units}
    if len(units) > 1 or heading.unknown_unit or heading.has_other_unit:
        raise InputError(
            f"the unit of the column {column} cannot be settled as one that converts to {si}. "
            f"State it, as in {_setting(name, column, si)}."
        )
    subject = f"{name}|angle" if name in ANGLES else name.replace("_", ".")
    said = re.findall(
        rf"(?i)\b(?:{subject})s?\b(?:(?!\bin\b)[a-z, ]){{0,40}}\bin ([a-z]+)",
        "\n".join(table.preamble),
    )
    return next(filter(None, [*units, *(to_own_unit(word, si) for word in said)]), None)


def _require_degrees(values: dict[str, Any], stated: dict[str, Any], dip: Column) -> None:
    """Refuse angles that state no unit and could be in radians."""
    angles = [name for name in ANGLES if name in values]
    if not (unstated := [name for name in angles if stated[name] is None]):
        return
    units = {stated[name] for name in angles} - {None}
    small = all((np.abs(values[name]) < (1.58 if name == "dip" else 6.3)).all() for name in angles)
    if units - {1.0} or (small and not units):
        raise InputError(
            f"its {' and '.join(unstated)} could be in radians. State each unit in its heading, "
            f"or as in {_setting('dip', dip, 'rad')}."
        )


def _in_own_units(
    table: Table, headings: dict[str, Heading], chosen: Chosen
) -> tuple[dict[str, Any], dict[str, float], list[str]]:
    """The values, the factors that they took, and the units that had to be guessed."""
    values = {name: table.numbers(heading.column) for name, heading in headings.items()}
    padding = np.isnan(list(values.values())).all(axis=0)
    values = {name: column[~padding] for name, column in values.items()}
    with about(table.source):
        if padding.all():
            raise InputError("it holds no subfaults")
        stated = {
            name: _stated_unit(table, one, chosen.get(name)) for name, one in headings.items()
        }
        _require_degrees(values, stated, headings["dip"].column)
        for name, heading in headings.items():
            if heading.reversed and (values[name] < 0).any():
                raise InputError(
                    f"the column {heading.column} counts west or south, and has negative values"
                )
    sizes = np.nan_to_num([values["length"], values["width"]])
    usual = stated["length"] or stated["width"] or (1e3 if sizes.max() < LARGEST_IN_KM else 1.0)
    factors, guesses = {}, []
    for name, unit in stated.items():
        si = QUANTITIES[name][0]
        factors[name] = unit or (usual if name in NEEDED and si == "m" else 1.0)
        if unit is None and si != "deg":
            spelled = {1e3: "km", 1.0: si}.get(factors[name], f"units of {factors[name]:g} m")
            guesses.append(f"{name} in {spelled}")
        values[name] = (-1 if headings[name].reversed else 1) * factors[name] * values[name]
    return values, factors, guesses


def _points(
    headings: dict[str, Heading], reference: Reference | None, is_sift: bool
) -> tuple[Reference, Reference | None]:
    """The reference points of a subfault that the positions, and the depths, are given for."""
    if reference:
        return reference, headings["depth"].point
    if is_sift:
        return "bottom centre", "top centre"
    points = {one.point for name, one in headings.items() if name in ("lon", "lat", "x", "y")}
    if len(known := [point for point in points if point]) != 1:
        raise unplaced()
    return known[0], headings["depth"].point


def _without_repeats(values: dict[str, Any], source: str) -> dict[str, Any]:
    rows = np.column_stack(list(values.values()))
    kept = np.sort(np.unique(rows, axis=0, return_index=True)[1])
    if len(kept) < len(rows):
        warnings.warn(
            f"{source} repeats {counted(len(rows) - len(kept), 'subfault')}; each counts once",
            stacklevel=1,
        )
    return {name: column[kept] for name, column in values.items()}


def read_table(
    text: str, source: str, reference: Reference | None, chosen: Chosen, first_format: int
) -> Subfaults:
    table = parse_table(text, source)
    is_sift = any("".join(words_of(column.heading)) == "unitsrc" for column in table.columns)
    if first_format < 3:
        return format_2.table_of_faults(table, reference, is_sift)
    with about(source):
        headings = _headings(table, chosen, reference)
        place, depth = _points(headings, reference, is_sift)
    values, factors, guesses = _in_own_units(table, headings, chosen)
    values = _without_repeats(values, source)
    if in_degrees := "lon" in values:
        values["x"], values["y"] = values.pop("lon"), values.pop("lat")
    remark = f"{'a SIFT' if is_sift else 'a'} table, placed by the {place}"
    if depth and TO_TOP_CENTRE[depth][1] != TO_TOP_CENTRE[place][1]:
        remark += f", with the depth of the {depth}"
    if guesses:
        remark += f"; assumed are {', '.join(guesses)}"
    taken = [heading.column for heading in headings.values()]
    if unused := [c for c in table.columns if c not in taken and (c.heading or c.sample)]:
        remark += f"; passed over: {_listed(unused)}"
    return replace(
        Subfaults.of(in_degrees, **values).from_reference(place, depth),
        remark=remark,
        in_metres=frozenset(name for name in ("depth", "length") if factors[name] == 1),
        is_table=True,
    )
