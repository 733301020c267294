"""The cells of one grid that culverts and pumps draw from, and give to."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError, about
from ...grid.chains import in_metres
from ...grid.grid import Grid
from ...grid.water_bodies import labelled
from ...inputs.site import Site
from .water import Water

PUMP_SPEED = 2.0  # m/s, which gives a pump the size of a pipe
# An end has this radius over its pipe's width, and this area over the pipe's times a cell's length.
RADIUS, AREA = 1.5, 5.0


def conduits_of(structures: Any) -> dict[int, Any]:
    """The culverts and pumps, by their numbers among the structures."""
    return {n: one for n, one in enumerate(structures or ()) if one.kind != "levee"}


def places_of(table: Any, number: int, grid: Grid) -> np.ndarray:
    found = []
    for key in ("from", "to"):
        with about(f"structures[{number}].{key}"):
            found.append((grid.within or grid).place(getattr(table, key)))
    return np.array(found)


def _area(table: Any) -> float:
    if table.kind == "pump":
        return table.discharge / PUMP_SPEED
    return table.width * table.height if table.width else math.pi / 4 * table.diameter**2


@dataclass(frozen=True)
class End:
    cells: tuple[np.ndarray, np.ndarray]  # its own cell comes first
    ground: float


def _end(water: Water, site: Site, area: float, here: np.ndarray, there: np.ndarray) -> End:
    """The cells of an end. It spreads over the low ground around, on its own side of any levee."""
    grid, size = water.grid, math.sqrt(area)
    radius = max(
        RADIUS * size, size * math.sqrt(AREA * max((grid.within or grid).lengths) / math.pi)
    )
    middle, reach = grid.cell_at(*here), math.ceil(radius / min(grid.lengths)) + 1
    window = tuple(slice(max(n - reach, 0), n + reach + 1) for n in middle)
    rows, columns = (
        one[window] for one in np.broadcast_arrays(*np.indices(grid.shape, sparse=True))
    )
    near, far = (
        np.hypot(*in_metres(np.stack([grid.x[columns], grid.y[rows]], -1) - one, one[1], grid).T).T
        for one in (here, there)
    )
    usable = water.counted[window] & ~site.parted(here, rows, columns)
    if not usable.any():
        raise InputError("no cell nearby lies on its side of the levees. Move it away from them.")
    own = np.unravel_index(np.where(usable, near, np.inf).argmin(), near.shape)
    ground = water.lowest[window]
    usable &= (near <= radius) & (near < far) & (ground <= ground[own] + size / 2)
    usable[own] = True
    labels = labelled(usable)[0]
    order = np.argsort(near[labels == labels[own]], kind="stable")
    cells = rows[labels == labels[own]][order], columns[labels == labels[own]][order]
    return End(cells, float(ground[own]))


def ends_on(water: Water, site: Site, finest: np.ndarray) -> dict[int, End]:
    """The ends that lie where this is the `finest` grid. Conduit k has the ends 2k and 2k + 1."""
    grid, found, tables = water.grid, {}, conduits_of(water.tables.structures)
    every = np.array([places_of(table, number, grid) for number, table in tables.items()])
    areas = np.array(list(map(_area, tables.values())))
    for count, (number, places) in enumerate(zip(tables, every, strict=True)):
        for side, key in enumerate(("from", "to")):
            if not (grid.holds(*places[side]) and finest[cell := grid.cell_at(*places[side])]):
                continue
            with about(f"structures[{number}].{key}"):
                if not water.counted[cell]:
                    raise InputError("it lies outside grid.mask")
                # Barrels that end within a cell of each other draw on the same water.
                gaps = np.hypot(*in_metres(every - places[side], places[side, 1], grid).T).min(0)
                area = areas[gaps < max((grid.within or grid).lengths)].sum()
                found[2 * count + side] = _end(water, site, area, places[side], places[1 - side])
        own = [
            [int(index[0]) for index in found[n].cells]
            for n in (2 * count, 2 * count + 1)
            if n in found
        ]
        if len(own) == 2 and own[0] == own[1]:
            raise InputError(
                f"structures[{number}]: both its ends lie in the cell at {grid.where(*own[0])}. "
                "Move them apart, or give what it passes under as a levee."
            )
    return found
