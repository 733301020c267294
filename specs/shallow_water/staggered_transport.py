"""The transport of the staggered scheme: mass and momentum, with one set of discharges."""

from collections.abc import Sequence
from functools import cache
from itertools import product

import sympy as sp

from lugen.steps import (
    variant_name,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, Y, integer, let, real, select, shift

from ..core import seldom_noise, sphere
from ..core.clock import REJECTED, courant
from ..core.limiters import Limiter, steps_of
from ..core.lu import dt
from ..core.primitives import TINY, broken
from .staggered import (
    DEPTHS,
    OUTFLOWS,
    PER,
    Pair,
    advecting,
    back,
    bed_step,
    dry,
    face_depth,
    g,
    h,
    mean_back,
    on,
    rest_depth,
    rise,
)

FILM = sp.Rational(1, 30)  # of the bed's step: thinner water at a face is a film

carried = tuple(Field("carried", 2))  # the velocity that is transported
# 1 for the flow, whose transport looks ahead to mid-step. 0 for the noise, which takes two stages.
of_flow = real("of_flow")


# A discharge through a face, times this, is the depth that the cell gains or loses in the step.
REACH = [
    Pair(*2 * [let("reach", dt * PER[0])]),
    Pair(*(let("reach", dt * PER[1] * side) for side in (sphere.south, sphere.north))),
]
compression = Field("compression")[0]
slopes = [[Field("slopes")[2 * axis + along] for along in AXES] for axis in AXES]


def own_depths(axis: int) -> Pair:
    """A cell's own water at its two faces."""
    return Pair(DEPTHS[axis].after, on(DEPTHS[axis].before, axis))


def passing_speed(axis: int) -> Expr:
    """The velocity that a cell's two faces have in common: their minmod."""
    ends = advecting[axis], on(advecting[axis], axis)
    return sp.Max(0, let("least", sp.Min(*ends))) + sp.Min(0, let("most", sp.Max(*ends)))


def compressed() -> Expr:
    """How far the flow's convergence lifts a moving cell's surface, over `looking_ahead` steps.

    That is one step if momentum is carried too, and half of one if it is not. Water that passes
    through at one speed only follows the bed. The surface's slope undoes that for the share
    `sloped`, and the rest is left out, so that flow down a slope keeps its depth.
    """
    gain = sum(
        own_depths(axis).before * advecting[axis] * REACH[axis].before
        - own_depths(axis).after * on(advecting[axis], axis) * REACH[axis].after
        for axis in AXES
    )
    following = sum(
        let("drop", own_depths(axis).before - own_depths(axis).after)
        * let("passing", passing_speed(axis))
        * let("factor", dt * PER[axis])
        for axis in AXES
    )
    ahead = real("looking_ahead")
    unsloped = let("factor", ahead - real("sloped"))
    return let("compression", ahead * let("gain", gain) - unsloped * let("following", following))


def lifted(depth: Expr, lift: Expr) -> Expr:
    """A depth plus its lift. Water that is stretched over a whole cell keeps half of its depth."""
    return let("lifted", sp.Max(depth / 2, depth + lift))


def still_upwind(speeds: Sequence[Expr]) -> Expr:
    """The share of a slope that reaches a face at mid-step: 1 less the Courant number."""
    crossed = sum(
        abs(speed) * let("factor", of_flow * dt * PER[i]) for i, speed in enumerate(speeds)
    )
    return let("share", sp.Max(0, 1 - crossed))


def surface_slope(axis: int, lift: Expr, limiter: Limiter) -> Expr:
    """The half slope of the lifted surface above the sills, so that a dry bank counts as level."""
    before, after = (
        select(depth > 0, lifted(depth, change), 0)
        for depth, change in zip(DEPTHS[axis], (back(lift, axis), lift), strict=True)
    )
    step = let("step", after - before)
    centre = [let("centre", advecting[i] + on(advecting[i], i)) / 2 for i in AXES]
    return let("slope", limiter.half_slope((step, on(step, axis))) * still_upwind(centre))


def sheet_depth(axis: int) -> Expr:
    """The depth up to which a cell's water passes its faces without the surface's slope.

    To that slope, rain that runs down a hill is a flight of shorelines, and would pass with half
    its depth. A sheet is told by depths that are alike, and thin beside the bed's step.
    """
    around = back(h, axis), h, on(h, axis)
    least, most = let("least", sp.Min(*around)), let("most", sp.Max(*around))
    stair = let("stair", sp.Max(abs(bed_step(axis)), abs(on(bed_step(axis), axis))))
    return let("sheet", sp.Min(h, 6 * least - 4 * most, 5 * stair - 3 * least))


def exchange(axis: int) -> Expr:
    """A speed at which both cells of a face send water, so that the jump between them is damped.

    A noise that is drawn from the flow makes short waves, and is then drawn from those. They would
    grow faster than staggered_damping.py takes them out.
    """
    return let("exchange", real("exchange_share") * sp.sqrt(g * face_depth(axis))) / 2


SELDOM_EXCHANGE = Kernel(
    "staggered_seldom_exchange",
    "The exchange of all the steps that a transport stands for.",
    {real("exchange_paid"): real("exchange_share") * seldom_noise.steps_paid},
)


@cache
def outflows(order: int, of_noise: bool, limiter: Limiter) -> Kernel:
    """q = ĥ u* for the faces that a cell's water leaves by. A cell that would drain gives less."""
    lift = 0 if of_noise else compression if order == 2 else compressed()
    wanted: dict[Expr, Expr] = {}
    leaving = sp.S.Zero
    for axis in AXES:
        for side, sign in enumerate((-1, 1)):
            speed = sp.Max(0, sign * shift(advecting[axis], axis, side))
            speed += shift(exchange(axis), axis, side) if of_noise else 0
            depth = lifted(own_depths(axis)[side], lift)
            if order == 2:
                depth = sp.Max(0, let("depth", depth + sign * surface_slope(axis, lift, limiter)))
            if order == 2 and not of_noise:
                sheet = sp.Min(own_depths(axis)[side], sheet_depth(axis))
                depth = sp.Max(depth, let("least", sheet))
            wanted[OUTFLOWS[axis][side]] = q = let("q", depth * let("speed", speed))
            leaving = let("loss", leaving + q * REACH[axis][side])
    allowed = let("allowed", h / sp.Max(h, leaving, TINY))
    stores = {target: allowed * q for target, q in wanted.items()}
    name = variant_name(f"staggered_outflows{order}", limiter.suffix, noise=of_noise)
    return Kernel(name, "What leaves each cell.", stores)


@cache
def extension() -> Kernel:
    """Extend the velocity to faces that are dry or hold a film, as the mean of the water around.

    Its own zero, or the speed of a sliding film, would pass to the water that leaves or reaches a
    shore. That is an error of first order.
    """
    around = list(product(AXES, (-1, 1)))
    stores = {}
    for axis in AXES:
        mass = select(face_depth(axis) > dry, face_depth(axis), 0)
        momentum = let(
            "momentum", sum(shift(mass, *to) * shift(advecting[axis], *to) for to in around)
        )
        mean = momentum / sp.Max(let("mass", sum(shift(mass, *to) for to in around)), dry)
        film = sp.Max(dry, let("film", sp.Min(FILM * abs(bed_step(axis)), real("film_depth"))))
        stores[carried[axis]] = select(face_depth(axis) > film, advecting[axis], mean)
    return Kernel("staggered_extension", "The velocity, also beside the water.", stores)


@cache
def velocity_slopes(limiter: Limiter) -> Kernel:
    stores = {}
    for axis, along in product(AXES, AXES):
        across = mean_back(advecting[1 - axis], axis)
        speeds = {axis: advecting[axis], 1 - axis: let("across", across + on(across, 1 - axis)) / 2}
        slope = limiter.half_slope(steps_of(carried[axis], along))
        stores[slopes[axis][along]] = slope * still_upwind([speeds[i] for i in AXES])
    return Kernel(
        variant_name("staggered_slopes", limiter.suffix),
        "Limited slopes of the velocities.",
        stores,
    )


def discharge(axis: int) -> Expr:
    return let("q", back(OUTFLOWS[axis].after, axis) - OUTFLOWS[axis].before)


def crossings(axis: int) -> Pair:
    """The depths that cross a cell's two faces in the step, counted along the axis."""
    q = discharge(axis)
    return Pair(
        let("crossing", q * REACH[axis].before), let("crossing", on(q, axis) * REACH[axis].after)
    )


def face_crossings(axis: int, along: int) -> Pair:
    """The crossing depths of a face's control volume, which is half of each cell beside it."""
    if along == axis:
        centre = let("centre", sum(crossings(axis))) / 2
        return Pair(back(centre, axis), centre)
    return Pair(*(mean_back(crossing, axis) for crossing in crossings(along)))


def upwind_step(
    value: Expr, mass: Expr, crossed: Sequence[Pair], half_slopes: Sequence[Expr], name: str
) -> tuple[Expr, Expr]:
    """A value and its control volume's depth after an upwind step that conserves their product.

    For each axis, `crossed` has the depths that cross the volume's two faces, and `half_slopes`
    the value's change from the centre to the far face. `name` is that of the product's gain in the
    kernel. Terms are added in the order of their names, so it also decides the rounding.
    """
    inflow, gain = sp.S.Zero, sp.S.Zero
    for along, ((before, after), slope) in enumerate(zip(crossed, half_slopes, strict=True)):
        for inward, side in ((before, -1), (-after, 1)):
            other = shift(value, along, side)
            entering = let("entering", sp.Max(0, inward))
            brought = let("brought", other - value - side * shift(slope, along, side))
            taken = let("leaving", entering - inward) * side * slope
            gain = let(name, gain + entering * brought - taken)
            mass, inflow = let("mass", mass + inward), let("inflow", inflow + entering)
    return value + gain / sp.Max(mass, inflow, dry), mass


def advected(axis: int, order: int) -> tuple[Expr, Expr]:
    """A face's velocity and mass after the transport, which conserves their product."""
    u, crossed = carried[axis], [face_crossings(axis, along) for along in AXES]
    half_slopes = slopes[axis] if order == 2 else [sp.S.Zero] * 2
    new, mass = upwind_step(u, face_depth(axis), crossed, half_slopes, "momentum")
    new, around = let("advected", new), [u, *(shift(u, *to) for to in product(AXES, (-1, 1)))]
    if order == 2:  # where nearly all the water leaves, its slope would make a new extremum
        new = sp.Max(
            let("least", sp.Min(*around)), let("held", sp.Min(new, let("most", sp.Max(*around))))
        )
    return let("advected", new), mass


def halfway(axis: int, u: Expr, mass: Expr) -> Expr:
    """The velocity of ½U + ½S(S(U)). `base` is U, and the state is S(U)."""
    base = Field("base")
    base_mass = let("base_mass", sp.Max(0, face_depth(axis) + mean_back(base[0] - rise, axis)))
    share = base_mass / sp.Max(base_mass + sp.Max(0, mass), dry)
    return u + let("gap", base[1 + axis] - u) * share


def loss() -> Expr:
    return let("loss", sum(let("net", crossings(i).after - crossings(i).before) for i in AXES))


def new_rise() -> Expr:
    return let("new_rise", sp.Max(rise - loss(), -rest_depth))


@cache
def transport(order: int, second_stage: bool) -> Kernel:
    """Advect mass, and momentum unless the order is 0.

    The `second_stage` ends a double advection.
    """
    lost, risen = loss(), new_rise()
    new_velocity: Vector = carried
    if order:
        moved = [advected(axis, order) for axis in AXES]
        new_velocity = tuple(u for u, _ in moved)
    if second_stage:
        risen = let("both", Field("base")[0] + risen) / 2
        new_velocity = tuple(halfway(axis, *moved[axis]) for axis in AXES)

    waves = let("factor", of_flow * g * dt**2 * (PER[0] ** 2 + PER[1] ** 2)) * (h - lost)
    crossed = let("crossed", sum(abs(advecting[i]) * let("factor", dt * PER[i]) for i in AXES))
    overdrawn = lost > h * sp.Rational(100_001, 100_000) + dry / 1000  # by a side's withdrawal
    refused = overdrawn | (broken(lost + crossed + sum(new_velocity)) > 0)
    squared_courant = select(refused, REJECTED, sp.Max(waves, crossed**2))
    return Kernel(
        variant_name(f"staggered_transport{order}", halfway=second_stage),
        "Carry mass and momentum.",
        stores=dict(zip(Field("result", 3), (risen, *new_velocity), strict=True)),
        maxima={courant.entry(integer("first_courant") + Y): squared_courant},
    )


@cache
def noise_advecting() -> Kernel:
    """Noise crosses a face only if there is water on both sides."""
    noise = Field("noise_velocity", 2)
    stores = {
        advecting[axis]: select(sp.Min(*DEPTHS[axis]) > dry, mean_back(noise[axis], axis), 0)
        for axis in AXES
    }
    return Kernel("staggered_noise_advecting", "The noise's velocity on the faces.", stores)


COMPRESSION = Kernel(
    "staggered_compression", "The lift of the surface.", {compression: compressed()}
)
