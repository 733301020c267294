"""A larger model's levels in NetCDF: on its grid, or at its stations. Or an earlier output's."""

import hashlib
import re
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ..case.sources import SeriesFile
from ..errors import InputError, about, suggest
from ..geodesy import projection
from ..grid.georeference import georeference
from ..grid.grid import extent_text
from ..io.frame_stack import FrameStack
from ..io.grids import is_netcdf
from ..io.markers import marker_advice, matching, stray_markers
from ..io.netcdf_grids import grid_variable, open_netcdf, read_values, require_whole
from ..io.netcdf_series import is_level
from ..io.raster import DEGREES
from ..io.timeline import read_timeline, time_dimensions
from ..io.units import to_si
from ..version import require_known_format
from ..water import DRY_DEPTH
from .gridded_record import require_span
from .holes import warn_of_holes
from .inputs import Inputs
from .members import require_members
from .series import Series, needed

SEARCHED = 2  # cells of the file beyond the four around a place, if those are dry
BED = re.compile("(point_)?zb|bed.?level|bed", re.IGNORECASE)
# The names and standard names of a station's coordinates.
PLACES = [
    [re.compile(f"(.*_)?({word})(_coordinate|_station)?", re.IGNORECASE) for word in pair]
    for pair in (("lon|longitude", "lat|latitude"), ("x|easting", "y|northing"))
]


def _variables(dataset: Any) -> dict[str, Any]:
    """The variables that vary in both time and space."""
    found = {}
    for name in dataset.data_vars:
        data = dataset.set_coords([n for n, v in dataset.data_vars.items() if v.ndim < 2])[name]
        others = [dim for dim in data.dims if data.sizes[dim] > 1 and dim != "member"]
        in_time = time_dimensions(data) if data.ndim > 1 and data.dtype.kind in "fiu" else ()
        if in_time and set(others) - set(in_time) and "bnds" not in str(name):
            found[str(name)] = data
    return found


def _is_one_series(inputs: Inputs, file: SeriesFile, path: Path) -> bool:
    if path.is_dir() or {"member", "crs"} & file.model_fields_set:
        return False
    try:
        file.read(path, inputs.start, inputs.first_format).find(file.variable)
    except InputError:
        return False
    return True


def level_file(inputs: Inputs, key: str, file: SeriesFile, end: float) -> "LevelFile | None":
    """A file of levels at many places, or None if it is to be read as one series."""
    path = inputs.path(file.file)

    def chosen() -> tuple[Any, str] | None:
        if not path.is_dir() and not is_netcdf(path):
            if {"member", "crs"} & file.model_fields_set:
                raise InputError(
                    f"`member` and `crs` need a NetCDF or Zarr file, and {path} is neither"
                )
            return None
        dataset = open_netcdf(path, decode_times=False)
        is_output, variables = "lugen_version" in dataset.attrs, _variables(dataset)
        if _is_one_series(inputs, file, path):
            if file.variable is None and variables and not inputs.grid.within:
                warnings.warn(
                    f"{key}: {path} gives one series for the whole edge. "
                    "For levels that vary along "
                    f"it, set `variable` to {'surface' if is_output else ' or '.join(variables)}.",
                    stacklevel=1,
                )
            return None
        if is_output and file.variable in (None, "surface"):
            if not {"surface", "depth"} <= set(variables):
                raise InputError(f"{path} must have surface and depth among its output.fields")
            return dataset, "surface"
        if is_output or not variables or (file.variable and file.variable not in dataset):
            return None  # the reader of series says what is wrong
        names = [name for name, one in variables.items() if is_level(one) or name == "zs"]
        names = [str(file.variable)] if file.variable else names or list(variables)
        if len(names) > 1 or names[0] not in variables:
            raise InputError(f"{path}: set `variable` to its level. {suggest('', variables)}")
        return dataset, names[0]

    found = inputs.once(("level file", key), chosen)
    return found and LevelFile(inputs, key, file, path, found[0], found[1], end)


class LevelFile:
    def __init__(
        self,
        inputs: Inputs,
        key: str,
        file: SeriesFile,
        path: Path,
        dataset: Any,
        name: str,
        end: float,
    ) -> None:
        self.inputs, self.key, self.file, self.source, self.name = (
            inputs,
            key,
            file,
            str(path),
            name,
        )
        for idle in sorted({"timezone", "time_units", "decimal"} & file.model_fields_set):
            raise InputError(
                f"`{idle}` is for a single series, and {path} has levels at many places"
            )
        if not path.is_dir():
            require_whole(path, dataset)
        self.is_output = "lugen_version" in dataset.attrs
        self.dataset, self.member = self.of_member(dataset)
        self.data = _variables(self.dataset)[name]
        timeline = read_timeline(self.data, self.dataset, inputs.start, self.source)
        numbers = timeline.distinct(self.source)
        require_span(times := timeline.times[numbers], end, self.source)
        if file.fill is None and not inputs.grid.within:
            inputs.once(("holes", key), lambda: warn_of_holes(key, self.source, times, end))
        self.frames, self.times = numbers[needed(times, end)], times[needed(times, end)]
        self.across = [d for d in self.data.dims if d not in time_dimensions(self.data)]
        self.is_grid = sum(self.data.sizes[dim] > 1 for dim in self.across) > 1 or self.is_output
        units = file.units or self.data.attrs.get("units")
        self.factor = to_si(units, "m", self.source)
        inputs.remarks.setdefault(
            key,
            f"{name} of {path.name} in {units or 'm, which is assumed'}, "
            f"at {self.times.size:,} times from {self.times[0]:.10g} to {self.times[-1]:.10g} s",
        )

    def of_member(self, dataset: Any) -> tuple[Any, int]:
        """The file's member to use, and its number. By default each drives one of the run."""
        stored, member = dataset.sizes.get("member", 1), getattr(self.file, "member", None)
        if member is None and stored > 1:
            require_members(stored, self.inputs.members, self.source)
            self.inputs.of_members[self.key], member = None, self.inputs.member
        if (member := member or 0) >= stored:
            raise InputError(
                f"{self.source} has {stored} members, counted from 0, so no member {member}"
            )
        dataset = dataset.isel(member=member, missing_dims="ignore")
        if self.is_output:
            require_known_format(dataset.attrs.get("format_version"), self.source)
            if dataset["status"]:
                raise InputError(f"member {member} of {self.source} failed")
        return dataset, member

    def finished(self, values: np.ndarray) -> np.ndarray:
        """The file's (time, place) values in metres, with the case's scale and offset.

        It also notes their checksum, which a longer run extends.
        """
        rows = (
            np.r_[time, one].astype("<f4").tobytes()
            for time, one in zip(self.times, values, strict=True)
        )
        checksum = "".join(hashlib.sha256(row).hexdigest()[:8] for row in rows)
        self.inputs.digests.setdefault(self.inputs.prefix + self.key, checksum)
        return values * self.factor * self.file.scale + (self.file.offset or 0)

    def stations(self) -> tuple[np.ndarray, list[Series]]:
        """The stations' x and y, and their levels. Those with unfilled gaps are left out."""
        (dim,) = (dim for dim in self.across if self.data.sizes[dim] > 1)
        values = read_values(self.data.transpose(..., dim), self.source).reshape(
            -1, self.data.sizes[dim]
        )
        values, missing = values[self.frames], self.file.missing
        if missing is None and (stray := stray_markers(values)).any():
            raise InputError(f"{self.source}: {marker_advice(values[stray][0])}")
        absent = matching(values, missing or ()) | self.at_the_bed(values, dim)
        values = self.finished(np.where(absent, np.nan, values))
        known, points = np.isfinite(values), self.station_points(dim)
        whole = (known.any(0) if self.file.fill else known.all(0)) & np.isfinite(points).all(1)
        advice = 'To bridge gaps with straight lines, set `fill = "linear"`.'
        if not whole.any():
            raise InputError(f"every station of {self.source} has gaps. {advice}")
        if not whole.all():
            warnings.warn(
                f"{self.key}: {np.sum(~whole):,} of the {whole.size:,} stations of {self.source} "
                f"fall dry or have gaps, and are left out. {advice}",
                stacklevel=1,
            )
        levels = (
            np.interp(self.times, self.times[known[:, n]], values[known[:, n], n])
            for n in np.flatnonzero(whole)
        )
        return points[whole], [Series(self.times, one, self.times[-1]) for one in levels]

    def at_the_bed(self, values: np.ndarray, dim: str) -> np.ndarray:
        """Where stations are dry: their level is the bed's, or never moves while others do."""
        moves = np.fmax.reduce(values) > np.fmin.reduce(values)
        dry = np.broadcast_to(~moves & moves.any(), values.shape)
        for name, bed in self.dataset.variables.items():
            if BED.fullmatch(str(name)) and bed.dims == (dim,):
                dry = dry | np.isclose(values, bed.values, rtol=0, atol=1e-4)
        return dry

    def station_points(self, dim: str) -> np.ndarray:
        grid, crs = self.inputs.grid, getattr(self.file, "crs", None)
        along = [one for one in map(self.dataset.get, self.dataset.variables) if one.dims == (dim,)]
        for in_degrees in (True, False)[:: 1 if grid.frame is not None and crs is None else -1]:
            found = [
                [
                    one
                    for one in along
                    if any(
                        word.fullmatch(str(n)) for n in (one.name, one.attrs.get("standard_name"))
                    )
                ]
                for word in PLACES[not in_degrees]
            ]
            if all(found):
                break
        else:
            with about(f"{self.source} gives its stations no lon and lat, nor x and y"):
                records = self.file.read(Path(self.source), self.inputs.start)
                records.find(self.file.variable)
                raise InputError("so it can only be one station's series")
        x, y = (np.asarray(one[0], float) for one in found)
        in_degrees |= "degree" in str(found[0][0].attrs.get("units"))
        if (crs := crs or (DEGREES if in_degrees else None)) is None:
            if grid.in_degrees:
                raise InputError(
                    f"{self.source} does not say what its x and y are. Give its `crs`."
                )
            return np.column_stack([x, y])
        if grid.frame is None:
            raise InputError(f"{self.source} is georeferenced and the grid is not")
        x, y = projection.transform(crs, grid.frame, x, y)
        return np.column_stack(grid.from_degrees(x, y) if grid.sphere else (x, y))

    def sampled(self, places: np.ndarray) -> np.ndarray:
        """The levels as (time, place): bilinear between wet cells, or from those nearby, or NaN."""
        signature = self.member, places.tobytes()
        values = self.inputs.shared(("levels", self.key), signature, lambda: self.read_at(places))
        return self.finished(values)

    def read_at(self, places: np.ndarray) -> np.ndarray:
        grid, path = self.inputs.grid, Path(self.source)
        level, *depth = (
            FrameStack(
                grid_variable(self.dataset, path, name),
                self.dataset,
                self.inputs.start,
                self.source,
            )
            for name in (self.name, *["depth"] * self.is_output)
        )
        raster, crs, _ = georeference(level.template, grid, getattr(self.file, "crs", None))
        x, y = places.T if crs is None else projection.transform(grid.frame, crs, *places.T)
        if grid.sphere if crs is None else crs.is_geographic:
            x = (x - raster.x.min() + 1e-9) % 360 + raster.x.min() - 1e-9
            x = np.where(x - raster.x.max() > raster.x.min() + 360 - x, x - 360, x)
        (rows, up), (columns, right) = _around(raster.y, y), _around(raster.x, x)
        if np.isnan(up).any() or np.isnan(right).any():
            raise InputError(
                f"{self.source} does not cover this edge. "
                f"It spans {extent_text(raster.x, raster.y)}, "
                f"and the edge {extent_text(x, y)}."
            )
        up, right = up[:, :, None], right[:, None, :]
        weights = (1 - abs(up)).clip(0) * (1 - abs(right)).clip(0) + 1e-9 / (
            1e-3 + up**2 + right**2
        ) ** 2
        window = tuple(slice(int(one.min()), int(one.max()) + 1) for one in (rows, columns))
        cells = rows[:, :, None] - window[0].start, columns[:, None, :] - window[1].start
        found = []
        for number in self.frames.tolist():
            values = raster.without_markers(level.raster(number).load(*window), self.file.missing)[
                cells
            ]
            wet = np.isfinite(values)
            for stack in depth:
                wet &= stack.raster(number).load(*window)[cells] > DRY_DEPTH
            total = (weights * wet).sum((1, 2))
            found.append(
                (weights * np.where(wet, values, 0)).sum((1, 2)) / np.where(total, total, np.nan)
            )
        return np.array(found)


def _around(axis: np.ndarray, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The file's grid lines around each place, and their offsets in cells; NaN beyond the file."""
    order = np.argsort(axis)
    points = axis[order]
    steps = 0.51 * np.diff(points)[[0, -1]] if points.size > 1 else np.full(2, 1e30)
    reach = np.r_[points[0] - steps[0], points, points[-1] + steps[1]]
    at = np.interp(places, reach, np.r_[0, np.arange(points.size), points.size - 1], np.nan, np.nan)
    lines = np.nan_to_num(at).astype(int)[:, None] + np.arange(-SEARCHED, SEARCHED + 2)
    offsets = np.where((lines >= 0) & (lines < points.size), lines, 1e9) - at[:, None]
    return order[lines.clip(0, points.size - 1)], offsets
