"""A command imports only what its run needs, and says the same without it."""

import subprocess
import sys

import numpy as np
import pytest
from scipy import ndimage

import lugen
from lugen.api import doubts
from lugen.ensemble.summary import failures, summary
from lugen.grid.water_bodies import labelled
from lugen.store.plain_result import plain_result

from .helpers import ROOT, basin
from .nests import shore


def test_a_plain_run_imports_no_large_library(tmp_path):
    settings = "run.end=1", "run.members=2", "noise.amplitude=1", "multifidelity="
    command = [sys.executable, "-X", "importtime", "-m", "lugen", "run", "examples/harbour.toml"]
    command += ["-o", tmp_path / "out.nc", *(part for one in settings for part in ("--set", one))]
    said = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in said.splitlines()}
    assert "numpy" in imported
    assert not imported & {"xarray", "pandas", "scipy", "dask", "matplotlib", "sympy", "devito"}


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", ["out.nc", "out.zarr"])
@pytest.mark.parametrize(
    "case",
    [
        shore({}, {}, end=0.1, output={"gauges": {"é": [0.6, 0.5], "b": [0.2, 0.2]}}),
        basin(members=2, initial={"depth": 0.1}, noise={"kind": "coherent"}),
        basin(members=2, noise={"kind": "modes", "modes": [{"u": "1e5*x"}]}),
    ],
    ids=["gauges", "idle noise", "failures"],
)
def test_the_plain_arrays_tell_what_the_dataset_does(case, name, tmp_path):
    def told(result):
        return [*summary(result), *doubts(result), *failures(result)]

    with lugen.run(case, tmp_path / name) as result:
        expected = told(result)
    with plain_result(tmp_path / name) as result:
        assert told(result) == expected and len(expected) > 1


@pytest.mark.parametrize("share", [0, 0.3, 0.58, 0.9, 1])
@pytest.mark.parametrize("shape", [(1, 40), (40, 1), (90, 130)])
def test_bodies_of_water_are_labelled_as_by_scipy(share, shape):
    wet = np.random.default_rng(0).random(shape) < share
    (labels, count), (expected, expected_count) = labelled(wet), ndimage.label(wet)
    assert count == expected_count and (labels == expected).all()
