"""Modes that the case gives, as fields or in a mode file."""

from typing import Any

import numpy as np

from .. import memory
from ..backends.program import Array, Launch, Operation, Sweep, View
from ..case.tables import ModesNoise
from ..errors import InputError, about
from ..io.mode_file import read_modes
from . import calculus
from .base import DRIFT, Noise, Setting


def of_layer(key: str, value: Any, layer: int, layers: int | None) -> tuple[str, Any]:
    """The key and value of one layer's field, where a list gives one for each."""
    if not isinstance(value, list):
        return key, value
    if len(value) != layers:
        expected = (
            "a single field, as the model has no layers"
            if layers is None
            else f"one field or a list of {layers}"
        )
        raise InputError(f"{key}: must be {expected}")
    return f"{key}[{layer}]", value[layer]


def _with_ring(values: np.ndarray, periodic: tuple[bool, bool]) -> np.ndarray:
    """One more cell all around.

    Beyond a side the modes go on linearly, which makes differences one-sided.
    """
    for axis, wraps in zip((-1, -2), periodic, strict=True):
        widths = [(0, 0)] * values.ndim
        widths[axis] = (1, 1)
        values = (
            np.pad(values, widths, "wrap")
            if wraps
            else np.pad(values, widths, "reflect", reflect_type="odd")
        )
    return values


class Prescribed(Noise[ModesNoise]):
    def __init__(self, table: ModesNoise, setting: Setting) -> None:
        super().__init__(table, setting)
        modes, drift = self.evaluated()
        if table.divergence_free:
            if not setting.grid.nodes:
                setting.require_periodic("noise.divergence_free")
            modes = calculus.solenoidal(modes, setting.grid)
        self.count, self.values = len(modes), table.amplitude * modes
        planes = np.zeros((2 * self.padded(self.count), *setting.grid.shape))
        planes[: 2 * self.count] = self.values.reshape(-1, *setting.grid.shape)
        self.modes = Array.holding(setting.part(_with_ring(planes, setting.periodic), 1), halo=1)
        self.initial = np.zeros((self.field.planes, *self.shape))
        if setting.spectral:
            statistics = self.initial[DRIFT.start :]
            statistics[:] = calculus.spectral_statistics(self.values, setting.grid)[
                : len(statistics)
            ]
        elif not setting.carries_nodes:
            self.preparation = [
                Sweep(self.shape[0], list(self.summed("noise_drift", self.modes, None, keep=1)))
            ]
        self.initial[DRIFT] += setting.part(drift, 0)
        self.weights, weigh = self.draw_weights(self.count)
        increment = Sweep(
            self.shape[0], list(self.summed("noise_increment", self.modes, weights=self.weights))
        )
        many = self.count > self.chunk and not setting.divisible and not table.path_step
        self.operations = [weigh, *(self.looking_ahead() if many else [increment])]
        self.registers = {"phase": 0, "first_step": 0, "look": 0, "stale": 1}
        self.path = Array(2, 1, self.count)  # β, in two halves like the state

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

    def evaluated(self) -> tuple[np.ndarray, np.ndarray]:
        """The modes as (mode, component, y, x), and the Girsanov drift."""
        setting, inputs = self.setting, self.setting.inputs

        def vector(key: str, components: Any) -> np.ndarray:
            named = (
                of_layer(f"{key}.{name}", value, setting.layer, setting.layers)
                for name, value in components
            )
            return np.array([inputs.field(*pair, listed=False) for pair in named])

        drift = self.table.drift
        if self.table.file is None:
            given = [(f"noise.modes[{n}]", mode) for n, mode in enumerate(self.table.modes or ())]
        else:
            with about("noise.file"):
                path = inputs.path(self.table.file)
                modes, stored_drift = inputs.once(
                    "modes", lambda: read_modes(path, setting.grid.x, setting.grid.y)
                )
            given = [(f"noise.file: mode {n}", mode) for n, mode in enumerate(modes)]
            drift = drift or stored_drift
        memory.require(
            64 * len(given) * self.shape[0] * self.shape[1],
            f"{len(given)} modes on this grid",
            "Use fewer.",
        )
        return np.array([vector(*pair) for pair in given]), vector(
            "noise.drift", drift
        ) if drift else np.zeros(setting.grid.shape)

    def starting_values(self) -> dict[Array, np.ndarray]:
        return {self.field: self.initial}

    def tally(self) -> Launch:
        arguments = {
            "before": self.path.half("now"),
            "after": self.path.half("next"),
            "weights": self.weights,
        }
        return Launch("noise_tally", self.path.box(), arguments)
