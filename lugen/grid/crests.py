"""The faces at which the ground steps up to a crest, for specs/shallow_water/weirs.py."""

from collections.abc import Sequence

import numpy as np

from ..backends.program import Array

LEAST_STEP = 1e-6  # m; a lower one may be rounding
HIGHEST = 5e3  # m; a higher one is the edge of a mask or of the grid
BEYOND = 1e9  # m: the ground beyond a side that is not periodic


def crest_map(
    bed: np.ndarray, periodic: Sequence[bool], halo: int, extra: Sequence[int] = (0, 0)
) -> Array | None:
    """The map of crests, with `extra` further faces along x and y, or None if there is no crest.

    The ground has a crest where it rises over a face, and does not go on at about that slope.
    """
    ground = np.asarray(bed, float)
    for axis in (0, 1):
        widths = [(0, 0), (0, 0)]
        widths[1 - axis] = halo + 3, halo + 3 + extra[axis]
        if periodic[axis]:
            ground = np.pad(ground, widths, "wrap")
        else:
            ground = np.pad(ground, widths, constant_values=BEYOND)

    def ahead(values: np.ndarray, axis: int, cells: int) -> np.ndarray:
        return np.roll(values, -cells, 1 - axis)

    # From each cell to its neighbours, if that is a step to a crest; by axis and direction.
    steps = {}
    for axis, sense in ((0, 1), (0, -1), (1, 1), (1, -1)):
        rise = ahead(ground, axis, sense) - ground
        further = ahead(rise, axis, sense)
        sloping = (further >= rise / 2) & (further <= 4 * rise)
        steps[axis, sense] = np.where((rise > LEAST_STEP) & (rise < HIGHEST) & ~sloping, rise, 0)
    if not any(step[3:-3, 3:-3].any() for step in steps.values()):
        return None

    crests = np.zeros((2, *ground.shape))
    for (axis, sense), step in steps.items():
        # A cell in the corner of a stair spills over two faces, which are √2 times the crest.
        cells = np.nonzero(step)
        own, beside = step[cells], [steps[1 - axis, side][cells] for side in (1, -1)]
        alike = np.max([np.minimum(own, one) / np.maximum(own, one) for one in beside], axis=0)
        step = np.zeros_like(step)
        step[cells] = sense / np.hypot(1, alike)
        crests[axis] += ahead(step, axis, -1) if sense > 0 else step
    return Array.holding(crests[:, 3:-3, 3:-3], halo)
