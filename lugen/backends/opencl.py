"""The OpenCL backend: a batch of members in each launch, with nothing but registers read between
outputs.
"""

import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from .. import memory
from ..errors import RunError, UnavailableError
from .devices import describe, is_gpu
from .interface import Backend, Program, Workspace
from .library import Library
from .program import (
    Array,
    Launch,
    Operation,
    Tiles,
    Transform,
    arrays,
    launches,
    tiled,
    total_bytes,
)
from .transforms import NO_DEVICE_LIBRARY, device_library, on_device, on_host

GPU_LANES = 64  # work items along a row
CPU_ROWS = 16  # of a work-group; they lie in three rows of tiles at most
NO_TILES = Array.holding([1])
# A batch holds about this many cells: enough to fill a GPU, or few enough to stay in a CPU's cache.
BATCH_CELLS = {True: 4_000_000, False: 80_000}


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

    def lanes(self, launch: Launch) -> int:
        narrow = launch.box[3] - launch.box[2] <= 2
        return (
            1
            if narrow or not self.as_gpu
            else min(GPU_LANES, 1 << self.device.max_work_group_size.bit_length() - 1)
        )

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
            options = [
                f"-DWIDTH={min(width, 16)}",
                f"-DLANES={key[1]}",
                f"-DROWS={self.rows}",
                f"-DIN_ORDER={launch.in_order:d}",
                "-w",
            ]
            options += ["-cl-denorms-are-zero", "-cl-finite-math-only", "-cl-no-signed-zeros"]
            source = self.library.source("opencl", self.precision, launch.kernel)
            try:
                self.programs[key] = _built(self.context, source, tuple(options))
            except self.cl.Error as error:
                raise UnavailableError(
                    f"{self.description} cannot build {launch.kernel}: {str(error)[:1500]}"
                ) from None
        return self.programs[key]

    def build(self, operations: Sequence[Operation]) -> None:
        for launch in launches(operations):
            self.program(launch)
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

    def _launch(
        self, launch: Launch, tiles: Tiles | None
    ) -> tuple[Any, tuple[int, ...], tuple[int, ...], Any]:
        """The kernel with its arguments bound, its global and local sizes, and its plan (see the
        prelude).
        """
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
        buffer = self._buffer(np.array(plan + slots, np.int32))
        kernel = self.cl.Kernel(self.backend.program(launch), launch.kernel)
        kernel.set_args(
            buffer,
            *(device for _, device in self._registers),
            *(self.stored(v.array) for v in views),
        )
        lanes = self.backend.lanes(launch)
        groups = -((launch.box[0] - launch.box[1]) // self.backend.rows)
        if launch.in_order:
            groups = 1 if lanes == 1 else -((launch.box[2] - launch.box[3]) // lanes)
        return kernel, (lanes, groups, self.members), (lanes, 1, 1), buffer

    def _native(self, operations: Sequence[Operation]) -> Program:
        bound = [self._launch(*pair) for pair in tiled(operations)]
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
