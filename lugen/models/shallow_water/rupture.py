"""The bed's motion, and arrival times over it (specs/shallow_water/earthquake.py)."""

import numpy as np

from ...backends.program import Array
from ...components import Additions, Reading, Values
from ...earthquake import Uplift
from ...earthquake.uplift import window_of
from .water import Water

NOTHING = -1e30


def lifted_water(
    water: Water, uplift: Uplift, record_base: np.ndarray, threshold: float
) -> Additions:
    """Where the uplift raises the sea by the threshold, a fall by as much is an arrival too."""
    adds, depth = Additions(), water.initial[0]
    lifted = (uplift.final > threshold) & (depth > threshold) & water.inside
    if lifted.any():
        (south, north), (west, east) = ((int(n[0]), int(n[-1]) + 1) for n in window_of(lifted))
        falling = np.where(lifted, depth - record_base - threshold, NOTHING)
        values = {
            "falling": Array.holding(falling[south:north, west:east]),
            "window": (south, north, west, east),
            "window_row": south,
            "window_column": west,
        }
        adds.bind(water.plan("lifted_water"), values)
    return adds


class Rupture:
    def __init__(
        self,
        water: Water,
        uplift: Uplift,
        unmoved: Array,
        record_base: np.ndarray,
        threshold: float | None,
    ) -> None:
        """Its `level` is each member's own, and takes the place of the scheme's `unmoved` one.

        The running maximum of the depth counts from `record_base`. With a `threshold`, a wave has
        arrived once the surface has risen so far, and not the depth.
        """
        cells, halo, self.water, self.adds = water.cells, water.cells.halo, water, Additions()
        self.level = Array(1, unmoved.rows, unmoved.columns, halo)
        first = np.asarray(unmoved.values)

        # The window, in a map with its ghost cells.
        sources = [cells.ghost_sources(axis) for axis in (1, 0)]
        reached = [
            np.flatnonzero(np.isin(*pair)) for pair in zip(sources, uplift.cells, strict=True)
        ]
        rows, columns = (slice(int(found[0]), int(found[-1]) + 1) for found in reached)
        frames = uplift.frames_at(sources[0][rows], sources[1][columns])
        south, north, west, east = (
            end - halo for one in (rows, columns) for end in (one.start, one.stop)
        )
        values = {
            "cells": cells.box,
            "frames": Array.holding(frames),
            "frame_times": Array.holding(np.array([[uplift.times], [np.arange(len(frames))]])),
            "frame_count": len(frames),
            "unmoved": Array.holding(first[:, rows, columns]),
            "record_base": Array.holding(cells.with_ghosts(record_base)[rows, columns]),
            "window": (south, north, west, east),
            "window_of_cells": (
                max(south, 0),
                min(north, cells.box[1]),
                max(west, 0),
                min(east, cells.box[3]),
            ),
            "window_row": south,
            "window_column": west,
            "target": self.level,
        }
        if threshold:
            arriving = cells.with_ghosts(water.initial[0] - record_base + threshold)
            values["arriving"] = Array.holding(arriving[rows, columns])
        plan = water.plan("rupture", tabled=bool(water.subgrid), sliding=bool(threshold))
        arrays = self.adds.bind(plan, values).arrays
        self.set_aside, self.arrival = arrays["set_aside"], arrays.get("surface_arrival")
        self.at_sea = uplift.on_grid(np.abs(uplift.frames).max(axis=0)) * water.initial[0] > 0
        if self.arrival:
            self.adds.start_with({self.arrival: np.full((1, *water.grid.shape), -1.0)})
        nothing = np.broadcast_to(NOTHING, (2, *water.grid.shape))
        self.adds.start_with({self.level: first, self.set_aside: nothing})

    def with_earlier(self, maxima: Values, reading: Reading) -> Values:
        """The maxima since the bed last moved, joined with those that were set aside."""
        deepest, highest = np.moveaxis(reading.read(self.set_aside).astype(float), 1, 0)
        highest = highest + self.water.datum
        if self.arrival:
            times = reading.read(self.arrival)[:, 0]
            times = np.where(times < 0, np.nan, times)
            maxima = maxima | {"arrival_time": np.where(self.at_sea, times, maxima["arrival_time"])}
        return maxima | {
            "max_depth": np.maximum(maxima["max_depth"], deepest),
            "max_surface": np.maximum(maxima["max_surface"], highest),
        }
