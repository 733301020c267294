"""A sweep in bands of rows, for OpenCL on a CPU. Its scratch arrays then stay in cache."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

from .launch_tables import Single
from .program import Array, Launch, Sweep, View, arrays

FEWEST_CELLS = 80_000  # a smaller grid stays in cache as it is


class Bands:
    def __init__(self, rows: int) -> None:
        self.rows = rows
        self.scratch: WeakKeyDictionary[Array, Array] = WeakKeyDictionary()

    def suit(self, sweep: Sweep) -> bool:
        """Whether a sweep is large enough for bands, and has no tiles.

        An inactive tile must find its own old values in scratch, and not another band's.
        """
        sizes = [one.rows * one.columns for one in arrays([sweep]) if one.scope == "scratch"]
        return not sweep.tiles and sweep.rows > self.rows and max(sizes, default=0) > FEWEST_CELLS

    def shortened(self, argument: Any) -> Any:
        if isinstance(argument, View):
            return replace(argument, array=self.shortened(argument.array))
        if isinstance(argument, Array) and argument.scope == "scratch":
            return self.scratch.setdefault(argument, replace(argument, rows=self.rows))
        return argument

    def cut(self, sweep: Sweep) -> Iterator[Single]:
        for top in range(0, sweep.rows, self.rows):
            bottom = min(top + self.rows, sweep.rows)
            for launch in sweep.launches:
                south, north = _rows_for(launch, top, bottom, sweep.rows)
                if south < north:
                    own = {name: self.shortened(one) for name, one in launch.arguments.items()}
                    box = south, north, *launch.box[2:]
                    yield Single(replace(launch, box=box, arguments=own), top=top)


def _rows_for(launch: Launch, top: int, bottom: int, rows: int) -> tuple[int, int]:
    south, north = launch.box[:2]
    if not (launch.edges and top == 0):
        south = max(south, top - launch.extra_rows[0])
    if not (launch.edges and bottom == rows):
        north = min(north, bottom + launch.extra_rows[1])
    return south, north
