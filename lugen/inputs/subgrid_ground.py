"""The bed and the friction at the points of `grid.subgrid`, and their tables.

The inputs are read in strips of rows. The members share the tables, unless they differ in more than
an offset of the bed, a factor on the friction, or a random field on either.
"""

import json
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .. import memory
from ..cache import cache_folder
from ..case.formula import Formula
from ..case.model_tables import ShallowWaterCase
from ..case.sources import GridFile, RandomField, Scaled
from ..case.values import plain
from ..errors import InputError, about
from ..grid.chains import Centres
from ..grid.neighbours import highest_within_one
from ..grid.subgrid_points import Points, at_points, owners_beside, strips
from ..grid.subgrid_tables import CellTables, FaceTables
from .inputs import Inputs
from .random_fields import gaussian_field

BED, MANNING = "physics.bed", "physics.manning"
MOST_HELD = 2**26  # bytes of points; more go to a temporary file
TABLE_BYTES = 1000  # for each cell, with the copies that a run makes


@dataclass(frozen=True)
class SubgridGround:
    """One member's subgrid tables, with its own offset of the bed and factor on the friction."""

    points: Points
    cells: CellTables
    faces: FaceTables
    lift: np.ndarray  # of each cell, above the tables
    manning: np.ndarray  # the mean of each cell
    ease: np.ndarray  # multiplies the tables' conveyance
    flat: np.ndarray | bool = False  # the cells that have given up their tables

    @property
    def bed(self) -> np.ndarray:
        return self.cells.mean + self.lift

    @property
    def lowest(self) -> np.ndarray:
        return self.cells.lowest + self.lift

    def depth_below(self, surface: np.ndarray, inputs: Inputs) -> np.ndarray:
        """Each cell's mean depth below a surface, from the exact volume over its points."""
        levels = surface - self.lift
        if not (levels > self.cells.lowest).any():
            return np.zeros(levels.shape)
        signature = id(self.points), hash(levels.tobytes())
        return inputs.shared("volumes", signature, lambda: self.points.depths_below(levels))

    def share_below(self, surface: np.ndarray) -> np.ndarray:
        return self.cells.wet_share(self.cells.depth(surface - self.lowest)).clip(0, 1)

    def flattened(self, where: np.ndarray | bool, bed: np.ndarray) -> "SubgridGround":
        own = {
            "mean": bed - self.lift,
            "lowest": bed - self.lift,
            "top": 0,
            "full": 0,
            "stretch": 1,
        }
        planes = {
            name: np.where(where, one, getattr(self.cells, name)) for name, one in own.items()
        }
        return replace(self, cells=replace(self.cells, **planes), flat=where | self.flat)


class _Reader:
    """Reads one field at the subgrid points, strip by strip."""

    def __init__(self, inputs: Inputs, n: int, key: str, value: Any, units: str) -> None:
        self.inputs, self.n, self.key, self.value, self.units = inputs, n, key, value, units
        self.rasters: dict[Any, Any] = {}
        self.met: dict[str, bool] = {}
        self.digests, self.range = list[str](), (np.inf, -np.inf)

    def read(self, rows: slice, bed: np.ndarray | None = None) -> np.ndarray:
        """The field in some rows of cells. Those on a mask's edge may lack data at points."""
        inputs, n, grid = self.inputs, self.n, self.inputs.grid
        shape, outside = (n * (rows.stop - rows.start), n * grid.cells[0]), grid.outside
        if outside is not None and outside[rows].all():
            return np.full(shape, self.range[1] if np.isfinite(self.range[1]) else 0.0)
        strip = inputs.for_points(
            replace(
                grid,
                y_range=(grid.row_edges[rows.start], grid.row_edges[rows.stop]),
                cells=shape[::-1],
                within=grid.within or grid,
                outside=None
                if outside is None
                else at_points(highest_within_one(outside)[rows], n),
            )
        )
        strip.rasters, strip.met, strip.bed = self.rasters, self.met, bed
        least = 0 if self.key == MANNING else -np.inf
        values = strip.field(self.key, self.value, self.units, least, listed=False)
        if strip.of_members:
            raise InputError(
                f"{self.key}: with subgrid tables, a random field must be its whole value"
            )
        inside = values if outside is None else values[~at_points(outside[rows], n)]
        self.range = min(self.range[0], inside.min()), max(self.range[1], inside.max())
        self.digests += strip.digests.values()
        inputs.remarks |= {
            key: one for key, one in strip.remarks.items() if key not in inputs.remarks
        }
        return values

    def finish(self) -> None:
        astray = [name for name, met in self.met.items() if not (met or self.inputs.grid.within)]
        problem = f"{self.key}: nothing of {', '.join(astray)} lies on the grid"
        if astray and len(astray) == len(self.met):
            raise InputError(problem)
        if astray:
            warnings.warn(problem, stacklevel=1)
        self.inputs.ranges[self.key] = *map(float, self.range), self.units  # type: ignore[assignment]
        if self.digests:
            self.inputs.digest(f"{self.key} at its points", "".join(self.digests).encode())


def _stacked(parts: Iterator[np.ndarray], shape: tuple[int, int], precision: str) -> np.ndarray:
    if np.dtype(precision).itemsize * shape[0] * shape[1] <= MOST_HELD:
        return np.vstack([part.astype(precision) for part in parts])
    try:
        (folder := cache_folder("terrain")).mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=folder) as file:
            for part in parts:
                file.write(part.astype(precision, order="C").data)
            file.flush()
            return np.memmap(file, precision, "r", shape=shape)
    except OSError as error:
        raise InputError(
            f"grid.subgrid: cannot keep its points in {folder}: {error.strerror}. "
            "Set LUGEN_CACHE to another folder."
        ) from None


def _acts_everywhere(value: Any, name: str) -> bool:
    """Whether a field's `offset` shifts, or its `scale` multiplies, all of its values.

    Neither acts on a file's `fill`, and the scale does not act on the offset.
    """
    if not isinstance(value, GridFile):
        return isinstance(value, Scaled) and name == "scale"
    fill = value.fill if isinstance(value.fill, float) else None
    return fill is None if name == "offset" else not (fill or value.offset)


def _uses_bed(value: Any) -> bool:
    """Whether a field holds a formula of `bed`."""
    if isinstance(value, Scaled):
        return _uses_bed(value.value)
    if isinstance(value, tuple):
        return any(map(_uses_bed, value))
    return isinstance(value, Formula) and "bed" in value.used


def _signature_and_number(value: Any, name: str, neutral: float) -> tuple[str, float]:
    """A signature of what the tables depend on, and the number under `name`, which they do not."""
    if isinstance(value, float):
        return "", value
    if not _acts_everywhere(value, name):
        return json.dumps(plain(value)), neutral
    number = getattr(value, name)
    return json.dumps(plain(value) | {name: None}), neutral if number is None else number


def _drawn(inputs: Inputs, key: str, value: Any, mean: np.ndarray, units: str) -> np.ndarray:
    """The `mean`, or a random field around it, which is drawn at the cells' centres."""
    if not isinstance(value, RandomField):
        return mean
    with about(key):
        return inputs.drawn(key, gaussian_field(value, inputs.grid, inputs.periodic, mean, units))


def subgrid_ground(
    tables: ShallowWaterCase,
    inputs: Inputs,
    n: int,
    centres: Centres,
    levees: Sequence[np.ndarray],
    cuttable: np.ndarray,
) -> SubgridGround:
    grid, physics = inputs.grid, tables.physics
    rows, columns = grid.shape
    memory.require(TABLE_BYTES * rows * columns, "grid.subgrid", "Use fewer cells.")
    bed, manning = (
        one.mean if isinstance(one, RandomField) else one for one in (physics.bed, physics.manning)
    )
    (of_bed, offset), (of_manning, scale) = (
        _signature_and_number(bed, "offset", 0),
        _signature_and_number(manning, "scale", 1),
    )
    if _uses_bed(manning):
        of_bed += str(offset)

    def cell_tables() -> tuple[Points, CellTables, float]:
        reader = _Reader(inputs, n, BED, bed, "m")
        parts = map(reader.read, strips(rows, n * n * columns))
        heights = _stacked(parts, (n * rows, n * columns), tables.scheme.precision)
        reader.finish()
        points = Points(heights, n, owners_beside(levees, centres, n, cuttable) if levees else None)
        return points, CellTables.of(points), offset

    points, cells, first_offset = inputs.shared("cell tables", of_bed, cell_tables)

    def face_tables() -> tuple[FaceTables, np.ndarray, float]:
        reader, means = _Reader(inputs, n, MANNING, manning, "s/m^(1/3)"), np.empty(grid.shape)

        def of_rows(strip: slice) -> np.ndarray:
            values = reader.read(strip, points.rows(points.heights, strip))
            means[strip] = values.reshape(-1, n, columns, n).mean((1, 3))
            return values

        faces = FaceTables.of(points, of_rows, centres.periodic)
        reader.finish()
        return faces, means, scale

    faces, means, first_scale = inputs.shared(
        "face tables", (of_bed, of_manning, not scale), face_tables
    )
    own_bed = _drawn(inputs, BED, physics.bed, cells.mean + (offset - first_offset), "m")
    factor = scale / first_scale if first_scale else 1
    own = _drawn(inputs, MANNING, physics.manning, means * factor, "s/m^(1/3)")
    if own.min() < 0:
        raise InputError(f"{MANNING}: some of its values are below 0")
    ease = np.where(means > 0, means / np.maximum(own, 1e-6), 1)
    return SubgridGround(points, cells, faces, own_bed - cells.mean, own, ease)
