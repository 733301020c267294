"""Other compilers, a cache that cannot be trusted, a device that fails, and little memory."""

import os
import re
import shutil
import subprocess
import sys
import tracemalloc

import pytest

import lugen
from lugen import memory
from lugen.backends.compiler import Compiler
from lugen.ensemble import spec_cache
from lugen.examples.studies import example

from .conftest import require
from .helpers import ROOT, basin, cli

SOURCE = "int answer(void) { return 42; }"


@pytest.fixture
def clang():
    require(shutil.which("clang-19"), "clang-19")
    return "clang-19"


def overflowing(model):
    small = {"noise": None, "run.members": 1, "scheme.precision": "float32", "output": {}}
    if model == "qg":
        return example(
            "qg_double_gyre",
            {**small, "grid.cells": [16, 20], "physics.wind_stress": 1e29, "run.end": 1e5},
        )
    if model == "sqg":
        changes = {
            "grid.cells": [8, 8],
            "initial.buoyancy": "1e23*sin(x/2e5)*sin(y/1e5)",
            "run.end": 1e-22,
        }
        return example("sqg_vortices", {**small, **changes, "physics.hyperviscosity": 0})
    return basin(
        initial={"depth": "1e25*(1 + (x < 0.5))"}, end=1e-13, scheme={"precision": "float32"}
    )


@pytest.mark.parametrize("model", ["qg", "sqg", "shallow_water"])
@pytest.mark.parametrize(
    "compiler", ["default", "clang", pytest.param("opencl", marks=pytest.mark.validation)]
)
def test_an_overflow_fails_the_member_whatever_the_compiler(model, compiler, request, monkeypatch):
    if compiler == "clang":
        monkeypatch.setenv("CC", request.getfixturevalue("clang"))
    if compiler == "opencl":
        request.getfixturevalue("device")
    with pytest.warns(UserWarning, match="member 0 failed"):
        assert (
            lugen.run(overflowing(model), backend="opencl" if compiler == "opencl" else "c").status
            != 0
        )


@pytest.mark.validation
@pytest.mark.parametrize("width", [1, 8])
def test_clang_keeps_the_test_for_nan_in_opencl(clang, tmp_path, width):
    """PoCL's own compiler is older.

    Folded away, the test would leave no trace of the exponent's mask.
    """
    from lugen.backends.library import built_in

    (tmp_path / "kernel.cl").write_text(built_in().source("opencl", "float32", "sqg_update0"))
    shape = f"-DWIDTH={width} -DLANES=1 -DROWS=1 -DIN_ORDER=0 -DOF_A_CLASS=0"
    options = f"-O3 -S -emit-llvm -cl-finite-math-only -w {shape} -o -".split()
    built = subprocess.run(
        [clang, *options, tmp_path / "kernel.cl"], capture_output=True, text=True, check=True
    )
    assert re.search(f"{0x7F800000}|-{0x7F800001}", built.stdout)  # the mask, or its complement


@pytest.mark.validation
def test_a_spec_generates_where_only_clang_is_installed(clang, tmp_path):
    (tools := tmp_path / "bin").mkdir()
    for name in (clang, "ld"):
        (tools / name).symlink_to(shutil.which(name))
    settings = {"PATH": str(tools), "CC": "", "LUGEN_CACHE": str(tmp_path / "cache")}
    done = cli(
        "run", ROOT / "examples/own_equations/burgers.toml", "-o", tmp_path / "out.nc", env=settings
    )
    assert done.returncode == 0 and "clang" in done.stderr, done.stderr


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("LUGEN_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_a_probe_that_fails_on_a_full_disk_is_not_remembered(cache, tmp_path):
    (wrapper := tmp_path / "cc").write_text(
        f'#!/bin/sh\nif [ -e {tmp_path}/full ] && [ "$1" != --version ]; '
        'then echo "No space left" >&2; exit 1; fi\n'
        'exec cc "$@"\n'
    )
    wrapper.chmod(0o755)
    (tmp_path / "full").touch()
    with (
        pytest.warns(UserWarning, match="could not be tried"),
        pytest.raises(lugen.InputError, match="No space left"),
    ):
        Compiler(str(wrapper)).load(SOURCE)
    (tmp_path / "full").unlink()
    assert "-fopenmp-simd" in Compiler(str(wrapper)).flags
    assert not Compiler(str(wrapper)).accepts("-fno-such-flag")
    (tmp_path / "full").touch()
    assert Compiler(str(wrapper)).accepts("-fopenmp-simd")  # from the cache


def test_a_half_written_library_is_built_again(cache):
    code = (
        "from lugen.backends.compiler import find_compiler; "
        f"assert find_compiler().load({SOURCE!r}).answer() == 42"
    )
    for _ in range(2):
        assert os.spawnv(os.P_WAIT, sys.executable, [sys.executable, "-c", code]) == 0
        (library,) = cache.glob("kernels/*.so")
        os.truncate(library, 5000)


def described(spec):
    return spec_cache._Generator().read("scheme.time", spec)


def test_a_cache_that_cannot_be_written_costs_only_time(cache, tmp_path):
    cache.write_text("a file in the folder's place, which stops root too")
    (spec := tmp_path / "own.py").write_text(
        "from lugen.specs import Scheme\ns = Scheme(lambda U, S: S(U), 1)"
    )
    with pytest.warns(UserWarning, match="cannot write to the cache"):
        assert Compiler("cc").load(SOURCE).answer() == 42
    with pytest.warns(UserWarning, match="cannot write to the cache"):
        assert (described(spec) / "manifest.json").exists()


def test_a_damaged_folder_of_generated_kernels_is_not_used(cache, tmp_path):
    (spec := tmp_path / "own.py").write_text(
        "from lugen.specs import Scheme\ns = Scheme(lambda U, S: S(U), 1)"
    )
    first = described(spec)
    assert described(spec) == first
    (first / "manifest.json").write_text("{}")
    assert described(spec) != first


def test_a_device_that_fails_in_a_run_is_named(device, monkeypatch):
    import pyopencl as cl

    enqueue = cl.enqueue_nd_range_kernel
    monkeypatch.setattr(
        cl,
        "enqueue_nd_range_kernel",
        lambda queue, kernel, size, _: enqueue(queue, kernel, size, (7, 7, 7)),
    )
    with pytest.raises(
        lugen.RunError, match=r"the OpenCL device .* failed: .*INVALID_WORK.*--backend c"
    ):
        lugen.run(basin(), backend="opencl")


@pytest.mark.parametrize(
    ("line", "folder", "limit", "held"),
    [
        ("0::/slurm/job_7/step_0", "", "memory.max", "anon"),
        ("4:memory:/slurm/job_7/step_0", "memory", "memory.limit_in_bytes", "total_rss"),
    ],
    ids=["version 2", "version 1"],
)
def test_the_limit_of_the_processs_own_cgroup_counts(
    tmp_path, monkeypatch, line, folder, limit, held
):
    (job := tmp_path / folder / "slurm/job_7").joinpath("step_0").mkdir(parents=True)
    (job / "step_0" / limit).write_text("max\n")
    (job / limit).write_text("3000000\n")
    (job / "memory.stat").write_text(f"file 900000\n{held} 1000000\n")
    (tmp_path / "own").write_text(f"7:cpu,cpuacct:/elsewhere\n{line}\n")
    monkeypatch.setattr(memory, "OWN_CGROUPS", tmp_path / "own")
    monkeypatch.setattr(memory, "CGROUPS", tmp_path)
    assert memory.available() == 2_000_000
    with pytest.raises(lugen.InputError, match="GiB of memory"):
        lugen.run(basin((200, 200)))


def peak_bytes(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_a_state_beyond_the_limit_is_refused_before_anything_is_allocated(monkeypatch):
    monkeypatch.setattr(memory, "available", lambda: 2**40)

    def refused():
        with pytest.raises(lugen.InputError, match="the limit is 2 GiB"):
            lugen.run(basin((5600, 5600), noise={"kind": "coherent"}))

    assert peak_bytes(refused) < 5e7


def test_scoring_many_times_takes_memory_in_proportion():
    from lugen.analysis import score

    result, found = lugen.run(basin((4, 3), output={"every": 0.1 / 6000})), {}
    assert peak_bytes(lambda: found.update(score(result, result))) < 5e7
    assert found["samples"] == 6000 * 12 and found["rmse"] < 1e-15
