"""Shallow water under SALT (Holm 2015), without rotation. The noise also stretches the momentum.

It keeps the circulation around a loop of water, where LU keeps the energy.
"""

from lugen.specs import ShallowWater, derivative


def stretching(U):
    """−h Σ u_j ∇(σ∘dB)_j"""
    return {
        name: -U.hu * derivative(U.noise_x, axis) - U.hv * derivative(U.noise_y, axis)
        for axis, name in enumerate(("hu", "hv"))
    }


class SALT(ShallowWater):
    sources = (stretching,)
    noise_drift = False  # there is no u°
