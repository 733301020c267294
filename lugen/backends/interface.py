"""The one interface that every backend offers, and the bookkeeping that they share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from itertools import groupby
from typing import Any

import numpy as np

from .library import Library
from .program import Array, HostCall, Launch, Operation, Repeat, Sweep, Transform, View

REGISTERS = 512  # of each type, for each member and grid; register 0 holds 0 and register 1 holds 1
# Runs its operations up to so many times, while any member is `running`.
Program = Callable[[int], None]


class Backend(ABC):
    name: str
    description: str
    grids = 1  # the outer grid and its nests, each of which has its own registers

    def __init__(self, library: Library, precision: str) -> None:
        self.library, self.precision = library, precision
        self.notes: list[str] = []  # printed before a run

    def explaining(self) -> AbstractContextManager[None]:
        """A context that turns the errors of a device into lugen's own."""
        return nullcontext()

    @abstractmethod
    def build(self, operations: Sequence[Operation]) -> None:
        """Compile the kernels now, so that workers need not."""

    @abstractmethod
    def arrange(self, used: Sequence[Array], members: int, threads: int) -> tuple[int, int]:
        """How many workspaces to run side by side, and how many members to give each.

        Raises InputError if not even one member fits in memory.
        """

    @abstractmethod
    def require_room(self, used: Sequence[Array], members: int, what: str, advice: str) -> int:
        """Refuse so many members at once if the device's memory cannot hold them.

        Returns the bytes that they take of the host's memory.
        """

    @abstractmethod
    def workspace(self, members: int = 1, threads: int = 1) -> Workspace: ...


class Workspace(ABC):
    """The arrays and scalar registers of a batch of members.

    Arrays appear, as zeros, on first use.
    """

    queued = False  # a program is sent ahead whole, so repeats that no member needs still take time

    def __init__(self, library: Library, precision: str, grids: int, members: int) -> None:
        self.library, self.precision, self.members = library, precision, members
        self.registers = REGISTERS * grids
        self.reals = np.zeros((members, self.registers), self.precision)
        self.ints = np.zeros((members, self.registers), np.int32)
        self.ints[:, 1] = 1
        self._named: dict[str, tuple[bool, int]] = {}
        self._columns: dict[str, np.ndarray] = {}
        self._constants: dict[tuple[bool, float], int] = {(True, 0): 0, (True, 1): 1}
        self._used = {True: 2, False: 0}

    @abstractmethod
    def read(self, array: Array) -> np.ndarray:
        """A copy of the cells, as (member, plane, row, column)."""

    @abstractmethod
    def write(self, array: Array, values: np.ndarray) -> None:
        """Set the cells, or also the ghost cells if `values` is that wide.

        The rest becomes zero.
        """

    @abstractmethod
    def _native(self, operations: Sequence[Operation]) -> Program: ...

    def _is_native(self, operation: Operation) -> bool:
        """Whether an operation runs without returning to Python."""
        return isinstance(operation, Launch | Sweep)

    @abstractmethod
    def _transform(self, transform: Transform) -> Callable[[], None]: ...

    def _fetch_registers(self) -> None:  # noqa: B027
        """Bring `reals` and `ints` up to date, where kernels work on a copy."""

    def _registers_changed(self) -> None:  # noqa: B027
        """Note that kernels must see `reals` and `ints` again."""

    def _allocate(self, integral: bool) -> int:
        if self._used[integral] == self.registers:
            raise OverflowError("out of scalar registers")
        self._used[integral] += 1
        return self._used[integral] - 1

    def _store(self, integral: bool, slot: int, value: Any) -> None:
        self._fetch_registers()
        (self.ints if integral else self.reals)[:, slot] = value
        self._registers_changed()

    def set(self, values: Mapping[str, Any]) -> None:
        """Give registers a value, or one for each member.

        The first value fixes a register's type.
        """
        self._fetch_registers()
        for name, value in values.items():
            if name not in self._named:
                integral = np.asarray(value).dtype.kind in "iub"
                self._named[name] = integral, self._allocate(integral)
                registers = self.ints if integral else self.reals
                self._columns[name] = registers[:, self._named[name][1]]
            self._columns[name][...] = value
        self._registers_changed()

    def get(self, name: str) -> np.ndarray:
        self._fetch_registers()
        return self._columns[name].copy()

    def listed(self, name: str) -> list[Any]:
        """As `get`, in plain numbers, which are quicker between the outputs of a small grid."""
        self._fetch_registers()
        return self._columns[name].tolist()

    def slot(self, source: str | float, integral: bool) -> int:
        """The register that holds a named scalar or a constant."""
        if isinstance(source, str):
            if self._named[source][0] != integral:
                raise TypeError(f"register {source} has the wrong type")
            return self._named[source][1]
        if (integral, source) not in self._constants:
            self._constants[integral, source] = self._allocate(integral)
            self._store(integral, self._constants[integral, source], source)
        return self._constants[integral, source]

    def bind(self, launch: Launch) -> tuple[list[View], list[int], int]:
        """A launch's fields and scalar registers, in the kernel's order, and the register that
        enables it.
        """
        signature = self.library.kernels[launch.kernel]
        if odd := set(launch.arguments) ^ {*signature.fields, *signature.scalars}:
            raise TypeError(f"{launch.kernel} has stray or missing arguments: {sorted(odd)}")
        slots = [
            self.slot(launch.arguments[name], integral)
            for name, integral in signature.scalars.items()
        ]
        return (
            list(launch.views(signature.fields).values()),
            slots,
            self.slot(launch.when or 1, True),
        )

    def current(self, array: Array, register: str = "now") -> np.ndarray:
        """The half of an array that a register selects, for each member."""
        values = self.read(array)
        halves = values.reshape(self.members, 2, -1, *values.shape[2:])
        return halves[np.arange(self.members), self.get(register)]

    def clear(self, array: Array) -> None:
        self.write(array, np.zeros(array.columns))

    def write_halves(self, array: Array, values: np.ndarray) -> None:
        """Give both halves of an array the same planes."""
        self.write(array, np.concatenate([values, values], axis=-3))

    def compile(self, operations: Sequence[Operation]) -> Program:
        if "running" not in self._named:
            self.set({"running": 1})
        pieces: list[Program] = []
        for native, group in groupby(operations, key=self._is_native):
            run: list[Any] = list(group)
            pieces += [self._native(run)] if native else map(self._from_host, run)
        if len(pieces) == 1:
            return pieces[0]

        running = self._is_set("running")

        def program(repeats: int) -> None:
            for n in range(repeats):
                if n and not self.queued and not running():
                    break
                for piece in pieces:
                    piece(1)

        return program

    def _is_set(self, register: str | None) -> Callable[[], bool]:
        column = self.ints[:, self.slot(register or 1, integral=True)]

        def is_set() -> bool:
            self._fetch_registers()
            return any(column.tolist())

        return is_set

    def _from_host(self, operation: HostCall | Transform | Repeat) -> Program:
        wanted = self._is_set(operation.when)
        if isinstance(operation, HostCall):
            return lambda _: operation.function(self) if wanted() else None
        if isinstance(operation, Transform):
            transform = self._transform(operation)
            # It nearly always is, and asking would make the host wait for a device.
            if operation.when == "running":
                return lambda _: transform()
            return lambda _: transform() if wanted() else None
        body = self.compile(operation.operations)

        def repeat(_: int) -> None:
            while wanted():
                body(1)

        return repeat

    def run(self, operations: Sequence[Operation]) -> None:
        self.compile(operations)(1)
