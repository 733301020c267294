"""A case's levees and sections, as lines in the coordinates of its grid."""

import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..case.model_tables import CellCase
from ..case.structure_tables import Levee
from ..errors import InputError, about, counted
from ..geodesy import projection
from ..grid.chains import Centres, Chain, chain_of, distances_along, length_within, nearest_on
from ..grid.georeference import Heights, heights_of
from ..grid.grid import Grid, extent_text
from ..io.raster import DEGREES
from ..io.shapes import read_lines
from ..io.units import to_si
from .inputs import Inputs
from .polygons import system_of

MOST_COMPARED = 2000  # lines whose ends are searched for gaps


@dataclass(frozen=True, eq=False)
class Line:
    key: str
    name: str
    points: np.ndarray  # as rows of x and y
    heights: np.ndarray | None = None  # of a crest at those points, in the case's `units`
    number: int = -1  # of its levee among the structures

    def chain(self, centres: Centres, inputs: Inputs) -> Chain:
        """The faces that the line crosses. `centres` and `inputs` are of the same grid."""
        return inputs.once(self, lambda: chain_of(self.points, centres))

    def crest(self, levee: Levee, along: np.ndarray, grid: Grid) -> np.ndarray:
        own = np.full(along.shape, levee.crest if self.heights is None else 0.0)
        if self.heights is not None:
            own = np.interp(along, distances_along(self.points, grid), self.heights)
        return own * to_si(levee.units, "m", f"{self.key}.units") + levee.offset


def _placed(points: np.ndarray, crs: Any, grid: Grid) -> np.ndarray:
    if crs is not None and grid.frame is None:
        raise InputError("a `crs` needs a grid that is given in degrees or has a crs")
    x, y = points[:, :2].T
    if crs is not None and crs is not grid.frame:
        x, y = projection.transform(crs, grid.frame, x, y)
    if not np.isfinite([x, y]).all():
        raise InputError("it lies far outside the grid. Are its points [lon, lat]?")
    if grid.sphere:
        x = np.unwrap(x, period=360)
        x = x + 360 * round((np.mean(grid.x_range) - x.mean()) / 360)
    return np.column_stack([x, y])


def _given(points: Any, crs: Any, grid: Grid) -> np.ndarray:
    return _placed(np.array(points), crs or (DEGREES if grid.in_degrees else None), grid)


def _require_on_grid(lines: list[Line], centres: Centres, inputs: Inputs) -> list[Line]:
    """The lines that cross a face within the domain. At least one must."""
    grid = inputs.grid
    inside = np.ones(grid.shape, bool) if grid.outside is None else ~grid.outside
    chains = [line.chain(centres, inputs) for line in lines]
    within = [np.all([inside[cells] for cells in one.cells(grid)], 0).any() for one in chains]
    if any(within):
        return [line for line, kept in zip(lines, within, strict=True) if kept]
    if any(map(len, chains)):
        raise InputError("its line lies outside grid.mask")
    points = np.vstack([line.points for line in lines]).T
    spans = [
        extent_text(*grid.degrees(x, y), True) if grid.in_degrees else extent_text(x, y)
        for x, y in (points, grid.outline())
    ]
    if any(length_within(line.points, grid) for line in lines):
        raise InputError(
            f"its line, at {spans[0]}, passes between the centres of no two cells. "
            "Make it longer, or move it off the grid's side."
        )
    raise InputError(
        f"its line lies outside the grid. It spans {spans[0]}, and the grid {spans[1]}."
    )


def _unit_of_heights(levee: Levee, crs: Any, path: Path, inputs: Inputs, key: str) -> float:
    """The factor from a file's crests to metres, where the case gives no `units`."""
    if levee.units or isinstance(levee.crest, float):
        return 1.0
    found = heights_of(projection.parse(crs)) if crs is not None else Heights()
    if found.horizontal_unit:
        warnings.warn(
            f"{key}: the unit of the coordinates of {path} is the {found.horizontal_unit}. "
            "Its crests are taken as metres; if they are not, set `units`.",
            stacklevel=1,
        )
    unit = (
        f"units of {found.metres:.7g} m, as its crs says" if found.metres else "m, which is assumed"
    )
    inputs.remarks[f"{key}.crest"] = f"{path.name} in {unit}"
    return found.metres or 1.0


def _of_a_file(levee: Levee, key: str, name: str, number: int, inputs: Inputs) -> list[Line]:
    path = inputs.path(str(levee.file))
    attribute = levee.crest if isinstance(levee.crest, str) else None
    shapes, parts = read_lines(path, levee.layer, attribute)
    crs, lines = system_of(shapes, levee.crs, inputs.grid, path), []
    metres = _unit_of_heights(levee, crs, path, inputs, key)
    for count, (feature, points) in enumerate(parts, 1):
        heights = None if shapes.values is None else np.full(len(points), shapes.values[feature])
        if levee.crest is None and not (
            np.isfinite(heights := points[:, 2]).all() and heights.any()
        ):
            raise InputError(
                f"{path}: line {count} has no heights. "
                "Give a `crest`, as a level or as the name of an attribute."
            )
        heights = heights if heights is None else metres * heights
        own = name if len(parts) == 1 else f"{name} {count}"
        lines.append(Line(key, own, _placed(points, crs, inputs.grid), heights, number))
    crests = (line.heights for line in lines if line.heights is not None)
    inputs.digest(key, np.concatenate([*(line.points.ravel() for line in lines), *crests]))
    if wild := [
        line for line in lines if line.heights is not None and abs(line.heights).max() > 9e3
    ]:
        raise InputError(f"{path}: the crest of {wild[0].name!r} looks like a marker of no data")
    return lines


def structure_name(structure: Any, number: int) -> str:
    return structure.name or f"{structure.kind} {number}"


def _levee_lines(tables: CellCase, centres: Centres, inputs: Inputs) -> list[Line]:
    found: list[Line] = []
    for number, levee in enumerate(tables.structures or ()):
        if not isinstance(levee, Levee):
            continue
        key, name = f"structures[{number}]", structure_name(levee, number)
        with about(key):
            if levee.line:
                heights = np.array(levee.line)[:, 2] if levee.crest is None else None
                lines = [
                    Line(key, name, _given(levee.line, levee.crs, inputs.grid), heights, number)
                ]
            else:
                lines = _of_a_file(levee, key, name, number, inputs)
            found += (kept := _require_on_grid(lines, centres, inputs))
        ends = ((line, distances_along(line.points, inputs.grid)) for line in kept)
        crests = np.concatenate([line.crest(levee, along, inputs.grid) for line, along in ends])
        if levee.file:
            inputs.ranges[f"{key}.crest"] = float(crests.min()), float(crests.max()), "m"
        if len(kept) < len(lines):
            warnings.warn(
                f"{key}: of {counted(len(lines), 'line')}, {len(lines) - len(kept):,} lie outside "
                "the domain or pass between no two cells' centres, and are left out",
                stacklevel=1,
            )
    if len(found) <= MOST_COMPARED:
        warn_of_gaps(found, centres, inputs)
    return found


def levee_lines(tables: CellCase, centres: Centres, inputs: Inputs) -> list[Line]:
    """The lines of all levees. `inputs` and `centres` are those of the case's own grid."""
    return inputs.once("levee lines", lambda: _levee_lines(tables, centres, inputs))


def warn_of_gaps(lines: list[Line], centres: Centres, inputs: Inputs) -> None:
    """Warn where two lines almost meet, and leave a face open between them."""
    grid = inputs.grid
    shut = Chain.joined([line.chain(centres, inputs) for line in lines]).numbers(grid)
    low, high = (np.array([end(one.points, 0) for one in lines]) for end in (np.min, np.max))
    for line, end in ((line, line.points[n]) for line in lines for n in (0, -1)):
        near = ((low - grid.spacing < end) & (end < high + grid.spacing)).all(1)
        others = [lines[n].points for n in np.flatnonzero(near) if lines[n] is not line]
        others += [line.points[[n, n]] for n in (0, -1) if len(line.points) > 3]
        for gap, _, point in (nearest_on(other, end, grid) for other in others):
            open_faces = 0 < gap < min(grid.lengths) and chain_of(np.array([end, point]), centres)
            if open_faces and not np.isin(open_faces.numbers(grid), shut).all():
                place = grid.where(int(open_faces.row[0]), int(open_faces.column[0]))
                warnings.warn(
                    f"{line.key}: {line.name!r} ends {gap:.2g} m short of a levee near {place}, "
                    "which leaves a whole cell's face open. Join the lines if they should meet.",
                    stacklevel=1,
                )
                return


def section_lines(tables: CellCase, centres: Centres, inputs: Inputs) -> list[Line]:
    """The lines of `output.sections`. `inputs` and `centres` are those of the case's own grid."""

    def read() -> list[Line]:
        lines = []
        for name, points in (tables.output.sections or {}).items():
            with about(key := f"output.sections.{name}"):
                line = Line(key, name, _given(points, None, inputs.grid))
                lines += _require_on_grid([line], centres, inputs)
        return lines

    return inputs.once("section lines", read)
