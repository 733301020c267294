"""Decimal marks and thousands separators, settled for each column of a table.

"1,234.5" and "0,25" speak for themselves. "1,234" and "1.234" are read by the cells around them.
"""

import re
from dataclasses import dataclass, field

from .columns import GROUPED, NUMBER, Column, Table

_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_NAMES = {",": "comma", ".": "point"}
JUMP = 20  # times, between the numbers with a mark and those without, if the mark is decimal


@dataclass
class _Marks:
    """The decimal marks and thousands separators in a column's cells."""

    decimals: dict[str, int] = field(default_factory=dict)  # a row that has each
    separators: set[str] = field(default_factory=set)
    grouped: list[int] = field(default_factory=list)  # the rows that surely have a separator
    open: dict[str, list[int]] = field(default_factory=dict)  # those whose mark could be either

    @classmethod
    def of(cls, column: Column) -> "_Marks":
        marks = cls()
        for row, cell in enumerate(column.cells):
            if either := _EITHER.fullmatch(cell):
                marks.open.setdefault(either[1], []).append(row)
            elif NUMBER.fullmatch(cell):
                if "," in cell or "." in cell:
                    marks.decimals.setdefault("," if "," in cell else ".", row)
            elif grouped := GROUPED.fullmatch(cell):
                marks.grouped.append(row)
                marks.separators.add(grouped["separator"])
                if grouped["mark"]:
                    marks.decimals.setdefault(grouped["mark"], row)
        return marks


def _passes_a_thousand(column: Column, mark: str, rows: list[int]) -> bool:
    """Whether a column is continuous only if the mark separates thousands, as 950 and 1,020 are."""
    others = (cell for cell in column.cells if mark not in cell and NUMBER.fullmatch(cell))
    largest = max((abs(float(re.sub("[dD]", "e", c).replace(",", "."))) for c in others), default=0)
    least = min(abs(float(column.cells[row].replace(",", "."))) for row in rows)
    return 100 <= largest < 1000 and JUMP * least < largest


def _separates(
    column: Column, mark: str, own: _Marks, whole: _Marks, delimiter: str
) -> bool | None:
    """Whether a mark that could be either separates thousands; None if nothing settles it."""
    other = "," if mark == "." else "."
    if mark in own.decimals:
        return None if mark in own.separators else False
    if mark in own.separators or (mark in whole.separators and mark not in whole.decimals):
        return True
    passes = _passes_a_thousand(column, mark, own.open[mark])
    if other in whole.decimals or other in whole.open:
        if mark in whole.decimals and other not in own.decimals and other not in own.open:
            return None if passes else False
        quoted = mark == delimiter and other in whole.decimals and other not in own.decimals
        return True if passes or quoted else None
    if mark == "," and delimiter != ";" and mark not in whole.decimals:
        return passes or None
    return None if passes and (mark == "," or delimiter == ";") else False


def settle_marks(table: Table, delimiter: str, decimal: str | None) -> None:
    """Take the thousands separators out of the cells. `decimal` is the mark, if a case gives it.

    A column that stays in doubt is refused only if it is used.
    """
    found, whole = [_Marks.of(column) for column in table.columns], _Marks()
    for marks in found:
        whole.decimals |= marks.decimals
        whole.separators |= marks.separators
        whole.open |= marks.open
    for column, marks in zip(table.columns, found, strict=True):
        rows, doubts = list(marks.grouped), []
        if wrong := marks.decimals.keys() - {decimal or next(iter(marks.decimals), "")}:
            doubts.append((marks.decimals[min(wrong)], "has another decimal mark than the rest"))
        for mark, own in marks.open.items():
            separates = (
                mark != decimal if decimal else _separates(column, mark, marks, whole, delimiter)
            )
            rows += own if separates else []
            if separates is None:
                doubts.append(
                    (own[0], f"has a {_NAMES[mark]} that could mark decimals or thousands")
                )
        if doubts:
            row, doubt = min(doubts)
            column.problem = (
                f"line {table.lines[row]}: {column.cells[row]!r} {doubt}. Use one decimal mark "
                'throughout and no thousands separator, or give a series `decimal = "."` or ",".'
            )
        if rows:
            column.cells = cells = list(column.cells)
            for row in rows:
                cells[row] = cells[row].replace(re.sub(r"[\d+-]", "", cells[row])[0], "")
            column.remark = "thousands separators are taken out"
