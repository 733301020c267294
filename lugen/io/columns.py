"""A table as a text file holds it: columns of cells, each under its heading."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..errors import InputError
from .dates import is_clock, is_date
from .headings import name_of, plain_letters, unit_above, unit_of
from .units import factor, quantities, to_si

BLANKS = {"", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "--"}
NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eEdD][+-]?\d+)?", re.ASCII)
GROUPED = re.compile(  # with thousands separators
    r"[+-]?[1-9]\d{0,2}(?P<separator>[,.'\u2019 ])\d{3}((?P=separator)\d{3})*"
    r"((?!(?P=separator))(?P<mark>[.,])\d*)?",
    re.ASCII,
)
_STARTS_AS_NUMBER = re.compile(r"[<>~]?[+-]?[.,]?\d")


def is_blank(cell: str) -> bool:
    return cell.lower() in BLANKS


def is_datum(cell: str) -> bool:
    """Whether a cell is a number, a date or a time of day."""
    return (
        bool(NUMBER.fullmatch(cell) or GROUPED.fullmatch(cell)) or is_date(cell) or is_clock(cell)
    )


@dataclass(eq=False)
class Column:
    position: int  # in the file, from 1
    cells: Sequence[str] | np.ndarray  # an array where the file holds nothing but numbers
    heading: str = ""
    below: str = ""  # what a row of units says of it
    is_label: bool = False  # it describes the rows, and holds no measurement
    is_secondary: bool = False  # it is read only when it is asked for
    doubtful: np.ndarray | None = None  # the rows that the file flags as improbable
    aliases: tuple[str, ...] = ()  # in NetCDF, the names of its variable and of its station
    problem: str = ""  # why its numbers cannot be read
    remark: str = ""  # what was assumed in reading them

    @cached_property
    def name(self) -> str:
        return name_of(self.heading)

    @cached_property
    def sample(self) -> list[str]:
        """The first cells that are not blank."""
        if isinstance(self.cells, np.ndarray):
            return list(map(str, self.cells[~np.isnan(self.cells)][:50]))
        return [cell for cell in self.cells if not is_blank(cell)][:50]

    def mostly(self, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.sample) >= len(self.sample) > 0

    @cached_property
    def holds_values(self) -> bool:
        """Whether it holds numbers, even damaged ones, so that no other column takes its place."""
        if self.is_label or self.mostly(is_date) or self.mostly(is_clock):
            return False
        return (
            bool(self.sample)
            if isinstance(self.cells, np.ndarray)
            else any(map(_STARTS_AS_NUMBER.match, self.cells))
        )

    def __str__(self) -> str:
        return repr(self.heading[:60]) if self.heading else str(self.position)


@dataclass
class Table:
    source: str
    columns: list[Column]
    lines: Sequence[int]  # of each row, in the file
    # The lines above the data, but for the headings.
    preamble: list[str] = field(default_factory=list)
    agency: str = ""  # whose layout it has
    preference: np.ndarray | None = None  # among rows with the same time, the highest is taken
    markers: Sequence[float] = ()  # for no data, as the header declares them

    def numbers(self, column: Column, blanks: Sequence[str] = ()) -> np.ndarray:
        """A column's numbers, with NaN where a cell is blank or one of the further `blanks`."""
        if column.problem:
            raise InputError(f"{self.source}, {column.problem}")
        if isinstance(column.cells, np.ndarray):
            values = column.cells
        else:
            values = np.full(len(column.cells), np.nan)
            for row, cell in enumerate(column.cells):
                if NUMBER.fullmatch(cell):
                    values[row] = float(cell.replace(",", ".").lower().replace("d", "e"))
                elif not is_blank(cell) and cell not in blanks:
                    raise InputError(
                        f"{self.source}, line {self.lines[row]}: {cell[:40]!r} is not a number"
                    )
        if np.isinf(values).any():
            raise InputError(
                f"{self.source}, line {self.lines[np.isinf(values).argmax()]}: a value is infinite"
            )
        return values

    def unit(
        self, column: Column, si: str, key: str = "units", is_name: bool = False
    ) -> str | None:
        """A column's unit, as the file states it below the heading, in it, or above the table."""
        if column.aliases:  # a heading that was made of names holds no unit
            to_si(column.below, si, self.source, key)
            return column.below or None
        try:
            stated = unit_of(column.heading, si, key, is_name)
            if stated and factor(column.below, si) not in (None, factor(stated, si)):
                raise InputError(
                    f"the column {column} has two units, {stated} and {column.below}. Set `{key}`."
                )
            if not stated and column.below and not is_blank(column.below):
                in_a_row_of_units = any(quantities(other.below) for other in self.columns)
                stated = (
                    column.below if in_a_row_of_units else unit_of(f"_ {column.below}", si, key)
                )
            stated = stated or unit_above(self.preamble, si, key)
        except InputError as error:
            raise InputError(f"{self.source}: {error}") from None
        to_si(stated, si, self.source, key)
        return stated

    def named(self, name: str, among: Sequence[Column]) -> list[Column]:
        """The columns that fit a name best: exactly, then without the unit, then ignoring case."""
        for same in (str, str.casefold):
            for part in ("heading", "name"):
                if found := [
                    column
                    for column in among
                    if name and same(getattr(column, part)) == same(plain_letters(name))
                ]:
                    return found
        found = [c for c in among if name and name.casefold() in map(str.casefold, c.aliases)]
        return [column for column in found if not column.is_secondary] or found
