"""The gauges' series, as CSV."""

import csv
from pathlib import Path

import numpy as np
import xarray as xr

from ..analysis.ensembles import statistics
from ..analysis.hazard import LIKELY
from ..analysis.observations import gauge_variable
from ..analysis.results import case_of, seconds
from ..errors import printable


def as_text(name: str) -> str:
    """A spreadsheet takes a cell that begins with one of these signs for a formula."""
    name = printable(name, lines=False)
    return (
        f"'{name}"
        if name.startswith("\t") or name.lstrip().startswith(tuple("=+-@＝＋－＠"))
        else name
    )


def write_csv(path: Path, result: xr.Dataset, quantile: float | None) -> None:
    """A row for each gauge and time, with the statistics of the members."""
    gauge_variable(result)
    times, start = seconds(result, "gauge_time"), case_of(result)["run"].get("start")
    places = [axis for axis in ("x", "y", "lon", "lat") if f"gauge_{axis}" in result]
    when = {"time_s": [f"{time:.12g}" for time in times]}
    if start:
        dates = np.datetime64(start) + (1000 * times).round().astype("timedelta64[ms]")
        when["date_utc"] = np.datetime_as_string(dates, "ms" if (times % 1).any() else "s").tolist()
    names = [str(name) for name, one in result.data_vars.items() if "gauge_time" in one.dims]
    columns: dict[str, np.ndarray] = {}
    for name in names:
        found = statistics(result, name, LIKELY if quantile is None else [quantile])
        prefix = name.removeprefix("gauge_") + "_" if len(names) > 1 else ""
        columns |= {as_text(f"{prefix}{part}"): one.values for part, one in found.items()}
    with path.open("w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file)
        rows.writerow(["gauge", *places, *when, *columns])
        for number, gauge in enumerate(result["gauge"].values):
            place = [f"{float(result[f'gauge_{axis}'][number]):.12g}" for axis in places]
            for index, moment in enumerate(zip(*when.values(), strict=True)):
                values = (f"{column[index, number]:.9g}" for column in columns.values())
                rows.writerow([as_text(str(gauge)), *place, *moment, *values])
