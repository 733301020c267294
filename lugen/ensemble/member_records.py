"""What is stored of every member, beside its model's output: how it ended, and its checkpoint."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any, TypeVar

import numpy as np

from ..failures import Status
from ..models import Model, clock
from ..store.layout import Variable, in_group, record_dtype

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


# A journal's records hold no names, so the order of their parts is part of the format. It must not
# follow the order of a model's components. Names that match no pattern stand at "*".
BUFFERED = ("outlets", "crossed", "*", "state", "lag", "brownian")
PERSISTENT = (
    "set_aside",
    "lifted",
    "epsilon",
    "pressure",
    "masses",
    "records",
    "outside_*",
    "*",
    "gauges",
)
SNAPSHOTS = ("brownian", "*")
AFTER_ALL_GRIDS = "owed"
Part = TypeVar("Part")


def in_stored_order(parts: Mapping[str, Part], patterns: Sequence[str]) -> dict[str, Part]:
    """Grid by grid, and within a grid by the patterns."""
    grids = list(dict.fromkeys(in_group(name)[0] for name in parts))

    def place(name: str) -> tuple[int, int, int]:
        grid, own = in_group(name)
        matched = (one for one in patterns if one != "*" and fnmatchcase(own, one))
        is_last = bool(grid) and own == AFTER_ALL_GRIDS
        return is_last, grids.index(grid), patterns.index(next(matched, "*"))

    return {name: parts[name] for name in sorted(parts, key=place)}


def checkpoint_dtype(model: Model, precision: str) -> np.dtype:
    parts: list[Any] = [("stop", "int32", ()), ("stop_time", "float64", ())]
    parts += [(name, "int32", ()) for name in clock.INTS]
    parts += [(name, precision, ()) for name in clock.REALS]
    for name in model.adds.saved:
        parts.append(
            (name, "int32" if isinstance(model.adds.registers[name], int) else precision, ())
        )
    for name, array in in_stored_order(model.adds.buffered, BUFFERED).items():
        parts.append((name, precision, (array.planes // 2, array.rows, array.columns)))
    for name, array in in_stored_order(model.adds.persistent, PERSISTENT).items():
        parts.append((name, precision, (array.planes, array.rows, array.columns)))
    return record_dtype(parts)
