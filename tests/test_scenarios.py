"""Catalogues: each row is the case that it describes, and bad rows are named."""

import warnings

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.ensemble import stepper
from lugen.store.journal import Journal

from .helpers import assert_identical, cli, opencl_is_long

FAULT = "x,y,depth,strike,dip,rake,length,width,slip{}\n{},10000,3000,0,20,90,12000,6000,{}{}\n"


def coast(folder, catalogue=None, **changes):
    tables = {
        "grid": {"x": [0, 30e3], "y": [0, 20e3], "cells": [24, 16]},
        "physics": {"bed": "(x - 24e3)/400", "manning": 0.025},
        "initial": {"surface": 0.0},
        "boundaries": {"west": "open"},
        "run": {"end": 600.0},
        "output": {"every": 300.0, "gauges": {"pier": [22e3, 10e3]}},
    }
    if catalogue is not None:
        (folder / "rows.csv").write_text(catalogue)
        changes["scenarios.file"] = str(folder / "rows.csv")
    return lugen.Case(**tables).updated(changes)


def assert_is_run_alone(result, member, case):
    alone = lugen.run(case)
    for name in [name for name in alone if name.split(".")[-1] in ("depth", "max_depth", "uplift")]:
        np.testing.assert_array_equal(result[name][member], alone[name][0], err_msg=name)
    np.testing.assert_array_equal(result.gauge_surface[member], alone.gauge_surface[0])


@pytest.fixture
def faults(tmp_path):
    """One slips at once, and the other's checkpoints hold the rupture too."""
    (tmp_path / "near.csv").write_text(FAULT.format("", 15000, 4, ""))
    (tmp_path / "slow.csv").write_text(FAULT.format(",rise_time", 9000, 6, ",90"))
    return [tmp_path / "near.csv", tmp_path / "slow.csv"]


ROWS = """name,rate,earthquake.file,earthquake.reference,physics.manning
calm,0.1,,,
near,0.01,near.csv,top centre,0.04
slow,1/500,slow.csv,top centre,
"""


@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_each_row_is_its_own_case_with_nests(tmp_path, faults, space):
    nest = {"name": "bay", "x": [20e3, 27.5e3], "y": [5e3, 15e3], "ratio": 2}
    both = {"scheme.space": space, "nests": [nest]}
    result = lugen.run(coast(tmp_path, ROWS, **both), tmp_path / "out.nc")
    assert result.scenario.values.tolist() == ["calm", "near", "slow"]
    assert result.rate.values.tolist() == [0.1, 0.01, 0.002] and not result.uplift[0].any()
    near, slow = ({"earthquake": {"file": one, "reference": "top centre"}} for one in faults)
    for member, changes in enumerate([{}, near | {"physics.manning": 0.04}, slow]):
        assert_is_run_alone(result, member, coast(tmp_path, **both, **changes))


def gridded(path, times, values, **more):
    x, y = np.linspace(-1e3, 31e3, 5), np.linspace(-1e3, 21e3, 4)
    coordinates = {**more, "time": ("time", times, {"units": "s"}), "y": y, "x": x}
    field = np.multiply.outer(values, np.ones((4, 1)) * (1 + x / 3e4))
    data = xr.DataArray(field, coordinates, list(coordinates), "field", {"units": "m/s"})
    data.to_netcdf(path)
    return data


@opencl_is_long
def test_rows_with_their_own_frames_series_and_terrain(tmp_path, backend):
    gridded(tmp_path / "a.nc", [0.0, 250.0, 600.0], [0, 30, 10])
    gridded(tmp_path / "b.nc", [0.0, 100.0, 420.0, 700.0], [20, -10, 25, 0])
    for name, height in (("a", 1), ("b", 2)):
        (tmp_path / f"{name}.csv").write_text(f"time,level\n0,0\n100,{height}\n600,0\n")
    rows = 'weight,forcing.wind.u.file,boundaries.west,physics.bed,initial.surface\n1,a.nc,"{}",,\n'
    rows += '3,b.nc,"{}",(x - 22e3)/300,0.5\n'
    sides = [f"{{ incoming = {{ file = '{name}.csv' }} }}" for name in "ab"]
    result = lugen.run(coast(tmp_path, rows.format(*sides)), backend=backend)
    assert result.weight.values.tolist() == [0.25, 0.75] and "rate" not in result
    own = {"physics.bed": "(x - 22e3)/300", "initial.surface": 0.5}
    for member, (name, more) in enumerate((("a", {}), ("b", own))):
        wind, wave = ({"file": tmp_path / f"{name}.{kind}"} for kind in ("nc", "csv"))
        changes = {"forcing.wind.u": wind, "boundaries.west": {"incoming": wave}, **more}
        alone = lugen.run(coast(tmp_path, **changes), backend=backend)
        np.testing.assert_array_equal(result.depth[member], alone.depth[0])


def test_storms_with_dates_of_their_own(tmp_path):
    def track(name, year, wind):
        fixes = (
            f"{year}0901, {n:02}00,  , HU, {30 + n / 12:.1f}N,  80.0W, {wind}, 950,\n"
            for n in (0, 6, 12)
        )
        return f"AL01{year}, {name}, 3,\n" + "".join(fixes)

    (tmp_path / "tracks.txt").write_text(track("ANNA", 2001, 80) + track("BERT", 2002, 120))
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [-81, -79], "lat": [29.5, 31.5], "cells": [16, 16]},
        physics={"bed": -20.0},
        initial={"surface": 0.0},
        forcing={"storm": {"file": tmp_path / "tracks.txt"}},
        run={"end": 3600.0},
        output={"gauges": {"eye": [-80, 30.2]}, "arrival_threshold": 0.3},
    )
    rows = "rate,forcing.storm.name,run.start\n0.1,ANNA,2001-09-01 02:00\n0.01,BERT,2002-09-01\n"
    (tmp_path / "rows.csv").write_text(rows)
    with warnings.catch_warnings(action="ignore"):  # the tracks give no radius
        result = lugen.run(case.updated({"scenarios.file": tmp_path / "rows.csv"}))
        assert result.time.values.tolist() == [0, 3600]
        for member, (name, start) in enumerate([("ANNA", "2001-09-01T02"), ("BERT", "2002-09-01")]):
            own = case.updated({"forcing.storm.name": name, "run.start": start})
            assert_is_run_alone(result, member, own)


def test_a_scenarios_members_share_its_rate_and_draw_on_their_own(tmp_path):
    rows = 'name,rate,initial.surface\nlow,0.3,0.1\nany,0.03,"{ uniform = [1, 2] }"\n'
    changes = {"run.members": 3, "physics.manning": {"values": [0.02, 0.03, 0.04]}}
    case = coast(tmp_path, rows, **changes, **{"physics.gravity": {"uniform": [9, 10]}})
    result = lugen.run(case)
    assert result.scenario.values.tolist() == 3 * ["low"] + 3 * ["any"]
    np.testing.assert_allclose(result.rate, 3 * [0.1] + 3 * [0.01])
    assert result.drawn_physics_manning.values.tolist() == 2 * [0.02, 0.03, 0.04]
    assert len(set(result.drawn_physics_gravity.values)) == 6
    np.testing.assert_allclose(result.gauge_surface[:, 0, 0], result.drawn_initial_surface)
    with lugen.Simulation(case) as simulation:
        simulation.advance(600.0)
        assert_identical(simulation.result(), result)


def test_resume_goes_on_from_checkpoints_of_unlike_rows(tmp_path, faults, monkeypatch):
    case, finish = coast(tmp_path, ROWS, **{"run.checkpoint_every": 0}), Journal.finish
    whole, restored, restore = lugen.run(case), [], stepper.Stepper.restore

    for member in range(3):

        def interrupt(self, own, finals, member=member):
            if own == member:
                raise KeyboardInterrupt
            finish(self, own, finals)

        monkeypatch.setattr(Journal, "finish", interrupt)
        with pytest.raises(KeyboardInterrupt):
            lugen.run(case, tmp_path / "out.nc", resume=True, threads=1)
        monkeypatch.setattr(
            stepper.Stepper, "restore", lambda *call: (restored.append(1), restore(*call))
        )
    monkeypatch.setattr(Journal, "finish", finish)
    assert_identical(lugen.run(case, tmp_path / "out.nc", resume=True), whole)
    assert len(restored) == 3
    with pytest.raises(lugen.InputError, match="cannot be extended"):
        lugen.run(case.updated({"run.members": 2}), tmp_path / "out.nc", resume=True)
    (tmp_path / "slow.csv").write_text(FAULT.format(",rise_time", 9000, 7, ",90"))
    with pytest.raises(lugen.InputError, match="the data of scenarios changed"):
        lugen.run(case, tmp_path / "out.nc", resume=True)


@pytest.mark.validation
def test_dask_and_zarr(tmp_path, faults):
    from distributed import Client

    case = coast(tmp_path, ROWS)
    with Client(n_workers=2, threads_per_worker=1, dashboard_address=None) as client:
        assert_identical(lugen.run(case, tmp_path / "out.zarr", client=client), lugen.run(case))


HEAD = "name,rate,physics.manning\na,0.1,0.02\n"


@pytest.mark.parametrize(
    "rows, message",
    [
        (HEAD + "b,-1,0.03", "line 3: its rate must be"),
        (HEAD + "b,,0.03", "line 3: its rate must be"),
        (HEAD + "b,nan,0.03", "line 3: its rate must be"),
        (HEAD + "b,0,1,0,03", "line 3: it has 5 cells"),
        (HEAD + "b,0.1", "line 3: it has 2 cells"),
        (HEAD + "a,0.1,0.03", "line 2 has the name 'a' too"),
        (HEAD + "b,0.1,-0.03", "line 3, scenario 'b': physics.manning"),
        (HEAD + "b,0.1,__import__('os')", "line 3, scenario 'b': physics.manning"),
        (HEAD + 'b,0.1,"0.03', "is not CSV"),
        ("rate,earthquake.file\n1,\n1,lost.fsp", "line 3.*lost.fsp"),
        ("rate,physics.maning\n1,0.02", "line 2.*Did you mean 'manning'"),
        ("rate,phisics.manning\n1,0.02", "Did you mean 'physics.manning'"),
        (HEAD + "b,1/2.475,0.03", "line 3.*mark between thousands"),
        (HEAD + "b,0.2,0.03\nTotal,0.3,", "line 4 looks like a total"),
        ("rate,run.end\n1,5", "all scenarios of one output share"),
        ("rate,scheme.space\n1,staggered", "all scenarios of one output share"),
        ("rate,scheme.limiter\n1,own.py", "the case's spec files"),
        ("rate (1/day),physics.manning\n1,0.02", "either rate"),
        ("rate,weight,physics.manning\n1,1,0.02", "either rate"),
        ("rate,magnitude\n1,9", "no column is headed by a key"),
        ("rate,physics.manning,physics.manning\n1,0.02,0.03", "two columns"),
        ("rate,physics.manning\n0,0.02", "every rate is 0"),
        ("rate,physics.manning\n", "0 scenarios"),
        ("rate;physics.manning\n1,000;0.02", "a comma, and other numbers a decimal point"),
        ("rate,tracers.salt.initial\n1,\n1,2", "line 3.*would differ.*salt"),
        ("rate,noise.kind,noise.amplitude\n1,coherent,auto", 'not "auto"'),
    ],
)
def test_a_bad_row_is_named_before_anything_runs(tmp_path, monkeypatch, rows, message):
    monkeypatch.delattr(stepper.Stepper, "advance")
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(coast(tmp_path, rows))


@pytest.mark.parametrize(
    "rows",
    [
        "\ufeffName;Rate (1/yr);physics.manning\r\na;0,1;0,02\r\nb;2E-3;0,03\r\n;;\r\n",
        "# a study\n\nname\trate\tphysics.manning\tnotes\na\t.1\t0.02\t\nb\t1/500\t3e-2\tx, y",
        'physics.manning, rate, name,\n"0.02", "0.1", "a",\n0.03, 0.002, b,\n',
    ],
)
def test_catalogues_as_spreadsheets_save_them(tmp_path, rows):
    result = lugen.run(coast(tmp_path, rows))
    assert result.scenario.values.tolist() == ["a", "b"]
    assert result.rate.values.tolist() == [0.1, 0.002]
    assert result.drawn_physics_manning.values.tolist() == [0.02, 0.03]


@pytest.mark.parametrize(
    "rows, message",
    [("a,2475,0.02\nb,100,0.03", "at least once a year"), ("#old,0.1,0.02", "'#old' will run")],
)
def test_likely_slips_warn(tmp_path, rows, message):
    with pytest.warns(UserWarning, match=message):
        lugen.run(coast(tmp_path, "name,rate,physics.manning\n" + rows))


def test_with_tables_the_levees_may_not_move(tmp_path):
    levee = {"kind": "levee", "line": [[25e3, -10], [26e3, 21e3]], "crest": 9.0}
    rows = 'rate,structures[0].line\n1,\n1,"[[26e3, -10], [27.3e3, 21e3]]"'
    changes = {"structures": [levee], "grid.subgrid": 4, "scheme.space": "staggered"}
    with pytest.raises(lugen.InputError, match=r"line 3.*levees on the same lines"):
        lugen.run(coast(tmp_path, rows, **changes))


def test_one_members_pressure_in_hectopascals_is_refused(tmp_path):
    even = gridded(tmp_path / "even.nc", [0.0, 600.0], np.zeros((2, 2)), member=[0, 1])
    (even + xr.DataArray([1e5, 1e3], dims="member")).to_netcdf(tmp_path / "p.nc")
    given = {"file": tmp_path / "p.nc", "units": "Pa"}
    with pytest.raises(lugen.InputError, match=r"member 1.*looks like hPa"):
        lugen.run(coast(tmp_path, **{"forcing.pressure": given, "run.members": 2}))


def test_rows_complete_a_case_file_and_its_unused_columns_warn(tmp_path, faults):
    (tmp_path / "rows.csv").write_text("rate,earthquake.file,Mw\n1,near.csv,7\n2,slow.csv,8\n")
    (tmp_path / "case").mkdir()
    text = repr(coast(tmp_path)) + '\n[earthquake]\nreference = "centre"\n'
    (tmp_path / "case/a.toml").write_text(text + '[scenarios]\nfile = "../rows.csv"\n')
    done = cli("run", "case/a.toml", "--dry-run", cwd=tmp_path)
    assert done.returncode == 0 and "are not used: 'Mw'" in done.stderr
    assert "2 scenarios, with a rate of 3 a year" in done.stderr


def test_a_warning_of_some_rows_names_them_once(tmp_path):
    rows = "rate,initial.surface\n1,0\n1,-100\n1,-200\n"
    with pytest.warns(UserWarning) as given:
        lugen.run(coast(tmp_path, rows, **{"boundaries": None}))
    (text,) = (str(one.message) for one in given)
    assert text.startswith("rows.csv, line 3, scenario 'line 3' and 1 other: every cell is dry")


@pytest.mark.parametrize("key", ["forcing.wind.u", "forcing.rain"])
@pytest.mark.parametrize("form", ["file", "array", "series"])
def test_a_forcings_members_drive_one_member_each(tmp_path, key, form):
    values = np.array([[0, 30, 10], [5, 5, 20], [25, 0, 0]]) * (1e-6 if "rain" in key else 1)
    data = gridded(tmp_path / "all.nc", [0.0, 250.0, 600.0], values, number=[1, 2, 3])
    data = data.isel(x=0, y=0, drop=True) if form == "series" else data
    nest = {"name": "bay", "x": [20e3, 27.5e3], "y": [5e3, 15e3], "ratio": 2}
    given = {"file": tmp_path / "all.nc"} if form == "file" else data
    case = coast(tmp_path, nests=[nest], **{key: given, "run.members": 2})
    lugen.run(case, tmp_path / "out.nc").close()
    result = lugen.run(case.updated({"run.members": 3}), tmp_path / "out.nc", resume=True)
    for member in range(3):
        assert_is_run_alone(result, member, case.updated({key: data[member], "run.members": 1}))
    with pytest.raises(lugen.InputError, match="has 3 members, and the run has 4"):
        lugen.run(case.updated({"run.members": 4}))


def test_a_later_members_gap_is_refused_and_its_change_is_noticed(tmp_path):
    values = np.array([[0, 30, 10], [5, 5, 20.0]])
    gridded(tmp_path / "all.nc", times := [0.0, 250.0, 600.0], values, member=[0, 1])
    case = coast(tmp_path, **{"forcing.wind.u.file": tmp_path / "all.nc", "run.members": 2})
    lugen.run(case, tmp_path / "out.nc").close()
    for value, message in ((6, "wind.u of member 1 changed"), (np.nan, "member 1: forcing.wind.u")):
        values[1, 1] = value
        gridded(tmp_path / f"{value}.nc", times, values, member=[0, 1])
        changed = case.updated({"forcing.wind.u.file": tmp_path / f"{value}.nc"})
        with pytest.raises(lugen.InputError, match=message):
            lugen.run(changed, tmp_path / "out.nc", resume=True)
