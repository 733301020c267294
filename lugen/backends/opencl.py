"""The OpenCL backend: which kernels a device gets for a program, and how many members at once."""

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from itertools import groupby
from typing import Any
from weakref import WeakKeyDictionary

from .. import memory
from ..errors import RunError, UnavailableError
from .bands import Bands
from .devices import describe, is_gpu
from .fusion import NAME, Fused, Fuser
from .grouping import Layout, grouped
from .interface import Backend, Workspace
from .launch_tables import Single
from .library import Library
from .loops import Loop, gated
from .opencl_workspace import OpenCLWorkspace
from .program import (
    TILE,
    Array,
    Launch,
    Operation,
    Repeat,
    Sweep,
    Tiles,
    Transform,
    arrays,
    total_bytes,
)
from .transforms import NO_DEVICE_LIBRARY, device_library

GPU_LANES = 64  # work items along a row
FUSED_LANES = 256  # of a work-group that does several launches
LOCAL_BYTES = 48 * 1024  # that it takes at most, so that several share a compute unit
CPU_ROWS = 16  # of a work-group; they lie in three rows of tiles at most
BAND_ROWS = 4 * CPU_ROWS  # for each core
# A batch holds about this many cells: enough to fill a GPU, or few enough to stay in a CPU's cache.
BATCH_CELLS = {True: 4_000_000, False: 80_000}
OPTIONS = "-w", "-cl-denorms-are-zero", "-cl-finite-math-only", "-cl-no-signed-zeros"


@cache
def _context(device: Any) -> Any:
    import pyopencl as cl

    return cl.Context([device])


@cache
def _built(context: Any, source: str, options: tuple[str, ...]) -> Any:
    """An OpenCL program, built once for all the runs of a process."""
    import pyopencl as cl

    with warnings.catch_warnings(action="ignore", category=cl.CompilerWarning):
        return cl.Program(context, source).build(list(options))


class OpenCLBackend(Backend):
    name = "opencl"
    cpu_width: int | None = None  # cells that a CPU takes at once; by default its native vector

    def __init__(self, library: Library, precision: str, device: Any) -> None:
        import pyopencl as cl

        super().__init__(library, precision)
        self.cl: Any = cl
        self.device, self.description = device, describe(device)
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
        self.bands = Bands(BAND_ROWS * device.max_compute_units)
        self.programs: dict[tuple[str, int, int, bool, bool], Any] = {}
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

    def prepared(self, operations: Sequence[Operation]) -> list[Operation]:
        """The operations, with entry and exit kernels around the loops that a GPU is sent ahead."""
        return gated(operations, self.library) if self.as_gpu else list(operations)

    def is_native(self, operation: Operation) -> bool:
        if isinstance(operation, Repeat):
            return self.as_gpu and all(map(self.is_native, operation.operations))
        return isinstance(operation, Launch | Sweep)

    def kernels(self, operations: Sequence[Operation]) -> list[Fused | Single]:
        """All that is enqueued for these operations, with one turn of each loop."""
        found: list[Fused | Single] = []
        for native, run in groupby(operations, self.is_native):
            for one in self.enqueued(self.prepared(list(run))) if native else run:
                found += self.of_a_turn(one)
        return found

    def of_a_turn(self, one: Operation | Fused | Single) -> list[Fused | Single]:
        if isinstance(one, Loop):
            return [part for own in self.enqueued(one.operations) for part in self.of_a_turn(own)]
        if isinstance(one, Repeat):
            return self.kernels(one.operations)
        return [one] if isinstance(one, Fused | Single) else []

    def enqueued(self, operations: Sequence[Operation]) -> list[Fused | Single | Loop]:
        """The kernels and loops to enqueue, in order, for native operations that are `prepared`."""
        found: list[Fused | Single | Loop] = []
        for looping, run in groupby(operations, lambda operation: isinstance(operation, Loop)):
            own: list[Any] = list(run)
            if not looping:
                own = [unit for operation in own for unit in self.units(operation)]
            if not looping and self.as_gpu:
                own = list(map(self.fuser.group, grouped(own, self.library)))
            found += own
        return found

    def units(self, operation: Launch | Sweep) -> Sequence[Single | Sweep]:
        """An operation's launches, or its whole sweep if a GPU can do that in blocks."""
        if isinstance(operation, Launch):
            return [Single(operation)]
        if self.as_gpu and self.fuser.block_width(operation):
            return [operation]
        if not self.as_gpu and self.bands.suit(operation):
            return list(self.bands.cut(operation))
        return [Single(one, self.tiles_of(one, operation.tiles)) for one in operation.launches]

    def tiles_of(self, launch: Launch, tiles: Tiles | None) -> Tiles | None:
        """The tiles that a launch visits. A class computes its scratch in those around it too."""
        if tiles is None or tiles.near is None:
            return tiles
        written = launch.views(self.library.kernels[launch.kernel].writes).values()
        in_scratch = all(view.array.scope == "scratch" for view in written)
        return replace(tiles, flags=tiles.near) if in_scratch else tiles

    def built(self, name: str, source: str, **sizes: int) -> Any:
        sizes = {"WIDTH": 1, "ROWS": self.rows, "IN_ORDER": 0, "OF_A_CLASS": 0, **sizes}
        options = (*(f"-D{key}={value:d}" for key, value in sizes.items()), *OPTIONS)
        try:
            return _built(self.context, source, options)
        except self.cl.Error as error:
            cause = "; ".join(re.findall(r".*\berror: .*", str(error))) or str(error)
            raise UnavailableError(
                f"{self.description} cannot build {name}: {cause[:1500]}. "
                "Use another --device, or --backend c."
            ) from None

    def fused_kernel(self, fused: Fused) -> tuple[Any, int]:
        """A fused kernel and its lanes, which are fewer if the device is short of registers."""
        name = " + ".join(launch.kernel for launch in fused.launches)
        by_lines = fused.layout in (Layout.ROWS, Layout.COLUMNS)
        lanes = self.most_lanes(GPU_LANES if by_lines else FUSED_LANES)
        while True:
            sizes = {"LANES": lanes, "IN_ORDER": fused.layout == Layout.COLUMNS}
            kernel = self.cl.Kernel(self.built(name, fused.source, **sizes), NAME)
            limit = self.cl.kernel_work_group_info.WORK_GROUP_SIZE
            most: Any = kernel.get_work_group_info(limit, self.device)
            if lanes <= max(most, 2):
                return kernel, lanes
            lanes //= 2

    def program(self, single: Single) -> Any:
        launch, of_a_class = single.launch, bool(single.tiles and single.tiles.near)
        # A vector may read past the end of a row. Without padding that is the next row, which
        # others are writing.
        padded = not any(array.transformed for array in arrays([launch]))
        # In a class, a vector that is stored must lie within one tile.
        aligned = launch.vectors or launch.box[2] % TILE[1] == 0
        widest = (TILE[1] if aligned else 1) if of_a_class else 16
        key = (
            launch.kernel,
            self.lanes(launch),
            widest if padded else 1,
            launch.in_order,
            of_a_class,
        )
        if key not in self.programs:
            width = 1
            if not self.as_gpu and self.library.kernels[launch.kernel].wide:
                native = (
                    self.device.native_vector_width_float
                    if self.precision == "float32"
                    else self.device.native_vector_width_double
                )
                width = self.cpu_width or native
            source = self.library.source("opencl", self.precision, launch.kernel)
            self.programs[key] = self.built(
                launch.kernel,
                source,
                WIDTH=min(width, key[2]),
                LANES=key[1],
                IN_ORDER=launch.in_order,
                OF_A_CLASS=of_a_class,
            )
        return self.programs[key]

    def build(self, operations: Sequence[Operation]) -> None:
        for one in self.kernels(operations):
            if isinstance(one, Fused):
                self.fused_kernel(one)
            else:
                self.program(one)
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
