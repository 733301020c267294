"""The faces of one grid that its levees close, with one member's crests."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np

from ..case.model_tables import CellCase
from ..case.structure_tables import Levee
from ..grid.chains import Centres, Chain, Pieces, in_metres, places_along
from ..grid.grid import Grid
from .inputs import Inputs
from .lines import Line

SAMPLES, EVEN = 100, 0.02  # along a face; and the metres within which its crest counts as level


def _around_parted_cells(line: Line, centres: Centres, under_nests: np.ndarray) -> Chain:
    """The four faces of each cell under a nest that a line cuts.

    Such a cell takes the nest's water from both sides of the line, so it is shut in.
    """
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


def stretches_of(along: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The start and stop of each face's stretch of line, and how many faces share it.

    A stretch goes halfway to the next face. In a nest's rim several faces cross the line at one
    place.

    In a nest's rim several faces cross the line at one place.
    """
    places, own, counts = np.unique(along.round(6), return_inverse=True, return_counts=True)
    gaps = np.minimum(np.diff(places) / 2, 4 * reach)
    starts, stops = places - np.r_[reach, gaps][: places.size], places + np.r_[gaps, reach]
    return starts[own], stops[own], counts[own]


def _crest_steps(line: Line, levee: Levee, chain: Chain, grid: Grid) -> np.ndarray:
    """For each face: its crest, and the depth and the share of the part that is lower."""
    none = np.zeros(len(chain))
    plain = np.array([line.crest(levee, chain.along, grid), none, none])
    if line.heights is None or not len(chain):
        return plain
    starts, stops, _ = stretches_of(chain.along, max(grid.lengths) / 2)
    heights = line.crest(levee, np.linspace(starts, stops, 2 * SAMPLES + 1)[1::2], grid)
    low = heights < (heights.min(0) + heights.max(0)) / 2
    upper, lower = ((heights * part).sum(0) / part.sum(0).clip(1) for part in (~low, low))
    return np.where(np.ptp(heights, 0) > EVEN, [upper, upper - lower, low.mean(0)], plain)


def narrows(faces: "LeveeFaces", counted: np.ndarray, centres: Centres) -> np.ndarray:
    """The faces beside which another levee runs so near that no row of cells fits between them."""
    from scipy.spatial import KDTree

    grid, chain = centres.grid, Chain.joined(list(faces.chains))
    line = np.arange(len(faces.lines)).repeat(list(map(len, faces.chains)))
    places = np.vstack(
        [
            places_along(one.points, own.along, grid)
            for one, own in zip(faces.lines, faces.chains, strict=True)
        ]
    )
    places = in_metres(places - places[0], places[0, 1], grid)
    normals = np.where(
        chain.axis, [chain.slant, chain.projection], [chain.projection, chain.slant]
    ).T
    a, b = KDTree(places).query_pairs(1.5 * max(grid.lengths), output_type="ndarray").T
    apart = (line[a] != line[b]) | (np.abs(chain.along[a] - chain.along[b]) > 4 * max(grid.lengths))
    width = np.abs(((places[b] - places[a]) * normals[a]).sum(1)) / (
        np.abs(normals[a]) @ grid.lengths
    )
    parallel = np.abs((normals[a] * normals[b]).sum(1)) > 0.95
    near = apart & parallel & (width > 0.05) & (width < 0.999)
    return np.flatnonzero(
        counted & np.isin(faces.faces.numbers(grid), chain.numbers(grid)[a[near]])
    )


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
    # Where a crest varies along a face it has two steps: the lower one's depth below the other,
    # and its share of the length.
    dips: np.ndarray
    dipping: np.ndarray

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
        crests, *dips = np.hstack(
            [
                _crest_steps(lines[n], cast(Levee, structures[lines[n].number]), chain, grid)
                for n, chain in zip(numbers.tolist(), every, strict=True)
            ]
        )
        faces, owners = Chain.joined(every), numbers.repeat(list(map(len, every)))
        order = np.lexsort([-crests, faces.numbers(grid)])
        kept = order[np.unique(faces.numbers(grid)[order], return_index=True)[1]]
        return cls(
            lines,
            chains,
            faces.part(kept),
            crests[kept],
            owners[kept],
            *(one[kept] for one in dips),
        )
