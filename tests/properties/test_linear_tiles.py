"""Linear tiles and those that sleep, on random coasts with random features."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

import lugen
from lugen.backends import opencl
from lugen.ensemble.stepper import Stepper

from ..helpers import assert_identical, distance
from .cases import pick, seeds

CELLS, SPACING = (120, 96), 5e3
ASLEEP, LINEAR, GENERAL = range(3)
FULL = {"scheme.simplify": False}
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def ocean(seed, end=2400.0, **changes):
    """A hump in the west, and a rough coast with islands in the east."""
    random, shape = np.random.default_rng(seed), CELLS[::-1]
    width, height = (SPACING * count for count in CELLS)
    x, y = np.meshgrid(*(SPACING * (np.arange(count) + 0.5) for count in CELLS))

    def smooth(length):
        values = gaussian_filter(random.normal(size=shape), length, mode="wrap")
        return values / values.std()

    def maybe(value, chance=0.3):
        return value if random.random() < chance else None

    offshore = (0.85 - x / width) / 0.3 + 0.15 * smooth(4) + 0.04 * smooth(0.7)
    bed = np.where(offshore > 0, -3000 * np.tanh(offshore) ** 2, -30 * offshore)
    hump = np.exp(-((x - 0.3 * width) ** 2 + (y - 0.4 * height) ** 2) / (5 * SPACING) ** 2)
    part = [{"open": True, "from": 0.2 * width + 3 * SPACING, "to": 0.6 * width}]
    tide = {"level": "0.1*sin(t/2000)"}
    sides = pick(
        random,
        [
            {},
            dict.fromkeys(("west", "south", "north"), "open"),
            {"west": "open", "south": "periodic", "north": "periodic"},
            {"west": tide, "south": part},
            {"north": {"discharge": 1e5}, "west": "open"},
        ],
    )
    nest = {"name": "bay", "x": [0.7 * width, 0.8 * width], "y": [height / 4, height / 3]}
    forcing = {
        "wind": maybe({"u": 10 + 3 * smooth(20), "v": 5 * smooth(20)}),
        "pressure": maybe(101300 + 100 * smooth(20), 0.2),
        "inflows": maybe([{"at": [0.1 * width, 0.9 * height], "discharge": 1e5}], 0.2),
    }
    scheme = {"space": "staggered", "advection": False, "order": pick(random, [1, 2])}
    case = lugen.Case(
        grid={"x": [0, width], "y": [0, height], "cells": list(CELLS)},
        physics={
            "bed": bed,
            "manning": pick(random, [0.0, 0.025]),
            "coriolis": pick(random, [0.0, 1e-4]),
        },
        initial={"surface": 0.0},
        earthquake={"uplift": np.where(hump > 1e-6, hump, 0), "delay": pick(random, [0, 0, 50])},
        boundaries=sides,
        forcing={name: one for name, one in forcing.items() if one is not None} or None,
        nests=maybe([nest | {"ratio": 2}]),
        tracers=maybe({"salt": {"initial": 1.0 * (smooth(5) > 0)}}),
        scheme=scheme | {"damping": pick(random, [0.0, 1.0, 1.0])},
        run={"end": end},
        output={"gauges": {"deep": [0.5 * width, 0.7 * height]}, "gauge_every": 60.0},
    )
    island = np.hypot(x - 0.15 * width, y - 0.7 * height) < 4 * SPACING
    return case.updated({"grid.mask": maybe(1.0 - island)} | changes)


def run(case, **options):
    result = lugen.run(case, **{"backend": "c", "threads": 1} | options)
    assert not result.status.any()
    return result


def classes_of(case, monkeypatch):
    """At each output."""
    found, record = [], Stepper.record

    def recording(stepper, sink):
        model = getattr(stepper.model, "root", stepper.model)
        found.append(stepper.workspace.read(model.classes.classes)[0, 0])
        record(stepper, sink)

    monkeypatch.setattr(Stepper, "record", recording)
    return run(case), np.array(found)


def assert_within_the_tolerances(result, full):
    assert np.abs(result.gauge_surface - full.gauge_surface).max() < 0.5e-3
    sea = full.bed.values < 0
    for name in ("max_surface", "max_speed"):
        own, expected = (one[name].values[0][sea] for one in (result, full))
        assert np.mean(np.abs(own - expected) <= 0.01 * np.abs(expected) + 1e-4) > 0.99, name
    flooded = [(one.max_depth.values[0][~sea] > 0.01).sum() for one in (result, full)]
    assert flooded[0] == pytest.approx(flooded[1], rel=0.01)


@seeds(2, 16)
def test_linear_tiles_give_the_full_equations_answer_and_keep_the_budget(seed, monkeypatch):
    case = ocean(seed, end=7200.0)
    full = run(case.updated(FULL))
    result, classes = classes_of(case, monkeypatch)
    assert (classes[-1] == LINEAR).any() and (classes[-1] == GENERAL).any()
    assert_within_the_tolerances(result, full)
    end = result.isel(member=0, time=-1)
    unexplained = end.volume - result.volume[0, 0] - end.volume_sides - end.volume_inflows
    assert abs(unexplained) < 1e-14 * end.volume
    if case.tracers:
        assert np.nanmin(end.salt) >= 0 and np.nanmax(end.salt) <= 1
        assert np.nanmax(np.abs(end.salt - full.salt[0, -1])) < 0.01


@pytest.mark.validation
@pytest.mark.parametrize("seed", range(100, 103))
def test_they_do_so_for_three_days(seed):
    case = ocean(seed, end=72 * 3600.0)
    assert_within_the_tolerances(run(case), run(case.updated(FULL)))


@pytest.mark.validation
def test_they_do_so_for_a_short_wave_on_a_long_shelf():
    """It stays just linear for 2,000 cells, in which small errors add up."""
    case = lugen.Case(
        grid={"x": [0, 1000e3], "y": [0, 25e3], "cells": [2000, 50]},
        physics={"bed": -100.0, "manning": 0.015},
        initial={"surface": "0.9*exp(-(x/8e3)**2)"},
        scheme={"space": "staggered", "advection": False},
        run={"end": 32000.0},
        output={"gauges": {"far": [900e3, 1e4]}, "gauge_every": 20.0},
    )
    assert_within_the_tolerances(run(case), run(case.updated(FULL)))


@seeds(1, 8)
def test_threads_outputs_members_and_a_restart_change_nothing(seed, tmp_path):
    case = ocean(seed, **{"output.every": 700.0, "scheme.precision": "float32"})
    expected = run(case)
    assert_identical(run(case, threads=2), expected)
    second = run(case.updated({"run.members": 2})).isel(member=1)
    fewer = run(case.updated({"output.gauge_every": 700.0})).isel(member=0)
    for name in ("surface", "u", "max_surface", "max_speed", "arrival_time"):
        np.testing.assert_array_equal(second[name], expected[name][0])
        np.testing.assert_array_equal(fewer[name], expected[name][0])
    path = tmp_path / "out.nc"
    lugen.run(case.updated({"run.end": 1400.0}), path, backend="c").close()
    with lugen.run(case, path, resume=True, backend="c") as resumed:
        assert_identical(resumed, expected)


@pytest.mark.validation
@pytest.mark.usefixtures("device")
@pytest.mark.parametrize("as_gpu", [False, True])
def test_opencl_has_the_same_classes(as_gpu, monkeypatch):
    case = ocean(4, end=3600.0, **{"run.members": 2})
    monkeypatch.setattr(opencl, "is_gpu", lambda device: as_gpu)
    result, expected = run(case, backend="opencl"), run(case)
    for name in ("surface", "max_speed", "gauge_surface"):
        assert distance(result[name], expected[name].values) < 1e-9


def calm(**changes):
    """A closed basin with nothing but the hump."""
    plain = dict.fromkeys(("forcing", "nests", "tracers", "grid.mask"))
    return ocean(0, **plain | {"boundaries": {}, "earthquake.delay": 0} | changes)


def test_water_sleeps_until_the_wave_comes_and_no_tile_goes_back(monkeypatch):
    result, classes = classes_of(calm(**{"output.every": 300.0}), monkeypatch)
    assert (classes[0] == ASLEEP).mean() > 0.5 > (classes[-1] == ASLEEP).mean()
    assert (np.diff(classes, axis=0) >= 0).all()
    assert not result.surface[0, 1, -12:, :8].any()


def test_a_moving_bed_leaves_deep_water_linear_and_keeps_its_maxima(monkeypatch):
    """Where it sinks, the surface was highest at the start."""
    case = calm(**{"earthquake.uplift": -calm().earthquake.uplift, "earthquake.delay": 100.0})
    full = run(case.updated(FULL))
    result, classes = classes_of(case, monkeypatch)
    assert (classes[-1][2:5, 3:6] == LINEAR).all()
    assert_within_the_tolerances(result, full)


@pytest.mark.parametrize("height", [1e-9, 1e-4])
def test_a_minute_wave_travels_like_any_other(height):
    uplift = calm().earthquake.uplift
    small, usual = (run(calm(**{"earthquake.uplift": a * uplift})) for a in (height, 1e-3))
    assert distance(small.gauge_surface / height, usual.gauge_surface.values / 1e-3) < 1e-3


DAM = {"physics.bed": 0.0, "earthquake": None, "initial": {"depth": "100*(x < 2e5)"}}
NOT_LINEAR = {
    "a dam on dry ground": DAM,
    "a dam in water": DAM | {"initial": {"depth": "50 + 50*(x < 2e5)"}},
    "a current": DAM | {"initial": {"depth": 100.0, "u": "5*exp(-((x - 2e5)/5e4)**2)"}},
    "a flood behind a dike": DAM
    | {
        "physics.bed": "where(x < 2e5, -200, where(x < 2.1e5, 1, -100*(y < 2e5) - 50))",
        "initial": {"surface": "where(x < 2e5, 30*exp(-(x/5e4)**2), -1000)"},
    },
}


@pytest.mark.parametrize("name", NOT_LINEAR)
def test_flows_that_are_not_linear_get_the_full_equations(name):
    case = calm(**NOT_LINEAR[name], end=7200.0)
    result, full = run(case), run(case.updated(FULL))
    change = full.depth[0, -1] - full.depth[0, 0]
    assert np.abs(result.depth - full.depth).max() < 0.01 * np.abs(change).max()


def test_a_wave_that_is_put_into_sleeping_water_travels():
    def surface(case):
        with lugen.Simulation(case, backend="c") as simulation:
            simulation.advance(100.0)
            old = simulation.state().surface
            simulation.set_state(
                surface=old + np.exp(-((old.x - 5e4) ** 2 + (old.y - 4e5) ** 2) / 4e8)
            )
            simulation.advance(600.0)
            return simulation.state().surface.values

    assert np.abs(surface(calm()) - surface(calm(**FULL))).max() < 0.5e-3
