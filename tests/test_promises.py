"""What was released goes on working: the public names, and the files that users have stored.

format_1/ was written by lugen 0.1.0 from the cases beside it. Never write it again; add a folder for a new format.
"""

import importlib
import inspect
import shutil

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
        "__version__": None,
        "run": "case output * backend device threads overwrite resume client progress",
    },
    "lugen.analysis": {
        "calibrate": "case against variable units * trials report",
        "eof_modes": "fine case count * width decorrelation_time rescale after",
        "exceedance": "result threshold variable",
        "kinetic_energy_spectra": "result",
        "relative_distance": "ensemble reference",
        "score": "result against variable units",
        "spatial_moments": "result variable box",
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
    "devices": "",
    "example": "",
    "generate": "output check",
    "modes": "case output count width decorrelation-time rescale after set overwrite",
    "plot": "output kind variable time member layer threshold against units",
    "report": "output against units threshold",
    "run": "output backend device threads set overwrite resume scheduler quiet",
    "score": "against variable units json",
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
            assert [p.name for p in parameters if p.kind == p.POSITIONAL_OR_KEYWORD] == positional.split()
            assert {p.name for p in parameters if p.kind == p.KEYWORD_ONLY} == set(by_name.split())


def test_the_commands_and_their_flags():
    found = {
        name: {flag[2:] for parameter in command.params for flag in parameter.opts if flag.startswith("--")}
        for name, command in typer.main.get_command(app).commands.items()
    }
    assert found == {name: set(flags.split()) for name, flags in FLAGS.items()}


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(ROOT / "tests/format_1", tmp_path / "stored")


@pytest.mark.parametrize("model", FIELDS)
def test_a_stored_result_opens_and_is_extended(stored, model):
    path, name, case = stored / f"{model}.nc", FIELDS[model], lugen.Case.from_toml(stored / f"{model}.toml")
    before = xr.load_dataset(path)
    assert analysis.statistics(before, name).spread[-1].max() > 0
    longer = case.updated({"run.end": 2 * case.run.end})
    with lugen.run(longer, path, resume=True) as result:
        assert distance(result[name][:, :3], before[name].values) < 1e-14
        assert distance(result[name], lugen.run(longer)[name].values) < 1e-7


def test_a_stored_checkpoint_is_resumed(stored, monkeypatch):
    load, loaded = Journal.load, []
    monkeypatch.setattr(Journal, "load", lambda *arguments: loaded.append(load(*arguments)) or loaded[-1])
    with lugen.run(stored / "shallow_water.toml", stored / "unfinished.nc", resume=True) as result:
        assert distance(result.depth, xr.load_dataset(stored / "shallow_water.nc").depth.values) < 1e-10
    assert [checkpoint["steps"] for checkpoint in loaded] == [5]  # the other member was done


def test_a_stored_mode_file_drives_a_run(stored):
    case = lugen.Case.from_toml(stored / "sqg.toml").updated({"noise": {"kind": "modes", "file": "modes.nc"}})
    result = lugen.run(case)
    assert result.sizes["mode"] == 2 and (result.status == 0).all() and result.buoyancy[:, -1].std("member").max() > 0
