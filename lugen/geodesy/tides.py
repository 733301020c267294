"""A tide from NOAA's 37 constituents, with Schureman's (1958) arguments and nodal factors."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

import numpy as np

EPOCH = datetime(2000, 1, 1, 12)
# At the epoch and in a day, in degrees: the mean sun's hour angle, and the mean longitudes of the
# moon, the sun, the moon's perigee and the moon's node.
ANGLES = np.array([0.0, 218.3165, 280.4665, 83.3532, 125.0445])
SPEEDS = np.array([360.0, 13.17639648, 0.98564736, 0.11140352, -0.05295376])
SUNS_PERIGEE = 282.94  # degrees; it moves by 1.7 in a century
OBLIQUITY, INCLINATION = np.radians([23.452, 5.145])  # of the equator and the moon's orbit
# NOAA takes V at the start of a year and u at its middle. The u of M1 holds the moon's perigee,
# which is also in its speed, so NOAA's phases count from half a year's motion further on.
M1_LEAD = 365.25 / 2 * SPEEDS[3]


class Constituent(NamedTuple):
    multiples: tuple[int, int, int, int]  # of the first four angles
    phase: float = 0
    # The constituents whose nodal corrections it takes, once for each; "-" reverses the angle.
    nodal: str = ""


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
    "MSF": Constituent((0, 2, -2, 0), 0, "-M2"),
    "2Q1": Constituent((1, -4, 1, 2), 90, "O1"),
    "RHO": Constituent((1, -3, 3, -1), 90, "O1"),
    "M1": Constituent((1, -1, 1, 1), -90 + M1_LEAD, "M1"),
    "S1": Constituent((1, 0, 0, 0)),
    "J1": Constituent((1, 1, 1, -1), -90, "J1"),
    "OO1": Constituent((1, 2, 1, 0), -90, "OO1"),
    "LAM2": Constituent((2, -1, 0, 1), 180, "M2"),
    "L2": Constituent((2, -1, 2, -1), 180, "M2 L2"),
    "T2": Constituent((2, 0, -1, 0), SUNS_PERIGEE),
    "R2": Constituent((2, 0, 1, 0), 180 - SUNS_PERIGEE),
    "2SM2": Constituent((2, 2, -2, 0), 0, "-M2"),
    "2MK3": Constituent((3, -4, 3, 0), 90, "M2 M2 -K1"),
    "M3": Constituent((3, -3, 3, 0), 0, "M3"),
    "MK3": Constituent((3, -2, 3, 0), -90, "M2 K1"),
    "S6": Constituent((6, 0, 0, 0)),
    "M8": Constituent((8, -8, 8, 0), 0, "M2 M2 M2 M2"),
}
CONSTITUENTS |= {"RHO1": CONSTITUENTS["RHO"], "LDA2": CONSTITUENTS["LAM2"]}  # XTide's spellings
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
    """A constituent's angular speed, in degrees a second."""
    return float(np.dot(CONSTITUENTS[name.upper()].multiples, SPEEDS[:4])) / 86400


def _nodal(name: str, perigee: float, node: float) -> tuple[float, float]:
    """The nodal factor f, and the nodal angle u in degrees. The arguments are in radians."""
    if name in NODAL:
        nodes = node * np.arange(3)
        return np.dot(NODAL[name][0], np.cos(nodes)), np.dot(NODAL[name][1], np.sin(nodes))
    if name == "M3":
        factor, angle = _nodal("M2", perigee, node)
        return factor**1.5, 1.5 * angle
    # The moon's orbit is tilted by I against the equator, and crosses it at the right ascension ν
    # and at the longitude ξ in the orbit.
    w, i = OBLIQUITY, INCLINATION
    tilt = np.arccos(np.cos(w) * np.cos(i) - np.sin(w) * np.sin(i) * np.cos(node))
    nu = np.arcsin(np.sin(i) * np.sin(node) / np.sin(tilt))
    xi = node - np.arctan2(
        np.sin(w) * np.sin(node) / np.sin(tilt),
        np.cos(node) * np.cos(nu) + np.sin(node) * np.sin(nu) * np.cos(w),
    )
    turn, sin, cos = np.exp(2j * (perigee - xi)), np.sin(tilt / 2), np.cos(tilt / 2)
    of_o1 = np.sin(tilt) * cos**2 / 0.3800
    correction = {  # f exp(iu)
        "J1": np.sin(2 * tilt) / 0.7214 * np.exp(-1j * nu),
        "OO1": np.sin(tilt) * sin**2 / 0.01640 * np.exp(-1j * (2 * xi + nu)),
        "M1": of_o1 * (1.435 + 0.5 / turn) * np.exp(-1j * nu),
        "L2": 1 - 6 * (sin / cos) ** 2 * turn,  # beside that of M2
    }[name]
    return abs(correction), float(np.angle(correction, deg=True))


def _astronomy(constituent: Constituent, start: datetime) -> tuple[float, float]:
    """The nodal factor f, and the equilibrium argument V + u at Greenwich in degrees."""
    angles = ANGLES + SPEEDS * (start - EPOCH).total_seconds() / 86400
    factor, argument = 1.0, constituent.phase + np.dot(constituent.multiples, angles[:4])
    for name in constituent.nodal.split():
        own, angle = _nodal(name.lstrip("-"), *np.radians(angles[3:]))
        factor *= own
        argument += -angle if name.startswith("-") else angle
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
