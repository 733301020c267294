"""The values that cross between the members' models and their workspace, other than outputs."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from ..backends import Workspace
from ..backends.program import Array, HostCall, Operation, Repeat, Supply
from ..models import clock
from .batch import Batch
from .member_records import checkpoint_dtype


class Loader:
    def __init__(self, batch: Batch, workspace: Workspace) -> None:
        self.batch, self.workspace, self.model = batch, workspace, batch.template
        self.saved = [*clock.INTS, *clock.REALS, *self.model.adds.saved]  # registers
        self.checkpoint = checkpoint_dtype(self.model, workspace.precision)
        self.loaded: dict[int, int] = {}  # the `frames` that the workspace holds

    def begin(self, batch: Batch) -> None:
        self.batch, self.loaded = batch, {}
        for array in (*self.model.adds.buffered.values(), *self.model.adds.persistent.values()):
            self.workspace.clear(array)
        self.write(batch.starting_values())

    def bound(self, operation: Operation) -> Operation:
        """The operation, with each Supply as a call to the members' models."""
        if isinstance(operation, Repeat):
            return replace(operation, operations=list(map(self.bound, operation.operations)))
        if isinstance(operation, Supply):
            return HostCall(partial(self.supply, operation), operation.when)
        return operation

    def supply(self, supply: Supply, workspace: Workspace) -> None:
        batch, readings = self.batch, self.batch.readings(workspace)
        needed = (supply.running, supply.when) if supply.when else ()
        due = np.all([[1] * workspace.members, *map(workspace.listed, needed)], axis=0)
        values = {
            slot: batch.models[slot].adds.suppliers[supply.name](
                readings[slot], batch.members[slot]
            )
            for slot in np.flatnonzero(due).tolist()
        }
        self.write_members(values)

    def write(self, values: Mapping[Array, np.ndarray]) -> None:
        for array, value in values.items():
            if array in self.model.adds.buffered.values():
                self.workspace.write_halves(array, value)
            else:
                self.workspace.write(array, value)

    def write_members(self, values: Mapping[int, Mapping[Array, np.ndarray]]) -> None:
        """Write values, given by slot and by the arrays of that member's own model.

        The other members keep their cells, but not their ghost cells.
        """
        by_array: dict[Array, dict[int, np.ndarray]] = {}
        for slot, own in values.items():
            for array, value in own.items():
                by_array.setdefault(self.batch.held(slot)[array], {})[slot] = value
        for array, new in by_array.items():
            shape = next(iter(new.values())).shape  # it may include the ghost cells
            merged = np.zeros((self.workspace.members, *shape))
            if len(new) < self.workspace.members:
                buffered = array in self.model.adds.buffered.values()
                turn = self.model.turn_of(array)
                old = (
                    self.workspace.current(array, turn) if buffered else self.workspace.read(array)
                )
                halo = (shape[-1] - array.columns) // 2
                merged[..., halo : halo + array.rows, halo : halo + array.columns] = old
            merged[list(new)] = list(new.values())
            self.write({array: merged})

    def frames(self, start: float, stop: float) -> dict[int, int]:
        """For each gridded record, the later of the two frames that an interval lies between."""
        return {
            number: int(np.clip(np.searchsorted(times, (start + stop) / 2), 1, times.size - 1))
            for number, times in enumerate(self.model.knots)
        }

    def load_frames(self, start: float, stop: float) -> None:
        for number, after in self.frames(start, stop).items():
            if self.loaded.get(number) != after:
                times = self.model.knots[number]
                self.loaded[number], around = after, times[after - 1 : after + 1].tolist()
                each = [model.adds.records[number][1](*around) for model in self.batch.distinct]
                self.write_members(dict(enumerate(each * (self.workspace.members // len(each)))))

    def checkpoints(self, stop: int, stop_time: float) -> np.ndarray:
        """A checkpoint for each slot of the workspace."""
        model, workspace = self.model, self.workspace
        records = np.zeros(workspace.members, self.checkpoint)
        records["stop"], records["stop_time"] = stop, stop_time
        for name in self.saved:
            records[name] = workspace.get(name)
        for name, array in model.adds.buffered.items():
            records[name] = workspace.current(array, model.turn_of(array))
        for name, array in model.adds.persistent.items():
            records[name] = workspace.read(array)
        return records

    def restore(self, records: np.ndarray) -> None:
        self.workspace.set({name: records[name] for name in self.saved})
        saved = self.model.adds.buffered | self.model.adds.persistent
        self.write({array: records[name] for name, array in saved.items()})
