"""A cell's water as either scheme stores it, for the kernels that serve both."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, X, Y, let, real, select

from ..core.primitives import TINY
from . import staggered

dry = real("dry_depth")
state = Field("state")


def between(least: Expr, value: Expr, most: Expr) -> Expr:
    return sp.Max(least, let("held", sp.Min(value, most)))


@dataclass(frozen=True)
class Scheme:
    """How a scheme stores the water of a cell. Plane 0 of its state is a height above a base."""

    family: str
    on_faces: bool  # it holds velocities, on the faces before the cell; or else momentum
    compensated: bool = False  # plane 3 has what rounding left out of plane 0, as in float32
    row: Expr = Y
    column: Expr = X

    def at(self, row: Expr, column: Expr) -> "Scheme":
        return replace(self, row=row, column=column)

    def plane(self, number: int, of: Field = state) -> Expr:
        return of.at(number, self.row, self.column)

    @property
    def base_level(self) -> Expr:
        return self.plane(0, Field("rest_level" if self.on_faces else "bed"))

    @property
    def base_depth(self) -> Expr:
        return self.plane(0, Field("rest_depth")) if self.on_faces else sp.S.Zero

    @property
    def h(self) -> Expr:
        return let("h", self.base_depth + self.plane(0))

    @property
    def eta(self) -> Expr:
        return let("eta", self.base_level + self.plane(0))

    def height(self, eta: Expr, deepest: Expr) -> Expr:
        """Plane 0 for a level, as far as that gives a depth between none and the deepest."""
        wanted = let("wanted", eta - self.base_level)
        return between(-self.base_depth, wanted, let("most", deepest - self.base_depth))

    def storing(self, height: Expr, remainder: Expr = 0) -> dict[Expr, Expr]:
        return {self.plane(0): height} | ({self.plane(3): remainder} if self.compensated else {})

    def velocity(self, axis: int, of: Field = state) -> Expr:
        stored = self.plane(1 + axis, of)
        return stored if self.on_faces else let("u", stored / sp.Max(self.plane(0, of), dry))

    def stored(self, velocity: Expr, height: Expr) -> Expr:
        return velocity if self.on_faces else velocity * sp.Max(height, dry)

    def mass(self, axis: int) -> Expr:
        """The depth that a velocity moves."""
        depth = sum(staggered.depths_over_the_sill(axis)) / 2 if self.on_faces else self.h
        return let("mass", sp.Max(dry, let("depth", depth)))

    def carried(self, axis: int) -> Expr:
        """The depth in the discharge. For a sheet on a slope that is twice a face's mass."""
        if not self.on_faces:
            return self.mass(axis)
        over = let("over", sp.Max(*staggered.depths_over_the_sill(axis)))
        sheet = let("sheet", sp.Min(over, staggered.h, staggered.back(staggered.h, axis)))
        return let("carried", sp.Max(self.mass(axis), sheet))

    def raised(self, change: Expr) -> tuple[Expr, Expr]:
        """Plane 0 after a change, and what rounding has left out of that."""
        height = let("height", sp.Max(self.plane(0) + change, -self.base_depth))
        left_out = change - let("added", height - self.plane(0))
        return height, select(height > -self.base_depth, left_out, 0)

    def gaining(self, depth: Expr) -> dict[Expr, Expr]:
        """Water that leaves takes its momentum along, and water that comes brings none."""
        change = let("change", depth + (self.plane(3) if self.compensated else 0))
        stores = self.storing(*self.raised(change))
        kept = let("kept", 1 + between(-1, depth / sp.Max(self.h, TINY), 0))
        momenta = () if self.on_faces else (self.plane(1), self.plane(2))
        return stores | {momentum: kept * momentum for momentum in momenta}


SCHEMES = (Scheme("sw", on_faces=False), Scheme("staggered", on_faces=True))


def in_both_precisions(job: Callable[[Scheme], Kernel], scheme: Scheme) -> Kernel:
    single = None if scheme.on_faces else job(replace(scheme, compensated=True))
    return replace(job(scheme), in_float32=single)
