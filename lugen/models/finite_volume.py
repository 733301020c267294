"""The launches of a conservation law's step (specs/finite_volume.py)."""

from typing import Any, TypeVar

import numpy as np

from ..backends.library import Library
from ..backends.program import LINE, Array, Box, Ghosts, Idle, Launch, Operation, Sweep, View, fill_halo
from ..case.inputs import Inputs
from ..case.model_tables import SIDES, LawCase, ShallowWaterCase
from ..errors import InputError
from ..noise import Setting, make_noise
from .base import Model, Reading

SCHEMES = ("two_step", "delayed", "predicted", "ssprk3", "heun")


Tables = TypeVar("Tables", bound=ShallowWaterCase | LawCase)


class FiniteVolume(Model[Tables]):
    """Subclasses put the law's own fields in `fields`, then call `assemble`."""

    law: str  # the prefix of the kernels' names
    variant = ""  # of the update kernel
    odd: tuple[tuple[int, ...], tuple[int, ...]] = ((), ())  # the planes that a wall along x, along y negates
    divisible = True

    def __init__(self, tables: Tables, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        self.halo = tables.scheme.order
        self.fields: dict[str, Any] = {}
        self.sides = {side: getattr(tables.boundaries, side) for side in SIDES}
        rules = {"periodic": Ghosts.PERIODIC, "wall": Ghosts.MIRRORED}
        self.rules = tuple(
            rules.get(s, Ghosts.COPIED) if isinstance(s, str) else Ghosts.COPIED for s in self.sides.values()
        )
        # Nothing varies along an axis that is one cell wide and closed, so it does not limit the step.
        self.flat = [self.grid.cells[n] == 1 and Ghosts.COPIED not in self.rules[2 * n : 2 * n + 2] for n in (0, 1)]
        self.per_length = [0.0 if flat else 1 / d for flat, d in zip(self.flat, self.grid.spacing, strict=True)]
        self.registers |= {
            "per_dx": self.per_length[0],
            "per_dy": self.per_length[1],
            "paper_dissipation": float(tables.scheme.noise_dissipation == "paper"),
        }

    def has_idle_cells(self) -> bool:
        """Whether it pays to look for them."""
        return f"{self.law}_survey_idle" in self.library.kernels

    def with_remainders(self, fields: np.ndarray) -> np.ndarray:
        """A whole state, of which rounding has left out nothing yet."""
        remainders = np.zeros((self.state.planes // 2 - len(fields), *self.grid.shape))
        return np.concatenate([fields, remainders])

    def state_with(self, reading: Reading, fields: np.ndarray, changed: np.ndarray) -> np.ndarray:
        """A member's state, with new fields in the cells that are `changed`."""
        return np.where(changed, self.with_remainders(fields), reading.current(self.state)[0])

    def side_surveys(self, state: View) -> list[Launch]:
        """What the sides work out once in an attempt, when its length is known."""
        return []

    def side_launches(self, state: View, offset: float) -> list[Launch]:
        """Set the ghost cells of sides that copying does not serve, `offset` steps after the attempt's start."""
        return []

    def side_box(self, axis: int, first: int, count: int = 1) -> Box:
        """So many lines of cells or faces across an axis."""
        rows, columns = self.grid.shape
        return (first, first + count, 0, columns) if axis else (0, rows, first, first + count)

    def face_launches(self, state: View, offset: float, faces: list[Array]) -> list[Launch]:
        """Overrule fluxes through the sides."""
        return []

    def with_ghosts(self, values: np.ndarray) -> np.ndarray:
        modes: dict[Ghosts, Any] = {Ghosts.PERIODIC: "wrap", Ghosts.MIRRORED: "symmetric", Ghosts.COPIED: "edge"}
        for axis, rules in ((1, self.rules[:2]), (0, self.rules[2:])):
            before, after = (np.pad(np.arange(values.shape[axis]), self.halo, modes[rule]) for rule in rules)
            values = values.take(np.r_[before[: -self.halo], after[-self.halo :]], axis)
        return values

    def assemble(self, size: int) -> None:
        rows, columns = self.grid.shape
        # In float32, what rounding left out of some fields follows them.
        update = self.library.kernels[f"{self.law}_update0{self.variant}"]
        planes = update.stored_planes("result", self.tables.scheme.precision)
        self.state = self.halved["state"] = Array(2 * planes, rows, columns, self.halo)
        stages = self.stages(SCHEMES)
        self.states = self.stage_states(len(stages))
        self.refuse_unstable_step(self.stable_step)
        rates, loads = Array(1, 1, rows), Array(1, 1, rows * len(stages))
        self.fields |= {"rates": rates, "loads": loads, "state": self.states[0]}
        idle = self.has_idle_cells() and columns < 2**24  # which float32 can count
        self.fields |= self.extent_tables() if idle else {}
        before = self.noise_operations()
        self.suffix = "_noisy" * bool(self.noises)
        survey = f"{self.law}_survey{'_idle' * idle}{self.suffix}"
        before.append(Sweep(rows, [Launch(survey, self.state.box(), self.fields)]))
        self.readouts["end"] = [Launch(survey, self.state.box(), self.fields, when=None)]

        for name, kernel, halo in (
            ("cells", "cells_carried", self.halo),
            ("faces_x", "faces_x1", 1),
            ("faces_y", "faces_y1", 1),
        ):
            signature = self.library.kernels.get(f"{self.law}_{kernel}")  # a law may need no `cells`
            planes = signature.planes[name] if signature else 1
            self.fields[name] = Array(planes, rows, columns, halo, "scratch")
        operations: list[Operation] = [*self.side_surveys(self.states[0])]
        if self.noises:
            gusts = self.fields["gusts"] = Array(2, rows, columns, 1)
            operations.append(Sweep(rows, [Launch(f"{self.law}_gusts", gusts.box(), self.fields)]))
            operations.append(fill_halo(gusts, self.rules, odd=((0,), (1,))))  # so that no noise crosses a wall
        for n, stage in enumerate(stages):
            operations.append(fill_halo(self.states[n], self.rules, size, self.odd))
            operations += self.side_launches(self.states[n], stages[n - 1]["reached"] if n else 0.0)
            operations.append(self.stage(n, stage))
        self.attempt = self.clocked(before, operations, rates, loads)

    def extent_tables(self) -> dict[str, Array]:
        """For the survey of idle cells. Those along a side that is no wall are awake, since water may come in."""
        rows, columns = self.grid.shape
        ordinals = np.array([np.arange(1.0, columns + 1), np.arange(columns, 0.0, -1)])
        awake = np.zeros((2, rows))
        for side, rule in enumerate(self.rules):
            axis, far = divmod(side, 2)
            if rule == Ghosts.MIRRORED or self.flat[axis]:
                continue
            if axis:
                awake[:, -far] = columns
            else:
                awake = np.maximum(awake, ordinals[:, -far, None])
        tables = {"ordinals": Array.holding(ordinals[:, None]), "awake": Array.holding(awake[:, None])}
        return {**tables, "extents": Array(2, 1, rows)}

    def noise_operations(self) -> list[Operation]:
        if self.tables.noise is None:
            return []

        def snapshot(flow: Array) -> Launch:
            return Launch(f"{self.law}_flow", flow.box(), {**self.fields, "flow": flow}, when="renew")

        setting = Setting(
            self.grid, self.inputs, self.library.constants, self.rules, snapshot, self.stable_step, divisible=True
        )
        noise = self.add_noise(make_noise(self.tables.noise, setting))
        self.fields["noise"] = noise.field
        return list(noise.operations)

    def stage(self, number: int, stage: dict[str, Any]) -> Sweep:
        (rows, columns), halo = self.grid.shape, self.halo
        operand, update = (self.states[stage["operand"]], f"{self.law}_update{len(stage['blend'])}{self.variant}")
        if stage["term"] != "euler" or update not in self.library.kernels:
            raise InputError(f"scheme.time: {self.tables.model} takes plain Euler steps, each blended with few states")
        arguments = {
            **self.fields,
            "state": operand,
            "carrier": self.states[stage["carrier"]],
            "result": self.states[number + 1],
            "first_load": number * rows,
            **self.blend(stage, self.states),
        }
        kind = "_carried" * (stage["carrier"] != stage["operand"])
        up = 0 if self.flat[1] else halo
        # From the start of a cache line, which lies in the rows' padding.
        cells = Launch(
            f"{self.law}_cells{kind}", (-up, rows + up, -LINE, columns + halo), arguments, reach=(halo, halo)
        )
        kind += self.suffix
        faces = [
            Launch(f"{self.law}_faces_x{halo}{kind}", (0, rows, 0, columns + 1), arguments),
            Launch(f"{self.law}_faces_y{halo}{kind}", (0, rows + 1, 0, columns), arguments, reach=(0, 1)),
        ]
        idle = None
        if "extents" in self.fields:  # what is not idle spreads by one cell in each stage
            idle = Idle(self.fields["extents"], number + 1, operand, self.states[number + 1], self.state.planes // 2)
        return Sweep(
            rows,
            [
                *[cells] * (cells.kernel in self.library.kernels),
                *(launch for launch, flat in zip(faces, self.flat, strict=True) if not flat),
                *self.face_launches(operand, stage["time"], [self.fields["faces_x"], self.fields["faces_y"]]),
                Launch(update, self.state.box(), arguments),
            ],
            idle,
        )
