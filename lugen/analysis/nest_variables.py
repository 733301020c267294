"""Which of a result's variables belong to a nest."""

import json
from typing import Any

import numpy as np
import xarray as xr

from ..case.side_tables import SIDES
from ..errors import InputError, suggest
from ..store.layout import in_group
from .results import case_of, is_map, on_sphere


def listed(result: xr.Dataset) -> list[dict[str, Any]]:
    """The entries of the nests that the result holds. Each comes after its parent."""
    entries = json.loads(result.attrs.get("nests", "[]"))
    held = {in_group(str(name))[0] for name in result.data_vars}
    return [entry for entry in entries if entry["name"] in held]


def nest_of(result: xr.Dataset, name: str) -> xr.Dataset:
    """`nests.nest`, for a result that is open and needs no correction."""
    entries = {entry["name"]: entry for entry in listed(result)}
    if name not in entries:
        raise InputError(f"the result has no nest {name!r}. {suggest(name, entries)}")
    entry, inner = entries[name], list[dict[str, Any]]()
    for other in entries.values():
        if other["parent"] in (name, *(known["name"] for known in inner)):
            inner.append(other | {"parent": "" if other["parent"] == name else other["parent"]})

    groups = {name, *(other["name"] for other in inner)}
    own = {
        str(key): in_group(str(key))[1] for key in result.variables if in_group(str(key))[0] == name
    }

    def is_kept(key: str) -> bool:
        if group := in_group(key)[0]:
            return group in groups
        of_the_grid = is_map(result[key]) or key.startswith(("volume", "failure", "subgrid_"))
        return not of_the_grid and key not in (*own.values(), "x", "y", "lon", "lat")

    part = result.drop_vars([key for key in result.variables if not is_kept(str(key))]).rename(own)
    axes = ("lon", "lat") if on_sphere(result) else ("x", "y")
    if "gauge" in part.dims:
        places = [(part[f"gauge_{axis}"].values, entry[axis]) for axis in axes]
        inside = np.all([(low <= values) & (values <= high) for values, (low, high) in places], 0)
        part = part.isel(gauge=inside) if inside.any() else part.drop_dims("gauge")
    if not {"gauge", "section", "structure", "drifter"} & set(part.dims):
        part = part.drop_dims("gauge_time", errors="ignore")

    case = case_of(result)
    table = next(table for table in case["nests"] if table["name"] == name)
    case["grid"] |= {key: entry[key] for key in (*axes, "cells")}
    case |= {"scheme": table["scheme"], "boundaries": dict.fromkeys(SIDES, "open")}
    case["nests"] = [table for table in case["nests"] if table["name"] in groups - {name}]
    attributes = {"case": json.dumps(case), "nests": json.dumps(inner), "nest": name}
    return part.assign_attrs(attributes, title=f"{result.attrs['title']}: {name}")
