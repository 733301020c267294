"""The volume that crosses lines of faces: the open sides, and the edges of nests.

All lines share one table, with an entry for each face.
"""

from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, real
from lugen.variants import Crossing

from ..core.lu import dt
from ..core.noise import added
from . import staggered_transport
from .sides import MASS

passing = Field("passing")  # the attempt's mean discharge, in m²/s


def discharge(variant: Crossing) -> Expr:
    """Through the face before a cell, in one stage."""
    if variant.family == "staggered":
        return staggered_transport.discharge(variant.axis)
    return Field("faces")[MASS] / 2  # the fluxes are stored doubled


def count(variant: Crossing) -> Kernel:
    """`weight` is the stage's share in the step."""
    entry = passing.entry(integer("first_entry") + (Y, X)[variant.axis])
    stores = added({entry: real("weight") * discharge(variant)})
    return Kernel(variant.name, "Add a stage's discharge through a line of faces.", stores)


def add_up() -> Kernel:
    """Plane 1 keeps what rounding left out of plane 0 (Kahan's sum)."""
    before, after = Field("before"), Field("after")
    volume = dt * Field("inward_lengths").entry(X) * passing.entry(X)
    gain = let("gain", before.entry(X, 1) + volume)
    total = let("total", before.entry(X) + gain)
    stores = {
        after.entry(X): total,
        after.entry(X, 1): gain - let("taken", total - before.entry(X)),
    }
    return Kernel("crossed", "The volume that has come in through each face.", stores)


def kernels() -> list[Kernel]:
    variants = (Crossing(family, axis) for family in ("sw", "staggered") for axis in AXES)
    return [*map(count, variants), add_up()]
