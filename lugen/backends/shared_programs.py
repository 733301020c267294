"""One program for members whose launches are alike and whose numbers differ.

What differs from the first member's becomes an array or a register of each member. The rest is held
once.
"""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .library import Library
from .program import Array, HostCall, Launch, Operation, Repeat, Supply, Sweep, Transform, View

Programs = Mapping[str, Sequence[Operation]]  # by name
Place = tuple[int, str]  # of a scalar: the number of its launch, and its name there


class Anatomy:
    """Programs taken apart into their `structure`, and the `arrays` and `scalars` that fill it."""

    def __init__(self, programs: Programs, library: Library, more: Sequence[Array] = ()) -> None:
        """`more` are arrays that the host writes, whether or not a launch uses them."""
        self.programs, self.library = programs, library
        self.arrays: dict[Array, int] = {}  # numbered as they are met
        self.scalars: dict[Place, float] = {}
        self.integers: set[Place] = set()
        self._launches = 0
        self.structure: Hashable = (
            tuple((name, self._all(operations)) for name, operations in programs.items()),
            tuple(map(self._field, more)),
        )

    def _field(self, field: Array | View) -> Hashable:
        if isinstance(field, View):
            return self._field(field.array), field.first, field.turn, field.stride
        number = self.arrays.setdefault(field, len(self.arrays))
        return number, field.planes, field.rows, field.columns, field.halo, field.scope

    def _all(self, operations: Sequence[Operation]) -> Hashable:
        return tuple(map(self._operation, operations))

    def _operation(self, operation: Operation) -> Hashable:
        match operation:
            case Sweep(rows, launches, tiles):
                return rows, self._all(launches), tiles and self._field(tiles.flags)
            case Repeat(operations, when):
                return self._all(operations), when
            case Transform(kind, source, target, when):
                return kind, self._field(source), self._field(target), when
            case HostCall(function, when):
                return function.__qualname__, when
            case Supply():
                return operation
        return operation.kernel, operation.box, operation.when, tuple(self._arguments(operation))

    def _arguments(self, launch: Launch) -> Iterator[Hashable]:
        signature = self.library.kernels[launch.kernel]
        for name in signature.fields:
            yield self._field(launch.arguments[name])
        for name, integral in signature.scalars.items():
            value = launch.arguments[name]
            if isinstance(value, str):
                yield value
                continue
            yield None
            self.scalars[self._launches, name] = value
            if integral:
                self.integers.add((self._launches, name))
        self._launches += 1


@dataclass(frozen=True, eq=False)
class SharedPrograms:
    """The programs of `first`, for it and for every member that was admitted."""

    first: Anatomy
    varied_arrays: Mapping[Array, Array]  # the first's shared arrays, and what stands in for each
    varied_scalars: frozenset[Place]
    classes: Mapping[Place, int]  # scalars that are equal in every member share a register

    @classmethod
    def of(cls, first: Anatomy) -> "SharedPrograms":
        classes = {place: int(place in first.integers) for place in first.scalars}
        return cls(first, {}, frozenset(), _refined(classes, first.scalars))

    def admitting(self, other: Anatomy) -> "SharedPrograms":
        """Programs that also serve another member; the same object if they do already."""
        arrays = dict(self.varied_arrays)
        for own, theirs in zip(self.first.arrays, other.arrays, strict=True):
            if own.values is None or own in arrays or own.values is theirs.values:
                continue
            if not np.array_equal(own.values, np.asarray(theirs.values)):
                arrays[own] = replace(own, scope="member", values=None)
        differing = {
            place for place, own in self.first.scalars.items() if other.scalars[place] != own
        }
        scalars = self.varied_scalars | differing
        classes = _refined(self.classes, other.scalars)
        if (arrays, scalars, classes) == (self.varied_arrays, self.varied_scalars, self.classes):
            return self
        return SharedPrograms(self.first, arrays, scalars, classes)

    def held_arrays(self, member: Anatomy) -> dict[Array, Array]:
        """For each array of a member's own programs, the one that a workspace holds."""
        pairs = zip(member.arrays, self.first.arrays, strict=True)
        return {theirs: self.varied_arrays.get(own, own) for theirs, own in pairs}

    def varied_values(self, member: Anatomy) -> dict[Array, np.ndarray]:
        """A member's values of the arrays that differ between members, by its own arrays."""
        pairs = zip(member.arrays, self.first.arrays, strict=True)
        return {
            theirs: np.asarray(theirs.values) for theirs, own in pairs if own in self.varied_arrays
        }

    def registers(self, member: Anatomy) -> dict[str, float]:
        return {
            self._register(place): (int if place in member.integers else float)(
                member.scalars[place]
            )
            for place in self.varied_scalars
        }

    def _register(self, place: Place) -> str:
        return f"varied{self.classes[place]}"

    def programs(self) -> Programs:
        if not self.varied_arrays and not self.varied_scalars:
            return self.first.programs
        numbers = iter(range(2**31))

        def argument(value: Any) -> Any:
            if isinstance(value, View):
                return replace(value, array=argument(value.array))
            return self.varied_arrays.get(value, value) if isinstance(value, Array) else value

        def rewritten(operation: Any) -> Any:
            if isinstance(operation, Sweep):
                launches, tiles = list(map(rewritten, operation.launches)), operation.tiles
                tiles = tiles and tiles.with_views(argument)
                return replace(operation, launches=launches, tiles=tiles)
            if isinstance(operation, Repeat):
                return replace(operation, operations=list(map(rewritten, operation.operations)))
            if not isinstance(operation, Launch):
                return operation
            number, arguments = next(numbers), {}
            for name, value in operation.arguments.items():
                varies = (number, name) in self.varied_scalars
                arguments[name] = self._register((number, name)) if varies else argument(value)
            return replace(operation, arguments=arguments)

        return {
            name: list(map(rewritten, program)) for name, program in self.first.programs.items()
        }


def _refined(classes: Mapping[Place, int], scalars: Mapping[Place, float]) -> dict[Place, int]:
    """The classes, split wherever these scalars differ within one."""
    numbers: dict[tuple[int, float], int] = {}
    return {
        place: numbers.setdefault((number, scalars[place]), len(numbers))
        for place, number in classes.items()
    }
