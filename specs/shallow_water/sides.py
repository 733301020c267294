"""Sides that water can cross. One kernel of each kind serves all four sides.

Once in each attempt, `signal` averages a side's series over the step, and `section` and `shares`
sum along the side. In each stage, a kernel then sets the side's ghost cells, and another may
overrule its flux of mass.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, X, Y, integer, let, moved, real, select

from ..core.clock import time
from ..core.lu import dt
from ..core.primitives import TINY, average, interpolate, inverse_cbrt

g, dry = real("gravity"), real("dry_depth")
state, bed = Field("state"), Field("bed")[0]
normal = integer("normal")  # the plane of the momentum across this side: 1 or 2
inward = real("inward")  # 1 on the west and south sides, −1 on the others
stage_offset = real("stage_offset")  # the stage's time, as a share of the step
MASS = 1  # the plane of the faces that holds its flux


class Water(NamedTuple):
    h: Expr
    u: Expr  # inward
    v: Expr  # along the side

    @property
    def c(self) -> Expr:
        return let("c", sp.sqrt(g * self.h))


def water_at(row: Expr, column: Expr) -> Water:
    h = moved(state[0], row, column)
    across = moved(state[normal], row, column)
    beside = moved(state[3 - normal], row, column)
    return Water(h, let("u", inward * across / sp.Max(h, dry)), let("v", beside / sp.Max(h, dry)))


def either(condition: Expr, then: Water, otherwise: Water) -> Water:
    return Water(*(select(condition, a, b) for a, b in zip(then, otherwise, strict=True)))


# The series in this attempt. A straight line with its exact mean loses no pulse between two stages.
mean, change = Field("signal").entry(0), Field("signal").entry(1)


def signal_at(place: Expr) -> tuple[Expr, Expr]:
    """The mean and change of the series at a cell of the side.

    If all are alike, the stride is 0.
    """
    first = let("first", integer("signal_stride") * place)
    return Field("signal").entry(first), Field("signal").entry(first + 1)


def stage_value(place: Expr) -> Expr:
    own_mean, own_change = signal_at(place)
    return let("stage_value", own_mean + (stage_offset - sp.S.Half) * own_change)


@cache
def signal() -> Kernel:
    series = Field("series")
    samples = integer("samples")
    end = let("step_end", time + dt)
    stores = {
        mean: average(series, samples, time, end),
        change: interpolate(series, samples, end) - interpolate(series, samples, time),
    }
    return Kernel(
        "sw_side_signal", "The mean and the change of a side's series over the attempt.", stores
    )


@cache
def varying_signal() -> tuple[Kernel, Kernel]:
    """The kernels of a level that varies along the side.

    Each cell lies between two points, whose series are rows with the same knots.
    """
    knots = [Field("knots").entry(n) for n in (0, 1)]  # the number, with its fraction
    finding = {
        knot: interpolate(Field("series"), integer("samples"), when)
        for knot, when in zip(knots, (time, let("step_end", time + dt)), strict=True)
    }

    def level(knot: Expr) -> Expr:
        whole = let("whole", sp.Min(let("whole", sp.floor(knot)), integer("samples") - 2))
        of_points = []
        for point in (Field("points", integral=True).entry(X, n) for n in (0, 1)):
            before, after = (Field("point_levels").at(0, point, whole + n) for n in (0, 1))
            of_points.append(let("at_point", before + (knot - whole) * (after - before)))
        gap = let("gap", of_points[1] - of_points[0])
        return let("level", of_points[0] + Field("point_shares").entry(X) * gap)

    start, end = map(level, knots)
    stores = dict(zip(signal_at(X), ((start + end) / 2, end - start), strict=True))
    return (
        Kernel("sw_side_knots", "Where the attempt begins and ends in a side's series.", finding),
        Kernel("sw_side_levels", "The mean and the change of each cell's level.", stores),
    )


# Along the side at the start of the attempt. X counts the side's cells.
side_row = Field("side_cells", integral=True).entry(X, 0)
side_column = Field("side_cells", integral=True).entry(X, 1)
area, flow, weight, weighted_level = (Field("section").entry(n) for n in range(4))
shares, all_shares = Field("shares"), Field("all_shares").entry(0)


def section(family: str, water: Water, level: Expr) -> Kernel:
    h, u, _ = water
    sums = {area: h, flow: h * u, weight: h**2, weighted_level: h**2 * level}
    summary = "Sums along a side, for its mean velocity and level."
    return Kernel(f"{family}_side_section", summary, sums=sums)


def discharge_shares(family: str, water: Water, level: Expr, breadth: Expr = 1) -> Kernel:
    """A discharge is shared as Manning's depth^(5/3).

    Feeding each cell by its own depth would pump the water that sloshes along the side. So depths
    count from the side's mean level, but for water that is too far from that level to be the same
    river. A side that is all but dry is fed where critical flow of the discharge would stand.
    """
    h = water.h
    to_mean = let("to_mean", weighted_level / sp.Max(weight, TINY) - let("eta", level))
    most = let("most", sp.Max(0, h - abs(to_mean)))
    levelled = h + sp.Max(-most, let("held", sp.Min(to_mean, most)))
    critical = interpolate(Field("rating"), integer("rating_samples"), mean) - Field("sills").entry(
        X
    )
    depth = let("depth", sp.Max(let("levelled", levelled), let("critical", critical) / 4))
    share = let("share", breadth * depth**2 * inverse_cbrt(sp.Max(depth, TINY)))
    return Kernel(
        f"{family}_side_shares",
        "Each cell's share of a discharge.",
        {shares.entry(X): share},
        sums={all_shares: share},
    )


def supercritical_inflow(outer: Water) -> Water:
    """The water that enters where the inflow outruns its waves, so that none travels out.

    Slow outer water then pours in as critical flow.
    """
    sonic = let("sonic", sp.Max(0, outer.u + 2 * outer.c) / 3)
    return either(outer.u > outer.c, outer, Water(sonic**2 / g, sonic, outer.v))


def passes_its_jump(water: Water, sea_depth: Expr) -> Expr:
    """Whether a fast outflow sweeps the sea out: the sea is less deep than its hydraulic jump."""
    h, u, _ = water
    return (u < -water.c) & (g * sea_depth * (sea_depth + h) < 2 * h * u**2)


def jet_head(u: Expr) -> Expr:
    """The head that water loses by Bernoulli's law if it enters faster than the side's mean.

    A level alone says nothing of the speed of what comes in, so a jet would feed on itself.
    """
    mean_inflow = let("mean_inflow", sp.Max(0, flow) / sp.Max(area, dry))
    return let("head", sp.Max(0, sp.Max(0, u) ** 2 - mean_inflow**2) / (2 * g))


# A `level` side is still water that comes in at the side's own slow velocity.
slow_flow = Field("next_slow_flow")


def slow_flow_kernel(family: str, water: Water, u: Expr, response: Expr) -> Kernel:
    """ū ← ū + (Δt / response) (u − ū)

    A flow that changes slowly thus meets the given level, and a short wave leaves as by `sea`. The
    side is a mass beside a damper, so it feeds no mode of the basin.
    """
    old, share = Field("slow_flow").entry(X), sp.Min(1, dt / response)
    new = let("slow", old + let("share", share) * (u - old))
    stores = {slow_flow.entry(X): sp.Max(-water.c, let("held", sp.Min(new, water.c)))}
    return Kernel(f"{family}_side_slow_flow", "A side's recent velocity.", stores)


def slow_flow_in_volumes(water: Water, bed: Expr) -> Kernel:
    """The relaxation of ū in finite volumes, which store no velocity on the side.

    The velocity that would hold the level is twice as far from ū.
    """
    depth = let("depth", sp.Max(0, let("given", signal_at(X)[0] - bed) - jet_head(water.u)))
    holding = let("holding", water.u + 2 * let("dc", sp.sqrt(g * depth) - water.c))
    return slow_flow_kernel("sw", water, holding, 2 * real("response"))


def given_discharge(water: Water, along: Expr, breadth: Expr = 1) -> Expr:
    """m²/s into the grid, over the wet `breadth` of a face, as a share of the usual length.

    A withdrawal takes no more than critical flow can bring.
    """
    share = let("share", shares.entry(along) / sp.Max(all_shares, TINY))
    return let("q", sp.Max(mean * share * real("per_width") / breadth, -water.h * water.c))


def critical_depth(q: Expr) -> Expr:
    """The critical depth of an inflow, or 0 for an outflow."""
    cubed = let("cubed", sp.Max(q**2 / g, dry**3))
    return select(q > 0, cubed * inverse_cbrt(cubed) ** 2, 0)


def uniform_flow(water: Water, along: Expr, tabulated: Expr = None) -> Expr:
    """Manning's h^(2/3) √S / n, outward. The side does not draw it faster than critical.

    With a speed that is `tabulated` for a unit slope, the conveyance is √S alone.
    """
    h, conveyance = water.h, Field("conveyance").entry(along)
    of_depth = h * inverse_cbrt(sp.Max(h, dry)) if tabulated is None else tabulated
    uniform = let("uniform", conveyance * of_depth)
    return let("leaving", -sp.Min(uniform, sp.Max(water.c, -water.u)))


# At a ghost cell or a face: the nearest cell of the grid, and its place along the side.
row = let("row", sp.Min(sp.Max(Y, 0), integer("rows") - 1))
column = let("column", sp.Min(sp.Max(X, 0), integer("columns") - 1))
along = let("along", select(sp.Eq(normal, 1), row, column) - integer("side_start"))
inner = water_at(row, column)
h, u, v, c = *inner, inner.c


def radiating(outer: Water, swept_out: Expr) -> Water:
    """Ghost water with the grid's outgoing invariant u − 2c, and the outer water's u + 2c.

    No wave enters where it is `swept_out` by a fast outflow.
    """
    # As a departure from the grid's own state, so that a lake at rest gets exactly its own.
    excess = let("excess", let("du", outer.u - u) + 2 * let("dc", outer.c - c))
    excess = select(swept_out, 0, let("gain", sp.Max(excess, -4 * c)))
    depth = let("depth", sp.Max(0, h + excess * (c + excess / 8) / (2 * g)))
    inflow = let("inflow", u + excess / 2)
    passing = Water(depth, inflow, select(inflow > 0, outer.v, v))
    return either(inflow > c + excess / 4, supercritical_inflow(outer), passing)


def incoming(wave: Expr) -> Water:
    """A simple wave on the water that was there before, even if the bed has moved since.

    On land, `rest_depth` is minus the rise that would wet the cell.
    """
    rest_depth, rest_u, rest_v, rest_bed = (Field("rest").entry(along, n) for n in range(4))
    rest_depth = let("rest_depth", rest_depth - let("uplift", moved(bed, row, column) - rest_bed))
    depth = let("wave_depth", sp.Max(0, rest_depth + wave))
    lift = let("lift", let("c", sp.sqrt(g * depth)) - let("c", sp.sqrt(g * sp.Max(0, rest_depth))))
    return radiating(Water(depth, let("u_wave", rest_u + 2 * lift), rest_v), swept_out=u < -c)


def sea() -> Water:
    """Still water at a given level."""
    depth = let("sea_depth", sp.Max(0, stage_value(along) - bed))
    return radiating(Water(depth, sp.S.Zero, sp.S.Zero), swept_out=passes_its_jump(inner, depth))


def level() -> Water:
    depth = let("level_depth", sp.Max(0, let("given", stage_value(along) - bed) - jet_head(u)))
    outer = Water(depth, slow_flow.entry(along), sp.S.Zero)
    return radiating(outer, swept_out=passes_its_jump(inner, depth))


def surface() -> Water:
    """A given level, and the grid's normal velocity up to critical; open once the series ends."""
    depth = let("depth", sp.Max(0, let("given", stage_value(along) - bed) - jet_head(u)))
    given = Water(depth, sp.Min(u, sp.sqrt(g * depth)), 0)
    return either(time + stage_offset * dt <= real("series_end"), given, incoming(0))


def discharge() -> Water:
    """Ghost water at the grid's level, on its own bed, and at least at critical depth."""
    level_depth = let("level_depth", h + let("rise", moved(bed, row, column) - bed))
    q = given_discharge(inner, along)
    depth = let("depth", sp.Max(level_depth, critical_depth(q)))
    return Water(depth, q / sp.Max(depth, dry), 0)


def outflow() -> Water:
    return Water(h, uniform_flow(inner, along), v)


def ghost_kernel(kind: str, ghost: Water) -> Kernel:
    stores = {
        state[0]: ghost.h,
        state[normal]: inward * ghost.h * ghost.u,
        state[3 - normal]: ghost.h * ghost.v,
    }
    return Kernel(f"sw_side_{kind}", f"Ghost cells of a side of the kind `{kind}`.", stores)


def volume_kernel(kind: str, q: Expr) -> Kernel:
    summary = f"Let exactly its discharge through a side of the kind `{kind}`."
    return Kernel(f"sw_side_{kind}_volume", summary, {Field("faces")[MASS]: 2 * inward * q})


@cache
def riding_kernels(law: str, tracers: tuple[int, ...]) -> list[Kernel]:
    """Water comes in with the side's initial concentrations, and leaves with the grid's."""

    def concentration(k: int, entering: Expr) -> Expr:
        return select(
            entering, Field("outer").entry(along, k), moved(state[k], row, column) / sp.Max(h, TINY)
        )

    faces = Field("faces")
    ghosts = {state[k]: state[0] * concentration(k, inward * state[normal] > 0) for k in tracers}
    fluxes = {
        faces[MASS + k]: faces[MASS] * concentration(k, inward * faces[MASS] > 0) for k in tracers
    }
    return [
        Kernel(f"{law}_side_carried", "Tracers in a side's ghost cells.", ghosts),
        Kernel(f"{law}_side_carried_volume", "Tracers in a side's discharge.", fluxes),
    ]


@cache
def kernels() -> dict[str, Kernel]:
    water, ground = water_at(side_row, side_column), moved(bed, side_row, side_column)
    ghosts = {
        "incoming": incoming(stage_value(along)),
        "sea": sea(),
        "level": level(),
        "surface": surface(),
        "discharge": discharge(),
        "outflow": outflow(),
    }
    return {
        "section": section("sw", water, water.h + ground),
        "shares": discharge_shares("sw", water, water.h + ground),
        "slow_flow": slow_flow_in_volumes(water, ground),
        **{kind: ghost_kernel(kind, ghost) for kind, ghost in ghosts.items()},
        "discharge_volume": volume_kernel("discharge", given_discharge(inner, along)),
        "outflow_volume": volume_kernel("outflow", h * outflow().u),
    }
