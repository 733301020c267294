"""Layered quasi-geostrophy on nodes, one layer at a time.

    q = Δp/f0 − f0 A p + β(y − y0)
    ∂q/∂t = J(q, p)/f0 − (a4/f0) Δ³p + wind − drag · Δp

The same equations serve the regular grid and a moved one: a `Mesh` says what differs. Differences
are taken along the indices, without a length.
"""

from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple

import sympy as sp

from lugen.steps import (
    variant_name,
)
from lugen.symbolic import (
    AXES,
    Equations,
    Expr,
    Field,
    Kernel,
    Vector,
    X,
    Y,
    abbreviated,
    integer,
    let,
    real,
    shift,
)

from ..core import noise
from ..core.clock import blended, courant, rates
from ..core.lu import PER_LENGTH, centred, crossing, dt

p, q = Field("pressure")[0], Field("state")[0]
once, twice = Field("once")[0], Field("twice")[0]
per_f0, beta = real("per_f0"), real("beta")
SPACING = (real("dx"), real("dy"))
# The displacement of the step that is not the flow's, in cells; zero on walls.
displacement = Field("displacement", 2)
# On a moved grid: the weights of `forward` and `sideways` in each face's flux, and 1/area.
metric = Field("metric", 5)
per_moved_area = metric[4]
shifts = Field("shifts", 2)
MOST_CROSSED = 20  # cells crossed in a step


class Line(NamedTuple):
    """What is tabulated for each column, or for each row."""

    before: Expr  # the weight of the face before it
    after: Expr
    inside: Expr  # 1, or 0 on a wall
    position: Expr  # from the middle of the basin


COLUMN, ROW = LINES = tuple(
    Line(*(Field(name).entry(index, plane) for plane in range(4)))
    for name, index in (("column_table", X), ("row_table", Y))
)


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
        corners = let(
            "corners", corners + i * j * at(a, i, j) * let("flow", at(b, 0, j) - at(b, i, 0))
        )
    return let("jacobian", sides + corners)


@dataclass(frozen=True)
class Mesh:
    moved: bool

    @property
    def per_area(self) -> Expr:
        return per_moved_area if self.moved else let("per_area", PER_LENGTH[0] * PER_LENGTH[1])

    @property
    def y(self) -> Expr:
        return ROW.position + (shifts[1] if self.moved else 0)

    def flux(self, f: Expr, axis: int) -> Expr:
        """The flux of ∇f through the face after a node.

        On a moved grid it is exact for linear f. On the regular one, `laplacian` adds the metric.
        """
        if self.moved:
            return let(
                "flux",
                metric[2 * axis] * forward(f, axis) + metric[2 * axis + 1] * sideways(f, axis),
            )
        return forward(f, axis)

    def laplacian(self, f: Expr, walls: bool = True) -> Expr:
        """Δf. On a wall it is s/(1 + s/2) · (f_inner − f_wall)/Δ², with s the slip."""
        total = 0
        for axis in AXES:
            before, after, inside = (
                (LINES[axis].before, LINES[axis].after, LINES[1 - axis].inside)
                if walls
                else (1, 1, 1)
            )
            net = let(
                "net", after * self.flux(f, axis) - before * shift(self.flux(f, axis), axis, -1)
            )
            total += net * let(
                "weight", inside * (1 if self.moved else let("per_square", PER_LENGTH[axis] ** 2))
            )
        return let("laplacian", let("outflow", total) * (self.per_area if self.moved else 1))

    def read(self, f: Expr) -> Expr:
        """A smooth field of the regular grid, at the nodes."""
        return f + (sum(shifts[i] * centred(f, i) for i in AXES) if self.moved else 0)

    def potential_vorticity(self, walls: bool = True) -> Expr:
        stretching = sum(
            real(f"to_{side}") * let("gap", Field(side)[0] - p) for side in ("above", "below")
        )
        return per_f0 * self.laplacian(p, walls) + let("stretching", stretching) + beta * self.y


def advection(f: Expr) -> Expr:
    """displacement·∇f, with each difference weighted at its own face.

    The displacement need not be divergence-free.
    """
    carried = [
        let("carried", let("face", displacement[i] + shift(displacement[i], i, 1)) * forward(f, i))
        for i in AXES
    ]
    return let("advection", sum(carried[i] + shift(carried[i], i, -1) for i in AXES)) / 4


def tendency(mesh: Mesh) -> Expr:
    """∂q/∂t without the noise. `once` and `twice` hold Δp and Δ²p."""
    jacobian = let("factor", per_f0 / 12 * mesh.per_area) * arakawa(q, p)
    viscous = let("viscous", real("hyperviscosity") * per_f0) * mesh.laplacian(twice, walls=False)
    wind = real("windy") * let("wind", mesh.read(Field("wind")[0]))  # on the top layer
    drag = real("drag") * once  # on the bottom one
    return let("tendency", jacobian - viscous + let("forcing", wind - drag))


def euler_step(mesh: Mesh, noisy: bool) -> Expr:
    return let("stepped", q + let("change", dt * tendency(mesh) - (advection(q) if noisy else 0)))


@cache
def update(bases: int, noisy: bool, moved: bool) -> Kernel:
    S = euler_step(Mesh(moved), noisy=noisy or moved)
    result = blended(S, [Field(f"base{j}")[0] for j in range(bases)])
    return Kernel(
        variant_name(f"qg_update{bases}", noisy=noisy, moved=moved),
        "One layer's Euler step.",
        {Field("result")[0]: result},
    )


def equations() -> dict[str, Equations]:
    """For `lugen show`: the kernels' own expressions, with their stencils named."""
    mesh, laplacian, symbol = Mesh(moved=False), sp.Function("Delta"), sp.Symbol
    P, Q, f0 = symbol("p"), symbol("q"), symbol("f_0")
    legend = {
        **{
            p: P,
            q: Q,
            per_f0: 1 / f0,
            ROW.position: symbol("y") - symbol("y_0"),
            once: laplacian(P),
        },
        **{Field(side)[0]: symbol(f"p_{side}") for side in ("above", "below")},
        **{displacement[i]: symbol(f"s_{'xy'[i]}") for i in AXES},
        mesh.laplacian(p): laplacian(P),
        mesh.laplacian(twice, walls=False): sp.Function("Delta^3")(P),
        arakawa(q, p): 12 * sp.Function("J")(Q, P) * SPACING[0] * SPACING[1],
        mesh.per_area: 1 / (SPACING[0] * SPACING[1]),
        4 * advection(q): 4 * sum(symbol(f"s_{axis}") * symbol(f"q_{axis}") for axis in "xy"),
    }
    layer = {
        "q": mesh.potential_vorticity(),
        "S": abbreviated(euler_step(mesh, noisy=True), legend),
        "s": noise.displacement(),
    }
    heading = (
        "Each layer, with Arakawa's Jacobian J and the noise's displacement s. p is found from q."
    )
    return {
        heading: {name: abbreviated(value, legend | noise.LEGEND) for name, value in layer.items()}
    }


def velocity() -> Vector:
    return tuple(
        sign * let("factor", per_f0 * PER_LENGTH[i] / 2) * span(p, i)
        for sign, i in ((-1, 1), (1, 0))
    )


@cache
def step_limit(noisy: bool) -> Kernel:
    """The step that a layer allows. specs/core/stability.py derives the factors."""
    advecting = tuple(w + (d if noisy else 0) for w, d in zip(velocity(), noise.drift, strict=True))
    rate = let("rate", sp.Max(crossing(advecting) * real("per_speed"), real("viscous_rate")))
    rate = noise.step_rate(rate, real("per_cfl")) if noisy else rate * real("per_cfl")
    row = integer("first_row") + Y
    of_the_step_before = crossing(advecting) * dt / MOST_CROSSED
    maxima = {rates.entry(row): rate, courant.entry(row): of_the_step_before}
    return Kernel(variant_name("qg_step_limit", noisy=noisy), "The allowed step.", maxima=maxima)


@cache
def laplacian(moved: bool) -> Kernel:
    stores = {Field("target")[0]: Mesh(moved).laplacian(Field("source")[0])}
    return Kernel(variant_name("qg_laplacian", moved=moved), "With partial slip.", stores)


@cache
def vorticity(moved: bool) -> Kernel:
    stores = {q: Mesh(moved).potential_vorticity()}
    return Kernel(variant_name("qg_vorticity", moved=moved), "q from p.", stores)


DISPLACEMENT = Kernel(
    "qg_displacement",
    "The noise's displacement.",
    {displacement[i]: noise.displacement()[i] * PER_LENGTH[i] for i in AXES},
)
SNAPSHOT = Kernel(
    "qg_flow",
    "The velocity that a noise is drawn from.",
    dict(zip(Field("flow", 3), (*velocity(), 1), strict=True)),
)
