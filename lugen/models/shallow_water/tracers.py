"""Salt, silt or oil that the water carries (specs/shallow_water/tracers.py)."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...backends.program import Array
from ...case.model_tables import TracerTable
from ...components import Additions, Contents, Reading, Values
from ...inputs.given_series import series_of
from ...io.units import OwnUnit
from ...store.layout import Variable
from ..base import MAP
from .budget import Budget
from .forcing_fields import series_table
from .mask_edge import EdgeSection
from .sides import Outflow, Side
from .sources import Sources
from .tally import Tally
from .water import Water

# The terms of a tracer's budget. Rain is clean.
TERMS = {
    "sides": "through the sides",
    "inflows": "from inflows",
    "infiltration": "by infiltration",
    "decay": "by decay",
}

NO_WATER = 1e20  # a gauge's reading is above this where it is dry
# With 2 a slope is cut once a third of a cell is crossed. A noise often does that, on any grid, and
# would then diffuse twice as much as it should. This waits for a whole cell.
NOISY_FACES_OUT = 2 / 3


class Tracer:
    def __init__(
        self,
        water: Water,
        name: str,
        table: TracerTable,
        options: Mapping[str, Any],
        sides: Sequence[Side],
        sources: Sources,
        budget: Budget,
        edges: Sequence[tuple[Side, EdgeSection]],
    ) -> None:
        self.water, self.name, self.budget, self.adds = water, name, budget, Additions()
        self.of_inputs = OwnUnit(table.units) if table.units else ""
        self.initial = water.inputs.field(f"tracers.{name}.initial", table.initial, self.of_inputs)
        self.units, self.decays = table.units or "1", bool(table.decay)
        self.signals: list[dict[str, Any]] = []
        self.tallies: list[tuple[str, Tally]] = []  # with the term of the budget that each is for
        self.crossed = self.counted("", budget.lines.tally(f"tracer_{name}_crossed"))
        outlets = budget.outlets
        self.let_out = self.counted(
            "", Tally(f"tracer_{name}_outlets", outlets.areas) if outlets else None
        )
        plan = water.plan(
            "tracer",
            scheme=water.space,
            order=water.tables.scheme.order,
            open_edges=bool(edges),
            **options,
        )
        values = {
            **budget.lines.values,
            **plan.wanted({"faces_out": NOISY_FACES_OUT if water.tables.noise else 2.0}),
            "cells": water.cells.box,
            "stored": water.cells.stored,
            "rules": water.cells.rules,
            "passing": self.crossed and self.crossed.passing,
            "sides": [
                self.beyond(side, plan.halo) for side in sides if not isinstance(side, Outflow)
            ],
            "outlets": [{**outlets.places, **self.let_out.values}]
            if outlets and self.let_out
            else [],
            **({"edges": [self.at_edge(*edge) for edge in edges]} if edges else {}),
            "sources": self.at_sources(sources),
            "source_tiles": sources.tiles,
            "decays": [self.decaying(table.decay)] if table.decay else [],
            "signals": self.signals,
            "tallies": [tally.values for _, tally in self.tallies],
        }
        self.state = self.adds.bind(plan, values, stored_as="{}_" + name).arrays["tracer"]
        self.adds.starts.append(
            lambda member: self.holding(self.initial * (water.initial[0] > 0), 0.0)
        )
        mass_units = "m3" if self.units == "1" else f"{self.units} m3".replace(" m-3 m3", "")
        self.adds.snapshots |= {
            name: Variable(MAP, self.units, f"concentration of {name}"),
            f"{name}_mass": Variable((), mass_units, f"mass of {name}", dtype="float64"),
            **{
                f"{name}_mass_{term}": Variable(
                    (), mass_units, f"mass of {name} gained {how} since the start", dtype="float64"
                )
                for term, how in TERMS.items()
            },
        }
        self.at_gauges = {
            f"gauge_{name}": Variable((), self.units, f"concentration of {name} at the gauge")
        }

    def counted(self, term: str, tally: Tally | None) -> Tally | None:
        if tally:
            self.tallies.append((term, tally))
            self.adds.include(tally.adds)
        return tally

    def signal(self, key: str, table: Any) -> Array | None:
        """Where the mean of a side's or an inflow's concentration is put, if it gives one."""
        if (given := (getattr(table, "tracers", None) or {}).get(self.name)) is None:
            return None
        water, units = self.water, self.of_inputs
        series = series_of(
            water.inputs,
            f"{key}.tracers.{self.name}",
            given,
            units,
            water.end,
            water.series_spacing,
        )
        self.signals.append({**series_table(series), "signal": Array(1, 1, 2)})
        return self.signals[-1]["signal"]

    def outer(self, side: Side) -> tuple[np.ndarray, Array]:
        """The concentration of what comes in. Without a series it is `initial` along the side."""
        section, signal = side.section, self.signal(side.key, side.given)
        outer = section.lines(self.initial)[0] * (signal is None)
        if signal is None and not (self.water.grid.within or isinstance(side, Outflow)):
            span = f"{outer.min():.4g}" + f" to {outer.max():.4g}" * bool(np.ptp(outer))
            self.adds.notes.append(
                f"{side.key}: water comes in with the initial {self.name} there, {span}"
            )
        return outer, signal or Array.holding([0.0])

    def at_edge(self, side: Side, section: EdgeSection) -> dict[str, Any]:
        outer, signal = self.outer(side)
        self.counted(
            "sides", tally := Tally(f"tracer_{self.name}_{section.name}", section.tally.measures)
        )
        own = {"outer": Array.holding(outer[section.feeding]), "signal": signal}
        return section.ghosts | tally.values | own

    def beyond(self, side: Side, halo: int) -> dict[str, Any]:
        section, (outer, signal) = side.section, self.outer(side)
        end, extra = self.water.grid.cells[section.axis], self.water.cells.extra[section.axis]
        return {
            "ghost_cells": section.across(end, halo + extra)
            if section.far
            else section.across(-halo, halo),
            "normal": 1 + section.axis,
            "side_start": section.span.start,
            "outer": Array.holding(outer),
            "signal": signal,
        }

    def at_sources(self, sources: Sources) -> list[dict[str, Any]]:
        """Rain is clean, and so is an inflow that gives no concentration."""
        found = []
        for source in sources.every:
            tally = Tally(f"tracer_{self.name}_{source.name}", source.tally.measures)
            self.counted(source.term, tally)
            signal = (
                self.signal(*sources.inflows[source.name]) if source.term == "inflows" else None
            )
            rate = {
                f"rate_{part}": source.rate.parts[part] for part in ("first", "change", "moment")
            }
            found.append(
                {
                    **source.place,
                    **rate,
                    "passing": tally.passing,
                    "signal": signal or Array.holding([0.0]),
                }
            )
        return found

    def decaying(self, rate: float) -> dict[str, Any]:
        self.counted("decay", tally := Tally(f"tracer_{self.name}_decay", self.water.grid.areas))
        inside = np.ones(self.water.grid.shape)
        if outlets := self.budget.outlets:
            inside[*outlets.cells] = 0
        return {
            "decay": rate,
            "inside": Array.holding(inside),
            "counted": Array.holding(1.0 * self.water.counted),
            "passing": tally.passing,
        }

    def holding(self, concentration: np.ndarray, residue: np.ndarray | float) -> Contents:
        state = np.zeros((2, self.state.rows, self.state.columns))
        rows, columns = self.water.grid.shape
        state[0, :rows, :columns], state[1, :rows, :columns] = concentration, residue
        return {self.state: state}

    def planes(self, reading: Reading) -> np.ndarray:
        """The concentration and the residue, each for all members."""
        rows, columns = self.water.grid.shape
        return reading.current(self.state)[:, :, :rows, :columns].swapaxes(0, 1)

    def sample(self, reading: Reading, depth: np.ndarray) -> Values:
        concentration, residue = self.planes(reading)
        mass, prefix = depth * concentration + residue, f"{self.name}_mass_"
        values = {prefix + term: np.zeros(len(depth)) for term in TERMS}
        values[prefix + "sides"] = self.budget.through_sides(
            reading, mass, self.crossed, self.let_out
        )
        for term, tally in self.tallies:
            if term in TERMS:
                values[prefix + term] += tally.read(reading).sum(axis=1)
        return values | {self.name: concentration, f"{self.name}_mass": self.budget.total(mass)}

    def at_wet_gauges(self, readings: np.ndarray) -> np.ndarray:
        return np.where(readings < NO_WATER, readings, np.nan)

    def filled(self, given: np.ndarray, depth: np.ndarray) -> np.ndarray:
        """The concentrations. A wet cell without one takes the nearest, or else the initial one."""
        unknown = np.isnan(given)
        if not (wanted := unknown & (depth > 0)).any():
            return given
        known = self.initial if unknown.all() else self.water.grid.nearest_known(given, unknown)
        return np.where(wanted, known, given)

    def revision(self, reading: Reading, old: np.ndarray, new: np.ndarray) -> Contents:
        residue = np.where(new == old, self.planes(reading)[1, 0], 0)
        return self.holding(np.nan_to_num(new), residue)


def mass_budget(result: Any, name: str, members: np.ndarray) -> dict[str, np.ndarray]:
    """A tracer's budget for some members of a result, by term."""
    start, end = result[f"{name}_mass"].values[members][:, [0, -1]].T
    gains = {
        f"gained {how}": result[f"{name}_mass_{term}"].values[members, -1]
        for term, how in TERMS.items()
    }
    rest = "gained by the filter" if "observation_analysis" in result else "unexplained"
    terms = {key: values for key, values in gains.items() if values.any()}
    return {
        "at the start": start,
        **terms,
        "at the end": end,
        rest: end - start - sum(gains.values()),
    }
