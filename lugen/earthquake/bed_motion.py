"""`forcing.bed_motion` as frames of an uplift, which is linear between them."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from .. import memory
from ..errors import InputError, about
from ..inputs.inputs import Inputs
from ..inputs.time_dependent import forcing, times_in_run
from .given import upward
from .uplift import Uplift, window_of

KEY = "forcing.bed_motion"
HALVINGS = 5  # from the longest time between two frames to the step
ERROR = 1e-3  # of a straight line between two frames, over the largest motion so far
NEGLIGIBLE = 1e-6  # of the largest motion

Frame = tuple[float, np.ndarray]


def _adaptive_frames(at: Callable[[float], np.ndarray], step: float, end: float) -> Iterator[Frame]:
    """Frames close enough for linear interpolation. A longer run has the same ones, and more."""
    largest = 0.0

    def up_to(first: Frame, last: Frame, halvings: int) -> Iterator[Frame]:
        nonlocal largest
        shares = (0.25, 0.5, 0.75) if halvings else ()
        inner = [at(first[0] + share * (last[0] - first[0])) for share in shares]
        largest = max(largest, *(float(np.abs(one).max()) for one in (first[1], last[1], *inner)))
        lines = (first[1] + share * (last[1] - first[1]) for share in shares)
        if all(np.abs(a - b).max() <= ERROR * largest for a, b in zip(lines, inner, strict=True)):
            yield last
            return
        middle = (first[0] + last[0]) / 2, inner[1]
        yield from up_to(first, middle, halvings - 1)
        yield from up_to(middle, last, halvings - 1)

    longest = step * 2**HALVINGS
    frames = ((n * longest, at(n * longest)) for n in range(math.ceil(end / longest) + 1))
    yield 0.0, at(0.0)
    for first, last in pairwise(frames):
        yield from up_to(first, last, HALVINGS)


def bed_motion(given: Any, inputs: Inputs, step: float, end: float) -> Uplift:
    """The bed's motion as an uplift. `step` is about the scheme's time step."""
    with about(KEY):
        given = upward(given, inputs, KEY)
    motion, shape = forcing(inputs, KEY, given, "m", end), inputs.grid.shape

    def at(time: float) -> np.ndarray:
        return np.broadcast_to(motion.at(time), shape).astype("float32")

    if motion.knots is None and not motion.steady:
        frames = _adaptive_frames(at, min(step, end), end)
    else:
        knots = np.zeros(0) if motion.knots is None else motion.knots
        frames = ((time, at(time)) for time in times_in_run(knots, end).tolist())
    kept: list[Frame] = []
    for frame in frames:
        if len(kept) > 1 and all(np.array_equal(frame[1], earlier) for _, earlier in kept[-2:]):
            kept.pop()
        kept.append(frame)
        if not len(kept) % 64:
            memory.require(24 * len(kept) * frame[1].size, KEY, "Use fewer cells or frames.")
    sizes = np.max([np.abs(values) for _, values in kept], axis=0)
    if (first := np.abs(kept[0][1]).max()) > 0.01 * sizes.max() and not inputs.grid.within:
        raise InputError(
            f"{KEY}: it is the bed's rise since the start, and is already {first:.3g} m at t = 0. "
            "Subtract that, or give a rise that comes at once as earthquake.uplift."
        )
    cells = window_of(sizes > NEGLIGIBLE * sizes.max())
    values = np.array([(one - kept[0][1])[np.ix_(*cells)] for _, one in kept], float)
    note = f"{KEY}: up to {sizes.max():.3g} m, in {len(kept)} frames"
    return Uplift(np.array([time for time, _ in kept]), values, cells, shape, [note])
