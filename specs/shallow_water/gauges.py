"""The surface at the gauges."""

from functools import cache

import sympy as sp

from lugen.steps import (
    Family,
    Step,
    combinations,
)
from lugen.symbolic import Expr, Field, Kernel, X, let, moved, select

from ..core import finite_volume_step
from ..core.finite_volume import corners
from .storage import SCHEMES, OwnWater, Storage, dry, storage_of

LEAST_SHARE = sp.Rational(1, 10**6)


def over_wet_cells(scheme: Storage, value: Expr, otherwise: Expr) -> Expr:
    """A value at gauge X, bilinear over the wet ones of its four cells.

    If all are dry, `otherwise` is interpolated.
    """
    if_dry = wet_total = wet_share = 0
    for share, cell in corners():
        if_wet = select(moved(scheme.h, *cell) > dry, share, 0)
        if_dry += share * moved(otherwise, *cell)
        wet_total += if_wet * let("eta", moved(value, *cell))
        wet_share += if_wet
    wet = let("wet", wet_share)
    return select(wet > LEAST_SHARE, wet_total / sp.Max(wet, LEAST_SHARE), if_dry)


@cache
def surface(scheme: Storage) -> Kernel:
    bed = let("bed", scheme.base_level - scheme.base_depth)
    stores = {Field("readings").entry(X): over_wet_cells(scheme, scheme.eta, bed)}
    return Kernel(f"{scheme.name}_surface_gauges", "The surface at each gauge.", stores)


def step(scheme: str | OwnWater) -> Step:
    storage = storage_of(scheme)
    return finite_volume_step.gauges(surface(storage), **storage.unloaded)


STEPS = {"surface_gauges": Family(step, combinations(scheme=SCHEMES))}
