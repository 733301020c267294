"""The Euler step S[α](U) = U − f[α](U) of a conservation law, as kernels.

`cells` finds the primitive variables, `faces` each flux once, and `update` their divergence, the
sources and the Runge-Kutta combination. Face (Y, X) of an axis is the one before cell (Y, X).

Faces hold twice the flux per unit time (fast_fluxes.py), and `update` multiplies by Δt/2 once.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache

import sympy as sp

from lugen.steps import variant_name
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
    everything_in,
    integer,
    let,
    moved,
    real,
    select,
    shift,
)

from . import fluxes, noise, sphere
from .clock import REJECTED, blended, courant, rates, time
from .fast_fluxes import FastState, Flux
from .law import Law, Pair, Values
from .limiters import Limiter
from .lu import PER_LENGTH, crossing, dt
from .primitives import broken

cells, noise_velocity = Field("cell_values"), Field("noise_velocity", 2)
BEFORE, AFTER = -1, 0  # the two cells of a face, counted from the one of its own number
FACES = (Field("faces_x"), Field("faces_y"))
ITO_FLUXES = (Field("ito_flux_x"), Field("ito_flux_y"))  # of ito.py
random_velocity = Field("random_velocity", 2)  # σΔB/Δt, for a law's sources


def corners() -> list[tuple[Expr, tuple[Expr, Expr]]]:
    """For gauge X: the bilinear share, row and column of each of the four cells around it."""
    places, shares = Field("gauge_cells", integral=True), Field("gauge_shares")
    return [(shares.at(0, n, X), (places.at(0, n, X), places.at(1, n, X))) for n in range(4)]


@dataclass(frozen=True)
class Faces:
    """The options of the numerical flux."""

    order: int
    flux: Flux
    limiter: Limiter
    noisy: bool = False
    carried: bool = False  # the advecting velocity is that of another state
    ito: bool = False


@dataclass(frozen=True)
class Terms:
    """The optional terms that a step has, beyond the law's own."""

    friction: bool = False
    on_sphere: bool = False
    forces: tuple[str, ...] = ()
    masked: bool = False  # the law's sources must leave some cells alone
    compressible: bool = False
    noise: bool = False  # the sources read the noise

    def named(self, stem: str) -> str:
        options = {"friction": self.friction, "sphere": self.on_sphere, "masked": self.masked}
        return variant_name(
            variant_name(stem, **options),
            *self.forces,
            compressible=self.compressible,
            noise=self.noise,
        )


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
        # As `cells` leaves them:
        self.V = Values({key: self.keep(value) for key, value in self.fresh.items()})
        self.c = self.keep(law.wave_speed(self.fresh))
        self.w = tuple(map(self.keep, law.velocity(self.fresh)))
        self.own = dict(self.stored)
        # For stages that use another state's velocity.
        other = self.primitives(self.conserved(Field("advecting", self.size)))
        self.advecting = tuple(map(self.keep, law.velocity(other)))

    def conserved(self, values: Iterable[Expr]) -> Values:
        return Values(self.parameters | self.maps | dict(zip(self.law.fields, values, strict=True)))

    def primitives(self, U: Values) -> Values:
        primitives = {key: sp.sympify(value) for key, value in self.law.primitives(U).items()}
        return Values(self.parameters | self.maps | primitives)

    def placed(self, values: Values, t: Expr) -> Values:
        """The values with x, y and t, unless the law has other uses for those names."""
        return Values({"x": Field("cell_x")[0], "y": Field("cell_y")[0], "t": t} | values)

    def keep(self, value: Expr) -> Expr:
        """Have `cells` store a value, unless it is constant or a multiple of a field."""
        value = sp.sympify(value)
        if isinstance(value.as_coeff_Mul()[1], Access) or not value.atoms(Opaque):
            return value
        if value not in self.stored:
            self.stored[value] = cells[len(self.stored)]
        return self.stored[value]

    @cache
    def cells(self, carried: bool) -> Kernel:
        stores = {plane: value for value, plane in (self.stored if carried else self.own).items()}
        return Kernel(
            variant_name(f"{self.name}_cells", carried=carried), "Primitive variables.", stores
        )

    def centres(self, axis: int) -> Pair:
        before, after = (
            Values({key: shift(value, axis, cell) for key, value in self.V.items()})
            for cell in (BEFORE, AFTER)
        )
        return before, after

    @cache
    def reconstructed(self, value: Expr, cell: int, axis: int, limiter: Limiter | None) -> Expr:
        """A value at a face, from one of its two cells. At order 1 there is no limiter."""
        if limiter and value.atoms(Opaque):
            normal_velocity = value in (self.w[axis], self.advecting[axis])
            half_slope = Shared(
                "slope", self.law._half_slope(self.V, value, axis, normal_velocity, limiter)
            )
            value = value + half_slope if cell == BEFORE else value - half_slope
        return shift(let("edge", value), axis, cell)

    @cache
    def at_faces(self, axis: int, limiter: Limiter | None) -> tuple[Pair, Pair]:
        """The two cells' values at a face, and the states that meet there."""
        left, right = (
            Values(
                {key: self.reconstructed(one, cell, axis, limiter) for key, one in self.V.items()}
            )
            for cell in (BEFORE, AFTER)
        )
        return (left, right), self.law.face_states((left, right), self.centres(axis))

    def face_values(self, axis: int, variant: Faces) -> tuple[Vector, Vector, Expr]:
        """The flux as each of the two cells counts it, less its own G; and Λ."""
        law = self.law
        centres = self.centres(axis)
        limiter = variant.limiter if variant.order == 2 else None
        (left, right), met = self.at_faces(axis, limiter)

        def side(V: Values, centre: Values, cell: int) -> FastState:
            if variant.carried:
                w = self.reconstructed(self.advecting[axis], cell, axis, limiter)
            elif centre == V:
                w = let("w", shift(self.w[axis], axis, cell))
            else:
                w = let("w", law.velocity(V)[axis])
            random = shift(noise_velocity[axis], axis, cell) if variant.noisy else 0
            return FastState(V, w, shift(self.c, axis, cell), random)

        sides = side(met[0], centres[0], BEFORE), side(met[1], centres[1], AFTER)
        flux = variant.flux.counted(law, *sides, axis)

        undone = law._antidiffusion(met, centres, axis) if variant.order == 2 else (0,) * self.size
        relief = [let("relief", a * b) for a, b in zip(flux.of_waves, undone, strict=True)]

        if variant.ito:
            Q = [ITO_FLUXES[axis][k] for k in range(self.size)]
            relief = [
                one + let("ito", q + shift(q, axis, BEFORE))
                for one, q in zip(relief, Q, strict=True)
            ]

        def with_bed_slope(counted: Vector, n: int, face: Values) -> Vector:
            inside = law.inside(law._pushing(centres[n], met[n]), face, axis)
            terms = zip(counted, relief, inside, strict=True)
            return tuple(through + less + 2 * let("own", push) for through, less, push in terms)

        leaving = with_bed_slope(flux.by_left, 0, left)
        entering = with_bed_slope(flux.by_right, 1, right)
        return leaving, entering, flux.dissipation

    @cache
    def face_planes(self, axis: int) -> tuple[Vector, Vector, Expr]:
        """Where `face_values` are stored.

        Without G, both cells count the same flux from one plane.
        """
        faces, size = FACES[axis], self.size
        pushes = zip(
            self.law.flux(self.V, axis), self.law.inside(*self.centres(axis), axis), strict=True
        )
        pushed = [k for k, terms in enumerate(pushes) if any(term != 0 for term in terms)]
        entering = tuple(
            faces[1 + size + pushed.index(k) if k in pushed else 1 + k] for k in range(size)
        )
        return tuple(faces[1 + k] for k in range(size)), entering, faces[0]

    @cache
    def faces(self, axis: int, variant: Faces) -> Kernel:
        planes = sp.flatten(self.face_planes(axis))
        values = sp.flatten(self.face_values(axis, variant))
        stem = f"{self.name}_faces_{'xy'[axis]}{variant.order}"
        stem = variant_name(stem, carried=variant.carried, noisy=variant.noisy, ito=variant.ito)
        name = variant_name(stem, variant.flux.suffix, variant.limiter.suffix)
        summary = f"The flux along {'xy'[axis]}, order {variant.order}."
        return Kernel(name, summary, dict(zip(planes, values, strict=True)))

    @cache
    def wall(self, axis: int) -> Kernel:
        """Nothing passes a wall but the mirror image's push on a vector's normal component."""
        normal = [pair[axis] for pair in self.law.vectors]
        stores = dict[Expr, Expr]()
        for planes, V in zip(self.face_planes(axis)[:2], self.centres(axis), strict=True):
            terms = zip(self.law.fields, planes, self.law.flux(V, axis), strict=True)
            stores |= {plane: -2 * G for key, plane, G in terms if key not in normal}
        return Kernel(f"{self.name}_wall_{'xy'[axis]}", "Close the faces of a wall.", stores)

    def source_values(self, values: Values, terms: Terms) -> Values:
        """The values that the law's sources and its relaxation are given."""
        return values

    def sources(self, t: Expr, terms: Terms) -> Vector:
        random = {
            f"noise_{'xy'[i]}": random_velocity[i] if terms.noise else sp.S.Zero for i in AXES
        }
        return self.law._all_sources(
            Values(random | self.placed(self.source_values(self.U, terms), t))
        )

    @cache
    def reads_noise(self) -> bool:
        rates = map(sp.sympify, self.sources(time, Terms(friction=True, noise=True)))
        parts = set().union(*map(everything_in, rates))
        return any(isinstance(one, Access) and one.name == random_velocity.name for one in parts)

    def source_rate(self, terms: Terms) -> Expr:
        return self.law.source_rate(self.placed(self.source_values(self.fresh, terms), time))

    def running_maxima(self) -> Mapping[Expr, Expr]:
        return {}

    @cache
    def update(self, bases: int, terms: Terms) -> Kernel:
        """S(U), blended with `bases` earlier states."""
        on_sphere = terms.on_sphere
        leaving, entering, dissipation = zip(*map(self.face_planes, AXES), strict=True)
        # The lengths of the faces before and after a cell, over its own.
        lengths = ((1, 1), (sphere.south, sphere.north) if on_sphere else (1, 1))
        # For the doubled fluxes.
        per_length = tuple(let("factor", dt * PER_LENGTH[i] / 2) for i in AXES)
        stage_time = let("stage_time", time + real("stage_offset") * dt)
        sources = self.sources(stage_time, terms)
        reactions = (self.law._confinement(self.V, self.c, axis) for axis in AXES)
        rates = zip(sources, *reactions, strict=True)
        f = fluxes.f(
            after=[tuple(lengths[i][1] * shift(flux, i, 1) for flux in leaving[i]) for i in AXES],
            before=[tuple(lengths[i][0] * flux for flux in entering[i]) for i in AXES],
            per_length=per_length,
            gain=tuple(dt * (source - along_x - along_y) for source, along_x, along_y in rates),
        )
        emptied = sum(
            let("both", shift(dissipation[i], i, 1) + dissipation[i]) * per_length[i] for i in AXES
        )
        courant_number = let("courant_number", self.law.safety_factor * emptied)
        name = terms.named(f"{self.name}_update{bases}")
        earlier = [Field(f"base{j}") for j in range(bases)]
        double, single = (
            self.combination(
                name, [let("f", loss) for loss in f], courant_number, earlier, terms, compensated
            )
            for compensated in (False, True)
        )
        kernel = replace(double, in_float32=single)
        return sphere.by_rows(kernel) if on_sphere else kernel

    def remainders(self) -> dict[int, int]:
        """In float32: the plane with what rounding left out of each field that is not `relaxed`."""
        relaxed = self.law.relaxed(self.U, self.V)
        summed = [k for k, name in enumerate(self.law.fields) if relaxed[k] == self.U[name]]
        return {k: self.size + n for n, k in enumerate(summed)}

    def combination(
        self,
        name: str,
        losses: list[Expr],
        courant_number: Expr,
        bases: list[Field],
        terms: Terms,
        compensated: bool,
    ) -> Kernel:
        """The kernel of `update`, given f[α](U).

        A gain below a field's last digit would be rounded away in every step. If `compensated`,
        each field that `relaxed` leaves alone has a further plane of the state, which keeps what
        rounding left out (Kahan's sum).
        """
        law, state, result = self.law, Field("state"), Field("result")

        changes = [-loss for loss in losses]
        remainders = self.remainders() if compensated else {}
        for k, plane in remainders.items():
            changes[k] = let("change", state[plane] - losses[k])
        stepped = [let("stepped", state[k] + change) for k, change in enumerate(changes)]
        S = law.relaxed(self.source_values(self.conserved(stepped), terms), self.V)
        stores = {result[k]: blended(S[k], [base[k] for base in bases]) for k in range(self.size)}
        for k, plane in remainders.items():
            offsets = [
                let("offset", let("apart", base[k] - state[k]) + base[plane]) for base in bases
            ]
            change = let("blended", blended(changes[k], offsets))
            stores[result[k]] = let("rounded", state[k] + change)
            stores[result[plane]] = change - let("taken", stores[result[k]] - state[k])
        # A NaN among the maxima could hide the rejection of another cell.
        refused = law.forbidden(self.conserved(S)) | (broken(sum(S) + courant_number) > 0)
        of_the_row = courant.entry(integer("first_courant") + Y)
        maxima = {of_the_row: select(refused, REJECTED, courant_number)}
        summary = "Flux divergence, sources and the Runge-Kutta combination."
        return Kernel(name, summary, stores, maxima)

    def rate(self, noisy: bool) -> Expr:
        """1 / the step that a cell allows."""
        law, V = self.law, self.fresh
        w = law.velocity(V)
        waves = let("waves", law.wave_speed(V) * sum(PER_LENGTH))
        per_cfl = let("per_share", law.safety_factor * real("per_cfl"))
        rate = let("rate", crossing(w) + waves) * per_cfl
        if not noisy:
            return rate
        carried = crossing(tuple(let("drifted", w[i] + noise.drift[i]) for i in AXES))
        with_noise = noise.step_rate(carried + fluxes.paper * waves, per_cfl)
        return sp.Max(rate, select(law.noise_acts(V), with_noise, 0))

    @cache
    def step_limit(self, noisy: bool, terms: Terms) -> Kernel:
        """For an accepted state: the step that it allows, and the running maxima."""
        rate = sp.Max(self.rate(noisy), let("source_rate", self.source_rate(terms)))
        name = terms.named(variant_name(f"{self.name}_step_limit", noisy=noisy))
        kernel = Kernel(name, "The allowed step.", self.running_maxima(), {rates.entry(Y): rate})
        return sphere.by_rows(kernel) if terms.on_sphere else kernel

    @cache
    def gauges(self) -> Kernel:
        readings = (
            sum(share * moved(self.U[key], *cell) for share, cell in corners())
            for key in self.law.fields
        )
        stores = {Field("readings").entry(X, n): reading for n, reading in enumerate(readings)}
        return Kernel(f"{self.name}_gauges", "Each field at each gauge.", stores)

    @cache
    def noise_velocity(self, drifting: bool) -> Kernel:
        name = f"{self.name}_{'noise' if drifting else 'random'}_velocity"
        return noise.as_velocity(name, self.law.noise_acts(self.fresh), drifting)

    @cache
    def snapshot(self) -> Kernel:
        velocity, acts = self.law.velocity(self.fresh), self.law.noise_acts(self.fresh)
        return noise.snapshot(f"{self.name}_flow", velocity, acts)
