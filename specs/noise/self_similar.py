"""The self-similar noise of SW 5.2: a mode is the velocity at a random wet cell nearby, less the
mean.

Draw j at a cell takes 16 random bits r and picks number ⌊r n / 2¹⁶⌋ of the n wet cells of its
window, counted row by row. Where the whole window is wet that is arithmetic, which vectorises; a
second kernel counts cells along the shore.
"""

import sympy as sp

from lugen.symbolic import (
    AXES,
    Expr,
    Field,
    Kernel,
    Vector,
    X,
    Y,
    integer,
    let,
    real,
    select,
    shift,
)

from ..core.clock import step
from ..core.noise import CHUNK, added, chunk_of, first, modes
from ..core.primitives import high_half, low_half, modulo, nth_marked, quotient, random_word

TAPS = 7  # cells of the window that one launch sums

flow = Field("flow", 3)  # u, v and 1 in wet cells; zeros in dry ones and beyond the sides
strips = Field("strips", 3)  # the same, summed along a row of the window
totals = Field("totals", 3)  # and over all of it
# Of u and v; the number of wet cells, where the cell is wet and some are not.
means = Field("means", 3)
shores = Field("shores").at(0, Y, 0)  # the largest of those numbers in a row
# For each draw, a column of the cell's row; it may run into other rows.
picks = Field("picks", CHUNK, integral=True)
# pitch: from one row of `flow`, or of `strips`, to the next.
radius, pitch = integer("radius"), integer("pitch")
CELLS = (integer("columns"), integer("rows"))
OVERHANG = (integer("overhang_x"), integer("overhang_y"))  # how far a window may pass a side


def window_taps(values: Vector, axis: int) -> list[tuple[Expr, Vector]]:
    """TAPS cells of the window, from cell number `first` on: 1 or 0 for whether each counts, and
    its values.
    """
    offsets = [first + tap - radius for tap in range(TAPS)]
    taps = [
        (let("counts", select(k <= radius, 1.0, 0)), let("k", sp.Min(k, radius))) for k in offsets
    ]
    return [(counts, tuple(shift(value, axis, k) for value in values)) for counts, k in taps]


def window_sum(axis: int) -> Kernel:
    taps = window_taps(tuple(Field("summed", 3)), axis)
    terms = {
        total: sum(counts * values[n] for counts, values in taps) for n, total in enumerate(totals)
    }
    return Kernel(
        f"window_sum_{'xy'[axis]}", "Sum the flow along one axis of the window.", added(terms)
    )


def window(axis: int) -> tuple[Expr, Expr]:
    """The window's first cell along an axis, and its length."""
    here = (X, Y)[axis]
    low = let("low", sp.Max(here - radius, -OVERHANG[axis]))
    return low, let("span", sp.Min(here + radius + 1, CELLS[axis] + OVERHANG[axis]) - low)


def random_bits() -> list[Expr]:
    """16 bits for each draw of the chunk. A periodic image of a cell gets that cell's bits."""
    # The ring is one cell wide. Without a selection, since that keeps compilers from vectorising.
    x, y = (
        i - n * let("out", sp.Min(i, 0) + sp.Max(i - n + 1, 0))
        for i, n in zip((X, Y), CELLS, strict=True)
    )
    renewed = let("renewed", step - modulo(step, integer("refresh")))
    cell = let("cell", y * CELLS[0] + x)
    words = [
        random_word("picks", renewed, quotient(first, 2) + pair, cell) for pair in range(CHUNK // 2)
    ]
    return [half(word) for word in words for half in (high_half, low_half)]


def window_means() -> Kernel:
    (_, width), (_, height), count = window(0), window(1), totals[2]
    stores = {means[i]: totals[i] * let("per_cell", 1 / sp.Max(count, 1)) for i in AXES}
    stores[means[2]] = select(count < width * height, flow[2] * count, 0)
    return Kernel(
        "window_means",
        "The window's mean velocity, and its wet cells if some are dry.",
        stores,
        {shores: stores[means[2]]},
    )


def pick(shore: bool) -> Kernel:
    (left, width), (bottom, height), count = window(0), window(1), means[2]
    stores = {}
    for place, bits in zip(picks, random_bits(), strict=True):
        if shore:
            n = let("n", count * bits / 2**16)
            offset = nth_marked(
                strips.at(2, bottom, X), flow.at(2, bottom, left), pitch, height, width, n
            )
        else:
            scaled = let("scaled", bits * height)
            offset = high_half(scaled) * pitch + high_half(low_half(scaled) * width)
        stores[place] = let("corner", left + let("below", (bottom - Y) * pitch)) + offset
    if shore:
        return Kernel(
            "pick_shore",
            "Pick among the wet cells of a window.",
            stores,
            where=count > 0,
            rows_where=shores > 0,
        )
    return Kernel("pick_open", "Pick among all the cells of a window.", stores)


def draw() -> Kernel:
    stores: dict[Expr, Expr] = {}
    for j, (mode, place) in enumerate(zip(chunk_of(modes), picks, strict=True)):
        # Amplitude √(τ/p).
        scale = let("gain", flow[2] * select(first + j < integer("draws"), real("scale"), 0))
        stores |= {mode[i]: scale * let("departure", flow.at(i, Y, place) - means[i]) for i in AXES}
    return Kernel("draw_modes", "A chunk of modes: the picked velocities less the mean.", stores)


def kernels() -> list[Kernel]:
    return [*map(window_sum, AXES), window_means(), pick(shore=False), pick(shore=True), draw()]
