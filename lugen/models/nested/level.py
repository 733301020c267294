"""One of the grids of a nested case: its model, and the names that it goes by."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...backends.namespaces import prefixed
from ...backends.program import Array, Operation, View
from ...grid.nesting import Place
from ...store.layout import GROUP
from ..base import Reading, Supplier
from ..shallow_water import ShallowWater

NO_LAG = np.zeros(1)


class _Prefixed:
    """A reading, as a model with registers of its own sees it. All grids are at one time."""

    def __init__(self, reading: Reading, prefix: str, walking: bool = False) -> None:
        """While it is `walking` its parent's step, it has a time of its own."""
        self.time = prefix + "time" if walking else "time"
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
    tilts: np.ndarray | None = None  # of the beds of its rim and margin (ground.py)
    children: list[Level] = field(default_factory=list)

    @property
    def prefix(self) -> str:
        """Of its registers, and of its variables in the output."""
        return self.place.name + GROUP if self.parent else ""

    def view(self, reading: Reading) -> Reading:
        return _Prefixed(reading, self.prefix)

    def suppliers(self) -> dict[str, Supplier]:
        def seen(supplier: Supplier) -> Supplier:
            return lambda reading, member: supplier(_Prefixed(reading, self.prefix, True), member)

        return {self.prefix + name: seen(one) for name, one in self.model.suppliers.items()}

    def cropped(self, values: np.ndarray) -> np.ndarray:
        """Without the margin."""
        return values[..., *self.place.inner.window_in(self.place.outer)]

    def own(self, operations: Sequence[Operation], **outside: str) -> list[Operation]:
        """Its model's operations, on its own registers but for those `outside`."""
        if self.leader:
            outside |= {
                f"leading_{name}": self.leader.prefix + name for name in ("dt", "root_step")
            }
        return prefixed(operations, self.prefix, self.model.library, outside)

    def half(self, name: str, half: str = "now") -> View:
        return self.model.halved[name].half(self.prefix + half)

    def lag(self, half: str = "now") -> View | Array:
        """How far its velocities are behind its surface."""
        return self.half("lag", half) if self.on_faces else Array.holding(NO_LAG)

    @property
    def on_faces(self) -> bool:
        return "lag" in self.model.halved

    @property
    def water(self) -> dict[str, Any]:
        """The fields of a `Scheme` in specs/shallow_water/nests.py."""
        return {
            **self.model.maps,
            **self.model.unloaded,
            "slack": self.model.slack,
            "state": self.half("state"),
        }

    def ghosts(self) -> list[Operation]:
        return self.own(self.model.ghost_cells())

    def bed_at(self, time: str) -> list[Operation]:
        """Move its bed to the time in a register."""
        rupture = self.model.rupture
        return self.own(rupture.before_output(), time=time) if rupture else []
