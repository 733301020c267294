"""The edge of a mask that water leaves by.

The cells just outside it are ghost cells, whose bed goes on down the slope. Each takes the depth
of the lowest cell that it touches, and flows away as Manning's law says, so a river leaves near its
normal depth. Where the ground does not fall towards the edge it is kept dry, which makes a free
outfall. X counts them.
"""

import sympy as sp

from lugen.symbolic import AXES, Field, Kernel, X, let, real, select
from lugen.variants import OfWater

from ..core.lu import dt
from ..core.noise import added
from ..core.primitives import inverse_cbrt
from .stored_water import SCHEMES, Scheme, dry, in_both_precisions

# The row and column of the ghost cell, and of four neighbours inside, the lowest first.
cells = Field("outlet_cells", integral=True)
follows = Field("follows").entry(X)  # 1, or 0 at an outfall
# √S/n along the axis that leads out of the mask, with its sign, and 0 along the other.
conveyance = [Field("conveyance").entry(X, axis) for axis in AXES]


def outlet(scheme: Scheme) -> Kernel:
    ghost, *inside = (scheme.at(cells.entry(X, 2 * n), cells.entry(X, 2 * n + 1)) for n in range(5))
    # Above any neighbour's level, it would send water back.
    room = let("room", sp.Min(*(cell.eta for cell in inside)) - ghost.base_level)
    depth = let("depth", follows * sp.Max(0, let("held", sp.Min(inside[0].h, room))))
    stores = ghost.storing(depth)
    if not scheme.on_faces:
        for axis, K in enumerate(conveyance):
            uniform = K * depth * inverse_cbrt(sp.Max(depth, dry))
            speed = select(abs(K) > 0, uniform, inside[0].velocity(axis))
            stores[ghost.plane(1 + axis)] = depth * speed
    before = ghost.h + (ghost.plane(3) if scheme.compensated else 0)
    change = real("weight") * let("change", depth - before) / dt
    stores |= added({Field("passing").entry(X): change})
    return Kernel(OfWater(scheme.family, "outlet").name, "Set the ghost cells of a mask.", stores)


def kernels() -> list[Kernel]:
    return [in_both_precisions(outlet, scheme) for scheme in SCHEMES]
