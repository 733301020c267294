"""A tide from its harmonic constituents, with Schureman's (1958) arguments and nodal factors."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

import numpy as np

EPOCH = datetime(2000, 1, 1, 12)
# At the epoch and in a day, in degrees: the mean sun's hour angle, and the mean longitudes of the
# moon, the sun, the moon's perigee and the moon's node.
ANGLES = np.array([0.0, 218.3165, 280.4665, 83.3532, 125.0445])
SPEEDS = np.array([360.0, 13.17639648, 0.98564736, 0.11140352, -0.05295376])


class Constituent(NamedTuple):
    multiples: tuple[int, int, int, int]  # of the first four angles
    phase: float = 0
    nodal: str = ""  # the constituents whose nodal corrections it takes, once for each


CONSTITUENTS = {
    "M2": Constituent((2, -2, 2, 0), 0, "M2"),
    "S2": Constituent((2, 0, 0, 0)),
    "N2": Constituent((2, -3, 2, 1), 0, "M2"),
    "K2": Constituent((2, 0, 2, 0), 0, "K2"),
    "2N2": Constituent((2, -4, 2, 2), 0, "M2"),
    "MU2": Constituent((2, -4, 4, 0), 0, "M2"),
    "NU2": Constituent((2, -3, 4, -1), 0, "M2"),
    "K1": Constituent((1, 0, 1, 0), -90, "K1"),
    "O1": Constituent((1, -2, 1, 0), 90, "O1"),
    "P1": Constituent((1, 0, -1, 0), 90),
    "Q1": Constituent((1, -3, 1, 1), 90, "O1"),
    "M4": Constituent((4, -4, 4, 0), 0, "M2 M2"),
    "MS4": Constituent((4, -2, 2, 0), 0, "M2"),
    "MN4": Constituent((4, -5, 4, 1), 0, "M2 M2"),
    "S4": Constituent((4, 0, 0, 0)),
    "M6": Constituent((6, -6, 6, 0), 0, "M2 M2 M2"),
    "MF": Constituent((0, 2, 0, 0), 0, "MF"),
    "MM": Constituent((0, 1, 0, -1), 0, "MM"),
    "SSA": Constituent((0, 0, 2, 0)),
    "SA": Constituent((0, 0, 1, 0)),
}
# The factor f as a series in cos(nN), and the angle u in sin(nN), from n = 0 on (Pugh 1987).
NODAL = {
    "M2": ((1.0004, -0.0373, 0.0002), (0, -2.14, 0)),
    "K2": ((1.0241, 0.2863, 0.0083), (0, -17.74, 0.68)),
    "K1": ((1.0060, 0.1150, -0.0088), (0, -8.86, 0.68)),
    "O1": ((1.0089, 0.1871, -0.0147), (0, 10.80, -1.34)),
    "MF": ((1.0429, 0.4135, -0.0040), (0, -23.74, 2.68)),
    "MM": ((1.0000, -0.1300, 0.0013), (0, 0, 0)),
}


def speed(name: str) -> float:
    """In degrees a second."""
    return float(np.dot(CONSTITUENTS[name.upper()].multiples, SPEEDS[:4])) / 86400


def _astronomy(constituent: Constituent, start: datetime) -> tuple[float, float]:
    """f, and V + u at Greenwich."""
    angles = ANGLES + SPEEDS * (start - EPOCH).total_seconds() / 86400
    nodes = np.radians(angles[4]) * np.arange(3)
    factor, argument = 1.0, constituent.phase + np.dot(constituent.multiples, angles[:4])
    for name in constituent.nodal.split():
        factor *= np.dot(NODAL[name][0], np.cos(nodes))
        argument += np.dot(NODAL[name][1], np.sin(nodes))
    return factor, argument % 360


def tide_at(
    times: np.ndarray, constituents: Mapping[str, tuple[float, float]], start: datetime | None
) -> np.ndarray:
    """Σ f A cos(ωt + V + u − phase). Without a date, f is 1 and V + u is 0."""
    level = np.zeros_like(times)
    for name, (amplitude, phase) in constituents.items():
        factor, argument = _astronomy(CONSTITUENTS[name.upper()], start) if start else (1.0, 0.0)
        level += factor * amplitude * np.cos(np.radians(speed(name) * times + argument - phase))
    return level
