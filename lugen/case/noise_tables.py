"""The table [noise], for each kind."""

from collections.abc import Callable, Mapping
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import AfterValidator, Field, model_validator

from ..errors import suggest
from .sources import Labelled, LayeredField, SeriesFile, as_array, is_data_array
from .values import (
    Count,
    Flag,
    NotNegative,
    Parsed,
    PathText,
    Positive,
    Table,
    Whole,
    brief,
    number_or,
)

MOST_MODES = 500
MOST_STEPS_BETWEEN = 64
BrownianPath = SeriesFile | Labelled | np.ndarray


def _odd(window: int) -> int:
    if window % 2 == 0:
        raise ValueError(f"must be an odd number of cells, not {window}")
    return window


class NoiseTable(Table):
    kind: str
    amplitude: Annotated[float | Literal["auto"], number_or("auto", least=0)] = 1.0
    every: Annotated[Count, Field(le=MOST_STEPS_BETWEEN)] | None = None
    # For qg alone:
    method: Literal["explicit", "perturbed_points", "perturbed_steps"] | None = None
    compensation: Flag | None = None
    relaxation: NotNegative | None = None
    inversion_tolerance: Annotated[Positive, Field(le=0.01)] | None = None

    @property
    def factor(self) -> float:
        """The amplitude of a run, which preliminary runs have found if the case says "auto"."""
        assert self.amplitude != "auto"
        return self.amplitude

    @property
    def couples(self) -> bool:
        """Whether a member's noise depends on the other members."""
        return getattr(self, "average", None) == "ensemble"


def steps_between(noise: NoiseTable | Literal[False] | None) -> int:
    """The most steps between two transports by the noise."""
    return (noise and noise.every) or 1


def check_noise_every(noise: NoiseTable | Literal[False] | None, scheme: Table, key: str) -> None:
    """Refuse `every` above 1, unless the scheme is staggered and no Brownian path is followed."""
    if steps_between(noise) == 1:
        return
    if getattr(scheme, "space", None) != "staggered":
        raise ValueError(
            f"{key}.every: only the staggered scheme of shallow water transports by the noise "
            'apart from the flow. Set every = 1, or the scheme\'s space = "staggered".'
        )
    for name in ("path", "path_step"):
        if getattr(noise, name, None) is not None:
            raise ValueError(f"{key}.every: a {name} is followed in every step. Set every = 1.")


class WindowNoise(NoiseTable):
    window: Annotated[Whole, Field(ge=3, le=31), AfterValidator(_odd)] = 7
    decorrelation_time: Positive | None = None
    refresh: Annotated[Count, Field(le=10**9)] = 1

    @model_validator(mode="before")
    @classmethod
    def _no_shared_path(cls, given: Any) -> Any:
        if isinstance(given, Mapping) and "path_step" in given:
            raise ValueError(
                "path_step needs a noise that does not depend on the state, "
                f"and {given['kind']} does"
            )
        return given


class SelfSimilarNoise(WindowNoise):
    average: Literal["space", "time", "ensemble"] = "space"
    draws: Annotated[Count, Field(le=200)] = 20
    rank: Count | None = None
    divergence_free: Flag | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.rank and self.rank > self.draws:
            raise ValueError(f"rank = {self.rank} exceeds draws = {self.draws}")
        if self.average != "space" and self.window != WindowNoise.model_fields["window"].default:
            raise ValueError(f'average = "{self.average}" has no window; leave that key out')
        if self.average != "space" and self.draws < 2:
            raise ValueError(f'average = "{self.average}" needs draws of at least 2')
        return self


class CoherentNoise(WindowNoise):
    length: Positive | None = None
    # Steps between two estimates of the covariance. The draws are new in every step.
    refresh: Annotated[Count, Field(le=10**9)] = 4


class SpectralNoise(NoiseTable):
    variance: NotNegative
    path_step: Positive | None = None
    divergence_free: Literal[True] = True


class VectorTable(Table):
    u: LayeredField = 0.0
    v: LayeredField = 0.0


def _function(value: Any) -> Callable[..., Any]:
    if not callable(value):
        raise ValueError(f"must be a Python function of the state, not {brief(value)}")
    return value


def _brownian_path(value: Any) -> BrownianPath:
    if isinstance(value, Mapping):
        file = SeriesFile.model_validate(value)
        for key in {"units", "offset", "fill"} & file.model_fields_set:
            raise ValueError(f"a path takes no `{key}`")
        return file
    if is_data_array(value):
        return value
    array = as_array(value)
    if array.ndim not in (2, 3):
        raise ValueError(
            "must be { file = ... }, or an array on (member, time, mode) or (time, mode), "
            f"not {brief(value)}"
        )
    return array


class ModesNoise(NoiseTable):
    modes: Annotated[list[VectorTable], Field(min_length=1, max_length=MOST_MODES)] | None = None
    file: PathText | None = None
    function: Annotated[Callable[..., Any] | None, Parsed(_function)] = None
    count: Annotated[Count, Field(le=MOST_MODES)] | None = None  # of the function's modes
    refresh: Annotated[Count, Field(le=10**9)] | None = None
    drift: VectorTable | None = None
    path: Annotated[BrownianPath | None, Parsed(_brownian_path)] = None
    path_step: Positive | None = None
    divergence_free: Flag = False

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.modes, self.file, self.function)) != 1:
            raise ValueError("give one of modes = [{ u = ..., v = ... }, ...], file and function")
        if (self.function is None) != (self.count is None):
            raise ValueError("a function, and nothing else, needs the `count` of its modes")
        return self


NOISES: dict[str, type[NoiseTable]] = {
    "self_similar": SelfSimilarNoise,
    "coherent": CoherentNoise,
    "spectral": SpectralNoise,
    "modes": ModesNoise,
}


def as_noise(given: Any) -> NoiseTable | None:
    if given is None:
        return None
    kind = given.get("kind") if isinstance(given, Mapping) else None
    if not isinstance(kind, str) or kind not in NOISES:
        raise ValueError(
            ("`kind` is missing." if kind is None else f"unknown kind {brief(kind)}.")
            + f" {suggest(kind, NOISES)}"
        )
    return NOISES[kind].model_validate(given)
