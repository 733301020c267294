"""The sides of sides.py, for the staggered scheme.

Once in each attempt, a kernel of the side's kind fills the table `outside`, with X along the side.
The ghost cells, which start as copies, then take its water, and the side's faces its velocity.
"""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, X, Y, integer, let, moved, real, select, substituted

from ..core.clock import time
from ..core.lu import dt
from ..core.primitives import TINY, modulo
from . import sides as shared
from . import subgrid
from .sides import Water, inward, normal, side_column, side_row
from .staggered import dry, g, rest_depth
from .storage import Storage

state = Field("state")


def inward_velocity(row: Expr, column: Expr, face: str) -> Expr:
    """The inward velocity at a cell's "outer" or "inner" face."""
    place = row + integer(f"{face}_row"), column + integer(f"{face}_column")
    return let("u", inward * state.at(normal, *place))


class Outside(NamedTuple):
    rise: Expr  # of the ghost cells above the side's own
    least: Expr  # inward velocity
    most: Expr
    v: Expr  # of what comes in
    q: Expr = 0  # inward, where the side sets it


TABLE = Outside(*(Field("outside").entry(X, plane) for plane in range(5)))


def gain_in_speed(depth: Expr, rise: Expr) -> Expr:
    """2√(g (depth + rise)) − 2√(g depth), without the cancellation."""
    c, risen = (let("c", sp.sqrt(g * sp.Max(0, value))) for value in (depth, depth + rise))
    change = select(depth > 0, sp.Max(rise, -depth), sp.Max(0, depth + rise))
    return let("gain", 2 * g * change / sp.Max(c + risen, dry))


@dataclass(frozen=True)
class Beside:
    """The water beside a side or the edge of a mask, with a method for each kind of side."""

    family: str  # of its kernels
    inner: Water  # its depth is over the wet share of the cell
    level: Expr
    arriving: Expr  # the inward velocity further in
    breadth: Expr = sp.S.One  # the wet length of the face, over the usual length
    uniform_speed: Expr = None  # on a unit slope, if a table gives it

    def radiating(self, outer_level: Expr, u: Expr, v: Expr, swept_out: Expr) -> Outside:
        """The incoming invariant u + 2c is the outer water's, and the depth the grid's (Flather).

        Water leaves at most at critical speed, unless it is `swept_out`. It pours in at that speed.
        """
        inner = self.inner
        rise = let("outer_rise", sp.Max(outer_level - self.level, -inner.h))
        outer = Water(let("outer_depth", inner.h + rise), u, v)
        inflow = let("inflow", u + gain_in_speed(inner.h, rise))
        poured = shared.supercritical_inflow(outer)
        pours = (inflow > inner.c) & ~swept_out
        speed = select(swept_out, self.arriving, select(pours, poured.u, sp.Max(inflow, -inner.c)))
        return Outside(select(pours, poured.h - inner.h, 0), speed, speed, v)

    def incoming(self, wave: Expr) -> Outside:
        """A simple wave on the water that was there before."""
        rest_depth, rest_u, rest_v, _, rest_level = (Field("rest").entry(X, n) for n in range(5))
        u = let("u_wave", rest_u + gain_in_speed(rest_depth, wave))
        return self.radiating(rest_level + wave, u, rest_v, self.arriving < -self.inner.c)

    def sea(self, outer_level: Expr, u: Expr) -> Outside:
        depth = let("sea_depth", sp.Max(0, self.inner.h + outer_level - self.level))
        swept_out = shared.passes_its_jump(Water(self.inner.h, self.arriving, 0), depth)
        return self.radiating(outer_level, u, sp.S.Zero, swept_out)

    def held_level(self) -> Outside:
        given = let("given", shared.stage_value(X) - shared.jet_head(self.inner.u))
        return self.sea(given, shared.slow_flow.entry(X))

    def surface(self) -> Outside:
        """A given level. The kick moves the side's faces like any other."""
        h, u, _ = self.inner
        rise = let("rise", sp.Max(shared.stage_value(X) - self.level - shared.jet_head(u), -h))
        given = Outside(rise, -(10**30), sp.sqrt(g * (h + rise)), 0)
        recorded = time + shared.stage_offset * dt <= real("series_end")
        return Outside(
            *(select(recorded, *pair) for pair in zip(given, self.incoming(0), strict=True))
        )

    def discharge(self) -> Outside:
        q = shared.given_discharge(self.inner, X, self.breadth)
        depth = let("depth", sp.Max(self.inner.h, shared.critical_depth(q)))
        speed = let("speed", q / sp.Max(depth, dry))
        return Outside(depth - self.inner.h, speed, speed, 0, self.breadth * q)

    def outflow(self) -> Outside:
        speed = shared.uniform_flow(Water(self.inner.h, self.arriving, 0), X, self.uniform_speed)
        return Outside(0, speed, speed, 0)

    @cache
    def kernels(self) -> dict[str, Kernel]:
        kinds = {
            "incoming": self.incoming(shared.stage_value(X)),
            "sea": self.sea(shared.stage_value(X), sp.S.Zero),
            "level": self.held_level(),
            "surface": self.surface(),
            "discharge": self.discharge(),
            "outflow": self.outflow(),
        }
        family, inner = self.family, self.inner
        return {
            "section": shared.section(family, inner, self.level),
            "shares": shared.discharge_shares(family, inner, self.level, self.breadth),
            "slow_flow": shared.slow_flow_kernel(family, inner, inner.u, real("response")),
            **{
                kind: Kernel(
                    f"{family}_side_{kind}",
                    f"The water beyond a side of the kind `{kind}`.",
                    dict(zip(TABLE, outside, strict=True)),
                )
                for kind, outside in kinds.items()
            },
        }


def wet_part(cell: Storage) -> tuple[Expr, Expr]:
    """The wet share of a cell, and the depth over that share."""
    share = let("wet", sp.Max(cell.wet_share, TINY))
    return share, let("h", cell.h / share) if cell.tabled else cell.h


def uniform_speed(cell: Storage, axis: Expr, row: Expr, column: Expr) -> Expr:
    """The speed of uniform flow through a face on a unit slope, or None without subgrid tables."""
    if not cell.tabled:
        return None
    own, face = real("own_level"), subgrid.Face(axis)
    speed = moved(face.at(let("over", sp.Max(0, own - face.sill))).speed, row, column)
    return substituted(
        speed, own, moved(subgrid.unmoved_level, cell.row, cell.column) + cell.plane(0)
    )


@cache
def beside_a_side(scheme: Storage) -> Beside:
    cell = scheme.at(side_row, side_column)
    u, arriving = (inward_velocity(side_row, side_column, face) for face in ("outer", "inner"))
    (share, depth), v = wet_part(cell), state.at(3 - normal, side_row, side_column)
    face = side_row + integer("outer_row"), side_column + integer("outer_column")
    speed = uniform_speed(cell, normal - 1, *face)
    return Beside(scheme.name, Water(depth, u, v), cell.eta, arriving, share, speed)


@cache
def imposing() -> list[Kernel]:
    """The kernels that apply `outside` to ghost cells and faces.

    Along a periodic axis they reach beyond the side's ends.
    """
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
    # With subgrid tables a level can fall by more than the cell's volume over its area.
    risen = sp.Max(state[0] + beyond.rise, -rest_depth)
    ghosts = {state[0]: risen, v: select(along + integer("wraps") > 0, brought, v)}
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
