"""The faces of one grid that its levees close, with one member's crests."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np

from ..case.model_tables import CellCase
from ..case.structure_tables import Levee
from ..grid.chains import Centres, Chain, Pieces
from .inputs import Inputs
from .lines import Line


def _around_parted_cells(line: Line, centres: Centres, under_nests: np.ndarray) -> Chain:
    """Under a nest, such a cell takes water from both sides of the line, so it is shut in."""
    pieces, grid = Pieces.of(line.points, centres.grid), centres.grid
    rows, columns = pieces.cells(grid)
    parted = np.pad(under_nests, 3)[rows + 3, columns + 3]
    row, column, along = rows[parted], columns[parted], np.tile(pieces.along[:, 0], 4)[parted]
    none, faces = np.zeros_like(row), ((0, 0), (0, 1), (1, 0), (1, 1))
    square = none + 1.0, none + 0.0
    chain = Chain.joined(
        [
            Chain(none + axis, row + far * axis, column + far * (1 - axis), none, along, *square)
            for axis, far in faces
        ]
    )
    places, counts = np.where(chain.axis, chain.row, chain.column), np.take(grid.cells, chain.axis)
    return chain.part((places > 0) & (places < counts))


def on_their_parents_side(lines: Sequence[Line], centres: Centres) -> np.ndarray | None:
    """For each cell of a nest, the row and the column of one whose initial water it takes.

    In the rim and the margin a levee follows the parent's faces. A cell that this puts on the
    line's other side takes the water of the nearest that is truly there.
    """
    if centres.inherited is None:
        return None
    grid, taken = centres.grid, np.indices(centres.grid.shape)
    own = Centres(grid).at(*taken)
    for line in lines:
        pieces = Pieces.of(line.points, grid)
        cells = pieces.cells(grid).clip(0, np.subtract(grid.shape, 1)[:, None])
        met, every = centres.inherited[:, *cells].T, np.arange(len(pieces.starts))
        for centre in np.unique(met[np.isfinite(met[:, 0])], axis=0):
            block = np.nonzero((centre == centres.inherited.T).all(-1).T)
            parted = pieces.crossed_by(every, own[block][:, None], centre)[0].sum(-1) % 2 > 0
            if not parted.all():
                nearest = np.where(parted, np.inf, np.hypot(*(own[block] - centre).T)).argmin()
                taken[:, block[0][parted], block[1][parted]] = np.array(block)[:, [nearest]]
    return taken


@dataclass(frozen=True)
class LeveeFaces:
    lines: Sequence[Line]
    chains: Sequence[Chain]  # of each line
    faces: Chain  # each once
    crests: np.ndarray  # where lines share a face, the highest
    owners: np.ndarray  # the number of the line that has that crest

    @classmethod
    def of(
        cls,
        tables: CellCase,
        lines: Sequence[Line],
        centres: Centres,
        inputs: Inputs,
        under_nests: np.ndarray,
    ) -> "LeveeFaces":
        grid, structures = inputs.grid, tables.structures or []
        chains = [line.chain(centres, inputs) for line in lines]

        def closures() -> list[Chain]:
            return [_around_parted_cells(line, centres, under_nests) for line in lines]

        every = chains + (inputs.once("closures", closures) if under_nests.any() else [])
        numbers = np.arange(len(every)) % len(lines)
        crests = np.concatenate(
            [
                lines[n].crest(cast(Levee, structures[lines[n].number]), chain.along, grid)
                for n, chain in zip(numbers.tolist(), every, strict=True)
            ]
        )
        faces, owners = Chain.joined(every), numbers.repeat(list(map(len, every)))
        order = np.lexsort([-crests, faces.numbers(grid)])
        kept = order[np.unique(faces.numbers(grid)[order], return_index=True)[1]]
        return cls(lines, chains, faces.part(kept), crests[kept], owners[kept])
