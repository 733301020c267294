"""The faces whose discharge a levee or an edge gives (specs/shallow_water/imposed_faces.py)."""

import numpy as np

from ...backends.program import Array
from ...components import Additions
from ..cells import FAR
from .water import Water

CLOSED = 1  # the entry that passes nothing. Entry 0 stands for none.
Faces = tuple[np.ndarray, np.ndarray, np.ndarray]  # their axes, rows and columns


class ImposedFaces:
    def __init__(self, water: Water, count: int) -> None:
        self.water, self.table, self.taken = water, Array(2, 1, CLOSED + 1 + count), CLOSED + 1
        self.entries = np.zeros((2, *water.grid.shape), "int32")
        self.normals = [np.ones((1, self.taken)) * [[1], [0]]]
        self.rows = np.zeros(water.grid.shape[0], bool)  # that have such faces in any member

    def close(self, faces: Faces) -> None:
        """Close the faces that have no entry yet."""
        self.entries[faces] = np.maximum(self.entries[faces], CLOSED)
        self.rows[faces[1]] = True

    def add(self, faces: Faces, normals: np.ndarray, used: np.ndarray | bool = True) -> int:
        """Give the faces entries, and return the first. `normals` are as `Chain` has them."""
        self.normals.append(normals)
        first, self.taken = self.taken, self.taken + len(faces[0])
        self.entries[faces] = np.where(used, np.arange(first, self.taken), self.entries[faces])
        self.rows[faces[1]] = True
        return first

    def additions(self) -> Additions:
        cells, adds = self.water.cells, Additions(persistent={"imposed": self.table})
        rows = np.flatnonzero(self.rows)
        ends = (-FAR, FAR) if cells.periodic[1] else (int(rows[0]) - 1, int(rows[-1]) + 1)
        values = {
            "imposed": self.table,
            "imposed_faces": cells.map_of_entries(self.entries),
            "imposed_rows": (*ends, -FAR, FAR),
        }
        plan = self.water.plan("imposed_faces", scheme=self.water.space)
        adds.bind(plan, values | plan.wanted({"normals": Array.table(*np.hstack(self.normals))}))
        return adds
