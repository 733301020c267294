"""This checkout beside an earlier one. Each turn is a process that starts in one of the two."""

import json
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from ..findings import Findings
from ..studies import EXAMPLES
from .coasts import NOISY, STAGGERED, as_a_command, python_in
from .timing import Contestant, Peers, race

# A short run first fills the cache of compiled kernels.
STEPPING = """
import json, sys, lugen
from lugen.examples.studies import example
from lugen.examples.validation.monai import second_order
from lugen.examples.validation.surge import hugo_case

name, changes, threads = json.loads(sys.argv[1])
case = {"monai": second_order, "hugo": hugo_case}.get(name, lambda: example(name))()
case = case.updated(changes)
lugen.run(case.updated({"run.end": case.run.end / 1000}), backend="c", threads=threads)
print(lugen.run(case, backend="c", threads=threads).stepping_seconds)
"""
AWAKE = """
from lugen.examples.benchmark.ocean import pacific_case
from lugen.examples.benchmark.timing import Steps

step = Steps(pacific_case())
print(sorted(step() for _ in range(41))[20])
"""


def stepping(name: str, changes: Mapping[str, object], threads: int, checkout: Path) -> float:
    return float(
        python_in(checkout, "-c", STEPPING, json.dumps([name, changes, threads], default=str))
    )


def in_the_release(peers: Peers, name: str, changes: Mapping[str, object]) -> Contestant | None:
    return partial(stepping, name, changes, 1, peers.release) if peers.release else None


def awake_pacific(checkout: Path) -> float:
    return float(python_in(checkout, "-c", AWAKE))


def members_of_monai(checkout: Path) -> float:
    """The noise acts every eight steps in this checkout, and in every step in the other."""
    seldom = {"noise.every": 8} if checkout == EXAMPLES.parent else {}
    return stepping("monai", STAGGERED | NOISY | seldom, 2, checkout)


WORK: dict[str, tuple[Callable[[Path], float], int]] = {  # with the number of rounds
    "Chile as a command, with 19 sets of maps": (
        partial(as_a_command, "chile2010", "--set output.every=1800 --threads 1"),
        7,
    ),
    "the harbour without its finer run, as a command on two threads": (
        partial(as_a_command, "harbour", "--set multifidelity="),
        3,
    ),
    "a step of the Pacific at 5′, all awake": (awake_pacific, 3),
    "Monai, staggered": (partial(stepping, "monai", STAGGERED, 1), 5),
    "Monai, finite volumes": (partial(stepping, "monai", {}, 1), 5),
    "100 members of Monai with `noise.every = 8`, on two threads": (members_of_monai, 1),
    "Hugo, staggered": (partial(stepping, "hugo", STAGGERED, 1), 3),
    "Okushiri's first 15 minutes, on two threads": (
        partial(stepping, "okushiri", {"run.end": 900}, 2),
        1,
    ),
}


def over_the_release(found: Findings, peers: Peers) -> None:
    if not peers.release:
        found.note("the release", "not given")
        return
    rows = []
    for title, (work, rounds) in WORK.items():
        turns = {"own": partial(work, EXAMPLES.parent), "release": partial(work, peers.release)}
        own, earlier = race(turns, rounds).values()
        rows.append([title, own, earlier / own])
    found.table(["work", "seconds", "speed over lugen 0.2.0"], rows)
