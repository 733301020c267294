"""Modes that do not change."""

import numpy as np

from ..backends.program import Array
from ..case.noise_tables import ModesNoise
from ..components import Reading
from ..errors import InputError
from .base import Setting, variance_of
from .given import Fields, GivenModes


class Prescribed(GivenModes):
    def __init__(self, table: ModesNoise, setting: Setting, fields: Fields) -> None:
        super().__init__(table, setting, fields)
        if table.refresh is not None:
            raise InputError("noise.refresh is for modes that change, and these do not")
        self.values = self.scaled(fields.modes_at(0.0))
        # Reading many modes from memory would cost more than the step, so several steps share it.
        many = self.count > self.chunk and not setting.divisible and not self.path_step
        self.use(Array.holding(self.planes_of(self.values), halo=1), ahead=many)
        self.adds.start_with({self.field: self.field_of(self.values, fields.drift_at(0.0))})

    def variance(self, reading: Reading) -> np.ndarray:
        return variance_of(self.values.reshape(-1, *self.shape))

    def girsanov(self, reading: Reading) -> np.ndarray:
        return np.broadcast_to(self.fields.drift_at(0.0), (2, *self.shape))
