"""A nest at rest takes no step until a wave comes near it."""

from ...backends.program import Array, Launch
from ...grid.nesting import Place
from ...noise.given import GivenModes
from ...variants import Exchange
from ...water import DRY_DEPTH
from ..shallow_water import ShallowWater
from ..tiles import lowest_around
from .level import Level

NEGLIGIBLE = {"float64": 1e-12, "float32": 1e-8}  # the height of a wave, over the depth


def _at_rest(model: ShallowWater) -> bool:
    """Whether no wet cell stands above a neighbour, and nothing will stir it from within."""
    if model.initial[1:].any() or any(side.brings_water for side in model.open_sides):
        return False
    if (
        model.air
        or model.gains.every
        or any(isinstance(noise, GivenModes) for noise in model.noises)
    ):
        return False
    depth, surface = model.initial[0], model.initial_surface + (model.ground - model.bed)
    fall = surface - lowest_around(surface)
    return not ((depth > DRY_DEPTH) & (fall > NEGLIGIBLE["float64"] * depth)).any()


def _neighbours(place: Place) -> list[Place]:
    """It, and the siblings that it is joined to through their edges. They wake together."""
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


def watching(nest: Level) -> Launch:
    """It looks at the parent's cells under the nest and around it."""
    assert nest.parent
    parent, watched = nest.parent, nest.place.reach
    for place in _neighbours(nest.place):
        watched |= place.reach
    box, window = watched.box_in(parent.place.outer), watched.window_in(parent.place.outer)
    arguments = {
        **parent.water,
        "calm": Array.holding(parent.model.first_level()[window]),
        "unrest": Array(1, 1, watched.counts[1]),
        "negligible": NEGLIGIBLE[parent.model.tables.scheme.precision],
        "top": box[0],
        "left": box[2],
    }
    kernel = Exchange(parent.model.side_family, "watch").name
    return Launch(kernel, box, arguments, when=nest.prefix + "asleep")
