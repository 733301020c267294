"""Everything that `lugen generate` writes to generated/."""

from lugen.symbolic import Kernel

from . import (
    air,
    clock,
    coherent,
    crossings,
    drivers,
    earthquake,
    gains,
    grid_perturbation,
    itinerary,
    levy,
    nest_clock,
    nests,
    noise,
    okada,
    outlets,
    patches,
    qg,
    qg_inversion,
    self_similar,
    shallow_water_kernels,
    shallow_water_sides,
    spectral,
    sqg,
    staggered,
    staggered_centres,
    staggered_damping,
    staggered_kick,
    staggered_sides,
    staggered_transport,
    storm,
    tiles,
    weirs,
)
from .schemes import SCHEMES
from .stability import BOUNDS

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
