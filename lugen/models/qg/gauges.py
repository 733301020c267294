"""The pressure at points, bilinear between the nodes."""

import numpy as np

from ...case.geostrophic_tables import QGCase
from ...errors import InputError
from ...grid.grid import Grid
from ...store.layout import Variable
from ..gauges import gauge_outputs

PRESSURE = {"gauge_pressure": Variable((), "m2 s-2", "kinematic pressure at the gauge")}
LAYER = Variable(("gauge",), "1", "layer of the gauge, from the top", dtype="int32")


class LayerGauges:
    def __init__(self, tables: QGCase, grid: Grid) -> None:
        gauges, count = tables.output.gauges, len(tables.physics.thickness)
        for name, gauge in gauges.items():
            if gauge.layer >= count:
                raise InputError(f"output.gauges.{name}.layer: the layers are 0 to {count - 1}")
        self.adds = gauge_outputs(
            tables, {name: one.at for name, one in gauges.items()}, grid, PRESSURE
        )
        x, y = (self.adds.constants[f"gauge_{axis}"][1] for axis in "xy")
        layers = np.array([gauge.layer for gauge in gauges.values()])
        self.adds.constants["gauge_layer"] = LAYER, layers
        rows, columns = (y - grid.y[0]) / grid.spacing[1], (x - grid.x[0]) / grid.spacing[0]
        self.indices = np.array([layers, rows, columns])

    def read(self, pressure: np.ndarray) -> np.ndarray:
        """From (member, layer, y, x) to (member, gauge)."""
        from scipy.ndimage import map_coordinates

        return np.array(
            [map_coordinates(p, self.indices, order=1, mode="nearest") for p in pressure]
        )
