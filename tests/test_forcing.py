"""A forcing of sqg and a wind of qg that change in time, against exact solutions."""

import numpy as np
import pytest
import xarray as xr

import lugen

from .helpers import assert_identical, basin, distance, opencl_is_long
from .test_resume import interrupted

L, DRAG, OMEGA = 2 * np.pi, 0.5, 3.0
X = L * (np.arange(16) + 0.5) / 16
TIMES = np.linspace(0, 2, 101)
FRAMES = xr.DataArray(
    np.cos(OMEGA * TIMES)[:, None, None] * np.sin(X) * np.ones((16, 1)),
    {"time": TIMES, "y": X, "x": X},
    name="heating",
)
SIZE, F0, DEPTH = 1e6, 1e-4, 1000.0


def forced(forcing, members=1, **changes):
    """From rest. One wave does not advect itself, so b obeys db/dt = F − r b."""
    tables = {
        "physics": {"stratification": 1.0, "hyperviscosity": 0, "drag": DRAG},
        "initial": {"buoyancy": 0},
        "forcing": {"buoyancy": forcing},
        "scheme": {"time": "rk4"},
    }
    return basin((16, 16), (L, L), 2.0, members, model="sqg", **tables).updated(changes)


def response(t, omega=OMEGA):
    """To cos(ωt)."""
    wave = DRAG * np.cos(omega * t) + omega * np.sin(omega * t)
    return (wave - DRAG * np.exp(-DRAG * t)) / (DRAG**2 + omega**2)


def last(case, **options):
    return lugen.run(case, **options).buoyancy.values[:, -1]


@pytest.mark.parametrize("factor", [False, True])
@pytest.mark.parametrize(
    "forcing",
    [
        "sin(x)*cos(3*t)",
        {"value": "sin(x)*cos(3*t)/2", "scale": 2},
        lambda x, y, t: np.sin(x) * np.cos(3 * t),
        FRAMES,
    ],
    ids=["formula", "scaled", "function", "frames"],
)
def test_a_forced_and_damped_wave(forcing, factor):
    b = last(forced(forcing, **{"scheme.integrating_factor": factor}))[0]
    assert distance(b, response(2.0) * np.sin(X)) < 1e-3


def test_a_steady_forcing_meets_the_drag():
    b = last(forced("sin(x)", **{"run.end": 40.0}))[0]
    assert distance(b, np.sin(X) / DRAG) < 1e-6


def test_the_step_follows_a_forcing_that_is_faster_than_the_flow():
    b = last(forced("1e-6*sin(x)*cos(20*pi*t)", **{"run.end": 2.025}))[0]
    assert distance(b, 1e-6 * response(2.025, 20 * np.pi) * np.sin(X)) < 1e-3


@pytest.mark.parametrize(("scheme", "order"), [("heun", 2), ("srk2_em", 2), ("ssprk3", 3)])
def test_each_stage_sees_its_own_time(scheme, order):
    errors = [
        distance(
            last(forced("sin(x)*cos(3*t)", scheme={"time": scheme, "dt": dt}))[0],
            response(2.0) * np.sin(X),
        )
        for dt in (0.02, 0.01)
    ]
    assert np.log2(errors[0] / errors[1]) == pytest.approx(order, abs=0.2)


def test_files_with_dates_and_a_series(tmp_path):
    dates = np.datetime64("2020-05-01") + (1e9 * TIMES).round().astype("timedelta64[ns]")
    FRAMES.assign_coords(time=dates).isel(y=slice(None, None, -1)).to_netcdf(tmp_path / "f.nc")
    case = forced({"file": tmp_path / "f.nc"})
    with pytest.raises(lugen.InputError, match=r"forcing\.buoyancy.*gives dates.*run\.start"):
        lugen.run(case)
    dated = case.updated({"run.start": "2020-05-01"})
    assert distance(last(dated)[0], response(2.0) * np.sin(X)) < 1e-3
    with pytest.raises(lugen.InputError, match="covers t = 0 to 2 s, and the run needs 0 to 3 s"):
        lugen.run(dated.updated({"run.end": 3.0}))
    rows = np.column_stack([TIMES, np.cos(OMEGA * TIMES)])
    np.savetxt(tmp_path / "f.csv", rows, delimiter=",", header="time,heating", comments="")
    for series in ({"file": tmp_path / "f.csv"}, rows):
        assert distance(last(forced(series))[0], response(2.0)) < 1e-3


@opencl_is_long
def test_each_member_has_its_own_uncertain_forcing(backend):
    forcing = {"value": "sin(x)*cos(3*t)", "scale": {"values": [1, -2, 0.5]}}
    b = last(forced(forcing, members=3), backend=backend)
    assert distance(b, np.reshape([1, -2, 0.5], (3, 1, 1)) * response(2.0) * np.sin(X)) < 1e-3


def test_a_forced_run_resumes_and_a_changed_file_stops_that(tmp_path, monkeypatch):
    FRAMES.to_netcdf(tmp_path / "f.nc")
    case = forced({"file": tmp_path / "f.nc"}, noise={"kind": "spectral", "variance": 0.01})
    assert interrupted(monkeypatch, case, tmp_path / "out.nc", 5)
    FRAMES.where(FRAMES.time < 1.9, 0).to_netcdf(tmp_path / "g.nc")
    changed = case.updated({"forcing.buoyancy.file": tmp_path / "g.nc"})
    with pytest.raises(lugen.InputError, match=r"the data of forcing\.buoyancy changed"):
        lugen.run(changed, tmp_path / "out.nc", resume=True)
    assert_identical(lugen.run(case, tmp_path / "out.nc", resume=True), lugen.run(case))


@pytest.mark.parametrize(
    ("forcing", "message"),
    [
        ("sqrt(1 - t)", "some values at t = 2 s are not finite"),
        (FRAMES.where(FRAMES.time != TIMES[77]), "t = 1.54 s: .*no data"),
        (FRAMES.isel(time=[0, 2, 1, -1]), "must rise"),
        (FRAMES.drop_vars("time"), "no coordinate that gives its times"),
        (lambda x, y, t: np.zeros(3), "the function's shape is"),
    ],
    ids=["formula", "gap", "order", "no times", "shape"],
)
def test_a_bad_forcing_is_refused_by_name(forcing, message):
    with pytest.raises(lugen.InputError, match=rf"forcing\.buoyancy: .*{message}"):
        lugen.run(forced(forcing))


def test_only_sqg_has_a_buoyancy_and_auto_hyperviscosity_does_not_know_it():
    with pytest.raises(lugen.InputError, match=r"forcing\.buoyancy: unknown key"):
        basin(forcing={"buoyancy": 1.0})
    with pytest.warns(UserWarning, match="the forcing can bring a far stronger one"):
        lugen.run(forced("sin(x)", **{"physics.hyperviscosity": "auto"}))


@opencl_is_long
@pytest.mark.parametrize(
    "wind",
    [
        "1e-9*cos(t/1e4)",
        lambda t: 1e-9 * np.cos(t / 1e4),
        [[t, 1e-9 * np.cos(t / 1e4)] for t in range(0, 80001, 200)],
        {"x": f"-1e-9*cos(t/1e4)*cos(2*pi*y/{SIZE})"},
    ],
    ids=["formula", "function", "rows", "field"],
)
def test_q_adds_up_the_curl_of_a_weak_wind(wind, backend):
    """Without β or friction. At rest, nothing but the wind's own change limits the step."""
    physics = {"thickness": [DEPTH], "coriolis": F0, "wind_stress": wind}
    result = lugen.run(
        basin((6, 120), (SIZE, SIZE), 8e4, model="qg", physics=physics, initial={}), backend=backend
    )
    q, k = result.potential_vorticity[0, -1, 0, 1:-1, 3], 2 * np.pi / SIZE
    assert distance(q, -1e-9 * 1e4 * np.sin(8) * k * np.sin(k * q.y.values) / DEPTH) < 1e-3
