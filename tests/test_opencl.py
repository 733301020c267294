"""What a CPU device can hide: the code that a GPU runs, races, bounds, and traffic to the host."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pyopencl as cl
import pytest

import lugen
from lugen.analysis.results import field
from lugen.backends import bands, devices, opencl, opencl_workspace, transforms
from lugen.ensemble import backend_choice
from lugen.ensemble.experiment import Experiment

from .conftest import require
from .helpers import ROOT, basin, distance
from .nests import OCEAN, STAGGERED, VOLUMES, nest
from .test_ensemble import CASES
from .test_idle_cells import step_every_cell
from .test_kernels import COMPARISONS, comparison

pytestmark = pytest.mark.usefixtures("device")
RUSTICL = Path("/etc/OpenCL/vendors/rusticl.icd")
TWO_NESTS = {"a": (0.25, 0.75), "b": (0.75, 1.5)}


def test_the_gpu_layout_gives_the_same_run(monkeypatch):
    case = basin((150, 7), members=2, end=0.02)
    expected = lugen.run(case, backend="c").depth.values
    for module in (devices, opencl):
        monkeypatch.setattr(module, "is_gpu", lambda device: True)
    result = lugen.run(case, backend="opencl")
    assert result.backend == "opencl" and distance(result.depth, expected) < 1e-13


FOR_A_GPU = {
    "a law of one's own": lambda: lugen.Case.from_toml(
        ROOT / "examples/own_equations/tracer.toml"
    ).updated({"grid.cells": [37, 26], "run.members": 2, "noise": None}),
    "a channel": lambda: basin((50, 1)),
    "tiles that wake": lambda: basin((70, 50), end=0.4, initial={"depth": "0.1*(x + y < 0.3)"}),
    "staggered tiles that wake": lambda: basin(
        (64, 48), end=0.4, initial={"depth": "0.1*(x + y < 0.3)"}, scheme={"space": "staggered"}
    ),
}


@pytest.mark.validation
@pytest.mark.parametrize("name", FOR_A_GPU)
def test_fused_kernels_give_the_same_run(name, monkeypatch):
    monkeypatch.setattr(opencl, "is_gpu", lambda device: True)
    result, expected = (lugen.run(FOR_A_GPU[name](), backend=b) for b in ("opencl", "c"))
    assert distance(field(result), field(expected).values) < 1e-7


@pytest.mark.validation
@pytest.mark.parametrize("name", ["two_step-2-river-and-sea", "staggered-2-sphere-weather", "wet"])
def test_a_sweep_in_bands_gives_the_same_run(name, monkeypatch):
    wet = {"initial": {"depth": "0.1 + 0.02*sin(9*x*y)"}, "noise": {"kind": "self_similar"}}
    case = basin((21, 17), members=2, **wet) if name == "wet" else comparison(name)[0]
    step_every_cell(monkeypatch)
    expected, cuts, cut = lugen.run(case, backend="opencl"), [], bands.Bands.cut
    monkeypatch.setattr(bands, "FEWEST_CELLS", 0)
    monkeypatch.setattr(opencl, "Bands", lambda rows: bands.Bands(3))
    monkeypatch.setattr(bands.Bands, "cut", lambda *given: cuts.append(1) or cut(*given))
    assert distance(lugen.run(case, backend="opencl").depth, expected.depth.values) < 1e-13 and cuts


@pytest.mark.parametrize("name", ["coherent", "sqg", "qg"])
@pytest.mark.validation
def test_no_field_crosses_to_the_host_between_outputs(name, monkeypatch):
    require(name == "coherent" or transforms.device_library(), "pyvkfft")
    copy, fields = cl.enqueue_copy, []

    def watched(queue, target, source):
        host = target if isinstance(source, cl.Buffer) else source
        fields[-1] += host.ndim > 2  # registers are (member, number)
        return copy(queue, target, source)

    monkeypatch.setattr(cl, "enqueue_copy", watched)
    case, steps = CASES[name]().updated({"output": {}, "run.members": 2}), []
    for factor in (1, 3):
        fields.append(0)
        steps.append(
            lugen.run(
                case.updated({"run.end": factor * case.run.end}), backend="opencl"
            ).steps.sum()
        )
    assert steps[1] > 2 * steps[0] and fields[0] == fields[1] > 0


def in_a_process(function, settings):
    code = f"from tests.test_opencl import {function}; {function}()"
    done = subprocess.run(
        [sys.executable, "-W", "ignore", "-c", code],
        cwd=ROOT,
        env=os.environ | settings,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done


def under_oclgrind():
    """Runs in a process whose only device is the simulator."""
    opencl.device_library = opencl_workspace.device_library = lambda: None
    opencl.GPU_LANES = opencl.FUSED_LANES = 4
    for as_gpu, names in (
        (True, COMPARISONS),
        (False, ["ssprk3-2-forced-friction", "sqg-heun-spectral", "qg-1"]),
    ):
        opencl.is_gpu = lambda device, as_gpu=as_gpu: as_gpu
        opencl.OpenCLBackend.cpu_width = 4
        for name in names:
            case, expected = comparison(name)
            smaller = {
                "run.end": case.scheme.dt or case.run.end / expected["steps"],  # about one step
                "run.members": 1 + (name == "two_step-1"),
                "noise.inversion_tolerance": 0.01,
            }
            case = case.updated(
                {
                    key: value
                    for key, value in smaller.items()
                    if (case.model == "qg" and case.noise) or "run" in key
                }
            )
            simulated, compiled = (
                lugen.run(case, backend=b, device=d)
                for b, d in (("opencl", "oclgrind"), ("c", None))
            )
            assert distance(field(simulated), field(compiled).values) < 1e-11, name
            print(name, flush=True)
    opencl.is_gpu = lambda device: True
    for parent, inner in (({"order": 1}, STAGGERED), (OCEAN, VOLUMES | {"order": 1})):
        nests = [nest(name, x, (0, 0.5), 2, scheme=inner) for name, x in TWO_NESTS.items()]
        case = basin((6, 4), end=0.01, scheme=parent, nests=nests)
        simulated, compiled = (
            lugen.run(case, backend="opencl", device="oclgrind"),
            lugen.run(case, backend="c"),
        )
        assert distance(simulated["a.depth"], compiled["a.depth"].values) < 1e-11


@pytest.mark.validation
def test_oclgrind_finds_no_race_and_no_access_out_of_bounds(tmp_path):
    require(shutil.which("oclgrind"), "oclgrind")
    library = subprocess.run(
        ["dpkg", "-L", "oclgrind"], capture_output=True, text=True
    ).stdout.split()
    (tmp_path / "oclgrind.icd").write_text(
        next(path for path in library if path.endswith("rt-icd.so"))
    )
    settings = {
        "OCL_ICD_VENDORS": str(tmp_path),
        "OCLGRIND_DATA_RACES": "1",
        "OCLGRIND_UNIFORM_WRITES": "1",
        "OCLGRIND_LOG": str(tmp_path / "log"),
        "PYOPENCL_NO_CACHE": "1",
    }
    assert not in_a_process("under_oclgrind", settings).stderr
    assert (tmp_path / "log").read_text() == ""


def test_auto_says_why_it_passes_over_a_gpu(monkeypatch, capsys):
    monkeypatch.setattr(devices, "is_gpu", lambda device: True)
    monkeypatch.setattr(devices, "supports", lambda device, precision: precision == "float32")
    assert lugen.run(basin(end=0.01), progress=True).backend == "c"
    assert "is passed over, as it has no float64" in capsys.readouterr().err


def on_rusticl():
    """Runs in a process whose GPU is Mesa's. It builds slowly, so a few cases stand for all."""
    for name in (
        "two_step-2-river-and-sea",
        "staggered-1-coherent-quake",
        "staggered-2-sphere-weather",
    ):
        case = comparison(name)[0].updated({"scheme.precision": "float32"})
        result, expected = lugen.run(case, device="rusticl"), lugen.run(case, backend="c")
        assert distance(result.depth, expected.depth.values) < 1e-5, name
    backend_choice.NOT_WORTH_A_BUILD = 0
    runner = backend_choice.runner_for(Experiment(case), "auto", None, None)
    assert "times the speed of C" in runner.notes[-1]


@pytest.mark.validation
def test_a_second_opencl_takes_the_code_of_a_gpu(tmp_path):
    require(RUSTICL.is_file(), "Mesa's rusticl")
    shutil.copy(RUSTICL, tmp_path)
    settings = {
        "OCL_ICD_VENDORS": str(tmp_path),
        "LP_CL": "1",
        "RUSTICL_ENABLE": "llvmpipe,swrast",
        "RUSTICL_DEVICE_TYPE": "gpu",
    }
    in_a_process("on_rusticl", settings)
