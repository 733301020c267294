"""A conservation law from a user's spec file."""

import math
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..backends.library import Library
from ..backends.program import Array, Ghosts, Launch, View, on_faces
from ..case.formula import Formula
from ..case.model_tables import LawCase
from ..case.noise_tables import WindowNoise
from ..errors import InputError, about, suggest
from ..inputs.inputs import Inputs
from ..store.layout import Variable
from ..variants import OfLaw, StepLimit, Update, Wall
from .base import MAP, Reading, Revision, Values, worst_cell
from .finite_volume import FiniteVolume
from .gauges import Gauges
from .patch import Patch

COLLAPSE = 1e-6  # a member fails when its step falls to this share of the first


class OwnLaw(FiniteVolume[LawCase]):
    law = "law"

    def __init__(self, tables: LawCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        self.spec = spec = library.law
        self.names = list(spec["fields"])
        for table, known in (
            ("physics", [*spec["parameters"], *spec["maps"]]),
            ("initial", self.names),
        ):
            for key in set(getattr(tables, table)) - set(known):
                raise InputError(
                    f"{table}.{key}: {tables.model} does not declare it. {suggest(key, known)}"
                )
        self.known = {
            "per_cfl": 1.0,
            "per_dx": self.per_length[0],
            "per_dy": self.per_length[1],
        } | self.read_physics()
        self.initial = np.array(
            [
                inputs.field(f"initial.{n}", tables.initial.get(n, 0.0), units)
                for n, units in spec["fields"].items()
            ]
        )
        with about("initial"):
            self.require_usable(self.initial, forbidden_too=False)
        rates = self.rates(self.initial)
        self.stable_step = 1 / float(rates.max()) if rates.max() > 0 else math.inf
        along_x, along_y = (
            tuple(self.names.index(pair[axis]) for pair in spec["vectors"]) for axis in (0, 1)
        )
        self.mirrored = along_x, along_y
        self.add_places()
        self.prepare()
        self.assemble(len(self.names))
        self.warn_of_idle_noise()
        self.sampled["time"] |= {
            name: Variable(MAP, units, name) for name, units in spec["fields"].items()
        }
        self.gauges = Gauges(
            self,
            {
                f"gauge_{name}": Variable((), units, f"{name} at the gauge")
                for name, units in spec["fields"].items()
            },
        )

    @classmethod
    def least_planes(cls, tables: LawCase, library: Library) -> int:
        return super().least_planes(tables, library) + len(library.law["fields"]) - 1

    def read_physics(self) -> dict[str, Any]:
        """Returns the values under their names in the rate's formulas."""
        spec, known = self.spec, dict[str, Any]()
        for name, default in (spec["parameters"] | spec["maps"]).items():
            key = f"physics.{name}"
            value = self.tables.physics.get(name, default)
            spelled = spec["spelling"][name]
            if value is None:
                raise InputError(f"{key}: is missing, and {self.tables.model} gives it no default")
            if name not in self.tables.physics:
                value = self.settled[key] = float(value)
            if name in spec["maps"]:
                values = known[f"{spelled}_plane0"] = self.inputs.field(key, value)
                self.maps[spelled] = Array.holding(self.with_ghosts(values), self.halo)
                self.constants[name] = Variable(MAP, None, name), values
            elif isinstance(value, float):
                self.registers[spelled] = known[spelled] = value
            else:
                raise InputError(
                    f"{key}: must be a number. What varies in space is declared under `maps`."
                )
        return known

    def evaluated(self, formulas: str, state: np.ndarray) -> np.ndarray:
        """What the law's manifest gives as formulas, in each cell of a state."""
        known = self.known | {f"state_plane{n}": plane for n, plane in enumerate(state)}
        for name, text in self.spec[formulas]:
            known[name] = Formula(text, tuple(known))(**known)
        return np.broadcast_to(known["result"], self.grid.shape)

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

    def prepare(self) -> None:
        """What comes between reading the inputs and assembling the step."""
        for name, side in self.sides.items():
            if side not in ("wall", "periodic", "open"):
                raise InputError(
                    f'boundaries.{name}: a side of your own law is "wall", "periodic" or "open", '
                    "unless it is a subclass of ShallowWater"
                )
        if self.tables.output.arrival_threshold:
            raise InputError(
                "output.arrival_threshold: only a subclass of ShallowWater has arrival times"
            )
        if self.tables.output.shoreline is not None:
            raise InputError("output.shoreline: only a subclass of ShallowWater has land")

    def warn_of_idle_noise(self) -> None:
        """A noise that is drawn from the flow is zero if the law's velocity reads no field."""
        noise = self.tables.noise
        if isinstance(noise, WindowNoise) and noise.amplitude:
            snapshot = self.library.kernels[OfLaw(self.law, "flow").name]
            if set(snapshot.fields) <= {"flow"}:
                warnings.warn(
                    f"noise: it has no effect. {noise.kind} noise is drawn from the differences of "
                    f"the law's `velocity`, and {self.tables.model} gives none that varies. Write "
                    'one, or take kind = "modes" or "spectral".',
                    stacklevel=1,
                )

    def add_places(self) -> None:
        """The cells' x and y, if a source asks for them. They go on beyond the sides."""
        kernels = (Update(self.law, 0).name, StepLimit(self.law).name)
        wanted = {name for kernel in kernels for name in self.library.kernels[kernel].fields}
        (dx, dy), (columns, rows), halo = self.grid.spacing, self.grid.cells, self.halo
        x = self.grid.x[0] + dx * np.arange(-halo, columns + halo)
        y = self.grid.y[0] + dy * np.arange(-halo, rows + halo)
        for name, values in zip(("cell_x", "cell_y"), np.meshgrid(x, y, copy=False), strict=True):
            if name in wanted:
                self.maps[name] = Array.holding(values, halo)

    def face_launches(self, patch: Patch, state: View) -> list[Launch]:
        launches, arguments = [], {**patch.fields, "state": state}
        for side, rule in enumerate(patch.rules):
            axis, far = divmod(side, 2)
            kernel = Wall(self.law, axis).name
            if rule == Ghosts.MIRRORED and not self.flat[axis] and kernel in self.library.kernels:
                box = patch.geometry.lines(axis, patch.geometry.cells[axis] if far else 0)
                launches.append(on_faces(axis, Launch(kernel, box, arguments)))
        return launches

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        return self.scattered("state", self.with_remainders(self.initial))

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        old = self.gathered(reading, "state")[0, : len(self.names)].astype(float)
        new = np.array(
            [changes.get(name, plane) for name, plane in zip(self.names, old, strict=True)]
        )
        self.require_usable(new)
        return Revision(self.state_with(reading, new, (new != old).any(axis=0)))

    def sample(self, axis: str, reading: Reading) -> Values:
        values = self.gathered(reading, "state") if axis == "time" else self.gauges.read(reading)
        return {
            ("" if axis == "time" else "gauge_") + name: values[:, n]
            for n, name in enumerate(self.names)
        }

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return COLLAPSE * min(self.stable_step, stop - start), 0.0

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        tried = self.gathered(reading, "state", "next")[0, : len(self.names)].astype(float)
        finite = np.isfinite(tried).all(axis=0)
        return worst_cell(np.where(finite, self.rates(tried), np.nan))
