"""What is stored of every member, beside its model's output: how it ended, and its checkpoint."""

from typing import Any

import numpy as np

from ..failures import Status
from ..models import Model, clock
from ..store.layout import Variable, record_dtype

_FLAGS = {
    "flag_values": np.array(list(Status), "int32"),
    "flag_meanings": " ".join(status.name.lower() for status in Status),
}
OUTCOME = {
    "status": Variable(
        (), None, "how the member ended; 0 is completed", dtype="int32", more=_FLAGS
    ),
    "steps": Variable((), "1", "steps taken, counting each part of a split step", dtype="int32"),
    "splits": Variable((), "1", "attempts that were rejected and halved", dtype="int32"),
    "failure_time": Variable((), "s", "time of the failure", dtype="float64"),
    "failure_column": Variable(
        (), "1", "index along x of the cell that failed, or -1", dtype="int32"
    ),
    "failure_row": Variable((), "1", "index along y of the cell that failed, or -1", dtype="int32"),
}


def checkpoint_dtype(model: Model, precision: str) -> np.dtype:
    parts: list[Any] = [("stop", "int32", ()), ("stop_time", "float64", ())]
    parts += [(name, "int32", ()) for name in clock.INTS]
    parts += [(name, precision, ()) for name in clock.REALS]
    for name in model.saved:
        parts.append((name, "int32" if isinstance(model.registers[name], int) else precision, ()))
    for name, array in model.halved.items():
        parts.append((name, precision, (array.planes // 2, array.rows, array.columns)))
    for name, array in model.kept.items():
        parts.append((name, precision, (array.planes, array.rows, array.columns)))
    return record_dtype(parts)
