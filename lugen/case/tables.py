"""The tables that every model's case has."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, model_validator

from ..errors import suggest
from .assimilation_table import AssimilationTable
from .places import PlaceValue
from .values import (
    FieldValue,
    Flag,
    LayeredField,
    Moment,
    NotNegative,
    PathText,
    Positive,
    Real,
    SeriesFile,
    Table,
    Whole,
    brief,
    is_data_array,
    number_or,
)

MOST_CELLS = 2**30
MOST_MEMBERS = 1_000_000
MOST_MODES = 500


def as_pair(value: Any) -> Any:
    if isinstance(value, str | Mapping) or not hasattr(value, "__len__") or len(value) != 2:
        raise ValueError(f"must be a list of two numbers, not {brief(value)}")
    return tuple(value)


def _rising(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] >= pair[1]:
        raise ValueError(f"must go from the lower value to the higher, not {list(pair)}")
    return pair


def _odd(window: int) -> int:
    if window % 2 == 0:
        raise ValueError(f"must be an odd number of cells, not {window}")
    return window


Pair = Annotated[tuple[Real, Real], BeforeValidator(as_pair)]
Range = Annotated[Pair, AfterValidator(_rising)]
Count = Annotated[Whole, Field(ge=1)]


def require_one_frame(table: Table) -> None:
    given = [key for key in ("x", "y", "lon", "lat") if getattr(table, key)]
    if given not in (["x", "y"], ["lon", "lat"]):
        raise ValueError("give x and y in metres, or lon and lat in degrees")


class GridTable(Table):
    geometry: Literal["plane", "sphere"] = "plane"
    x: Range | None = None
    y: Range | None = None
    lon: Pair | None = None
    lat: Range | None = None
    crs: str | int | None = None
    mask: FieldValue = None
    cells: Annotated[tuple[Count, Count], BeforeValidator(as_pair)]

    @model_validator(mode="after")
    def _one_frame(self) -> Self:
        require_one_frame(self)
        if self.geometry == "sphere" and (self.x or self.crs is not None):
            raise ValueError("a sphere takes lon and lat in degrees, and no x, y or crs")
        if self.cells[0] * self.cells[1] > MOST_CELLS:
            raise ValueError(
                f"cells = {brief(list(self.cells))} is too large for memory; "
                f"the limit is {MOST_CELLS:,} cells"
            )
        return self


class SchemeTable(Table):
    time: PathText = "ssprk3"
    precision: Literal["float64", "float32"] = "float64"
    cfl: Annotated[Positive, Field(le=1)] = 0.9
    dt: Positive | None = None


class RunTable(Table):
    end: Positive
    members: Annotated[Count, Field(le=MOST_MEMBERS)] = 1
    seed: Annotated[Whole, Field(ge=0, lt=2**128)] = 0
    start: Moment | None = None
    checkpoint_every: NotNegative = 60.0


class OutputTable(Table):
    every: Positive | None = None
    fields: list[str] | None = None
    compress: Flag = True
    gauge_every: Positive | None = None
    gauges: dict[str, PlaceValue] = Field(default_factory=dict)


class NoiseTable(Table):
    kind: str
    amplitude: Annotated[Any, number_or("auto", least=0)] = 1.0
    # For qg alone:
    method: Literal["explicit", "perturbed_points", "perturbed_steps"] | None = None
    compensation: Flag | None = None
    relaxation: NotNegative | None = None
    inversion_tolerance: Annotated[Positive, Field(le=0.01)] | None = None


class WindowNoise(NoiseTable):
    window: Annotated[Whole, Field(ge=3, le=31), AfterValidator(_odd)] = 7
    decorrelation_time: Positive | None = None
    refresh: Annotated[Count, Field(le=10**9)] = 1

    @model_validator(mode="before")
    @classmethod
    def _no_shared_path(cls, given: Any) -> Any:
        if isinstance(given, Mapping) and "path_step" in given:
            raise ValueError(
                "path_step needs a noise that does not depend on the state, "
                f"and {given['kind']} does"
            )
        return given


class SelfSimilarNoise(WindowNoise):
    draws: Annotated[Count, Field(le=200)] = 20
    rank: Count | None = None
    divergence_free: Flag | None = None

    @model_validator(mode="after")
    def _rank_within_draws(self) -> Self:
        if self.rank and self.rank > self.draws:
            raise ValueError(f"rank = {self.rank} exceeds draws = {self.draws}")
        return self


class CoherentNoise(WindowNoise):
    length: Positive | None = None
    # Of the covariance; the draws are new in every step.
    refresh: Annotated[Count, Field(le=10**9)] = 4


class SpectralNoise(NoiseTable):
    variance: NotNegative
    path_step: Positive | None = None
    divergence_free: Literal[True] = True


class VectorTable(Table):
    u: LayeredField = 0.0
    v: LayeredField = 0.0


def _function(value: Any) -> Any:
    if not callable(value):
        raise ValueError(f"must be a Python function of the state, not {brief(value)}")
    return value


def _brownian_path(value: Any) -> Any:
    if isinstance(value, Mapping):
        file = SeriesFile.model_validate(value)
        for key in {"units", "offset", "fill"} & file.model_fields_set:
            raise ValueError(f"a path takes no `{key}`")
        return file
    if is_data_array(value):
        return value
    try:
        array: np.ndarray = np.ma.filled(np.ma.asarray(value, dtype=float), np.nan)
    except (ValueError, TypeError, OverflowError):
        array = np.empty(0)
    if array.ndim not in (2, 3):
        raise ValueError(
            "must be { file = ... }, or an array on (member, time, mode) or (time, mode), "
            f"not {brief(value)}"
        )
    return array


class ModesNoise(NoiseTable):
    modes: Annotated[list[VectorTable], Field(min_length=1, max_length=MOST_MODES)] | None = None
    file: PathText | None = None
    function: Annotated[Any, PlainValidator(_function)] = None
    count: Annotated[Count, Field(le=MOST_MODES)] | None = None  # of the function's modes
    refresh: Annotated[Count, Field(le=10**9)] | None = None
    drift: VectorTable | None = None
    path: Annotated[Any, PlainValidator(_brownian_path)] = None
    path_step: Positive | None = None
    divergence_free: Flag = False

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.modes, self.file, self.function)) != 1:
            raise ValueError("give one of modes = [{ u = ..., v = ... }, ...], file and function")
        if (self.function is None) != (self.count is None):
            raise ValueError("a function, and nothing else, needs the `count` of its modes")
        return self


NOISES: dict[str, type[NoiseTable]] = {
    "self_similar": SelfSimilarNoise,
    "coherent": CoherentNoise,
    "spectral": SpectralNoise,
    "modes": ModesNoise,
}


def as_noise(given: Any) -> NoiseTable | None:
    if given is None:
        return None
    kind = given.get("kind") if isinstance(given, Mapping) else None
    if not isinstance(kind, str) or kind not in NOISES:
        raise ValueError(
            ("`kind` is missing." if kind is None else f"unknown kind {brief(kind)}.")
            + f" {suggest(kind, NOISES)}"
        )
    return NOISES[kind].model_validate(given)


def _no_forcing(given: Any) -> None:
    if given:
        raise ValueError("only the models shallow_water and sqg have this table")


def _only_in_shallow_water(given: Any) -> None:
    if given:
        raise ValueError("only the model shallow_water has this table")


class CaseTables(Table):
    title: str = ""
    model: PathText = "shallow_water"
    grid: GridTable
    physics: Any = None
    initial: Any = None
    boundaries: Any = None
    forcing: Annotated[Any, PlainValidator(_no_forcing)] = None
    earthquake: Annotated[Any, PlainValidator(_only_in_shallow_water)] = None
    nests: Annotated[Any, PlainValidator(_only_in_shallow_water)] = None
    scheme: SchemeTable = SchemeTable.model_construct()
    noise: Annotated[Any, PlainValidator(as_noise)] = None
    assimilation: AssimilationTable | None = None
    run: RunTable
    output: OutputTable = OutputTable.model_construct()

    @model_validator(mode="after")
    def _only_qg_has_methods(self) -> Self:
        for key in ("method", "compensation", "relaxation", "inversion_tolerance"):
            if self.model != "qg" and getattr(self.noise, key, None) is not None:
                raise ValueError(f"noise.{key}: only the model qg can perturb its grid")
        return self

    @model_validator(mode="after")
    def _only_shallow_water_has_a_sphere_or_a_mask(self) -> Self:
        if self.grid.geometry == "sphere" and self.model != "shallow_water":
            raise ValueError("grid.geometry: only the model shallow_water runs on a sphere")
        if self.grid.mask is not None and self.model != "shallow_water":
            raise ValueError("grid.mask: only the model shallow_water takes a mask")
        if self.grid.mask is None and getattr(self.boundaries, "mask", None):
            raise ValueError("boundaries.mask is the edge of a grid.mask, and there is none")
        return self
