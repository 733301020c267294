"""Flow over a crest that the grid does not resolve: a levee, a road or the edge of a quay.

Water speeds up onto a crest with no loss of head, so it passes at most the critical discharge
√g (2E/3)^(3/2), where E is its head above the crest. Neither scheme finds that in one cell. The map
`crests` marks such faces (lugen/models/shallow_water/crests.py). Its sign is the direction of the
rise, and its size the share of the face's length that the crest's true line has.
"""

from typing import NamedTuple

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, let, select, shift
from lugen.variants import Weir

from . import staggered
from .finite_volume import Discretisation
from .law import Values
from .primitives import TINY, ramp
from .shallow_water import ShallowWater

crests = Field("crests", 2)
# From the first bound of each pair to the second, a face acts more and more as a weir.
STEP = sp.Rational(1, 10), sp.Rational(4, 10)  # the bed's, over the water above the crest
DROP = sp.Rational(2, 100), sp.Rational(10, 100)  # the surface's, over the same
APPROACH = sp.Rational(1, 2), sp.Rational(1, 4)  # the squared Froude number in the pool
ONWARD = 0, sp.Rational(1, 10)  # the speed onto the crest, over √(g E)
SLOW = sp.Rational(1, 200)  # a squared Froude number at which no face is critical


class CrestFace(NamedTuple):
    axis: int

    @property
    def sense(self) -> Expr:
        """1 if the bed rises along the axis, and else −1."""
        return select(crests[self.axis] > 0, 1.0, -1.0)

    def of_pool(self, before: Expr, after: Expr) -> Expr:
        """By weights, as in staggered_kick.upwind."""
        rising = let("rising", (1 + self.sense) / 2)
        return let("sided", rising * before + let("falling", 1 - rising) * after)

    def of_crest(self, before: Expr, after: Expr) -> Expr:
        return self.of_pool(after, before)


def inlet(g: Expr, head: Expr, h: Expr, u: Expr) -> tuple[Expr, Expr]:
    """Godunov's depth and velocity where a reservoir meets water (h, u) that runs away from it.

    They have the reservoir's head and that water's invariant u − 2c, or else are critical.
    """
    invariant = let("invariant", sp.Min(0, u - 2 * sp.sqrt(g * h)))
    root = sp.sqrt(sp.Max(0, 3 * g * head - invariant**2 / 2))
    critical = let("critical", sp.sqrt(2 * g * head / 3))
    c = let("c", sp.Max(critical, (root - invariant) / 3))
    return let("depth", c**2 / g), let("speed", sp.Min(critical, invariant + 2 * c))


def in_volumes(water: Discretisation, axis: int) -> Kernel:
    """The flux of `inlet` takes the place of the numerical one. Each of them loses energy."""
    face, centres, normal = CrestFace(axis), water.centres(axis), "uv"[axis]
    pool, crest = (
        Values({key: pick(centres[0][key], centres[1][key]) for key in water.V} | water.parameters)
        for pick in (face.of_pool, face.of_crest)
    )
    g, sense, dry = pool.gravity, face.sense, pool.dry_depth
    fall = let("fall", centres[0].eta - centres[1].eta)
    over = let("over", sp.Max(dry, sp.Min(pool.h, crest.h + sense * fall)))
    per_over = let("per_over", 1 / over)
    approach = let("approach", sp.Max(0, sense * pool[normal]) ** 2 / g)
    # Beside a slanting levee, the pool's velocity may only be that of water that runs along it.
    head = let("head", over + sp.Min(approach, over) / 2)
    depth, speed = inlet(g, head, crest.h, sense * crest[normal])
    weight = let(
        "weight",
        ramp(pool.h * per_over - 1, STEP)
        * ramp((over - crest.h) * per_over, DROP)
        * ramp(approach / sp.Max(pool.h, dry), APPROACH)
        * ramp(speed / sp.sqrt(g * head), ONWARD),
    )
    share = abs(crests[axis])
    discharge = let("discharge", share * depth * speed)

    carried = water.law.conserved(Values(pool, h=sp.S.One))
    of_pool = [let("flux", 2 * sense * discharge * value) for value in carried]
    of_crest = list(of_pool)
    pressure = share * g * (depth - crest.h) * (depth + crest.h)
    of_crest[1 + axis] = let("flux", 2 * discharge * speed + pressure)
    leaving, entering, _ = water.face_planes(axis)
    stores = {}
    for planes, pick in ((leaving, face.of_pool), (entering, face.of_crest)):
        for plane, one, other in zip(planes, of_pool, of_crest, strict=True):
            wanted = one if one == other else pick(one, other)
            stores[plane] = plane + weight * (wanted - plane)
    sill = sp.Max(*(V.eta - V.h for V in centres))
    spills = (crests[axis] * fall > 0) & (sp.Max(*(V.eta for V in centres)) - sill > 2 * dry)
    notably = abs(fall) > DROP[0] * sp.Min(*(V.h for V in centres))
    summary = "The flux onto a crest."
    return Kernel(Weir(water.name, axis).name, summary, stores, where=spills & notably, sparse=True)


def on_faces(axis: int) -> Kernel:
    """The staggered velocity is held to that of the critical discharge."""
    face, g, h, u = CrestFace(axis), staggered.g, staggered.h, staggered.carrier[axis]
    fall, before = -staggered.surface_step(axis), staggered.back(h, axis)
    over = face.of_pool(sp.Min(before, h + fall), sp.Min(h, before - fall))
    behind = (shift(staggered.velocity[axis], axis, side) for side in (-1, 1))
    approach = let("approach", sp.Max(0, face.sense * face.of_pool(*behind)) ** 2 / g)
    critical_depth = let("critical_depth", sp.Max(0, 2 * over + approach) / 3)
    critical = abs(crests[axis]) * critical_depth * sp.sqrt(g * critical_depth)
    most = let("most", critical / sp.Max(face.of_pool(*staggered.DEPTHS[axis]), TINY))
    # Over a step that is small beside the depth, the scheme needs no help.
    weight = ramp(face.of_pool(before, h) / sp.Max(over, staggered.dry) - 1, (0, STEP[0]))
    excess = let("excess", weight * sp.Max(0, abs(u) - most))
    slowest = let("factor", SLOW * g) * staggered.face_depth(axis)
    fast = (crests[axis] * u > 0) & (let("squared", u**2) > slowest)
    stores = {u: u - face.sense * excess}
    summary = "No more than critical flow onto a crest."
    return Kernel(Weir("staggered", axis).name, summary, stores, where=fast, sparse=True)


def kernels() -> list[Kernel]:

    water = Discretisation(ShallowWater(), "sw")
    return [kernel for axis in AXES for kernel in (in_volumes(water, axis), on_faces(axis))]
