"""What an ensemble is compared with: pairs of its members' values and the truth."""

import os
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ..errors import InputError
from ..io.benchmarks import locate
from ..io.grids import is_netcdf
from ..io.series import read_records
from .coarsening import averaged, coarsened, require_same_domain
from .results import Source, blocks, case_of, completed, field, grid_of, opened, seconds

Pairs = Iterator[tuple[str, np.ndarray, np.ndarray]]  # a part's name, values as (member, sample), and the truths
WET = 1e-6  # m


def gauge_variable(result: xr.Dataset, variable: str | None = None) -> str:
    names = [str(name) for name, v in result.data_vars.items() if "gauge_time" in v.dims]
    if not names:
        raise InputError("the result has no gauges; name some under output.gauges")
    if variable is not None and variable not in names and f"gauge_{variable}" not in names:
        raise InputError(f"the gauges hold {', '.join(names)}, not {variable!r}")
    return names[0] if variable is None else variable if variable in names else f"gauge_{variable}"


def observations(
    result: xr.Dataset, path: Path, variable: str | None = None, units: str | None = None
) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """For each gauge that a file has a column for, the times within the run and the values."""
    start, si = (case_of(result)["run"].get("start"), result[gauge_variable(result, variable)].attrs.get("units", ""))
    records, gauges = (
        read_records(path, start and datetime.fromisoformat(start)),
        list(map(str, result["gauge"].values)),
    )
    names = [name.casefold() for name in records.names]
    columns = {gauge: names.index(gauge.casefold()) for gauge in gauges if gauge.casefold() in names}
    columns |= {gauge: records.names.index(gauge) for gauge in gauges if gauge in records.names}
    if not columns and len(names) == len(gauges) and (len(gauges) == 1 or not any(names)):
        columns = {gauge: n for n, gauge in enumerate(gauges)}
    if not columns:
        raise InputError(
            f"no column of {path} ({', '.join(records.names)}) is named like a gauge ({', '.join(gauges)})"
        )
    end, found = seconds(result, "gauge_time")[-1], {}
    for gauge, column in columns.items():
        values = records.column(column, si, units)
        if (kept := np.isfinite(values) & (records.times >= 0) & (records.times <= end * (1 + 1e-9))).any():
            found[gauge] = records.times[kept], values[kept]
    if not found:
        raise InputError(
            f"{path} covers {records.times[0]:g} to {records.times[-1]:g} s, with no value in the run's 0 to {end:g} s"
        )
    return found


def _at_gauges(result: xr.Dataset, name: str, truths: dict[str, tuple[np.ndarray, np.ndarray]]) -> Pairs:
    own = seconds(result, "gauge_time")
    for gauge, (times, truth) in truths.items():
        yield (
            gauge,
            np.array([np.interp(times, own, series) for series in result[name].sel(gauge=gauge).values]),
            truth,
        )


def _on_grid(result: xr.Dataset, fine: xr.Dataset, name: str) -> Pairs:
    """At the times that both have, but for the start. Cells that are dry in all members and the truth are left out."""
    grids, model = (grid_of(fine), grid_of(result)), case_of(result)["model"]
    require_same_domain(*grids, "the reference")
    moments: list[tuple[Any, Any]] = [({}, {})]
    if "time" in result[name].dims:
        own, other = np.nonzero(np.isclose(seconds(result)[:, None], seconds(fine), 1e-8, 0) & (seconds(fine) > 0))
        moments = [({"time": a}, {"time": b}) for a, b in zip(own, other, strict=True)]
        if not moments:
            raise InputError("the ensemble and the reference have no output time in common after the start")
    elif not np.isclose(seconds(result)[-1], seconds(fine)[-1]):
        raise InputError(f"{name} covers a whole run, and the two runs end at different times")
    if name == "arrival_time" or result.sizes.get("layer") != fine.sizes.get("layer"):
        raise InputError("arrival times, and runs with different layers, cannot be scored")
    for here, there in moments:
        ours, theirs = result.isel(here), fine.isel(there)
        data, values = field(ours, name), field(theirs, name)[0].values
        truth, depth = coarsened(values, *grids, model), "max_depth" if name.startswith("max_") else "depth"
        wet = None
        if model == "shallow_water":
            h = theirs[depth][0].values.astype(float)
            wet = averaged(h, *grids) > WET
            if name in ("u", "v"):  # momentum is what is conserved
                truth = averaged(h * values, *grids) / np.maximum(averaged(h, *grids), WET)
        for block in blocks(data, ("member",)):
            part, members = tuple(block.values()), data.isel(block).values.astype(float)
            kept = (
                np.ones(members.shape[1:], bool)
                if wet is None
                else wet[part] | (ours[depth].isel(block).values > WET).any(axis=0)
            )
            yield "", members[:, kept], truth[part][kept]


def paired(result: xr.Dataset, against: Source, variable: str | None, units: str | None) -> tuple[str, Pairs]:
    """The variable that is scored, and its pairs. `against` is a finer run or a file of gauge records."""
    if not isinstance(against, xr.Dataset):
        against = locate(os.fspath(against), Path())
        if not against.is_dir() and not is_netcdf(against):
            name = gauge_variable(result, variable)
            return name, _at_gauges(result, name, observations(result, against, variable, units))
    fine = completed(opened(against))
    if case_of(fine)["model"] != case_of(result)["model"]:
        raise InputError(
            f"the reference is of the model {case_of(fine)['model']}, and the ensemble of {case_of(result)['model']}"
        )
    if fine.sizes["member"] > 1:
        raise InputError(f"the reference has {fine.sizes['member']} members; it must be a single run")
    if variable and variable.startswith("gauge_"):
        name, times = gauge_variable(result, gauge_variable(fine, variable)), seconds(fine, "gauge_time")
        within = (times > 0) & (times <= seconds(result, "gauge_time")[-1])
        shared = [gauge for gauge in result["gauge"].values if gauge in fine["gauge"].values]
        return name, _at_gauges(
            result, name, {str(g): (times[within], fine[name].sel(gauge=g).values[0, within]) for g in shared}
        )
    name = str(field(result, variable, on_grid=True).name)
    return name, _on_grid(result, fine, name)
