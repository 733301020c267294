"""A case's fields as numbers, and what was read for them."""

import hashlib
from collections.abc import Callable, Collection, Sequence
from copy import copy
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..case.formula import Formula
from ..case.sources import (
    ClassFile,
    GridFile,
    InitialFile,
    PolygonFile,
    RandomField,
    Scaled,
    is_data_array,
    unlabelled,
)
from ..case.uncertain import Normals
from ..case.values import plain
from ..errors import InputError, about
from ..grid.grid import Grid
from ..io.benchmarks import locate
from ..io.grids import read_grid
from ..io.netcdf_grids import from_data_array
from ..io.raster import Raster
from ..version import FORMAT_VERSION, UNITS_OF
from .cache import Cache
from .classes import Classes, classified, read_classes
from .layers import Layer, combined, read_layer
from .members import StoredField, has_member_axis, on_grid, require_members, stored_field, with_crs
from .polygons import cover_of, laid_over, warn_of_gaps
from .random_fields import GaussianField, gaussian_field

# What a nest's inputs have in common with the case's.
OF_ALL_GRIDS = (
    *("member", "start", "seed", "normals", "periodic", "first_format", "given_bed"),
    *("digests", "of_members", "ensembles", "paths", "cautions", "_cache"),
)


class Inputs:
    """Reads each file once, and keeps what a run reports and what a resumed run compares."""

    def __init__(self, folder: Path, grid: Grid, start: datetime | None, members: int = 1) -> None:
        self.folder, self.grid, self.start, self.members = folder, grid, start, members
        self.member = 0  # whose fields are given
        self.of_members: dict[str, None] = {}  # the keys of the fields that have a member axis
        self.ensembles: dict[str, str] = {}  # the forcings among those, each with a remark
        # The fields that members share, each with the case's value that it was made from.
        self._fields: dict[str, tuple[Any, np.ndarray]] = {}
        self.ranges: dict[str, tuple[float, float, str]] = {}
        self.share_below: Any = None  # with subgrid tables: each cell's wet share at a level
        self.remarks: dict[str, str] = {}  # how a key's file was understood
        # Checksums of the inputs whose content the case's text does not hold.
        self.digests: dict[str, str] = {}
        self.prefix = ""  # of a nest's keys among the checksums
        self.seams: list[str] = []  # where a nest's layers of terrain were blended
        self.cautions: list[str] = []  # the warnings that a finished member gave cause for
        self.first_format = FORMAT_VERSION  # the format that the run was begun in
        self.periodic = False, False
        self.seed, self.normals = 0, Normals()
        self.patterns: dict[str, GaussianField] = {}  # of member 0, on the case's grid
        # The tables with the uncertain numbers of [initial] at their least and at their most.
        self.extremes: Callable[[], Sequence[Any]] = tuple
        self.mask: Any = None  # as the case gives it
        # For formulas: the member's bed once it is read, and until then the case's value for it.
        self.bed: np.ndarray | None = None
        self.given_bed: Any = None
        self.formulas_of_the_bed = 0  # how many that use `bed` were evaluated
        # For the strips of one field: its open files, and whether each has met any strip.
        self.rasters: dict[Any, Raster] | None = None
        self.met: dict[str, bool] = {}
        self.paths: dict[Path, None] = {}
        self._cache = Cache()

    @property
    def blurred(self) -> bool:
        """Whether files in another projection are sampled as in format 1."""
        return self.first_format == 1

    def for_member(self, member: int) -> "Inputs":
        """The inputs of another member. They share all but the forcings with a member axis."""
        inputs = copy(self)
        inputs.member = member
        inputs._cache = self._cache.of_member(self.ensembles) if member else self._cache
        return inputs

    def for_scenario(
        self, keys: Collection[str], start: datetime | None, normals: Normals
    ) -> "Inputs":
        """The inputs of a scenario. They share all that does not depend on the changed `keys`."""
        inputs = copy(self)
        inputs.start, inputs.normals, inputs.bed = start, normals, None
        inputs._cache, inputs._fields = self._cache.of_scenario(keys), {}
        inputs.digests, inputs.ranges, inputs.remarks, inputs.patterns = {}, {}, {}, {}
        inputs.of_members, inputs.ensembles, inputs.seams = dict(self.of_members), {}, []
        return inputs

    def for_nest(self, name: str, grid: Grid) -> "Inputs":
        """The inputs of a nest, which read every field again on its grid."""

        def joined(inputs: Inputs) -> Inputs:
            for shared in OF_ALL_GRIDS:
                setattr(inputs, shared, getattr(self, shared))
            return inputs

        def first() -> Inputs:
            inputs = joined(Inputs(self.folder, grid, self.start, self.members))
            inputs.prefix = f"{name}: "
            inputs.read_mask(self.mask)
            return inputs

        return joined(copy(self.once(("nest", name), first)))

    def for_points(self, grid: Grid) -> "Inputs":
        """The inputs of one strip of subgrid points, with a cache of their own."""
        inputs = Inputs(self.folder, grid, self.start, self.members)
        inputs.prefix, inputs.paths, inputs.member = self.prefix, self.paths, self.member
        inputs.periodic, inputs.seed, inputs.normals = self.periodic, self.seed, self.normals
        return inputs

    def chosen(self, key: str, mask: Any) -> np.ndarray:
        """The cells where a field is not zero, or that its polygons cover. Without one, all."""
        if isinstance(mask, PolygonFile) and mask.attribute is None:
            mask = mask.model_copy(update={"value": 1.0})
        if isinstance(mask, PolygonFile | GridFile) and mask.fill is None:
            mask = mask.model_copy(update={"fill": 0.0})
        values = np.abs(self.field(key, 1.0 if mask is None else mask, listed=False))
        return values > 1e-9 * values.max()

    def read_mask(self, mask: Any) -> None:
        """Read `grid.mask`. It comes before any field, since those may have gaps outside it."""
        self.mask = mask
        if mask is None:
            return
        outside = ~self.chosen("grid.mask", mask)
        if outside.all() and self.grid.within is None:
            raise InputError("grid.mask: it is zero in every cell")
        self.grid = replace(self.grid, outside=outside)

    def path(self, file: str) -> Path:
        path = self.once(("path", file), lambda: locate(file, self.folder))
        self.paths[path] = None
        return path

    def once(self, key: Any, read: Callable[[], Any]) -> Any:
        return self._cache.once(self.prefix, key, read)

    def shared(self, key: Any, signature: Any, make: Callable[[], Any]) -> Any:
        """The result of `make`. The first is cached for its `signature`; others are not."""
        first, value = self.once(key, lambda: (signature, make()))
        return value if signature == first else make()

    def classes(self, given: Classes | str | None) -> Classes | None:
        if not isinstance(given, str):
            return given
        return self.once(("classes", given), lambda: read_classes(self.path(given)))

    def digest(self, key: str, values: np.ndarray | bytes) -> None:
        if (key := self.prefix + key) not in self.digests:
            data = (
                values
                if isinstance(values, bytes)
                else np.ascontiguousarray(values, "<f8").tobytes()
            )
            self.digests[key] = hashlib.sha256(data).hexdigest()[:16]

    def drawn(self, key: str, random: GaussianField) -> np.ndarray:
        """This member's draw of a Gaussian random field."""
        self.of_members[key] = None
        self.patterns.setdefault(key, random)
        return random.of(self.normals.of(key, random.count, self.seed, self.member))

    def field(
        self,
        key: str,
        value: Any,
        units: str = "",
        least: float = -np.inf,
        listed: bool = True,
        on_land: np.ndarray | None = None,
    ) -> np.ndarray:
        """A FIELD on the grid's points, as a read-only (y, x) array.

        `on_land` takes the place of an earlier output's surface where that run was dry.
        """
        shared = self._fields.get(key)
        if shared and shared[0] == plain(value) and key not in self.of_members:
            return shared[1]
        shared_with_others = self.member > 0 and key not in self.of_members
        with about(key):
            before, values = self.formulas_of_the_bed, self._field(key, value, units)
            shared_with_others &= before == self.formulas_of_the_bed
            if np.ma.isMaskedArray(values):
                shared_with_others = False
                values = np.where(values.mask, 0.0 if on_land is None else on_land, values.data)
            values = np.broadcast_to(values, self.grid.shape)
            if (
                self.grid.outside is not None
                and (gaps := self.grid.outside & np.isnan(values)).any()
            ):
                values = self.grid.nearest_known(values, gaps)
            for bad, problem in (
                (~np.isfinite(values), "not finite"),
                (np.abs(values) >= 1e30, "too large"),
                (values < least, f"below {least:g}"),
            ):
                if bad.any():
                    row, column = np.unravel_index(bad.argmax(), bad.shape)
                    where = self.grid.where(int(row), int(column))
                    raise InputError(
                        f"{bad.sum():,} values are {problem}, "
                        f"the first {values[row, column]:g} at {where}"
                    )
        if shared_with_others:
            self._fields.setdefault(key, (plain(value), values))
        if listed:
            outside = self.grid.outside
            inside = values if outside is None or outside.all() else values[~outside]
            self.ranges.setdefault(key, (float(inside.min()), float(inside.max()), units))
        return values

    def places(self, formula: Formula) -> dict[str, np.ndarray]:
        """The grid's points, under the names that a formula uses."""
        places = {"x": self.grid.x[None, :], "y": self.grid.y[:, None]}
        if self.grid.sphere:
            if formula.used & {"x", "y"}:
                raise InputError("on a sphere a formula takes lon and lat, and no x or y")
            places = {"lon": places["x"], "lat": places["y"]}
        elif formula.used & {"lon", "lat"}:
            places["lon"], places["lat"] = self.grid.lon_lat
        if "bed" in formula.used:
            if self.bed is None and self.given_bed is None:
                raise InputError("this model has no `bed` for a formula to use")
            self.formulas_of_the_bed += 1
            places["bed"] = (
                self.field("physics.bed", self.given_bed, "m", listed=False)
                if self.bed is None
                else self.bed
            )
        return places

    def _field(self, key: str, value: Any, units: str) -> Any:
        grid = self.grid
        if isinstance(value, float):
            return value
        if isinstance(value, Scaled):
            return value.factor(units) * self._field(key, unlabelled(value), units)
        if isinstance(value, Formula):
            if "bed" in value.used and key.startswith("physics.bed"):
                raise InputError("the bed's own formula cannot use `bed`")
            return value(**self.places(value))
        if isinstance(value, RandomField):
            mean = self._field(key, value.mean, units)
            return self.drawn(key, gaussian_field(value, grid, self.periodic, mean, units))
        if isinstance(value, InitialFile):
            name = key.split(".")[1] if key.startswith("tracers.") else key.removeprefix("initial.")
            stored = self.once(
                ("stored", key),
                lambda: stored_field(value, self.path(value.file), name, self.members),
            )
            if stored:
                return self._stored(key, stored, value, units)
        if has_member_axis(value):
            return self._of_member(key, value, units)
        if isinstance(value, GridFile | PolygonFile | tuple):
            return self._layers(key, value if isinstance(value, tuple) else (value,), units)
        if is_data_array(value) and set(value.dims) <= set(value.coords):
            raster = from_data_array(value, "the DataArray")
            keys = with_crs(value, GridFile(file=""), grid)
            layer = self.once(
                key,
                lambda: read_layer(raster, keys, grid, units, key == "physics.bed", self.blurred),
            )
            values = combined([layer], (keys,), grid)
        elif callable(value):
            values = self.once(key, lambda: np.asarray(value(*np.meshgrid(grid.x, grid.y)), float))
        else:
            values = np.asarray(
                value.transpose(*grid.axes)
                if set(getattr(value, "dims", ())) == set(grid.axes)
                else value,
                float,
            )
            values = grid.inherited(values)
        if values.ndim and values.shape != grid.shape:
            raise InputError(
                f"the array's shape is {values.shape} and the grid's (y, x) is {grid.shape}"
            )
        self.digest(key, values)
        return values

    def _of_member(self, key: str, value: Any, units: str) -> np.ndarray:
        """This member's slice of an initial field. All are checked before the first one runs."""
        if not key.startswith("initial."):
            raise InputError("only an initial field can have a member axis")
        if is_data_array(value):
            value = value.transpose("member", ...)
        require_members(len(value), self.members, "the array")
        if self.member == 0:
            values = np.asarray(value, float)
            for member, own in enumerate(values[: self.members]):
                if not np.isfinite(own).all():
                    raise InputError(f"member {member} has values that are not finite")
            self.digest(key, values)
        if len(value) > 1:
            self.of_members[key] = None
        own = value[self.member if len(value) > 1 else 0]
        if is_data_array(own) and set(own.dims) <= set(own.coords):
            return on_grid(own, GridFile(file=""), self.grid, units, "the DataArray")
        return self._field(key, own, units)

    def _stored(self, key: str, stored: StoredField, file: InitialFile, units: str) -> np.ndarray:
        """A field from an earlier output. A surface is masked where that run was dry."""
        self.remarks[key] = stored.remark
        if key not in self.digests:
            self.digest(key, stored.checksum())
        if len(stored.numbers) > 1:
            self.of_members[key] = None
        return stored.on_grid(self.member, file, self.grid, units, self.share_below)

    def _layers(self, key: str, layers: tuple[Any, ...], units: str) -> np.ndarray:
        grids = tuple(layer for layer in layers if isinstance(layer, GridFile))
        outlines = tuple(layer for layer in layers if isinstance(layer, PolygonFile))
        values, self.remarks[key] = None, ""
        if len(grids) + len(outlines) < len(layers):
            values = np.broadcast_to(self._field(f"{key}[0]", layers[0], units), self.grid.shape)
        if grids:
            values = self._grids(key, grids, units, values)
        if values is None:
            fill = outlines[0].fill
            values = np.full(self.grid.shape, np.nan if fill is None else fill)
        for number, file in enumerate(outlines):
            path, classes = self.path(file.file), self.classes(file.classes)
            read = partial(cover_of, path, file, self.grid, self.first_format, classes)
            cover = self.shared((key, "polygons", number), classes, read)
            self.met[file.file] = self.met.get(file.file) or bool((cover.covering >= 0).any())
            self.digest(f"{key}, polygons {number}", cover.values)
            self.remarks[key] = f"{self.remarks[key]}; {cover.remark}".removeprefix("; ")
            beneath, values = values, laid_over(values, cover, file, units)
            check = partial(warn_of_gaps, self.prefix + key, cover, values - beneath, self.grid)
            self.once((key, "gaps", number), check)
        inside = True if self.grid.outside is None else ~self.grid.outside
        if outlines and (bare := np.isnan(values) & inside).any():
            raise InputError(
                f"nothing lies beneath the polygons, in {bare.sum():,} cells. "
                "Begin a list with a number or a grid, as in [0.04, { file = ... }]."
            )
        return values

    def _layer(self, key: str, file: GridFile, units: str) -> Layer:
        rasters, name = {} if self.rasters is None else self.rasters, (file.file, file.variable)
        if name not in rasters:
            rasters[name] = read_grid(self.path(file.file), file.variable)
        raster = rasters[name]
        if isinstance(file, ClassFile):
            raster = classified(raster, self.classes(file.classes) or {}, file.missing)
            file = file.model_copy(update={"missing": ()})
        layer = read_layer(raster, file, self.grid, units, key == "physics.bed", self.blurred)
        self.met[file.file] = self.met.get(file.file) or bool(layer.placed.share.any())
        return layer

    def _grids(self, key: str, files: tuple[GridFile, ...], units: str, beneath: Any) -> np.ndarray:
        classes = [getattr(file, "classes", None) for file in files]
        layers = self.shared(key, classes, lambda: [self._layer(key, one, units) for one in files])
        self.remarks[key] = "; ".join(layer.remark for layer in layers)
        self.digest(key, np.stack([layer.placed.values * layer.placed.share for layer in layers]))
        self.digest(key + UNITS_OF, np.array([layer.factor for layer in layers]))
        values = combined(layers, files, self.grid, beneath)
        if key == "physics.bed" and self.grid.refined and self.rasters is None and len(layers) > 1:
            from .seams import blending

            change, steps = blending(layers, files)
            self.seams += [] if self.member else steps
            values = values + change
        return values
