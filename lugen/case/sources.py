"""Where a field or a series comes from: a number, a formula, an array or a file."""

from collections.abc import Callable, Hashable, Mapping
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any, Literal, Protocol, Self, TypeGuard

import numpy as np
from pydantic import Field, model_validator

from ..errors import InputError
from ..geodesy.tides import CONSTITUENTS
from ..io.columns import NUMBER
from ..io.series import Records, read_records
from ..io.shapes import SUFFIXES as POLYGON_SUFFIXES
from ..io.units import convertible, to_si
from ..io.zones import zone_named
from ..version import FORMAT_VERSION
from .formula import Formula
from .values import (
    Flag,
    NotNegative,
    Parsed,
    PathText,
    Positive,
    Real,
    Table,
    Whole,
    as_path,
    as_real,
    brief,
    is_number,
    number_or,
    number_or_name,
    refused,
)

PLACE = "x", "y", "lon", "lat", "bed"  # what a formula knows of a point


def _markers(value: Any) -> tuple[float | str, ...]:
    listed = value if isinstance(value, list | tuple) else [value]
    if not all(isinstance(marker, str) or is_number(marker) for marker in listed):
        raise ValueError(
            "must be a number or a word that marks missing values, or a list of them, "
            f"not {brief(value)}"
        )
    return tuple(
        _number_if_one(marker) if isinstance(marker, str) else float(marker)
        for marker in listed
        if marker == marker
    )


def _number_if_one(text: str) -> float | str:
    return (
        float(text.replace(",", "."))
        if NUMBER.fullmatch(text) and "d" not in text.lower()
        else text
    )


def _zone(name: Any) -> str:
    if not isinstance(name, str) or zone_named(name) is None:
        raise ValueError(
            f'must be a zone such as "America/New_York", "+09:00" or "UTC", not {brief(name)}'
        )
    return name


class File(Table):
    file: PathText
    variable: str | int | None = None
    units: str | None = None
    scale: Real = 1.0
    offset: Real | None = None
    missing: Annotated[tuple[float | str, ...] | None, Parsed(_markers)] = None


class SeriesFile(File):
    timezone: Annotated[str | None, Parsed(_zone)] = None
    time_units: str | None = None
    fill: Literal["linear"] | None = None
    decimal: Literal[".", ","] | None = None

    def read(
        self, path: Path, start: datetime | None, first_format: int = FORMAT_VERSION
    ) -> Records:
        keys = self.missing, self.timezone, self.time_units, self.decimal
        return read_records(path, start, *keys, first_format)


class GridFile(File):
    positive: Literal["up", "down"] | None = None
    fill: Annotated[float | Literal["nearest"] | None, number_or("nearest")] = None
    crs: str | int | None = None


def _classes(given: Any) -> dict[str, float] | str:
    if isinstance(given := as_path(given), str):
        return given
    if not isinstance(given, Mapping) or not given:
        raise ValueError(f"must be a table such as {{ 10 = 0.12 }}, or a file, not {brief(given)}")
    return {str(code): as_real(value) for code, value in given.items()}


class ClassFile(GridFile):
    """A map of classes, such as those of land use."""

    classes: Annotated[dict[str, float] | str, Parsed(_classes)]


class LevelsFile(SeriesFile):
    """A file of a larger model's water levels, on its grid or at its stations."""

    member: Annotated[Whole, Field(ge=0)] | None = None
    crs: str | int | None = None


class InitialFile(GridFile):
    time: Real | None = None
    member: Annotated[Whole, Field(ge=0)] | None = None


class ForcingFile(GridFile):
    """The file of a forcing. Its name and content tell whether it is a grid or a series."""

    timezone: Annotated[str | None, Parsed(_zone)] = None
    time_units: str | None = None
    fill: Literal["linear", "nearest"] | Real | None = None  # type: ignore[assignment]
    decimal: Literal[".", ","] | None = None


def _as_given(value: Any) -> Any:
    """Leave a nested value unparsed, for the enclosing key, which knows its allowed forms."""
    return value


class Scaled(Table):
    value: Annotated["Source", Parsed(_as_given)]
    scale: Real = 1.0
    units: str | None = None

    def factor(self, si: str) -> float:
        if self.units is not None and not convertible(si):
            raise InputError("`units` cannot convert this quantity; use `scale`")
        return self.scale * to_si(self.units, si, "units")


class PolygonFile(Table):
    file: PathText
    layer: str | None = None
    value: Real | None = None
    add: Annotated[float | str | None, Parsed(number_or_name)] = None
    variable: str | None = None
    units: str | None = None
    scale: Real = 1.0
    fill: Real | None = None
    crs: str | int | None = None
    classes: Annotated[dict[str, float] | str | None, Parsed(_classes)] = None

    @property
    def attribute(self) -> str | None:
        return self.add if isinstance(self.add, str) else self.variable

    @model_validator(mode="after")
    def _one_value(self) -> Self:
        if sum(key is not None for key in (self.value, self.add, self.variable)) > 1:
            raise ValueError('give one of value, add and variable; add = "NAME" adds an attribute')
        if self.classes is not None and self.attribute is None:
            raise ValueError("`classes` needs the `variable` that holds each polygon's class")
        return self


def _constituents(given: Any) -> dict[str, tuple[float, float]]:
    if not isinstance(given, Mapping) or not given:
        raise ValueError(f"must be a table such as {{ M2 = [0.8, 10.0] }}, not {brief(given)}")
    for name, pair in given.items():
        if str(name).upper() not in CONSTITUENTS:
            raise ValueError(
                f"unknown constituent {brief(name)}. Known: {', '.join(CONSTITUENTS)}."
            )
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise ValueError(f"{name} must be [amplitude, phase in degrees], not {brief(pair)}")
    return {name: (as_real(pair[0]), as_real(pair[1])) for name, pair in given.items()}


class Tide(Table):
    tide: Annotated[dict[str, tuple[float, float]], Parsed(_constituents)]
    phases: Literal["greenwich", "start"] | None = None
    scale: Real = 1.0
    offset: Real = 0.0


class RandomField(Table):
    deviation: NotNegative
    correlation_length: Positive  # in seconds, for a series
    mean: Annotated["Source", Parsed(_as_given)] = 0.0
    relative: Flag = False  # the deviation is that of the logarithm


class Labelled(Protocol):
    """An xarray.DataArray. A run imports xarray only if it is given one."""

    dims: tuple[Hashable, ...]
    coords: Mapping[Hashable, Any]

    def __getattr__(self, name: str) -> Any: ...

    def __getitem__(self, key: Any) -> Any: ...


Layer = (
    float
    | Formula
    | File
    | PolygonFile
    | Tide
    | Scaled
    | RandomField
    | np.ndarray
    | Labelled
    | Callable[..., Any]
)
Source = Layer | tuple[Layer, ...]  # or several layers, each over the ones before it
PerLayer = Source | list[Source]


def _is_polygons(value: Any) -> bool:
    file = as_path(value.get("file")) if isinstance(value, Mapping) else None
    return isinstance(file, str) and file.lower().endswith(POLYGON_SUFFIXES)


def _layers(given: Any) -> tuple[Layer, ...]:
    """A list of layers: a background value, then grids, then polygons."""
    layers: list[Any] = []
    for layer in given:
        if _is_polygons(layer):
            layers.append(PolygonFile.model_validate(layer))
        elif not layers and not (isinstance(layer, Mapping) and "file" in layer):
            layers.append(as_field(layer))
        elif layers and isinstance(layers[-1], PolygonFile):
            raise ValueError("polygons must be the last of the layers")
        else:
            has_classes = isinstance(layer, Mapping) and "classes" in layer
            layers.append((ClassFile if has_classes else GridFile).model_validate(layer))
    return tuple(layers)


def is_data_array(value: Any) -> TypeGuard[Labelled]:
    return hasattr(value, "dims") and hasattr(value, "coords")


def unlabelled(scaled: Scaled) -> Source:
    """The inner value, without a DataArray's own units if the case's `units` overrule them."""
    if scaled.units is not None and is_data_array(scaled.value):
        return scaled.value.assign_attrs(units="")
    return scaled.value


def as_array(value: Any) -> np.ndarray:
    """An array of floats with NaN where it is masked, or an empty one if the value is none."""
    try:
        return np.ma.filled(np.ma.asarray(value, dtype=float), np.nan)
    except (ValueError, TypeError, OverflowError):
        return np.empty(0)


def unscaled(value: Any) -> Any:
    return value.value if isinstance(value, Scaled) else value


def _source(value: Any, variables: tuple[str, ...], file: type[File]) -> Source:
    if is_number(value):
        return as_real(value)
    if isinstance(value, str):
        return Formula(value, variables)
    if _is_polygons(value) and issubclass(file, GridFile):
        return PolygonFile.model_validate(value)
    if isinstance(value, Mapping) and "tide" in value and file is SeriesFile:
        return Tide.model_validate(value)
    if isinstance(value, Mapping) and {"deviation", "correlation_length"} & set(value):
        random = RandomField.model_validate(value)
        return random.model_copy(update={"mean": _source(random.mean, variables, file)})
    if isinstance(value, Mapping) and "value" in value and "file" not in value:
        scaled = Scaled.model_validate(value)
        if scaled.units is not None and isinstance(scaled.value, Mapping | tuple):
            raise ValueError("`units` belongs beside `file`")
        return scaled.model_copy(update={"value": _source(scaled.value, variables, file)})
    if isinstance(value, Mapping) and "classes" in value and issubclass(file, GridFile):
        return ClassFile.model_validate(value)
    if isinstance(value, Mapping):
        return file.model_validate(value)
    if (
        issubclass(file, GridFile)
        and isinstance(value, list | tuple)
        and any(isinstance(layer, Mapping) for layer in value[:2])
    ):
        return _layers(value)
    if is_data_array(value) or callable(value):
        return value
    if isinstance(value, np.ndarray | list | tuple):
        array = as_array(value)
        if array.ndim == 2 or (array.ndim == 3 and file is InitialFile):
            return array
    raise ValueError(f"must be a number, a formula or {{ file = ... }}, not {refused(value)}")


def as_field(value: Any) -> Source:
    return _source(value, PLACE, GridFile)


def as_time_dependent_field(value: Any) -> Source:
    return _source(value, (*PLACE, "t"), GridFile)


def as_series(value: Any) -> Source:
    return _source(value, ("t",), SeriesFile)


def as_forcing(value: Any) -> Source:
    return _source(value, (*PLACE, "t"), ForcingFile)


def _is_per_layer(value: Any) -> bool:
    return isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim == 3)


def as_layered_field(value: Any) -> PerLayer:
    """One field, or a list with a field for each layer. They may change in time."""
    return (
        list(map(as_time_dependent_field, value))
        if _is_per_layer(value)
        else as_time_dependent_field(value)
    )


def as_initial_field(value: Any) -> Source:
    """A field that may also have a first axis of members, or come from an earlier output."""
    return _source(value, PLACE, InitialFile)


def as_layered_initial_field(value: Any) -> PerLayer:
    """An initial field, or one for each layer. An array is ([member,] layer, y, x)."""
    if is_data_array(value) and "layer" in value.dims:
        return [value.isel(layer=layer) for layer in range(value.sizes["layer"])]
    if isinstance(value, np.ndarray) and value.ndim == 4:
        value = list(value.swapaxes(0, 1))
    return list(map(as_initial_field, value)) if _is_per_layer(value) else as_initial_field(value)


InitialField = Annotated[Source, Parsed(as_initial_field)]
FieldValue = Annotated[Source, Parsed(as_field)]
LayeredField = Annotated[PerLayer, Parsed(as_layered_field)]
SeriesValue = Annotated[Source, Parsed(as_series)]
TimeDependentField = Annotated[Source, Parsed(as_time_dependent_field)]
ForcingValue = Annotated[Source, Parsed(as_forcing)]
# For keys that may be left out. Unlike `FieldValue | None`, they refuse a None that is given.
OptionalInitialField = Annotated[Source | None, Parsed(as_initial_field)]
OptionalField = Annotated[Source | None, Parsed(as_field)]
OptionalSeries = Annotated[Source | None, Parsed(as_series)]
OptionalForcing = Annotated[Source | None, Parsed(as_forcing)]
