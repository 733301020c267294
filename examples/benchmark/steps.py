"""The cost of one step."""

import importlib
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from lugen.backends.c import CWorkspace
from lugen.backends.devices import is_gpu, list_devices, supports
from lugen.backends.program import Transform
from lugen.backends.transforms import host_library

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
    """It is part of the tests, so it is found only from a checkout's root."""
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
        "pond": column(
            160,
            boundaries={},
            initial={"surface": 0.1},
            physics_bed="3*((x - 0.5)**2 + (y - 0.5)**2)",
        ),
        "float32": column(160, scheme_precision="float32"),
    }
    others = {"numpy": numpy_reference(160), "pyclaw": peers.start("pyclaw_column", 160)}
    with on_the_peers_core():
        t = race({**{name: Steps(case) for name, case in cases.items()}, **others}, 40)
    found.add(
        "a step at 160², first and second order",
        1e9 * np.array([t["first"], t["second"]]) / 160**2,
        "ns a cell",
    )
    for name, label, low in (
        ("numpy", "the NumPy reference", 15),
        ("pyclaw", "PyClaw, in cell-steps a second", 8),
    ):
        if name in t:
            found.add(f"first order: speed over {label}", t[name] / t["first"], low=low)
    found.add(
        "first order: self_similar noise over none", t["first, self_similar"] / t["first"], high=5
    )
    found.add(
        "second order: self_similar noise over none", t["self_similar"] / t["second"], high=2.5
    )
    found.add("second order: coherent noise over none", t["coherent"] / t["second"], high=1.5)
    found.add("the same with `refresh = 1`", t["coherent, every step"] / t["second"])
    found.add("speed with nine tenths of the cells dry, over none", t["second"] / t["pond"])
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


def bare_transforms(steps: Steps) -> Contestant:
    program = steps.workspace.compile(
        [op for op in steps.experiment.model.attempt if isinstance(op, Transform)]
    )

    def turn() -> float:
        seconds = 0.0
        # As many as in a turn of `steps`, or the shorter turn would be the luckier.
        for _ in range(steps.count):
            steps.stepper.attempt(1)  # so that the transforms get real data
            seconds += timed(lambda: program(1))
        return seconds / steps.count

    return turn


def waves(count: int, size: float, width: float) -> dict[str, Any]:
    shapes = [f"{size}*sin({k + 1}*2*pi*x/{width})*sin(2*pi*y/{width})" for k in range(count)]
    return {"kind": "modes", "modes": [{"u": shape, "v": shape} for shape in shapes]}


def spectral_steps(found: Findings, peers: Peers) -> None:
    found.rows.append(("transforms", "ducc0" if host_library() else "scipy.fft", ""))
    sqg = example("sqg_vortices", {"noise": None, "scheme": {"time": "euler_maruyama", "dt": 10.0}})
    for cells in (128, 512):
        steps = Steps(sqg.updated({"grid.cells": [cells, cells]}))
        with on_the_peers_core():
            t = race(
                {
                    "lugen": steps,
                    "bare": bare_transforms(steps),
                    "jax": peers.start("pyqg_jax_sqg", cells),
                }
            )
        found.add(f"SQG at {cells}²: a tendency", 1e3 * t["lugen"], "ms")
        found.add("its share in transforms", 100 * t["bare"] / t["lugen"], "%")
        if "jax" in t:
            found.add("its speed over pyqg-jax", t["jax"] / t["lugen"], low=1.5)
    t = race(
        {
            str(n): Steps(sqg.updated({"scheme.time": "milstein", "noise": waves(n, 0.3, 1e6)}))
            for n in (10, 100)
        },
        15,
    )
    found.add(
        "a Milstein step at 128² with 10 and 100 modes", [1e3 * t["10"], 1e3 * t["100"]], "ms"
    )
    found.add("the second over the first", t["100"] / t["10"], high=10)
    qg = example(
        "qg_double_gyre", {"noise": None, "scheme.dt": 3600.0, "physics.hyperviscosity": 1e10}
    )
    for size in ([96, 120], [384, 480]):
        steps = Steps(qg.updated({"grid.cells": size}))
        noisy = Steps(qg.updated({"noise": waves(50, 1, 3840e3)})) if size[0] == 96 else None
        t = race(
            {"lugen": steps, "bare": bare_transforms(steps), "noisy": noisy}, 25 if noisy else 8
        )
        found.add(
            f"QG at {size[0] + 1} x {size[1] + 1} x 3: a tendency with its inversion",
            1e3 * t["lugen"] / 3,
            "ms",
        )
        found.add("the same over its six bare transforms", t["lugen"] / t["bare"], high=1.6)
        if noisy:
            found.add(
                "a step of explicit LU with 50 modes over one without noise",
                t["noisy"] / t["lugen"],
                high=2,
            )


def own_law(found: Findings, peers: Peers) -> None:
    with tempfile.TemporaryDirectory() as folder:
        (spec := Path(folder, "flat_bed.py")).write_text(FLAT_BED)
        command = [sys.executable, "-m", "lugen", "generate", str(spec), "-o", folder]
        found.add(
            "generating flat-bed shallow water as a user's law",
            timed(lambda: subprocess.run(command, check=True, capture_output=True)),
            "s",
            high=30,
        )
        t = race(
            {
                "own": Steps(
                    column(160, 1, model=spec, initial={"h": "0.1 + 0.1*(maximum(x, y) < 0.25)"})
                ),
                "built-in": Steps(column(160, 1)),
            }
        )
    found.add("its speed over the built-in first-order step", t["built-in"] / t["own"], low=0.8)


def devices(found: Findings, peers: Peers) -> None:
    """Each OpenCL device against the C backend. A CPU device gets one thread, as C does."""
    os.environ.update(ONE_THREAD)
    if not list_devices():
        found.rows.append(("OpenCL", "no device", ""))
    for number, device in enumerate(list_devices()):
        gpu, precision = is_gpu(device), "float64" if supports(device, "float64") else "float32"
        version = " ".join(device.platform.version.split()[2:4])
        for label, noise in (
            ("without noise", None),
            ("with coherent noise", {"kind": "coherent"}),
        ):
            cases = [
                column(cells, noise=noise, scheme_precision=precision)
                for cells in ((1024, 2048) if gpu else (160, 512))
            ]
            times = [
                race({"c": Steps(case), "opencl": Steps(case, "opencl", device=str(number))}, 12)
                for case in cases
            ]
            what = (
                f"{'GPU ' + device.name if gpu else 'CPU device'}, {version}, {precision}, {label}"
            )
            sizes = " and ".join(f"{case.grid.cells[0]}²" for case in cases)
            found.add(
                f"{what}: time over C's at {sizes}",
                [t["opencl"] / t["c"] for t in times],
                high=None if gpu else 2,
            )
