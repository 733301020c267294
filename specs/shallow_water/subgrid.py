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

# Of a cell: the h and the stage that cover all its points; ds/dh above that, which is 1 unless a
# levee has cut it; s − h at the start; its lowest point; and the greatest h ds/dh in its table.
full, top, stretch, first_excess, lowest, hydraulic_depth = Field("hypsometry", 6)
# `rest_level` without an earthquake or the air's pressure, as the sills and `lowest` count.
unmoved_level = Field("unmoved_level")[0]
stage = let("stage", let("above", unmoved_level - lowest) + rise)
# For each axis: g/V², and the wet share of the face.
face_drag, face_share = tuple(Field("drag", 2)), tuple(Field("wet_shares", 2))
NAMES = "hypsometry", "cell_table", "face_ground", "face_table", "table_margin", "unshifted"


class Place(NamedTuple):
    """In a table: the knot before a value, and the share of the way to the next."""

    knot: Expr
    share: Expr
    share_of_root: Expr

    @classmethod
    def of(cls, value: Expr, last: Expr, steps: int) -> "Place":
        squared = let("squared", steps**2 * between(0, value / sp.Max(last, TINY), 1))
        root = let("root", sp.sqrt(squared))
        knot = let("knot", sp.Min(let("whole", sp.floor(root)), steps - 1))
        return cls(knot, let("share", (squared - knot**2) / (2 * knot + 1)), root - knot)


def cell_knot(number: Expr) -> Expr:
    """The stage, as a share of `top`. A row of the table has its cells' knots side by side."""
    return Field("cell_table").at(0, Y, (CELL_STEPS + 1) * (X + integer("table_margin")) + number)


def tabulated_stage() -> tuple[Expr, Expr]:
    """With dh/ds, which is the wet share of the cell."""
    knot, share, _ = Place.of(h, full, CELL_STEPS)
    step = let("step", top * (cell_knot(knot + 1) - cell_knot(knot)))
    wet = full * (2 * knot + 1) / (CELL_STEPS**2 * sp.Max(step, TINY))
    return let("stage", top * cell_knot(knot) + share * step), let("wet_share", wet)


covered_excess = let("excess", let("mean_height", top - full) + (h - full) * (stretch - 1))
tabulated_excess = let("excess", tabulated_stage()[0] - h)
wet_share = select(h < full, tabulated_stage()[1], 1 / stretch)


def shift_by(excess: Expr) -> Expr:
    """Exactly zero at rest."""
    return select(abs(rise) > 0, excess - first_excess, 0)


# For single cells, whose maps may be out of date.
level = let(
    "level",
    Field("unshifted")[0] + shift_by(select(h < full, tabulated_excess, covered_excess)) + rise,
)


def rise_to(wanted: Expr) -> Expr:
    """The way back from `level`. A volume is convex in the level, so it is its highest chord."""
    change = let("change", wanted - Field("unshifted")[0])
    s = let("stage", change + rest_depth + first_excess)
    volume = let("volume", sp.Max(0, full + (s - top) / stretch))
    for n in range(CELL_STEPS):
        low, high = (let("knot", top * cell_knot(n + end)) for end in (0, 1))
        steps = n**2 + (2 * n + 1) * sp.Min(1, (s - low) / sp.Max(high - low, TINY))
        volume = let("volume", sp.Max(volume, full * let("steps", steps) / CELL_STEPS**2))
    return select(abs(change) > 0, volume - rest_depth, 0)


def wave_depth() -> Expr:
    """At least h ds/dh. Waves run at its root, as a cell's faces hold no more than its halves."""
    return let("wave_depth", stretch**2 * sp.Max(h, let("held", sp.Min(stage, hydraulic_depth))))


@cache
def levels() -> tuple[Kernel, Kernel]:
    def shifted(excess: Expr) -> dict[Expr, Expr]:
        shift = shift_by(excess)
        return {
            Field("unloaded")[0]: Field("unshifted")[0] + shift,
            unmoved_level: Field("first_level")[0] + shift,
        }

    partly_wet = sp.Min(h, full - h) > 0
    return (
        Kernel(
            "subgrid_levels",
            "The levels of cells that are dry, or wholly under water.",
            shifted(select(h < full, 0, covered_excess)),
        ),
        Kernel(
            "subgrid_shore_levels",
            "The levels of cells that are partly wet.",
            shifted(tabulated_excess),
            where=partly_wet,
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
        """Of its highest point above the sill."""
        return self.ground(1)

    def covered(self, over: Expr) -> Wetted:
        """V = H^(2/3) / n, where 1/n tends to its mean as the relief is drowned."""
        mean_height, ease, *terms = map(self.ground, range(2, 8))
        depth = let("depth", sp.Max(0, over - mean_height))
        root = inverse_cbrt(sp.Max(depth, dry))
        drowned = let("drowned", sp.Min(1, (self.relief - mean_height) * root**3))
        per_n = terms[0] + drowned * (terms[1] + drowned * (terms[2] + drowned * terms[3]))
        return Wetted(depth, let("speed", ease * per_n * depth * root), sp.S.One)

    def tabulated(self, over: Expr) -> Wetted:
        knot, share, share_of_root = Place.of(over, self.relief, FACE_STEPS)
        first = let("first", 2 * ((FACE_STEPS + 1) * (X + integer("table_margin")) + knot))
        depth, speed, next_depth, next_speed = (
            Field("face_table").at(self.axis, Y, first + n) for n in range(4)
        )
        gain = let("gain", next_depth - depth)
        return Wetted(
            let("depth", depth + share * gain),
            let("speed", self.ground(3) * (speed + share_of_root * (next_speed - speed))),
            let("wet_share", gain * FACE_STEPS**2 / ((2 * knot + 1) * sp.Max(self.relief, TINY))),
        )

    def at(self, over: Expr) -> Wetted:
        pairs = zip(self.tabulated(over), self.covered(over), strict=True)
        return Wetted(*(select(over < self.relief, *pair) for pair in pairs))


def over_the_sill(axis: int) -> list[Expr]:
    """The levels of a face's two cells."""
    sill, cells = (
        Face(axis).sill,
        ((back(unmoved_level, axis), back(rise, axis)), (unmoved_level, rise)),
    )
    return [let("over", let("above", first - sill) + since) for first, since in cells]


def on_a_face(axis: int, tabulated: bool, friction: bool, forced: bool) -> dict[Expr, Expr]:
    """Friction and forces are those of the higher level."""
    face, overs = Face(axis), over_the_sill(axis)
    wetted = face.at if tabulated else face.covered
    volumes = back(h, axis), h
    stores = {
        target: sp.Min(wetted(over).depth, 2 * volume)
        for target, over, volume in zip(DEPTHS[axis], overs, volumes, strict=True)
    }
    higher = wetted(let("higher", sp.Max(*overs)))
    stores |= {face_drag[axis]: g / sp.Max(higher.speed, SLOWEST) ** 2} if friction else {}
    return stores | ({face_share[axis]: higher.share} if forced else {})


@cache
def faces(friction: bool = False, forced: bool = False) -> list[Kernel]:
    """The first takes every face to be dry or wholly under water, and the others correct it."""
    stores: dict[Expr, Expr] = {}
    shores = []
    for axis in AXES:
        stores |= on_a_face(axis, False, friction, forced)
        within = (sp.Min(over, Face(axis).relief - over) for over in over_the_sill(axis))
        shores.append(
            Kernel(
                variant_name(f"subgrid_shore_{'xy'[axis]}", friction=friction, forced=forced),
                "The water on a face that is partly wet.",
                on_a_face(axis, True, friction, forced),
                where=sp.Max(*(let("within", one) for one in within)) > 0,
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
    return Step(programs, updates=("unloaded", "unmoved_level"), facts=facts)


STEPS = {"subgrid_levels": Family(step, [{"halo": halo} for halo in range(2, 6)])}
