"""A conservation law from a user's spec file."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..backends.library import Library
from ..backends.program import Array, Launch, View
from ..case.formula import Formula
from ..case.inputs import Inputs
from ..case.model_tables import LawCase
from ..errors import InputError, about, suggest
from ..store.layout import Variable
from .base import MAP, Reading, Revision, Values, worst_cell
from .finite_volume import FiniteVolume
from .gauges import Gauges

COLLAPSE = 1e-6  # a member fails when its step falls to this share of the first


class OwnLaw(FiniteVolume[LawCase]):
    law = "law"

    def __init__(self, tables: LawCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        self.spec = spec = library.law
        self.names = list(spec["fields"])
        for table, known in (("physics", [*spec["parameters"], *spec["maps"]]), ("initial", self.names)):
            for key in set(getattr(tables, table)) - set(known):
                raise InputError(f"{table}.{key}: {tables.model} does not declare it. {suggest(key, known)}")
        for name, side in self.sides.items():
            if side not in ("wall", "periodic", "open"):
                raise InputError(f'boundaries.{name}: a side of your own law is "wall", "periodic" or "open"')
        self.known = {"per_cfl": 1.0, "per_dx": self.per_length[0], "per_dy": self.per_length[1]} | self.read_physics()
        self.initial = np.array(
            [inputs.field(f"initial.{n}", tables.initial.get(n, 0.0), units) for n, units in spec["fields"].items()]
        )
        with about("initial"):
            self.require_usable(self.initial, forbidden_too=False)
        rates = self.rates(self.initial)
        self.stable_step = 1 / float(rates.max()) if rates.max() > 0 else math.inf
        along_x, along_y = (tuple(self.names.index(pair[axis]) for pair in spec["vectors"]) for axis in (0, 1))
        self.odd = along_x, along_y
        self.assemble(len(self.names))
        self.sampled["time"] |= {name: Variable(MAP, units, name) for name, units in spec["fields"].items()}
        self.gauges = Gauges(
            self,
            {f"gauge_{name}": Variable((), units, f"{name} at the gauge") for name, units in spec["fields"].items()},
        )

    @classmethod
    def least_planes(cls, tables: LawCase, library: Library) -> int:
        return super().least_planes(tables, library) + len(library.law["fields"]) - 1

    def read_physics(self) -> dict[str, Any]:
        """Returns the values under their names in the rate's formulas."""
        spec, known = self.spec, dict[str, Any]()
        for name, default in (spec["parameters"] | spec["maps"]).items():
            key, value, spelled = (f"physics.{name}", self.tables.physics.get(name, default), spec["spelling"][name])
            if value is None:
                raise InputError(f"{key}: is missing, and {self.tables.model} gives it no default")
            if name not in self.tables.physics:
                value = self.settled[key] = float(value)
            if name in spec["maps"]:
                values = known[f"{spelled}_plane0"] = self.inputs.field(key, value)
                self.fields[spelled] = Array.holding(self.with_ghosts(values), self.halo)
                self.constants[name] = Variable(MAP, None, name), values
            elif isinstance(value, float):
                self.registers[spelled] = known[spelled] = value
            else:
                raise InputError(f"{key}: must be a number. What varies in space is declared under `maps`.")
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
        faults = {f"the velocity or wave speed of {model} is not finite": ~np.isfinite(self.rates(state))}
        if forbidden_too:
            faults = {f"{model} forbids the state": self.evaluated("forbidden", state) > 0, **faults}
        for fault, cells in faults.items():
            if cells.any():
                row, column = worst_cell(cells.astype(float))
                raise InputError(f"{fault} at x = {self.grid.x[column]:g}, y = {self.grid.y[row]:g}")

    def face_launches(self, state: View, offset: float, faces: list[Array]) -> list[Launch]:
        walls = [divmod(n, 2) for n, side in enumerate(self.sides.values()) if side == "wall" and not self.flat[n // 2]]
        arguments = {**self.fields, "state": state}
        launches = (
            Launch(f"law_wall_{'xy'[a]}", self.side_box(a, far * self.grid.cells[a]), arguments, reach=(0, a))
            for a, far in walls
        )
        return [launch for launch in launches if launch.kernel in self.library.kernels]

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        return {self.state: self.with_remainders(self.initial)}

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        old = reading.current(self.state)[0, : len(self.names)].astype(float)
        new = np.array([changes.get(name, plane) for name, plane in zip(self.names, old, strict=True)])
        self.require_usable(new)
        return Revision({self.state: self.state_with(reading, new, (new != old).any(axis=0))})

    def sample(self, axis: str, reading: Reading) -> Values:
        values = reading.current(self.state) if axis == "time" else self.gauges.read(reading)
        return {("" if axis == "time" else "gauge_") + name: values[:, n] for n, name in enumerate(self.names)}

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return COLLAPSE * min(self.stable_step, stop - start), 0.0

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        tried = reading.current(self.state, "next")[0, : len(self.names)].astype(float)
        return worst_cell(self.rates(tried) + 0 * tried.sum(axis=0))
