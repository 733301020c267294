"""Everything that `lugen generate` writes to generated/."""

from lugen.symbolic import Kernel

from . import (
    clock,
    coherent,
    grid_perturbation,
    levy,
    noise,
    qg,
    qg_inversion,
    self_similar,
    shallow_water,
    shallow_water_sides,
    spectral,
    sqg,
)
from .schemes import SCHEMES

# Numbers that the specs fix and the orchestrator must agree with.
CONSTANTS = {
    "ahead": noise.AHEAD,
    "chunk": noise.CHUNK,
    "deviations": noise.DEVIATIONS,
    "layers": qg_inversion.LAYERS,
    "smoother": coherent.SMOOTHER,
    "taps": self_similar.TAPS,
}

__all__ = ["CONSTANTS", "SCHEMES", "kernels"]


def kernels() -> list[Kernel]:
    return [
        clock.plan(),
        clock.judge(),
        *noise.kernels(),
        *self_similar.kernels(),
        *coherent.kernels(),
        *shallow_water.kernels(),
        *shallow_water_sides.kernels(),
        *(kernel for spec in (spectral, sqg, levy, qg, qg_inversion, grid_perturbation) for kernel in spec.kernels()),
    ]
