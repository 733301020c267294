"""Gauge records, matched to the gauges of a result."""

import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ..case.case import checked
from ..case.sources import SeriesFile
from ..errors import InputError, about
from ..io.benchmarks import locate
from ..io.headings import plain_letters
from ..io.netcdf_series import holds_records
from ..io.series import LISTED, Records
from ..store.groups import FINE_RUN
from .results import Source, case_of, seconds

# A finer run, or records: their path, or a file's table as in a case.
Reference = Source | Mapping[str, Any]


@dataclass(frozen=True)
class Observed:
    times: np.ndarray
    values: np.ndarray
    origin: str = ""  # the column, unit and zone that it was read from


def records_file(against: Reference) -> SeriesFile | None:
    """The file of gauge records that a reference names, or None if it is a run."""
    if isinstance(against, xr.Dataset):
        return None
    if isinstance(against, Mapping):
        with about("against"):
            return checked(SeriesFile, {str(key): value for key, value in against.items()})
    path = locate(os.fspath(against), Path())
    return SeriesFile(file=str(path)) if holds_records(path) else None


def series_at(result: xr.Dataset, place: str) -> list[str]:
    """The variables that each "gauge", "section" or "structure" has in time."""
    dims = {str(name): set(data.dims) for name, data in result.data_vars.items()}
    return [
        name for name, own in dims.items() if {"gauge_time", place} <= own and FINE_RUN not in own
    ]


def gauge_variable(result: xr.Dataset, variable: str | None = None) -> str:
    names = series_at(result, "gauge")
    if not names:
        raise InputError("the result has no gauges; name some under output.gauges")
    if variable is not None and variable not in names and f"gauge_{variable}" not in names:
        raise InputError(f"the gauges hold {', '.join(names)}, not {variable!r}")
    return names[0] if variable is None else variable if variable in names else f"gauge_{variable}"


def _listed(names: Sequence[object]) -> str:
    more = f" and {len(names) - LISTED:,} more" if len(names) > LISTED else ""
    return ", ".join(map(str, names[:LISTED])) + more


def warn_unmatched(what: str, names: list[str]) -> None:
    if names:
        warnings.warn(f"{what}: {_listed(names)}", stacklevel=1)


def _matched(records: Records, gauges: list[str], chosen: str | int | None) -> dict[str, int]:
    """The index of each gauge's column in the records.

    Without a name in common, they are matched by order if that leaves no choice.
    """
    offered = records.columns
    if chosen is not None:  # a variable in NetCDF may have several stations
        offered = [column for column in offered if column.aliases[:1] == (chosen,)]
        offered = offered or [records.columns[records.find(chosen)]]
    found = {}
    for gauge in gauges:
        # A column that is named exactly like another gauge is that one's.
        fitting = records.table.named(
            gauge, [c for c in offered if c.heading == gauge or c.heading not in gauges]
        )
        if len(fitting) > 1:
            raise InputError(
                f"{records.source}: "
                f"the gauge {gauge!r} fits the columns {', '.join(map(str, fitting))}"
            )
        if fitting:
            found[gauge] = fitting[0]
    headed = any(column.heading for column in offered)
    primary = [
        c for c in offered if not headed or chosen or (c.holds_values and not c.is_secondary)
    ]
    if not found and len(primary) == len(gauges) and (len(gauges) == 1 or not headed):
        found = dict(zip(gauges, primary, strict=True))
        if chosen is None and (headed or len(gauges) > 1):
            pairs = ", ".join(f"column {column} as {gauge!r}" for gauge, column in found.items())
            warnings.warn(
                f"no column of {records.source} is named like a gauge, so it takes {pairs}",
                stacklevel=1,
            )
    if not found:
        advice = " To choose one, give `variable` in the file's table." if len(gauges) == 1 else ""
        raise InputError(
            f"no column of {records.source} ({_listed(offered)}) is named like a gauge "
            f"({', '.join(gauges)}).{advice}"
        )
    warn_unmatched(
        f"gauges that {records.source} has no column for",
        [repr(g) for g in gauges if g not in found],
    )
    unused = [
        str(column)
        for column in offered
        if column not in found.values() and not (column.aliases and column.is_secondary)
    ]
    warn_unmatched(f"columns of {records.source} that match no gauge", unused)
    return {gauge: records.columns.index(column) for gauge, column in found.items()}


def observations(
    result: xr.Dataset, file: SeriesFile, variable: str | None, units: str | None
) -> dict[str, Observed]:
    """For each gauge of a result that a file has a column for, its values within the run."""
    start = case_of(result)["run"].get("start")
    si = result[gauge_variable(result, variable)].attrs.get("units", "")
    records = file.read(locate(file.file, Path()), start and datetime.fromisoformat(start))
    gauges, end = list(map(str, result["gauge"].values)), seconds(result, "gauge_time")[-1]
    return observed_in(records, file, gauges, si, units or file.units, end)


def observed_in(
    records: Records,
    file: SeriesFile,
    gauges: list[str],
    si: str,
    units: str | None,
    end: float,
    since: float = 0.0,
) -> dict[str, Observed]:
    times = records.times
    within = slice(
        int(np.searchsorted(times, since)),
        int(np.searchsorted(times, end * (1 + 1e-9), side="right")),
    )
    columns, found = _matched(records, gauges, file.variable), {}
    for gauge, index in columns.items():
        is_name = records.columns[index].heading.casefold() == plain_letters(gauge).casefold()
        values = records.column(index, si, units, within, is_name)[within] * file.scale + (
            file.offset or 0
        )
        if doubts := records.doubts(index, within):
            warnings.warn(doubts, stacklevel=1)
        if (known := np.isfinite(values)).any():
            found[gauge] = Observed(
                times[within][known], values[known], records.describe(index, si, units, is_name)
            )
    if not found:
        raise InputError(
            f"{records.source} covers {times[0]:g} to {times[-1]:g} s, "
            f"with no value in the run's 0 to {end:g} s"
        )
    warn_unmatched(
        f"gauges with no value within the run in {records.source}",
        [repr(g) for g in columns if g not in found],
    )
    return found
