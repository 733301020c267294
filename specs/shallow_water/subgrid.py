"""Cells and faces that know the finer terrain within them (Casulli 2009).

The state is still h, a cell's volume over its area. lugen/grid/subgrid_tables.py makes the tables:

    cell    the stage s(h): the level above its lowest point, at which its points hold that volume
    face    the mean depth H and the speed V = K/H of uniform flow on a unit slope, against the
            level above its sill. K = mean(depth^(5/3) / n) is the conveyance.

The knots of a table lie at equal steps of the square root, so they are densest near the bottom.
Above the highest point there is no table, but a formula.

To the other kernels such a cell is a flat one whose bed moves with its water: before they run, the
map `rest_level` gains the `shift` by which s − h has changed since the start.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.steps import Apply, Domain, Family, Node, Programs, Step, When, variant_name
from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, select

from ..core.primitives import TINY, between, inverse_cbrt
from .staggered import DEPTHS, back, dry, g, h, rest_depth, rise

CELL_STEPS, FACE_STEPS = 16, 12  # between the knots
SLOWEST = sp.Rational(1, 10**6)  # m/s: V is a divisor

# For each cell: the h and the stage that cover all its points; ds/dh above that, which is 1 unless
# a levee has cut it; s − h at the start; its lowest point; and the greatest h ds/dh in its table.
full, top, stretch, first_excess, lowest, hydraulic_depth = Field("hypsometry", 6)
# `rest_level` without an earthquake or the air's pressure, as the sills and `lowest` count.
unmoved_level = Field("unmoved_level")[0]
stage = let("stage", let("above", unmoved_level - lowest) + rise)
# For each axis: g/V², and the wet share of the face.
face_drag, face_share = tuple(Field("drag", 2)), tuple(Field("wet_shares", 2))
NAMES = "hypsometry", "cell_table", "face_ground", "face_table", "table_margin", "unshifted"


class Place(NamedTuple):
    """The position of a value in a table. Knot k is where the `root` is k."""

    root: Expr
    last: Expr  # the value at the last knot
    steps: int

    @classmethod
    def of(cls, value: Expr, last: Expr, steps: int) -> "Place":
        share = let("share", between(0, value, last) / sp.Max(last, TINY))
        return cls(let("root", steps * sp.sqrt(share)), last, steps)

    @property
    def knot(self) -> Expr:
        """The knot before the value."""
        return let("knot", sp.Min(let("whole", sp.floor(self.root)), self.steps - 1))

    def linear(self, before: Expr, after: Expr) -> tuple[Expr, Expr]:
        """The entry and its derivative, interpolated between those of the two knots."""
        slope = let("slope", (after - before) / (2 * self.knot + 1))
        entry = let("entry", before + slope * let("beyond", self.root**2 - self.knot**2))
        return entry, slope * let("scale", self.steps**2 / sp.Max(self.last, TINY))


def cell_knot(number: Expr) -> Expr:
    """The stage, as a share of `top`. A row of the table has its cells' knots side by side."""
    return Field("cell_table").at(0, Y, (CELL_STEPS + 1) * (X + integer("table_margin")) + number)


in_the_cell = Place.of(h, full, CELL_STEPS)


def tabulated_stage(place: Place = in_the_cell) -> tuple[Expr, Expr]:
    """The stage from the cell's table, and dh/ds, which is the wet share of the cell."""
    share, derivative = place.linear(cell_knot(place.knot), cell_knot(place.knot + 1))
    return let("stage", top * share), let("wet_share", 1 / sp.Max(top * derivative, TINY))


covered_excess = let("excess", let("mean_height", top - full) + (h - full) * (stretch - 1))
tabulated_excess = let("excess", tabulated_stage()[0] - h)
wet_share = select(h < full, tabulated_stage()[1], 1 / stretch)


def shift_by(excess: Expr) -> Expr:
    """The change of s − h since the start. It is exactly zero at rest."""
    return select(abs(rise) > 0, excess - first_excess, 0)


# For single cells, whose maps may be out of date.
shift = shift_by(select(h < full, tabulated_excess, covered_excess))
level = let("level", Field("unshifted")[0] + shift + rise)


def rise_to(wanted: Expr) -> Expr:
    """The rise that gives a `level`.

    A volume is convex in the level, so it is its highest chord.
    """
    change = let("change", wanted - Field("unshifted")[0])
    s = let("stage", change + rest_depth + first_excess)
    volume = let("volume", sp.Max(0, full + (s - top) / stretch))
    for n in range(CELL_STEPS):
        low, high = (let("knot", top * cell_knot(n + end)) for end in (0, 1))
        steps = n**2 + (2 * n + 1) * sp.Min(1, (s - low) / sp.Max(high - low, TINY))
        volume = let("volume", sp.Max(volume, full * let("steps", steps) / CELL_STEPS**2))
    return select(abs(change) > 0, volume - rest_depth, 0)


def wave_depth() -> Expr:
    """An upper bound of h ds/dh.

    Waves run at its root, as a cell's faces hold no more than its halves.
    """
    return let("wave_depth", stretch**2 * sp.Max(h, let("held", sp.Min(stage, hydraulic_depth))))


@cache
def levels() -> tuple[Kernel, Kernel]:
    def shifted(excess: Expr) -> dict[Expr, Expr]:
        return {
            Field("unloaded")[0]: Field("unshifted")[0] + shift_by(excess),
            unmoved_level: Field("first_level")[0] + shift_by(excess),
        }

    root = Field("partly_wet_cells")[0]  # the first kernel finds it in whole vectors
    looked_up = let("excess", tabulated_stage(in_the_cell._replace(root=root))[0] - h)
    return (
        Kernel(
            "subgrid_levels",
            "The levels of cells that are dry, or wholly under water.",
            shifted(select(h < full, 0, covered_excess))
            | {root: select(h < full, in_the_cell.root, 0)},
        ),
        Kernel(
            "subgrid_shore_levels",
            "The levels of cells that are partly wet.",
            shifted(looked_up),
            where=root > 0,
        ),
    )


class Wetted(NamedTuple):
    depth: Expr  # H
    speed: Expr  # V
    share: Expr


class Face(NamedTuple):
    """The face before a cell."""

    axis: Expr

    def ground(self, plane: int) -> Expr:
        return Field("face_ground")[8 * self.axis + plane]

    @property
    def sill(self) -> Expr:
        return self.ground(0)

    @property
    def relief(self) -> Expr:
        """The height of its highest point above the sill."""
        return self.ground(1)

    def covered(self, over: Expr) -> Wetted:
        """V = H^(2/3) / n, where 1/n tends to its mean as the relief is drowned."""
        mean_height, ease, *terms = map(self.ground, range(2, 8))
        depth = let("depth", sp.Max(0, over - mean_height))
        root = inverse_cbrt(sp.Max(depth, dry))
        drowned = let("drowned", sp.Min(1, (self.relief - mean_height) * root**3))
        per_n = terms[0] + drowned * (terms[1] + drowned * (terms[2] + drowned * terms[3]))
        return Wetted(depth, let("speed", ease * per_n * depth * root), sp.S.One)

    def place(self, over: Expr) -> Place:
        return Place.of(over, self.relief, FACE_STEPS)

    def tabulated(self, place: Place) -> Wetted:
        first = let("first", 2 * ((FACE_STEPS + 1) * (X + integer("table_margin")) + place.knot))
        depth, speed, next_depth, next_speed = (
            Field("face_table").at(self.axis, Y, first + n) for n in range(4)
        )
        depth, wet_share = place.linear(depth, next_depth)
        speed = let(
            "speed", self.ground(3) * (speed + (place.root - place.knot) * (next_speed - speed))
        )
        return Wetted(depth, speed, wet_share)

    def at(self, over: Expr) -> Wetted:
        pairs = zip(self.tabulated(self.place(over)), self.covered(over), strict=True)
        return Wetted(*(select(over < self.relief, *pair) for pair in pairs))


def over_the_sill(axis: int) -> list[Expr]:
    """The levels of a face's two cells."""
    sill, cells = (
        Face(axis).sill,
        ((back(unmoved_level, axis), back(rise, axis)), (unmoved_level, rise)),
    )
    return [let("over", let("above", first - sill) + since) for first, since in cells]


def on_a_face(
    axis: int, wetted: Wetted, higher: Expr, friction: bool, forced: bool
) -> dict[Expr, Expr]:
    """A face's stores, from its water at the `higher` level.

    The lower cell's depth lies on the tangent there.
    """
    stores = {}
    for target, over, volume in zip(
        DEPTHS[axis], over_the_sill(axis), (back(h, axis), h), strict=True
    ):
        depth = let("depth", wetted.depth - wetted.share * let("lower", higher - over))
        stores[target] = between(0, depth, 2 * volume)
    stores |= {face_drag[axis]: g / sp.Max(wetted.speed, SLOWEST) ** 2} if friction else {}
    return stores | ({face_share[axis]: wetted.share} if forced else {})


@cache
def faces(friction: bool = False, forced: bool = False) -> list[Kernel]:
    """The kernels of the faces' depths.

    The first takes every face to be dry or wholly under water, and the others correct it.
    """
    stores: dict[Expr, Expr] = {}
    shores = []
    for axis, root in zip(AXES, Field("partly_wet_faces", 2), strict=True):
        face, higher = Face(axis), let("higher", sp.Max(*over_the_sill(axis)))
        stores |= on_a_face(axis, face.covered(higher), higher, friction, forced)
        stores[root] = select(higher < face.relief, face.place(higher).root, 0)
        tabulated = face.tabulated(face.place(higher)._replace(root=root))
        shores.append(
            Kernel(
                variant_name(f"subgrid_shore_{'xy'[axis]}", friction=friction, forced=forced),
                "The water on a face that is partly wet.",
                on_a_face(axis, tabulated, higher, friction, forced),
                where=root > 0,
            )
        )
    name = variant_name("subgrid_depths", friction=friction, forced=forced)
    return [Kernel(name, "The water on both sides of each face.", stores), *shores]


def step(halo: int) -> Step:
    """The levels are worked out in the `halo` of the scheme's maps too."""

    def shifting(over: Domain) -> list[Node]:
        return [Apply(kernel, over, ghosts=halo) for kernel in levels()]

    everywhere = [When(None, *shifting(Domain("stored")))]
    programs: Programs = {
        "levels": shifting(Domain("stored", "tiles")),
        "preparation": everywhere,
        "changed": everywhere,
    }
    facts = {"cell_steps": CELL_STEPS, "face_steps": FACE_STEPS}
    return Step(programs, updates=("unloaded", "unmoved_level", "partly_wet_cells"), facts=facts)


STEPS = {"subgrid_levels": Family(step, [{"halo": halo} for halo in range(2, 6)])}
