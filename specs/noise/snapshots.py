"""The time and ensemble averages of SW 5.2. The modes are p velocity snapshots, less their mean.

In time, those are the member's own last ones. Over the ensemble they are the members' present ones,
whose mean the host has taken off (lugen/noise/averages.py).
"""

from functools import cache

from lugen.steps import (
    Apply,
    Each,
    Family,
    Halo,
    Node,
    Reference,
    Step,
    Stored,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, integer, let, real, select

from ..core.primitives import added
from ..core.spectral import copy
from .modes import CHUNK, CHUNK_OF_MODES, GRID, chunk_of, first, modes
from .self_similar import FLOW, UPDATES, flow, with_stored_modes

snapshots = chunk_of(Field("snapshots"))  # the latest first
mean, was_wet = Field("mean", 2), Field("was_wet")[0]


def counts(j: int) -> Expr:
    """1 if snapshot j of the chunk is in use, and 0 in the padding of the last chunk."""
    return let("counts", select(first + j < integer("draws"), 1.0, 0.0))


@cache
def recording() -> Kernel:
    """Each snapshot moves up by one. In a cell that was dry, all become the present one."""
    later = [tuple(Field("later", 2)), *snapshots[:-1]]
    new = [[select(was_wet > 0, one[i], flow[i]) for i in AXES] for one in later]
    stores = {snapshots[j][i]: new[j][i] for j in range(CHUNK) for i in AXES}
    shares = [let("share", counts(j) / real("count")) for j in range(CHUNK)]
    terms = {mean[i]: sum(shares[j] * new[j][i] for j in range(CHUNK)) for i in AXES}
    return Kernel("record_snapshots", "Keep the velocity, and its mean.", stores | added(terms))


@cache
def departures(in_time: bool) -> Kernel:
    stores: dict[Expr, Expr] = {}
    for j, (mode, u) in enumerate(zip(chunk_of(modes), snapshots, strict=True)):
        scale = let("gain", flow[2] * counts(j) * real("scale"))  # amplitude √(τ/p)
        stores |= {
            mode[i]: scale * let("departure", u[i] - (mean[i] if in_time else 0)) for i in AXES
        }
    name = f"{'time' if in_time else 'ensemble'}_modes"
    return Kernel(name, "A chunk of modes: the snapshots less their mean.", stores)


def step(average: str, ito: bool = False, on_sphere: bool = False) -> Step:
    in_time, chunk = average == "time", Reference("snapshots").indexed("first", 2)
    taking: list[Node] = [
        Each("oldest_first", Apply(recording(), GRID, snapshots=chunk)),
        Apply(copy(), GRID, source=Reference("flow", plane=2), target="was_wet", factor=1.0),
    ]
    drawing = [
        Each("chunks", Apply(departures(in_time), GRID, snapshots=chunk, modes=CHUNK_OF_MODES)),
        Halo("modes", "flow_rules"),
    ]
    history = dict.fromkeys(("mean", "was_wet") if in_time else (), Stored(lifetime="persistent"))
    fields = {"flow": FLOW, "snapshots": Stored(lifetime="persistent", planes="mode_planes")}
    programs = with_stored_modes([], taking if in_time else [], drawing, ito, on_sphere)
    return Step(programs, fields | history, UPDATES)


STEPS = {"snapshot_modes": Family(step, ())}
