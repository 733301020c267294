"""Modes that change in time, or that a user's function makes from the state."""

import types
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..backends.program import Array
from ..case.noise_tables import ModesNoise
from ..case.values import brief
from ..components import Reading
from ..errors import InputError, about
from .base import Setting, variance_of
from .given import Fields, GivenModes

SUPPLIER = "modes"


class Renewed(GivenModes):
    """The host works the modes out every `refresh` steps. A checkpoint holds the last ones."""

    def __init__(self, table: ModesNoise, setting: Setting, fields: Fields) -> None:
        super().__init__(table, setting, fields)
        self.use(Array(2 * self.padded(self.count), *self.shape, halo=1), SUPPLIER)
        self.adds.persistent |= {
            f"modes{setting.layer}": self.modes,
            f"noise{setting.layer}": self.field,
        }
        if table.function is not None:
            setting.inputs.digest("noise.function", _instructions(table.function))
        self.renewed_at = Array(1, 1, 1)
        self.readable.append(self.renewed_at)

    def variance(self, reading: Reading) -> np.ndarray:
        return variance_of(reading.read(self.modes)[0])

    def girsanov(self, reading: Reading) -> np.ndarray:
        drift = self.fields.drift_at(reading.read(self.renewed_at).item())
        return np.broadcast_to(drift, (2, *self.shape))


def renewed_values(
    layers: Sequence[Renewed], time: float, state: Callable[[], Any]
) -> dict[Array, np.ndarray]:
    """One member's new modes and noise fields.

    `state` gives what a user's function is called with.
    """
    function, values = layers[0].table.function, {}
    if function is None:
        modes: Any = [noise.fields.modes_at(time) for noise in layers]
    else:
        returned = function(state())
        with about(f"noise.function, at t = {time:g} s"):
            modes = _by_layer(returned, layers[0])
    for noise, own in zip(layers, modes, strict=True):
        scaled = noise.scaled(own)
        values[noise.renewed_at] = np.full((1, 1, 1), time)
        values[noise.modes] = noise.planes_of(scaled)
        values[noise.field] = noise.field_of(scaled, noise.fields.drift_at(time))
    return values


def _by_layer(returned: Any, noise: Renewed) -> np.ndarray:
    """What a user's function returned, checked, as (layer, mode, component, y, x)."""
    layers, grid = noise.setting.layers, noise.setting.grid
    if hasattr(returned, "keys") and {"u", "v"} <= set(returned.keys()):
        returned = returned["u"], returned["v"]
    if not isinstance(returned, tuple) or len(returned) != 2:
        raise InputError(f"it must return the pair (u, v), not {brief(returned)}")
    flat, layered = (noise.count, *grid.shape), (noise.count, layers or 1, *grid.shape)
    components = []
    for name, given in zip("uv", returned, strict=True):
        if hasattr(given, "dims") and set(grid.axes) <= set(given.dims):
            if "layer" in given.dims and given.ndim == 3:
                given = given.expand_dims("mode")
            given = given.transpose(..., "layer", *grid.axes, missing_dims="ignore")
        try:
            values = np.asarray(given).astype(float, casting="same_kind")
        except (TypeError, ValueError):
            raise InputError(f"{name} must be an array of numbers, not {brief(given)}") from None
        single = noise.count == 1 and values.shape == grid.shape
        if not (single or values.shape == flat or (layers and values.shape == layered)):
            also = f", or (mode, layer, y, x) = {layered}" if layers else ""
            raise InputError(
                f"{name} has the shape {values.shape}, and must have (mode, y, x) = {flat}{also}"
            )
        if not (np.abs(values) < 1e30).all():
            raise InputError(f"some values of {name} are not finite")
        components.append(np.broadcast_to(values.reshape(noise.count, -1, *grid.shape), layered))
    return np.stack(components, axis=2).swapaxes(0, 1)


def _instructions(function: Any) -> bytes:
    """Enough of a function to tell, on resuming, that its text has changed."""

    def of_code(code: types.CodeType) -> bytes:
        numbers = [c for c in code.co_consts if isinstance(c, int | float | complex)]
        inner = [of_code(c) for c in code.co_consts if isinstance(c, types.CodeType)]
        return b"".join([code.co_code, repr((code.co_names, numbers)).encode(), *inner])

    code = getattr(function, "__code__", None)
    return of_code(code) if code else type(function).__qualname__.encode()
