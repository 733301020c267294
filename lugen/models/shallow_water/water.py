"""What the built-in model shares with users' subclasses of its law: its sides and its maxima."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...backends.program import Ghosts
from ...errors import about
from ...grid.side_parts import cells_of_part
from ...store.layout import Variable
from ...variants import Weir
from ...water import DRY_DEPTH
from ..base import MAP, Values
from ..cells import OnCells, Tables
from .crests import crest_map
from .sections import Section
from .sides import Side, make_side

# m: thinner water does not count in max_speed, unless the arrival threshold is small too.
FILM_DEPTH = 1e-3
FINALS = {
    "max_depth": Variable(MAP, "m", "greatest water depth"),
    "max_surface": Variable(MAP, "m", "highest surface elevation"),
    "max_speed": Variable(MAP, "m s-1", "greatest speed"),
    "arrival_time": Variable(MAP, "s", "time when the surface first rose by the arrival threshold"),
}


class Water(OnCells[Tables]):
    """Subclasses set these attributes, then call `add_maxima` and `add_sides`."""

    gravity: float
    bed: np.ndarray  # before any earthquake
    ground: np.ndarray  # the bed that the kernels start on, with any uplift that comes at once
    manning: np.ndarray
    datum: float  # the level that the kernels count heights from
    initial: np.ndarray  # h, hu, hv and any further fields
    initial_surface: np.ndarray  # as the case gives it, and the bed where that is dry
    raised: np.ndarray | float = 0.0  # what the kernels add to the ground outside a mask
    tracers: tuple[int, ...] = ()  # the fields that the water only carries
    side_family = "sw"  # of the sides' kernels

    def add_maxima(self, arrival_threshold: float) -> None:
        self.registers["film_depth"] = max(min(FILM_DEPTH, arrival_threshold / 10), DRY_DEPTH)
        self.finals |= FINALS

    def add_sides(self, served: tuple[str, ...]) -> None:
        """For all but the kinds that are `served` by filling ghost cells."""
        self.open_sides: list[Side] = []
        for name, side in self.sides.items():
            if isinstance(side, tuple):
                self.add_parts(name, side)
            elif side not in served:
                self.open_sides.append(make_side(self, Section(self, name), side))

    def add_parts(self, name: str, parts: tuple[Any, ...]) -> None:
        for number, part in enumerate(parts):
            with about(f"boundaries.{name}[{number}]"):
                span = cells_of_part(part, name, self.grid)
            if span:
                self.open_sides.append(make_side(self, Section(self, name, (number, span)), part))

    def add_crests(self, extra: Sequence[int] = (0, 0)) -> None:
        """Once the `ground` is laid. The kernels' arrays have `extra` lines of faces."""
        periodic = [rule == Ghosts.PERIODIC for rule in self.rules[::2]]
        if crests := crest_map(self.ground + self.raised, periodic, self.halo, extra):
            self.maps["crests"] = crests

    def weirs(self, noisy: bool = False) -> dict[int, str]:
        """The kernels of specs/shallow_water/weirs.py, for each axis that has crests."""
        crests = np.asarray(self.maps["crests"].values) if "crests" in self.maps else ()
        axes = [axis for axis, shares in enumerate(crests) if shares.any()]
        kernels = {axis: Weir(self.law, axis, noisy).name for axis in axes}
        return {axis: name for axis, name in kernels.items() if name in self.library.kernels}

    def initial_depths(self) -> Values:
        return {"initial_depth": self.initial[0]}

    def series_spacing(self) -> float:
        """Between the knots of a formula in t. All grids of a case see the same series."""
        first_interval = min(self.tables.output.every or math.inf, self.tables.run.end)
        step = self.grid_step or self.stable_step
        return min(step / 2, first_interval / (1000 if step == math.inf else 16))

    def least_rate(self, start: float, stop: float) -> float:
        return max((side.least_rate(start, stop) for side in self.open_sides), default=0.0)

    def no_records(self, lowest: float = 0.0) -> np.ndarray:
        """The planes of specs/shallow_water/maxima.py with no height, no speed and no arrival."""
        return np.broadcast_to(np.array([lowest, 0.0, -1.0])[:, None, None], (3, *self.grid.shape))


def maxima(depth: np.ndarray, surface: np.ndarray, records: np.ndarray) -> dict[str, np.ndarray]:
    """`records` are (member, plane, y, x)."""
    return {
        "max_depth": depth,
        "max_surface": surface,
        "max_speed": np.sqrt(records[:, 1]),
        "arrival_time": np.where(records[:, 2] < 0, np.nan, records[:, 2]),
    }
