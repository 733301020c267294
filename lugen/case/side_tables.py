"""The table [boundaries]."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import TypeAdapter, create_model, model_validator

from ..errors import suggest
from .places import PlaceValue
from .sources import LevelsFile, OptionalField, OptionalSeries, SeriesValue, Source, as_series
from .values import Parsed, Positive, Real, Table, as_real, brief

SIDES = ("west", "east", "south", "north")


class PointLevels(Table):
    points: list[PlaceValue]
    series: list[SeriesValue]

    @model_validator(mode="after")
    def _a_series_for_each_point(self) -> Self:
        if len(self.points) != len(self.series) or not self.points:
            raise ValueError(f"there are {len(self.points)} points and {len(self.series)} series")
        return self


def _levels(given: Any) -> Source | PointLevels:
    if isinstance(given, Mapping) and {"points", "series"} & set(given):
        return PointLevels.model_validate(given)
    if isinstance(given, Mapping) and {"member", "crs"} & set(given):
        return LevelsFile.model_validate(given)
    return as_series(given)


OptionalLevels = Annotated[Source | PointLevels | None, Parsed(_levels)]


class ForcedSide(Table):
    surface: OptionalLevels = None
    incoming: OptionalLevels = None
    sea: OptionalLevels = None
    level: OptionalLevels = None
    response: Positive | None = None  # s; it goes with `level`
    discharge: OptionalSeries = None
    outflow: Positive | None = None
    tracers: dict[str, SeriesValue] | None = None  # the concentrations of what comes in

    @model_validator(mode="after")
    def _response_of_a_level(self) -> Self:
        if self.response is not None and self.level is None:
            raise ValueError("response goes with level")
        if self.tracers and self.outflow is not None:
            raise ValueError("no water comes in by an outflow, so it takes no tracers")
        return self


GivenSide = str | ForcedSide | tuple[ForcedSide, ...]  # a plain kind, a forced side, or parts
PLAIN_SIDES = ("wall", "periodic", "open", "outflow")


def _slope_or_true(value: Any) -> float:
    if value is not True and as_real(value) <= 0:
        raise ValueError(f"must be true, or a slope above 0, not {brief(value)}")
    return value if value is True else float(value)


_PART: dict[str, Any] = {
    "open": (Literal[True] | None, None),
    "outflow": (Annotated[float | None, Parsed(_slope_or_true)], None),
}
_SPAN: dict[str, Any] = {"from": (Real, ...), "to": (Real, ...)}
Part = create_model("Part", __base__=ForcedSide, **_SPAN, **_PART)
EdgePart = create_model("EdgePart", __base__=ForcedSide, where=(OptionalField, None), **_PART)
_EdgeParts = TypeAdapter(list[EdgePart], config={"defer_build": True})  # type: ignore[valid-type]
_Parts = TypeAdapter(list[Part])  # type: ignore[valid-type]


def _kinds(side: ForcedSide) -> set[str]:
    return side.model_fields_set - {"from", "to", "where", "response", "tracers"}


def kind_of(side: str | ForcedSide) -> str:
    """The kind of a side or of a part, such as "wall", "level" or "discharge"."""
    return side if isinstance(side, str) else min(_kinds(side))


def span_of(part: Any) -> tuple[float, float]:
    return getattr(part, "from"), part.to


def _parts(given: Any) -> tuple[ForcedSide, ...]:
    parts: list[Any] = _Parts.validate_python(list(given))
    for part in parts:
        if len(_kinds(part)) != 1:
            raise ValueError(
                "a part has from, to, and one of "
                "level, surface, incoming, sea, discharge, "
                "outflow and open"
            )
        if span_of(part)[0] >= span_of(part)[1]:
            raise ValueError(f"`from` must be below `to`, not {list(span_of(part))}")
    for first, second in pairwise(sorted(map(span_of, parts))):
        if second[0] < first[1]:
            raise ValueError(f"the parts {list(first)} and {list(second)} overlap")
    return tuple(parts)


def _mask_edge(given: Any) -> GivenSide:
    if isinstance(given, list | tuple):
        parts: list[Any] = _EdgeParts.validate_python(list(given))
        if any(len(_kinds(part)) != 1 for part in parts):
            raise ValueError(
                "a part has `where`, and one of level, surface, incoming, sea, discharge, "
                "outflow and open"
            )
        return tuple(parts) or "wall"
    if isinstance(given, Mapping) and list(given) == ["outflow"]:
        return ForcedSide.model_validate(given)
    if not isinstance(given, str) or given not in ("wall", "outflow"):
        raise ValueError(
            'must be "wall", "outflow", { outflow = SLOPE }, or a list of parts such as '
            f"[{{ where = FIELD, level = 0.5 }}], not {brief(given)}"
        )
    return given


def _side(given: Any) -> GivenSide:
    if isinstance(given, list | tuple):
        return _parts(given) or "wall"
    if isinstance(given, Mapping) and {"from", "to"} & set(given):
        raise ValueError("parts of a side are a list, as in [{ from = 0, to = 1, discharge = 2 }]")
    if isinstance(given, Mapping):
        side = ForcedSide.model_validate(given)
        if len(_kinds(side)) != 1:
            raise ValueError("give one of level, surface, incoming, sea, discharge and outflow")
        return side
    if not isinstance(given, str) or given not in PLAIN_SIDES:
        advice = suggest(given, PLAIN_SIDES)
        raise ValueError(
            f"unknown side {brief(given)}. {advice} A forced side is written {{ surface = ... }}."
        )
    return given


SideValue = Annotated[GivenSide, Parsed(_side)]


class Boundaries(Table):
    west: SideValue = "wall"
    east: SideValue = "wall"
    south: SideValue = "wall"
    north: SideValue = "wall"
    mask: Annotated[GivenSide | None, Parsed(_mask_edge)] = None

    @model_validator(mode="after")
    def _periodic_in_pairs(self) -> Self:
        for a, b in (SIDES[:2], SIDES[2:]):
            if (getattr(self, a) == "periodic") != (getattr(self, b) == "periodic"):
                raise ValueError(f"{a} and {b} must both be periodic, or neither")
        return self


def edge_parts_of(boundaries: Boundaries) -> tuple[ForcedSide, ...]:
    return boundaries.mask if isinstance(boundaries.mask, tuple) else ()
