"""Everything that `lugen generate` writes to generated/."""

from lugen.symbolic import Kernel

from . import patches
from .core import clock, noise, spectral, tiles
from .core import forcing_fields as drivers
from .core import gauge_buffer as itinerary
from .core.schemes import SCHEMES
from .core.stability import BOUNDS
from .noise import coherent, levy, self_similar
from .qg import equations as qg
from .qg import grid_perturbation
from .qg import inversion as qg_inversion
from .shallow_water import (
    air,
    crossings,
    earthquake,
    nest_clock,
    nests,
    okada,
    outlets,
    staggered,
    staggered_centres,
    staggered_damping,
    staggered_kick,
    staggered_sides,
    staggered_transport,
    storm,
    weirs,
)
from .shallow_water import finite_volume as shallow_water_kernels
from .shallow_water import sides as shallow_water_sides
from .shallow_water import sources as gains
from .sqg import equations as sqg

__all__ = ["BOUNDS", "CONSTANTS", "FORMULAS", "MODELS", "SCHEMES", "kernels", "updates"]

# Numbers that the specs fix and the orchestrator must agree with.
CONSTANTS = {
    "ahead": noise.AHEAD,
    "chunk": noise.CHUNK,
    "deviations": noise.DEVIATIONS,
    "eye": len(storm.EYE),
    "layers": qg_inversion.LAYERS,
    "pair_block": levy.BLOCK,
    "smoother": coherent.SMOOTHER,
    "taps": self_similar.TAPS,
}
# What a run evaluates on the host.
FORMULAS = {"okada": okada.corner()}
SHARED = (clock, itinerary, noise, self_similar, coherent, spectral, patches, tiles)
MODELS = {
    "shallow_water": (
        shallow_water_kernels,
        shallow_water_sides,
        staggered,
        staggered_kick,
        staggered_transport,
        staggered_centres,
        staggered_damping,
        staggered_sides,
        weirs,
        earthquake,
        drivers,
        air,
        storm,
        gains,
        outlets,
        crossings,
        nests,
        nest_clock,
    ),
    "sqg": (sqg, levy),
    "qg": (qg, qg_inversion, grid_perturbation),
}


def kernels(model: str | None = None) -> list[Kernel]:
    specs = (
        MODELS[model]
        if model
        else (*SHARED, *(spec for group in MODELS.values() for spec in group))
    )
    return [kernel for spec in specs for kernel in spec.kernels()]


def updates(bases: int) -> list[Kernel]:
    """What the built-in models need for a stage that blends so many earlier states."""
    return [*shallow_water_kernels.updates(bases), *sqg.updates(bases), *qg.updates(bases)]
