"""A user's subclass of the shallow-water law. Its state and its output are the law's fields."""

import numpy as np

from ...backends.library import OWN
from ...backends.program import Array
from ...case.model_tables import LawCase
from ...components import Contents, Reading, Values
from ...errors import InputError
from ...inputs.initial_water import InitialWater
from ...store.layout import Variable
from ...water import DRY_DEPTH
from ..cells import Cells
from ..law_inputs import COLLAPSE, LawInputs
from . import budget
from .model import ShallowWater
from .scheme import FINALS, Fields, Scheme
from .tally import Tally
from .variables import GAUGE_SURFACE
from .volumes import FiniteVolumes
from .water import Physics


class OwnWater(ShallowWater):
    served = (*ShallowWater.served, "open")  # as in any law, it copies the last cell
    has_surface = False
    tables: LawCase
    scheme: FiniteVolumes

    def read_physics(self, cells: Cells, water: InitialWater) -> tuple[Physics, np.ndarray]:
        self.law = law = LawInputs(self.tables, self.inputs, self.library, cells)
        self.flow_names, self.taken = tuple(law.names), {*law.names, *law.law["maps"]}
        self.refuse_what_it_cannot_have()
        gravity, dry_depth = (law.numbers[law.spelled(name)] for name in ("gravity", "dry_depth"))
        coriolis = self.tables.physics.get("coriolis", None if self.grid.sphere else 0.0)
        coriolis = coriolis if coriolis is None or isinstance(coriolis, float) else 0.0
        physics = Physics(gravity, coriolis, law.maps[law.spelled("manning")], dry_depth)
        return physics, self.in_water(law.initial, water)

    def refuse_what_it_cannot_have(self) -> None:
        tables, law = self.tables, self.library.law
        if not self.keeps_budget() and (
            key := "nests" if tables.nests else tables.tracers and "tracers"
        ):
            raise InputError(
                f"{key}: they need the volume that crosses each face, so {tables.model} must give "
                "h no `flux` of its own, and name no field `volume`"
            )
        if tables.tracers and law["has_source_of_depth"]:
            raise InputError(
                f"tracers: {tables.model} has a source of h, whose water has no concentration. "
                "Use [forcing] for that water, or make the tracer a field of the law."
            )
        if tables.grid.mask is not None and law["sources_read_neighbours"]:
            raise InputError(
                f"grid.mask: the sources of {tables.model} read neighbouring cells, and those "
                "beyond a mask hold no state"
            )
        if self.grid.sphere and "coriolis" not in law["parameters"]:
            raise InputError(
                f"grid.geometry: on a sphere, {tables.model} needs the parameter coriolis"
            )
        for name in self.taken & ({"mask"} if tables.grid.mask is not None else set()):
            raise InputError(f"grid.mask: the output's {name} has that name in {tables.model} too")
        for name in self.taken & ({"uplift", *FINALS} if tables.earthquake else set()):
            raise InputError(f"earthquake: the output's {name} has that name in {tables.model} too")

    def in_water(self, fields: np.ndarray, water: InitialWater) -> np.ndarray:
        """The initial fields.

        Where a mask or a nest has changed the depth, the advected ones follow.
        """
        h, depth = fields[0], water.depth
        if not (changed := depth != h).any():
            return fields
        new, wet = np.array([depth, depth * water.u, depth * water.v, *fields[3:]]), h > DRY_DEPTH
        for k in self.library.law["riding"]:
            mean = fields[k][wet].sum() / max(h[wet].sum(), DRY_DEPTH)
            new[k] = depth * np.where(wet, fields[k] / np.maximum(h, DRY_DEPTH), mean)
        return np.where(changed, new, fields)

    def rates(
        self, kind: type[Scheme], cells: Cells, physics: Physics, state: np.ndarray
    ) -> np.ndarray:
        return self.law.rates(state)

    def keeps_budget(self) -> bool:
        """Whether the output has a volume budget.

        A run begun before format 3 has none for its past.
        """
        free = not self.taken & set(budget.VARIABLES)
        return self.inputs.first_format > 2 and self.library.law["advects_depth"] and free

    def own_fields(self) -> dict[str, Variable]:
        return self.law.adds.snapshots

    def add_outputs(self) -> None:
        """Also give the step the law's values.

        Its bed is the kernels' own, under the law's name.
        """
        super().add_outputs()
        self.adds.include(self.law.adds)
        self.adds.constants["bed"] = self.adds.constants["bed"][0], self.water.bed
        plan, bed = self.step.plan, self.step.values["bed"]
        self.step.give(
            self.law.values(self.water.cells, plan) | plan.wanted({self.law.spelled("bed"): bed})
        )
        if "in_domain" in plan.inputs:
            self.step.give({"in_domain": Array.holding(1.0 * self.mask.inside)})
        # A run that was begun in format 1 has no maxima of its earlier steps.
        if self.taken & set(FINALS) or self.inputs.first_format == 1:
            del self.adds.persistent["records"]
            self.adds.finals.clear()
        self.crossed: dict[int, Tally | None] = {}
        lines = self.budget.lines
        for plane, name in list(enumerate(self.flow_names))[3:] if self.tables.nests else ():
            tally = self.crossed[plane] = lines.tally(f"{name}_crossed")
            if tally:
                self.adds.include(tally.adds)
                counting = self.library.plan("field_crossings", law=OWN, plane=plane)
                self.adds.bind(counting, lines.values | tally.values)

    def advected_fields(self) -> dict[str, tuple[Array | int, Tally | None]]:
        own = {self.flow_names[plane]: (plane, tally) for plane, tally in self.crossed.items()}
        return {**own, **super().advected_fields()}

    @property
    def undisturbed(self) -> bool:
        return False  # its sources may do anything

    def add_own_gauges(self) -> None:
        self.gauges.add(self.library.plan("law_gauges", law=OWN), self.law.at_gauges)
        if self.inputs.first_format > 2 and not set(GAUGE_SURFACE) & set(self.law.at_gauges):
            super().add_own_gauges()

    def advise(self, wet_nests: bool) -> None:
        self.law.advise(self.library, self.noises)

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return COLLAPSE * min(self.stable_step, stop - start), super().step_limits(start, stop)[1]

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        return self.law.failure_cell(reading.current(self.scheme.state, "next")[0])

    def with_changes(self, reading: Reading, old: Values, changes: Fields) -> Values:
        new = old | dict(changes)
        self.law.require_usable(np.array([new[name] for name in self.flow_names]))
        return new | {name: self.mask.cleared(new[name]) for name in self.flow_names[:3]}

    def flow_revision(self, reading: Reading, old: Fields, new: Fields) -> Contents:
        before, after = (np.array([one[name] for name in self.flow_names]) for one in (old, new))
        return self.scheme.with_fields(reading, after, (after != before).any(axis=0))

    def flow(self, reading: Reading) -> Values:
        return dict(
            zip(self.flow_names, reading.current(self.scheme.state).swapaxes(0, 1), strict=False)
        )

    def finish(self, reading: Reading) -> Values:
        return super().finish(reading) if self.adds.finals else {}
