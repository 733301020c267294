"""What the finite-volume method needs to know of a conservation law ∂U/∂t + ∇·(w ⊗ U + G) = source."""

from abc import ABC, abstractmethod
from collections.abc import Mapping

import sympy as sp

from lugen.symbolic import Expr, Vector

Values = Mapping[str, Expr]  # the primitive variables at one place, by name
Pair = tuple[Values, Values]  # before and after a face


class Law(ABC):
    name: str
    size: int  # the number of conserved fields

    @abstractmethod
    def primitives(self, U: Vector) -> Values:
        """The variables that are reconstructed at faces."""

    @abstractmethod
    def conserved(self, V: Values) -> Vector: ...

    @abstractmethod
    def velocity(self, V: Values) -> Vector:
        """w, which the noise is added to."""

    @abstractmethod
    def flux(self, V: Values, axis: int) -> Vector:
        """G·n"""

    @abstractmethod
    def wave_speed(self, V: Values) -> Expr:
        """c, relative to w."""

    def source(self, U: Vector) -> Vector:
        return (0,) * self.size

    def meeting(self, faces: Pair, centres: Pair) -> Pair:
        """The two states whose flux is taken at a face, from the cells' values there and at their centres."""
        return faces

    def inside(self, centre: Values, face: Values, axis: int) -> Vector:
        """What G and the sources balanced against it add between a cell's centre and its face."""
        return tuple(a - b for a, b in zip(self.flux(face, axis), self.flux(centre, axis), strict=True))

    def relaxed(self, U: Vector, before: Values) -> Vector:
        """The result of an Euler step after the terms that are too stiff to be explicit."""
        return U

    def stirred(self, V: Values) -> Expr:
        """Where the noise acts."""
        return sp.true

    def forbidden(self, U: Vector) -> Expr:
        """Where a result must not be accepted."""
        return sp.false

    def records(self, V: Values) -> dict[Expr, Expr]:
        """Running statistics, stored at every step. Storing them twice must change nothing."""
        return {}
