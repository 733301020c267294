"""The Euler step S[α](U) = U − f[α](U) of a conservation law, as kernels.

`cells` finds the primitive variables, `faces` each flux once, and `update` their divergence, the
sources and the Runge-Kutta combination. Face (Y, X) of an axis is the one before cell (Y, X).

Faces hold twice the flux per unit time, and `update` multiplies by Δt/2 once.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from itertools import product

import sympy as sp

from lugen.symbolic import (
    AXES,
    Access,
    Expr,
    Field,
    Kernel,
    Opaque,
    Shared,
    Vector,
    X,
    Y,
    integer,
    let,
    moved,
    real,
    select,
    shift,
)

from . import noise
from .clock import blended, loads, rates
from .law import Law, Pair, Values
from .lu import PER_LENGTH, crossing, dt
from .primitives import broken
from .rusanov import Side, paper, rusanov

cells, gusts = Field("cells"), Field("gusts", 2)
FACES = (Field("faces_x"), Field("faces_y"))


def corners() -> list[tuple[Expr, tuple[Expr, Expr]]]:
    """For gauge X: the bilinear share, and the row and column, of each of the four cells around it."""
    places, shares = Field("gauge_cells", whole=True), Field("gauge_shares")
    return [(shares.at(0, n, X), (places.at(0, n, X), places.at(1, n, X))) for n in range(4)]


class Discretisation:
    """The kernels of S for one law, with names that start with `name`.

    `spell` gives the kernels' names for the law's parameters and maps.
    """

    def __init__(self, law: Law, name: str, spell: Callable[[str], str] = str) -> None:
        self.law, self.name, self.size = law, name, len(law.fields)
        self.parameters = {key: real(spell(key)) for key in law.parameters}
        self.maps = {key: Field(spell(key))[0] for key in law.maps}
        self.U = self.conserved(Field("state", self.size))
        self.fresh = self.primitives(self.U)  # as expressions of the state
        self.stored: dict[Expr, Expr] = {}
        self.V = Values({key: self.keep(value) for key, value in self.fresh.items()})  # as `cells` leaves them
        self.c = self.keep(law.wave_speed(self.fresh))
        self.w = tuple(map(self.keep, law.velocity(self.fresh)))
        self.own = dict(self.stored)
        # For stages that use another state's velocity.
        self.carrier = tuple(map(self.keep, law.velocity(self.primitives(self.conserved(Field("carrier", self.size))))))

    def conserved(self, values: Iterable[Expr]) -> Values:
        return Values(self.parameters | self.maps | dict(zip(self.law.fields, values, strict=True)))

    def primitives(self, U: Values) -> Values:
        return Values(self.parameters | self.maps | {key: sp.sympify(v) for key, v in self.law.primitives(U).items()})

    def keep(self, value: Expr) -> Expr:
        """Have `cells` store a value for the later kernels, unless it is constant or a multiple of a field."""
        value = sp.sympify(value)
        if isinstance(value.as_coeff_Mul()[1], Access) or not value.atoms(Opaque):
            return value
        if value not in self.stored:
            self.stored[value] = cells[len(self.stored)]
        return self.stored[value]

    def cells(self, carried: bool) -> Kernel:
        stores = {plane: value for value, plane in (self.stored if carried else self.own).items()}
        return Kernel(f"{self.name}_cells{'_carried' * carried}", "Primitive variables.", stores)

    def centres(self, axis: int) -> Pair:
        before, after = (Values({key: shift(value, axis, cell) for key, value in self.V.items()}) for cell in (-1, 0))
        return before, after

    def face_values(self, axis: int, order: int, carried: bool, noisy: bool) -> tuple[Vector, Vector, Expr]:
        """The flux as the cell before and the cell after the face count it, less their own G; and Λ."""
        law, centres = self.law, self.centres(axis)

        def at_face(value: Expr, cell: int) -> Expr:
            if order == 2 and value.atoms(Opaque):
                normal_velocity = value in (self.w[axis], self.carrier[axis])
                half_slope = Shared("slope", law._half_slope(self.V, value, axis, normal_velocity))
                value = value + (1 if cell < 0 else -1) * half_slope
            return shift(let("edge", value), axis, cell)

        def side(V: Values, cell: int) -> Side:
            w = shift(self.w[axis], axis, cell) if centres[cell + 1] == V else law.velocity(V)[axis]
            w = at_face(self.carrier[axis], cell) if carried else let("w", w)
            return Side(V, w, shift(self.c, axis, cell), shift(gusts[axis], axis, cell) if noisy else 0)

        left, right = (Values({key: at_face(value, cell) for key, value in self.V.items()}) for cell in (-1, 0))
        met = law.meeting((left, right), centres)
        sides = side(met[0], -1), side(met[1], 0)
        transport, jump, spread = rusanov(law, *sides, axis)

        def counted(n: int, face: Values, outward: int) -> Vector:
            inside = law.inside(law._pushing(centres[n], met[n]), face, axis)
            reaction = law._reaction(face, met, sides[n].c, axis)
            terms = zip(transport, jump, inside, reaction, strict=True)
            return tuple(t + outward * j + 2 * let("own", i + outward * r) for t, j, i, r in terms)

        return counted(0, left, outward=1), counted(1, right, outward=-1), spread

    def face_planes(self, axis: int) -> tuple[Vector, Vector, Expr]:
        """Where `face_values` are stored. Without G, both cells count the same flux from one plane."""
        faces, size = FACES[axis], self.size
        pushes = zip(self.law.flux(self.V, axis), self.law.inside(*self.centres(axis), axis), strict=True)
        pushed = [k for k, terms in enumerate(pushes) if any(term != 0 for term in terms)]
        entering = tuple(faces[1 + size + pushed.index(k) if k in pushed else 1 + k] for k in range(size))
        return tuple(faces[1 + k] for k in range(size)), entering, faces[0]

    def faces(self, axis: int, order: int, carried: bool, noisy: bool) -> Kernel:
        planes, values = (sp.flatten(self.face_planes(axis)), sp.flatten(self.face_values(axis, order, carried, noisy)))
        name = f"{self.name}_faces_{'xy'[axis]}{order}{'_carried' * carried}{'_noisy' * noisy}"
        return Kernel(
            name, f"Rusanov fluxes along {'xy'[axis]}, order {order}.", dict(zip(planes, values, strict=True))
        )

    def wall(self, axis: int) -> Kernel:
        """Nothing passes a wall but the push on a vector's normal component, which its mirror image gives."""
        normal, stores = [pair[axis] for pair in self.law.vectors], dict[Expr, Expr]()
        for planes, V in zip(self.face_planes(axis)[:2], self.centres(axis), strict=True):
            terms = zip(self.law.fields, planes, self.law.flux(V, axis), strict=True)
            stores |= {plane: -2 * G for key, plane, G in terms if key not in normal}
        return Kernel(f"{self.name}_wall_{'xy'[axis]}", "Close the faces of a wall.", stores)

    def update(self, bases: int, variant: str = "") -> Kernel:
        """S(U), blended with `bases` earlier states."""
        law, f, load = self.law, [0] * self.size, 0
        for axis in AXES:
            leaving, entering, spread = self.face_planes(axis)
            factor = let("factor", dt * PER_LENGTH[axis] / 2)
            for k in range(self.size):
                f[k] += let("net", shift(leaving[k], axis, 1) - entering[k]) * factor
            load += let("spreads", shift(spread, axis, 1) + spread) * factor
        losses = [let("f", div - dt * s) for div, s in zip(f, law.source(self.U), strict=True)]
        load = let("load", law.caution * load)
        name, earlier = f"{self.name}_update{bases}{variant}", [Field(f"base{j}") for j in range(bases)]
        single = self.combination(name, losses, load, earlier, compensated=True)
        return replace(self.combination(name, losses, load, earlier, compensated=False), in_float32=single)

    def combination(self, name: str, losses: list[Expr], load: Expr, bases: list[Field], compensated: bool) -> Kernel:
        """The kernel of `update`, given f[α](U).

        A gain below a field's last digit would be rounded away in every step. If `compensated`, each field that
        `relaxed` leaves alone has a further plane of the state, which keeps what rounding left out (Kahan's sum).
        """
        law, state, result = self.law, Field("state"), Field("result")

        def euler_step(changes: list[Expr]) -> tuple[list[Expr], Vector]:
            stepped = [let("stepped", state[k] + change) for k, change in enumerate(changes)]
            return stepped, law.relaxed(self.conserved(stepped), self.V)

        changes = [-loss for loss in losses]
        stepped, S = euler_step(changes)
        summed = [k for k in range(self.size) if compensated and S[k] == stepped[k]]
        remainders = {k: self.size + n for n, k in enumerate(summed)}  # their planes
        if remainders:
            for k, plane in remainders.items():
                changes[k] = let("change", state[plane] - losses[k])
            S = euler_step(changes)[1]

        stores = {result[k]: blended(S[k], [base[k] for base in bases]) for k in range(self.size)}
        for k, plane in remainders.items():
            offsets = [let("offset", let("apart", base[k] - state[k]) + base[plane]) for base in bases]
            change = let("blended", blended(changes[k], offsets))
            stores[result[k]] = let("rounded", state[k] + change)
            stores[result[plane]] = change - let("taken", stores[result[k]] - state[k])
        refused = law.forbidden(self.conserved(S)) | (broken(sum(S)) > 0)
        return Kernel(
            name,
            "Flux divergence, sources and the Runge-Kutta combination.",
            stores,
            maxima={loads.entry(integer("first_load") + Y): select(refused, 2, load)},
        )

    def rate(self, noisy: bool) -> Expr:
        """1 / the step that a cell allows."""
        law, V = self.law, self.fresh
        w, waves = law.velocity(V), let("waves", law.wave_speed(V) * sum(PER_LENGTH))
        per_cfl = let("per_share", law.caution * real("per_cfl"))
        rate = let("rate", crossing(w) + waves) * per_cfl
        if noisy:
            carried = crossing(tuple(let("drifted", w[i] + noise.drift[i]) for i in AXES))
            rate = sp.Max(rate, select(law.stirred(V), noise.step_rate(carried + paper * waves, per_cfl), 0))
        return rate

    def survey(self, noisy: bool, records: Mapping[Expr, Expr], idle: bool) -> Kernel:
        """Look at an accepted state: the step that it allows, running statistics, and which cells are idle."""
        rate = sp.Max(self.rate(noisy), let("source_rate", self.law.source_rate(self.fresh)))
        maxima = {rates.entry(Y): rate}
        for end in range(2 * idle):  # counted from the west and from the east: the last column that may change
            column = select(self.law.idle(self.fresh), Field("awake").entry(Y, end), Field("ordinals").entry(X, end))
            maxima[Field("extents").entry(Y, end)] = column
        return Kernel(f"{self.name}_survey{'_idle' * idle}{'_noisy' * noisy}", "The allowed step.", records, maxima)

    def stir(self) -> Kernel:
        """The noise acts where the step starts stirred."""
        gust = noise.displacement(per=let("per_dt", 1 / dt))
        stores = {gusts[i]: select(self.law.stirred(self.fresh), gust[i], 0) for i in AXES}
        return Kernel(f"{self.name}_gusts", "The noise of the attempt, as a velocity.", stores)

    def snapshot(self) -> Kernel:
        values = (select(self.law.stirred(self.fresh), value, 0) for value in (*self.law.velocity(self.fresh), 1))
        stores = dict(zip(Field("flow", 3), values, strict=True))
        return Kernel(f"{self.name}_flow", "The velocity that a state-dependent noise is drawn from.", stores)

    def gauges(self) -> Kernel:
        readings = (sum(share * moved(self.U[key], *cell) for share, cell in corners()) for key in self.law.fields)
        stores = {Field("readings").entry(X, n): reading for n, reading in enumerate(readings)}
        return Kernel(f"{self.name}_gauges", "Each field at each gauge.", stores)

    def kernels(self, records: Callable[[Values], Mapping[Expr, Expr]] = lambda V: {}) -> list[Kernel]:
        """All but the updates, walls and gauges, of which a model may want its own."""
        either = (False, True)
        idling = {False, self.law.idle(self.fresh) != sp.false}
        return [
            *(kernel for kernel in map(self.cells, either) if kernel.stores),
            *(self.faces(*kind) for kind in product(AXES, (1, 2), either, either)),
            *(self.survey(noisy, records(self.fresh), idle) for noisy in either for idle in sorted(idling)),
            self.stir(),
            self.snapshot(),
        ]
