"""The table [earthquake]."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, WrapValidator, model_validator

from .sources import OptionalField
from .tables import as_pair
from .values import Count, Flag, NotNegative, PathText, Positive, Real, Table

MOST_SUBFAULTS = 5000
Reference = Literal["top centre", "centre", "bottom centre", "top corner"]
Quantity = Literal[
    "lon",
    "lat",
    "x",
    "y",
    "depth",
    "strike",
    "dip",
    "rake",
    "length",
    "width",
    "slip",
    "start",
    "rise_time",
]


class Fault(Table):
    """A rectangle, placed by the centre of its top edge. It dips to the right of its strike."""

    lon: Annotated[Real, Field(ge=-360, le=360)] | None = None
    lat: Annotated[Real, Field(gt=-90, lt=90)] | None = None
    x: Real | None = None
    y: Real | None = None
    depth: Real
    strike: Real
    dip: Annotated[Positive, Field(le=90)]
    rake: Real
    length: Positive
    width: Positive
    slip: Real | None = None
    start: NotNegative = 0.0
    rise_time: NotNegative = 0.0

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        given = [key for key in ("lon", "lat", "x", "y") if getattr(self, key) is not None]
        if given not in (["lon", "lat"], ["x", "y"]):
            raise ValueError("give lon and lat in degrees, or x and y in metres")
        return self


class RandomSlip(Table):
    variation: Annotated[NotNegative, Field(le=10)] = 0.75
    lengths: Annotated[tuple[Positive, Positive], BeforeValidator(as_pair)] | None = None


class FaultColumn(Table):
    """A column of a table of faults, by its heading or its number."""

    variable: str | int
    units: str | None = None


def _column(value: Any, _: Any) -> Any:
    """A refusal then speaks of one form, and not of all three."""
    return value if type(value) in (str, int) else FaultColumn.model_validate(value)


class EarthquakeTable(Table):
    faults: Annotated[list[Fault], Field(min_length=1, max_length=MOST_SUBFAULTS)] | None = None
    file: PathText | None = None
    uplift: OptionalField = None
    # For a file that does not state them:
    reference: Reference | None = None
    rake: Real | None = None
    columns: dict[Quantity, Annotated[FaultColumn | str | int, WrapValidator(_column)]] | None = (
        None
    )

    subfaults: Annotated[tuple[Count, Count], BeforeValidator(as_pair)] | None = None
    random_slip: RandomSlip | None = None
    magnitude: Annotated[Real, Field(le=10.5)] | None = None
    rigidity: Annotated[Real, Field(ge=1e8, le=1e12)] | None = None
    delay: Real = 0.0
    horizontal: Flag | None = None
    kajiura: Flag | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.faults, self.file, self.uplift)) != 1:
            raise ValueError("give one of faults, file and uplift")
        for key in ("reference", "rake", "columns"):
            if self.file is None and getattr(self, key) is not None:
                raise ValueError(f"`{key}` is for a `file` that does not state it")
        if self.uplift is not None and self.horizontal:
            raise ValueError(
                "`horizontal` needs faults, and an uplift tells nothing of that motion"
            )
        for key in ("subfaults", "random_slip", "magnitude", "rigidity"):
            if self.uplift is not None and getattr(self, key) is not None:
                raise ValueError(f"`{key}` needs faults; an uplift is scaled through its `scale`")
        return self
