"""The table [drifters]."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from .places import PlaceValue
from .values import NotNegative, PathText, Table, Whole

MOST_DRIFTERS = 1_000_000


def _as_list(given: Any) -> Any:
    return given.tolist() if hasattr(given, "tolist") else given


class DriftersTable(Table):
    at: Annotated[
        Annotated[list[PlaceValue], Field(min_length=1, max_length=MOST_DRIFTERS)] | None,
        BeforeValidator(_as_list),
    ] = None
    file: PathText | None = None
    crs: str | int | None = None  # of the file
    start: NotNegative = 0.0
    windage: Annotated[NotNegative, Field(le=1)] = 0.0
    layer: Annotated[Whole, Field(ge=0)] = 0

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.at is None) == (self.file is None):
            raise ValueError("give either at = [[x, y], ...] or a file")
        if self.crs is not None and self.file is None:
            raise ValueError("crs is that of a file. A place of `at` may be { x, y, crs }.")
        return self
