"""SQG under LU, on the grid, with full complex transforms."""

import numpy as np

from .draws import uniform
from .noise import spectral_gradient, wavenumbers


def multiplied(multiplier, values):
    return np.fft.ifft2(multiplier * np.fft.fft2(values)).real


def sampled_areas(draws, step, count, kind, points, pieces):
    """½(∫W_m dW_k − ∫W_k dW_m) for a unit step, as (m, k)."""
    index = np.arange(count)
    if kind == "conditional":
        path = np.array([draws.path(step, index, n / points, pieces) for n in range(points + 1)])
        swept = path[:-1].T @ np.diff(path, axis=0)
        return (swept - swept.T) / 2
    W, H = draws.path(step, index, 1.0, pieces), draws.normal("areas", step, 0, index) / np.sqrt(12)
    areas = np.zeros((count, count))
    for m, k in zip(*np.triu_indices(count, 1)):
        Q, pair = H[m] ** 2 + H[k] ** 2, m * 2**15 + k
        variance = 1 / 20 + Q / 5
        chance, level = (uniform(draws.word("areas", step, stream, pair)) for stream in (2, 3))
        logistic = chance < (1 / 560 + Q / 70) / variance**2
        L = (
            np.sqrt(3) / np.pi * np.log(level / (1 - level))
            if logistic
            else draws.normal("areas", step, 1, pair)
        )
        areas[m, k] = H[m] * W[k] - W[m] * H[k] + np.sqrt(variance) * L
    return areas - areas.T


class SQG:
    def __init__(self, shape, spacing, stratification, hyperviscosity, drag=0.0, forcing=None):
        k = wavenumbers(shape, spacing)[0]
        self.spacing, size = spacing, np.hypot(*k)
        self.filter = np.exp(
            -36
            * (np.abs(k[0] * spacing[0] / np.pi) ** 19 + np.abs(k[1] * spacing[1] / np.pi) ** 19)
        )
        self.inversion = np.where(size > 0, 1 / (stratification * size + 1e-300), 0)
        self.damping = hyperviscosity * size**8 + drag
        self.forcing = forcing  # a function of time

    def slope(self, b):
        return spectral_gradient(multiplied(self.filter, b), self.spacing)

    def longest_step(self, b, noise, cfl):
        """Of ssprk3, on a grid whose flow limits it more than its hyperviscosity."""
        u, v = self.velocity(b) - (noise.drift - noise.girsanov if noise else 0)
        rates = 0.7 * np.pi * (np.abs(u) / self.spacing[0] + np.abs(v) / self.spacing[1])
        return (
            cfl
            / (
                rates
                + 2 * np.pi**2 * (noise.reach if noise else 0)
                + 0.3 * self.damping.max() / 2.5
            ).max()
        )

    def velocity(self, b):
        psi_x, psi_y = self.slope(multiplied(self.inversion, b))
        return np.array([-psi_y, psi_x])

    def advection(self, advecting, b):
        return multiplied(self.filter, (advecting * self.slope(b)).sum(axis=0))

    def commutator(self, areas, modes):
        """Σ A_mk (φ_m·∇)φ_k, in the form of a divergence."""
        tensor = np.einsum("km,miyx,kjyx->ijyx", areas, modes, modes)
        divergences = sum(spectral_gradient(modes[:, i], self.spacing)[i] for i in (0, 1))
        of_tensor = sum(spectral_gradient(tensor[i], self.spacing)[i] for i in (0, 1))
        return of_tensor - np.einsum("km,myx,kjyx->jyx", areas, divergences, modes)

    def step(self, scheme, b, dt, noise=None, sigma=0.0, areas=None, time=0.0, factor=False):
        """`sigma` is σΔB. With a `factor`, the schemes are written out as Lawson's."""

        def E(share, b):
            return multiplied(np.exp(-share * dt * self.damping), b) if factor else b

        def f_s(b, share=0):
            drift = noise.girsanov - noise.drift if noise else 0
            forced = multiplied(self.filter, self.forcing(time + share * dt)) if self.forcing else 0
            damped = 0 if factor else multiplied(self.damping, b)
            return forced - self.advection(self.velocity(b) + drift, b) - damped

        def f(b, share=0):
            if not noise:
                return f_s(b, share)
            flux = (noise.variance * self.slope(b)).sum(axis=1)
            diffusion = sum(self.slope(flux[i])[i] for i in (0, 1))
            return f_s(b, share) - self.advection(noise.compression / 2, b) + diffusion / 2

        def g(b):
            return -self.advection(sigma, b)

        def k(b, share=0):
            return dt * f_s(b, share) + g(b)

        def S(b, share=0):
            return b + k(b, share)

        def milstein(b):
            commuted = (
                0 if areas is None else self.advection(self.commutator(areas, noise.modes), b)
            )
            return E(1, S(b) + g(g(b)) / 2 + dt * commuted)

        def srk2_em():
            guess = milstein(b)
            return guess + dt / 2 * (f(guess, 1) - E(1, f(b)))

        def srk2_em_printed():
            guess = milstein(b)
            return (E(1, b) + guess + dt * f(guess, 1) + g(guess)) / 2

        def ssprk3():
            middle = 0.75 * E(0.5, b) + 0.25 * E(-0.5, S(E(1, S(b)), 1))
            return E(1, b) / 3 + 2 / 3 * E(0.5, S(middle, 0.5))

        def rk4():
            k1 = k(b)
            k2 = k(E(0.5, b + k1 / 2), 0.5)
            k3 = k(E(0.5, b) + k2 / 2, 0.5)
            k4 = k(E(1, b) + E(0.5, k3), 1)
            return E(1, b + k1 / 6) + E(0.5, k2 + k3) / 3 + k4 / 6

        return {
            "euler_maruyama": lambda: E(1, b + dt * f(b) + g(b)),
            "milstein": lambda: milstein(b),
            "heun": lambda: (E(1, b) + S(E(1, S(b)), 1)) / 2,
            "srk2_em": srk2_em,
            "srk2_em_printed": srk2_em_printed,
            "ssprk3": ssprk3,
            "rk4": rk4,
        }[scheme]()
