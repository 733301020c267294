"""The kernels of a user's law. A subclass of ShallowWater also gets its maxima, sides and HLLC."""

from collections.abc import Callable

import sympy as sp

from lugen.symbolic import AXES, Field, Kernel, spelled_out

from ..core import fluxes
from ..core.finite_volume import Discretisation
from ..core.law import Law
from . import maxima, weirs
from . import sides as shallow_water_sides
from .law import ShallowWater

MOST_BASES = 4  # earlier states that a stage can blend


class OwnLaw(Discretisation):
    def __init__(self, law: Law, spell: Callable[[str], str], of_shallow_water: bool) -> None:
        super().__init__(law, "law", spell)
        self.is_water = (
            of_shallow_water
            and list(law.fields)[:3] == ["h", "hu", "hv"]
            and {"gravity", "dry_depth"} <= set(law.parameters)
            and {"bed", "manning"} <= set(law.maps)
            and "h" in self.V
        )

    def tracers(self) -> list[int]:
        """The further fields that the water only carries."""
        along_x, along_y = (fluxes.riding(self.law, self.V, axis) for axis in AXES)
        return [k for k in along_x if k in along_y]

    def spills_like_water(self) -> bool:
        """Whether it has water's pressure, and further fields that only ride on the flow."""
        inherited = ("flux", "velocity", "wave_speed", "face_states", "inside")
        kind = type(getattr(self.law, "_law", self.law))
        return (
            all(getattr(kind, hook) is getattr(ShallowWater, hook) for hook in inherited)
            and {"eta", "u", "v"} <= set(self.V)
            and len(self.tracers()) == self.size - 3
        )

    def idle_when_empty(self) -> bool:
        """Whether a cell whose fields are all zero is idle, whatever the case."""
        empty = self.conserved([sp.S.Zero] * self.size)
        empty |= {
            name: sp.Dummy(positive=True) for name in ("dry_depth", "gravity") if name in empty
        }
        try:
            idle = sp.simplify(spelled_out(self.law.idle(self.primitives(empty))))
        except (TypeError, ValueError):  # it divides by a field
            return False
        # A source that is added to a law may act where that law is idle.
        return idle == sp.true and not self.law.sources

    def every_kernel(self) -> list[Kernel]:
        walls = [kernel for kernel in map(self.wall, AXES) if kernel.stores]
        common = [*map(self.update, range(MOST_BASES + 1)), *walls, self.gauges()]
        if not self.is_water:
            return [*self.kernels(), *common]
        records = maxima.records(self.U.h, self.law.velocity(self.fresh), Field("arrival_depth")[0])
        sides = shallow_water_sides.tracer_kernels(self.name, self.tracers())
        crests = weirs.of_volumes(self) if self.spills_like_water() else []
        return [*self.kernels(records, ("rusanov", "hllc")), *common, *sides, *crests]
