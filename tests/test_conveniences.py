"""Chosen fields, compression, `lugen.plot`, a case's own text, its schema and a dry run."""

import json
import tomllib

import jsonschema
import numpy as np
import pytest
from PIL import Image

import lugen
from lugen.examples.manual.schema import schema_text

from .helpers import ROOT, assert_identical, basin
from .test_outputs import command

SHORE = basin(
    (48, 32),
    end=1.0,
    members=2,
    physics={"bed": "0.12*x - 0.14"},
    initial={"surface": "0.04*exp(-30*(x - 0.5)**2)"},
    noise={"kind": "coherent"},
    output={"every": 0.25, "gauges": {"a": [1, 0.5]}},
)
EXAMPLES = sorted(ROOT.glob("examples/**/*.toml"))


@pytest.fixture(scope="module")
def whole():
    return lugen.run(SHORE)


@pytest.mark.parametrize("name", ["out.nc", "out.zarr"])
def test_chosen_fields_are_stored_extended_and_reported(whole, tmp_path, name):
    case, out = SHORE.updated({"output.fields": ["max_depth", "arrival_time"]}), tmp_path / name
    lugen.run(case.updated({"run.end": 0.5}), out).close()
    with lugen.run(case, out, resume=True) as result:
        assert not {"depth", "surface", "u", "max_speed"} & set(result)
        assert (result.initial_depth == whole.depth[0, 0]).all()
        stored = result.drop_vars("initial_depth")
        assert_identical(stored, whole[list(stored.data_vars)])
    command("report", out, "-o", tmp_path / "out.html")
    assert "of land floods" in (tmp_path / "out.html").read_text()
    with pytest.raises(lugen.InputError, match="Did you mean 'max_depth'"):
        lugen.run(SHORE.updated({"output.fields": ["maxdepth"]}))


def test_compression_loses_nothing(whole, tmp_path):
    for compress in (True, False):
        with lugen.run(
            SHORE.updated({"output.compress": compress}), tmp_path / f"{compress}.nc"
        ) as result:
            assert_identical(result, whole)
    assert (tmp_path / "True.nc").stat().st_size < 0.8 * (tmp_path / "False.nc").stat().st_size


@pytest.mark.parametrize("kind", ["gauges", "depth", "level", "speed", "spectra"])
def test_a_plot_is_a_figure_that_a_notebook_shows(whole, kind):
    figure = lugen.plot(whole, kind=kind)
    assert figure.axes[0].has_data() and figure._repr_png_().startswith(b"\x89PNG")
    assert not any("$" in label.get_text() for label in figure.axes[0].get_yticklabels())


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_case_shows_itself_as_its_file_and_fits_the_schema(path):
    tables = tomllib.loads(path.read_text(encoding="utf-8"))
    assert tomllib.loads(repr(lugen.Case.from_toml(path))) == tables
    jsonschema.Draft7Validator(json.loads(command("schema").stdout)).validate(tables)


def test_a_case_only_names_its_arrays():
    assert 'bed = "<array>"' in repr(basin(physics={"bed": np.zeros((16, 24))}))


@pytest.mark.parametrize(
    "change",
    [
        {"run": {"end": 1, "member": 3}},
        {"run": {"end": -1}},
        {"scheme": {"space": "stagered"}},
        {"boundaries": {"west": "opn"}},
        {"physics": {"bed": {"file": "a.tif", "postive": "down"}}},
        {"noise": {"kind": "coherent", "draws": 3}},
        {"model": "sqg"},
    ],
    ids=str,
)
def test_the_schema_is_up_to_date_and_finds_mistakes(change):
    text = command("schema").stdout
    assert text == schema_text(ROOT / "docs/case.md")
    tables = tomllib.loads((ROOT / "examples/harbour.toml").read_text(encoding="utf-8"))
    assert not jsonschema.Draft7Validator(json.loads(text)).is_valid(tables | change)


@pytest.mark.parametrize("name", ["storm_surge", "sqg_vortices"])
def test_a_dry_run_draws_and_estimates_and_writes_no_output(tmp_path, name):
    case, out = ROOT / f"examples/{name}.toml", tmp_path / "out.nc"
    said = command("run", case, "-o", out, "--dry-run", "--set", "run.end=6000").stdout
    assert all(word in said for word in ("time: about", "memory:", "disk:"))
    assert [path.name for path in tmp_path.iterdir()] == ["out_setup.png"]
    assert np.ptp(Image.open(tmp_path / "out_setup.png")) > 200
    with pytest.raises(lugen.InputError, match="outside the grid"):
        command("run", case, "-o", out, "--dry-run", "--set", "output.gauges.far=[-9,-9]")
