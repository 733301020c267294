"""What a soil takes in a step. It is the rate of the source `infiltration` in sources.py.

Each law keeps a total for each cell, and acts on the share of it that starts dry.
"""

from functools import cache

import sympy as sp

from lugen.steps import Apply, Family, Programs, Reference, Step, Stored
from lugen.symbolic import Expr, Field, Kernel, let, select

from ..core.forcing_fields import forcing_field
from ..core.lu import dt
from ..core.primitives import TINY, kahan_sum
from .sources import REACHED, in_window
from .storage import STORAGES, Storage

exposed, *parameters = Field("soil", 3)
so_far = Field("total")[0]
rain = let("fallen", sp.Max(0, dt * in_window(forcing_field("rain"))))


def curve_number(scheme: Storage) -> tuple[Expr, Expr]:
    """Of the total rain P, (P − 0.2 S)² / (P + 0.8 S) runs off. Returns the loss, and the rain.

    The loss is written without the difference of two totals.
    """
    retention = parameters[0]
    first = let("first", sp.Min(rain, sp.Max(0, retention / 5 - so_far)))
    before = let("before", sp.Max(0, so_far - retention / 5) + retention)
    later = let("later", rain - first)
    kept = later * retention**2 / sp.Max(before * (before + later), TINY)
    return let("loss", exposed * (first + kept)), rain


def green_and_ampt(scheme: Storage) -> tuple[Expr, Expr]:
    """dF/dt = K (1 + ψ Δθ / F) at mid-step, which is exact for the part that is singular at F = 0.

    Where a cell is partly wet, the rest of it takes only rain. Returns the loss, and F's gain.
    """
    steady, suction = let("steady", dt * parameters[0]), parameters[1]
    middle = let("middle", so_far + steady / 2)
    root = sp.sqrt(middle**2 + 2 * steady * suction)
    capacity = let("capacity", steady + 2 * steady * suction / sp.Max(middle + root, TINY))
    ponded = let("ponded", sp.Max(0, sp.Min(1, scheme.wet_share) - (1 - exposed)))
    wanted = exposed * sp.Min(capacity, rain) + ponded * sp.Max(0, capacity - rain)
    loss = let("loss", sp.Min(scheme.h + rain, wanted))
    return loss, loss / sp.Max(select(rain > 0, exposed, ponded), TINY)


LAWS = {"curve_number": curve_number, "green_and_ampt": green_and_ampt}


@cache
def intake(scheme: Storage, law: str) -> Kernel:
    """The soil's infiltration in this step. Plane 1 of its total holds Kahan's remainder."""
    loss, counted = LAWS[law](scheme)
    total, remainder = kahan_sum(so_far, Field("total")[1], counted)
    stores = {
        in_window(Field("intake")[0]): -loss / dt,
        Field("next_total")[0]: total,
        Field("next_total")[1]: remainder,
    }
    return Kernel(f"{scheme.name}_{law}", "What the soil takes in this step.", stores)


def step(scheme: str, soil: str) -> Step:
    kernel, after = intake(STORAGES[scheme], soil), Reference("total").next
    taking = Apply(kernel, REACHED, on="window", next_total=after)
    programs: Programs = {"before the sources": [taking]}
    return Step(programs, {"total": Stored(lifetime="buffered")}, ("intake",))


STEPS = {"soil": Family(step, ())}
