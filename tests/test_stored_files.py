"""Files that users have stored go on opening, resuming and extending.

format_1/ and format_1_additions/ were written by commit 8829e49, format_2/ by lugen 0.2.0 and
format_3/ by 0.3.0, from the cases in them. Never write them again; add a folder for a new format.
"""

import shutil
from contextlib import nullcontext

import netCDF4
import numpy as np
import pytest
import xarray as xr

import lugen
from lugen import analysis
from lugen.analysis.results import opened
from lugen.assimilation.filter import Filter
from lugen.examples.validation.floods import unexplained
from lugen.store.journal import Journal
from lugen.store.output import Output

from .helpers import ROOT, distance
from .test_outputs import command

FIELDS = {"shallow_water": "depth", "sqg": "buoyancy", "qg": "pressure"}


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(ROOT / "tests/format_1", tmp_path / "stored")


@pytest.fixture
def additions(tmp_path):
    return shutil.copytree(ROOT / "tests/format_1_additions", tmp_path / "additions")


@pytest.fixture
def resumed(monkeypatch):
    """The checkpoints that members went on from, and None for each that began anew."""
    load, loaded = Journal.load, []
    monkeypatch.setattr(
        Journal, "load", lambda *arguments: loaded.append(load(*arguments)) or loaded[-1]
    )
    return loaded


def from_the_same_restart(case, stored, longer):
    """An extension in today's format, from a state that is put there by hand."""
    lugen.run(case, own := stored.with_name("own.nc")).close()
    with netCDF4.Dataset(stored) as source, netCDF4.Dataset(own, "r+") as target:
        for name, variable in source["restart"].variables.items():
            target["restart"][name][:] = variable[:]
    return lugen.run(longer, own, resume=True).load()


@pytest.mark.parametrize("model", FIELDS)
def test_a_stored_result_opens_and_is_extended(stored, model):
    path = stored / f"{model}.nc"
    name = FIELDS[model]
    case = lugen.Case.from_toml(stored / f"{model}.toml")
    before = xr.load_dataset(path)
    assert analysis.statistics(before, name).spread[-1].max() > 0
    longer = case.updated({"run.end": 2 * case.run.end})
    # Format 1's scheme gained energy at shores, so a fresh run of that case is no longer the stored
    # one.
    expected = (
        from_the_same_restart(case, path, longer) if model == "shallow_water" else lugen.run(longer)
    )
    with lugen.run(longer, path, resume=True) as result:
        assert distance(result[name][:, :3], before[name].values) < 1e-14
        assert distance(result[name][:, 2:], expected[name].values[:, 2:]) < 1e-7


def test_a_stored_checkpoint_is_resumed(stored, resumed):
    with lugen.run(stored / "shallow_water.toml", stored / "unfinished.nc", resume=True) as result:
        before = xr.load_dataset(stored / "shallow_water.nc").depth.values
        assert distance(result.depth[0], before[0]) < 1e-10 and result.status[1] == 0
    assert [checkpoint["steps"] for checkpoint in resumed] == [5]  # the other member was done


def test_stored_float32_states_go_on_as_they_would_have(additions, resumed):
    """Over a flat bed the scheme is that of format 1, whose states lack the plane of remainders."""
    case = lugen.Case.from_toml(additions / "single.toml")
    before = xr.load_dataset(additions / "single.nc")
    with lugen.run(case, additions / "unfinished.nc", resume=True, threads=1) as result:
        assert distance(result.depth, before.depth.values) < 1e-5 and resumed[0]["steps"] == 5
    longer = case.updated({"run.end": 4})
    with lugen.run(longer, additions / "single.nc", resume=True) as result:
        assert (
            distance(result.depth, lugen.run(longer).depth.values) < 1e-5
            and resumed[-1]["stop_time"] == 2
        )


def test_a_stored_run_keeps_its_terrain_and_notices_a_changed_unit(additions):
    case, path = lugen.Case.from_toml(additions / "terrain.toml"), additions / "terrain.nc"
    bed = xr.load_dataset(path).bed.values
    with netCDF4.Dataset(additions / "relief.nc", "r+") as file:
        file["z"].units = "ft"
    with pytest.raises(lugen.InputError, match=r"physics\.bed now gives other heights"):
        lugen.run(case.updated({"run.end": 300}), path, resume=True)
    with netCDF4.Dataset(additions / "relief.nc", "r+") as file:
        file["z"].units = "m"
    for end in (300, 400):
        with lugen.run(case.updated({"run.end": end}), path, resume=True) as result:
            assert distance(result.bed, bed) < 1e-12 and result.format_version == 3
    assert distance(lugen.run(case).bed, bed) > 1e-3  # a new run samples the file more sharply


@pytest.mark.parametrize("folder", ["format_1", "format_2", "format_3"])
def test_a_stored_mode_file_drives_a_run(folder):
    stored = ROOT / "tests" / folder
    case = lugen.Case.from_toml(stored / "sqg.toml").updated(
        {"noise": {"kind": "modes", "file": "modes.nc"}}
    )
    result = lugen.run(case)
    assert (
        result.sizes["mode"] == 2
        and (result.status == 0).all()
        and result.buoyancy[:, -1].std("member").max() > 0
    )


RUNS_2 = {
    "flood.nc": "bank.depth",
    "ocean.nc": "depth",
    "sqg.nc": "buoyancy",
    "sqg.zarr": "buoyancy",
    "qg.nc": "pressure",
}


@pytest.fixture
def second(tmp_path):
    folder = shutil.copytree(ROOT / "tests/format_2", tmp_path / "second")
    shutil.unpack_archive(folder / "sqg.zarr.zip", folder)
    return folder


def whole(path):
    with opened(path) as result:
        return result.load()


def tolerance(case):
    return 1e-5 if case.scheme.precision == "float32" else 1e-7


@pytest.mark.parametrize("file", RUNS_2)
def test_a_result_of_format_2_opens_and_is_extended(second, resumed, file, monkeypatch):
    path, name = second / file, RUNS_2[file]
    case, before = lugen.Case.from_toml(path.with_suffix(".toml")), whole(path)
    assert before.format_version == 2 and analysis.statistics(path, name).spread[-1].max() > 0
    longer = case.updated({"run.end": 2 * case.run.end})
    if of_water := "bed" in before:
        # Its schemes were corrected, so a fresh run is no longer the stored one.
        with monkeypatch.context() as patch:
            patch.setattr(Output, "first_format", lambda self: 2)
            expected = from_the_same_restart(case, path, longer)
        resumed.clear()
    else:
        expected = lugen.run(longer)
    told = pytest.warns(UserWarning, match="begun by lugen 0.2.0.* corrected schemes")
    with told if of_water else nullcontext():
        lugen.run(longer, path, resume=True, backend="c").close()
    with opened(path) as result:
        assert [checkpoint["stop_time"] for checkpoint in resumed] == [case.run.end] * 2
        assert set(before.variables) <= set(result.variables)
        assert distance(result[name][:, :2], before[name].values[:, :2]) == 0
        since = np.s_[:, before.sizes["time"] * of_water :]
        assert distance(result[name][since], expected[name].values[since]) < tolerance(case)


@pytest.mark.parametrize("name", ["flood", "ocean"])
def test_a_checkpoint_of_format_2_is_resumed(second, resumed, name):
    """Its new steps are today's, so the flood ends near the stored one and not on it."""
    case, before = lugen.Case.from_toml(second / f"{name}.toml"), whole(second / f"{name}.nc")
    with lugen.run(case, second / f"unfinished_{name}.nc", resume=True, backend="c") as result:
        (checkpoint,) = resumed  # the other member was done
        assert 0 < checkpoint["steps"] < before.steps[1]
        for field in (RUNS_2[f"{name}.nc"], "max_surface", "gauge_surface", "volume"):
            kept = np.s_[0] if name == "flood" else np.s_[:]
            assert distance(result[field][kept], before[field].values[kept]) < tolerance(case)
        if name == "flood":
            assert distance(result["bank.depth"], before["bank.depth"].values) < 0.02
            assert unexplained(result) < 1e-10


@pytest.mark.filterwarnings("ignore:assimilation")
@pytest.mark.parametrize("folder", ["second", "third"])
def test_a_stored_filter_is_resumed(folder, request, monkeypatch):
    folder = request.getfixturevalue(folder)
    update, times = Filter.update, []
    monkeypatch.setattr(
        Filter, "update", lambda *given: times.append(given[1].time) or update(*given)
    )
    before, path = whole(folder / "filter.nc"), folder / "unfinished_filter.nc"
    with lugen.run(folder / "filter.toml", path, resume=True, backend="c") as result:
        assert times == [1.5, 2] and result.automatic_noise == before.automatic_noise
        for field in ("depth", "observation_analysis", "grid_error_max_surface"):
            assert distance(result[field], before[field].values) < 1e-7


@pytest.fixture
def third(tmp_path):
    folder = shutil.copytree(ROOT / "tests/format_3", tmp_path / "third")
    shutil.unpack_archive(folder / "sqg.zarr.zip", folder)
    return folder


def assert_alike(result, expected, case):
    """In every number of every member."""
    names = [name for name in expected if "member" in expected[name].dims]
    assert set(names) <= set(result)
    for name in (name for name in names if expected[name].dtype.kind in "fi"):
        size = tolerance(case) * max(float(abs(expected[name]).fillna(0).max()), 1e-3)
        np.testing.assert_allclose(result[name], expected[name], rtol=0, atol=size, err_msg=name)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("file", ["town.nc", "waves.nc", "ocean.nc", "sqg.nc", "sqg.zarr", "qg.nc"])
def test_a_result_of_format_3_opens_and_is_extended(third, resumed, file):
    path = third / file
    case = lugen.Case.from_toml(path.with_suffix(".toml"))
    assert whole(path).format_version == 3
    longer = case.updated({"run.end": 2 * case.run.end})
    lugen.run(longer, path, resume=True, backend="c").close()
    assert [checkpoint["stop_time"] for checkpoint in resumed] == [case.run.end] * 2
    assert_alike(whole(path), opened(lugen.run(longer, backend="c")), case)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", ["town", "waves", "ocean", "sqg", "catalogue"])
def test_a_checkpoint_of_format_3_is_resumed(third, resumed, name):
    case, before = lugen.Case.from_toml(third / f"{name}.toml"), whole(third / f"{name}.nc")
    lugen.run(case, path := third / f"unfinished_{name}.nc", resume=True, backend="c").close()
    (checkpoint,) = resumed  # the other member was done
    assert 0 < checkpoint["steps"] < before.steps[1]
    assert_alike(whole(path), before, case)


def test_stored_finer_runs_and_rates_are_still_read(third):
    case = lugen.Case.from_toml(third / "finer.toml")
    corrected, fresh = analysis.corrected(third / "finer.nc"), analysis.corrected(lugen.run(case))
    assert corrected.sizes["x"] == 18 and distance(corrected.depth, fresh.depth.values) < 1e-7
    between = float(whole(third / "catalogue.nc").gauge_surface.max("gauge_time").mean())
    curve = analysis.hazard_curve(third / "catalogue.nc", "gauge_surface", [0.0, between, 1.0])
    np.testing.assert_allclose(curve[:, 0], [0.011, 0.001, 0])


@pytest.mark.filterwarnings("ignore:assimilation")
def test_stored_responses_give_the_stored_forecast(third):
    given = third / "forecast.toml", "--responses", third / "responses.nc"
    command("invert", *given, "-o", third / "again.nc")
    again, before = whole(third / "again.nc"), whole(third / "forecast.nc")
    assert distance(again.gauge_surface, before.gauge_surface.values) < 1e-6
    assert abs(before.drawn_earthquake_magnitude.mean() - 8.1) < 0.02
