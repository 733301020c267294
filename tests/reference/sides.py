"""The ghost cells of sides that water can cross.

Water is (depth, inward velocity, velocity along the side).
"""

import numpy as np

DRY = 1e-6
RESPONSE = 0.02  # s, of a `level` side


class Side:
    """`beds` is (along, inward).

    `first` is the water at the start of the run, and `opening` at that of the attempt.
    """

    def __init__(self, g, beds, first, opening, length, width):
        self.g, self.beds, self.bed, self.first, self.opening = g, beds, beds[:, 0], first, opening
        self.length, self.width, self.manning = length, width, None
        self.slow = first[1]

    def highest_between(self, a, b):
        return self.bed[min(a, b) : max(a, b) + 1].max()

    def rest_depth(self):
        h0, wet = self.first[0], np.flatnonzero(self.first[0] > DRY)
        rest = h0.copy()
        for cell in np.flatnonzero(h0 <= DRY):
            shore = wet[np.abs(wet - cell).argmin()]
            level = self.bed[shore] + h0[shore]
            ground = (
                self.bed[cell] if self.bed[cell] >= level else self.highest_between(shore, cell)
            )
            rest[cell] = min(0, level - ground)
        return rest

    def shares(self, discharge):
        h, deepest = self.opening[0], self.first[0].argmax()
        off = np.average(h + self.bed, weights=h**2) - (h + self.bed)
        levelled = h + np.sign(off) * np.minimum(np.abs(off), np.maximum(h - np.abs(off), 0))
        sills = (
            np.array([self.highest_between(deepest, cell) for cell in range(len(h))])
            - self.bed[deepest]
        )
        stages = np.r_[0, 1e-6 * 1.1 ** np.arange(250)]
        critical = (
            self.width
            * np.sqrt(self.g)
            * (np.maximum(stages[:, None] - sills, 0) ** 1.5).sum(axis=1)
        )
        conveyance = np.maximum(levelled, (np.interp(discharge, critical, stages) - sills) / 4) ** (
            5 / 3
        )
        return conveyance / conveyance.sum()

    def riemann(self, inner, outer, unheard):
        (h, u, v), (h_out, u_out, v_out), g = inner, outer, self.g
        c, c_out = np.sqrt(g * h), np.sqrt(g * h_out)
        outgoing = u - 2 * c
        incoming = np.where(unheard, u + 2 * c, np.maximum(u_out + 2 * c_out, outgoing))
        speed, celerity = (incoming + outgoing) / 2, (incoming - outgoing) / 4
        sonic = np.maximum(u_out + 2 * c_out, 0) / 3
        pouring = np.where(u_out > c_out, outer, [sonic**2 / g, sonic, v_out])
        return np.where(
            speed > celerity, pouring, [celerity**2 / g, speed, np.where(speed > 0, v_out, v)]
        )

    def depth_at(self, level, u, bed):
        """Less the head of water that enters faster than the side's mean."""
        mean = max(0, np.average(self.opening[1], weights=self.opening[0]))
        return np.maximum(level - bed - np.where(u > mean, u**2 - mean**2, 0) / (2 * self.g), 0)

    def slowed(self, given, slow, middle, dt):
        """In finite volumes, the slow velocity of a `level` side after an attempt."""
        (h, u, _), g = self.opening, self.g
        holding = u + 2 * (
            np.sqrt(g * self.depth_at(given[1](middle), u, self.bed)) - np.sqrt(g * h)
        )
        slow = slow + min(1, dt / (2 * RESPONSE)) * (holding - slow)
        return slow.clip(-np.sqrt(g * h), np.sqrt(g * h))

    def ghost(self, given, inner, distance, t, middle):
        """The water and the bed so many cells outside, and the inward discharge if the side sets
        it.
        """
        kind, signal = ("incoming", lambda t: 0) if given == "open" else given
        g, bed, (h, u, v), c = self.g, self.bed, inner, np.sqrt(self.g * inner[0])
        last, before = (self.beds[:, n] - self.beds[:, n + 1] for n in (0, 1))
        rise = distance * np.where(
            last * before > 0, np.sign(last) * np.minimum(np.abs(last), np.abs(before)), 0
        )
        if kind == "surface":
            depth = self.depth_at(signal(t), u, bed)
            return np.array([depth, np.minimum(u, np.sqrt(g * depth)), 0 * v]), bed, None
        if kind == "discharge":
            q = np.maximum(signal(middle) * self.shares(signal(middle)) / self.width, -h * c)
            depth = np.maximum(h - np.maximum(rise, 0), np.where(q > 0, np.cbrt(q**2 / g), 0))
            return (
                np.array([depth, q / np.maximum(depth, DRY), 0 * v]),
                bed + np.maximum(rise, 0),
                q,
            )
        if kind == "outflow":
            speed = np.minimum(h ** (2 / 3) * np.sqrt(signal) / self.manning, np.maximum(c, -u))
            return np.array([h, -speed, v]), bed - distance * signal * self.length, -h * speed
        if kind in ("sea", "level"):
            depth, slow = np.maximum(signal(t) - bed, 0), 0 * u
            if kind == "level":
                depth, slow = self.depth_at(signal(t), u, bed), self.slow
            conjugate = (np.sqrt(h**2 + 8 * h * u**2 / g) - h) / 2
            return (
                self.riemann(inner, [depth, slow, 0 * v], (u < -c) & (depth < conjugate)),
                bed,
                None,
            )
        rest, (_, u0, v0) = self.rest_depth(), self.first
        depth = np.maximum(rest + signal(t), 0)
        speed = u0 + 2 * (np.sqrt(g * depth) - np.sqrt(g * np.maximum(rest, 0)))
        falls = (given == "open") & (self.first[0] <= DRY)
        return (
            self.riemann(inner, [depth, speed, v0], u < -c),
            bed + falls * np.minimum(rise, 0),
            None,
        )

    def flather(self, h, arriving, outer, swept):
        """The depth outside and the velocity of a staggered side that lets waves out."""
        (h_out, u_out, _), g = outer, self.g
        c, c_out = np.sqrt(g * h), np.sqrt(g * h_out)
        inflow, sonic = u_out + 2 * (c_out - c), np.maximum(u_out + 2 * c_out, 0) / 3
        pouring = np.where(u_out > c_out, [h_out, u_out], [sonic**2 / g, sonic])
        passing = np.where(inflow > c, pouring, [h, np.maximum(inflow, -c)])
        depth, speed = np.where(swept, [h, arriving], passing)
        return depth, speed, speed, outer[2], None

    def staggered(self, given, inner, arriving, bed, t, dt):
        """The depth outside, the least and the most inward velocity, the velocity along the side of
        what comes in, and the discharge if the side sets it. `bed` may have moved.
        """
        kind, signal = ("incoming", lambda t: 0) if given == "open" else given
        g, (h, u, _), c, middle = self.g, inner, np.sqrt(self.g * inner[0]), t + dt / 2
        self.opening = inner
        if kind == "surface":
            depth = self.depth_at(signal(t), u, bed)
            return depth, -np.inf, np.sqrt(g * depth), 0, None
        if kind == "discharge":
            q = np.maximum(signal(middle) * self.shares(signal(middle)) / self.width, -h * c)
            depth = np.maximum(h, np.where(q > 0, np.cbrt(q**2 / g), 0))
            speed = q / np.maximum(depth, DRY)
            return depth, speed, speed, 0, q
        if kind == "outflow":
            speed = np.minimum(
                h ** (2 / 3) * np.sqrt(signal) / self.manning, np.maximum(c, -arriving)
            )
            return h, -speed, -speed, 0, None
        if kind in ("sea", "level"):
            depth, slow = np.maximum(signal(middle) - bed, 0), 0 * h
            if kind == "level":
                self.slow = (self.slow + min(1, dt / RESPONSE) * (u - self.slow)).clip(-c, c)
                depth, slow = self.depth_at(signal(middle), u, bed), self.slow
            conjugate = (np.sqrt(h**2 + 8 * h * arriving**2 / g) - h) / 2
            return self.flather(
                h, arriving, [depth, slow, 0], (arriving < -c) & (depth < conjugate)
            )
        rest, (_, u0, v0) = self.rest_depth(), self.first
        celerities = np.sqrt(g * np.maximum([rest + signal(middle), rest], 0))
        depth = np.maximum(self.bed + rest + signal(middle) - bed, 0)
        outer = [depth, u0 + 2 * (celerities[0] - celerities[1]), v0]
        return self.flather(h, arriving, outer, arriving < -c)
