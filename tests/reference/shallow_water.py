"""LU shallow water: Rusanov fluxes with hydrostatic reconstruction, in their textbook form."""

import numpy as np

from .sides import DRY, Side
from .weather import felt

PAIR = np.s_[:-1], np.s_[1:]  # the cells before and after the faces


def limited_slope(values, most=2):
    """Along the last axis; one cell shorter at each end.

    `most` is 2 for monotonised central and 1 for minmod.
    """
    behind, ahead = np.diff(values)[..., :-1], np.diff(values)[..., 1:]
    size = np.minimum(most * np.minimum(np.abs(behind), np.abs(ahead)), np.abs(behind + ahead) / 2)
    return np.where(behind * ahead > 0, np.sign(ahead) * size, 0)


def crest_shares(bed, periodic):
    """For each axis and direction: at each cell, its share of a crest that it spills onto."""
    rows, columns = bed.shape

    def height(row, column):
        if periodic[0]:
            column %= columns
        if periodic[1]:
            row %= rows
        return bed[row, column] if 0 <= row < rows and 0 <= column < columns else np.inf

    def rise(row, column, axis, sense):
        own, near, far = (
            height(row + n * sense * axis, column + n * sense * (1 - axis)) for n in range(3)
        )
        steps_up = 1e-6 < near - own < np.inf
        return near - own if steps_up and not 0.5 <= (far - near) / (near - own) <= 4 else 0

    shares = {(axis, sense): np.zeros(bed.shape) for axis in (0, 1) for sense in (1, -1)}
    for (axis, sense), share in shares.items():
        for cell in np.ndindex(bed.shape):
            if own := rise(*cell, axis, sense):
                others = (rise(*cell, 1 - axis, side) for side in (1, -1))
                share[cell] = 1 / np.hypot(1, max(min(own, r) / max(own, r) for r in others))
    return shares


def ramp(values, start, end):
    return np.interp(values, *np.array(sorted([(start, 0), (end, 1)])).T)


def velocity(U):
    return U[1:] / np.maximum(U[0], DRY)


class ShallowWater:
    """`sides` are west, east, south, north: a name, or a kind with a linear function of time or
    with a slope.
    """

    def __init__(
        self,
        bed,
        spacing,
        start,
        sides=("periodic",) * 4,
        order=1,
        g=9.81,
        f=0.0,
        manning=0.0,
        paper=False,
    ):
        self.bed, self.spacing, self.start, self.sides = bed, spacing, start, sides
        self.hllc, self.stress, self.slow, self.new_slow = False, 0.0, {}, {}
        self.faces, self.curvature = None, 0.0  # of a sphere's rows; Δx then is a column too
        self.order, self.g, self.f, self.manning, self.paper = order, g, f, manning, paper
        self.crests = crest_shares(bed, [side == "periodic" for side in sides[::2]])

    def weir(self, pool, crest, share):
        """For flow along the axis, from (h, η, u, v): the weight, and the fluxes that the pool and
        the crest count without their own pressures.
        """
        g, over = self.g, np.minimum(pool[0], pool[1] - (crest[1] - crest[0])).clip(DRY)
        approach = pool[2].clip(0) ** 2 / g
        head = over + np.minimum(approach, over) / 2
        outgoing = (crest[2] - 2 * np.sqrt(g * crest[0])).clip(max=0)
        # The root of c² + (outgoing + 2c)²/2 = g head, if the water leaves the pool.
        c = (np.sqrt((12 * g * head - 2 * outgoing**2).clip(0)) - 2 * outgoing) / 6
        c = np.where(outgoing < -2 * np.sqrt(g * head), np.sqrt(g * head), c)
        critical = np.sqrt(g * head / 1.5)
        h, u = np.where(c > critical, [c**2 / g, outgoing + 2 * c], [critical**2 / g, critical])
        moving = crest[2] ** 2 / (g * over) + ((pool[1] - crest[1]) / over) ** 2
        towards = approach / pool[0].clip(DRY) + crest[2].clip(max=0) ** 2 / (g * over)
        weight = ramp(pool[0] / over, 1.1, 1.4) * ramp(crest[0] / over, 1.5, 1.1)
        weight *= ramp(moving, 4e-6, 1e-4) * ramp(towards, 0.5, 0.25)
        q, push = share * h * u, share * g * (h**2 - crest[0] ** 2) / 2
        normal, along = np.where(u > 0, pool[2:], [u, crest[3]])
        fluxes = [q, q * normal, q * along], [q, q * u + push, q * along]
        return weight * (share > 0) * (over > 2 * DRY), *np.array(fluxes)

    def over_crests(self, axis, centre, counted, dt, shift):
        """`counted` has the fluxes as the cells before and after each face count them."""
        beds, moved = centre[1] - centre[0], (shift[:, 1:] + shift[:, :-1]) / 2
        upwind = np.where(moved > 0, centre[..., :-1], centre[..., 1:])
        above = (upwind[1] - np.maximum(beds[:, 1:], beds[:, :-1])).clip(0)
        of_noise = moved * above * np.array([1 + 0 * above, *upwind[2:4]])
        for sense in (1, -1):
            shares = self.crests[axis, sense].T if axis else self.crests[axis, sense]
            wrapped = self.sides[2 * axis] == "periodic"
            shares = np.pad(shares, ((0, 0), (1, 1)), "wrap" if wrapped else "constant")
            mirror = np.array([1, 1, sense, 1])[:, None, None]
            pool, crest = (mirror * centre[:4, :, part] for part in PAIR[::sense])
            weight, *fluxes = self.weir(pool, crest, shares[:, PAIR[::sense][0]])
            for own, flux in zip(counted[::sense], fluxes):
                own += weight * (
                    dt * np.array([sense, 1, sense])[:, None, None] * flux + of_noise - own
                )

    def turned(self, axis, state, *more):
        values = np.array([state[0], *velocity(state)[[axis, 1 - axis]], *more])
        return values.swapaxes(1, 2) if axis else values

    def ghosts(self, axis, far, cells, t):
        """For a side that water can cross: its two ghost cells, the nearer first, and the flux of
        mass that it sets.
        """
        signs, manning = np.array([1, 1 - 2 * far, 1])[:, None], self.manning + 0 * self.bed
        first, opening = (
            signs * self.turned(axis, state)[..., -far] for state in (self.start, self.opening)
        )
        beds = cells[3, :, ::-1] if far else cells[3]
        side = Side(self.g, beds, first, opening, self.spacing[axis], self.spacing[1 - axis])
        side.manning = (manning.T if axis else manning)[:, -far]
        given, ghosts = self.sides[2 * axis + far], []
        if given[0] == "level":
            slow = self.slow.get((axis, far), first[1])
            side.slow = self.new_slow[axis, far] = side.slowed(given, slow, self.middle, self.dt)
        for distance in (1, 2):
            water, bed, q = side.ghost(given, signs * cells[:3, :, -far], distance, t, self.middle)
            ghosts.append(np.array([*(signs * water), bed, cells[4, :, -far]]))
        return np.stack(ghosts, -1), None if q is None else (1 - 2 * far) * q

    def on_slope(self, cells, mirrored, far):
        """The ghosts of a wall along a parallel. Over smooth, deep water η and u go on."""
        h, _, along, z, _ = cells[..., :-4:-1] if far else cells[..., :3]
        ghosts, distance = mirrored.copy(), np.array([1, 2] if far else [2, 1])
        eta, ghosts[2] = (v[:, :1] - distance * limited_slope(v, most=1) for v in (h + z, along))
        ghosts[0] = eta - ghosts[3]
        roughness = np.abs(np.diff([z, h + z])).sum(axis=(0, 2))
        return np.where((h.min(axis=1) > 4 * roughness)[:, None], ghosts, mirrored)

    def padded(self, axis, U, noise, t):
        """Depth, normal and tangential velocity, bed and normal noise: the axis last, with two
        ghosts at each end.
        """
        cells, ends, discharges = self.turned(axis, U, self.bed, noise[axis]), [], [None, None]
        for far, side in enumerate(self.sides[2 * axis : 2 * axis + 2]):
            if side == "periodic":
                ends.append(cells[..., :2] if far else cells[..., -2:])
            elif side == "wall":
                ends.append(
                    (cells[..., :-3:-1] if far else cells[..., 1::-1])
                    * np.array([1, -1, 1, 1, -1])[:, None, None]
                )
                if axis and self.faces is not None and self.order == 2:
                    ends[-1], discharges[far] = self.on_slope(cells, ends[-1], far), "closed"
            else:
                ghosts, discharges[far] = self.ghosts(axis, far, cells, t)
                ends.append(ghosts if far else ghosts[..., ::-1])
        return np.concatenate([ends[0], cells, ends[1]], -1), discharges

    def along(self, axis, U, advecting, noise, dt, t, t_advecting):
        """This axis's part of f[α](U), and of the load."""
        g = self.g
        (h, u, v, z, shift), discharges = self.padded(axis, U, noise, t)
        w = u if advecting is U else self.padded(axis, advecting, noise, t_advecting)[0][1]
        cells = np.array([h, h + z, u, v, w])
        centre = cells[..., 1:-1]
        near = far = centre
        if self.order == 2:
            slopes, steps = limited_slope(cells), np.abs(np.diff(z))
            steep = np.maximum(steps[:, 1:], steps[:, :-1]) > centre[0] / 2
            slopes[1] = np.where(steep, limited_slope(cells[1], most=1), slopes[1])
            slopes[[2, 4]] *= ~steep
            behind, ahead = np.diff(z)[:, :-1], np.diff(z)[:, 1:]
            steepest = np.where(
                behind * ahead > 0, 2 * np.sign(ahead) * np.minimum(steps[:, 1:], steps[:, :-1]), 0
            )
            bed_slope = np.median([0 * steepest, steepest, slopes[1] - slopes[0]], axis=0)
            slopes[0] = np.clip(slopes[1] - bed_slope, -2 * centre[0], 2 * centre[0])
            near, far = centre - slopes / 2, centre + slopes / 2
        L, R, c, shift = far[..., :-1], near[..., 1:], np.sqrt(g * centre[0]), shift[..., 1:-1]
        sill = np.maximum(L[1] - L[0], R[1] - R[0])
        h_L, h_R = np.maximum(L[1] - sill, 0), np.maximum(R[1] - sill, 0)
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
        of_waves = np.array(
            2 * [spread - np.abs([L[4] * dt + shift[:, :-1], R[4] * dt + shift[:, 1:]]).max(0)]
        )
        if self.hllc:
            alphas = np.array([L[4] * dt + shift[:, :-1], R[4] * dt + shift[:, 1:]])
            middles = alphas if self.paper else dt * np.array([L[4], R[4]])
            waves = dt * np.array([c[:, :-1], c[:, 1:]])
            s_L = np.minimum(alphas, middles - waves).min(axis=0).clip(max=0)
            s_R = np.maximum(alphas, middles + waves).max(axis=0).clip(min=1e-99)
            flux = (s_R * fluxes[0] - s_L * fluxes[1] + s_L * s_R * (states[1] - states[0])) / (
                s_R - s_L
            )
            flux[2] = flux[0] * np.where(flux[0] > 0, L[3], R[3])
            normal = (-2 * s_L * s_R / (s_R - s_L) - np.abs(alphas).max(axis=0)).clip(0)
            of_waves = np.array([normal, 0 * normal])
        if self.order == 2:
            kinks = np.abs(np.diff(z, 2))
            highest = np.maximum(kinks[:, :-1], kinks[:, 1:])
            flux[1:] += 0.45 * of_waves * np.min([h_L, h_R, 8 * highest], axis=0) * (R - L)[2:4]
        # Each side's own still-water pressure goes with the bed's slope; the surface's tilt stays.
        counted = np.array([flux, flux])
        for own, depth, face, part in zip(counted, (h_L, h_R), (L, R), PAIR):
            own[1] += dt * g * depth * (face[1] - centre[1][:, part] - depth / 2)
        self.over_crests(axis, centre, counted, dt, shift)
        for end, q in enumerate(discharges):
            if isinstance(q, str):
                counted[:, [0, 2], :, -end] = 0
            elif q is not None:
                counted[:, 0, :, -end] = dt * q
        # The lengths of each cell's two faces, over its own.
        lengths = (1, 1)
        if axis and self.faces is not None:
            lengths = ((self.faces[part] / self.spacing[0]).T for part in (np.s_[:-1], np.s_[1:]))
        before, after = lengths
        f = after * counted[0, ..., 1:] - before * counted[1, ..., :-1]
        # Between two steps that both stop it, water meets their reaction.
        levels, beds = centre[1], centre[1] - centre[0]
        over = np.maximum(levels[:, :-1], levels[:, 1:]) - np.maximum(beds[:, :-1], beds[:, 1:])
        stopped = (centre[0, :, 1:-1] - 2 * np.maximum(over[:, :-1], over[:, 1:])).clip(0)
        f[1] += dt * stopped * (c * centre[2])[:, 1:-1]
        f = f / self.spacing[axis]
        load = (spread[:, 1:] + spread[:, :-1]) / (2 * self.spacing[axis])
        return (f[[0, 2, 1]].swapaxes(1, 2), load.T) if axis else (f, load)

    def euler(self, U, advecting, noise, dt, t, t_advecting):
        (f_x, load_x), (f_y, load_y) = (
            self.along(axis, U, advecting, noise, dt, t, t_advecting) for axis in (0, 1)
        )
        S = U - f_x - f_y
        S[1:] += dt * (self.f + self.curvature * velocity(U)[0]) * np.array([U[2], -U[1]])
        S[1:] += dt * felt(U[0]) * self.stress
        self.accepted &= (load_x + load_y).max() <= 1 + 1e-5 and S[0].min() >= -1e-17
        S[0] = np.maximum(S[0], 0)
        depth = np.maximum(S[0], DRY)
        stiffness = dt * self.g * self.manning**2 * np.hypot(*S[1:]) / depth ** (7 / 3)
        drag = (np.sqrt(1 + 4 * stiffness) - 1) / 2  # the root of d (1 + d) = stiffness
        crossed = dt * (np.abs(S[1]) / self.spacing[0] + np.abs(S[2]) / self.spacing[1]) / depth
        S[1:] *= np.clip(S[0] / DRY - 1, 0, 1) / np.maximum(1 + drag, crossed / 2)
        return S

    def attempt(self, scheme, U, noise, dt, t):
        self.accepted, self.opening, self.middle, self.dt = True, U, t + dt / 2, dt

        def S(state, at, advecting=None, advecting_at=None):
            advecting = state if advecting is None else advecting
            return self.euler(
                state,
                advecting,
                noise,
                dt,
                t + at * dt,
                t + (at if advecting_at is None else advecting_at) * dt,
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
        """The accepted states of one step, with their times.

        A rejected part is walked in halves.
        """
        length, shift = dt * (stop - start), np.zeros_like(U[1:])
        if noise:
            shift = (
                np.sqrt(dt) * noise.increment(number, start, stop)
                + length * (noise.girsanov - noise.drift)
            ) * (U[0] > DRY)
        result = self.attempt(scheme, U, shift, length, t + start * dt)
        if self.accepted:
            self.slow = dict(self.new_slow)
            return [(t + stop * dt, result)]
        first = self.step(scheme, U, dt, t, number, noise, start, (start + stop) / 2)
        return first + self.step(
            scheme, first[-1][1], dt, t, number, noise, (start + stop) / 2, stop
        )

    def longest_step(self, U, noise, cfl):
        """Three standard deviations of the noise fit in it."""
        waves = np.sqrt(self.g * U[0]) * sum(1 / d for d in self.spacing)
        per = 1 / np.array([d + 0 * self.bed for d in self.spacing])
        longest = cfl / ((np.abs(velocity(U)) * per).sum(axis=0) + waves).max()
        if noise:
            a = (np.abs(velocity(U) + noise.girsanov - noise.drift) * per).sum(
                axis=0
            ) + self.paper * waves
            b = 3 * np.sqrt(noise.reach)
            longest = min(
                longest,
                ((2 * cfl / (b + np.sqrt(b**2 + 4 * a * cfl) + 1e-99)) ** 2)[U[0] > DRY].min(),
            )
        return longest
