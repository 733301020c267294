"""A batch of members on an OpenCL device: their buffers, and the queue of their launches."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain
from typing import Any, Protocol
from weakref import WeakKeyDictionary

import numpy as np

from .fusion import Fused
from .grouping import Layout
from .interface import Program, Workspace
from .launch_tables import HELD, Single, as_held, plan_of
from .library import Library
from .loops import Loop, register, sent_ahead
from .program import Array, Launch, Operation, Transform
from .transforms import device_library, on_device, on_host

# A kernel with its arguments set, its global and local sizes, and its plan.
Bound = tuple[Any, tuple[int, ...], tuple[int, ...], Any]


class Device(Protocol):
    """What a workspace needs of its backend."""

    library: Library
    precision: str
    grids: int
    cl: Any
    context: Any
    rows: int
    shared: WeakKeyDictionary[Array, Any]

    def is_native(self, operation: Operation) -> bool: ...

    def prepared(self, operations: Sequence[Operation]) -> list[Operation]: ...

    def enqueued(self, operations: Sequence[Operation]) -> list[Fused | Single | Loop]: ...

    def fused_kernel(self, fused: Fused) -> tuple[Any, int]: ...

    def program(self, single: Single) -> Any: ...

    def lanes(self, launch: Launch) -> int: ...


class OpenCLWorkspace(Workspace):
    queued = True

    def __init__(self, backend: Device, members: int) -> None:
        super().__init__(backend.library, backend.precision, backend.grids, members)
        self.backend, self.cl = backend, backend.cl
        self.queue = self.cl.CommandQueue(backend.context)
        self.held: dict[Array, Any] = {}
        self._plans: list[Any] = []  # a kernel does not keep its arguments alive
        self._registers = [(host, self._buffer(host)) for host in (self.reals, self.ints)]
        # "host" or "device", when the two copies of the registers differ.
        self._newer: str | None = None
        self.set({HELD: 0})  # before any other, as the prelude knows its number

    def _buffer(self, values: np.ndarray) -> Any:
        flags = self.cl.mem_flags
        return self.cl.Buffer(
            self.backend.context, flags.READ_WRITE | flags.COPY_HOST_PTR, hostbuf=values
        )

    def _host_copy(self, array: Array, values: np.ndarray | None = None) -> np.ndarray:
        array, copies = as_held(array), 1 if array.scope == "shared" else self.members
        stored = np.zeros(
            (copies, array.planes, array.height, array.pitch), array.dtype(self.precision)
        )
        if values is not None:
            array.fill(stored, values)
        return stored

    def stored(self, array: Array) -> Any:
        home = self.backend.shared if array.scope == "shared" else self.held
        if array not in home:
            home[array] = self._buffer(self._host_copy(array, array.values))
        return home[array]

    def read(self, array: Array) -> np.ndarray:
        host = self._host_copy(array)
        self.cl.enqueue_copy(self.queue, host, self.stored(array))
        return as_held(array).cells(host)

    def write(self, array: Array, values: np.ndarray) -> None:
        self.cl.enqueue_copy(self.queue, self.stored(array), self._host_copy(array, values))

    def _transform(self, transform: Transform) -> Callable[[], None]:
        pair = transform.source, transform.target
        source, target = (
            self._host_copy(array).reshape(-1, array.rows, array.columns) for array in pair
        )
        buffers = [self.stored(array) for array in pair]
        if device_library() and (
            planned := on_device(transform.kind, self.queue, buffers, source, target)
        ):
            return planned
        target = source if transform.kind == "sine" else target
        compute = on_host(transform.kind, source, target)

        def through_host() -> None:
            self.cl.enqueue_copy(self.queue, source, buffers[0])
            compute()
            self.cl.enqueue_copy(self.queue, buffers[1], target)

        return through_host

    def _fetch_registers(self) -> None:
        if self._newer == "device":
            for host, device in self._registers:
                self.cl.enqueue_copy(self.queue, host, device)
            self._newer = None

    def _registers_changed(self) -> None:
        self._newer = "host"

    def _bind(self, kernel: Any, plan: list[int], used: Sequence[Array]) -> Any:
        buffer = self._buffer(np.array(plan, np.int32))
        kernel.set_args(buffer, *(device for _, device in self._registers), *map(self.stored, used))
        return buffer

    def _fused(self, fused: Fused) -> Bound:
        kernel, lanes = self.backend.fused_kernel(fused)
        plans, used = zip(*(plan_of(part, self) for part in fused.parts), strict=True)
        buffer = self._bind(kernel, list(chain(*plans)), [used[0][0], *fused.arrays])
        _, _, west, east = fused.launches[0].box
        groups = -((west - east) // lanes) if fused.layout == Layout.COLUMNS else fused.rows
        return kernel, (lanes, groups, self.members), (lanes, 1, 1), buffer

    def _launch(self, single: Single) -> Bound:
        launch = single.launch
        kernel = self.cl.Kernel(self.backend.program(single), launch.kernel)
        buffer = self._bind(kernel, *plan_of(single, self))
        lanes = self.backend.lanes(launch)
        groups = -((launch.box[0] - launch.box[1]) // self.backend.rows)
        if launch.in_order:
            groups = 1 if lanes == 1 else -((launch.box[2] - launch.box[3]) // lanes)
        return kernel, (lanes, groups, self.members), (lanes, 1, 1), buffer

    def _is_native(self, operation: Operation) -> bool:
        return self.backend.is_native(operation)

    def _sender(self, operations: Sequence[Operation], turns: dict[int, int]) -> Callable[[], None]:
        """A function that enqueues the operations.

        Each loop is entered in `turns`, and is sent as many times as that says at the call.
        """
        enqueue = self.cl.enqueue_nd_range_kernel

        def sending(one: Fused | Single | Loop) -> Callable[[], None]:
            if not isinstance(one, Loop):
                kernel, size, group, plan = (
                    self._fused(one) if isinstance(one, Fused) else self._launch(one)
                )
                self._plans.append(plan)
                return partial(enqueue, self.queue, kernel, size, group)
            turn = self._sender(one.operations, turns)

            def loop() -> None:
                for _ in range(turns[one.number]):
                    turn()

            return loop

        for loop in (one for one in operations if isinstance(one, Loop)):
            turns[loop.number] = 1
            self.set({register(name, loop.number): 0 for name in ("turns", "most")})
        senders = list(map(sending, self.backend.enqueued(operations)))

        def send() -> None:
            for sender in senders:
                sender()

        return send

    def _native(self, operations: Sequence[Operation]) -> Program:
        turns: dict[int, int] = {}
        send = self._sender(self.backend.prepared(operations), turns)

        def program(repeats: int) -> None:
            if self._newer == "host":
                for host, device in self._registers:
                    self.cl.enqueue_copy(self.queue, device, host)
            self._newer = "device"
            for _ in range(repeats):  # members that have stopped `running` skip their kernels
                send()

        return sent_ahead(self, turns, program) if turns else program
