"""What analysis and plots ask of a result's model."""

import json

import xarray as xr

from .base import View, WithModes
from .qg import QGView
from .sqg import SQGView
from .water import OwnWaterView, ShallowWaterView

__all__ = ["View", "WithModes", "view_of"]

_BUILT_IN: dict[str, type[View]] = {"shallow_water": ShallowWaterView, "sqg": SQGView, "qg": QGView}


def view_of(result: xr.Dataset) -> View:
    case = json.loads(result.attrs["case"])
    if case["model"] in _BUILT_IN:
        return _BUILT_IN[case["model"]](case)
    has_maxima = "arrival_time" in result and "time" not in result["arrival_time"].dims
    is_water = (has_maxima and "h" in result) or "initial_depth" in result
    return OwnWaterView(case) if is_water else View(case)
