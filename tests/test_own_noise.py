"""A Brownian path of the user's own, modes that change in time, and a function of the state."""

import numpy as np
import pytest
import xarray as xr

import lugen

from .helpers import PERIODIC, assert_identical, basin, distance, opencl_is_long
from .test_qg import MODES as QG_MODES
from .test_qg import case as gyre
from .test_resume import interrupted

L = 2 * np.pi
X = L * (np.arange(16) + 0.5) / 16
STEP = 1 / 64
PATH = np.sqrt(STEP) * np.random.default_rng(0).normal(size=(3, 65, 2)).cumsum(axis=1)
PATH -= PATH[:, :1]
UNIFORM = [{"u": 0.3}, {"u": -0.1}]


def wave(members=1, **noise):
    """cos x, which does not advect itself: uniform modes along x only move it."""
    tables = {
        "physics": {"stratification": 10, "hyperviscosity": 0},
        "initial": {"buoyancy": "cos(x)"},
        "scheme": {"time": "rk4", "dt": STEP},
        "noise": {"kind": "modes", **noise},
    }
    return basin((16, 16), (L, L), 1.0, members, model="sqg", **tables)


def moved_by(distances):
    return np.cos(X - np.reshape(distances, (-1, 1, 1))) * np.ones((16, 1))


def water(noise, members=2, **tables):
    return basin(members=members, noise={"kind": "modes", **noise}, boundaries=PERIODIC, **tables)


def like_the_flow(state):
    """Two modes, for any model."""
    field = next(iter(state.data_vars.values()))
    size = 0.02 if "depth" in state else 10.0 if "pressure" in state else 0.1
    shape = size * np.tanh((field - field.mean()) / field.std())
    return xr.concat([shape, 0 * shape], "mode"), xr.concat([0 * shape, shape], "mode")


FUNCTION = {"function": like_the_flow, "count": 2, "refresh": 3}
CASES = {
    "shallow_water": lambda: water(FUNCTION),
    "sqg": lambda: wave(2, **FUNCTION).updated({"run.end": 0.25, "scheme.time": "srk2_em"}),
    "qg": lambda: gyre(members=2, end=1e5, noise={**FUNCTION, "modes": None}),
    "qg-points": lambda: gyre(
        members=2, end=1e5, noise={**FUNCTION, "modes": None, "method": "perturbed_points"}
    ),
}


@opencl_is_long
@pytest.mark.parametrize("dt", [STEP, 3 * STEP])
def test_members_follow_the_given_path(dt, backend):
    case = wave(3, modes=UNIFORM, path=PATH, path_step=STEP).updated({"scheme.dt": dt})
    result = lugen.run(case, backend=backend)
    assert distance(result.brownian[:, -1], PATH[:, -1]) < 1e-13
    assert distance(result.buoyancy[:, -1], moved_by(PATH[:, -1] @ [0.3, -0.1])) < 1e-5


def test_an_earlier_output_and_a_table_are_paths(tmp_path):
    shears = [{"u": "0.4*sin(y)"}, {"v": "0.4*cos(x)"}]
    case = wave(2, modes=shears).updated({"output.every": STEP})
    first = lugen.run(case, tmp_path / "first.nc")
    for path in ({"file": tmp_path / "first.nc"}, first.brownian.transpose()):
        again = lugen.run(case.updated({"noise.path": path, "run.seed": 99}))
        assert distance(again.buoyancy, first.buoyancy.values) < 1e-12
    rows = np.column_stack([first.time, first.brownian[1]])
    np.savetxt(tmp_path / "path.csv", rows, delimiter=",", header="time,a,b", comments="")
    again = lugen.run(case.updated({"noise.path": {"file": tmp_path / "path.csv"}}))
    assert distance(again.buoyancy[0], first.buoyancy.values[1]) < 1e-12


def test_split_steps_stay_on_the_given_path():
    noise = {"modes": [{"u": 2.0}, {"v": 2.0}], "path": PATH, "path_step": STEP}
    result = lugen.run(water(noise, 3, scheme={"dt": STEP}, end=0.25))
    assert result.splits.all() and not result.status.any()
    assert distance(result.brownian[:, -1], PATH[:, 16]) < 1e-12


@pytest.mark.parametrize(
    ("noise", "message"),
    [
        ({"path": PATH}, "an array has no times"),
        ({"path": PATH[..., :1], "path_step": STEP}, "has 1 mode and the noise has 2"),
        ({"path": PATH[:2], "path_step": STEP}, "has 2 members, and the run has 3"),
        ({"path": PATH[:, :40], "path_step": STEP}, "ends at t = 0.609375 s"),
        ({"path": np.diff(PATH, axis=1), "path_step": 2 * STEP}, "not increments"),
        ({"path": np.where(PATH > 0.5, np.nan, PATH), "path_step": STEP}, "not finite"),
        (
            {"path": xr.DataArray(PATH[0], {"time": np.linspace(0, 1, 65) ** 2, "mode": [0, 1]})},
            "no value at t = ",
        ),
    ],
)
def test_a_bad_path_is_refused(noise, message):
    with pytest.raises(lugen.InputError, match=rf"noise\.path: .*{message}"):
        lugen.run(wave(3, modes=UNIFORM, **noise))


@opencl_is_long
@pytest.mark.parametrize("refresh", [1, 5])
def test_modes_that_change_in_time_give_the_ito_integral(refresh, backend):
    modes = [{"u": "0.3*t"}, {"u": lambda x, y, t: 0.2 * np.cos(4 * t)}]
    case = wave(3, modes=modes, path=PATH, path_step=STEP, refresh=refresh)
    t = STEP * (np.arange(64) // refresh * refresh)
    integral = np.einsum("mtk,kt->m", np.diff(PATH, axis=1), [0.3 * t, 0.2 * np.cos(4 * t)])
    assert distance(lugen.run(case, backend=backend).buoyancy[:, -1], moved_by(integral)) < 1e-6


def test_a_mode_file_may_have_a_time_axis(tmp_path):
    u = xr.DataArray([0.0, 0.6], {"time": [0.0, 2.0]}).expand_dims(mode=1, y=X, x=X)
    xr.Dataset({"u": u, "v": 0 * u}).to_netcdf(tmp_path / "modes.nc")
    expected = lugen.run(wave(modes=[{"u": "0.3*t"}])).buoyancy.values
    assert distance(lugen.run(wave(file=tmp_path / "modes.nc")).buoyancy, expected) < 1e-6


@pytest.mark.parametrize("model", ["shallow_water", "sqg", "qg"])
def test_a_function_that_returns_fixed_modes_is_those_modes(model):
    """Which also sets their Itô-Stratonovich drift."""
    fixed = {
        "shallow_water": water({"modes": [{"u": "0.05*sin(2*pi*y)", "v": "0.05*cos(2*pi*y)"}]}),
        "sqg": wave(modes=[{"u": "0.3*sin(x)", "v": "0.2*cos(y)"}]).updated(
            {"scheme.time": "euler_maruyama"}
        ),
        "qg": gyre(noise={"modes": QG_MODES[:1]}),
    }[model]

    def function(state):
        x, y = np.meshgrid(state.x, state.y)
        return fixed.noise.modes[0].u(x=x, y=y), fixed.noise.modes[0].v(x=x, y=y)

    own = fixed.updated({"noise.modes": None, "noise.function": function, "noise.count": 1})
    assert_identical(lugen.run(own), lugen.run(fixed))


@opencl_is_long
def test_the_function_sees_each_members_state_once_in_so_many_steps(backend):
    seen = {}

    def function(state):
        place = int(state.member), round(float(state.time) / STEP)
        assert place not in seen
        seen[place] = state.buoyancy.values
        return like_the_flow(state)

    case = wave(2, function=function, count=2, refresh=5, path_step=STEP / 2)
    result = lugen.run(case.updated({"output.every": STEP, "run.end": 0.25}), backend=backend)
    assert sorted(seen) == [(member, step) for member in (0, 1) for step in (0, 5, 10, 15)]
    for (member, step), buoyancy in seen.items():
        np.testing.assert_array_equal(buoyancy, result.buoyancy[member, step])


@opencl_is_long
@pytest.mark.parametrize("name", CASES)
def test_a_functions_run_resumes_between_two_calls(name, backend, tmp_path, monkeypatch):
    case, out = CASES[name](), tmp_path / "out.nc"
    assert interrupted(monkeypatch, case, out, 4, backend=backend)
    with pytest.raises(lugen.InputError, match=r"noise\.function changed"):
        lugen.run(case.updated({"noise.function": lambda state: 0}), out, resume=True)
    resumed = lugen.run(case, out, resume=True, backend=backend)
    assert_identical(resumed, lugen.run(case, backend=backend))
    assert not resumed.status.any()


@pytest.mark.validation
def test_a_batch_on_opencl_renews_each_member_at_its_own_steps(device):
    case = water({**FUNCTION, "amplitude": {"values": [1, 10, 25]}}, members=3)
    expected, result = (lugen.run(case, backend=backend) for backend in ("c", "opencl"))
    assert len(set(expected.steps.values)) == 3
    assert distance(result.depth, expected.depth.values) < 1e-10


@pytest.mark.parametrize(
    ("returned", "message"),
    [
        (None, r"must return the pair \(u, v\), not None"),
        ((np.zeros((3, 16, 16)),) * 2, r"u has the shape \(3, 16, 16\).*\(2, 16, 16\)"),
        ((np.zeros((2, 16, 16)), np.full((2, 16, 16), np.nan)), "values of v are not finite"),
    ],
    ids=["none", "shape", "nan"],
)
def test_what_a_function_returns_is_checked(returned, message):
    with pytest.raises(lugen.InputError, match=rf"noise\.function, at t = 0 s: .*{message}"):
        lugen.run(wave(function=lambda state: returned, count=2))


def test_combinations_that_are_refused():
    changing = wave(modes=[{"u": "t"}, {"v": 1}])
    with pytest.raises(lugen.InputError, match=r"levy_area needs.*modes that do not change"):
        lugen.run(changing.updated({"scheme.time": "milstein", "scheme.levy_area": "weak"}))
    with pytest.raises(lugen.InputError, match="refresh is for modes that change"):
        lugen.run(wave(modes=UNIFORM, refresh=2))
    with pytest.raises(lugen.InputError, match="must be a Python function"):
        wave(function="os.system", count=1)
