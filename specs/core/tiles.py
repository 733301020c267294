"""Which tiles a step must visit (lugen/models/tiles.py). Here a cell is a tile."""

from functools import cache

import sympy as sp

from lugen.steps import (
    Apply,
    Binding,
    Domain,
    Family,
    If,
    Node,
    Reference,
    Step,
    Unless,
    When,
    size_of,
)
from lugen.symbolic import Call, Expr, Field, Kernel, X, Y, address, integer, real, select

from .clock import rates

before, after = Field("before", integral=True), Field("after", integral=True)


def is_awake() -> Expr:
    """1 if the tile was active, or if any of the `values` within `margin` cells is not zero.

    Unless the search is `thorough`, it looks only into the tiles that were awake.
    """
    flags = address(before.entry(0)), integer("flags_in_row")
    values = address(Field("values").entry(0)), integer("pitch"), integer("height")
    extent = map(integer, ("rows", "columns", "planes", "margin", "thorough"))
    return Call("tile_wakes", *flags, *values, Y, X, *extent, integral=True)


@cache
def wake(resting: bool) -> Kernel:
    stores = {after[0]: is_awake()}
    if not resting:
        return Kernel("wake", "Wake the tiles that something has come near.", stores)
    # Calm water sleeps too, but limits the step as it did at the start.
    rate = select(sp.Eq(is_awake(), 0), Field("resting_rates")[0] * real("per_cfl"), 0)
    limit = {rates.entry(integer("first_rate") + Y): rate}
    return Kernel(
        "wake_and_limit", "Wake tiles, and find the step that the others allow.", stores, limit
    )


def search(
    values: str, planes: Binding, halves: tuple[str, str], thorough: bool, resting: bool = False
) -> Apply:
    sizes = {size: size_of(values, size) for size in ("pitch", "height", "rows", "columns")}
    return Apply(
        wake(resting),
        Domain("each_tile"),
        common={**sizes, "first_rate": size_of("cells", "rows")},
        before=Reference("flags", halves[0]),
        after=Reference("flags", halves[1]),
        flags_in_row=size_of("flags", "pitch"),
        values=values,
        planes=planes,
        thorough=int(thorough),
    )


def active_tiles() -> Step:
    """The step that finds the active tiles.

    A checkpoint's snapshot of the flow may be of water that has gone since, so it activates tiles
    too.
    """

    def after_a_change(values: str, planes: Binding) -> Node:
        return When(None, *(search(values, planes, (half, half), True) for half in ("now", "next")))

    def before_a_step(resting: bool) -> Node:
        return search("state", "planes", ("now", "next"), False, resting)

    return Step(
        {
            "wake": [
                If("resting_rates", before_a_step(resting=True)),
                Unless("resting_rates", before_a_step(resting=False)),
            ],
            "preparation": [
                after_a_change("state", "planes"),
                If("flow", after_a_change("flow", 3)),
            ],
            "changed": [after_a_change("state", "planes")],
        },
        updates=("flags", "rates"),
    )


STEPS = {"active_tiles": Family(active_tiles)}
