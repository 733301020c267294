"""What passes some lines on one grid (specs/shallow_water/discharges.py)."""

from collections.abc import Callable, Sequence

import numpy as np

from ...backends.program import Array
from ...components import Additions, Reading
from ...grid.chains import Chain
from ..gauges import seconds_beyond
from .water import Water


class Discharges:
    """The discharges through some lines, which are positive to the right of each."""

    def __init__(
        self,
        water: Water,
        chains: Sequence[Chain],
        flowing: int,
        weights: Callable[[Chain], np.ndarray],
        linear: bool,
    ) -> None:
        """The first `flowing` chains start with the initial discharge, and the others shut."""
        grid, every, self.adds = water.grid, Chain.joined(list(chains)), Additions()
        numbers, entries = np.unique(every.numbers(grid), return_inverse=True)
        counted = np.zeros((2, *grid.shape), "int32")
        counted.flat[numbers] = 1 + np.arange(numbers.size)
        lengths, counts = every.sense * every.lengths(grid) * weights(every), list(map(len, chains))
        values = {
            "counted_faces": Array.holding(np.pad(counted, ((0, 0), (0, 1), (0, 1)))),
            "counted_rows": (
                int(every.row.min()),
                int(every.row.max()) + 1,
                *water.cells.stored[2:],
            ),
            "passing": Array(1, 1, 1 + numbers.size),
            "each_term": (0, 1, 0, len(every)),
            "term_faces": Array.table(1 + entries),
            "term_lengths": Array.table(lengths),
            "each_line": (0, 1, 0, len(chains)),
            "runs": Array.table(np.cumsum(counts) - counts, counts),
        }
        plan = water.plan("discharges", scheme=water.space, linear=linear)
        self.readings = self.adds.bind(plan, values, stored_as="line_{}").arrays["readings"]
        self.adds.gauge_readings.append(self.readings)
        carried = sum(water.initial[1 + every.axis, *cells] for cells in every.cells(grid)) / 2
        first = np.bincount(np.arange(len(chains)).repeat(counts), lengths * carried, len(chains))
        first[flowing:] = 0
        self.adds.start_with({self.readings: np.array([first, 0 * first])[:, None]})

    def read(self, reading: Reading, interpolated: bool) -> np.ndarray:
        """As (member, line): the mean discharge of the step that holds the time, and the volume."""
        discharge, volume = reading.read(self.readings)[:, :, 0].astype(float).swapaxes(0, 1)
        if interpolated:
            volume = volume - seconds_beyond(reading)[:, None] * discharge
        return np.array([discharge, volume])
