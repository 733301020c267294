"""NOAA's 37 constituents, against the yearly tables that tide predictions are made from."""

from datetime import datetime

import numpy as np
import pytest

from lugen.geodesy.tides import speed, tide_at

# Degrees an hour; then V + u at the year's start and f, for 2015 and for 2020, when the moon's node
# is a quarter of a turn apart. From XTide's harmonics file of 2019-12-29 (public domain).
PUBLISHED = {
    "J1": (15.5854433, 83.38, 0.8278, 165.67, 1.0336),
    "K1": (15.0410686, 11.3, 0.8824, 1.37, 1.0176),
    "K2": (30.0821373, 202.4, 0.7472, 182.52, 1.0225),
    "L2": (29.5284789, 3.66, 0.878, 211.35, 0.7337),
    "M1": (14.4966939, 322.99, 1.5575, 206.58, 1.9813),
    "M2": (28.9841042, 110.42, 1.0377, 227.47, 0.9992),
    "M3": (43.4761563, 165.63, 1.0571, 341.21, 0.9989),
    "M4": (57.9682084, 220.84, 1.0768, 94.94, 0.9985),
    "M6": (86.9523126, 331.26, 1.1173, 322.41, 0.9977),
    "M8": (115.9364169, 81.68, 1.1594, 189.88, 0.9969),
    "N2": (28.4397295, 38.87, 1.0377, 59.24, 0.9992),
    "2N2": (27.8953548, 327.32, 1.0377, 251.02, 0.9992),
    "O1": (13.9430356, 98.58, 0.8068, 230.02, 1.0279),
    "OO1": (16.1391017, 105.09, 0.4868, 304.87, 1.0859),
    "P1": (14.9589314, 349.67, 1.0, 349.87, 1.0),
    "Q1": (13.3986609, 27.03, 0.8068, 61.8, 1.0279),
    "2Q1": (12.8542862, 315.49, 0.8068, 253.57, 1.0279),
    "R2": (30.0410667, 177.14, 1.0, 176.84, 1.0),
    "S1": (15.0, 180.0, 1.0, 180.0, 1.0),
    "S2": (30.0, 0.0, 1.0, 0.0, 1.0),
    "S4": (60.0, 0.0, 1.0, 0.0, 1.0),
    "S6": (90.0, 0.0, 1.0, 0.0, 1.0),
    "T2": (29.9589333, 2.86, 1.0, 3.16, 1.0),
    "LAM2": (29.4556253, 108.65, 1.0377, 9.64, 0.9992),
    "MU2": (27.9682084, 220.64, 1.0377, 97.08, 0.9992),
    "NU2": (28.5125831, 292.19, 1.0377, 265.3, 0.9992),
    "RHO": (13.4715145, 280.36, 0.8068, 267.86, 1.0279),
    "MK3": (44.0251729, 121.72, 0.9156, 228.84, 1.0168),
    "2MK3": (42.9271398, 209.54, 0.9501, 93.57, 1.016),
    "MN4": (57.4238337, 149.29, 1.0768, 286.71, 0.9985),
    "MS4": (58.9841042, 110.42, 1.0377, 227.47, 0.9992),
    "2SM2": (31.0158958, 249.58, 1.0377, 132.53, 0.9992),
    "MF": (1.0980331, 93.25, 0.6271, 307.42, 1.0571),
    "MSF": (1.0158958, 249.58, 1.0377, 132.53, 0.9992),
    "MM": (0.5443747, 71.55, 1.1307, 168.23, 0.9955),
    "SA": (0.0410686, 280.33, 1.0, 280.13, 1.0),
    "SSA": (0.0821373, 200.67, 1.0, 200.25, 1.0),
}


@pytest.mark.parametrize("name", PUBLISHED)
def test_a_constituent_has_its_speed_argument_and_nodal_factor(name):
    """The tables take u and f at the middle of a year."""
    per_hour, *years = PUBLISHED[name]
    assert 3600 * speed(name) == pytest.approx(per_hour, abs=3e-6)
    for year, (argument, factor) in zip((2015, 2020), (years[:2], years[2:]), strict=True):
        middle, times = datetime(year, 7, 2), np.array([0.0, 5000])
        hours = ((middle - datetime(year, 1, 1)).total_seconds() + times) / 3600
        for lag in (0, 90):
            expected = factor * np.cos(np.radians(per_hour * hours + argument - lag))
            found = tide_at(times, {name: (1, lag)}, middle)
            assert np.abs(found - expected).max() < 0.01 * factor
