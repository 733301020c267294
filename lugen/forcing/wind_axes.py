"""The axes that the components of a wind or a stress follow, and their rotation to the grid's."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..case.sources import GridFile, SeriesFile, is_data_array, unscaled
from ..errors import InputError, about
from ..geodesy import projection
from ..grid.georeference import georeference
from ..grid.grid import Grid
from ..inputs.gridded_record import stack_of, variable_of
from ..inputs.inputs import Inputs
from ..inputs.members import with_crs
from ..inputs.time_dependent import resolved
from ..io.grib_grids import with_axes
from ..io.grids import read_grid
from ..io.netcdf_grids import from_data_array
from ..io.raster import DEGREES

NOTICEABLE, LARGE = 1.0, 5.0  # degrees between two ways to read the components
WORDS = {
    "earth": "east and north",
    "file": "along the file's axes",
    "grid": "along the grid's axes",
}
SET_AXES = 'Set `axes` to "earth" for east and north, or to "file" or "grid" for those x and y.'


@dataclass(frozen=True)
class _Source:
    name: str
    stated: str | None  # the axes that its attributes name
    crs: Any = None  # of its own grid; None if that is the model's, or if it has none
    is_gridded: bool = False


def _stated_axes(attributes: Mapping[str, Any]) -> str | None:
    """The axes that attributes state. GRIB's flag goes first: ecCodes calls any wind eastward."""
    flag = str(attributes.get("GRIB_uvRelativeToGrid"))
    if flag in ("0", "1"):
        return "file" if flag == "1" else "earth"
    for key in ("standard_name", "long_name"):
        words = set(str(attributes.get(key, "")).lower().replace("_", " ").split())
        if "grid" in words or (key == "standard_name" and words & {"x", "y"}):
            return "file"
        if words & {"eastward", "northward"}:
            return "earth"
    return None


def _source(inputs: Inputs, key: str, value: Any) -> _Source | None:
    """The file or DataArray of a component. None for a number, formula, function or plain array."""
    if isinstance(value, SeriesFile):
        return _Source(value.file, None)
    if not (isinstance(value, GridFile) or is_data_array(value)):
        return None
    file = value if isinstance(value, GridFile) else GridFile(file="")
    name, data = file.file or "the DataArray", variable_of(inputs, key, value)[0]
    stated = None if data is None else _stated_axes(data.attrs)
    if stack := stack_of(inputs, key, value):
        raster = stack.template
    elif file.file:
        raster = read_grid(inputs.path(file.file), file.variable)
    elif data.ndim > 1 and set(data.dims) <= set(with_axes(data, name).coords):
        raster = from_data_array(data, name)
    else:
        return _Source(name, "grid" if stated == "file" and data.ndim > 1 else stated)
    file = file if data is None else with_crs(data, file, inputs.grid)
    return _Source(name, stated, georeference(raster, inputs.grid, file.crs)[1], True)


def _angles(grid: Grid, crs: Any) -> np.ndarray:
    """At each point, in radians anticlockwise from the grid's axes to those of another system."""
    if crs is None or crs is grid.frame:
        return np.zeros(grid.shape)
    x, y = np.meshgrid(grid.x, grid.y)
    step = 1e-4 if grid.sphere else 10.0
    here, along_x, along_y = (
        np.array(projection.transform(grid.frame, crs, x + dx, y + dy))
        for dx, dy in ((0, 0), (step, 0), (0, step))
    )
    ways = np.array([along_x - here, along_y - here])
    if projection.parse(crs).is_geographic:
        ways[:, 0] = ((ways[:, 0] + 180) % 360 - 180) * np.cos(np.radians(here[1]))
    (a, b), (c, d) = ways / np.hypot(ways[:, 0], ways[:, 1])[:, None]
    if np.median(a * d - b * c) < 0:
        raise InputError(
            "its axes are a mirror image of the grid's, so no rotation fits. "
            f'{projection.UNMIRRORED} Or give it along the grid\'s axes, with axes = "grid".'
        )
    return np.arctan2(c - b, a + d)  # the mean of both axes, which need not be at right angles


def _largest_angle(first: np.ndarray, second: np.ndarray | float) -> float:
    """The largest difference of two angles, in degrees."""
    return float(np.degrees(np.abs(np.angle(np.exp(1j * (first - second))))).max())


def _axes_of(source: _Source, key: str, grid: Grid) -> str:
    """The axes that a source states, or else its own.

    Where east and north are as likely and far from its own, it is refused or warned of.
    """
    if source.stated:
        return source.stated
    doubt = _largest_angle(_angles(grid, DEGREES), _angles(grid, source.crs))
    whose = "its" if source.is_gridded else "the grid's"
    problem = (
        f"{source.name} does not say which axes its components follow, and east and north are up "
        f"to {doubt:.3g}° from {whose} x and y. {SET_AXES}"
    )
    if doubt > LARGE and source.crs is not None:
        raise InputError(problem)
    if doubt > (NOTICEABLE if source.is_gridded else LARGE) and grid.within is None:
        warnings.warn(f"{key}: {problem}", stacklevel=1)
    if not source.is_gridded:
        return "grid"
    return "earth" if doubt < 1e-3 else "file"


def _rotation(
    inputs: Inputs, key: str, components: Mapping[str, Any], given: str | None
) -> tuple[str, np.ndarray]:
    """The axes, and the angle from the grid's to them."""
    grid, sources = inputs.grid, list[_Source]()
    for name, value in components.items():
        value = unscaled(resolved(inputs, f"{key}.{name}", value))
        layers = value if isinstance(value, tuple) else [value]
        with about(f"{key}.{name}"):
            sources += filter(None, (_source(inputs, f"{key}.{name}", one) for one in layers))
    with about(key):
        if given == "file" and not any(source.is_gridded for source in sources):
            raise InputError('axes = "file" needs a file that is a grid')
        stated = next((source.stated for source in sources if source.stated), None)
        readings = []
        for source in (
            [one for one in sources if one.is_gridded] or sources or [_Source("", "grid")]
        ):
            axes = given or source.stated or stated or _axes_of(source, key, grid)
            if axes == "file" and not source.is_gridded:
                raise InputError(f"{source.name} follows a grid that it does not have. {SET_AXES}")
            crs = {"earth": DEGREES, "file": source.crs, "grid": None}[axes]
            readings.append((axes, _angles(grid, crs)))
        if any(_largest_angle(angles, readings[0][1]) > NOTICEABLE for _, angles in readings[1:]):
            raise InputError(f"its components follow different axes. {SET_AXES}")
    return readings[0]


def rotation_to_grid(
    inputs: Inputs, key: str, components: Mapping[str, Any], axes: str | None
) -> np.ndarray | None:
    """The cosine and sine of the angle from the grid's x to the first component's axis, as
    (2, y, x), or None if that is zero. A run of an earlier format took the components as they were.
    """
    if inputs.grid.frame is None and axes == "earth":
        raise InputError(
            f'{key}: axes = "earth" needs a grid that is given in degrees or has a crs'
        )
    if inputs.grid.frame is None or inputs.first_format < 3:
        return None

    def read() -> tuple[str, np.ndarray | None]:
        found, angles = _rotation(inputs, key, components, axes)
        if _largest_angle(angles, 0.0) < 1e-4:
            return WORDS[found], None
        middle = angles[angles.shape[0] // 2, angles.shape[1] // 2]
        words = f"{WORDS[found]}, rotated by {np.degrees(middle):.1f}° at the grid's middle"
        return words, np.array([np.cos(angles), np.sin(angles)])

    words, rotation = inputs.once(("rotation", key), read)
    if axes is None:  # a file's attributes may change
        inputs.digest(f"{key}.axes", words.partition(",")[0].encode())
    for name in components:
        if remark := inputs.remarks.get(f"{key}.{name}"):
            inputs.remarks[f"{key}.{name}"] = f"{remark.removesuffix(f'; {words}')}; {words}"
        elif rotation is not None:
            inputs.remarks[f"{key}.{name}"] = f"the case; {words}"
    return rotation
