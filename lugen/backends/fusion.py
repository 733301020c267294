"""Several launches as one OpenCL kernel, for a GPU. The macros are in fused.h.

A sweep is done in blocks of rows and columns, whose scratch arrays stay in local memory. A chain
of small launches, such as those of the clock and the sides, is done by one work-group for each
member. The plan says which launches to fuse, and the manifest what each kernel needs for it. Their
bodies are included as they stand, so a user's own equations get this too.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from .launch_tables import plan_length
from .library import Library
from .program import TILE, Array, Launch, Sweep, Tiles, View

NAME = "fused"
WIDTHS = 2 * TILE[1], TILE[1]  # of a block; the first that fits in local memory is taken
CHAINED_CELLS = 4096  # of a launch in a chain, at the most
MOST_BUFFERS = 100  # every device takes 1,024 bytes of arguments


@dataclass(frozen=True)
class Fused:
    """Its arguments are the launches' plans in a row, the registers, the tiles and the `arrays`."""

    source: str
    launches: Sequence[Launch]
    arrays: Sequence[Array]
    groups: int = 1  # for each member
    tiles: Tiles | None = None
    width: int | None = None  # of a block, if it is a sweep


@dataclass(frozen=True)
class _Held:
    """The part of a scratch array that a block needs."""

    planes: int
    rows: tuple[int, int]  # before the block and after it
    columns: tuple[int, int]

    def shape(self, width: int) -> tuple[int, int]:
        return TILE[0] + sum(self.rows), width + sum(self.columns)

    def size(self, width: int) -> int:
        height, pitch = self.shape(width)
        return self.planes * height * pitch


class Fuser:
    def __init__(self, library: Library, precision: str, local_bytes: int) -> None:
        self.library, self.precision = library, precision
        self.local_values = local_bytes // np.dtype(precision).itemsize
        macros = Path(__file__).with_name("fused.h").read_text(encoding="utf-8")
        self.prelude = library.prelude("opencl", precision) + macros

    def body(self, launch: Launch) -> str:
        """fused.h hides its heading."""
        return self.library.text("opencl", self.precision, launch.kernel)

    def views(self, launch: Launch) -> dict[str, View]:
        return launch.views(self.library.kernels[launch.kernel].fields)

    def arrays(self, launches: Sequence[Launch]) -> list[Array]:
        used = (view.array for launch in launches for view in self.views(launch).values())
        return list(dict.fromkeys(used))

    def plans(self, launches: Sequence[Launch]) -> list[str]:
        """For each launch, the statement that finds its plan."""
        lengths = [plan_length(self.library.kernels[launch.kernel]) for launch in launches]
        return [f"__global const int *plan = plans + {n};" for n in np.cumsum([0, *lengths[:-1]])]

    def in_memory(self, launch: Launch, arrays: Sequence[Array]) -> list[str]:
        return [
            f"IN_MEMORY({_type(view.array)}, {name}, buffer{arrays.index(view.array)}_, {n});"
            for n, (name, view) in enumerate(self.views(launch).items())
            if view.array in arrays
        ]

    def kernel(self, arrays: Sequence[Array], lines: Sequence[str]) -> str:
        buffers = "".join(f", __global {_type(one)} *buffer{n}_" for n, one in enumerate(arrays))
        heading = (
            f"__kernel __attribute__((reqd_work_group_size(LANES, 1, 1))) void {NAME}("
            "__global const int *plans, __global real *reals, __global int *ints, "
            f"__global const int *tiles{buffers})"
        )
        short = all(one.planes * one.height * one.pitch < 2**31 for one in arrays)
        index = f"#define INDEX {'int' if short else 'long'}"  # the shorter takes fewer registers
        return "\n".join([self.prelude, index, heading, "{", "BEGIN;", *lines, "}", ""])

    def may_join(self, chain: Sequence[Launch], launch: Launch) -> bool:
        south, north, west, east = launch.box
        small = (north - south) * (east - west) <= CHAINED_CELLS
        by_cells = not launch.in_order and not self.library.kernels[launch.kernel].reduces
        return small and by_cells and len(self.arrays([*chain, launch])) <= MOST_BUFFERS

    def chain(self, launches: Sequence[Launch]) -> Fused:
        arrays, lines = self.arrays(launches), []
        for launch, plan in zip(launches, self.plans(launches), strict=True):
            # Lanes without a cell must not read the registers that the first may be writing.
            together = self.library.kernels[launch.kernel].searches_tables
            needed = "1" if together else "lane < own_cells"
            lines += ["{", plan, "WHOLE_BOX;", f"if ({needed} && ints[plan[4]]) {{"]
            lines += [*self.in_memory(launch, arrays), self.body(launch), "}}"]
            lines.append("barrier(CLK_GLOBAL_MEM_FENCE);")
        return Fused(self.kernel(arrays, lines), launches, arrays)

    def scratch(self, launches: Sequence[Launch]) -> dict[Array, _Held]:
        held: dict[Array, _Held] = {}
        for launch in launches:
            stored = self.library.kernels[launch.kernel].planes
            for name, view in self.views(launch).items():
                if view.array.scope == "scratch" and name in stored:
                    old = held.get(view.array, _Held(0, (0, 0), (0, 0)))
                    held[view.array] = _Held(
                        max(old.planes, view.first + stored[name]),
                        _wider(old.rows, launch.extra_rows),
                        _wider(old.columns, launch.extra_columns),
                    )
        return held

    def sweep(self, sweep: Sweep) -> Fused | None:
        """None if it cannot be cut along its rows, or if no block fits in local memory."""
        if sweep.columns is None:
            return None
        held, launches = self.scratch(sweep.launches), sweep.launches
        arrays = [array for array in self.arrays(launches) if array not in held]
        widths = TILE[1:] if sweep.tiles and sweep.tiles.near else WIDTHS  # a class is tile by tile
        fitting = [w for w in widths if sum(h.size(w) for h in held.values()) <= self.local_values]
        # Along an axis of one cell, the faces are never written and stay zero in memory.
        if not fitting or any(array.scope == "scratch" for array in arrays):
            return None
        width, extent = fitting[0], f"{sweep.rows}, {sweep.columns}"
        names = {array: f"scratch{n}_" for n, array in enumerate(held)}
        lines = [f"__local real {names[array]}[{one.size(width)}];" for array, one in held.items()]
        lines += ["if (!ints[plan[4]]) return;", "real own_maximum = 0;"]
        lines.append(f"EACH_BLOCK({extent}, {width}) {{")
        for launch, plan in zip(launches, self.plans(launches), strict=True):
            around = (*launch.extra_rows, *launch.extra_columns)
            lines += [
                "{",
                plan,
                f"BLOCK_TO_EDGES({extent});" if launch.edges else f"AROUND_BLOCK{around};",
            ]
            for name, view in self.views(launch).items():
                if one := held.get(view.array):
                    layout = (view.first, *one.shape(width), one.rows[0], one.columns[0])
                    lines.append(f"IN_BLOCK({name}, {names[view.array]}, {str(layout)[1:-1]});")
            lines += [*self.in_memory(launch, arrays), self.body(launch), "}"]
            lines.append("barrier(CLK_LOCAL_MEM_FENCE);")
        lines += ["}", *self.storing_the_maximum(launches, arrays)]
        return Fused(self.kernel(arrays, lines), launches, arrays, sweep.rows, sweep.tiles, width)

    def storing_the_maximum(self, launches: Sequence[Launch], arrays: Sequence[Array]) -> list[str]:
        """That of the last launch. There is a work-group for each row, which takes its entry."""
        if not (maximum := self.library.kernels[launches[-1].kernel].maximum):
            return []
        return [
            "{",
            self.plans(launches)[-1],
            *self.in_memory(launches[-1], arrays),
            maximum["declarations"],
            "const int y = get_group_id(1);",
            f"FINISH(MAX_OF, own_maximum, {maximum['entry']});",
            "}",
        ]


def _type(array: Array) -> str:
    return "int" if array.integral else "real"


def _wider(one: tuple[int, int], other: tuple[int, int]) -> tuple[int, int]:
    return max(one[0], other[0]), max(one[1], other[1])
