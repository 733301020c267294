"""The flow that carries the drifters of core/drifters.py, in each model.

The option `noise` tells how a noise is interpolated, if there is one.
"""

import sympy as sp

from lugen.steps import Binding, Family, Reference, Step, variant_name
from lugen.symbolic import AXES, Expr, Vector, integer, let, real, shift

from .core import drifters
from .core.drifters import Flow, Place, of_noise_field, stored
from .core.finite_volume import Discretisation
from .core.lu import PER_LENGTH
from .core.primitives import TINY
from .qg.equations import p, per_f0
from .shallow_water import staggered
from .shallow_water.finite_volume import FiniteVolumes, built_in

ON_FACES = (True, False), (False, True)  # of u and of v
AT_THE_END: dict[str, Binding] = {"state": Reference("state").next}


def _further(noise: str | None, windy: bool) -> tuple[drifters.Velocity, ...]:
    """The velocities of the noise and the windage.

    A noise that does not act in every step has `noise_acts` set in those where it does.
    """
    of_noise = [stored("noise_velocity", integer("noise_acts"), noise)] if noise else []
    return *of_noise, *([stored("wind", real("windage"))] if windy else [])


def in_volumes(
    law: Discretisation | None = None,
    noise: str | None = None,
    windy: bool = False,
    on_sphere: bool = False,
    bordered: bool = False,
) -> Step:
    """Drifters in finite volumes.

    In water the velocity is weighted by the depth, so that dry cells and films do not count.
    """
    own = law or built_in()
    depth = own.U.h if isinstance(own, FiniteVolumes) else None

    def velocity(place: Place) -> Vector:
        w = tuple(map(sp.sympify, own.law.velocity(own.fresh)))
        if depth is None:
            return tuple(map(place.between, w))
        discharge: Vector = tuple(depth * u for u in w) if law else (own.U.hu, own.U.hv)
        per_depth = let("per_depth", 1 / sp.Max(place.between(depth), own.U.dry_depth, TINY))
        return tuple(per_depth * place.between(q) for q in discharge)

    name = variant_name(own.name, noise or "", windy=windy, sphere=on_sphere, bordered=bordered)
    flow = Flow(name, (velocity, *_further(noise, windy)), depth, on_sphere, bordered)
    return drifters.step(flow, {}, AT_THE_END)


def in_staggered(
    noise: str | None = None, windy: bool = False, on_sphere: bool = False, bordered: bool = False
) -> Step:
    """Drifters in the staggered scheme. The velocity of mid-step serves both their stages."""

    def velocity(place: Place) -> Vector:
        return tuple(place.between(staggered.velocity[i], ON_FACES[i]) for i in AXES)

    name = variant_name("staggered", noise or "", windy=windy, sphere=on_sphere, bordered=bordered)
    flow = Flow(name, (velocity, *_further(noise, windy)), staggered.h, on_sphere, bordered)
    return drifters.step(flow, AT_THE_END, AT_THE_END)


def in_sqg(noise: str | None = None) -> Step:
    of_noise = [of_noise_field(noise)] if noise else []
    flow = Flow(variant_name("sqg", noise or ""), (stored("flow_and_slope"), *of_noise))
    return drifters.step(flow, {}, {}, early=True)


def in_qg(noise: str | None = None) -> Step:
    """Drifters in qg. The difference of p between two nodes gives the velocity between them."""

    def through_face(axis: int) -> Expr:
        factor = let("factor", (2 * axis - 1) * per_f0 * PER_LENGTH[1 - axis])
        return factor * let("step", shift(p, 1 - axis, 1) - p)

    def velocity(place: Place) -> Vector:
        return tuple(place.between(through_face(i), ON_FACES[i]) for i in AXES)

    of_noise = [of_noise_field(noise, (True, True))] if noise else []
    layer: dict[str, Binding] = {"pressure": Reference("pressure").indexed("layer")}
    flow = Flow(variant_name("qg", noise or ""), (velocity, *of_noise))
    return drifters.step(flow, layer, layer, early=True)


STEPS = {
    "finite_volume_drifters": Family(in_volumes, ()),
    "staggered_drifters": Family(in_staggered, ()),
    "sqg_drifters": Family(in_sqg, ()),
    "qg_drifters": Family(in_qg, ()),
}
