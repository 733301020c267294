"""The random velocity. Each kind fills one field, which is all that a model sees of it."""

from ..case.noise_tables import ModesNoise, NoiseTable
from .averages import EnsembleAverage, TimeAverage
from .base import Noise, Setting
from .coherent import Coherent
from .given import Fields
from .prescribed import Prescribed
from .renewed import Renewed
from .self_similar import SelfSimilar
from .spectral import Spectral

__all__ = ["Noise", "Setting", "make_noise"]

KINDS: dict[str, type[Noise]] = {
    "self_similar": SelfSimilar,
    "coherent": Coherent,
    "spectral": Spectral,
}
AVERAGES: dict[str, type[Noise]] = {"time": TimeAverage, "ensemble": EnsembleAverage}


def make_noise(table: NoiseTable, setting: Setting) -> Noise:
    if isinstance(table, ModesNoise):
        fields = Fields(table, setting)
        return (Prescribed if fields.steady else Renewed)(table, setting, fields)
    return AVERAGES.get(getattr(table, "average", ""), KINDS[table.kind])(table, setting)
