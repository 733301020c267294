"""Where an ocean's waves are linear (specs/shallow_water/tile_classes.py)."""

from typing import Any

import numpy as np

from ...backends.program import TILE, Array, Ghosts, Tiles
from ...components import Additions
from ...earthquake import Uplift
from ...grid.neighbours import grown, highest_within_one, lowest_around
from ...water import DRY_DEPTH
from ..cells import Cells
from ..tiles import along_sides, largest_of_tiles
from .scheme import Scheme

LINEAR, GENERAL = 1, 2
ANY = 1e30


def _driven_by_sides(cells: Cells) -> np.ndarray:
    """The cells along the sides that may bring water, which one that is merely open does not."""
    pairs = zip(cells.sides.values(), cells.leaky_rules, strict=True)
    rules = [Ghosts.MIRRORED if side == "open" else rule for side, rule in pairs]
    return along_sides(cells.grid.shape, rules)


def _height_of_slopes(level: np.ndarray) -> np.ndarray:
    """What the surface would fall across a tile. It is ANY in the cells that do not count."""
    return TILE[1] * np.where(level < ANY, np.maximum(level - lowest_around(level), 0), 0)


def _first_heights(scheme: Scheme, wet: np.ndarray, moving: Uplift | None) -> np.ndarray:
    """The height of the waves from the surface's shape, or from its step to the sea outside."""
    water = scheme.water
    heights = _height_of_slopes(np.where(wet, scheme.first_level.astype(float), ANY))
    lifted = np.abs(scheme.ground - water.bed)
    if moving:
        slopes = np.zeros(moving.frames.shape[1:])
        for frame in moving.frames:
            slopes = np.maximum(slopes, _height_of_slopes(frame))
        heights += moving.on_grid(slopes)
        lifted = moving.on_grid(np.abs(moving.frames).max(axis=0))
    return wet * np.maximum(heights, lifted * water.cells.reached_from_outside())


class TileClasses:
    def __init__(
        self,
        scheme: Scheme,
        driven: np.ndarray,
        moving: Uplift | None,
        friction: bool,
        undisturbed: bool,
    ) -> None:
        """Something but a wave may change the `driven` cells at once, so their tiles are general.

        Only water that is `undisturbed` sleeps, and none over a `moving` bed.
        """
        water, rotating, self.adds = scheme.water, bool(scheme.rotation.any()), Additions()
        cells, depth, level = water.cells, water.initial[0], scheme.first_level.astype(float)
        plan = water.plan("tile_classes", halo=cells.halo, rotating=rotating, friction=friction)
        shape, wet = cells.stored[1::2], depth > DRY_DEPTH

        def of_tiles(values: np.ndarray) -> np.ndarray:
            return largest_of_tiles(values, shape).astype(float)

        def around_tiles(values: np.ndarray) -> np.ndarray:
            """The largest value in each tile, in its seam, and in one more cell all around."""
            values = np.pad(values, [(0, extra) for extra in cells.extra[::-1]])
            return of_tiles(grown(values, plan.facts["seam"] + 1))

        freeboard = lowest_around(np.where(wet, ANY, level)) - level
        allowance = np.minimum(plan.facts["greatest_share"] * depth, freeboard / 2)
        strictness = np.where(wet, 1 / np.maximum(allowance, 1 / ANY), 1 / ANY)
        general = driven | _driven_by_sides(cells) | (wet & (freeboard < 0))
        awake = wet & (not undisturbed)
        if moving:
            awake[np.ix_(*moving.cells)] |= wet[np.ix_(*moving.cells)]
        least = highest_within_one(of_tiles(np.maximum(GENERAL * general, LINEAR * awake)))

        (rows, columns), names = least.shape, plan.facts["flags"]
        flags = Array(len(names), rows, columns, integral=True)
        planes = {name: flags[n] for n, name in enumerate(names)}
        tiles = {
            f"{name}_tiles": Tiles(plane, shape[1], planes.get(f"near_{name}", plane))
            for name, plane in planes.items()
        }
        self.values: dict[str, Any] = {  # for the scheme's step
            "tiles": tiles["awake_tiles"],
            **{name: tiles[name] for name in ("general_tiles", "linear_tiles")},
            "still": Array(3, *shape, cells.halo),
            **({"still_spin": Array(1, *shape, cells.halo)} if rotating else {}),
            **({"still_drag": Array(1, *shape, cells.halo)} if friction else {}),
        }
        values = {
            "flags": flags,
            **{name: tiles[name] for name in ("changed_tiles", "near_changed_tiles")},
            "each_tile": flags.box(),
            "each_row": (0, 1, 0, rows),
            "each_column": (0, rows, 0, columns * TILE[1]),
            "allowances": Array.holding(1 / np.maximum(around_tiles(strictness), 1 / ANY)),
            "first_heights": Array.holding(of_tiles(_first_heights(scheme, wet, moving))),
            "least_classes": Array.holding(least),
            "resting_rates": Array.holding(of_tiles(scheme.resting_rates())),
        }
        self.classes = self.adds.bind(plan, values).arrays["classes"]
