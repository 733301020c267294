"""Which tiles sleep, which have linear waves, and which need the general equations.

Every few steps a review takes the highest wave in each tile and the eight around it. No wave
crosses a tile between two reviews. A tile wakes when that height is more than a minute share of
the highest anywhere. It turns general when the height passes its allowance, or when dry ground
nearby gets wet. It never goes back.

The classes are part of the state. All else here follows from them.
"""

from functools import cache
from itertools import product

import sympy as sp

from lugen.steps import (
    EITHER,
    Apply,
    Domain,
    Family,
    Node,
    Programs,
    Step,
    Stored,
    When,
    combinations,
    size_of,
    variant_name,
)
from lugen.symbolic import Expr, Field, Kernel, X, Y, integer, let, moved, real, select

from ..core.clock import flag, is_set, rates
from ..core.primitives import between, largest, modulo, quotient
from . import linear_waves
from .staggered import dry, g, lag, rest_depth, rise, velocity

ASLEEP, LINEAR, GENERAL = 0, 1, 2
TILE = 12, 8  # rows and columns, as in lugen/backends/program.py
STEPS_BETWEEN = 8
SEAM = 3  # cells: as far as the kernels of a linear tile read the depth
NEGLIGIBLE = sp.Rational(2, 10**6)  # of the highest wave
MOST_NEGLECTED = sp.Rational(1, 10**5)  # m
# The planes of `flags`. The kernels of a class need the scratch of the tiles `near` it.
FLAGS = (
    "awake",
    "general",
    "near_general",
    "linear",
    "near_linear",
    "changed",
    "near_changed",
)
FACTS = {"flags": FLAGS, "seam": SEAM, "greatest_share": 0.01}

own, earlier = Field("classes")[0], Field("earlier_classes")[0]
squared_height, wetted = Field("heights", 2)


def around(value: Expr) -> list[Expr]:
    """A map of tiles has zeros beyond the grid."""
    return [moved(value, Y + j, X + i) for j, i in product((-1, 0, 1), repeat=2)]


@cache
def survey() -> Kernel:
    """The highest wave in each column of a tile, found by the tile's first row.

    A current counts as half its wave's height.
    """
    of_current = sp.Max(*(let("squared", u**2) for u in velocity)) * rest_depth
    squared = sp.Max(
        let("squared", rise**2), let("of_current", of_current * let("per", 1 / (4 * g)))
    )
    measures = let("height", squared), select(rest_depth > dry, 0, abs(rise))
    rows = [let("row", sp.Min(Y + n, integer("rows") - 1)) for n in range(TILE[0])]
    stores = {
        Field("of_columns").at(plane, quotient(Y, TILE[0]), X): sp.Max(
            *(moved(measure, row, X) for row in rows), evaluate=False
        )
        for plane, measure in enumerate(measures)
    }
    first = sp.Eq(modulo(Y, TILE[0]), 0)
    return Kernel(
        "tiles_survey", "The highest wave in each column of a tile.", stores, rows_where=first
    )


@cache
def gather() -> Kernel:
    """The highest wave in each tile, and at least its initial one.

    From here on a cell is a tile.
    """
    columns = Field("of_columns")
    squared, wet = (
        sp.Max(*(columns.at(plane, Y, TILE[1] * X + n) for n in range(TILE[1])), evaluate=False)
        for plane in (0, 1)
    )
    squared = let("squared", sp.Max(let("found", squared), Field("first_heights")[0] ** 2))
    stores = {squared_height: squared, wetted: wet, earlier: own}
    return Kernel(
        "tiles_gather",
        "The highest wave in each tile.",
        stores,
        {Field("highest").entry(Y): squared},
    )


@cache
def threshold() -> Kernel:
    highest = sp.sqrt(largest(Field("highest"), integer("rows")))
    stores = {Field("neglected").entry(0): sp.Min(NEGLIGIBLE * highest, MOST_NEGLECTED)}
    return Kernel("tiles_threshold", "The height of a wave that wakes no tile.", stores)


@cache
def classify() -> Kernel:
    height = let("height", sp.sqrt(sp.Max(*around(squared_height), evaluate=False)))
    awake = select(height > Field("neglected").entry(0), 1.0, 0.0)
    too_high = select(height > Field("allowances")[0], awake, 0.0)
    flooding = select(sp.Max(*around(wetted), evaluate=False) > 0, GENERAL, ASLEEP)
    new = sp.Max(own, Field("least_classes")[0], let("by_height", awake + too_high), flooding)
    return Kernel("tiles_judge", "The class of each tile.", {own: new})


@cache
def flags() -> Kernel:
    """The flags of each tile, from its class, and the step that the inactive ones still allow."""
    changes = [
        let("change", new - old) for new, old in zip(around(own), around(earlier), strict=True)
    ]
    nearby = let("nearby", sp.Max(*changes, evaluate=False))
    from_linear = (let("gap", abs(one - LINEAR)) for one in around(own))
    conditions = {
        "awake": own > ASLEEP,
        "general": own > LINEAR,
        "near_general": sp.Max(*around(own), evaluate=False) > LINEAR,
        "linear": abs(own - LINEAR) < 0.5,
        "near_linear": sp.Min(*from_linear, evaluate=False) < 0.5,
        "changed": select(own > LINEAR, nearby, own - earlier) > 0,
        "near_changed": nearby > 0,
    }
    planes = Field("flags", len(FLAGS), integral=True)
    rate = select(own < LINEAR, Field("resting_rates")[0] * real("per_cfl"), 0)
    return Kernel(
        "tiles_flags",
        "Which sweeps visit each tile.",
        {planes[n]: flag(conditions[name]) for n, name in enumerate(FLAGS)},
        {rates.entry(integer("first_rate") + Y): rate},
    )


def class_at(row: Expr, column: Expr) -> Expr:
    """The class of the tile that holds a cell, or is the nearest to a ghost cell."""
    j, i = (
        quotient(let("within", between(0, at, integer(count) - 1)), size)
        for at, count, size in ((row, "rows", TILE[0]), (column, "columns", TILE[1]))
    )
    return moved(own, j, i)


@cache
def still_water() -> Kernel:
    """Fill the map `still` of linear_waves.py. Here a cell is a cell again."""
    corners = (class_at(Y + j, X + i) for j, i in product((-SEAM, SEAM), repeat=2))
    depth = select((class_at(Y, X) > ASLEEP) & (rest_depth > dry), rest_depth, 0)
    stores = {linear_waves.H: select(sp.Min(*corners, evaluate=False) < GENERAL, depth, -1)}
    return Kernel(
        "tiles_still_water", "The depth of still water, where it stands for the true one.", stores
    )


@cache
def due(by_steps: bool) -> Kernel:
    """Whether the tiles are reviewed: every few steps, or else if the velocities do not lag.

    They do not at the start, nor in a state that was just given.
    """
    in_turn = is_set(integer("running")) & sp.Eq(modulo(integer("steps"), STEPS_BETWEEN), 0)
    stores = {integer("review_due"): flag(in_turn if by_steps else lag <= 0)}
    name = variant_name("tiles_review_due", by_steps=by_steps)
    return Kernel(name, "Whether the tiles are reviewed now.", stores)


def step(halo: int, rotating: bool = False, friction: bool = False) -> Step:
    each_tile = Domain("each_tile")
    sizes = {size: size_of("stored", size) for size in ("rows", "columns")}

    def surveying(tiles: str | None) -> list[Node]:
        return [Apply(survey(), Domain("stored", tiles), common=sizes), Apply(gather(), each_tile)]

    def updating_maps(tiles: str | None, near: str | None) -> list[Node]:
        coefficients = linear_waves.coefficients(rotating, friction)
        return [
            Apply(flags(), each_tile, first_rate=size_of("cells", "rows")),
            Apply(still_water(), Domain("stored", tiles), ghosts=halo, common=sizes),
            Apply(coefficients, Domain("stored", near), ghosts=halo - 1),
        ]

    classifying = [
        Apply(threshold(), rows=size_of("each_tile", "rows")),
        Apply(classify(), each_tile),
    ]
    everywhere: list[Node] = [
        When(None, *surveying(None), Apply(due(by_steps=False))),
        When("review_due", *classifying),
        When(None, *updating_maps(None, None)),
    ]
    programs: Programs = {
        "wake": [
            Apply(due(by_steps=True), when=None),
            When(
                "review_due",
                *surveying("tiles"),
                *classifying,
                *updating_maps("changed_tiles", "near_changed_tiles"),
            ),
        ],
        "preparation": everywhere,
        "changed": everywhere,
    }
    fields = {
        "classes": Stored("each_tile", lifetime="persistent"),
        "earlier_classes": Stored("each_tile"),
        "heights": Stored("each_tile"),
        "of_columns": Stored("each_column"),
        "highest": Stored("each_row"),
        "neglected": Stored(1),
    }
    updates = "flags", "rates", "still", "still_spin", "still_drag"
    return Step(programs, fields, updates, {"review_due": 0}, facts=FACTS)


STEPS = {
    "tile_classes": Family(step, combinations(halo=range(2, 6), rotating=EITHER, friction=EITHER))
}
