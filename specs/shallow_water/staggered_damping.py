"""A damping of the staggered scheme's shortest waves.

Waves of a few cells cannot enter shallower water, and would come back as a false second wave. Every
few steps the velocities feel a pressure that opposes ripples in the divergence d of the discharge:

    u ← u − ∇(∇·(K ∇d)),        K = s Δl² / (16 h (1/Δx² + 1/Δy²))

Δl is the spacing along each axis. A wave of number k decays as k⁴. What has no divergence is left
alone: a steady river, an eddy, a wind's set-up. No water is moved, and nothing acts across a shore
or a levee.

s fades with the waves' Courant number, so that short steps do not damp more. It is zero in steep
waves. This pressure does not conserve their momentum, and would give a bore the wrong speed.

d is that of the velocity at the surface's time. The energy that the leapfrog conserves holds that
velocity's square, so it falls while s ≤ 1, however seldom this is done. With the lagging velocity,
some waves would resonate.
"""

from functools import cache

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, real, select

from ..core import sphere
from ..core.clock import flag, is_set
from ..core.lu import dt
from ..core.primitives import TINY, modulo, ramp
from .staggered import DEPTHS, PER, advecting, back, dry, g, h, on, velocity

# The surface's step from cell to cell, over the depth, at which the damping is off and on.
STEEP = sp.Rational(10, 100), sp.Rational(3, 100)

STRENGTH = 0.85  # s
GAPS = {"first_gap": 2, "second_gap": 7}  # steps

divergence = Field("divergence")[0]
diffusion = tuple(Field("diffusion", 2))  # K ∇d
damped = tuple(Field("damped", 2))


def div(fluxes: tuple[Expr, ...]) -> Expr:
    along_x = let("net", on(fluxes[0], 0) - fluxes[0])
    along_y = let("net", sphere.north * on(fluxes[1], 1) - sphere.south * fluxes[1])
    return let("div", along_x * PER[0] + along_y * PER[1])


@cache
def due() -> Kernel:
    """Whether this step is damped.

    Two gaps alternate: with one, a wave could be at rest each time, and escape.
    """
    first, second = integer("first_gap"), integer("second_gap")
    phase = let("phase", modulo(integer("steps") + 1, first + second))
    ends_a_gap = sp.Eq(phase, 0) | sp.Eq(phase, first)
    stores = {integer("damping_due"): flag(is_set(integer("running")) & ends_a_gap)}
    return Kernel("staggered_damping_due", "Whether this step ends with the damping.", stores)


def discharge(axis: int) -> Expr:
    u = advecting[axis]
    return let("q", sp.Max(0, u) * DEPTHS[axis].before + sp.Min(0, u) * DEPTHS[axis].after)


@cache
def divergences() -> Kernel:
    return Kernel("staggered_divergence", "∇·q.", {divergence: div(tuple(map(discharge, AXES)))})


per_area = let("per_area", PER[0] ** 2 + PER[1] ** 2)


def courant(axis: int) -> Expr:
    return sp.sqrt(let("factor", g * dt**2 * per_area) * sp.Min(*DEPTHS[axis]))


def gentleness(axis: int) -> Expr:
    """1 in a gentle wave, and 0 in a steep one."""
    change = let("change", dt * sp.Max(abs(divergence), abs(back(divergence, axis))))
    return ramp(change / sp.Max(courant(axis) * sp.Min(*DEPTHS[axis]), TINY), STEEP)


@cache
def diffusions() -> Kernel:
    """The flux K ∇d. K is zero at the sides of the grid, and small where the depth changes much."""
    west, east, south, north = map(integer, ("west", "east", "south", "north"))
    inside = select((west <= X) & (east > X) & (south <= Y) & (north > Y), 1.0, 0.0)
    stores = {}
    for axis in AXES:
        length = let("length", 1 / sp.Max(PER[axis], sp.Rational(1, 10**9)))
        s = real("strength") * sp.Min(1, 2 * courant(axis)) * inside * back(inside, axis)
        s *= gentleness(axis)
        K = let("K", s * let("factor", 1 / (16 * per_area)) / sp.Max(h, back(h, axis), dry))
        stores[diffusion[axis]] = K * let("step", divergence - back(divergence, axis)) * length
    return Kernel("staggered_diffusion", "K ∇d.", stores)


@cache
def damping() -> Kernel:
    pressure, stores = div(diffusion), {}
    for axis in AXES:
        push = let("push", back(pressure, axis) - pressure) * PER[axis]
        stores[damped[axis]] = velocity[axis] + select(sp.Min(*DEPTHS[axis]) > dry, push, 0)
    return Kernel("staggered_damping", "The velocity without its shortest waves.", stores)


KEEPING = Kernel(
    "staggered_damped", "Keep the damped velocity.", dict(zip(velocity, damped, strict=True))
)
