"""The lines of faces whose crossings are counted (specs/shallow_water/crossings.py)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...backends.program import Box
from ...grid.grid import Grid
from .tally import Tally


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


class Lines:
    """Lines that share a table, with an entry for each face.

    What enters a line's box is positive.
    """

    def __init__(self, grid: Grid, lines: Sequence[Line]) -> None:
        self.lines, self.starts = lines, np.cumsum([0, *map(len, lines)]).tolist()
        self.lengths = [
            (1 - 2 * line.far) * (grid.face_lengths[row] if line.axis else grid.lengths[1])
            for line in lines
            for row in line.places()[0]
        ]
        self.values: dict[str, Any] = {"lines_x": [], "lines_y": []}
        for line, start in zip(lines, self.starts, strict=False):
            faces = line.moved(0)
            place = {"line": faces, "first_entry": start - faces[2 * line.axis]}
            self.values[f"lines_{'xy'[line.axis]}"].append(place)

    def tally(self, name: str) -> Tally | None:
        return Tally(name, self.lengths) if self.lines else None
