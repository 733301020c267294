"""What passes between a nest and its parent, whatever scheme each has.

A nest is an ordinary grid with a margin all around. For each step that its parent has taken:

    1. Prolongation    The margin takes the parent's water at the start of that step.
    2. Subcycling      The nest covers that time in its own steps. No wave crosses the margin.
    3. Restriction     The parent's cells under the nest take the nest's means.
    4. Refluxing       The cells around it are corrected for the volume that crossed its edge.

Nothing is interpolated in time, so a nest of ratio 1 repeats its parent's step. Levels pass, and
never depths, so a sea at rest stays at rest. Near the edge both grids have the same bed, or else
deep water (lugen/inputs/nest_ground.py), so a level stands for one volume in both.
"""

from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, moved, real, select, shift

from ..core.limiters import minmod, monotonised_central, steps_of
from ..core.primitives import TINY, added, between, quotient, total
from . import dispersion, staggered
from .storage import STAGGERED, Storage, dry, state

g = real("gravity")
ratio = integer("ratio")
WIDTH = 2 * real("per_ratio")  # of a nest's cell, where its parent's has 2
VISCOSITY = sp.Rational(1, 10)  # in a rim, in cells² for each pass
ALMOST_ONE = 1 - sp.Rational(1, 10**6)  # so that two equal films count as equal


# Staggered velocities lag behind their surface, by half a step of their own grid. So velocities
# pass at the time that the receiver needs, between the parent's before its step and after it.
earlier = Field("earlier")
earlier_lag, parent_lag, nest_lag = (
    Field(name).entry(0) for name in ("earlier_lag", "parent_lag", "nest_lag")
)


def time_fraction(way: Expr, whole: Expr) -> Expr:
    return let("share", between(-sp.S.Half, way / sp.Max(whole, TINY), 1))


# 1. Prolongation, from the parent to the margin.


class Linear(NamedTuple):
    """A linear profile in a parent's cell.

    Its slopes are changes from the centre to the far faces.
    """

    centre: Expr
    slope_x: Expr
    slope_y: Expr

    def at(self, x: Expr, y: Expr) -> Expr:
        return let("there", self.centre + x * self.slope_x + y * self.slope_y)


class Profile(NamedTuple):
    depth: Expr
    eta: Linear
    discharges: Sequence[Linear]
    through: Sequence[Sequence[Expr]]  # the velocities on its two faces along each axis
    lake: Expr  # the level up to which its low corners are flooded, even if it is dry

    @classmethod
    def stored(cls, row: Expr, column: Expr) -> "Profile":
        planes = [Field("profiles").at(n, row, column) for n in range(15)]
        eta, *discharges = (Linear(*planes[n : n + 3]) for n in (1, 4, 7))
        return cls(planes[0], eta, discharges, (planes[10:12], planes[12:14]), planes[14])


def lake_around(parent: Storage) -> Expr:
    """The lowest surface of a cell and its eight neighbours, if that is water's."""

    def lowest(value: Expr) -> Expr:
        for axis in AXES:
            value = let("lowest", sp.Min(*(shift(value, axis, side) for side in (-1, 0, 1))))
        return value

    of_water, of_all = lowest(select(parent.h > dry, parent.eta, 1 / TINY)), lowest(parent.eta)
    return select(of_water > of_all, -1 / TINY, of_all)


def velocity_for_the_margin(parent: Storage, axis: int) -> Expr:
    share = time_fraction(earlier_lag - nest_lag, real("dt") + earlier_lag - parent_lag)
    before, after = parent.velocity(axis), parent.velocity(axis, Field("later"))
    return let("u", before + share * (after - before))


@cache
def profile(parent: Storage) -> Kernel:
    """The reconstruction in a parent's cell. `state` is before its step, and `later` after it.

    The margin must never carry more than the parent does, or the edge would drive the flow. So
    discharges pass, and slopes fade out where the depth changes fast.
    """
    h = parent.h

    def slope(value: Expr, axis: int) -> Expr:
        depths = shift(h, axis, -1), h, shift(h, axis, 1)
        evenness = let("evenness", sp.Min(*depths) / sp.Max(*depths, dry))
        return let(
            "slope", between(0, 4 * evenness - 2, 1) * monotonised_central(steps_of(value, axis))
        )

    def discharge(axis: int) -> tuple[Linear, Sequence[Expr]]:
        u, mass = velocity_for_the_margin(parent, axis), parent.discharge_depth(axis)
        if not parent.on_faces:
            q = let("q", mass * u)
            masses = mass, shift(mass, axis, -1)
            through = sp.Min(*masses) * (u + shift(u, axis, -1)) / sum(masses)
            return Linear(q, slope(q, 0), slope(q, 1)), (through, shift(through, axis, 1))
        near, far = (
            let("q", shift(u, axis, n) * sp.Min(shift(mass, axis, n), 2 * sp.Max(h, dry)))
            for n in (0, 1)
        )
        q = let("centre", near + far) / 2
        slopes = ((far - near) / 2 if i == axis else slope(q, i) for i in AXES)
        return Linear(q, *slopes), (u, shift(u, axis, 1))

    # A thin sheet lies like the margin's bed beneath it.
    own = Y - integer("top"), X - integer("left")
    lying = [
        2 * minmod((Field("tilts").at(axis, *own), monotonised_central(steps_of(parent.eta, axis))))
        for axis in AXES
    ]
    tilts = [let("tilt", slope(parent.eta, axis) - lying[axis]) for axis in AXES]
    fading = let("fading", between(0, 2 - 4 * sum(map(abs, tilts)) / sp.Max(h, dry), 1))
    eta = Linear(parent.eta, *(lying[axis] + fading * tilts[axis] for axis in AXES))
    discharges, through = zip(*map(discharge, AXES), strict=True)
    values = Profile(h, eta, discharges, through, lake_around(parent))
    targets = Profile.stored(*own)
    stores = dict(zip(sp.flatten(targets), sp.flatten(values), strict=True))
    return Kernel(f"nest_{parent.name}_profile", "The water in a parent's cell.", stores)


def within_parent() -> tuple[Expr, Expr, list[Expr], list[Expr]]:
    """The parent's row and column, and the faces and centre of the nest's cell from −1 to 1."""
    row, column = (
        let("cell", sp.Min(quotient(index, ratio), integer(last)))
        for index, last in ((Y, "last_row"), (X, "last_column"))
    )
    faces = [
        let("face", WIDTH * let("place", i - ratio * n) - 1) for i, n in ((X, column), (Y, row))
    ]
    return row, column, faces, [let("centre", face + WIDTH / 2) for face in faces]


def on_far_edge(axis: int) -> Expr:
    """Whether a face is on the nest's east or north edge.

    Such faces are the nest's own, but are stored with the margin's cells.
    """
    south, north, west, east = map(integer, ("south", "north", "west", "east"))
    if axis:
        return sp.Eq(Y, north) & (west <= X) & (east > X)
    return sp.Eq(X, east) & (south <= Y) & (north > Y)


def spread(nest: Storage) -> Kernel:
    row, column, faces, centre = within_parent()
    depth, eta, discharges, through, lake = Profile.stored(row, column)

    def height_of(cell: Storage, place: Sequence[Expr]) -> Expr:
        if_wet = cell.height(eta.at(*place), deepest=2 * depth)
        height = select(depth > dry, if_wet, depth - cell.base_depth)
        return let("height", sp.Max(height, lake - cell.base_level))

    def moving(axis: int) -> Expr:
        """The depth that carries the discharge: on a face, the mean of its two cells'."""
        depths = [nest.base_depth + height]
        if nest.on_faces:
            before = nest.at(Y - axis, X - 1 + axis)
            place = [centre[i] - WIDTH * int(i == axis) for i in AXES]
            depths.append(before.base_depth + height_of(before, place))
        return let("moving", sp.Max(sum(depths) / len(depths), depth / 2, dry))

    height = height_of(nest, centre)
    stores = nest.storing(height)
    for axis in AXES:
        place = [faces[i] if nest.on_faces and i == axis else centre[i] for i in AXES]
        new = nest.stored(discharges[axis].at(*place) / moving(axis), height)
        if nest.on_faces:
            for face, velocity in enumerate(through[axis]):
                on_that_face = sp.Eq((X, Y)[axis], ratio * ((column, row)[axis] + face))
                new = select(on_that_face, velocity, new)
            new = select(on_far_edge(axis), state[1 + axis], new)
        stores[state[1 + axis]] = new
    return Kernel(f"nest_{nest.name}_spread", "The parent's water, in the margin.", stores)


# 3. Restriction to the parent. Y counts the parent's rows under the nest. The nest's rows are
# added up into `strips`, one in each launch, and then the columns of those.
strips = Field("strips")
nest_row = let("nest_row", integer("first_row") + ratio * Y)
under_nest = Y + integer("top"), X + integer("left")  # in the parent
# In the parent's cells under the nest: the nest's mean depth, and what `repay` adds to that.
held, repaid = Field("holdings", 2)


@cache
def sum_levels(nest: Storage) -> Kernel:
    share = Field("area_shares").entry(nest_row)  # of the parent's cell
    h, eta = (moved(value, nest_row, X) for value in (nest.h, nest.eta))
    wet = select(h > dry, share, 0)
    stores = added({strips[0]: share * h, strips[1]: wet, strips[2]: wet * eta})
    return Kernel(f"nest_{nest.name}_sum_levels", "Add a row of the nest.", stores)


@cache
def sum_momenta(nest: Storage, axis: int) -> Kernel:
    """Add a row of the nest's depths and discharges.

    Two offsets along the axis bring them to where the parent has its velocity.
    """

    def both(value: Expr) -> Expr:
        pair = (shift(value, axis, integer(offset)) for offset in ("behind", "ahead"))
        return sum(moved(one, nest_row, X) for one in pair)

    mass, stored = nest.discharge_depth(axis), nest.plane(1 + axis)
    discharge = mass * stored if nest.on_faces else stored
    stores = added({strips[0]: both(mass), strips[1]: both(discharge)})
    return Kernel(f"nest_{nest.name}_sum_momenta_{'xy'[axis]}", "Add a row of the nest.", stores)


def summed(plane: int) -> Expr:
    return total(strips.at(plane, Y, integer("first_column") + ratio * X), integer("count"))


def take_level(parent: Storage) -> Kernel:
    """Restrict the mean level of the wet cells.

    On a shore the parent gets no more water than they hold.
    """
    parent = parent.at(*under_nest)
    depth, wet, wet_level = map(summed, range(3))
    inside = Field("inside_shares")[0]  # of a mask
    depth = let("depth", depth / sp.Max(inside, TINY))
    deepest = select(wet > inside - real("part_of_a_cell"), 1 / TINY, depth)
    if_wet = parent.height(wet_level / sp.Max(wet, TINY), deepest)
    stores = {
        **parent.storing(select(wet > 0, if_wet, depth - parent.base_depth)),
        held: depth,
        repaid: 0,
    }
    return Kernel(f"nest_{parent.name}_take_level", "The nest's mean level.", stores)


@cache
def take_velocity(parent: Storage, axis: int) -> Kernel:
    """Restrict the velocity. The discharge is kept, unless the parent's water is the shallower."""
    depth = moved(parent.discharge_depth(axis), *under_nest) if parent.on_faces else held
    parent = parent.at(*under_nest)
    depth = TINY if parent.tabled else depth  # its faces convey what the nest's do
    mean = let("mean", summed(1) / sp.Max(summed(0), real("summands") * ALMOST_ONE * depth))
    share = time_fraction(parent_lag - nest_lag, real("dt") + earlier_lag - nest_lag)
    u = let("u", mean + share * (parent.velocity(axis, earlier) - mean))
    stores = {parent.plane(1 + axis): parent.stored(u, parent.plane(0))}
    name = f"nest_{parent.name}_take_velocity_{'xy'[axis]}"
    return Kernel(name, "The nest's mean velocity.", stores)


# 4. Refluxing. X counts the parent's faces along the nest's edge, and `entry` counts those
# of all the parent's nests. Volumes into the nest are positive (crossings.py).
entry = X + integer("first_entry")
taken = Field("taken")  # by the nest
owed = Field("owed").entry(X)  # the flux register; negative if the nest must give water back
edge = Field("edge", integral=True)
outside, inside = (edge.entry(X, 0), edge.entry(X, 1)), (edge.entry(X, 2), edge.entry(X, 3))
opposite = edge.entry(X, 4)  # the same face as a neighbouring nest counts it, or −1


@cache
def collect() -> Kernel:
    volume = sum(total(Field("crossed").entry(ratio * X, plane), ratio) for plane in (0, 1))
    return Kernel(
        "nest_collect", "What the nest took through each face.", {taken.entry(entry): volume}
    )


def due() -> Expr:
    """The volume due to the cell outside: what it sent, less what the nest took, plus `owed`."""
    sent = sum(Field("crossed").entry(entry, plane) for plane in (0, 1))
    return let("due", let("unmatched", sent - taken.entry(entry)) + owed)


def reflux(parent: Storage) -> Kernel:
    """The cell outside gets back what it sent, and pays what the nest took, as far as it can.

    Between two nests, each gets what the other gave.
    """
    parent, area = parent.at(*outside), Field("areas").entry(outside[0])
    given = sp.Max(0, -taken.entry(sp.Max(opposite, 0))) - sp.Max(0, taken.entry(entry))
    stores = parent.gaining(select(opposite < 0, due() / area, 0))
    stores[owed] = select(opposite < 0, sp.Min(0, due() + parent.h * area), owed + given)
    return Kernel(f"nest_{parent.name}_reflux", "Correct the cells outside.", stores)


def repay(parent: Storage) -> Kernel:
    """What is owed goes to the parent's cell inside the edge. The rest waits for the next step."""
    parent, area = parent.at(*inside), Field("areas").entry(inside[0])
    own = inside[0] - integer("top"), inside[1] - integer("left")
    has, got = moved(held, *own), moved(repaid, *own)
    paid = let("paid", sp.Max(owed, -area * let("left_over", has + got)))
    stores = {**parent.gaining(paid / area), got: got + paid / area, owed: owed - paid}
    return Kernel(f"nest_{parent.name}_repay", "Correct the cells inside.", stores)


def of_parent_cell(value: Expr) -> Expr:
    """At a cell of the nest, the value of the parent's cell that holds it."""
    return moved(value, quotient(Y, ratio) - integer("top"), quotient(X, ratio) - integer("left"))


def shared_out(nest: Storage) -> Expr:
    """A nest cell's part of what is `repaid`: gains are shared evenly, and losses by depth."""
    has, got = of_parent_cell(held), of_parent_cell(repaid)
    return select(got < 0, got * nest.h / sp.Max(has, TINY), got)


def share_out(nest: Storage) -> Kernel:
    stores = nest.gaining(shared_out(nest))
    return Kernel(f"nest_{nest.name}_share_out", "Correct the nest's rim.", stores)


@cache
def smooth(axis: int) -> Kernel:
    """A viscosity in a staggered nest's rim.

    Waves too short for the parent are thrown back at the edge, where the renewal of the margin can
    feed them. Nothing in that scheme would damp them. It acts on the velocity at the surface's
    time: on the lagging one it would feed them too. With dispersion, their surface's slope
    drives them only by the share 1/(1 + σhk²).
    """
    nest = STAGGERED
    mass, u = nest.mass(axis), nest.velocity(axis, Field("source"))
    push = let("factor", g * nest_lag * staggered.PER[axis]) * staggered.surface_step(axis)
    sigma = sp.Min(dispersion.sigma, shift(dispersion.sigma, axis, -1))
    level = let("level", u - push / (1 + sigma * mass * (2 * staggered.PER[axis]) ** 2))
    # Two faces pull each other equally, and only if both are in the rim.
    wet = let("weight", Field("in_rim")[axis] * select(mass > dry, mass, 0))
    pull = sum(
        sp.Min(wet, shift(wet, *to)) * (shift(level, *to) - level) for to in product(AXES, (-1, 1))
    )
    stores = {Field("target")[1 + axis]: u + VISCOSITY * let("pull", pull) / mass}
    return Kernel(f"nest_{nest.name}_smooth_{'xy'[axis]}", "Damp the shortest waves.", stores)


@cache
def watch(parent: Storage) -> Kernel:
    """A measure that is above zero where the parent's water is no longer as it started."""
    calm = Field("calm").at(0, Y - integer("top"), X - integer("left"))
    speed = sum(abs(parent.velocity(axis)) for axis in AXES)
    wave = abs(parent.eta - calm) + speed * sp.sqrt(parent.h / g)
    maxima = {Field("unrest").entry(Y - integer("top")): wave - real("negligible") * parent.h}
    return Kernel(f"nest_{parent.name}_watch", "Look for a wave.", maxima=maxima)


CLEARING_VOLUMES = Kernel(
    "nest_forget", "Count anew.", {Field("crossed").entry(X, plane): 0 for plane in (0, 1)}
)
