"""Shallow water in finite volumes: the built-in law, or a user's subclass of it."""

from collections.abc import Callable, Mapping
from functools import cache

import sympy as sp

from lugen.steps import (
    EITHER,
    Apply,
    Each,
    Family,
    If,
    Node,
    Step,
    combinations,
)
from lugen.symbolic import (
    AXES,
    Expr,
    Field,
    Kernel,
    Vector,
    X,
    Y,
    integer,
    let,
    moved,
    real,
    select,
    shift,
)

from ..core import finite_volume_step, fluxes, sphere
from ..core.fast_fluxes import Flux, flux_of
from ..core.finite_volume import Discretisation, Faces, Terms
from ..core.finite_volume_step import STAGE, Extras, walls
from ..core.law import Law, Values
from ..core.limiters import Limiter, limiter_of, minmod
from ..core.lu import centred
from ..core.schemes import Scheme
from ..core.stages import Stage, stages_of
from . import maxima, terms, weirs
from .law import ShallowWater
from .storage import Storage

SCHEMES = ("two_step", "delayed", "predicted", "ssprk3")
# What the components of shallow water read, whatever the scheme's own kernels need.
SHARES = ("stored", "unloaded", "latitudes", "gravity", "dry_depth")


class FiniteVolumes(Discretisation):
    def __init__(self, law: Law, name: str, spell: Callable[[str], str] = str) -> None:
        super().__init__(law, name, spell)
        along_x, along_y = (fluxes.riding(law, self.V, axis) for axis in AXES)
        # The further fields that are passively advected.
        self.riding = tuple(k for k in along_x if k in along_y)
        self.storage = Storage(name, False, self.remainders().get(0), self.riding)

    def water(self) -> terms.Water:
        return terms.Water(self.U.h, self.law.velocity(self.fresh), lambda name: Field(name)[0])

    def source_values(self, values: Values, chosen: Terms) -> Values:
        u = self.water().velocity[0]
        turning = let("turning", terms.rotation(sphere.coriolis, sphere.curvature, u))
        return Values(
            values,
            coriolis=turning if chosen.on_sphere else values.get("coriolis", sp.S.Zero),
            manning=values.manning if chosen.friction else sp.S.Zero,
        )

    def sources(self, t: Expr, chosen: Terms) -> Vector:
        h, *momenta = (
            select(Field("in_domain")[0] > 0, rate, 0) if chosen.masked and rate != 0 else rate
            for rate in super().sources(t, chosen)
        )
        for axis in AXES:
            momenta[axis] += terms.stress(chosen.forces, self.water(), axis)
            momenta[axis] += self.compression(axis) if chosen.compressible else 0
        return h, *momenta

    def compression(self, axis: int) -> Expr:
        """(1 − κ) g h ∇η. It fades out towards a shore."""
        V = self.fresh
        beside = let("beside", sp.Min(shift(V.h, axis, -1), shift(V.h, axis, 1)))
        relief = let("relief", V.gravity * terms.compressed_share(V.gravity, V.h))
        return relief * sp.Min(V.h, 3 * beside) * centred(V.eta, axis)

    def source_rate(self, chosen: Terms) -> Expr:
        return super().source_rate(chosen) + terms.rate(chosen.forces, self.water())

    def running_maxima(self) -> Mapping[Expr, Expr]:
        return maxima.running(self.U.h, self.water().velocity, Field("arrival_depth")[0])

    def spills_like_water(self) -> bool:
        """Whether the weirs apply: the law has water's flux, and any further fields are passive."""
        inherited = ("flux", "velocity", "wave_speed", "face_states", "inside")
        kind = type(getattr(self.law, "_law", self.law))
        return (
            all(getattr(kind, hook) is getattr(ShallowWater, hook) for hook in inherited)
            and {"eta", "u", "v"} <= set(self.V)
            and len(self.riding) == self.size - 3
        )

    @cache
    def ghosts_on_slope(self) -> Kernel:
        """Beyond a wall along a parallel, the surface and u go on at their slopes.

        A current along that wall leans on it. A mirror would put a kink there, and cost half an
        order. Shallow or rough water keeps the mirror. `Discretisation.wall` then closes the faces.
        """
        state, bed = Field("state"), Field("bed")[0]
        h, first, inward = state[0], integer("first_row"), integer("inward")
        depth = sp.Max(h, real("dry_depth"))

        def inside(value: Expr) -> list[Expr]:
            return [moved(let("inner", value), first + n * inward, X) for n in range(3)]

        def continued(value: Expr) -> Expr:
            near, next_one, far = inside(value)
            steps = let("step", near - next_one), let("step", next_one - far)
            distance = let("distance", inward * (first - Y))
            return let("continued", near + 2 * minmod(steps) * distance)

        eta = h + bed
        roughness = sum(abs(v[n] - v[n + 1]) for v in map(inside, (bed, eta)) for n in (0, 1))
        smooth = let("shallowest", sp.Min(*inside(h))) > 4 * let("roughness", roughness)
        new_depth = let("new_depth", continued(eta) - bed)
        new = {0: new_depth, 1: new_depth * continued(state[1] / depth)}
        new |= {k: new_depth * state[k] / depth for k in (2, *self.riding)}
        stores = {state[k]: select(smooth, value, state[k]) for k, value in new.items()}
        summary = "Ghost cells that go on at the slope."
        return Kernel(f"{self.name}_wall_ghosts_sphere", summary, stores)


@cache
def built_in() -> FiniteVolumes:
    return FiniteVolumes(ShallowWater(), "sw")


def step(
    time: str | Scheme,
    order: int,
    noisy: bool = False,
    friction: bool = False,
    on_sphere: bool = False,
    forces: tuple[str, ...] = (),
    flux: str | Flux | None = None,
    limiter: str | Limiter | None = None,
    law: FiniteVolumes | None = None,
    masked: bool = False,
    compressible: bool = False,
) -> Step:
    water, ghosts = law or built_in(), []
    extra_fluxes: list[Callable[[Stage], Node]] = []

    def weir(axis: int) -> Callable[[Stage], Node]:
        kernel = weirs.in_volumes(water, axis, noisy)
        return lambda stage: If(
            f"crests_{'xy'[axis]}", Apply(kernel, STAGE, common=stage.bindings())
        )

    def sloping(stage: Stage) -> Node:
        return Each("sloping_walls", Apply(water.ghosts_on_slope(), on="wall", state=stage.start()))

    if water.spills_like_water():
        extra_fluxes += map(weir, AXES)
    if law:
        extra_fluxes += [walls(water, axis) for axis in AXES]
    if on_sphere and order == 2:
        ghosts.append(sloping)
        extra_fluxes += [] if law else [walls(water, 1)]
    extras = Extras(
        ghosts,
        extra_fluxes,
        {"records": maxima.STORED},
        (*SHARES, "bed", "per_dx", "crests", "crests_x", "crests_y", "sloping_walls"),
        limiting=Terms(bool(law), on_sphere, terms.limiting(forces)),
    )
    faces = Faces(order, flux_of(flux), limiter_of(limiter if order == 2 else None), noisy)
    chosen = Terms(friction, on_sphere, forces, masked, compressible)
    return finite_volume_step.step(water, stages_of(time), faces, chosen, extras)


# Wind needs friction. HLLC needs each stage's own velocity.
FORCED: tuple[dict[str, object], ...] = (
    {},
    {"friction": True},
    {"friction": True, "forces": ("wind",)},
)
VARIANTS = [
    options | forced
    for options in combinations(
        time=SCHEMES, order=(1, 2), noisy=EITHER, on_sphere=EITHER, flux=(None, "hllc")
    )
    for forced in FORCED
    if not options["flux"] or (options["time"] in ("two_step", "ssprk3") and not options["noisy"])
]
STEPS = {"finite_volume": Family(step, VARIANTS)}
