"""Whole runs of the staggered scheme, beside ANUGA and GeoClaw."""

import tempfile
from pathlib import Path

import lugen
from lugen.backends.c import CWorkspace
from lugen.ensemble.experiment import Experiment

from ..findings import Findings
from ..studies import example
from ..validation.monai import second_order
from .ensembles import monai_in_turns
from .timing import Peers, Steps, on_the_peers_core, race, timed

LORITO = "benchmark:chile2010/s2010MAULEC02LORI.fsp"  # 200 subfaults
MEMBERS = 100


def staggered_monai(found: Findings, peers: Peers) -> None:
    case = second_order().updated({"scheme.space": "staggered", "scheme.order": 1})
    seconds = monai_in_turns(case, peers, "ANUGA")
    found.add(f"order 1 at 240 x 160, to 25 s: {', '.join(seconds)}", list(seconds.values()), "s")
    if "ANUGA" in seconds:
        found.add("speed over ANUGA", seconds["ANUGA"] / seconds["lugen"], low=80)


def to_a_file(case: lugen.Case) -> float:
    with tempfile.TemporaryDirectory() as folder:
        return timed(lambda: lugen.run(case, Path(folder, "out.nc"), backend="c", threads=1))


def bytes_a_cell(case: lugen.Case) -> float:
    """A member's own arrays, and those that members share."""
    steps = Steps(case)
    assert isinstance(steps.workspace, CWorkspace)
    arrays = [*steps.workspace.held.values(), *steps.workspace.backend.shared.values()]
    return sum(stored.nbytes for stored in arrays) / steps.cells


def all_sources(case: lugen.Case) -> None:
    experiment = Experiment(case)
    for member in range(case.run.members):
        experiment.model_of(member)


def chile(found: Findings, peers: Peers) -> None:
    case = example("chile2010", {"output.every": 1800.0})  # as often as GeoClaw's example
    found.add("memory", bytes_a_cell(case), "bytes a cell", high=100)
    geoclaw = peers.start("geoclaw", peers.geoclaw) if peers.geoclaw else None
    with on_the_peers_core():
        seconds = race({"lugen": lambda: to_a_file(case), "GeoClaw": geoclaw}, 2)
    found.add(f"nine hours: {', '.join(seconds)}", list(seconds.values()), "s")
    if geoclaw:
        found.add("speed over GeoClaw", seconds["GeoClaw"] / seconds["lugen"], low=20)

    one = case.updated({"earthquake": {"file": LORITO, "random_slip": {"variation": 0.75}}})
    with on_the_peers_core():
        sources = timed(lambda: all_sources(one.updated({"run.members": MEMBERS})))
        waves = lugen.run(one, backend="c", threads=1).stepping_seconds
    found.add(f"setting up {MEMBERS} members with random slip on 200 subfaults", sources, "s")
    found.add("the same over the time of their waves", sources / (MEMBERS * waves), high=1)
