"""The step of the staggered scheme: a kick and a transport, the damping, and then the noise."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from lugen.steps import (
    EITHER,
    Apply,
    Binding,
    Domain,
    Family,
    Halo,
    If,
    Location,
    Node,
    Programs,
    Quantity,
    Reference,
    Slot,
    Step,
    Stored,
    When,
    combinations,
    size_of,
)
from lugen.symbolic import AXES

from ..core import clock, linear_solve, seldom_noise
from ..core.finite_volume_step import NOISE_VELOCITY, drawing_noise, noise_as_velocity, snapshot_now
from ..core.limiters import Limiter, limiter_of
from ..core.primitives import copying
from ..core.stages import Stage, intermediate
from . import dispersion, maxima, staggered, subgrid, terms, weirs
from . import staggered_centres as centres
from . import staggered_damping as damping
from . import staggered_kick as kick
from . import staggered_transport as transport
from .finite_volume import FORCED, SHARES
from .linear_waves import LINEAR, SCRATCH, mid_step
from .storage import STAGGERED

# The box `stored` also has the last faces, unless those are the first again.
STAGE = Domain("stored", "tiles", blocks=True, vectors=True)
EVERYWHERE = Domain("stored", blocks=True, vectors=True)
ACTIVE = Domain(tiles="tiles")
STATE = [Quantity("rise"), Quantity("u", Location.X_FACES), Quantity("v", Location.Y_FACES)]
# Cells that a step changes, around those that are not at rest. Its stencils are wider, but give
# nothing in water at rest, and noise wets no cell.
FACTS = {"reach": 4, "reach_of_damping": 3, "air_time": 0.0, "turning_steps": terms.TURNING}

Names = Mapping[str, Binding]


def stages_of(noisy: bool) -> list[Stage]:
    """The flow's transport, and the noise's double advection U ← ½U + ½S(S(U))."""
    flow = Stage(0, 0, 0, [], last=not noisy)
    first = Stage(1, 1, 1, [], last=False, flux_share=0.5)
    second = Stage(2, 2, 2, [(1, 0.5)], last=True, flux_share=0.5)
    return [flow, first, second] if noisy else [flow]


def ghosts(state: Reference) -> list[Node]:
    """Zeros beyond a wall, and copies beyond any other side that is not periodic."""
    return [Halo(state), Slot("copies", state=state)]


@dataclass(frozen=True)
class Scheme:
    order: int  # of the advection of momentum; at 0 there is none
    friction: bool
    rotating: bool
    forces: tuple[str, ...]
    limiter: Limiter
    linear: bool  # tiles with linear waves have simpler kernels
    traced: bool  # with linear tiles, a tracer reads the discharges of the cells around
    tabled: bool  # the cells and faces have subgrid tables
    dispersive: bool
    nested: bool  # it is dispersive, and one of several grids
    compressible: bool

    def levels(self, state: Reference) -> list[Node]:
        return [Slot("levels", state=state)] if self.tabled else []

    def depths(self, over: Domain, of_flow: bool, **names: Binding) -> list[Node]:
        """The nodes that find the depths on the faces. A component may then close some."""
        kernels = [staggered.depths()]
        if self.tabled:
            kernels = subgrid.faces(self.friction and of_flow, bool(self.forces) and of_flow)
        return [*(Apply(kernel, over, common=names) for kernel in kernels), Slot("depths", over)]

    def in_linear_tiles(self, nodes: list[Node]) -> list[Node]:
        return LINEAR.in_own_tiles(nodes, SCRATCH) if self.linear else []

    def in_general(self, nodes: list[Node]) -> list[Node]:
        """The nodes for the general tiles. Their kernels hold in a tile of any class."""
        return LINEAR.in_general_tiles(nodes) if self.linear else nodes

    def kick(self, over: Domain, **names: Binding) -> list[Node]:
        """The nodes that fill the advecting velocity. The weirs and sides then overrule it."""
        options = self.friction, self.rotating, self.forces, self.tabled, self.dispersive
        kernels = [
            *([kick.corners()] if self.rotating else []),
            *([kick.bed_drag()] if self.friction and not self.tabled else []),
            *(kick.kick(i, *options, self.compressible) for i in AXES),
        ]
        return [
            *self.depths(over, True, **names),
            *(Apply(kernel, over, common=names) for kernel in kernels),
            *(If(f"crests_{'xy'[i]}", Apply(weirs.on_faces(i), over, common=names)) for i in AXES),
            Slot("velocities", over),
        ]

    def pressure(self, **names: Binding) -> list[Node]:
        """The nodes that solve for the non-hydrostatic pressure, from a hydrostatic kick."""
        if not self.dispersive:
            return []
        return [
            Halo("broken"),
            *replace(self, dispersive=False).kick(EVERYWHERE, **names),
            Apply(dispersion.equation(self.nested), EVERYWHERE, common=names),
            *linear_solve.solving(EVERYWHERE, "rules"),
            *self.depths(EVERYWHERE, False, **names),
            Apply(dispersion.pushing(), EVERYWHERE, common=names),
            Halo("push"),
            Halo("switches"),
        ]

    def vertical_transport(self, stage: Stage, order: int, limiter: Limiter, names: Names) -> Node:
        """Advect the vertical velocity, from the kick or from the stage before."""
        fields: Names = {
            "vertical": stage.start("vertical") if stage.number else "kicked_vertical",
            "next_vertical": stage.result("vertical"),
            "first_vertical": stage.state("vertical", 1),
        }
        kernel = dispersion.vertical_transport(order, limiter, bool(stage.blend))
        return Apply(kernel, STAGE, common={**names, **fields})

    def transport(self, stage: Stage, order: int, names: Names) -> list[Node]:
        """The nodes that take one of the step's states to the next, by the advecting velocity."""
        n, limiter = stage.number, self.limiter if order == 2 else limiter_of(None)
        names = {**names, **stage.bindings(), "first_courant": size_of("stored", "rows", times=n)}
        kernels = [
            *([transport.COMPRESSION] if order == 2 and n == 0 else []),
            *([transport.velocity_slopes(limiter)] if order == 2 else []),
            transport.outflows(max(order, 1), n > 0, limiter),
        ]
        reach = {"advecting": (1, 1)} if self.traced else {}
        return [
            *(Apply(kernel, STAGE, common=names) for kernel in kernels),
            *([Slot("fluxes", STAGE)] if n == 0 else []),
            Slot("crossings", STAGE, weight=stage.flux_share, keep=float(n > 0)),
            Slot(f"stage {n}", STAGE, reach=reach),
            *([self.vertical_transport(stage, order, limiter, names)] if self.dispersive else []),
            Apply(transport.transport(order, bool(stage.blend)), STAGE, common=names),
        ]

    def flow(self, stage: Stage) -> list[Node]:
        second_order = self.order == 2
        names: Names = {
            "carried": "extended" if second_order else "advecting",
            "of_flow": 1.0,
            "looking_ahead": 1.0 if self.order else 0.5,
            "sloped": 0.5 if second_order else 0.0,
        }
        sweep = [
            *self.kick(STAGE, ahead=0.5),
            *([Apply(dispersion.rising(self.nested), STAGE)] if self.dispersive else []),
            *([Apply(mid_step(), STAGE)] if self.linear else []),
            *([Apply(transport.extension(), STAGE, common=names)] if second_order else []),
            *self.transport(stage, self.order, names),
        ]
        return [
            Slot("before stage 0"),
            *self.pressure(ahead=0.5),
            *([Apply(dispersion.KEEPING, EVERYWHERE)] if self.nested else []),
            *self.in_general(sweep),
            *self.in_linear_tiles(sweep),
        ]

    def damping(self, stage: Stage) -> Node:
        state = stage.result()
        names: Names = {"state": state, "lag": Reference("lag").next, "strength": "damping"}
        kernels = damping.divergences(), damping.diffusions(), damping.damping()
        damped = [Apply(kernel, STAGE, common=names) for kernel in kernels]
        # In linear waves, half a step of rotation and friction makes next to no divergence.
        plain = replace(self, friction=False, rotating=False)
        w = stage.result("vertical")
        ripples, of_w = (
            Apply(one, EVERYWHERE, common=names, vertical=w) for one in dispersion.damping()
        )
        of_dispersion = [Halo(w), ripples, Halo("ripples"), of_w]
        return When(
            "damping_due",
            *ghosts(state),
            *self.pressure(**names, vertical=w, ahead=0.0),
            *self.in_general([*self.kick(STAGE, **names, ahead=0.0), *damped]),
            *self.in_linear_tiles([*plain.kick(STAGE, **names, ahead=0.0), *damped]),
            *(of_dispersion if self.dispersive else []),
            Apply(damping.KEEPING, STAGE, common=names),
        )

    def noise(self, stages: list[Stage], seldom: bool) -> list[Node]:
        start = stages[0].start()
        velocity = centres.SELDOM_VELOCITY if seldom else centres.NOISE_VELOCITY
        nodes = noise_as_velocity(velocity, ACTIVE, "noise_rules", state=start)
        paid: Names = {"exchange_share": "exchange_paid"} if seldom else {}
        for stage in stages:
            state = stage.start()
            names: Names = {"carried": state.from_plane(1), "of_flow": 0.0, "base": start}
            nodes += [
                *ghosts(state),
                *self.levels(state),
                *([Halo(stage.start("vertical"))] if self.dispersive else []),
                Slot(f"before stage {stage.number}"),
                *self.depths(STAGE, False, state=state),
                Apply(transport.noise_advecting(), STAGE),
                *self.transport(stage, 2, {**names, **paid}),
            ]
        if not seldom:
            return nodes
        end, lag = stages[-1].result(), Reference("lag").next
        in_step = Apply(kick.keep_in_step(), STAGE, state=end, base=start, lag=lag)
        nodes.append(If("exchange_share", *ghosts(end), in_step))
        kept = Apply(copying(len(STATE)), STAGE, source=start, target=end)
        without = When("noise_idle", kept, Slot("without the noise", STAGE))
        exchange = Apply(transport.SELDOM_EXCHANGE)
        return [seldom_noise.accounting(), exchange, When("noise_due", *nodes), without]


def step(
    order: int,
    noisy: bool = False,
    damped: bool = False,
    rotating: bool = False,
    friction: bool = False,
    forces: tuple[str, ...] = (),
    limiter: str | Limiter | None = None,
    linear: bool = False,
    traced: bool = False,
    seldom: bool = False,
    tabled: bool = False,
    dispersive: bool = False,
    nested: bool = False,
    compressible: bool = False,
) -> Step:
    """The staggered step. A `seldom` noise does not act in every step."""
    flags = linear, traced, tabled, dispersive, nested, compressible
    scheme = Scheme(order, friction, rotating, forces, limiter_of(limiter), *flags)
    stages = stages_of(noisy)
    now, result, unloaded = Reference("state"), Reference("state").next, STAGGERED.unloaded
    limit = centres.step_limit(noisy and not seldom, terms.limiting(forces), tabled)
    drawing = drawing_noise(centres.SNAPSHOT, ACTIVE) if noisy else []
    if seldom:
        drawing = seldom_noise.drawing(centres.SNAPSHOT, centres.SELDOM_LIMIT, ACTIVE)
    before = [
        *ghosts(now),
        Slot("wake"),
        Slot("move the bed", ahead=0.0),
        *scheme.levels(now),
        *drawing,
        Apply(limit, ACTIVE, common=unloaded),
        Slot("after the maxima"),
        Slot("before the step"),
    ]
    moving = [
        Slot("air", start_share=-0.5, stop_share=0.5, ahead=0.0),
        Slot("sides"),
        Apply(kick.set_lag(), next_lag=Reference("lag").next),
        *([Apply(damping.due(), when=None, common=damping.GAPS)] if damped else []),
        *scheme.flow(stages[0]),
        *([scheme.damping(stages[0])] if damped else []),
        *(scheme.noise(stages[1:], seldom) if noisy else []),
        Slot(f"after stage {stages[-1].number}"),
        Slot("after a stage", state=result, weight=1.0, keep=0.0),
        Slot("source rates"),
        Slot("before the sources", state=result),
        Slot("sources", state=result),
        Slot("after the step", state=result),
    ]
    at_the_surfaces_time = [
        *ghosts(now),
        *scheme.levels(now),
        Slot("air", start_share=0.0, stop_share=0.0, ahead=0.0, tiles=None),
        *([Halo("push")] if dispersive else []),
        *scheme.in_general(scheme.kick(EVERYWHERE, ahead=0.0)),
        Apply(centres.OUTPUT, EVERYWHERE, on="cells", common=unloaded),
    ]
    bed, levels = Slot("bed of an output"), [When(None, *scheme.levels(now))] if tabled else []
    snapshot = snapshot_now(centres.SNAPSHOT, bed, *ghosts(now), *scheme.levels(now), **unloaded)
    programs: Programs = {
        "attempt": clock.attempt(before, moving, "owed_root" if seldom else None),
        "preparation": [Slot("preparation")],
        "changed": [bed, Slot("changed")],
        "time": [bed, When(None, *at_the_surfaces_time)],
        "end": [
            bed,
            When(None, *ghosts(now), *scheme.levels(now), Apply(limit, Domain(), common=unloaded)),
            Slot("after the last maxima"),
        ],
        "gauge_time": [
            bed,
            If("gauges_read_faces", When(None, *ghosts(now))),
            *levels,
            Slot("gauges"),
        ],
        **({"snapshot": [snapshot]} if noisy else {}),
        "bed": [bed, *levels],
        "ghosts": ghosts(now),
    }
    fields = {
        "state": Stored("stored", STATE, "buffered"),
        **intermediate("state", stages),
        "lag": Stored(1, lifetime="buffered"),
        "records": maxima.STORED,
        "levelled": Stored(),
        **({"damped": Stored("stored")} if damped else {}),
        **({"noise_velocity": Stored("stored", NOISE_VELOCITY)} if noisy else {}),
        **(seldom_noise.FIELDS if seldom else {}),
        **(dispersion.FIELDS | intermediate("vertical", stages) if dispersive else {}),
        **({"pressure": Stored("stored")} if nested else {}),
    }
    of_noise = seldom_noise.REGISTERS | {"exchange_paid": 0.0} if seldom else {}
    registers = ({"damping_due": 0} if damped else {}) | of_noise
    registers |= linear_solve.REGISTERS if dispersive else {}
    shares = (*SHARES, "flow", *((*subgrid.NAMES, "slack") if tabled else ()))
    facts = FACTS | {"stages": len(stages), "damping": damping.STRENGTH}
    return Step(programs, fields, (*clock.TABLES, "flow", "noise_rates"), registers, shares, facts)


VARIANTS = combinations(order=(0, 1, 2), noisy=EITHER, damped=EITHER, rotating=EITHER)
VARIANTS += combinations(order=[0], damped=EITHER, rotating=EITHER, linear=[True])
VARIANTS += combinations(
    order=(0, 1, 2), noisy=[True], damped=EITHER, rotating=EITHER, seldom=[True]
)
VARIANTS = [options | forced for options in VARIANTS for forced in FORCED]
VARIANTS += combinations(order=(1, 2), noisy=EITHER, friction=[True], tabled=[True])
STEPS = {"staggered": Family(step, VARIANTS)}
