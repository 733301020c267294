"""Everything that `lugen generate` writes to generated/."""

from lugen.symbolic import Kernel

from . import clock, coherent, noise, self_similar, shallow_water, shallow_water_sides
from .schemes import SCHEMES

# Numbers that the specs fix and the orchestrator must agree with.
CONSTANTS = {
    "chunk": noise.CHUNK,
    "deviations": noise.DEVIATIONS,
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
    ]
