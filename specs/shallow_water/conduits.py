"""Culverts and pumps. They link two places, in one grid or in two, and carry no momentum.

After each step that the case's grid keeps, all grids are at one time. Each then surveys the ends
that it holds, one kernel finds the discharges, and each grid gives and takes exactly their volumes.

An end is spread over several cells. A *tap* is one cell's part in one end. The taps of an end
follow one another in the table `taps`, and those of a cell in the table `gains`.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.steps import Apply, Each, Family, Host, Programs, Step, Stored, When, combinations
from lugen.symbolic import Expr, Field, Kernel, X, integer, let, real, select

from ..core.clock import failure, flag, is_set
from ..core.lu import dt
from ..core.primitives import TINY, between, inverse_cbrt, total
from .storage import STORAGES, Storage, dry
from .tracers import bounds, released

g = real("gravity")
MOST_TAKEN = sp.Rational(1, 2)  # in a step, of the water that an end can reach
KEPT = sp.Rational(7, 8)  # of the last discharge, which the water around an end goes on supplying

taps, gains, tapped = Field("taps"), Field("gains"), Field("tapped")
# For each tap: its cell's row and column, its end, and its entries in `taps` and in `gains`.
row, column, end, in_taps, in_gains = (
    Field("tap_places", integral=True).entry(X, n) for n in range(5)
)
# For each end, what it loses as a share of its `reachable` water, and the depth that it gains.
taken, given = (Field("exchanges").entry(end, n) for n in (0, 1))
VOLUME, MOMENT, SURFACE, REACHABLE = range(4)  # the planes of `taps`


@cache
def survey(scheme: Storage) -> Kernel:
    """The water at each tap. A dry cell counts as a film, so a dry end has its ground's level."""
    cell, area, floor = scheme.at(row, column), *(Field("tap_ground").entry(X, n) for n in (0, 1))
    volume = let("volume", area * sp.Max(cell.h, dry))
    above = between(0, cell.wet_share * (cell.level - floor), cell.h)
    values = (
        volume,
        volume * cell.level,
        area * cell.wet_share,
        select(cell.h > dry, area * above, 0),
    )
    stores = {taps.entry(in_taps, n): value for n, value in enumerate(values)}
    return Kernel(f"{scheme.name}_conduit_survey", "The water at the ends.", stores)


def over_an_end(table: Field, plane: int, number: Expr) -> Expr:
    first, count = (Field("end_taps", integral=True).entry(number, n) for n in (0, 1))
    return total(table.entry(first, plane), count)


class End(NamedTuple):
    level: Expr
    surface: Expr  # m²
    reachable: Expr  # m³ above its invert

    @classmethod
    def of(cls, number: Expr) -> "End":
        volume, moment, surface, reachable = (over_an_end(taps, n, number) for n in range(4))
        return cls(let("level", moment / volume), surface, reachable)


# X counts the conduits. A box has a width, a pipe has none, and a pump has a capacity.
*inverts, height, width, length, manning, flap, capacity, start_level, stop_level = (
    Field("conduits").entry(X, n) for n in range(10)
)
# For each end, the share of the last exchange that a steady flow has undone since it felt the
# level. The staggered scheme feels it just after an exchange.
undoing = [Field("conduits").entry(X, n) for n in (10, 11)]
discharge, pumping = (Field("flows").entry(X, n) for n in (0, 1))


def flowing_area(filled: Expr) -> tuple[Expr, Expr]:
    """The flow area and wetted perimeter of a barrel, filled to a share of its height."""
    angle = let("angle", sp.acos(1 - 2 * filled))
    of_pipe = height**2 * (angle - sp.sin(2 * angle) / 2) / 4, height * angle
    of_box = width * height * filled, 2 * height * filled + select(filled < 1, width, 2 * width)
    area, perimeter = (select(width > 0, *pair) for pair in zip(of_box, of_pipe, strict=True))
    return let("area", sp.Max(0, area)), perimeter


def culvert(upper: Expr, lower: Expr, outlet: Expr) -> Expr:
    """The lesser of inlet control and outlet control, between two levels.

    The inlet is an orifice above a head of 1.2 D, and a weir below it. The outlet loses 1.5 heads
    of velocity and the barrel's friction, against the tail water or its own critical depth.
    """
    head = let("head", sp.Max(0, upper - sp.Max(*inverts)))
    drowning = let("drowning", sp.Min(1, head / (sp.Rational(6, 5) * height)))
    weir = drowning * sp.sqrt(drowning * select(width > 0, 1, sp.sqrt(drowning)))
    over_the_middle = sp.Max(head, sp.Rational(6, 5) * height) - height / 2
    orifice = sp.Rational(3, 5) * flowing_area(sp.S.One)[0] * sp.sqrt(2 * g * over_the_middle)

    depth = let("depth", sp.Min(head, height))
    area, perimeter = flowing_area(let("filled", depth / height))
    per_radius = inverse_cbrt(sp.Max(area / sp.Max(perimeter, TINY), dry))
    losses = let("losses", sp.Rational(3, 2) + 2 * g * manning**2 * length * per_radius**4)
    fall = let("fall", sp.Max(0, upper - sp.Max(lower, outlet + 2 * depth / 3)))
    return sp.Min(
        let("inlet", weir * orifice), let("outlet", area * sp.sqrt(2 * g * fall / losses))
    )


@cache
def flows() -> Kernel:
    """The discharge of each culvert and pump.

    A culvert's grows by no more than would bring its ends halfway to one level.
    """
    first, second = End.of(2 * X), End.of(2 * X + 1)
    onward = (first.level > second.level) | (capacity > 0)
    upper = End(*(select(onward, *pair) for pair in zip(first, second, strict=True)))
    lower = End(*(select(onward, *pair) for pair in zip(second, first, strict=True)))
    sense = select(onward, 1.0, -1.0)

    levelling = (upper.level - lower.level) / (2 * dt * (1 / upper.surface + 1 / lower.surface))
    last = let("last", sp.Max(0, sense * discharge))
    drawn, heaped = (
        let("undone", select(onward, *shares) * dt * last / one.surface)
        for shares, one in ((undoing, upper), (undoing[::-1], lower))
    )
    felt = upper.level - drawn, lower.level + heaped
    most = KEPT * last + let("levelling", levelling)
    through = sp.Min(culvert(*felt, select(onward, *inverts[::-1])), most)
    runs = select(first.level - drawn > select(pumping > 0, stop_level, start_level), 1.0, 0.0)
    wanted = select(capacity > 0, runs * capacity, select(onward, 1, 1 - flap) * through)
    volume = let("volume", sp.Min(dt * wanted, MOST_TAKEN * upper.reachable))

    stores = {discharge: sense * volume / dt, pumping: runs}
    for number, sign in enumerate((1, -1)):
        gives, exchanges = sign * sense > 0, Field("exchanges")
        share, depth = volume / sp.Max(upper.reachable, TINY), volume / lower.surface
        stores[exchanges.entry(2 * X + number, 0)] = select(gives, share, 0)
        stores[exchanges.entry(2 * X + number, 1)] = select(gives, 0, depth)
    return Kernel("conduit_flows", "The discharge of each culvert and pump.", stores)


TAPPING = Kernel(
    "conduit_tapping",
    "The volume that leaves by each tap, and that which comes.",
    {
        gains.entry(in_gains, 0): taken * taps.entry(in_taps, REACHABLE),
        gains.entry(in_gains, 1): given * taps.entry(in_taps, SURFACE),
    },
)


def in_a_cell(plane: int) -> Expr:
    """A plane of `gains`, summed over the taps of cell X, for each unit of its area."""
    first, count = (Field("tapped_cells", integral=True).entry(X, n) for n in (2, 3))
    return let("in_cell", total(gains.entry(first, plane), count) / Field("tapped_areas").entry(X))


def tapped_cell(scheme: Storage) -> Storage:
    return scheme.at(*(Field("tapped_cells", integral=True).entry(X, n) for n in (0, 1)))


@cache
def exchange(scheme: Storage) -> Kernel:
    stores = tapped_cell(scheme).gaining(let("gained", in_a_cell(1) - in_a_cell(0)))
    return Kernel(f"{scheme.name}_conduit_exchange", "Give and take the water.", stores)


@cache
def tracer_kernels(scheme: Storage) -> tuple[Kernel, Kernel, Kernel]:
    """A tracer leaves with its cell's concentration, and arrives with the other end's mean."""
    tracer = Field("tracer")
    held = taps.entry(in_taps, REACHABLE) * tracer.at(0, row, column)
    other = Field("tap_places", integral=True).entry(X, 5)
    mean = over_an_end(tapped, 0, other) / sp.Max(over_an_end(taps, REACHABLE, other), TINY)

    cell = tapped_cell(scheme)
    own = cell.plane(0, tracer), cell.plane(1, tracer)
    c, come = select(cell.h > 0, own[0], 0), in_a_cell(1)
    brought = let("brought", in_a_cell(2) / sp.Max(come, TINY))
    limits = bounds([(c, cell.h > 0), (brought, come > 0)])
    excess = let("excess", come * let("gap", brought - c) + own[1])
    new = released(c, excess, let("depth", cell.h - in_a_cell(0) + come), limits)
    return (
        Kernel("conduit_tracer_survey", "A tracer at the ends.", {tapped.entry(in_taps): held}),
        Kernel(
            "conduit_tracer_tapping",
            "The mass that comes by each tap.",
            {gains.entry(in_gains, 2): gains.entry(in_gains, 1) * let("mean", mean)},
        ),
        Kernel(
            f"{scheme.name}_conduit_tracer",
            "Mix in what comes.",
            {at: select(come > 0, value, at) for at, value in zip(own, new, strict=True)},
        ),
    )


def ends(scheme: str, traced: bool = False) -> Step:
    """The step of the conduits' ends that lie on one grid."""
    storage = STORAGES[scheme]
    surveying, tapping, mixing = tracer_kernels(storage.plain)
    of_tracers = [Each("tracers", Apply(surveying, on="each_tap"))] if traced else []
    mixed = [Each("tracers", Apply(tapping, on="each_tap"), Apply(mixing, on="each_cell"))]
    programs: Programs = {
        "survey": [Apply(survey(storage), on="each_tap"), *of_tracers],
        "exchange": [
            Apply(TAPPING, on="each_tap"),
            *(mixed if traced else []),
            Apply(exchange(storage.plain), on="each_cell"),
        ],
    }
    fields = {"gains": Stored("each_tap", planes=3)}
    return Step(programs, fields, ("taps", "tapped", "state", "tracer"))


def conduits() -> Step:
    """The step of the conduits, which follows the attempt. The grids' own programs are supplied."""
    steps, seen = integer("steps"), integer("conduits_seen")
    stores = {seen: steps, integer("conduits_due"): flag((steps > seen) & ~is_set(failure))}
    due = Kernel("conduit_due", "Whether the grid has kept another step.", stores)
    exchanging = Host("surveys"), Apply(flows(), on="each_conduit"), Host("exchanges_of_grids")
    return Step(
        {"attempt": [Apply(due, when=None), When("conduits_due", *exchanging)]},
        {"flows": Stored("each_conduit", lifetime="persistent")},
        ("exchanges",),
        {"conduits_seen": 0, "conduits_due": 0},
    )


STEPS = {"conduits": Family(conduits), "conduit_ends": Family(ends, combinations(scheme=STORAGES))}
