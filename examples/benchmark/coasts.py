"""Whole runs of the staggered scheme, beside ANUGA and GeoClaw."""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import lugen
from lugen.backends.c import CWorkspace
from lugen.ensemble.experiment import Experiment

from ..findings import Findings
from ..studies import EXAMPLES, example
from ..validation.monai import second_order
from ..validation.surge import hugo_case
from .ensembles import monai_in_turns
from .timing import Contestant, Peers, Steps, on_the_peers_core, race, timed

LORITO = "benchmark:chile2010/s2010MAULEC02LORI.fsp"  # 200 subfaults
RANDOM_SLIP = {"earthquake": {"file": LORITO, "random_slip": {"variation": 0.75}}}
MEMBERS = 100
STAGGERED = {"scheme.space": "staggered", "scheme.order": 1}
NOISY = {"noise": {"kind": "coherent"}, "run.members": MEMBERS, "scheme.precision": "float32"}
GEOCLAW_UPDATES = {"Chile": 2.05e7, "Hugo": 9.6e7}  # of cells, as its own logs count them


def staggered_monai(found: Findings, peers: Peers) -> None:
    case = second_order().updated(STAGGERED)
    seconds = monai_in_turns(case, peers, "ANUGA")
    for name, spent in seconds.items():
        found.add(name, spent, "s")
    if "ANUGA" in seconds:
        found.add("speed over ANUGA", seconds["ANUGA"] / seconds["lugen"], low=120)
    spent = lugen.run(case.updated(NOISY), backend="c", threads=2).stepping_seconds
    found.add(f"{MEMBERS} members with coherent noise, float32, two threads", spent, "s")
    if "ANUGA" in seconds:
        found.add("time of 100 members / one ANUGA run", spent / seconds["ANUGA"], high=1)


def to_a_file(case: lugen.Case, threads: int = 1) -> float:
    with tempfile.TemporaryDirectory() as folder:
        return timed(lambda: lugen.run(case, Path(folder, "out.nc"), backend="c", threads=threads))


def python_in(checkout: Path, *arguments: str) -> str:
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=checkout, check=True, capture_output=True, text=True).stdout


def as_a_command(name: str, options: str, checkout: Path = EXAMPLES.parent) -> float:
    with tempfile.TemporaryDirectory() as folder:
        run = "-m", "lugen", "run", f"examples/{name}.toml", "-o", f"{folder}/out.nc"
        return timed(lambda: python_in(checkout, *run, *options.split()))


def bytes_a_cell(case: lugen.Case) -> float:
    """A member's own arrays, and those that members share."""
    steps = Steps(case)
    assert isinstance(steps.workspace, CWorkspace)
    arrays = [*steps.workspace.held.values(), *steps.workspace.backend.shared.values()]
    return sum(stored.nbytes for stored in arrays) / steps.cells


def chile(found: Findings, peers: Peers) -> None:
    case = example("chile2010", {"output.every": 1800.0})  # as often as GeoClaw's example
    found.add("memory", bytes_a_cell(case), "bytes a cell", high=100)
    geoclaw = peers.start("geoclaw", peers.geoclaw) if peers.geoclaw else None
    runs: dict[str, Contestant] = {
        "lugen": partial(to_a_file, case),
        "lugen without compression": partial(to_a_file, case.updated({"output.compress": False})),
        "the command, with Python's start": partial(
            as_a_command, "chile2010", "--set output.every=1800 --backend c --threads 1"
        ),
    }
    with on_the_peers_core():
        seconds = race({**runs, "GeoClaw": geoclaw}, 5)
    for name, spent in seconds.items():
        found.add(name, spent, "s")
    for name in runs if geoclaw else ():
        found.add(f"{name}: speed over GeoClaw", seconds["GeoClaw"] / seconds[name], low=40)


def all_sources(case: lugen.Case) -> None:
    experiment = Experiment(case)
    for member in range(case.run.members):
        experiment.model_of(member)


def random_slip(found: Findings, peers: Peers) -> None:
    one = example("chile2010", {"output.every": 1800.0, **RANDOM_SLIP})
    with on_the_peers_core():
        sources = timed(lambda: all_sources(one.updated({"run.members": MEMBERS})))
        waves = lugen.run(one, backend="c", threads=1).stepping_seconds
    found.add(f"setting up {MEMBERS} members with random slip on 200 subfaults", sources, "s")
    found.add("time of the members' set-up / their stepping", sources / (MEMBERS * waves), high=1)


def hundred_members(found: Findings, peers: Peers) -> None:
    """Whole runs on two threads, which store the maxima and the gauges."""
    cases = {
        "Chile with random slip": (example("chile2010", RANDOM_SLIP), 1.5),
        "the forecast of Tohoku": (example("tohoku_forecast"), 10),
    }
    stored = {"run.members": MEMBERS, "output.fields": ["max_surface", "arrival_time"]}
    geoclaw = peers.start("geoclaw", peers.geoclaw) if peers.geoclaw else None
    unit = geoclaw() if geoclaw else None
    for name, (case, most) in cases.items():
        found.add(name, spent := to_a_file(case.updated(stored), threads=2), "s")
        if unit:
            found.add(f"{name}: time / GeoClaw's run of Chile", spent / unit, high=most)


def hugo(found: Findings, peers: Peers) -> None:
    """GeoClaw's time is estimated, from its count of updates and their cost in Chile's run."""
    case = hugo_case()
    cases = {"finite volumes": case, "staggered": case.updated(STAGGERED)}
    with on_the_peers_core():
        seconds = race({name: partial(to_a_file, one) for name, one in cases.items()}, 2)
        if peers.geoclaw:
            chile_seconds = race({"GeoClaw": peers.start("geoclaw", peers.geoclaw)}, 1)["GeoClaw"]
            estimate = chile_seconds * GEOCLAW_UPDATES["Hugo"] / GEOCLAW_UPDATES["Chile"]
            found.add("GeoClaw, estimated", estimate, "s")
    for name, own in seconds.items():
        found.add(name, own, "s")
        if peers.geoclaw:
            found.add(f"{name}: speed over GeoClaw", estimate / own, low=20)
