"""A state that a user gives: checked whole, and turned into what each member must change."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..case.values import brief
from ..errors import InputError, about, suggest
from ..models.base import Revision
from ..store.layout import Layout, Variable, in_group
from .stepper import Stepper

AGREEING = 1e-4  # of a field's largest value


def state_variables(layout: Layout) -> dict[str, Variable]:
    sampled = layout.sampled["time"].items()
    return {name: v.along("member") for name, v in sampled if len(v.dims) > 1}


class NewState:
    def __init__(self, layout: Layout, given: Mapping[str, Any]) -> None:
        self.layout, variables = layout, state_variables(layout)
        self.tracers = json.loads(layout.attributes["case"]).get("tracers") or ()
        self.fields: dict[str, np.ndarray] = {}
        for name, value in given.items():
            if name not in variables:
                raise InputError(f"the state has no field {name!r}. {suggest(name, variables)}")
            with about(name):
                self.fields[name] = self._for_members(value, variables[name])

    def _for_members(self, value: Any, variable: Variable) -> np.ndarray:
        shape = self.layout.shape(variable)
        if hasattr(value, "dims") and value.dims:
            value = self._in_order(value, variable.dims)
        try:
            numbers = np.ma.asarray(value).astype(float, casting="same_kind")
        except (TypeError, ValueError):
            raise InputError(f"must be an array of real numbers, not {brief(value)}") from None
        if numbers.shape not in ((), shape[1:], shape):
            raise InputError(
                f"the shape is {numbers.shape}. It must be {shape} for "
                f"({', '.join(variable.dims)}), or {shape[1:]} for all members alike."
            )
        return np.broadcast_to(np.ma.filled(numbers, np.nan), shape)

    def _in_order(self, data: Any, dims: tuple[str, ...]) -> Any:
        """A DataArray transposed to `dims`. Its coordinates must agree with the state's."""
        if not set(data.dims) & set(dims):
            return data
        if set(data.dims) not in (set(dims), set(dims[1:])):
            raise InputError(f"the dimensions are {data.dims}, and must be {dims} or {dims[1:]}")
        for dim in set(data.dims) & set(data.coords) - {"member"}:  # members may change places
            own, theirs = self.layout.constants[dim][1], data[dim].values
            rounding = 1e-4 * np.ptp(own) / own.size
            if own.shape == theirs.shape and not np.allclose(theirs, own, 1e-7, rounding):
                raise InputError(f"its {dim} is not that of the state")
        return data.transpose(*(dim for dim in dims if dim in data.dims))

    def revisions(self, stepper: Stepper) -> dict[int, Revision]:
        """The revision of each member that changes, by its slot."""
        readings, present = stepper.batch.readings(stepper.workspace), stepper.read("time")
        revisions = {}
        for slot, member in stepper.live.items():
            with about(f"member {member}"):
                changes = self._changes(member, {name: present[name][slot] for name in self.fields})
                if changes:
                    revisions[slot] = stepper.batch.models[slot].revised(readings[slot], changes)
        return revisions

    def _changes(self, member: int, present: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        changes, precision = {}, self.layout.precision
        for name, old in present.items():
            new = self.fields[name][member]
            is_blank = np.isnan(new) & (in_group(name)[1] in self.tracers)  # as on land
            if not ((np.abs(new) < 1e30) | is_blank).all():
                raise InputError(f"{name} holds NaN or infinite values")
            # What `state` gave comes back rounded, and must not count as a change.
            same = (new.astype(precision) == old.astype(precision)) | is_blank
            if not same.all():
                changes[name] = np.where(same, old, new)
        return changes

    def disagreeing(self, stepper: Stepper, revisions: Mapping[int, Revision]) -> set[str]:
        """The fields that follow from others, and came out otherwise than they were given."""
        overruled = [(slot, name) for slot in revisions for name in revisions[slot].overruled]
        present, found = stepper.read("time") if overruled else {}, set()
        for slot, name in overruled:
            own, given = present[name][slot], self.fields[name][stepper.batch.members[slot]]
            if np.abs(own - given).max() > AGREEING * np.abs(own).max():
                found.add(name)
        return found
