"""One of the grids of a nested case: its model, and the names that it goes by."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...backends.program import Array, Operation
from ...components import Reading, Supplier
from ...grid.nesting import Place
from ...store.layout import GROUP
from ..shallow_water import ShallowWater


class _Prefixed:
    """A reading, as a model with registers of its own sees it. All grids are at one time."""

    def __init__(self, reading: Reading, prefix: str, subcycling: bool = False) -> None:
        """While a nest is `subcycling` its parent's step, it has a time of its own."""
        self.time = prefix + "time" if subcycling else "time"
        self.reading, self.prefix, self.members = reading, prefix, reading.members

    def read(self, array: Array) -> np.ndarray:
        return self.reading.read(array)

    def current(self, array: Array, register: str = "now") -> np.ndarray:
        return self.reading.current(array, self.prefix + register)

    def get(self, name: str) -> np.ndarray:
        return self.reading.get(self.time if name == "time" else self.prefix + name)


@dataclass(eq=False)
class Level:
    place: Place
    model: ShallowWater
    parent: Level | None = None
    leader: Level | None = None  # the outer grid whose Brownian path its modes follow
    tilts: np.ndarray | None = None  # of the beds of its rim and margin (nest_ground.py)
    children: list[Level] = field(default_factory=list)

    @property
    def prefix(self) -> str:
        """The prefix of its registers, and of its variables in the output."""
        return self.place.name + GROUP if self.parent else ""

    def view(self, reading: Reading) -> Reading:
        return _Prefixed(reading, self.prefix)

    def suppliers(self) -> dict[str, Supplier]:
        def seen(supplier: Supplier) -> Supplier:
            return lambda reading, member: supplier(_Prefixed(reading, self.prefix, True), member)

        return {self.prefix + name: seen(one) for name, one in self.model.adds.suppliers.items()}

    def cropped(self, values: np.ndarray, dims: Sequence[str] = ("y", "x")) -> np.ndarray:
        """Values without the margin, along the last axes. Those may be of subgrid points."""
        n = self.model.site.subgrid.points.n if self.model.site.subgrid else 1
        window = dict(zip("yx", self.place.inner.window_in(self.place.outer), strict=True))
        window |= {
            f"subgrid_{axis}": slice(n * one.start, n * one.stop) for axis, one in window.items()
        }
        index: Any = ..., *(window[dim] for dim in dims)
        return values[index]

    def program(self, name: str, time: str | None = None) -> list[Operation]:
        """A program of its model, on its own registers.

        `time` names another that holds the time.
        """
        outside = {"time": time or self.prefix + "time"}
        if self.leader:
            outside |= {f"leading_{one}": self.leader.prefix + one for one in ("dt", "root_step")}
        return self.model.program(
            name, lambda register: outside.get(register, self.prefix + register)
        )
