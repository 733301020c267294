"""Noise that is a sum over modes, prescribed or drawn from the flow itself.

Kernels take the modes CHUNK at a time, so that a fixed set of kernels serves any number of them.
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
    Host,
    If,
    Node,
    Reference,
    Step,
    Stored,
    Unless,
    When,
    combinations,
    variant_name,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, X, Y, integer, let

from ..core import lu, sphere
from ..core.clock import done, flag, is_set, part, parts, pieces, root_step, step
from ..core.noise import compression, crossing_variance, drift, unit_increment, variance
from ..core.primitives import added, brownian, modulo, normal
from ..core.spectral import copy

CHUNK = 4
AHEAD = 4  # steps whose increments one pass over many modes can serve

modes = Field("modes", 2 * CHUNK)  # x and y components in turn
weights = Field("weights")  # Δβ_k / √(length of the whole step)
first = integer("first")  # the number of the chunk's first mode


def chunk_of(field: Field) -> list[Vector]:
    return [(field[2 * k], field[2 * k + 1]) for k in range(CHUNK)]


def drawn(index: Expr, split: bool = True, given: bool = False) -> Expr:
    """Δβ / √(length of the whole step).

    If the attempt is one whole increment of the path, it vectorises.
    """
    if not split:
        return normal("path", step, 0, index)
    start, end = (
        brownian(step, pieces, index, position, parts, given) for position in (done, done + part)
    )
    return end - start


@cache
def draw_weights(given: bool) -> Kernel:
    stores = {weights.entry(X): drawn(X, given=given)}
    return Kernel(
        variant_name("noise_weights", given=given), "Each mode's Brownian increment.", stores
    )


@cache
def draw_white(split: bool) -> Kernel:
    stores = {
        Field("white")[0]: drawn(Y * integer("per_row") + X * integer("per_column") + first, split)
    }
    return Kernel(
        "noise_white_split" if split else "noise_white",
        "A Brownian increment for each point.",
        stores,
    )


@cache
def tally() -> Kernel:
    before, after = Field("before").entry(X), Field("after").entry(X)
    return Kernel(
        "noise_tally", "Each mode's β(t).", {after: before + root_step * weights.entry(X)}
    )


def increment_terms(phis: list[Vector], dbeta: list[Expr]) -> dict[Expr, Expr]:
    return dict(zip(unit_increment, lu.increment(phis, dbeta), strict=True))


def drift_terms(phis: list[Vector]) -> dict[Expr, Expr]:
    """−u° and the variance of the cells crossed.

    Each mode's factors are named once, which keeps the sums in registers.
    """
    drifts, reached = [sp.S.Zero] * 2, sp.S.Zero
    for phi in phis:
        halves = {phi[i] * lu.HALF_PER[i]: let("crossed", phi[i] * lu.HALF_PER[i]) for i in AXES}
        for i, u in enumerate(lu.stratonovich_drift([phi], lu.centred)):
            for term in sp.Add.make_args(sp.expand(2 * u).subs(halves)):
                drifts[i] = let("doubled", drifts[i] + term)
        reached = let("quarter", reached + let("both", sum(map(abs, halves.values()))) ** 2)
    return {**{drift[i]: -drifts[i] / 2 for i in AXES}, crossing_variance: 4 * reached}


def ito_terms(phis: list[Vector]) -> dict[Expr, Expr]:
    return {
        **{variance[i][j]: lu.variance(phis)[i][j] for i in AXES for j in AXES},
        **dict(zip(compression, lu.compression(phis, lu.centred), strict=True)),
    }


def on_grid(name: str, summary: str, stores: dict[Expr, Expr], on_sphere: bool) -> Kernel:
    """A kernel for a plane or a sphere.

    On a sphere u° leaves out the turning of the axes, which is smaller by Δx/R.
    """
    kernel = Kernel(variant_name(name, sphere=on_sphere), summary, stores)
    return sphere.by_rows(kernel) if on_sphere else kernel


@cache
def sum_of_modes(job: str, on_sphere: bool = False) -> Kernel:
    """Add a chunk of modes to the "increment", the "drift", both ("sum"), or the terms of "ito"."""
    phis, terms = chunk_of(modes), dict[Expr, Expr]()
    if job in ("increment", "sum"):
        terms |= increment_terms(phis, [weights.entry(first + k) for k in range(CHUNK)])
    if job in ("drift", "sum"):
        terms |= drift_terms(phis)
    if job == "ito":
        terms |= ito_terms(phis)
    return on_grid(f"noise_{job}", "Add a chunk of modes to the noise.", added(terms), on_sphere)


def statistics(job: str, ito: bool, on_sphere: bool) -> list[Kernel]:
    return [sum_of_modes(one, on_sphere) for one in ((job, "ito") if ito else (job,))]


@cache
def looking_ahead() -> list[Kernel]:
    """The kernels that sum the noise of AHEAD steps in one pass over the modes.

    Draws do not depend on the state, so this works wherever steps are never split.
    """
    phase = let("phase", modulo(step, AHEAD))
    stale = integer("stale")
    table = Field("weights_ahead")
    turn = {
        integer("phase"): phase,
        integer("first_step"): step - phase,
        integer("look"): flag(sp.Eq(phase, 0) | is_set(stale)),
        stale: 0,
    }
    terms: dict[Expr, Expr] = {}
    for n in range(AHEAD):
        dbeta = [table.at(0, n, first + k) for k in range(CHUNK)]
        terms |= {
            Field("ahead")[2 * n + i]: part
            for i, part in enumerate(lu.increment(chunk_of(modes), dbeta))
        }
    return [
        Kernel("noise_phase", "Where the step is among those looked ahead to.", turn),
        Kernel(
            "noise_weights_ahead",
            "Each mode's increments in those steps.",
            {table[0]: normal("path", integer("first_step") + Y, 0, X)},
        ),
        Kernel("noise_ahead", "Add a chunk of modes to the noise of those steps.", added(terms)),
    ]


@cache
def gram() -> Kernel:
    others, products = chunk_of(Field("others")), Field("products")
    second, count = integer("second"), integer("count")
    sums = {
        products.entry(Y, (first + j) * count + second + k): sum(a[i] * b[i] for i in AXES)
        for j, a in enumerate(chunk_of(modes))
        for k, b in enumerate(others)
    }
    return Kernel("noise_gram", "One block of the modes' Gram matrix, row by row.", sums=sums)


@cache
def rotate() -> Kernel:
    rotation, second = Field("rotation"), integer("second")
    terms: dict[Expr, Expr] = {}
    for k, target in enumerate(chunk_of(Field("rotated"))):
        column = [rotation.at(0, first + j, second + k) for j in range(CHUNK)]
        terms |= dict(zip(target, lu.increment(chunk_of(modes), column), strict=True))
    return Kernel(
        "noise_rotate", "Add a chunk of modes to a chunk of their combinations.", added(terms)
    )


GRID, ACTIVE = Domain(), Domain(tiles="tiles")
CHUNK_OF_MODES = Reference("modes").indexed("first", 2)
SETTINGS: tuple[dict[str, bool], ...] = ({}, {"ito": True}, {"on_sphere": True})


def white_noise(over: Domain, **given: Binding) -> list[Node]:
    """White noise from draw number `first` on. Only an attempt of a whole increment vectorises."""
    whole, split = (draw_white(split) for split in EITHER)
    return [
        If("shared_path", Apply(split, over, common=given)),
        Unless(
            "shared_path",
            Apply(whole, over, when="unsplit", common=given),
            Apply(split, over, when="split", common=given),
        ),
    ]


def given_modes(given_path: bool, on_sphere: bool, ahead: bool, ito: bool = False) -> Step:
    """Modes from the case. Those that change are `renewed` by the host.

    A nest that follows an outer grid's path is given that grid's weights.
    """
    sums = (
        Apply(one, GRID, modes=CHUNK_OF_MODES, keep=1)
        for one in statistics("drift", ito, on_sphere)
    )
    drifting = If("differenced", *(Each("chunks", one) for one in sums))
    increment: list[Node] = [
        Each("chunks", Apply(sum_of_modes("increment"), ACTIVE, modes=CHUNK_OF_MODES))
    ]
    if ahead:
        phase, draws, summing = looking_ahead()
        increment = [
            If("first_layer", Apply(phase)),
            Apply(draws, on="draws_ahead", when="look"),
            When("look", Each("chunks", Apply(summing, GRID, modes=CHUNK_OF_MODES))),
            Each(
                "components",
                Apply(copy(), GRID, target=Reference("noise").indexed("axis"), factor=1.0),
            ),
        ]
    path = Reference("path")
    return Step(
        {
            "preparation": [Unless("renewed", When(None, drifting))],
            "noise": [
                If("renewed", When("renew", Host("supplier"), drifting)),
                Unless("following", Apply(draw_weights(given_path), on="each_mode")),
                *increment,
            ],
            "closing": [
                If("first_layer", Apply(tally(), on="each_mode", before=path, after=path.next))
            ],
        },
        fields={"path": Stored("each_mode", lifetime="buffered")},
        updates=("noise", "weights", "ahead", "weights_ahead"),
        registers={"phase": 0, "first_step": 0, "look": 0, "stale": 1} if ahead else {},
        shares=("tiles", "per_dx"),
    )


STEPS = {
    "given_modes": Family(
        given_modes,
        [
            options
            for options in combinations(given_path=EITHER, on_sphere=EITHER, ahead=EITHER)
            if not options["ahead"] or not (options["given_path"] or options["on_sphere"])
        ],
    )
}
