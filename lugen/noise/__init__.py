"""The random velocity. Each kind fills one field, which is all that a model sees of it."""

from ..case.tables import NoiseTable
from .base import Noise, Setting
from .coherent import Coherent
from .prescribed import Prescribed
from .self_similar import SelfSimilar
from .spectral import Spectral

__all__ = ["Noise", "Setting", "make_noise"]

KINDS: dict[str, type[Noise]] = {
    "self_similar": SelfSimilar,
    "coherent": Coherent,
    "spectral": Spectral,
    "modes": Prescribed,
}


def make_noise(table: NoiseTable, setting: Setting) -> Noise:
    return KINDS[table.kind](table, setting)
