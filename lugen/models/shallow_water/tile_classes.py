"""Where an ocean's waves are linear (specs/shallow_water/tile_classes.py)."""

import numpy as np

from ...backends.program import TILE, Array, Tiles
from ...components import Additions
from ...grid.neighbours import grown, highest_within_one, lowest_around
from ...water import DRY_DEPTH
from ..tiles import largest_of_tiles
from .water import Water

LINEAR, GENERAL = 1, 2
ANY = 1e30


def _greatest_step(level: np.ndarray, wet: np.ndarray) -> np.ndarray:
    """Of the surface, from each wet cell down to a wet neighbour."""
    return np.where(wet, level - np.minimum(level, lowest_around(np.where(wet, level, ANY))), 0)


class TileClasses:
    def __init__(
        self,
        water: Water,
        level: np.ndarray,
        resting_rates: np.ndarray,
        *,
        rotating: bool,
        friction: bool,
        driven: np.ndarray,
        stirred: np.ndarray,
        undisturbed: bool,
    ) -> None:
        """`level` is the surface at the start, and the ground where that is dry.

        Something but a wave may change the `driven` cells at once, so their tiles are general.
        Waves of the height `stirred` may arise in a cell. Only `undisturbed` water sleeps.
        """
        cells, depth, self.adds = water.cells, water.initial[0], Additions()
        plan = water.plan("tile_classes", halo=cells.halo, rotating=rotating, friction=friction)
        shape, wet = cells.stored[1::2], depth > DRY_DEPTH

        def of_tiles(values: np.ndarray) -> np.ndarray:
            return largest_of_tiles(values, shape).astype(float)

        def around_tiles(values: np.ndarray) -> np.ndarray:
            """With the cells that a tile's kernels may take to be linear, and their neighbours."""
            values = np.pad(values, [(0, extra) for extra in cells.extra[::-1]])
            return of_tiles(grown(values, plan.facts["seam"] + 1))

        freeboard = lowest_around(np.where(wet, ANY, level)) - level
        allowance = np.minimum(plan.facts["greatest_share"] * depth, freeboard / 2)
        strictness = np.where(wet, 1 / np.maximum(allowance, 1 / ANY), 1 / ANY)
        general = highest_within_one(of_tiles(driven | (wet & (freeboard < 0))))
        awake = 0 if undisturbed else highest_within_one(of_tiles(wet))
        heights = np.maximum(TILE[1] * _greatest_step(level, wet), stirred * wet)

        rows, columns = general.shape
        flags = Array(len(plan.facts["flags"]), rows, columns, integral=True)
        planes = {name: flags[n] for n, name in enumerate(plan.facts["flags"])}
        tiles = {
            f"{name}_tiles": Tiles(plane, shape[1], planes.get(f"near_{name}", plane))
            for name, plane in planes.items()
        }
        self.tiles = tiles["awake_tiles"]
        self.values = {
            "still": Array(3, *shape, cells.halo),
            **({"still_spin": Array(1, *shape, cells.halo)} if rotating else {}),
            **({"still_drag": Array(1, *shape, cells.halo)} if friction else {}),
            **{name: tiles[name] for name in ("general_tiles", "linear_tiles", "calm_tiles")},
        }
        values = {
            "flags": flags,
            **{name: tiles[name] for name in ("changed_tiles", "near_changed_tiles")},
            "each_tile": flags.box(),
            "each_row": (0, 1, 0, rows),
            "each_column": (0, rows, 0, columns * TILE[1]),
            "allowances": Array.holding(1 / np.maximum(around_tiles(strictness), 1 / ANY)),
            "first_heights": Array.holding(of_tiles(heights)),
            "least_classes": Array.holding(np.maximum(GENERAL * general, LINEAR * awake)),
            "resting_rates": Array.holding(of_tiles(resting_rates)),
        }
        self.classes = self.adds.bind(plan, values).arrays["classes"]
