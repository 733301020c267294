"""Modes that do not change."""

import numpy as np

from ..backends.program import Array, Launch, Operation, Sweep, View
from ..case.noise_tables import ModesNoise
from ..errors import InputError
from .base import Setting
from .given import Fields, GivenModes


class Prescribed(GivenModes):
    def __init__(self, table: ModesNoise, setting: Setting, fields: Fields) -> None:
        super().__init__(table, setting, fields)
        if table.refresh is not None:
            raise InputError("noise.refresh is for modes that change, and these do not")
        self.values = self.scaled(fields.modes_at(0.0))
        self.modes = Array.holding(self.planes_of(self.values), halo=1)
        self.initial = self.field_of(self.values, fields.drift_at(0.0))
        self.preparation = list(self.adding_drift(None))
        many = self.count > self.chunk and not setting.divisible and not self.path_step
        self.operations = [] if setting.leading_weights else [self.weigh()]
        self.operations += self.looking_ahead() if many else [self.increment()]
        self.registers = {"phase": 0, "first_step": 0, "look": 0, "stale": 1}

    def looking_ahead(self) -> list[Operation]:
        """Reading many modes from memory would cost more than the step, so it is done for several
        at once.
        """
        steps, rows, layer = self.setting.constants["ahead"], self.shape[0], self.setting.layer
        fields = {
            "ahead": Array(2 * steps, *self.shape),
            "weights_ahead": Array(1, steps, self.padded(self.count)),
        }
        copies = [
            {"source": View(fields["ahead"], i, "phase", 2), "target": self.field[i], "factor": 1.0}
            for i in (0, 1)
        ]
        return [
            *([Launch("noise_phase")] if layer == 0 else []),
            Launch("noise_weights_ahead", (0, steps, 0, self.count), fields, "look"),
            Sweep(rows, list(self.summed("noise_ahead", self.modes, "look", **fields))),
            Sweep(rows, [Launch("copy", self.field.box(), arguments) for arguments in copies]),
        ]

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        return super().starting_values(member) | {self.field: self.initial}
