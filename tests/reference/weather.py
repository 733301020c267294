"""Wind, pressure, Holland's storm and the sources of water, as the manual states them."""

import numpy as np

RADIUS, ROTATION = 6371e3, 7.2921e-5


def stress(wind, air=1.15, water=1025.0):
    """Over the water's density, with Garratt's drag."""
    speed = np.hypot(*wind)
    return air / water * np.minimum(3.5, 0.75 + 0.067 * speed) / 1000 * speed * wind


def felt(depth):
    return np.minimum(1, depth / 0.05) ** 2


def holland(r, away, latitude, own, wind, radius, deficit, outer, inflow=0.0):
    """The wind, and the pressure less the ambient one. `away` points from the eye."""
    peak = (wind - np.hypot(*own)) / 0.9
    s = (radius / r) ** np.clip(1.15 * np.e * peak**2 / deficit, 1, 2.5)
    half = r * ROTATION * np.abs(np.sin(latitude))
    speed = np.sqrt(s * np.exp(1 - s) * peak**2 + half**2) - half
    bearing = np.arctan2(away[1], away[0]) + np.sign(latitude) * np.radians(90 + inflow)
    around = np.hypot(*away) * np.array([np.cos(bearing), np.sin(bearing)])
    fading = (1 - np.tanh((r - outer) / 100e3)) / 2
    blowing = speed * (0.9 * 0.88 * around + np.reshape(own, (2, 1, 1)) / peak)
    return fading * blowing, fading * deficit * (np.exp(-s) - 1)


def gained(depth, rates, dt):
    """After one source and then the next. None takes more than a cell has."""
    for rate in rates:
        depth = np.maximum(depth + dt * rate, 0)
    return depth
