"""The layouts in which agencies publish records. NOAA's CO-OPS files are ordinary tables."""

import re

import numpy as np

from ..errors import InputError
from .columns import NUMBER, Table
from .gesla import as_gesla, is_gesla
from .markers import declared_markers, stray_markers
from .rows import SPACES, split
from .tables import columns_of, parse_table

_RDB_FORMATS = re.compile(r"^\d*[sdn](\t\d*[sdn])+[ \t]*$", re.MULTILINE)
_RDB_UNITS = {"00060": "cfs", "00061": "cfs", "72137": "cfs", "30208": "m3/s", "30207": "m"}
_RDB_UNITS |= dict.fromkeys(
    ("00062", "00065", "62614", "62615", "62619", "62620", "63160", "72279"), "ft"
)
_BODC_HEADINGS = re.compile(r"^ *Cycle +Date +Time +(.+)\n.*yyyy mm dd.*$", re.MULTILINE)
_FLAG_HEADING = re.compile(r"flag|qual|\bq[ac]\b|status", re.IGNORECASE)
_REMARK_HEADING = re.compile(r"(remark|comment|note|description)s?", re.IGNORECASE)
_DOUBTS = re.compile(r"\b(bad|fail|invalid|reject|suspect|doubt|wrong|erroneous)", re.IGNORECASE)
_NDBC_HEADINGS = re.compile(r"^#?YY(YY)? +MM +DD +hh\b", re.MULTILINE)


def _rows_after(text: str, place: int, delimiter: str, source: str) -> Table:
    first = text.count("\n", 0, place) + 1
    lines = {
        first + n: line
        for n, line in enumerate(text[place:].split("\n"))
        if line.strip() and line[0] != "#"
    }
    if not lines:
        raise InputError(f"{source} has headings and no rows")
    rows = [split(line, delimiter) for line in lines.values()]
    return Table(source, columns_of(rows, list(lines), delimiter, source), list(lines))


def _give_headings(table: Table, headings: list[str]) -> None:
    if len(headings) < len(table.columns):
        raise InputError(
            f"{table.source}: "
            f"the header has {len(headings)} columns and the rows {len(table.columns)}"
        )
    for column, heading in zip(table.columns, headings, strict=False):
        column.heading = heading


def _usgs(text: str, formats: re.Match[str], source: str) -> Table:
    """A USGS table in the RDB format.

    A row of formats follows the headings, and comments describe each parameter, ending in its unit.
    """
    *comments, headings = text[: formats.start()].rstrip("\n").split("\n")
    table = _rows_after(text, formats.end(), "\t", source)
    _give_headings(table, split(headings, "\t"))
    for column, form in zip(table.columns, formats[0].split(), strict=False):
        column.is_label = not form.endswith("n")
        if not column.is_label:  # words such as "Ice" and "Eqp" say why there is no value
            column.cells = [cell if re.search(r"\d", cell) else "" for cell in column.cells]
            codes = column.heading.split("_")
            described = next(
                (line for line in comments if line.lstrip("#").split()[: len(codes)] == codes), ""
            )
            stated = re.search(r"\b(cubic \w+ per second|feet|meters|inches)\b(?! per)", described)
            known = next((_RDB_UNITS[code] for code in codes[1:] if code in _RDB_UNITS), "")
            column.below = stated[1] if stated else known or "(not stated)"
    table.agency = "USGS"
    return table


def _bodc(text: str, headings: re.Match[str], source: str) -> Table:
    """A BODC table. A letter after a value flags it: N null, M improbable and T interpolated."""
    table = _rows_after(text, headings.end(), SPACES, source)
    _give_headings(table, ["Cycle", "Date", "Time", *headings[1].split()])
    table.columns[0].is_label = True
    for column in table.columns[3:]:
        flags = [
            cell[-1] if cell[-1] in "MNT" and NUMBER.fullmatch(cell[:-1]) else ""
            for cell in column.cells
        ]
        cells = zip(column.cells, flags, strict=True)
        column.cells = ["" if flag == "N" else cell.removesuffix(flag) for cell, flag in cells]
        column.doubtful = np.array(flags) == "M"
        column.is_secondary = column.heading.lower() == "residual"
        column.below = "m" if column.is_secondary or column.heading.startswith("ASLV") else ""
    table.agency = "BODC"
    return table


def _ndbc(text: str, source: str) -> Table:
    """An NDBC table, in which MM and numbers such as 999 mean no value.

    A DART buoy's column T tells how finely a row was sampled.
    """
    table = parse_table(
        re.sub(r"(?m)^(\d.*\bMM\b.*)", lambda row: re.sub(r"\bMM\b", "NaN", row[1]), text), source
    )
    for column in table.columns[5:]:
        column.is_label = column.heading == "T"
        if column.holds_values:
            values = table.numbers(column)
            nines = np.isin(values, (99, 999, 9999))
            column.cells = np.where(nines if nines.all() else stray_markers(values), np.nan, values)
    table.preference = next(
        (table.numbers(column) for column in table.columns if column.heading == "T"), None
    )
    table.agency = "NDBC"
    return table


def _mark_doubtful(table: Table) -> None:
    """Mark the values that a later column of quality flags calls bad or suspect."""
    for flags in table.columns:
        if _FLAG_HEADING.search(flags.heading) and not flags.holds_values:
            doubtful = np.array([bool(_DOUBTS.search(str(cell))) for cell in flags.cells])
            for column in reversed(table.columns[: flags.position - 1]):
                if column.holds_values:
                    column.doubtful = doubtful
                    break


def read_table(text: str, source: str, decimal: str | None, first_format: int) -> Table:
    """A table of records, in an agency's layout or as plain columns.

    A run that was begun in format 2 ignored GESLA's flags and declared markers.
    """
    head = text[:200_000]
    if formats := _RDB_FORMATS.search(head):
        return _usgs(text, formats, source)
    if headings := _BODC_HEADINGS.search(head):
        return _bodc(text, headings, source)
    if _NDBC_HEADINGS.search(head):
        return _ndbc(text, source)
    table = parse_table(text, source, decimal)
    if first_format < 3:
        for column in table.columns:
            column.problem = ""
    elif is_gesla(head):
        return as_gesla(table, head)
    else:
        table.markers = declared_markers(table.preamble)
        _mark_doubtful(table)
        for column in table.columns:
            if _REMARK_HEADING.fullmatch(column.heading) and not column.mostly(NUMBER.fullmatch):
                column.is_secondary = True
    return table
