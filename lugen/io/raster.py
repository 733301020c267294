"""A grid of values as a file holds it, before it is placed on a model's grid."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError

MOST_CELLS = 400_000_000  # read from one file
DEGREES = "EPSG:4326"


@dataclass(frozen=True)
class Raster:
    """Each value stands for the cell around its point, so the data reach half a cell past the outer points."""

    source: str
    x: np.ndarray  # of the columns and rows, in the file's order
    y: np.ndarray
    load: Callable[[slice, slice], np.ndarray]  # rows and columns, with NaN for no data
    crs: Any = None  # anything that pyproj accepts, or a function that finds it; None if the file does not say
    units: str | None = None
    positive: str | None = None

    def __post_init__(self) -> None:
        for name, axis in (("x", self.x), ("y", self.y)):
            if axis.size == 0 or not np.isfinite(axis).all() or np.unique(axis).size < axis.size:
                raise InputError(f"{self.source}: its {name} coordinates are missing or repeated")


def held(source: str, x: np.ndarray, y: np.ndarray, values: np.ndarray, **known: Any) -> Raster:
    return Raster(source, x, y, lambda rows, columns: values[rows, columns], **known)


def require_size(source: str, rows: int, columns: int) -> None:
    if rows * columns > MOST_CELLS:
        raise InputError(f"{source}: {columns:,} x {rows:,} values would be read; the limit is {MOST_CELLS:,}")
