"""The discharge through lines across the grid, from the scheme's own fluxes.

The map `counted_faces` has each face's entry in the table `passing`, and 0 where no line passes.
A line is a run of terms, each an entry times its face's length and sign.
"""

from functools import cache

from lugen.steps import Apply, Family, Programs, Reference, Step, Stored, combinations
from lugen.symbolic import AXES, Field, Kernel, X, real, select

from ..core.lu import dt
from ..core.primitives import added, kahan_sum, total
from .crossings import IN_THE_STAGE, discharge, passing, within_a_stage
from .storage import SCHEMES, Storage

terms = Field("terms")


@cache
def count(scheme: Storage) -> Kernel:
    """Add a stage's flux through the faces of the lines. Entry 0 takes the zeros of other faces."""
    entries = tuple(Field("counted_faces", 2, integral=True))
    stores = added(
        {
            passing.entry(entries[i]): select(
                entries[i] > 0, real("weight") * discharge(scheme, i), 0
            )
            for i in AXES
        }
    )
    summary = "Add a stage's flux through the faces of some lines."
    return Kernel(f"{scheme.name}_line_faces", summary, stores, where=sum(entries) > 0)


@cache
def adding() -> tuple[Kernel, Kernel]:
    """The kernels that sum each line's discharge and volume. Plane 1 holds Kahan's remainder."""
    entry = Field("term_faces", integral=True).entry(X)
    term = {terms.entry(X): Field("term_lengths").entry(X) * passing.entry(entry)}
    first, number = (Field("runs", integral=True).entry(X, n) for n in (0, 1))
    through = total(terms.entry(first), number)
    before, after, readings = Field("volumes"), Field("next_volumes"), Field("readings")
    volume, remainder = kahan_sum(before.entry(X), before.entry(X, 1), dt * through, "volume")
    stores = {
        after.entry(X): volume,
        after.entry(X, 1): remainder,
        readings.entry(X): through,
        readings.entry(X, 1): volume,
    }
    return (
        Kernel("line_terms", "The discharge through each face of each line.", term),
        Kernel("line_totals", "Each line's discharge, and its volume since the start.", stores),
    )


def step(scheme: str, linear: bool = False) -> Step:
    storage, (of_faces, of_lines) = SCHEMES[scheme], adding()
    programs: Programs = {"crossings": [Apply(count(storage), IN_THE_STAGE, on="counted_rows")]}
    programs = within_a_stage(storage, programs) if linear else programs
    programs["after the step"] = [
        Apply(of_faces, on="each_term"),
        Apply(of_lines, on="each_line", next_volumes=Reference("volumes").next),
    ]
    fields = {
        "terms": Stored("each_term"),
        "volumes": Stored("each_line", lifetime="buffered"),
        "readings": Stored("each_line", lifetime="persistent"),
    }
    return Step(programs, fields, ("passing",))


STEPS = {"discharges": Family(step, combinations(scheme=SCHEMES))}
