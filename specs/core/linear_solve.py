"""A linear solve, for an equation that couples each cell to its four neighbours.

The matrix is a positive diagonal plus a part that is positive semi-definite, and symmetric once the
cells' areas are counted. If that part has at most the share ρ of any diagonal entry, Jacobi's
iteration J contracts by ρ, and Chebyshev's recurrence speeds it up:

    x₀ = 0,    x₁ = J(x₀),    xₖ₊₁ = xₖ₋₁ + ωₖ₊₁ (J(xₖ) − xₖ₋₁),    ωₖ₊₁ = 1 / (1 − ρ² ωₖ / 4)

from ω₁ = 2. The error is at most 1/Tₖ(1/ρ), so ρ alone gives the number of iterations. No sum over
the cells is needed, and the result depends on no order of threads. A polynomial from zero is also a
symmetric operator, which one from the last solution is not.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import sympy as sp

from lugen.failures import Status
from lugen.steps import Apply, Domain, Halo, Node, Repeat, Stored, When, size_of
from lugen.symbolic import AXES, Expr, Field, Kernel, Y, integer, let, real, shift

from .clock import failing, failure, flag, is_set, running
from .primitives import largest

TOLERANCE = sp.Rational(1, 100)
NEIGHBOURS = list(product(AXES, (-1, 1)))  # west, east, south, north

solution, earlier = Field("solution")[0], Field("earlier_solution")[0]
source, *weights = Field("jacobi", 5)  # J(x) = source + Σ weight · neighbour
radii = Field("radii")  # ρ in each row

iterating, iterations = integer("iterating"), integer("iterations")
radius, error = real("radius"), real("error_bound")
omegas = real("omega_even"), real("omega_odd")


@dataclass(frozen=True)
class FivePoint:
    """x + scale (own x − Σ coupling · neighbour) = scale · right + held.

    A scale of 0 makes `held` a boundary value.
    """

    scale: Expr
    own: Expr
    couplings: Sequence[Expr]  # in the order of NEIGHBOURS
    right: Expr
    held: Expr = 0  # where the scale is 0, and nowhere else

    def kernel(self, name: str, summary: str, stores: dict[Expr, Expr]) -> Kernel:
        """The kernel that sets up the solve, and makes any further `stores`."""
        per_diagonal = let("per_diagonal", self.scale / (1 + self.scale * self.own))
        first = let("first", per_diagonal * self.right + self.held)
        stores = stores | {source: first, solution: first, earlier: 0}
        stores |= {w: per_diagonal * one for w, one in zip(weights, self.couplings, strict=True)}
        return Kernel(name, summary, stores, {radii.entry(Y): per_diagonal * self.own})


def _next_turn(rho: Expr, omega: Expr, bound: Expr, count: Expr) -> dict[Expr, Expr]:
    """The registers for the next two iterations, and whether those are needed.

    The error must also be small beside the least eigenvalue, 1 − ρ.
    """
    even = let("omega", 1 / (1 - rho**2 * omega / 4))
    odd = let("omega", 1 / (1 - rho**2 * even / 4))
    wanted = bound > sp.Min(TOLERANCE, (1 - rho) / 4)
    hopeless = wanted & (count >= integer("most_iterations"))
    return {
        omegas[0]: even,
        omegas[1]: odd,
        error: bound * rho**2 * even * odd / 4,
        iterations: count + 2,
        iterating: flag(wanted & ~hopeless),
        failure: failing(hopeless, Status.SOLVE_FAILED, failure),
        running: flag(is_set(running) & ~hopeless),
    }


@cache
def control() -> tuple[Kernel, Kernel]:
    rho = let("rho", largest(radii, integer("row_count")))
    begin = {radius: rho} | _next_turn(rho, sp.Integer(2), rho, sp.S.One)
    return (
        Kernel("solve_begin", "Start a linear solve.", begin),
        Kernel(
            "solve_check",
            "Decide whether to iterate again.",
            _next_turn(radius, omegas[1], error, iterations),
        ),
    )


@cache
def iteration() -> Kernel:
    around = (w * shift(solution, *to) for w, to in zip(weights, NEIGHBOURS, strict=True))
    jacobi = let("jacobi", source + sum(around))
    stores = {earlier: earlier + real("omega") * (jacobi - earlier)}
    return Kernel("solve_iteration", "One of Chebyshev's iterations, in place.", stores)


def solving(over: Domain, rules: str) -> list[Node]:
    """The iterations that follow a FivePoint's kernel. They fill `solution` and its ghost cells."""
    begin, check = control()
    swapped = {"solution": "earlier_solution", "earlier_solution": "solution"}
    turn = [
        Apply(iteration(), over, omega="omega_even"),
        Halo("earlier_solution", rules),
        Apply(iteration(), over, common=swapped, omega="omega_odd"),
        Halo("solution", rules),
        Apply(check),
    ]
    return [
        Halo("solution", rules),
        Apply(begin, row_count=size_of("radii", "columns")),
        Repeat("iterating", When("iterating", *turn)),
    ]


def fields(box: str) -> dict[str, Stored]:
    """The solve's stored fields. The box `each_row` has a column for each row of `box`."""
    maps = dict.fromkeys(("solution", "earlier_solution", "jacobi"), Stored(box))
    return maps | {"radii": Stored("each_row")}


REGISTERS = {"iterating": 0, "iterations": 0} | dict.fromkeys(
    ("radius", "error_bound", "omega_even", "omega_odd"), 0.0
)
