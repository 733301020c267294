"""The tables of `[[nests]]`."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from .noise_tables import ModesNoise, NoiseTable, as_noise
from .tables import Pair, Range, Subgrid, require_one_frame
from .values import Count, Flag, Parsed, Table, brief

MOST_NESTS, MOST_RATIO = 100, 100
# Keys of the case's scheme that a nest with another `space` does not take.
OF_ONE_SPACE = ("advection", "damping", "time", "flux", "noise_dissipation")
PATH = ("path", "path_step")


def _name(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,63}", name):
        raise ValueError(
            "must be a letter followed by letters, digits, _ and -, since it names a group of the "
            f"output; not {brief(name)}"
        )
    return name


def _noise_or_false(given: Any) -> NoiseTable | Literal[False] | None:
    noise: NoiseTable | Literal[False] | None = False if given is False else as_noise(given)
    if any(getattr(noise, key, None) is not None for key in PATH):
        raise ValueError("a nest takes no path or path_step, since its steps are not fixed")
    if isinstance(noise, ModesNoise) and noise.function is not None:
        raise ValueError("a nest takes no modes from a function. Give it another noise, or false")
    return noise


class NestPlace(Table):
    """The keys of a nest, except for its scheme."""

    name: Annotated[str, AfterValidator(_name)]
    x: Range | None = None
    y: Range | None = None
    lon: Pair | None = None
    lat: Range | None = None
    ratio: Annotated[Count, Field(le=MOST_RATIO)]
    subgrid: Subgrid | None = None
    parent: str | None = None
    dispersion: Flag | None = None
    noise: Annotated[NoiseTable | Literal[False] | None, Parsed(_noise_or_false)] = None

    @model_validator(mode="after")
    def _one_frame(self) -> Self:
        require_one_frame(self)
        return self


def inheriting(nest: Any, case: Mapping[str, Any]) -> Any:
    """A nest as it was given, with the keys of the case's scheme and noise that it leaves out."""
    if not isinstance(nest, Mapping):
        return nest
    filled, scheme, noise = dict(nest), case.get("scheme", {}), case.get("noise")
    own = nest.get("scheme", {})
    if isinstance(own, Mapping) and isinstance(scheme, Mapping):
        space = scheme.get("space", "finite_volume")
        left_out = ("dt", *(OF_ONE_SPACE if own.get("space", space) != space else ()))
        filled["scheme"] = {k: v for k, v in scheme.items() if k not in left_out} | dict(own)
    own = nest.get("noise", {})
    if isinstance(own, Mapping) and "kind" not in own and isinstance(noise, Mapping):
        filled["noise"] = {k: v for k, v in noise.items() if k not in PATH} | dict(own)
    return filled
