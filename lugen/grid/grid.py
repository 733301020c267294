"""Where a model's points lie."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..case.tables import GridTable
from ..errors import InputError, about
from ..geodesy import projection, sphere
from ..io.raster import DEGREES
from .neighbours import nearest_known


@dataclass(frozen=True)
class Grid:
    x_range: tuple[float, float]
    y_range: tuple[float, float]
    cells: tuple[int, int]
    crs: Any = None  # a pyproj.CRS in metres, if the grid is georeferenced
    in_degrees: bool = False  # it was given as lon and lat, and so are its gauges
    west: float = -180.0  # longitudes are reported from here eastward
    nodes: bool = False  # values sit on the cells' corners instead of their centres
    sphere: bool = False  # x and y are then lon and lat, and there is no crs
    within: "Grid | None" = None  # for a nest: the case's grid
    outside: np.ndarray | None = field(default=None, compare=False)  # the cells beyond a mask

    @classmethod
    def from_table(cls, table: GridTable) -> "Grid":
        with about("grid"):
            if table.lon and table.lat and table.geometry == "sphere":
                lon, lat = sphere.checked_box(table.lon, table.lat)
                return cls(lon, lat, table.cells, in_degrees=True, west=lon[0], sphere=True)
            if table.lon and table.lat:
                crs, x, y = projection.local_frame(table.lon, table.lat, table.crs)
                return cls(x, y, table.cells, crs, True, table.lon[0] - 1)
            assert table.x and table.y
            for name, (low, high), count in zip("xy", (table.x, table.y), table.cells, strict=True):
                if not 1e-12 * max(abs(low), abs(high), 1) < (high - low) / count < 1e12:
                    raise InputError(
                        f"cells of {(high - low) / count:g} m along {name} cannot be computed with"
                    )
            crs = None if table.crs is None else projection.given_frame(table.crs, table.x, table.y)
            return cls(table.x, table.y, table.cells, crs)

    def on_nodes(self) -> "Grid":
        return replace(self, nodes=True)

    @property
    def spacing(self) -> tuple[float, float]:
        (west, east), (south, north) = self.x_range, self.y_range
        return (east - west) / self.cells[0], (north - south) / self.cells[1]

    @property
    def refined(self) -> bool:
        """Whether it is a nest with smaller cells than the case's grid."""
        return self.within is not None and self.spacing[0] < 0.75 * self.within.spacing[0]

    def inherited(self, values: np.ndarray) -> np.ndarray:
        """An array on the case's cells or subgrid points, sampled at this grid's points.

        Any other array is returned as it is.
        """
        whole = self.within
        n = len(values) // whole.shape[0] if whole and values.ndim == 2 else 0
        if whole is None or not n or values.shape != (n * whole.shape[0], n * whole.shape[1]):
            return values
        rows = (self.y - whole.y_range[0]) // (whole.spacing[1] / n)
        columns = (self.x - whole.x_range[0]) // (whole.spacing[0] / n)
        return values[np.ix_(rows.astype(int), columns.astype(int))]

    @property
    def axes(self) -> tuple[str, str]:
        """What an output calls y and x."""
        return ("lat", "lon") if self.sphere else ("y", "x")

    @property
    def frame(self) -> Any:
        """The system of x and y, or None if the grid is not georeferenced."""
        return DEGREES if self.sphere else self.crs

    @cached_property
    def row_edges(self) -> np.ndarray:
        return np.linspace(*self.y_range, self.cells[1] + 1)

    @cached_property
    def widths(self) -> np.ndarray:
        """The width of each row's cells, in metres."""
        if not self.sphere:
            return np.full(self.cells[1], self.spacing[0])
        return sphere.mean_widths(self.row_edges, self.spacing[0])

    @cached_property
    def face_lengths(self) -> np.ndarray:
        """The lengths of the faces between the rows and at both ends, in metres."""
        if not self.sphere:
            return np.full(self.cells[1] + 1, self.spacing[0])
        return sphere.parallel(self.row_edges, self.spacing[0])

    @property
    def areas(self) -> np.ndarray:
        """The area of each row's cells, in m²."""
        return self.widths * self.lengths[1]

    @property
    def lengths(self) -> tuple[float, float]:
        """A cell's sides along x and y in metres; on a sphere, those of a cell of the mean area."""
        if not self.sphere:
            return self.spacing
        return float(self.widths.mean()), sphere.RADIUS * math.radians(self.spacing[1])

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns of points."""
        return self.cells[1] + self.nodes, self.cells[0] + self.nodes

    @cached_property
    def x(self) -> np.ndarray:
        return self.x_range[0] + self.spacing[0] * (
            np.arange(self.shape[1]) + (0.0 if self.nodes else 0.5)
        )

    @cached_property
    def y(self) -> np.ndarray:
        return self.y_range[0] + self.spacing[1] * (
            np.arange(self.shape[0]) + (0.0 if self.nodes else 0.5)
        )

    def degrees(self, x: Any, y: Any) -> tuple[np.ndarray, np.ndarray]:
        if self.sphere:
            return x, y
        if self.crs is None:
            raise InputError("lon and lat need a grid that is given in degrees or has a crs")
        lon, lat = projection.transform(self.crs, DEGREES, x, y)
        return (lon - self.west) % 360 + self.west, lat

    @cached_property
    def lon_lat(self) -> tuple[np.ndarray, np.ndarray]:
        return self.degrees(*np.meshgrid(self.x, self.y))

    def from_degrees(self, lon: Any, lat: Any) -> tuple[np.ndarray, np.ndarray]:
        if not self.sphere:
            return projection.transform(DEGREES, self.crs, lon, lat)
        turns = np.round((np.mean(self.x_range) - lon) / 360)
        return np.asarray(lon + 360 * turns), np.asarray(lat)

    def where(self, row: int, column: int) -> str:
        """A point, in words."""
        return f"{self.axes[1]} = {self.x[column]:.9g}, {self.axes[0]} = {self.y[row]:.9g}"

    def nearest_known(self, values: np.ndarray, unknown: np.ndarray) -> np.ndarray:
        return nearest_known(values, unknown, self.lengths[::-1])

    def outline(self) -> tuple[np.ndarray, np.ndarray]:
        return projection.outline(self.x_range, self.y_range)

    def cell_at(self, x: float, y: float) -> tuple[int, int]:
        """The row and the column of the cell that is nearest to a point."""
        column, row = np.floor(
            np.subtract((x, y), (self.x_range[0], self.y_range[0])) / self.spacing
        )
        return int(np.clip(row, 0, self.cells[1] - 1)), int(np.clip(column, 0, self.cells[0] - 1))

    def holds(self, x: float, y: float) -> bool:
        return self.x_range[0] <= x <= self.x_range[1] and self.y_range[0] <= y <= self.y_range[1]

    def _as_given(self, given: Any) -> tuple[tuple[float, float], Any]:
        """A place's coordinates, and their system."""
        if isinstance(given, tuple):
            return given, DEGREES if self.in_degrees else None
        if given.lon is None:
            return (given.x, given.y), given.crs
        return (given.lon, given.lat), DEGREES

    def point(self, given: Any) -> tuple[float, float]:
        """The x and y of a place, which may lie beyond the grid."""
        point, crs = self._as_given(given)
        if crs is None and self.sphere:
            raise InputError("on a sphere a place is [lon, lat], or x and y with their crs")
        x, y = map(float, self.converted(*point, crs))
        return x, y

    def converted(self, x: Any, y: Any, crs: Any) -> tuple[Any, Any]:
        """The grid's x and y of points in a `crs`. With None they are the grid's already."""
        if crs is not None and self.frame is None:
            raise InputError(
                "a place in degrees or in a crs needs a grid that is given in degrees or has a crs"
            )
        if crs is not None and crs is not self.frame:
            x, y = projection.transform(crs, self.frame, x, y)
        return self.from_degrees(x, y) if self.sphere else (x, y)

    def place(self, given: Any) -> tuple[float, float]:
        """The x and y of a place that must lie on the grid, such as a gauge's."""
        (x, y), (point, crs) = self.point(given), self._as_given(given)
        if not self.holds(x, y):
            raise InputError(
                f"({point[0]:.10g}, "
                f"{point[1]:.10g}) is {self._how_far_outside(x, y, crs == DEGREES)}"
            )
        return x, y

    def _how_far_outside(self, x: float, y: float, in_degrees: bool) -> str:
        if self.sphere or not in_degrees:
            return f"outside the grid, which spans {extent_text(*self.outline(), self.sphere)}"
        if not np.isfinite([x, y]).all():
            return "far outside the grid. Is it [lon, lat]?"
        nearest = np.clip(x, *self.x_range), np.clip(y, *self.y_range)
        lon, lat = self.degrees(*nearest)
        shape = (
            "the largest rectangle of its projection inside grid.lon and grid.lat"
            if self.in_degrees
            else "projected"
        )
        return (
            f"outside the grid by {np.hypot(x - nearest[0], y - nearest[1]):,.0f} m. "
            f"The grid is {shape}, so its sides "
            f"follow no meridian or parallel. Its nearest point is ({lon:.7g}, {lat:.7g})."
        )


def extent_text(x: Any, y: Any, degrees: bool = False) -> str:
    a, b = ("lon", "lat") if degrees else ("x", "y")
    return f"{a} {np.min(x):.9g} to {np.max(x):.9g}, {b} {np.min(y):.9g} to {np.max(y):.9g}"
