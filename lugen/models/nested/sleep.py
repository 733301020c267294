"""A nest at rest takes no step until a wave comes near it."""

from typing import Any

from ...backends.program import Array
from ...grid.neighbours import lowest_around
from ...grid.nesting import Place
from ...noise.given import GivenModes
from ...water import DRY_DEPTH
from ..shallow_water import ShallowWater
from .level import Level

NEGLIGIBLE = {"float64": 1e-12, "float32": 1e-8}  # the height of a wave, over the depth


def _at_rest(model: ShallowWater) -> bool:
    """Whether no wet cell stands above a neighbour, and nothing will disturb it from within."""
    water = model.water
    if water.initial[1:].any() or any(side.brings_water for side in model.sides):
        return False
    if not model.undisturbed or any(isinstance(noise, GivenModes) for noise in model.noises):
        return False
    if model.deformation.sliding and model.uplift and model.uplift.frames.any():
        return False  # a slide may be too small for the parent to see
    depth, surface = water.initial[0], water.initial_surface + (model.scheme.ground - water.bed)
    fall = surface - lowest_around(surface)
    return not ((depth > DRY_DEPTH) & (fall > NEGLIGIBLE["float64"] * depth)).any()


def _neighbours(place: Place) -> list[Place]:
    """A nest and the siblings that it is joined to through their edges. They wake together."""
    joined = [place]
    for known in joined:
        siblings = place.parent.children if place.parent else []
        joined += [other for other in siblings if other not in joined and known.touches(other)]
    return joined


def may_sleep(nest: Level) -> bool:
    assert nest.parent
    neighbours = _neighbours(nest.place)
    joined = [level for level in nest.parent.children if level.place in neighbours]
    return all(_at_rest(level.model) and all(map(may_sleep, level.children)) for level in joined)


def watched(nest: Level) -> dict[str, Any]:
    """The parent's cells under the nest and around it, and their water at rest."""
    assert nest.parent
    parent, cells = nest.parent, nest.place.reach
    for place in _neighbours(nest.place):
        cells |= place.reach
    box, window = cells.box_in(parent.place.outer), cells.window_in(parent.place.outer)
    return {
        "watched": box,
        "watched_rows": (0, 1, 0, cells.counts[1]),
        "watched_top": box[0],
        "watched_left": box[2],
        "calm": Array.holding(parent.model.scheme.first_level[window]),
        "negligible": NEGLIGIBLE[parent.model.tables.scheme.precision],
    }
