"""A conservation law from a user's spec file, unless it is a subclass of ShallowWater."""

import math
from collections.abc import Mapping

import numpy as np

from ..backends.library import OWN, Library
from ..backends.program import Ghosts
from ..case.model_tables import LawCase
from ..components import Reading, Values
from ..errors import InputError
from ..inputs.inputs import Inputs
from ..noise import Setting, make_noise
from . import finite_volume
from .base import Model, Revision
from .cells import Cells, values_of_noise
from .drifters import DrifterFlow
from .gauges import Gauges
from .law_inputs import COLLAPSE, LawInputs
from .tiles import ActiveTiles


def require_no_water(tables: LawCase) -> None:
    for name, side in tables.boundaries:
        if side not in ("wall", "periodic", "open", None):
            raise InputError(
                f'boundaries.{name}: a side of your own law is "wall", "periodic" or "open", '
                "unless it is a subclass of ShallowWater"
            )
    of_water = {
        "output.arrival_threshold": tables.output.arrival_threshold,
        "output.shoreline": tables.output.shoreline is not None,
        "output.sections": tables.output.sections,
        "scheme.flux: hllc": tables.scheme.flux == "hllc",
        "grid.geometry: a sphere": tables.grid.geometry == "sphere",
        "grid.mask": tables.grid.mask is not None,
        **{name: getattr(tables, name) for name in ("forcing", "earthquake", "nests", "tracers")},
    }
    for key in (key for key, given in of_water.items() if given):
        subject = key if ":" in key else f"{key}: it"
        raise InputError(f"{subject} is for shallow_water and for subclasses of ShallowWater")


class OwnLaw(Model[LawCase]):
    divisible = True

    def __init__(self, tables: LawCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        require_no_water(tables)
        cells = Cells(self.grid, tables.boundaries)
        self.law = law = LawInputs(tables, inputs, library, cells)
        self.stable_step = 1 / rate if (rate := float(law.rates(law.initial).max())) else math.inf
        options = finite_volume.options(tables, library)
        self.refuse_unstable_step(self.stable_step)
        plan = library.plan("law", law=OWN, **options)
        cells, tiles, noise = cells.with_halo(plan.halo), None, None
        self.cells = cells
        self.adds.include(law.adds)
        if library.law["idle_when_empty"]:
            sizes = self.grid.shape, len(law.names), plan.facts["reach"]
            active = ActiveTiles(library, *sizes, tables.noise, cells.reached_from_outside())
            self.adds.include(active.adds)
            tiles = active.tiles
        if tables.noise:
            setting = Setting(
                inputs,
                library,
                cells.rules,
                self.stable_step,
                tables.run.end,
                cells.per_length,
                divisible=True,
                ito="ito" in finite_volume.ito_terms(tables, library),
                tiles=tiles,
            )
            noise = self.add_noise(make_noise(tables.noise, setting))
        law.advise(library, self.noises)
        walls = [rule == Ghosts.MIRRORED for rule in cells.rules]
        # A law need not use all that a step may.
        values = finite_volume.step_values(tables, cells, plan, walls) | values_of_noise(noise)
        values = plan.wanted(values) | law.values(cells, plan) | {"tiles": tiles}
        self.step = self.adds.bind(plan, values, precision=tables.scheme.precision)
        self.state = self.step.arrays["state"]
        self.adds.start_with({self.state: finite_volume.with_remainders(self.state, law.initial)})
        if tables.output.gauges:
            self.gauges = Gauges(tables, cells, None, interpolated=False)
            self.gauges.add(library.plan("law_gauges", law=OWN), law.at_gauges)
            self.adds.include(self.gauges.adds)

    @classmethod
    def least_planes(cls, tables: LawCase, library: Library) -> int:
        return super().least_planes(tables, library) + len(library.law["fields"]) - 1

    def drifter_flow(self) -> DrifterFlow:
        plan = self.library.plan("finite_volume_drifters", law=OWN, noise=self.interpolation)
        values = self.law.values(self.cells, plan) | {"noise_acts": 1}
        return DrifterFlow(plan, values, self.grid, self.cells.rules)

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        old = {name: one[0].astype(float) for name, one in self.sample("time", reading).items()}
        before, new = (np.array(list(one.values())) for one in (old, old | dict(changes)))
        self.law.require_usable(new)
        changed = (new != before).any(axis=0)
        return Revision({self.state: finite_volume.state_with(self.state, reading, new, changed)})

    def sample(self, axis: str, reading: Reading) -> Values:
        if axis == "gauge_time":
            return self.gauges.read(reading)
        return dict(zip(self.law.names, reading.current(self.state).swapaxes(0, 1), strict=False))

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return COLLAPSE * min(self.stable_step, stop - start), 0.0

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        return self.law.failure_cell(reading.current(self.state, "next")[0])
