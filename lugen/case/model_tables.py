"""The tables that differ from model to model."""

import os
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainValidator, model_validator

from ..geodesy.sphere import eastward
from ..variants import FluxName
from .earthquake_table import EarthquakeTable
from .forcing_table import Axes, WaterForcing
from .nest_table import MOST_NESTS, NestPlace, inheriting
from .places import LayeredPlace
from .side_tables import SIDES, Boundaries
from .sources import (
    ChangingField,
    FieldValue,
    ForcingValue,
    GridFile,
    InitialField,
    as_layered_initial_field,
    as_series,
)
from .tables import CaseTables, OutputTable, SchemeTable
from .values import Flag, NotNegative, PathText, Positive, Real, Table, Whole, number_or

ARRIVAL_THRESHOLD = 0.01  # m


class FiniteVolumeScheme(SchemeTable):
    time: PathText = "two_step"
    order: Annotated[Whole, Field(ge=1, le=2)] = 2
    flux: FluxName = "rusanov"
    noise_dissipation: Literal["minimal", "paper"] = "minimal"


class ShallowWaterScheme(FiniteVolumeScheme):
    space: Literal["finite_volume", "staggered"] = "finite_volume"
    advection: Flag = True
    damping: Annotated[NotNegative, Field(le=1)] | None = None

    @model_validator(mode="after")
    def _keys_of_its_space(self) -> Self:
        if self.space == "finite_volume" and not self.advection:
            raise ValueError('advection = false needs space = "staggered"')
        if self.space == "finite_volume" and self.damping:
            raise ValueError('damping needs space = "staggered"; finite volumes have their own')
        if self.space == "staggered" and (self.time, self.flux) != ("two_step", "rusanov"):
            raise ValueError(
                "the staggered scheme has its own step and discharges; leave time and flux out"
            )
        return self


class NestTable(NestPlace):
    scheme: ShallowWaterScheme


class ShallowWaterOutput(OutputTable):
    arrival_threshold: Positive = ARRIVAL_THRESHOLD
    shoreline: Real | None = None


class LawOutput(OutputTable):
    arrival_threshold: Positive | None = None  # for a subclass of ShallowWater
    shoreline: Real | None = None  # likewise


class ShallowWaterPhysics(Table):
    gravity: Positive = 9.81
    bed: FieldValue = 0.0
    manning: FieldValue = 0.0
    coriolis: Annotated[Any, number_or("latitude")] = 0.0


class ShallowWaterInitial(Table):
    surface: InitialField = None
    depth: InitialField = None
    u: InitialField = 0.0
    v: InitialField = 0.0
    wet: Literal["all", "connected"] | None = None

    @model_validator(mode="after")
    def _one_level(self) -> Self:
        if (self.surface is None) == (self.depth is None):
            raise ValueError("give either surface or depth")
        return self


class ShallowWaterCase(CaseTables):
    physics: ShallowWaterPhysics = ShallowWaterPhysics.model_construct()
    initial: ShallowWaterInitial
    boundaries: Boundaries = Boundaries.model_construct()
    forcing: WaterForcing | None = None
    earthquake: EarthquakeTable | None = None
    nests: Annotated[list[NestTable], Field(max_length=MOST_NESTS)] | None = None
    scheme: ShallowWaterScheme = ShallowWaterScheme.model_construct()
    output: ShallowWaterOutput = ShallowWaterOutput.model_construct()

    @model_validator(mode="before")
    @classmethod
    def _nests_inherit(cls, given: Any) -> Any:
        nests = given.get("nests") if isinstance(given, Mapping) else None
        if isinstance(nests, Mapping):
            raise ValueError("nests: must be a list of tables, each under the heading [[nests]]")
        if not isinstance(nests, list | tuple):
            return given
        return {**given, "nests": [inheriting(nest, given) for nest in nests] or None}

    @model_validator(mode="after")
    def _nests_share_the_program(self) -> Self:
        for number, nest in enumerate(self.nests or ()):
            key, scheme = f"nests[{number}].scheme", nest.scheme
            if scheme.dt is not None:
                raise ValueError(f"{key}.dt: a nest takes the steps that it needs; leave it out")
            if scheme.precision != self.scheme.precision:
                raise ValueError(f"{key}.precision: all grids have that of the case's scheme")
            if scheme.time.endswith(".py") and scheme.time != self.scheme.time:
                raise ValueError(f"{key}.time: a spec file must be the case's scheme.time too")
        return self

    @model_validator(mode="after")
    def _fits_the_geometry(self) -> Self:
        """On a sphere f follows the latitude, and a whole circle of longitude closes."""
        if self.grid.lon is None or self.grid.geometry == "plane":
            if self.physics.coriolis == "latitude":
                raise ValueError('physics.coriolis: "latitude" needs grid.geometry = "sphere"')
            return self
        if self.boundaries.south == "periodic":
            raise ValueError("boundaries: on a sphere, south and north cannot be periodic")
        if "coriolis" not in self.physics.model_fields_set:
            self.__dict__["physics"] = self.physics.model_copy(update={"coriolis": "latitude"})
        west, east = eastward(self.grid.lon)
        if east - west > 360 - 1e-9 and not {"west", "east"} & self.boundaries.model_fields_set:
            closed = dict.fromkeys(("west", "east"), "periodic")
            self.__dict__["boundaries"] = self.boundaries.model_copy(update=closed)
        return self


def _all_sides(kind: str, model: str) -> PlainValidator:
    def validate(given: Any) -> None:
        if given and not (
            isinstance(given, Mapping)
            and set(given) <= set(SIDES)
            and list(given.values()).count(kind) == len(given)
        ):
            raise ValueError(f"every side of {model} is {kind!r}; leave this table out")

    return PlainValidator(validate)


class SQGPhysics(Table):
    stratification: Positive
    hyperviscosity: Annotated[Any, number_or("auto", least=0)] = "auto"
    drag: NotNegative = 0.0


class SQGInitial(Table):
    buoyancy: InitialField


class SQGForcing(Table):
    buoyancy: ForcingValue = None


class SQGScheme(SchemeTable):
    integrating_factor: Flag = False
    levy_area: Literal["none", "weak", "conditional"] = "none"
    levy_depth: Annotated[Whole, Field(ge=0, le=14)] | None = None


class SQGCase(CaseTables):
    physics: SQGPhysics
    initial: SQGInitial
    boundaries: Annotated[Any, _all_sides("periodic", "sqg")] = None
    forcing: SQGForcing | None = None
    scheme: SQGScheme = SQGScheme.model_construct()


class Stress(Table):
    x: ChangingField = 0.0
    y: ChangingField = 0.0
    axes: Axes | None = None


def _stress(given: Any) -> Any:
    is_vector = isinstance(given, Mapping) and not {"file", "value"} & set(given)
    return Stress.model_validate(given) if is_vector else as_series(given)


class QGPhysics(Table):
    thickness: Annotated[list[Positive], Field(min_length=1, max_length=60)]
    reduced_gravity: list[Positive] = Field(default_factory=list)
    coriolis: Real
    beta: Real = 0.0
    wind_stress: Annotated[Any, PlainValidator(_stress)] = 0.0
    ekman_depth: NotNegative = 0.0
    hyperviscosity: NotNegative = 0.0
    slip: NotNegative = 0.2

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len(self.reduced_gravity) != len(self.thickness) - 1:
            raise ValueError(
                "reduced_gravity needs a value for each of the "
                f"{len(self.thickness) - 1} interfaces between layers"
            )
        if self.coriolis == 0:
            raise ValueError("coriolis must not be zero: quasi-geostrophy needs rotation")
        return self


class EarlierRun(Table):
    file: PathText
    time: Real | None = None
    member: Annotated[Whole, Field(ge=0)] | None = None


def _pressure(given: Any) -> Any:
    from_run = (
        isinstance(given, Mapping)
        and "file" in given
        and set(given) & set(GridFile.model_fields) == {"file"}
    )
    return EarlierRun.model_validate(given) if from_run else as_layered_initial_field(given)


class QGInitial(Table):
    pressure: Annotated[Any, PlainValidator(_pressure)] = 0.0


class QGOutput(OutputTable):
    gauges: dict[str, LayeredPlace] = Field(default_factory=dict)


class QGCase(CaseTables):
    physics: QGPhysics
    initial: QGInitial = QGInitial.model_construct()
    boundaries: Annotated[Any, _all_sides("wall", "qg")] = None
    output: QGOutput = QGOutput.model_construct()


class LawCase(CaseTables):
    """The law's own keys are checked once its spec has been read."""

    physics: dict[str, FieldValue] = Field(default_factory=dict)
    initial: dict[str, InitialField] = Field(default_factory=dict)
    boundaries: Boundaries = Boundaries.model_construct()
    scheme: FiniteVolumeScheme = FiniteVolumeScheme.model_construct()
    output: LawOutput = LawOutput.model_construct()


MODELS: dict[str, type[CaseTables]] = {
    "shallow_water": ShallowWaterCase,
    "sqg": SQGCase,
    "qg": QGCase,
}


def tables_for(model: Any) -> type[CaseTables] | None:
    name = os.fspath(model) if isinstance(model, str | os.PathLike) else ""
    return LawCase if name.endswith(".py") else MODELS.get(name)
