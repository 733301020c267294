"""Rain, inflows and infiltration (specs/shallow_water/sources.py)."""

from typing import Any

import numpy as np

from ...backends.program import Array
from ...case.forcing_table import Inflow, Soil, WaterForcing
from ...components import Additions, Reading, Values
from ...errors import about
from ...forcing.inflows import disc, on_its_side
from ...forcing.rain import rain_of
from ...inputs.given_series import series_of
from ...inputs.series import Series
from ...inputs.site import Site
from ...inputs.time_dependent import TimeDependent
from ..tiles import fixed_tiles
from .forcing_fields import ForcingField
from .soil import capacity_of, soil_of
from .tally import Tally
from .water import Water

EXTENT = 2  # cells around a source's own, which its dilution reads


class Source:
    """A source term. It changes the depth at its `weights` times the rate that it is given."""

    def __init__(
        self, water: Water, term: str, name: str, rate: Series | TimeDependent, weights: np.ndarray
    ) -> None:
        """`term` is its kind, as the budget has it."""
        self.water, self.term, self.name, self.weights = water, term, name, weights
        rows, columns = (np.flatnonzero(weights.any(axis=axis)) for axis in (1, 0))
        south, north, west, east = map(int, (rows[0], rows[-1] + 1, columns[0], columns[-1] + 1))
        window = np.s_[south:north, west:east]

        def laid(values: np.ndarray) -> np.ndarray:
            return np.pad(values[window] * weights[window], EXTENT)

        self.rate = ForcingField(water, name, rate, laid, EXTENT, middle=0.5)
        self.tally, self.adds = Tally(name, water.grid.areas[window[0]]), Additions()
        self.adds.include(self.rate.adds, self.tally.adds)
        self.place: dict[str, Any] = {
            "counted": Array.holding(water.counted[window].astype(float)),
            "window": (south, north, west, east),
            "top": south,
            "left": west,
        }
        self.values = self.place | self.rate.values("rate") | self.tally.values
        if water.cells.with_last_faces:
            unadded = self.adds.buffered[f"{name}_unadded"] = Array(2, *weights[window].shape)
            faces = south, north + 1, west, east + 1
            self.values |= {
                "unadded": unadded.half("now"),
                "dilutes": term == "inflows",
                "window_of_faces": faces,
            }

    def least_rate(self, start: float, stop: float) -> float:
        """The 1/Δt that is stable for the depth that the source makes.

        Dry ground allows any step.
        """
        highest, of_changes = self.rate.survey(start, stop)
        rise = max(0.0, highest * float(self.weights.max()))
        per_length = self.water.cells.per_length
        return max(
            (self.water.physics.gravity * rise * sum(per_length) ** 2) ** (1 / 3), of_changes
        )


class Sources:
    def __init__(self, water: Water, table: WaterForcing, inside: np.ndarray, site: Site) -> None:
        self.water, self.adds, inputs = water, Additions(), water.inputs
        self.every: list[Source] = []
        self.inflows: dict[str, tuple[str, Inflow]] = {}  # their keys and tables, by their names
        if table.rain is not None:
            self.add(
                "rain",
                "rain",
                rain_of(inputs, table.rain, water.end, water.series_spacing),
                1.0 * inside,
            )
        for number, inflow in enumerate(table.inflows or ()):
            key, name = f"forcing.inflows[{number}]", f"inflow{number}"
            discharge = series_of(
                inputs,
                f"{key}.discharge",
                inflow.discharge,
                "m3/s",
                water.end,
                water.series_spacing,
            )
            with about(key):
                # Format 2 cut a disc at the seam.
                periodic = inputs.periodic if inputs.first_format > 2 else (False, False)
                shares = disc(inflow, water.grid, None if inside.all() else ~inside, periodic)
                if site.levees:
                    shares = on_its_side(shares, inflow, site, inside, water.counted)
            self.add("inflows", name, discharge, shares / water.grid.areas[:, None])
            self.inflows[name] = key, inflow
        soil = None
        if isinstance(table.infiltration, Soil) or (
            water.subgrid and table.infiltration is not None
        ):
            soil = soil_of(water, table.infiltration, table.rain is not None, self.adds.notes)
            self.add(
                "infiltration",
                "infiltration",
                TimeDependent(lambda t: np.zeros(()), True),
                -1.0 * inside,
            )
        elif table.infiltration is not None:
            capacity = capacity_of(water, "forcing.infiltration", table.infiltration)
            self.add(
                "infiltration",
                "infiltration",
                TimeDependent(lambda t: capacity, True),
                -1.0 * inside,
            )
        self.wetted, self.reached = np.zeros((2, *water.grid.shape), bool)
        for source in self.every:
            self.wetted |= source.weights > 0
            self.reached |= source.weights != 0
        self.tiles = fixed_tiles(self.reached)
        if soil and inside.any():
            self.add_soil(*soil, inside)
        if self.every:
            values = {"sources": [one.values for one in self.every], "source_tiles": self.tiles}
            self.adds.bind(water.plan("sources", scheme=water.storage), values)

    def add(self, term: str, name: str, rate: Series | TimeDependent, weights: np.ndarray) -> None:
        if weights.any():
            self.every.append(Source(self.water, term, name, rate, weights))
            self.adds.include(self.every[-1].adds)

    def add_soil(self, law: str, planes: list[np.ndarray], inside: np.ndarray) -> None:
        """Add the soil's kernel, which fills the rate of the last source."""
        source, first = self.every[-1], self.every[-1].rate.first
        rain = self.every[0].rate if self.every[0].term == "rain" else source.rate
        plan = self.water.plan("soil", scheme=self.water.variant, soil=law)
        values = plan.wanted({**rain.values("rain"), **source.place, "source_tiles": self.tiles})
        values["left"] = source.place["left"]  # or else it would be the register of that name
        intake = Array(1, first.rows, first.columns, first.halo)
        values |= {
            "intake": intake,
            "soil": Array.holding(np.array(planes) * inside),
            "cells": self.water.cells.box,
        }
        self.adds.bind(plan, values, stored_as="soil_{}")
        source.rate.parts["first"] = source.values["rate_first"] = intake

    def least_rate(self, start: float, stop: float) -> float:
        return max((source.least_rate(start, stop) for source in self.every), default=0.0)

    def volumes(self, reading: Reading) -> Values:
        volumes: Values = {}
        for source in self.every:
            name = f"volume_{source.term}"
            volumes[name] = volumes.get(name, 0) + source.tally.read(reading).sum(axis=1)
        return volumes
