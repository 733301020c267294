"""The OpenCL backend: a batch of members in each launch, with nothing but registers read between
outputs.
"""

import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from itertools import chain
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from .. import memory
from ..errors import RunError, UnavailableError
from .devices import describe, is_gpu
from .fusing import NAME, Fused, Fuser
from .interface import Backend, Program, Workspace
from .library import Library
from .program import (
    Array,
    Launch,
    Operation,
    Repeat,
    Sweep,
    Tiles,
    Transform,
    arrays,
    tiled,
    total_bytes,
)
from .transforms import NO_DEVICE_LIBRARY, device_library, on_device, on_host

GPU_LANES = 64  # work items along a row
FUSED_LANES = 256  # of a work-group that does several launches
LOCAL_BYTES = 48 * 1024  # that it takes at most, so that several share a compute unit
CPU_ROWS = 16  # of a work-group; they lie in three rows of tiles at most
NO_TILES = Array.holding([1])
# A batch holds about this many cells: enough to fill a GPU, or few enough to stay in a CPU's cache.
BATCH_CELLS = {True: 4_000_000, False: 80_000}
OPTIONS = "-w", "-cl-denorms-are-zero", "-cl-finite-math-only", "-cl-no-signed-zeros"
Single = tuple[Launch, Tiles | None]
# A kernel with its arguments set, its global and local sizes, and its plan, which must stay alive.
Bound = tuple[Any, tuple[int, ...], tuple[int, ...], Any]


@cache
def _context(device: Any) -> Any:
    import pyopencl as cl

    return cl.Context([device])


@cache
def _built(context: Any, source: str, options: tuple[str, ...]) -> Any:
    """Once for all the runs of a process."""
    import pyopencl as cl

    with warnings.catch_warnings(action="ignore", category=cl.CompilerWarning):
        return cl.Program(context, source).build(list(options))


def _as_held(array: Array) -> Array:
    return replace(array, packed=True) if array.transformed else array


class OpenCLBackend(Backend):
    name = "opencl"
    cpu_width: int | None = None  # cells that a CPU takes at once; by default its native vector

    def __init__(self, library: Library, precision: str, device: Any) -> None:
        import pyopencl as cl

        super().__init__(library, precision)
        self.cl, self.device, self.description = cl, device, describe(device)
        self.as_gpu = is_gpu(device)
        self.rows = 1 if self.as_gpu else CPU_ROWS
        try:
            self.context = _context(device)
        except cl.Error as error:
            raise UnavailableError(
                f"{self.description} cannot be opened: {error}. Try --backend c."
            ) from None
        for_scratch = min(device.local_mem_size, LOCAL_BYTES) - 8 * (FUSED_LANES + 16)
        self.fuser = Fuser(library, precision, for_scratch)
        self.programs: dict[tuple[str, int, bool, bool], Any] = {}
        self.shared: WeakKeyDictionary[Array, Any] = WeakKeyDictionary()

    @contextmanager
    def explaining(self) -> Iterator[None]:
        try:
            yield
        except self.cl.Error as error:
            full = isinstance(error, self.cl.MemoryError) or re.search("OUT_OF|ALLOC", str(error))
            cause = (
                "It may be out of memory: use fewer cells or float32, or"
                if full
                else "Check its driver, or use"
            )
            raise RunError(
                f"the OpenCL device {self.description} failed: {str(error)[:300]}. "
                f"{cause} --backend c. "
                "A run that writes to a file goes on with --resume."
            ) from None

    def most_lanes(self, wanted: int) -> int:
        return min(wanted, 1 << int(self.device.max_work_group_size).bit_length() - 1)

    def lanes(self, launch: Launch) -> int:
        narrow = launch.box[3] - launch.box[2] <= 2
        return 1 if narrow or not self.as_gpu else self.most_lanes(GPU_LANES)

    def kernels(self, operations: Sequence[Operation]) -> list[Fused | Single]:
        """What is enqueued for these operations, in order."""
        if not self.as_gpu:
            return list(tiled(operations))
        found: list[Fused | Single] = []
        small: list[Launch] = []
        for operation in (*operations, None):
            if isinstance(operation, Launch) and self.fuser.may_join(small, operation):
                small.append(operation)
                continue
            if small:
                found.append(self.fuser.chain(small))
                small = []
            if isinstance(operation, Repeat):
                found += self.kernels(operation.operations)
            elif isinstance(operation, Sweep) and (fused := self.fuser.sweep(operation)):
                found.append(fused)
            elif operation:
                found += tiled([operation])
        return found

    def built(self, name: str, source: str, **sizes: int) -> Any:
        sizes = {"WIDTH": 1, "ROWS": self.rows, "IN_ORDER": 0, **sizes}
        options = (*(f"-D{key}={value:d}" for key, value in sizes.items()), *OPTIONS)
        try:
            return _built(self.context, source, options)
        except self.cl.Error as error:
            raise UnavailableError(
                f"{self.description} cannot build {name}: {str(error)[:1500]}"
            ) from None

    def fused_kernel(self, fused: Fused) -> tuple[Any, int]:
        """With its lanes: fewer than usual, if the device has too few registers for so many."""
        name = " + ".join(launch.kernel for launch in fused.launches)
        lanes = self.most_lanes(FUSED_LANES)
        while True:
            kernel = self.cl.Kernel(self.built(name, fused.source, LANES=lanes), NAME)
            limit = self.cl.kernel_work_group_info.WORK_GROUP_SIZE
            most: Any = kernel.get_work_group_info(limit, self.device)
            if lanes <= max(most, 2):
                return kernel, lanes
            lanes //= 2

    def program(self, launch: Launch) -> Any:
        # A vector may read past the end of a row. Without padding that is the next row, which
        # others are writing.
        padded = not any(array.transformed for array in arrays([launch]))
        key = launch.kernel, self.lanes(launch), padded, launch.in_order
        if key not in self.programs:
            width = 1
            if padded and not self.as_gpu and self.library.kernels[launch.kernel].wide:
                single = self.precision == "float32"
                native = (
                    self.device.native_vector_width_float
                    if single
                    else self.device.native_vector_width_double
                )
                width = self.cpu_width or native
            source = self.library.source("opencl", self.precision, launch.kernel)
            self.programs[key] = self.built(
                launch.kernel, source, WIDTH=min(width, 16), LANES=key[1], IN_ORDER=launch.in_order
            )
        return self.programs[key]

    def build(self, operations: Sequence[Operation]) -> None:
        for one in self.kernels(operations):
            if isinstance(one, Fused):
                self.fused_kernel(one)
            else:
                self.program(one[0])
        if (
            any(isinstance(operation, Transform) for operation in operations)
            and not device_library()
        ):
            warnings.warn(NO_DEVICE_LIBRARY, stacklevel=1)

    def arrange(self, used: Sequence[Array], members: int, threads: int) -> tuple[int, int]:
        shared = sum(array.nbytes(self.precision) for array in used if array.scope == "shared")
        each = [array.nbytes(self.precision) for array in used if array.scope != "shared"]
        free, largest = int(0.8 * self.device.global_mem_size), self.device.max_mem_alloc_size
        what = f"one member on {self.description}"
        advice = "Use fewer grid.cells, float32, or --backend c."
        memory.require(shared + sum(each), what, advice, free)
        memory.require(max(each), f"the largest array of {what}", advice, largest)
        cells = max(array.rows * array.columns for array in used if array.scope != "shared")
        most = min(
            BATCH_CELLS[self.as_gpu] // cells, (free - shared) // sum(each), largest // max(each)
        )
        batches = -(-members // max(1, most))
        return 1, -(-members // batches)

    def require_room(self, used: Sequence[Array], members: int, what: str, advice: str) -> int:
        needed = total_bytes(used, members, self.precision)
        free = int(0.8 * self.device.global_mem_size)
        memory.require(needed, f"{what} on {self.description}", advice, free)
        return 0 if is_gpu(self.device) else needed

    def workspace(self, members: int = 1, threads: int = 1) -> Workspace:
        return OpenCLWorkspace(self, members)


class OpenCLWorkspace(Workspace):
    queued = True

    def __init__(self, backend: OpenCLBackend, members: int) -> None:
        super().__init__(backend, members)
        self.backend, self.cl = backend, backend.cl
        self.queue = self.cl.CommandQueue(backend.context)
        self.held: dict[Array, Any] = {}
        self._registers = [(host, self._buffer(host)) for host in (self.reals, self.ints)]
        # "host" or "device", when the two copies of the registers differ.
        self._newer: str | None = None

    def _buffer(self, values: np.ndarray) -> Any:
        flags = self.cl.mem_flags
        return self.cl.Buffer(
            self.backend.context, flags.READ_WRITE | flags.COPY_HOST_PTR, hostbuf=values
        )

    def _host_copy(self, array: Array, values: np.ndarray | None = None) -> np.ndarray:
        array, copies = _as_held(array), 1 if array.scope == "shared" else self.members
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
        return _as_held(array).cells(host)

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

    def _plan(self, launch: Launch, tiles: Tiles | None) -> tuple[list[int], list[Array]]:
        """See the prelude. The arrays are the tiles' flags, and then the launch's fields."""
        views, slots, when = self.bind(launch)
        views.insert(0, tiles.flags if tiles else NO_TILES[0])
        last_tile = (
            (tiles.flags.array.rows - 1, tiles.flags.array.columns - 1) if tiles else (-1, -1)
        )
        plan = [*launch.box, when, self.registers, *last_tile]
        for view in views:
            array = _as_held(view.array)
            plan += [array.pitch, array.height, array.halo * array.pitch + array.margin, view.first]
            plan += [
                0 if array.scope == "shared" else array.planes,
                view.stride << 16 | self.slot(view.turn or 0, True),
            ]
        return plan + slots, [view.array for view in views]

    def _bind(self, kernel: Any, plan: list[int], used: Sequence[Array]) -> Any:
        buffer = self._buffer(np.array(plan, np.int32))
        kernel.set_args(buffer, *(device for _, device in self._registers), *map(self.stored, used))
        return buffer

    def _fused(self, fused: Fused) -> Bound:
        kernel, lanes = self.backend.fused_kernel(fused)
        plans, used = zip(*(self._plan(one, fused.tiles) for one in fused.launches), strict=True)
        buffer = self._bind(kernel, list(chain(*plans)), [used[0][0], *fused.arrays])
        return kernel, (lanes, fused.groups, self.members), (lanes, 1, 1), buffer

    def _launch(self, launch: Launch, tiles: Tiles | None) -> Bound:
        kernel = self.cl.Kernel(self.backend.program(launch), launch.kernel)
        buffer = self._bind(kernel, *self._plan(launch, tiles))
        lanes = self.backend.lanes(launch)
        groups = -((launch.box[0] - launch.box[1]) // self.backend.rows)
        if launch.in_order:
            groups = 1 if lanes == 1 else -((launch.box[2] - launch.box[3]) // lanes)
        return kernel, (lanes, groups, self.members), (lanes, 1, 1), buffer

    def _native(self, operations: Sequence[Operation]) -> Program:
        bound = [
            self._fused(one) if isinstance(one, Fused) else self._launch(*one)
            for one in self.backend.kernels(operations)
        ]
        enqueue = self.cl.enqueue_nd_range_kernel

        def program(repeats: int) -> None:
            if self._newer == "host":
                for host, device in self._registers:
                    self.cl.enqueue_copy(self.queue, device, host)
            self._newer = "device"
            for _ in range(repeats):  # members that have stopped `running` skip their kernels
                for kernel, size, group, _plan in bound:
                    enqueue(self.queue, kernel, size, group)

        return program
