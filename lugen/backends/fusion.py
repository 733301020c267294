"""Several launches as one OpenCL kernel, for a GPU. The macros are in fused.h and by_lines.h.

A sweep is done in blocks of rows and columns, whose scratch arrays stay in local memory. Other
launches come in the groups of grouping.py. The manifest says what each kernel needs for it. Their
bodies are included as they stand, so a user's own equations get this too.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from .grouping import Group, Layout
from .launch_tables import HELD, NO_TILES, Single, plan_length
from .library import Library
from .program import TILE, Array, Launch, Sweep, View

NAME = "fused"
WIDTHS = 2 * TILE[1], TILE[1]  # of a block; the first that fits in local memory is taken


@dataclass(frozen=True)
class Fused:
    """One kernel made of several launches.

    Its arguments are the parts' plans in a row, the registers, the tiles and the `arrays`.
    """

    source: str
    parts: Sequence[Single]
    arrays: Sequence[Array]
    layout: Layout | None = None  # of a group; a sweep has the `width` of its blocks instead
    rows: int = 1  # there is a work-group for each of them and each member, but in COLUMNS
    width: int | None = None

    @property
    def launches(self) -> list[Launch]:
        return [part.launch for part in self.parts]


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
        self.prelude = library.prelude("opencl", precision)

    def body(self, launch: Launch) -> str:
        """The text of a launch's kernel, whose heading the macros hide."""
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

    def kernel(self, arrays: Sequence[Array], lines: Sequence[str], macros: str = "fused.h") -> str:
        buffers = "".join(f", __global {_type(one)} *buffer{n}_" for n, one in enumerate(arrays))
        heading = (
            f"__kernel __attribute__((reqd_work_group_size(LANES, 1, 1))) void {NAME}("
            "__global const int *plans, __global real *reals, __global int *ints, "
            f"__global const int *tiles{buffers})"
        )
        short = all(one.planes * one.height * one.pitch < 2**31 for one in arrays)
        index = f"#define INDEX {'int' if short else 'long'}"  # the shorter takes fewer registers
        prelude = self.prelude + Path(__file__).with_name(macros).read_text(encoding="utf-8")
        return "\n".join([prelude, index, heading, "{", "BEGIN;", *lines, "}", ""])

    def group(self, group: Group) -> Fused | Single:
        if group.sweep:
            return self.sweep(group.sweep)
        if len(group.parts) == 1 and group.layout != Layout.CHAIN:
            return group.parts[0]
        return self.chain(group.parts) if group.layout == Layout.CHAIN else self.by_lines(group)

    def chain(self, parts: Sequence[Single]) -> Fused:
        launches = [part.launch for part in parts]
        arrays, lines = self.arrays(launches), []
        for launch, plan in zip(launches, self.plans(launches), strict=True):
            signature = self.library.kernels[launch.kernel]
            # Lanes without a cell must not read the registers that the first may be writing.
            needed = "1" if signature.searches_tables else "lane < own_cells"
            if HELD not in (launch.arguments[name] for name in signature.registers):
                needed += " && ENABLED"
            lines += ["{", plan, "WHOLE_BOX;", f"if ({needed}) {{"]
            lines += [*self.in_memory(launch, arrays), self.body(launch), "}}"]
            lines.append("barrier(CLK_GLOBAL_MEM_FENCE);")
        return Fused(self.kernel(arrays, lines), parts, arrays, Layout.CHAIN)

    def by_lines(self, group: Group) -> Fused:
        """One kernel whose work-groups each do a row, or some columns, of all the launches.

        The first row is read from the plans, so that grids of any size share one source.
        """
        launches = [part.launch for part in group.parts]
        flags = [part.tiles.flags.array if part.tiles else NO_TILES for part in group.parts]
        arrays, plans = list(dict.fromkeys([*self.arrays(launches), *flags])), self.plans(launches)
        lines = ["int lowest_row = plans[0];"]
        lines += [f"{{ {plan} lowest_row = ismaller(lowest_row, plan[0]); }}" for plan in plans[1:]]
        for launch, plan, tiles in zip(launches, plans, flags, strict=True):
            signature = self.library.kernels[launch.kernel]
            together = signature.reduces or signature.searches_tables
            needed = "IN_BOX" if together else "IN_BOX && x_m + OWN_LANE <= x_M"
            lines += ["{", plan, "OWN_LINES(lowest_row);", f"if ({needed} && ENABLED) {{"]
            lines.append(f"IN_MEMORY(int, tiles, buffer{arrays.index(tiles)}_, -1);")
            lines += [*self.in_memory(launch, arrays), self.body(launch), "}}"]
            lines.append("barrier(CLK_GLOBAL_MEM_FENCE);")
        rows = max(one.box[1] for one in launches) - min(one.box[0] for one in launches)
        source = self.kernel(arrays, lines, "by_lines.h")
        return Fused(source, group.parts, arrays, group.layout, rows)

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

    def block_width(self, sweep: Sweep) -> int | None:
        """The columns in a block of a sweep.

        None if the sweep cannot be cut along its rows, or if no block fits in local memory.
        """
        held = self.scratch(sweep.launches)
        # Along an axis of one cell, the faces are never written and stay zero in memory.
        unwritten = {one for one in self.arrays(sweep.launches) if one.scope == "scratch"} - {*held}
        # A block has no room for the ghost cells that a launch takes in at the grid's edges.
        to_edges = [launch for launch in sweep.launches if launch.edges]
        if sweep.columns is None or unwritten or self.scratch(to_edges):
            return None
        widths = TILE[1:] if sweep.tiles and sweep.tiles.near else WIDTHS  # a class is tile by tile
        sizes = {width: sum(one.size(width) for one in held.values()) for width in widths}
        return next((width for width in widths if sizes[width] <= self.local_values), None)

    def partly_written(self, sweep: Sweep) -> list[Array]:
        """The scratch arrays that no launch fills beyond the grid, as far as they are read."""
        assert sweep.columns is not None
        filled = set()
        for launch in sweep.launches:
            (south, north), (west, east) = launch.extra_rows, launch.extra_columns
            whole = -south, sweep.rows + north, -west, sweep.columns + east
            if launch.box[:3] == whole[:3] and launch.box[3] >= whole[3]:
                written = launch.views(self.library.kernels[launch.kernel].writes)
                filled |= {view.array for view in written.values()}
        return [array for array in self.scratch(sweep.launches) if array not in filled]

    def sweep(self, sweep: Sweep) -> Fused:
        held, launches = self.scratch(sweep.launches), sweep.launches
        arrays = [array for array in self.arrays(launches) if array not in held]
        width, extent = self.block_width(sweep), f"{sweep.rows}, {sweep.columns}"
        assert width is not None
        names = {array: f"scratch{n}_" for n, array in enumerate(held)}
        lines = [f"__local real {names[array]}[{one.size(width)}];" for array, one in held.items()]
        lines += ["if (!ENABLED) return;", "real own_maximum = 0;"]
        lines.append(f"EACH_BLOCK({extent}, {width}) {{")
        for array in self.partly_written(sweep):
            lines.append(f"CLEAR({names[array]}, {held[array].size(width)});")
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
        parts = [Single(launch, sweep.tiles) for launch in launches]
        return Fused(self.kernel(arrays, lines), parts, arrays, rows=sweep.rows, width=width)

    def storing_the_maximum(self, launches: Sequence[Launch], arrays: Sequence[Array]) -> list[str]:
        """The statements that store the last launch's maximum.

        There is a work-group for each row, which takes that row's entry.
        """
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
