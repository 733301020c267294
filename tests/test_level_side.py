"""The side that holds its level, and what a run says of sides that cannot do their job."""

import warnings

import numpy as np
import pytest

import lugen

from .helpers import assert_identical, basin, distance, opencl_is_long
from .nests import nest
from .test_resume import interrupted
from .test_sides import SIDES, from_side

G = 9.81
SCHEMES = [{}, {"space": "staggered"}]
both_schemes = pytest.mark.parametrize("scheme", SCHEMES, ids=["volumes", "staggered"])
TIDE = {"tide": {"M2": [1.0, 90.0]}}


def mouth(side, scheme, **tables):
    """A river 4 m deep flows at 1 m/s into a sea that stands at 0."""
    return basin(
        (40, 2),
        (4000, 200),
        2e4,
        physics={"bed": -4, "manning": 0.02},
        initial={"surface": 0},
        boundaries={"west": {"discharge": "800*minimum(t/5000, 1)"}, "east": side},
        scheme=scheme,
        **tables,
    )


def estuary(kind, scheme):
    return basin(
        (60, 1),
        (9e4, 1e3),
        3 * 44714,
        physics={"bed": -12, "manning": 0.025},
        initial={"surface": 0},
        boundaries={"west": {kind: TIDE}},
        scheme=scheme,
        output={"gauges": {"mouth": [1, 500]}, "gauge_every": 900},
    )


@both_schemes
@pytest.mark.parametrize("form", ["side", "part", "nest"])
def test_a_river_ends_at_the_level(scheme, form):
    side = [{"from": 0, "to": 200, "level": 0}] if form == "part" else {"level": 0}
    nests = [nest("a", (3000, 4000), (0, 200), 2)] if form == "nest" else None
    last = lugen.run(mouth(side, scheme, nests=nests)).isel(member=0, time=-1, x=-1)
    assert np.abs(last.surface).max() < 0.01 and distance(last.depth * last.u, 4) < 0.01


@both_schemes
def test_a_tide_is_the_given_one(scheme):
    gauge = lugen.run(estuary("level", scheme)).gauge_surface[0, 50:, 0]
    assert distance(gauge, np.sin(2 * np.pi * gauge.gauge_time.values / 44714.164)) < 0.04


@both_schemes
@pytest.mark.parametrize("side", SIDES)
def test_a_short_wave_leaves(side, scheme):
    hump = 0.01 * np.exp(-(((np.arange(100) - 40) / 6.0) ** 2))[None]
    found = from_side(
        side,
        np.full((1, 100), -10.0),
        10,
        90,
        {"level": 0, "response": 200},
        opposite="open",
        scheme=scheme,
        surface=hump,
    )
    assert np.abs(found["surface"]).max() < 0.05 * 0.005


@both_schemes
@pytest.mark.parametrize("response", [2, 6])
def test_a_wave_is_reflected_as_the_manual_says(scheme, response):
    omega, c = 2 * np.pi / 60, np.sqrt(G * 10)
    case = basin(
        (300, 1),
        (900, 3),
        600,
        physics={"bed": -10},
        initial={"surface": 0},
        boundaries={
            "west": {"incoming": f"0.001*sin({omega}*t)"},
            "east": {"level": 0, "response": response},
        },
        scheme=scheme,
        output={"every": 7.5},
    )
    late = lugen.run(case).isel(member=0, time=slice(-8, None))
    back = (late.surface - late.u * c / G) / 2
    reflected = float(np.sqrt(2 * (back**2).mean())) / 0.001
    assert reflected == pytest.approx(1 / np.hypot(1, 2 * omega * response), abs=0.03)


@both_schemes
def test_the_default_response_suits_a_flume(scheme):
    tables = {"physics": {"bed": -0.2, "manning": 0.01}, "initial": {"surface": 0}}
    sides = {"east": {"level": "0.02*sin(t/10)"}}
    case = basin((50, 1), (5, 0.1), 60, boundaries=sides, scheme=scheme, **tables)
    errors = [
        abs(float(lugen.run(one).surface[0, -1, 0, -1]) / 0.02 - np.sin(6))
        for one in (case, case.updated({"boundaries.east.response": 60}))
    ]
    assert errors[0] < 0.05 < errors[1]


@pytest.mark.parametrize("scheme", [*SCHEMES, {"space": "staggered", "advection": False}], ids=str)
@pytest.mark.parametrize("response", [0.01, 3, 300])
def test_no_mode_of_a_harbour_grows(scheme, response):
    random, side = np.random.default_rng(4), {"level": 0, "response": response}
    case = basin(
        (14, 12),
        (140, 120),
        3000,
        physics={"bed": -(10 ** random.uniform(0, 1, (12, 14)))},
        initial={"surface": 0.01 * random.normal(size=(12, 14))},
        boundaries={"west": side, "south": side},
        scheme=scheme,
        output={"every": 100},
    )
    result = lugen.run(case).isel(member=0)
    energy = (result.depth * (result.u**2 + result.v**2) + G * result.surface**2).sum(("x", "y"))
    assert energy[-10:].max() < 1.05 * energy[5:15].max() < energy[0]


@both_schemes
@pytest.mark.parametrize(("series", "rise"), [(0.0, 0.0), ({"tide": {"M2": [0, 0]}}, 0.1)])
def test_only_a_predicted_tide_gains_the_inverse_barometer(scheme, series, rise):
    case = basin(
        (10, 1),
        (1000, 100),
        2e4,
        physics={"bed": -5, "manning": 0.05},
        initial={"surface": 0},
        boundaries={"west": {"level": series}},
        forcing={"pressure": f"101300 - {0.1 * 1025 * G}*(1 + tanh((t - 6e3)/2e3))/2"},
        scheme=scheme,
    )
    assert np.abs(lugen.run(case).surface[0, -1] - rise).max() < 1e-3


@opencl_is_long
@both_schemes
def test_it_resumes_with_its_slow_flow(scheme, backend, tmp_path, monkeypatch):
    changes = {"run.end": 3000, "output.every": 500, "noise": {"kind": "coherent"}}
    case, out = mouth({"level": 0}, scheme).updated(changes), tmp_path / "out.nc"
    assert interrupted(monkeypatch, case, out, 3, backend=backend)
    expected = lugen.run(case, backend=backend)
    assert_identical(lugen.run(case, out, resume=True, backend=backend), expected)


@both_schemes
def test_a_sea_that_misses_its_level_says_so(scheme):
    with pytest.warns(UserWarning, match=r"east: the water beside it ends at 0\.[56].*`level`"):
        lugen.run(mouth({"sea": 0}, scheme))
    for end in (30000, 56000):
        with pytest.warns(UserWarning, match=r"west: the water beside it was up to about 0\.\d+ m"):
            lugen.run(estuary("sea", scheme).updated({"run.end": end}))
    with warnings.catch_warnings(action="error"):
        lugen.run(basin(boundaries={"east": {"sea": 0.1}}, end=6, scheme=scheme))


def test_a_side_behind_the_mask_is_told_of():
    case = basin().updated({"grid.mask": "x < 1.4"})
    with pytest.raises(lugen.InputError, match=r"east: all of it lies outside grid\.mask"):
        lugen.run(case.updated({"boundaries.east": {"discharge": 1}}))
    part = [{"from": 0.2, "to": 0.5, "discharge": 1}]
    with pytest.raises(lugen.InputError, match=r"east\[0\]: all of it lies outside"):
        lugen.run(case.updated({"boundaries.east": part}))
    for side in ("open", {"level": 0.3}, {"surface": 0.3}, {"sea": 0.3}):
        with pytest.warns(UserWarning, match="outside grid.mask, so it acts as a wall"):
            result = lugen.run(case.updated({"boundaries.east": side}))
        assert not result.volume_sides.any()


def test_a_response_needs_a_level():
    with pytest.raises(lugen.InputError, match="response goes with level"):
        basin(boundaries={"east": {"sea": 0, "response": 5}})
