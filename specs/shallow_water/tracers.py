"""Tracers that the water carries: ∂(h c)/∂t + ∇·(h c u) = −k h c.

A tracer follows each stage of the scheme, with that stage's own discharges, so it feels the noise
as the water does and never changes the flow. Its state is the concentration c and a residue r of
mass. Each change is written as an excess of mass over what the new depth holds at the old c:

    h′ (c′ − c) + r′ = Σ (volume that enters) (c_face − c) + r

A uniform c thus stays exactly so. c′ is held within the range of the water that it comes from, and
r′ keeps whatever that or rounding leaves out, so h c + r is conserved to rounding.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

import sympy as sp

from lugen.steps import (
    EITHER,
    Apply,
    Binding,
    Domain,
    Each,
    Family,
    Halo,
    If,
    Node,
    Programs,
    Quantity,
    Reference,
    Step,
    Stored,
    combinations,
    size_of,
    variant_name,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, moved, real, select, shift

from ..core import finite_volume_step
from ..core.clock import blended
from ..core.limiters import Limiter, limiter_of
from ..core.lu import dt
from ..core.primitives import added, between, copying
from ..core.schemes import Scheme
from ..core.stages import intermediate, stages_of
from . import crossings, gauges, mask_edge, outlets, sides, sources, staggered_step
from .finite_volume import SCHEMES as TIME_SCHEMES
from .staggered_transport import REACH
from .storage import SCHEMES, Storage, dry

THINNEST = sp.Rational(1, 10**20)  # m; a divisor
BEYOND = 10**30  # any concentration
# A face's value goes at most this share of the way to the cell downwind. At 1, which MC allows,
# that cell stops feeling its neighbour, and the plume of a steady source oscillates for ever.
STEEPEST = sp.Rational(3, 4)
tracer = Field("tracer")
Bounds = tuple[Expr, Expr]


def bounds(candidates: Iterable[tuple[Expr, Expr]]) -> Bounds:
    """The range of the concentrations whose conditions hold. If none does, low exceeds high."""
    pairs = list(candidates)
    return (
        let("low", sp.Min(*(select(there, value, BEYOND) for value, there in pairs))),
        let("high", sp.Max(*(select(there, value, -BEYOND) for value, there in pairs))),
    )


def released(c: Expr, excess: Expr, depth: Expr, limits: Bounds) -> tuple[Expr, Expr]:
    """The new concentration and residue. Where there is no water, c is zero."""
    low, high = limits
    new = select(low <= high, between(low, c + excess / sp.Max(depth, THINNEST), high), 0)
    return new, let("residue", excess - depth * let("released", new - c))


def storing(values: tuple[Expr, Expr], target: Field = tracer) -> dict[Expr, Expr]:
    return {target[0]: values[0], target[1]: values[1]}


@dataclass(frozen=True)
class Transport:
    scheme: Storage
    order: int
    limiter: Limiter

    def named(self, job: str) -> str:
        return variant_name(f"{self.scheme.name}_tracer{self.order}", self.limiter.suffix, job)

    def from_the_flanks(self, axis: int) -> Expr:
        """What half a step of flow along the other axis changes (Colella's corner transport)."""
        if not self.scheme.on_faces:
            return sp.S.Zero
        across, h = 1 - axis, self.scheme.h
        q, excess, gained = crossings.discharge(self.scheme, across), 0, 0
        for side, reach in enumerate(REACH[across]):
            entering = let("entering", sp.Max(0, (1 - 2 * side) * shift(q, across, side) * reach))
            excess += entering * let("gap", shift(tracer[0], across, 2 * side - 1) - tracer[0])
            gained += entering
        depth = sp.Max(let("depth", sp.Max(h, gained)), THINNEST)
        return let("flanks", real("ahead") * excess / (2 * depth))

    def at_face(self, axis: int) -> Expr:
        """The upwind concentration of the water that crosses the face before a cell.

        A step that is not made of stages looks `ahead` to its middle, as Lax and Wendroff's does.
        The slope is cut where the outflow would leave the rest of the cell out of bounds, if it
        were so many `faces_out` like this face's.
        """
        h, q = self.scheme.h, crossings.discharge(self.scheme, axis)
        before, after = shift(tracer[0], axis, -1), tracer[0]
        if self.order == 2:
            wet = let("shallower", sp.Min(h, shift(h, axis, 1))) > dry
            step = select(wet, shift(tracer[0], axis, 1) - tracer[0], 0)
            slope = let("slope", self.limiter.half_slope((shift(step, axis, -1), step)))
            depth = select(q > 0, shift(h, axis, -1), h)
            courant = let("courant", abs(q) * REACH[axis].before / sp.Max(depth, dry))
            room = let("room", sp.Max(0, 1 / sp.Max(real("faces_out") * courant, THINNEST) - 1))
            share = let("share", sp.Max(0, 1 - real("ahead") * courant))
            own = let("own", tracer[0] + self.from_the_flanks(axis))
            downwind = let("downwind", STEEPEST * abs(shift(step, axis, -1)))
            upwind = (let("upwind", room * abs(shift(step, axis, cells))) for cells in (-2, 0))
            most = [let("most", sp.Min(downwind, one)) for one in upwind]
            before = shift(own, axis, -1) + between(
                -most[0], share * shift(slope, axis, -1), most[0]
            )
            after = own - between(-most[1], share * slope, most[1])
        return select(q > 0, before, after)

    @cache
    def stage(self, bases: int) -> Kernel:
        h = self.scheme.h
        c = select(h > 0, tracer[0], 0)
        depth, excess, near = h, tracer[1], [(c, h > 0)]
        for axis in AXES:
            q, face = crossings.discharge(self.scheme, axis), self.at_face(axis)
            for side, reach in enumerate(REACH[axis]):
                entering = let("entering", (1 - 2 * side) * shift(q, axis, side) * reach)
                depth = let("depth", depth + entering)
                excess = let("excess", excess + entering * let("gap", shift(face, axis, side) - c))
                value, water = (shift(one, axis, 2 * side - 1) for one in (tracer[0], h))
                near.append((value, let("present", sp.Max(water, entering)) > 0))
        if self.scheme.on_faces and self.order == 2:  # the corner transport reaches these too
            corners = [(Y + dy, X + dx) for dy in (-1, 1) for dx in (-1, 1)]
            near += [(moved(tracer[0], *cell), moved(h, *cell) > 0) for cell in corners]
        depths, excesses = [], []
        for j in range(bases):
            base = Field(f"tracer_base{j}")
            depths.append(let("h", self.scheme.base_depth + Field(f"base{j}")[0]))
            excesses.append(let("excess", depths[-1] * let("gap", base[0] - c) + base[1]))
            near.append((base[0], depths[-1] > 0))
        depth = let("depth", sp.Max(0, let("blended", blended(depth, depths))))
        new = released(c, let("excess", blended(excess, excesses)), depth, bounds(near))
        summary = "Carry a tracer with a stage's discharges."
        return Kernel(self.named(f"stage{bases}"), summary, storing(new, Field("tracer_result")))

    @cache
    def crossing(self, axis: int) -> Kernel:
        flux = crossings.discharge(self.scheme, axis) * self.at_face(axis)
        return crossings.count(self.named(""), axis, flux)


@cache
def beyond_a_side() -> Kernel:
    """The concentration beyond a side: the initial one there, or else the mean of its series."""
    stores = {tracer[0]: Field("outer").entry(sides.along) + sides.mean}
    return Kernel("tracer_ghosts", "The concentration of the water beyond a side.", stores)


@cache
def at_an_outlet(scheme: Storage) -> Kernel:
    """A mask's ghost cell takes the concentration of the cell whose depth it takes."""
    ghost, feeding, depth = outlets.ghost_cell(scheme)
    c, residue = (ghost.plane(n, tracer) for n in (0, 1))
    new = feeding.plane(0, tracer)
    change = let("change", depth * new - let("mass", ghost.h * c + residue))
    counted = added({Field("passing").entry(X): real("weight") * change / dt})
    stores = {c: new, residue: 0, **counted}
    return Kernel(f"{scheme.name}_tracer_outlet", "A tracer in a mask's ghost cells.", stores)


@cache
def at_an_open_edge(scheme: Storage) -> Kernel:
    """A ghost cell that feeds the domain has the given concentration, and others their feeder's."""
    ghost, feeding, needed, depth = mask_edge.ghost_cell(scheme)
    c, residue = (ghost.plane(n, tracer) for n in (0, 1))
    new = select(needed > 0, Field("outer").entry(X) + sides.mean, feeding.plane(0, tracer))
    counted = mask_edge.counting(depth * new, let("mass", ghost.h * c + residue))
    summary = "A tracer in the ghost cells of an open edge."
    return Kernel(f"{scheme.name}_tracer_edge", summary, {c: new, residue: 0, **counted})


running_depth = Field("running_depth")[0]  # with the sources that are mixed in so far


def counted(mass: Expr) -> dict[Expr, Expr]:
    of_the_row = Field("passing").entry(Y - integer("top"))
    return {of_the_row: sources.in_window(Field("counted")[0]) * mass * let("per_dt", 1 / dt)}


@cache
def mixing(scheme: Storage) -> tuple[Kernel, Kernel]:
    """Water that is added brings the source's concentration, and water that is taken its own."""
    gained = let("gained", sp.Max(dt * sources.rate(), -running_depth))
    c, depth = select(running_depth > 0, tracer[0], 0), let("depth", running_depth + gained)
    brought = select(gained > 0, sides.mean, c)
    limits = bounds([(c, running_depth > 0), (brought, gained > 0)])
    new = released(c, let("excess", gained * let("gap", brought - c) + tracer[1]), depth, limits)
    stores = {own: select(gained > 0, value, own) for own, value in storing(new).items()}
    stores[running_depth] = depth
    return (
        Kernel(
            f"{scheme.name}_running_depth",
            "The depth before the sources.",
            {running_depth: scheme.h},
        ),
        Kernel("tracer_source", "Mix in a source's water.", stores, sums=counted(gained * brought)),
    )


@cache
def decay(scheme: Storage) -> Kernel:
    """The share 1 − exp(−k Δt) is lost, in a form that keeps its digits when it is small."""
    half = let("half", sp.tanh(real("decay") * dt / 2))
    h, c = scheme.h, tracer[0]
    lost = let("lost", let("share", 2 * half / (1 + half)) * Field("inside")[0] * h * c)
    limits = let("low", sp.Min(0, c)), let("high", sp.Max(0, c))
    new = released(c, let("excess", tracer[1] - lost), h, limits)
    stores = {own: select(h > 0, value, own) for own, value in storing(new).items()}
    return Kernel(f"{scheme.name}_tracer_decay", "A tracer's decay.", stores, sums=counted(-lost))


def step(
    scheme: str,
    order: int,
    time: str | Scheme | None = None,
    noisy: bool = False,
    limiter: str | Limiter | None = None,
    linear: bool = False,
    open_edges: bool = False,
) -> Step:
    """A tracer's step.

    Finite volumes have a `time` scheme, and the staggered one has more stages if it is `noisy`.
    """
    storage = SCHEMES[scheme]
    transport = Transport(storage, order, limiter_of(limiter if order == 2 else None))
    stages = stages_of(time) if time else staggered_step.stages_of(noisy)
    result = Reference("tracer").next
    programs: Programs = {}

    def at_edges(names: Mapping[str, Binding], **given: Binding) -> list[Node]:
        refilling = Apply(at_an_open_edge(storage), on="entries", common={**names, **given})
        return [Each("edges", refilling)] if open_edges else []

    for stage in stages:
        n, start = stage.number, stage.start("tracer")
        names: dict[str, Binding] = {
            **stage.bindings(),
            **{f"tracer_base{j}": stage.state("tracer", k) for j, (k, _) in enumerate(stage.blend)},
            "tracer": stage.state("tracer", stage.operand),
            "tracer_result": stage.result("tracer"),
            "ahead": float(storage.on_faces and n == 0),
            "keep": float(n > 0),
        }
        sizes = {size: size_of("cells", size) for size in ("rows", "columns")}
        ghosts = Apply(beyond_a_side(), on="ghost_cells", common=sizes, tracer=start)
        programs[f"before stage {n}"] = [Halo(start), Each("sides", ghosts)]
        programs[f"stage {n}"] = [
            *crossings.counting(map(transport.crossing, AXES), **names, weight=stage.flux_share),
            Apply(transport.stage(len(stage.blend)), crossings.IN_THE_STAGE, common=names),
        ]
        if linear:
            programs |= crossings.within_a_stage(storage, {"stage 0": programs["stage 0"]})
        names = {"state": stage.result(), "tracer": stage.result("tracer"), **storage.unloaded}
        names |= {"weight": stage.result_share, "keep": float(n > 0 and not storage.on_faces)}
        programs[f"after stage {n}"] = [
            Each("outlets", Apply(at_an_outlet(storage), on="entries", common=names)),
            *at_edges(names, **mask_edge.within(stage.result_share)),
        ]
    if noisy:
        carried = stages[0].result("tracer")
        kept = Apply(copying(2), crossings.IN_THE_STAGE, source=carried, target=result)
        programs["without the noise"] = [kept]
    starting, mixed = mixing(storage)
    programs |= {
        "sides": [Each("signals", Apply(sides.signal())), *at_edges(mask_edge.AT_THE_START)],
        "before the sources": [
            *at_edges(mask_edge.AT_THE_END, tracer=result),
            If(
                "sources",
                Apply(starting, sources.REACHED),
                Each("sources", Apply(mixed, sources.REACHED, on="window", tracer=result)),
            ),
        ],
        "after the step": [
            Each("decays", Apply(decay(storage), Domain(), tracer=result, top=0, left=0)),
            Each("tallies", crossings.adding_up()),
        ],
    }
    fields = {
        "tracer": Stored("stored", [Quantity("concentration"), Quantity("residue")], "buffered"),
        **intermediate("tracer", stages),
    }
    return Step(programs, fields, ("passing", "totals", "signal"))


def at_gauges(scheme: str) -> Step:
    storage = SCHEMES[scheme]
    stores = {
        Field("readings").entry(X): gauges.over_wet_cells(storage, tracer[0], sp.Integer(BEYOND))
    }
    summary = "The concentration at each gauge, and more than any where that is dry."
    return finite_volume_step.gauges(Kernel(f"{storage.name}_tracer_gauges", summary, stores))


VARIANTS = [
    *combinations(scheme=["finite_volume"], order=(1, 2), time=TIME_SCHEMES),
    *combinations(scheme=["staggered"], order=(1, 2), noisy=EITHER),
]
STEPS = {
    "tracer": Family(step, VARIANTS),
    "tracer_gauges": Family(at_gauges, combinations(scheme=SCHEMES)),
}
