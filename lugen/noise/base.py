"""What every noise has, and what it needs to know of the model."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, Generic, TypeVar

import numpy as np

from ..backends.program import Array, Ghosts, Launch, Operation, Sweep, Tiles, View
from ..case.noise_tables import NoiseTable
from ..errors import InputError
from ..grid.grid import Grid
from ..inputs.inputs import Inputs
from ..variants import Drift, OnPath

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


@dataclass(frozen=True)
class Setting:
    grid: Grid
    inputs: Inputs
    constants: dict[str, int]  # of the generated kernels
    sides: tuple[Ghosts, ...]  # west, east, south, north
    # Stores u, v and 1 where the noise acts, and zeros elsewhere.
    snapshot: Callable[[Array], Launch | Sweep]
    stable_step: float  # of the initial state, without noise
    end: float  # of the run
    divisible: bool = False  # steps may be split
    ito: bool = False  # the scheme also needs the variance and the compression
    spectral: bool = False  # the model differentiates by Fourier transform
    # It moves the grid, which takes the increments as Itô's, without u°.
    carries_nodes: bool = False
    layer: int = 0
    layers: int | None = None
    # A patch's, of the grid's values.
    part: Callable[[np.ndarray, int], np.ndarray] = lambda values, halo: values
    latitudes: Array | None = None  # the table of a sphere's rows
    leading_weights: Array | None = None  # in a nest: those of an outer grid's modes

    tiles: Tiles | None = None  # the noise acts only in those that are awake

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
    """`operations` fill `field` for an attempt; specs/core/noise.py lists its planes."""

    def __init__(self, table: Table, setting: Setting) -> None:
        self.table, self.setting = table, setting
        rows, columns = setting.part(np.broadcast_to(0, setting.grid.shape), 0).shape
        self.shape = rows, columns
        self.chunk = setting.constants["chunk"]
        self.field = Array(10 if setting.ito else 5, *self.shape)
        self.operations: list[Operation] = []
        # Derives the rest from `kept`, at the start and on resuming.
        self.preparation: list[Operation] = []
        self.kept: dict[str, Array] = {}
        self.settled: dict[str, float] = {}  # defaults that were worked out
        self.registers: dict[str, int] = {}
        self.notes: list[str] = []  # said before the run

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        """What `preparation` starts from."""
        return {}

    def rate(self, field: np.ndarray) -> np.ndarray:
        """1 / the step that the noise alone allows in each cell, from the values of `field`."""
        return self.setting.constants["deviations"] ** 2 * field[CROSSING_VARIANCE]

    def drift_kernel(self, job: Any) -> str:
        return Drift(job, self.setting.grid.sphere).name

    def with_ito(self, job: Any, of_ito: str) -> tuple[str, ...]:
        """A drift's kernel, and the one that only a scheme in Itô form needs after it."""
        return (self.drift_kernel(job), *([of_ito] if self.setting.ito else []))

    def over_the_grid(self, launches: Iterable[Launch]) -> Sweep:
        return Sweep(self.shape[0], list(launches), self.setting.tiles)

    def padded(self, modes: int) -> int:
        return -(-modes // self.chunk) * self.chunk

    def draw_weights(self, modes: int) -> tuple[Array, Launch]:
        weights = Array(1, 1, self.padded(modes))
        return weights, Launch(OnPath("noise_weights").name, (0, 1, 0, modes), {"weights": weights})

    def summed(
        self, kernel: str, modes: Array, when: str | None = "running", **more: Any
    ) -> Iterator[Launch]:
        """Launches that add up all the modes of an array, a chunk at a time."""
        for first in range(0, modes.planes // 2, self.chunk):
            arguments = {
                "modes": modes[2 * first],
                "noise": self.field,
                "latitudes": self.setting.latitudes,
                "first": first,
                "keep": int(first > 0),
                **more,
            }
            yield Launch(kernel, self.field.box(), arguments, when)

    def white(self, target: View, first: int, strides: tuple[int, int]) -> list[Launch]:
        """Draws number `first` and on, with `strides` from row to row and from column to column."""
        box = target.array.box()
        arguments = {
            "white": target,
            "first": first,
            "per_row": strides[0],
            "per_column": strides[1],
        }
        if getattr(self.table, "path_step", None):
            return [Launch("noise_white_split", box, arguments)]
        return [
            Launch("noise_white", box, arguments, when="unsplit"),
            Launch("noise_white_split", box, arguments, when="split"),
        ]
