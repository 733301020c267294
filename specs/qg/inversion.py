"""From q to p: into vertical modes, a sine transform along x, an elimination along y, and back.

For each mode and wave along x, with c its coefficient, the rows are coupled by

    d p[j] − p[j − 1] − p[j + 1] = r[j],    d = 2 + c Δy².

With the pivots f[j] = 1/(d − f[j − 1]), each row gains f times its southern neighbour, and then,
on the way back, f times its northern one. What is left, times f, is p.

Each baroclinic mode then gets as much of its homogeneous solution, which is 1 on the walls, as
keeps the layers' masses. On a moved grid the same solver corrects the defect until it is small.
"""

from functools import cache

import sympy as sp

from lugen.failures import Status
from lugen.steps import (
    variant_name,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, X, Y, integer, let, moved, real, select, shift

from ..core.clock import REJECTED, courant, failing, failure, flag, is_set, running
from ..core.primitives import added, broken, inner_product, largest, total
from ..noise.modes import first
from .equations import COLUMN, ROW, SPACING, Mesh, beta, metric, p, per_moved_area, q

LAYERS = 3  # that one launch mixes
MOST_CORRECTIONS = 300

# On the inner nodes alone, so that node (Y, X) is entry (Y − 1, X − 1).
modal = Field("modal", LAYERS)
pivots = Field("pivots")[0]
sums, amounts, masses = Field("sums"), Field("amounts"), Field("masses")
row_count = integer("row_count")


def mixed(values: list[Expr]) -> list[Expr]:
    matrix, second = Field("matrix"), integer("second")
    return [
        sum(matrix.at(0, second + k, first + j) * value for j, value in enumerate(values))
        for k in range(LAYERS)
    ]


@cache
def to_modes() -> Kernel:
    sources = [
        let("anomaly", moved(source - beta * ROW.position, Y + 1, X + 1))
        for source in Field("source", LAYERS)
    ]
    return Kernel(
        "qg_to_modes",
        "Layers to vertical modes.",
        added(dict(zip(modal, mixed(sources), strict=True))),
    )


@cache
def eliminate() -> Kernel:
    """One sweep of the tridiagonal solve.

    Y counts the rows from `start`, northward if `heading` is 1 and southward if it is −1.
    """
    start, heading = integer("start"), integer("heading")
    row = let("row", start + heading * Y)
    here = moved(modal[0], row, X)
    from_the_row_before = moved(pivots * modal[0], row - heading, X)
    return Kernel("qg_eliminate", "One way along y.", {here: here + from_the_row_before})


@cache
def divide() -> Kernel:
    solution = let("solution", pivots * modal[0])
    mean = solution * Field("column_means").entry(X)
    return Kernel(
        "qg_divide",
        "Solve for one mode, and find its mean.",
        {modal[0]: solution},
        sums={sums.entry(Y): mean},
    )


@cache
def homogeneous_amounts(defect: bool) -> Kernel:
    """The multiple of mode X's homogeneous solution that conserves the layers' masses.

    On a moved grid, what the layers already hold is taken off.

    Every q has a share in the amounts, so they also tell when any is no longer finite.
    """
    wanted = masses.entry(X)
    if defect:
        wanted -= inner_product(
            Field("unmixing").at(0, X, 0), Field("layer_means").entry(0), integer("layers")
        )
    amount = let("lacking", wanted - total(sums.entry(0, X), row_count)) * Field("per_mean").entry(
        X
    )
    stores = {
        amounts.entry(X): amount,
        courant.entry(integer("first_courant") + X): REJECTED * broken(let("amount", amount)),
    }
    return Kernel(
        variant_name("qg_amounts", moved=defect),
        "How much of each homogeneous solution is needed.",
        stores,
    )


@cache
def to_layers(wall: bool) -> Kernel:
    modes = [amounts.entry(first + j) for j in range(LAYERS)]
    if not wall:
        shapes = Field("homogeneous", LAYERS)
        modes = [
            let("mode", moved(m, Y - 1, X - 1) + a * h)
            for m, a, h in zip(modal, modes, shapes, strict=True)
        ]
    terms = {
        target: real("omega") * let("layer", v)
        for target, v in zip(Field("pressure", LAYERS), mixed(modes), strict=True)
    }
    return Kernel(
        "qg_to_layers_wall" if wall else "qg_to_layers", "Vertical modes to layers.", added(terms)
    )


@cache
def defect() -> Kernel:
    """The residual of q on a moved grid, and its tolerance.

    That is a share of q's anomaly, and no less than rounding leaves of p.
    """
    mesh, row = Mesh(moved=True), integer("first_row") + Y
    left = let("defect", q - mesh.potential_vorticity(walls=False))
    small = (
        real("tolerance") * abs(let("anomaly", q - beta * mesh.y))
        + real("rounding") * abs(p)
        + real("tiny")
    )
    maxima = {Field("defects").entry(row): abs(left), Field("allowed").entry(row): small}
    # Where the grid is sheared its operator is stiffer than the regular one, whose correction would
    # overshoot.
    faces = (
        SPACING[i] ** 2 * let("faces", metric[2 * i] + shift(metric[2 * i], i, -1)) for i in AXES
    )
    stiffness = let("stiffness", sum(faces) * per_moved_area / 4)
    scaled = select(stiffness > 1.5, left / stiffness, left)
    return Kernel(
        "qg_defect", "What p fails to explain of q.", {Field("target")[0]: scaled}, maxima
    )


@cache
def layer_means() -> list[Kernel]:
    area = let("area", (1 + COLUMN.inside) * (1 + ROW.inside) / per_moved_area)  # half on a wall
    weighed = Field("weighed")
    mean = total(weighed.entry(0, 2 * X), row_count) / total(weighed.entry(0, 2 * X + 1), row_count)
    return [
        Kernel(
            "qg_weigh",
            "Row sums of p and of area.",
            sums={weighed.entry(Y, 0): area * p, weighed.entry(Y, 1): area},
        ),
        Kernel("qg_layer_means", "Each layer's mean p.", {Field("layer_means").entry(X): mean}),
    ]


@cache
def control() -> list[Kernel]:
    """The kernels that start and stop the defect correction.

    At least one correction is made, and they are damped if the defect stops falling.
    """
    iterating = integer("iterating")
    corrections = integer("corrections")
    omega = real("omega")
    last = real("last_defect")
    size, allowed = (largest(Field(name), row_count) for name in ("defects", "allowed"))
    going = (size > allowed) | sp.Eq(corrections, 0)
    hopeless = going & (corrections >= MOST_CORRECTIONS)
    check = {
        iterating: flag(going & ~hopeless),
        corrections: corrections + 1,
        omega: select(
            (corrections > 1) & (size > last), sp.Max(omega * 0.7, 0.2), sp.Min(omega * 1.05, 1)
        ),
        last: size,
        failure: failing(hopeless, Status.INVERSION_FAILED, failure),
        running: flag(is_set(running) & ~hopeless),
    }
    return [
        Kernel(
            "qg_begin",
            "Start an inversion on a moved grid.",
            {iterating: 1, corrections: 0, omega: 1},
        ),
        Kernel("qg_check", "Decide whether to correct again.", check),
    ]
