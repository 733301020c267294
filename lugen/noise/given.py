"""What the noises share whose modes come from the case: their fields, weights and path."""

import warnings
from typing import Any

import numpy as np

from .. import memory
from ..backends.program import Array, View
from ..case.noise_tables import ModesNoise
from ..errors import InputError, about
from ..inputs.time_dependent import TimeDependent, changing_field
from ..io.mode_file import Components, read_modes
from ..store.layout import Variable
from . import calculus
from .base import DRIFT, Noise, Setting
from .path import GivenPath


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


class Fields:
    """One layer's modes and Girsanov drift, as the case or its mode file gives them."""

    def __init__(self, table: ModesNoise, setting: Setting) -> None:
        self.setting, inputs, grid = setting, setting.inputs, setting.grid
        self.notes: list[str] = []
        drift: Any = table.drift
        if table.file is None:
            given: list[Any] = [
                (f"noise.modes[{n}]", mode) for n, mode in enumerate(table.modes or ())
            ]
        else:
            with about("noise.file"):
                if grid.sphere:
                    raise InputError("a sphere takes no mode file; give its fields in noise.modes")
                path = inputs.path(table.file)
                modes, stored = inputs.once("modes", lambda: read_modes(path, grid.x, grid.y))
            given = [(f"noise.file: mode {n}", mode) for n, mode in enumerate(modes)]
            if drift is None and stored is not None:
                drift = stored
                self.tell_of_drift(stored, table.factor)
        self.count = table.count or len(given)
        memory.require(
            64 * self.count * grid.shape[0] * grid.shape[1],
            f"{self.count} modes on this grid",
            "Use fewer.",
        )
        self.modes = [self.vector(key, mode) for key, mode in given]
        self.drift = self.vector("noise.drift", drift or [("u", 0.0), ("v", 0.0)])
        parts = (part for vector in (*self.modes, self.drift) for part in vector)
        self.steady = table.function is None and all(part.steady for part in parts)

    @property
    def has_drift(self) -> bool:
        return any(not part.steady or np.any(part.at(0.0)) for part in self.drift)

    def tell_of_drift(self, drift: Components, amplitude: float) -> None:
        speed = float(np.hypot(*(np.asarray(values) for _, values in drift)).max())
        if speed and self.setting.layer == 0:
            note = (
                f"noise.file: its drift, of up to {speed:.3g} m/s, acts even at amplitude 0. "
                "noise.drift = { u = 0, v = 0 } leaves it out."
            )
            if amplitude:
                self.notes.append(note)
            else:
                warnings.warn(note, stacklevel=1)

    def vector(self, key: str, components: Any) -> list[TimeDependent]:
        setting = self.setting
        named = (
            of_layer(f"{key}.{name}", value, setting.layer, setting.layers)
            for name, value in components
        )
        return [
            changing_field(setting.inputs, *pair, "", setting.end, listed=False) for pair in named
        ]

    def modes_at(self, time: float) -> np.ndarray:
        """As (mode, component, y, x)."""
        return np.array([[part.at(time) for part in mode] for mode in self.modes])

    def drift_at(self, time: float) -> np.ndarray:
        return np.array([part.at(time) for part in self.drift])


def _with_ghosts(values: np.ndarray, periodic: tuple[bool, bool]) -> np.ndarray:
    """The values with one ghost cell all around.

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


class GivenModes(Noise[ModesNoise]):
    """A noise whose modes come from the case. A subclass passes their array to `use`."""

    def __init__(self, table: ModesNoise, setting: Setting, fields: Fields) -> None:
        super().__init__(table, setting)
        if table.divergence_free and not setting.grid.nodes:
            setting.require_periodic("noise.divergence_free")
        self.fields, self.count = fields, fields.count
        self.adds.notes += fields.notes
        self.weights = setting.leading_weights or Array(1, 1, self.padded(self.count))
        self.path_step, self.given_path = table.path_step, None
        self.path_fields: dict[str, Array] = {}  # that a kernel on the path needs
        if table.path is not None:
            self.given_path = GivenPath(table, setting.inputs, self.count, setting.end)
            self.path_step = self.adds.settled["noise.path_step"] = self.given_path.step
            self.path_fields["given_path"] = Array(1, self.count, self.given_path.rows.size - 1)
            self.adds.notes += [self.given_path.describe()] if setting.layer == 0 else []
            self.adds.starts.append(self.given_increments)

    def use(self, modes: Array, supplier: str | None = None, ahead: bool = False) -> None:
        """Bind the step.

        A `supplier` renews the modes; fixed ones may be summed some steps `ahead`.
        """
        setting, self.modes = self.setting, modes
        values: dict[str, Any] = {
            **self.path_fields,
            "modes": modes,
            "weights": self.weights,
            "each_mode": (0, 1, 0, self.count),
            "chunks": self.chunks(self.count),
            "first_layer": setting.layer == 0,
            "following": bool(setting.leading_weights),
            "differenced": not (setting.spectral or setting.carries_nodes),
            "renewed": bool(supplier),
            "supplier": supplier if setting.layer == 0 else None,  # one serves all the layers
        }
        if ahead:
            steps = setting.constants["ahead"]
            sums = Array(2 * steps, *self.shape)
            values |= {
                "ahead": sums,
                "weights_ahead": Array(1, steps, self.padded(self.count)),
                "draws_ahead": (0, steps, 0, self.count),
                "components": [{"axis": i, "source": View(sums, i, "phase", 2)} for i in (0, 1)],
            }
        options = {"given_path": bool(self.given_path), "on_sphere": setting.grid.sphere}
        ito = setting.ito and not setting.spectral  # which takes exact derivatives, on the host
        self.bind("given_modes", values, **options, ahead=ahead, ito=ito)
        path = self.adds.buffered.pop(f"path{setting.layer}")
        if setting.layer == 0:
            self.adds.buffered["brownian"] = path
            numbers = Variable(("mode",), "1", "mode number", dtype="int32"), np.arange(self.count)
            self.adds.constants["mode"] = numbers
            self.adds.snapshots["brownian"] = Variable(
                ("mode",), None, "Brownian motion of each mode, in s^(1/2)"
            )

    def scaled(self, modes: np.ndarray) -> np.ndarray:
        if self.table.divergence_free:
            modes = calculus.solenoidal(modes, self.setting.grid)
        return self.table.factor * modes

    def planes_of(self, modes: np.ndarray) -> np.ndarray:
        """The values of `modes`, with its ghost cells."""
        setting = self.setting
        planes = np.zeros((2 * self.padded(self.count), *setting.grid.shape))
        planes[: 2 * self.count] = modes.reshape(-1, *setting.grid.shape)
        return _with_ghosts(planes, setting.periodic)

    def field_of(self, modes: np.ndarray, drift: np.ndarray) -> np.ndarray:
        """The values of `field`, before the step adds the differences."""
        field = np.zeros((self.field.planes, *self.shape))
        if self.setting.spectral:
            statistics = calculus.spectral_statistics(modes, self.setting.grid)
            field[DRIFT.start :] = statistics[: len(field) - DRIFT.start]
        field[DRIFT] += drift
        return field

    def given_increments(self, member: int) -> dict[Array, np.ndarray]:
        assert self.given_path
        return {self.path_fields["given_path"]: self.given_path.increments(member)[None]}
