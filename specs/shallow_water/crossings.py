"""The volume that crosses lines of faces: the open sides, and the edges of nests.

All lines share one table, with an entry for each face.
"""

from collections.abc import Iterable
from functools import cache

from lugen.steps import (
    Apply,
    Binding,
    Domain,
    Each,
    Family,
    Node,
    Programs,
    Reference,
    Step,
    combinations,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, real

from ..core.finite_volume import FACES
from ..core.lu import dt
from ..core.primitives import added, kahan_sum
from . import staggered_transport
from .linear_waves import LINEAR
from .sides import MASS
from .storage import SCHEMES, Storage

passing = Field("passing")  # the attempt's mean discharge, in m²/s
IN_THE_STAGE = Domain()  # the scheme's own takes its place


def discharge(scheme: Storage, axis: int) -> Expr:
    """The discharge through the face before a cell, in one stage."""
    if scheme.on_faces:
        return staggered_transport.discharge(axis)
    return FACES[axis][MASS] / 2  # the fluxes are stored doubled


def within_a_stage(scheme: Storage, programs: Programs) -> Programs:
    """Programs that join a stage's sweep, repeated for each class of tiles that the scheme has."""
    return LINEAR.in_slots(programs) if scheme.on_faces else programs


def count(name: str, axis: int, flux: Expr) -> Kernel:
    """Add a stage's flux through a line of faces, times the stage's `weight` in the step."""
    entry = passing.entry(integer("first_entry") + (Y, X)[axis])
    stores = added({entry: real("weight") * flux})
    return Kernel(
        f"{name}_crossing_{'xy'[axis]}", "Add a stage's flux through a line of faces.", stores
    )


def counting(kernels: Iterable[Kernel], **common: Binding) -> list[Node]:
    """Apply the kernel of each axis to every line of faces across that axis."""
    return [
        Each(f"lines_{axis}", Apply(kernel, IN_THE_STAGE, on="line", common=common))
        for axis, kernel in zip("xy", kernels, strict=True)
    ]


@cache
def add_up() -> Kernel:
    """Add the attempt's volume to each face's total. Plane 1 holds Kahan's remainder."""
    before, after = Field("before"), Field("after")
    volume = dt * Field("inward_lengths").entry(X) * passing.entry(X)
    total, remainder = kahan_sum(before.entry(X), before.entry(X, 1), volume)
    stores = {after.entry(X): total, after.entry(X, 1): remainder}
    return Kernel("crossed", "The volume that has come in through each face.", stores)


def adding_up(name: str = "") -> Node:
    """Each entry of a tally gains Δt times what is `passing`, times its measure."""
    totals = Reference(f"{name}totals")
    return Apply(
        add_up(),
        on=f"{name}entries",
        before=totals,
        after=totals.next,
        passing=f"{name}passing",
        inward_lengths=f"{name}measures",
    )


def step(scheme: str) -> Step:
    storage = SCHEMES[scheme]
    kernels = (count(storage.name, axis, discharge(storage, axis)) for axis in AXES)
    programs = within_a_stage(storage, {"crossings": counting(kernels)})
    programs["after the step"] = [adding_up()]
    return Step(programs, updates=("passing", "totals"))


STEPS = {"crossings": Family(step, combinations(scheme=SCHEMES))}
