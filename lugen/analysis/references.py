"""What an ensemble is compared with: pairs of its members' values and the truth."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ..errors import InputError
from ..io.benchmarks import locate
from ..water import DRY_DEPTH
from . import nests
from .blocks import BLOCK_BYTES, blocks
from .coarsening import averaged, require_same_domain, resolves
from .forecast import forecast
from .observations import (
    Observed,
    Reference,
    gauge_variable,
    observations,
    records_file,
    warn_unmatched,
)
from .results import (
    case_of,
    completed,
    depth_with,
    field,
    grid_of,
    is_concentration,
    seconds,
    with_xy,
)
from .views import view_of

# A part's name, values as (member, sample), the truths, and what each sample counts for.
Pairs = Iterator[tuple[str, np.ndarray, np.ndarray, np.ndarray]]


def _at_gauges(result: xr.Dataset, name: str, truths: dict[str, Observed]) -> Pairs:
    own = seconds(result, "gauge_time")
    for gauge, truth in truths.items():
        members = result[name].sel(gauge=gauge).values
        values = np.array([np.interp(truth.times, own, series) for series in members])
        kept = ~np.isnan(values.sum(axis=0) + truth.values)  # a dry gauge has no concentration
        yield gauge, values[:, kept], truth.values[kept], np.ones(kept.sum())


def _common_times(
    result: xr.Dataset, fine: xr.Dataset
) -> list[tuple[dict[str, Any], dict[str, Any]]]:
    """Selections of the times that both results have after the start, a few at once."""
    ours, theirs = seconds(result), seconds(fine)
    nearest = np.searchsorted(theirs, ours * (1 - 1e-8)).clip(max=theirs.size - 1)
    common = np.flatnonzero(np.isclose(ours, theirs[nearest], 1e-8, 0) & (ours > 0))
    if not common.size:
        raise InputError(
            "the ensemble and the reference have no output time in common after the start"
        )
    size = max(
        1, BLOCK_BYTES // (64 * fine.sizes["x"] * fine.sizes["y"] * fine.sizes.get("layer", 1))
    )
    return [
        ({"time": some}, {"time": nearest[some]})
        for some in np.split(common, range(size, common.size, size))
    ]


def _on_grids(result: xr.Dataset, fine: xr.Dataset, name: str) -> Pairs:
    """Members and truth on all grids. Each place counts once, by its area, on its finest grid."""
    whole, references = grid_of(result), nests.grids(fine)
    if "nest" not in result.attrs:
        require_same_domain(grid_of(fine), whole, "the reference")
    for part in nests.grids(result):
        grid, reference = grid_of(part), fine
        if "nest" in part.attrs:
            holding = [one for one in references if resolves(grid_of(one), grid)]
            if not holding:
                raise InputError(
                    f"no grid of the reference holds all of the nest {part.attrs['nest']!r} in "
                    "cells that are as small"
                )
            reference = holding[-1]
        areas = grid.areas[:, None] / whole.areas.mean() if grid.sphere or grid != whole else 1.0
        weights = areas * nests.uncovered(part) if nests.listed(part) else areas
        yield from _on_grid(with_xy(part), with_xy(reference), name, weights)


def coarsened(values: np.ndarray, fine: xr.Dataset, coarse: xr.Dataset) -> np.ndarray:
    """Values from a fine result's grid on a coarse one's. Cells outside a mask do not count."""
    grids = grid_of(fine), grid_of(coarse)
    if "mask" not in fine:
        return view_of(coarse).coarsened(values, *grids)
    inside = fine["mask"].values
    share = averaged(inside, *grids)
    of_inside = averaged(values * inside, *grids) / np.maximum(share, 1e-300)
    return np.where(share > 1e-9, of_inside, averaged(values, *grids))


def truth_of(name: str, fine: xr.Dataset, coarse: xr.Dataset) -> np.ndarray:
    """A variable of a single fine run on another result's grid. Both have the same times."""
    values = field(fine, name)[0].values
    depth = depth_with(name)
    if is_concentration(fine, name):  # mass is what is conserved
        wet = ~np.isnan(values)
        h = wet * (fine[depth][0].values if depth in fine else 1.0)
        mass, water = (coarsened(one, fine, coarse) for one in (np.where(wet, h * values, 0), h))
        return mass / np.where(water > 1e-9, water, np.nan)
    if not view_of(coarse).shores or name not in ("u", "v", "surface", "max_surface"):
        return coarsened(values, fine, coarse)
    h = fine[depth][0].values.astype(float)
    if name in ("u", "v"):  # momentum is what is conserved
        return coarsened(h * values, fine, coarse) / np.maximum(
            coarsened(h, fine, coarse), DRY_DEPTH
        )
    if (h > DRY_DEPTH).all():
        return coarsened(values, fine, coarse)
    # The surface of a dry cell is its ground, which must not be taken for water.
    share = coarsened((h > DRY_DEPTH).astype(float), fine, coarse)
    level = coarsened(np.where(h > DRY_DEPTH, values, 0), fine, coarse) / np.maximum(share, 1e-9)
    ground = coarse[name][0].values - coarse[depth][0].values
    return np.where(share > 1e-9, np.maximum(level, ground), ground)


def _on_grid(result: xr.Dataset, fine: xr.Dataset, name: str, weights: Any) -> Pairs:
    """Members and truth on one grid.

    Cells that are dry in all members and the truth are left out, as are those of no weight.
    """
    view = view_of(result)
    moments: list[tuple[Any, Any]] = [({}, {})]
    if "time" in result[name].dims:
        moments = _common_times(result, fine)
    elif not np.isclose(seconds(result)[-1], seconds(fine)[-1]):
        raise InputError(f"{name} covers a whole run, and the two runs end at different times")
    if name == "arrival_time" or result.sizes.get("layer") != fine.sizes.get("layer"):
        raise InputError("arrival times, and runs with different layers, cannot be scored")
    for here, there in moments:
        ours, theirs = result.isel(here), fine.isel(there)
        data, wet = field(ours, name), None
        depth = depth_with(name)
        if view.shores:
            if depth not in ours or depth not in theirs:
                raise InputError(f"scores of {name} need {depth} among the output.fields")
            wet = coarsened(theirs[depth][0].values.astype(float), fine, result) > DRY_DEPTH
        truth = truth_of(name, theirs, ours)
        inside = result["mask"].values if "mask" in result else 1
        areas = np.broadcast_to(weights * inside, truth.shape)
        for block in blocks(data, ("member",)):
            part = tuple(block.values())
            members = data.isel(block).values.astype(float)
            kept = areas[part] > 0
            if wet is not None:
                kept &= wet[part] | (ours[depth].isel(block).values > DRY_DEPTH).any(axis=0)
            if is_concentration(result, name):  # it needs water in all of them
                kept &= ~np.isnan(members.sum(axis=0) + truth[part])
            yield "", members[:, kept], truth[part][kept], areas[part][kept]


def paired(
    result: xr.Dataset, against: Reference, variable: str | None, units: str | None
) -> tuple[str, Pairs, dict[str, str]]:
    """The variable that is scored, its pairs, and where each gauge's record came from."""
    if file := records_file(against):
        name = gauge_variable(result, variable)
        truths = observations(result, file, variable, units)
        return (
            name,
            _at_gauges(result, name, truths),
            {gauge: truth.origin for gauge, truth in truths.items()},
        )
    fine = completed(
        forecast(against if isinstance(against, xr.Dataset) else locate(str(against), Path()))
    )
    if case_of(fine)["model"] != case_of(result)["model"]:
        raise InputError(
            f"the reference is of the model {case_of(fine)['model']}, "
            f"and the ensemble of {case_of(result)['model']}"
        )
    if fine.sizes["member"] > 1:
        raise InputError(
            f"the reference has {fine.sizes['member']} members; it must be a single run"
        )
    if variable and variable.startswith("gauge_"):
        name = gauge_variable(result, gauge_variable(fine, variable))
        times = seconds(fine, "gauge_time")
        within = (times > 0) & (times <= seconds(result, "gauge_time")[-1])
        ours, theirs = (list(map(str, run["gauge"].values)) for run in (result, fine))
        warn_unmatched(
            "gauges that only one of the runs has",
            [repr(g) for g in sorted(set(ours) ^ set(theirs))],
        )
        truths = {
            g: Observed(times[within], fine[name].sel(gauge=g).values[0, within])
            for g in ours
            if g in theirs
        }
        return name, _at_gauges(result, name, truths), {}
    name = str(field(result, variable, on_grid=True).name)
    return name, _on_grids(result, fine, name), {}
