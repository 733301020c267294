"""The volume of water, and where it came from."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...components import Additions, Reading
from ...store.layout import Variable
from .crossings import Line, Lines
from .mask import Outlets
from .sides import Side
from .tally import Tally
from .water import Water

TERMS = {
    "volume_sides": "through the sides",
    "volume_inflows": "from inflows",
    "volume_rain": "from rain",
    "volume_infiltration": "by infiltration",
}
VARIABLES = {"volume": Variable((), "m3", "volume of water", dtype="float64")} | {
    name: Variable((), "m3", f"volume gained {how} since the start", dtype="float64")
    for name, how in TERMS.items()
}


class Budget:
    """The volume budget of the counted cells. The nests' lines come before those of the sides."""

    def __init__(
        self,
        water: Water,
        of_nests: Sequence[Line],
        sides: Sequence[Side],
        outlets: Outlets | None,
        edges: Sequence[Tally],
    ) -> None:
        self.edges = edges
        self.areas, self.outlets = water.grid.areas[:, None] * water.counted, outlets
        of_sides = [Line(side.section.box, side.section.side) for side in sides]
        self.lines, self.adds = Lines(water.grid, [*of_nests, *of_sides]), Additions()
        counted = [self.areas[*line.inside()] > 0 for line in of_sides]
        self.on_sides = np.concatenate([np.zeros(sum(map(len, of_nests)), bool), *counted])
        self.crossed = self.lines.tally("crossed")
        if self.crossed:
            self.adds.include(self.crossed.adds)
            self.adds.bind(
                water.plan("crossings", scheme=water.space), self.lines.values | self.crossed.values
            )

    def total(self, held: np.ndarray) -> np.ndarray:
        """The area integral of a field over the counted cells, for each member."""
        return (held * self.areas).sum(axis=(1, 2))

    def through_sides(
        self, reading: Reading, held: np.ndarray, crossed: Tally | None, let_out: Tally | None
    ) -> np.ndarray:
        """The volume or mass that has come in through the sides and a mask's outlets."""
        gained = np.zeros(len(held))
        if crossed and self.on_sides.any():
            gained = (crossed.read(reading) * self.on_sides).sum(axis=1)
        if self.outlets and let_out:
            gained = gained + self.outlets.gained(let_out.read(reading), held)
        return gained

    def volumes(self, reading: Reading, depth: np.ndarray) -> dict[str, np.ndarray]:
        let_out = self.outlets.tally if self.outlets else None
        sides = self.through_sides(reading, depth, self.crossed, let_out)
        sides = sides + sum(tally.read(reading).sum(axis=1) for tally in self.edges)
        return dict.fromkeys(TERMS, np.zeros(len(depth))) | {
            "volume": self.total(depth),
            "volume_sides": sides,
        }


def volume_budget(result: Any, members: np.ndarray) -> dict[str, np.ndarray]:
    """The budget of some members of a result, by term. It is empty if no water came or went."""
    if "volume_sides" not in result:
        return {}
    gains = {f"gained {how}": result[name].values[members, -1] for name, how in TERMS.items()}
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
