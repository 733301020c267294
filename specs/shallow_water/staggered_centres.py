"""The staggered state at the cells' centres: for the step's limit, maxima, noise and outputs."""

from collections.abc import Sequence
from functools import cache

import sympy as sp

from lugen.steps import (
    variant_name,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, Y, let, real, select, shift

from ..core import noise, seldom_noise
from ..core.clock import rates
from . import maxima, subgrid, terms
from .staggered import PER, advecting, dry, g, h, on, rest_depth, rest_level, rise, velocity

eta = let("eta", rest_level + rise)
bed = let("bed", rest_level - rest_depth)
wet = h > dry


def at_centre(faces: Sequence[Expr]) -> Vector:
    """The mean of two faces. One that a step closes by more than half counts as far as it is open.

    So a pool does not take the speed of the water that falls into it.
    """

    def opening(axis: int, side: int) -> Expr:
        level, sill = (sp.Max(value, shift(value, axis, side)) for value in (eta, bed))
        return let("opening", sp.Min(h, 2 * let("over", level - sill)))

    per_depth = select(wet, 1 / sp.Max(2 * h, dry), 0)
    return tuple(
        let("centred", (opening(i, -1) * faces[i] + opening(i, 1) * on(faces[i], i)) * per_depth)
        for i in AXES
    )


def rate(h: Expr, speeds: Sequence[Expr], per_length: Sequence[Expr]) -> Expr:
    """1/Δt = √(g h) √(1/Δx² + 1/Δy²) + |u|/Δx + |v|/Δy"""
    waves = sp.sqrt(let("factor", g * (per_length[0] ** 2 + per_length[1] ** 2)) * h)
    return let("rate", waves + sum(speeds[i] * per_length[i] for i in AXES))


@cache
def step_limit(noisy: bool, forces: tuple[str, ...], tabled: bool) -> Kernel:
    """The allowed step and the running maxima.

    The noise has its own transport, and its own limit.
    """
    per_cfl = real("per_cfl")
    speeds = [sp.Max(abs(velocity[i]), abs(on(velocity[i], i))) for i in AXES]
    least = select(wet, rate(subgrid.wave_depth() if tabled else h, speeds, PER) * per_cfl, 0)
    if noisy:
        drifting = sum(abs(noise.drift[i]) * PER[i] for i in AXES)
        least = sp.Max(least, select(wet, noise.step_rate(drifting, per_cfl), 0))
    if forces:
        water = terms.Water(h, at_centre(velocity), lambda name: Field(name)[0])
        least = sp.Max(least, let("source_rate", terms.rate(forces, water)))
    shift = let("shift", subgrid.unmoved_level - Field("first_level")[0]) if tabled else 0
    running = maxima.running(rise, at_centre(velocity), real("arrival_rise") - shift, rest_depth)
    name = variant_name(f"{'subgrid' if tabled else 'staggered'}_step_limit", *forces, noisy=noisy)
    return Kernel(name, "The allowed step.", running, {rates.entry(Y): least})


NOISE_VELOCITY = noise.as_velocity("staggered_noise_velocity", acts=wet)
SELDOM_VELOCITY = seldom_noise.as_velocity("staggered_seldom_velocity", acts=wet)
SELDOM_LIMIT = seldom_noise.limit("staggered_seldom_limit", wet, PER)
SNAPSHOT = noise.snapshot("staggered_flow", at_centre(velocity), acts=wet)
OUTPUT = Kernel(
    "staggered_output",
    "The velocities at the surface's time.",
    dict(zip(Field("levelled", 4), (*at_centre(advecting), *advecting), strict=True)),
)
