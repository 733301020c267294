"""The edge of a mask that water leaves by.

The cells just outside it are ghost cells, whose bed goes on down the slope. Each takes the depth
of the lowest cell that it touches, and flows away as Manning's law says, so a river leaves near its
normal depth. Where the ground does not fall towards the edge it is kept dry, which makes a free
outfall. X counts them.
"""

import sympy as sp

from lugen.steps import (
    Apply,
    Family,
    Programs,
    Step,
    combinations,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, X, let, real, select

from ..core.lu import dt
from ..core.primitives import TINY, added, inverse_cbrt
from .crossings import adding_up
from .storage import SCHEMES, OwnWater, Storage, dry, in_both_precisions, storage_of

# The row and column of the ghost cell, and of four neighbours inside, the lowest first.
cells = Field("outlet_cells", integral=True)
follows = Field("follows").entry(X)  # 1, or 0 at an outfall
# √S/n along the axis that leads out of the mask, with its sign, and 0 along the other.
conveyance = [Field("conveyance").entry(X, axis) for axis in AXES]


def ghost_cell(scheme: Storage) -> tuple[Storage, Storage, Expr]:
    """Ghost cell X, the lowest cell that it touches, and the depth that it is given."""
    ghost, *inside = (scheme.at(cells.entry(X, 2 * n), cells.entry(X, 2 * n + 1)) for n in range(5))
    # Above any neighbour's level, it would send water back.
    room = let("room", sp.Min(*(cell.eta for cell in inside)) - ghost.base_level)
    depth = let("depth", follows * sp.Max(0, let("held", sp.Min(inside[0].h, room))))
    return ghost, inside[0], depth


def outlet(scheme: Storage) -> Kernel:
    ghost, feeding, depth = ghost_cell(scheme)
    stores = ghost.storing(depth)
    if not scheme.on_faces:
        for axis, K in enumerate(conveyance):
            uniform = K * depth * inverse_cbrt(sp.Max(depth, dry))
            speed = select(abs(K) > 0, uniform, feeding.velocity(axis))
            stores[ghost.plane(1 + axis)] = depth * speed
    for k in scheme.riding:
        stores[ghost.plane(k)] = depth * feeding.plane(k) / sp.Max(feeding.h, TINY)
    before = ghost.h + ghost.remainder
    change = real("weight") * let("change", depth - before) / dt
    stores |= added({Field("passing").entry(X): change})
    return Kernel(f"{scheme.name}_outlet", "Set the ghost cells of a mask.", stores)


def step(scheme: str | OwnWater) -> Step:
    storage = storage_of(scheme)
    setting = Apply(in_both_precisions(outlet, storage), on="entries", common=storage.unloaded)
    programs: Programs = {"after a stage": [setting], "after the step": [adding_up()]}
    return Step(programs, updates=("state", "passing", "totals"), shares=("conveyance",))


STEPS = {"outlets": Family(step, combinations(scheme=SCHEMES))}
