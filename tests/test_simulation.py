"""An ensemble that is advanced, looked at and changed."""

import warnings

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.ensemble import stepper

from .helpers import ROOT, assert_identical, basin, distance, opencl_is_long

MODES = {"kind": "modes", "modes": [{"u": "0.02*sin(3*y)", "v": "0.01*cos(2*x)"}]}


def coast(**changes):
    case = basin(
        end=0.6,
        members=3,
        physics={"bed": "0.2*x - 0.2", "manning": 0.02},
        initial={"surface": 0.0},
        boundaries={"west": {"incoming": "0.03*sin(8*t)"}, "north": "open"},
        noise={"kind": "coherent"},
        output={"every": 0.2, "gauge_every": 0.05, "gauges": {"a": [0.3, 0.5]}},
    )
    return case.updated(changes)


def stored(model, **changes):
    return lugen.Case.from_toml(ROOT / f"tests/format_1/{model}.toml").updated(changes)


def gyre(method):
    bump = "3*sin(pi*x/4e5)*sin(pi*y/4e5)"
    return basin(
        cells=(10, 12),
        size=(4e5, 4e5),
        end=14400,
        members=2,
        model="qg",
        physics={
            "thickness": [500, 1500],
            "reduced_gravity": [0.02],
            "coriolis": 1e-4,
            "beta": 2e-11,
        },
        initial={"pressure": [f"{bump}*sin(2*pi*x/4e5)", bump]},
        noise={"kind": "modes", "modes": [{"u": bump, "v": bump}], "method": method},
        output={"every": 7200},
    )


def burgers():
    case = lugen.Case.from_toml(ROOT / "examples/own_equations/burgers.toml")
    return case.updated({"run.members": 2, "output.every": case.run.end / 2})


CASES = {
    "coast": coast,
    "float32": lambda: coast(**{"scheme.precision": "float32", "noise": MODES}),
    "uncertain": lambda: coast(**{"physics.manning": {"uniform": [0.01, 0.05]}}),
    "sqg": lambda: stored("sqg"),
    "qg": lambda: gyre("explicit"),
    "moved_qg": lambda: gyre("perturbed_points"),
    "law": burgers,
}


def through_the_outputs(name, backend):
    case = CASES[name]()
    expected = lugen.run(case, backend=backend)
    with lugen.Simulation(case, backend=backend) as simulation:
        for n, time in enumerate(expected.time.values):
            simulation.advance(time)
            state = simulation.state()
            assert (
                simulation.time == time == state.time and simulation.result().sizes["time"] == n + 1
            )
            for field in state.data_vars:
                np.testing.assert_array_equal(state[field], expected[field][:, n], strict=True)
            simulation.set_state(**state)
        assert_identical(simulation.result(), expected)


@pytest.mark.parametrize("name", CASES)
def test_advancing_gives_the_run_and_looking_changes_nothing(name):
    through_the_outputs(name, "c")


@pytest.mark.validation
@pytest.mark.parametrize("name", CASES)
def test_advancing_gives_the_run_on_opencl(name, device):
    through_the_outputs(name, "opencl")


def test_a_time_between_outputs_keeps_the_series_and_the_maxima():
    case = coast(noise=None, **{"run.members": 1, "scheme.cfl": 0.3})
    with lugen.Simulation(case) as simulation:
        simulation.advance(0.27)
        early, expected = simulation.result(), lugen.run(case.updated({"run.end": 0.27}))
        assert list(early.time) == [0, 0.2, 0.27] and early.gauge_time[-1] == 0.27
        assert distance(early.max_depth, expected.max_depth.values) < 1e-4
        simulation.advance(0.6)
        result, expected = simulation.result(), lugen.run(case)
    assert list(result.time) == list(expected.time)
    assert distance(result.gauge_surface, expected.gauge_surface.values) < 1e-3


@pytest.mark.parametrize(
    ("name", "field"), [("coast", "depth"), ("sqg", "buoyancy"), ("qg", "pressure"), ("law", "u")]
)
@opencl_is_long
def test_a_state_that_is_set_goes_on_like_a_run_from_it(name, field, backend):
    case = CASES[name]().updated({"noise": None, "run.members": 2})
    if name == "coast":
        case = case.updated({"boundaries": None, "initial": {"depth": "0.1 + 0.02*x"}})
    if name == "sqg":
        case = case.updated({"physics.hyperviscosity": 0.0, "scheme.dt": case.run.end / 20})
    with lugen.Simulation(case, backend=backend) as simulation:
        new = simulation.state()[field] * xr.DataArray([0.9, 0.7], dims="member")
        simulation.set_state(**{field: new.transpose("x", ...)})
        simulation.advance(case.run.end)
        result = simulation.result()
    expected = lugen.run(case.updated({f"initial.{field}": new.values}), backend=backend)
    assert distance(result[field], expected[field].values) < 1e-9
    assert distance(result[field][0], result[field].values[1]) > 0.1
    if name == "coast":
        assert distance(result.max_depth, expected.max_depth.values) < 1e-9


def test_a_new_surface_keeps_the_velocities_and_the_maxima():
    with lugen.Simulation(coast()) as simulation:
        simulation.advance(0.4)
        before, deepest = simulation.state(), simulation.result().max_depth
        simulation.set_state(surface=before.surface - 0.02)
        after = simulation.state()
        assert distance(after.depth, np.maximum(before.depth.values - 0.02, 0)) < 1e-13
        assert distance(after.u, np.where(after.depth > 1e-6, before.u, 0)) < 1e-13
        np.testing.assert_array_equal(simulation.result().max_depth, deepest)
        np.testing.assert_array_equal(simulation.result().depth[:, -1], after.depth)


@pytest.mark.parametrize("name", ["qg", "moved_qg"])
def test_pressure_and_vorticity_follow_from_each_other(name):
    with lugen.Simulation(CASES[name]()) as simulation:
        simulation.advance(7200)
        before = simulation.state()
        simulation.set_state(pressure=before.pressure * (1 + 1e-9))
        assert (
            distance(simulation.state().potential_vorticity, before.potential_vorticity.values)
            < 1e-6
        )
        simulation.set_state(potential_vorticity=before.potential_vorticity / 2)
        assert distance(simulation.state().pressure, before.pressure.values) > 0.1
        simulation.set_state(potential_vorticity=before.potential_vorticity)
        assert distance(simulation.state().pressure, before.pressure.values) < 1e-6


def in_the_last_cell(values, value):
    values = values.values.copy()
    values[-1, -1, -1] = value
    return values


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        (lambda s: {"depth": s.depth.values[:2]}, "the shape is"),
        (lambda s: {"depth": s.depth.values[0, 0]}, "the shape is"),
        (lambda s: {"depth": s.depth.isel(y=slice(None, None, -1))}, "its y is not"),
        (
            lambda s: {"u": s.u + 1, "depth": in_the_last_cell(s.depth * 2, np.nan)},
            "member 2: depth holds NaN",
        ),
        (
            lambda s: {"u": s.u + 1, "depth": in_the_last_cell(s.depth * 2, -1e-3)},
            "member 2: depth is negative",
        ),
        (lambda s: {"depth": s.depth * 2, "surface": s.surface + 1}, "disagree"),
        (lambda s: {"dept": 1.0}, "Did you mean 'depth'"),
        (lambda s: {"u": "1.0"}, "real numbers"),
    ],
)
def test_a_bad_state_is_refused_and_changes_nothing(fields, message):
    with lugen.Simulation(coast()) as simulation:
        simulation.advance(0.2)
        with pytest.raises(lugen.InputError, match=message):
            simulation.set_state(**fields(simulation.state()))
        simulation.advance(0.6)
        assert_identical(simulation.result(), lugen.run(coast()))


def test_bad_times_a_closed_simulation_and_a_huge_one_are_refused():
    with lugen.Simulation(coast()) as simulation:
        simulation.advance(0.1 + 0.1 + 0.1 + 0.1 - 1e-16)
        assert simulation.time == 0.4
        for time, message in (
            (0.3, "before the present"),
            (0.7, "after run.end"),
            (np.nan, "number"),
        ):
            with pytest.raises(lugen.InputError, match=message):
                simulation.advance(time)
    with pytest.raises(lugen.RunError, match="closed"):
        simulation.state()
    with pytest.raises(lugen.InputError, match="1,000,000 members needs"):
        lugen.Simulation(basin(cells=(500, 500), members=10**6))


def test_an_interrupted_advance_is_taken_up_again(monkeypatch):
    with lugen.Simulation(coast(), threads=1) as simulation:
        record = stepper.Stepper.finish_interval

        def interrupted(self, pause):
            if self.interval.goal > 0.22:
                monkeypatch.undo()
                raise KeyboardInterrupt
            record(self, pause)

        monkeypatch.setattr(stepper.Stepper, "finish_interval", interrupted)
        with pytest.raises(KeyboardInterrupt):
            simulation.advance(0.4)
        with pytest.raises(lugen.RunError, match=r"advance\(0.4\)"):
            simulation.state()
        simulation.advance(0.6)
        assert_identical(simulation.result(), lugen.run(coast()))


def test_a_failed_member_warns_once_and_stays_out():
    with lugen.Simulation(basin(members=2)) as simulation:
        simulation.set_state(u=np.array([0, 1e9])[:, None, None] * np.ones((16, 24)))
        with pytest.warns(UserWarning, match="member 1 failed"):
            simulation.advance(0.05)
        state = simulation.state()
        assert np.isnan(state.depth[1]).all() and np.isfinite(state.depth[0]).all()
        simulation.set_state(depth=state.depth * 2)
        simulation.advance(0.1)
        assert list(simulation.result().status) == [0, 2]


@pytest.mark.parametrize("name", ["coast", "sqg", "qg"])
def test_members_can_take_each_others_states(name):
    with lugen.Simulation(CASES[name]().updated({"run.members": 2})) as simulation:
        simulation.advance(CASES[name]().run.end)
        swapped = simulation.state().isel(member=[1, 0])
        with warnings.catch_warnings(action="error"):
            simulation.set_state(**swapped)
        for field, values in simulation.state().items():
            assert distance(values, swapped[field].values) < 1e-9, field
        if name == "qg":
            with pytest.warns(UserWarning, match="potential_vorticity disagrees"):
                simulation.set_state(pressure=2 * swapped.pressure, potential_vorticity=0.0)
