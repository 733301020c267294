"""The steps of a user's law that is not shallow water, and what a run must know of any law."""

from collections.abc import Callable
from typing import Any

import sympy as sp

from lugen.steps import (
    Family,
    Step,
)
from lugen.symbolic import AXES, Access, Expr, X, Y, real, select, spelled_out

from .core import finite_volume_step
from .core.fast_fluxes import Flux, flux_of
from .core.finite_volume import Discretisation, Faces, Terms
from .core.finite_volume_step import Extras, walls
from .core.law import Law
from .core.limiters import Limiter, limiter_of
from .core.schemes import Scheme
from .core.stages import stages_of
from .shallow_water.finite_volume import FiniteVolumes


def discretised(law: Law, spell: Callable[[str], str]) -> Discretisation:
    """A law's kernels.

    A subclass of ShallowWater that keeps its names gets the built-in model's.
    """
    plain = Discretisation(law, "law", spell)
    is_water = (
        law._has_depth
        and list(law.fields)[:3] == ["h", "hu", "hv"]
        and {"gravity", "dry_depth"} <= set(law.parameters)
        and {"bed", "manning"} <= set(law.maps)
        and "h" in plain.V
    )
    return FiniteVolumes(law, "law", spell) if is_water else plain


def idle_when_empty(own: Discretisation) -> bool:
    """Whether a cell whose fields are all zero is idle, whatever the case."""
    empty = own.conserved([sp.S.Zero] * own.size)
    empty |= {name: sp.Dummy(positive=True) for name in ("dry_depth", "gravity") if name in empty}
    try:
        idle = sp.simplify(spelled_out(own.law.idle(own.primitives(empty))))
    except (TypeError, ValueError):  # it divides by a field
        return False
    # A source that is added to a law may act where that law is idle.
    return idle == sp.true and not own.law.sources


def facts(own: Discretisation) -> dict[str, Any]:
    law, water = own.law, own if isinstance(own, FiniteVolumes) else None
    sources = [
        spelled_out(rate) for rate in own.sources(real("time"), Terms(friction=True, noise=True))
    ]
    reads = {read.parts[1:] for rate in sources for read in rate.atoms(Access)}
    return {
        **{key: dict(getattr(law, key)) for key in ("fields", "parameters", "maps")},
        "is_water": bool(water),
        "riding": list(water.riding) if water else [],
        "remainder_plane": water and water.storage.remainder_plane,
        # Or else the faces do not hold the volume that crosses them.
        "advects_depth": all(law.flux(own.V, axis)[0] == 0 for axis in AXES),
        "has_source_of_depth": sources[0] != 0,
        "sources_read_neighbours": bool(reads - {(Y, X)}),
        "sources_read_noise": own.reads_noise(),
        "noise_drift": law.noise_drift,
        "idle_when_empty": idle_when_empty(own),
    }


def on_the_host(own: Discretisation) -> dict[str, Expr]:
    return {"rate": own.rate(noisy=False), "forbidden": select(own.law.forbidden(own.U), 1, 0)}


def step(
    law: Discretisation,
    time: str | Scheme,
    order: int,
    noisy: bool = False,
    flux: str | Flux | None = None,
    limiter: str | Limiter | None = None,
) -> Step:
    faces = Faces(order, flux_of(flux), limiter_of(limiter if order == 2 else None), noisy)
    extras = Extras(fluxes=[walls(law, axis) for axis in AXES if law.wall(axis).stores])
    return finite_volume_step.step(law, stages_of(time), faces, Terms(), extras)


def gauges(law: Discretisation) -> Step:
    return finite_volume_step.gauges(law.gauges())


STEPS = {"law": Family(step, ()), "law_gauges": Family(gauges, ())}
