"""Lévy areas for a step of unit length, and the advection that they add to Milstein's scheme.

The scheme's A_mk is ½(∫W_k dW_m − ∫W_m dW_k): minus the area swept by (W_m, W_k). Entry (Y, X) of
`areas` is A_mk for m = Y and k = X.
"""

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, select

from .clock import pieces, step
from .noise import CHUNK, added, chunk_of, first, modes, weights
from .primitives import brownian, normal, random_word, swept_area, uniform

areas, increments = Field("areas"), Field("increments")
points = integer("points")  # of the path within a step


def weak() -> Expr:
    """Foster's area, which has the first moments of the true one given the increments."""
    W, H = (
        [f(mode) for mode in (Y, X)]
        for f in (weights.entry, lambda m: let("H", normal("areas", step, 0, m) / sp.sqrt(12)))
    )
    Q = let("Q", H[0] ** 2 + H[1] ** 2)
    variance = let("variance", sp.Rational(1, 20) + Q / 5)
    pair = let("pair", sp.Min(X, Y) * 2**15 + sp.Max(X, Y))
    chance, level = (uniform(random_word("areas", step, stream, pair)) for stream in (2, 3))
    level = let("level", sp.Min(level, 1 - sp.Rational(1, 2**24)))
    logistic = sp.sqrt(3) / sp.pi * sp.log(level / (1 - level))
    L = select(
        chance * variance**2 < sp.Rational(1, 560) + Q / 70,
        logistic,
        normal("areas", step, 1, pair),
    )
    return H[0] * W[1] - W[0] * H[1] + sp.sqrt(variance) * select(Y < X, L, -L)


def commutators() -> Kernel:
    """Σ A_mk (φ_m·∇)φ_k over a chunk of m and a chunk of k."""
    # For each mode: ∂x φx, ∂x φy, ∂y φx, ∂y φy.
    slopes, second = Field("mode_slopes"), integer("second")
    total = [0, 0]
    for n in range(CHUNK):
        carrier = [
            let(
                "carrier",
                sum(
                    areas.at(0, first + m, second + n) * phi[j]
                    for m, phi in enumerate(chunk_of(modes))
                ),
            )
            for j in AXES
        ]
        for i in AXES:
            total[i] += sum(carrier[j] * slopes[4 * n + 2 * j + i] for j in AXES)
    return Kernel(
        "levy_commutator",
        "The displacement that the areas cause.",
        added(dict(zip(Field("commutator", 2), total, strict=True))),
    )


def kernels() -> list[Kernel]:
    bisected = brownian(step, pieces, Y, X + 1, points) - brownian(step, pieces, Y, X, points)
    shared = select(pieces > X, normal("path", step + X, 0, Y) / sp.sqrt(pieces), 0)
    conditional = swept_area(increments.at(0, Y, 0), increments.at(0, X, 0), points)
    return [
        Kernel(
            "levy_bisected",
            "Each mode's increments between the points of nested bridges.",
            {increments[0]: bisected},
        ),
        Kernel(
            "levy_shared", "Each mode's increments of the shared path.", {increments[0]: shared}
        ),
        Kernel(
            "levy_conditional",
            "The areas of the path through those points.",
            {areas[0]: -conditional},
        ),
        Kernel(
            "levy_weak",
            "Areas with the right moments.",
            {areas[0]: select(sp.Eq(X, Y), 0, -weak())},
        ),
        commutators(),
    ]
