"""Shallow water: a scheme and its components from a case, and the output from their state."""

import math
import warnings
from collections.abc import Callable
from typing import cast

import numpy as np

from ...backends.binding import Naming
from ...backends.library import OWN, Library
from ...backends.program import Array, Operation
from ...case.forcing_table import WaterForcing
from ...case.model_tables import CellCase, ShallowWaterCase
from ...case.noise_tables import steps_between
from ...components import Contents, Reading, Values
from ...errors import InputError
from ...grid.nesting import NESTED
from ...inputs.edge_sides import with_edge_on_sides
from ...inputs.initial_water import InitialWater
from ...inputs.inputs import Inputs
from ...inputs.roughness import manning_of
from ...noise import Setting, make_noise
from ...store.layout import Variable
from ...water import DRY_DEPTH
from ..base import Model, Revision
from ..cells import Cells, values_of_noise
from ..drifters import DrifterFlow, borders
from ..finite_volume import ito_terms, limiter_of, warn_of_growth
from ..tiles import ActiveTiles
from . import budget, cautions, dispersion
from .air import Air
from .budget import Budget
from .conduits import Tapped
from .currents import LOADS, Loads
from .deformation import Deformation
from .gauges import WaterGauges
from .mask import Mask
from .new_depth import revised_depth
from .scheme import Fields, Scheme
from .sides import open_sides
from .sources import Sources
from .staggered import Staggered
from .start import Start
from .structures import OnGrid, Structures
from .subgrid import SubgridTables, wave_depths
from .tally import Tally
from .tile_classes import TileClasses
from .tracers import Tracer
from .variables import BED, FIELDS, GAUGE_SURFACE, MASK, ON_SPHERE
from .volumes import FiniteVolumes
from .water import Physics, Water, conserved, is_compressible
from .works import Works

SCHEMES: dict[str, type[Scheme]] = {one.name: one for one in (FiniteVolumes, Staggered)}
# A member fails when its step falls to this share of what the relief and the depth explain.
COLLAPSE = 1e-4


class ShallowWater(Model[CellCase]):
    divisible = True
    served: tuple[str, ...] = ("wall", "periodic", NESTED)  # the sides that need only ghost cells
    flow_names: tuple[str, ...] = ("depth", "u", "v")  # the fields that a new state is made of
    has_surface = True  # the output has the field `surface`

    def __init__(
        self, tables: CellCase, inputs: Inputs, library: Library, start: Start | None = None
    ) -> None:
        alone, kind = start is None, SCHEMES[tables.scheme.space]
        tables, notes = with_edge_on_sides(tables, inputs) if alone else (tables, [])
        super().__init__(tables, inputs, library)
        start = start or Start.alone(tables, inputs)
        self.interpolated = () if start.lands_on_gauges or tables.drifters else kind.interpolated
        self.adds.notes += [*notes, *start.notes]
        cells = Cells(self.grid, tables.boundaries, with_last_faces=kind is Staggered)
        self.site, (subgrid, given) = start.site, start.ground_and_water()
        dispersion.require_possible(tables, bool(subgrid))
        physics, initial = self.read_physics(cells, given)
        waves = (
            conserved(cells, wave_depths(subgrid, given.depth), given.u, given.v)
            if subgrid
            else initial
        )
        rate = float(self.rates(kind, cells, physics, waves).max())
        self.stable_step = 1 / rate if rate else math.inf

        forcing = tables.forcing or WaterForcing()
        windy = bool(forcing.wind or forcing.storm)
        self.friction = bool(physics.manning.any()) or windy
        terms = {
            "friction": self.friction,
            **({"masked": start.outside is not None} if library.law else {}),
            **({"compressible": True} if is_compressible(tables) else {}),
            "forces": ("wind",) * windy + tuple(physics.forces or ()),
        }
        options = terms | kind.options(
            tables, library, cells, physics, inputs.first_format, bool(subgrid)
        )
        plan = library.plan(kind.name, **options)
        self.mask = Mask(
            cells,
            given.bed,
            physics.manning,
            start.outside,
            self.site.edge,
            subgrid.lowest if subgrid else given.bed,
        )
        self.water = water = Water(
            tables,
            inputs,
            library,
            cells.with_halo(plan.halo),
            physics,
            bed=given.bed,
            raised=self.mask.raised,
            inside=self.mask.inside,
            datum=start.datum,
            initial=initial,
            initial_surface=given.surface,
            counted=start.counted & self.mask.inside,
            stable_step=self.stable_step,
            grid_step=start.grid_step,
            subgrid=subgrid,
        )
        self.works = Works(water, start, bool(options.get("linear")))
        self.sides = open_sides(water, self.served)
        self.every_side = [*self.sides, *(side for side, _ in self.works.edges)]
        counted_sides, edges = self.sides if self.keeps_budget() else (), self.works.edges
        self.budget = Budget(
            water, start.lines, counted_sides, self.mask.outlets, [one.tally for _, one in edges]
        )
        self.sources = Sources(water, forcing, self.mask.inside, self.site)
        self.deformation = Deformation(water, forcing, start.filtered)
        self.uplift = self.deformation.uplift
        self.adds.notes += self.deformation.notes
        self.scheme = kind(water, plan, self.deformation.ground, self.sides)
        self.step = self.scheme.step
        if options.get("dispersive"):
            self.step.give(dispersion.values_of(water.cells, self.imposed_cells(), start))
        self.refuse_unstable_step(self.scheme.longest_step())
        self.adds.include(
            self.scheme.adds,
            *(side.adds for side in self.sides),
            self.works.adds,
            self.budget.adds,
            self.sources.adds,
        )
        self.add_ground_and_air(forcing)
        self.add_outputs()
        self.add_tracers()
        self.active: ActiveTiles | None = None
        self.classes: TileClasses | None = None
        if options.get("linear"):
            self.add_tile_classes(start)
        else:
            self.add_tiles_and_noise(start)
        self.add_gauges()
        self.structures = (
            Structures([self.on_grid("", lambda reading: reading)], bool(self.interpolated))
            if alone
            else None
        )
        self.adds.include(*(one.adds for one in [self.structures] if one))
        speed = math.sqrt(physics.gravity * max(np.ptp(water.bed) + initial[0].max(), 1e-3))
        self.shortest = COLLAPSE / max(rate, speed * sum(cells.per_length), 1e-30)
        self.advise(start.wet_nests)

    @classmethod
    def least_planes(cls, tables: CellCase, library: Library) -> int:
        of_tracers = 2 * len(tables.tracers or ())
        return super().least_planes(tables, library) + 2 + 3 + of_tracers  # the momentum and maxima

    def read_physics(self, cells: Cells, water: InitialWater) -> tuple[Physics, np.ndarray]:
        """The physical parameters, and the initial h, hu and hv."""
        given = cast(ShallowWaterCase, self.tables).physics
        forces = {
            name: self.inputs.field(f"physics.{name}", one) for name, one in given.forces().items()
        }
        coriolis = None if given.coriolis == "latitude" else given.coriolis
        physics = Physics(
            given.gravity * (1 - (given.loading or 0)),  # the sea floor gives way under a wave
            coriolis,
            manning_of(self.inputs, given.manning, self.site.subgrid),
            forces=forces,
        )
        return physics, conserved(cells, water.depth, water.u, water.v)

    def rates(
        self, kind: type[Scheme], cells: Cells, physics: Physics, state: np.ndarray
    ) -> np.ndarray:
        return kind.rates(self.library, cells, physics, state)

    def keeps_budget(self) -> bool:
        """Whether the output has a volume budget. A run begun in format 1 has none for its past."""
        return self.inputs.first_format > 1

    def add_ground_and_air(self, forcing: WaterForcing) -> None:
        """A rupture lifts the scheme's level, subgrid tables shift that, and the air loads it."""
        water, level, self.air = self.water, self.deformation.bind(self.scheme), None
        self.adds.include(self.deformation.adds)
        if water.subgrid:
            tables = SubgridTables(water, self.scheme.level, level, self.scheme.ground - water.bed)
            self.adds.include(tables.adds)
            self.step.give(tables.values)
            level = tables.level
        self.step.give({water.level_name: level, "unloaded": level})
        if forcing.wind or forcing.storm or forcing.pressure is not None:
            self.air = Air(
                water, forcing, level, self.step.plan.facts["air_time"], bool(self.every_side)
            )
            self.adds.include(self.air.adds)
            self.step.give(self.air.maps)
        for side in (side for side in self.every_side if not side.feels_air):
            side.step.give({water.level_name: level})
        if self.mask.outlets:
            self.adds.include(self.mask.outlets.additions(water))

    def add_outputs(self) -> None:
        self.adds.constants["bed"] = BED, self.water.bed
        if self.mask.outside is not None:
            self.adds.constants["mask"] = MASK, self.mask.inside.astype("int8")
        self.adds.snapshots |= self.own_fields() | (budget.VARIABLES if self.keeps_budget() else {})
        self.adds.finals |= self.deformation.finals
        self.loads = None
        if asked := set(self.tables.output.fields or ()) & set(LOADS):
            self.loads = Loads(self.water, asked, self.scheme.arrival_threshold)
            self.adds.include(self.loads.adds)

    def own_fields(self) -> dict[str, Variable]:
        return FIELDS | (ON_SPHERE if self.grid.sphere else {})

    def add_tracers(self) -> None:
        options = self.scheme.tracer_options() | {"limiter": limiter_of(self.tables)}
        self.tracers: dict[str, Tracer] = {}
        for name, table in (self.tables.tracers or {}).items():
            tracer = Tracer(
                self.water,
                name,
                table,
                options,
                self.sides,
                self.sources,
                self.budget,
                self.works.edges,
            )
            taken = {*self.adds.snapshots, *self.adds.finals, *self.adds.constants}
            for clash in taken & set(tracer.adds.snapshots):
                raise InputError(
                    f"tracers.{name}: the output has a {clash} already; choose another name"
                )
            self.tracers[name] = tracer
            self.adds.include(tracer.adds)

    @property
    def undisturbed(self) -> bool:
        """Whether nothing but a wave or a noise changes water at rest."""
        decaying = any(tracer.decays for tracer in self.tracers.values())
        driven = self.air or self.sources.every or self.works.ends or self.works.edges
        return not (driven or self.water.physics.forces or decaying)

    def imposed_cells(self) -> np.ndarray:
        """The cells that a structure or a mask's edge acts on."""
        cells = self.works.driven | self.works.beside_levees
        if self.mask.outlets:
            cells[*self.mask.outlets.cells] = True
        return cells

    def add_tile_classes(self, start: Start) -> None:
        driven = start.coupled | self.sources.wetted | self.imposed_cells()
        driven |= self.sources.reached & (self.water.initial[0] > 0)
        moving = self.deformation.moving
        self.classes = TileClasses(self.scheme, driven, moving, self.friction, self.undisturbed)
        self.adds.include(self.classes.adds)
        self.step.give(self.classes.values | values_of_noise(None))

    def add_tiles_and_noise(self, start: Start) -> None:
        water, table, tiles, noise = self.water, self.tables.noise, None, None
        if activity := self.scheme.activity(self.undisturbed and table is None):
            disturbed, reach, resting = activity
            disturbed = (
                disturbed
                | water.cells.reached_from_outside()
                | start.coupled
                | self.sources.wetted
                | self.works.driven
            )
            if self.deformation.moving and (resting is not None or water.subgrid):
                window = np.ix_(*self.deformation.moving.cells)
                # The levels of subgrid tables follow the bed only in tiles that are awake.
                disturbed[window] |= (water.initial[0][window] > 0) | bool(water.subgrid)
            shape, planes = water.cells.stored[1::2], len(water.initial)
            self.active = ActiveTiles(self.library, shape, planes, reach, table, disturbed, resting)
            self.adds.include(self.active.adds)
            tiles = self.active.tiles
        if table:
            setting = Setting(
                *(
                    self.inputs,
                    self.library,
                    water.cells.rules,
                    water.noise_step,
                    water.end,
                    water.cells.per_length,
                ),
                divisible=True,
                ito="ito" in ito_terms(self.tables, self.library),
                latitudes=self.scheme.latitudes,
                leading_weights=start.leading_weights,
                tiles=tiles,
            )
            noise = make_noise(table, setting)
            self.step.give(self.scheme.noise_values(noise))
            self.add_noise(noise)
        self.step.give({"tiles": tiles, **values_of_noise(noise, bool(start.leading_weights))})

    def add_gauges(self) -> None:
        if not self.tables.output.gauges:
            return
        inside = None if self.mask.outside is None else self.mask.inside
        interpolated = bool(self.interpolated)
        self.gauges = WaterGauges(self.water, self.site, inside, interpolated, self.deformation)
        self.add_own_gauges()
        self.gauges.add_tracers_and_currents(self.tracers)
        self.adds.include(self.gauges.adds)

    def add_own_gauges(self) -> None:
        self.gauges.add(self.library.plan("surface_gauges", scheme=self.water.space), GAUGE_SURFACE)

    def advise(self, wet_nests: bool) -> None:
        h = self.water.initial[0]
        self.adds.notes.append(
            f"{(h > DRY_DEPTH).mean():.1%} of the cells start wet, up to {h.max():.4g} m deep"
        )
        warn_of_growth(self.tables)
        fed = (
            self.grid.within
            or wet_nests
            or self.sources.wetted.any()
            or any(side.brings_water for side in self.every_side)
        )
        if not h.any() and not fed:
            warnings.warn(
                "every cell is dry and no water comes in. Is the bed's sign right?", stacklevel=1
            )

    def on_grid(self, prefix: str, view: Callable[[Reading], Reading]) -> OnGrid:
        """What the case's structures need of this grid."""
        fields = {**self.step.scope(), self.water.level_name: self.step.values["unloaded"]}
        tracers = {name: tracer.state for name, tracer in self.tracers.items()}
        uplift = np.broadcast_to(
            self.uplift.final if self.uplift and self.works.ends else 0.0, self.grid.shape
        )
        return OnGrid(
            self.works, Tapped(self.water, self.works.ends, fields, tracers, uplift, prefix), view
        )

    def program(self, name: str, naming: Naming = str) -> list[Operation]:
        following = self.structures.operations() if self.structures and name == "attempt" else []
        return [*super().program(name, naming), *following]

    def drifter_flow(self) -> DrifterFlow:
        wind, law = self.air and self.air.wind, {"law": OWN} if self.library.law else {}
        options = {"noise": self.interpolation, "windy": bool(wind), "on_sphere": self.grid.sphere}
        ends = borders(self.grid, self.tables.boundaries, self.site.edge)
        options |= {"bordered": bool(ends.any())}
        plan = self.library.plan(f"{self.water.space}_drifters", **options, **law)
        values = {
            "borders": Array.holding(ends),
            "wind": wind,
            "noise_acts": "noise_due" if steps_between(self.tables.noise) > 1 else 1,
        }
        return DrifterFlow(plan, values, self.grid, self.water.cells.leaky_rules)

    def advected_fields(self) -> dict[str, tuple[Array | int, Tally | None]]:
        """For a nest: each tracer's state, or a field's plane, and its mass across the lines."""
        return {name: (tracer.state, tracer.crossed) for name, tracer in self.tracers.items()}

    def initial_depths(self) -> Values:
        return {"initial_depth": self.water.initial[0]}

    def forced_rate(self, start: float, stop: float) -> float:
        """The least 1/Δt that the forcing needs between two times."""
        of_air = self.air.least_rate(start, stop) if self.air else 0.0
        return max(of_air, self.sources.least_rate(start, stop))

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        of_sides = (side.least_rate(start, stop) for side in self.every_side)
        return self.shortest, max(
            self.forced_rate(start, stop), self.scheme.least_rate(), *of_sides
        )

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        rates = (noise.rate(reading.read(noise.field)[0]) for noise in self.noises)
        return self.scheme.failure_cell(reading, next(rates, 0.0))

    def revised(self, reading: Reading, changes: Fields) -> Revision:
        old = self.current_fields(reading)
        return Revision(self.revision(reading, old, self.new_fields(reading, old, changes)))

    def current_fields(self, reading: Reading) -> Values:
        """One member's fields."""
        values = self.sample("time", reading)
        return {name: values[name][0].astype(float) for name in (*self.own_fields(), *self.tracers)}

    def new_fields(self, reading: Reading, old: Values, changes: Fields) -> Values:
        new = self.with_changes(reading, old, changes)
        depth = new[self.flow_names[0]]
        return new | {name: one.filled(new[name], depth) for name, one in self.tracers.items()}

    def with_changes(self, reading: Reading, old: Values, changes: Fields) -> Values:
        new = old | dict(changes)
        depth = revised_depth(self.water, old, new, self.deformation.bed(reading))
        return new | {"depth": self.mask.cleared(depth)}

    def revision(self, reading: Reading, old: Fields, new: Fields) -> Contents:
        """One member's new arrays. A new concentration alone leaves the flow as it is."""
        moved = not self.tracers or any((new[name] != old[name]).any() for name in self.flow_names)
        values = dict(self.flow_revision(reading, old, new) if moved else {})
        for name, tracer in self.tracers.items():
            values |= tracer.revision(reading, old[name], new[name])
        return values

    def flow_revision(self, reading: Reading, old: Fields, new: Fields) -> Contents:
        return self.scheme.revision(reading, old, new)

    def flow(self, reading: Reading) -> Values:
        return self.scheme.flow(reading)

    def sample(self, axis: str, reading: Reading) -> Values:
        if axis == "gauge_time":
            has_gauges = self.tables.output.gauges
            values = self.gauges.sample(reading, self.has_surface) if has_gauges else {}
            return values | (self.structures.at_gauges(reading) if self.structures else {})
        values, totals = self.flow(reading), {}
        if self.keeps_budget() or self.tracers:
            depth = values[self.flow_names[0]]
            depth = depth if depth.dtype == float else self.scheme.unrounded_depth(reading)
            totals = self.budget.volumes(reading, depth) | self.sources.volumes(reading)
            for tracer in self.tracers.values():
                totals |= tracer.sample(reading, depth)
        if self.mask.has_ghosts:
            beyond = {"surface": self.scheme.ground} if self.has_surface else {}
            values = {
                name: self.mask.cleared(one, beyond.get(name, 0.0)) for name, one in values.items()
            }
        if self.has_surface:
            values["surface"] = self.deformation.lifted(values["surface"], reading)
        for name in self.tracers:
            totals[name] = np.where(values[self.flow_names[0]] > 0, totals[name], np.nan)
        return values | {name: one for name, one in totals.items() if name in self.adds.snapshots}

    def finish(self, reading: Reading) -> Values:
        values = self.deformation.finish(self.scheme.maxima(reading), reading)
        if self.mask.has_ghosts:
            dry = {
                "max_depth": 0,
                "max_surface": self.scheme.ground,
                "max_speed": 0,
                "arrival_time": np.nan,
            }
            values |= {name: self.mask.cleared(values[name], value) for name, value in dry.items()}
        values |= self.loads.finish(reading) if self.loads else {}
        self.inputs.once("cautions", lambda: self.caution(values, reading))
        return values | (self.structures.finish(reading) if self.structures else {})

    def caution(self, maxima: Values, reading: Reading) -> None:
        """Warn of what the first member to finish shows."""
        if reading.get("failure")[0]:
            return
        risen = self.deformation.lifted(np.zeros(self.grid.shape), reading)
        member = cautions.Finished(self.scheme, reading, maxima, risen)
        has_air_pressure = bool(self.air and self.water.level_name in self.air.maps)
        for text in cautions.of_member(member, self.every_side, has_air_pressure, self.has_surface):
            self.inputs.cautions.append(self.inputs.prefix + text)
            warnings.warn(self.inputs.prefix + text, stacklevel=1)
