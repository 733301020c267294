"""SymPy's proofs of the specs."""

import pytest
import sympy as sp

from lugen.codegen.stages import trace
from lugen.specs import ShallowWater, lu, rusanov, sqg
from lugen.specs.law import Values
from lugen.specs.schemes import SCHEMES
from lugen.symbolic import spelled_out

x, y = sp.symbols("x y")
theta = sp.Function("theta")(x, y)
MODES = [tuple(sp.Function(f"phi{k}{c}")(x, y) for c in "xy") for k in range(2)]


def d(f, axis):
    return sp.diff(f, (x, y)[axis])


def test_double_advection_is_the_lu_diffusion_less_a_compression():
    diffusion = lu.diffusion(lu.variance(MODES), theta, d)
    assert (
        sp.expand(lu.double_advection(MODES, theta, d) - diffusion + lu.advection(lu.compression(MODES, d), theta, d))
        == 0
    )


def test_the_drifts_differ_by_u_dagger():
    for ito, stratonovich, compression in zip(
        lu.ito_drift(MODES, d), lu.stratonovich_drift(MODES, d), lu.compression(MODES, d)
    ):
        assert sp.expand(stratonovich - (ito + compression / 2)) == 0


def test_the_ito_and_stratonovich_forms_are_one_equation():
    ito = lu.advection(lu.ito_drift(MODES, d), theta, d) + lu.diffusion(lu.variance(MODES), theta, d) / 2
    converted = lu.advection(lu.stratonovich_drift(MODES, d), theta, d) + lu.double_advection(MODES, theta, d) / 2
    assert sp.expand(ito - converted) == 0


def test_divergence_free_modes_can_have_a_divergent_drift():
    psi = sp.sin(x) * sp.sin(y)
    mode = (-d(psi, 1), d(psi, 0))
    assert lu.divergence(mode, d) == 0
    assert sp.simplify(lu.divergence(lu.stratonovich_drift([mode], d), d)) != 0


@pytest.mark.parametrize(
    ("name", "growth"),
    [("two_step", "w**4/4"), ("delayed", "w**2/2"), ("predicted", "-w**2/2"), ("ssprk3", "-w**4/12")],
)
def test_each_scheme_has_its_amplification_factor(name, growth):
    """For a linear gravity wave, the mass flux takes the carrier's velocity and the pressure the operand's depth."""
    w = sp.Symbol("w")

    def S(U, by=None):
        return U + w * sp.Matrix([-(U if by is None else by)[1, :], U[0, :]])

    squared_amplitude = sp.expand(SCHEMES[name].stages(sp.eye(2), S).det())
    assert (squared_amplitude - 1).as_leading_term(w) == sp.sympify(growth)


@pytest.mark.parametrize("name", [name for name in SCHEMES if name not in ("delayed", "predicted")])
def test_each_scheme_has_its_declared_orders(name):
    """On db = λ b dt + b∘dβ, whose solution is exp(λt + β)."""
    scheme, (h, rate, z) = SCHEMES[name], sp.symbols("h lambda z")

    def factor(dbeta, ito_drift):
        terms = {"euler": dbeta, "drift": ito_drift, "ito": ito_drift + dbeta, "milstein": dbeta + dbeta**2 / 2}
        return scheme.stages(sp.S.One, lambda U, term="euler": U * (1 + rate * h**2 + terms[term]))

    def leading_power(error):
        return sp.degree(sp.expand(sp.series(error, h, 0, 9).removeO()).as_leading_term(h), h)

    assert leading_power(factor(0, 0) - sp.exp(rate * h**2)) == 2 * (scheme.order + 1)
    error = sp.expand(sp.series(factor(z * h, h**2 / 2) - sp.exp(rate * h**2 + z * h), h, 0, 3).removeO())
    biased = error.subs(z**2, 1) != 0  # an error of order Δt in the mean of every step never goes away
    assert scheme.strong_order == (0 if biased else 0.5 if error != 0 else 1)
    assert (scheme.calculus == "ito") == any(stage["term"] != "euler" for stage in trace(scheme.stages))


def test_the_flux_is_conservative_with_the_full_pressure():
    h, u, v, g, gust = sp.symbols("h u v g gust", positive=True)
    side = rusanov.Side(Values(h=h, u=u, v=v, gravity=g), u, sp.sqrt(g * h), gust)
    transport, jump, _ = rusanov.rusanov(ShallowWater(), side, side, 0)
    flux = [sp.expand(spelled_out(t + j) / 2 + G) for t, j, G in zip(transport, jump, ShallowWater().flux(side.V, 0))]
    expected = [(u + gust) * h, (u + gust) * h * u + g * h**2 / 2, (u + gust) * h * v]
    assert [sp.simplify(a - b) for a, b in zip(flux, expected)] == [0, 0, 0]


def test_sqg_offers_every_term_that_a_scheme_uses():
    assert {stage["term"] for scheme in SCHEMES.values() for stage in trace(scheme.stages)} - {"drift"} <= set(
        sqg.steps()
    )
