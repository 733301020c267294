"""The sea-level records of GESLA, the Global Extreme Sea Level Analysis (versions 2 to 4).

Lines that begin with # state the zone, the marker for no data, and what each column holds. The
level is followed by the provider's quality flag, and by GESLA's own verdict of 1 (use) or 0.
"""

import re

import numpy as np

from ..errors import InputError
from .columns import Table

_SIGNS = re.compile(r"(?m)^\W*(FORMAT VERSION|TIME ZONE HOURS|NULL VALUE|COLUMN 3)\b")
_COLUMNS = ("sea level (m)", "QC flag", "use-in-analysis flag")
DOUBTFUL, WRONG, MISSING = 3, 4, 5  # quality flags


def is_gesla(head: str) -> bool:
    return len(set(_SIGNS.findall(head))) > 1


def _stated(label: str, head: str) -> str | None:
    match = re.search(rf"(?m)^\W*{label}[ \t,;]+(.*)", head)
    return match and match[1].strip(' \t,;"')


def as_gesla(table: Table, head: str) -> Table:
    """The table with GESLA's column names, and NaN where a level is not to be used."""
    values = [column for column in table.columns if column.holds_values]
    if not values:
        raise InputError(f"{table.source} has GESLA's header, and no levels")
    level, levels = values[0], table.numbers(values[0])
    unusable = np.zeros(len(levels), bool)
    for column in table.columns:
        column.heading = column.below = ""
    table.columns[0].heading = "date"
    for n, column in enumerate(values):
        usual = _COLUMNS[n] if n < len(_COLUMNS) else f"column {column.position}"
        column.heading = _stated(f"COLUMN {n + 3}", head) or usual
        column.is_secondary = column is not level
        column.is_label = column is not level and "flag" in column.heading.lower()
        if column.is_label and re.search("(?i)analys", column.heading):
            unusable |= table.numbers(column) == 0
        elif column.is_label and level.doubtful is None:
            unusable |= np.isin(table.numbers(column), (WRONG, MISSING))
            level.doubtful = table.numbers(column) == DOUBTFUL
    if level.doubtful is not None and len(values) == 2:  # there is no verdict
        unusable |= level.doubtful
    level.cells = np.where(unusable, np.nan, levels)
    if null := re.match(r"[+-]?\d+([.,]\d+)?", _stated("NULL VALUE", head) or ""):
        table.markers = [float(null[0].replace(",", "."))]
    hours = (_stated("TIME ZONE HOURS", head) or "0").replace(",", ".")
    zone = f"UTC{float(hours):+g}" if re.fullmatch(r"[+-]?\d+(\.\d*)?", hours) else hours
    table.preamble, table.agency = [f"Time zone: {zone}"], "GESLA"
    return table
