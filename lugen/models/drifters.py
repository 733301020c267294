"""Drifters (specs/core/drifters.py), on each of a model's grids."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..backends.binding import BoundStep
from ..backends.library import Plan
from ..backends.program import Array, Ghosts
from ..case.side_tables import SIDES
from ..case.tables import CaseTables
from ..components import Additions, Reading, Values
from ..errors import InputError, counted
from ..grid.edge_parts import EdgePart
from ..grid.grid import Grid
from ..grid.nesting import Cells, Place
from ..grid.side_parts import cells_of_part
from ..inputs.drifter_places import drifter_places
from ..inputs.inputs import Inputs
from ..store.layout import Variable
from .gauges import gauge_interval

FAR = 1e9  # cells
GONE = -1
NUMBERS = Variable(("drifter",), "1", "drifter, in the order of the case", dtype="int32")


@dataclass(frozen=True)
class DrifterFlow:
    """The plan and values that give drifters the velocity of one grid."""

    plan: Plan
    values: Mapping[str, Any]
    grid: Grid
    sides: Sequence[Ghosts]  # west, east, south, north
    lead: float = 1.0  # the share of a step at which it has the second velocity


def require_possible(tables: CaseTables) -> None:
    table = tables.drifters
    assert table
    wind = any(getattr(tables.forcing, name, None) for name in ("wind", "storm"))
    layers = len(getattr(tables.physics, "thickness", [1]))
    obstacles = {
        "drifters: they do not work with [[structures]]": tables.structures,
        "drifters: they do not work with subgrid tables, whose walls they would not see": any(
            (getattr(grid, "subgrid", None) or 1) > 1
            for grid in (tables.grid, *(tables.nests or ()))
        ),
        'drifters: they do not work on a perturbed grid. Use noise.method = "explicit".': getattr(
            tables.noise, "method", None
        )
        not in (None, "explicit"),
        "drifters.windage: it needs forcing.wind or forcing.storm": table.windage and not wind,
        f"drifters.layer: the layers are 0 to {layers - 1}": table.layer >= layers,
    }
    for text in filter(obstacles.get, obstacles):
        raise InputError(text)


def borders(grid: Grid, boundaries: Any, edge: Sequence[EdgePart]) -> np.ndarray:
    """The map `borders`, with ghost cells: 1 beyond an open edge, −1 behind a wall, else 0."""
    found = np.zeros(np.add(grid.shape, 2))
    if grid.outside is not None and boundaries.mask == "outflow":
        found[1:-1, 1:-1] = grid.outside
    for part in edge:
        found[1:-1, 1:-1][part.ghosts] = 1
    for name, ghosts in zip(SIDES, (found[:, 0], found[:, -1], found[0], found[-1]), strict=True):
        if isinstance(parts := getattr(boundaries, name), tuple):
            ghosts[:] = -1
            for part in parts:
                ghosts[1:-1][cells_of_part(part, name, grid) or slice(0)] = 0
    return found


def _along_axes(**pairs: Sequence[Any]) -> dict[str, Any]:
    return {f"{name}_{'xy'[i]}": pair[i] for name, pair in pairs.items() for i in (0, 1)}


def _ends(
    sides: Sequence[Ghosts], rule: Ghosts, cells: Sequence[float]
) -> tuple[list[float], list[float]]:
    """Along each axis: 0 and so many cells where a side has the rule, and far off elsewhere."""
    low = [0.0 if sides[2 * i] == rule else -FAR for i in (0, 1)]
    return low, [float(cells[i]) if sides[2 * i + 1] == rule else FAR for i in (0, 1)]


class Drifters:
    def __init__(self, tables: CaseTables, inputs: Inputs) -> None:
        assert tables.drifters
        self.table, self.grid = tables.drifters, inputs.grid
        if self.table.start >= tables.run.end:
            warnings.warn("drifters.start: the run ends before they move", stacklevel=1)
        self.corner = np.array([self.grid.x_range[:1], self.grid.y_range[:1]])
        self.spacing = np.reshape(self.grid.spacing, (2, 1))
        cells = (drifter_places(self.table, inputs) - self.corner) / self.spacing
        if (masked := self.outside_mask(cells)).any():
            raise InputError(
                f"drifters: {masked.sum():,} lie outside grid.mask, first drifter {masked.argmax()}"
            )
        # Neighbours in the table then read neighbours in memory.
        order, count = np.lexsort(cells.astype(int)), cells.shape[1]
        self.columns = np.argsort(order)  # of each drifter in the table
        whole = np.minimum(np.floor(cells), np.reshape(self.grid.cells, (2, 1)) - 1)
        read = inputs.remarks.get("drifters.file")
        self.state, self.slopes = Array(5, 1, count), Array(2, 1, count)
        self.adds = Additions(
            persistent={"drifters": self.state},
            constants={"drifter": (NUMBERS, np.arange(count))},
            at_gauges=self.variables(),
            settled={"output.gauge_every": gauge_interval(tables)},
            notes=[counted(count, "drifter") + (f", from {read}" if read else "")],
        )
        planes = np.array([*whole, *(cells - whole), np.zeros(count)])
        self.adds.start_with({self.state: planes[:, None, order]})

    def variables(self) -> dict[str, Variable]:
        words = [("x", "m"), ("y", "m")]
        if self.grid.sphere:
            words = [("longitude", "degrees_east"), ("latitude", "degrees_north")]
        return {
            f"drifter_{axis}": Variable(
                ("drifter",), units, f"{name} of the drifter", dtype="float64"
            )
            for axis, (name, units) in zip("xy", words, strict=True)
        }

    def outside_mask(self, cells: np.ndarray) -> np.ndarray:
        if self.grid.outside is None:
            return np.zeros(cells.shape[1:], bool)
        column, row = (cells[i].clip(0, self.grid.cells[i] - 1).astype(int) for i in (0, 1))
        return self.grid.outside[row, column]

    def on_grid(
        self, flow: DrifterFlow, outer_sides: Sequence[Ghosts], place: Place | None
    ) -> BoundStep:
        """The drifters' step on one grid.

        `outer_sides` are those of the case's grid. With nests, each grid has a `place`.
        """
        grid, sides, size = flow.grid, flow.sides, self.grid.cells
        low, high = _ends(sides, Ghosts.MIRRORED, grid.cells)
        first, last = _ends(outer_sides, Ghosts.COPIED, [count - 1 for count in size])
        shut = [
            grid.cells[i] == 1 and sides[2 * i] == sides[2 * i + 1] == Ghosts.MIRRORED
            for i in (0, 1)
        ]
        values = {
            **{"drifters": self.state, "slopes": self.slopes, "each_drifter": self.state.box()},
            **{"release": self.table.start, "windage": self.table.windage, "lead": flow.lead},
            "per_widths": Array.table((not shut[0]) / grid.widths),
            **_along_axes(low=low, high=high, first_cell=first, last_cell=last, count=grid.cells),
            **_along_axes(
                period=[grid.cells[i] * (sides[2 * i] == Ghosts.PERIODIC) for i in (0, 1)],
                wraps=[float(outer_sides[2 * i] == Ghosts.PERIODIC) for i in (0, 1)],
                size=list(map(float, size)),
                cells_per_metre=[(not shut[i]) / grid.lengths[i] for i in (0, 1)],
            ),
            **_among_nests(place),
        }
        return BoundStep(flow.plan, flow.plan.wanted({**values, **flow.values}))

    def read(self, reading: Reading) -> Values:
        """The drifters' coordinates, which are NaN once one has left the domain."""
        planes = reading.read(self.state)[:, :, 0].astype(float).swapaxes(0, 1)
        planes = planes[..., self.columns]
        cells = (planes[:2] + planes[2:4]).clip(0, np.reshape(self.grid.cells, (2, 1, 1)))
        places = self.corner[..., None] + self.spacing[..., None] * cells
        lost = planes[4] == GONE
        return dict(zip(self.adds.at_gauges, np.where(lost, np.nan, places), strict=True))


def _among_nests(place: Place | None) -> dict[str, Any]:
    """The values that pass drifters between grids. Grids are numbered depth first."""
    if place is None:
        return {"grid": 0.0, "refinement": 1.0, "nests": [], **_along_axes(corner=(0.0, 0.0))}

    def within(one: Place) -> list[Place]:
        return [one, *(inner for child in one.children for inner in within(child))]

    def box(cover: Cells) -> dict[str, float]:
        south, north, west, east = map(float, cover.box_in(place.outer))
        return _along_axes(**{"from": (west, south), "to": (east, north)})

    root = place
    while root.parent:
        root = root.parent
    number = {one: float(n) for n, one in enumerate(within(root))}
    return {
        "grid": number[place],
        "last_nest": number[within(place)[-1]],
        "refinement": float(place.refinement),
        "nests": [{"nest": number[child], **box(child.cover)} for child in place.children],
        **_along_axes(corner=(float(place.outer.west), float(place.outer.south))),
    }
