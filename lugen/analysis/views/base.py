"""The view of a user's law, which the built-in models refine."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

import numpy as np
import xarray as xr

from ...errors import InputError
from ...grid.grid import Grid
from ..coarsening import averaged

Totals = dict[str, tuple[float, float]]  # each with the size that its changes are measured against
Filter = Callable[[np.ndarray], np.ndarray]  # the share that is kept, by the wavenumber's square


def total(values: xr.DataArray) -> tuple[float, float]:
    field = values.values.astype(float)
    return field.mean(), np.abs(field).mean()


def as_velocity(u: np.ndarray, v: np.ndarray, like: xr.DataArray) -> xr.Dataset:
    components = {"u": u, "v": v}
    return xr.Dataset(
        {name: (like.dims, c, {"units": "m s-1"}) for name, c in components.items()}, like.coords
    )


class View:
    """How to read the results of one model.

    A `snapshot` is a result at one time, for one member.
    """

    on_nodes = False
    main: str | None = None  # the variable to show and score; by default the first map
    reported: tuple[str, ...] = ()  # the maps of a report; by default all
    depth: str | None = None  # the variable that tells water from land, if the model has both
    has_spectra = False  # in its report
    shores = False  # maps and scores leave out what is dry
    losses: tuple[str, ...] = ()  # what changes the totals in a closed domain, in sentences

    def __init__(self, case: dict[str, Any]) -> None:
        self.case = case

    @property
    def periodic(self) -> tuple[bool, bool]:
        sides = self.case.get("boundaries", {})
        return sides.get("west") == "periodic", sides.get("south") == "periodic"

    def totals(self, snapshot: xr.Dataset) -> Totals:
        """What a closed domain conserves."""
        fields = (name for name, data in snapshot.data_vars.items() if data.dims == ("y", "x"))
        return {f"total {name}": total(snapshot[name]) for name in fields}

    def coarsened(self, values: np.ndarray, fine: Grid, coarse: Grid) -> np.ndarray:
        """Fine values on a coarse grid, in the way that the model represents a field."""
        return averaged(values, fine, coarse)

    def weights(self, result: xr.Dataset) -> xr.DataArray:
        """The weight of each point and layer in a mean over space, in any unit."""
        rows = xr.ones_like(result["y"], float)
        if self.case["grid"].get("geometry") == "sphere":
            rows = rows * np.cos(np.radians(result["y"].values))
        return rows * xr.ones_like(result["x"], float)

    def velocity(self, result: xr.Dataset, grid: Callable[[], Grid]) -> xr.Dataset:
        """The components `u` and `v`.

        `grid` is called only for derivatives, since those need the whole grid.
        """
        if "u" not in result or "v" not in result:
            raise InputError("this model's output has no velocity")
        return result[["u", "v"]].load()


class WithModes(View, ABC):
    """A model whose fine runs give noise modes.

    They are EOFs of a velocity or of a streamfunction.
    """

    mode_dims: tuple[str, ...] = ("y", "x")
    variance_units = "m4 s-2"

    def thickness(self, case: Any = None) -> np.ndarray:
        """The thicknesses of the result's layers, or of another case's."""
        return np.ones(1)

    @abstractmethod
    def residual(self, snapshot: xr.Dataset, kept: Filter, fine: Grid, coarse: Grid) -> np.ndarray:
        """The filtered flow on the coarse grid, as (layer or component, y, x)."""

    @abstractmethod
    def velocity_of(self, residuals: np.ndarray, grid: Grid) -> np.ndarray:
        """The residuals' velocity as (..., component, y, x), after any axis of layers."""


def cosine_wavenumbers(grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    kx, ky = (np.pi * np.arange(n) / (n * d) for n, d in zip(grid.cells, grid.spacing, strict=True))
    return kx, ky[:, None]
