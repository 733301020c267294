"""Where the grids of a nested case are dispersive (specs/shallow_water/nest_dispersion.py)."""

import numpy as np

from ...case.model_tables import CellCase
from ...grid.nest_blocks import core_of, marked
from ...grid.nesting import Place
from ..shallow_water.dispersion import is_dispersive


def _own_key(tables: CellCase, place: Place) -> bool | None:
    return (tables.nests or [])[place.number].dispersion


def acts_in(tables: CellCase, place: Place) -> bool:
    """Whether a grid is dispersive. A nest that does not say follows its parent, if it can."""
    if not place.parent:
        return is_dispersive(tables)
    nest = (tables.nests or [])[place.number]
    able = nest.scheme.space == "staggered" and (nest.subgrid or 1) == 1
    return able and acts_in(tables, place.parent) if nest.dispersion is None else nest.dispersion


def solved(tables: CellCase, place: Place) -> np.ndarray:
    """The cells whose pressure a grid solves for.

    If one of two grids is hydrostatic, both are so wherever they exchange water.
    """
    follows = acts_in(tables, place.parent or place)
    cells = marked(place.inner, place.outer) if follows else core_of(place)
    for child in (one for one in place.children if not acts_in(tables, one)):
        cells &= ~marked(child.reach & place.outer, place.outer)
    return cells


def held(tables: CellCase, place: Place) -> np.ndarray:
    return ~marked(place.inner, place.outer) & acts_in(tables, place.parent or place)


def notes(tables: CellCase, root: Place) -> list[str]:
    return [
        f"{nest.title} is hydrostatic: dispersion needs the staggered scheme without tables"
        for parent in root.family()
        for nest in parent.children
        if acts_in(tables, parent) and not acts_in(tables, nest) and _own_key(tables, nest) is None
    ]
