"""The grids of a nested case, as one model for the time loop and the writer."""

from collections.abc import Mapping

import numpy as np

from ...backends.library import Library
from ...backends.program import Array
from ...case.model_tables import ShallowWaterCase
from ...inputs.inputs import Inputs
from ...store.layout import Variable
from .. import clock
from ..base import Model, Reading, Revision, Values
from ..gauges import gauge_constants
from ..shallow_water import budget
from ..shallow_water.model import FIELDS
from . import stepping
from .building import levels_of
from .changes import new_values
from .coupling import Coupling
from .level import Level
from .sleep import may_sleep

STEPS = Variable((), "1", "steps that the nest took", dtype="float64")
# A parent that misses a nest's water, such as a narrow lake, might otherwise take endless steps.
MOST_STEPS = 2  # of a nest as it starts, in a step of its parent, for each unit of its ratio


class Nested(Model[ShallowWaterCase]):
    divisible = True

    def __init__(self, tables: ShallowWaterCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        self.levels = levels_of(tables, inputs, library)
        self.root = root = self.levels[0].model
        self.nests = [level.place for level in self.levels[1:]]
        self.stable_step, self.interpolated = root.stable_step, root.interpolated
        self.notes, self.settled = [*root.notes], {**root.settled}

        self.couplings: dict[Level, Coupling] = {}
        for level in self.levels:
            taken = Array(1, 1, level.model.budget.crossings.starts[-1])
            self.couplings |= {nest: Coupling(nest, level, taken) for nest in level.children}
        for level in self.levels:
            self.add_grid(level)
        for level in self.levels[1:]:
            self.add_nest(level)
        self.attempt = stepping.attempt(self.levels[0], self.couplings)
        waking = self.readouts.get("changed", [])
        self.readouts["changed"] = [*stepping.after_a_change(self.couplings), *waking]
        if tables.output.gauges:
            self.constants |= gauge_constants(tables.output.gauges, self.grid)

    def add_grid(self, level: Level) -> None:
        model, prefix = level.model, level.prefix
        self.noises += model.noises
        self.suppliers |= level.suppliers()
        self.gridded += model.gridded
        self.more_starting_values |= model.more_starting_values
        self.registers |= {prefix + name: value for name, value in model.registers.items()}
        self.kept |= {prefix + name: array for name, array in model.kept.items()}
        self.halved |= {prefix + name: array for name, array in model.halved.items()}
        self.turns |= dict.fromkeys(model.halved.values(), prefix + "now")
        self.preparation += level.own(model.preparation, time="time")
        for name, readout in model.readouts.items():
            self.readouts.setdefault(name, []).extend(level.own(readout, time="time"))

        if "gauge_time" in model.sampled:
            self.sampled["gauge_time"] = model.sampled["gauge_time"]
            self.settled["output.gauge_every"] = model.settled["output.gauge_every"]
        if level.parent is None:
            self.sampled["time"] |= model.sampled["time"]
            self.finals |= model.finals
            self.constants |= model.constants

    def add_nest(self, level: Level) -> None:
        model, prefix, place = level.model, level.prefix, level.place

        def in_group(variable: Variable) -> Variable:
            return variable.with_axes(*self.grid.axes).of_nest(place.name)

        self.sampled["time"] |= {prefix + n: in_group(model.sampled["time"][n]) for n in FIELDS}
        self.finals |= {
            prefix + n: in_group(v) for n, v in (model.finals | {"steps": STEPS}).items()
        }
        for name in (name for name in ("bed", "mask") if name in model.constants):
            variable, values = model.constants[name]
            self.constants[prefix + name] = in_group(variable), level.cropped(values)

        changing = {"seen": 0, "asleep": int(may_sleep(level))}
        registers = {
            **clock.at_the_start(clock.PARTS),
            **clock.settings(model.tables, clock.PARTS),
            **{"walking": 0, "settling": 0, "tick": 0.0, "interval_end": 0.0, "pause": clock.NEVER},
            **{"shortest": min(model.shortest, 1e30), "least_rate": self.least_rate(level)},
            **changing,
        }
        self.registers |= {prefix + name: value for name, value in registers.items()}
        self.saved += [prefix + name for name in (*clock.INTS, *clock.REALS, *changing)]
        self.kept[prefix + "owed"] = self.couplings[level].owed
        self.streams.append(prefix)

        # Or the nest would inherit what the grid settles for its own cells.
        for key, value in model.settled.items():
            table, _, setting = key.partition(".")
            if table == "noise" and getattr(model.tables.noise, setting) is None:
                self.settled[f"nests[{place.number}].{key}"] = value
        self.notes += [f"{place.title}: {line}" for line in model.inputs.seams]
        if place.widened_for:
            self.notes.append(f"{place.title} is widened to keep {place.widened_for!r} off its rim")

    def starts_asleep(self, level: Level) -> bool:
        return bool(self.registers.get(level.prefix + "asleep"))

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

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        each = (level.model.starting_values(member) for level in self.levels)
        return {array: value for values in each for array, value in values.items()}

    def sample(self, axis: str, reading: Reading) -> Values:
        if axis == "gauge_time":
            return {"gauge_surface": self.at_gauges(reading)}
        values = self.root.sample(axis, reading)
        for level in self.levels[1:]:
            own = level.model.sample(axis, level.view(reading))
            values |= {level.prefix + name: level.cropped(own[name]) for name in FIELDS}
            values |= {name: values[name] + own[name] for name in budget.VARIABLES}
            values["volume"] += reading.read(self.couplings[level].owed).sum((1, 2, 3), dtype=float)
        return values

    def initial_depths(self) -> Values:
        return {
            level.prefix + "initial_depth": level.cropped(level.model.initial[0])
            for level in self.levels
        }

    def at_gauges(self, reading: Reading) -> np.ndarray:
        series: Values = {}
        for level in self.levels:
            if names := level.model.tables.output.gauges:
                values = level.model.sample("gauge_time", level.view(reading))["gauge_surface"]
                series |= dict(zip(names, values.T, strict=True))
        return np.stack([series[name] for name in self.tables.output.gauges], axis=1)

    def finish(self, reading: Reading) -> Values:
        values = self.root.finish(reading)
        for level in self.levels[1:]:
            view = level.view(reading)
            own = level.model.finish(view)
            values |= {level.prefix + name: level.cropped(own[name]) for name in own}
            values[level.prefix + "steps"] = view.get("steps").astype(float)
        return values

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        return Revision(new_values(self.levels, reading, changes))

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        """The grid's cell that holds the one which failed, in the innermost nest that did."""
        level = [level for level in self.levels if level.view(reading).get("failure")[0]][-1]
        row, column = level.model.failure_cell(level.view(reading))
        outer, refinement = level.place.outer, level.place.refinement
        return (outer.south + row) // refinement, (outer.west + column) // refinement
