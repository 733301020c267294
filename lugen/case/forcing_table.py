"""The table [forcing] of shallow water."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from .places import PlaceValue
from .sources import (
    ForcingFile,
    ForcingValue,
    OptionalField,
    OptionalForcing,
    Scaled,
    SeriesValue,
    Source,
    as_field,
    as_forcing,
)
from .values import (
    NotNegative,
    Parsed,
    PathText,
    Positive,
    Real,
    Table,
    brief,
    is_number,
    number_or,
)

MOST_INFLOWS = 1000
Drag = float | Literal["garratt"]
Axes = Literal["earth", "file", "grid"]


def _accumulated(value: Any) -> float | str:
    if is_number(value) and 0 < value < 1e9:
        return float(value)
    if not isinstance(value, str) or value not in ("interval", "running"):
        raise ValueError(
            f'must be "interval", "running" or a number of seconds, not {brief(value)}'
        )
    return value


Accumulated = Annotated[float | Literal["interval", "running"] | None, Parsed(_accumulated)]


class Accumulation(Table):
    """What period each value of a record of rain covers."""

    accumulated: Accumulated = None
    resets_every: Positive | None = None

    @model_validator(mode="after")
    def _resets_are_of_running_totals(self) -> Self:
        if self.resets_every is not None and self.accumulated != "running":
            raise ValueError('`resets_every` needs accumulated = "running"')
        return self


class RainFile(Accumulation, ForcingFile):
    pass


class RainValue(Accumulation, Scaled):
    pass


def _rain(given: Any) -> Source:
    if not isinstance(given, Mapping) or not set(given) & set(Accumulation.model_fields):
        return as_forcing(given)
    if "file" in given:
        return RainFile.model_validate(given)
    rain = RainValue.model_validate(given)
    return rain.model_copy(update={"value": as_forcing(rain.value)})


class WindTable(Table):
    u: ForcingValue = 0.0
    v: ForcingValue = 0.0
    axes: Axes | None = None
    drag: Annotated[Drag | None, number_or("garratt", least=0)] = None


class StormTable(Table):
    file: PathText
    name: str | None = None
    radius_scale: Positive = 1.0
    wind_scale: NotNegative = 1.0
    track_shift: Annotated[Real, Field(ge=-3e6, le=3e6)] = 0.0
    inflow_angle: Annotated[Real, Field(ge=-90, le=90)] = 0.0


class Inflow(Table):
    at: PlaceValue
    radius: NotNegative = 0.0
    discharge: SeriesValue
    tracers: dict[str, SeriesValue] | None = None  # their concentrations


class Soil(Table):
    curve_number: OptionalField = None
    conductivity: OptionalField = None
    suction: OptionalField = None
    deficit: OptionalField = None

    @model_validator(mode="after")
    def _one_law(self) -> Self:
        if self.model_fields_set not in ({"curve_number"}, {"conductivity", "suction", "deficit"}):
            raise ValueError(
                "give either a curve_number, or Green and Ampt's conductivity, suction and deficit"
            )
        return self


def _infiltration(given: Any) -> Source | Soil:
    is_soil = isinstance(given, Mapping) and set(given) & set(Soil.model_fields)
    return Soil.model_validate(given) if is_soil else as_field(given)


class WaterForcing(Table):
    rain: Annotated[Source | None, Parsed(_rain)] = None
    infiltration: Annotated[Source | Soil | None, Parsed(_infiltration)] = None
    inflows: Annotated[list[Inflow], Field(max_length=MOST_INFLOWS)] | None = None
    wind: WindTable | None = None
    pressure: OptionalForcing = None
    bed_motion: OptionalForcing = None
    storm: StormTable | None = None
    drag: Annotated[Drag | None, number_or("garratt", least=0)] = None
    air_density: Positive = 1.15
    water_density: Positive = 1025.0
    ambient_pressure: NotNegative = 101300.0

    @property
    def drag_law(self) -> Drag:
        """The key may stand in the table or beside the wind's components."""
        given: tuple[Drag | None, ...] = (
            self.drag,
            self.wind.drag if self.wind else None,
            "garratt",
        )
        return next(drag for drag in given if drag is not None)

    @model_validator(mode="after")
    def _one_drag(self) -> Self:
        if self.drag is not None and self.wind and self.wind.drag is not None:
            raise ValueError("give drag or wind.drag, and not both")
        if self.drag_law != "garratt" and self.drag_law > 0.1:
            raise ValueError(f"a drag of {self.drag_law:g} is impossible; it is usually near 0.002")
        return self
