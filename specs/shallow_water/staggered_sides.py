"""The sides of shallow_water_sides.py, for the staggered scheme.

Once in each attempt, a kernel of the side's kind fills the table `outside`, with X along the side.
The ghost cells, which start as copies, then take its water, and the side's faces its velocity.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, X, Y, integer, let, moved, real, select

from ..core.clock import time
from ..core.lu import dt
from ..core.primitives import modulo
from . import sides as shared
from .sides import Water, inward, normal, side_column, side_row
from .staggered import dry, g, h
from .staggered_centres import eta

state = Field("state")


def inward_velocity(row: Expr, column: Expr, face: str) -> Expr:
    """At a cell's "outer" or "inner" face."""
    place = row + integer(f"{face}_row"), column + integer(f"{face}_column")
    return let("u", inward * state.at(normal, *place))


def water_at(row: Expr, column: Expr) -> Water:
    beside = state.at(3 - normal, row, column)
    return Water(moved(h, row, column), inward_velocity(row, column, "outer"), beside)


class Outside(NamedTuple):
    rise: Expr  # of the ghost cells above the side's own
    least: Expr  # inward velocity
    most: Expr
    v: Expr  # of what comes in
    q: Expr = 0  # inward, where the side sets it


TABLE = Outside(*(Field("outside").entry(X, plane) for plane in range(5)))
inner = water_at(side_row, side_column)
level = moved(eta, side_row, side_column)
arriving = inward_velocity(side_row, side_column, "inner")


def gain_in_speed(depth: Expr, rise: Expr) -> Expr:
    """2√(g (depth + rise)) − 2√(g depth), without the cancellation."""
    c, risen = (let("c", sp.sqrt(g * sp.Max(0, value))) for value in (depth, depth + rise))
    change = select(depth > 0, sp.Max(rise, -depth), sp.Max(0, depth + rise))
    return let("gain", 2 * g * change / sp.Max(c + risen, dry))


def radiating(outer_level: Expr, u: Expr, v: Expr, swept_out: Expr) -> Outside:
    """The incoming invariant u + 2c is the outer water's, and the depth the grid's (Flather).

    Water leaves at most at critical speed, unless it is `swept_out`. It pours in at that speed.
    """
    rise = let("outer_rise", sp.Max(outer_level - level, -inner.h))
    outer = Water(let("outer_depth", inner.h + rise), u, v)
    inflow = let("inflow", u + gain_in_speed(inner.h, rise))
    poured = shared.pouring(outer)
    pours = (inflow > inner.c) & ~swept_out
    speed = select(swept_out, arriving, select(pours, poured.u, sp.Max(inflow, -inner.c)))
    return Outside(select(pours, poured.h - inner.h, 0), speed, speed, v)


def incoming(wave: Expr) -> Outside:
    """A simple wave on the water that was there before."""
    rest_depth, rest_u, rest_v, _, rest_level = (Field("rest").entry(X, n) for n in range(5))
    u = let("u_wave", rest_u + gain_in_speed(rest_depth, wave))
    return radiating(rest_level + wave, u, rest_v, swept_out=arriving < -inner.c)


def sea(outer_level: Expr, u: Expr) -> Outside:
    depth = let("sea_depth", sp.Max(0, inner.h + outer_level - level))
    swept_out = shared.passes_its_jump(Water(inner.h, arriving, 0), depth)
    return radiating(outer_level, u, sp.S.Zero, swept_out)


def held_level() -> Outside:
    given = let("given", shared.stage_value - shared.jet_head(inner.u))
    return sea(given, shared.slow_flow.entry(X))


def surface() -> Outside:
    """The kick moves the side's faces like any other."""
    rise = let("rise", sp.Max(shared.stage_value - level - shared.jet_head(inner.u), -inner.h))
    given = Outside(rise, -(10**30), sp.sqrt(g * (inner.h + rise)), 0)
    recorded = time + shared.stage_offset * dt <= real("series_end")
    return Outside(*(select(recorded, a, b) for a, b in zip(given, incoming(0), strict=True)))


def discharge() -> Outside:
    q = shared.given_discharge(inner, X)
    depth = let("depth", sp.Max(inner.h, shared.critical_depth(q)))
    speed = let("speed", q / sp.Max(depth, dry))
    return Outside(depth - inner.h, speed, speed, 0, q)


def outflow() -> Outside:
    speed = shared.uniform_flow(Water(inner.h, arriving, 0), X)
    return Outside(0, speed, speed, 0)


def of_kind(kind: str, outside: Outside) -> Kernel:
    summary = f"The water beyond a side of the kind `{kind}`."
    return Kernel(f"staggered_side_{kind}", summary, dict(zip(TABLE, outside, strict=True)))


@cache
def imposing() -> list[Kernel]:
    """At ghost cells and faces. Along a periodic axis they reach beyond the side's ends."""
    length = integer("side_length")
    place = let("place", select(sp.Eq(normal, 1), Y, X) - integer("side_start"))
    within = (place >= 0) & (place < length)  # there it needs no division, which is slow
    along = select(within, place, modulo(place + 8 * length, length))
    beyond = Outside(*(moved(entry, 0, along) for entry in TABLE))
    # The velocity along the side lies between two of its cells. That at its first end is left, as
    # is that at its last.
    before = Outside(*(moved(entry, 0, select(along > 0, along, length) - 1) for entry in TABLE))
    v = state[3 - normal]
    brought = let("brought", sum(select(one.most > 0, one.v, v) for one in (before, beyond))) / 2
    ghosts = {state[0]: state[0] + beyond.rise, v: select(along + integer("wraps") > 0, brought, v)}
    face = Field("advecting")[normal - 1]
    held = inward * sp.Max(beyond.least, let("held", sp.Min(inward * face, beyond.most)))
    volume = {Field("faces")[0]: sp.Max(0, real("sense") * beyond.q)}
    return [
        Kernel("staggered_side_ghosts", "The outer water, in a side's ghost cells.", ghosts),
        Kernel("staggered_side_faces", "The velocity through a side.", {face: held}),
        Kernel("staggered_side_volume", "Let exactly its discharge through a side.", volume),
    ]


@cache
def copies() -> Kernel:
    """The ghost cells of a part of a side start as copies too, where the rest is wall."""
    line, values = integer("line"), Field("values")
    source = moved(values[0], select(sp.Eq(normal, 1), Y, line), select(sp.Eq(normal, 1), line, X))
    return Kernel("staggered_side_copies", "Repeat the last line of cells.", {values[0]: source})


@cache
def kernels() -> dict[str, Kernel]:
    kinds = {
        "incoming": incoming(shared.stage_value),
        "sea": sea(shared.stage_value, sp.S.Zero),
        "level": held_level(),
        "surface": surface(),
        "discharge": discharge(),
        "outflow": outflow(),
    }
    return {
        "section": shared.section("staggered", inner, level),
        "shares": shared.discharge_shares("staggered", inner, level),
        "slow_flow": shared.remembering("staggered", inner, inner.u, real("response")),
        **{kind: of_kind(kind, outside) for kind, outside in kinds.items()},
    }
