"""The C backend: one member in each workspace, swept in blocks of rows that stay in cache."""

import ctypes
import math
import warnings
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np

from .. import memory
from .compiler import find_compiler
from .driver import Binding, BoundLaunch, BoundProgram, load_driver
from .interface import Backend, Program, Workspace
from .library import Library
from .program import (
    TILE,
    Array,
    Launch,
    Operation,
    Repeat,
    Sweep,
    Transform,
    View,
    launches,
    total_bytes,
)
from .transforms import on_host

BLOCK = 2 * TILE[0]  # rows, at the most; with more, a stage outgrows a core's own cache
LINE_BYTES = 64
CELLS_PER_THREAD = 5000  # below this, waking a thread costs more than it saves


def _aligned_zeros(array: Array, copies: int, precision: str) -> np.ndarray:
    """Zeros aligned to cache lines, with a spare line at each end for lengthened rows to read."""
    size = copies * array.nbytes(precision)
    raw = np.zeros(size + 3 * LINE_BYTES, np.uint8)
    start = LINE_BYTES + -raw.ctypes.data % LINE_BYTES
    return (
        raw[start : start + size]
        .view(array.dtype(precision))
        .reshape(copies, array.planes, array.height, array.pitch)
    )


def _as_held(array: Array) -> Array:
    return replace(array, rows=min(array.rows, BLOCK)) if array.scope == "scratch" else array


class CBackend(Backend):
    name = "c"

    def __init__(self, library: Library, precision: str) -> None:
        super().__init__(library, precision)
        self.compiler = find_compiler()
        self.threaded = self.compiler.accepts("-fopenmp")
        self.description = self.compiler.version
        self.driver = load_driver(self.compiler, self.threaded)
        # Set to {} to collect seconds by kernel.
        self.profile: dict[str, ctypes.c_double] | None = None
        self.functions: dict[str, int] = {}
        self.shared: WeakKeyDictionary[Array, np.ndarray] = WeakKeyDictionary()

    def _load(self, kernel: str) -> int:
        function = self.compiler.load(self.library.source("c", self.precision, kernel))[kernel]
        return ctypes.cast(function, ctypes.c_void_p).value or 0

    def build(self, operations: Sequence[Operation]) -> None:
        missing = list({launch.kernel for launch in launches(operations)} - set(self.functions))
        if missing:
            with ThreadPoolExecutor() as pool:
                self.functions.update(zip(missing, pool.map(self._load, missing), strict=True))

    def arrange(self, used: Sequence[Array], members: int, threads: int) -> tuple[int, int]:
        shared = sum(array.nbytes(self.precision) for array in used if array.scope == "shared")
        each = sum(
            _as_held(array).nbytes(self.precision) for array in used if array.scope != "shared"
        )
        each *= 2  # an output is copied on its way to the file
        memory.require(
            shared + each, "one member on this grid", "Use fewer grid.cells, or float32."
        )
        return min(members, threads, max(1, (memory.available() - shared) // each)), 1

    def require_room(self, used: Sequence[Array], members: int, what: str, advice: str) -> int:
        return total_bytes(list(map(_as_held, used)), members, self.precision)

    def workspace(self, members: int = 1, threads: int = 1) -> Workspace:
        if threads > 1 and not self.threaded:
            warnings.warn(
                "the C compiler has no OpenMP, so each member runs on one thread", stacklevel=1
            )
        return CWorkspace(self, threads if self.threaded else 1)


class CWorkspace(Workspace):
    def __init__(self, backend: CBackend, threads: int) -> None:
        super().__init__(backend.library, backend.precision, backend.grids, members=1)
        self.backend, self.threads = backend, threads
        self.held: dict[Array, np.ndarray] = {}
        self._cells: dict[Array, np.ndarray] = {}

    def stored(self, array: Array) -> np.ndarray:
        home = self.backend.shared if array.scope == "shared" else self.held
        if array not in home:
            stored = _aligned_zeros(
                _as_held(array), self.threads if array.scope == "scratch" else 1, self.precision
            )
            if array.values is not None:
                array.fill(stored, array.values)
            home.setdefault(array, stored)  # if two workers get here at once, both use the first
        return home[array]

    def cells(self, array: Array) -> np.ndarray:
        if array not in self._cells:
            self._cells[array] = array.cells(self.stored(array))
        return self._cells[array]

    def read(self, array: Array) -> np.ndarray:
        return self.cells(array).copy()

    def current(self, array: Array, register: str = "now") -> np.ndarray:
        first = self.listed(register)[0] * array.planes // 2
        return self.cells(array)[:, first : first + array.planes // 2].copy()

    def clear(self, array: Array) -> None:
        self.stored(array).fill(0)

    def write(self, array: Array, values: np.ndarray) -> None:
        self.clear(array)
        array.fill(self.stored(array), values)

    def _transform(self, transform: Transform) -> Callable[[], None]:
        source, target = (self.cells(array)[0] for array in (transform.source, transform.target))
        return on_host(transform.kind, source, target)

    def _binding(self, view: View) -> Binding:
        array, stored = view.array, self.stored(view.array)
        thread_bytes, plane_bytes, row_bytes, item_bytes = stored.strides
        origin = (
            stored.ctypes.data
            + view.first * plane_bytes
            + array.halo * row_bytes
            + array.margin * item_bytes
        )
        following = (thread_bytes, row_bytes) if array.scope == "scratch" else (0, 0)
        turn = self.slot(view.turn or 0, integral=True)
        return Binding(origin, view.stride * plane_bytes, *following, turn, *stored.shape[2:])

    def _launch(self, launch: Launch) -> BoundLaunch:
        views, slots, when = self.bind(launch)
        profile = self.backend.profile
        timer = None if profile is None else profile.setdefault(launch.kernel, ctypes.c_double())
        return BoundLaunch(
            self.backend.functions[launch.kernel],
            (Binding * len(views))(*map(self._binding, views)),
            (ctypes.c_int * len(slots))(*slots),
            len(views),
            when,
            (*launch.box, 0),
            *launch.extra_rows,
            *launch.extra_columns,
            launch.vectors * LINE_BYTES // np.dtype(self.precision).itemsize,
            launch.edges,
            seconds=None if timer is None else ctypes.pointer(timer),
        )

    def _is_native(self, operation: Operation) -> bool:
        if isinstance(operation, Repeat):
            return all(map(self._is_native, operation.operations))
        return super()._is_native(operation)

    def _bound(self, operation: Operation) -> list[BoundLaunch]:
        if isinstance(operation, Repeat):
            body = [launch for inner in operation.operations for launch in self._bound(inner)]
            return [BoundLaunch(when=self.slot(operation.when, True), body=len(body)), *body]
        group = list(map(self._launch, launches([operation])))
        if isinstance(operation, Sweep):
            even = math.ceil(
                operation.rows / math.ceil(operation.rows / (operation.block or BLOCK))
            )
            group[0].span, group[0].rows, group[0].block = len(group), operation.rows, even
            if tiles := operation.tiles:
                group[0].tiles = ctypes.pointer(self._binding(tiles.flags))
                group[0].columns, group[0].block = tiles.columns, -(-even // TILE[0]) * TILE[0]
                group[0].is_class = tiles.near is not None
        return group

    def _native(self, operations: Sequence[Operation]) -> Program:
        self.backend.build(operations)
        listed = [launch for operation in operations for launch in self._bound(operation)]
        cells = max(launch.box[1] * launch.box[3] for launch in launches(operations))
        table = (BoundLaunch * len(listed))(*listed)
        threads = max(1, min(self.threads, cells // CELLS_PER_THREAD))
        registers = (self.reals.ctypes.data, self.ints.ctypes.data)
        running = self.slot("running", integral=True)
        return partial(
            self.backend.driver,
            ctypes.pointer(BoundProgram(table, *registers, len(table), threads, running)),
        )
