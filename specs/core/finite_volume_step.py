"""The step of a conservation law, from the kernels of finite_volume.py.

Components fill its slots: the noise, the active tiles, the gauges, and those of shallow water.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from lugen.steps import (
    Apply,
    Binding,
    Domain,
    Each,
    Halo,
    If,
    Node,
    Programs,
    Quantity,
    Reference,
    Slot,
    Step,
    Stored,
    When,
    size_of,
)
from lugen.symbolic import AXES, Kernel

from . import clock, ito
from .finite_volume import Discretisation, Faces, Terms
from .stages import Stage, intermediate

ACTIVE = Domain(tiles="tiles")
STAGE = Domain(tiles="tiles", blocks=True, vectors=True)
NOISE_VELOCITY = [Quantity(f"noise_{'uv'[axis]}", along=axis) for axis in AXES]


@dataclass(frozen=True)
class Extras:
    """What one kind of law adds to the step."""

    ghosts: Sequence[Callable[[Stage], Node]] = ()  # set some ghost cells of each stage
    fluxes: Sequence[Callable[[Stage], Node]] = ()  # replace some of its fluxes
    fields: Mapping[str, Stored] = field(default_factory=dict)
    shares: Sequence[str] = ()
    limiting: Terms | None = None  # the terms that limit the step, if not all


def quantities(law: Discretisation) -> list[Quantity]:
    along = {name: axis for pair in law.law.vectors for axis, name in enumerate(pair)}
    return [Quantity(name, along=along.get(name)) for name in law.law.fields]


def drawing_noise(snapshot: Kernel, over: Domain) -> list[Node]:
    """The noise's slot, after a snapshot of the flow for the noises that are drawn from it."""
    return [If("flow", Apply(snapshot, over, when="renew")), Slot("noise")]


def snapshot_now(snapshot: Kernel, *before: Node, **given: Binding) -> Node:
    """A snapshot of the flow between two steps, for a noise that is `coupled` to other members."""
    return If("coupled", When(None, *before, Apply(snapshot, ACTIVE, common=given)))


def noise_as_velocity(kernel: Kernel, over: Domain, rules: str, **given: Binding) -> list[Node]:
    """Store the attempt's noise as a velocity, with its ghost cells.

    A nest that follows an outer grid's path keeps that grid's velocity for all of its step.
    The path is then piecewise straight, which converges to Stratonovich's form as the double
    advection does. The velocity is mirrored at walls, so that no noise crosses one.
    """
    common: dict[str, Binding] = {"dt": "noise_dt", "root_step": "noise_root_step", **given}
    return [
        Apply(kernel, over, common=common),
        Halo(str(given.get("noise_velocity", "noise_velocity")), rules),
    ]


def noise_velocities(law: Discretisation, for_sources: bool) -> list[Node]:
    carrying = noise_as_velocity(law.noise_velocity(law.law.noise_drift), ACTIVE, "rules")
    random = noise_as_velocity(
        law.noise_velocity(False), ACTIVE, "rules", noise_velocity="random_velocity"
    )
    return carrying + random if for_sources else carrying


def walls(law: Discretisation, axis: int) -> Callable[[Stage], Node]:
    return lambda stage: Each(
        f"walls_{'xy'[axis]}", Apply(law.wall(axis), STAGE, on="wall", common=stage.bindings())
    )


def of_stage(
    law: Discretisation, stage: Stage, faces: Faces, terms: Terms, extras: Extras, offset: float
) -> list[Node]:
    """The nodes of a stage. Its first state is that of `offset` steps after the attempt's start."""
    n, carried, start = stage.number, stage.advecting != stage.operand, stage.start()
    own = {
        **stage.bindings(),
        "advecting": stage.state("state", stage.advecting),
        "stage_offset": stage.time,
        "first_courant": size_of("cells", "rows", times=n),
    }
    cells, faces = law.cells(carried), replace(faces, carried=carried)
    of_ito = ito.of_stage(law, stage, terms.on_sphere, ACTIVE) if faces.noisy else []
    faces = replace(faces, ito=bool(of_ito))
    return [
        Halo(start),
        Slot("ghosts", state=start, stage_offset=offset),
        *(ghosts(stage) for ghosts in extras.ghosts),
        *of_ito,
        Slot(f"before stage {n}"),
        *([Apply(cells, STAGE, on="varying", common=own)] if cells.stores else []),
        *(If(f"varies_{'xy'[i]}", Apply(law.faces(i, faces), STAGE, common=own)) for i in AXES),
        *(fluxes(stage) for fluxes in extras.fluxes),
        Slot("fluxes", STAGE, state=own["state"]),
        Slot("crossings", STAGE, state=own["state"], weight=stage.flux_share, keep=float(n > 0)),
        Slot(f"stage {n}", STAGE),
        Apply(law.update(len(stage.blend), terms), STAGE, common=own),
        Slot(f"after stage {n}"),
        Slot("after a stage", state=stage.result(), weight=stage.result_share, keep=float(n > 0)),
    ]


def step(
    law: Discretisation, stages: list[Stage], faces: Faces, terms: Terms, extras: Extras
) -> Step:
    # The same kernel keeps the maxima in a step and at the end, so that both round alike.
    limit, result = law.step_limit(faces.noisy, extras.limiting or terms), Reference("state").next
    terms = replace(terms, noise=faces.noisy and law.reads_noise())
    in_ito_form = faces.noisy and any(stage.term in ito.TERMS for stage in stages)
    before = [
        Slot("wake"),
        *(drawing_noise(law.snapshot(), ACTIVE) if faces.noisy else []),
        Apply(limit, ACTIVE),
    ]
    offsets = [0.0, *(stage.reached for stage in stages)]
    moving = [
        Slot("move the bed", ahead=0.5),  # all stages see the bed and the air of mid-step
        Slot("after the maxima"),
        Slot("air", start_share=0.0, stop_share=1.0, ahead=0.5),
        Slot("sides"),
        *(noise_velocities(law, terms.noise) if faces.noisy else []),
        *(
            node
            for stage in stages
            for node in of_stage(law, stage, faces, terms, extras, offsets[stage.number])
        ),
        Slot("source rates"),
        Slot("before the sources", state=result),
        Slot("sources", state=result),
        Slot("after the step", state=result),
    ]
    fields = {
        "state": Stored(quantities=quantities(law), lifetime="buffered"),
        **intermediate("state", stages),
        **({"noise_velocity": Stored(quantities=NOISE_VELOCITY)} if faces.noisy else {}),
        **({"random_velocity": Stored(quantities=NOISE_VELOCITY)} if terms.noise else {}),
        **(ito.fields(law) if in_ito_form else {}),
        **extras.fields,
    }
    programs: Programs = {
        "attempt": clock.attempt(before, moving),
        "preparation": [Slot("preparation")],
        "changed": [Slot("bed of an output"), Slot("changed")],
        "end": [
            Slot("bed of an output"),
            Apply(limit, on="cells", when=None),
            Slot("after the last maxima"),
        ],
        "gauge_time": [Slot("bed of an output"), Slot("gauges")],
        **({"snapshot": [snapshot_now(law.snapshot())]} if faces.noisy else {}),
        "bed": [Slot("bed of an output")],
        "ghosts": [Halo("state")],
    }
    shares = ("flow", "varying", "walls_x", "walls_y", "wall", *extras.shares)
    facts = {"stages": len(stages), "reach": len(stages) + 1, "air_time": 0.5}
    return Step(programs, fields, (*clock.TABLES, "flow"), shares=shares, facts=facts)


def gauges(kernel: Kernel, **given: str) -> Step:
    """The step that reads the gauges.

    A scheme whose steps do not land on their times also reads them before each step.
    """
    reading = Apply(kernel, on="gauges", when=None, common=given)
    earlier = Apply(kernel, on="gauges", common=given, readings="earlier_readings")
    programs: Programs = {"gauges": [reading], "before the step": [If("earlier_readings", earlier)]}
    return Step(programs, updates=("readings", "earlier_readings"))
