"""The structures and sections of a whole case: their outputs, and what to tell of them."""

import warnings
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...backends.program import Operation
from ...components import Additions, Reading, Values
from ...errors import InputError
from ...inputs.lines import structure_name
from ...store.layout import Variable
from ..gauges import gauge_interval
from .conduit_ends import conduits_of
from .conduits import Conduits, Tapped
from .levees import Opening
from .works import Works

AT_SECTIONS = {
    "section_discharge": Variable(("section",), "m3 s-1", "discharge to the right of the line"),
    "section_volume": Variable(
        ("section",), "m3", "volume that has passed to the right of the line"
    ),
}
AT_STRUCTURES = Variable(
    ("structure",),
    "m3 s-1",
    "discharge to the right of a levee, or from a conduit's start to its end",
)
BREACH_TIME = Variable(("breach",), "s", "time when the breach began")
MOST_BURIED = 0.05  # of a levee's length, without a warning


class OnGrid(NamedTuple):
    works: Works
    tapped: Tapped
    view: Callable[[Reading], Reading]


def _names(dimension: str, names: Sequence[str]) -> dict[str, tuple[Variable, np.ndarray]]:
    variable = Variable((dimension,), None, f"{dimension} name", dtype="str")
    return {dimension: (variable, np.array(names, object))}


class Structures:
    def __init__(self, grids: Sequence[OnGrid], interpolated: bool) -> None:
        """The case's own grid comes first. Its steps may not land on the gauges' times."""
        self.grids, self.interpolated, self.adds = grids, interpolated, Additions()
        root = grids[0].works
        site, tables = root.start.site, root.water.tables
        self.sections, self.lines = (
            len(site.sections),
            list(site.levees.lines if site.levees else ()),
        )
        conduits = conduits_of(tables.structures)
        self.conduits = Conduits([grid.tapped for grid in grids]) if conduits else None
        listed = [(line.number, line.name) for line in self.lines]
        listed += [(number, structure_name(table, number)) for number, table in conduits.items()]
        self.order = np.argsort([number for number, _ in listed], kind="stable")
        names = [listed[n][1] for n in self.order]
        for name in {name for name in names if names.count(name) > 1}:
            raise InputError(f"structures: two of them are called {name!r}")
        if self.sections:
            self.adds.constants |= _names("section", [line.name for line in site.sections])
            self.adds.at_gauges |= AT_SECTIONS
        if names:
            self.adds.constants |= _names("structure", names)
            self.adds.at_gauges["structure_discharge"] = AT_STRUCTURES
        if self.adds.at_gauges:
            self.adds.settled["output.gauge_every"] = gauge_interval(tables)
        if self.conduits:
            self.adds.include(self.conduits.adds)
        self.levees = [(grid.works.levees, grid.view) for grid in grids if grid.works.levees]
        self.breaches = list(zip(*(levees.openings for levees, _ in self.levees), strict=True))
        if self.breaches:
            self.adds.constants |= _names("breach", [parts[0].key for parts in self.breaches])
            self.adds.finals["breach_time"] = BREACH_TIME
        if root.water.inputs.member == 0:
            for number in dict.fromkeys(line.number for line in self.lines):
                self.check_crest(number)
            for parts in self.breaches:
                self.check_breach(parts, max(root.water.grid.lengths))

    def check_crest(self, number: int) -> None:
        length, buried = np.sum([levees.lengths(number) for levees, _ in self.levees], 0)
        key, below = f"structures[{number}].crest", "is not above the ground of the cells beside it"
        if length and buried > length * (1 - 1e-9):
            raise InputError(
                f"{key}: it {below} anywhere, so it would hold nothing back. A crest is a level "
                "on the datum of physics.bed, and not a height above the ground."
            )
        along = f"{key}: it {below} along {buried:,.0f} m of {length:,.0f} m"
        along += ", where the ground holds the water"
        if buried > MOST_BURIED * length:
            warnings.warn(along, stacklevel=1)
        elif buried:
            self.adds.notes.append(along)

    def check_breach(self, parts: Sequence[Opening], cell: float) -> None:
        key, table, off = parts[0].key, parts[0].table, parts[0].off_its_line
        length, ground = sum(one.length for one in parts), max(one.ground for one in parts)
        crest, sill, doubts = min(one.crest for one in parts), table.sill, []
        if off > 2 * cell:
            doubts.append(
                f"`at` lies {off:,.0f} m from its levee, and the nearest point of that is taken"
            )
        if length < 0.9 * table.width:
            doubts.append(
                f"only {length:.4g} m of its {table.width:g} m open. "
                "The rest lies beyond the line's "
                "end or the domain, or behind another levee"
            )
        if sill is not None and sill < ground - 0.01:
            doubts.append(
                f"its sill of {sill:g} m is below the ground, up to {ground:.4g} m, "
                "which it opens down to"
            )
        if sill is not None and sill >= crest:
            doubts.append(
                f"its sill of {sill:g} m is not below the crest, {crest:.4g} m, "
                "so it lets nothing more pass"
            )
        for doubt in doubts:
            warnings.warn(f"{key}: {doubt}", stacklevel=1)

    def operations(self) -> list[Operation]:
        return self.conduits.operations() if self.conduits else []

    def at_gauges(self, reading: Reading) -> Values:
        if not self.adds.at_gauges:
            return {}
        totals = np.zeros((2, reading.members, self.sections + len(self.lines)))
        for grid in (grid for grid in self.grids if grid.works.discharges):
            assert grid.works.discharges
            totals += grid.works.discharges.read(grid.view(reading), self.interpolated)
        through = [
            totals[0, :, self.sections :],
            *([self.conduits.read(reading)] if self.conduits else []),
        ]
        values = dict(zip(AT_SECTIONS, totals[:, :, : self.sections], strict=True))
        values["structure_discharge"] = np.hstack(through)[:, self.order]
        return {name: values[name] for name in self.adds.at_gauges}

    def finish(self, reading: Reading) -> Values:
        """A breach's time is that of the finest grid at its middle."""
        if not self.breaches:
            return {}
        times = np.array([levees.breach_times(view(reading)) for levees, view in self.levees])
        holders = [np.argmax([one.holds_its_middle for one in parts]) for parts in self.breaches]
        return {"breach_time": times[holders, :, np.arange(len(holders))].T}
