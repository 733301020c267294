"""What every noise has, and what it needs to know of the model."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, Generic, TypeVar

import numpy as np

from ..backends import Workspace
from ..backends.binding import BoundStep
from ..backends.library import Library
from ..backends.program import Array, Ghosts, Tiles
from ..case.noise_tables import NoiseTable
from ..components import Additions, Reading
from ..errors import InputError
from ..grid.grid import Grid
from ..inputs.inputs import Inputs

Table = TypeVar("Table", bound=NoiseTable)
PURPOSES = ("path", "picks", "areas")
# Planes of the field, as in specs/core/noise.py.
DRIFT, CROSSING_VARIANCE, VARIANCE_XX, VARIANCE_YY = slice(2, 4), 4, 5, 7


def random_keys(
    seed: int, members: list[int], prefixes: Sequence[str] = ("",)
) -> dict[str, np.ndarray]:
    """The registers that make each member's random numbers its own, and each nest's."""
    keys = {}
    for prefix, (number, purpose) in product(prefixes, enumerate(PURPOSES)):
        words = [
            np.random.SeedSequence(
                seed, spawn_key=(member, number, *prefix.encode())
            ).generate_state(2)
            for member in members
        ]
        name = prefix + purpose
        keys[f"{name}_key0"], keys[f"{name}_key1"] = np.array(words).view(np.int32).T
    return keys


def variance_of(planes: np.ndarray) -> np.ndarray:
    """a_xx, a_xy and a_yy, from planes with the modes' x and y components in turn."""
    u, v = planes[::2].astype(float), planes[1::2].astype(float)
    return np.array([(u * u).sum(axis=0), (u * v).sum(axis=0), (v * v).sum(axis=0)])


@dataclass(frozen=True)
class Setting:
    inputs: Inputs
    library: Library
    sides: tuple[Ghosts, ...]  # west, east, south, north
    stable_step: float  # of the initial state, without noise
    end: float  # of the run
    per_length: tuple[float, float]  # 1/Δl
    divisible: bool = False  # steps may be split
    ito: bool = False  # the scheme also needs the variance and the compression
    spectral: bool = False  # the model differentiates by Fourier transform
    # It moves the grid, which takes the increments as Itô's, without u°.
    carries_nodes: bool = False
    layer: int = 0
    layers: int | None = None
    latitudes: Array | None = None  # the table of a sphere's rows
    leading_weights: Array | None = None  # in a nest: those of an outer grid's modes
    tiles: Tiles | None = None  # the noise acts only in those that are awake

    @property
    def grid(self) -> Grid:
        return self.inputs.grid

    @property
    def constants(self) -> dict[str, int]:
        return self.library.constants

    @property
    def periodic(self) -> tuple[bool, bool]:
        return self.sides[0] == Ghosts.PERIODIC, self.sides[2] == Ghosts.PERIODIC

    def require_periodic(self, what: str) -> None:
        if not all(self.periodic):
            raise InputError(
                f"{what} works by Fourier transform, "
                "so it needs a domain that is periodic on all sides"
            )


class Noise(Generic[Table]):
    """A noise, whose step fills `field` for an attempt. specs/core/noise.py lists the planes."""

    flow: Array | None = None  # u, v and 1 where it acts, if it is drawn from the flow
    interpolation = "linear"  # the method between its cells that keeps its variance

    def __init__(self, table: Table, setting: Setting) -> None:
        self.table, self.setting, self.adds = table, setting, Additions()
        self.shape, self.chunk = setting.grid.shape, setting.constants["chunk"]
        self.field = Array(10 if setting.ito else 5, *self.shape)
        self.readable = [self.field]  # the arrays that the host reads, even if no step does

    def bind(self, step: str, values: Mapping[str, Any], **options: Any) -> BoundStep:
        """Bind the noise's step, with those of the grid's values that it reads."""
        setting, plan = self.setting, self.setting.library.plan(step, **options)
        of_grid = {
            "cells": self.field.box(),
            "tiles": setting.tiles,
            "rules": setting.sides,
            "latitudes": setting.latitudes,
            **dict(zip(("per_dx", "per_dy"), setting.per_length, strict=True)),
        }
        values = {**plan.wanted(of_grid), "noise": self.field, **values}
        self.step = self.adds.bind(plan, values, stored_as="{}" + str(setting.layer))
        return self.step

    def rate(self, field: np.ndarray) -> np.ndarray:
        """1 / the step that the noise alone allows in each cell, from the values of `field`."""
        return self.setting.constants["deviations"] ** 2 * field[CROSSING_VARIANCE]

    def recall(self, workspace: Workspace, prefix: str) -> None:
        """Work out again what `variance` needs and the last step did not keep."""

    def variance(self, reading: Reading) -> np.ndarray:
        """a_xx, a_xy and a_yy of one member's last step."""
        raise NotImplementedError

    def girsanov(self, reading: Reading) -> np.ndarray | float:
        """The Girsanov drift Γ."""
        return 0.0

    def padded(self, modes: int) -> int:
        return -(-modes // self.chunk) * self.chunk

    def chunks(self, modes: int) -> list[dict[str, int]]:
        return [{"first": first, "keep": int(first > 0)} for first in range(0, modes, self.chunk)]
