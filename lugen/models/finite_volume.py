"""The options and values of specs/core/finite_volume_step.py, for any conservation law."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..backends.library import Library, Plan
from ..backends.program import Array
from ..case.model_tables import CellCase
from ..components import Reading
from ..errors import InputError
from . import clock
from .base import option, time_scheme
from .cells import FAR, Cells

SCHEMES = ("two_step", "delayed", "predicted", "ssprk3", "heun", "euler_maruyama", "milstein")
MOST_BASES = 4  # earlier states that a stage can blend


def limiter_of(tables: CellCase) -> str | None:
    name = option(tables.scheme.limiter or "mc")
    return name if name != "mc" and tables.scheme.order == 2 else None


def ito_terms(tables: CellCase, library: Library) -> set[str]:
    """The kinds of step in Itô form that the case's scheme has."""
    return {one["term"] for one in time_scheme(tables, library, SCHEMES)["stages"]} - {"euler"}


def _check_ito_form(tables: CellCase, library: Library) -> None:
    key, noisy = f"scheme.time: {tables.scheme.time} is in Itô form", tables.noise is not None
    obstacles = {
        "nests": tables.nests,
        "[tracers], which would lack its diffusion": tables.tracers,
        "sources that read the noise": library.law.get("sources_read_noise"),
    }
    for text in filter(obstacles.get, obstacles if noisy else ()):
        raise InputError(f"{key}, and does not work with {text}. Use two_step.")


def warn_of_growth(tables: CellCase) -> None:
    """Warn of a scheme of first order in time that lacks the first order's numerical diffusion."""
    name = tables.scheme.time
    if name in ("delayed", "euler_maruyama", "milstein") and tables.scheme.order == 2:
        warnings.warn(
            f"scheme.time: at order 2, {name} can amplify long waves; prefer two_step", stacklevel=1
        )


def options(tables: CellCase, library: Library) -> dict[str, Any]:
    scheme, time = tables.scheme, time_scheme(tables, library, SCHEMES)
    if any(one["term"] == "drift" or len(one["blend"]) > MOST_BASES for one in time["stages"]):
        raise InputError(
            f"scheme.time: {tables.model} takes no step of the drift alone, "
            "and blends each step with few states"
        )
    if ito_terms(tables, library):
        _check_ito_form(tables, library)
    if scheme.flux == "hllc" and any(one["advecting"] != one["operand"] for one in time["stages"]):
        raise InputError(
            f"scheme.flux: hllc needs each stage's own velocity, and scheme.time = "
            f"{scheme.time} uses another's. Use two_step or ssprk3."
        )
    return {
        "time": "two_step" if time["name"] == "heun" else time["name"],
        "order": scheme.order,
        "noisy": tables.noise is not None,
        "flux": None if scheme.flux == "rusanov" else option(scheme.flux),
        "limiter": limiter_of(tables),
    }


def step_values(
    tables: CellCase, cells: Cells, plan: Plan, closed: Sequence[bool]
) -> dict[str, Any]:
    """The values of a finite-volume step. A kernel shuts the faces of the `closed` sides."""
    rows, scheme = cells.grid.shape[0], tables.scheme
    walls: dict[str, list[Any]] = {"walls_x": [], "walls_y": []}
    for side in np.flatnonzero(closed).tolist():
        axis, far = divmod(side, 2)
        if not cells.flat[axis]:
            walls[f"walls_{'xy'[axis]}"].append(
                {"wall": cells.lines(axis, far * cells.grid.cells[axis])}
            )
    of_noise = {"paper_dissipation": float(scheme.noise_dissipation == "paper")}
    return {
        **clock.tables(rows, rows * plan.facts["stages"]),
        **walls,
        **(of_noise if tables.noise else {}),
        "cells": cells.box,
        "rules": cells.rules,
        "varies_x": not cells.flat[0],
        "varies_y": not cells.flat[1],
        "varying": (0, rows, -FAR, FAR) if cells.flat[1] else (-FAR, FAR, -FAR, FAR),
        "per_dx": cells.per_length[0],
        "per_dy": cells.per_length[1],
        "per_cfl": 1 / scheme.cfl,
    }


def with_remainders(state: Array, fields: np.ndarray) -> np.ndarray:
    """A state with these fields, and zeros in the planes of their rounding remainders."""
    return np.pad(fields, ((0, state.planes // 2 - len(fields)), (0, 0), (0, 0)))


def state_with(
    state: Array, reading: Reading, fields: np.ndarray, changed: np.ndarray
) -> np.ndarray:
    """A member's state, with new fields in the cells that are `changed`."""
    return np.where(changed, with_remainders(state, fields), reading.current(state)[0])
