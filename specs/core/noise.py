"""Noise that is a sum over modes, prescribed or drawn from the flow itself.

Every noise fills the same field, which is all that a model sees of it. Kernels take the modes CHUNK
at a time, so that a fixed set of kernels serves any number of them.
"""

from dataclasses import replace

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, X, Y, integer, let, real, select
from lugen.variants import Drift, OnPath

from . import lu, sphere
from .clock import done, flag, is_set, part, parts, pieces, root_step, step
from .primitives import brownian, modulo, normal

CHUNK = 4
AHEAD = 4  # steps whose increments one pass over many modes can serve
DEVIATIONS = 3  # of the noise, that a step leaves room for

noise = Field("noise")
unit_increment = (noise[0], noise[1])  # σΔB / √(length of the whole step)
drift = (noise[2], noise[3])  # Γ − u°, in m/s
# Σ (|φ_x|/Δx + |φ_y|/Δy)²: bounds the variance of the cells crossed, per second.
crossing_variance = noise[4]
# Only for schemes in Itô form:
variance = ((noise[5], noise[6]), (noise[6], noise[7]))  # a
compression = (noise[8], noise[9])  # Σ φ_k (∇·φ_k) = 2(u° − u*)

# What `lugen show` calls these.
LEGEND = {
    **{unit_increment[i]: real(f"sigma_dB_{'xy'[i]}") / root_step for i in AXES},
    **{drift[i]: real(f"Gamma_{'xy'[i]}") - real(f"u_circ_{'xy'[i]}") for i in AXES},
    **{variance[i][j]: real(f"a_{'xy'[i]}{'xy'[j]}") for i in AXES for j in AXES if i <= j},
    **{compression[i]: real(f"phi_div_phi_{'xy'[i]}") for i in AXES},
}

modes = Field("modes", 2 * CHUNK)  # x and y components in turn
weights = Field("weights")  # Δβ_k / √(length of the whole step)
first = integer("first")  # the number of the chunk's first mode


def chunk_of(field: Field) -> list[Vector]:
    return [(field[2 * k], field[2 * k + 1]) for k in range(CHUNK)]


def added(terms: dict[Expr, Expr]) -> dict[Expr, Expr]:
    """Stores that add to what is there, or start afresh in the launch where `keep` is 0."""
    return {total: select(real("keep") > 0, total, 0) + term for total, term in terms.items()}


def displacement(per: Expr = 1) -> Vector:
    """σΔB + (Γ − u°)Δt, times `per`."""
    random, steady = let("random", root_step * per), let("steady", lu.dt * per)
    return tuple(random * unit_increment[i] + steady * drift[i] for i in AXES)


def as_velocity(name: str, acts: Expr) -> Kernel:
    """Where the noise `acts` is settled at the start of the step."""
    velocity = displacement(per=let("per_dt", 1 / lu.dt))
    stores = {Field("noise_velocity")[i]: select(acts, velocity[i], 0) for i in AXES}
    return Kernel(name, "The noise of the attempt, as a velocity.", stores)


def snapshot(name: str, velocity: Vector, acts: Expr) -> Kernel:
    values = (select(acts, value, 0) for value in (*velocity, 1))
    stores = dict(zip(Field("flow", 3), values, strict=True))
    return Kernel(name, "The velocity that a noise is drawn from.", stores)


def step_rate(speed_rate: Expr, per_cfl: Expr) -> Expr:
    """1/Δt such that Δt · speed_rate + DEVIATIONS · √(Δt · crossing_variance) = cfl."""
    steady = let("steady", speed_rate * per_cfl)
    random = let("random", crossing_variance * (DEVIATIONS * per_cfl) ** 2 / 2)
    return let("noisy_rate", steady + random + sp.sqrt(random * (random + 2 * steady)))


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


def draw_weights(given: bool) -> Kernel:
    stores = {weights.entry(X): drawn(X, given=given)}
    return Kernel(OnPath("noise_weights", given).name, "Each mode's Brownian increment.", stores)


def draw_white(split: bool) -> Kernel:
    stores = {
        Field("white")[0]: drawn(Y * integer("per_row") + X * integer("per_column") + first, split)
    }
    return Kernel(
        "noise_white_split" if split else "noise_white",
        "A Brownian increment for each point.",
        stores,
    )


def tally() -> Kernel:
    before, after = Field("before").entry(X), Field("after").entry(X)
    return Kernel(
        "noise_tally", "Each mode's β(t).", {after: before + root_step * weights.entry(X)}
    )


def increment_terms(phis: list[Vector], dbeta: list[Expr]) -> dict[Expr, Expr]:
    return dict(zip(unit_increment, lu.increment(phis, dbeta), strict=True))


def drift_terms(phis: list[Vector]) -> dict[Expr, Expr]:
    """Mode by mode, with each factor named once, which keeps the sums in registers."""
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


def in_both_geometries(variant: Drift, summary: str, stores: dict[Expr, Expr]) -> list[Kernel]:
    """On a sphere u° leaves out the turning of the axes, which is smaller by Δx/R."""
    on_sphere = Kernel(replace(variant, sphere=True).name, summary, stores)
    return [Kernel(variant.name, summary, stores), sphere.by_rows(on_sphere)]


def sums_of_modes() -> list[Kernel]:
    phis = chunk_of(modes)
    increment = increment_terms(phis, [weights.entry(first + k) for k in range(CHUNK)])
    summary = "Add a chunk of modes to the noise."
    return [
        Kernel("noise_increment", summary, added(increment)),
        *in_both_geometries(Drift("noise_drift"), summary, added(drift_terms(phis))),
        *in_both_geometries(Drift("noise_sum"), summary, added(increment | drift_terms(phis))),
        Kernel("noise_ito", summary, added(ito_terms(phis))),
    ]


def looking_ahead() -> list[Kernel]:
    """Draws do not depend on the state.

    Where steps are never split, several can share a reading of the modes.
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


def gram() -> Kernel:
    others, products = chunk_of(Field("others")), Field("products")
    second, count = integer("second"), integer("count")
    sums = {
        products.entry(Y, (first + j) * count + second + k): sum(a[i] * b[i] for i in AXES)
        for j, a in enumerate(chunk_of(modes))
        for k, b in enumerate(others)
    }
    return Kernel("noise_gram", "One block of the modes' Gram matrix, row by row.", sums=sums)


def rotate() -> Kernel:
    rotation, second = Field("rotation"), integer("second")
    terms: dict[Expr, Expr] = {}
    for k, target in enumerate(chunk_of(Field("rotated"))):
        column = [rotation.at(0, first + j, second + k) for j in range(CHUNK)]
        terms |= dict(zip(target, lu.increment(chunk_of(modes), column), strict=True))
    return Kernel(
        "noise_rotate", "Add a chunk of modes to a chunk of their combinations.", added(terms)
    )


def kernels() -> list[Kernel]:
    return [
        *map(draw_weights, (False, True)),
        draw_white(False),
        draw_white(True),
        tally(),
        *sums_of_modes(),
        *looking_ahead(),
        gram(),
        rotate(),
    ]
