"""The names that were released go on working. test_stored_files.py has the files."""

import importlib
import inspect
import json

import pytest
import typer

import lugen
from lugen.cli import app
from lugen.specs import Law, ShallowWater

from .helpers import ROOT

# Each function's parameters. Those after a * are given by name.
NAMES = {
    "lugen": {
        "Case": "",
        "InputError": None,
        "RunError": None,
        "Simulation": "case * backend device threads progress",
        "__version__": None,
        "plot": "result kind * variable time member layer threshold quantile against units nest "
        "return_period years basemap",
        "run": "case output * backend device threads overwrite resume client progress",
    },
    "lugen.analysis": {
        "calibrate": "case against variable units * trials report",
        "corrected": "result",
        "uncorrected": "result",
        "eof_modes": "fine case count * width decorrelation_time rescale after norm",
        "exceedance": "result threshold variable * years",
        "hazard_curve": "result variable levels",
        "return_level": "result return_period variable",
        "kinetic_energy_spectra": "result",
        "relative_distance": "ensemble reference",
        "nest": "result name",
        "on_terrain": "result",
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
    "export": "output kind threshold quantile nest terrain return-period years raw time",
    "generate": "output check",
    "invert": "responses output set overwrite",
    "responses": "output region backend device threads set overwrite",
    "modes": "case output count width decorrelation-time rescale after norm set overwrite",
    "plot": "output kind variable time member layer threshold against units nest quantile "
    "return-period years raw basemap",
    "report": "output against units threshold return-period years raw",
    "run": "output backend device threads set overwrite resume scheduler quiet dry-run",
    "schema": "",
    "score": "against variable units json nest baseline raw",
    "show": "latex stencil counts source kernel plan",
}


METHODS = {
    "Case": {"from_toml": "path", "updated": "changes"},
    "Simulation": {
        "advance": "time",
        "close": "",
        "noise": "",
        "result": "",
        "set_state": "fields",
        "state": "",
        "time": None,
    },
}
HOOKS = {
    **dict.fromkeys(("fields", "parameters", "maps", "vectors", "sources")),
    **dict.fromkeys(("safety_factor", "caution", "noise_drift")),
    **dict.fromkeys(("velocity", "wave_speed", "source_rate", "conserved", "idle"), "V"),
    **dict.fromkeys(("noise_acts", "stirred"), "V"),
    **dict.fromkeys(("source", "primitives", "forbidden"), "U"),
    **dict.fromkeys(("face_states", "meeting"), "faces centres"),
    "flux": "V axis",
    "inside": "centre face axis",
    "relaxed": "U before",
}


def public_parts(kind):
    def parameters(part):
        if not callable(part):
            return None
        return " ".join(name for name in inspect.signature(part).parameters if name != "self")

    return {name: parameters(getattr(kind, name)) for name in dir(kind) if name[0] != "_"}


def keys_in(schema, path=""):
    """Dotted. Those of a table that stands in several places are under its definition's name."""
    if isinstance(schema, list):
        return {key for part in schema for key in keys_in(part, path)}
    found = set()
    for word, part in schema.items() if isinstance(schema, dict) else ():
        if word == "properties":
            for name, inner in part.items():
                found |= {path + name, *keys_in(inner, f"{path}{name}.")}
        elif word == "definitions":
            found |= {key for name, one in part.items() for key in keys_in(one, f"<{name}>.")}
        else:
            found |= keys_in(part, path)
    return found


def test_the_methods_and_the_hooks_of_a_law():
    assert {name: public_parts(getattr(lugen, name)) for name in METHODS} == METHODS
    assert public_parts(Law) == public_parts(ShallowWater) == HOOKS


def test_the_keys_of_a_case():
    """Another test holds the schema to the tables. A new key is added to the list by hand."""
    schema = json.loads((ROOT / "lugen/case/schema.json").read_text(encoding="utf-8"))
    assert keys_in(schema) == set((ROOT / "tests/case_keys.txt").read_text().split())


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
