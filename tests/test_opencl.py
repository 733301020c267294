"""What a CPU device can hide: the code that a GPU runs, races, bounds, and traffic to the host."""

import os
import shutil
import subprocess
import sys

import pyopencl as cl
import pytest

import lugen
from lugen.analysis.results import field
from lugen.backends import devices, opencl, transforms

from .conftest import require
from .helpers import ROOT, basin, distance
from .nests import OCEAN, STAGGERED, VOLUMES, nest
from .test_ensemble import CASES
from .test_kernels import COMPARISONS, comparison

pytestmark = pytest.mark.usefixtures("device")
TWO_NESTS = {"a": (0.25, 0.75), "b": (0.75, 1.5)}


def test_the_gpu_layout_gives_the_same_run(monkeypatch):
    case = basin((150, 7), members=2, end=0.02)
    expected = lugen.run(case, backend="c").depth.values
    for module in (devices, opencl):
        monkeypatch.setattr(module, "is_gpu", lambda device: True)
    result = lugen.run(case)
    assert result.backend == "opencl" and distance(result.depth, expected) < 1e-13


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


def under_oclgrind():
    """Runs in a process whose only device is the simulator."""
    opencl.device_library = lambda: None
    opencl.GPU_LANES = 4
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
    code = "from tests.test_opencl import under_oclgrind; under_oclgrind()"
    done = subprocess.run(
        [sys.executable, "-W", "ignore", "-c", code],
        cwd=ROOT,
        env=os.environ | settings,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0 and not done.stderr, done.stdout + done.stderr
    assert (tmp_path / "log").read_text() == ""
