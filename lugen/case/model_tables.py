"""The tables of shallow water and of users' laws, and each model's choice of tables."""

import os
import re
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, Field, field_validator, model_validator

from ..errors import suggest
from ..geodesy.sphere import eastward
from .earthquake_table import EarthquakeTable
from .forcing_table import WaterForcing
from .geostrophic_tables import QGCase, SQGCase
from .nest_table import MOST_NESTS, NestPlace, inheriting
from .noise_tables import check_noise_every
from .places import LineValue, PlaceInWater
from .side_tables import Boundaries, edge_parts_of
from .sources import (
    FieldValue,
    InitialField,
    OptionalInitialField,
    Source,
)
from .structure_tables import MOST_STRUCTURES, StructureValue
from .tables import CaseTables, OutputTable, SchemeTable
from .values import (
    Flag,
    NotNegative,
    PathText,
    Positive,
    Real,
    Table,
    Whole,
    brief,
    number_or,
)

ARRIVAL_THRESHOLD = 0.01  # m


def _known_or_spec_file(*known: str) -> AfterValidator:
    def validate(name: str) -> str:
        if name not in known and not name.endswith(".py"):
            raise ValueError(
                f"must be {', '.join(known)} or a spec file, not {brief(name)}. "
                + suggest(name, known)
            )
        return name

    return AfterValidator(validate)


class FiniteVolumeScheme(SchemeTable):
    time: PathText = "two_step"
    order: Annotated[Whole, Field(ge=1, le=2)] = 2
    flux: Annotated[PathText, _known_or_spec_file("rusanov", "hllc")] = "rusanov"
    limiter: Annotated[PathText, _known_or_spec_file("mc", "minmod", "van_leer")] | None = None
    noise_dissipation: Literal["minimal", "paper"] = "minimal"


class LawScheme(FiniteVolumeScheme):
    space: ClassVar[str] = "finite_volume"
    advection: ClassVar[bool] = True


class ShallowWaterScheme(FiniteVolumeScheme):
    space: Literal["finite_volume", "staggered"] = "finite_volume"
    advection: Flag = True
    damping: Annotated[NotNegative, Field(le=1)] | None = None
    simplify: Flag | None = None

    @model_validator(mode="after")
    def _keys_of_its_space(self) -> Self:
        if self.space == "finite_volume" and not self.advection:
            raise ValueError('advection = false needs space = "staggered"')
        if self.space == "finite_volume" and self.damping:
            raise ValueError('damping needs space = "staggered"; finite volumes have their own')
        if self.space == "staggered" and (self.time, self.flux) != ("two_step", "rusanov"):
            raise ValueError(
                "the staggered scheme has its own step and discharges; leave time and flux out"
            )
        return self


class NestTable(NestPlace):
    scheme: ShallowWaterScheme


class ShallowWaterOutput(OutputTable):
    gauges: dict[str, PlaceInWater] = Field(default_factory=dict)  # type: ignore[assignment]
    arrival_threshold: Positive = ARRIVAL_THRESHOLD
    shoreline: Real | None = None
    datum: str | None = None
    sections: dict[str, LineValue] | None = None


class LawOutput(OutputTable):
    arrival_threshold: Positive | None = None  # for a subclass of ShallowWater
    shoreline: Real | None = None  # likewise
    datum: str | None = None
    sections: dict[str, LineValue] | None = None  # likewise


class ShallowWaterPhysics(Table):
    gravity: Positive = 9.81
    bed: FieldValue = 0.0
    manning: FieldValue = 0.0
    coriolis: Annotated[float | Literal["latitude"], number_or("latitude")] = 0.0
    loading: Annotated[NotNegative, Field(le=0.2)] | None = None
    compressibility: Flag | None = None
    dispersion: Flag | None = None

    def forces(self) -> dict[str, Source]:
        """The fields of the further forces, named as in specs/shallow_water/terms.py."""
        own = ("gravity", "bed", "manning", "coriolis", "loading", "compressibility", "dispersion")
        return {key: value for key, value in self if key not in own and value is not None}


class ShallowWaterInitial(Table):
    surface: OptionalInitialField = None
    depth: OptionalInitialField = None
    u: InitialField = 0.0
    v: InitialField = 0.0
    wet: Literal["all", "connected"] | None = None

    @model_validator(mode="after")
    def _one_level(self) -> Self:
        if (self.surface is None) == (self.depth is None):
            raise ValueError("give either surface or depth")
        return self


class TracerTable(Table):
    initial: InitialField = 0.0
    decay: NotNegative = 0.0
    units: str | None = None


# Names that an output may have, beside those of its fields.
TAKEN = (
    *("x", "y", "lon", "lat", "crs", "time", "member", "mode", "restart", "brownian", "surface"),
    *("status", "steps", "splits", "failure_time", "failure_row", "failure_column"),
    *("section", "section_discharge", "section_volume", "structure", "structure_discharge"),
    *("breach", "breach_time", "max_discharge", "max_momentum_flux", "min_depth", "flood_duration"),
    *("drifter", "drifter_x", "drifter_y"),
)


def _tracer_name(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,31}", name):
        raise ValueError(
            f"a name is a letter and then up to 31 letters, digits and _, not {brief(name)}"
        )
    if name in TAKEN or name.startswith(
        ("gauge", "drawn_", "observation", "grid_error", "initial_", "subgrid_")
    ):
        raise ValueError(f"the name {name!r} is in use in outputs; choose another")
    return name


class CellCase(CaseTables):
    """A case of shallow water or of a user's law. A law that is not water refuses most tables."""

    tracers: dict[Annotated[str, AfterValidator(_tracer_name)], TracerTable] | None = None
    boundaries: Boundaries = Boundaries.model_construct()
    forcing: WaterForcing | None = None
    earthquake: EarthquakeTable | None = None
    nests: Annotated[list[NestTable], Field(max_length=MOST_NESTS)] | None = None
    structures: Annotated[list[StructureValue], Field(max_length=MOST_STRUCTURES)] | None = None
    scheme: LawScheme | ShallowWaterScheme
    output: LawOutput | ShallowWaterOutput

    @model_validator(mode="before")
    @classmethod
    def _nests_inherit(cls, given: Any) -> Any:
        if isinstance(given, Mapping) and isinstance(given.get("structures"), Mapping):
            raise ValueError(
                "structures: must be a list of tables, each under the heading [[structures]]"
            )
        nests = given.get("nests") if isinstance(given, Mapping) else None
        if isinstance(nests, Mapping):
            raise ValueError("nests: must be a list of tables, each under the heading [[nests]]")
        if not isinstance(nests, list | tuple):
            return given
        return {**given, "nests": [inheriting(nest, given) for nest in nests] or None}

    @model_validator(mode="after")
    def _nests_share_the_program(self) -> Self:
        for number, nest in enumerate(self.nests or ()):
            key, scheme = f"nests[{number}].scheme", nest.scheme
            if scheme.dt is not None:
                raise ValueError(f"{key}.dt: a nest takes the steps that it needs; leave it out")
            if scheme.precision != self.scheme.precision:
                raise ValueError(f"{key}.precision: all grids have that of the case's scheme")
            for name in ("time", "limiter", "flux"):
                own = getattr(scheme, name) or ""
                if own.endswith(".py") and own != getattr(self.scheme, name):
                    raise ValueError(
                        f"{key}.{name}: a spec file must be the case's scheme.{name} too"
                    )
            check_noise_every(nest.noise, scheme, f"nests[{number}].noise")
            if self.model.endswith(".py") and scheme.space == "staggered":
                raise ValueError(f"{key}.space: a law of your own runs in finite volumes")
            if (nest.subgrid or 1) > 1 and scheme.space != "staggered":
                raise ValueError(f'nests[{number}].subgrid: it needs scheme.space = "staggered"')
        return self

    @model_validator(mode="after")
    def _works_with_the_flood_features(self) -> Self:
        if (self.grid.subgrid or 1) > 1:
            if getattr(self.scheme, "damping", None):
                raise ValueError("scheme.damping: subgrid tables take none; leave it out")
            if self.boundaries.mask not in (None, "wall", edge_parts_of(self.boundaries)):
                raise ValueError(
                    "boundaries.mask: with grid.subgrid, name the part that water leaves by, as in "
                    "[{ where = FIELD, outflow = true }]"
                )
        built_in = {
            "structures": self.structures,
            "boundaries.mask": edge_parts_of(self.boundaries),
        }
        for key in (key for key, given in built_in.items() if given and self.model.endswith(".py")):
            raise ValueError(
                f"{key}: structures and parts of a mask's edge are for the model shallow_water, "
                "and not for a law of your own"
            )
        return self

    @model_validator(mode="after")
    def _concentrations_are_of_tracers(self) -> Self:
        given = {
            f"forcing.inflows[{n}]": one
            for n, one in enumerate(getattr(self.forcing, "inflows", None) or ())
        }
        for name, side in self.boundaries:
            parts = enumerate(side) if isinstance(side, tuple) else ()
            given |= {
                f"boundaries.{name}": side,
                **{f"boundaries.{name}[{n}]": one for n, one in parts},
            }
        for key, table in given.items():
            for name in set(getattr(table, "tracers", None) or ()) - set(self.tracers or ()):
                advice = suggest(name, self.tracers) if self.tracers else f"Add [tracers.{name}]."
                raise ValueError(f"{key}.tracers: there is no tracer {name!r}. {advice}")
        return self

    @model_validator(mode="after")
    def _closes_around_the_sphere(self) -> Self:
        if self.grid.lon is None or self.grid.geometry == "plane":
            return self
        if self.boundaries.south == "periodic":
            raise ValueError("boundaries: on a sphere, south and north cannot be periodic")
        west, east = eastward(self.grid.lon)
        if east - west > 360 - 1e-9 and not {"west", "east"} & self.boundaries.model_fields_set:
            closed = dict.fromkeys(("west", "east"), "periodic")
            self.__dict__["boundaries"] = self.boundaries.model_copy(update=closed)
        return self


class ShallowWaterCase(CellCase):
    physics: ShallowWaterPhysics = ShallowWaterPhysics.model_construct()
    initial: ShallowWaterInitial
    scheme: ShallowWaterScheme = ShallowWaterScheme.model_construct()
    output: ShallowWaterOutput = ShallowWaterOutput.model_construct()

    @model_validator(mode="after")
    def _coriolis_follows_the_latitude(self) -> Self:
        if self.grid.geometry == "plane" and self.physics.coriolis == "latitude":
            raise ValueError('physics.coriolis: "latitude" needs grid.geometry = "sphere"')
        if self.grid.geometry == "sphere" and "coriolis" not in self.physics.model_fields_set:
            self.__dict__["physics"] = self.physics.model_copy(update={"coriolis": "latitude"})
        return self


class LawCase(CellCase):
    """A case of a user's conservation law, whose keys are checked once its spec has been read."""

    physics: dict[str, FieldValue] = Field(default_factory=dict)
    initial: dict[str, InitialField] = Field(default_factory=dict)
    scheme: LawScheme = LawScheme.model_construct()
    output: LawOutput = LawOutput.model_construct()

    @field_validator("physics", mode="before")
    @classmethod
    def _without_switches(cls, given: Any) -> Any:
        for key in ("dispersion", "compressibility") if isinstance(given, Mapping) else ():
            if isinstance(given.get(key), bool):
                raise ValueError(
                    f"{key} is for the model shallow_water, and not for a law of your own"
                )
        return given


MODELS: dict[str, type[CaseTables]] = {
    "shallow_water": ShallowWaterCase,
    "sqg": SQGCase,
    "qg": QGCase,
}


def tables_for(model: Any) -> type[CaseTables] | None:
    name = os.fspath(model) if isinstance(model, str | os.PathLike) else ""
    return LawCase if name.endswith(".py") else MODELS.get(name)
