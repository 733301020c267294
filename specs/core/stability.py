"""The longest steps of sqg and qg. A run evaluates BOUNDS, which the manifest holds as formulas.

For dθ/dt = (iω − D) θ, a Runge-Kutta step of order p multiplies θ by the Taylor polynomial of that
degree. Without damping the amplitude then grows at the rate ω²Δt/2 for p = 1 and ω⁴Δt³/8 for p = 2.
It does not grow while ωΔt ≤ √3 for p = 3, and √8 for p = 4. Without advection, a step is stable
while DΔt ≤ 2, or 2.51 for p = 3 and 2.78 for p = 4.
"""

import sympy as sp

from lugen.symbolic import Expr, real

DAMPING_LIMIT = {1: 2, 2: 2, 3: sp.Rational(251, 100), 4: sp.Rational(278, 100)}  # of DΔt
FREQUENCY_LIMIT = sp.Rational(173, 100)  # of ωΔt at third order: √3, rounded down

# sqg. The step keeps each wave's growth, less its hyperviscous damping, below the flow's rate of
# strain λ.
strain = real("strain")
# ω of the Nyquist wave in the initial flow: π times the cells crossed in a second.
frequency = real("frequency")
nyquist_damping = real("nyquist_damping")  # D of that wave
most_damping = real("most_damping")  # D in the corner of the spectrum
# D of the shortest waves that the filter lets the flow move, over the most.
DAMPING_KEPT = sp.Rational(3, 10)
# The filter acts before and after a product, so the wave s = k/k_Nyquist turns at s exp(−72 s¹⁹)
# times the Nyquist wave's unfiltered ω. That is largest at s = 0.684.
FREQUENCY_KEPT = sp.Rational(65, 100)
# An integrating factor is exact for the damping. But a stage that goes back in time, by the share
# `backward` of the step, multiplies what the flow has added by exp(D Δt backward). This is the most
# for that exponent, in the corner of the spectrum; where the filter lets waves in it is a tenth.
backward = real("backward")
UNDAMPING_LIMIT = 4


def allowed_growth(power: int) -> Expr:
    """The largest G for which G s^power − D s⁸ ≤ λ for all s = k/k_Nyquist.

    G = λ s^(−power) + D s^(8 − power) is least where D s⁸ = λ power/(8 − power). That gives (4/3)
    3^(1/4) λ^(3/4) D^(1/4) for growth as k², whose 1.755 is rounded down, and 2 √(λD) for growth as
    k⁴. No wave lies beyond s = 1, so G = λ is always allowed.
    """
    quarter = sp.Rational(1, 4)
    at_the_worst_wave = {
        2: sp.Rational(175, 100) * strain ** (3 * quarter) * nyquist_damping**quarter,
        4: 2 * sp.sqrt(strain * nyquist_damping),
    }
    return sp.Max(strain, at_the_worst_wave[power])


def advective_rate(order: int) -> tuple[Expr, Expr]:
    """a and b, such that 1/Δt = a ω + b ω² is enough at any ω."""
    if order == 1:  # ω²Δt/2 ≤ G
        return sp.S.One, 1 / (2 * allowed_growth(2))
    if order == 2:
        # ω⁴Δt³/8 ≤ G asks for 1/Δt ≥ ω^(4/3) / (8G)^(1/3). The weighted mean of ω and ω²/ω₀ is at
        # least their geometric mean ω^(4/3) / ω₀^(1/3), and equals it at the initial frequency ω₀.
        ratio = (frequency / (8 * allowed_growth(4))) ** sp.Rational(1, 3)
        return sp.Max(1, 2 * ratio / 3), ratio / (3 * frequency)
    if order == 3:
        return sp.Rational(7, 10), sp.S.Zero  # 1/√3, with a fifth to spare
    return FREQUENCY_KEPT * sp.Rational(36, 100), sp.S.Zero  # 1/√8; `cfl` leaves the margin


def sqg_bounds(order: int) -> dict[str, Expr]:
    """The factors of sqg's `step_limit`, and the rate that the damping alone needs.

    The latter is given without and with an integrating factor.

    Noise that crosses a variance r of cells in a second turns the Nyquist wave by a random angle φ
    with ⟨φ²⟩ = π² r Δt, which is kept below ½. Below third order the amplitude also grows by ⟨φ⁴⟩/8
    = 3π⁴r²Δt²/8.
    """
    linear, quadratic = advective_rate(order)
    damping_rate = most_damping / min(DAMPING_LIMIT[order], sp.Rational(5, 2))
    return {
        "damping_rate": damping_rate,
        "undamping_rate": most_damping * backward / UNDAMPING_LIMIT,
        # Cells in a step, beyond which a fixed one is refused.
        "most_crossed": sp.sqrt(8) / (sp.pi * FREQUENCY_KEPT) if order == 4 else sp.S.One,
        "viscous_rate": DAMPING_KEPT * damping_rate,
        "per_speed": sp.pi * linear,
        "per_speed_squared": sp.pi**2 * quadratic,
        "per_variance": 2 * sp.pi**2,
        "per_variance_squared": 3 * sp.pi**4 / (8 * allowed_growth(4)) if order < 3 else sp.S.Zero,
    }


# qg
per_dx = real("per_dx")
per_dy = real("per_dy")
width = real("width")
height = real("height")
# The fastest basin mode is the gravest barotropic one.
rossby_frequency = abs(real("beta")) / (2 * sp.pi * sp.sqrt(1 / width**2 + 1 / height**2))
# The Laplacian's largest eigenvalue is 4/Δx² + 4/Δy², and the hyperviscosity acts on q with its
# square.
qg_damping = real("hyperviscosity") * (4 * per_dx**2 + 4 * per_dy**2) ** 2 + abs(real("drag"))
# The most that the fastest basin mode turns in a step, for accuracy.
ROSSBY_PHASE = sp.Rational(1, 10)
INERTIAL_PHASE = 10  # of f0 Δt, which limits the first steps of a basin at rest


def qg_bounds(order: int) -> dict[str, Expr]:
    """The rates that limit qg's step. Centred advection has ω up to the cells crossed in a second.

    Advection and damping each limit the step on their own: at third order the whole rectangle
    ωΔt ≤ 1/0.7, DΔt ≤ 1/0.6 is stable. Below third order half a cell keeps growth small.
    """
    crossing = real("crossing")
    return {
        "typical_rate": sp.Max(crossing, rossby_frequency, qg_damping / 2),
        "unstable_rate": sp.Max(
            crossing / 2, rossby_frequency / FREQUENCY_LIMIT, qg_damping / DAMPING_LIMIT[order]
        ),
        "least_rate": sp.Max(
            rossby_frequency / ROSSBY_PHASE, abs(real("coriolis")) / INERTIAL_PHASE
        ),
        "per_speed": sp.Rational(7, 10) if order == 3 else sp.Integer(2),
        "viscous_rate": sp.Rational(6, 10) * qg_damping,
    }


BOUNDS = {
    f"{model} at order {order}": bounds(order)
    for model, bounds, highest in (("sqg", sqg_bounds, 4), ("qg", qg_bounds, 3))
    for order in range(1, highest + 1)
}
