"""Values at points, read between the four cells around each."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..backends.program import Array, Ghosts, Launch
from ..errors import InputError, about
from ..grid.grid import Grid
from ..store.layout import Variable
from ..variants import OfLaw
from .base import Model, Reading
from .cells import OnCells


def gauge_places(gauges: Mapping[str, Any], grid: Grid) -> list[tuple[float, float]]:
    places = []
    for name, given in gauges.items():
        with about(f"output.gauges.{name}"):
            places.append((grid.within or grid).place(given))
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


def add_gauges(
    model: Model, gauges: Mapping[str, Any], variables: dict[str, Variable]
) -> tuple[np.ndarray, np.ndarray]:
    """To a model's output. Returns their x and y."""
    output, end = model.tables.output, model.tables.run.end
    model.constants |= gauge_constants(gauges, model.grid)
    model.sampled["gauge_time"] = {name: one.along("gauge") for name, one in variables.items()}
    model.settled["output.gauge_every"] = output.gauge_every or output.every or end / 100
    return model.constants["gauge_x"][1], model.constants["gauge_y"][1]


class Gauges:
    """Adds the case's gauges to a model, with a reading for each of `variables` by a kernel."""

    def __init__(self, model: OnCells, variables: dict[str, Variable]) -> None:
        output, grid = model.tables.output, model.grid
        if not output.gauges:
            return
        x, y = add_gauges(model, output.gauges, variables)
        around = []
        for wanted, points, spacing, rule in zip(
            (x, y), (grid.x, grid.y), grid.spacing, model.rules[::2], strict=True
        ):
            first, past = np.divmod((wanted - points[0]) / spacing, 1)
            cells = first.astype(int) + np.arange(2)[:, None]
            cells = (
                cells % points.size if rule == Ghosts.PERIODIC else cells.clip(0, points.size - 1)
            )
            around.append((cells, np.array([1 - past, past])))
        (columns, along_x), (rows, along_y) = around
        rows, columns = np.repeat(rows, 2, axis=0), np.tile(columns, (2, 1))
        shares = (along_y[:, None] * along_x).reshape(4, -1)
        if (inside := model.gauged_cells()) is not None:
            shares = shares * inside[rows, columns]
            if (lost := shares.sum(axis=0) < 1e-3).any():
                name = list(output.gauges)[lost.argmax()]
                raise InputError(f"output.gauges.{name}: it lies outside the mask")
            shares /= shares.sum(axis=0)
        self.readings = Array(len(variables), 1, x.size)
        arguments = {
            **model.gauge_fields(),
            **model.unloaded,
            "gauge_cells": Array.holding([rows, columns]),
            "gauge_shares": Array.holding(shares),
            "readings": self.readings,
        }
        kernel, box = OfLaw(model.law, "gauges").name, self.readings.box()
        model.readouts["gauge_time"] = [Launch(kernel, box, arguments, when=None)]
        self.earlier: Array | None = None  # the readings before the last step
        if "gauge_time" in model.interpolated:
            self.earlier = model.kept["gauges"] = Array(len(variables), 1, x.size)
            model.before_each_step(Launch(kernel, box, {**arguments, "readings": self.earlier}))
        model.gauge_readings = [self.readings, *filter(None, [self.earlier])]

    def read(self, reading: Reading) -> np.ndarray:
        """As (member, variable, gauge)."""
        readings = reading.read(self.readings)[:, :, 0]
        if self.earlier is None:
            return readings
        time, wanted, dt = (reading.get(name).astype(float) for name in ("time", "pause", "dt"))
        overshoot = np.clip(time - wanted, 0, dt) / np.maximum(dt, 1e-300)
        return readings + overshoot[:, None, None] * (
            reading.read(self.earlier)[:, :, 0] - readings
        )
