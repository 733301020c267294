"""Members that share a workspace, each with the model of its own inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..backends import Workspace
from ..backends.program import Array
from ..backends.shared_programs import SharedPrograms
from ..components import Reading, Values
from ..models import Model
from .schedule import Schedule


class _OneMember:
    """One member's part of what a workspace holds, under its own model's arrays."""

    members = 1

    def __init__(self, fetched: "_Fetched", slot: int, held: Mapping[Array, Array]) -> None:
        self.fetched, self.part, self.held = fetched, slice(slot, slot + 1), held

    def read(self, array: Array) -> np.ndarray:
        return self.fetched(self.held[array], None)[self.part].copy()

    def current(self, array: Array, register: str = "now") -> np.ndarray:
        return self.fetched(self.held[array], register)[self.part].copy()

    def get(self, name: str) -> np.ndarray:
        return self.fetched.workspace.get(name)[self.part]


class _Fetched:
    """Reads each array from the device once, for all members."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.values: dict[tuple[Array, str | None], np.ndarray] = {}

    def __call__(self, array: Array, half: str | None) -> np.ndarray:
        if (array, half) not in self.values:
            workspace = self.workspace
            self.values[array, half] = (
                workspace.current(array, half) if half else workspace.read(array)
            )
        return self.values[array, half]


@dataclass
class Batch:
    members: list[int]
    sources: list[int]  # their places along the member axes of inputs
    models: list[Model]  # one for each member
    template: Model  # whose arrays the workspace holds
    shared: SharedPrograms
    checkpoints: Sequence[Any]  # all on the way to one stop, or None for each member
    schedule: Schedule
    default_finals: Mapping[str, float] = field(default_factory=dict)  # finals that models may lack

    def __post_init__(self) -> None:
        self.alike = all(model is self.template for model in self.models)
        self.distinct = self.models[:1] if self.alike else self.models
        self._held = [self.shared.held_arrays(model.anatomy) for model in self.distinct]

    def held(self, slot: int) -> Mapping[Array, Array]:
        """For each array of a member's model, the one in the workspace."""
        return self._held[0 if self.alike else slot]

    def registers(self) -> dict[str, list[float]]:
        each = [
            model.adds.registers | self.shared.registers(model.anatomy) for model in self.distinct
        ]
        return {name: [registers[name] for registers in each] for name in each[0]}

    def starting_values(self) -> dict[Array, np.ndarray]:
        """The arrays' first values, with a first axis of members where these differ."""
        each: dict[Array, list[np.ndarray]] = {}
        for slot, (member, model) in enumerate(zip(self.sources, self.models, strict=True)):
            values = model.starting_values(member) | self.shared.varied_values(model.anatomy)
            for array, value in values.items():
                each.setdefault(self.held(slot)[array], []).append(value)
        return {
            array: values[0] if all(value is values[0] for value in values) else np.array(values)
            for array, values in each.items()
        }

    def readings(self, workspace: Workspace) -> list[Reading]:
        fetched = _Fetched(workspace)
        return [_OneMember(fetched, slot, self.held(slot)) for slot in range(len(self.members))]

    def sample(self, axis: str, workspace: Workspace) -> Values:
        with np.errstate(all="ignore"):  # a failed member may hold anything
            if self.alike:
                return self.template.output(axis, workspace)
            pairs = zip(self.models, self.readings(workspace), strict=True)
            each = [model.output(axis, reading) for model, reading in pairs]
        return {name: np.concatenate([values[name] for values in each]) for name in each[0]}
