"""Shallow water in finite volumes: the built-in model, and what a user's subclass takes from it."""

from collections.abc import Mapping

import numpy as np

from ...backends.program import Array, Ghosts, Launch, Operation, View, on_faces
from ...case.model_tables import ShallowWaterCase
from ...variants import Wall
from ...water import DRY_DEPTH
from ..base import Reading, Revision, Values, worst_cell
from ..cells import Tables
from ..finite_volume import FiniteVolume
from ..patch import Patch, fill_ghosts
from .model import ShallowWater
from .rupture import Rupture
from .water import Water, maxima


class WaterInVolumes(Water[Tables], FiniteVolume[Tables]):
    def add_maxima(self, arrival_threshold: float) -> None:
        super().add_maxima(arrival_threshold)
        self.maps["arrival_depth"] = Array.holding(self.initial[0] + arrival_threshold)
        self.tallies["records"] = 3

    def lay_bed(self, ground: np.ndarray) -> None:
        """The kernels' bed, which goes on beyond the open sides."""
        self.ground = ground
        level, halo = ground + self.raised - self.datum, self.halo
        self.rounded_ground = level.astype(self.tables.scheme.precision)
        bed = self.with_ghosts(level)
        for side in self.open_sides:
            lines = side.section.lines(bed, halo)
            lines[:halo] = lines[halo] + np.arange(halo, 0, -1)[:, None] * side.ghost_rise()
        self.maps["bed"] = Array.holding(bed, halo)
        self.add_crests()

    def side_preparations(self, state: View) -> list[Operation]:
        if self.open_sides:
            self.only_patch("open sides")
        return [launch for side in self.open_sides for launch in side.preparations(state)]

    def side_launches(self, state: View, offset: float) -> list[Launch]:
        return [launch for side in self.open_sides for launch in side.ghost_launches(state, offset)]

    def face_launches(self, patch: Patch, state: View) -> list[Launch]:
        faces = [patch.fields["faces_x"], patch.fields["faces_y"]]
        rows, columns = patch.geometry.shape
        boxes = (0, rows, 0, columns + 1), (0, rows + 1, 0, columns)
        launches = [
            on_faces(axis, Launch(kernel, boxes[axis], {**patch.fields, "state": state}))
            for axis, kernel in self.weirs(noisy=bool(self.noises)).items()
        ]
        launches += super().face_launches(patch, state)
        for side in self.open_sides:
            if side.sets_volume:
                launches += side.volume_launches(state, faces)
        return launches

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        state = self.scattered("state", self.with_remainders(self.initial))
        return state | self.scattered("records", self.no_records())

    def state_with(
        self, reading: Reading, fields: np.ndarray, changed: np.ndarray
    ) -> dict[Array, np.ndarray]:
        values = super().state_with(reading, fields, changed)
        if not reading.get("steps")[0]:  # the flow never had the state that is replaced
            values |= self.scattered("records", self.no_records())
        return values

    def surface(self, h: np.ndarray, wet: bool = False) -> np.ndarray:
        """As the kernels see it, so that a level lake is level in the output too."""
        level = (h + self.rounded_ground).astype(float, copy=False)
        level += self.datum
        return level if wet else np.where(h > 0, level, self.ground)

    def finish(self, reading: Reading) -> Values:
        if not self.finals:
            return {}
        records = self.gathered(reading, "records")
        return maxima(records[:, 0], self.surface(records[:, 0]), records)


class Collocated(ShallowWater, WaterInVolumes[ShallowWaterCase]):
    law = "sw"
    mirrored = ((1,), (2,))

    def discretise(self, ground: np.ndarray) -> None:
        self.lay_bed(ground)
        if self.grid.sphere:
            self.latitudes = self.table_of_rows()
        if self.friction:
            self.maps["manning"] = Array.holding(self.manning)
        if self.uplift and self.bed_moves:
            self.rupture = Rupture(self, self.uplift, "bed", record_base=np.zeros_like(ground))
        self.add_air(level="bed")
        self.assemble(size=3)

    def side_preparations(self, state: View) -> list[Operation]:
        operations: list[Operation] = []
        if self.rupture:  # both stages see the bed and the air of mid-step
            fields = self.only_patch("a moving bed").fields
            operations += [*self.rupture.lifting(ahead=0.5), self.rupture.setting_aside(fields)]
        if self.air:
            self.only_patch("forcing")
            operations += self.air.operations(span=(0, 1))
        return [*operations, *super().side_preparations(state)]

    def walls_along_parallels(self) -> list[int]:
        """The ends along y whose ghost cells go on at the slope."""
        needed = self.grid.sphere and self.halo == 2 and self.grid.cells[1] > 2
        return [far for far in (0, 1) if needed and self.leaky_rules()[2 + far] == Ghosts.MIRRORED]

    def side_launches(self, state: View, offset: float) -> list[Launch]:
        launches, rows = super().side_launches(state, offset), self.grid.cells[1]
        for far in self.walls_along_parallels():
            box = self.geometry.lines(1, rows if far else -self.halo, self.halo)
            place = {"first_row": far * (rows - 1), "inward": 1 - 2 * far}
            arguments = {"state": state, "bed": self.maps["bed"], **place}
            launches.append(Launch("sw_wall_ghosts_sphere", box, arguments))
        return launches

    def face_launches(self, patch: Patch, state: View) -> list[Launch]:
        launches, kernel = super().face_launches(patch, state), Wall(self.law, axis=1).name
        for far in self.walls_along_parallels():
            box = self.geometry.lines(1, far * self.grid.cells[1])
            launches.append(on_faces(1, Launch(kernel, box, patch.fields)))
        return launches

    def counting(self, patch: Patch, stage: int) -> list[Launch]:
        fluxes = [{"faces": patch.fields[name]} for name in ("faces_x", "faces_y")]
        return self.budget.crossings.counting(stage, self.stage_weights[stage], fluxes)

    def after_stage(self, number: int) -> list[Launch]:
        result = self.patches[0].states[number + 1]
        return self.mask.emptying(result, self.state_weights[number + 1], first=number == 0)

    def after_stages(self) -> list[Operation]:
        if self.gains.every or self.mask.outlets:
            self.only_patch("forcing, or a mask that water leaves by")
        return self.closing(self.patches[0].states[-1])

    def has_idle_cells(self) -> bool:
        return self.starts_partly_dry()

    def ghost_cells(self) -> list[Operation]:
        return fill_ghosts({patch: patch.states[0] for patch in self.patches}, 3, self.mirrored)

    def first_level(self) -> np.ndarray:
        return self.rounded_ground + self.initial[0].astype(self.rounded_ground.dtype)

    def rates(self, h: np.ndarray, hu: np.ndarray, hv: np.ndarray) -> np.ndarray:
        per_dx, per_dy = self.per_widths, self.per_length[1]
        crossing = (np.abs(hu) * per_dx + np.abs(hv) * per_dy) / np.maximum(h, DRY_DEPTH)
        return crossing + np.sqrt(self.gravity * h) * (per_dx + per_dy)

    def flow(self, reading: Reading) -> Values:
        state = self.gathered(reading, "state")[:, :3]
        h = state[:, 0]
        wet = h.min() > DRY_DEPTH  # everywhere, which spares small grids half the time of an output
        state[:, 1:] /= state[:, :1] if wet else np.where(h > DRY_DEPTH, h, np.inf)[:, None]
        return {"depth": h, "surface": self.surface(h, wet), "u": state[:, 1], "v": state[:, 2]}

    def unrounded_depth(self, reading: Reading) -> np.ndarray:
        depth_and_remainder = self.gathered(reading, "state")[:, ::3]
        return depth_and_remainder.sum(axis=1, dtype=float)

    def records(self, reading: Reading) -> Values:
        return WaterInVolumes.finish(self, reading)

    def revision(
        self, reading: Reading, old: Mapping[str, np.ndarray], new: Mapping[str, np.ndarray]
    ) -> Revision:
        changed = np.any([new[name] != old[name] for name in ("depth", "u", "v")], axis=0)
        fields = self.conserved(new["depth"], new["u"], new["v"])
        return Revision(self.state_with(reading, fields, changed))

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        values = WaterInVolumes.starting_values(self, member)
        return values | (self.rupture.starting_values() if self.rupture else {})

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        now, tried = (
            self.gathered(reading, "state", half)[0, :3].astype(float) for half in ("now", "next")
        )
        rates = self.rates(*now)
        if self.noises:
            of_noise = self.noises[0].rate(self.gathered(reading, "noise")[0])
            rates += np.where(now[0] > DRY_DEPTH, of_noise, 0)
        broken = ~np.isfinite(tried).all(axis=0) | (tried[0] < 0)
        return worst_cell(
            (1 + rates) * broken if broken.any() else np.maximum(rates, self.rates(*tried))
        )
