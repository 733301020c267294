"""The random numbers, as docs/methods.md defines them."""

import numpy as np

MASK = 0xFFFFFFFF


def threefry(key, counter):
    """Threefry-2x32-20."""
    keys = [key[0], key[1], key[0] ^ key[1] ^ 0x1BD11BDA]
    a, b = ((np.asarray(c, np.uint64) + k) & MASK for c, k in zip(counter, keys))
    for n in range(20):
        bits = (13, 15, 26, 6, 17, 29, 16, 24)[n % 8]
        a = (a + b) & MASK
        b = ((b << bits | b >> (32 - bits)) & MASK) ^ a
        if n % 4 == 3:
            turn = n // 4 + 1
            a, b = (a + keys[turn % 3]) & MASK, (b + keys[(turn + 1) % 3] + turn) & MASK
    return a, b


def uniform(word):
    return ((word >> 1) + 0.5) / 2**31


class Draws:
    def __init__(self, seed, member, given=None):
        """`given` are the path's own unit increments, as (step, mode)."""
        self.given = given
        self.keys = {
            purpose: [
                int(w)
                for w in np.random.SeedSequence(seed, spawn_key=(member, n)).generate_state(2)
            ]
            for n, purpose in enumerate(("path", "picks", "areas"))
        }

    def word(self, purpose, step, stream, index):
        a, b = threefry(self.keys[purpose], (step, stream))
        x = (np.asarray(index, np.uint64) + a) & MASK
        x = ((x ^ x >> 17) * 0xED5AD4BB & MASK) ^ b
        x = (x ^ x >> 11) * 0xAC4C1B51 & MASK
        x = (x ^ x >> 15) * 0x31848BAB & MASK
        return x ^ x >> 14

    def normal(self, purpose, step, stream, index):
        a, b = threefry(threefry(self.keys[purpose], (step, stream)), (index, 0))
        return np.sqrt(-2 * np.log(uniform(a))) * np.sin(np.pi * (uniform(b) - 0.5))

    def increment(self, step, index):
        if self.given is None:
            return self.normal("path", step, 0, index)
        return self.given[min(step, len(self.given) - 1), index]

    def bridge(self, step, index, fraction):
        """A unit Brownian path at a dyadic fraction of increment number `step`."""
        left, right, low, high, node = 0.0, 1.0, 0.0, self.increment(step, index), 1
        while fraction not in (left, right):
            middle = (low + high) / 2 + np.sqrt(right - left) / 2 * self.normal(
                "path", step, node, index
            )
            if fraction >= (left + right) / 2:
                left, low, node = (left + right) / 2, middle, 2 * node + 1
            else:
                right, high, node = (left + right) / 2, middle, 2 * node
        return low + 0 * high if fraction == left else high

    def path(self, step, index, fraction, pieces=1):
        """The same for a step of several increments, with unit variance at its end."""
        passed, inside = divmod(fraction * pieces, 1)
        whole = sum(self.increment(step + n, index) for n in range(int(passed)))
        return (whole + self.bridge(step + int(passed), index, inside)) / np.sqrt(pieces)
