"""What the water carries across a nest's edge: a tracer, or a further field of a user's law.

It follows the water's exchange in nests.py. The mass that crossed the edge is counted like the
volume. The cell outside pays the difference as far as its bounds allow, and the nest's rim pays the
rest.
"""

from dataclasses import dataclass, replace
from functools import cache
from itertools import product

import sympy as sp

from lugen.steps import (
    Apply,
    Binding,
    Domain,
    Each,
    Family,
    Programs,
    Reference,
    Step,
    Stored,
    combinations,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, moved, real, select, shift

from ..core.finite_volume import FACES
from ..core.limiters import minmod
from ..core.primitives import TINY, between
from . import crossings, nests
from .finite_volume import FiniteVolumes
from .nest_step import BEFORE_ITS_STEP, NEST, PARENT, STRIPS, corner, on_parent
from .storage import SCHEMES, Storage, dry, state, storage_of
from .tracers import BEYOND, THINNEST, bounds, released, tracer

profiles = Field("tracer_profiles")  # the value in a parent's cell, and its slopes
# For each face of the edge, and then for each of the parent's cells inside it: the mass for each
# unit of area that the rim has to take, and the range of the water that it comes from.
unpaid, of_blocks = Field("unpaid"), Field("unpaid_blocks")
taken = Field("tracer_taken")
means = Field("tracer_means")  # of the nest, in each cell of its parent


@dataclass(frozen=True)
class Carried:
    """A tracer in one of the two grids, or a law's field, which is the `plane` of its state."""

    water: Storage
    plane: int | None = None

    def named(self, job: str) -> str:
        return f"nest_{self.water.name}_{f'field{self.plane}' if self.plane else 'tracer'}_{job}"

    def at(self, row: Expr, column: Expr) -> "Carried":
        return replace(self, water=self.water.at(row, column))

    @property
    def rides(self) -> bool:
        """Whether it is a concentration. If not, it is conserved as if in water of unit depth."""
        return self.plane is None or self.plane in self.water.riding

    def depth(self, of: Field = state) -> Expr:
        return let("h", self.water.base_depth + self.water.plane(0, of)) if self.rides else sp.S.One

    def c(self, of: Field = state, own: Field = tracer) -> Expr:
        if self.plane is None:
            return self.water.plane(0, own)
        return let("c", self.water.plane(self.plane, of) / sp.Max(self.depth(of), TINY))

    @property
    def residue(self) -> Expr:
        return sp.S.Zero if self.plane else self.water.plane(1, tracer)

    def storing(self, c: Expr, depth: Expr, residue: Expr = 0) -> dict[Expr, Expr]:
        if self.plane:
            return {self.water.plane(self.plane): depth * c + residue}
        return {self.c(): c, self.residue: residue}


@cache
def profile(parent: Carried) -> Kernel:
    """The reconstruction in a parent's cell.

    A dry one takes the mean of the water around it, which may flood its low corners.
    """
    h, c = parent.depth(), parent.c()
    around = [(Y + dy, X + dx) for dy, dx in product((-1, 0, 1), repeat=2)]
    water, mass = (let("around", sum(moved(one, *cell) for cell in around)) for one in (h, h * c))
    values = [select(h > 0, c, mass / sp.Max(water, TINY))]
    for axis in AXES:
        step = select(
            let("shallower", sp.Min(h, shift(h, axis, 1))) > dry, shift(c, axis, 1) - c, 0
        )
        values.append(minmod((shift(step, axis, -1), step)))
    own = Y - integer("top"), X - integer("left")
    stores = {profiles.at(n, *own): value for n, value in enumerate(values)}
    return Kernel(parent.named("profile"), "A tracer in a parent's cell.", stores)


@cache
def spread(nest: Carried) -> Kernel:
    row, column, _, centre = nests.within_parent()
    c = nests.Linear(*(profiles.at(n, row, column) for n in range(3))).at(*centre)
    return Kernel(
        nest.named("spread"), "The parent's tracer, in the margin.", nest.storing(c, nest.depth())
    )


def mixed_into(sums: Field, water: Expr, c: Expr) -> dict[Expr, Expr]:
    """The volume so far, and its running mean. Unlike a ratio of sums, that stays within bounds."""
    earlier, mean = (select(real("keep") > 0, sums[n], 0) for n in (0, 1))
    volume = let("volume", earlier + water)
    nearer = mean + let("part", water / sp.Max(volume, THINNEST)) * let("gap", c - mean)
    low, high = let("low", sp.Min(mean, c)), let("high", sp.Max(mean, c))
    return {sums[0]: volume, sums[1]: select(earlier > 0, between(low, nearer, high), c)}


@cache
def sum_row(nest: Carried) -> Kernel:
    h, c = (moved(value, nests.nest_row, X) for value in (nest.depth(), nest.c()))
    water = let("water", Field("area_shares").entry(nests.nest_row) * h)
    return Kernel(nest.named("sum"), "Add a row of the nest.", mixed_into(nests.strips, water, c))


@cache
def sum_column() -> Kernel:
    water, c = (nests.strips.at(n, Y, integer("column") + nests.ratio * X) for n in (0, 1))
    return Kernel("nest_tracer_column", "Add a column of strips.", mixed_into(means, water, c))


@cache
def take_mean(parent: Carried) -> Kernel:
    parent = parent.at(*nests.under_nest)
    stores = parent.storing(select(means[0] > 0, means[1], parent.c()), parent.depth())
    return Kernel(parent.named("take"), "The nest's mean concentration.", stores)


@cache
def reflux(parent: Carried) -> Kernel:
    """Reflux the tracer, before the water. Between two nests, each gets what the other gave."""
    cell, area = parent.at(*nests.outside), Field("areas").entry(nests.outside[0])
    h, c, alone = cell.depth(), cell.c(), nests.opposite < 0
    earlier = nests.earlier, Field("earlier_tracer")
    near = [(c, h > 0)] if parent.rides else [(-BEYOND, sp.true), (BEYOND, sp.true)]
    for dy, dx in ((0, 0), (0, -1), (0, 1), (-1, 0), (1, 0)) if parent.rides else ():
        other = parent.at(nests.outside[0] + dy, nests.outside[1] + dx)
        near.append((other.c(*earlier), other.depth(nests.earlier) > 0))
    limits = bounds(near)

    gained = let("gained", sp.Max(nests.due() / area, -h)) if parent.rides else sp.S.Zero
    sent = sum(Field("tracer_crossed").entry(nests.entry, plane) for plane in (0, 1))
    due = let("due", let("unmatched", sent - taken.entry(nests.entry)) / area)
    excess = let("excess", due - c * gained + cell.residue)
    new, left = released(c, excess, let("depth", h + gained), limits)
    stores = {
        own: select(alone, value, own) for own, value in cell.storing(new, h + gained).items()
    }

    other = sp.Max(nests.opposite, 0)
    theirs = select(nests.taken.entry(other) < 0, taken.entry(other), 0)
    ours = select(nests.taken.entry(nests.entry) > 0, taken.entry(nests.entry), 0)
    if not parent.rides:
        theirs, ours = taken.entry(other) / 2, taken.entry(nests.entry) / 2
    mass = select(alone, left * area, -theirs - ours) / Field("areas").entry(nests.inside[0])
    stores |= {unpaid.entry(X, n): value for n, value in enumerate((mass, *limits))}
    return Kernel(parent.named("reflux"), "Correct the tracer in the cells outside.", stores)


@cache
def gathering() -> tuple[Kernel, Kernel]:
    own = nests.inside[0] - integer("top"), nests.inside[1] - integer("left")
    mass, low, high = (of_blocks.at(n, *own) for n in range(3))
    stores = {
        mass: mass + unpaid.entry(X, 0),
        low: sp.Min(low, unpaid.entry(X, 1)),
        high: sp.Max(high, unpaid.entry(X, 2)),
    }
    nothing = {of_blocks[0]: 0, of_blocks[1]: BEYOND, of_blocks[2]: -BEYOND}
    return (
        Kernel("nest_tracer_clear", "Nothing is unpaid yet.", nothing),
        Kernel("nest_tracer_gather", "From the faces to the cells inside them.", stores),
    )


@cache
def share_out(nest: Carried) -> Kernel:
    """Spread the unpaid mass over the rim, before the water.

    What is repaid has a mean concentration, and the rest goes by depth.
    """
    mass, low, high = (nests.of_parent_cell(of_blocks[n]) for n in range(3))
    h, c = nest.depth(), nest.c()
    if not nest.rides:
        return Kernel(nest.named("share_out"), "Correct the rim.", nest.storing(c + mass, h))
    gained = let("gained", sp.Max(nests.shared_out(nest.water), -h))
    got = nests.of_parent_cell(nests.repaid)
    depth = let("depth", h + gained)
    mean_depth = let("mean_depth", nests.of_parent_cell(nests.held) + got)
    ratio = mass * select(got < 0, -1.0, 1.0) / sp.Max(abs(got), THINNEST)
    repaid = select(low <= high, between(low, ratio, high), 0)
    weight = select(mean_depth > dry, depth / sp.Max(mean_depth, dry), 1)
    rest = let("rest", mass - repaid * got) * weight
    excess = let("excess", let("gap", repaid - c) * gained + rest + nest.residue)
    limits = bounds([(c, h > 0), (low, low <= high), (high, low <= high)])
    new, left = released(c, excess, depth, limits)
    stores = nest.storing(select(depth > 0, new, c), depth, left)
    return Kernel(nest.named("share_out"), "Correct the tracer in the nest's rim.", stores)


def step(parent: str | FiniteVolumes, nest: str | FiniteVolumes, plane: int | None = None) -> Step:
    outer, inner = Carried(storage_of(parent), plane), Carried(storage_of(nest), plane)
    earlier = Reference("parent_tracer", half="parent_next")
    own: dict[str, Binding] = {"tracer": "parent_tracer", "earlier_tracer": earlier}
    before = BEFORE_ITS_STEP | corner("reach") | {"tracer": earlier}
    clearing, gather = gathering()
    programs: Programs = {
        "prolongation": [
            Each("profiled", on_parent(profile(outer), "box", PARENT, **before)),
            Each("margin", Apply(spread(inner), NEST, on="box")),
        ],
        "collection": [
            Apply(nests.collect(), on="faces", crossed="tracer_crossed", taken="tracer_taken"),
            Apply(nests.CLEARING_VOLUMES, on="nest_entries", crossed="tracer_crossed"),
        ],
        "before refluxing": [
            on_parent(reflux(outer), "faces", **own, tracer_crossed="parent_tracer_crossed"),
            on_parent(nests.CLEARING_VOLUMES, "parent_entries", crossed="parent_tracer_crossed"),
            Apply(clearing, Domain("covered")),
            Each("edges", on_parent(gather, "box")),
        ],
        "before sharing out": [
            Each("rim", Apply(share_out(inner), Domain(), on="box", common=corner("block")))
        ],
        "restriction": [
            Each("nest_rows", Apply(sum_row(inner), STRIPS, on="strips_of_cells")),
            Each("nest_columns", on_parent(sum_column(), "covered", STRIPS)),
            on_parent(take_mean(outer), "covered", STRIPS, **own),
        ],
    }
    fields = {
        "tracer_profiles": Stored("reach"),
        "tracer_means": Stored("covered"),
        "unpaid": Stored("each_face"),
        "unpaid_blocks": Stored("covered"),
    }
    updates = ("state", "tracer", "tracer_crossed", "tracer_taken")
    return Step(programs, fields, (*updates, *(f"parent_{name}" for name in updates)))


def counting_a_field(law: FiniteVolumes, plane: int) -> Step:
    """The step that counts a law's field through the lines of crossings.py.

    The faces hold each flux less the cell's own G, which is added back.
    """
    fluxes = (FACES[i][1 + plane] / 2 + law.law.flux(law.centres(i)[0], i)[plane] for i in AXES)
    kernels = (crossings.count(f"law_field{plane}", i, flux) for i, flux in enumerate(fluxes))
    programs: Programs = {
        "crossings": crossings.counting(kernels),
        "after the step": [crossings.adding_up()],
    }
    return Step(programs, updates=("passing", "totals"))


STEPS = {
    "nest_tracer": Family(step, combinations(parent=SCHEMES, nest=SCHEMES)),
    "field_crossings": Family(counting_a_field, ()),
}
