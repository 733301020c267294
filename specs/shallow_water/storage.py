"""A cell's water as either scheme stores it, for the kernels that serve both."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import Protocol

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, X, Y, let, moved, real, select

from ..core.primitives import TINY, between
from . import staggered, subgrid

dry = real("dry_depth")
state = Field("state")


@dataclass(frozen=True)
class Storage:
    """How a scheme stores the water of a cell. Plane 0 of its state is a height above a base."""

    name: str  # of its kernels
    on_faces: bool  # it holds velocities, on the faces before the cell; or else momentum
    remainder_plane: int | None = None  # has what float32 left out of plane 0
    # The planes of a user's law that are the depth times a concentration.
    riding: tuple[int, ...] = ()
    tabled: bool = False  # its cells have subgrid tables
    in_float32: bool = False
    row: Expr = Y
    column: Expr = X

    def at(self, row: Expr, column: Expr) -> "Storage":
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

    @property
    def stage(self) -> Expr:
        """The level above the cell's lowest point."""
        return moved(subgrid.stage, self.row, self.column) if self.tabled else self.h

    @property
    def wet_share(self) -> Expr:
        """The wet share of the cell's area, which is dh/dη."""
        return moved(subgrid.wet_share, self.row, self.column) if self.tabled else sp.S.One

    @property
    def level(self) -> Expr:
        """η, also while the maps that follow from subgrid tables are out of date."""
        return moved(subgrid.level, self.row, self.column) if self.tabled else self.eta

    @property
    def plain(self) -> "Storage":
        """The storage without subgrid tables, for the kernels that know only volumes."""
        return STAGGERED.at(self.row, self.column) if self.tabled else self

    @property
    def remainder(self) -> Expr:
        plane = self.remainder_plane
        return self.plane(plane) if plane and self.in_float32 else sp.S.Zero

    @property
    def unloaded(self) -> dict[str, str]:
        """Binds a kernel to the ground without the air's pressure."""
        return {"rest_level" if self.on_faces else "bed": "unloaded"}

    def height(self, eta: Expr, deepest: Expr) -> Expr:
        """Plane 0 for a level, as far as that gives a depth between none and the deepest."""
        wanted = let("wanted", eta - self.base_level)
        return between(-self.base_depth, wanted, let("most", deepest - self.base_depth))

    def storing(self, height: Expr, remainder: Expr = 0) -> dict[Expr, Expr]:
        kept = {self.remainder: remainder} if self.remainder != 0 else {}
        return {self.plane(0): height} | kept

    def velocity(self, axis: int, of: Field = state) -> Expr:
        stored = self.plane(1 + axis, of)
        return stored if self.on_faces else let("u", stored / sp.Max(self.plane(0, of), dry))

    def stored(self, velocity: Expr, height: Expr) -> Expr:
        return velocity if self.on_faces else velocity * sp.Max(height, dry)

    def mass(self, axis: int) -> Expr:
        """The depth that a velocity moves."""
        depth = sum(staggered.depths_over_the_sill(axis)) / 2 if self.on_faces else self.h
        return let("mass", sp.Max(dry, let("depth", depth)))

    def discharge_depth(self, axis: int) -> Expr:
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

    def gaining(self, depth: Expr, *more: int) -> dict[Expr, Expr]:
        """Water that leaves takes its momentum and `more` planes along. What comes brings none."""
        change = let("change", depth + self.remainder)
        stores = self.storing(*self.raised(change))
        kept = let("kept", 1 + between(-1, depth / sp.Max(self.h, TINY), 0))
        momenta = () if self.on_faces else map(self.plane, (1, 2, *more))
        return stores | {momentum: kept * momentum for momentum in momenta}


STAGGERED = Storage("staggered", on_faces=True)
SCHEMES = {
    "finite_volume": Storage("sw", on_faces=False, remainder_plane=3),
    "staggered": STAGGERED,
}
SUBGRID = Storage("subgrid", on_faces=True, tabled=True)
STORAGES = SCHEMES | {"subgrid": SUBGRID}


class OwnWater(Protocol):
    storage: Storage


def storage_of(option: str | OwnWater) -> Storage:
    """The storage of a scheme, given by its name, or of a user's law."""
    return STORAGES[option] if isinstance(option, str) else option.storage


@cache
def in_both_precisions(job: Callable[[Storage], Kernel], scheme: Storage) -> Kernel:
    single = job(replace(scheme, in_float32=True)) if scheme.remainder_plane else None
    return replace(job(scheme), in_float32=single)
