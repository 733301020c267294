"""Values at points, read between the four cells around each."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ..backends.library import Plan
from ..backends.program import Array
from ..case.tables import CaseTables
from ..components import Additions, Reading, Values
from ..errors import InputError, about
from ..grid.grid import Grid
from ..store.layout import Variable
from .cells import Cells

Parted = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]


def gauge_places(gauges: Mapping[str, Any], grid: Grid) -> list[tuple[float, float]]:
    places = []
    for name, given in gauges.items():
        with about(f"output.gauges.{name}"):
            places.append((grid.within or grid).place(getattr(given, "at", given)))
    return places


def gauge_constants(
    gauges: Mapping[str, Any], grid: Grid
) -> dict[str, tuple[Variable, np.ndarray]]:
    x, y = np.array(gauge_places(gauges, grid)).T
    return {
        "gauge": (
            Variable(("gauge",), None, "gauge name", dtype="str"),
            np.array([*gauges], object),
        ),
        "gauge_x": (Variable(("gauge",), "m", "x of the gauge", dtype="float64"), x),
        "gauge_y": (Variable(("gauge",), "m", "y of the gauge", dtype="float64"), y),
    }


def gauge_interval(tables: CaseTables) -> float:
    return tables.output.gauge_every or tables.output.every or tables.run.end / 100


def seconds_beyond(reading: Reading) -> np.ndarray:
    """The time by which the last step has passed that of an interpolated output."""
    time, wanted, dt = (reading.get(one).astype(float) for one in ("time", "pause", "dt"))
    return np.clip(time - wanted, 0, dt)


def gauge_outputs(
    tables: CaseTables, gauges: Mapping[str, Any], grid: Grid, variables: Mapping[str, Variable]
) -> Additions:
    return Additions(
        constants=gauge_constants(gauges, grid),
        at_gauges={name: one.along("gauge") for name, one in variables.items()},
        settled={"output.gauge_every": gauge_interval(tables)},
    )


class Gauges:
    """Gauges that a kernel reads, bilinearly over the cells that are `inside` any mask."""

    def __init__(
        self,
        tables: CaseTables,
        cells: Cells,
        inside: np.ndarray | None,
        interpolated: bool,
        parted: Parted | None = None,
    ) -> None:
        """The cells that a levee has `parted` from a gauge are left out."""
        self.adds = gauge_outputs(tables, tables.output.gauges, grid := cells.grid, {})
        x, y = (self.adds.constants[f"gauge_{axis}"][1] for axis in "xy")
        around = []
        for wanted, points, spacing, periodic in zip(
            (x, y), (grid.x, grid.y), grid.spacing, cells.periodic, strict=True
        ):
            first, past = np.divmod((wanted - points[0]) / spacing, 1)
            pair = first.astype(int) + np.arange(2)[:, None]
            pair = pair % points.size if periodic else pair.clip(0, points.size - 1)
            around.append((pair, np.array([1 - past, past])))
        (columns, along_x), (rows, along_y) = around
        rows, columns = np.repeat(rows, 2, axis=0), np.tile(columns, (2, 1))
        shares = (along_y[:, None] * along_x).reshape(4, -1)
        for n, point in enumerate(np.column_stack([x, y]) if parted else ()):
            if parted and not (beyond := parted(point, rows[:, n], columns[:, n])).all():
                shares[:, n] = (shares[:, n] + 1e-9 * beyond.any()) * ~beyond
                shares[:, n] /= shares[:, n].sum()
        if inside is not None:
            shares = shares * inside[rows, columns]
            if (lost := shares.sum(axis=0) < 1e-3).any():
                name = list(tables.output.gauges)[lost.argmax()]
                raise InputError(f"output.gauges.{name}: it lies outside the mask")
            shares /= shares.sum(axis=0)
        self.values = {
            "gauges": (0, 1, 0, x.size),
            "gauge_cells": Array.holding([rows, columns]),
            "gauge_shares": Array.holding(shares),
        }
        self.around = rows, columns, shares
        self.count, self.interpolated = x.size, interpolated
        # The variables of each kernel, its readings, and those before the last step.
        self.logged: list[tuple[list[str], Array, Array | None]] = []

    def add(self, plan: Plan, variables: Mapping[str, Variable], **values: Any) -> None:
        readings = Array(len(variables), 1, self.count)
        earlier = Array(len(variables), 1, self.count) if self.interpolated else None
        self.adds.bind(
            plan, {**self.values, "readings": readings, "earlier_readings": earlier, **values}
        )
        self.adds.at_gauges |= {name: one.along("gauge") for name, one in variables.items()}
        self.adds.gauge_readings += [readings, *filter(None, [earlier])]
        if earlier:
            self.adds.persistent[f"gauges{len(self.logged) or ''}"] = earlier
        self.logged.append((list(variables), readings, earlier))

    def overshoot(self, reading: Reading) -> np.ndarray:
        """The share of the last step that lies beyond the reading's time."""
        return seconds_beyond(reading) / np.maximum(reading.get("dt").astype(float), 1e-300)

    def read(self, reading: Reading) -> Values:
        found: Values = {}
        for names, array, earlier in self.logged:
            values = reading.read(array)[:, :, 0]
            if earlier:
                overshoot = self.overshoot(reading)
                values = values + overshoot[:, None, None] * (
                    reading.read(earlier)[:, :, 0] - values
                )
            found |= dict(zip(names, values.swapaxes(0, 1), strict=True))
        return found
