"""A user's subclass of the shallow-water law."""

from ..case.model_tables import ARRIVAL_THRESHOLD, LawCase
from .own_law import OwnLaw
from .shallow_water.volumes import WaterInVolumes
from .shallow_water.water import FINALS


class OwnWater(WaterInVolumes[LawCase], OwnLaw):
    def prepare(self) -> None:
        spelling = self.spec["spelling"]
        self.gravity, self.datum = self.registers[spelling["gravity"]], 0.0
        self.bed, self.manning = (self.constants[name][1] for name in ("bed", "manning"))
        self.initial_surface = self.bed + self.initial[0]
        self.tracers = tuple(self.spec["tracers"])
        self.registers |= {
            "gravity": self.gravity,
            "dry_depth": self.registers[spelling["dry_depth"]],
        }
        self.add_maxima(self.tables.output.arrival_threshold or ARRIVAL_THRESHOLD)
        self.add_sides(served=("wall", "periodic", "open"))
        self.lay_bed(self.bed)
        self.maps[spelling["bed"]] = self.maps["bed"]

    def assemble(self, size: int) -> None:
        super().assemble(size)
        names_are_taken = set(FINALS) & {*self.names, *self.spec["maps"]}
        # A run that was begun in format 1 has no maxima of its earlier steps.
        if names_are_taken or self.inputs.first_format == 1:
            del self.kept["records"]
            self.finals.clear()

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        shortest, _ = super().step_limits(start, stop)
        return shortest, self.least_rate(start, stop)
