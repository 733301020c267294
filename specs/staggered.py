"""Shallow water on a staggered grid, after Stelling and Duinmeijer (2003).

The surface is at the cells' centres, and u and v are on the faces, half a step behind it. Face
(Y, X) of an axis is the one before cell (Y, X). A step has two parts:

    kick        u* = (u + τ (−g ∇η + Coriolis + wind)) / (1 + τ drag),   τ from mid-step to mid-step
    transport   mass and momentum are carried by u*, with one set of discharges q = ĥ u*

The order matters. A flow U multiplies a wave by some factor a in a step. Here both u* and the
surface that u* has already compressed get that factor, so the step is a times the plain leapfrog.
If only the old values are carried, waves that run across the flow grow.

The state holds the surface's rise above that at the start. So float32 keeps a centimetre of wave on
an ocean, and any lake at rest stays exactly so. Beyond a wall lies high, dry ground.
"""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, Y, integer, let, real, select, shift
from lugen.variants import Kick, Outflows, Transport

from . import air, sphere
from .clock import REJECTED, courant
from .limiters import monotonised_central, steps_of
from .lu import PER_LENGTH, dt
from .primitives import broken, inverse_cbrt

g, dry = real("gravity"), real("dry_depth")
PER = (sphere.per_width, PER_LENGTH[1])  # 1/Δl
TINY = sp.Rational(1, 10**30)
FILM = sp.Rational(1, 30)  # of the bed's step: thinner water at a face is a film

rise, *velocity = Field("state", 3)
rest_depth, rest_level = Field("rest_depth")[0], Field("rest_level")[0]
h = let("h", rest_depth + rise)
lag = Field("lag").entry(0)  # how far the velocities are behind the surface, in seconds

carrier = tuple(Field("carrier", 2))  # the velocity that transports: u*, or that of the noise
carried = tuple(Field("carried", 2))  # the velocity that is transported
# 1 for the flow, whose transport looks ahead to mid-step. 0 for the noise, which takes two stages.
of_flow = real("of_flow")


def back(value: Expr, axis: int) -> Expr:
    return shift(value, axis, -1)


def on(value: Expr, axis: int) -> Expr:
    return shift(value, axis, 1)


def mean_back(value: Expr, axis: int) -> Expr:
    return let("both", value + back(value, axis)) / 2


def surface_step(axis: int) -> Expr:
    """η after a face, less η before it."""
    parts = (let("step", part - back(part, axis)) for part in (rest_level, rise))
    return let("surface_step", sum(parts))


class Pair(NamedTuple):
    """Of a face: its two cells. Of a cell: its two faces along an axis."""

    before: Expr
    after: Expr


def pairs(name: str) -> list[Pair]:
    return [Pair(Field(name)[2 * axis], Field(name)[2 * axis + 1]) for axis in AXES]


DEPTHS, OUTFLOWS = pairs("depths"), pairs("outflows")


def bed_step(axis: int) -> Expr:
    return let("bed_step", surface_step(axis) - let("depth_step", h - back(h, axis)))


def depths_over_the_sill(axis: int) -> Pair:
    """Each cell's water above the bed of the face.

    A shoreline needs the higher of the two beds, but over rough, deep ground that slows and damps
    a wave. So the sill is lowered towards their mean, by no more than the water that covers it.
    Without slopes it lets no more pass than the two cells hold on average, which keeps flow down a
    slope at its depth. With them, `slack` is large.
    """
    step, left, right = surface_step(axis), back(h, axis), h
    above = (
        let("above", sp.Max(0, let("held", sp.Min(left, right - step)))),
        let("above", sp.Max(0, let("held", sp.Min(right, left + step)))),
    )
    to_the_mean = abs(bed_step(axis)) / 2
    covering = let("covering", sp.Min(*above))
    room = let("spare", sp.Max(left, right) - sp.Max(*above)) / 2 + real("slack")
    lowering = let("lowering", sp.Min(to_the_mean, 2 * covering, room))
    return Pair(above[0] + lowering, above[1] + lowering)


def face_depth(axis: int) -> Expr:
    """The mass that a face's velocity stands for. Water below the sill does not move with it."""
    return let("face_depth", sum(DEPTHS[axis])) / 2


def depths() -> Kernel:
    stores = dict[Expr, Expr]()
    for axis in AXES:
        stores |= dict(zip(DEPTHS[axis], depths_over_the_sill(axis), strict=True))
    return Kernel("staggered_depths", "The water on both sides of each face.", stores)


# The kick.

# To `ahead` steps after the surface's time: half a step, or none for an output.
tau = let("tau", lag + real("ahead") * dt)
# At the corner before a cell: (f + u tan φ/R)/h, and that times the discharge along y.
spin, turned_v = Field("corners", 2)
kicked_discharge = Field("kicked_discharge")[0]  # along x
drag, last_resistance = Field("drag", 2)


def corners() -> Kernel:
    f, curvature = (let("of_row", mean_back(row, 1)) for row in (sphere.coriolis, sphere.curvature))
    turning = f + curvature * mean_back(velocity[0], 1)
    depth = let("corner_depth", mean_back(let("row_depth", mean_back(h, 0)), 1))
    vorticity = let("spin", turning / sp.Max(depth, dry))
    discharge = mean_back(let("q", face_depth(1) * velocity[1]), 0)
    stores = {spin: vorticity, turned_v: vorticity * discharge}
    return Kernel("staggered_corners", "The planet's potential vorticity.", stores)


def coriolis(axis: int) -> Expr:
    """Sadourny's form, which does no work over any ground. v is turned by the new u."""
    if axis == 0:
        return let("coriolis", sphere.south * turned_v + sphere.north * on(turned_v, 1)) / 2
    turned_u = let("turned", spin * let("both", kicked_discharge + back(kicked_discharge, 1)))
    return -let("coriolis", turned_u + on(turned_u, 0)) / 4


def wind(axis: int) -> Expr:
    stress = mean_back(Field(f"stress_{'xy'[axis]}")[0], axis)
    return let("wind", air.felt_by(face_depth(axis)) * stress / sp.Max(face_depth(axis), dry))


def bed_drag() -> Kernel:
    """Manning's k = τ g n² / h^(4/3), and 1 + k |U| with the last speed."""
    per_root = inverse_cbrt(sp.Max(h, dry))
    k = let("k", let("factor", tau * g) * Field("manning_squared")[0] * per_root**4)
    speed = sp.sqrt(sum(let("both", velocity[i] + on(velocity[i], i)) ** 2 for i in AXES)) / 2
    return Kernel(
        "staggered_drag", "The bed's friction.", {drag: k, last_resistance: 1 + k * speed}
    )


def upwind(pushed: Expr, before: Expr, after: Expr) -> Expr:
    """By weights. Of several choices by one condition, GCC makes slow masked loads."""
    forward = let("forward", select(pushed > 0, 1.0, 0.0))
    return let("upwind", forward * before + let("backward", 1 - forward) * after)


def resistance(axis: int, pushed: Expr) -> Expr:
    """1 + k |U|, in the cell that the water comes from.

    The last speed is exact in steady flow. The speed that the implicit equation gives is the least
    that counts, so water that starts from rest does not overshoot.
    """
    k, last = (upwind(pushed, back(value, axis), value) for value in (drag, last_resistance))
    implicit = sp.S.Half + sp.sqrt(sp.Rational(1, 4) + k * abs(pushed))
    return let("resistance", sp.Max(last, implicit))


def kick(variant: Kick) -> Kernel:
    axis = variant.axis
    pressure = -let("factor", g * PER[axis]) * surface_step(axis)
    turning = coriolis(axis) if variant.rotating else 0
    acceleration = let("acceleration", pressure + turning + (wind(axis) if variant.wind else 0))
    pushed = let("pushed", velocity[axis] + tau * acceleration)
    slowed = pushed / resistance(axis, pushed) if variant.friction else pushed
    upwind_depth = select(pushed > 0, *DEPTHS[axis])
    stores = {carrier[axis]: select(upwind_depth > dry, slowed, 0)}
    if variant.rotating and axis == 0:
        stores[kicked_discharge] = face_depth(0) * stores[carrier[0]]
    return Kernel(variant.name, "The velocity after pressure, rotation and friction.", stores)


def fall_behind() -> Kernel:
    stores = {Field("next_lag").entry(0): dt / 2}
    return Kernel("staggered_lag", "A step leaves the velocities half a step behind.", stores)


# The transport.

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
    """What a cell's two faces have in common."""
    ends = carrier[axis], on(carrier[axis], axis)
    return sp.Max(0, let("least", sp.Min(*ends))) + sp.Min(0, let("most", sp.Max(*ends)))


def compressed() -> Expr:
    """How far the carrier lifts a cell's surface as it moves with it, over `looking_ahead` steps.

    That is one step if momentum is carried too, and half of one if it is not. Water that passes
    through at one speed only follows the bed. The surface's slope undoes that for the share
    `sloped`, and the rest is left out, so that flow down a slope keeps its depth.
    """
    gain = sum(
        own_depths(axis).before * carrier[axis] * REACH[axis].before
        - own_depths(axis).after * on(carrier[axis], axis) * REACH[axis].after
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
    """Water that is stretched over a whole cell keeps half of its depth."""
    return let("lifted", sp.Max(depth / 2, depth + lift))


def still_upwind(speeds: Sequence[Expr]) -> Expr:
    """The share of a slope that reaches a face at mid-step: 1 less the Courant number."""
    crossed = sum(
        abs(speed) * let("factor", of_flow * dt * PER[i]) for i, speed in enumerate(speeds)
    )
    return let("share", sp.Max(0, 1 - crossed))


def surface_slope(axis: int, lift: Expr) -> Expr:
    """From the lifted surface above the sills, so that a dry bank counts as level."""
    before, after = (
        select(depth > 0, lifted(depth, change), 0)
        for depth, change in zip(DEPTHS[axis], (back(lift, axis), lift), strict=True)
    )
    step = let("step", after - before)
    centre = [let("centre", carrier[i] + on(carrier[i], i)) / 2 for i in AXES]
    return let("slope", monotonised_central((step, on(step, axis))) * still_upwind(centre))


def sheet_depth(axis: int) -> Expr:
    """Up to this, a cell's own depth passes its faces without the surface's slope.

    To that slope, rain that runs down a hill is a flight of shorelines, and would pass with half
    its depth. A sheet is told by depths that are alike, and thin beside the bed's step.
    """
    around = back(h, axis), h, on(h, axis)
    least, most = let("least", sp.Min(*around)), let("most", sp.Max(*around))
    stair = let("stair", sp.Max(abs(bed_step(axis)), abs(on(bed_step(axis), axis))))
    return let("sheet", sp.Min(h, 6 * least - 4 * most, 5 * stair - 3 * least))


def exchange(axis: int) -> Expr:
    """A speed at which both cells of a face send water, so that the jump between them is damped.

    A noise that is drawn from the flow makes short waves, and is then drawn from those. With
    nothing else in the scheme to damp them, it would grow without end.
    """
    return let("exchange", real("damping") * sp.sqrt(g * face_depth(axis))) / 2


def outflows(variant: Outflows) -> Kernel:
    """q = ĥ u* for the faces that a cell's water leaves by. A cell that would drain gives less."""
    lift = 0 if variant.of_noise else compression if variant.order == 2 else compressed()
    wanted: dict[Expr, Expr] = {}
    loss = sp.S.Zero
    for axis in AXES:
        for side, sign in enumerate((-1, 1)):
            speed = sp.Max(0, sign * shift(carrier[axis], axis, side))
            speed += shift(exchange(axis), axis, side) if variant.of_noise else 0
            depth = lifted(own_depths(axis)[side], lift)
            if variant.order == 2:
                depth = sp.Max(0, let("depth", depth + sign * surface_slope(axis, lift)))
            if variant.order == 2 and not variant.of_noise:
                sheet = sp.Min(own_depths(axis)[side], sheet_depth(axis))
                depth = sp.Max(depth, let("least", sheet))
            wanted[OUTFLOWS[axis][side]] = q = let("q", depth * let("speed", speed))
            loss = let("loss", loss + q * REACH[axis][side])
    allowed = let("allowed", h / sp.Max(h, loss, TINY))
    stores = {target: allowed * q for target, q in wanted.items()}
    return Kernel(variant.name, "What leaves each cell.", stores)


def extension() -> Kernel:
    """A face that is dry or holds a film is carried with the mean velocity of the water around it.

    Its own zero, or the speed of a sliding film, would pass to the water that leaves or reaches a
    shore. That is an error of first order.
    """
    around = list(product(AXES, (-1, 1)))
    stores = {}
    for axis in AXES:
        mass = select(face_depth(axis) > dry, face_depth(axis), 0)
        momentum = let(
            "momentum", sum(shift(mass, *to) * shift(carrier[axis], *to) for to in around)
        )
        mean = momentum / sp.Max(let("mass", sum(shift(mass, *to) for to in around)), dry)
        film = sp.Max(dry, let("film", sp.Min(FILM * abs(bed_step(axis)), real("film_depth"))))
        stores[carried[axis]] = select(face_depth(axis) > film, carrier[axis], mean)
    return Kernel("staggered_extension", "The velocity, also beside the water.", stores)


def velocity_slopes() -> Kernel:
    stores = {}
    for axis, along in product(AXES, AXES):
        across = mean_back(carrier[1 - axis], axis)
        speeds = {axis: carrier[axis], 1 - axis: let("across", across + on(across, 1 - axis)) / 2}
        slope = monotonised_central(steps_of(carried[axis], along))
        stores[slopes[axis][along]] = slope * still_upwind([speeds[i] for i in AXES])
    return Kernel("staggered_slopes", "Limited slopes of the velocities.", stores)


def discharge(axis: int) -> Expr:
    return let("q", back(OUTFLOWS[axis].after, axis) - OUTFLOWS[axis].before)


def crossings(axis: int) -> Pair:
    """The depths that cross a cell's two faces in the step, counted along the axis."""
    q = discharge(axis)
    return Pair(
        let("crossing", q * REACH[axis].before), let("crossing", on(q, axis) * REACH[axis].after)
    )


def face_crossings(axis: int, along: int) -> Pair:
    """The same for a face's own cell, which is half of each cell beside it."""
    if along == axis:
        centre = let("centre", sum(crossings(axis))) / 2
        return Pair(back(centre, axis), centre)
    return Pair(*(mean_back(crossing, axis) for crossing in crossings(along)))


def advected(axis: int, order: int) -> tuple[Expr, Expr]:
    """A face's velocity and mass after the transport, which conserves their product."""
    u = carried[axis]
    mass, inflow, momentum, around = face_depth(axis), sp.S.Zero, sp.S.Zero, [u]
    for along in AXES:
        before, after = face_crossings(axis, along)
        slope = slopes[axis][along] if order == 2 else sp.S.Zero
        for inward, side in ((before, -1), (-after, 1)):
            other = shift(u, along, side)
            entering = let("entering", sp.Max(0, inward))
            brought = let("brought", other - u - side * shift(slope, along, side))
            taken = let("leaving", entering - inward) * side * slope
            momentum = let("momentum", momentum + entering * brought - taken)
            mass, inflow = let("mass", mass + inward), let("inflow", inflow + entering)
            around.append(other)
    new = let("advected", u + momentum / sp.Max(mass, inflow, dry))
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


def transport(variant: Transport) -> Kernel:
    loss = let("loss", sum(let("net", crossings(i).after - crossings(i).before) for i in AXES))
    new_rise = let("new_rise", sp.Max(rise - loss, -rest_depth))
    new_velocity: Vector = carried
    if variant.order:
        moved = [advected(axis, variant.order) for axis in AXES]
        new_velocity = tuple(u for u, _ in moved)
    if variant.halfway:
        new_rise = let("both", Field("base")[0] + new_rise) / 2
        new_velocity = tuple(halfway(axis, *moved[axis]) for axis in AXES)

    waves = let("factor", of_flow * g * dt**2 * (PER[0] ** 2 + PER[1] ** 2)) * (h - loss)
    crossed = let("crossed", sum(abs(carrier[i]) * let("factor", dt * PER[i]) for i in AXES))
    overdrawn = loss > h * sp.Rational(100_001, 100_000) + dry / 1000  # by a side's withdrawal
    refused = overdrawn | (broken(loss + crossed + sum(new_velocity)) > 0)
    squared_courant = select(refused, REJECTED, sp.Max(waves, crossed**2))
    return Kernel(
        variant.name,
        "Carry mass and momentum.",
        stores=dict(zip(Field("result", 3), (new_rise, *new_velocity), strict=True)),
        maxima={courant.entry(integer("first_courant") + Y): squared_courant},
    )


def noise_carrier() -> Kernel:
    """Noise crosses a face only if there is water on both sides."""
    noise = Field("noise_velocity", 2)
    stores = {
        carrier[axis]: select(sp.Min(*DEPTHS[axis]) > dry, mean_back(noise[axis], axis), 0)
        for axis in AXES
    }
    return Kernel("staggered_noise_carrier", "The noise's velocity on the faces.", stores)


def kernels() -> list[Kernel]:
    either = (False, True)
    return [
        depths(),
        corners(),
        bed_drag(),
        *(kick(Kick(*options)) for options in product(AXES, either, either)),
        *(kick(Kick(axis, True, rotating, wind=True)) for axis, rotating in product(AXES, either)),
        fall_behind(),
        noise_carrier(),
        Kernel("staggered_compression", "The carrier's lift.", {compression: compressed()}),
        *(outflows(Outflows(order)) for order in (1, 2)),
        outflows(Outflows(2, of_noise=True)),
        extension(),
        velocity_slopes(),
        *(transport(Transport(order)) for order in (0, 1, 2)),
        transport(Transport(2, halfway=True)),
    ]
