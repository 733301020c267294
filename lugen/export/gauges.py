"""The series of the gauges, the sections or the structures, as CSV."""

import csv
from pathlib import Path

import numpy as np
import xarray as xr

from ..analysis.ensembles import require_years, statistics
from ..analysis.hazard import LIKELY
from ..analysis.observations import gauge_variable, series_at
from ..analysis.results import case_of, seconds
from ..analysis.return_periods import gauge_curves, missing_rate
from ..errors import InputError, printable

PLACES = {"gauges": "gauge", "sections": "section", "structures": "structure"}


def as_text(name: str) -> str:
    """The name, escaped if a spreadsheet would take it for a formula."""
    name = printable(name, lines=False)
    return (
        f"'{name}"
        if name.startswith("\t") or name.lstrip().startswith(tuple("=+-@＝＋－＠"))
        else name
    )


def _place(result: xr.Dataset, kind: str | None) -> str:
    """The dimension of the series to write. By default it is the first that the result has."""
    held = [name for name, place in PLACES.items() if place in result.dims]
    if (kind or "gauges") == "gauges" and (kind or not held):
        gauge_variable(result)
    if kind and kind not in held:
        raise InputError(
            f"--kind {kind} does not apply to a .csv file of this result, which has "
            f"{' and '.join(held) or 'no series'}"
        )
    return PLACES[kind or held[0]]


def write_hazard_curves(path: Path, result: xr.Dataset, years: float | None) -> None:
    """A row for each gauge and each peak that a member has there."""
    if years is not None:
        require_years(years, "--years")
    curves = gauge_curves(result, gauge_variable(result))
    within = [f"probability_in_{years:g}_years"] if years else []
    missing = missing_rate(result)
    within += ["missing_rate_per_year"] * bool(missing)
    with path.open("w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file)
        rows.writerow(["gauge", "level", "rate_per_year", "return_period_years", *within])
        for gauge, (levels, rates) in curves.items():
            for level, rate in zip(levels[rates > 0], rates[rates > 0], strict=True):
                numbers = [level, rate, 1 / rate, *([-np.expm1(-years * rate)] if years else [])]
                numbers += [missing] * bool(missing)
                rows.writerow([as_text(gauge), *(f"{number:.9g}" for number in numbers)])


def write_csv(
    path: Path, result: xr.Dataset, quantile: float | None, kind: str | None = None
) -> None:
    """A row for each place and time, with the statistics of the members."""
    dim = _place(result, kind)
    times, start = seconds(result, "gauge_time"), case_of(result)["run"].get("start")
    places = [axis for axis in ("x", "y", "lon", "lat") if f"{dim}_{axis}" in result]
    when = {"time_s": [f"{time:.12g}" for time in times]}
    if start:
        dates = np.datetime64(start) + (1000 * times).round().astype("timedelta64[ms]")
        when["date_utc"] = np.datetime_as_string(dates, "ms" if (times % 1).any() else "s").tolist()
    names = series_at(result, dim)
    columns: dict[str, np.ndarray] = {}
    for name in names:
        found = statistics(result, name, LIKELY if quantile is None else [quantile])
        prefix = name.removeprefix(f"{dim}_") + "_" if len(names) > 1 else ""
        columns |= {as_text(f"{prefix}{part}"): one.values for part, one in found.items()}
    with path.open("w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file)
        rows.writerow([dim, *places, *when, *columns])
        for number, gauge in enumerate(result[dim].values):
            place = [f"{float(result[f'gauge_{axis}'][number]):.12g}" for axis in places]
            for index, moment in enumerate(zip(*when.values(), strict=True)):
                values = (f"{column[index, number]:.9g}" for column in columns.values())
                rows.writerow([as_text(str(gauge)), *place, *moment, *values])
