"""The Euler step S[α](U) = U − f[α](U) of a conservation law, as kernels.

`cells` finds the primitive variables, `faces` each flux once, and `update` their divergence, the
sources and the Runge-Kutta combination. Face (Y, X) of an axis is the one before cell (Y, X).

F[α] = α ⊗ U + Δt G and Λ are both proportional to (α, Δt). The kernels therefore work with α/Δt and
twice the flux, and `update` multiplies by Δt/2 once.
"""

from dataclasses import dataclass

import sympy as sp

from lugen.symbolic import AXES, Access, Expr, Field, Kernel, Vector, Y, integer, let, real, select, shift

from . import noise
from .clock import blended, is_set, loads, rates
from .law import Law, Values
from .lu import PER_LENGTH, dt, pace
from .primitives import broken

cells, gusts = Field("cells"), Field("gusts", 2)
FACES = (Field("faces_x"), Field("faces_y"))
paper = is_set(integer("paper_dissipation"))


@dataclass(frozen=True)
class Side:
    """One side of a face: the state there, and the normal components of what carries it."""

    V: Values
    w: Expr
    c: Expr
    gust: Expr

    @property
    def alpha(self) -> Expr:
        return pace(self.w, self.gust)


def paper_dissipation(side: Side) -> Expr:
    """Λ of SW 45. It grows with the noise, which scales as √Δt."""
    return abs(side.alpha) + side.c


def minimal_dissipation(side: Side) -> Expr:
    """The noise-free Λ, unless positivity needs more."""
    return sp.Max(abs(side.alpha), abs(side.w) + side.c)


def dissipation(side: Side) -> Expr:
    if side.gust == 0:
        return let("signal", paper_dissipation(side))
    return select(paper, paper_dissipation(side), minimal_dissipation(side))


def rusanov(law: Law, left: Side, right: Side, axis: int) -> tuple[Vector, Vector, Expr]:
    """(F_L + F_R) − Λ(U_R − U_L) with F = α U + G, as (transport, G_R − G_L, Λ).

    It equals transport + 2 G_L + jump, and transport + 2 G_R − jump. Written so, a side with nothing in
    it loses exactly nothing, and equal sides push exactly not at all.
    """
    spread = let("spread", sp.Max(dissipation(left), dissipation(right)))
    forward, backward = let("a_forward", spread + left.alpha), let("a_backward", spread - right.alpha)
    U_L, U_R = law.conserved(left.V), law.conserved(right.V)
    G_L, G_R = law.flux(left.V, axis), law.flux(right.V, axis)
    transport = tuple(let("transport", forward * a - backward * b) for a, b in zip(U_L, U_R, strict=True))
    jump = tuple(let("jump", sp.factor(b - a)) for a, b in zip(G_L, G_R, strict=True))
    return transport, jump, spread


def half_slope(value: Expr, axis: int) -> Expr:
    """From a cell's centre to its far face, by the monotonised central limiter."""
    ahead = let("ahead", shift(value, axis, 1) - value)
    behind = shift(ahead, axis, -1)
    most = let("most", sp.Max(0, let("low", sp.Min(ahead, behind))))
    least = let("least", sp.Min(0, let("high", sp.Max(ahead, behind))))
    return let("slope", sp.Min(most, let("held", sp.Max(least, let("across", ahead + behind) / 4))))


class EulerStep:
    """The kernels of S for one law. `carried` is for stages that use another state's velocity."""

    def __init__(self, law: Law, carried: bool = False) -> None:
        self.law, self.suffix = law, "_carried" * carried
        self.U = tuple(Field("state", law.size))
        self.stored: dict[Expr, Expr] = {}
        V = law.primitives(self.U)
        self.V = {name: self.keep(value) for name, value in V.items()}
        self.c = self.keep(law.wave_speed(V))
        self.w: Vector = ()
        if carried:
            self.w = tuple(map(self.keep, law.velocity(law.primitives(tuple(Field("carrier", law.size))))))

    def keep(self, value: Expr) -> Expr:
        """Have `cells` store a value for the later kernels, unless a field already holds it."""
        if isinstance(value, Access) or sp.sympify(value).is_number:
            return sp.sympify(value)
        plane = cells[len(self.stored)]
        self.stored[plane] = value
        return plane

    def cells(self) -> Kernel:
        return Kernel(f"{self.law.name}_cells{self.suffix}", "Primitive variables.", self.stored)

    def face_values(self, axis: int, order: int, noisy: bool) -> tuple[Vector, Vector, Expr]:
        """The flux as the cell before and the cell after the face count it, less their own G; and Λ."""
        law = self.law

        def at_face(value: Expr, cell: int) -> Expr:
            if order == 2:
                value = value + (1 if cell < 0 else -1) * half_slope(value, axis)
            return shift(let("edge", value), axis, cell)

        def side(V: Values, cell: int) -> Side:
            w = at_face(self.w[axis], cell) if self.w else law.velocity(V)[axis]
            return Side(V, w, shift(self.c, axis, cell), shift(gusts[axis], axis, cell) if noisy else 0)

        left, right = ({name: at_face(value, cell) for name, value in self.V.items()} for cell in (-1, 0))
        before, after = ({name: shift(value, axis, cell) for name, value in self.V.items()} for cell in (-1, 0))
        met = law.meeting((left, right), (before, after))
        transport, jump, spread = rusanov(law, side(met[0], -1), side(met[1], 0), axis)
        inside = law.inside(before, left, axis), law.inside(after, right, axis)
        leaving = tuple(t + j + 2 * i for t, j, i in zip(transport, jump, inside[0], strict=True))
        entering = tuple(t - j + 2 * i for t, j, i in zip(transport, jump, inside[1], strict=True))
        return leaving, entering, spread

    def face_planes(self, axis: int) -> tuple[Vector, Vector, Expr]:
        """Where `face_values` are stored. Without G, both cells count the same flux from one plane."""
        faces, size = FACES[axis], self.law.size
        pushed = [k for k, G in enumerate(self.law.flux(self.V, axis)) if G != 0]
        entering = tuple(faces[1 + size + pushed.index(k) if k in pushed else 1 + k] for k in range(size))
        return tuple(faces[1 + k] for k in range(size)), entering, faces[0]

    def faces(self, axis: int, order: int, noisy: bool) -> Kernel:
        planes, values = sp.flatten(self.face_planes(axis)), sp.flatten(self.face_values(axis, order, noisy))
        name = f"{self.law.name}_faces_{'xy'[axis]}{order}{self.suffix}{'_noisy' * noisy}"
        return Kernel(name, f"Rusanov fluxes along {'xy'[axis]}, order {order}.", dict(zip(planes, values, strict=True)))

    def update(self, bases: int, variant: str = "") -> Kernel:
        """S(U), blended with `bases` earlier states."""
        law, f, load = self.law, [0] * self.law.size, 0
        for axis in AXES:
            leaving, entering, spread = self.face_planes(axis)
            factor = let("factor", dt * PER_LENGTH[axis] / 2)
            for k in range(law.size):
                f[k] += let("net", shift(leaving[k], axis, 1) - entering[k]) * factor
            load += let("spreads", shift(spread, axis, 1) + spread) * factor
        terms = zip(self.U, f, law.source(self.U), strict=True)
        S = law.relaxed(tuple(let("stepped", U - let("f", div - dt * s)) for U, div, s in terms), self.V)
        result = [blended(S[k], [Field(f"base{j}")[k] for j in range(bases)]) for k in range(law.size)]
        refused = sp.Max(select(law.forbidden(S), 2, 0), 2 * broken(sum(S)))
        return Kernel(
            f"{law.name}_update{bases}{variant}",
            "Flux divergence, sources and the Runge-Kutta combination.",
            stores=dict(zip(Field("result", law.size), result, strict=True)),
            maxima={loads.entry(integer("first_load") + Y): sp.Max(let("load", load), refused)},
        )


def _accepted(law: Law) -> Values:
    return law.primitives(tuple(Field("state", law.size)))


def survey(law: Law, noisy: bool) -> Kernel:
    """Look at an accepted state: the step that it allows, and the law's running statistics."""
    V = _accepted(law)
    w, waves = law.velocity(V), let("waves", law.wave_speed(V) * sum(PER_LENGTH))

    def crossing(velocity: Vector) -> Expr:
        return sum(abs(velocity[i]) * PER_LENGTH[i] for i in AXES)

    rate = let("rate", crossing(w) + waves) * real("per_cfl")
    if noisy:
        carried = crossing(tuple(let("drifted", w[i] + noise.drift[i]) for i in AXES))
        rate = sp.Max(rate, select(law.stirred(V), noise.step_rate(carried + select(paper, waves, 0)), 0))
    name = f"{law.name}_survey{'_noisy' * noisy}"
    return Kernel(name, "The allowed step and running statistics.", law.records(V), {rates.entry(Y): rate})


def stir(law: Law) -> Kernel:
    """The noise acts where the step starts stirred."""
    stirred, per_dt = law.stirred(_accepted(law)), let("per_dt", 1 / dt)
    stores = {gusts[i]: select(stirred, noise.displacement(per=per_dt)[i], 0) for i in AXES}
    return Kernel(f"{law.name}_gusts", "The noise of the attempt, as a velocity.", stores)


def snapshot(law: Law) -> Kernel:
    V = _accepted(law)
    values = (select(law.stirred(V), value, 0) for value in (*law.velocity(V), 1))
    stores = dict(zip(Field("flow", 3), values, strict=True))
    return Kernel(f"{law.name}_flow", "The velocity that a state-dependent noise is drawn from.", stores)


def kernels(law: Law) -> list[Kernel]:
    """All but the updates, of which a law may want several kinds."""
    steps, either = [EulerStep(law), EulerStep(law, carried=True)], (False, True)
    return [
        *(step.cells() for step in steps),
        *(step.faces(axis, order, noisy) for step in steps for noisy in either for order in (1, 2) for axis in AXES),
        *(survey(law, noisy) for noisy in either),
        stir(law),
        snapshot(law),
    ]
