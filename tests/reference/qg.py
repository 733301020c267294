"""Layered QG on nodes that may have moved, with the elliptic problem solved as one dense system."""

import numpy as np
from scipy.ndimage import map_coordinates

C, E, W, N, S = (1, 1), (1, 2), (1, 0), (2, 1), (0, 1)
NE, NW, SE, SW = (2, 2), (2, 0), (0, 2), (0, 0)


def at(values, where):
    """The neighbour of each inner node."""
    rows, columns = values.shape[-2:]
    return values[..., where[0] : rows - 2 + where[0], where[1] : columns - 2 + where[1]]


def arakawa(a, b):
    """a_i b_j − a_j b_i at inner nodes."""

    def d(f, plus, minus):
        return at(f, plus) - at(f, minus)

    plus = d(a, E, W) * d(b, N, S) - d(a, N, S) * d(b, E, W)
    cross = (
        at(a, E) * d(b, NE, SE)
        - at(a, W) * d(b, NW, SW)
        - at(a, N) * d(b, NE, NW)
        + at(a, S) * d(b, SE, SW)
    )
    other = (
        at(a, NE) * d(b, N, E)
        - at(a, SW) * d(b, W, S)
        - at(a, NW) * d(b, N, W)
        + at(a, SE) * d(b, E, S)
    )
    return (plus + cross + other) / 12


def stretching_matrix(thickness, reduced_gravity):
    A = np.zeros((len(thickness),) * 2)
    for k, g in enumerate(reduced_gravity):
        for here, there in ((k, k + 1), (k + 1, k)):
            A[here, here] += 1 / (thickness[here] * g)
            A[here, there] -= 1 / (thickness[here] * g)
    return A


class QG:
    def __init__(self, shape, spacing, physics, orthogonal=False):
        self.orthogonal = orthogonal
        self.shape = shape
        self.spacing = spacing
        self.physics = physics
        self.f0 = physics["coriolis"]
        self.A = stretching_matrix(physics["thickness"], physics["reduced_gravity"])
        self.layers = len(physics["thickness"])
        self.regular = np.array(
            np.meshgrid(*(d * (np.arange(n) - (n - 1) / 2) for d, n in zip(spacing, shape[::-1])))
        )
        self.move(np.zeros((self.layers, 2, *shape)))

    def move(self, shifts):
        self.shifts = shifts
        self.x, self.y = (self.regular + shifts).swapaxes(0, 1)
        self.area = np.full(self.x.shape, np.prod(self.spacing))
        if self.orthogonal:
            widths, heights = at(self.x, E) - at(self.x, W), at(self.y, N) - at(self.y, S)
            self.area[:, 1:-1, 1:-1] = widths * heights / 4
        else:
            self.area[:, 1:-1, 1:-1] = arakawa(self.x, self.y)

    def laplacian(self, f):
        """The gradient on each face comes from the differences across it and along it."""
        slip, total = self.physics["slip"] / (1 + self.physics["slip"] / 2), np.zeros(f.shape)
        for turn, sign in ((lambda a: a, 1), (lambda a: a.swapaxes(-1, -2), -1)):
            across = [np.diff(turn(a))[..., 1:-1, :] for a in (f, self.x, self.y)]
            sums = [turn(a)[..., 1:] + turn(a)[..., :-1] for a in (f, self.x, self.y)]
            along = [(a[..., 2:, :] - a[..., :-2, :]) / 4 for a in sums]
            if self.orthogonal and sign == 1:
                across[2], along[1] = 0, 0
            elif self.orthogonal:
                across[1], along[2] = 0, 0
            determinant = across[1] * along[2] - across[2] * along[1]
            f_x = (across[0] * along[2] - along[0] * across[2]) / determinant
            f_y = (along[0] * across[1] - across[0] * along[1]) / determinant
            flux = sign * (f_x * along[2] - f_y * along[1])
            turn(total)[..., 1:-1, :] += np.concatenate(
                [slip * flux[..., :1], np.diff(flux), -slip * flux[..., -1:]], -1
            )
        return total / self.area

    def linear_part(self, p):
        return self.laplacian(p) / self.f0 - self.f0 * np.einsum("kl,...lyx->...kyx", self.A, p)

    def potential_vorticity(self, p):
        return self.linear_part(p) + self.physics["beta"] * self.y

    def masses(self, p):
        weights = self.area.copy()
        weights[:, [0, -1]] /= 2
        weights[:, :, [0, -1]] /= 2
        return np.diff((weights * p).sum(axis=(-1, -2)) / weights.sum(axis=(-1, -2)))

    def invert(self, q, masses):
        """The unknowns are p at the inner nodes and each layer's value on the wall."""
        wall = np.ones(self.shape)
        wall[1:-1, 1:-1] = 0
        shapes = np.array([*np.eye(wall.size)[wall.ravel() == 0].reshape(-1, *self.shape), wall])
        basis = np.einsum("kl,nyx->knlyx", np.eye(self.layers), shapes).reshape(-1, *q.shape)
        scale = self.f0 * np.prod(self.spacing)
        barotropic = basis[:, :, 0, 0] @ self.physics["thickness"] / sum(self.physics["thickness"])
        system = np.column_stack(
            [
                scale * at(self.linear_part(basis), C).reshape(len(basis), -1),
                self.masses(basis),
                barotropic,
            ]
        )
        wanted = np.r_[scale * at(q - self.physics["beta"] * self.y, C).ravel(), masses, 0]
        return np.tensordot(np.linalg.solve(system.T, wanted), basis, 1)

    def wind(self, time):
        dy, length = self.spacing[1], self.spacing[1] * (self.shape[0] - 1)
        stress = self.physics["wind_stress"]
        curl = (
            -(stress(time) if callable(stress) else stress)
            * 2
            * np.pi
            / length
            * np.sin(2 * np.pi * (self.regular[1] / length + 0.5))
        )
        return (
            at(curl + self.shifts[0, 1] * np.gradient(curl, dy, axis=0), C)
            / self.physics["thickness"][0]
        )

    def euler(self, q, p, dt, cells, time):
        """`cells` is the extra displacement, in nodes."""
        physics, once = self.physics, self.laplacian(p)
        tendency = (
            arakawa(q, p) / at(self.area, C)
            - physics["hyperviscosity"] * at(self.laplacian(self.laplacian(once)), C)
        ) / self.f0
        tendency[0] += self.wind(time)
        tendency[-1] -= (
            np.sign(self.f0)
            * physics["ekman_depth"]
            / (2 * physics["thickness"][-1])
            * at(once[-1], C)
        )
        result = q.copy()
        at(result, C)[...] += dt * tendency
        for i, neighbour, sign in ((0, E, 1), (0, W, -1), (1, N, 1), (1, S, -1)):
            at(result, C)[...] -= (
                sign
                * (at(cells[:, i], C) + at(cells[:, i], neighbour))
                * (at(q, neighbour) - at(q, C))
                / 4
            )
        return result

    def step(self, p, dt, masses, cells=None, new_shifts=None, time=0.0):
        """SSPRK3. The nodes move before the last inversion."""
        cells = np.zeros_like(self.shifts) if cells is None else cells
        start = q = self.potential_vorticity(p)
        for weight, share in ((0, 0), (3 / 4, 1), (1 / 3, 1 / 2)):
            q = weight * start + (1 - weight) * self.euler(q, p, dt, cells, time + share * dt)
            if weight == 1 / 3 and new_shifts is not None:
                self.move(new_shifts)
            p = self.invert(q, masses)
            q = self.potential_vorticity(p)
        return p

    def velocity(self, p):
        p_y, p_x = np.gradient(p, *self.spacing[::-1], axis=(1, 2))
        return np.stack([-p_y, p_x], 1) / self.f0

    def longest_step(self, p, noises, cfl):
        """Of ssprk3, where the flow and three standard deviations of the noise limit it more than
        waves do.
        """
        (dx, dy), physics = self.spacing, self.physics
        u, v = np.moveaxis(
            self.velocity(p) + ([one.girsanov - one.drift for one in noises] or 0), 1, 0
        )
        damping = physics["hyperviscosity"] * (4 / dx**2 + 4 / dy**2) ** 2
        damping += self.f0 * physics["ekman_depth"] / (2 * physics["thickness"][-1])
        a = np.maximum(0.7 * (np.abs(u) / dx + np.abs(v) / dy), 0.6 * damping)
        b = 3 * np.sqrt([one.reach for one in noises] or 0)
        return at((2 * cfl / (b + np.sqrt(b**2 + 4 * a * cfl))) ** 2, C).min()

    def inside(self, values):
        return np.pad(at(values, C), [(0, 0)] * (values.ndim - 2) + [(1, 1)] * 2)

    def in_cells(self, distance):
        (x_j, x_i), (y_j, y_i) = (np.gradient(a, axis=(1, 2)) for a in (self.x, self.y))
        if self.orthogonal:
            x_j, y_i = 0, 0
        parts = (
            distance[:, 0] * y_j - distance[:, 1] * x_j,
            distance[:, 1] * x_i - distance[:, 0] * y_i,
        )
        return self.inside(np.stack(parts / (x_i * y_j - x_j * y_i), 1))

    def at_nodes(self, fields, epsilon):
        places = (
            np.indices(self.shape) + epsilon[:, ::-1] / np.array(self.spacing[::-1])[:, None, None]
        )
        return self.inside(
            np.array(
                [
                    [map_coordinates(f, place, order=1, mode="nearest") for f in layer]
                    for layer, place in zip(fields, places)
                ]
            )
        )
