"""The staggered scheme for linear waves over a bed that is periodic both ways, on a plane."""

import numpy as np

from .staggered import back, on

G, AXES = 9.81, (0, 1)


class LinearWaves:
    """H is the depth of still water, and `stress` is over the water's density."""

    def __init__(self, H, spacing, f, manning, stress):
        self.H, self.spacing, self.stress = H, spacing, stress
        pairs = [np.array([H, back(H, a)]) for a in AXES]
        self.depths = np.array([np.minimum(p.mean(axis=0), 3 * p.min(axis=0)) for p in pairs])
        self.spin = 4 * f / (pairs[0].sum(axis=0) + back(pairs[0].sum(axis=0), 1))
        self.drag = G * manning**2 / H ** (4 / 3)

    def div(self, fluxes):
        return sum((on(fluxes[a], a) - fluxes[a]) / self.spacing[a] for a in AXES)

    def gradient(self, values):
        return np.array([(values - back(values, a)) / self.spacing[a] for a in AXES])

    def pushed(self, rise, u, tau):
        """By the pressure and the wind."""
        stress = np.array([(self.stress[a] + back(self.stress[a], a)) / 2 for a in AXES])
        return u + tau * (stress / self.depths - G * self.gradient(rise))

    def kicked(self, rise, u, tau):
        speed = np.hypot(*((u[a] + on(u[a], a)) / 2 for a in AXES))
        resistance, new = 1 + tau * self.drag * speed, u.copy()
        for a, pushed in enumerate(self.pushed(rise, u, tau)):
            q = self.depths[1 - a] * new[1 - a]
            turned = self.spin * (q + back(q, a)) / 2
            pushed = pushed + tau * (1 - 2 * a) * (turned + on(turned, 1 - a)) / 2
            new[a] = pushed / np.where(pushed > 0, back(resistance, a), resistance)
        return new

    def damped(self, rise, u, dt):
        per_area = sum(length**-2.0 for length in self.spacing)
        slopes = self.gradient(self.div(self.depths * self.pushed(rise, u, dt / 2)))
        s = 0.85 * np.minimum(1, 2 * dt * np.sqrt(G * self.depths * per_area))
        K = [
            s[a] * self.spacing[a] ** 2 / (16 * np.maximum(self.H, back(self.H, a)) * per_area)
            for a in AXES
        ]
        return u - self.gradient(self.div(K * slopes))

    def step(self, rise, u, dt, number):
        u = self.kicked(rise, u, dt if number else dt / 2)
        midway = rise - dt / 2 * self.H * self.div(u)
        upwind = np.array([np.where(u[a] > 0, back(midway, a), midway) for a in AXES])
        rise = rise - dt * self.div((self.depths + upwind) * u)
        return rise, self.damped(rise, u, dt) if (number + 1) % 9 in (0, 2) else u
