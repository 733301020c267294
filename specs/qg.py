"""Layered quasi-geostrophy on nodes, one layer at a time.

    q = Δp/f0 − f0 A p + β(y − y0)
    ∂q/∂t = J(q, p)/f0 − (a4/f0) Δ³p + wind − drag · Δp

The same equations serve the regular grid and a moved one: a `Mesh` says what differs. Differences are
taken along the indices, without a length.
"""

from dataclasses import dataclass
from itertools import product

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, X, Y, integer, let, real, shift

from . import noise
from .clock import blended, loads, rates
from .lu import PER_LENGTH, centred, crossing, dt

p, q = Field("pressure")[0], Field("state")[0]
per_f0, beta = real("per_f0"), real("beta")
SPACING = (real("dx"), real("dy"))
gusts = Field("gusts", 2)  # the displacement of the step that is not the flow's, in cells; zero on walls
metric = Field("metric", 5)  # of a moved grid: `along` and `across` of the faces after a node, and 1/area
shifts = Field("shifts", 2)
# For each column, and each row: the weights of the faces before and after it, 1 off the walls, and x or y − y0.
LINES = tuple(
    [Field(name).entry(index, plane) for plane in range(4)] for name, index in (("column_table", X), ("row_table", Y))
)
HOPELESS = 20  # cells crossed in a step


def equations() -> list[tuple[Expr, Expr]]:
    """For `lugen show`, in Stratonovich form."""
    x, y, t, f0, b, y0, a4, A, wind, drag = sp.symbols("x y t f_0 beta y_0 a_4 A wind drag")
    p, q, laplacian = sp.Function("p")(x, y, t), sp.Function("q")(x, y, t), sp.Function("Delta")
    gust = sp.symbols("gust_x gust_y")  # σ∘dB/dt − u°
    carried = (gust[0] - p.diff(y) / f0) * q.diff(x) + (gust[1] + p.diff(x) / f0) * q.diff(y)
    return [
        (q, laplacian(p) / f0 - f0 * A * p + b * (y - y0)),
        (q.diff(t), -carried - a4 / f0 * sp.Function("Delta^3")(p) + wind - drag * laplacian(p)),
    ]


def forward(f: Expr, axis: int) -> Expr:
    return let("forward", shift(f, axis, 1) - f)


def span(f: Expr, axis: int) -> Expr:
    return let("span", shift(f, axis, 1) - shift(f, axis, -1))


def sideways(f: Expr, axis: int) -> Expr:
    """The difference along the face after a node."""
    return let("sideways", span(f, 1 - axis) + shift(span(f, 1 - axis), axis, 1)) / 4


def arakawa(a: Expr, b: Expr) -> Expr:
    """12 (a_i b_j − a_j b_i), in the form that conserves energy and enstrophy."""

    def at(f: Expr, i: int, j: int) -> Expr:
        return shift(shift(f, 0, i), 1, j)

    # Each of the eight neighbours' a, times the flow of the streamfunction b toward it.
    sides = corners = 0
    for step, axis in product((1, -1), AXES):
        flow = let("flow", span(b, 1 - axis) + shift(span(b, 1 - axis), axis, step))
        sides = let("sides", sides + step * (1 - 2 * axis) * shift(a, axis, step) * flow)
    for i, j in product((1, -1), repeat=2):
        corners = let("corners", corners + i * j * at(a, i, j) * let("flow", at(b, 0, j) - at(b, i, 0)))
    return let("jacobian", sides + corners)


@dataclass(frozen=True)
class Mesh:
    moved: bool

    @property
    def suffix(self) -> str:
        return "_moved" * self.moved

    @property
    def per_area(self) -> Expr:
        return metric[4] if self.moved else let("per_area", PER_LENGTH[0] * PER_LENGTH[1])

    @property
    def y(self) -> Expr:
        return LINES[1][3] + (shifts[1] if self.moved else 0)

    def flux(self, f: Expr, axis: int) -> Expr:
        """∇f through the face after a node, exact for linear f on a moved grid; on the regular one, less a factor."""
        if self.moved:
            return let("flux", metric[2 * axis] * forward(f, axis) + metric[2 * axis + 1] * sideways(f, axis))
        return forward(f, axis)

    def laplacian(self, f: Expr, walls: bool = True) -> Expr:
        """On a wall the weights make it s/(1 + s/2) · (f_inner − f_wall)/Δ², with s the slip."""
        total = 0
        for axis in AXES:
            before, after, inside = (*LINES[axis][:2], LINES[1 - axis][2]) if walls else (1, 1, 1)
            net = let("net", after * self.flux(f, axis) - before * shift(self.flux(f, axis), axis, -1))
            total += net * let("weight", inside * (1 if self.moved else let("per_square", PER_LENGTH[axis] ** 2)))
        return let("laplacian", let("outflow", total) * (self.per_area if self.moved else 1))

    def read(self, f: Expr) -> Expr:
        """A smooth field of the regular grid, at the nodes."""
        return f + (sum(shifts[i] * centred(f, i) for i in AXES) if self.moved else 0)

    def potential_vorticity(self, walls: bool = True) -> Expr:
        stretching = sum(real(f"to_{side}") * let("gap", Field(side)[0] - p) for side in ("above", "below"))
        return per_f0 * self.laplacian(p, walls) + let("stretching", stretching) + beta * self.y


def advection(f: Expr) -> Expr:
    """gusts·∇f, with each difference weighted at its own face. The gusts need not be divergence-free."""
    carried = [let("carried", let("face", gusts[i] + shift(gusts[i], i, 1)) * forward(f, i)) for i in AXES]
    return let("advection", sum(carried[i] + shift(carried[i], i, -1) for i in AXES)) / 4


def update(mesh: Mesh, noisy: bool, bases: int) -> Kernel:
    tendency = (
        let("factor", per_f0 / 12 * mesh.per_area) * arakawa(q, p)
        - let("viscous", real("hyperviscosity") * per_f0) * mesh.laplacian(Field("twice")[0], walls=False)
        + let("forcing", real("windy") * let("wind", mesh.read(Field("wind")[0])) - real("drag") * Field("once")[0])
    )
    S = let("stepped", q + let("change", dt * let("tendency", tendency) - (advection(q) if noisy else 0)))
    result = blended(S, [Field(f"base{j}")[0] for j in range(bases)])
    name = f"qg_update{bases}{mesh.suffix or '_noisy' * noisy}"
    return Kernel(name, "One layer's Euler step.", {Field("result")[0]: result})


def velocity() -> Vector:
    return tuple(sign * let("factor", per_f0 * PER_LENGTH[i] / 2) * span(p, i) for sign, i in ((-1, 1), (1, 0)))


def survey(noisy: bool) -> Kernel:
    carrier = tuple(w + (d if noisy else 0) for w, d in zip(velocity(), noise.drift, strict=True))
    rate = let("rate", crossing(carrier) * real("per_speed") + real("viscous_rate"))
    rate = noise.step_rate(rate, real("per_cfl")) if noisy else rate * real("per_cfl")
    row = integer("first_row") + Y
    maxima = {rates.entry(row): rate, loads.entry(row): crossing(carrier) * dt / HOPELESS}  # of the step before
    return Kernel(f"qg_survey{'_noisy' * noisy}", "The allowed step.", maxima=maxima)


def updates(bases: int) -> list[Kernel]:
    return [update(Mesh(moved), noisy, bases) for moved, noisy in ((False, False), (False, True), (True, True))]


def kernels() -> list[Kernel]:
    regular, moved = Mesh(False), Mesh(True)
    source, target = Field("source")[0], Field("target")[0]
    return [
        *(
            Kernel(f"qg_laplacian{m.suffix}", "With partial slip.", {target: m.laplacian(source)})
            for m in (regular, moved)
        ),
        *(Kernel(f"qg_vorticity{m.suffix}", "q from p.", {q: m.potential_vorticity()}) for m in (regular, moved)),
        *updates(0),
        *updates(1),
        *map(survey, (False, True)),
        Kernel(
            "qg_gusts", "The noise's displacement.", {gusts[i]: noise.displacement()[i] * PER_LENGTH[i] for i in AXES}
        ),
        Kernel(
            "qg_flow",
            "The velocity that a noise is drawn from.",
            dict(zip(Field("flow", 3), (*velocity(), 1), strict=True)),
        ),
    ]
