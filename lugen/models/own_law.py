"""A conservation law from a user's spec file."""

import math
from typing import Any

import numpy as np

from ..backends import Workspace
from ..backends.library import Library
from ..backends.program import Array, Launch, View
from ..case.formula import Formula
from ..case.inputs import Inputs
from ..errors import InputError, suggest
from ..store.layout import Variable
from .base import MAP, Values, worst_cell
from .finite_volume import FiniteVolume
from .gauges import Gauges

COLLAPSE = 1e-6  # a member fails when its step falls to this share of the first


class OwnLaw(FiniteVolume):
    law = "law"

    def __init__(self, tables: Any, inputs: Inputs, library: Library) -> None:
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
        rates = self.rates(self.initial)
        if not np.isfinite(rates).all():
            row, column = worst_cell(rates)
            raise InputError(
                f"initial: the velocity or wave speed of {tables.model} is not finite at x = "
                f"{self.grid.x[column]:g}, y = {self.grid.y[row]:g}"
            )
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
    def least_planes(cls, tables: Any, library: Library) -> int:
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

    def rates(self, state: np.ndarray) -> np.ndarray:
        known = self.known | {f"state_plane{n}": plane for n, plane in enumerate(state)}
        for name, text in self.spec["rate"]:
            known[name] = Formula(text, tuple(known))(**known)
        return np.broadcast_to(known["rate"], self.grid.shape)

    def face_launches(self, state: View, offset: float, faces: list[Array]) -> list[Launch]:
        walls = [divmod(n, 2) for n, side in enumerate(self.sides.values()) if side == "wall" and not self.flat[n // 2]]
        arguments = {**self.fields, "state": state}
        launches = (
            Launch(f"law_wall_{'xy'[a]}", self.side_box(a, far * self.grid.cells[a]), arguments, reach=(0, a))
            for a, far in walls
        )
        return [launch for launch in launches if launch.kernel in self.library.kernels]

    def start(self, workspace: Workspace, members: list[int]) -> None:
        self.write_state(workspace, self.initial)

    def sample(self, axis: str, workspace: Workspace) -> Values:
        values = workspace.current(self.state) if axis == "time" else self.gauges.read(workspace)
        return {("" if axis == "time" else "gauge_") + name: values[:, n] for n, name in enumerate(self.names)}

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return COLLAPSE * min(self.stable_step, stop - start), 0.0

    def culprit(self, workspace: Workspace, slot: int) -> tuple[int, int]:
        tried = workspace.current(self.state, "next")[slot, : len(self.names)].astype(float)
        return worst_cell(self.rates(tried) + 0 * tried.sum(axis=0))
