"""What can be told of the code for a GPU without one. None of it is a time."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

import lugen
from lugen.backends import open_backend
from lugen.backends.devices import list_devices
from lugen.backends.fusion import Fused
from lugen.backends.launch_tables import Single
from lugen.backends.opencl import FUSED_LANES, GPU_LANES, OPTIONS, OpenCLBackend
from lugen.backends.program import TILE, Transform
from lugen.ensemble.experiment import Experiment

from ..findings import Findings
from ..studies import example
from .timing import Peers, column

CELLS = 1024
# OpenCL's own functions, as those of clang, which then needs no vendor's library.
BUILT_INS = """
#define as_int(a) __builtin_astype(a, int)
#define as_long(a) __builtin_astype(a, long)
#define as_float(a) __builtin_astype(a, float)
#define as_double(a) __builtin_astype(a, double)
#define rotate __builtin_rotateleft32
#define sqrt __builtin_elementwise_sqrt
#define ceil __builtin_elementwise_ceil
#define floor __builtin_elementwise_floor
#define get_global_id(n) get_group_id(n)
#ifdef __AMDGCN__
#define get_local_id(n) __builtin_amdgcn_workitem_id_x()
#define get_group_id(n) (n == 1 ? __builtin_amdgcn_workgroup_id_y() : __builtin_amdgcn_workgroup_id_z())
#define barrier(fences) (__builtin_amdgcn_fence(__ATOMIC_SEQ_CST, "workgroup"), __builtin_amdgcn_s_barrier())
#else
#define get_local_id(n) __nvvm_read_ptx_sreg_tid_x()
#define get_group_id(n) (n == 1 ? __nvvm_read_ptx_sreg_ctaid_y() : __nvvm_read_ptx_sreg_ctaid_z())
#define barrier(fences) __syncthreads()
#endif
"""  # noqa: E501


def cases(precision: str) -> dict[str, lugen.Case]:
    common: dict[str, Any] = {"scheme_precision": precision, "physics_manning": 0.01}
    staggered = {"scheme_space": "staggered", **common}
    return {
        "finite volumes, order 2": column(CELLS, **common),
        "finite volumes, order 2, coherent noise": column(
            CELLS, noise={"kind": "coherent"}, **common
        ),
        "staggered, order 1": column(CELLS, 1, **staggered),
        "staggered, order 2": column(CELLS, 2, **staggered),
        "Chile 2010": example("chile2010", {"scheme.precision": precision}),
    }


def as_for_a_gpu(case: lugen.Case) -> tuple[OpenCLBackend, list[Any]]:
    experiment = Experiment(case)
    backend = open_backend("opencl", None, experiment.library, case.scheme.precision)
    assert isinstance(backend, OpenCLBackend)
    backend.as_gpu = True
    return backend, list(experiment.model.attempt)


def values_moved(backend: OpenCLBackend, kernel: Fused | Single, refresh: int) -> float:
    """A plane counts once if read and once if written, with the cells around each block."""
    launches, width = (
        (kernel.launches, kernel.width) if isinstance(kernel, Fused) else ([kernel.launch], None)
    )
    moved: dict[tuple[Any, ...], float] = {}
    for launch in launches:
        south, north, west, east = launch.box
        cells = (north - south) * (east - west) / (refresh if launch.when == "renew" else 1)
        if launch.kernel == "halo":
            array = backend.fuser.views(launch)["values"].array
            moved[launch.kernel, array] = (
                2 * launch.arguments["planes"] * (cells - array.rows * array.columns)
            )
        if width:
            cells *= (1 + sum(launch.extra_rows) / TILE[0]) * (
                1 + sum(launch.extra_columns) / width
            )
        views = backend.fuser.views(launch)
        for way, name, plane in re.findall(
            r"(LOAD|STORE)\((\w+), ([^,]+),", backend.fuser.body(launch)
        ):
            view = views[name]
            if view.array.rows > 1 and not (width and view.array.scope == "scratch"):
                key = way, view, plane
                moved[key] = max(moved.get(key, 0), cells)
    return sum(moved.values())


def gpu_steps(found: Findings, peers: Peers) -> None:
    if not list_devices():
        found.note("OpenCL", "no device")
        return
    examples = {
        "the harbour": example(
            "harbour",
            {"noise.amplitude": 1.0, "multifidelity": None, "scheme.precision": "float64"},
        ),
        "the double gyre of QG": example("qg_double_gyre"),
    }
    rows = []
    for name, case in (cases("float64") | examples).items():
        backend, attempt = as_for_a_gpu(case)
        kernels, refresh = backend.kernels(attempt), getattr(case.noise, "refresh", None) or 4
        waits = sum(not (backend.is_native(one) or isinstance(one, Transform)) for one in attempt)
        values = sum(values_moved(backend, kernel, refresh) for kernel in kernels)
        rows.append([name, len(kernels), waits, round(8 * values / np.prod(case.grid.cells))])
    found.table(["a step in float64", "launches", "waits for the host", "bytes a cell"], rows)


def compiled(clang: str, source: str, lanes: int) -> dict[str, tuple[int, int]]:
    """The registers of a work item and the bytes that are spilled, for each target."""

    def output(*command: object) -> str:
        done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=True)
        return done.stdout + done.stderr

    def number(pattern: str, text: str) -> int:
        return max(map(int, re.findall(pattern, text)))

    with tempfile.TemporaryDirectory() as folder:
        path, ptx = Path(folder, "kernel.cl"), Path(folder, "kernel.ptx")
        path.write_text(BUILT_INS + source, encoding="utf-8")
        sizes = f"-DLANES={lanes}", "-DWIDTH=1", "-DROWS=1", "-DIN_ORDER=0", "-DOF_A_CLASS=0"
        command = clang, "-O3", "-S", "-cl-std=CL1.2", "-nogpulib", *OPTIONS, *sizes, path
        text = output(*command, "--target=amdgcn-amd-amdhsa", "-mcpu=gfx90a", "-o", "-")
        used = {"gfx90a": (number(r"; NumVgprs: (\d+)", text), number(r"ScratchSize: (\d+)", text))}
        if ptxas := shutil.which("ptxas"):
            output(*command, "--target=nvptx64-nvidia-nvcl", "-march=sm_80", "-o", ptx)
            text = output(ptxas, "-v", "-arch=sm_80", ptx, "-o", Path(folder, "kernel.cubin"))
            used["sm_80"] = number(r"Used (\d+) reg", text), number(r"(\d+) bytes spill st", text)
    return used


def gpu_registers(found: Findings, peers: Peers) -> None:
    """The registers of each kernel that steps the whole grid."""
    clang = next(filter(shutil.which, ("clang", *(f"clang-{n}" for n in range(30, 17, -1)))), None)
    if not clang or not list_devices():
        found.note("registers", "they need clang 18 or later, and an OpenCL device")
        return
    results = {}
    for case in cases("float32").values():
        backend, attempt = as_for_a_gpu(case)
        for kernel in backend.kernels(attempt):
            if isinstance(kernel, Fused) and kernel.width:
                faces = [one.kernel for one in kernel.launches if "faces_x" in one.kernel]
                name = " to ".join([*faces[:1], kernel.launches[-1].kernel])
                results[name] = compiled(clang, kernel.source, FUSED_LANES)
            elif isinstance(kernel, Fused) and "step_limit" in (name := kernel.launches[-1].kernel):
                results[f"{name}, in its group"] = compiled(clang, kernel.source, GPU_LANES)
            elif not isinstance(kernel, Fused) and "step_limit" in (name := kernel.launch.kernel):
                results[name] = compiled(
                    clang, backend.library.source("opencl", "float32", name), GPU_LANES
                )
    targets = next(iter(results.values()))
    headings = [
        f"{what} on {target}" for target in targets for what in ("registers", "bytes spilled")
    ]
    rows = [[name, *np.ravel([*used.values()]).tolist()] for name, used in results.items()]
    found.table(["kernel in float32", *headings], rows, is_detail=True)
