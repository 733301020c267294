"""Lévy areas for a step of unit length, and the advection that they add to Milstein's scheme.

The scheme's A_mk is ½(∫W_k dW_m − ∫W_m dW_k): minus the area swept by (W_m, W_k). Entry (Y, X) of
`areas` is A_mk for m = Y and k = X. Only m < k is stored, since A_km = −A_mk.

The areas advect by c = Σ A_mk (φ_m·∇)φ_k. With φ = (u, v) and d = ∇·φ, that is

    c = ∇·Σ A_mk φ_m ⊗ φ_k − Σ A_mk d_m φ_k = (−s_y, s_x) − Σ A_mk d_m φ_k,   s = Σ A_mk u_m v_k.

So modes without divergence need a single product of A with the modes, and none of their slopes.
"""

from functools import cache
from itertools import product

import sympy as sp

from lugen.steps import (
    EITHER,
    Apply,
    Domain,
    Each,
    Family,
    If,
    Programs,
    Reference,
    Step,
    Stored,
    Unless,
    combinations,
    variant_name,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, select

from ..core.clock import pieces, step
from ..core.primitives import added, brownian, normal, random_word, swept_area, uniform
from ..core.spectral import (
    copy,
    forward,
    gradient,
    inverse,
    named,
    stored,
    transform_pair,
    wave,
    weight,
)
from .modes import first, weights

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


@cache
def pairs(within: bool, divergent: bool) -> Kernel:
    """s, and for divergent modes Σ A_mk d_m φ_k, over a block of m and a block of k > m."""
    planes = 3 if divergent else 2
    earlier = Field("modes")
    later = earlier if within else Field("later_modes")
    factors = [(U, V), (D, U), (D, V)] if divergent else [(U, V)]
    sums = [sp.S.Zero] * len(factors)
    for k in range(BLOCK):
        # Σ_m A_mk times each plane of mode m.
        mixed = [sp.S.Zero] * planes
        for m, plane in product(range(k if within else BLOCK), range(planes)):
            A = areas.at(0, first + m, integer("second") + k)
            mixed[plane] = let("mixed", mixed[plane] + A * earlier[planes * m + plane])
        own = [later[planes * k + plane] for plane in range(planes)]
        # Σ A_mk a_m b_k over all pairs is Σ A_mk (a_m b_k − b_m a_k) over m < k.
        for n, (a, b) in enumerate(factors):
            sums[n] = let("sum", let("sum", sums[n] + mixed[a] * own[b]) - mixed[b] * own[a])
    stores = added(dict(zip(Field("pair_sums", len(sums)), sums, strict=True)))
    return Kernel(
        variant_name("levy_pairs", within=within, divergent=divergent),
        "Add a block of pairs of modes to the areas' sums.",
        stores,
    )


@cache
def commutator() -> list[Kernel]:
    s_x, s_y = gradient(named("s", weight * wave(Field("source"))))
    c, sums = Field("commutator"), Field("pair_sums")
    return [
        Kernel("levy_curl", "The spectrum of (−s_y, s_x).", stored(Field("target"), (-s_y, s_x))),
        Kernel("levy_divergent", "The rest of c.", {c[i]: c[i] - sums[1 + i] for i in AXES}),
    ]


@cache
def path_increments(given: bool) -> list[Kernel]:
    """The kernels of the path's increments within a step: for a bisected and for a shared path."""
    before, after = (brownian(step, pieces, Y, point, points, given) for point in (X, X + 1))
    # The last step before an output can have fewer pieces.
    piece = brownian(step + sp.Min(X, pieces - 1), 1, Y, 1, 1, given)
    return [
        Kernel(
            variant_name("levy_bisected", given=given),
            "Each mode's increments between the points of nested bridges.",
            {increments[0]: after - before},
        ),
        Kernel(
            variant_name("levy_shared", given=given),
            "Each mode's increments of the shared path.",
            {increments[0]: select(pieces > X, piece / sp.sqrt(pieces), 0)},
        ),
    ]


@cache
def sampling(method: str, given_path: bool) -> tuple[Apply, Kernel]:
    """What is drawn for each mode, and the areas from that."""
    if method == "weak":
        H = {time_areas.entry(X): normal("areas", step, 0, X) / sp.sqrt(12)}
        drawn = Kernel("levy_time_areas", "Each mode's space-time area.", H)
        moments = Kernel("levy_weak", "Areas with the right moments.", {areas[0]: -weak()})
        return Apply(drawn, on="draws"), moments
    swept = {areas[0]: -swept_area(increments.at(0, Y, 0), increments.at(0, X, 0), points)}
    through_points = Kernel("levy_conditional", "The areas of the path through its points.", swept)
    return Apply(path_increments(given_path)[method == "shared"], on="draws"), through_points


def levy_areas(method: str, given_path: bool, divergent: bool) -> Step:
    """The step that fills `commutator`. The method is "weak", "bisected" or "shared"."""
    drawing, of_pairs = sampling(method, given_path)
    blocks = Domain(block_rows="block_rows")
    planes = {
        name: Reference("modes").indexed(index, 3 if divergent else 2)
        for name, index in (("modes", "first"), ("later_modes", "second"))
    }
    curl, rest = commutator()
    areas_of_step = [drawing, Each("rows_of_pairs", Apply(of_pairs, on="pairs"))]
    attempt = [
        *areas_of_step,
        Each(
            "blocks",
            If("diagonal", Apply(pairs(True, divergent), blocks, common=planes)),
            Unless("diagonal", Apply(pairs(False, divergent), blocks, common=planes)),
        ),
        Apply(copy(), blocks, source="pair_sums", target="s", factor=1.0),
        forward("s"),
        Apply(curl, on="waves", source="s_hat", target="commutator_hat"),
        inverse("commutator"),
        *([Apply(rest, on="cells")] if divergent else []),
    ]
    fields = {
        "time_areas" if method == "weak" else "increments": Stored("draws"),
        "areas": Stored("all_pairs"),
        "pair_sums": Stored(),
        **transform_pair("s", 1),
        **transform_pair("commutator", 2),
    }
    programs: Programs = {"noise": attempt, "areas": areas_of_step}
    return Step(programs, fields, shares=("weights", "points", "given_path"))


METHODS = ("weak", "bisected", "shared")
STEPS = {
    "levy_areas": Family(
        levy_areas, combinations(method=METHODS, given_path=EITHER, divergent=EITHER)
    )
}
