"""A forcing in space and time: a series, times a field that changes at a steady rate.

    value(x, y, t) = series(t) · (first(x, y) + (t − origin) · change(x, y))

That is a number, a series, a field, or a gridded record between two of its times.
"""

from lugen.symbolic import Expr, Field, Kernel, integer, let, real

from .clock import time
from .lu import dt
from .primitives import average


def moment() -> Kernel:
    """The series is averaged over a span, so that no pulse is lost between two steps."""
    start, stop = (let(end, time + real(f"{end}_share") * dt) for end in ("start", "stop"))
    elapsed = let("middle", (start + stop) / 2) - Field("origin").entry(0)
    stores = {
        Field("moment").entry(0): average(Field("series"), integer("samples"), start, stop),
        Field("moment").entry(1): real("changing") * elapsed,
    }
    return Kernel("driver_moment", "How far a forcing is.", stores)


def driver(name: str) -> Expr:
    signal, elapsed = (Field(f"{name}_moment").entry(n) for n in (0, 1))
    return let(name, signal * (Field(f"{name}_first")[0] + elapsed * Field(f"{name}_change")[0]))


def kernels() -> list[Kernel]:
    return [moment()]
