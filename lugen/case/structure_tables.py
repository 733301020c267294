"""The tables of `[[structures]]`."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, TypeAdapter, create_model, model_validator

from ..errors import suggest
from .places import LineValue, PlaceValue
from .values import (
    Flag,
    NotNegative,
    Parsed,
    PathText,
    Positive,
    Real,
    Table,
    as_real,
    brief,
    number_or_name,
)

MOST_STRUCTURES = 10_000


class Breach(Table):
    at: PlaceValue | None = None
    along: NotNegative | None = None  # m from the line's first point
    width: NotNegative
    sill: Real | None = None
    start: Real | None = None
    level: Real | None = None
    duration: NotNegative = 0.0

    @model_validator(mode="after")
    def _one_place_and_one_cause(self) -> Self:
        if (self.at is None) == (self.along is None):
            raise ValueError("give its place as either `at` or `along`")
        if (self.start is None) == (self.level is None):
            raise ValueError("give either the time of its `start` or the `level` that opens it")
        return self


_Breaches = TypeAdapter(list[Breach], config={"defer_build": True})


def _breaches(given: Any) -> Breach | list[Breach]:
    is_list = isinstance(given, list | tuple)
    return _Breaches.validate_python(list(given)) if is_list else Breach.model_validate(given)


class Levee(Table):
    kind: Literal["levee"]
    name: str | None = None
    line: LineValue | None = None
    file: PathText | None = None
    layer: str | None = None
    crs: str | int | None = None
    crest: Annotated[float | str | None, Parsed(number_or_name)] = None
    units: str | None = None
    offset: Real = 0.0
    coefficient: Annotated[Positive, Field(le=2)] = 1.0
    breach: Annotated[Breach | list[Breach] | None, Parsed(_breaches)] = None

    @property
    def breaches(self) -> list[Breach]:
        return [self.breach] if isinstance(self.breach, Breach) else self.breach or []

    @model_validator(mode="after")
    def _has_a_line_and_a_crest(self) -> Self:
        if (self.line is None) == (self.file is None):
            raise ValueError("give either `line` or `file`")
        if self.line and (self.layer or isinstance(self.crest, str)):
            raise ValueError("a `layer`, or a `crest` that names an attribute, needs a `file`")
        if self.line and (self.crest is None) == (len(self.line[0]) == 2):
            raise ValueError("give either a `crest`, or a height as the third number of each point")
        return self


def _inverts(given: Any) -> float | tuple[float, ...]:
    if not isinstance(given, list | tuple):
        return as_real(given)
    if len(given) != 2:
        raise ValueError(f"must be a level, or one for each end, not {brief(given)}")
    return tuple(map(as_real, given))


class _Culvert(Table):
    kind: Literal["culvert"]
    name: str | None = None
    diameter: Positive | None = None
    width: Positive | None = None
    height: Positive | None = None
    invert: Annotated[float | tuple[float, ...] | None, Parsed(_inverts)] = None
    length: Positive | None = None
    manning: Annotated[NotNegative, Field(le=1)] = 0.013
    flap: Flag = False

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        given = {key for key in ("diameter", "width", "height") if getattr(self, key)}
        if given not in ({"diameter"}, {"width", "height"}):
            raise ValueError("give either a `diameter`, or a `width` and a `height`")
        return self


class _Pump(Table):
    kind: Literal["pump"]
    name: str | None = None
    discharge: NotNegative
    start_level: Real | None = None
    stop_level: Real | None = None

    @model_validator(mode="after")
    def _stops_below_its_start(self) -> Self:
        if None not in (self.start_level, self.stop_level) and self.stop_level > self.start_level:  # type: ignore[operator]
            raise ValueError("`stop_level` must not be above `start_level`")
        return self


_ENDS: dict[str, Any] = {"from": (PlaceValue, ...), "to": (PlaceValue, ...)}
Culvert = create_model("Culvert", __base__=_Culvert, **_ENDS)
Pump = create_model("Pump", __base__=_Pump, **_ENDS)
Structure = Levee | _Culvert | _Pump
KINDS: dict[str, type[Structure]] = {"levee": Levee, "culvert": Culvert, "pump": Pump}


def as_structure(given: Any) -> Structure:
    kind = given.get("kind") if isinstance(given, Mapping) else None
    if not isinstance(kind, str) or kind not in KINDS:
        advice = suggest(kind, KINDS) + " A road or a wall is a levee too."
        raise ValueError(
            f"must be a table with a known `kind`, not {brief(kind or given)}. {advice}"
        )
    return KINDS[kind].model_validate(given)


StructureValue = Annotated[Structure, Parsed(as_structure)]
