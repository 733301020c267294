"""The step of sqg: products on the grid, and the rest on the waves."""

from lugen.steps import (
    EITHER,
    Apply,
    Domain,
    Family,
    Host,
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

from ..core import clock
from ..core.schemes import Scheme
from ..core.spectral import forward, inverse, transform_pair, weighted_gradient
from ..core.stages import Stage, intermediate, stages_of
from . import equations

POINTS, WAVES = Domain(), Domain("waves")
SCHEMES = (
    "euler_maruyama",
    "milstein",
    "heun",
    "ssprk3",
    "srk2_em",
    "srk2_em_printed",
    "two_step",
    "rk4",
)


def lags_of(stages: list[Stage], stage: Stage) -> list[float]:
    """How far a stage's result lies after its operand, and after each state that it blends."""
    times = [0.0, *(one.reached for one in stages)]
    sources = (stage.operand, *(state for state, _ in stage.blend))
    return [round(stage.reached - times[state], 12) for state in sources]


def derivatives(state: Reference) -> list[Node]:
    filtered = Apply(equations.DERIVATIVES, WAVES, state=state, spectra="flow_and_slope_hat")
    return [filtered, inverse("flow_and_slope")]


def products_of(stage: Stage, noisy: bool, levy: bool) -> str:
    if not noisy:
        return "calm"
    if stage.term == "milstein":
        return "levy" if levy else "milstein"
    return "euler" if stage.term == "euler" else "ito"


def of_stage(stage: Stage, kind: str, forcing_plane: int, decays: list[str]) -> list[Node]:
    """The nodes of a stage. `decays` are any integrating factors of its operand and its bases."""
    change, nodes = "ito_change" if kind == "ito" else "change", list[Node]()
    if kind in ("milstein", "levy"):
        nodes += [
            Apply(equations.ADVECTION, POINTS),
            forward("change"),
            Apply(weighted_gradient(), WAVES, source="change_hat", target="advected_slope_hat"),
            inverse("advected_slope"),
        ]
    forcing = Reference("forcing").indexed("forcing_changes", forcing_plane)
    own = {
        **stage.bindings(),
        **dict(
            zip(("decay", *(f"decay{j}" for j in range(len(stage.blend)))), decays, strict=False)
        ),
        "change": change,
        "spectrum": f"{change}_hat",
        "random": float(stage.term == "ito"),
        "forcing": forcing,
    }
    of_points, of_waves = (size_of("cells", "rows", 2 * stage.number + n) for n in (0, 1))
    update = equations.update(len(stage.blend), factor=bool(decays))
    return [
        *nodes,
        Apply(equations.products(kind), POINTS, common=own, first_courant=of_points),
        If("forcing", Apply(equations.FORCING, POINTS, common=own)),
        forward(change),
        *([Apply(equations.DIFFUSION, WAVES, common=own)] if kind == "ito" else []),
        Apply(update, WAVES, common=own, first_courant=of_waves),
    ]


def step(time: str | Scheme, noisy: bool, factor: bool, levy: bool) -> Step:
    stages = stages_of(time)
    times, lags = sorted({one.time for one in stages}), [lags_of(stages, one) for one in stages]
    distinct = sorted({lag for own in lags for lag in own} - {0}) if factor else []
    decays = {lag: f"decay_over_lag{n}" for n, lag in enumerate(distinct)}
    kinds = [products_of(stage, noisy, levy) for stage in stages]

    before, snapshot = derivatives(Reference("state")), Apply(equations.SNAPSHOT, on="cells")
    if noisy:
        before += [If("flow", When("renew", snapshot)), Slot("noise")]
    before.append(If("adaptive", Apply(equations.step_limit(noisy), POINTS)))
    moving: list[Node] = [
        Slot("first stage"),
        Host("forcing_supplier"),
        *(Apply(equations.DECAY, WAVES, decay=name, lag=lag) for lag, name in decays.items()),
    ]
    for stage, kind, own in zip(stages, kinds, lags, strict=True):
        if stage.number and stage.operand != stages[stage.number - 1].operand:
            moving += derivatives(stage.state("state", stage.operand))
        factors = [decays.get(lag, "no_decay") for lag in own] if factor else []
        moving += of_stage(stage, kind, times.index(stage.time), factors)

    fields = {
        "state": Stored("half_spectrum", [Quantity("buoyancy", Location.NODES)], "buffered"),
        **intermediate("state", stages),
        **transform_pair("flow_and_slope", 4),
        **transform_pair("change", 1),
        **transform_pair("ito_change", 3),
        **transform_pair("advected_slope", 2),
        **dict.fromkeys(decays.values(), Stored("waves")),
    }
    programs: Programs = {
        "attempt": clock.attempt(before, moving),
        "preparation": [Slot("preparation")],
        "snapshot": [If("coupled", When(None, *derivatives(Reference("state")), snapshot))],
    }
    facts = {
        "stage_times": times,
        "last_stage_time": stages[-1].time,
        "least_lag": min(map(min, lags)),
    }
    return Step(
        programs,
        fields,
        (*clock.TABLES, "flow"),
        shares=("flow", "no_decay", "weight"),
        facts=facts,
    )


VARIANTS = [
    options
    for options in combinations(time=SCHEMES, noisy=EITHER, factor=EITHER, levy=EITHER)
    if not options["levy"]
    or (options["noisy"] and any(one.term == "milstein" for one in stages_of(options["time"])))
]
STEPS = {"sqg": Family(step, VARIANTS)}
