"""The place of a gauge or an inflow, and lines."""

from collections.abc import Mapping
from typing import Annotated, Any, cast

from pydantic import Field

from .values import Flag, Parsed, Real, Table, Whole, as_real, brief


class Point(Table):
    x: Real | None = None
    y: Real | None = None
    lon: Real | None = None
    lat: Real | None = None
    crs: str | int | None = None


Place = tuple[float, float] | Point  # two coordinates are in the grid's own


def _place(given: Any) -> Place:
    if type(given) in (list, tuple) and len(given) == 2:  # quickly, for a million drifters
        x, y = given
        if type(x) is type(y) is float and abs(x) + abs(y) < 1e300:
            return x, y
    if isinstance(given, Mapping):
        place = Point.model_validate(given)
        if place.model_fields_set in ({"x", "y"}, {"x", "y", "crs"}, {"lon", "lat"}):
            return place
    elif not isinstance(given, str) and hasattr(given, "__len__") and len(given) == 2:
        place = Point(x=given[0], y=given[1])
        return cast(tuple[float, float], (place.x, place.y))
    raise ValueError(
        f"must be two coordinates, {{ lon, lat }} or {{ x, y, crs }}, not {brief(given)}"
    )


class InLayer(Table):
    at: Annotated[Place, Parsed(_place)]
    layer: Annotated[Whole, Field(ge=0)] = 0


def _layered_place(given: Any) -> InLayer:
    if isinstance(given, Mapping) and {"at", "layer"} & set(given):
        return InLayer.model_validate(given)
    _place(given)  # so that a refusal names no key that was not written
    return InLayer(at=given)


class OnBed(Table):
    at: Annotated[Place, Parsed(_place)]
    moves_with_bed: Flag = False


def _place_in_water(given: Any) -> Place | OnBed:
    is_table = isinstance(given, Mapping) and {"at", "moves_with_bed"} & set(given)
    return OnBed.model_validate(given) if is_table else _place(given)


def _line(given: Any) -> tuple[tuple[float, ...], ...]:
    """A polyline, whose points are in the grid's own coordinates and may have heights."""
    points = given.tolist() if hasattr(given, "tolist") else given
    is_list = isinstance(points, list | tuple) and all(isinstance(p, list | tuple) for p in points)
    if not is_list or len(points) < 2 or set(map(len, points)) not in ({2}, {3}):
        raise ValueError(
            f"must be a list of two or more points, as in [[0, 5], [40, 5]], not {brief(given)}"
        )
    return tuple(tuple(map(as_real, point)) for point in points)


LineValue = Annotated[tuple[tuple[float, ...], ...], Parsed(_line)]
PlaceValue = Annotated[Place, Parsed(_place)]
PlaceInWater = Annotated[Place | OnBed, Parsed(_place_in_water)]
LayeredPlace = Annotated[InLayer, Parsed(_layered_place)]
