"""The tables that every model's case has."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from .assimilation_table import AssimilationTable
from .drifter_table import DriftersTable
from .noise_tables import NoiseTable, as_noise, check_noise_every
from .places import PlaceValue
from .sources import FieldValue, OptionalField
from .values import (
    Count,
    Flag,
    Moment,
    NotNegative,
    Parsed,
    PathText,
    Positive,
    Real,
    Table,
    Whole,
    brief,
)

MOST_CELLS = 2**30
MOST_MEMBERS = 1_000_000


def as_pair(value: Any) -> Any:
    if isinstance(value, str | Mapping) or not hasattr(value, "__len__") or len(value) != 2:
        raise ValueError(f"must be a list of two numbers, not {brief(value)}")
    return tuple(value)


def _rising(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] >= pair[1]:
        raise ValueError(f"must go from the lower value to the higher, not {list(pair)}")
    return pair


Pair = Annotated[tuple[Real, Real], BeforeValidator(as_pair)]
Range = Annotated[Pair, AfterValidator(_rising)]
Subgrid = Annotated[Count, Field(le=200)]  # points along a side of a cell


def require_one_frame(table: Table) -> None:
    given = [key for key in ("x", "y", "lon", "lat") if getattr(table, key)]
    if given not in (["x", "y"], ["lon", "lat"]):
        raise ValueError("give x and y in metres, or lon and lat in degrees")


class GridTable(Table):
    geometry: Literal["plane", "sphere"] = "plane"
    x: Range | None = None
    y: Range | None = None
    lon: Pair | None = None
    lat: Range | None = None
    crs: str | int | None = None
    mask: OptionalField = None
    subgrid: Subgrid | None = None
    cells: Annotated[tuple[Count, Count], BeforeValidator(as_pair)]

    @model_validator(mode="after")
    def _one_frame(self) -> Self:
        require_one_frame(self)
        if self.geometry == "sphere" and (self.x or self.crs is not None):
            raise ValueError("a sphere takes lon and lat in degrees, and no x, y or crs")
        if self.cells[0] * self.cells[1] > MOST_CELLS:
            raise ValueError(
                f"cells = {brief(list(self.cells))} is too large for memory; "
                f"the limit is {MOST_CELLS:,} cells"
            )
        return self


class SchemeTable(Table):
    time: PathText = "ssprk3"
    precision: Literal["float64", "float32"] = "float64"
    cfl: Annotated[Positive, Field(le=1)] = 0.9
    dt: Positive | None = None


class RunTable(Table):
    end: Positive
    members: Annotated[Count, Field(le=MOST_MEMBERS)] = 1
    seed: Annotated[Whole, Field(ge=0, lt=2**128)] = 0
    start: Moment | None = None
    checkpoint_every: NotNegative = 60.0


class OutputTable(Table):
    every: Positive | None = None
    fields: list[str] | None = None
    compress: Flag = True
    gauge_every: Positive | None = None
    gauges: dict[str, PlaceValue] = Field(default_factory=dict)


class ScenariosTable(Table):
    file: PathText


class MultifidelityTable(Table):
    refine: Annotated[Whole, Field(ge=2, le=16)] = 2
    pairs: Annotated[Count, Field(le=20)] = 1


def _no_forcing(given: Any) -> None:
    if given:
        raise ValueError("only the models shallow_water and sqg have this table")


def _only_in_shallow_water(given: Any) -> None:
    if given:
        raise ValueError("only the model shallow_water has this table")


class CaseTables(Table):
    title: str = ""
    model: PathText = "shallow_water"
    grid: GridTable
    # The case of each model narrows these.
    physics: Table | Mapping[str, FieldValue] | None = None
    initial: Table | Mapping[str, FieldValue] | None = None
    boundaries: Table | None = None
    forcing: Annotated[Table | None, Parsed(_no_forcing)] = None
    earthquake: Annotated[Table | None, Parsed(_only_in_shallow_water)] = None
    tracers: Annotated[Mapping[str, Table] | None, Parsed(_only_in_shallow_water)] = None
    nests: Annotated[Sequence[Table] | None, Parsed(_only_in_shallow_water)] = None
    structures: Annotated[Sequence[Table] | None, Parsed(_only_in_shallow_water)] = None
    scheme: SchemeTable = SchemeTable.model_construct()
    noise: Annotated[NoiseTable | None, Parsed(as_noise)] = None
    drifters: DriftersTable | None = None
    assimilation: AssimilationTable | None = None
    multifidelity: MultifidelityTable | None = None
    scenarios: ScenariosTable | None = None
    run: RunTable
    output: OutputTable = OutputTable.model_construct()

    @model_validator(mode="after")
    def _scheme_allows_noise_every(self) -> Self:
        check_noise_every(self.noise, self.scheme, "noise")
        return self

    @model_validator(mode="after")
    def _scenarios_share_no_preliminary_run(self) -> Self:
        for table in ("assimilation", "multifidelity") if self.scenarios else ():
            if getattr(self, table):
                raise ValueError(f"[scenarios] and [{table}] do not go together")
        return self

    @model_validator(mode="after")
    def _a_filter_has_one_pair(self) -> Self:
        is_filter = self.assimilation and self.assimilation.method == "filter"
        if is_filter and self.multifidelity and self.multifidelity.pairs > 1:
            raise ValueError("multifidelity.pairs: a filter has one, which follows its mean")
        return self

    @model_validator(mode="after")
    def _only_qg_has_methods(self) -> Self:
        for key in ("method", "compensation", "relaxation", "inversion_tolerance"):
            if self.model != "qg" and getattr(self.noise, key, None) is not None:
                raise ValueError(f"noise.{key}: only the model qg can perturb its grid")
        return self

    @model_validator(mode="after")
    def _only_shallow_water_has_a_sphere_or_a_mask(self) -> Self:
        periodic_or_walled = self.model in ("sqg", "qg")
        if self.grid.geometry == "sphere" and periodic_or_walled:
            raise ValueError("grid.geometry: only the model shallow_water runs on a sphere")
        if self.grid.mask is not None and periodic_or_walled:
            raise ValueError("grid.mask: only the model shallow_water takes a mask")
        if (self.grid.subgrid or 1) > 1 and getattr(self.scheme, "space", None) != "staggered":
            raise ValueError('grid.subgrid: it needs shallow water with scheme.space = "staggered"')
        if self.grid.mask is None and getattr(self.boundaries, "mask", None):
            raise ValueError("boundaries.mask is the edge of a grid.mask, and there is none")
        return self
