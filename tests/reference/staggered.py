"""The staggered scheme, from levels and beds, on arrays with a wide margin that is rolled over.

Index i along an axis is a cell, and also the face before it. Axis 0 is x.
"""

import numpy as np

from .shallow_water import crest_shares, limited_slope, ramp
from .sides import DRY
from .weather import felt

MARGIN = 8


def back(values, axis):
    return np.roll(values, 1, -1 - axis)


def on(values, axis):
    return np.roll(values, -1, -1 - axis)


def limited(behind, ahead):
    """Half the monotonised central slope."""
    return limited_slope(np.stack([-behind, 0 * ahead, ahead], -1))[..., 0] / 2


class Staggered:
    """`metric` has, for each row: Δx, the length of its southern face, f and tan φ/R."""

    def __init__(self, bed, metric, dy, rules, order, manning=0.0, g=9.81):
        self.shape, self.rules, self.order, self.g, self.dy = bed.shape, rules, order, g, dy
        self.bed, self.n2 = self.padded(bed, wall=1e3), self.padded(manning**2 + 0 * bed)
        widths, faces, self.f, self.curvature = (
            np.pad(row, (MARGIN, MARGIN + 1 - (len(row) - len(bed))), "edge")[:, None]
            for row in metric
        )
        self.widths, self.faces = widths, faces
        self.stress = np.zeros((2, *self.bed.shape))
        self.sides, self.lag, self.film, self.exchange, self.steps = {}, 0.0, 1e-3, 0.0, 0
        crests = crest_shares(bed, [rule == "periodic" for rule in rules[::2]])
        self.inside = self.padded(np.ones(bed.shape))
        for axis in (0, 1):
            if rules[2 * axis] != "periodic":
                lines = np.moveaxis(self.inside, 1 - axis, 0)
                lines[:MARGIN] = lines[-MARGIN - 1 :] = 0
        self.crests = {key: self.padded(shares) * self.inside for key, shares in crests.items()}

    def padded(self, values, wall=None, faces=None):
        """`faces` is the axis along which there is one more of the values than of cells."""
        for axis in (0, 1):
            count, along = self.shape[1 - axis], np.moveaxis(values, 1 - axis, 0)
            index = np.arange(-MARGIN, count + 1 + MARGIN)
            if self.rules[2 * axis] == "periodic":
                along = along[index % count]
            else:
                last = count - (faces != axis)
                along = along[index.clip(0, last)]
                for rule, beyond in zip(self.rules[2 * axis :], (index < 0, index > last)):
                    if rule == "wall" and wall is not None:
                        along[beyond] = wall
            values = np.moveaxis(along, 0, 1 - axis)
        return values

    def cells(self, values):
        return values[..., MARGIN : MARGIN + self.shape[0], MARGIN : MARGIN + self.shape[1]]

    def refilled(self, state):
        inner = state[:, MARGIN:, MARGIN:]
        return np.array([self.padded(v, 0.0, faces) for v, faces in zip(inner, (None, 0, 1))])

    def over_sills(self, h):
        """As (axis, the cell before or after the face)."""
        eta, depths = h + self.bed, []
        for axis in (0, 1):
            levels, beds = (np.array([back(v, axis), v]) for v in (eta, self.bed))
            higher = beds.max(axis=0)
            covering = (levels.min(axis=0) - higher).clip(0)
            under_the_deeper = levels.max(axis=0) - np.maximum(back(h, axis), h)
            lowest_for_flow = (higher + under_the_deeper) / 2 - 1e9 * (self.order == 2)
            sill = np.max([beds.mean(axis=0), higher - 2 * covering, lowest_for_flow], axis=0)
            depths.append((levels - np.minimum(sill, higher)).clip(0))
        return np.array(depths)

    def kicked(self, state, tau):
        h, old = state[0], state[1:]
        depths, eta, new = self.over_sills(h), h + self.bed, []
        mass = depths.mean(axis=1)
        corner_depth = (h + back(h, 0) + back(h + back(h, 0), 1)) / 4
        f, curvature = ((v + back(v, 1)) / 2 for v in (self.f, self.curvature))
        spin = (f + curvature * (old[0] + back(old[0], 1)) / 2) / np.maximum(corner_depth, DRY)
        drag = tau * self.g * self.n2 / np.maximum(h, DRY) ** (4 / 3)
        last_speed = np.hypot(*((old[a] + on(old[a], a)) / 2 for a in (0, 1)))
        for axis, length in enumerate((self.widths, self.dy)):
            if axis == 0:
                q = mass[1] * old[1]
                turned = spin * (q + back(q, 0)) / 2 * self.faces
                turning = (turned + on(turned, 1)) / (2 * self.widths)
            else:
                q = mass[0] * new[0]
                turned = spin * (q + back(q, 1)) / 2
                turning = -(turned + on(turned, 0)) / 2
            stress = (self.stress[axis] + back(self.stress[axis], axis)) / 2
            wind = felt(mass[axis]) * stress / np.maximum(mass[axis], DRY)
            pushed = old[axis] + tau * (turning + wind - self.g * (eta - back(eta, axis)) / length)
            depth = np.where(pushed > 0, *depths[axis])
            k, speed = (np.where(pushed > 0, back(v, axis), v) for v in (drag, last_speed))
            implicit = 2 * np.abs(pushed) / (1 + np.sqrt(1 + 4 * k * np.abs(pushed)))
            slowed = pushed / (1 + k * np.maximum(speed, implicit))
            new.append(np.where(depth > DRY, slowed, 0))
        return np.array([self.at_most_critical(state, depths[a], new[a], a) for a in (0, 1)])

    def at_most_critical(self, state, depths, u, axis):
        """Where the water flows onto a crest."""
        h, eta, old = state[0], state[0] + self.bed, state[1 + axis]
        sill = np.maximum(self.bed, back(self.bed, axis))
        fast = u**2 > self.g * depths.mean(axis=0) / 200
        for sense, depth, behind in ((1, depths[0], back), (-1, depths[1], on)):
            share, pool, level = (
                back(values, axis) if sense > 0 else values
                for values in (self.crests[axis, sense], h, eta)
            )
            head = level - sill + (sense * behind(old, axis)).clip(0) ** 2 / (2 * self.g)
            critical = share * np.sqrt(self.g) * (head.clip(0) / 1.5) ** 1.5
            excess = (sense * u - critical / depth.clip(1e-30)).clip(0)
            weight = ramp(pool / (level - sill).clip(DRY), 1, 1.1) * (share > 0) * fast
            u = u - sense * weight * excess
        return u

    def damped(self, state, dt):
        """The shortest waves, after the second step and the ninth of every nine."""
        self.steps += 1
        if self.steps % 9 not in (0, 2):
            return state
        state = self.refilled(state)
        h, lengths = state[0], (self.widths, self.dy)
        depths, w = self.over_sills(h), self.held(self.kicked(state, self.lag))

        def div(fluxes):
            return -self.net(1, fluxes, [on(fluxes[a], a) for a in (0, 1)]).sum(axis=(0, 1))

        d = div(w * np.where(w > 0, depths[:, 0], depths[:, 1]))
        per_area, fluxes = self.widths**-2.0 + self.dy**-2.0, []
        for a in (0, 1):
            courant = dt * np.sqrt(self.g * depths[a].min(axis=0) * per_area)
            s = 0.85 * np.minimum(1, 2 * courant) * self.inside * back(self.inside, a)
            steepness = (
                dt
                * np.maximum(abs(d), abs(back(d, a)))
                / (courant * depths[a].min(axis=0)).clip(1e-30)
            )
            s = s * ramp(steepness, 0.1, 0.03)
            K = s * lengths[a] ** 2 / (16 * np.maximum(h, back(h, a)).clip(DRY) * per_area)
            fluxes.append(K * (d - back(d, a)) / lengths[a])
        pressure = div(fluxes)
        for a in (0, 1):
            state[1 + a] -= (
                (depths[a].min(axis=0) > DRY) * (pressure - back(pressure, a)) / lengths[a]
            )
        return state

    def beside(self, w, axis):
        """The other component, at the faces of an axis."""
        pairs = w[1 - axis] + back(w[1 - axis], axis)
        return (pairs + on(pairs, 1 - axis)) / 4

    def net(self, dt, before, after):
        """The depth that enters by each axis's two faces, for discharges along the axis."""
        south = self.faces / self.widths / self.dy
        north = on(self.faces, 1) / self.widths / self.dy
        return dt * np.array(
            [
                [before[0] / self.widths, -after[0] / self.widths],
                [before[1] * south, -after[1] * north],
            ]
        )

    def crossed(self, dt, u, v):
        return dt * (np.abs(u) / self.widths + np.abs(v) / self.dy)

    def discharges(self, h, w, dt, order, ahead, of_flow):
        depths, next_w = self.over_sills(h), [on(w[a], a) for a in (0, 1)]
        own = [(depths[a, 1], on(depths[a, 0], a)) for a in (0, 1)]
        flows = [own[a][0] * w[a] for a in (0, 1)], [own[a][1] * next_w[a] for a in (0, 1)]
        lift = ahead * self.net(dt, *flows).sum(axis=(0, 1))
        for a, length in enumerate((self.widths, self.dy)):
            common = np.median([w[a], next_w[a], 0 * w[a]], axis=0)
            unsloped = of_flow * (ahead - (order == 2) / 2)
            lift = lift - unsloped * (own[a][0] - own[a][1]) * common * dt / length
        share = (1 - of_flow * self.crossed(dt, *((w + next_w) / 2))).clip(0)
        back_out, on_out = [], []
        for a in (0, 1):
            lifted = np.where(
                depths[a] > 0, (depths[a] + [back(lift, a), lift]).clip(depths[a] / 2), 0
            )
            step = lifted[1] - lifted[0]
            slope = share * limited(step, on(step, a)) * (order == 2)
            near, far = ((depth + lift).clip(depth / 2) for depth in own[a])
            both_ways = (1 - of_flow) * self.exchange * np.sqrt(self.g * depths[a].mean(axis=0)) / 2
            around, stair = np.array([back(h, a), h, on(h, a)]), abs(self.bed - back(self.bed, a))
            alike = 2 * around.min(axis=0) - 4 * np.ptp(around, axis=0)
            thin = 5 * np.maximum(stair, on(stair, a)) - 3 * around.min(axis=0)
            sheet = np.min([h, alike, thin], axis=0).clip(0) * of_flow * (order == 2)
            near = np.maximum(near - slope, np.minimum(sheet, own[a][0]))
            far = np.maximum(far + slope, np.minimum(sheet, own[a][1]))
            back_out.append(near * (w[a].clip(max=0) - both_ways))
            on_out.append(far * on(w[a].clip(0) + both_ways, a))
        loss = -self.net(dt, back_out, on_out).sum(axis=(0, 1))
        allowed = np.where(loss > h, h / np.maximum(loss, 1e-300), 1)
        return np.array([allowed * back_out[a] + back(allowed * on_out[a], a) for a in (0, 1)])

    def transported(self, h, u, w, q, dt, order, of_flow):
        """The new depth, velocities, and masses of the faces."""
        entering = self.net(dt, q, [on(q[a], a) for a in (0, 1)])
        depths, new, masses = self.over_sills(h), [], []
        for a in (0, 1) if order else ():
            speeds = (w[a], self.beside(w, a))[:: 1 - 2 * a]
            share = (1 - of_flow * self.crossed(dt, *speeds)).clip(0) * (order == 2)
            mass, gained, inflow, around = depths[a].mean(axis=0), 0, 0, [u[a]]
            for b in (0, 1):
                through = (entering[b, 0] - entering[b, 1]) / 2
                sides = (
                    (back(through, a), -through)
                    if a == b
                    else (entering[b] + back(entering[b], a)) / 2
                )
                others = back(u[a], b), on(u[a], b)
                slope = share * limited(u[a] - others[0], others[1] - u[a])
                for inward, move, sign, other in zip(sides, (back, on), (-1, 1), others):
                    value = np.where(inward > 0, other - sign * move(slope, b), u[a] + sign * slope)
                    gained, mass = gained + inward * (value - u[a]), mass + inward
                    inflow = inflow + inward.clip(0)
                    around.append(other)
            moved = u[a] + gained / np.maximum(np.maximum(mass, inflow), DRY)
            new.append(moved.clip(np.min(around, axis=0), np.max(around, axis=0)))
            masses.append(mass)
        return np.array([(h + entering.sum(axis=(0, 1))).clip(0), *(new or u)]), np.array(masses)

    def extended(self, h, w):
        masses, carried = self.over_sills(h).mean(axis=1), []
        for axis, (mass, u) in enumerate(zip(masses, w)):
            weight = mass * (mass > DRY)
            total, momentum = (
                sum(move(values, b) for b in (0, 1) for move in (back, on))
                for values in (weight, weight * u)
            )
            film = np.clip(np.abs(self.bed - back(self.bed, axis)) / 30, DRY, self.film)
            carried.append(np.where(mass > film, u, momentum / np.maximum(total, DRY)))
        return np.array(carried)

    def at_centres(self, h, w):
        eta, centred = h + self.bed, []
        for a in (0, 1):
            over = np.maximum(eta, back(eta, a)) - np.maximum(self.bed, back(self.bed, a))
            flow = np.minimum(h, 2 * over) * w[a] + np.minimum(h, 2 * on(over, a)) * on(w[a], a)
            centred.append(np.where(h > DRY, flow / np.maximum(2 * h, DRY), 0))
        return self.cells(np.array(centred))

    def on_faces(self, h, u, v):
        """The state, from the values at the centres."""
        wet, state = self.padded(1.0 * (h > DRY)), [self.padded(h, 0.0)]
        open_water = self.padded(np.ones(self.shape), 0.0)
        for axis, values in enumerate((u, v)):
            moving = self.padded(values) * wet
            mean = (moving + back(moving, axis)) / np.maximum(wet + back(wet, axis), 1)
            state.append(mean * open_water * back(open_water, axis))
        return self.refilled(np.array(state))

    def lines(self, values, axis, far):
        """A view of the lines of cells along a side, from outside. MARGIN is the side's own."""
        lines = (
            values[..., MARGIN : MARGIN + self.shape[1]]
            if axis
            else values.swapaxes(-1, -2)[..., MARGIN : MARGIN + self.shape[0]]
        )
        return lines[..., ::-1, :][..., 1:, :] if far else lines

    def face_lines(self, values, axis, far):
        """The same for the faces across the axis. MARGIN is the side's own."""
        return self.lines(values, axis, False)[::-1] if far else self.lines(values, axis, False)

    def outside(self, state, t, dt):
        """Fills the ghost cells. Returns each side's bounds of the velocity, and its discharge."""
        found, inner = {}, state.copy()
        for (axis, far), side in self.sides.items():
            sign, h = 1 - 2 * far, self.lines(inner[0], axis, far)[MARGIN]
            u, arriving = sign * self.face_lines(inner[1 + axis], axis, far)[MARGIN : MARGIN + 2]
            bed = self.lines(self.bed, axis, far)[MARGIN]
            depth, least, most, v, q = side(np.array([h, u, 0 * h]), arriving, bed, t, dt)
            self.lines(state[0], axis, far)[:MARGIN] = depth
            beside = self.lines(state[2 - axis], axis, far)[:MARGIN]
            entering, v = (values + np.zeros(h.shape) for values in (most > 0, v))
            pairs = (entering, v), (np.roll(entering, 1), np.roll(v, 1))
            first = int(self.rules[2 - 2 * axis] != "periodic")
            brought = sum(np.where(*pair, beside) for pair in pairs) / 2
            beside[:, first:] = brought[:, first:]
            found[axis, far] = least, most, q
        return found

    def held(self, w):
        """Within the bounds that the sides set in the last step."""
        for (axis, far), (least, most, _) in self.bounds.items():
            sign, faces = 1 - 2 * far, self.face_lines(w[axis], axis, far)[: MARGIN + 1]
            faces[...] = sign * np.clip(sign * faces, least, most)
        return w

    def carried_by_noise(self, state, noise, dt):
        """The double advection. `noise` is the velocity in the cells and their margin."""

        def S(state):
            state = self.refilled(state)
            wet = self.over_sills(state[0]).min(axis=1) > DRY
            w = wet * np.array([(noise[a] + back(noise[a], a)) / 2 for a in (0, 1)])
            q = self.discharges(state[0], w, dt, 2, 0, 0)
            self.accepted &= self.cells(self.crossed(dt, *w)).max() <= 1
            return state, *self.transported(state[0], state[1:], w, q, dt, 2, 0)

        base, once, _ = S(state)
        once, twice, masses = S(once)
        gap, mean = base[0] - once[0], [(base[0] + twice[0]) / 2]
        for a, mass in enumerate(self.over_sills(once[0]).mean(axis=1)):
            own = (mass + (gap + back(gap, a)) / 2).clip(0)
            share = own / np.maximum(own + masses[a].clip(0), DRY)
            mean.append(twice[1 + a] + share * (base[1 + a] - twice[1 + a]))
        return np.array(mean)

    def step(self, state, dt, t=0.0, noise=None):
        """`noise` is its velocity in the cells."""
        self.accepted, state = True, self.refilled(state)
        sides = self.bounds = self.outside(state, t, dt)
        w = self.held(self.kicked(state, self.lag + dt / 2))
        q = self.discharges(state[0], w, dt, self.order, 1 if self.order else 0.5, 1)
        for (axis, far), (_, _, given) in sides.items():
            if given is not None:
                self.face_lines(q[axis], axis, far)[MARGIN] = (1 - 2 * far) * given
        u = self.extended(state[0], w) if self.order == 2 else w
        state, self.lag = self.transported(state[0], u, w, q, dt, self.order, 1)[0], dt / 2
        self.accepted &= self.cells(self.crossed(dt, *w)).max() <= 1
        state = self.damped(state, dt)
        if noise is not None:
            acting = noise * (self.cells(state[0]) > DRY)
            state = self.carried_by_noise(state, np.array([self.padded(c) for c in acting]), dt)
        assert self.accepted
        return self.refilled(state)

    def longest_step(self, state, noise, cfl):
        h, speeds = (
            state[0],
            [np.maximum(abs(state[1 + a]), abs(on(state[1 + a], a))) for a in (0, 1)],
        )
        rates = np.sqrt(self.g * h) * np.hypot(1 / self.widths, 1 / self.dy) + self.crossed(
            1, *speeds
        )
        wet = self.cells(h) > DRY
        longest = cfl / self.cells(rates)[wet].max()
        if noise:
            a = self.cells(self.crossed(1, *map(self.padded, noise.girsanov - noise.drift)))
            b = 3 * np.sqrt(noise.reach)
            longest = min(
                longest, ((2 * cfl / (b + np.sqrt(b**2 + 4 * a * cfl) + 1e-99)) ** 2)[wet].min()
            )
        return longest
