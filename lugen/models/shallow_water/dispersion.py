"""Where a grid's waves are dispersive (specs/shallow_water/dispersion.py)."""

import math
from typing import Any

import numpy as np

from ...backends.program import Ghosts
from ...case.model_tables import CellCase
from ...case.noise_tables import steps_between
from ...errors import InputError
from ..cells import Cells
from .start import Start

MOST_ITERATIONS = 2000
MEAN_OF_DIRECTIONS = 0.75  # a grid disperses fully along an axis, and half as much on a diagonal


def is_dispersive(tables: CellCase) -> bool:
    return bool(getattr(tables.physics, "dispersion", False))


def require_possible(tables: CellCase, tabled: bool) -> None:
    obstacles = {
        'it needs scheme.space = "staggered"': tables.scheme.space != "staggered",
        "it does not work with subgrid tables": tabled,
        "it needs noise.every = 1": steps_between(tables.noise) > 1,
    }
    for text in filter(obstacles.get, obstacles if is_dispersive(tables) else ()):
        raise InputError(f"physics.dispersion: {text}")


def _grid_share(cells: Cells) -> float:
    return 1.0 if any(cells.flat) else MEAN_OF_DIRECTIONS


def pressure_lag(tables: CellCase, cells: Cells, depth: float, gravity: float) -> float:
    """δ, such that the mean of a wave's η at t ± δ is its η + P/g, which is about η (1 − ω²σ/g)."""
    if not is_dispersive(tables) or depth <= 0 or all(cells.flat):
        return 0.0
    sigma = (depth**2 / 3 - _grid_share(cells) / max(cells.per_length) ** 2 / 12) / depth
    return math.sqrt(2 * max(sigma, 0) / gravity)


def values_of(cells: Cells, driven: np.ndarray, start: Start) -> dict[str, Any]:
    """The values of dispersion.

    The `driven` cells and those along an open side stay hydrostatic.
    """
    acts = ~driven & start.solved & (not all(cells.flat))
    for side, rule in enumerate(cells.leaky_rules):
        if rule == Ghosts.COPIED:
            np.moveaxis(acts, 1 - side // 2, 0)[-(side % 2)] = False
    return {
        **({"in_margin": cells.map(np.asarray(start.held, float))} if np.ndim(start.held) else {}),
        "dispersive": cells.map(acts.astype(float)),
        "grid_share": _grid_share(cells),
        "most_iterations": MOST_ITERATIONS,
    }
