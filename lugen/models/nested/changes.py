"""A new state for a member with nests."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...backends.program import Array
from ...errors import about
from ...water import DRY_DEPTH
from ..base import Reading
from ..shallow_water.model import FIELDS
from .blocks import Blocks
from .level import Level

Fields = Mapping[str, np.ndarray]
FLOW = ("depth", "u", "v")


def _handed_down(level: Level, old: Fields, of_parent: Fields) -> dict[str, np.ndarray]:
    """The parent's change, added to the wet cells of each block, or to all if none is wet."""
    assert level.parent
    blocks, around = Blocks(level.place), level.place.reach.window_in(level.parent.place.outer)
    wet = old["depth"] > DRY_DEPTH
    changed = wet | ~blocks.repeated(blocks.largest(wet))
    new = {name: old[name] + changed * blocks.repeated(of_parent[name][around]) for name in FLOW}
    return new | {"depth": np.maximum(new["depth"], 0)}


def new_values(levels: Sequence[Level], reading: Reading, given: Fields) -> dict[Array, np.ndarray]:
    """A nest follows its parent in each field that is not given for the nest itself."""
    values: dict[Array, np.ndarray] = {}
    differences: dict[Level, Fields] = {}
    for level in levels:
        view = level.view(reading)
        old = level.model.present(view)
        changes = _handed_down(level, old, differences[level.parent]) if level.parent else {}
        own = {name: given[key] for name in FIELDS if (key := level.prefix + name) in given}
        if "surface" in own:
            changes.pop("depth", None)
        for name, inner in own.items():
            changes[name] = old[name].copy()
            level.cropped(changes[name])[...] = inner
        with about(level.place.title):
            new = level.model.changed(view, old, changes)
        differences[level] = {name: new[name] - old[name] for name in FLOW}
        if any(difference.any() for difference in differences[level].values()):
            values |= level.model.revision(view, old, new).values
    return values
