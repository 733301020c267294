"""The launches of rain, inflows and infiltration (specs/shallow_water/sources.py)."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ...backends.program import Array, Launch, Operation, Sweep, View
from ...case.forcing_table import WaterForcing
from ...errors import about
from ...forcing.inflows import disc
from ...forcing.rain import rain_of, require_plausible
from ...inputs.given_series import series_of
from ...inputs.series import Series
from ...inputs.time_dependent import Changing
from ...variants import OfWater
from ..base import Reading, Values
from ..tiles import fixed_tiles
from .drivers import Driver
from .tally import Tally

if TYPE_CHECKING:
    from .model import ShallowWater

RING = 2  # cells around a source's own, which its dilution reads


class Gain:
    """One source. It changes the depth at its `weights` times the rate that it is given."""

    def __init__(
        self, model: ShallowWater, name: str, rate: Series | Changing, weights: np.ndarray
    ) -> None:
        self.model, self.cells, self.weights = model, weights != 0, weights
        rows, columns = (np.flatnonzero(self.cells.any(axis=axis)) for axis in (1, 0))
        self.box = int(rows[0]), int(rows[-1]) + 1, int(columns[0]), int(columns[-1]) + 1
        window = np.s_[self.box[0] : self.box[1], self.box[2] : self.box[3]]

        def laid(values: np.ndarray) -> np.ndarray:
            return np.pad(values[window] * weights[window], RING)

        self.driver = Driver(model, name, rate, laid, RING)
        self.tally = Tally(model, name, model.grid.areas[window[0]])
        self.fields: dict[str, Any] = {
            **self.driver.fields("rate"),
            "counted": Array.holding(model.budget.counted[window].astype(float)),
            "passing": self.tally.passing,
            "top": self.box[0],
            "left": self.box[2],
        }
        if model.side_family == "staggered":
            unadded = model.halved[f"{name}_unadded"] = Array(2, *weights[window].shape)
            self.fields |= {"unadded": unadded.half("now"), "still_unadded": unadded.half("next")}

    def launch(self, state: View) -> Launch:
        kernel = OfWater(self.model.side_family, "gain").name
        return Launch(kernel, self.box, {**self.model.maps, **self.fields, "state": state})

    def dilution(self, state: View) -> Launch:
        south, north, west, east = self.box
        arguments = {**self.model.maps, **self.fields, "state": state}
        return Launch("staggered_dilution", (south, north + 1, west, east + 1), arguments)

    def least_rate(self, start: float, stop: float) -> float:
        """Dry ground allows any step. This one is stable for the depth that it makes itself."""
        highest, of_changes = self.driver.survey(start, stop)
        rise = max(0.0, highest * float(self.weights.max()))
        of_depth = (self.model.gravity * rise * sum(self.model.per_length) ** 2) ** (1 / 3)
        return max(of_depth, of_changes)


class Gains:
    def __init__(self, model: ShallowWater, table: WaterForcing) -> None:
        self.model, inputs, end = model, model.inputs, model.tables.run.end
        self.sources: dict[str, list[Gain]] = {}  # by their terms in the budget
        inside, spacing = model.mask.inside.astype(float), model.series_spacing()
        if table.rain is not None:
            self.add("rain", "rain", rain_of(inputs, table.rain, end, spacing), inside)
        for number, inflow in enumerate(table.inflows or ()):
            key = f"forcing.inflows[{number}]"
            discharge = series_of(
                inputs, f"{key}.discharge", inflow.discharge, "m3/s", end, spacing
            )
            with about(key):
                # Format 2 cut a disc at the seam.
                periodic = inputs.periodic if inputs.first_format > 2 else (False, False)
                shares = disc(inflow, model.grid, model.mask.outside, periodic)
            self.add("inflows", f"inflow{number}", discharge, shares / model.grid.areas[:, None])
        if table.infiltration is not None:
            key = "forcing.infiltration"
            capacity = inputs.field(key, table.infiltration, "m/s", least=0, listed=False)
            inputs.ranges.setdefault(key, (3.6e6 * capacity.min(), 3.6e6 * capacity.max(), "mm/h"))
            require_plausible(key, float(capacity.max()), table.infiltration)
            self.add("infiltration", "infiltration", Changing(lambda t: capacity, True), -inside)
        self.every = [gain for gains in self.sources.values() for gain in gains]
        self.wetted = np.zeros(model.grid.shape, bool)
        for gain in self.every:
            self.wetted |= gain.weights > 0

    def add(self, term: str, name: str, rate: Series | Changing, weights: np.ndarray) -> None:
        if weights.any():
            self.sources.setdefault(term, []).append(Gain(self.model, name, rate, weights))

    def operations(self, state: View) -> list[Operation]:
        """For the state at the end of an attempt."""
        if not self.every:
            return []
        cells = np.any([gain.cells for gain in self.every], axis=0)
        adding = Sweep(len(cells), [gain.launch(state) for gain in self.every], fixed_tiles(cells))
        slowed = self.sources.get("inflows", []) if self.model.side_family == "staggered" else []
        return [
            *(operation for gain in self.every for operation in gain.driver.operations((0, 1))),
            adding,
            *(gain.dilution(state) for gain in slowed),
            *(gain.tally.adding_up() for gain in self.every),
        ]

    def least_rate(self, start: float, stop: float) -> float:
        return max((gain.least_rate(start, stop) for gain in self.every), default=0.0)

    def volumes(self, reading: Reading) -> Values:
        return {
            f"volume_{term}": np.sum([gain.tally.volumes(reading).sum(axis=1) for gain in gains], 0)
            for term, gains in self.sources.items()
        }
