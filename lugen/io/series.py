"""Time series: boundary forcing and gauge records."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..version import FORMAT_VERSION
from .agencies import read_table
from .columns import BLANKS, Column, Table
from .grids import is_netcdf
from .markers import OF_GAUGES, USUAL, Missing, marker_advice, matching, stray_markers
from .netcdf_series import read_netcdf_series
from .text import read_plain
from .times import Times, read_times
from .units import to_si

MOST_BYTES = 2**28
LISTED = 40  # columns in a message


@dataclass(frozen=True)
class Records:
    """Columns of values against strictly increasing times, in seconds."""

    table: Table
    clock: Times
    columns: list[Column]
    rows: np.ndarray  # of the table that have a time, in the order of their times
    missing: Missing
    averaged: bool = False  # values that share a time are measurements of one thing
    first_format: int = FORMAT_VERSION  # the format that the run was begun in

    @property
    def source(self) -> str:
        return self.table.source

    @property
    def times(self) -> np.ndarray:
        return np.unique(self.clock.seconds[self.rows])

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def values(self) -> np.ndarray:
        """All columns as (time, column), in the file's units."""
        return np.column_stack([self.stored(n)[0] for n in range(len(self.columns))])

    def find(self, variable: str | int | None) -> int:
        """The index of the column with a name, or with a number that counts the file's from 1."""
        filled = [column for column in self.columns if column.holds_values]
        if not filled:
            raise InputError(f"{self.source} has times and no values")
        if variable is None:
            found = [column for column in filled if not column.is_secondary]
        elif isinstance(variable, int):
            found = [column for column in filled if column.position == variable]
            if variable == 2 and any(column.position == 2 for column in self.clock.columns):
                found = filled[:1]  # the whole of the time was counted as one column
        else:
            found = self.table.named(variable, filled)
        if len(found) == 1:
            return self.columns.index(found[0])
        listed = ", ".join(
            f"{column} ({column.position})" if column.heading else str(column)
            for column in filled[:LISTED]
        ) + (f" and {len(filled) - LISTED:,} more" if len(filled) > LISTED else "")
        problem = (
            "set `variable` to choose a column"
            if found
            else f"there is no column {variable!r} with values"
        )
        raise InputError(f"{self.source}: {problem}. Its columns of values are: {listed}")

    def stored(self, index: int) -> tuple[np.ndarray, np.ndarray]:
        """A column's value at each time, in the file's unit and NaN if missing, and the table's row
        that gave it.
        """
        words = [marker for marker in self.missing or () if isinstance(marker, str)]
        values = self.table.numbers(self.columns[index], words)
        declared = () if self.missing == () else self.table.markers
        values = np.where(matching(values, [*(self.missing or ()), *declared]), np.nan, values)
        preference = (
            np.zeros(len(values)) if self.table.preference is None else self.table.preference
        )
        # Of the rows of one time, the first in this order is taken.
        rows = self.rows[
            np.lexsort(
                (-preference[self.rows], np.isnan(values[self.rows]), self.clock.seconds[self.rows])
            )
        ]
        again = np.r_[False, np.diff(self.clock.seconds[rows]) == 0]
        if self.averaged:
            group = np.cumsum(~again) - 1
            counted = ~np.isnan(values[rows]) & (
                preference[rows] == preference[rows[~again]][group]
            )
            counts = np.bincount(group, counted)
            totals = np.bincount(group, np.where(counted, values[rows], 0))
            return totals / np.where(counts, counts, np.nan), rows[~again]
        for earlier, later in zip(rows[np.flatnonzero(again) - 1], rows[again], strict=True):
            if (
                abs(values[later] - values[earlier]) > 0
                and preference[later] == preference[earlier]
            ):
                raise InputError(
                    f"{self.source}: the time {self.clock.seconds[later]:g} s "
                    "is repeated with different values, in "
                    f"lines {self.table.lines[earlier]} and {self.table.lines[later]}. "
                    "Remove one, or move it a "
                    "little. If clocks went back there, set `timezone`."
                )
        return values[rows[~again]], rows[~again]

    def unit(
        self, index: int, si: str, units: str | None = None, is_name: bool = False
    ) -> str | None:
        """A column's unit: `units` if it is given, or else the header's.

        `is_name` says that the column's whole heading is a gauge's name.
        """
        return units or self.table.unit(self.columns[index], si, is_name=is_name)

    def column(
        self,
        index: int,
        si: str,
        units: str | None = None,
        used: slice = slice(None),
        is_name: bool = False,
    ) -> np.ndarray:
        """A column in SI units. The times that are `used` must hold no undeclared marker."""
        values, rows = self.stored(index)
        if self.missing is None:
            stray = stray_markers(values, OF_GAUGES if self.first_format > 2 else USUAL) | (
                values.size > 1 and np.nanmax(values, initial=-np.inf) in (-99, -999, -9999)
            )
            if (stray := stray & ~np.isnan(values))[used].any():
                row = stray[used].argmax()
                line = self.table.lines[rows[used][row]]
                raise InputError(f"{self.source}, line {line}: {marker_advice(values[used][row])}")
            values = np.where(stray, np.nan, values)
        return values * to_si(self.unit(index, si, units, is_name), si, self.source)

    def doubts(self, index: int, used: slice) -> str:
        """A warning if the file flags some of the `used` values as improbable, or else ""."""
        flags = self.columns[index].doubtful
        if flags is None or not flags.any():
            return ""
        values, rows = self.stored(index)
        count = int((flags[rows] & ~np.isnan(values))[used].sum())
        return (
            f"{self.source} flags {count:,} of the values that are used as improbable"
            if count
            else ""
        )

    def describe(self, index: int, si: str, units: str | None = None, is_name: bool = False) -> str:
        unit = self.unit(index, si, units, is_name) or (si and f"{si}, which is assumed")
        remarks = dict.fromkeys(c.remark for c in (*self.clock.columns, self.columns[index]))
        return (
            f"column {self.columns[index]} of "
            f"{Path(self.source).name}{f' in {unit}' if unit else ''}; "
            f"{self.clock.description}; from t = {self.times[0]:.10g} to {self.times[-1]:.10g} s"
            + "".join(f"; {remark}" for remark in remarks if remark)
        )


def read_records(
    path: Path,
    start: datetime | None,
    missing: Missing = None,
    timezone: str | None = None,
    time_units: str | None = None,
    decimal: str | None = None,
    first_format: int = FORMAT_VERSION,
) -> Records:
    """The records in a text or NetCDF file, with dates counted from `start`.

    `first_format` is the format that the run was begun in. The other arguments are the keys of a
    file in a case.
    """
    if is_netcdf(path):
        table, clock = read_netcdf_series(path, start, timezone, time_units)
        if not (rows := np.flatnonzero(np.isfinite(clock.seconds))).size:
            raise InputError(f"{path}: no row has a time")
        return Records(table, clock, table.columns, rows, missing)
    table = read_table(read_plain(path, MOST_BYTES), str(path), decimal, first_format)
    clock = read_times(table, start, timezone, time_units)
    named = any(column.heading for column in table.columns)
    columns = [
        column
        for column in table.columns
        if column not in clock.columns
        and (
            column.holds_values
            or (not column.sample and not column.is_label and (column.heading or not named))
        )
        and (
            column.heading or not named or column.position > clock.columns[0].position
        )  # not a row's index
    ]
    while columns and not columns[-1].sample and not columns[-1].heading:
        columns.pop()
    if not np.isfinite(clock.seconds[~np.isnan(clock.seconds)]).all():
        raise InputError(f"{path}: a time is infinite")
    timeless = np.isnan(clock.seconds)
    for row in np.flatnonzero(timeless).tolist():  # rows with nothing in them are padding
        if any(str(column.cells[row]).lower() not in BLANKS for column in columns):
            cell = str(clock.columns[0].cells[row])
            raise InputError(f"{path}, line {table.lines[row]}: {cell[:40]!r} is not a time")
    if timeless.all():
        raise InputError(f"{path}: no row has a time")
    return Records(
        table, clock, columns, np.flatnonzero(~timeless), missing, first_format=first_format
    )
