"""Noise with the window's covariance C that is also correlated in space: σΔB = √Δt S ζ, S ∝ C^½.

Each component of ζ is white noise on a lattice about one smoothing length apart, smoothed onto the
cells along x and then along y. Tables give each column and row its lattice points and their
weights. The first pass is done with x and y exchanged, so that both take whole rows and need no
gather.
"""

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Named, X, Y, let, moved, real
from lugen.variants import Drift

from ..core.noise import added, drift_terms, in_both_geometries, increment_terms, ito_terms
from .self_similar import flow, window_taps

SMOOTHER = 8  # lattice points along an axis that reach a cell

moments = Field("totals", 6)  # u, v, 1, uu, uv, vv summed over the wet cells of the window
root = Field("root", 3)  # S: xx, xy, yy
columns_of_root = [(root[0], root[1]), (root[1], root[2])]  # they are to ζ what modes are to β
points, shares = Field("points", integral=True), Field("shares")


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


def square_root() -> Kernel:
    """For a 2 x 2 matrix, C^½ = (C + √det C I) / √(tr C + 2√det C)."""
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
    """From lattice points to cells, along the rows' axis."""
    taps = [(shares.entry(Y, tap), points.entry(Y, tap)) for tap in range(SMOOTHER)]
    return let("zeta", sum(share * moved(source, point, X) for share, point in taps))


def kernels() -> list[Kernel]:
    white, turned, strips = Field("white"), Field("turned"), Field("strips", 2)
    increment = increment_terms(columns_of_root, list(map(smoothed, strips)))
    row = Named("row", X, integral=True)  # under a name, or Devito would want to exchange the loops
    return [
        window_moments(),
        square_root(),
        Kernel(
            "coherent_strips",
            "Smooth the turned lattice along x.",
            {turned[m]: smoothed(white[m]) for m in AXES},
        ),
        Kernel(
            "coherent_turn",
            "Exchange rows and columns.",
            {strips[m]: turned.at(m, row, Y) for m in AXES},
        ),
        Kernel("coherent_increment", "Smooth along y and multiply by S.", increment),
        *in_both_geometries(
            Drift("coherent_drift"), "The drift that S causes.", drift_terms(columns_of_root)
        ),
        Kernel("coherent_ito", "The variance and compression of S.", ito_terms(columns_of_root)),
    ]
