"""A forcing in space and time: a series, times a field that changes at a steady rate.

    value(x, y, t) = series(t) · (first(x, y) + (t − origin) · change(x, y))

That is a number, a series, a field, or a gridded record between two of its times.
"""

from functools import cache

from lugen.steps import (
    Apply,
    Binding,
    Host,
    Node,
)
from lugen.symbolic import Expr, Field, Kernel, integer, let, real

from .clock import time
from .lu import dt
from .primitives import average


@cache
def moment() -> Kernel:
    """A forcing's amplitude and elapsed time.

    The series is averaged over a span, so that no pulse is lost between two steps.
    """
    start, stop = (let(end, time + real(f"{end}_share") * dt) for end in ("start", "stop"))
    elapsed = let("middle", (start + stop) / 2) - Field("origin").entry(0)
    stores = {
        Field("moment").entry(0): average(Field("series"), integer("samples"), start, stop),
        Field("moment").entry(1): real("changing") * elapsed,
    }
    return Kernel("forcing_moment", "How far a forcing is.", stores)


def forcing_field(name: str) -> Expr:
    signal, elapsed = (Field(f"{name}_moment").entry(n) for n in (0, 1))
    return let(name, signal * (Field(f"{name}_first")[0] + elapsed * Field(f"{name}_change")[0]))


def updating(name: str, start: Binding, stop: Binding) -> list[Node]:
    """Update a forcing field to its mean over a span, given in steps from the attempt's start.

    A formula is worked out by the host. A record's frames are loaded between two intervals.
    """
    own = {part: f"{name}_{part}" for part in ("series", "samples", "origin", "moment", "changing")}
    return [
        Apply(moment(), common=own, start_share=start, stop_share=stop),
        Host(f"{name}_supplier"),
    ]
