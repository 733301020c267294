"""A user's law with a case's values for its fields, parameters and maps."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..backends.library import Library, Plan
from ..backends.program import Array
from ..case.formula import evaluated
from ..case.model_tables import LawCase
from ..case.noise_tables import WindowNoise
from ..components import Additions
from ..errors import InputError, about, suggest
from ..inputs.inputs import Inputs
from ..noise import Noise
from ..noise.given import GivenModes
from ..store.layout import Variable
from .base import MAP, worst_cell
from .cells import Cells
from .finite_volume import warn_of_growth

COLLAPSE = 1e-6  # a member fails when its step falls to this share of the first


def with_defaults(tables: LawCase, library: Library) -> LawCase:
    """The case with the law's defaults.

    On a sphere, `coriolis` follows the latitude unless given.
    """
    law = library.law
    declared = law["parameters"] | law["maps"]
    for table, known in (("physics", declared), ("initial", law["fields"])):
        for key in set(getattr(tables, table)) - set(known):
            raise InputError(
                f"{table}.{key}: {tables.model} does not declare it. {suggest(key, known)}"
            )
    for name in (name for name, default in declared.items() if default is None):
        if name not in tables.physics:
            raise InputError(f"physics.{name}: is missing, and {tables.model} gives it no default")
    defaults = {name: float(value) for name, value in declared.items() if value is not None}
    if tables.grid.geometry == "sphere":
        defaults.pop("coriolis", None)
    return tables.model_copy(update={"physics": defaults | tables.physics})


class LawInputs:
    def __init__(self, tables: LawCase, inputs: Inputs, library: Library, cells: Cells) -> None:
        self.tables, self.law, self.grid = tables, library.law, inputs.grid
        self.names, self.adds = list(self.law["fields"]), Additions()
        self.numbers: dict[str, float] = {}  # by their names in the kernels, as are the maps
        self.maps: dict[str, np.ndarray] = {}
        for name, default in (self.law["parameters"] | self.law["maps"]).items():
            key, value = f"physics.{name}", tables.physics.get(name, 0.0)
            if isinstance(value, float) and value == default and name in tables.physics:
                self.adds.settled[key] = value
            if name in self.law["maps"]:
                self.maps[self.spelled(name)] = values = inputs.field(key, value)
                self.adds.constants[name] = Variable(MAP, None, name), values
            elif isinstance(value, float):
                self.numbers[self.spelled(name)] = value
            else:
                raise InputError(
                    f"{key}: must be a number. What varies in space is declared under `maps`."
                )
        self.spacing = {"per_dx": cells.per_widths, "per_dy": cells.per_length[1], "per_cfl": 1.0}
        fields = self.law["fields"].items()
        self.initial = np.array(
            [inputs.field(f"initial.{n}", tables.initial.get(n, 0.0), units) for n, units in fields]
        )
        with about("initial"):
            self.require_usable(self.initial, forbidden_too=False)
        self.adds.snapshots |= {name: Variable(MAP, units, name) for name, units in fields}
        self.at_gauges = {
            f"gauge_{name}": Variable((), units, f"{name} at the gauge") for name, units in fields
        }

    def spelled(self, name: str) -> str:
        return self.law["spelling"][name]

    def values(self, cells: Cells, plan: Plan) -> dict[str, Any]:
        """The law's numbers and maps that a plan reads.

        The cells' x and y go on beyond the sides.
        """
        grid, halo = self.grid, cells.halo
        x, y = (
            points[0] + spacing * np.arange(-halo, points.size + halo)
            for points, spacing in zip((grid.x, grid.y), grid.spacing, strict=True)
        )
        places = dict(zip(("cell_x", "cell_y"), np.meshgrid(x, y, copy=False), strict=True))
        return {
            **plan.wanted(self.numbers),
            **{name: cells.map(values) for name, values in plan.wanted(self.maps).items()},
            **{name: Array.holding(values, halo) for name, values in plan.wanted(places).items()},
        }

    def evaluated(self, name: str, state: np.ndarray) -> np.ndarray:
        """One of the law's formulas, in each cell of a state."""
        known = {
            **self.spacing,
            **self.numbers,
            **{f"{name}_plane0": values for name, values in self.maps.items()},
            **{f"state_plane{n}": plane for n, plane in enumerate(state)},
        }
        return np.broadcast_to(evaluated(self.law[name], known), self.grid.shape)

    def rates(self, state: np.ndarray) -> np.ndarray:
        return self.evaluated("rate", state)

    def require_usable(self, state: np.ndarray, forbidden_too: bool = True) -> None:
        model = self.tables.model
        faults = {
            f"the velocity or wave speed of {model} is not finite": ~np.isfinite(self.rates(state))
        }
        if forbidden_too:
            faults = {
                f"{model} forbids the state": self.evaluated("forbidden", state) > 0,
                **faults,
            }
        for fault, cells in faults.items():
            if cells.any():
                row, column = worst_cell(cells.astype(float))
                raise InputError(
                    f"{fault} at x = {self.grid.x[column]:g}, y = {self.grid.y[row]:g}"
                )

    def failure_cell(self, tried: np.ndarray) -> tuple[int, int]:
        fields = tried[: len(self.names)].astype(float)
        return worst_cell(np.where(np.isfinite(fields).all(axis=0), self.rates(fields), np.nan))

    def advise(self, library: Library, noises: Sequence[Noise]) -> None:
        if self.tables.scheme.time != "delayed":  # which need not harm a law without waves
            warn_of_growth(self.tables)
        self.warn_of_idle_noise(library)
        for noise in () if self.law["noise_drift"] else noises:
            if isinstance(noise, GivenModes) and noise.fields.has_drift:
                raise InputError(
                    f"noise.drift: {self.tables.model} has noise_drift = False, and so takes none. "
                    "Leave it out, or for a mode file set it to { u = 0, v = 0 }."
                )

    def warn_of_idle_noise(self, library: Library) -> None:
        """A noise that is drawn from the flow is zero if the law's velocity reads no field."""
        noise = self.tables.noise
        drawn = isinstance(noise, WindowNoise) and noise.amplitude
        if noise and drawn and not library.kernels["law_flow"].reads:
            warnings.warn(
                f"noise: it has no effect. {noise.kind} noise is drawn from the differences of "
                f"the law's `velocity`, and {self.tables.model} gives none that varies. Write "
                'one, or take kind = "modes" or "spectral".',
                stacklevel=1,
            )
