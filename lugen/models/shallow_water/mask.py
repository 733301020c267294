"""The cells that are not part of the domain. To the kernels they are high, dry ground."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ...backends.program import Array, Launch, View
from ...errors import InputError
from ...variants import OfWater
from ..base import Reading
from ..tiles import along_sides
from .tally import Tally

if TYPE_CHECKING:
    from .model import ShallowWater

HEIGHT = 1e4  # m above all the ground inside
STEPS = np.array([(0, -1), (0, 1), (-1, 0), (1, 0)])  # to a cell's neighbours


class Mask:
    def __init__(self, model: ShallowWater, outside: np.ndarray | None) -> None:
        self.model, self.outside = model, outside
        self.inside = np.ones(model.grid.shape, bool) if outside is None else ~outside
        self.outlets: Outlets | None = None
        # What the kernels add to the bed.
        self.raised: np.ndarray | float = 0.0
        if outside is None:
            return
        self.raised = np.where(outside, model.bed.max() + HEIGHT - model.bed, 0)
        edge = model.tables.boundaries.mask
        if edge not in (None, "wall") and outside.any():
            if model.grid.within:
                raise InputError("it must keep clear of the edge of a mask that water leaves by")
            outlets = Outlets(model, self.inside, getattr(edge, "outflow", None))
            self.outlets = outlets if outlets.cells.size else None
            self.raised[*outlets.cells] = outlets.beds - model.bed[*outlets.cells]

    def cleared(self, values: np.ndarray, beyond: Any = 0.0) -> np.ndarray:
        """With another value in the cells outside."""
        return (
            values
            if self.outside is None
            else np.where(self.outside, beyond, values).astype(values.dtype)
        )

    def emptying(self, state: View, weight: float = 1.0, first: bool = True) -> list[Launch]:
        """For a stage's result, which has this weight in the step's."""
        return [self.outlets.launch(state, weight, first)] if self.outlets else []

    def adding_up(self) -> list[Launch]:
        return [self.outlets.tally.adding_up()] if self.outlets else []


class Outlets:
    """The ghost cells of specs/shallow_water/outlets.py."""

    def __init__(self, model: ShallowWater, inside: np.ndarray, slope: float | None) -> None:
        self.model, grid = model, model.grid
        ground = np.pad(np.where(inside, model.bed, np.inf), 2, constant_values=np.inf)
        touching = np.any([np.roll(np.isfinite(ground), step, (0, 1)) for step in STEPS], axis=0)
        # An open side would pour its water into one.
        shut = ~along_sides(grid.shape, model.leaky_rules())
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
        follows = (fall > 0) & (model.manning[*feeding] > 0)

        conveyance = follows * np.sqrt(fall / lengths) / np.maximum(model.manning[*feeding], 1e-3)
        around = np.where(np.isfinite(beds)[:, None], around, feeding)
        around[lowest, :, each], around[0] = around[0].T.copy(), feeding
        self.fields: dict[str, Any] = {
            "outlet_cells": Array.holding(np.vstack([self.cells, *around])[:, None]),
            "follows": Array.holding(follows.astype(float)),
            "conveyance": Array.holding((-step[::-1] * conveyance)[:, None]),
        }
        if self.cells.size:
            self.areas = grid.areas[self.cells[0]]
            self.tally = Tally(model, "outlets", self.areas)
            model.notes.append(
                f"boundaries.mask: water leaves at its normal depth along {follows.mean():.0%} of "
                "the edge, and falls freely over the rest"
            )

    def launch(self, state: View, weight: float, first: bool) -> Launch:
        arguments = {
            **self.model.maps,
            **self.model.unloaded,
            **self.fields,
            "state": state,
            "passing": self.tally.passing,
            "weight": weight,
            "keep": float(not first),
        }
        kernel = OfWater(self.model.side_family, "outlet").name
        return Launch(kernel, self.tally.passing.box(), arguments)

    def gained(self, depth: np.ndarray, reading: Reading) -> np.ndarray:
        """By the cells inside: what the ghost cells were given, less what they still hold."""
        return self.tally.volumes(reading).sum(axis=1) - depth[:, *self.cells] @ self.areas
