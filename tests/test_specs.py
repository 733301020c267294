"""SymPy's proofs of the specs."""

import math

import numpy as np
import pytest
import sympy as sp

from lugen.specs import ShallowWater
from lugen.specs.core import fast_fluxes, fluxes, lu, stability
from lugen.specs.core.law import Values
from lugen.specs.core.schemes import SCHEMES
from lugen.specs.core.stages import trace
from lugen.specs.sqg import equations as sqg
from lugen.symbolic import spelled_out, substituted

x, y = sp.symbols("x y")
DT = sp.Symbol("dt", positive=True)
theta = sp.Function("theta")(x, y)
MODES = [tuple(sp.Function(f"phi{k}{c}")(x, y) for c in "xy") for k in range(2)]


def d(f, axis):
    return sp.diff(f, (x, y)[axis])


def test_double_advection_is_the_lu_diffusion_less_a_compression():
    diffusion = lu.diffusion(lu.variance(MODES), theta, d)
    assert (
        sp.expand(
            lu.double_advection(MODES, theta, d)
            - diffusion
            + lu.advection(lu.compression(MODES, d), theta, d)
        )
        == 0
    )


def test_the_drifts_differ_by_u_dagger():
    for ito, stratonovich, compression in zip(
        lu.ito_drift(MODES, d), lu.stratonovich_drift(MODES, d), lu.compression(MODES, d)
    ):
        assert sp.expand(stratonovich - (ito + compression / 2)) == 0


def test_the_ito_and_stratonovich_forms_are_one_equation():
    ito = (
        lu.advection(lu.ito_drift(MODES, d), theta, d)
        + lu.diffusion(lu.variance(MODES), theta, d) / 2
    )
    converted = (
        lu.advection(lu.stratonovich_drift(MODES, d), theta, d)
        + lu.double_advection(MODES, theta, d) / 2
    )
    assert sp.expand(ito - converted) == 0


def test_divergence_free_modes_can_have_a_divergent_drift():
    psi = sp.sin(x) * sp.sin(y)
    mode = (-d(psi, 1), d(psi, 0))
    assert lu.divergence(mode, d) == 0
    assert sp.simplify(lu.divergence(lu.stratonovich_drift([mode], d), d)) != 0


@pytest.mark.parametrize(
    ("name", "growth"),
    [
        ("two_step", "w**4/4"),
        ("delayed", "w**2/2"),
        ("predicted", "-w**2/2"),
        ("ssprk3", "-w**4/12"),
    ],
)
def test_each_scheme_has_its_amplification_factor(name, growth):
    """For a linear gravity wave, the mass flux takes the advecting velocity and the pressure the
    operand's depth.
    """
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
        terms = {
            "euler": dbeta,
            "drift": ito_drift,
            "ito": ito_drift + dbeta,
            "milstein": dbeta + dbeta**2 / 2,
        }
        return scheme.stages(sp.S.One, lambda U, term="euler": U * (1 + rate * h**2 + terms[term]))

    def leading_power(error):
        return sp.degree(sp.expand(sp.series(error, h, 0, 11).removeO()).as_leading_term(h), h)

    assert leading_power(factor(0, 0) - sp.exp(rate * h**2)) == 2 * (scheme.order + 1)
    error = sp.expand(
        sp.series(factor(z * h, h**2 / 2) - sp.exp(rate * h**2 + z * h), h, 0, 3).removeO()
    )
    # An error of order Δt in the mean of every step never goes away.
    biased = error.subs(z**2, 1) != 0
    assert scheme.strong_order == (0 if biased else 0.5 if error != 0 else 1)
    assert (scheme.calculus == "ito") == any(
        stage["term"] != "euler" for stage in trace(scheme.stages)
    )


def sides_of_a_face(noisy):
    """In the plain form and in the fast one."""
    plain, fast = [], []
    for end in "LR":
        h, c = sp.symbols(f"h_{end} c_{end}", positive=True)
        u, v, noise = sp.symbols(f"u_{end} v_{end} noise_{end}", real=True)
        V = Values(h=h, u=u, v=v, gravity=sp.Symbol("g", positive=True))
        noise = noise if noisy else 0
        plain.append(fluxes.FaceState(V, lu.alpha(u, noise, DT), u * DT, c * DT, DT))
        fast.append(fast_fluxes.FastState(V, u, c, noise))
    return plain, fast


@pytest.mark.parametrize("noisy", [False, True])
def test_the_fast_rusanov_flux_is_the_papers_for_any_dissipation(noisy, monkeypatch):
    law, (plain, fast), Lambda = ShallowWater(), sides_of_a_face(noisy), sp.Symbol("Lambda")
    counted = fast_fluxes.rusanov(law, *fast, 0)
    monkeypatch.setattr(fluxes, "dissipation", lambda *sides: Lambda * DT)
    for side, values in zip(fast, counted[:2]):
        for doubled, G, flux in zip(values, law.flux(side.V, 0), fluxes.rusanov(law, *plain, 0)):
            doubled = spelled_out(substituted(doubled, counted.dissipation, Lambda))
            assert sp.expand(DT * (doubled / 2 + G) - flux) == 0


@pytest.mark.parametrize("noisy", [False, True])
@pytest.mark.parametrize("name", fast_fluxes.FLUXES)
def test_each_fast_flux_equals_the_plain_one_in_exact_arithmetic(name, noisy):
    """At rational states, which are enough to take each branch of the bounds on the signals."""
    law, (plain, fast), rng = ShallowWater(), sides_of_a_face(noisy), np.random.default_rng(0)
    counted, gaps = fast_fluxes.FLUXES[name].counted(law, *fast, 0), []
    for side, values in zip(fast, counted[:2]):
        terms = zip(values, law.flux(side.V, 0), getattr(fluxes, name)(law, *plain, 0))
        gaps += [DT * (doubled / 2 + G) - flux for doubled, G, flux in terms]
    gaps = spelled_out(sp.Tuple(*gaps))
    for n in range(24):
        ranges = {
            symbol: (1, 40) if symbol.is_positive else (-60, 60)
            for symbol in sp.ordered(gaps.free_symbols)
        }
        values = {
            symbol: sp.Rational(rng.integers(*limits), 7) for symbol, limits in ranges.items()
        }
        assert set(gaps.xreplace(values | {fluxes.paper: sp.Integer(n % 2)})) == {0}


def test_two_stages_with_one_draw_leave_half_the_double_advection():
    dbeta = sp.symbols("beta_0 beta_1")
    carried = SCHEMES["two_step"].stages(
        theta, lambda U: U - lu.advection(lu.increment(MODES, dbeta), U, d)
    )
    mean = sp.expand(carried - theta).subs({b**2: DT for b in dbeta}).subs(dict.fromkeys(dbeta, 0))
    assert sp.expand(mean - DT * lu.double_advection(MODES, theta, d) / 2) == 0


@pytest.mark.parametrize("power", [2, 4])
def test_the_allowed_growth_just_reaches_the_strain(power):
    s, strain, damping = np.linspace(0, 1, 2001), 0.3, 12.0
    growth = float(
        stability.allowed_growth(power).subs(
            {stability.strain: strain, stability.nyquist_damping: damping}
        )
    )
    assert 0.99 * strain < (growth * s**power - damping * s**8).max() <= strain


@pytest.mark.parametrize("order", stability.DAMPING_LIMIT)
def test_the_bounds_hold_for_the_taylor_polynomials(order):
    def amplification(z):
        return abs(sum(z**n / math.factorial(n) for n in range(order + 1)))

    limit = float(stability.DAMPING_LIMIT[order])
    assert amplification(-limit) <= 1 < amplification(-1.01 * limit)
    known = {stability.strain: 0.01, stability.nyquist_damping: 0.0, stability.frequency: 5.0}
    a, b = (float(sp.sympify(factor).subs(known)) for factor in stability.advective_rate(order))
    for omega in (0.1, 5.0, 80.0):
        rate = a * omega + b * omega**2
        fastest = omega * (float(stability.FREQUENCY_KEPT) if order == 4 else 1)
        assert math.log(amplification(1j * fastest / rate)) * rate <= 0.01


def test_qg_is_stable_with_advection_and_damping_both_at_their_limits():
    bounds = stability.qg_bounds(3)
    turning = 1 / float(bounds["per_speed"]) + float(stability.ROSSBY_PHASE)
    damping = float(sp.simplify(stability.qg_damping / bounds["viscous_rate"]))
    z = np.linspace(-damping, 0, 50) + 1j * np.linspace(0, turning, 50)[:, None]
    assert np.abs(1 + z + z**2 / 2 + z**3 / 6).max() <= 1 + 1e-12


def test_sqg_offers_every_term_that_a_scheme_uses():
    assert {stage["term"] for scheme in SCHEMES.values() for stage in trace(scheme.stages)} - {
        "drift"
    } <= set(sqg.steps())


def test_the_ito_flux_is_the_mean_of_milsteins_which_is_the_second_advection():
    def plain(flux):
        return sp.Matrix([spelled_out(part) for part in flux])

    mean = sum((plain(lu.milstein_flux(mode, theta, d)) for mode in MODES), sp.zeros(2, 1))
    ito = plain(lu.ito_flux(lu.variance(MODES), lu.compression(MODES, d), theta, d))
    assert sp.expand(mean - ito).is_zero_matrix

    def euler_step(U):
        return U - lu.divergence([part * U for part in MODES[0]], d)

    milstein = euler_step(theta) - lu.divergence(plain(lu.milstein_flux(MODES[0], theta, d)), d)
    assert sp.expand(SCHEMES["two_step"].stages(theta, euler_step) - milstein) == 0
