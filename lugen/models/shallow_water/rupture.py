"""The launches that move the bed while a fault ruptures (specs/shallow_water/earthquake.py)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...backends.program import Array, Launch, always
from ...earthquake import Uplift
from ..base import Reading, Values
from .water import Water

NOTHING = -1e30


class Rupture:
    def __init__(self, model: Water, uplift: Uplift, level: str, record_base: np.ndarray) -> None:
        """It makes the model's map `level` each member's own, and lifts that.

        The record of the greatest depth counts from `record_base`.
        """
        self.model, halo = model, model.halo
        unmoved = model.maps[level]
        self.unmoved = np.asarray(unmoved.values)
        self.target = model.maps[level] = Array(1, unmoved.rows, unmoved.columns, halo)

        # The window, in a map with its ghost cells.
        sources = [model.ghost_sources(axis) for axis in (1, 0)]
        reached = [
            np.flatnonzero(np.isin(*pair)) for pair in zip(sources, uplift.cells, strict=True)
        ]
        rows, columns = (slice(int(found[0]), int(found[-1]) + 1) for found in reached)
        frames = uplift.frames_at(sources[0][rows], sources[1][columns])
        self.box = (rows.start - halo, rows.stop - halo, columns.start - halo, columns.stop - halo)

        self.set_aside, lifted = Array(2, *model.grid.shape), Array(1, 1, 1)
        model.kept |= {"set_aside": self.set_aside, "lifted": lifted}
        model.registers |= {"lifting": 0, "frame_now": 0.0, "frame_ahead": 0.0}
        self.arguments: dict[str, Any] = {
            "frames": Array.holding(frames),
            "frame_times": Array.holding(np.array([[uplift.times], [np.arange(len(frames))]])),
            "frame_count": len(frames),
            "unmoved": Array.holding(self.unmoved[:, rows, columns]),
            "record_base": Array.holding(model.with_ghosts(record_base)[rows, columns]),
            "window_row": self.box[0],
            "window_column": self.box[2],
            "target": self.target,
            "set_aside": self.set_aside,
            "lifted": lifted,
        }
        model.preparation += always(self.before_output())

    def lift(self) -> Launch:
        return Launch("quake_lift", self.box, self.arguments, "lifting")

    def lifting(self, ahead: float) -> list[Launch]:
        """In an attempt: to the bed of so many steps later."""
        return [Launch("quake_attempt", arguments={**self.arguments, "ahead": ahead}), self.lift()]

    def before_output(self) -> list[Launch]:
        return [Launch("quake_output", arguments=self.arguments, when=None), self.lift()]

    def setting_aside(self, fields: Mapping[str, Any]) -> Launch:
        """It follows the launch that stores the `records` of the attempt's first state."""
        (rows, columns), (south, north, west, east) = self.model.grid.shape, self.box
        box = (max(south, 0), min(north, rows), max(west, 0), min(east, columns))
        arguments = {**self.arguments, "records": fields["records"]}
        return Launch("quake_set_aside", box, arguments, "lifting")

    def starting_values(self) -> dict[Array, np.ndarray]:
        nothing = np.broadcast_to(NOTHING, (2, *self.model.grid.shape))
        return {self.target: self.unmoved, self.set_aside: nothing}

    def with_earlier(self, maxima: Values, reading: Reading) -> Values:
        """The maxima since the bed last moved, joined with those that were set aside."""
        deepest, highest = np.moveaxis(reading.read(self.set_aside).astype(float), 1, 0)
        return maxima | {
            "max_depth": np.maximum(maxima["max_depth"], deepest),
            "max_surface": np.maximum(maxima["max_surface"], highest + self.model.datum),
        }
