"""A catalogue of scenarios: a CSV file whose rows change keys of a case."""

import csv
import io
import math
import re
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError, about, suggest
from ..io.benchmarks import PREFIX
from ..io.text import read_text
from .tables import MOST_MEMBERS, CaseTables
from .toml import parse_toml
from .uncertain import TABLES, parted
from .values import brief

MOST_BYTES = 2**28
OWN = "name", "rate", "weight"
REMARKS = "comment", "comments", "note", "notes", "description"
# Keys that scenarios may change, beside the tables that can be uncertain. They share all others.
ALSO_VARIED = re.compile(r"run\.start|scheme\.(?!precision|space|dt)\w+|nests\[\d+\]\.noise(\..+)?")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_YEARLY = re.compile(r"rate *[(\[] *(1?/|per |a )? *(year|yr|y|a)(\^?-1)? *[)\]]")


@dataclass(frozen=True)
class Catalogue:
    """The rows of a catalogue. Their cells stay text until a scenario is asked for."""

    path: Path
    folder: Path  # of the case
    keys: list[str]
    by: str  # "rate" or "weight"
    names: list[str]
    weights: list[float]  # or rates, as the file has them
    lines: list[int]
    rows: list[list[str]]

    def __len__(self) -> int:
        return len(self.rows)

    def place(self, number: int) -> str:
        return f"{self.path.name}, line {self.lines[number]}, scenario {brief(self.names[number])}"

    def changes(self, number: int) -> dict[str, Any]:
        """The keys that one scenario sets, with their values.

        A blank cell leaves the case's value. A table is set before the keys within it.
        """
        cells = sorted(zip(self.keys, self.rows[number], strict=True), key=lambda one: len(one[0]))
        changes: dict[str, Any] = {}
        for key, cell in cells:
            with about(key):
                changes |= {key: self._located(_value(cell), parted(key)[-1])} if cell else {}
        return changes

    def _located(self, value: Any, key: str | int) -> Any:
        """A value with its files found, which may lie beside the catalogue or beside the case."""
        if isinstance(value, Mapping):
            return {name: self._located(item, name) for name, item in value.items()}
        if isinstance(value, list):
            return [self._located(item, "") for item in value]
        if isinstance(value, str) and value.endswith(".py"):
            raise InputError("all scenarios have the case's spec files")
        if key != "file" or not isinstance(value, str) or value.startswith(PREFIX):
            return value
        own, of_case = self.path.parent / value, self.folder / value
        if own == of_case or len(value) > 250 or not own.exists():
            return value
        if of_case.exists() and not own.samefile(of_case):
            raise InputError(f"{value} could be {own} or {of_case}. Rename one of them.")
        return str(own)


def _value(cell: str) -> Any:
    """A cell's value, written as in a case file, except that text needs no quotes."""
    if _NUMBER.fullmatch(cell) and len(cell) < 400:
        return int(cell) if cell.lstrip("+-").isdigit() else float(cell)
    if cell.lower() in ("true", "false"):
        return cell.lower() == "true"
    if cell[0] not in "[{\"'":
        return cell
    if len(parsed := parse_toml(f"value = {cell}")) > 1:
        raise InputError(f"{brief(cell)} is more than one value")
    return parsed["value"]


def _weight(cell: str, by: str) -> float:
    """A scenario's rate or weight, which may be written as a fraction such as 1/500."""
    parts = [part.strip() for part in cell.split("/")]
    if len(parts) == 2 and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", parts[1]):
        raise InputError(f"{brief(cell)} may have a mark between thousands. Leave it out.")
    if len(parts) <= 2 and all(map(_NUMBER.fullmatch, parts)):
        above, below = map(float, [*parts, "1"][:2])
        if above >= 0 and below > 0 and above / below < 1e30:
            return above / below
    raise InputError(f"its {by} must be a number that is not negative, not {brief(cell)}")


def _rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """The rows that are not blank, with their line numbers. The headings give the delimiter."""
    lines = ["" if re.match(r"#( |$)|sep=.$", line) else line for line in text.split("\n")]
    first = next((line for line in lines if line.strip(" \t,;")), "")
    delimiter = max(",;\t", key=first.count)
    points = re.search(r"(^|[;\t]) *[+-]?\d*\.\d+([eE][+-]?\d+)? *([;\t]|$)", text, re.MULTILINE)
    reader = csv.reader(
        io.StringIO("\n".join(lines)), delimiter=delimiter, skipinitialspace=True, strict=True
    )

    def with_point(cell: str) -> str:
        if delimiter == "," or "," not in cell or not _NUMBER.fullmatch(cell.replace(",", ".")):
            return cell
        if points:
            raise InputError(
                f"line {reader.line_num}: {cell} has a comma, and other numbers a decimal point"
            )
        return cell.replace(",", ".")

    try:
        for row in reader:
            if any(cells := [with_point(cell.strip().replace("\u2212", "-")) for cell in row]):
                yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"line {reader.line_num} is not CSV: {error}") from None


def _headings(cells: list[str]) -> list[str]:
    """The checked headings, with an empty string for each column that is not used."""
    headings, unused = [], []
    for cell in cells:
        word = "rate" if _YEARLY.fullmatch(cell.lower()) else cell.lower()
        table = str(parted(cell)[0]) if cell else ""
        if word in OWN or table in TABLES or ALSO_VARIED.fullmatch(cell):
            headings.append(word if word in OWN else cell)
            continue
        if table in CaseTables.model_fields and table != "title":
            raise InputError(
                f"the column {brief(cell)}: all scenarios of one output share this key"
            )
        if re.match(r"[A-Za-z]\w*(\[\d+\])?\.[A-Za-z]", cell):
            meant = [one + cell.removeprefix(table).lower() for one in TABLES]
            raise InputError(f"the column {brief(cell)} is no key. {suggest(cell, meant)}")
        headings.append("")
        unused += [brief(cell)] if cell and word not in REMARKS else []
    for twice in (one for n, one in enumerate(headings) if one and one in headings[:n]):
        raise InputError(f"two columns are headed {brief(twice)}")
    if ("rate" in headings) == ("weight" in headings):
        raise InputError(
            "it needs one column headed either rate (a year) or weight. "
            f"Its headings are {brief(cells)}."
        )
    if not set(headings) - {"", *OWN}:
        raise InputError("no column is headed by a key of the case, such as earthquake.magnitude")
    if unused:
        warnings.warn(
            f"scenarios.file: these columns are no keys of a case, and are not used: "
            f"{', '.join(unused[:12])}",
            stacklevel=1,
        )
    return headings


def _check_spreadsheet_mistakes(found: Catalogue) -> None:
    """Catch a row of totals, return periods given as rates, and a row meant as a comment."""
    *others, last = found.weights
    if (
        len(others) > 1
        and not any(found.rows[-1])
        and math.isclose(last, sum(others), rel_tol=0.01)
    ):
        raise InputError(
            f"line {found.lines[-1]} looks like a total, as it has the sum of the {found.by}s and "
            "sets no key. Remove it, or put it first if it is a scenario."
        )
    if found.by == "rate" and min(found.weights) >= 1 and max(found.weights) >= 10:
        warnings.warn(
            "scenarios.file: every scenario comes at least once a year. "
            "A return period of 100 years is the rate 1/100.",
            stacklevel=1,
        )
    if marked := [n for n, name in enumerate(found.names) if name.startswith("#")]:
        warnings.warn(
            f"{found.place(marked[0])} will run. A comment has a space after its #.", stacklevel=1
        )


def read_catalogue(path: Path, folder: Path) -> Catalogue:
    text, guessed = read_text(path, MOST_BYTES)
    if guessed:
        warnings.warn(f"{path} is not UTF-8 and was read as Windows-1252", stacklevel=1)
    with about(path.name):
        rows = _rows(text.replace("\u00a0", " "))
        headings = _headings(next(rows, (0, []))[1])
        keys = [one for one in headings if one not in ("", *OWN)]
        by = "rate" if "rate" in headings else "weight"
        found, first_lines = Catalogue(path, folder, keys, by, [], [], [], []), dict[str, int]()
        for line, cells in rows:
            with about(f"line {line}"):
                if len(cells) < len(headings) or any(cells[len(headings) :]):
                    raise InputError(
                        f"it has {len(cells)} cells for {len(headings)} headings. "
                        "A cell that holds a comma needs double quotes."
                    )
                row = dict(zip(headings, cells, strict=False))
                name = row.get("name") or f"line {line}"
                if first_lines.setdefault(name, line) != line:
                    raise InputError(f"line {first_lines[name]} has the name {brief(name)} too")
                found.weights.append(_weight(row[by], by))
            found.names.append(name)
            found.lines.append(line)
            found.rows.append([row[key] for key in keys])
        if not 0 < len(found) <= MOST_MEMBERS:
            raise InputError(f"it has {len(found):,} scenarios, and may have 1 to {MOST_MEMBERS:,}")
        if not math.fsum(found.weights):
            raise InputError(f"every {by} is 0")
        _check_spreadsheet_mistakes(found)
    return found
