"""A new state for a member with nests."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...backends.program import Array
from ...components import Reading
from ...errors import about
from ...grid.nest_blocks import Blocks
from ...water import DRY_DEPTH
from .level import Level

Fields = Mapping[str, np.ndarray]


def _prolonged_change(
    level: Level, old: Fields, before: Fields, after: Fields
) -> dict[str, np.ndarray]:
    """The parent's change, added to the wet cells of each block, or to all if none is wet.

    A new concentration is taken as it is.
    """
    assert level.parent
    blocks, around = Blocks(level.place), level.place.reach.window_in(level.parent.place.outer)
    depth, tracers = level.model.flow_names[0], level.model.tracers
    wet = old[depth] > DRY_DEPTH
    changed = wet | ~blocks.repeated(blocks.largest(wet))
    new = {
        name: old[name] + changed * blocks.repeated((after[name] - before[name])[around])
        for name in level.model.flow_names
    }
    new[depth] = np.maximum(new[depth], 0)
    for name in tracers:
        was, given = (blocks.repeated(one[name][around]) for one in (before, after))
        new[name] = np.where(np.isnan(given) | (given == was), old[name], given)
    return new


def new_values(levels: Sequence[Level], reading: Reading, given: Fields) -> dict[Array, np.ndarray]:
    """The new arrays of all grids.

    A nest follows its parent in each field that is not given for it.
    """
    values: dict[Array, np.ndarray] = {}
    states: dict[Level, tuple[Fields, Fields]] = {}  # before and after
    for level in levels:
        view = level.view(reading)
        old = level.model.current_fields(view)
        changes = _prolonged_change(level, old, *states[level.parent]) if level.parent else {}
        own = {name: given[key] for name in old if (key := level.prefix + name) in given}
        if "surface" in own:
            changes.pop("depth", None)
        for name, inner in own.items():
            changes[name] = old[name].copy()
            level.cropped(changes[name])[...] = inner
        with about(level.place.title):
            new = level.model.new_fields(view, old, changes)
        states[level] = old, new
        names = (*level.model.flow_names, *level.model.tracers)
        if not all(np.array_equal(new[name], old[name], equal_nan=True) for name in names):
            values |= level.model.revision(view, old, new)
    return values
