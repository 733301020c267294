"""SQG and QG: a whole run against pyqg-jax, and the cost of their steps."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np
from scipy import fft

import lugen
from lugen.backends import transforms
from lugen.backends.program import Transform

from ..findings import Findings, rms
from ..studies import CALM, example
from .timing import Contestant, Peers, Steps, on_the_peers_core, race, timed

TEN_DAYS = 864000.0
PEERS_STEP = 600.0
FINER = 4  # the time error is the distance from a run with steps so many times shorter


@contextmanager
def without_ducc0() -> Iterator[None]:
    with patch.object(transforms, "host_library", lambda: None):
        yield


def run(case: lugen.Case) -> Any:
    return lugen.run(case, backend="c", threads=1)


def whole_run(case: lugen.Case) -> float:
    return timed(lambda: run(case))


def time_error(buoyancy: np.ndarray, finer: np.ndarray) -> float:
    return float(rms(buoyancy - finer) / rms(finer))


def sqg_run(found: Findings, peers: Peers) -> None:
    """Ten days of the four vortices at 128², without noise."""
    case = example("sqg_vortices", {**CALM, "run.end": TEN_DAYS, "output": {}})
    cases = {"the example": case, "ssprk3, no factor": case.updated({"scheme": {}})}
    errors, contestants = {}, dict[str, Contestant | None]()

    for name, variant in cases.items():
        result = run(variant)
        finer = run(variant.updated({"scheme.cfl": variant.scheme.cfl / FINER}))
        error = time_error(result.buoyancy.values[0, -1], finer.buoyancy.values[0, -1])
        errors[name] = [int(result.steps[0]), error]
    start = result.buoyancy.values[0, 0]
    contestants["the example, default install"] = without_ducc0()(lambda: whole_run(case))
    contestants["the example, with ducc0"] = lambda: whole_run(case)
    contestants["ssprk3, no factor, with ducc0"] = lambda: whole_run(cases["ssprk3, no factor"])
    if not transforms.host_library():
        contestants = {name: turn for name, turn in contestants.items() if "ducc0" not in name}

    with tempfile.TemporaryDirectory() as folder:
        np.save(given := Path(folder, "start.npy"), start)
        ends = [Path(folder, name) for name in ("end.npy", "finer.npy")]
        if peer := peers.start("pyqg_jax_vortices", given, TEN_DAYS, PEERS_STEP, ends[0]):
            peers.start("pyqg_jax_vortices", given, TEN_DAYS, PEERS_STEP / FINER, ends[1])
            errors["pyqg-jax"] = [round(TEN_DAYS / PEERS_STEP), time_error(*map(np.load, ends))]
    with on_the_peers_core():
        t = race(contestants | {"pyqg-jax": peer}, 7)
    rows = [
        [name, *errors[name.rsplit(", ", 1)[0]], seconds, t.get("pyqg-jax", np.nan) / seconds]
        for name, seconds in t.items()
    ]
    found.table(["ten days at 128²", "steps", "time error", "seconds", "speed over pyqg-jax"], rows)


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


def waves(count: int, size: float, width: float, divergent: bool = True) -> dict[str, Any]:
    along_x = [f"{size}*sin({k + 1}*2*pi*x/{width})" for k in range(count)]
    along_y = f"sin(2*pi*y/{width})"
    if divergent:
        modes = [{"u": f"{wave}*{along_y}", "v": f"{wave}*{along_y}"} for wave in along_x]
    else:
        modes = [{"u": f"{size}*{along_y}", "v": wave} for wave in along_x]
    return {"kind": "modes", "modes": modes}


def sqg_steps(found: Findings, peers: Peers) -> None:
    found.note("transforms", "ducc0" if transforms.host_library() else "SciPy")
    sqg = example("sqg_vortices", {"noise": None, "scheme": {"time": "euler_maruyama", "dt": 10.0}})
    for cells in (128, 512):
        steps = Steps(sqg.updated({"grid.cells": [cells, cells]}))
        t = race({"lugen": steps, "bare": bare_transforms(steps)}, 10)
        found.add(f"a tendency at {cells}²", 1e3 * t["lugen"], "ms")
        found.add(f"share of the transforms at {cells}²", 100 * t["bare"] / t["lugen"], "%")

    def milstein(count: int, areas: str = "none", divergent: bool = False) -> Steps:
        changes = {"scheme.time": "milstein", "scheme.levy_area": areas}
        return Steps(sqg.updated({**changes, "noise": waves(count, 0.3, 1e6, divergent)}))

    t = race({str(count): milstein(count) for count in (10, 100)}, 10)
    for count, spent in t.items():
        found.add(f"a Milstein step at 128² with {count} modes", 1e3 * spent, "ms")
    found.add("time of a Milstein step, 100 modes / 10 modes", t["100"] / t["10"], high=10)
    with_areas = {
        "weak": milstein(50, "weak"),
        "conditional": milstein(50, "conditional"),
        "divergent": milstein(50, "weak", divergent=True),
    }
    t = race({"none": milstein(50), **with_areas}, 8)
    for areas in ("weak", "conditional"):
        found.add(
            f"50 modes without divergence: {areas} areas over none", t[areas] / t["none"], high=5
        )
    found.add("50 divergent modes: weak areas over none", t["divergent"] / t["none"], high=5)


def six_sine_transforms(cells: list[int]) -> Contestant:
    """A forward and an inverse transform of three layers, for each of a step's three stages."""
    layers, ducc = np.ones((3, cells[1] - 1, cells[0] - 1)), transforms.host_library()

    def six() -> None:
        for _ in range(6):
            if ducc:
                ducc.dst(layers, 1, (1, 2), inorm=1, out=layers)
            else:
                fft.dstn(layers, 1, axes=(1, 2), norm="ortho", overwrite_x=True)

    return lambda: timed(six)


def qg_steps(found: Findings, peers: Peers) -> None:
    qg = example(
        "qg_double_gyre", {"noise": None, "scheme.dt": 3600.0, "physics.hyperviscosity": 1e10}
    )
    for size in ([96, 120], [384, 480]):
        steps = Steps(qg.updated({"grid.cells": size}))
        noisy = Steps(qg.updated({"noise": waves(50, 1, 3840e3)})) if size[0] == 96 else None
        bare = six_sine_transforms(size)
        t = race({"lugen": steps, "bare": bare, "noisy": noisy}, 25 if noisy else 8)
        found.add(
            f"QG at {size[0] + 1} x {size[1] + 1} x 3: a tendency with its inversion",
            1e3 * t["lugen"] / 3,
            "ms",
        )
        found.add(
            f"QG at {size[0] + 1} x {size[1] + 1} x 3: tendency / two bare 2-D sine transforms",
            t["lugen"] / t["bare"],
            high=1.6,
        )
        if noisy:
            found.add(
                "a step of explicit LU with 50 modes over one without noise",
                t["noisy"] / t["lugen"],
                high=2,
            )
