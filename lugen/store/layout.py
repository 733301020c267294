"""What an output holds, whatever it is written to."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError

MOST_RECORD_BYTES = 2**31 - 1  # NumPy's limit
CHUNK = 2**15  # values, unless one time has more
GROUP = "."  # between a nest's name and that of one of its variables or dimensions


def in_group(name: str) -> tuple[str, str]:
    """The group of a variable or a dimension, or "" for the root, and its name there."""
    group, _, own = name.rpartition(GROUP)
    return group, own


def record_dtype(parts: list[tuple[str, Any, tuple[int, ...]]]) -> np.dtype:
    """The dtype of named arrays that are stored together, little-endian on every machine."""
    size = sum(np.dtype(dtype).itemsize * math.prod(shape) for _, dtype, shape in parts)
    if size > MOST_RECORD_BYTES:
        raise InputError(
            "grid.cells: "
            f"a member's state would take {size / 2**30:.1f} GiB, and the limit is 2 GiB"
        )
    return np.dtype(
        [(name, np.dtype(dtype).newbyteorder("<"), shape) for name, dtype, shape in parts]
    )


def recast(record: np.ndarray, dtype: np.dtype) -> np.ndarray:
    """A record as another dtype, with its bytes padded or cut.

    Scenarios keep their checkpoints in the room of the largest.
    """
    if record.dtype == dtype:
        return record
    return np.frombuffer(record.tobytes().ljust(dtype.itemsize, b"\0"), dtype, 1).reshape(())


@dataclass(frozen=True)
class Variable:
    dims: tuple[str, ...]
    units: str | None
    long_name: str
    standard_name: str | None = None
    dtype: str | None = None  # None: the run's precision
    more: dict[str, Any] = field(default_factory=dict)  # other attributes

    @property
    def is_map(self) -> bool:
        return bool(self.dims) and in_group(self.dims[-1])[1] in ("x", "lon")

    def along(self, *dims: str) -> "Variable":
        """The variable with further leading dimensions."""
        return replace(self, dims=(*dims, *self.dims))

    def with_axes(self, y: str, x: str) -> "Variable":
        """The variable with other names for the dimensions y and x."""
        return replace(self, dims=tuple({"y": y, "x": x}.get(dim, dim) for dim in self.dims))

    def of_nest(self, name: str) -> "Variable":
        """The variable on a nest's own dimensions."""
        return replace(self, dims=tuple(name + GROUP + dim for dim in self.dims))

    @property
    def attributes(self) -> dict[str, Any]:
        named = {
            "units": self.units,
            "long_name": self.long_name,
            "standard_name": self.standard_name,
        }
        return {**{key: value for key, value in named.items() if value}, **self.more}


@dataclass
class Layout:
    """The variables and attributes of an output.

    `sampled` has, for each time axis, what a member adds at each time, and `finals` what it adds at
    its end.
    """

    precision: str
    constants: dict[str, tuple[Variable, np.ndarray]]
    sampled: dict[str, dict[str, Variable]]
    finals: dict[str, Variable]
    attributes: dict[str, Any]
    checkpoint: np.dtype  # of what a member needs to go on
    compressed: bool = False

    def storing(self, names: Collection[str]) -> "Layout":
        """The layout with only the maps of these names, in any group, and all that is no map."""

        def kept(variables: dict[str, Variable]) -> dict[str, Variable]:
            return {
                name: variable
                for name, variable in variables.items()
                if not variable.is_map or in_group(name)[1] in names
            }

        sampled = {axis: kept(variables) for axis, variables in self.sampled.items()}
        sampled = {axis: variables for axis, variables in sampled.items() if variables}
        return replace(self, sampled=sampled, finals=kept(self.finals))

    def chunks(self, variable: Variable) -> tuple[int, ...]:
        """The chunk shape of a result.

        No chunk holds two members, so no two workers write to one.
        """
        chunks = [1, *self.shape(variable)[1:]]
        if len(chunks) > 1 and variable.dims[1] in self.sampled:
            chunks[1] = min(max(CHUNK // math.prod(chunks[2:]), 1), chunks[1])
        return tuple(chunks)

    @property
    def extendable(self) -> bool:
        return "scenarios" not in self.attributes

    @cached_property
    def sizes(self) -> dict[str, int]:
        return {
            name: len(values)
            for name, (variable, values) in self.constants.items()
            if variable.dims == (name,)
        }

    @cached_property
    def results(self) -> dict[str, Variable]:
        """What members fill, with all their dimensions."""
        series = {
            name: v.along("member", axis)
            for axis, group in self.sampled.items()
            for name, v in group.items()
        }
        return series | {name: variable.along("member") for name, variable in self.finals.items()}

    def dtype(self, variable: Variable) -> np.dtype:
        return np.dtype(object if variable.dtype == "str" else variable.dtype or self.precision)

    def shape(self, variable: Variable) -> tuple[int, ...]:
        return tuple(self.sizes[dim] for dim in variable.dims)

    def record(self, variables: dict[str, Variable]) -> np.dtype:
        return record_dtype([(name, self.dtype(v), self.shape(v)) for name, v in variables.items()])

    def nbytes(self, variables: Mapping[str, Variable] | None = None) -> int:
        """The size of some variables in bytes; by default of all results."""
        counted = (self.results if variables is None else variables).values()
        return sum(
            self.dtype(variable).itemsize * math.prod(self.shape(variable)) for variable in counted
        )

    def described(self, variable: Variable) -> dict[str, Any]:
        """A variable's attributes, with its links to longitude, latitude and the projection."""
        links: dict[str, str] = {}
        axes = tuple(in_group(dim)[1] for dim in variable.dims[-2:])
        if (
            "crs" in self.constants
            and axes == ("y", "x")
            and variable.standard_name not in ("longitude", "latitude")
        ):
            links = {"grid_mapping": "crs", "coordinates": "lat lon"}
        if axes == ("lat", "lon"):
            links = {"grid_mapping": "crs"}
        if "gauge" in variable.dims[1:]:
            links = {
                "coordinates": " ".join(
                    name
                    for name in self.constants
                    if name.startswith("gauge_") and name != "gauge_time" and GROUP not in name
                )
            }
        return variable.attributes | links
