"""A soil that takes less as it gets wetter (specs/shallow_water/soils.py)."""

import warnings
from typing import Any

import numpy as np

from ...case.forcing_table import Soil
from ...errors import InputError
from ...forcing.rain import require_plausible
from .water import Water

KEY = "forcing.infiltration"
FILM = 0.01  # m: a soil under less at the start, as after earlier rain, still takes water
MOST_SUCTION = 5.0  # m; clay has 0.3 to 1.6


def capacity_of(water: Water, key: str, given: Any) -> np.ndarray:
    capacity = water.inputs.field(key, given, "m/s", least=0, listed=False)
    water.inputs.ranges.setdefault(key, (3.6e6 * capacity.min(), 3.6e6 * capacity.max(), "mm/h"))
    require_plausible(key, float(capacity.max()), given)
    return capacity


def _bounded(
    water: Water, soil: Soil, name: str, units: str, most: float, advice: str
) -> np.ndarray:
    values = water.inputs.field(f"{KEY}.{name}", getattr(soil, name), units, least=0)
    if (highest := values[water.inside].max(initial=0)) > most:
        raise InputError(
            f"{KEY}.{name}: it reaches {highest:g}, and cannot pass {most:g}. {advice}"
        )
    return values


def soil_of(
    water: Water, given: Any, rains: bool, notes: list[str]
) -> tuple[str, list[np.ndarray]]:
    """The law, and the planes of its map `soil`. A constant capacity is a law without suction."""
    ones = np.ones(water.grid.shape)
    if not isinstance(given, Soil):
        return "green_and_ampt", [ones, capacity_of(water, KEY, given), 0 * ones]
    exposed = np.where(water.wetted_depth > FILM, 1 - np.minimum(water.wet_share, 1), 1)
    if (covered := 1 - exposed[water.inside].mean()) > 0 and not water.grid.within:
        notes.append(f"{KEY}: it takes nothing on the {covered:.1%} that starts under water")
    if given.curve_number is None:
        suction = _bounded(
            water, given, "suction", "m", MOST_SUCTION, 'Set its `units` if it is in "mm".'
        )
        deficit = _bounded(water, given, "deficit", "", 1, "It is a share of the soil's volume.")
        conductivity = capacity_of(water, f"{KEY}.conductivity", given.conductivity)
        return "green_and_ampt", [exposed, conductivity, suction * deficit]
    number = _bounded(water, given, "curve_number", "", 100, "Land-use codes need `classes`.")
    if (lowest := number[water.inside & (exposed > 0)].min(initial=100)) <= 1:
        raise InputError(
            f"{KEY}.curve_number: it falls to {lowest:g}, and real ground has 30 to 100. "
            "If that marks no data, list it under `missing` and give a `fill`."
        )
    if not rains and not water.grid.within:
        warnings.warn(f"{KEY}.curve_number: it acts on rain alone, and there is none", stacklevel=1)
    return "curve_number", [exposed, 0.254 * (100 / np.maximum(number, 1) - 1), 0 * ones]
