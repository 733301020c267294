"""Dispersion: the pressure P beyond the hydrostatic one, as a mean over the depth.

With the bed z and the mean vertical velocity w,

    h Du/Dt = h a − G P,        G P = ∇(hP) + 2 P ∇z
    h Dw/Dt = (3/2) P / s
    D u + 2 w = 0,              D u = h ∇·u − 2 u·∇z

where a is the acceleration of the plain kick. With s = 1 on a flat bed, these are the equations of
Serre, Green and Naghdi. The flow and the noise carry w as they do u. After the plain kick to u*,
the last equation asks for

    P / σ − D(G P / h) = −(D u* + 2 w) / τ,        σ = s h / 3.

D is minus the adjoint of G, so this is a projection, which cannot raise ½ h (u² + 4/3 s w²) over
any bed. The grid disperses too, and s is the share that it leaves to be added. It is 0 in water
that is shallow beside the cells, and in a breaking wave (Smit et al. 2013).
"""

from collections.abc import Sequence
from functools import cache

import sympy as sp

from lugen.steps import Location, Quantity, Stored, variant_name
from lugen.symbolic import AXES, Expr, Field, Kernel, let, real, select, shift

from ..core import linear_solve, sphere
from ..core.limiters import Limiter, steps_of
from ..core.linear_solve import NEIGHBOURS, FivePoint
from ..core.lu import dt
from ..core.primitives import TINY, between
from .staggered import (
    DEPTHS,
    PER,
    Pair,
    advecting,
    back,
    bed_step,
    dry,
    face_depth,
    g,
    h,
    lag,
    mean_back,
    on,
    surface_step,
    velocity,
)
from .staggered_damping import div, per_area
from .staggered_kick import push, tau
from .staggered_transport import crossings, still_upwind, upwind_step

# ∂η/∂t over √(gh), at which a cell breaks, and at which it does so beside one that has broken.
ONSET, SPREADING = sp.Rational(6, 10), sp.Rational(3, 10)

w, kicked = Field("vertical")[0], Field("kicked_vertical")[0]
(sigma, breaking), broken = Field("switches", 2), Field("broken")[0]
# Among nests: P/h for the finer grids, and where it is the parent's.
per_depth, in_margin = Field("pressure")[0], Field("in_margin")[0]
LENGTHS = [Pair(1, 1), Pair(sphere.south, sphere.north)]  # of a cell's faces, over its width


def is_open(axis: int) -> Expr:
    return sp.Min(*DEPTHS[axis]) > dry


def gentle_step(axis: int) -> Expr:
    """The bed's step at a face. A cliff counts as no higher than the water on top of it."""
    most = let("most", sp.Min(h, back(h, axis)))
    return let("gentle_step", between(-most, bed_step(axis), most))


def gradient(axis: int) -> Pair:
    """G P / h on a face is its second weight times P after it, less its first times P before."""
    factor = let("factor", select(is_open(axis), PER[axis], 0) / sp.Max(mean_back(h, axis), dry))
    step = gentle_step(axis)
    return Pair(*(let("weight", one * factor) for one in (back(h, axis) - step, h + step)))


def on_a_side(value: Expr, axis: int, side: int) -> Expr:
    """A value of the faces, at the one before a cell (−1) or after it (1)."""
    return shift(value, axis, (side + 1) // 2)


def weights(axis: int, side: int) -> tuple[Expr, Expr, Expr]:
    """A face's weight in D, and the weights of the cell's P and its neighbour's in G P / h."""
    own, other = (on_a_side(one, axis, side) for one in gradient(axis)[::side])
    area = on_a_side(face_depth(axis), axis, side) * LENGTHS[axis][side > 0]
    return let("weight", area * own), own, other


def D(faces: Sequence[Expr]) -> Expr:
    each = (side * weights(i, side)[0] * on_a_side(faces[i], i, side) for i, side in NEIGHBOURS)
    return let("D", sum(each))


def breaks() -> Expr:
    """1 where a wave breaks: where ∂η/∂t over √(gh) passes a threshold.

    A jump that stands in a current is told by its slope, which equals that ratio in a wave.
    Water that is stretched does not break, however steep it is.
    """
    rising = -div(tuple(let("q", face_depth(i) * velocity[i]) for i in AXES))
    slopes = [let("slope", select(is_open(i), abs(surface_step(i)) * PER[i], 0)) for i in AXES]
    slope = let("slope", sp.Max(*slopes, *(on(slopes[i], i) for i in AXES)))
    steepness = sp.Max(
        rising / sp.sqrt(g * sp.Max(h, dry)), select(div(tuple(velocity)) < 0, slope, 0)
    )
    nearby = let("nearby", broken + sum(shift(broken, *to) for to in NEIGHBOURS))
    return let("breaks", select(steepness > select(nearby > 0, SPREADING, ONSET), 1.0, 0.0))


def scale() -> Expr:
    """σ. The grid's own dispersion is (share Δ² − g h Δt²)/12, beside the water's h²/3."""
    of_cells = let("of_cells", real("grid_share") / sp.Max(*PER) ** 2)
    left = let("left", h**2 / 3 - (of_cells - let("factor", g * dt**2) * h) / 12)
    return let("scale", Field("dispersive")[0] * (1 - breaks()) * sp.Max(0, left) / sp.Max(h, dry))


@cache
def equation(nested: bool) -> Kernel:
    """The Poisson equation of P.

    Before the first step, and after a revision, w is what the velocities imply.
    """
    faces = [weights(*to) for to in NEIGHBOURS]
    present = let("w", select(lag > 0, w, -D(velocity) / 2))
    system = FivePoint(
        scale(),
        own=let("own", sum(weight * own for weight, own, _ in faces)),
        couplings=[weight * other for weight, _, other in faces],
        right=-(D(advecting) + 2 * present) / tau,
        held=in_margin * per_depth * h if nested else 0,
    )
    kept = {breaking: breaks(), sigma: scale()}
    name = variant_name("dispersion_equation", nested=nested)
    return system.kernel(name, "The equation of the pressure.", kept)


KEEPING = Kernel(
    "dispersion_keep", "P/h, for the nests.", {per_depth: linear_solve.solution / sp.Max(h, dry)}
)


@cache
def pushing() -> Kernel:
    P, stores = linear_solve.solution, {broken: breaking}
    for axis in AXES:
        stores[push[axis]] = gradient(axis).before * back(P, axis) - gradient(axis).after * P
    return Kernel("dispersion_push", "−G P / h.", stores)


@cache
def rising(nested: bool) -> Kernel:
    """w after the kick, from u and not from P.

    With P, the solve's residual would come a step late, and feed waves.
    """
    stores = {kicked: select(sigma + (in_margin if nested else 0) > 0, -D(advecting) / 2, 0)}
    return Kernel(
        variant_name("dispersion_rising", nested=nested),
        "The vertical velocity after the kick.",
        stores,
    )


def smoothing(value: Expr, mass: Expr = sigma) -> Expr:
    """A Laplacian in cells, which is symmetric in the norm of w's energy."""
    pull = sum(sp.Min(mass, shift(mass, *to)) * (shift(value, *to) - value) for to in NEIGHBOURS)
    return let("pull", pull) / sp.Max(sigma, TINY)


@cache
def damping() -> tuple[Kernel, Kernel]:
    """The kernels that damp w as k⁴, as staggered_damping.py damps u.

    The next pressure would undo most of a damping of u alone.
    """
    ripples = Field("ripples")[0]
    strength = real("strength") * sp.Min(1, 2 * sp.sqrt(g * h * per_area) * dt) / 64
    return (
        Kernel("dispersion_ripples", "The Laplacian of w.", {ripples: smoothing(w)}),
        Kernel(
            "dispersion_damping",
            "w without its shortest waves.",
            {w: w - strength * smoothing(ripples)},
        ),
    )


@cache
def vertical_transport(order: int, limiter: Limiter, second_stage: bool) -> Kernel:
    """Advect w by the stage's discharges. At order 0 it stays where it is, as momentum does."""
    half_slopes = [sp.S.Zero] * 2
    if order == 2:
        share = still_upwind([let("centre", advecting[i] + on(advecting[i], i)) / 2 for i in AXES])
        half_slopes = [let("slope", limiter.half_slope(steps_of(w, i)) * share) for i in AXES]
    new = upwind_step(w, h, [crossings(i) for i in AXES], half_slopes, "gain")[0] if order else w
    new = (new + Field("first_vertical")[0]) / 2 if second_stage else new
    name = variant_name(f"dispersion_carry{order}", limiter.suffix, halfway=second_stage)
    return Kernel(name, "Carry the vertical velocity.", {Field("next_vertical")[0]: new})


_ON_FACES = [Quantity("x", Location.X_FACES), Quantity("y", Location.Y_FACES)]
FIELDS = linear_solve.fields("stored") | {
    "vertical": Stored("stored", [Quantity("w")], "buffered"),
    "push": Stored("stored", _ON_FACES, "persistent"),
    "ripples": Stored("stored"),
    "switches": Stored("stored"),
    "broken": Stored("stored", lifetime="persistent"),
}
