"""What the time loop hands its results to, and the simplest such thing: arrays in memory."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from copy import copy
from typing import Any

import numpy as np

from .. import memory
from .layout import Layout, Variable


class Sink(ABC):
    """Receives the members' results, and keeps those that its layout has.

    Threads share a sink, each with members of its own.
    """

    resumable = False

    @abstractmethod
    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None: ...

    def extend(self, member: int, axis: str, first: int, series: Mapping[str, np.ndarray]) -> None:
        """Append the records along the first axis of each series."""
        for index, values in enumerate(zip(*series.values(), strict=True), first):
            self.append(member, axis, index, dict(zip(series, values, strict=True)))

    @abstractmethod
    def finish(self, member: int, finals: Mapping[str, Any]) -> None: ...

    def save(self, member: int, checkpoint: np.ndarray, extensible: bool) -> None:  # noqa: B027
        """Keep a checkpoint.

        The `extensible` one is the last that a later `run.end` would also pass through.
        """

    def load(self, member: int) -> np.ndarray | None:
        """The checkpoint that a member goes on from."""
        return None


class Memory(Sink):
    def __init__(
        self, layout: Layout, advice: str = "", variables: Mapping[str, Variable] | None = None
    ) -> None:
        """It holds `variables`, by default all results. `advice` is for those that do not fit."""
        self.layout, self.variables = layout, layout.results if variables is None else variables
        memory.require(1.2 * layout.nbytes(self.variables), "the result", advice)
        self.arrays: dict[str, np.ndarray] = {}
        for name, variable in self.variables.items():
            dtype = layout.dtype(variable)
            self.arrays[name] = np.full(
                layout.shape(variable), np.nan if dtype.kind == "f" else 0, dtype
            )

    def until(self, lengths: Mapping[str, int]) -> "Memory":
        """A copy with so many records along these time axes.

        The other axes' variables are left out.
        """
        part, left_out = copy(self), set(self.layout.sampled) - set(lengths)
        part.variables = {
            name: v for name, v in self.variables.items() if not left_out & set(v.dims)
        }
        part.arrays = {
            name: self.arrays[name][tuple(slice(lengths.get(dim)) for dim in variable.dims)].copy()
            for name, variable in part.variables.items()
        }
        return part

    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None:
        for name in values.keys() & self.arrays.keys():
            self.arrays[name][member, index] = values[name]

    def finish(self, member: int, finals: Mapping[str, Any]) -> None:
        for name in finals.keys() & self.arrays.keys():
            self.arrays[name][member] = finals[name]

    def dataset(self, times: Mapping[str, np.ndarray] | None = None) -> Any:
        """The results as a Dataset. Any `times` take the place of the layout's own."""
        import xarray as xr

        layout = self.layout
        constants, times = {}, times or {}
        for name, (variable, values) in layout.constants.items():
            passed = tuple(
                slice(len(times[dim]) if dim in times else None) for dim in variable.dims
            )
            constants[name] = variable, np.array(times.get(name, np.asarray(values)[passed]))
        results = {name: (variable, self.arrays[name]) for name, variable in self.variables.items()}
        variables = {
            name: (
                variable.dims,
                np.asarray(data, layout.dtype(variable)),
                layout.described(variable),
            )
            for name, (variable, data) in (constants | results).items()
        }
        return xr.decode_cf(
            xr.Dataset(variables, attrs=layout.attributes), decode_timedelta=False
        ).load()


class BufferedSink(Sink):
    """Holds results until they can be handed to another sink."""

    def __init__(self) -> None:
        self.appended: list[tuple[int, str, int, Mapping[str, Any]]] = []
        self.finished: list[tuple[int, Mapping[str, Any]]] = []

    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None:
        self.appended.append((member, axis, index, values))

    def finish(self, member: int, finals: Mapping[str, Any]) -> None:
        self.finished.append((member, finals))

    def hand_over(self, sink: Sink) -> None:
        for record in self.appended:
            sink.append(*record)
        for member, finals in self.finished:
            sink.finish(member, finals)
