"""The cells that are not part of the domain. To the kernels they are high, dry ground."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...backends.program import Array
from ...components import Additions
from ...errors import InputError
from ...grid.edge_parts import EdgePart
from ..cells import Cells
from ..tiles import along_sides
from .tally import Tally
from .water import Water

HEIGHT = 1e4  # m above all the ground inside
STEPS = np.array([(0, -1), (0, 1), (-1, 0), (1, 0)])  # to a cell's neighbours


class Mask:
    def __init__(
        self,
        cells: Cells,
        bed: np.ndarray,
        manning: np.ndarray,
        outside: np.ndarray | None,
        parts: Sequence[EdgePart],
        lowest: np.ndarray,
    ) -> None:
        """The ghost cells of the edge's open `parts` lie as low as a cell that they touch."""
        self.outside = outside
        self.inside = np.ones(cells.grid.shape, bool) if outside is None else ~outside
        self.outlets: Outlets | None = None
        self.has_ghosts = bool(parts)  # cells outside the mask that hold water
        # What the kernels add to the bed.
        self.raised: np.ndarray | float = 0.0
        if outside is None:
            return
        self.raised = np.where(outside, bed.max() + HEIGHT - bed, 0)
        edge = cells.boundaries.mask
        for part in parts:
            np.minimum.at(self.raised, part.ghosts, lowest[part.cells] - bed[part.ghosts])
        if edge not in (None, "wall") and not isinstance(edge, tuple) and outside.any():
            if cells.grid.within:
                raise InputError("it must keep clear of the edge of a mask that water leaves by")
            outlets = Outlets(cells, bed, manning, self.inside, getattr(edge, "outflow", None))
            self.outlets = outlets if outlets.cells.size else None
            self.has_ghosts = bool(self.outlets)
            self.raised[*outlets.cells] = outlets.beds - bed[*outlets.cells]

    def cleared(self, values: np.ndarray, beyond: Any = 0.0) -> np.ndarray:
        """The values, with `beyond` in the cells outside the mask."""
        return (
            values
            if self.outside is None
            else np.where(self.outside, beyond, values).astype(values.dtype)
        )


class Outlets:
    """The ghost cells of specs/shallow_water/outlets.py."""

    def __init__(
        self,
        cells: Cells,
        bed: np.ndarray,
        manning: np.ndarray,
        inside: np.ndarray,
        slope: float | None,
    ) -> None:
        grid = cells.grid
        ground = np.pad(np.where(inside, bed, np.inf), 2, constant_values=np.inf)
        touching = np.any([np.roll(np.isfinite(ground), step, (0, 1)) for step in STEPS], axis=0)
        # An open side would pour its water into one.
        shut = ~along_sides(grid.shape, cells.leaky_rules)
        self.cells = np.array(np.nonzero(touching[2:-2, 2:-2] & ~inside & shut))

        around = self.cells[None] + STEPS[:, :, None]  # neighbour, row or column, cell
        beds = ground[around[:, 0] + 2, around[:, 1] + 2]
        lowest, each = beds.argmin(axis=0), np.arange(beds.shape[1])
        feeding, step = around[lowest, :, each].T, STEPS[lowest].T
        lengths = np.where(step[0], grid.lengths[1], grid.widths[feeding[0]])
        if slope is None:
            fall = ground[*(feeding + step + 2)] - beds[lowest, each]
            fall = np.where(np.isfinite(fall), np.maximum(fall, 0), 0)
        else:
            fall = slope * lengths
        self.beds = beds[lowest, each] - fall
        follows = (fall > 0) & (manning[*feeding] > 0)

        conveyance = follows * np.sqrt(fall / lengths) / np.maximum(manning[*feeding], 1e-3)
        around = np.where(np.isfinite(beds)[:, None], around, feeding)
        around[lowest, :, each], around[0] = around[0].T.copy(), feeding
        self.places = {
            "outlet_cells": Array.holding(np.vstack([self.cells, *around])[:, None]),
            "follows": Array.holding(follows.astype(float)),
        }
        self.conveyance = Array.holding((-step[::-1] * conveyance)[:, None])
        self.follows, self.areas = follows, grid.areas[self.cells[0]]
        self.tally = Tally("outlets", self.areas)

    def additions(self, water: Water) -> Additions:
        adds = Additions(buffered=self.tally.adds.buffered)
        values = {**self.places, "conveyance": self.conveyance, **self.tally.values}
        adds.bind(water.plan("outlets", scheme=water.storage), values)
        adds.notes.append(
            f"boundaries.mask: water leaves at its normal depth along {self.follows.mean():.0%} of "
            "the edge, and falls freely over the rest"
        )
        return adds

    def gained(self, given: np.ndarray, held: np.ndarray) -> np.ndarray:
        """The gain of the cells inside: what the ghost cells were given, less what they hold."""
        return given.sum(axis=1) - held[:, *self.cells] @ self.areas
