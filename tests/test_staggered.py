"""The staggered scheme: what it conserves, its sides, its gauges, and the rest of lugen with it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lugen

from . import test_energy as grounds
from .helpers import PERIODIC, assert_identical, basin, distance, opencl_is_long
from .test_energy import energy
from .test_resume import interrupted

STAGGERED = {"space": "staggered"}
SCHEMES = [STAGGERED, {**STAGGERED, "order": 1}, {**STAGGERED, "advection": False}]
every_scheme = pytest.mark.parametrize("scheme", SCHEMES, ids=["order 2", "order 1", "none"])
generators = st.integers(0, 10**6).map(np.random.default_rng)
G = 9.81


@every_scheme
@settings(max_examples=12)
@given(
    rng=generators,
    noise=st.sampled_from([None, "coherent", "self_similar"]),
    sides=st.sampled_from([{}, PERIODIC]),
    manning=st.sampled_from([0, 0.03]),
)
def test_a_flood_over_rough_ground_keeps_its_mass(scheme, rng, noise, sides, manning):
    bed = 10 ** rng.uniform(-1.5, 0.7) * rng.normal(size=(14, 18))
    depth = np.where(np.arange(18) < 8, (bed.max() - bed) * rng.random(), 0) + rng.choice([0, 1e-3])
    tables = {"physics": {"bed": bed, "manning": manning}, "initial": {"depth": depth}}
    tables |= {"boundaries": sides, "noise": noise and {"kind": noise}, "output": {"every": 0.5}}
    result = lugen.run(basin((18, 14), (9, 7), 4.0, scheme=scheme, **tables), backend="c")
    assert result.status == 0 and result.depth.min() >= 0
    assert distance(result.depth.sum(("x", "y")), depth.sum()) < 1e-12
    if not scheme.get("advection", True) and not manning:
        return  # nothing limits the speed of a trickle over a ledge
    free_fall = np.sqrt(2 * G * (np.ptp(bed) + 2 * depth.max()))
    # A peak drains as exp(−∫u/Δx), so its last film gains √ln(depth/dry) ≈ 4 times that speed.
    assert result.steps + result.splits <= 8 + 4.0 * 4 * free_fall * (2 + 2)


@every_scheme
@pytest.mark.parametrize("precision", ["float64", "float32"])
def test_lakes_at_rest_stay_exactly_so(scheme, precision):
    bed = 300 + 20 * np.random.default_rng(0).normal(size=(16, 24))
    bed[:, 12] = 400
    tables = {
        "physics": {"bed": bed, "coriolis": 1e-2, "manning": 0.03},
        "initial": {"surface": "where(x < 0.78, 290.1, 317.3)"},
        "boundaries": {"north": "open", "west": {"incoming": 0}},
        "scheme": {**scheme, "precision": precision},
        "noise": {"kind": "coherent"},
    }
    with pytest.warns(UserWarning, match="starts disturbed"):
        result = lugen.run(basin(**tables))
    assert result.steps > 50 and not result.max_speed.any()
    np.testing.assert_array_equal(result.surface[0, -1], result.surface[0, 0])


@every_scheme
@pytest.mark.parametrize(
    "ground", ["ditch", "valley", "channels", "pits", "diagonal_ditch", "town", "reefs"]
)
@settings(max_examples=4)
@given(
    rng=generators,
    bank=st.sampled_from([8.0, 1.0, 0.05]),
    height=st.sampled_from([1e-3, 1e-2, 0.3]),
)
def test_narrow_water_gains_no_energy(ground, scheme, rng, bank, height):
    """The output's velocities are means of two faces, so its energy wobbles. It must not grow."""
    bed = getattr(grounds, ground)(rng, bank)
    ripple = height * rng.normal(size=bed.shape)
    ripple -= ripple[bed < 0].mean()
    step = 9 / np.sqrt(G * -bed.min())
    tables = {
        "physics": {"bed": bed},
        "initial": {"surface": ripple},
        "output": {"every": 40 * step},
    }
    size = 10 * np.array(bed.shape[::-1])
    result = lugen.run(basin(bed.shape[::-1], size, 3000 * step, scheme=scheme, **tables))
    values = energy(result)
    assert result.status == 0 and result.steps > 2000 and values.max() <= values[0] * (1 + 1e-9)


@every_scheme
def test_a_month_of_rotation_over_rough_ground_gains_no_energy(scheme):
    bed = -(10 ** np.random.default_rng(1).uniform(0.5, 3, (16, 16))) + 6
    tables = {
        "physics": {"bed": bed, "coriolis": 1.4e-4},
        "initial": {"surface": "0.2*exp(-((x - 3e5)**2 + (y - 4e5)**2)/1e5**2)"},
        "output": {"every": 21600},
    }
    values = energy(lugen.run(basin((16, 16), (8e5, 8e5), 30 * 86400, scheme=scheme, **tables)))
    assert values[1:].max() < values[0] and values[-30:].mean() < 1.02 * values[1:31].mean()


@pytest.mark.parametrize("scheme", SCHEMES[:2], ids=["order 2", "order 1"])
def test_short_waves_across_a_current_do_not_grow(scheme):
    ripple = 1e-6 * np.random.default_rng(2).normal(size=(24, 24))
    tables = {"initial": {"depth": 1 + ripple, "u": 1.0, "v": 0.4}, "boundaries": PERIODIC}
    depth = lugen.run(basin((24, 24), (24, 24), 500, scheme=scheme, **tables)).depth[0]
    assert depth[-1].std() < depth[0].std()


def test_float32_holds_a_centimetre_on_an_ocean():
    tables = {"physics": {"bed": -4000}, "initial": {"surface": "0.01*exp(-((x - 2e5)/3e4)**2)"}}
    case = basin((200, 1), (1e6, 1), 3000, scheme=STAGGERED, boundaries={"west": "open"}, **tables)
    exact = 0.005 * np.exp(
        -(((np.arange(2500, 1e6, 5000) - 2e5 - 3000 * np.sqrt(4000 * G)) / 3e4) ** 2)
    )
    double, single = (
        lugen.run(case.updated({"scheme.precision": precision})).surface.values[0, -1, 0]
        for precision in ("float64", "float32")
    )
    assert distance(double, exact) < 0.03 and distance(single, double) < 1e-4


@pytest.mark.parametrize("cfl", [0.9, 1.0])
def test_a_hump_leaves_through_open_sides_and_corners(cfl):
    tables = {
        "initial": {"depth": "1 + 0.001*exp(-((x - 20)**2 + (y - 20)**2)/9)"},
        "boundaries": dict.fromkeys(PERIODIC, "open"),
        "scheme": {**SCHEMES[2], "cfl": cfl},
    }
    assert abs(lugen.run(basin((40, 40), (40, 40), 400, **tables)).depth[0, -1] - 1).max() < 1e-6


@every_scheme
@pytest.mark.parametrize("side", list(PERIODIC))
def test_a_discharge_arrives_whole_on_dry_ground(side, scheme):
    tables = {
        "physics": {"bed": "0.2*abs(x - 50)/50 + 0.1*sin(y/9)", "manning": 0.03},
        "initial": {"depth": 0},
        "boundaries": {side: {"discharge": [[0, 0], [30, 20], [60, 0], [100, 0]]}},
    }
    result = lugen.run(basin((10, 12), (100, 120), 100, scheme=scheme, **tables))
    assert float(result.depth[0, -1].sum()) * 100 == pytest.approx(600, rel=1e-10)


@pytest.mark.parametrize("kind", ["sea", "surface", "incoming"])
def test_a_basin_follows_a_slow_tide(kind):
    tide = "0.5*sin(2*pi*t/44712)"
    tables = {"physics": {"bed": -10}, "initial": {"surface": 0}, "output": {"every": 5589}}
    case = basin(
        (10, 1), (1000, 1), 44712, scheme=STAGGERED, boundaries={"east": {kind: tide}}, **tables
    )
    level = lugen.run(case).surface[0, :, 0, 0]
    # An incoming wave meets its own reflection.
    expected = (1.0 if kind == "incoming" else 0.5) * np.sin(2 * np.pi * level.time.values / 44712)
    assert distance(level, expected) < 0.03


@pytest.mark.parametrize("order", [1, 2])
def test_a_river_leaves_at_its_normal_depth(order):
    tables = {
        "physics": {"bed": "0.001*y", "manning": 0.03},
        "initial": {"depth": 0},
        "boundaries": {"north": {"discharge": 10.0}, "south": "outflow"},
    }
    case = basin((1, 60), (10, 1200), 2e4, scheme=STAGGERED | {"order": order}, **tables)
    last = lugen.run(case).isel(time=-1)
    normal = (0.03 / np.sqrt(0.001)) ** 0.6
    assert distance(last.depth, normal) < 0.01 and distance(last.v, -1 / normal) < 0.01


def gauged(**changes):
    output = {"every": 0.11, "gauge_every": 0.013, "gauges": {"a": [0.7, 0.45]}}
    tables = {"scheme": STAGGERED, "noise": {"kind": "coherent"}, "output": output}
    return basin(end=0.3, members=2, boundaries={"east": "open"}, **tables).updated(changes)


def test_gauges_are_interpolated_and_do_not_change_the_steps():
    case = gauged(noise=None)
    result, plain = lugen.run(case), lugen.run(case.updated({"output.gauges": None}))
    np.testing.assert_array_equal(result.depth, plain.depth)
    short = lugen.run(case.updated({"scheme.dt": 0.001})).gauge_surface
    assert result.steps[0] < result.sizes["gauge_time"]
    assert distance(result.gauge_surface - 0.1, short.values - 0.1) < 0.06


@opencl_is_long
@pytest.mark.parametrize("pauses", [2, 7, 12])
def test_a_run_resumes_between_gauge_times(pauses, backend, tmp_path, monkeypatch):
    case, out = gauged(), tmp_path / "out.nc"
    assert interrupted(monkeypatch, case, out, pauses, backend=backend)
    expected = lugen.run(case, backend=backend)
    assert_identical(lugen.run(case, out, resume=True, backend=backend), expected)


@pytest.mark.parametrize("finished", [True, False])
def test_a_run_is_extended(finished, tmp_path, monkeypatch):
    out, short = tmp_path / "out.nc", gauged(**{"run.end": 0.19, "run.members": 1})
    if finished:
        lugen.run(short, out).close()
    else:
        assert interrupted(monkeypatch, short, out, 7)
    assert_identical(lugen.run(gauged(), out, resume=True), lugen.run(gauged()))


@opencl_is_long
def test_a_simulation_can_be_looked_at_and_changed(backend):
    with lugen.Simulation(gauged(), backend=backend) as simulation:
        for time in (0.11, 0.22, 0.3):
            simulation.state()
            simulation.result()
            simulation.advance(time)
        assert_identical(simulation.result(), lugen.run(gauged(), backend=backend))
    with lugen.Simulation(gauged(), backend=backend) as simulation:
        simulation.advance(0.1)
        before = simulation.state()
        simulation.set_state(depth=before.depth + 0.01, v=before.v + 0.05)
        after = simulation.state()
    assert distance(after.depth, before.depth.values + 0.01) < 1e-14
    assert distance(after.u, before.u.values) < 1e-12
    assert distance((after.v - before.v)[:, 1:-1], 0.05) < 1e-12


def test_an_overflow_fails_the_member():
    wave = {"value": "sin(30*t)", "scale": {"values": [0.01, 1e20]}}
    tables = {"boundaries": {"west": {"incoming": wave}}, "initial": {"depth": 0.1}}
    with pytest.warns(UserWarning, match="member 1 failed"):
        result = lugen.run(basin(members=2, scheme=STAGGERED, **tables))
    assert result.status[0] == 0 and result.depth[1, -1].isnull().all()


@pytest.mark.parametrize(
    ("scheme", "message"),
    [
        ({"advection": False}, 'needs space = "staggered"'),
        ({**STAGGERED, "time": "ssprk3"}, "leave time and flux out"),
        ({**STAGGERED, "flux": "hllc"}, "leave time and flux out"),
        ({**STAGGERED, "dt": 0.05}, "unstable"),
    ],
)
def test_keys_that_do_not_fit_are_refused(scheme, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(basin(scheme=scheme))
