"""A conservation law ∂U/∂t + ∇·(w ⊗ U + G) = source, to which lugen adds the noise."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, ClassVar

import sympy as sp

from lugen.errors import suggest
from lugen.symbolic import Expr, Vector

from .limiters import Limiter, steps_of


class Values(dict[str, Expr]):
    """Variables and parameters at one place, as attributes: `V.h`."""

    def __getattr__(self, name: str) -> Expr:
        if name not in self:
            raise AttributeError(f"{name!r} is not declared. {suggest(name, self)}")
        return self[name]


Pair = tuple[Values, Values]  # before and after a face
Source = Callable[[Values], Mapping[str, Expr]]  # what it adds to some fields in a second

# Hooks that go by two names. A law may define or call either.
SYNONYMS = {"face_states": "meeting", "noise_acts": "stirred", "safety_factor": "caution"}


class Law:
    """U holds the conserved fields and V the primitive ones, each with the parameters and maps."""

    fields: ClassVar[Mapping[str, str]] = {}  # the conserved fields, with their units
    # Numbers of [physics], with their defaults or None.
    parameters: ClassVar[Mapping[str, float | None]] = {}
    maps: ClassVar[Mapping[str, float | None]] = {}  # the same for what may vary in space
    vectors: ClassVar[Sequence[tuple[str, str]]] = ()  # the x and y components that a wall reflects
    sources: ClassVar[Sequence[Source]] = ()  # added to one another and to `source`
    noise_drift = True  # the fluid also moves by −u°, as under LU
    safety_factor = caution = 1  # steps are this much shorter than positivity needs at first order

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        for names in SYNONYMS.items():
            nearest = next(vars(base) for base in cls.__mro__ if set(names) & set(vars(base)))
            defined = [name for name in names if name in nearest]
            if len(defined) == 1:
                for name in names:
                    setattr(cls, name, nearest[defined[0]])

    def __setattr__(self, name: str, value: Any) -> None:
        for same in next((names for names in SYNONYMS.items() if name in names), (name,)):
            super().__setattr__(same, value)

    def velocity(self, V: Values) -> Vector:
        """w, along x and y. The noise is added to it."""
        return 0, 0

    def flux(self, V: Values, axis: int) -> Vector:
        """G·n for each field, along x (axis 0) or y (axis 1)."""
        return (0,) * len(self.fields)

    def wave_speed(self, V: Values) -> Expr:
        """c: no signal is faster than |w·n| + c."""
        return 0

    def source(self, U: Values) -> Vector:
        """The source term of each field.

        Only sources may read up to two cells away, U.x, U.y and U.t, and the noise's velocity
        σΔB/Δt as U.noise_x and U.noise_y.
        """
        return (0,) * len(self.fields)

    def source_rate(self, V: Values) -> Expr:
        """The least 1/Δt that the source needs."""
        return 0

    def primitives(self, U: Values) -> Mapping[str, Expr]:
        """The variables that are reconstructed at faces.

        A law that defines them also defines their inverse, `conserved`.
        """
        return {name: U[name] for name in self.fields}

    def conserved(self, V: Values) -> Vector:
        return tuple(getattr(V, name) for name in self.fields)

    def forbidden(self, U: Values) -> Expr:
        """Where a result is rejected, so that the step is split."""
        return sp.false

    # What wetting and drying over a bed needs in addition:

    def face_states(self, faces: Pair, centres: Pair) -> Pair:
        """The two states whose flux is taken, from the cells' values at the face and centre."""
        return faces

    def inside(self, centre: Values, face: Values, axis: int) -> Vector:
        """What G and the sources balanced against it add between a cell's centre and its face."""
        return tuple(
            a - b for a, b in zip(self.flux(face, axis), self.flux(centre, axis), strict=True)
        )

    def relaxed(self, U: Values, before: Values) -> Vector:
        """The fields after an Euler step, with the terms that are too stiff to be explicit."""
        return tuple(U[name] for name in self.fields)

    def noise_acts(self, V: Values) -> Expr:
        """Where the noise acts."""
        return sp.true

    def idle(self, V: Values) -> Expr:
        """Where a step changes nothing, with any noise, if the four neighbours are idle too.

        If it holds where all fields are zero, tiles of such cells are passed over.
        """
        return sp.false

    meeting, stirred = face_states, noise_acts

    def _all_sources(self, U: Values) -> Vector:
        total = dict(zip(self.fields, self.source(U), strict=True))
        for term in self.sources:
            for name, rate in term(U).items():
                total[name] += rate
        return tuple(total.values())

    # Not for users' laws: what keeps the energy of water over a rough bed from growing.

    _has_depth: ClassVar[bool] = False  # its first field is a depth, which may be zero

    def _half_slope(
        self, V: Values, value: Expr, axis: int, normal_velocity: bool, limiter: Limiter
    ) -> Expr:
        """How a value changes from the cell's centre to its far face, at second order."""
        return limiter.half_slope(steps_of(value, axis))

    def _pushing(self, centre: Values, met: Values) -> Values:
        """The centre that `inside` is given, knowing the state that meets the face."""
        return centre

    def _antidiffusion(self, met: Pair, centres: Pair, axis: int) -> Vector:
        """How much of each field's jump at a face the waves' dissipation is to leave alone."""
        return (0,) * len(self.fields)

    def _confinement(self, V: Values, wave_speed: Expr, axis: int) -> Vector:
        """What a cell loses in a second to two opposite faces that both stop its flow."""
        return (0,) * len(self.fields)
