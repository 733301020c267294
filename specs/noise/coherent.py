"""Noise with the window's covariance C that is also correlated in space: σΔB = √Δt S ζ, S ∝ C^½.

Each component of ζ is white noise on a lattice about one smoothing length apart, smoothed onto the
cells along x and then along y. Tables give each column and row its lattice points and their
weights. The first pass is done with x and y exchanged, so that both take whole rows and need no
gather.
"""

from functools import cache

import sympy as sp

from lugen.steps import (
    Apply,
    Domain,
    Each,
    Family,
    Halo,
    Node,
    Reference,
    Step,
    Stored,
    When,
    size_of,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, Named, X, Y, let, moved, real

from ..core.primitives import added
from .modes import ACTIVE, SETTINGS, drift_terms, increment_terms, ito_terms, on_grid, white_noise
from .self_similar import FLOW, RADII, flow, window_sum, window_sums, window_taps

SMOOTHER = 8  # lattice points along an axis that reach a cell

moments = Field("totals", 6)  # u, v, 1, uu, uv, vv summed over the wet cells of the window
root = Field("root", 3)  # S: xx, xy, yy
columns_of_root = [(root[0], root[1]), (root[1], root[2])]  # they are to ζ what modes are to β
points, shares = Field("points", integral=True), Field("shares")


@cache
def window_moments() -> Kernel:
    rows = []
    for counts, (u, v, wet) in window_taps(tuple(flow), axis=1):
        counted_u = let("counted", counts * u)
        counted_v = let("counted", counts * v)
        rows.append(
            (counted_u, counted_v, counts * wet, counted_u * u, counted_u * v, counted_v * v)
        )
    terms = {total: sum(row[n] for row in rows) for n, total in enumerate(moments)}
    return Kernel("window_moments_y", "Sum the flow and its products along y.", added(terms))


@cache
def square_root() -> Kernel:
    """The kernel of S. For a 2 x 2 matrix, C^½ = (C + √det C I) / √(tr C + 2√det C)."""
    per_cell = let("per_cell", 1 / sp.Max(moments[2], 1))
    u, v, _, uu, uv, vv = (let("mean", total * per_cell) for total in moments)
    xx, yy = let("xx", sp.Max(0, uu - u * u)), let("yy", sp.Max(0, vv - v * v))
    bound = let("bound", (xx + yy) / 2)  # keeps rounding from making much of nothing
    xy = let("xy", sp.Min(bound, let("held", sp.Max(-bound, uv - u * v))))
    area = let("area", sp.sqrt(sp.Max(0, xx * yy - xy * xy)))
    scale = let("factor", flow[2] * real("scale") / sp.sqrt(sp.Max(xx + yy + 2 * area, 1e-36)))
    stores = dict(zip(root, (scale * (xx + area), scale * xy, scale * (yy + area)), strict=True))
    return Kernel("coherent_root", "The square root of the window's covariance.", stores)


def smoothed(source: Expr) -> Expr:
    """A value smoothed from the lattice points onto the cells, along the row index."""
    taps = [(shares.entry(Y, tap), points.entry(Y, tap)) for tap in range(SMOOTHER)]
    return let("zeta", sum(share * moved(source, point, X) for share, point in taps))


@cache
def smoothing() -> tuple[Kernel, Kernel, Kernel]:
    white, turned, strips = Field("white"), Field("turned"), Field("strips", 2)
    row = Named("row", X, integral=True)  # under a name, or Devito would want to exchange the loops
    along_x = {turned[m]: smoothed(white[m]) for m in AXES}
    exchanged = {strips[m]: turned.at(m, row, Y) for m in AXES}
    increment = increment_terms(columns_of_root, list(map(smoothed, strips)))
    return (
        Kernel("coherent_strips", "Smooth the turned lattice along x.", along_x),
        Kernel("coherent_turn", "Exchange rows and columns.", exchanged),
        Kernel("coherent_increment", "Smooth along y and multiply by S.", increment),
    )


@cache
def statistics(ito: bool, on_sphere: bool) -> list[Kernel]:
    summary = "The variance and compression of S."
    of_ito = (
        [on_grid("coherent_ito", summary, ito_terms(columns_of_root), on_sphere)] if ito else []
    )
    drift = drift_terms(columns_of_root)
    return [on_grid("coherent_drift", "The drift that S causes.", drift, on_sphere), *of_ito]


def coherent(radius: int, ito: bool = False, on_sphere: bool = False) -> Step:
    renewal: list[Node] = [
        Halo("flow", "flow_rules"),
        *window_sums(window_moments(), 1, radius, ACTIVE, "flow", "columns_of_window"),
    ]
    for plane in (0, 3):
        source, target = (Reference(name, plane=plane) for name in ("columns_of_window", "totals"))
        renewal += window_sums(window_sum(0), 0, radius, ACTIVE, source, target)
    renewal += [
        Apply(square_root(), ACTIVE, ghosts=1),
        *(Apply(kernel, ACTIVE) for kernel in statistics(ito, on_sphere)),
    ]
    along_x, turning, along_y = smoothing()
    draws = white_noise(
        Domain("lattice"),
        white=Reference("white").indexed("component"),
        per_row=1,
        per_column=size_of("lattice", "rows"),
    )
    attempt = [
        When("renew", *renewal),
        Each("components", *draws),
        Apply(along_x, Domain("turned_strips"), points="points_x", shares="shares_x"),
        Apply(turning, Domain("lattice_rows")),
        Apply(along_y, ACTIVE, points="points_y", shares="shares_y"),
    ]
    fields = {
        "flow": FLOW,
        "root": Stored(),
        "white": Stored("lattice", planes=2),
        "turned": Stored("turned_strips"),
        "strips": Stored("lattice_rows"),
    }
    return Step({"noise": attempt, "preparation": [When(None, *renewal)]}, fields, ("noise",))


STEPS = {"coherent": Family(coherent, [{"radius": n, **more} for n in RADII for more in SETTINGS])}
