"""A grid of cells with the rules of its four sides, and the noise on it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..backends.program import Array, Box, Ghosts
from ..case.side_tables import SIDES, Boundaries
from ..grid.grid import Grid
from ..noise import Noise
from .tiles import along_sides

RULES = {"periodic": Ghosts.PERIODIC, "wall": Ghosts.MIRRORED}  # any other side starts from copies
PADDING: dict[Ghosts, Any] = {
    Ghosts.PERIODIC: "wrap",
    Ghosts.MIRRORED: "symmetric",
    Ghosts.COPIED: "edge",
}
FAR = 2**30  # cells; a box with this bound is cut by its domain alone


def _rule(side: Any) -> Ghosts:
    """A side with parts is a wall, whose ghost cells those then overrule."""
    kind = "wall" if isinstance(side, tuple) else side
    return RULES.get(kind, Ghosts.COPIED) if isinstance(kind, str) else Ghosts.COPIED


@dataclass(frozen=True)
class Cells:
    grid: Grid
    boundaries: Boundaries
    halo: int = 0  # of the maps that the kernels read
    with_last_faces: bool = False  # the arrays hold the last line of faces, unless it is periodic

    @cached_property
    def sides(self) -> Mapping[str, Any]:
        return {side: getattr(self.boundaries, side) for side in SIDES}

    @cached_property
    def rules(self) -> tuple[Ghosts, ...]:
        return tuple(map(_rule, self.sides.values()))

    @cached_property
    def leaky_rules(self) -> list[Ghosts]:
        """The rules for ghost cells, as if a side with parts were open all along."""
        pairs = zip(self.sides.values(), self.rules, strict=True)
        return [Ghosts.COPIED if isinstance(side, tuple) else rule for side, rule in pairs]

    @cached_property
    def flat(self) -> list[bool]:
        """Whether each axis is one cell wide and closed, so that nothing varies along it."""
        closed = [Ghosts.COPIED not in self.leaky_rules[side : side + 2] for side in (0, 2)]
        return [self.grid.cells[axis] == 1 and closed[axis] for axis in (0, 1)]

    @cached_property
    def per_length(self) -> tuple[float, float]:
        """1/Δl. It is zero along a flat axis, which thus does not limit the step."""
        per_dx, per_dy = (0.0 if self.flat[i] else 1 / self.grid.lengths[i] for i in (0, 1))
        return per_dx, per_dy

    @cached_property
    def per_widths(self) -> np.ndarray:
        """1/Δx of each row."""
        return (0.0 if self.flat[0] else 1.0) / self.grid.widths[:, None]

    @cached_property
    def periodic(self) -> list[bool]:
        return [rule == Ghosts.PERIODIC for rule in self.rules[::2]]

    @cached_property
    def extra(self) -> list[int]:
        """1 along each axis that has a last line of faces."""
        return [int(self.with_last_faces and not periodic) for periodic in self.periodic]

    @property
    def box(self) -> Box:
        return 0, self.grid.shape[0], 0, self.grid.shape[1]

    @property
    def stored(self) -> Box:
        return 0, self.grid.shape[0] + self.extra[1], 0, self.grid.shape[1] + self.extra[0]

    def with_halo(self, halo: int) -> Cells:
        return replace(self, halo=halo)

    def lines(self, axis: int, first: int, count: int = 1) -> Box:
        """The box of `count` lines of cells or faces across an axis."""
        rows, columns = self.grid.shape
        return (first, first + count, 0, columns) if axis else (0, rows, first, first + count)

    def ghost_sources(self, axis: int) -> np.ndarray:
        """Along an axis of the kernels' maps, the cell that each entry is taken from."""
        before, after = (
            np.pad(np.arange(self.grid.cells[axis]), self.halo, PADDING[rule])
            for rule in self.rules[2 * axis : 2 * axis + 2]
        )
        return np.pad(
            np.r_[before[: -self.halo], after[-self.halo :]], (0, self.extra[axis]), "edge"
        )

    def with_ghosts(self, values: np.ndarray) -> np.ndarray:
        return values.take(self.ghost_sources(0), -1).take(self.ghost_sources(1), -2)

    def map(self, values: np.ndarray) -> Array:
        return Array.holding(self.with_ghosts(values), self.halo)

    def map_of_entries(self, values: np.ndarray) -> Array:
        """A map of table indices. It is zero beyond the grid, unless that is periodic."""
        for axis in (0, 1):
            widths = [(0, 0)] * values.ndim
            widths[-1 - axis] = self.halo, self.halo + self.extra[axis]
            values = np.pad(values, widths, "wrap" if self.periodic[axis] else "constant")
        return Array.holding(values, self.halo)

    def reached_from_outside(self) -> np.ndarray:
        flat = [self.flat[side // 2] for side in range(4)]
        pairs = zip(flat, self.leaky_rules, strict=True)
        return along_sides(
            self.grid.shape, [Ghosts.MIRRORED if own else rule for own, rule in pairs]
        )


def values_of_noise(noise: Noise | None, following: bool = False) -> dict[str, Any]:
    """The noise's values for a scheme's step.

    A nest that is `following` an outer grid's path has that grid's step.
    """
    if noise is None:
        return {"flow": None}
    clock = {f"noise_{name}": "leading_" * following + name for name in ("dt", "root_step")}
    return {"noise": noise.field, "flow": noise.flow, "coupled": noise.table.couples, **clock}
