"""The sides and maxima that the built-in model shares with users' subclasses of its law."""

import numpy as np

from ...backends.program import Array, Launch, View
from ...store.layout import Variable
from ..base import MAP, Reading, Values
from ..finite_volume import FiniteVolume, Tables
from ..patch import Patch
from .sections import DRY_DEPTH, Section
from .sides import Side, make_side

# m: thinner water does not count in max_speed, unless the arrival threshold is small too.
FILM_DEPTH = 1e-3
FINALS = {
    "max_depth": Variable(MAP, "m", "greatest water depth"),
    "max_surface": Variable(MAP, "m", "highest surface elevation"),
    "max_speed": Variable(MAP, "m s-1", "greatest speed"),
    "arrival_time": Variable(MAP, "s", "time when the surface first rose by the arrival threshold"),
}


class Water(FiniteVolume[Tables]):
    """Subclasses set these attributes, then call `add_maxima` and `add_sides`."""

    gravity: float
    bed: np.ndarray
    manning: np.ndarray
    datum: float  # the level that the kernels count heights from
    initial: np.ndarray  # h, hu, hv and any further fields
    tracers: tuple[int, ...] = ()  # those of them that the water only carries

    def add_maxima(self, arrival_threshold: float) -> None:
        self.rounded_bed = (self.bed - self.datum).astype(self.tables.scheme.precision)
        self.registers["film_depth"] = max(min(FILM_DEPTH, arrival_threshold / 10), DRY_DEPTH)
        self.maps["arrival_depth"] = Array.holding(self.initial[0] + arrival_threshold)
        self.tallies["records"] = 3
        self.finals |= FINALS

    def add_sides(self, served: tuple[str, ...]) -> None:
        """For all but the kinds that are `served` by filling ghost cells.

        This also settles the kernels' bed.
        """
        self.open_sides: list[Side] = [
            make_side(self, Section(self, name), side)
            for name, side in self.sides.items()
            if side not in served
        ]
        bed, halo = self.with_ghosts(self.bed - self.datum), self.halo
        for side in self.open_sides:
            rise = np.arange(halo, 0, -1)[:, None] * side.ghost_rise()
            side.section.lines(bed)[:halo, halo:-halo] += rise
        self.maps["bed"] = Array.holding(bed, halo)

    def side_preparations(self, state: View) -> list[Launch]:
        if self.open_sides:
            self.only_patch("open sides")
        return [launch for side in self.open_sides for launch in side.preparations(state)]

    def side_launches(self, state: View, offset: float) -> list[Launch]:
        return [launch for side in self.open_sides for launch in side.ghost_launches(state, offset)]

    def face_launches(self, patch: Patch, state: View) -> list[Launch]:
        faces = [patch.fields["faces_x"], patch.fields["faces_y"]]
        launches = super().face_launches(patch, state)
        for side in self.open_sides:
            if side.sets_volume:
                launches += side.volume_launches(state, faces)
        return launches

    def least_rate(self, start: float, stop: float) -> float:
        return max((side.least_rate(start, stop) for side in self.open_sides), default=0.0)

    def no_records(self) -> dict[Array, np.ndarray]:
        """No depth, no speed and no arrival."""
        values = np.broadcast_to(np.array([0.0, 0.0, -1.0])[:, None, None], (3, *self.grid.shape))
        return self.scattered("records", values)

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        return self.scattered("state", self.with_remainders(self.initial)) | self.no_records()

    def state_with(
        self, reading: Reading, fields: np.ndarray, changed: np.ndarray
    ) -> dict[Array, np.ndarray]:
        values = super().state_with(reading, fields, changed)
        if not reading.get("steps")[0]:  # the flow never had the state that is replaced
            values |= self.no_records()
        return values

    def surface(self, h: np.ndarray, wet: bool = False) -> np.ndarray:
        """As the kernels see it, so that a level lake is level in the output too."""
        level = (h + self.rounded_bed).astype(float, copy=False)
        level += self.datum
        return level if wet else np.where(h > 0, level, self.bed)

    def finish(self, reading: Reading) -> Values:
        if not self.finals:
            return {}
        deepest, fastest, arrival = np.moveaxis(self.gathered(reading, "records"), 1, 0)
        return {
            "max_depth": deepest,
            "max_surface": self.surface(deepest),
            "max_speed": np.sqrt(fastest),
            "arrival_time": np.where(arrival < 0, np.nan, arrival),
        }
