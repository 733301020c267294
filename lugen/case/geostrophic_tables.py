"""The tables of the models sqg and qg."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from .forcing_table import Axes
from .places import LayeredPlace
from .side_tables import SIDES
from .sources import (
    GridFile,
    InitialField,
    OptionalForcing,
    PerLayer,
    Source,
    TimeDependentField,
    as_layered_initial_field,
    as_series,
)
from .tables import CaseTables, OutputTable, SchemeTable
from .values import (
    Flag,
    NotNegative,
    Parsed,
    PathText,
    Positive,
    Real,
    Table,
    Whole,
    number_or,
)


def _all_sides(kind: str, model: str) -> Parsed:
    def validate(given: Any) -> None:
        if given and not (
            isinstance(given, Mapping)
            and set(given) <= set(SIDES)
            and list(given.values()).count(kind) == len(given)
        ):
            raise ValueError(f"every side of {model} is {kind!r}; leave this table out")

    return Parsed(validate)


class SQGPhysics(Table):
    stratification: Positive
    hyperviscosity: Annotated[float | Literal["auto"], number_or("auto", least=0)] = "auto"
    drag: NotNegative = 0.0


class SQGInitial(Table):
    buoyancy: InitialField


class SQGForcing(Table):
    buoyancy: OptionalForcing = None


class SQGScheme(SchemeTable):
    integrating_factor: Flag = False
    levy_area: Literal["none", "weak", "conditional"] = "none"
    levy_depth: Annotated[Whole, Field(ge=0, le=14)] | None = None


class SQGCase(CaseTables):
    physics: SQGPhysics
    initial: SQGInitial
    boundaries: Annotated[None, _all_sides("periodic", "sqg")] = None
    forcing: SQGForcing | None = None
    scheme: SQGScheme = SQGScheme.model_construct()


class Stress(Table):
    x: TimeDependentField = 0.0
    y: TimeDependentField = 0.0
    axes: Axes | None = None


def _stress(given: Any) -> Stress | Source:
    is_vector = isinstance(given, Mapping) and not {"file", "value"} & set(given)
    return Stress.model_validate(given) if is_vector else as_series(given)


class QGPhysics(Table):
    thickness: Annotated[list[Positive], Field(min_length=1, max_length=60)]
    reduced_gravity: list[Positive] = Field(default_factory=list)
    coriolis: Real
    beta: Real = 0.0
    wind_stress: Annotated[Stress | Source, Parsed(_stress)] = 0.0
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


def _pressure(given: Any) -> EarlierRun | PerLayer:
    from_run = (
        isinstance(given, Mapping)
        and "file" in given
        and set(given) & set(GridFile.model_fields) == {"file"}
    )
    return EarlierRun.model_validate(given) if from_run else as_layered_initial_field(given)


class QGInitial(Table):
    pressure: Annotated[EarlierRun | PerLayer, Parsed(_pressure)] = 0.0


class QGOutput(OutputTable):
    gauges: dict[str, LayeredPlace] = Field(default_factory=dict)  # type: ignore[assignment]


class QGCase(CaseTables):
    physics: QGPhysics
    initial: QGInitial = QGInitial.model_construct()
    boundaries: Annotated[None, _all_sides("wall", "qg")] = None
    output: QGOutput = QGOutput.model_construct()
