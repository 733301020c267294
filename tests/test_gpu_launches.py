"""A GPU gets few launches and keeps the host waiting seldom, and its results are those of C."""

from dataclasses import replace

import numpy as np
import pytest

import lugen
from lugen.analysis.results import field
from lugen.backends import open_backend, opencl
from lugen.backends.opencl_workspace import OpenCLWorkspace
from lugen.backends.program import Sweep
from lugen.ensemble.experiment import Experiment
from lugen.examples.studies import example

from .helpers import basin, distance
from .nests import OCEAN, STAGGERED, VOLUMES, shore

pytestmark = pytest.mark.usefixtures("device")


@pytest.fixture(autouse=True)
def _as_a_gpu(monkeypatch):
    monkeypatch.setattr(opencl, "is_gpu", lambda device: True)


def harbour():
    return example("harbour", {"noise.amplitude": 1.0, "multifidelity": None})


STEPS = {
    "finite volumes": (basin, 7),
    "undamped": (lambda: basin(scheme=STAGGERED | {"order": 1, "damping": 0}), 6),
    "staggered": (lambda: basin(scheme=STAGGERED | {"order": 1}), 9),
    "harbour": (harbour, 12),
    "qg": (lambda: example("qg_double_gyre", {}), 40),
}


@pytest.mark.parametrize("name", STEPS)
def test_a_step_has_few_launches(name):
    case, most = STEPS[name]
    experiment = Experiment(case())
    backend = open_backend("opencl", None, experiment.library, "float64")
    assert 3 <= len(backend.kernels(experiment.model.attempt)) <= most


def test_scratch_that_reaches_the_ghost_cells_is_kept_out_of_blocks():
    experiment = Experiment(basin())
    fuser = open_backend("opencl", None, experiment.library, "float64").fuser
    sweeps = (one for one in experiment.model.attempt if isinstance(one, Sweep))
    sweep = next(one for one in sweeps if fuser.block_width(one) and fuser.scratch(one.launches))
    to_edges = [replace(launch, edges=True) for launch in sweep.launches]
    assert fuser.block_width(replace(sweep, launches=to_edges)) is None


@pytest.mark.validation
def test_grouped_launches_give_the_run_of_c():
    """test_opencl.py has one step of every model in this form, and looks for races."""
    case = harbour().updated(
        {"run.members": 2, "scheme.precision": "float64", "run.end": 30.0, "output": {}}
    )
    result, expected = (lugen.run(case, backend=backend) for backend in ("opencl", "c"))
    assert (result.steps == expected.steps).all() and result.steps.min() > 8
    assert distance(field(result), field(expected).values) < 1e-11


def counting_waits(monkeypatch):
    waits, fetch = [], OpenCLWorkspace._fetch_registers

    def fetching(workspace):
        waits.extend([1] * (workspace._newer == "device"))
        fetch(workspace)

    monkeypatch.setattr(OpenCLWorkspace, "_fetch_registers", fetching)
    return waits


@pytest.mark.validation
def test_nests_step_without_the_host(monkeypatch):
    """The nests start asleep. The members' waves differ, and so do the steps that they need."""
    hump = "0.05*maximum(0, 1 - 60*((x - 0.15)**2 + (y - 0.4)**2))"
    wave = {"surface": {"value": hump, "scale": {"values": [0.1, 1, 3]}}}
    output = {"gauge_every": 0.05, "gauges": {"bay": [0.6, 0.4]}}
    case = shore(OCEAN, VOLUMES, end=2.0, initial=wave, output=output, members=3)
    monkeypatch.setattr("lugen.ensemble.stepper.TURN", 10.0)  # as on a fast device
    waits = counting_waits(monkeypatch)
    result, expected = (lugen.run(case, backend=backend) for backend in ("opencl", "c"))
    for name in ("steps", "bay.steps", "cove.steps", "spit.steps"):
        assert (result[name] == expected[name]).all()
    assert len(np.unique(result["cove.steps"])) > 1
    for name in ("depth", "cove.depth", "spit.max_depth", "gauge_surface"):
        assert distance(result[name], expected[name].values) < 1e-9
    assert len(waits) < result.steps.min()
