"""The deformation of the bed by an earthquake or a slide, and its share in the output."""

import math

import numpy as np

from ...backends.program import Array
from ...case.forcing_table import WaterForcing
from ...components import Additions, Reading, Values
from ...earthquake import Uplift, may_move, uplift_of
from ...earthquake.bed_motion import bed_motion
from ...earthquake.kajiura import Filtered
from .rupture import Rupture, lifted_water
from .scheme import Scheme
from .variables import UPLIFT
from .water import Water


def _latest_time(reading: Reading) -> float:
    """The time of the members that are still running. Failed ones are behind."""
    return float(np.nanmax(reading.get("time")))


class Deformation:
    """An instant uplift is part of the scheme's ground. With any other, a kernel moves the bed."""

    def __init__(self, water: Water, forcing: WaterForcing, parent: Filtered | None) -> None:
        """In a nest, `parent` is the outer grid's uplift after Kajiura's filter."""
        self.water, self.adds, tables = water, Additions(), water.tables
        self.filtered: Filtered | None = None
        self.rupture: Rupture | None = None
        self.sliding = forcing.bed_motion is not None
        uplift, moves = None, self.sliding
        if table := tables.earthquake:
            sea = water.initial[0], water.inside, water.cells.periodic
            uplift, self.filtered = uplift_of(
                table, water.inputs, water.library, tables.run, sea, parent
            )
            moves |= may_move(table, uplift)
        if forcing.bed_motion is not None:
            step = min(water.grid_step or water.stable_step, tables.output.every or math.inf)
            motion = bed_motion(forcing.bed_motion, water.inputs, step, water.end)
            uplift = uplift.plus(motion) if uplift else motion
        self.uplift: Uplift | None = uplift
        self.moving = uplift if moves else None  # the uplift, if the bed moves after the start
        self.ground = water.bed + uplift.final if uplift and not moves else water.bed
        self.notes = uplift.notes if uplift else []
        self.finals = {"uplift": UPLIFT} if uplift else {}

    def bind(self, scheme: Scheme) -> Array:
        """Add the kernels that move the bed and time arrivals. Returns the level that they move."""
        water, base, threshold = self.water, scheme.record_base, scheme.arrival_threshold
        if self.uplift and not self.sliding:
            self.adds.include(lifted_water(water, self.uplift, base, threshold))
        if not self.moving:
            return scheme.level
        of_surface = threshold if self.sliding else None
        self.rupture = Rupture(water, self.moving, scheme.level, base, of_surface)
        self.adds.include(self.rupture.adds)
        return self.rupture.level

    def bed(self, reading: Reading) -> np.ndarray:
        """The bed's elevation at the reading's time."""
        return self.water.bed + (self.uplift.at(_latest_time(reading)) if self.uplift else 0)

    def lifted(self, surface: np.ndarray, reading: Reading) -> np.ndarray:
        """A surface over `ground`, raised by as much as the bed has moved since the start."""
        return surface + self.moving.at(_latest_time(reading)) if self.moving else surface

    def finish(self, maxima: Values, reading: Reading) -> Values:
        """The scheme's running maxima, corrected for the bed's motion, and the final uplift."""
        values = maxima | {"max_surface": self.lifted(maxima["max_surface"], reading)}
        if self.uplift:
            last = self.uplift.at(_latest_time(reading)) if self.sliding else self.uplift.final
            values["uplift"] = np.broadcast_to(last, values["max_depth"].shape)
        return self.rupture.with_earlier(values, reading) if self.rupture else values
