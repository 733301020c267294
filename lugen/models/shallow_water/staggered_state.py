"""The state of the staggered scheme: from the case's water to it, and from it to the output."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...backends.program import (
    Array,
    Ghosts,
)
from ...water import DRY_DEPTH
from ..base import Reading, Revision, Values, worst_cell
from ..tiles import lowest_around
from .model import ShallowWater
from .rupture import NOTHING, Rupture
from .staggered_sides import SideFaces
from .water import maxima

HALO = 6
WALL = 1e6  # m: how far the ground beyond a wall stands above all else


class StaggeredState(ShallowWater):
    """A subclass makes the launches, and sets these attributes."""

    shape: tuple[int, int]  # of its arrays, which may have a last line of faces
    extra: list[int]  # 1 along each axis that has one
    state: Array
    lag: Array
    fields: dict[str, Any]
    side_faces: list[SideFaces]

    def ghost_sources(self, axis: int) -> np.ndarray:
        sources = super().ghost_sources(axis)
        return np.pad(sources, (0, self.extra[axis]), "edge")

    def lay_rest(self, ground: np.ndarray) -> None:
        """The state counts from the initial water."""
        self.ground, precision = ground, self.tables.scheme.precision
        level = self.initial_surface - self.datum + (ground - self.bed) + self.raised
        self.rest = [values.astype(precision) for values in (self.initial[0], level)]
        depths, levels = self.with_ghosts(self.initial[0]), self.with_ghosts(level)
        for side, rule in enumerate(self.rules):
            axis, far = divmod(side, 2)
            beyond = slice(HALO + self.grid.cells[axis], None) if far else slice(HALO)
            if rule == Ghosts.MIRRORED:
                place = (beyond, ...) if axis else (..., beyond)
                depths[place], levels[place] = 0, level.max() + WALL
        for section in (side.section for side in self.open_sides if side.section.is_part):
            ghosts = HALO + section.far * self.extra[section.axis]
            for lines in (section.lines(values, HALO) for values in (depths, levels)):
                lines[:ghosts] = lines[ghosts]
        self.maps["rest_depth"] = Array.holding(depths, HALO)
        self.maps["rest_level"] = Array.holding(levels, HALO)
        self.add_crests(self.extra)
        if self.friction:
            self.maps["manning_squared"] = Array.holding(self.with_ghosts(self.manning**2), HALO)
        if self.uplift and self.bed_moves:
            self.rupture = Rupture(self, self.uplift, "rest_level", record_base=self.initial[0])
        self.add_air(level="rest_level")

    def first_level(self) -> np.ndarray:
        return self.rest[1]

    def may_stay_calm(self) -> bool:
        """Whether level water stays at rest until a wave reaches it."""
        return not (self.tables.noise or self.air or self.gains.every)

    def restless_water(self) -> np.ndarray:
        wet = super().restless_water()
        if not self.may_stay_calm():
            return wet
        restless = self.rest[1] > lowest_around(self.rest[1])
        if self.uplift and self.bed_moves:
            restless[np.ix_(*self.uplift.cells)] = True
        return wet & restless

    def rates(self, h: np.ndarray, hu: np.ndarray, hv: np.ndarray) -> np.ndarray:
        per_dx, per_dy = self.per_widths, self.per_length[1]
        crossing = (np.abs(hu) * per_dx + np.abs(hv) * per_dy) / np.maximum(h, DRY_DEPTH)
        return crossing + np.sqrt(self.gravity * h) * np.hypot(per_dx, per_dy)

    def on_faces(self, velocities: np.ndarray, wet: np.ndarray) -> np.ndarray:
        """From u and v at the centres: the mean of a face's wet cells, and nothing at a wall."""
        faces = np.zeros((2, *self.shape))
        inside = np.s_[HALO : HALO + self.shape[0], HALO : HALO + self.shape[1]]
        for axis, values in enumerate(velocities):
            padded = self.with_ghosts(np.array([values * wet, wet]))
            total, count = (padded + np.roll(padded, 1, -1 - axis))[:, *inside]
            faces[axis] = total / np.maximum(count, 1)
            for far in (0, 1):
                if self.rules[2 * axis + far] == Ghosts.MIRRORED:
                    np.moveaxis(faces[axis], 1 - axis, 0)[-far] = 0
        return faces

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        h, wet = self.initial[0], self.initial[0] > DRY_DEPTH
        state = np.zeros((3, *self.shape))
        if self.initial[1:].any():
            state[1:] = self.on_faces(self.initial[1:] / np.maximum(h, DRY_DEPTH), wet)
        values = {self.state: state, self.kept["records"]: self.no_records(NOTHING)}
        values |= self.free_sides()
        return values | (self.rupture.starting_values() if self.rupture else {})

    def free_sides(self) -> dict[Array, np.ndarray]:
        return {side.outside: side.unbounded() for side in self.side_faces}

    def depth_and_surface(self, rise: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        depth = self.rest[0] + rise
        level = (self.rest[1] + rise).astype(float) + self.datum
        return depth, np.where(depth > 0, level, self.ground)

    def rise(self, reading: Reading, half: str = "now") -> np.ndarray:
        rows, columns = self.grid.shape
        return reading.current(self.state, half)[:, 0, :rows, :columns]

    def flow(self, reading: Reading) -> Values:
        depth, surface = self.depth_and_surface(self.rise(reading))
        levelled = reading.read(self.fields["levelled"])
        return {"depth": depth, "surface": surface, "u": levelled[:, 0], "v": levelled[:, 1]}

    def unrounded_depth(self, reading: Reading) -> np.ndarray:
        return self.rest[0] + self.rise(reading).astype(float)

    def records(self, reading: Reading) -> Values:
        records = reading.read(self.kept["records"])
        return maxima(*self.depth_and_surface(records[:, 0]), records)

    def revision(
        self, reading: Reading, old: Mapping[str, np.ndarray], new: Mapping[str, np.ndarray]
    ) -> Revision:
        """The faces are brought level with the surface, and take their cells' mean change."""
        (rows, columns), h = self.grid.shape, new["depth"]
        state = reading.current(self.state)[0].astype(float)
        rise = np.where(h != old["depth"], h - self.rest[0], state[0, :rows, :columns])
        state[:, :rows, :columns] = rise, *reading.read(self.fields["levelled"])[0, 2:]
        changes = np.array([new[name] - old[name] for name in "uv"])
        state[1:] += self.on_faces(changes, h > DRY_DEPTH)
        values = {self.state: state, self.lag: np.zeros((1, 1, 1)), **self.free_sides()}
        if not reading.get("steps")[0]:  # the flow never had the state that is replaced
            values[self.kept["records"]] = self.no_records(NOTHING)
        return Revision(values)

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        (rows, columns), rates = self.grid.shape, []
        for half in ("now", "next"):
            rise, u, v = reading.current(self.state, half)[0, :, :rows, :columns].astype(float)
            h = np.maximum(self.rest[0] + rise, 0)
            rates.append(self.rates(h, h * u, h * v))
        if self.noises:
            rates.append(self.noises[0].rate(reading.read(self.fields["noise"])[0]))
        return worst_cell(np.array(rates))
