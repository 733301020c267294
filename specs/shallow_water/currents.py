"""What engineers design for: the currents at the gauges, the loads, and how long a flood stays.

A load goes with the greatest h·speed² at one time. The product of the separate maxima is too high.
"""

from functools import cache

import sympy as sp

from lugen.steps import Apply, Domain, Family, Programs, Step, Stored, combinations
from lugen.symbolic import AXES, Field, Kernel, Vector, X, let, real, select

from ..core import finite_volume_step
from ..core.clock import time
from . import staggered, staggered_centres
from .gauges import over_wet_cells
from .storage import SCHEMES, STORAGES, Storage

# Past floods have lasted for `earlier`, and `since` is −1 unless one is under way.
squared_discharge, momentum_flux, least_depth, earlier, since = Field("loads", 5)


def velocity(scheme: Storage) -> Vector:
    """The velocity at the cell's centre."""
    if scheme.on_faces:
        return staggered_centres.at_centre(staggered.velocity)
    return tuple(map(scheme.velocity, AXES))


@cache
def loads(scheme: Storage) -> Kernel:
    """The running maxima of the loads, and the time under water.

    Like the other maxima, they do not change if they are stored twice.
    """
    flux = let("flux", scheme.h * let("squared_speed", sum(u**2 for u in velocity(scheme))))
    flooded, was_flooded = scheme.stage > real("flood_depth"), since >= 0
    stores = {
        squared_discharge: sp.Max(squared_discharge, scheme.h * flux),
        momentum_flux: sp.Max(momentum_flux, flux),
        least_depth: sp.Min(least_depth, scheme.h),
        earlier: earlier + select(was_flooded, select(flooded, 0, time - since), 0),
        since: select(flooded, select(was_flooded, since, time), -1),
    }
    return Kernel(f"{scheme.name}_loads", "The greatest loads, and the time under water.", stores)


def recording(scheme: str) -> Step:
    storage = STORAGES[scheme]
    kernel, names = loads(storage), storage.unloaded
    programs: Programs = {
        "after the maxima": [Apply(kernel, Domain(tiles="tiles"), common=names)],
        "after the last maxima": [Apply(kernel, Domain(), when=None, common=names)],
    }
    return Step(programs, {"loads": Stored(lifetime="persistent")})


@cache
def currents(scheme: Storage) -> Kernel:
    pairs = enumerate(velocity(scheme))
    stores = {Field("readings").entry(X, n): over_wet_cells(scheme, u, sp.S.Zero) for n, u in pairs}
    return Kernel(f"{scheme.name}_current_gauges", "The velocity at each gauge.", stores)


def gauges(scheme: str) -> Step:
    return finite_volume_step.gauges(currents(SCHEMES[scheme]), **SCHEMES[scheme].unloaded)


STEPS = {
    "loads": Family(recording, combinations(scheme=SCHEMES)),
    "current_gauges": Family(gauges, combinations(scheme=SCHEMES)),
}
