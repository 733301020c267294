"""Atmospheric forcing: wind, pressure and storms (specs/shallow_water/air.py and storm.py)."""

import math
from typing import Any

import numpy as np

from ...backends.program import Array
from ...case.forcing_table import StormTable, WaterForcing, WindTable
from ...components import Additions
from ...errors import InputError
from ...forcing.storm import track_table
from ...forcing.wind_axes import rotation_to_grid
from ...inputs.time_dependent import series_or_field
from .forcing_fields import ForcingField
from .water import Water

GARRATT = {"calm_drag": 0.75e-3, "drag_per_speed": 0.067e-3, "most_drag": 3.5e-3}
HECTOPASCALS = 800, 1100
MOST_DEPARTURE = 3e4  # Pa from the ambient pressure


class Air:
    """`maps` are for the scheme: the wind's stress, and its `level` with the pressure's head."""

    def __init__(
        self, water: Water, table: WaterForcing, level: Array, middle: float, open_sides: bool
    ) -> None:
        """The scheme takes the forcing at the share `middle` of a step."""
        self.water, self.table, self.adds, cells = water, table, Additions(), water.cells
        self.fields = self.read_fields(middle) if table.wind or table.pressure is not None else {}
        if table.pressure is not None:
            self.check_pressure(*water.inputs.ranges["forcing.pressure"][:2], open_sides)
        names = ["stress_x", "stress_y"] * bool(table.wind or table.storm)
        names += ["loaded"] * bool(table.storm or table.pressure is not None)
        arrays = {name: Array(1, level.rows, level.columns, cells.halo) for name in names}
        self.maps = {water.level_name if n == "loaded" else n: one for n, one in arrays.items()}
        is_felt = water.tables.drifters and water.tables.drifters.windage
        self.wind = Array(2, level.rows, level.columns, cells.halo) if is_felt else None
        drag, moving = table.drag_law, level.scope != "shared" or table.storm
        values = {
            **(
                GARRATT
                if drag == "garratt"
                else {"calm_drag": drag, "drag_per_speed": 0.0, "most_drag": drag}
            ),
            **{"stress_x": None, "loaded": None, "wind": self.wind, **arrays},
            "density_ratio": table.air_density / table.water_density,
            "per_weight": 1 / (table.water_density * water.physics.gravity),
            "ambient": 0.0 if table.pressure is None else table.ambient_pressure,
            "rotation": table.wind and self.read_rotation(table.wind),
            "after_given": float(bool(self.fields)),
            "steady": not moving and all(one.steady for one in self.fields.values()),
            "stored": cells.stored,
            **(self.read_storm(table.storm) if table.storm else {"track": None}),
        }
        for name, one in self.fields.items():
            values |= one.values(name)
            self.adds.include(one.adds)
        self.adds.bind(water.plan("air", halo=cells.halo), values)

    def read_fields(self, middle: float) -> dict[str, ForcingField]:
        water, table, fields = self.water, self.table, {}
        given = {
            "u": ("wind.u", table.wind.u if table.wind else None, "m/s"),
            "v": ("wind.v", table.wind.v if table.wind else None, "m/s"),
            "pressure": ("pressure", table.pressure, "Pa"),
        }
        for name, (key, value, units) in given.items():
            value = 0.0 if value is None else value
            source = series_or_field(
                water.inputs, f"forcing.{key}", value, units, water.end, water.series_spacing
            )
            fields[name] = ForcingField(
                water, name, source, water.cells.with_ghosts, water.cells.halo, middle
            )
        return fields

    def read_rotation(self, wind: WindTable) -> Array | None:
        """The cosine and sine that turn the wind to the grid's axes, or None if it follows them."""
        components = {"u": wind.u, "v": wind.v}
        rotation = rotation_to_grid(self.water.inputs, "forcing.wind", components, wind.axes)
        return None if rotation is None else self.water.cells.map(rotation)

    def check_pressure(self, low: float, high: float, open_sides: bool) -> None:
        """Refuse a pressure far from the ambient one. Between walls only its differences count."""
        ambient = self.table.ambient_pressure
        if max(ambient - low, high - ambient) < MOST_DEPARTURE:
            return
        if HECTOPASCALS[0] < low <= high < HECTOPASCALS[1]:
            raise InputError(
                f'forcing.pressure: {low:g} to {high:g} Pa looks like hPa. Set `units` to "hPa".'
            )
        if open_sides:
            raise InputError(
                f"forcing.pressure: {low:g} to {high:g} Pa is far from the ambient {ambient:g} Pa, "
                "which would move the sea beyond the open sides by metres. "
                "For departures from the ambient pressure, set forcing.ambient_pressure = 0."
            )

    def read_storm(self, storm: StormTable) -> dict[str, Any]:
        water, grid, ambient = self.water, self.water.grid, self.table.ambient_pressure
        if ambient < 9e4:
            raise InputError("forcing.ambient_pressure: a storm needs the whole pressure, in Pa")
        track, whole = track_table(storm, water.inputs, water.end, ambient), grid.within or grid
        values: dict[str, Any] = {
            "track": Array.holding(track[:, None]),
            "samples": track.shape[1],
            "on_sphere": grid.sphere,
            "air_density": self.table.air_density,
            "wind_scale": storm.wind_scale,
            "cos_inflow": math.cos(math.radians(storm.inflow_angle)),
            "sin_inflow": math.sin(math.radians(storm.inflow_angle)),
        }
        for axis, (points, ends) in enumerate(((grid.x, whole.x_range), (grid.y, whole.y_range))):
            places = points[water.cells.ghost_sources(axis)]
            angles = np.radians(places)
            planes = [np.cos(angles), np.sin(angles)] if grid.sphere else [places - np.mean(ends)]
            values[f"along_{'xy'[axis]}"] = Array.holding(np.array(planes)[:, None])
        return values

    def least_rate(self, start: float, stop: float) -> float:
        supplied = (one for one in self.fields.values() if one.supplied)
        return max((one.survey(start, stop)[1] for one in supplied), default=0.0)
