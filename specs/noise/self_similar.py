"""The self-similar noise of SW 5.2: the velocity at a random wet cell nearby, less the mean.

Draw j at a cell takes 16 random bits r and picks number ⌊r n / 2¹⁶⌋ of the n wet cells of its
window, counted row by row. Where the whole window is wet that is arithmetic, which vectorises; a
second kernel counts cells along the shore.
"""

from functools import cache

import sympy as sp

from lugen.steps import (
    EITHER,
    Apply,
    Binding,
    Domain,
    Each,
    Family,
    Halo,
    Host,
    If,
    Node,
    Programs,
    Quantity,
    Reference,
    Step,
    Stored,
    Transform,
    When,
    combinations,
    size_of,
)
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
from ..core.primitives import added, high_half, low_half, modulo, nth_marked, quotient, random_word
from ..core.spectral import copy, projection
from .modes import (
    ACTIVE,
    CHUNK,
    CHUNK_OF_MODES,
    GRID,
    SETTINGS,
    chunk_of,
    draw_weights,
    first,
    gram,
    modes,
    rotate,
    statistics,
    sum_of_modes,
)

TAPS = 7  # cells of the window that one launch sums

flow = Field("flow", 3)  # u, v and 1 in wet cells; zeros in dry ones and beyond the sides
strips = Field("strips", 3)  # the same, summed along a row of the window
totals = Field("totals", 3)  # and over all of it
# The window's mean u and v; and its number of wet cells, where the cell is wet and some are not.
means = Field("means", 3)
shores = Field("shores").at(0, Y, 0)  # the largest of those numbers in a row
# For each draw, a column of the cell's row; it may run into other rows.
picks = Field("picks", CHUNK, integral=True)
# pitch: from one row of `flow`, or of `strips`, to the next.
radius, pitch = integer("radius"), integer("pitch")
CELLS = (integer("columns"), integer("rows"))
OVERHANG = (integer("overhang_x"), integer("overhang_y"))  # how far a window may pass a side


def window_taps(values: Vector, axis: int) -> list[tuple[Expr, Vector]]:
    """For TAPS cells of the window from number `first` on: 1 or 0 if it counts, and its values."""
    offsets = [first + tap - radius for tap in range(TAPS)]
    taps = [
        (let("counts", select(k <= radius, 1.0, 0)), let("k", sp.Min(k, radius))) for k in offsets
    ]
    return [(counts, tuple(shift(value, axis, k) for value in values)) for counts, k in taps]


@cache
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
    # The extent is one cell. It is wrapped without a selection, which would stop vectorisation.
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


@cache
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


@cache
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


@cache
def draw() -> Kernel:
    stores: dict[Expr, Expr] = {}
    for j, (mode, place) in enumerate(zip(chunk_of(modes), picks, strict=True)):
        # Amplitude √(τ/p).
        scale = let("gain", flow[2] * select(first + j < integer("draws"), real("scale"), 0))
        stores |= {mode[i]: scale * let("departure", flow.at(i, Y, place) - means[i]) for i in AXES}
    return Kernel("draw_modes", "A chunk of modes: the picked velocities less the mean.", stores)


FLOW = Stored(quantities=list(map(Quantity, ("u", "v", "wet"))), lifetime="persistent")
RADII = range(1, 8)  # of the windows whose plans generated/ holds


def window_sums(
    kernel: Kernel, axis: int, radius: int, over: Domain, source: Binding, target: Binding
) -> list[Node]:
    """The launches that sum along one axis of the window, TAPS cells at a time."""
    names = dict.fromkeys(("summed", "flow"), source) | {"totals": target, "radius": radius}
    reach = dict.fromkeys(("summed", "flow"), (0, radius) if axis else (radius, 0))
    return [
        Apply(kernel, over, reach=reach, common=names, first=tap, keep=int(tap > 0))
        for tap in range(0, 2 * radius + 1, TAPS)
    ]


def drawing(radius: int, over: Domain, target: Reference, *using: Node) -> list[Node]:
    """Each chunk of modes is drawn into `target`, and then used by any further kernels."""
    sizes: dict[str, Binding] = {
        size: size_of("flow", size) for size in ("pitch", "rows", "columns")
    }
    common = sizes | {"radius": radius}
    around = {"flow": (radius, radius), "strips": (0, radius)}
    return [
        *window_sums(window_sum(0), 0, radius, over, "flow", "strips"),
        *window_sums(window_sum(1), 1, radius, over, "strips", "totals"),
        Apply(window_means(), over, common=common),
        Each(
            "chunks",
            *(Apply(pick(shore), over, reach=around, common=common) for shore in EITHER),
            Apply(draw(), over, ghosts=0 if using else 1, reach=around, modes=target),
            *using,
        ),
    ]


def projecting() -> list[Node]:
    """Make each mode divergence-free."""
    mode, value = (Reference(name).indexed("plane") for name in ("modes", "values"))
    spectrum = Reference("values_hat").indexed("plane")
    return [
        Each("planes", Apply(copy(), GRID, source=mode, target=value, factor=1.0)),
        Transform("forward", "values", "values_hat"),
        Each("vectors", Apply(projection(), Domain("waves"), source=spectrum)),
        Transform("inverse", "values_hat", "values"),
        Each("planes", Apply(copy(), GRID, source=value, target=mode, factor="per_point")),
        Halo("modes"),
    ]


def truncating() -> list[Node]:
    """Truncate the modes to their leading singular vectors, through their Gram matrix."""
    second = {
        name: Reference(of).indexed("second", 2)
        for name, of in (("others", "modes"), ("rotated", "final_modes"))
    }
    common = {"modes": CHUNK_OF_MODES, **second}
    return [
        Each("gram_blocks", Apply(gram(), GRID, common=common)),
        Host("decompose"),
        Each("rotation_blocks", Apply(rotate(), GRID, ghosts=1, common=common)),
    ]


WEIGHTS = Apply(draw_weights(given=False), on="each_mode")
UPDATES = "noise", "weights", "modes", "final_modes", "values", "values_hat", "products"


def with_stored_modes(
    ghosts: list[Node], taking: list[Node], drawing: list[Node], ito: bool, on_sphere: bool
) -> Programs:
    """The programs of a noise whose modes are stored.

    `drawing` fills them from what a checkpoint holds, after `taking` has renewed that.
    """
    final = Reference("final_modes").indexed("first", 2)
    renewal = [
        *drawing,
        If("projected", *projecting()),
        If("truncated", *truncating()),
        *(
            Each("final_chunks", Apply(kernel, GRID, modes=final))
            for kernel in statistics("drift", ito, on_sphere)
        ),
    ]
    increment = Each("final_chunks", Apply(sum_of_modes("increment"), ACTIVE, modes=final))
    return {
        "noise": [*ghosts, WEIGHTS, When("renew", *taking, *renewal), increment],
        "preparation": [When(None, *ghosts, *renewal)],
    }


def self_similar(radius: int, in_passing: bool, ito: bool = False, on_sphere: bool = False) -> Step:
    """Modes that serve one step are added up `in_passing`, and never leave the cache."""
    ghosts = Halo("flow", "flow_rules", when="renew")
    if not in_passing:
        stored = drawing(radius, GRID, CHUNK_OF_MODES)
        return Step(
            with_stored_modes([ghosts], [], stored, ito, on_sphere), {"flow": FLOW}, UPDATES
        )
    sums = [Apply(kernel, ACTIVE) for kernel in statistics("sum", ito, on_sphere)]
    attempt = [ghosts, WEIGHTS, *drawing(radius, ACTIVE, Reference("modes"), *sums)]
    programs: Programs = {"noise": attempt, "preparation": [When(None, ghosts)]}
    return Step(programs, {"flow": FLOW}, ("noise", "weights"))


VARIANTS = combinations(radius=RADII, in_passing=EITHER)
STEPS = {
    "self_similar": Family(self_similar, [one | more for one in VARIANTS for more in SETTINGS])
}
