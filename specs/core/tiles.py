"""Which tiles a step must visit (lugen/models/tiles.py). Here a cell is a tile."""

import sympy as sp

from lugen.symbolic import Call, Expr, Field, Kernel, X, Y, address, integer, real, select

from .clock import rates

before, after = Field("before", integral=True), Field("after", integral=True)


def is_awake() -> Expr:
    """1 if it was before, or if any of the `values` within `margin` cells is not zero.

    Unless the search is `thorough`, it looks only into the tiles that were awake.
    """
    flags = address(before.entry(0)), integer("flags_in_row")
    values = address(Field("values").entry(0)), integer("pitch"), integer("height")
    extent = map(integer, ("rows", "columns", "planes", "margin", "thorough"))
    return Call("tile_wakes", *flags, *values, Y, X, *extent, integral=True)


def kernels() -> list[Kernel]:
    stores = {after[0]: is_awake()}
    # Calm water sleeps too, but limits the step as it did at the start.
    rate = select(sp.Eq(is_awake(), 0), Field("resting_rates")[0] * real("per_cfl"), 0)
    limit = {rates.entry(integer("first_rate") + Y): rate}
    return [
        Kernel("wake", "Wake the tiles that something has come near.", stores),
        Kernel("wake_and_limit", "The same, and the step that the others allow.", stores, limit),
    ]
