"""The launches of wind, pressure and storms (specs/shallow_water/air.py and specs/shallow_water/storm.py)."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from ...backends.program import Array, Launch, Operation, Sweep, always
from ...case.forcing_table import WaterForcing, WindTable
from ...errors import InputError
from ...forcing.storm import track_table
from ...forcing.wind_axes import rotation_to_grid
from ...inputs.time_dependent import series_or_field
from ...variants import Storm
from .drivers import Driver, Span

if TYPE_CHECKING:
    from .model import ShallowWater

GARRATT = {"calm_drag": 0.75e-3, "drag_per_speed": 0.067e-3, "most_drag": 3.5e-3}
HECTOPASCALS = 800, 1100
MOST_DEPARTURE = 3e4  # Pa from the ambient pressure


class Air:
    def __init__(self, model: ShallowWater, table: WaterForcing, level: str) -> None:
        """The pressure's head is added to the model's map `level`."""
        self.model, self.table, unloaded = model, table, model.maps[level]
        self.shape, halo = (unloaded.rows, unloaded.columns), model.halo
        drag = table.drag_law
        constant_drag = {"calm_drag": drag, "drag_per_speed": 0.0, "most_drag": drag}
        self.fields: dict[str, Any] = {
            **(GARRATT if drag == "garratt" else constant_drag),
            "air": Array(3, *self.shape, halo, "scratch"),
            "air_density": table.air_density,
            "density_ratio": table.air_density / table.water_density,
            "per_weight": 1 / (table.water_density * model.gravity),
            "ambient": 0.0 if table.pressure is None else table.ambient_pressure,
        }
        self.drivers = self.read_drivers() if table.wind or table.pressure is not None else []
        self.kernels = ["air_given"] if self.drivers else []
        if table.wind and (rotation := self.read_rotation(table.wind)):
            self.fields["rotation"], self.kernels = rotation, ["air_rotated"]
        if table.storm:
            self.read_storm()
            self.kernels.append(Storm(model.grid.sphere).name)
        if model.blown:
            stress = {name: Array(1, *self.shape, halo) for name in ("stress_x", "stress_y")}
            self.fields |= stress
            model.maps |= stress
            self.kernels.append("air_stress")
        if table.storm or table.pressure is not None:
            model.unloaded[level], model.maps[level] = unloaded, Array(1, *self.shape, halo)
            self.fields |= {"unloaded": unloaded, "loaded": model.maps[level]}
            self.kernels.append("air_head")
        self.steady = not (table.storm or model.rupture) and all(d.steady for d in self.drivers)
        if self.steady:
            model.preparation += always(self.launches((0, 0), everywhere=True))

    def read_drivers(self) -> list[Driver]:
        model, table, drivers = self.model, self.table, []
        given = {
            "u": ("wind.u", table.wind.u if table.wind else None, "m/s"),
            "v": ("wind.v", table.wind.v if table.wind else None, "m/s"),
            "pressure": ("pressure", table.pressure, "Pa"),
        }
        for name, (key, value, units) in given.items():
            source = series_or_field(
                model.inputs,
                f"forcing.{key}",
                0.0 if value is None else value,
                units,
                model.tables.run.end,
                model.series_spacing(),
            )
            drivers.append(Driver(model, name, source, model.with_ghosts, model.halo))
            self.fields |= drivers[-1].fields(name)
        if table.pressure is not None:
            self.check_pressure(*model.inputs.ranges["forcing.pressure"][:2])
        return drivers

    def read_rotation(self, wind: WindTable) -> Array | None:
        """None if the wind's components follow the grid's axes."""
        model, components = self.model, {"u": wind.u, "v": wind.v}
        rotation = rotation_to_grid(model.inputs, "forcing.wind", components, wind.axes)
        return None if rotation is None else Array.holding(model.with_ghosts(rotation), model.halo)

    def check_pressure(self, low: float, high: float) -> None:
        """Between walls only its differences count."""
        ambient = self.table.ambient_pressure
        if max(ambient - low, high - ambient) < MOST_DEPARTURE:
            return
        if HECTOPASCALS[0] < low <= high < HECTOPASCALS[1]:
            raise InputError(
                f'forcing.pressure: {low:g} to {high:g} Pa looks like hPa. Set `units` to "hPa".'
            )
        if self.model.open_sides:
            raise InputError(
                f"forcing.pressure: {low:g} to {high:g} Pa is far from the ambient {ambient:g} Pa, "
                "which would move the sea beyond the open sides by metres. "
                "For departures from the ambient pressure, set forcing.ambient_pressure = 0."
            )

    def read_storm(self) -> None:
        model, storm, grid = self.model, self.table.storm, self.model.grid
        assert storm
        if self.table.ambient_pressure < 9e4:
            raise InputError("forcing.ambient_pressure: a storm needs the whole pressure, in Pa")
        track = track_table(storm, model.inputs, model.tables.run.end, self.table.ambient_pressure)
        whole = grid.within or grid
        for axis, (points, ends) in enumerate(((grid.x, whole.x_range), (grid.y, whole.y_range))):
            places = points[model.ghost_sources(axis)]
            angles = np.radians(places)
            planes = [np.cos(angles), np.sin(angles)] if grid.sphere else [places - np.mean(ends)]
            self.fields[f"along_{'xy'[axis]}"] = Array.holding(np.array(planes)[:, None])
        self.fields |= {
            "track": Array.holding(track[:, None]),
            "samples": track.shape[1],
            "eye": Array(1, 1, model.library.constants["eye"]),
            "wind_scale": storm.wind_scale,
            "cos_inflow": math.cos(math.radians(storm.inflow_angle)),
            "sin_inflow": math.sin(math.radians(storm.inflow_angle)),
            "ring": model.halo,
        }

    def launches(self, span: Span, everywhere: bool) -> list[Operation]:
        operations = [operation for driver in self.drivers for operation in driver.operations(span)]
        if self.table.storm:
            operations.append(
                Launch("storm_eye", arguments={**self.fields, "ahead": sum(span) / 2})
            )
        box = self.fields["air"].box(self.model.halo)
        launches = [
            Launch(kernel, box, {**self.fields, "keep": float(number > 0)}, edges=True)
            for number, kernel in enumerate(self.kernels)
        ]
        return [
            *operations,
            Sweep(self.shape[0], launches, None if everywhere else self.model.tiles),
        ]

    def operations(self, span: Span, everywhere: bool = False) -> list[Operation]:
        """They set the stress and the head to their means over a span."""
        return [] if self.steady else self.launches(span, everywhere)

    def least_rate(self, start: float, stop: float) -> float:
        return max((d.survey(start, stop)[1] for d in self.drivers if d.supplied), default=0.0)
