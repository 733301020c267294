"""Flow over a crest that the grid does not resolve: a levee, a road or the edge of a quay.

Water speeds up onto a crest with no loss of head, so it passes at most the critical discharge
√g (2E/3)^(3/2), where E is its head above the crest. Neither scheme finds that in one cell. The map
`crests` marks such faces (lugen/grid/crests.py). Its sign is the direction of the
rise, and its size the share of the face's length that the crest's true line has.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.steps import (
    variant_name,
)
from lugen.symbolic import Expr, Field, Kernel, Vector, let, select, shift

from ..core.finite_volume import Discretisation, noise_velocity
from ..core.law import Values
from ..core.primitives import TINY, ramp
from . import staggered

crests = Field("crests", 2)
# From the first bound of each pair to the second, a face acts more and more as a weir.
STEP = sp.Rational(1, 10), sp.Rational(4, 10)  # the bed's, over the water above the crest
DROWNED = sp.Rational(3, 2), sp.Rational(11, 10)  # the crest's depth, over the same
MOVING = sp.Rational(2, 1000) ** 2, sp.Rational(1, 100) ** 2  # Fr² on it, plus (drop / depth)²
APPROACH = sp.Rational(1, 2), sp.Rational(1, 4)  # Fr² of the water that runs towards the face
SLOW = sp.Rational(1, 200)  # a squared Froude number at which no face is critical


class CrestFace(NamedTuple):
    axis: int

    @property
    def sense(self) -> Expr:
        """1 if the bed rises along the axis, and else −1."""
        return select(crests[self.axis] > 0, 1.0, -1.0)

    def of_pool(self, before: Expr, after: Expr) -> Expr:
        """The value on the low side of the face, by weights as in `staggered_kick.upwind`."""
        rising = let("rising", (1 + self.sense) / 2)
        return let("sided", rising * before + let("falling", 1 - rising) * after)

    def of_crest(self, before: Expr, after: Expr) -> Expr:
        return self.of_pool(after, before)


def at_a_reservoir(g: Expr, head: Expr, h: Expr, u: Expr) -> tuple[Expr, Expr]:
    """Godunov's depth and velocity where a reservoir meets water (h, u), with u away from it.

    They have that water's invariant u − 2c. What leaves the reservoir has its head, or else is
    critical. What enters it has its level, and loses the head of its velocity.
    """
    invariant = let("invariant", sp.Min(0, u - 2 * sp.sqrt(g * h)))
    still = let("still", sp.sqrt(g * head))
    critical = let("critical", sp.sqrt(sp.Rational(2, 3)) * still)
    root = sp.sqrt(sp.Max(0, 3 * g * head - invariant**2 / 2))
    leaving = sp.Max(critical, (root - invariant) / 3)
    c = select(invariant + 2 * still > 0, leaving, still)
    return let("depth", c**2 / g), let("speed", sp.Min(critical, invariant + 2 * c))


def noise_flux(water: Discretisation, axis: int) -> Vector:
    """The upwind flux by the noise, of the water above the crest."""
    centres = water.centres(axis)
    states = map(water.law.conserved, water.law.face_states(centres, centres))
    noise = let("noise", noise_velocity[axis] + shift(noise_velocity[axis], axis, -1)) / 2
    forward, backward = let("forward", sp.Max(0, noise)), let("backward", sp.Min(0, noise))
    return tuple(forward * left + backward * right for left, right in zip(*states, strict=True))


@cache
def in_volumes(water: Discretisation, axis: int, noisy: bool) -> Kernel:
    """The flux of `at_a_reservoir` takes the place of the numerical one. Both lose energy."""
    face, centres, normal = CrestFace(axis), water.centres(axis), "uv"[axis]
    pool, crest = (
        Values({key: pick(centres[0][key], centres[1][key]) for key in water.V} | water.parameters)
        for pick in (face.of_pool, face.of_crest)
    )
    g, sense, dry = pool.gravity, face.sense, pool.dry_depth
    fall = let("fall", centres[0].eta - centres[1].eta)
    onward = let("onward", sense * crest[normal])
    over = let("over", sp.Max(dry, sp.Min(pool.h, crest.h + sense * fall)))
    per_over = let("per_over", 1 / over)
    approach = let("approach", sp.Max(0, sense * pool[normal]) ** 2 / g)
    weight = let(
        "weight",
        ramp(pool.h * per_over - 1, STEP)
        * ramp(crest.h * per_over, DROWNED)
        * ramp((onward**2 / g + fall**2 * per_over) * per_over, MOVING)
        * ramp(approach / sp.Max(pool.h, dry) + sp.Min(0, onward) ** 2 / g * per_over, APPROACH),
    )
    # Beside a slanting levee, the pool's velocity may only be that of water that runs along it.
    head = let("head", over + sp.Min(approach, over) / 2)
    depth, speed = at_a_reservoir(g, head, crest.h, onward)
    share = abs(crests[axis])
    discharge = let("discharge", sense * share * depth * speed)

    jet = Values(crest, **{normal: sense * speed})
    per_depth = (water.law.conserved(Values(V, h=sp.S.One)) for V in (pool, jet))
    of_pool = [
        let("flux", 2 * discharge * (one if one == other else select(speed > 0, one, other)))
        for one, other in zip(*per_depth, strict=True)
    ]
    of_crest = list(of_pool)
    pressure = share * g * (depth - crest.h) * (depth + crest.h)
    of_crest[1 + axis] = let("flux", 2 * discharge * jet[normal] + pressure)
    leaving, entering, _ = water.face_planes(axis)
    stores, of_noise = {}, noise_flux(water, axis) if noisy else (0,) * water.size
    for planes, pick in ((leaving, face.of_pool), (entering, face.of_crest)):
        for plane, one, other, more in zip(planes, of_pool, of_crest, of_noise, strict=True):
            wanted = (one if one == other else pick(one, other)) + 2 * let("of_noise", more)
            stores[plane] = plane + weight * (wanted - plane)

    # These hold wherever the weight is not zero, and cost less.
    beds = [let("bed", V.eta - V.h) for V in centres]
    least = let("least", select(crests[axis] > 0, centres[0].eta, centres[1].eta) - sp.Max(*beds))
    fastest = let("fastest", sp.Max(*(abs(V[normal]) for V in centres)))
    moving = let("moving", fastest**2 * least + g * fall**2) > let("slow", MOVING[0] * g * least**2)
    stepped = abs(crests[axis]) * let("step", abs(beds[1] - beds[0])) > STEP[0] / 2 * least
    where = stepped & moving & (least > 2 * dry)
    return Kernel(
        variant_name(f"{water.name}_weir_{'xy'[axis]}", noisy=noisy),
        "The flux onto a crest.",
        stores,
        where=where,
        sparse=True,
    )


def excess(axis: int) -> Expr:
    """How far the staggered speed exceeds that of the critical discharge."""
    face, g, h, u = CrestFace(axis), staggered.g, staggered.h, staggered.advecting[axis]
    fall, before = -staggered.surface_step(axis), staggered.back(h, axis)
    over = face.of_pool(sp.Min(before, h + fall), sp.Min(h, before - fall))
    behind = (shift(staggered.velocity[axis], axis, side) for side in (-1, 1))
    approach = let("approach", sp.Max(0, face.sense * face.of_pool(*behind)) ** 2 / g)
    critical_depth = let("critical_depth", sp.Max(0, 2 * over + approach) / 3)
    critical = abs(crests[axis]) * critical_depth * sp.sqrt(g * critical_depth)
    most = let("most", critical / sp.Max(face.of_pool(*staggered.DEPTHS[axis]), TINY))
    # Over a step that is small beside the depth, the scheme needs no help.
    weight = ramp(face.of_pool(before, h) / sp.Max(over, staggered.dry) - 1, (0, STEP[0]))
    return let("excess", weight * sp.Max(0, abs(u) - most))


@cache
def on_faces(axis: int) -> Kernel:
    u = staggered.advecting[axis]
    slowest = let("factor", SLOW * staggered.g) * staggered.face_depth(axis)
    # As one comparison. Of two, GCC makes a slow masked load.
    fast = sp.Min(let("upward", crests[axis] * u), let("surplus", u**2 - slowest)) > 0
    stores = {u: u - CrestFace(axis).sense * excess(axis)}
    summary = "No more than critical flow onto a crest."
    return Kernel(f"staggered_weir_{'xy'[axis]}", summary, stores, where=fast, sparse=True)
