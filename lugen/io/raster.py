"""A grid of values as a file holds it, before it is placed on a model's grid."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from .markers import Missing, marker_advice, matching, stray_markers

MOST_CELLS = 400_000_000  # read from one file
DEGREES = "EPSG:4326"


@dataclass(frozen=True)
class Raster:
    """A file's grid of values, which are loaded on demand.

    Each value stands for the cell around its point, so the data reach half a cell past the outer
    points.
    """

    source: str
    x: np.ndarray  # of the columns and rows, in the file's order
    y: np.ndarray
    load: Callable[[slice, slice], np.ndarray]  # rows and columns, with NaN for no data
    # Anything that pyproj accepts, or a function that finds it; None if the file does not say.
    crs: Any = None
    # Or a function that finds them, given the SI unit.
    units: str | Callable[[str], str | None] | None = None
    positive: str | None = None
    crs_text: str = ""  # what the file says of its system, as it stands
    # In metres, if the coordinates state one; x and y are then in metres.
    coordinate_unit: float | None = None
    # The scale and offset from stored whole numbers to values.
    packing: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        for name, axis in (("x", self.x), ("y", self.y)):
            if axis.size == 0 or not np.isfinite(axis).all() or np.unique(axis).size < axis.size:
                raise InputError(f"{self.source}: its {name} coordinates are missing or repeated")

    def without_markers(self, values: np.ndarray, missing: Missing) -> np.ndarray:
        """Loaded values with NaN for the markers that a case declares.

        If it declares none, a stray one is refused.
        """
        stored = values
        if self.packing not in (None, (1, 0)):
            stored = ((values - self.packing[1]) / self.packing[0]).round()
        if missing is not None:
            return np.where(matching(values, missing) | matching(stored, missing), np.nan, values)
        for numbers in [values] if stored is values else [values, stored]:
            if (stray := stray_markers(numbers)).any():
                raise InputError(f"{self.source}: {marker_advice(numbers[stray][0])}")
        return values


def held(source: str, x: np.ndarray, y: np.ndarray, values: np.ndarray, **known: Any) -> Raster:
    """A raster whose values are in memory."""
    return Raster(source, x, y, lambda rows, columns: values[rows, columns], **known)


def require_size(source: str, rows: int, columns: int) -> None:
    if rows * columns > MOST_CELLS:
        raise InputError(
            f"{source}: {columns:,} x {rows:,} values would be read; the limit is {MOST_CELLS:,}"
        )
