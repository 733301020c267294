"""The pressure at points, bilinear between the nodes."""

import numpy as np

from ...errors import InputError
from ...store.layout import Variable
from ..base import Model
from ..gauges import add_gauges

PRESSURE = {"gauge_pressure": Variable((), "m2 s-2", "kinematic pressure at the gauge")}
LAYER = Variable(("gauge",), "1", "layer of the gauge, from the top", dtype="int32")


class LayerGauges:
    def __init__(self, model: Model) -> None:
        gauges, grid = model.tables.output.gauges, model.grid
        count = len(model.tables.physics.thickness)
        for name, gauge in gauges.items():
            if gauge.layer >= count:
                raise InputError(f"output.gauges.{name}.layer: the layers are 0 to {count - 1}")
        x, y = add_gauges(model, {name: gauge.at for name, gauge in gauges.items()}, PRESSURE)
        layers = np.array([gauge.layer for gauge in gauges.values()])
        model.constants["gauge_layer"] = LAYER, layers
        rows, columns = (y - grid.y[0]) / grid.spacing[1], (x - grid.x[0]) / grid.spacing[0]
        self.indices = np.array([layers, rows, columns])

    def read(self, pressure: np.ndarray) -> np.ndarray:
        """From (member, layer, y, x) to (member, gauge)."""
        from scipy.ndimage import map_coordinates

        return np.array(
            [map_coordinates(p, self.indices, order=1, mode="nearest") for p in pressure]
        )
