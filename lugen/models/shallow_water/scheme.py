"""What the two schemes of shallow water have in common: their maps, and their running maxima."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

import numpy as np

from ...backends.library import Library, Plan
from ...backends.program import Array
from ...case.formula import evaluated
from ...case.model_tables import ARRIVAL_THRESHOLD, CellCase
from ...components import Additions, Contents, Reading, Values
from ...grid.crests import crest_map
from ...noise import Noise
from ...store.layout import Variable
from ...water import DRY_DEPTH, FILM_DEPTH
from ..base import MAP
from ..cells import Cells
from .sides import Side
from .subgrid import wave_depths
from .water import Physics, Water, table_of_rows

Fields = Mapping[str, np.ndarray]
FINALS = {
    "max_depth": Variable(MAP, "m", "greatest water depth"),
    "max_surface": Variable(MAP, "m", "highest surface elevation"),
    "max_speed": Variable(MAP, "m s-1", "greatest speed"),
    "arrival_time": Variable(MAP, "s", "arrival time of the first wave"),
}


class Scheme(ABC):
    """A subclass sets the `level` that the kernels count the water from, and binds its step."""

    name: ClassVar[str]
    interpolated: ClassVar[tuple[str, ...]] = ()  # the output axes that its steps do not land on
    level: Array
    record_base: np.ndarray  # what the running maximum of the depth counts from
    first_level: np.ndarray  # the surface at the start, as the kernels work it out
    no_record = 0.0

    def __init__(self, water: Water, plan: Plan, ground: np.ndarray, sides: Sequence[Side]) -> None:
        """`ground` is the bed, with any uplift that comes at once."""
        self.water, self.ground, self.sides, self.adds = water, ground, sides, Additions()
        cells, tables = water.cells, water.tables
        self.rotation = self.rotation_of(tables, cells, water.physics)
        self.latitudes = table_of_rows(cells, self.rotation)
        self.arrival_threshold = tables.output.arrival_threshold or ARRIVAL_THRESHOLD
        crests = None
        if not water.subgrid:
            crests = crest_map(ground + water.raised, cells.periodic, cells.halo, cells.extra)
        crested = [bool(crests and np.asarray(crests.values)[axis].any()) for axis in (0, 1)]
        values = {
            "cells": cells.box,
            "stored": cells.stored,
            "latitudes": self.latitudes,
            "gravity": water.physics.gravity,
            "dry_depth": water.physics.dry_depth,
            "film_depth": max(min(FILM_DEPTH, self.arrival_threshold / 10), DRY_DEPTH),
            **{"crests": crests, "crests_x": crested[0], "crests_y": crested[1]},
            **{name: cells.map(one) for name, one in (water.physics.forces or {}).items()},
        }
        if "each_row" in plan.inputs:
            values["each_row"] = 0, 1, 0, water.cells.stored[1]
        self.step = self.adds.bind(plan, values, precision=tables.scheme.precision)
        self.state, self.records = (self.step.arrays[name] for name in ("state", "records"))
        self.adds.starts.append(lambda member: self.starting_values())
        self.adds.finals |= FINALS

    @classmethod
    def rates(
        cls, library: Library, cells: Cells, physics: Physics, state: np.ndarray
    ) -> np.ndarray:
        """1 / the stable step of each cell, for h, hu and hv."""
        known = {
            **{f"state_plane{n}": plane for n, plane in enumerate(state)},
            **{"gravity": physics.gravity, "dry_depth": physics.dry_depth, "per_cfl": 1.0},
            **{"per_dx": cells.per_widths, "per_dy": cells.per_length[1]},
        }
        return evaluated(library.formulas[cls.name], known)

    def rates_of(self, state: Any) -> np.ndarray:
        return self.rates(self.water.library, self.water.cells, self.water.physics, state)

    def resting_rates(self) -> np.ndarray:
        h = self.water.initial[0].astype(self.water.tables.scheme.precision)
        waves = wave_depths(self.water.subgrid, h) if self.water.subgrid else h
        return self.rates_of((np.where(h > DRY_DEPTH, waves, 0).astype(float), 0.0, 0.0))

    @staticmethod
    @abstractmethod
    def rotation_of(tables: CellCase, cells: Cells, physics: Physics) -> np.ndarray:
        """f and the curvature that each row feels."""

    @classmethod
    @abstractmethod
    def options(
        cls,
        tables: CellCase,
        library: Library,
        cells: Cells,
        physics: Physics,
        first_format: int,
        tabled: bool,
    ) -> dict[str, Any]:
        """The options of its step, apart from the terms that both schemes share."""

    @abstractmethod
    def tracer_options(self) -> dict[str, Any]:
        """The options that tell a tracer's step of the scheme's stages."""

    @abstractmethod
    def activity(self, undisturbed: bool) -> tuple[np.ndarray, int, np.ndarray | None] | None:
        """The disturbed cells, their reach and any resting rates, or None if all tiles are active.

        Water is `undisturbed` if nothing but a wave can move it.
        """

    def longest_step(self) -> float:
        return self.water.stable_step

    def least_rate(self) -> float:
        return 0.0

    def noise_values(self, noise: Noise) -> dict[str, Any]:
        return {}

    def no_records(self) -> Contents:
        """The planes of specs/shallow_water/maxima.py with no height, no speed and no arrival."""
        planes = np.array([self.no_record, 0.0, -1.0])[:, None, None]
        return {self.records: np.broadcast_to(planes, (3, *self.water.grid.shape))}

    def with_records(self, reading: Reading, values: Contents) -> Contents:
        """A new state's arrays.

        Before the first step they also reset the running maxima, since the flow never had the state
        that is replaced.
        """
        return values if reading.get("steps")[0] else {**values, **self.no_records()}

    def maxima(self, reading: Reading) -> Values:
        """The running maxima, with the surface as it would be over the unmoved `ground`."""
        height, fastest, arrival = reading.read(self.records).swapaxes(0, 1)
        depth, surface = self.depth_and_surface(height)
        return {
            "max_depth": depth,
            "max_surface": surface,
            "max_speed": np.sqrt(fastest),
            "arrival_time": np.where(arrival < 0, np.nan, arrival),
        }

    @abstractmethod
    def starting_values(self) -> Contents: ...

    @abstractmethod
    def depth_and_surface(self, height: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The depth and the surface, from plane 0 of the state."""

    @abstractmethod
    def flow(self, reading: Reading) -> Values:
        """The depth, the surface as it would be over the unmoved `ground`, u and v."""

    @abstractmethod
    def unrounded_depth(self, reading: Reading) -> np.ndarray:
        """The depth in float64, with any remainder that a state in float32 keeps."""

    @abstractmethod
    def revision(self, reading: Reading, old: Fields, new: Fields) -> Contents:
        """The arrays that take one member from its current depth and velocities to new ones."""

    @abstractmethod
    def failure_cell(
        self, reading: Reading, noise_rates: np.ndarray | float
    ) -> tuple[int, int]: ...
