"""Lévy areas for a step of unit length, and the advection that they add to Milstein's scheme.

The scheme's A_mk is ½(∫W_k dW_m − ∫W_m dW_k): minus the area swept by (W_m, W_k). Entry (Y, X) of
`areas` is A_mk for m = Y and k = X. Only m < k is stored, since A_km = −A_mk.

The areas advect by c = Σ A_mk (φ_m·∇)φ_k. With φ = (u, v) and d = ∇·φ, that is

    c = ∇·Σ A_mk φ_m ⊗ φ_k − Σ A_mk d_m φ_k = (−s_y, s_x) − Σ A_mk d_m φ_k,   s = Σ A_mk u_m v_k.

So modes without divergence need a single product of A with the modes, and none of their slopes.
"""

from itertools import product

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, select
from lugen.variants import OnPath, PairsOfModes

from ..core.clock import pieces, step
from ..core.noise import added, first, weights
from ..core.primitives import brownian, normal, random_word, swept_area, uniform
from ..core.spectral import gradient, named, stored, wave, weight

BLOCK = 10  # modes that one launch takes for m, and for k
U, V, D = range(3)  # the planes of a mode

areas, increments = Field("areas"), Field("increments")
points = integer("points")  # of the path within a step
time_areas = Field("time_areas")  # Foster's H, for each mode


def weak() -> Expr:
    """Foster's area, which has the first moments of the true one given the increments."""
    W = (weights.entry(Y), weights.entry(X))
    H = (time_areas.entry(Y), time_areas.entry(X))
    Q = let("Q", H[0] ** 2 + H[1] ** 2)
    variance = let("variance", sp.Rational(1, 20) + Q / 5)
    pair = let("pair", Y * 2**15 + X)
    chance, level = (uniform(random_word("areas", step, stream, pair)) for stream in (2, 3))
    level = let("level", sp.Min(level, 1 - sp.Rational(1, 2**24)))
    logistic = sp.sqrt(3) / sp.pi * sp.log(level / (1 - level))
    L = select(
        chance * variance**2 < sp.Rational(1, 560) + Q / 70,
        logistic,
        normal("areas", step, 1, pair),
    )
    return H[0] * W[1] - W[0] * H[1] + sp.sqrt(variance) * L


def pairs(variant: PairsOfModes) -> Kernel:
    """s, and for divergent modes Σ A_mk d_m φ_k, over a block of m and a block of k > m."""
    planes = 3 if variant.divergent else 2
    earlier = Field("modes")
    later = earlier if variant.within else Field("later_modes")
    factors = [(U, V), (D, U), (D, V)] if variant.divergent else [(U, V)]
    sums = [sp.S.Zero] * len(factors)
    for k in range(BLOCK):
        # Σ_m A_mk times each plane of mode m.
        mixed = [sp.S.Zero] * planes
        for m, plane in product(range(k if variant.within else BLOCK), range(planes)):
            A = areas.at(0, first + m, integer("second") + k)
            mixed[plane] = let("mixed", mixed[plane] + A * earlier[planes * m + plane])
        own = [later[planes * k + plane] for plane in range(planes)]
        # Σ A_mk a_m b_k over all pairs is Σ A_mk (a_m b_k − b_m a_k) over m < k.
        for n, (a, b) in enumerate(factors):
            sums[n] = let("sum", let("sum", sums[n] + mixed[a] * own[b]) - mixed[b] * own[a])
    stores = added(dict(zip(Field("pair_sums", len(sums)), sums, strict=True)))
    return Kernel(variant.name, "Add a block of pairs of modes to the areas' sums.", stores)


def commutator() -> list[Kernel]:
    s_x, s_y = gradient(named("s", weight * wave(Field("source"))))
    c, sums = Field("commutator"), Field("pair_sums")
    return [
        Kernel("levy_curl", "The spectrum of (−s_y, s_x).", stored(Field("target"), (-s_y, s_x))),
        Kernel("levy_divergent", "The rest of c.", {c[i]: c[i] - sums[1 + i] for i in AXES}),
    ]


def path_increments(given: bool) -> list[Kernel]:
    """Between the points of the path within a step."""
    before, after = (brownian(step, pieces, Y, point, points, given) for point in (X, X + 1))
    # The last step before an output can have fewer pieces.
    piece = brownian(step + sp.Min(X, pieces - 1), 1, Y, 1, 1, given)
    return [
        Kernel(
            OnPath("levy_bisected", given).name,
            "Each mode's increments between the points of nested bridges.",
            {increments[0]: after - before},
        ),
        Kernel(
            OnPath("levy_shared", given).name,
            "Each mode's increments of the shared path.",
            {increments[0]: select(pieces > X, piece / sp.sqrt(pieces), 0)},
        ),
    ]


def kernels() -> list[Kernel]:
    either = (False, True)
    conditional = swept_area(increments.at(0, Y, 0), increments.at(0, X, 0), points)
    H = normal("areas", step, 0, X) / sp.sqrt(12)
    return [
        *path_increments(given=False),
        *path_increments(given=True),
        Kernel(
            "levy_conditional",
            "The areas of the path through those points.",
            {areas[0]: -conditional},
        ),
        Kernel("levy_time_areas", "Each mode's space-time area.", {time_areas.entry(X): H}),
        Kernel("levy_weak", "Areas with the right moments.", {areas[0]: -weak()}),
        *(pairs(PairsOfModes(*options)) for options in product(either, either)),
        *commutator(),
    ]
