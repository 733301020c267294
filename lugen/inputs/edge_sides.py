"""Where an open part of a mask's edge reaches the grid's own walls, it goes on along them."""

import warnings
from typing import Any

import numpy as np

from ..case.model_tables import CellCase
from ..case.side_tables import SIDES, Part, edge_parts_of, kind_of
from ..grid.side_parts import cells_of_part, centres_along
from ..grid.water_bodies import EDGES
from .inputs import Inputs


def _as_part(given: Any, centres: np.ndarray, first: int, stop: int) -> Any:
    """A part of a side like `given`, which spans the cells from `first` up to `stop`."""
    half = np.gradient(centres) / 2 if centres.size > 1 else np.ones(1)
    span = {"from": centres[first] - half[first], "to": centres[stop - 1] + half[stop - 1]}
    keys = {name: getattr(given, name) for name in given.model_fields_set - {"where"}}
    return Part.model_construct(**span, **keys)


def with_edge_on_sides(tables: CellCase, inputs: Inputs) -> tuple[CellCase, list[str]]:
    """The case with the mask's open parts continued along its walls, and notes on that."""
    grid, notes, sides = inputs.grid, [], dict[str, Any]()
    parts: Any = edge_parts_of(tables.boundaries)
    for side, name in enumerate(SIDES if parts and grid.outside is not None else ()):
        own, line = getattr(tables.boundaries, name), EDGES[side]
        if own != "wall" and not isinstance(own, tuple):
            continue
        centres, added = centres_along(grid, name), list(own if own != "wall" else ())
        free = ~np.asarray(grid.outside)[line]
        for part in added:
            free[cells_of_part(part, name, grid) or slice(0)] = False
        for number, given in reversed(list(enumerate(parts))):
            key = f"boundaries.mask[{number}]"
            if (
                given.where is None
                or not (cells := free & inputs.chosen(f"{key}.where", given.where)[line]).any()
            ):
                continue
            free &= ~cells
            if kind_of(given) == "discharge":
                text = f"{key}: {cells.sum():,} of its cells lie along the {name} side, and no "
                warnings.warn(text + "discharge enters there. Give that side a part.", stacklevel=1)
                continue
            for first, stop in np.flatnonzero(np.diff(np.r_[0, cells, 0])).reshape(-1, 2):
                notes.append(
                    f"{key}: it goes on for {stop - first:,} cells of the {name} side, as "
                    f"boundaries.{name}[{len(added)}]"
                )
                added.append(_as_part(given, centres, first, stop))
                sides[name] = tuple(added)
    if not sides:
        return tables, notes
    return tables.model_copy(
        update={"boundaries": tables.boundaries.model_copy(update=sides)}
    ), notes
