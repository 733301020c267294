"""How an output holds the pairs of runs that correct its members.

A fine run's `depth` is `refined_depth(fine_run, time, refined_y, refined_x)`, and that of the
coarse run with the same inputs is `paired_depth(fine_run, time, y, x)`. A nest's are in its group.
"""

import json
from typing import Any

import numpy as np
import xarray as xr

from ..ensemble.places import Constants
from ..errors import InputError
from ..store.groups import FINE_RUN
from ..store.layout import GROUP, Variable, in_group

FINE, COARSE = "refined_", "paired_"
AXES = "x", "y", "lon", "lat", "subgrid_x", "subgrid_y"


def named(prefix: str, name: object) -> str:
    group, own = in_group(str(name))
    return (group and group + GROUP) + prefix + own


def in_space(dims: tuple[Any, ...]) -> bool:
    return bool(dims) and in_group(str(dims[-1]))[1] in AXES


def _constant(data: xr.Variable, prefix: str, whose: str) -> tuple[Variable, np.ndarray]:
    def dim(name: object) -> str:
        if name == "member":
            return FINE_RUN
        return named(prefix, name) if prefix == FINE and in_space((name,)) else str(name)

    meaning = f"{data.attrs.get('long_name', '')} in the {whose} run"
    dims = tuple(map(dim, data.dims))
    return Variable(dims, data.attrs.get("units"), meaning, dtype=data.dtype.name), data.values


def stored_pairs(coarse: xr.Dataset, fine: xr.Dataset) -> tuple[Constants, dict[str, Any]]:
    """The pairs as constants of the output, and their entries in the attribute `multifidelity`."""
    count = fine.sizes["member"]
    found = {
        FINE_RUN: (Variable((FINE_RUN,), "1", "pair of runs", dtype="int32"), np.arange(count))
    }
    names = [
        str(name)
        for name, data in fine.variables.items()
        if (in_space(data.dims) or data.dims[:2] == ("member", "gauge_time"))
        and not str(name).startswith("drawn_")
    ]
    for name in names:
        for prefix, run, whose in ((FINE, fine, "fine"), (COARSE, coarse, "coarse")):
            if named(prefix, name) in fine.variables:
                raise InputError(f"multifidelity: it needs the name {prefix + name!r} for itself")
            if prefix == FINE or "member" in fine[name].dims:
                found[named(prefix, name)] = _constant(run.variables[name], prefix, whose)
    return found, {
        "variables": names,
        "in_time": [name for name in names if "time" in fine[name].dims and GROUP not in name],
        "cells": json.loads(fine.attrs["case"])["grid"]["cells"],
        "nests": fine.attrs.get("nests"),
    }


def fine_variable(result: xr.Dataset, name: str) -> xr.Variable:
    """A variable of the fine runs, with the names that its dimensions had there."""
    data = result.variables[named(FINE, name)].copy(deep=False)
    data.dims = tuple(str(dim).replace(FINE, "") if dim != FINE_RUN else dim for dim in data.dims)
    return data
