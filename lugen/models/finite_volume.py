"""The launches of a conservation law's step (specs/core/finite_volume.py), on each of its patches."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..backends.library import Library
from ..backends.program import TILE, Array, Launch, Operation, Sweep, View, on_faces
from ..errors import InputError
from ..inputs.inputs import Inputs
from ..noise.renewed import Renewed
from ..variants import Cells, Faces, StepLimit, Update
from .base import Reading, Stage
from .cells import OnCells, Tables
from .patch import Mirrored, Patch, divided, fill_ghosts

SCHEMES = ("two_step", "delayed", "predicted", "ssprk3", "heun")


def shares_in_the_step(stages: Sequence[Stage]) -> list[float]:
    """Of each stage's fluxes."""
    held = np.zeros((len(stages) + 1, len(stages)))  # by each state
    for number, stage in enumerate(stages):
        stepped = held[stage["operand"]] + np.eye(len(stages))[number]
        blend = (weight * (held[base] - stepped) for base, weight in stage["blend"])
        held[number + 1] = stepped + sum(blend)
    return held[-1].tolist()


def shares_of_states(stages: Sequence[Stage]) -> list[float]:
    """How much of a change to each state is left at the end of the step."""
    shares = [0.0] * len(stages) + [1.0]
    for number, stage in reversed(list(enumerate(stages))):
        of_bases = sum(weight for _, weight in stage["blend"])
        for state, weight in [(stage["operand"], 1 - of_bases), *stage["blend"]]:
            shares[state] += weight * shares[number + 1]
    return shares


class FiniteVolume(OnCells[Tables]):
    """Subclasses fill `maps` and `tallies`, then call `assemble`."""

    mirrored: Mirrored = ((), ())

    def __init__(self, tables: Tables, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        self.tallies: dict[str, int] = {}  # what else a member keeps for each cell, with its planes
        self.registers["paper_dissipation"] = float(tables.scheme.noise_dissipation == "paper")

    def has_idle_cells(self) -> bool:
        """Whether a step leaves cells alone whose fields are zero, and it pays to look for them."""
        return self.library.law["idle_when_empty"]

    def side_preparations(self, state: View) -> list[Operation]:
        """What the sides work out once in an attempt, when its length is known."""
        return []

    def side_launches(self, state: View, offset: float) -> list[Launch]:
        """Set the ghost cells of forced sides, `offset` steps after the attempt's start."""
        return []

    def face_launches(self, patch: Patch, state: View) -> list[Launch]:
        """Overrule fluxes through the sides."""
        return []

    def counting(self, patch: Patch, stage: int) -> list[Launch]:
        """Look at a stage's fluxes."""
        return []

    def after_stage(self, number: int) -> list[Launch]:
        return []

    def after_stages(self) -> list[Operation]:
        return []

    def only_patch(self, what: str) -> Patch:
        if len(self.patches) > 1:
            raise InputError(f"a grid that is cut into patches cannot have {what}")
        return self.patches[0]

    def gauge_fields(self) -> Mapping[str, Any]:
        return self.only_patch("gauges").fields

    def gathered(self, reading: Reading, name: str, half: str = "now") -> np.ndarray:
        """The "state" or a tally, on the whole grid."""
        parts = [
            reading.current(patch.states[0].array, half)
            if name == "state"
            else reading.read(patch.fields[name])
            for patch in self.patches
        ]
        return (
            parts[0] if self.inputs.cut is None else np.concatenate(parts, -1 - self.inputs.cut[0])
        )

    def scattered(self, name: str, values: np.ndarray) -> dict[Array, np.ndarray]:
        """The way back, for one member."""
        return {
            patch.states[0].array if name == "state" else patch.fields[name]: patch.geometry.within(
                values
            )
            for patch in self.patches
        }

    def with_remainders(self, fields: np.ndarray) -> np.ndarray:
        """A state with these fields, of which rounding has left out nothing yet."""
        remainders = np.zeros((self.planes - len(fields), *self.grid.shape))
        return np.concatenate([fields, remainders])

    def state_with(
        self, reading: Reading, fields: np.ndarray, changed: np.ndarray
    ) -> dict[Array, np.ndarray]:
        """A member's state, with new fields in the cells that are `changed`."""
        old = self.gathered(reading, "state")[0]
        return self.scattered("state", np.where(changed, self.with_remainders(fields), old))

    def assemble(self, size: int) -> None:
        """`size` is the number of the law's fields."""
        # In float32, what rounding left out of some fields follows them.
        update = self.library.kernels[Update(self.law, 0, self.friction).name]
        self.planes = update.stored_planes("result", self.tables.scheme.precision)
        stages = self.stages(SCHEMES)
        self.stage_weights = shares_in_the_step(stages)
        self.state_weights = shares_of_states(stages)
        self.refuse_unstable_step(self.stable_step)
        self.patches = divided(self.geometry, self.rules, len(stages), self.inputs.cut)
        for number, patch in enumerate(self.patches):
            self.furnish(patch, str(number or ""), len(stages))
        waking = []
        if self.has_idle_cells() and len(self.patches) == 1:
            tiles = self.let_tiles_sleep(self.patches[0].states[0], size, len(stages) + 1)
            waking = [tiles.before_a_step()]

        noise = [operation for patch in self.patches for operation in self.noise_operations(patch)]
        kernel = StepLimit(self.law, bool(self.noises), self.grid.sphere).name
        limits = [Launch(kernel, patch.box, patch.fields) for patch in self.patches]
        # The same kernel keeps the maxima in a step and at the end, so that both round alike.
        self.readouts["end"] = [
            Launch(kernel, patch.box, patch.fields, when=None) for patch in self.patches
        ]

        operations = [*self.side_preparations(self.patches[0].states[0]), *self.noise_velocities()]
        for number, stage in enumerate(stages):
            views = {patch: patch.states[number] for patch in self.patches}
            offset = stages[number - 1]["reached"] if number else 0.0
            operations += fill_ghosts(views, size, self.mirrored)
            operations += self.side_launches(self.patches[0].states[number], offset)
            operations += [self.stage(patch, number, stage) for patch in self.patches]
            operations += self.after_stage(number)
        operations += self.after_stages()
        before = [*waking, *noise, *(Sweep(one.box[1], [one], self.tiles) for one in limits)]
        self.attempt = self.clocked(self.patches[0].clock, before, operations)

    def furnish(self, patch: Patch, number: str, stages: int) -> None:
        """Give a patch its fields.

        `number` tells its arrays from those of others in a checkpoint.
        """
        shape, halo = patch.geometry.shape, self.halo
        state = self.halved[f"state{number}"] = Array(2 * self.planes, *shape, halo)
        patch.states = self.stage_states(state, stages)
        patch.take(self.maps)
        patch.fields |= {"state": patch.states[0], "first_row": patch.first_row}
        if self.latitudes:
            self.only_patch("a sphere").fields["latitudes"] = self.latitudes
        for name, planes in self.tallies.items():
            patch.fields[name] = self.kept[f"{name}{number}"] = Array(planes, *shape)
        scratch = {
            "cells": (Cells(self.law, carried=True).name, halo),
            "faces_x": (Faces(self.law, axis=0, order=1).name, 1),
            "faces_y": (Faces(self.law, axis=1, order=1).name, 1),
        }
        for name, (kernel, ghosts) in scratch.items():
            signature = self.library.kernels.get(kernel)  # a law may need no `cells`
            patch.fields[name] = Array(
                signature.planes[name] if signature else 1, *shape, ghosts, "scratch"
            )

    def noise_operations(self, patch: Patch) -> list[Operation]:
        table = self.tables.noise
        if table is None:
            return []
        if table.kind != "modes":
            self.only_patch(f"{table.kind} noise")
        noise = self.stirred(patch.fields, patch.geometry.within)
        if isinstance(noise, Renewed):
            self.only_patch("modes that change")
        patch.fields |= {"noise": noise.field, "noise_velocity": Array(2, *patch.geometry.shape, 1)}
        return list(noise.operations)

    def noise_velocities(self) -> list[Operation]:
        """Mirrored at walls, so that no noise crosses one."""
        if not self.noises:
            return []
        views: Mapping[Patch, View] = {
            patch: patch.fields["noise_velocity"][0] for patch in self.patches
        }
        sweeps = [
            Sweep(patch.box[1], [self.noise_velocity(patch.box, patch.fields)], self.tiles)
            for patch in self.patches
        ]
        return [*sweeps, *fill_ghosts(views, planes=2, mirrored=((0,), (1,)))]

    def faces(self, axis: int, carried: bool) -> str:
        scheme = self.tables.scheme
        kernel = Faces(self.law, axis, self.halo, carried, bool(self.noises), scheme.flux).name
        if kernel in self.library.kernels:
            return kernel
        if carried:
            raise InputError(
                f"scheme.flux: {scheme.flux} needs each stage's own velocity, and scheme.time = "
                f"{scheme.time} uses another's. Use two_step or ssprk3."
            )
        raise InputError(
            f"scheme.flux: {scheme.flux} is for shallow_water and for subclasses of ShallowWater"
        )

    def stage(self, patch: Patch, number: int, stage: Stage) -> Sweep:
        (rows, columns), halo, states = patch.geometry.shape, self.halo, patch.states
        update = Update(
            self.law, len(stage["blend"]), self.friction, sphere=self.grid.sphere, wind=self.blown
        ).name
        if stage["term"] != "euler" or update not in self.library.kernels:
            raise InputError(
                "scheme.time: "
                f"{self.tables.model} takes plain Euler steps, each blended with few states"
            )
        operand, result = states[stage["operand"]], states[number + 1]
        arguments = {
            **patch.fields,
            "state": operand,
            "carrier": states[stage["carrier"]],
            "result": result,
            "stage_offset": float(stage["time"]),
            "first_courant": number * patch.clock.rates.columns + patch.first_row,
            **self.blend(stage, states),
        }
        carried = stage["carrier"] != stage["operand"]
        launches, cells = [], Cells(self.law, carried).name
        if cells in self.library.kernels:
            up = 0 if self.flat[1] else halo
            # From the start of a vector, in the rows' padding.
            box = -up, rows + up, -TILE[1], columns + halo
            ring = halo, halo
            launches.append(Launch(cells, box, arguments, extra_rows=ring, extra_columns=ring))
        for axis, box in enumerate(((0, rows, 0, columns + 1), (0, rows + 1, 0, columns))):
            if not self.flat[axis]:
                launches.append(on_faces(axis, Launch(self.faces(axis, carried), box, arguments)))
        launches += [*self.face_launches(patch, operand), *self.counting(patch, number)]
        launches.append(Launch(update, patch.box, arguments))
        return Sweep(rows, launches, self.tiles, columns=columns)
