"""The table [assimilation]."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, create_model, model_validator

from .sources import SeriesFile
from .values import Flag, NotNegative, Parsed, PathText, Positive, Table, Whole, as_real, brief

FILTER_KEYS = ("every", "reach", "inflation")


def _name(value: Any) -> Any:
    """A gauge's name as text, since a buoy's is written as a number."""
    return str(value) if isinstance(value, int) and not isinstance(value, bool) else value


def _deviations_or_false(value: Any) -> float | Literal[False]:
    if value is not False and as_real(value) < 1:
        raise ValueError(f"must be false, or at least 1 standard deviation, not {brief(value)}")
    return value and float(value)


_RECORD: dict[str, Any] = {
    "gauge": (Annotated[str, BeforeValidator(_name)] | None, None),
    "error": (Positive | None, None),
    "correlation_time": (Positive | None, None),
    "from": (NotNegative | None, None),
    "until": (NotNegative | None, None),
    "withheld": (Flag, False),
    "detide": (Flag | None, None),
}
Record: Any = create_model("Record", __base__=SeriesFile, **_RECORD)


class AssimilationTable(Table):
    method: Literal["smoother", "filter"]
    observations: Annotated[list[Record], Field(min_length=1, max_length=10_000)]
    iterations: Annotated[Whole, Field(ge=1, le=30)] | None = None
    responses: PathText | None = None
    every: Positive | None = None
    reach: Positive | None = None
    inflation: Annotated[NotNegative, Field(le=1)] | None = None
    outliers: Annotated[float | Literal[False] | None, Parsed(_deviations_or_false)] = None

    @model_validator(mode="after")
    def _keys_of_its_method(self) -> Self:
        for key in FILTER_KEYS if self.method == "smoother" else ("iterations", "responses"):
            if getattr(self, key) is not None:
                raise ValueError(f"the {self.method} has no `{key}`")
        if self.method == "filter" and self.every is None:
            raise ValueError("the filter needs `every`, the seconds between two updates")
        for number, record in enumerate(self.observations):
            if record.error is None and not record.withheld:
                raise ValueError(f"observations[{number}] needs its `error`, a standard deviation")
        if all(record.withheld for record in self.observations):
            raise ValueError("every record is withheld")
        return self
