"""The field that every noise fills, which is all that a model sees of it."""

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, let, real, select

from . import lu
from .clock import root_step

DEVIATIONS = 3  # standard deviations of the noise that a step leaves room for

noise = Field("noise")
unit_increment = (noise[0], noise[1])  # σΔB / √(length of the whole step)
drift = (noise[2], noise[3])  # Γ − u°, in m/s
# Σ (|φ_x|/Δx + |φ_y|/Δy)²: bounds the variance of the cells crossed, per second.
crossing_variance = noise[4]
# Only for schemes in Itô form:
variance = ((noise[5], noise[6]), (noise[6], noise[7]))  # a
compression = (noise[8], noise[9])  # Σ φ_k (∇·φ_k) = 2(u° − u*)

# What `lugen show` calls these.
LEGEND = {
    **{unit_increment[i]: real(f"sigma_dB_{'xy'[i]}") / root_step for i in AXES},
    **{drift[i]: real(f"Gamma_{'xy'[i]}") - real(f"u_circ_{'xy'[i]}") for i in AXES},
    **{variance[i][j]: real(f"a_{'xy'[i]}{'xy'[j]}") for i in AXES for j in AXES if i <= j},
    **{compression[i]: real(f"phi_div_phi_{'xy'[i]}") for i in AXES},
}


def displacement(per: Expr = 1, drifting: bool = True) -> Vector:
    """σΔB + (Γ − u°)Δt, times `per`."""
    random, steady = let("random", root_step * per), let("steady", lu.dt * per if drifting else 0)
    return tuple(random * unit_increment[i] + steady * drift[i] for i in AXES)


def as_velocity(name: str, acts: Expr, drifting: bool = True) -> Kernel:
    """The kernel that stores the noise as a velocity. `acts` is taken at the start of the step."""
    velocity = displacement(let("per_dt", 1 / lu.dt), drifting)
    stores = {Field("noise_velocity")[i]: select(acts, velocity[i], 0) for i in AXES}
    return Kernel(name, "The noise of the attempt, as a velocity.", stores)


def snapshot(name: str, velocity: Vector, acts: Expr) -> Kernel:
    values = (select(acts, value, 0) for value in (*velocity, 1))
    stores = dict(zip(Field("flow", 3), values, strict=True))
    return Kernel(name, "The velocity that a noise is drawn from.", stores)


def step_rate(speed_rate: Expr, per_cfl: Expr) -> Expr:
    """1/Δt such that Δt · speed_rate + DEVIATIONS · √(Δt · crossing_variance) = cfl."""
    steady = let("steady", speed_rate * per_cfl)
    random = let("random", crossing_variance * (DEVIATIONS * per_cfl) ** 2 / 2)
    return let("noisy_rate", steady + random + sp.sqrt(random * (random + 2 * steady)))
