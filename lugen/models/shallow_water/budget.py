"""The volume of water, and where it came from."""

from collections.abc import Sequence

import numpy as np

from ...case.model_tables import SIDES
from ...store.layout import Variable
from ..base import Reading, Values
from .crossings import Crossings, Line
from .water import Water

GAINS = {
    "volume_sides": "through the sides",
    "volume_inflows": "from inflows",
    "volume_rain": "from rain",
    "volume_infiltration": "by infiltration",
}
VARIABLES = {"volume": Variable((), "m3", "volume of water", dtype="float64")} | {
    name: Variable((), "m3", f"volume gained {how} since the start", dtype="float64")
    for name, how in GAINS.items()
}


class Budget:
    def __init__(
        self, model: Water, counted: np.ndarray | bool, lines: Sequence[Line], with_sides: bool
    ) -> None:
        """Of the cells that are `counted`. The other `lines` come first in its `crossings`."""
        grid, whole = model.grid, (0, model.grid.shape[0], 0, model.grid.shape[1])
        self.areas = np.broadcast_to(grid.areas[:, None] * counted, grid.shape)
        names = [side.section.name for side in model.open_sides] if with_sides else []
        sides = [Line(whole, SIDES.index(name)) for name in names]
        self.crossings = Crossings(model, [*lines, *sides])
        of_sides = [self.areas[*line.inside()] > 0 for line in sides]
        self.on_sides = np.concatenate([np.zeros(sum(map(len, lines)), bool), *of_sides])

    def read(self, depth: np.ndarray, reading: Reading) -> Values:
        values = dict.fromkeys(GAINS, np.zeros(len(depth)))
        values["volume"] = (depth * self.areas).sum(axis=(1, 2))
        if self.on_sides.any():
            values["volume_sides"] = (self.crossings.volumes(reading) * self.on_sides).sum(axis=1)
        return values
