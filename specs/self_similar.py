"""The self-similar noise of SW 5.2: a mode is the velocity at a random wet cell nearby, less the mean.

Draw j at a cell takes 16 random bits r and picks number ⌊r n / 2¹⁶⌋ of the n wet cells of its window,
counted row by row. Where the whole window is wet that is arithmetic, which vectorises; a second
kernel counts cells along the shore.
"""

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, X, Y, integer, let, real, select, shift

from .clock import step
from .noise import CHUNK, added, chunk_of, first, modes
from .primitives import high_half, low_half, modulo, nth_marked, quotient, random_words

TAPS = 7  # cells of the window that one launch sums

flow = Field("flow", 3)  # u, v and 1 in wet cells; zeros in dry ones and beyond the sides
totals = Field("totals", 3)  # the same, summed over the window
radius, pitch = integer("radius"), integer("pitch")  # pitch: from one row of `flow` to the next
CELLS = (integer("columns"), integer("rows"))
OVERHANG = (integer("overhang_x"), integer("overhang_y"))  # how far a window may pass a side


def along_window(values: Vector, axis: int) -> list[Expr]:
    """Each value's sum over TAPS cells of the window, from cell number `first` on."""
    offsets = [first + tap - radius for tap in range(TAPS)]
    taps = [(let("counts", select(k <= radius, 1.0, 0)), let("k", sp.Min(k, radius))) for k in offsets]
    return [sum(counts * shift(value, axis, k) for counts, k in taps) for value in values]


def window_sum(axis: int) -> Kernel:
    terms = dict(zip(totals, along_window(tuple(Field("summed", 3)), axis), strict=True))
    return Kernel(f"window_sum_{'xy'[axis]}", "Sum the flow along one axis of the window.", added(terms))


def window(axis: int) -> tuple[Expr, Expr]:
    """The window's first cell along an axis, and its length."""
    here = (X, Y)[axis]
    low = let("low", sp.Max(here - radius, -OVERHANG[axis]))
    return low, let("span", sp.Min(here + radius + 1, CELLS[axis] + OVERHANG[axis]) - low)


def random_bits() -> list[Expr]:
    """16 bits for each draw of the chunk. A periodic image of a cell gets that cell's bits."""
    x, y = (select(i < 0, i + n, select(i >= n, i - n, i)) for i, n in zip((X, Y), CELLS, strict=True))
    renewed = let("renewed", step - modulo(step, integer("refresh")))
    words = random_words("picks", renewed, quotient(first, CHUNK), let("cell", y * CELLS[0] + x))
    return [half(word) for word in words for half in (high_half, low_half)]


def draw(shore: bool) -> Kernel:
    (left, width), (bottom, height) = window(0), window(1)
    wet, count = flow[2], totals[2]
    per_cell = let("per_cell", 1 / sp.Max(count, 1))
    stores = {}
    for j, (mode, bits) in enumerate(zip(chunk_of(modes), random_bits(), strict=True)):
        if shore:
            n = let("n", sp.floor(count * bits / 2**16))
            offset = nth_marked(flow.at(2, bottom, left), pitch, width, n)
        else:
            scaled = let("scaled", bits * height)
            offset = high_half(scaled) * pitch + high_half(low_half(scaled) * width)
        pick = let("pick", left + offset)
        scale = wet * select(first + j < integer("draws"), real("scale"), 0)  # amplitude · √(τ/p)
        for i in AXES:
            stores[mode[i]] = scale * let(
                "departure", flow.at(i, bottom, pick) - let("mean", totals[i] * per_cell)
            )
    if shore:
        partly_dry = (wet > 0) & (count < width * height)
        return Kernel("draw_shore", "Draw a chunk of modes among wet cells.", stores, where=partly_dry)
    return Kernel("draw_open", "Draw a chunk of modes where the whole window is wet.", stores)


def kernels() -> list[Kernel]:
    return [*map(window_sum, AXES), draw(shore=False), draw(shore=True)]
