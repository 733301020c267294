"""A case on finer cells."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..analysis.finer_cells import fourier_interpolated
from ..case import Case
from ..case.side_tables import edge_parts_of
from ..case.sources import is_data_array
from ..ensemble.experiment import Experiment
from ..ensemble.places import described


def _along(values: np.ndarray, axis: int, ratio: int, nodes: bool, spectral: bool) -> np.ndarray:
    """Values on `ratio` times as many cells along an axis.

    Limited slopes keep each divided cell's mean; nodes are interpolated linearly.
    """
    if spectral:
        return fourier_interpolated(values, axis, ratio)
    values = np.moveaxis(values, axis, -1)
    if nodes:
        windows = np.lib.stride_tricks.sliding_window_view(np.repeat(values, ratio, -1), ratio, -1)
        finer = windows.mean(axis=-1)
    else:  # limited, so that a depth stays positive and a dam stays sharp
        steps = np.diff(values, prepend=values[..., :1], append=values[..., -1:])
        slope = np.median([steps[..., 1:], steps[..., :-1], 0 * values], axis=0)
        places = (np.arange(ratio) + 0.5) / ratio - 0.5
        finer = (values[..., None] + slope[..., None] * places).reshape(*values.shape[:-1], -1)
    return np.moveaxis(finer, -1, axis)


def refined(case: Case, experiment: Experiment, by: int = 2) -> Case:
    """The case with each cell divided `by` times along each axis.

    `experiment` has the case's grids. Arrays are interpolated, and all else is read again.
    """
    grid = experiment.inputs.grid
    ratios = [1 if cells == 1 and not grid.nodes else by for cells in grid.cells]

    def finer(value: Any, is_mask: bool = False) -> Any:
        unplaced = is_data_array(value) and not set(value.dims[-2:]) <= set(value.coords)
        if unplaced or isinstance(value, np.ndarray | list):
            array = _on_the_grid(value, grid.shape)
            for axis, ratio in zip((-1, -2), ratios, strict=True):
                if array is not None and ratio > 1:
                    array = (
                        array.repeat(ratio, axis)
                        if is_mask
                        else _along(array, axis, ratio, grid.nodes, case.model == "sqg")
                    )
            if array is not None:
                return array
        if isinstance(value, Mapping):
            return {key: finer(item, key == "mask") for key, item in value.items()}
        return list(map(finer, value)) if isinstance(value, list) else value

    tables = ("grid", "physics", "initial", "forcing", "earthquake", "tracers")
    changes = {table: finer(case._given[table]) for table in tables if table in case._given}
    for number, part in enumerate(
        edge_parts_of(case.boundaries) if case.grid.mask is not None else ()
    ):
        if getattr(part, "where", None) is not None:
            given = case._given["boundaries"]["mask"][number]["where"]
            changes[f"boundaries.mask[{number}].where"] = finer(given, is_mask=True)
    changes["grid.cells"] = [cells * ratio for cells, ratio in zip(grid.cells, ratios, strict=True)]
    if n := case.grid.subgrid:  # the same points, if they can be divided
        changes["grid.subgrid"] = n // by if n > by and not n % by else min(n, max(2, 2 * n // by))
    changes["scheme.dt"] = case.scheme.dt and case.scheme.dt / by
    for place in experiment.model.nests:  # as they were widened
        entry, key = described(place), f"nests[{place.number}]"
        changes |= {f"{key}.{axis}": entry.get(axis) for axis in ("x", "y", "lon", "lat")}
    return case.updated(changes)


def _on_the_grid(value: Any, shape: tuple[int, int]) -> np.ndarray | None:
    try:
        array = np.asarray(value, float)
    except (TypeError, ValueError):
        return None
    return array if array.shape[-2:] == shape else None
