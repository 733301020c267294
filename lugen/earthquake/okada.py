"""The uplift over one subfault for a unit of slip, by specs/shallow_water/okada.py."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..case.formula import Formula
from .subfaults import Subfaults

PIECE = 20_000  # points at once, which stay in cache
Displacement = Callable[[Subfaults, int, np.ndarray, np.ndarray], np.ndarray]


class Okada:
    def __init__(self, assignments: Sequence[Sequence[str]]) -> None:
        known = ["xi", "eta", "q", "sin_dip", "cos_dip", "strike_slip", "dip_slip"]
        self.assignments = []
        for name, text in assignments:
            self.assignments.append((name, Formula(text, tuple(known))))
            known.append(name)

    def corner(self, **known: Any) -> np.ndarray:
        for name, formula in self.assignments:
            known[name] = formula(**known)
        return known["result"]

    def __call__(
        self, faults: Subfaults, n: int, east: np.ndarray, north: np.ndarray
    ) -> np.ndarray:
        """The displacement by subfault n, at points `east` and `north` metres of its top centre."""
        strike, dip, rake = np.radians([faults.strike[n], faults.dip[n], faults.rake[n]])
        length, width, sin, cos = faults.length[n], faults.width[n], np.sin(dip), np.cos(dip)
        depth = max(faults.depth[n], 1e-7 * width) + width * sin  # of the lower edge
        x = (east * np.sin(strike) + north * np.cos(strike)).ravel() + length / 2
        y = (north * np.sin(strike) - east * np.cos(strike)).ravel() + width * cos
        p, q = y * cos + depth * sin, y * sin - depth * cos
        given = {
            "sin_dip": sin,
            "cos_dip": cos,
            "strike_slip": np.cos(rake),
            "dip_slip": np.sin(rake),
        }
        uplift = np.empty(x.size)
        for first in range(0, x.size, PIECE):
            part = slice(first, first + PIECE)
            xi = x[part] - np.array([0, length])[:, None, None]
            F = self.corner(xi=xi, eta=p[part] - np.array([0, width])[:, None], q=q[part], **given)
            uplift[part] = F[0, 0] - F[0, 1] - F[1, 0] + F[1, 1]
        return uplift.reshape(east.shape)


def sideways(along: Okada, across: Okada, axis: int) -> Displacement:
    """The displacement east (axis 0) or north (1), from those along the strike and to its left."""

    def displacement(faults: Subfaults, n: int, east: np.ndarray, north: np.ndarray) -> np.ndarray:
        angle = np.radians(faults.strike[n]) + axis * np.pi / 2
        x, y = (one(faults, n, east, north) for one in (along, across))
        return x * np.sin(angle) - y * np.cos(angle)

    return displacement
