"""What was released goes on working: the public names, and the files that users have stored.

format_1/ and format_1_additions/ were written by commit 8829e49 from the cases in them. Never write
them again; add a folder for a new format.
"""

import importlib
import inspect
import shutil

import netCDF4
import pytest
import typer
import xarray as xr

import lugen
from lugen import analysis
from lugen.cli import app
from lugen.store.journal import Journal

from .helpers import ROOT, distance

# Each function's parameters. Those after a * are given by name.
NAMES = {
    "lugen": {
        "Case": "",
        "InputError": None,
        "RunError": None,
        "Simulation": "case * backend device threads progress",
        "__version__": None,
        "plot": "result kind * variable time member layer threshold quantile against units nest",
        "run": "case output * backend device threads overwrite resume client progress",
    },
    "lugen.analysis": {
        "calibrate": "case against variable units * trials report",
        "eof_modes": "fine case count * width decorrelation_time rescale after norm",
        "exceedance": "result threshold variable",
        "kinetic_energy_spectra": "result",
        "relative_distance": "ensemble reference",
        "nest": "result name",
        "score": "result against variable units * baseline",
        "spatial_moments": "result variable box * about",
        "statistics": "result variable quantiles",
        "velocity": "result",
        "wasserstein": "a b",
    },
    "lugen.specs": {
        "Law": "",
        "Scheme": "stages order calculus strong_order",
        "ShallowWater": "",
        "derivative": "f axis",
        "let": "name value",
        "select": "condition then otherwise",
        "shift": "expr axis cells",
    },
    "lugen.testing": {"check_spec": "path * backends precisions values"},
}
FLAGS = {
    "calibrate": "against variable units trials backend device threads set",
    "devices": "check",
    "example": "",
    "export": "output kind threshold quantile nest terrain",
    "generate": "output check",
    "modes": "case output count width decorrelation-time rescale after norm set overwrite",
    "plot": "output kind variable time member layer threshold against units nest quantile",
    "report": "output against units threshold",
    "run": "output backend device threads set overwrite resume scheduler quiet dry-run",
    "schema": "",
    "score": "against variable units json nest baseline",
    "show": "latex stencil counts source kernel",
}
FIELDS = {"shallow_water": "depth", "sqg": "buoyancy", "qg": "pressure"}


@pytest.mark.parametrize("name", NAMES)
def test_the_public_names_and_their_parameters(name):
    module = importlib.import_module(name)
    assert sorted(module.__all__) == sorted(NAMES[name])
    for function, listed in NAMES[name].items():
        if listed is not None:
            positional, _, by_name = listed.partition("*")
            parameters = inspect.signature(getattr(module, function)).parameters.values()
            assert [
                p.name for p in parameters if p.kind == p.POSITIONAL_OR_KEYWORD
            ] == positional.split()
            assert {p.name for p in parameters if p.kind == p.KEYWORD_ONLY} == set(by_name.split())


def test_the_commands_and_their_flags():
    found = {
        name: {
            flag[2:]
            for parameter in command.params
            for flag in parameter.opts
            if flag.startswith("--")
        }
        for name, command in typer.main.get_command(app).commands.items()
    }
    assert found == {name: set(flags.split()) for name, flags in FLAGS.items()}


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(ROOT / "tests/format_1", tmp_path / "stored")


@pytest.fixture
def additions(tmp_path):
    return shutil.copytree(ROOT / "tests/format_1_additions", tmp_path / "additions")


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


def test_a_stored_checkpoint_is_resumed(stored, monkeypatch):
    load, loaded = Journal.load, []
    monkeypatch.setattr(
        Journal, "load", lambda *arguments: loaded.append(load(*arguments)) or loaded[-1]
    )
    with lugen.run(stored / "shallow_water.toml", stored / "unfinished.nc", resume=True) as result:
        before = xr.load_dataset(stored / "shallow_water.nc").depth.values
        assert distance(result.depth[0], before[0]) < 1e-10 and result.status[1] == 0
    assert [checkpoint["steps"] for checkpoint in loaded] == [5]  # the other member was done


def test_stored_float32_states_go_on_as_they_would_have(additions, monkeypatch):
    """Over a flat bed the scheme is that of format 1, whose states lack the plane of remainders."""
    load, loaded = Journal.load, []
    monkeypatch.setattr(
        Journal, "load", lambda *arguments: loaded.append(load(*arguments)) or loaded[-1]
    )
    case = lugen.Case.from_toml(additions / "single.toml")
    before = xr.load_dataset(additions / "single.nc")
    with lugen.run(case, additions / "unfinished.nc", resume=True, threads=1) as result:
        assert distance(result.depth, before.depth.values) < 1e-5 and loaded[0]["steps"] == 5
    longer = case.updated({"run.end": 4})
    with lugen.run(longer, additions / "single.nc", resume=True) as result:
        assert (
            distance(result.depth, lugen.run(longer).depth.values) < 1e-5
            and loaded[-1]["stop_time"] == 2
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
            assert distance(result.bed, bed) < 1e-12 and result.format_version == 2
    assert distance(lugen.run(case).bed, bed) > 1e-3  # a new run samples the file more sharply


def test_a_stored_mode_file_drives_a_run(stored):
    case = lugen.Case.from_toml(stored / "sqg.toml").updated(
        {"noise": {"kind": "modes", "file": "modes.nc"}}
    )
    result = lugen.run(case)
    assert (
        result.sizes["mode"] == 2
        and (result.status == 0).all()
        and result.buoyancy[:, -1].std("member").max() > 0
    )
