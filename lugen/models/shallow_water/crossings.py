"""The launches that count the volume through lines of faces (specs/shallow_water/crossings.py)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...backends.program import Box, Launch
from ...variants import Crossing
from .tally import Tally
from .water import Water


@dataclass(frozen=True)
class Line:
    """One side of a box of cells: west, east, south or north, counted from 0."""

    box: Box
    side: int

    @property
    def axis(self) -> int:
        return self.side // 2

    @property
    def far(self) -> int:
        return self.side % 2

    def moved(self, cells: int) -> Box:
        """Its faces, or the cells so many further along its axis."""
        south, north, west, east = self.box
        place = (west, east, south, north)[self.side] + cells
        return (place, place + 1, west, east) if self.axis else (south, north, place, place + 1)

    def places(self, cells: int = 0) -> np.ndarray:
        """The rows and the columns of `moved`."""
        south, north, west, east = self.moved(cells)
        return np.mgrid[south:north, west:east].reshape(2, -1)

    def inside(self) -> np.ndarray:
        return self.places(-self.far)

    def outside(self) -> np.ndarray:
        return self.places(self.far - 1)

    def __len__(self) -> int:
        south, north, west, east = self.box
        return east - west if self.axis else north - south


class Crossings:
    """What comes into a line's box counts as positive."""

    def __init__(self, model: Water, lines: Sequence[Line]) -> None:
        self.family, self.lines, grid = model.side_family, lines, model.grid
        self.starts = np.cumsum([0, *map(len, lines)]).tolist()  # of the lines, in the table
        if not lines:
            return
        lengths = [
            (1 - 2 * line.far) * (grid.face_lengths[row] if line.axis else grid.lengths[1])
            for line in lines
            for row in line.places()[0]
        ]
        self.tally = Tally(model, "crossed", lengths)

    def counting(
        self, stage: int, weight: float, fluxes: Sequence[Mapping[str, Any]]
    ) -> list[Launch]:
        """For a stage's Sweep. `fluxes` has the kernel's fields for each axis."""
        launches = []
        for line, start in zip(self.lines, self.starts, strict=False):
            faces = line.moved(0)
            arguments = {
                **fluxes[line.axis],
                "passing": self.tally.passing,
                "first_entry": start - faces[2 * line.axis],
                "weight": float(weight),
                "keep": float(stage > 0),
            }
            launches.append(
                Launch(Crossing(self.family, line.axis).name, faces, arguments, edges=True)
            )
        return launches

    def adding_up(self) -> list[Launch]:
        """After an attempt's last stage."""
        return [self.tally.adding_up()] if self.lines else []
