"""The grids of a nested case, as one model for the time loop and the writer."""

from collections.abc import Mapping

import numpy as np

from ...backends.binding import Naming
from ...backends.library import Library
from ...backends.program import Array, Operation, only_when
from ...case.model_tables import CellCase
from ...components import Additions, Reading, Values
from ...inputs.edge_sides import with_edge_on_sides
from ...inputs.inputs import Inputs
from ...store.layout import Variable
from .. import clock
from ..base import Model, Revision
from ..gauges import gauge_constants
from ..shallow_water.structures import Structures
from .building import levels_of
from .changes import new_values
from .coupling import Coupling
from .level import Level
from .sleep import may_sleep

STEPS = Variable((), "1", "steps that the nest took", dtype="float64")
# A parent that misses a nest's water, such as a narrow lake, might otherwise take endless steps.
MOST_STEPS = 2  # of a nest as it starts, in a step of its parent, for each unit of its ratio


class Nested(Model[CellCase]):
    divisible = True

    def __init__(self, tables: CellCase, inputs: Inputs, library: Library) -> None:
        tables, notes = with_edge_on_sides(tables, inputs)
        super().__init__(tables, inputs, library)
        self.adds.notes += notes
        self.levels = levels_of(tables, inputs, library)
        self.root = root = self.levels[0].model
        self.nests = [level.place for level in self.levels[1:]]
        self.streams = [level.prefix for level in self.levels]
        self.step = root.step
        self.stable_step = root.stable_step
        self.interpolated = root.interpolated
        outputs = ("constants", "snapshots", "finals", "settled", "notes")
        self.adds.include(Additions(**{name: getattr(root.adds, name) for name in outputs}))

        self.couplings: dict[Level, Coupling] = {}
        self.half_registers: dict[Array, str] = {}
        for level in self.levels:
            entries = level.model.budget.lines.starts[-1]
            taken = {name: Array(1, 1, entries) for name in ("", *level.model.advected_fields())}
            self.couplings |= {nest: Coupling(nest, level, taken) for nest in level.children}
            self.add_grid(level)
        for level in self.levels[1:]:
            self.add_nest(level)
        if tables.output.gauges:
            self.adds.constants |= gauge_constants(tables.output.gauges, self.grid)
        grids = [level.model.on_grid(level.prefix, level.view) for level in self.levels]
        self.structures = Structures(grids, interpolated=False)
        self.adds.include(self.structures.adds)

    def program(self, name: str, naming: Naming = str) -> list[Operation]:
        if name == "attempt":
            return [*self.attempt_of(self.levels[0]), *self.structures.operations()]
        # All grids are at one time.
        own = [operation for level in self.levels for operation in level.program(name, time="time")]
        changed = reversed(self.couplings.values()) if name == "changed" else ()
        exchange = [one for coupling in changed for one in coupling.programs([])[name]]
        return [*only_when(exchange, "running"), *own]

    def program_names(self) -> list[str]:
        return list({name: None for level in self.levels for name in level.model.program_names()})

    def attempt_of(self, level: Level) -> list[Operation]:
        """A grid's attempt, and then its nests' steps.

        All nests subcycle before any is restricted, so their order does not matter.
        """
        nests = [self.couplings[nest].programs(self.attempt_of(nest)) for nest in level.children]
        exchange = (one for part in ("walk", "handover") for nest in nests for one in nest[part])
        return [*level.program("attempt"), *exchange]

    def turn_of(self, buffered: Array) -> str:
        return self.half_registers[buffered]

    def grids(self) -> Mapping[str, Model]:
        return {level.prefix: level.model for level in self.levels}

    def cropped(self, prefix: str, maps: np.ndarray) -> np.ndarray:
        return next(level for level in self.levels if level.prefix == prefix).cropped(maps)

    def add_grid(self, level: Level) -> None:
        own, prefix = level.model.adds, level.prefix
        for part in ("registers", "persistent", "buffered"):
            getattr(self.adds, part).update(
                {prefix + n: one for n, one in getattr(own, part).items()}
            )
        self.adds.include(
            Additions(
                starts=own.starts,
                records=own.records,
                at_gauges=own.at_gauges,
                gauge_readings=own.gauge_readings,
                suppliers=level.suppliers(),
            )
        )
        self.noises += level.model.noises
        level.model.leader = level.leader.prefix if level.leader else None
        self.half_registers |= dict.fromkeys(own.buffered.values(), prefix + "now")
        if own.at_gauges:
            self.adds.settled["output.gauge_every"] = own.settled["output.gauge_every"]

    def add_nest(self, level: Level) -> None:
        own, prefix, place, adds = level.model.adds, level.prefix, level.place, self.adds

        def in_group(variable: Variable) -> Variable:
            return variable.with_axes(*self.grid.axes).of_nest(place.name)

        adds.snapshots |= {prefix + n: in_group(v) for n, v in own.snapshots.items() if v.is_map}
        adds.finals |= {prefix + n: in_group(v) for n, v in (own.finals | {"steps": STEPS}).items()}
        for name, (variable, values) in own.constants.items():
            if name in ("bed", "mask") or name.startswith("subgrid_"):
                adds.constants[prefix + name] = (
                    in_group(variable),
                    level.cropped(values, variable.dims),
                )

        step = self.couplings[level].step
        registers = {
            **clock.at_the_start(clock.PARTS),
            **clock.settings(level.model.tables, clock.PARTS),
            **step.plan.registers,
            **{
                "tick": 0.0,
                "interval_end": 0.0,
                "pause": clock.NEVER,
                "asleep": int(may_sleep(level)),
            },
            **{"shortest": min(level.model.shortest, 1e30), "least_rate": self.least_rate(level)},
        }
        adds.registers |= {prefix + name: value for name, value in registers.items()}
        adds.saved += [prefix + name for name in (*clock.INTS, *clock.REALS, "seen", "asleep")]
        adds.persistent[prefix + "owed"] = step.arrays["owed"]

        # Record the nest's own defaults, or it would inherit those of the case's grid.
        for key, value in own.settled.items():
            table, _, setting = key.partition(".")
            if table == "noise" and getattr(level.model.tables.noise, setting) is None:
                adds.settled[f"nests[{place.number}].{key}"] = value
        of_noise = (line for noise in level.model.noises for line in noise.adds.notes)
        notes = [*level.model.inputs.seams, *(one for one in of_noise if one not in adds.notes)]
        adds.notes += [f"{place.title}: {line}" for line in notes]
        if place.widened_for:
            adds.notes.append(f"{place.title} is widened to keep {place.widened_for!r} off its rim")

    def starts_asleep(self, level: Level) -> bool:
        return bool(self.adds.registers.get(level.prefix + "asleep"))

    def least_rate(self, level: Level) -> float:
        """1 / the longest step that a grid's nests allow it."""
        rates = [0.0]
        for nest in level.children:
            ratio, own = nest.place.ratio, 1 / nest.model.stable_step
            rates.append(self.least_rate(nest) / ratio)
            rates.append(own / (MOST_STEPS * ratio) if ratio > 1 else 0.0)
        return max(rates)

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        shortest, least_rate = self.root.step_limits(start, stop)
        of_nests = self.least_rate(self.levels[0])
        forced = (
            nest.model.forced_rate(start, stop) / nest.place.refinement for nest in self.levels
        )
        return min(shortest, 1e-4 / max(of_nests, 1e-30)), max(least_rate, of_nests, *forced)

    def sample(self, axis: str, reading: Reading) -> Values:
        if axis == "gauge_time":
            return self.at_gauges(reading) | self.structures.at_gauges(reading)
        values = self.root.sample(axis, reading)
        for level in self.levels[1:]:
            for name, own in level.model.sample(axis, level.view(reading)).items():
                total = own.ndim == 1
                values |= (
                    {name: values[name] + own}
                    if total
                    else {level.prefix + name: level.cropped(own)}
                )
            values["volume"] += reading.read(self.couplings[level].step.arrays["owed"]).sum(
                (1, 2, 3), dtype=float
            )
        return values

    def initial_depths(self) -> Values:
        return {
            level.prefix + "initial_depth": level.cropped(level.model.water.initial[0])
            for level in self.levels
        }

    def at_gauges(self, reading: Reading) -> Values:
        series: dict[tuple[str, str], np.ndarray] = {}  # by variable and gauge
        for level in self.levels:
            if gauges := level.model.tables.output.gauges:
                for name, values in level.model.sample("gauge_time", level.view(reading)).items():
                    series |= {
                        (name, gauge): one for gauge, one in zip(gauges, values.T, strict=True)
                    }
        return {
            name: np.stack([series[name, gauge] for gauge in self.tables.output.gauges], axis=1)
            for name in dict.fromkeys(name for name, _ in series)
        }

    def finish(self, reading: Reading) -> Values:
        values = self.root.finish(reading)
        for level in self.levels[1:]:
            view = level.view(reading)
            own = level.model.finish(view)
            values |= {level.prefix + name: level.cropped(own[name]) for name in own}
            values[level.prefix + "steps"] = view.get("steps").astype(float)
        return values | self.structures.finish(reading)

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        return Revision(new_values(self.levels, reading, changes))

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        """The grid's cell that holds the one which failed, in the innermost nest that did."""
        level = [level for level in self.levels if level.view(reading).get("failure")[0]][-1]
        row, column = level.model.failure_cell(level.view(reading))
        outer, refinement = level.place.outer, level.place.refinement
        return (outer.south + row) // refinement, (outer.west + column) // refinement
