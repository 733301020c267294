"""The gauges of shallow water: the surface, the tracers and the currents at points."""

from collections.abc import Callable, Mapping

import numpy as np

from ...components import Reading, Values
from ...inputs.site import Site
from ..gauges import Gauges
from .currents import CURRENTS
from .deformation import Deformation
from .tracers import Tracer
from .water import Water


class WaterGauges(Gauges):
    def __init__(
        self,
        water: Water,
        site: Site,
        inside: np.ndarray | None,
        interpolated: bool,
        deformation: Deformation,
    ) -> None:
        parted = site.parted if site.levees else None
        super().__init__(water.tables, water.cells, inside, interpolated, parted)
        self.water, self.deformation = water, deformation
        self.tracers: Mapping[str, Tracer] = {}
        given = water.tables.output.gauges.values()
        self.on_bed = np.array([getattr(one, "moves_with_bed", False) for one in given])

    def add_tracers_and_currents(self, tracers: Mapping[str, Tracer]) -> None:
        """Call it after the model's own readings are added: checkpoints number them in order."""
        water, self.tracers = self.water, tracers
        for tracer in tracers.values():
            plan = water.plan("tracer_gauges", scheme=water.space)
            self.add(plan, tracer.at_gauges, tracer=tracer.state.half("now"))
        if set(water.tables.output.fields or ()) & set(CURRENTS):
            self.add(water.plan("current_gauges", scheme=water.space), CURRENTS)

    def sample(self, reading: Reading, has_surface: bool) -> Values:
        """The readings as they are output: levels on the case's datum, and tracers NaN if dry."""
        values = self.read(reading)
        if has_surface:
            values["gauge_surface"] = values["gauge_surface"].astype(float) + self.water.datum
        if has_surface and self.deformation.uplift and self.on_bed.any():
            values["gauge_surface"] -= self.on_bed * self.bed_rise(reading)
        for name, tracer in self.tracers.items():
            values[f"gauge_{name}"] = tracer.at_wet_gauges(values[f"gauge_{name}"])
        return values

    def bed_rise(self, reading: Reading) -> np.ndarray:
        """The uplift at the gauges. If the bed moves after the start, it is (member, gauge)."""
        uplift = self.deformation.uplift
        assert uplift
        frames = self.interpolate_maps(uplift.frames_at)
        if not self.deformation.moving:
            return frames[-1]
        return self.interpolate_series(reading, uplift.times, frames)

    def interpolate_maps(
        self, maps_at: Callable[[np.ndarray, np.ndarray], np.ndarray]
    ) -> np.ndarray:
        """Maps at the gauges, as (map, gauge). `maps_at(rows, columns)` is (map, row, column)."""
        rows, columns, shares = self.around
        each = (maps_at(rows[:, n], columns[:, n]).diagonal(0, 1, 2) for n in range(self.count))
        return np.transpose([one @ own for one, own in zip(each, shares.T, strict=True)])

    def interpolate_series(
        self, reading: Reading, times: np.ndarray, series: np.ndarray
    ) -> np.ndarray:
        """From (time, gauge) to (member, gauge), linear between two steps as the readings are."""

        def at(time: np.ndarray) -> np.ndarray:
            return np.transpose([np.interp(time, times, one) for one in series.T])

        now = at(time := reading.get("time").astype(float))
        if not self.interpolated:
            return now
        return now + self.overshoot(reading)[:, None] * (at(time - reading.get("dt")) - now)
