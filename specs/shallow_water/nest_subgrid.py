"""What takes the place of some kernels of nests.py, where the parent has subgrid tables.

Both grids then see the same terrain, so the nest's margin and rim keep their own. The margin takes
the parent's level and velocity, and the parent takes the nest's gain in volume.
"""

from functools import cache

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, select, shift

from ..core.limiters import monotonised_central, steps_of
from ..core.primitives import TINY, between
from . import nests, subgrid
from .nests import Linear
from .storage import Storage, dry, state


def profiles(row: Expr, column: Expr) -> tuple[Expr, Linear, list[list[Expr]]]:
    """A parent's cell: its gain in depth since the start, its level, and its faces' velocities."""
    planes = [Field("profiles").at(n, row, column) for n in range(8)]
    return planes[0], Linear(*planes[1:4]), [planes[4:6], planes[6:8]]


@cache
def profile(parent: Storage) -> Kernel:
    """The reconstruction in a parent's cell.

    The level slopes only in water that is deep beside that slope, since a film is a row of puddles.
    """
    slopes, through = [], []
    for axis in AXES:
        wet = let("least", sp.Min(*(shift(parent.h, axis, side) for side in (-1, 0, 1)))) > dry
        slopes.append(select(wet, monotonised_central(steps_of(parent.level, axis)), 0))
        u = nests.velocity_for_the_margin(parent, axis)
        through.append([u, shift(u, axis, 1)])
    fading = between(0, 2 - 4 * sum(map(abs, slopes)) / sp.Max(parent.h, dry), 1)
    level = Linear(parent.level, *(let("fading", fading) * slope for slope in slopes))
    targets = profiles(Y - integer("top"), X - integer("left"))
    values = sp.Max(0, parent.plane(0)), level, through
    stores = dict(zip(sp.flatten(targets), sp.flatten(values), strict=True))
    return Kernel("nest_subgrid_profile", "The water in a parent's cell.", stores)


def spread(nest: Storage) -> Kernel:
    """Prolong to the margin.

    No cell gains more volume than its parent has, so dry land stays dry.
    """
    row, column, faces, centre = nests.within_parent()
    gain, level, through = profiles(row, column)
    wanted, most = level.at(*centre), let("most", nests.ratio**2 * gain)
    if nest.tabled:
        height = let("height", sp.Min(subgrid.rise_to(wanted), most))
    else:
        height = nest.height(wanted, Field("first_depth")[0] + most)
    stores = nest.storing(height)
    for axis, (before, after) in zip(AXES, through, strict=True):
        place = faces[axis] if nest.on_faces else centre[axis]
        u = let("u", before + (place + 1) / 2 * (after - before))
        new = select(nests.on_far_edge(axis), state[1 + axis], u) if nest.on_faces else u * height
        stores[state[1 + axis]] = new
    return Kernel(f"nest_{nest.name}_spread_levels", "The parent's water, in the margin.", stores)


def take_level(parent: Storage) -> Kernel:
    parent = parent.at(*nests.under_nest)
    depth = let("depth", nests.summed(0) / sp.Max(Field("inside_shares")[0], TINY))
    gain = let("gain", depth - Field("first_means")[0])
    stores = {parent.plane(0): sp.Max(gain, -parent.base_depth), nests.held: depth, nests.repaid: 0}
    return Kernel("nest_subgrid_take_volume", "The nest's mean gain.", stores)
