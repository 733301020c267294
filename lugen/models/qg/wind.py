"""The wind's curl over the top layer's thickness, at the time of each stage."""

from collections.abc import Sequence

import numpy as np

from ...backends.program import Array
from ...case.geostrophic_tables import QGCase, Stress
from ...components import Additions, Contents, Reading, attempt_times
from ...forcing.wind_axes import rotation_to_grid
from ...inputs.inputs import Inputs
from ...inputs.time_dependent import changing_field, changing_number

KEY, UNITS = "physics.wind_stress", "m2/s2"


class Wind:
    def __init__(self, tables: QGCase, inputs: Inputs, stage_times: Sequence[float]) -> None:
        self.tables = tables
        self.grid = inputs.grid
        self.stage_times = stage_times
        self.adds = Additions()
        stress, end = tables.physics.wind_stress, tables.run.end
        if isinstance(stress, Stress):
            components = {"x": stress.x, "y": stress.y}
            self.parts = [
                changing_field(inputs, f"{KEY}.{name}", value, UNITS, end)
                for name, value in components.items()
            ]
            self.rotation = rotation_to_grid(inputs, KEY, components, stress.axes)
        else:
            self.parts = [changing_number(inputs, KEY, stress, UNITS, end)]
        self.steady = all(part.steady for part in self.parts)
        if self.steady:
            self.planes = Array.holding(self.source(0.0))
        else:
            self.planes = Array(len(stage_times), *self.grid.shape)
            self.adds.suppliers["wind"] = self.supplier
        changes = {
            "wind_changes": int(not self.steady),
            "wind_supplier": None if self.steady else "wind",
        }
        self.values = {"wind": self.planes, **changes}

    def source(self, time: float) -> np.ndarray:
        grid, (dx, dy) = self.grid, self.grid.spacing
        if len(self.parts) == 1:  # τ = (−τ0 cos(2πy/L), 0)
            k = 2 * np.pi / np.ptp(grid.y)
            curl = -self.parts[0].at(time) * k * np.sin(k * (grid.y - grid.y[0]))[:, None]
        else:
            along_x, along_y = (part.at(time) for part in self.parts)
            if self.rotation is not None:
                cos, sin = self.rotation
                along_x, along_y = cos * along_x - sin * along_y, sin * along_x + cos * along_y
            curl = np.gradient(along_y, dx, axis=1) - np.gradient(along_x, dy, axis=0)
        return np.broadcast_to(curl, grid.shape) / self.tables.physics.thickness[0]

    def supplier(self, reading: Reading, member: int) -> Contents:
        times = attempt_times(reading, self.stage_times, self.tables.run.end)
        return {self.planes: np.array([self.source(time) for time in times])}

    def least_rate(self, start: float, stop: float, stable_step: float) -> float:
        """The least 1/Δt that resolves the wind's changes between two times."""
        return max(part.survey(start, stop, stable_step)[1] for part in self.parts)
