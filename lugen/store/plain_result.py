"""A finished output as plain arrays, for the lines that a command prints after its run.

Opening it with xarray would import pandas, SciPy and Dask, which takes longer than a small run.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from . import formats


@dataclass(frozen=True)
class Selection:
    values: np.ndarray


class PlainVariable:
    """A stored variable with the few attributes of a DataArray that those lines use.

    Times stay in seconds.
    """

    def __init__(self, stored: Any) -> None:
        self.stored, is_netcdf = stored, hasattr(stored, "ncattrs")
        self.attrs = dict(stored.__dict__ if is_netcdf else stored.attrs)
        self.dims = tuple(stored.dimensions if is_netcdf else self.attrs["_ARRAY_DIMENSIONS"])
        self.ndim, self.shape = len(self.dims), stored.shape

    def __getitem__(self, index: Any) -> Selection:
        return Selection(np.asarray(self.stored[index]))

    @property
    def values(self) -> np.ndarray:
        return self[...].values


class PlainResult(dict[str, PlainVariable]):
    def __init__(self, attributes: Mapping[str, Any], arrays: Mapping[str, Any]) -> None:
        super().__init__({name: PlainVariable(array) for name, array in arrays.items()})
        self.attrs = attributes


@contextmanager
def plain_result(path: Path) -> Iterator[PlainResult]:
    with formats.opened(path, "r") as (attributes, arrays, _):
        yield PlainResult(attributes, arrays)
