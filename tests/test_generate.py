import os
import shutil
import subprocess
import sys

import pytest

from lugen.codegen import generate
from lugen.errors import InputError

from .helpers import ROOT

SOME = """
from pathlib import Path
from lugen.codegen import generate, kernels, planning
from lugen.specs.catalogue import FAMILIES
steps = (
    FAMILIES["finite_volume"].step("two_step", 2, noisy=True),
    FAMILIES["finite_volume"].step("two_step", 2, noisy=False, flux="hllc"),
    FAMILIES["qg"].step("heun", "perturbed_points"),
)
chosen = [k for step in steps for k in planning.kernels_of(step)]
chosen = [k for k in chosen if k.name.startswith(("sw_faces_x", "sgp_", "clock"))]
files = {n: t for k in chosen for n, t in kernels.build(k, kernels.Earlier()).texts.items()}
assert len(files) > 10
assert all(Path("generated", n).read_text() == t for n, t in files.items())
"""


@pytest.mark.validation
def test_generation_does_not_depend_on_the_hash_seed():
    subprocess.run(
        [sys.executable, "-c", SOME],
        cwd=ROOT,
        env={**os.environ, "PYTHONHASHSEED": "4711"},
        check=True,
    )


def test_drift_is_found_and_mended(tmp_path):
    folder = shutil.copytree(
        ROOT / "generated", tmp_path / "generated", ignore=shutil.ignore_patterns("__*")
    )
    files = {path.relative_to(folder).as_posix(): path.read_text() for path in folder.rglob("*.*")}
    assert generate.drift(files, folder) == []
    (folder / "c/float64/halo.c").write_text(files["c/float64/halo.c"] + " ")
    (folder / "opencl/float32/sw_update0.cl").rename(folder / "opencl/float32/old.cl")
    assert generate.write(files, folder) == [
        "c/float64/halo.c",
        "opencl/float32/old.cl",
        "opencl/float32/sw_update0.cl",
    ]
    assert generate.drift(files, folder) == []
    (folder / "c/float64/mine.c").write_text("int mine;")
    with pytest.raises(InputError, match="not written by lugen"):
        generate.write(files, folder)


@pytest.mark.parametrize("name", ["water_column", "levee"])
def test_a_run_imports_neither_sympy_nor_devito(name):
    code = (
        "import sys, lugen; "
        f"case = lugen.Case.from_toml('examples/{name}.toml'); "
        "lugen.run(case.updated({'run.members': "
        "1, 'run.end': 0.01}))"
    )
    subprocess.run(
        [sys.executable, "-c", code + "; assert not {'sympy', 'devito'} & set(sys.modules)"],
        cwd=ROOT,
        check=True,
    )
