"""Whole runs."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

import lugen
from lugen.backends.c import CBackend
from lugen.ensemble.experiment import Experiment
from lugen.ensemble.local import LocalRunner
from lugen.io.benchmarks import benchmark_file
from lugen.store.layout import Layout
from lugen.store.sink import Memory

from ..findings import Findings
from ..studies import EXAMPLES
from ..validation.monai import second_order
from .peers import TURNS
from .timing import Contestant, Peers, column, on_the_peers_core, race


class _TakingTurns(Memory):
    """Lets the peers catch up whenever lugen has done a turn's share of the gauge outputs."""

    def __init__(self, layout: Layout, peers: Mapping[str, Contestant]) -> None:
        super().__init__(layout)
        self.peers, self.seconds, self.waited = peers, dict.fromkeys(peers, 0.0), 0.0

    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None:
        super().append(member, axis, index, values)
        if axis == "gauge_time" and index and index % (self.layout.sizes[axis] // TURNS) == 0:
            began = time.perf_counter()
            self.seconds = {name: self.seconds[name] + peer() for name, peer in self.peers.items()}
            self.waited += time.perf_counter() - began


def monai_in_turns(case: lugen.Case, peers: Peers, *names: str) -> dict[str, float]:
    """All take turns to run a hundredth of the 25 s, and read the gauges every 0.05 s."""
    survey = np.loadtxt(benchmark_file("monai/Benchmark_2_Bathymetry.txt"), skiprows=1).T.reshape(
        3, 393, 244
    )
    times, levels = np.loadtxt(benchmark_file("monai/Benchmark_2_input.txt"), skiprows=1).T
    inputs = Path(peers.enter_context(tempfile.TemporaryDirectory()), "monai.npz")
    np.savez(
        inputs, x=survey[0, :, 0], y=survey[1, 0], bed=-survey[2].T, times=times, levels=levels
    )
    others = {
        name: peer for name in names if (peer := peers.start(f"{name.lower()}_monai", inputs))
    }
    experiment = Experiment(case)
    with on_the_peers_core():
        runner = LocalRunner(experiment, "c", None, 1)
        sink = _TakingTurns(experiment.layout("c"), others)
        runner.run([0], sink, lambda _: None)
    return {"lugen": runner.seconds - sink.waited, **sink.seconds}


def monai(found: Findings, peers: Peers) -> None:
    case, targets = second_order(), {"ANUGA": 25, "PyClaw": 15}
    seconds = monai_in_turns(case, peers, *targets)
    for name, spent in seconds.items():
        found.add(name, spent, "s")
    for name in filter(seconds.__contains__, targets):
        found.add(f"speed over {name}", seconds[name] / seconds["lugen"], low=targets[name])


def command_line(*settings: str) -> tuple[float, float, float]:
    """Of `lugen run` on the water column: seconds until it steps, seconds in all, and its peak
    memory in MiB.
    """
    with tempfile.TemporaryDirectory() as folder:
        command = [
            sys.executable,
            "-m",
            "lugen",
            "run",
            str(EXAMPLES / "water_column.toml"),
            "-o",
            f"{folder}/out.nc",
            "--backend",
            "c",
        ]
        began = time.perf_counter()
        with subprocess.Popen(
            [*command, *(f"--set={setting}" for setting in settings)],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
        ) as run:
            assert run.stderr
            stepping = next(time.perf_counter() for line in run.stderr if "backend on" in line)
            peak = 0.0
            while run.poll() is None:
                peak = max(peak, _peak_memory(run.pid))
                time.sleep(0.02)
        return stepping - began, time.perf_counter() - began, peak


def _peak_memory(process: int) -> float:
    import psutil

    try:
        return float(psutil.Process(process).memory_info().rss / 2**20)
    except psutil.Error:
        return 0.0


def overhead(case: lugen.Case) -> float:
    """The share of the time for members that is not spent inside kernels."""
    experiment = Experiment(case)
    runner = LocalRunner(experiment, "c", None, 1)
    assert isinstance(runner.backend, CBackend)
    timers = runner.backend.profile = {}
    runner.run(range(case.run.members), Memory(experiment.layout("c")), lambda _: None)
    return 1 - sum(timer.value for timer in timers.values()) / runner.seconds


def scaling(found: Findings, peers: Peers) -> None:
    found.add(
        "a warm `lugen run` starts stepping after",
        min(command_line("run.members=1", "run.end=0.01")[0] for _ in range(3)),
        "s",
        high=2,
    )
    small = column(40, noise={"kind": "coherent"}, run_members=100, output={"every": 0.1})
    found.add(
        "40², 100 members, 11 outputs: time outside kernels",
        100 * min(overhead(small) for _ in range(2)),
        "%",
        high=15,
    )
    case = column(80, noise={"kind": "coherent"}, run_members=12, output={"every": 0.1})

    def seconds(threads: int) -> float:
        return float(lugen.run(case, backend="c", threads=threads).stepping_seconds)

    t = race({"1": lambda: seconds(1), "2": lambda: seconds(2)}, 5)
    found.add("an ensemble's speed on two threads over one", t["1"] / t["2"], low=1.8)
    settings = ("grid.cells=[40,40]", 'noise={kind="coherent"}', "scheme={}", "output={every=0.1}")
    (_, few, low), (_, many, high) = (
        command_line(*settings, f"run.members={count}") for count in (100, 1000)
    )
    found.add("peak memory of `lugen run` with 100 members at 40²", low, "MiB")
    found.add("1,000 members over 100: peak memory", high / low, high=1.3)
    found.add("1,000 members over 100: time", many / few, high=11)
