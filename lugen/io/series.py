"""Time series: boundary forcing and gauge records."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import numpy as np

from ..errors import InputError
from .tables import TIME_NAME, parse_table
from .text import read_plain
from .units import to_si

MOST_BYTES = 2**28


@dataclass(frozen=True)
class Records:
    """Columns against strictly increasing times, in seconds."""

    source: str
    times: np.ndarray
    values: np.ndarray  # (time, column), in the file's units
    names: list[str]
    units: list[str | None]

    def find(self, variable: str | int | None) -> int:
        """The column with a name, or with a number that counts the time as column 1."""
        filled = [n for n in range(len(self.names)) if not np.isnan(self.values[:, n]).all()]
        if variable is None and len(filled) == 1:
            return filled[0]
        if isinstance(variable, int) and variable - 2 in filled:
            return variable - 2
        for same in (str, str.casefold):
            if len(found := [n for n in filled if same(self.names[n]) == same(str(variable))]) == 1:
                return found[0]
        columns = ", ".join(repr(self.names[n]) if self.names[n] else str(n + 2) for n in filled) or "none"
        problem = "set `variable` to choose a column" if variable is None else f"there is no column {variable!r}"
        raise InputError(f"{self.source}: {problem}. Its columns of values are: {columns}")

    def column(self, index: int, si: str, units: str | None = None) -> np.ndarray:
        """In SI units. `units` overrides the header's."""
        return self.values[:, index] * to_si(units or self.units[index], si, self.source)


def read_records(path: Path, start: datetime | None) -> Records:
    """Dates count from `start`."""
    table = parse_table(read_plain(path, MOST_BYTES), str(path))
    # The time is the first column, unless the header says that it is another.
    column = next((n for n, name in enumerate(table.names) if TIME_NAME.fullmatch(name)), 0) * (not table.clock)
    others = [n for n, name in enumerate(table.names) if n != column and (name or not column)]
    times = table.values[:, column]
    if not table.clock and table.names[column].lower().startswith("date") and not table.units[column]:
        raise InputError(f"{path}: the column {table.names[column]!r} holds plain numbers. Save dates as YYYY-MM-DD.")
    if np.isnan(times).any():
        raise InputError(f"{path}: row {np.isnan(times).argmax() + 1} of the data has no time")
    if table.origin is not None:
        if start is None:
            raise InputError(f"{path} gives dates, from {table.origin}. Set run.start to the date of t = 0.")
        times = times + (table.origin - start).total_seconds()
    elif not table.clock:
        times = times * to_si(table.units[column], "s", f"{path}, the column of times")
    order = np.argsort(times, kind="stable")
    times, values = times[order], table.values[order][:, others]
    repeated = np.flatnonzero(np.diff(times) == 0)
    for n in repeated:
        if not np.array_equal(values[n], values[n + 1], equal_nan=True):
            raise InputError(
                f"{path}: the time {times[n]:g} s is repeated with different values, in rows "
                f"{order[n] + 1} and {order[n + 1] + 1} of the data. Remove one, or move it a little."
            )
    names, units = [table.names[n] for n in others], [table.units[n] for n in others]
    return Records(str(path), np.delete(times, repeated), np.delete(values, repeated, 0), names, units)
