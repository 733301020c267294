"""The volume of water, and where it came from."""

from collections.abc import Sequence
from typing import Any

import numpy as np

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
        self.counted = np.broadcast_to(counted, model.grid.shape)
        self.areas = model.grid.areas[:, None] * self.counted
        sections = [side.section for side in model.open_sides] if with_sides else []
        sides = [Line(section.box, section.side) for section in sections]
        self.crossings = Crossings(model, [*lines, *sides])
        of_sides = [self.areas[*line.inside()] > 0 for line in sides]
        self.on_sides = np.concatenate([np.zeros(sum(map(len, lines)), bool), *of_sides])

    def read(self, depth: np.ndarray, reading: Reading) -> Values:
        values = dict.fromkeys(GAINS, np.zeros(len(depth)))
        values["volume"] = (depth * self.areas).sum(axis=(1, 2))
        if self.on_sides.any():
            crossed = self.crossings.tally.volumes(reading)
            values["volume_sides"] = (crossed * self.on_sides).sum(axis=1)
        return values


def volume_budget(result: Any, members: np.ndarray) -> dict[str, np.ndarray]:
    """For some members of a result, by the terms' names. It is empty if no water came or went."""
    if "volume_sides" not in result:
        return {}
    gains = {f"gained {how}": result[name].values[members, -1] for name, how in GAINS.items()}
    gains = {name: values for name, values in gains.items() if values.any()}
    start, end = result["volume"].values[members][:, [0, -1]].T
    unexplained = end - start - sum(gains.values())
    if "observation_analysis" in result:
        return {
            "at the start": start,
            **gains,
            "gained by the filter": unexplained,
            "at the end": end,
        }
    return gains and {"at the start": start, **gains, "at the end": end, "unexplained": unexplained}
