"""The plain values that a case holds, and the base of its tables."""

import math
import numbers
import os
from collections.abc import Callable, Mapping
from datetime import date, datetime
from typing import Annotated, Any, cast

import numpy as np
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, model_validator
from pydantic_core import PydanticCustomError, core_schema

from ..errors import suggest
from ..io.dates import in_utc
from .formula import Formula


class Parsed(PlainValidator):
    """A validator that alone makes the value, so that pydantic builds no schema for its type."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(cast(Callable[[Any], Any], self.func))


class Table(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, given: Any) -> Any:
        if not isinstance(given, Mapping | cls):
            raise ValueError(
                f"must be a table with the keys {', '.join(cls.model_fields)}, not {brief(given)}"
            )
        for key in given if isinstance(given, Mapping) else ():
            if key not in cls.model_fields:
                context = {"key": str(key), "advice": suggest(key, cls.model_fields)}
                raise PydanticCustomError("unknown_key", "unknown key. {advice}", context)
        return given


def brief(value: Any) -> str:
    text = repr(value) if not isinstance(value, int) or abs(value) < 10**40 else "a huge number"
    return text if len(text) <= 60 else text[:57] + "..."


def refused(value: Any) -> str:
    """A refused value in words, with a hint if a list stands in the place of a number."""
    hint = ". One value for each member is written { values = [...] }"
    return brief(value) + (hint if isinstance(value, list) else "")


def is_number(value: Any) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def as_real(value: Any) -> float:
    if not is_number(value) or not abs(value) < 1e300 or not math.isfinite(value):
        raise ValueError(f"must be a finite number, not {refused(value)}")
    return float(value)


def _whole(value: Any) -> int:
    if not is_number(value) or not isinstance(value, numbers.Integral):
        raise ValueError(f"must be a whole number, not {brief(value)}")
    return int(value)


def _moment(value: Any) -> datetime:
    try:
        return in_utc(
            datetime.fromisoformat(value.isoformat() if isinstance(value, date) else str(value))
        )
    except (ValueError, OverflowError):
        raise ValueError(
            f"must be a date such as 2011-03-11T05:46:00, not {brief(value)}"
        ) from None


def number_or_name(value: Any) -> float | str:
    return value if isinstance(value, str) else as_real(value)


def as_path(value: Any) -> Any:
    return os.fspath(value) if isinstance(value, os.PathLike) else value


Real = Annotated[float, BeforeValidator(as_real)]
Positive = Annotated[float, Field(gt=0), BeforeValidator(as_real)]
NotNegative = Annotated[float, Field(ge=0), BeforeValidator(as_real)]
Whole = Annotated[int, BeforeValidator(_whole)]
Count = Annotated[Whole, Field(ge=1)]
Flag = Annotated[bool, Field(strict=True)]
Moment = Annotated[datetime, Parsed(_moment)]
PathText = Annotated[str, BeforeValidator(as_path)]


def number_or(word: str, least: float = -math.inf) -> Parsed:
    def validate(value: Any) -> float | str:
        if not (
            value == word
            if isinstance(value, str)
            else is_number(value) and least <= value < math.inf
        ):
            raise ValueError(
                f'must be "{word}" or a number{"" if least < 0 else " that is not negative"}'
            )
        return value if isinstance(value, str) else as_real(value)

    return Parsed(validate)


def plain(value: Any) -> Any:
    """A table or value as JSON holds it. Arrays and functions are only named."""
    if type(value) is float:
        return value
    if isinstance(value, Table):
        return {key: plain(item) for key, item in value if item is not None}
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, Formula):
        return value.text
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, str | int | float):
        return value
    return "<function>" if callable(value) else "<array>"
