"""The staggered state at the cells' centres: for the step's limit, maxima, noise and outputs."""

from collections.abc import Sequence

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, Y, let, real, select, shift
from lugen.variants import OfLaw, StepLimit

from ..core import noise
from ..core.clock import rates
from . import maxima
from .finite_volume import gauges
from .staggered import PER, carrier, dry, g, h, on, rest_depth, rest_level, rise, velocity

NAME = "staggered"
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


def step_limit(variant: StepLimit) -> Kernel:
    """Δt (√(g h) √(1/Δx² + 1/Δy²) + |u|/Δx + |v|/Δy) ≤ cfl. The noise moves on its own."""
    per_cfl = real("per_cfl")
    waves = sp.sqrt(let("factor", g * (PER[0] ** 2 + PER[1] ** 2)) * h)
    flow = sum(sp.Max(abs(velocity[i]), abs(on(velocity[i], i))) * PER[i] for i in AXES)
    rate = select(wet, let("rate", waves + flow) * per_cfl, 0)
    if variant.noisy:
        drifting = sum(abs(noise.drift[i]) * PER[i] for i in AXES)
        rate = sp.Max(rate, select(wet, noise.step_rate(drifting, per_cfl), 0))
    records = maxima.records(rise, at_centre(velocity), real("arrival_rise"), rest_depth)
    return Kernel(variant.name, "The allowed step.", records, {rates.entry(Y): rate})


def kernels() -> list[Kernel]:
    output = dict(zip(Field("levelled", 4), (*at_centre(carrier), *carrier), strict=True))
    return [
        *(step_limit(StepLimit(NAME, noisy)) for noisy in (False, True)),
        noise.as_velocity(OfLaw(NAME, "noise_velocity").name, acts=wet),
        noise.snapshot(OfLaw(NAME, "flow").name, at_centre(velocity), acts=wet),
        gauges(NAME, h, eta, bed),
        Kernel("staggered_output", "The velocities at the surface's time.", output),
    ]
