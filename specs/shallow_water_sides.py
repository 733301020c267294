"""Ghost cells of the sides that water can cross. One kernel of each kind serves all four sides."""

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, X, Y, integer, let, moved, real, select

from .clock import time
from .lu import dt
from .primitives import interpolate, inverse_cbrt

g, dry, z = real("gravity"), real("dry_depth"), Field("bed")[0]
state = Field("state")
normal = integer("normal")  # the plane of the momentum across this side: 1 or 2
inward = real("inward")  # 1 on the west and south sides, −1 on the others
stage_time = let("stage_time", time + real("stage_offset") * dt)
signal = interpolate(Field("series"), integer("samples"), stage_time)

# The nearest cell of the grid, and its place along the side.
row = let("row", sp.Min(sp.Max(Y, 0), integer("rows") - 1))
column = let("column", sp.Min(sp.Max(X, 0), integer("columns") - 1))
along = select(sp.Eq(normal, 1), row, column)

h = moved(state[0], row, column)
u = let("u", inward * moved(state[normal], row, column) / sp.Max(h, dry))  # positive inward
v = let("v", moved(state[3 - normal], row, column) / sp.Max(h, dry))
c = let("c", sp.sqrt(g * h))
h0, u0, v0, share = (Field("edge").entry(along, plane) for plane in range(4))  # at the start of the run

Ghost = tuple[Expr, Expr, Expr]  # depth, inward and tangential velocity


def radiating(wave: Expr) -> Ghost:
    """The outgoing Riemann invariant is the grid's; the incoming one is a wave's on the initial state."""
    c0, c_wave = let("c0", sp.sqrt(g * h0)), let("c_wave", sp.sqrt(g * sp.Max(0, h0 + wave)))
    # Both invariants as departures from the grid's own state, so that a lake at rest gets exactly its own.
    excess = let("excess", let("du", u0 - u) + 2 * let("dc", c0 - c) + 4 * let("lift", c_wave - c0))
    excess = select(u < -c, 0, let("gain", sp.Max(excess, -4 * c)))  # no wave enters against a fast outflow
    depth = let("depth", sp.Max(0, h + excess * (c + excess / 8) / (2 * g)))
    inflow = let("inflow", u + excess / 2)
    # Where the inflow outruns its waves, nothing travels out and the outside sets everything.
    u_wave = let("u_wave", u0 + 2 * let("lift", c_wave - c0))
    swept = (u_wave > c_wave) & (inflow > c + excess / 4)
    return (select(swept, sp.Max(0, h0 + wave), depth), select(swept, u_wave, inflow), select(inflow > 0, v0, v))


def surface() -> Ghost:
    """A given level, the grid's normal velocity and no tangential one; open once the series ends.

    A level alone can drive water in at its wave speed at most. Faster inflow would feed on itself.
    """
    depth = let("depth", sp.Max(0, signal - z))
    given = (depth, sp.Min(u, sp.sqrt(g * depth)), 0)
    a, b, c = (select(stage_time <= real("series_end"), *pair) for pair in zip(given, radiating(0), strict=True))
    return a, b, c


def unit_discharge() -> Expr:
    """m²/s into the grid. An outflow takes no more than critical flow can bring."""
    return let("q", sp.Max(signal * share, -h * c))


def discharge() -> Ghost:
    q = unit_discharge()
    cubed = let("cubed", sp.Max(q**2 / g, dry**3))
    depth = let("depth", sp.Max(h, select(q > 0, cubed * inverse_cbrt(cubed) ** 2, 0)))  # at least critical
    return depth, q / sp.Max(depth, dry), 0


def ghost_kernel(kind: str, ghost: Ghost) -> Kernel:
    depth, across, beside = ghost
    stores = {state[0]: depth, state[normal]: inward * depth * across, state[3 - normal]: depth * beside}
    return Kernel(f"sw_side_{kind}", f"Ghost cells of a side of the kind `{kind}`.", stores)


def kernels() -> list[Kernel]:
    mass_flux = {Field("faces")[1]: 2 * inward * unit_discharge()}
    return [
        ghost_kernel("incoming", radiating(signal)),
        ghost_kernel("surface", surface()),
        ghost_kernel("discharge", discharge()),
        Kernel("sw_side_volume", "Let exactly the given discharge through a side's faces.", mass_flux),
    ]
