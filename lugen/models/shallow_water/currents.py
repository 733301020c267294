"""Loads and currents (specs/shallow_water/currents.py), for the cases that name them."""

from collections.abc import Collection

import numpy as np

from ...components import Additions, Reading, Values
from ...store.layout import Variable
from ..base import MAP
from .water import Water

LOADS = {
    "max_discharge": Variable(MAP, "m2 s-1", "greatest depth times speed"),
    "max_momentum_flux": Variable(MAP, "m3 s-2", "greatest depth times the square of the speed"),
    "min_depth": Variable(MAP, "m", "least water depth"),
    "flood_duration": Variable(MAP, "s", "time with more water than the arrival threshold"),
}
CURRENTS = {
    "gauge_u": Variable((), "m s-1", "velocity along x, or eastward on a sphere, at the gauge"),
    "gauge_v": Variable((), "m s-1", "velocity along y, or northward on a sphere, at the gauge"),
}
ANY_DEPTH = 1e30


class Loads:
    def __init__(self, water: Water, names: Collection[str], threshold: float) -> None:
        self.water, self.adds = water, Additions()
        plan = water.plan("loads", scheme=water.variant)
        self.records = self.adds.bind(
            plan, {"cells": water.cells.box, "flood_depth": threshold}
        ).arrays["loads"]
        self.adds.finals |= {name: one for name, one in LOADS.items() if name in names}
        # An inactive tile is not visited, so its flood must be under way from the start.
        depth = water.subgrid.cells.stage(water.initial[0]) if water.subgrid else water.initial[0]
        planes = np.broadcast_arrays(0.0, 0.0, ANY_DEPTH, 0.0, np.where(depth > threshold, 0, -1))
        self.adds.start_with({self.records: np.array(planes)})

    def finish(self, reading: Reading) -> Values:
        squared, flux, least, earlier, since = reading.read(self.records).swapaxes(0, 1)
        now = reading.get("time")[:, None, None]
        duration = earlier + np.where(since >= 0, now - since, 0)
        maps = np.sqrt(squared), flux, least.clip(0), duration
        found = dict(zip(LOADS, maps, strict=True))
        return {name: np.where(self.water.inside, found[name], 0) for name in self.adds.finals}
