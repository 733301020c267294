"""The coordinates that say where an output's values lie."""

from dataclasses import replace
from typing import Any

import numpy as np

from ..geodesy.sphere import GRID_MAPPING
from ..grid.grid import Grid
from ..grid.nesting import Place
from ..store.layout import GROUP, Variable

Constants = dict[str, tuple[Variable, np.ndarray]]
LONGITUDE = Variable((), "degrees_east", "longitude", "longitude", "float64")
LATITUDE = Variable((), "degrees_north", "latitude", "latitude", "float64")


def in_degrees(prefix: str, dims: tuple[str, ...], values: Any) -> Constants:
    return {
        f"{prefix}lon": (LONGITUDE.along(*dims), values[0]),
        f"{prefix}lat": (LATITUDE.along(*dims), values[1]),
    }


def _mapping(long_name: str, attributes: dict[str, Any]) -> Constants:
    return {"crs": (Variable((), None, long_name, dtype="int32", more=attributes), np.array(0))}


def places(grid: Grid) -> Constants:
    if grid.sphere:
        return {
            "lat": (replace(LATITUDE, dims=("lat",), more={"axis": "Y"}), grid.y),
            "lon": (replace(LONGITUDE, dims=("lon",), more={"axis": "X"}), grid.x),
            **_mapping("coordinate system", GRID_MAPPING),
        }
    found: Constants = {}
    for name, points in (("y", grid.y), ("x", grid.x)):
        standard_name, axis = f"projection_{name}_coordinate", {"axis": name.upper()}
        found[name] = Variable((name,), "m", name, standard_name, "float64", axis), points
    if grid.crs is not None:
        found |= _mapping("map projection", grid.crs.to_cf())
        found |= in_degrees("", ("y", "x"), grid.lon_lat)
    return found


def of_nest(group: str, constants: Constants) -> Constants:
    return {group + GROUP + name: (v.of_nest(group), data) for name, (v, data) in constants.items()}


def described(nest: Place) -> dict[str, Any]:
    """An entry of the output's attribute `nests`."""
    assert nest.parent
    (y, x), grid = nest.grid.axes, nest.grid
    south, north, west, east = nest.cover.box_in(nest.parent.inner)
    return {
        "name": nest.name,
        "parent": nest.parent.name,
        "ratio": nest.ratio,
        "parent_rows": [south, north],
        "parent_columns": [west, east],
        x: grid.x_range,
        y: grid.y_range,
        "cells": grid.cells,
    }
