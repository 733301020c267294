"""The staggered scheme in water that is a hundred times deeper than its waves.

There the depth is that of still water, H, in all the forces:

    ∂u/∂t = −g ∇η + Coriolis + wind/H − C |u| u/H,        ∂η/∂t = −∇·((H + rise) u)

The rise stays in the discharge. It costs little, and over an ocean its effect on a wave's speed
adds up to ten times all else that is left out. It is taken at mid-step, as in the full equations.
With that of the step's start, a wave on a long shelf grows by some percent.

No cell falls dry or gets wet, no flow is critical and no wave is steep. tile_classes.py finds
where that holds, and fills the map `still`: H in those cells, 0 where a tile sleeps, and −1
elsewhere. So water that sleeps is as a coast, which nothing crosses.
"""

from functools import cache

import sympy as sp

from lugen.steps import variant_name
from lugen.symbolic import AXES, Expr, Field, Kernel, Y, integer, let, select

from ..core.assumptions import Assumption, Becomes
from ..core.clock import courant
from ..core.lu import dt
from . import staggered_damping as damping
from . import staggered_kick as kick
from . import staggered_transport as transport
from . import weirs
from .staggered import DEPTHS, advecting, back, h, rest_depth, rise

H, *ON_FACES = Field("still", 3)
still_spin, still_drag = Field("still_spin")[0], Field("still_drag")[0]  # f/H and C/H
risen = Field("risen")[0]  # the rise at mid-step
SCRATCH = ("depths", "corners", "drag", "outflows")


def face_depth(axis: int) -> Expr:
    """The still depth at a face: `staggered.depths_over_the_sill` for a level surface."""
    shallower = let("shallower", sp.Min(H, back(H, axis)))
    return let("still_depth", sp.Min(let("both", H + back(H, axis)) / 2, 3 * shallower))


@cache
def coefficients(rotating: bool, friction: bool) -> Kernel:
    stores = {ON_FACES[axis]: face_depth(axis) for axis in AXES}
    stores |= {still_spin: kick.potential_vorticity(H, 0)} if rotating else {}
    stores |= {still_drag: kick.drag_per_depth(H)} if friction else {}
    name = variant_name("linear_coefficients", rotating=rotating, friction=friction)
    return Kernel(name, "What depends on the depth of still water alone.", stores)


@cache
def mid_step() -> Kernel:
    stores = {risen: rise - dt / 2 * H * damping.div(advecting)}
    return Kernel("linear_mid_step", "The rise of a linear wave at mid-step.", stores)


def _assumption() -> Assumption:
    in_cell, at_corner = H >= 0, sp.Min(ON_FACES[0], back(ON_FACES[0], 1)) >= 0
    vorticity = kick.corners().stores[kick.spin]
    terms = {
        h: Becomes(H),
        rest_depth: Becomes(H),
        vorticity: Becomes(still_spin, at_corner),
        kick.spin: Becomes(still_spin),
        kick.turned_v: Becomes(kick.corners().stores[kick.turned_v]),
        kick.drag: Becomes(0),  # of the implicit equation: a weak friction needs none
        transport.new_rise(): Becomes(rise - transport.loss()),
    }
    stores = {
        kick.drag: Becomes(0, in_cell),
        kick.last_resistance: Becomes(1 + kick.tau * still_drag * kick.speed, in_cell),
        # The step's limit, from the state before it, is enough here.
        courant.entry(integer("first_courant") + Y): Becomes(0),
    }
    for axis, depth in enumerate(ON_FACES):
        at_face, u = depth >= 0, advecting[axis]
        discharge = let("q", (depth + select(u > 0, back(risen, axis), risen)) * u)
        stores |= dict.fromkeys(DEPTHS[axis], Becomes(depth, at_face))
        terms |= dict.fromkeys(DEPTHS[axis], Becomes(depth))
        terms |= {
            transport.discharge(axis): Becomes(discharge, at_face),
            weirs.excess(axis): Becomes(0, at_face),
            damping.discharge(axis): Becomes(let("q", depth * u)),
            damping.gentleness(axis): Becomes(1),
        }
    return Assumption("linear", terms, stores)


LINEAR = _assumption()
