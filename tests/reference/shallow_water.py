"""LU shallow water: Rusanov fluxes with hydrostatic reconstruction, in their textbook form."""

import numpy as np

DRY = 1e-6


def limited_slope(values):
    """Monotonised central, along the last axis; one cell shorter at each end."""
    behind, ahead = np.diff(values)[..., :-1], np.diff(values)[..., 1:]
    size = np.minimum(2 * np.minimum(np.abs(behind), np.abs(ahead)), np.abs(behind + ahead) / 2)
    return np.where(behind * ahead > 0, np.sign(ahead) * size, 0)


def velocity(U):
    return U[1:] / np.maximum(U[0], DRY)


class ShallowWater:
    """`sides` are west, east, south, north: a name, or a kind with a function of time."""

    def __init__(self, bed, spacing, start, sides=("periodic",) * 4, order=1, g=9.81, f=0.0, manning=0.0, paper=False):
        self.bed, self.spacing, self.start, self.sides = bed, spacing, start, sides
        self.order, self.g, self.f, self.manning, self.paper = order, g, f, manning, paper

    def forced(self, side, edge, first, bed, width, t):
        """The ghost's depth, inward and tangential velocity. `edge` and `first` hold the same, now and at the start."""
        g, (kind, signal) = self.g, ("incoming", lambda t: 0) if side == "open" else side
        (h, u, v), (h0, u0, v0), c = edge, first, np.sqrt(g * edge[0])
        if kind == "surface":
            depth = np.maximum(signal(t) - bed, 0)
            return depth, np.minimum(u, np.sqrt(g * depth)), 0 * v
        if kind == "discharge":
            q = np.maximum(signal(t) * h0 ** (5 / 3) / (h0 ** (5 / 3)).sum() / width, -h * c)
            depth = np.maximum(h, np.where(q > 0, np.cbrt(q**2 / g), 0))
            self.discharges.append(q)
            return depth, q / np.maximum(depth, DRY), 0 * v
        c_wave = np.sqrt(g * np.maximum(h0 + signal(t), 0))
        u_wave = u0 + 2 * (c_wave - np.sqrt(g * h0))
        outgoing = u - 2 * c
        incoming = np.where(u < -c, u + 2 * c, np.maximum(u_wave + 2 * c_wave, outgoing))
        speed, celerity = (incoming + outgoing) / 2, (incoming - outgoing) / 4
        swept = (u_wave > c_wave) & (speed > celerity)
        return (np.where(swept, c_wave, celerity) ** 2 / g, np.where(swept, u_wave, speed), np.where(speed > 0, v0, v))

    def padded(self, axis, U, noise, t):
        """Depth, normal and tangential velocity, bed and normal noise: the axis last, with two ghosts at each end."""

        def turned(state, *more):
            values = np.array([state[0], *velocity(state)[[axis, 1 - axis]], *more])
            return values.swapaxes(1, 2) if axis else values

        cells, ends = turned(U, self.bed, noise[axis]), []
        for far, side in enumerate(self.sides[2 * axis : 2 * axis + 2]):
            if side == "periodic":
                ends.append(cells[..., :2] if far else cells[..., -2:])
            elif side == "wall":
                ends.append(
                    (cells[..., :-3:-1] if far else cells[..., 1::-1]) * np.array([1, -1, 1, 1, -1])[:, None, None]
                )
            else:
                signs, edge = np.array([1, 1 - 2 * far, 1])[:, None], cells[..., -far].copy()
                first = signs * turned(self.start)[..., -far]
                edge[:3] = signs * self.forced(side, signs * edge[:3], first, edge[3], self.spacing[1 - axis], t)
                ends.append(np.stack([edge, edge], -1))
        return np.concatenate([ends[0], cells, ends[1]], -1)

    def along(self, axis, U, carrier, noise, dt, t, t_carrier):
        """This axis's part of f[α](U), and of the load."""
        g, self.discharges = self.g, []
        h, u, v, z, shift = self.padded(axis, U, noise, t)
        discharges = self.discharges[:]
        w = u if carrier is U else self.padded(axis, carrier, noise, t_carrier)[1]
        cells = np.array([h, h + z, u, v, w])
        centre = cells[..., 1:-1]
        near = far = centre
        if self.order == 2:
            near, far = centre - limited_slope(cells) / 2, centre + limited_slope(cells) / 2
        L, R, c, shift = far[..., :-1], near[..., 1:], np.sqrt(g * centre[0]), shift[..., 1:-1]
        sill = np.maximum(L[1] - L[0], R[1] - R[0])
        h_L, h_R = np.maximum(L[1] - sill, 0), np.maximum(R[1] - sill, 0)
        if self.order == 2:
            rise = np.diff(centre[1])
            h_L = np.minimum(np.maximum(h_L, -rise), np.maximum(L[0], centre[0, :, :-1] / 2))
            h_R = np.minimum(np.maximum(h_R, rise), np.maximum(R[0], centre[0, :, 1:] / 2))
            beds = centre[1] - centre[0]
            h_L = np.minimum(h_L, np.maximum(centre[1, :, :-1] - beds[:, 1:], 2 * centre[0, :, 1:]))
            h_R = np.minimum(h_R, np.maximum(centre[1, :, 1:] - beds[:, :-1], 2 * centre[0, :, :-1]))
        h_L, h_R = np.where(np.maximum(h_L, h_R) > DRY, [h_L, h_R], 0)
        states, fluxes, speeds = [], [], []
        for depth, face, part in ((h_L, L, np.s_[:, :-1]), (h_R, R, np.s_[:, 1:])):
            alpha = face[4] * dt + shift[part]
            states.append(np.array([depth, depth * face[2], depth * face[3]]))
            fluxes.append(alpha * states[-1])
            fluxes[-1][1] += dt * g * depth**2 / 2
            speeds.append(
                np.abs(alpha) + dt * c[part]
                if self.paper
                else np.maximum(np.abs(alpha), dt * (np.abs(face[4]) + c[part]))
            )
        spread = np.maximum(*speeds)
        flux = (fluxes[0] + fluxes[1] - spread * (states[1] - states[0])) / 2
        for end, side in enumerate(self.sides[2 * axis : 2 * axis + 2]):
            if side[0] == "discharge":
                flux[0, :, -end] = (1 - 2 * end) * dt * discharges.pop(0)
        f = np.diff(flux)
        f[1] += dt * g / 2 * ((L[0] ** 2 - h_L**2)[:, 1:] - (R[0] ** 2 - h_R**2)[:, :-1])
        f[1] += (dt * g / 2 * (far[0] + near[0]) * ((far[1] - far[0]) - (near[1] - near[0])))[:, 1:-1]
        f, load = f / self.spacing[axis], (spread[:, 1:] + spread[:, :-1]) / (2 * self.spacing[axis])
        return (f[[0, 2, 1]].swapaxes(1, 2), load.T) if axis else (f, load)

    def euler(self, U, carrier, noise, dt, t, t_carrier):
        (f_x, load_x), (f_y, load_y) = (self.along(axis, U, carrier, noise, dt, t, t_carrier) for axis in (0, 1))
        S = U - f_x - f_y
        if self.f:
            S[1:] += dt * self.f * np.array([U[2], -U[1]])
        self.accepted &= (load_x + load_y).max() <= 1 + 1e-5 and S[0].min() >= -1e-17
        S[0] = np.maximum(S[0], 0)
        depth = np.maximum(S[0], DRY)
        drag = dt * self.g * self.manning**2 * np.hypot(*velocity(U)) / depth ** (4 / 3) if np.any(self.manning) else 0
        crossed = dt * (np.abs(S[1]) / self.spacing[0] + np.abs(S[2]) / self.spacing[1]) / depth
        S[1:] *= np.clip(S[0] / DRY - 1, 0, 1) / np.maximum(1 + drag, crossed / 2)
        return S

    def attempt(self, scheme, U, noise, dt, t):
        self.accepted = True

        def S(state, at, carrier=None, carrier_at=None):
            carrier = state if carrier is None else carrier
            return self.euler(
                state, carrier, noise, dt, t + at * dt, t + (at if carrier_at is None else carrier_at) * dt
            )

        first = S(U, 0)
        if scheme == "two_step":
            return (U + S(first, 1)) / 2
        if scheme == "delayed":
            return (U + S(first, 1, U, 0)) / 2
        if scheme == "predicted":
            return (U + S(S(U, 0, first, 1), 1, first, 1)) / 2
        return U / 3 + 2 / 3 * S(0.75 * U + 0.25 * S(first, 1), 0.5)

    def step(self, scheme, U, dt, t, number=0, noise=None, start=0.0, stop=1.0):
        """The accepted states of one step, with their times. A rejected part is walked in halves."""
        length, shift = dt * (stop - start), np.zeros_like(U[1:])
        if noise:
            shift = (np.sqrt(dt) * noise.increment(number, start, stop) + length * (noise.girsanov - noise.drift)) * (
                U[0] > DRY
            )
        result = self.attempt(scheme, U, shift, length, t + start * dt)
        if self.accepted:
            return [(t + stop * dt, result)]
        first = self.step(scheme, U, dt, t, number, noise, start, (start + stop) / 2)
        return first + self.step(scheme, first[-1][1], dt, t, number, noise, (start + stop) / 2, stop)

    def longest_step(self, U, noise, cfl):
        """Three standard deviations of the noise fit in it."""
        waves = np.sqrt(self.g * U[0]) * sum(1 / d for d in self.spacing)
        per = 1 / np.array(self.spacing)[:, None, None]
        longest = cfl / ((np.abs(velocity(U)) * per).sum(axis=0) + waves).max()
        if noise:
            a = (np.abs(velocity(U) + noise.girsanov - noise.drift) * per).sum(axis=0) + self.paper * waves
            b = 3 * np.sqrt(noise.reach)
            longest = min(longest, ((2 * cfl / (b + np.sqrt(b**2 + 4 * a * cfl) + 1e-99)) ** 2)[U[0] > DRY].min())
        return longest
