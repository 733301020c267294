"""What the time loop hands its results to, and the simplest such thing: arrays in memory."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any

import numpy as np

from .. import memory
from .layout import Layout


class Sink(ABC):
    """Threads share a sink, each with members of its own."""

    resumable = False

    @abstractmethod
    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None: ...

    @abstractmethod
    def finish(self, member: int, finals: Mapping[str, Any]) -> None: ...

    def save(self, member: int, checkpoint: np.ndarray, anchor: bool) -> None:  # noqa: B027
        """Keep a checkpoint. The anchor is the last one that a later `run.end` would also pass through."""

    def load(self, member: int) -> np.ndarray | None:
        """The checkpoint that a member goes on from."""
        return None


class Memory(Sink):
    def __init__(self, layout: Layout) -> None:
        memory.require(1.2 * layout.nbytes(), "the result", "Give lugen.run a file name, or write less often.")
        self.layout = layout
        self.arrays = {
            name: np.full(layout.shape(v), np.nan if layout.dtype(v).kind == "f" else 0, layout.dtype(v))
            for name, v in layout.results.items()
        }

    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None:
        for name, value in values.items():
            self.arrays[name][member, index] = value

    def finish(self, member: int, finals: Mapping[str, Any]) -> None:
        for name, value in finals.items():
            self.arrays[name][member] = value

    def dataset(self) -> Any:
        import xarray as xr

        layout = self.layout
        pairs = {**layout.constants, **{name: (v, self.arrays[name]) for name, v in layout.results.items()}}
        variables = {
            name: (v.dims, np.asarray(data, layout.dtype(v)), layout.described(v)) for name, (v, data) in pairs.items()
        }
        return xr.decode_cf(xr.Dataset(variables, attrs=layout.attributes), decode_timedelta=False).load()
