"""The cost of one step of shallow water."""

import importlib
import os
import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from lugen.backends.c import CWorkspace
from lugen.backends.devices import is_gpu, list_devices, supports
from lugen.errors import UnavailableError

from ..findings import Findings
from ..studies import example
from .timing import ONE_THREAD, Contestant, Peers, Steps, column, on_the_peers_core, race, timed

FLAT_BED = """
from sympy import sqrt
from lugen.specs import Law

class FlatBed(Law):
    fields = {"h": "m", "hu": "m2 s-1", "hv": "m2 s-1"}
    def velocity(self, V): return V.hu / V.h, V.hv / V.h
    def flux(self, V, axis): return [9.81 * V.h**2 / 2 if n == 1 + axis else 0 for n in range(3)]
    def wave_speed(self, V): return sqrt(9.81 * V.h)
"""


def numpy_reference(cells: int) -> Contestant | None:
    """The reference is part of the tests, so it is found only from a checkout's root."""
    try:
        reference = importlib.import_module("tests.reference.shallow_water")
    except ImportError:
        return None
    U = np.zeros((3, cells, cells))
    U[0] = 0.1 + 0.1 * (np.indices(U[0].shape).max(axis=0) < cells / 4)
    model = reference.ShallowWater(0 * U[0], (1 / cells, 1 / cells), U)
    return lambda: timed(lambda: model.step("two_step", U, model.longest_step(U, None, 0.9), 0))


def shallow_water_steps(found: Findings, peers: Peers) -> None:
    similar, coherent = {"kind": "self_similar"}, {"kind": "coherent"}
    cases = {
        "first": column(160, 1),
        "first, self_similar": column(160, 1, noise=similar),
        "second": column(160),
        "self_similar": column(160, noise=similar),
        "coherent": column(160, noise=coherent),
        "coherent, every step": column(160, noise={**coherent, "refresh": 1}),
        "float32": column(160, scheme_precision="float32"),
    }
    others = {"numpy": numpy_reference(160), "pyclaw": peers.start("pyclaw_column", 160)}
    with on_the_peers_core():
        t = race({**{name: Steps(case) for name, case in cases.items()}, **others}, 40)
    for order in ("first", "second"):
        found.add(f"a step of {order} order at 160²", 1e9 * t[order] / 160**2, "ns a cell")
    for name, label, low in (
        ("numpy", "the NumPy reference", 15),
        ("pyclaw", "PyClaw, in cell-steps a second", 8),
    ):
        if name in t:
            found.add(f"first order: speed over {label}", t[name] / t["first"], low=low)
    found.add(
        "first order: self_similar noise over none", t["first, self_similar"] / t["first"], high=5
    )
    found.add("second order: self_similar noise over none", t["self_similar"] / t["second"], high=3)
    found.add("second order: coherent noise over none", t["coherent"] / t["second"], high=1.5)
    found.add(
        "second order: coherent noise with `refresh = 1` over none",
        t["coherent, every step"] / t["second"],
    )
    found.add("speed of float32 over float64", t["second"] / t["float32"], low=1.7)
    t = race(
        {
            "160": Steps(column(160)),
            "2048": Steps(column(2048)),
            "one": Steps(column(1024)),
            "two": Steps(column(1024), threads=2),
        },
        12,
    )
    found.add(
        "time for a cell at 2048² over that at 160²",
        t["2048"] / t["160"] * (160 / 2048) ** 2,
        high=1.5,
    )
    found.add("one member at 1024²: speed of two threads over one", t["one"] / t["two"], low=1.7)
    large = Steps(column(1024, noise=coherent))
    assert isinstance(large.workspace, CWorkspace)
    held = sum(stored.nbytes for stored in large.workspace.held.values())
    found.add(
        "memory of a running member with coherent noise, 1024²",
        held / 1024**2,
        "bytes a cell",
        high=300,
    )


def dry_land(found: Findings, peers: Peers) -> None:
    """Water in a tenth of the cells, behind steep banks."""
    shapes = {
        "a round pond": "hypot(x - 0.5, y - 0.5) < 0.1784",
        "a river along x": "abs(y - 0.5) < 0.05",
        "a river along y": "abs(x - 0.5) < 0.05",
        "a diagonal river": "abs(x - y) < 0.0513",
        "a winding river": "abs(y - 0.5 - 0.25*sin(4*pi*x)) < 0.05",
    }
    rows: list[list[object]] = [[name] for name in shapes]
    for scheme in ({"order": 2}, {"order": 1, "space": "staggered"}):
        steps = {
            name: Steps(
                column(
                    512,
                    scheme=scheme,
                    boundaries={},
                    initial={"surface": "0.1 + 0.01*sin(20*x + 10*y)"},
                    physics_bed=f"1 - ({wet})",
                    noise={"kind": "coherent"},
                )
            )
            for name, wet in {"all": "x > -1", **shapes}.items()
        }
        t = race(steps, 7)
        for row, name in zip(rows, shapes, strict=True):
            row.append(t["all"] / t[name])
    for row, name in zip(rows, shapes, strict=True):
        row.append(f"{steps[name].share_awake():.0%}")
    headings = ["speed over a grid that is all wet", "finite volumes", "staggered", "tiles awake"]
    found.table(headings, rows)


FIRST_RUN = """
model = "flat_bed.py"
grid = { x = [0, 1], y = [0, 1], cells = [32, 32] }
initial = { h = "0.1 + 0.1*(x < 0.25)" }
run = { end = 0.1 }
"""


def own_law(found: Findings, peers: Peers) -> None:
    with tempfile.TemporaryDirectory() as folder:
        (spec := Path(folder, "flat_bed.py")).write_text(FLAT_BED)
        command = [sys.executable, "-m", "lugen", "generate", str(spec), "-o", folder]
        found.add(
            "generating all kernels of flat-bed shallow water as a user's law",
            timed(lambda: subprocess.run(command, check=True, capture_output=True)),
            "s",
            high=30,
        )
        (case := Path(folder, "flat_bed.toml")).write_text(FIRST_RUN)
        command = [sys.executable, "-m", "lugen", "run", str(case), "-o", f"{folder}/out.nc"]
        cold = os.environ | {"LUGEN_CACHE": f"{folder}/cache"}
        seconds = timed(lambda: subprocess.run(command, check=True, capture_output=True, env=cold))
        found.add("a first run of that law, from an empty cache", seconds, "s")
        t = race(
            {
                "own": Steps(
                    column(160, 1, model=spec, initial={"h": "0.1 + 0.1*(maximum(x, y) < 0.25)"})
                ),
                "built-in": Steps(column(160, 1)),
            }
        )
    found.add(
        "speed of that law's step / the built-in first-order step's",
        t["built-in"] / t["own"],
        low=0.8,
    )


def devices(found: Findings, peers: Peers) -> None:
    """Each OpenCL device against the C backend. A CPU device gets one thread, as C does."""
    os.environ.update(ONE_THREAD)
    if not list_devices():
        found.note("OpenCL", "no device")
    for number, device in enumerate(list_devices()):
        name = f"GPU {device.name}" if is_gpu(device) else "CPU"
        name += f", {' '.join(device.platform.version.split()[2:4])}"
        try:
            against_c(found, name, number, device)
        except UnavailableError as error:
            print(f"{name} is left out: {error}", file=sys.stderr)


def against_c(found: Findings, name: str, number: int, device: Any) -> None:
    gpu, precision = is_gpu(device), "float64" if supports(device, "float64") else "float32"
    noises = {"without noise": None, "with coherent noise": {"kind": "coherent"}}
    cases = {
        f"{label}, {cells}²": column(cells, noise=noises[label], scheme_precision=precision)
        for label, cells in product(noises, (1024, 2048) if gpu else (160, 512))
    }
    cases["Chile with linear tiles"] = example("chile2010", {"scheme.precision": precision})
    for label, case in cases.items():
        t = race({"c": Steps(case), "opencl": Steps(case, "opencl", device=str(number))}, 12)
        what = f"{name}, {precision}, {label}: time over C's"
        found.add(what, t["opencl"] / t["c"], high=None if gpu else 2)
